-- Describing values with tostring, type and print.

-- moonproof helpers: count_values, identity, in_thread, noop

-- Calls print while the global tostring is replaced, and returns what pcall returns.
local function with_tostring(replacement, ...)
  local original = tostring
  tostring = replacement
  local function restore(...)
    tostring = original
    return ...
  end
  return restore(pcall(print, ...))
end

-- manual: 5.1 tostring
case("nil and the booleans give their names", function()
  expect_results(tostring(nil))("nil")
  expect_results(tostring(true))("true")
  expect_results(tostring(false))("false")
end)

case("a string is returned with every byte", function()
  expect_results(tostring("a\0b\128\255"))("a\0b\128\255")
  expect_results(tostring(""))("")
  expect_results(tostring(" 0x10 "))(" 0x10 ")
end)

case("a number becomes a string", function()
  expect_results(tostring(12))("12")
  expect_results(tostring(-0.5))("-0.5")
end)

case("a number keeps 14 significant digits", { level = "reference" }, function()
  expect_results(tostring(1 / 3), tostring(0.1 + 0.2), tostring(2 ^ 53))(
    "0.33333333333333", "0.3", "9.007199254741e+15"
  )
end)

case("exponents start at 1e14 and below 1e-4", { level = "reference" }, function()
  expect_results(tostring(99999999999999), tostring(1e14), tostring(1e-4), tostring(1e-5))(
    "99999999999999", "1e+14", "0.0001", "1e-05"
  )
end)

case("a whole number has no fraction", { level = "reference" }, function()
  expect_results(tostring(3.0), tostring(2 ^ 31), tostring(6 / 2))("3", "2147483648", "3")
end)

case("infinities and minus zero are spelled as in C", { level = "platform" }, function()
  expect_results(tostring(math.huge), tostring(-math.huge), tostring(-1 / math.huge))("inf", "-inf", "-0")
end)

case("objects give their type and an address", { level = "reference" }, function()
  for _, value in ipairs({ {}, noop, print, coroutine.create(noop), newproxy() }) do
    expect_match(tostring(value), "^" .. type(value) .. ": 0?x?%x+$")
  end
end)

case("an address is stable and differs between live objects", { level = "reference" }, function()
  local seen = {}
  for _ = 1, 20 do
    for _, value in ipairs({ {}, compile(""), coroutine.create(noop), newproxy(), coroutine.wrap(noop) }) do
      local address = tostring(value):match(" (.*)")
      expect(seen[address], nil)
      seen[address] = value
    end
  end
  collectgarbage()
  for address, value in pairs(seen) do
    expect(tostring(value), type(value) .. ": " .. address)
  end
end)

case("__tostring receives exactly the value", function()
  local received
  local object = setmetatable({},
    { __tostring = function(...) received = { count_values(...), ... }; return "text" end })
  expect_results(tostring(object, "extra"))("text")
  expect_results(received[1], received[2])(1, object)
end)

case("the result of __tostring is returned whatever its type", function()
  for _, result in ipairs({ 12, false, {}, "a\0b" }) do
    expect_results(tostring(setmetatable({}, { __tostring = function() return result end })))(result)
  end
end)

case("__tostring is adjusted to one result", { level = "reference" }, function()
  expect_results(tostring(setmetatable({}, { __tostring = function() return "a", "b" end })))("a")
  expect_results(tostring(setmetatable({}, { __tostring = noop })))(nil)
end)

case("__tostring works on userdata", function()
  local proxy = newproxy(true)
  getmetatable(proxy).__tostring = function() return "proxy" end
  expect_results(tostring(proxy))("proxy")
end)

case("__tostring works on every basic type", function()
  local values = { nil, true, 1, "s", print, coroutine.create(noop) }
  for index = 1, 6 do
    local value = values[index]
    local original = debug.getmetatable(value)
    debug.setmetatable(value, { __tostring = function(self) return "a " .. type(self) end })
    local text = tostring(value)
    debug.setmetatable(value, original)
    expect(text, "a " .. type(value))
  end
end)

case("__metatable does not hide __tostring", function()
  expect_results(tostring(setmetatable({}, { __metatable = false, __tostring = function() return "seen" end })))("seen")
end)

case("__tostring is read raw from the metatable only", { level = "reference" }, function()
  local class = { __tostring = function() return "wrong" end }
  expect_match(tostring(setmetatable({}, setmetatable({}, { __index = class }))), "^table: ")
  expect_match(tostring(setmetatable({}, { __index = class })), "^table: ")
  expect_match(tostring(class), "^table: ")
end)

case("__name is ignored", { level = "reference" }, function()
  expect_match(tostring(setmetatable({}, { __name = "Thing" })), "^table: ")
end)

