-- Checks whose verdicts are known, which run before the cases and as they do. A name gives the check and its verdict;
-- `case` stands for the running of any case. Each is held to making exactly one check.
--
-- A wrong verdict at the `manual` level, whatever the ways, makes the check untrusted. The `reference` level only helps
-- to choose among the ways, since the fault may as well lie in how the implementation makes the values.

local function list(size, odd_one)
  local items = {}
  for index = 1, size do items[index] = index end
  if odd_one then items[odd_one] = 0 end
  return items
end

local function fields(size, odd_one)
  local items, key = {}, ""
  for index = 1, size do
    key = key .. "k"
    items[key] = index
    if index == odd_one then items[key] = 0 end
  end
  return items
end

local function raise()
  error("raised")
  local nothing
  nothing()
end

-- manual: 2
case("case passes: a good check", function() expect("a", "a") end)
case("case fails: a bad check", function() expect("a", "b") end)
case("case fails: an error after a good check", function() expect("a", "a") raise() end)
case("case fails: no check", function() end)
case("case fails: a check too many", function() expect("a", "a") expect("a", "a") end)
case("case fails: a bad check that is caught", function() pcall(expect, "a", "b") end)
case("case fails: results that are never compared", function() expect("a", "a") expect_results("a") end)
case("case passes: a check after a caught error", { level = "reference" }, function() pcall(raise) expect(1, 1) end)

case("expect passes: a number", function() expect(2, 2) end)
case("expect passes: nil", function() expect(nil, nil) end)
case("expect passes: false", function() expect(false, false) end)
case("expect passes: one table", function() local t = {} expect(t, t) end)
case("expect passes: one function", function() expect(raise, raise) end)
case("expect passes: NaN", { level = "reference" }, function() expect(0 / 0, 0 / 0) end)
case("expect passes: a string that was built", { level = "reference" }, function() local a = "a" expect(a .. "b", "ab") end)
case("expect fails: two numbers", function() expect(1, 2) end)
case("expect fails: a number and its text", function() expect(1, "1") end)
case("expect fails: a text and its number", function() expect("1", 1) end)
case("expect fails: false and nil", function() expect(false, nil) end)
case("expect fails: nil and false", function() expect(nil, false) end)
case("expect fails: nil and a value", function() expect(nil, 1) end)
case("expect fails: zero and false", function() expect(0, false) end)
case("expect fails: true and false", function() expect(true, false) end)
case("expect fails: a string and a longer one", function() expect("a", "ab") end)
case("expect fails: two cases of a letter", function() expect("a", "A") end)
case("expect fails: two empty tables", function() expect({}, {}) end)
case("expect fails: two functions", function() expect(list, raise) end)
case("expect fails: close numbers", { level = "reference" }, function() expect(1, 1.0000000000000002) end)
case("expect fails: NaN and a number", { level = "reference" }, function() expect(0 / 0, 1) end)
case("expect fails: bytes after a zero", { level = "reference" }, function() expect("a\0b", "a\0c") end)
case("expect fails: high bytes", { level = "reference" }, function() expect("\200", "\201") end)
case("expect fails: two spellings of a number", { level = "reference" }, function() expect("1", "1.0") end)
case("expect fails: tables that claim to be equal", function()
  local left, right, metatable = {}, {}, { __eq = function() return true end }
  setmetatable(left, metatable)
  setmetatable(right, metatable)
  expect(left, right)
end)

case("expect_results passes: no value", function() expect_results()() end)
case("expect_results passes: values and nils", function() expect_results(1, nil, "a", nil)(1, nil, "a", nil) end)
case("expect_results fails: nil for no value", function() expect_results(nil)() end)
case("expect_results fails: a trailing nil is missing", function() expect_results(1)(1, nil) end)
case("expect_results fails: a value too many", function() expect_results(1, 2)(1) end)
case("expect_results fails: the only value", function() expect_results(1)(2) end)
case("expect_results fails: the last value", function() expect_results(1, 2, 3, 4, 5, 6)(1, 2, 3, 4, 5, 7) end)
case("expect_results fails: a value after nil", function() expect_results(nil, 1)(nil, 2) end)
case("expect_results fails: a value after false", function() expect_results(false, 1)(false, 2) end)

