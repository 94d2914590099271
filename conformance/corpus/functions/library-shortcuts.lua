-- A call of a library function is an ordinary call, though a compiler may compute it early or write it in line.

-- moonproof helpers: identity, noop

-- Checks that a call gives the same results with each list of arguments written out as with them in variables.
local function expect_unfolded(name, ...)
  local with_variables = compile("return " .. name .. "(...)")
  for _, arguments in ipairs({ ... }) do
    local call = name .. "(" .. arguments .. ")"
    expect_table({ compile("return " .. call)() }, { with_variables(compile("return " .. arguments)()) }, call)
  end
end

-- manual: 2.5.8
case("a math function gives the same for constant arguments as for variables", function()
  for _, name in ipairs({ "floor", "ceil", "abs", "sqrt", "modf", "frexp", "log" }) do
    expect_unfolded("math." .. name, "2.5", "-2.5", "1e300", "'4'")
  end
  expect_unfolded("math.fmod", "7, 3", "-7, 3", "1, 0")
  expect_unfolded("math.max", "1", "1, 2, 3, 4, 5", "'10', 9")
end)

case("a string function gives the same for constant arguments as for variables", function()
  expect_unfolded("string.byte", "'abc'", "'abc', -1", "'abc', 4", "'abc', 1, 3", "''", "'\\255'")
  expect_unfolded("string.sub", "'abc', 0", "'abc', -2, 9", "'abc', 3, 2", "123, 2")
  expect_unfolded("string.char", "", "97, 0, 255")
  expect_unfolded("string.len", "'a\\0b'", "1234")
end)

case("a basic function gives the same for constant arguments as for variables", function()
  expect_unfolded("tonumber", "'010'", "'z', 36", "'x'", "nil")
  expect_unfolded("tostring", "1e15", "nil", "'a'")
  expect_unfolded("type", "nil", "'1'", "1, 2")
  expect_unfolded("select", "'#'", "'#', nil, nil", "2, 'a', 'b', 'c'")
end)

case("a library function takes all the results of a call that is its last argument", function()
  local list = { "b" }
  table.insert(list, identity(1, "a"))
  expect_results(list[1], math.max(1, identity(2, 3)), tonumber(identity("11", 2)), string.sub("moon", identity(2, 3)),
    string.char(identity(97, 98)))("a", 3, 3, "oo", "ab")
end)

case("a library function takes one result of a call that is not last or is in parentheses", function()
  local list = {}
  table.insert(list, (identity(7, "a")))
  expect_results(list[1], math.max(identity(1, 9), 2), tonumber((identity("11", 2))),
    string.sub("moon", (identity(2, 3))))(7, 2, 11, "oon")
end)

case("the surplus arguments of a library function are evaluated", function()
  local calls = 0
  local function count() calls = calls + 1 end
  local _ = { math.abs(1, count(), count()), type(1, count()), string.len("", count()), rawequal(1, 1, count()) }
  expect(calls, 5)
end)

case("a library function's results are padded with nil like any others", function()
  local a, b, c, d, e, f = 1, 2, 3, 4, 5, 6
  a, b = math.floor(1.5)
  c, d = string.byte("a", 1, 2)
  e, f = rawequal(1, 1)
  expect_results(a, b, c, d, e, f)(1, nil, 97, nil, true, nil)
end)

case("a library call whose results are dropped still checks its arguments", function()
  expect_error(function() math.floor({}) end)
  expect_error(function() string.len(noop) end)
  expect_error(function() local _ = type() end)
end)

-- manual: 2.6
case("a local or a parameter named like a library function is what gets called", function()
  local function own() return "own" end
  local math, string, select = { floor = own }, { byte = own }, own
  local function call(type, ...) return math.floor(1.5), string.byte("a"), select("#", ...), type(1) end
  expect_results(call(own))("own", "own", "own", "own")
end)

case("a local named pairs, ipairs or next is the iterator that a loop uses", function()
  local function next(_, key) return not key and "own" or nil end
  local function pairs() return next, {}, nil end
  local ipairs, seen = pairs, ""
  for key in pairs({ 1 }) do seen = seen .. key end
  for key in ipairs({ 1 }) do seen = seen .. key end
  for key in next, { 1 }, nil do seen = seen .. key end
  expect(seen, "ownownown")
end)

-- manual: 2.3
case("a library function or constant that another chunk replaces is read anew", function()
  local use = compile("return math.floor(1.5), math.pi > 3, ('a'):upper()")
  expect_results(use())(1, true, "A")
  compile("math.floor, math.pi, string.upper = math.ceil, 0, string.len")()
  expect_results(use())(2, false, 1)
end)

case("replacing a library function changes no other", function()
  local byte, find, format, concat, remove = string.byte, string.find, string.format, table.concat, table.remove
  local originals = { tostring, tonumber, next, unpack, string.sub }
  tostring, tonumber, next, unpack, string.sub = noop, noop, noop, noop, noop
  local results = { 1 .. "", "2" + 0, format("%s", 3), concat({ 4, 5 }), remove({ 6 }), byte("a"), find("ab", "(b)") }
  tostring, tonumber, next, unpack, string.sub = originals[1], originals[2], originals[3], originals[4], originals[5]
  expect_table(results, { "1", 2, "3", "45", 6, 97, 2, 2, "b" })
end)

case("a field of a global table is read anew after a store in the same chunk", function()
  settings = { count = 0, inner = { count = 0 } }
  expect_results(compile([[
    local before, inner_before = settings.count, settings.inner.count
    settings.count, settings.inner = 1, { count = 2 }
    return before, inner_before, settings.count, settings.inner.count]])())(0, 0, 1, 2)
end)

case("a field of a local constructor is read anew after a library function has had the table", function()
  local stored, shifted, inherited = { key = 1 }, { 1, 2 }, {}
  rawset(stored, "key", 2)
  table.remove(shifted, 1)
  setmetatable(inherited, { __index = stored })
  expect_results(stored.key, shifted[1], #shifted, inherited.key)(2, 2, 1, 2)
end)

-- manual: 2.8
case("a field of a local constructor is read anew after another object's handler has had the table", function()
  local function change(left, right)
    left.key, right.key = 2, 2
    return 0
  end
  local other = setmetatable({ key = 0 }, { __add = change, __concat = change, __index = change, __call = change })
  local added, joined, indexed, passed = { key = 1 }, { key = 1 }, { key = 1 }, { key = 1 }
  local _ = { other + added, joined .. other, other[indexed], other(passed) }
  expect_results(added.key, joined.key, indexed.key, passed.key)(2, 2, 2, 2)
end)
