-- The eq, lt and le events.

-- moonproof helpers: always, count_keys, identity, new_log, new_userdata, run, spy

-- Two tables with separate metatables that hold the same handlers.
local function pair(handlers)
  local copy = {}
  for event, handler in pairs(handlers) do copy[event] = handler end
  return setmetatable({}, handlers), setmetatable({}, copy)
end

-- manual: 2.8
case("__eq gets the operands in source order, for both operators", function()
  local handler, seen = spy(true)
  local a, b = pair({ __eq = handler })
  expect_results(a == b, seen())(true, a, b)
  expect_results(b ~= a, seen())(false, b, a)
end)

case("the result of __eq becomes a boolean", function()
  for _, result in ipairs({ 0, "", {}, true }) do
    local a, b = pair({ __eq = spy(result, false) })
    expect_results(a == b, a ~= b)(true, false)
  end
  for _, handler in ipairs({ (spy()), (spy(nil, true)), (spy(false)) }) do
    local a, b = pair({ __eq = handler })
    expect_results(a == b, a ~= b)(false, true)
  end
end)

case("an object equals itself without __eq being asked", function()
  local handler, seen = spy(false)
  local a = setmetatable({}, { __eq = handler })
  expect_results(a == a, a ~= a, seen())(true, false)
end)

case("__eq works through one shared metatable", function()
  local metatable = { __eq = function(a, b) return a[1] == b[1] end }
  expect_results(setmetatable({ 1 }, metatable) == setmetatable({ 1 }, metatable),
    setmetatable({ 1 }, metatable) == setmetatable({ 2 }, metatable))(true, false)
end)

case("different __eq handlers make objects unequal", function()
  local a, b = setmetatable({}, { __eq = always(true) }), setmetatable({}, { __eq = always(1) })
  expect_results(a == b, b == a, a ~= b)(false, false, true)
end)

case("__eq on one side only is not used", function()
  local a, plain, empty = setmetatable({}, { __eq = always(true) }), {}, setmetatable({}, {})
  expect_results(a == plain, plain == a, a == empty, empty == a)(false, false, false, false)
end)

case("__eq is not used against another type", function()
  local handler, seen = spy(true)
  local a = setmetatable({}, { __eq = handler })
  for _, other in ipairs({ 1, "a", true, false, identity }) do expect_results(a == other, other == a)(false, false) end
  expect_results(a == nil, a == 1, "a" == a, seen())(false, false, false)
end)

case("__eq works between userdata but not between userdata and a table", { level = "reference" }, function()
  local handler, seen = spy(true)
  local metatable = { __eq = handler }
  local a, b, t = new_userdata(metatable), new_userdata({ __eq = handler }), setmetatable({}, metatable)
  expect_results(a == t, t == a, seen())(false, false)
  expect_results(a == b, seen())(true, a, b)
  expect_results(a == new_userdata({ __eq = always(true) }), a == newproxy(), newproxy() == a)(false, false, false)
end)

case("__eq runs on every comparison", function()
  local result = false
  local a, b = pair({ __eq = function() result = not result return result end })
  expect_results(a == b, a == b, a ~= b, a ~= b)(true, false, false, true)
end)

case("keys and rawequal ignore __eq", function()
  local a, b = pair({ __eq = always(true) })
  expect_results(({ [a] = 1 })[b], rawequal(a, b), count_keys({ [a] = 1, [b] = 2 }))(nil, false, 2)
end)

case("handlers are matched by raw identity", { level = "reference" }, function()
  local first, second = pair({ __eq = always(true), __call = always(true) })
  local a, b = setmetatable({}, { __eq = first, __lt = first }), setmetatable({}, { __eq = second, __lt = second })
  expect(a == b, false)
  expect_error(function() return a < b end)
end)

case("equality is not derived from order, nor order from equality", function()
  local a, b = pair({ __le = always(true), __lt = always(false) })
  expect(a == b, false)
  local c, d = pair({ __eq = always(true) })
  expect_error(function() return c <= d end)
end)

case("__lt serves < directly and > with the operands swapped", function()
  local handler, seen = spy(true)
  local a, b = pair({ __lt = handler, __le = always(false) })
  expect_results(a < b, seen())(true, a, b)
  expect_results(a > b, seen())(true, b, a)
end)

