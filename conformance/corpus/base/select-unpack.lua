-- Picking values out of argument lists and tables.

-- moonproof helpers: count_values, HOT

-- manual: 5.1 select
case("select counts its extra arguments", function()
  expect_results(select("#"))(0)
  expect_results(select("#", "a", "b", "c"))(3)
end)

case("select counts nils", function()
  expect_results(select("#", nil))(1)
  expect_results(select("#", nil, 1, nil, nil))(4)
end)

case("select returns the arguments from the index on", function()
  expect_results(select(1, "a", "b", "c"))("a", "b", "c")
  expect_results(select(2, "a", "b", "c"))("b", "c")
  expect_results(select(3, "a", "b", "c"))("c")
end)

case("select keeps nils among its results", function()
  expect_results(select(2, "a", nil, "c", nil))(nil, "c", nil)
end)

case("an index past the end selects nothing", function()
  expect_results(select(1))()
  for _, index in ipairs({ 3, 4, 5, 1000, 2 ^ 31 - 1 }) do
    expect_results(select(index, "a", "b"))()
  end
end)

case("a negative index counts from the end", { level = "reference" }, function()
  expect_results(select(-1, "a", "b", "c"))("c")
  expect_results(select(-2, "a", "b", nil))("b", nil)
  expect_results(select(-3, "a", "b", "c"))("a", "b", "c")
end)

case("a negative index before the first argument is refused", { level = "reference" }, function()
  expect_error(function() select(-1) end, "bad argument #1 to 'select' (index out of range)")
  expect_error(function() select(-3, "a", "b") end, "bad argument #1 to 'select' (index out of range)")
  expect_error(function() select(-2 ^ 31, "a") end, "bad argument #1 to 'select' (index out of range)")
end)

case("index 0 is refused", { level = "reference" }, function()
  expect_error(function() select(0, "a") end, "bad argument #1 to 'select' (index out of range)")
  expect_error(function() select(0) end, "bad argument #1 to 'select' (index out of range)")
end)

case("the index is truncated towards zero", { level = "reference" }, function()
  expect_results(select(2.9, "a", "b", "c"))("b", "c")
  expect_results(select(-1.9, "a", "b", "c"))("c")
  expect_error(function() select(0.9, "a") end, "bad argument #1 to 'select' (index out of range)")
end)

case("a numeric string is an index", { level = "reference" }, function()
  expect_results(select("2", "a", "b"))("b")
  expect_results(select("-1", "a", "b"))("b")
end)

case("any string that starts with # counts", { level = "reference" }, function()
  expect_results(select("#anything", 1, 2))(2)
end)

case("select refuses any other selector", { level = "reference" }, function()
  expect_error(function() select() end, "bad argument #1 to 'select' (number expected, got no value)")
  expect_error(function() select(nil, 1) end, "bad argument #1 to 'select' (number expected, got nil)")
  expect_error(function() select(true, 1) end, "bad argument #1 to 'select' (number expected, got boolean)")
  for _, selector in ipairs({ "", "n", " #", "1#" }) do
    expect_error(function() select(selector, 1) end, "bad argument #1 to 'select' (number expected, got string)")
  end
end)

case("select handles thousands of arguments", function()
  expect_results(select("#", unpack({}, 1, 5000)))(5000)
  expect_results(select(5000, unpack({ [5000] = "last" }, 1, 5000)))("last")
end)

case("select keeps its rules in a function that has run many times", { level = "reference" }, function()
  local function pick(index, ...) return select(index, ...) end
  for _ = 1, HOT do pick(1, "a", "b") end
  expect_results(pick(-1, "a", "b"))("b")
  expect_results(pick(3, "a", "b"))()
  expect_results(pick("#", nil, nil))(2)
  expect_results(pick(1.5, "a"))("a")
  expect_error(function() pick(0, "a") end, "bad argument #1 to 'select' (index out of range)")
end)

case("a function that has run many times uses a replaced select", function()
  local function size(...) return (select("#", ...)) end
  for _ = 1, HOT do size(1) end
  setfenv(size, { select = function() return "replaced" end })
  expect_results(size(1))("replaced")
end)

-- manual: 5.1 unpack
case("unpack returns the whole sequence by default", function()
  expect_results(unpack({ [0] = "z", "a", "b", "c", k = "v" }))("a", "b", "c")
  expect_results(unpack({ false }))(false)
end)