case("expect_table passes: lists", function() expect_table(list(40), list(40)) end)
case("expect_table passes: nested fields", function() expect_table({ 1, a = { false } }, { 1, a = { false } }) end)
case("expect_table fails: the only item", function() expect_table({ 1 }, { 2 }) end)
case("expect_table fails: the first item", function() expect_table(list(4, 1), list(4)) end)
case("expect_table fails: the second item", function() expect_table(list(4, 2), list(4)) end)
case("expect_table fails: the third item", function() expect_table(list(4, 3), list(4)) end)
case("expect_table fails: the last item", function() expect_table(list(4, 4), list(4)) end)
case("expect_table fails: the last of many items", function() expect_table(list(300, 300), list(300)) end)
case("expect_table fails: an item too many", function() expect_table(list(3), list(2)) end)
case("expect_table fails: an item too few", function() expect_table({}, { 1 }) end)
case("expect_table fails: an item after a hole", function() expect_table({ 1, nil, 3 }, { 1, nil, 4 }) end)
case("expect_table fails: false for nothing", function() expect_table({ false }, {}) end)
case("expect_table fails: the first field", function() expect_table(fields(3, 1), fields(3)) end)
case("expect_table fails: the second field", function() expect_table(fields(3, 2), fields(3)) end)
case("expect_table fails: the last field", function() expect_table(fields(3, 3), fields(3)) end)
case("expect_table fails: one of many fields", function() expect_table(fields(70, 50), fields(70)) end)
case("expect_table fails: a field beside items", function() expect_table({ 1, a = 1 }, { 1, a = 2 }) end)
case("expect_table fails: a nested field", function() expect_table({ a = { b = 1 } }, { a = { b = 2 } }) end)
case("expect_table fails: no table", function() expect_table(nil, {}) end)
case("expect_table fails: the key zero", { level = "reference" }, function() expect_table({ [0] = 1 }, { [0] = 2 }) end)
case("expect_table fails: the key false", { level = "reference" }, function() expect_table({ [false] = 1 }, {}) end)

case("expect_match passes: a part", function() expect_match("moon", "oo") end)
case("expect_match passes: a pattern", { level = "reference" }, function() expect_match("moon", "^m%a+$") end)
case("expect_match fails: another text", function() expect_match("moon", "^sun") end)
case("expect_match fails: another place", { level = "reference" }, function() expect_match("moon", "^oo") end)
case("expect_match fails: no string", function() expect_match(nil, "") end)

case("expect_near passes: close numbers", function() expect_near(100, 101, 0.5) end)
case("expect_near fails: a smaller number", function() expect_near(1, 2) end)
case("expect_near fails: a larger number", function() expect_near(2, 1) end)
case("expect_near fails: negative numbers", function() expect_near(-1, -2) end)
case("expect_near fails: NaN", { level = "reference" }, function() expect_near(0 / 0, 1) end)

case("expect_error passes: an error", function() expect_error(raise) end)
case("expect_error passes: its text", { level = "reference" }, function() expect_error(raise, "raised") end)
case("expect_error fails: no result", function() expect_error(function() end) end)
case("expect_error fails: the result false", function() expect_error(function() return false, "raised" end) end)
case("expect_error fails: the result nil", function() expect_error(function() return nil, "raised" end) end)
case("expect_error fails: another text", function() expect_error(raise, "other") end)
case("expect_error fails: no function", function() expect_error(nil) end)

case("compile passes: a statement", function() compile("local x = 1") end)
case("compile fails: a syntax error", function() compile("x = = 1") end)
case("expect_syntax_error passes: a syntax error", function() expect_syntax_error("x = = 1") end)
case("expect_syntax_error fails: a statement", function() expect_syntax_error("local x = 1") end)
case("expect_syntax_error fails: another message", function() expect_syntax_error("x = = 1", "other") end)
