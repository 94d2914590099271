-- A captured local is one variable: every operation reads what a closure last stored, and closures see every store.

local PASSES = 300

-- Runs a chunk until it is hot, and checks its results on the first and the last pass.
local function expect_chunk(source, ...)
  local chunk = compile(source)
  expect_table({ chunk() }, { ... }, source)
  for _ = 1, PASSES do chunk() end
  expect_table({ chunk() }, { ... }, source)
end

-- In `use`, x has just been changed to `value` by a closure. The locals before it move x through the first registers.
local function expect_read(value, use, ...)
  for _, before in ipairs({ "", "local pad " }) do
    expect_chunk(before .. "local x = false local t, u = { 10, 20, k = 30 }; (function() x = " .. value .. " end)() "
      .. use, ...)
  end
end

-- After `store`, a closure must find `expected` in x, and y and z must be as they were.
local function expect_written(store, expected)
  expect_chunk("local y, x, z = 'y', 'old', 'z' local t = { 10, k = 30 } local function read() return y, x, z end "
    .. store .. " return read()", "y", expected, "z")
end

-- manual: 2.6
case("a copy, a call and a return read a captured local anew", function()
  expect_read("2", "local y = x return y", 2)
  expect_read("2", "return x", 2)
  expect_read("2", "return 1, x", 1, 2)
  expect_read("2", "return tostring(x)", "2")
  expect_read("type", "return (x(1))", "number")
  expect_read("'s'", "return x:upper()", "S")
end)

case("each side of an operator reads a captured local anew", function()
  for operator, results in pairs({ ["+"] = { 10, 10 }, ["-"] = { -6, 6 }, ["*"] = { 16, 16 }, ["/"] = { 0.25, 4 },
    ["%"] = { 2, 0 }, ["^"] = { 256, 64 }, [".."] = { "28", "82" }, ["<"] = { true, false },
    ["<="] = { true, false } }) do
    expect_read("2", "return x " .. operator .. " 8", results[1])
    expect_read("2", "return 8 " .. operator .. " x", results[2])
  end
  expect_read("2", "return x == 2", true)
  expect_read("2", "return 2 == x", true)
  expect_read("2", "return -x", -2)
  expect_read("2", "return not x", false)
  expect_read("'abc'", "return #x", 3)
end)

case("a test reads a captured local anew", function()
  expect_read("2", "if x then return 'then' end", "then")
  expect_read("2", "u = x or 3 return u", 2)
  expect_read("2", "u = x and 3 return u", 3)
end)

case("the table, the key and the value of an access read a captured local anew", function()
  expect_read("2", "return t[x]", 20)
  expect_read("t", "return x[2]", 20)
  expect_read("t", "return x.k", 30)
  expect_read("2", "t[x] = 1 return t[2]", 1)
  expect_read("2", "t[1] = x return t[1]", 2)
  expect_read("2", "u = 'k' t[u] = x return t.k", 2)
  expect_read("2", "t.k = x return t.k", 2)
  expect_read("t", "x[1] = 1 return t[1]", 1)
  expect_read("t", "x.k = 1 return t.k", 1)
  expect_read("2", "return { k = x }", { k = 2 })
  expect_read("2", "return { [x] = 1 }", { [2] = 1 })
end)

case("a store to a global or an upvalue reads a captured local anew", function()
  expect_read("2", "stored = x return stored", 2)
  expect_chunk("local outer; (function() local x; (function() x = 2 end)() outer = x end)() return outer", 2)
end)

case("a closure sees every kind of value stored in its variable", function()
  for store, expected in pairs({ ["x = 1"] = 1, ["x = true"] = true, ["x = z"] = "z", ["x = _VERSION"] = _VERSION,
    ["x = t.k"] = 30, ["x = t[1]"] = 10, ["x = t[1] + 1"] = 11, ["x = t[1] ^ 2"] = 100, ["x = -t[1]"] = -10,
    ["x = not t"] = false, ["x = #t"] = 1, ["x = y .. z"] = "yz", ["x = {}"] = {}, ["x = y < z"] = true,
    ["x = y or z"] = "y", ["x = type(t)"] = "table", ["x = function() return x end x = x() == x"] = true }) do
    expect_written(store, expected)
  end
  expect_written("x = nil", nil)
  expect_written("x = ...", nil)
  expect_chunk("local a, b, c = 1, 2, 3 local function read() return a, b, c end a = nil b = nil c = nil return read()")
  expect_chunk("local u = 2 return (function() local x local function get() return x end x = u return get() end)()", 2)
end)

-- manual: 2.10
case("operands that wait in any expression survive a collection", function()
  local function collect(value)
    collectgarbage()
    return value
  end
  local function box(value) return { value } end
  local lazy = setmetatable({}, { __index = function(_, key) return collect(key) end })
  local target = {}
  local function get() return target end
  get()[box(1)], get()[lazy.k] = lazy.v, box(lazy.w)
  expect_table(target.k, { "w" })
  get()[lazy.a .. lazy.b] = box(2)[lazy[1]] + box(3)[lazy[1]]
  expect(target.ab, 5)
  expect_table({ box(1), lazy.x, box(2), collect(3), [lazy.y] = box(4) }, { { 1 }, "x", { 2 }, 3, y = { 4 } })
  expect(box(1)[1] .. lazy.x .. box(2)[1] .. collect("y"), "1x2y")
  for index = box(1)[1], lazy[2], lazy[1] do target[index] = collect(index) + index end
  expect_results(target[1], target[2])(2, 4)
end)