case("__le serves <= directly and >= with the operands swapped", function()
  local handler, seen = spy(true)
  local a, b = pair({ __le = handler, __lt = always(true) })
  expect_results(a <= b, seen())(true, a, b)
  expect_results(a >= b, seen())(true, b, a)
end)

case("a false result of __le is final", function()
  local handler, seen = spy(false)
  local a, b = pair({ __le = always(nil), __lt = handler })
  expect_results(a <= b, seen())(false)
end)

case("without __le, a <= b is not (b < a)", function()
  local handler, seen = spy(0)
  local a, b = pair({ __lt = handler })
  expect_results(a <= b, seen())(false, b, a)
  expect_results(a >= b, seen())(false, a, b)
  local c, d = pair({ __lt = spy() })
  expect_results(c <= d, c >= d)(true, true)
end)

case("__le handlers that do not match fall back to a shared __lt", function()
  local less = always(true)
  local a, b = setmetatable({}, { __lt = less, __le = always(1) }), setmetatable({}, { __lt = less, __le = always(2) })
  local c = setmetatable({}, { __lt = less })
  expect_results(a <= b, a <= c, c <= a)(false, false, false)
end)

case("__le does not serve <", function()
  local a, b = pair({ __le = always(true) })
  expect_error(function() return a < b end)
  expect_error(function() return a > b end)
end)

case("the result of an order handler becomes a boolean", function()
  local a, b = pair({ __lt = spy(0, false), __le = spy("") })
  local c, d = pair({ __lt = spy(), __le = spy(nil, true) })
  expect_results(a < b, a <= b, c < d, c <= d)(true, true, false, false)
end)

case("order handlers are asked even for an object and itself", function()
  local a = setmetatable({}, { __lt = always(true), __le = always(false) })
  expect_results(a < a, a <= a)(true, false)
end)

case("order needs the same handler on both sides", function()
  local a = setmetatable({}, { __lt = always(1), __le = always(2) })
  for _, other in ipairs({ {}, setmetatable({}, {}), setmetatable({}, { __lt = always(3), __le = always(4) }) }) do
    expect_error(function() return a < other end)
    expect_error(function() return other < a end)
    expect_error(function() return a <= other end)
    expect_error(function() return other <= a end)
  end
end)

case("order handlers are not used against another type", function()
  local a = setmetatable({}, { __lt = always(true), __le = always(true) })
  for _, source in ipairs({ "a < 1", "1 < a", "a <= 1", "1 <= a", "a > 'x'", "'x' >= a", "a < nil" }) do
    expect_error(function() run("local a = ... return " .. source, a) end)
  end
end)

case("order works between userdata but not between userdata and a table", { level = "reference" }, function()
  local metatable = { __lt = always(true), __le = always(true) }
  local a, b, t = new_userdata(metatable), new_userdata(metatable), setmetatable({}, metatable)
  expect_results(a < b, a <= b)(true, true)
  expect_error(function() return a < t end, "attempt to compare userdata with table")
  expect_error(function() return t <= a end, "attempt to compare table with userdata")
end)

case("a negated or branching comparison calls the same handler once", function()
  local note, log = new_log()
  local a, b = pair({ __lt = function() return note("lt") end, __le = function() return note("le") end,
    __eq = function() return note("eq") end })
  if not (a < b) then note(1) end
  if not (a >= b) then note(2) end
  if a ~= b then note(3) end
  if a > b then end
  expect(log(), "lt 1 le 2 eq 3 lt")
end)

case("a callable table may be a comparison handler", function()
  local callable = setmetatable({}, { __call = always(true) })
  local a, b = pair({ __eq = callable, __lt = callable, __le = callable })
  expect_results(a == b, a < b, a <= b)(true, true, true)
end)

case("a comparison handler that cannot be called is an error", { level = "reference" }, function()
  local a, b = pair({ __eq = false, __lt = 1, __le = "text" })
  expect_error(function() return a == b end, "attempt to call a boolean value")
  expect_error(function() return a < b end, "attempt to call a number value")
  expect_error(function() return a <= b end, "attempt to call a string value")
end)
