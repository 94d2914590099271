-- Values are copied and results are new, though a port may pass views of one array, reuse a buffer or a cell, or have a
-- special value for a list of results.

-- moonproof helpers: count_values, identity, noop

-- Ways for a list of values to travel and come back.
local RELAYS = {
  select = function(...) return select(2, "first", ...) end,
  unpack = function(...) return unpack({ ... }, 1, select("#", ...)) end,
  assert = function(...) return select(2, assert(true, ...)) end,
  pcall = function(...) return select(2, pcall(identity, ...)) end,
  prefix = function(...) return select(3, identity(1, identity(2, ...))) end,
}

-- manual: 2.4.3
case("a value read from a table does not change with the table", function()
  local holder = { 1, field = "a" }
  local item, field, key, value = holder[1], holder.field, next(holder)
  local expected = holder[key]
  holder[1], holder.field = 2, "b"
  expect_results(item, field, value)(1, "a", expected)
end)

case("a value stored in a table does not change with its variable", function()
  local holder, value = {}, 1
  holder[value], holder.field, holder.inner = value, value, { value }
  rawset(holder, "raw", value)
  table.insert(holder, value)
  value = value + 10
  expect_table(holder, { 1, 1, field = 1, inner = { 1 }, raw = 1 })
end)

case("a loop counter stored as a key or a value does not move on with the loop", function()
  local holder, last = {}, nil
  for counter = 0.5, 2.5 do
    holder[counter] = counter
    last = last or counter
  end
  expect_table({ holder, last }, { { [0.5] = 0.5, [1.5] = 1.5, [2.5] = 2.5 }, 0.5 })
end)

case("assigning to one variable that holds nil, a boolean or a constant changes no other", function()
  local function fresh() return nil, true, 0, "" end
  local a, b, c, d = fresh()
  local e, f = noop()
  a, b, c, d, e = 1, 2, 3, 4, 5
  expect_results(f, fresh())(nil, nil, true, 0, "")
end)

case("the results of a call may be assigned to the variables that were its arguments", function()
  local function rotate(first, ...) return select(1, ...), select(2, ...), first end
  local a, b, c = 1, 2, 3
  a, b, c = rotate(a, b, c)
  c, b, a = identity(a, b, c)
  expect_results(a, b, c)(1, 3, 2)
end)

-- manual: 2.5.8
case("a missing result becomes an ordinary nil once it is in a variable, a field or parentheses", function()
  local missing, holder = noop(), { field = noop() }
  local function parameter(value) return count_values(value), type(value) end
  expect_results(count_values(missing), count_values((noop())), count_values(holder.field), type(missing),
    tostring((noop())), rawequal(missing, nil), next(holder), parameter(noop()))(
    1, 1, 1, "nil", "nil", true, nil, 1, "nil")
end)

case("a missing result counts as an absent optional argument, and as nil before another", function()
  expect_results(string.sub("moon", 2, noop()), table.concat({ "1", "2" }, noop(), 2), count_values(noop(), noop(), 1))(
    "oon", "2", 3)
end)

case("several results stored in one place leave only the first there", function()
  local holder, single = { field = identity(1, 2) }, identity(1, 2)
  holder[identity("key", "other")] = identity(1, 2)
  expect_results(single)(1)
  expect_results(holder.field)(1)
  expect_results(holder.key)(1)
end)

case("a list of any short length keeps its count and its nils through any two relays", function()
  local values = { 1, nil, false, "d", nil, 6, nil }
  for outer_name, outer in pairs(RELAYS) do
    for inner_name, inner in pairs(RELAYS) do
      for count = 0, 7 do
        local wanted = { unpack(values, 1, count) }
        expect(count_values(outer(inner(unpack(values, 1, count)))), count, outer_name .. " " .. inner_name)
        expect_table({ outer(inner(unpack(values, 1, count))) }, wanted, outer_name .. " " .. inner_name)
      end
    end
  end
end)

case("the results of one call survive the next call of the same function", function()
  local function hold(again, ...)
    again()
    return ...
  end
  local function pair(value) return value, value + 1, value + 2, value + 3 end
  expect_results(hold(function() pair(10) end, pair(1)))(1, 2, 3, 4)
  expect_results(hold(function() string.byte("wxyz", 1, 4) end, string.byte("abcd", 1, 4)))(97, 98, 99, 100)
  expect_results(hold(function() string.find("xy", "(x)(y)") end, string.find("-ab", "(a)(b)")))(2, 3, "a", "b")
end)

-- manual: 2.5.9
case("changing a table of the dots changes neither the dots nor another such table", function()
  local function copies(...)
    local first, second = { ... }, { ... }
    first[1], first[3] = "changed", "added"
    return second[1], second[3], ...
  end
  expect_results(copies(1, 2))(1, nil, 1, 2)
end)

case("the dots do not change with the caller's variables", function()
  local a, b = 1, 2
  local function late(...)
    a, b = "changed", "changed"
    return ...
  end
  expect_results(late(a, b))(1, 2)
end)

case("returned dots outlive the frame that passed them", function()
  local function pass(value)
    local a, b, c, d = value, value + 1, value + 2, value + 3
    return identity(a, b, c, d)
  end
  local function after_another(...)
    pass(100)
    return ...
  end
  expect_results(after_another(pass(1)))(1, 2, 3, 4)
end)