case("unpack of an empty table returns nothing", function()
  expect_results(unpack({}))()
end)

case("unpack starts at i", function()
  expect_results(unpack({ "a", "b", "c" }, 2))("b", "c")
  expect_results(unpack({ "a", "b", "c" }, 3))("c")
  expect_results(unpack({ "a", "b", "c" }, 4))()
end)

case("unpack ends at j", function()
  expect_results(unpack({ "a", "b", "c" }, 1, 2))("a", "b")
  expect_results(unpack({ "a", "b", "c" }, 2, 2))("b")
end)

case("unpack returns nil for absent items", function()
  expect_results(unpack({ "a" }, 1, 3))("a", nil, nil)
  expect_results(unpack({}, 7, 7))(nil)
end)

case("a reversed range is empty", function()
  expect_results(unpack({ "a", "b" }, 2, 1))()
  expect_results(unpack({ "a", "b" }, 1, 0))()
  expect_results(unpack({ "a", "b" }, 100, -100))()
end)

case("zero and negative positions are plain keys", function()
  local t = { [-1] = "m", [0] = "z", "a", "b" }
  expect_results(unpack(t, -1, 1))("m", "z", "a")
  expect_results(unpack(t, 0))("z", "a", "b")
  expect_results(unpack(t, 1, -1))()
  expect_results(unpack(t, -2, -1))(nil, "m")
end)

case("nil bounds mean the defaults", { level = "reference" }, function()
  expect_results(unpack({ "a", "b" }, nil, 1))("a")
  expect_results(unpack({ "a", "b" }, 2, nil))("b")
  expect_results(unpack({ "a", "b" }, nil, nil, "extra"))("a", "b")
end)

case("the bounds are coerced and truncated", { level = "reference" }, function()
  expect_results(unpack({ "a", "b", "c" }, "2", "3"))("b", "c")
  expect_results(unpack({ "a", "b", "c" }, 1.9, 2.9))("a", "b")
  expect_results(unpack({ [0] = "z" }, -0.9, 0.9))("z")
end)

case("unpack ignores the field n", function()
  expect_results(unpack({ "a", "b", n = 1 }))("a", "b")
end)

case("unpack ignores __index and __len", { level = "reference" }, function()
  local t = setmetatable({ "a" }, { __index = error, __len = error })
  expect_results(unpack(t))("a")
  expect_results(unpack(t, 0, 2))(nil, "a", nil)
end)

case("unpack keeps the holes of a constructor that ends with a value", { level = "reference" }, function()
  expect_results(unpack({ 1, nil, 3 }))(1, nil, 3)
  expect_results(unpack({ nil, nil, 3 }))(nil, nil, 3)
end)

case("unpack works at both ends of the int range", { level = "reference" }, function()
  local high, low = 2 ^ 31 - 1, -2 ^ 31
  expect_results(unpack({ [high] = "h" }, high - 1, high))(nil, "h")
  expect_results(unpack({ [high] = "h" }, high, high))("h")
  expect_results(unpack({ [low] = "l" }, low, low + 1))("l", nil)
  expect_results(unpack({}, high, low))()
end)

case("the arguments and results of unpack may fill 8000 slots", { level = "reference" }, function()
  expect(count_values(unpack({}, 1, 7997)), 7997)
  expect_error(function() unpack({}, 1, 7998) end, "too many results to unpack")
  local t = {}
  for i = 1, 7999 do t[i] = i end
  expect(count_values(unpack(t)), 7999)
  t[8000] = 8000
  expect_error(function() unpack(t) end, "too many results to unpack")
end)

case("a huge range is refused", { level = "reference" }, function()
  expect_error(function() unpack({}, 1, 1e8) end, "too many results to unpack")
  expect_error(function() unpack({}, 1, 2 ^ 31 - 1) end, "too many results to unpack")
  expect_error(function() unpack({}, -2 ^ 30, 2 ^ 29) end, "too many results to unpack")
end)

case("unpack checks each argument", { level = "reference" }, function()
  expect_error(function() unpack() end, "bad argument #1 to 'unpack' (table expected, got no value)")
  expect_error(function() unpack("abc", 1, 0) end, "bad argument #1 to 'unpack' (table expected, got string)")
  expect_error(function() unpack({}, "x") end, "bad argument #2 to 'unpack' (number expected, got string)")
  expect_error(function() unpack({}, 1, {}) end, "bad argument #3 to 'unpack' (number expected, got table)")
end)