case("__tostring may be a callable object", function()
  local callable = setmetatable({}, { __call = function() return "called" end })
  expect_results(tostring(setmetatable({}, { __tostring = callable })))("called")
end)

case("a __tostring that cannot be called is an error", { level = "reference" }, function()
  expect_error(function() tostring(setmetatable({}, { __tostring = "text" })) end, "attempt to call a string value")
  expect_error(function() tostring(setmetatable({}, { __tostring = false })) end, "attempt to call a boolean value")
end)

case("an error in __tostring propagates", function()
  expect_error(function() tostring(setmetatable({}, { __tostring = function() error("inside") end })) end, "inside")
end)

case("a __tostring that recurses without end overflows the C stack", { level = "reference" }, function()
  expect_error(function() tostring(setmetatable({}, { __tostring = tostring })) end, "C stack overflow")
end)

case("tostring needs an argument", { level = "reference" }, function()
  expect_error(function() tostring() end, "bad argument #1 to 'tostring' (value expected)")
end)

case("extra arguments to tostring are ignored", function()
  expect_results(tostring(255, 16))("255")
  expect_results(tostring("a", "b"))("a")
end)

-- manual: 5.1 type
case("type names each of the eight types", function()
  expect_results(type(nil))("nil")
  expect_results(type(false), type(true), type(0), type(""), type({}))(
    "boolean", "boolean", "number", "string", "table"
  )
  expect_results(type(noop), type(print), type(coroutine.create(noop)), type(io.stdout))(
    "function", "function", "thread", "userdata"
  )
end)

case("type does not coerce", function()
  expect_results(type("1"), type(0 / 0), type(1.5), type("nil"))("string", "number", "number", "string")
end)

case("type ignores metatables", function()
  expect_results(type(setmetatable({}, { __call = noop, __type = "x", __name = "x", __metatable = "x" })))("table")
end)

case("type looks only at its first argument", function()
  expect_results(type(nil, 1))("nil")
end)

case("type needs an argument", { level = "reference" }, function()
  expect_error(function() type() end, "bad argument #1 to 'type' (value expected)")
  expect_error(function() type(noop()) end, "bad argument #1 to 'type' (value expected)")
end)

-- manual: 5.1 print
case("print converts each argument in order with the global tostring", function()
  local seen = {}
  local function record(...)
    seen[#seen + 1] = { count_values(...), ... }
    return ""
  end
  expect_results(with_tostring(record, "a", 2, nil, false, nil))(true)
  expect_table(seen, { { 1, "a" }, { 1, 2 }, { 1 }, { 1, false }, { 1 } })
end)

case("print returns nothing", function()
  expect_results(print())()
  expect_results(print(""))()
end)

case("print honours __tostring", function()
  local calls = 0
  print(setmetatable({}, { __tostring = function() calls = calls + 1; return "" end }))
  expect(calls, 1)
end)

case("print refuses a conversion that is not a string", { level = "reference" }, function()
  expect_error(
    function() print(setmetatable({}, { __tostring = noop })) end,
    "'tostring' must return a string to 'print'"
  )
  expect_results(with_tostring(identity, true))(false, "'tostring' must return a string to 'print'")
  expect_results(with_tostring(identity, {}))(false, "'tostring' must return a string to 'print'")
end)

case("print uses only the first result of tostring", { level = "reference" }, function()
  expect_results(with_tostring(function() return "", {} end, 1))(true)
end)

case("print needs tostring only when it has arguments", { level = "reference" }, function()
  expect_results(with_tostring(nil, ""))(false, "attempt to call a nil value")
  expect_results(with_tostring(nil))(true)
end)

case("print looks tostring up once for each call", { level = "reference" }, function()
  local calls = 0
  expect_results(with_tostring(function() calls = calls + 1; tostring = nil; return "" end, 1, 2, 3))(true)
  expect(calls, 3)
end)

case("print finds tostring through __index in the environment of the thread", { level = "reference" }, function()
  local seen
  in_thread(function()
    setfenv(0, setmetatable({}, { __index = { tostring = function(value) seen = value; return "" end } }))
    print("value")
  end)
  expect(seen, "value")
end)

case("print ignores the environment of its caller", { level = "reference" }, function()
  expect_results(setfenv(function() print("") end, { print = print, tostring = error })())()
end)

case("print stops at the first conversion that fails", function()
  local calls = 0
  expect_results(with_tostring(function() calls = calls + 1; error("stop", 0) end, 1, 2))(false, "stop")
  expect(calls, 1)
end)

case("print does not write to the default output file", function()
  io.output("redirected.txt")
  print("")
  io.close()
  io.output(io.stdout)
  local file = assert(io.open("redirected.txt"))
  expect(file:read("*a"), "")
  file:close()
end)