-- manual: 5.1 unpack
case("the results of unpack do not change with the table", function()
  local list = { 1, 2, 3, 4, 5 }
  local function late(...)
    list[1], list[5] = "changed", nil
    return ...
  end
  expect_results(late(unpack(list)))(1, 2, 3, 4, 5)
end)

case("a table made from unpack shares nothing with the original", function()
  local list = { 1, 2, 3 }
  local copy, front = { unpack(list) }, { unpack(list, 1, 2) }
  copy[1], front[3] = "changed", "added"
  expect_table(list, { 1, 2, 3 })
end)

case("assigning to a parameter leaves the table that was unpacked into it", function()
  local list = { 1, 2 }
  local function overwrite(a, b) a, b = b, "changed" end
  overwrite(unpack(list))
  expect_table(list, { 1, 2 })
end)

-- manual: 5.2 coroutine.yield
case("values that were yielded do not change as the coroutine goes on", function()
  local step = coroutine.wrap(function()
    for base = 0, 90, 10 do
      local a, b, c, d = base + 1, base + 2, base + 3, base + 4
      coroutine.yield(a, b, c, d)
    end
  end)
  local function after_next_step(...)
    step()
    return ...
  end
  expect_results(after_next_step(step()))(1, 2, 3, 4)
end)

case("a yield or a resume with fewer values shows none of the one before", function()
  local echo = coroutine.wrap(function(...)
    local function again(...) return again(coroutine.yield(...)) end
    return again(...)
  end)
  expect_results(echo(1, 2, 3))(1, 2, 3)
  expect_results(echo(nil))(nil)
  expect_results(echo())()
  expect_results(echo(nil, nil))(nil, nil)
end)

-- manual: 5.4
case("the result of a string function is not overwritten by the next", function()
  for name, make in pairs({
    char = function(letter) return string.char(string.byte(letter), 33) end,
    format = function(letter) return string.format("%s!", letter) end,
    gsub = function(letter) return (string.gsub("?!", "?", letter)) end,
    lower = function(letter) return string.lower(letter .. "!") end,
    reverse = function(letter) return string.reverse("!" .. letter) end,
    concat = function(letter) return table.concat({ letter, "!" }) end,
  }) do
    expect_table({ make("a"), make("b"), make("c") }, { "a!", "b!", "c!" }, name)
  end
end)

case("a library function leaves its string arguments as they were, and gives the same when called again", function()
  for index, row in ipairs({
    { string.upper, "moon" }, { string.lower, "MOON" }, { string.reverse, "moon" }, { string.format, "%5.1f%%", 1 },
    { string.match, "a=b", "^(%a)=" }, { string.gsub, "a=b", "(%a)", "%1%%" }, { tonumber, " 0X1F " },
    { tonumber, "fF", 16 },
  }) do
    local function spelling() return { string.byte(row[2] .. (row[3] or "") .. (row[4] or ""), 1, -1) } end
    local original, first = spelling(), { row[1](unpack(row, 2)) }
    expect_table({ spelling(), { row[1](unpack(row, 2)) } }, { original, first }, index)
  end
end)

case("a short result holds nothing of a long one before it", function()
  local long = string.rep("x", 20000)
  local _ = { string.format("%s%s", long, long), string.gsub(long, "x+", "%0"), table.concat({ long, long }),
    string.upper(long) }
  expect_results(string.format("%d", 1), string.gsub("a", "a", "b"), table.concat({ "c" }), string.upper("d"))(
    "1", "b", "c", "D")
end)

case("a call that fails half-way leaves no text for the next", function()
  pcall(function() string.format("left over %d", {}) end)
  expect(string.format("%d", 1), "1")
  pcall(function() string.gsub("left over", "r", error) end)
  expect(string.gsub("a", "a", "b"), "b")
  pcall(function() table.concat({ "left over", {} }) end)
  expect(table.concat({ "c", "d" }), "cd")
  pcall(function() return {} .. "left" .. "over" end)
  expect(identity("e") .. "f" .. "g", "efg")
end)

-- manual: 5.4 string.gsub
case("a replacement function may build strings of its own", function()
  expect(string.gsub("<a><b>", "%a", function(letter)
    return string.format("%s=%s", string.rep(letter, 2), table.concat({ string.upper(letter), string.reverse("12") }))
  end), "<aa=A21><bb=B21>")
end)

case("a replacement function may fail and recover inside another gsub", function()
  expect(string.gsub("a-b", "%a", function(letter)
    pcall(string.gsub, "left over", "r", error)
    return letter .. letter
  end), "aa-bb")
end)

-- manual: 5.4.1
case("a match with fewer captures shows none of the match before", function()
  expect_results(string.match("abc", "(a)(b)()"))("a", "b", 3)
  expect_results(string.match("xyz", "(z)"))("z")
  expect_results(string.find("xyz", "[y]"))(2, 2)
end)

-- manual: 2.8
case("__concat may concatenate in the middle of a chain", function()
  local object = setmetatable({}, { __concat = function(_, right) return "(" .. right .. "," .. right .. ")" end })
  expect(identity("a") .. "b" .. object .. "c" .. "d", "ab(cd,cd)")
end)

-- manual: 5.5 table.sort
case("a sort that failed in its comparator does not steer the next", function()
  pcall(table.sort, { 3, 1, 2 }, function() error("stop") end)
  local list = { 3, 1, 2 }
  table.sort(list)
  expect_table(list, { 1, 2, 3 })
end)
