-- The arithmetic, concatenation and length events.

-- moonproof helpers: always, error_of_source, identity, new_log, new_userdata, run, spy

local BINARY = { __add = "+", __sub = "-", __mul = "*", __div = "/", __mod = "%", __pow = "^", __concat = ".." }

-- Calls check(event, apply, operator) for each binary event; apply(a, b) performs the operation.
local function each_event(check)
  for event, operator in pairs(BINARY) do
    check(event, compile("local a, b = ... return a " .. operator .. " b"), operator)
  end
end

-- An object whose concatenations spell out their grouping.
local function grouping()
  local function name(value) return type(value) == "table" and "o" or value end
  return setmetatable({}, { __concat = function(a, b) return "(" .. name(a) .. "," .. name(b) .. ")" end })
end

-- manual: 2.8
case("each operator has its own event", function()
  local metatable = { __unm = always("__unm") }
  for event in pairs(BINARY) do metatable[event] = always(event) end
  local t = setmetatable({}, metatable)
  expect_results(t + 1, t - 1, t * 1, t / 1, t % 1, t ^ 1, t .. 1, -t)(
    "__add", "__sub", "__mul", "__div", "__mod", "__pow", "__concat", "__unm")
end)

case("no event stands in for another", function()
  each_event(function(event, apply)
    local metatable = { __unm = always(1), __index = always(1), __call = always(1), __tostring = always("1") }
    for other in pairs(BINARY) do metatable[other] = other ~= event and always(1) or nil end
    expect_error(function() apply(setmetatable({}, metatable), 1) end)
  end)
  expect_error(function() return -setmetatable({}, { __sub = always(1), __mul = always(1) }) end)
end)

case("a handler gets both operands in source order, whatever the other is", function()
  each_event(function(event, apply)
    local handler, seen = spy("result")
    local t, others = setmetatable({}, { [event] = handler }), { 2, "2", "x", "", true, false, {}, identity, io.stdout }
    for i = 1, #others + 1 do
      expect(apply(t, others[i]), "result", event)
      expect_results(seen())(t, others[i])
      expect(apply(others[i], t), "result", event)
      expect_results(seen())(others[i], t)
    end
  end)
end)

case("a constant operand keeps its side and its type", function()
  each_event(function(event, _, operator)
    local handler, seen = spy()
    local t = setmetatable({}, { [event] = handler })
    for literal, value in pairs({ ["0"] = 0, ["1"] = 1, ["2"] = 2, ["0.5"] = 0.5, ["'3'"] = "3", ["''"] = "",
      ["true"] = true }) do
      run("local t = ... return t " .. operator .. " " .. literal, t)
      expect_results(seen())(t, value)
      run("local t = ... return " .. literal .. " " .. operator .. " t", t)
      expect_results(seen())(value, t)
    end
  end)
end)

case("the first operand's handler is preferred", function()
  each_event(function(event, apply)
    local a, b = setmetatable({}, { [event] = always("a") }), setmetatable({}, { [event] = always("b") })
    expect_results(apply(a, b), apply(b, a))("a", "b")
  end)
end)

case("the second operand's handler is used when the first metatable lacks one", function()
  each_event(function(event, apply) expect(apply(setmetatable({}, {}), setmetatable({}, { [event] = always("b") })),
    "b", event) end)
end)

case("a handler gives exactly one value, unconverted", function()
  each_event(function(event, apply)
    expect_results(apply(setmetatable({}, { [event] = spy("1", 2) }), 1))("1")
    expect_results(apply(setmetatable({}, { [event] = spy(1, 2) }), 1))(1)
    expect_results(apply(setmetatable({}, { [event] = spy(false) }), 1))(false)
    expect_results(apply(setmetatable({}, { [event] = spy() }), 1))(nil)
  end)
end)

case("a callable table may be a handler", function()
  each_event(function(event, apply)
    local handler, seen = spy("result")
    local callable = setmetatable({}, { __call = handler })
    local t = setmetatable({}, { [event] = callable })
    expect(apply(t, 1), "result", event)
    expect_results(seen())(callable, t, 1)
  end)
end)

case("a library function may be a handler", function()
  local t = setmetatable({ x = 5 }, { __add = rawequal, __concat = rawget, __unm = type })
  expect_results(t + t, t + 1, t .. "x", -t)(true, false, 5, "table")
end)

case("a handler that cannot be called is reported by its own type", { level = "reference" }, function()
  expect(error_of_source("local t = setmetatable({}, { __add = 5 }) return t + 1"),
    "chunk:1: attempt to call a number value")
  expect(error_of_source("local t = setmetatable({}, { __concat = 'text' }) return 1 .. t"),
    "chunk:1: attempt to call a string value")
  expect(error_of_source("local t = setmetatable({}, { __unm = {} }) return -t"),
    "chunk:1: attempt to call a table value")
end)

