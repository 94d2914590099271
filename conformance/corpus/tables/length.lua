-- The length operator and borders.

-- moonproof helpers: identity, run, series

-- The lengths of all lists of n items that are true or nil, as digits; item i is true when bit i of the count is set.
local function borders(n, template)
  local digits = {}
  for mask = 0, 2 ^ n - 1 do
    local items = {}
    for i = 1, n do items[i] = math.floor(mask / 2 ^ (i - 1)) % 2 == 1 and "true" or "nil" end
    digits[#digits + 1] = run((template:gsub("@", table.concat(items, ", "))))
  end
  return table.concat(digits)
end

-- manual: 2.5.5
case("the length of a string is its number of bytes", function()
  expect_results(#"", #"abc", #"a\0b\0", #("x"):rep(70000))(0, 3, 4, 70000)
end)

case("the length of a list is its last index", function()
  expect_results(#{}, #{ 1 }, #{ 1, 2, 3 }, #{ false, false }, #{ [1] = 1, [2] = 2, [3] = 3 })(0, 1, 3, 2, 3)
end)

case("other keys do not count", function()
  expect_results(#{ x = 1 }, #{ [0] = 1, [-1] = 1 }, #{ 1, [1.5] = 1, ["2"] = 1 }, #{ 1, n = 5 })(0, 0, 1, 1)
end)

case("trailing nils do not count", function()
  expect_results(#{ nil }, #{ 1, nil }, #{ 1, 2, nil, nil, nil }, #{ identity(1, nil) })(0, 1, 2, 1)
end)

case("length follows appends and removals at the end", function()
  local t = {}
  for i = 1, 300 do
    t[#t + 1] = i
    expect(#t, i)
  end
  for i = 300, 1, -1 do
    t[#t] = nil
    expect(#t, i - 1)
  end
end)

case("a list has one length in whatever order it was filled", function()
  for _, n in ipairs({ 1, 2, 3, 7, 8, 9, 100 }) do
    local backward, alternate = {}, { x = 1 }
    for i = n, 1, -1 do backward[i] = i end
    for i = 2, n, 2 do alternate[i] = i end
    for i = 1, n, 2 do alternate[i] = i end
    expect_results(#backward, #alternate)(n, n)
  end
end)

case("a list may continue from items into keyed fields", function()
  expect_results(#{ 1, 2, [3] = 3 }, #{ 1, 2, [3] = 3, [4] = 4, [5] = 5, [6] = 6, [7] = 7 })(3, 7)
end)

case("a list cleared from the front has length zero", function()
  local t = { 1, 2, 3, 4, 5 }
  for i = 1, 5 do t[i] = nil end
  expect(#t, 0)
  t[#t + 1] = "again"
  expect_table(t, { "again" })
end)

case("refilling a hole restores the length", function()
  local t = { 1, 2, 3, 4, 5, 6 }
  t[3], t[6] = nil, nil
  local _ = #t
  t[3] = 3
  expect(#t, 5)
end)

case("the length of a table with holes is some border", function()
  local t, seed = {}, 7
  for _ = 1, 3000 do
    seed = seed * 16807 % 2147483647
    t[seed % 37 + 1] = seed % 5 > 0 or nil
    local n = #t
    expect_results(n == 0 or t[n], t[n + 1])(true, nil)
  end
end)

case("a border is found among keys at every power of two", function()
  local t = run("return { " .. series(52, "[2 ^ @] = true") .. ", [1] = true }")
  expect_results(t[#t], t[#t + 1])(true, nil)
end)

case("other types have no length", function()
  for _, value in ipairs({ 5, true, identity, coroutine.create(identity) }) do
    expect_error(function() return #value end)
  end
  expect_error(function() return #nil end)
end)

case("a constructor that ends in a value has its full length", { level = "reference" }, function()
  expect_results(#{ nil, 2 }, #{ 1, nil, 3 }, #{ nil, nil, nil, 4 }, #{ identity(nil, nil, 3) })(2, 3, 4, 3)
end)

case("a constructor that ends in nil gets the border of a binary search", { level = "reference" }, function()
  expect(borders(3, "return #{ @ }"), "01023333")
  expect(borders(4, "return #{ @ }"), "0122013344444444")
  expect(borders(5, "return #{ @ }"), "01220133012201445555555555555555")
  expect(borders(6, "return #{ @ }"), "0102333301024444010233330102555566666666666666666666666666666666")
end)

case("a table of dots gets the same border as a constructor", { level = "reference" }, function()
  expect(borders(3, "return (function(...) return #{ ... } end)(@)"), "01023333")
  expect(borders(4, "return (function(...) return #{ ... } end)(@)"), "0122013344444444")
  expect(borders(5, "return (function(...) return #{ ... } end)(@)"), "01220133012201445555555555555555")
end)

case("past 16 items the size of a fixed constructor is rounded up", { level = "reference" }, function()
  expect(run("return #{ " .. ("nil, "):rep(15) .. "1 }"), 16)
  expect(run("return #{ " .. ("nil, "):rep(16) .. "1 }"), 0)
  expect(run("return #{ " .. ("nil, "):rep(17) .. "1 }"), 18)
  expect(run("return #{ ... }", unpack({ [17] = 1 }, 1, 17)), 17)
end)

case("a keyed field past a gap does not extend the length", { level = "reference" }, function()
  expect_results(#{ [2] = 1 }, #{ 1, 2, [4] = 4 }, #{ 1, 2, 3, [100] = 1 })(0, 2, 3)
end)

case("a hole made in a full constructor keeps the length", { level = "reference" }, function()
  local t = { 1, 2, 3, 4, 5 }
  t[1], t[3] = nil, nil
  expect(#t, 5)
  t[5] = nil
  expect(#t, 2)
end)

-- The length after storing each subset of the keys 1 to 9, from `first` to `last`. Bit 0 of a subset's number is key 1.
local function expect_borders(first, last, digits)
  digits = digits:gsub("%s", "")
  for subset = 0, 511 do
    local list = {}
    for key = first, last, first < last and 1 or -1 do
      if math.floor(subset / 2 ^ (key - 1)) % 2 == 1 then list[key] = true end
    end
    expect(#list, tonumber(digits:sub(subset + 1, subset + 1)), subset)
  end
end

case("a small table filled upwards with gaps has a fixed border", { level = "reference" }, function()
  expect_borders(1, 9, [[
    0102010301040444010201030105055501020103010404460102010301060666
    0102010301040444010201030105055501020103010707770102013301777777
    0102010301040448010201080108088801020108010808880108018801888888
    0102010801080888010801880188888801080188018888880188888888888888
    0102010301040444010201030105055501020103010404460102010301060666
    0102010301040444010201030105055501020103010707770102013307777777
    0102010301040449010201090109099901020109010909990109099909999999
    0102010901090999010909990999999901090999099999990999999999999999]])
end)

case("a small table filled downwards with gaps has a fixed border", { level = "reference" }, function()
  expect_borders(9, 1, [[
    0102010301040444010201030105010501020103010601060102010301060666
    0102010301040104010201030105055501020103010707770102013307777777
    0102010301080108010201080108088801020108010808880108088808888888
    0102010801080888010808880888888801080888088888880888888888888888
    0102010301040104010201030105055501020103010404440102010301060106
    0102010301040444010201030105010501020103010701070102010301070107
    0102010301040444010201030109010901020103010901090102010301090109
    0102010301090109010201030109010901020103010901090102010301090109]])
end)