case("a handler of false hides the second operand's", { level = "reference" }, function()
  local a, b = setmetatable({}, { __add = false }), setmetatable({}, { __add = always(1) })
  expect_error(function() return a + b end, "attempt to call a boolean value")
end)

case("userdata takes part in every binary event", { level = "reference" }, function()
  each_event(function(event, apply)
    local handler, seen = spy("result")
    local object = new_userdata({ [event] = handler })
    expect_results(apply(object, 1), seen())("result", object, 1)
    expect_results(apply("1", object), seen())("result", "1", object)
  end)
end)

case("a result may overwrite one of the operands", function()
  local t = setmetatable({ 5 }, { __sub = function(a, b) return type(a) == "table" and a[1] - b or a - b[1] end })
  local a, b = t, t
  a = a - 1
  b = 1 - b
  expect_results(a, b)(4, -4)
end)

case("operations on objects are not folded or reordered", function()
  local note, log = new_log()
  local function step(sign) return function(a, b) return note(sign .. b, a) end end
  local t = setmetatable({}, { __add = step("+"), __sub = step("-"), __mul = step("*"), __div = step("/") })
  local _ = (t + 1 + 2 - 3 - -4) * 5 * 6 / 2
  expect(log(), "+1 +2 -3 --4 *5 *6 /2")
end)

case("__unm gets the operand and gives one value", function()
  local handler, seen = spy("result", 2)
  local t = setmetatable({}, { __unm = handler })
  expect_results(-t)("result")
  expect((seen()), t)
  expect_results(-setmetatable({}, { __unm = spy() }))(nil)
end)

case("two negations call __unm twice", function()
  local n = 0
  local t = setmetatable({}, { __unm = function(self) n = n + 1 return self end })
  expect_results(- -t, n)(t, 2)
end)

case("__unm gets its operand twice", { level = "reference" }, function()
  local handler, seen = spy(1)
  local t, object = setmetatable({}, { __unm = handler }), new_userdata({ __unm = handler })
  expect_results(-t, seen())(1, t, t)
  expect_results(-object, seen())(1, object, object)
end)

case("concatenation groups from the right", function()
  local o = grouping()
  expect_results(o .. "a" .. "b", "a" .. "b" .. o, "a" .. o .. "b", o .. o .. o)(
    "(o,ab)", "a(b,o)", "a(o,b)", "(o,(o,o))")
  expect("a" .. 1 .. o .. 2 .. "b" .. o .. 3 .. 4, "a1(o,2b(o,34))")
end)

case("parentheses regroup a concatenation", function()
  local o = grouping()
  expect_results(("a" .. "b") .. o, (o .. "a") .. "b")("(ab,o)", "(o,a)b")
end)

case("an object returned by __concat goes on to the next operand", function()
  local note, log = new_log()
  local o = setmetatable({}, { __concat = function(a, b) return note(type(a) .. ":" .. a, b) end })
  expect("a" .. 1 .. "c" .. o, o)
  expect(log(), "string:c number:1 string:a")
end)

case("a result of __concat that cannot be joined is an error", function()
  local o = setmetatable({}, { __concat = always(nil) })
  expect_error(function() return "a" .. "b" .. o end)
end)

case("every operand is evaluated before any __concat runs", { level = "reference" }, function()
  local note, log = new_log()
  local o = setmetatable({}, { __concat = function() return note("event", "") end })
  local _ = note("a", o) .. note("b", o) .. note("c", o)
  expect(log(), "a b c event event")
end)

case("a table's length ignores __len", function()
  local handler, seen = spy(99)
  expect_results(#setmetatable({ 1, 2 }, { __len = handler }), #setmetatable({}, { __len = handler }), seen())(2, 0)
end)

case("a table's length ignores __index", function()
  expect(#setmetatable({ 1 }, { __index = { 1, 2, 3 } }), 1)
end)

case("__len of userdata gives one value of any type", { level = "reference" }, function()
  expect_results(#new_userdata({ __len = spy("long", 2) }))("long")
  expect_results(#new_userdata({ __len = spy(-1.5) }))(-1.5)
  expect_results(#new_userdata({ __len = spy() }))(nil)
end)

case("__len gets the operand and nil", { level = "reference" }, function()
  local handler, seen = spy(3)
  local object = new_userdata({ __len = handler })
  expect_results(#object, seen())(3, object, nil)
end)

case("userdata without __len has no length", { level = "reference" }, function()
  expect(error_of_source("local object = newproxy(true) return #object"),
    "chunk:1: attempt to get length of local 'object' (a userdata value)")
end)
