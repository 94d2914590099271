-- Catching errors with pcall and xpcall.

-- moonproof helpers: count_values, error_of_call, HOT, identity, noop

local function fail_low()
  error("low", 0)
end

-- manual: 5.1 pcall
case("pcall returns only true for a function without results", function()
  expect_results(pcall(noop))(true)
end)

case("pcall passes all arguments and returns all results", function()
  expect_results(pcall(identity, 1, nil, "x", nil))(true, 1, nil, "x", nil)
end)

case("pcall adds no argument of its own", function()
  expect_results(pcall(count_values))(true, 0)
  expect_results(pcall(count_values, nil))(true, 1)
end)

case("a false result is not a failure", function()
  expect_results(pcall(identity, false, "why"))(true, false, "why")
end)

case("pcall returns exactly false and the error", function()
  expect_results(pcall(fail_low, 1, 2, 3))(false, "low")
end)

case("pcall catches errors of the language", function()
  local ok, message = pcall(function() return {} + 1 end)
  expect_results(ok, type(message))(false, "string")
end)

case("pcall calls library functions", function()
  expect_results(pcall(select, 2, "a", "b", "c"))(true, "b", "c")
end)

case("pcall honours __call", function()
  local object = setmetatable({}, { __call = identity })
  expect_results(pcall(object, 1, 2))(true, object, 1, 2)
end)

case("pcall can call pcall", function()
  expect_results(pcall(pcall, fail_low))(true, false, "low")
  expect_results(pcall(pcall, pcall, identity, 1))(true, true, true, 1)
end)

case("pcall catches the error of calling a value that is not a function", { level = "reference" }, function()
  expect_results(pcall(nil))(false, "attempt to call a nil value")
  expect_results(pcall(false))(false, "attempt to call a boolean value")
  expect_results(pcall(1, 2))(false, "attempt to call a number value")
  expect_results(pcall("print"))(false, "attempt to call a string value")
  expect_results(pcall({}))(false, "attempt to call a table value")
end)

case("pcall needs an argument", { level = "reference" }, function()
  expect_error(function() pcall() end, "bad argument #1 to 'pcall' (value expected)")
end)

case("effects before an error remain", function()
  local state = 0
  pcall(function() state = 1; fail_low(); state = 2 end)
  expect(state, 1)
end)

case("an error closes the upvalues of the frames that it ends", function()
  local get
  pcall(function()
    local kept = "kept"
    get = function() return kept end
    fail_low()
  end)
  pcall(identity, 1, 2, 3, 4)
  expect_results(get())("kept")
end)

case("pcall catches errors from metamethods and library callbacks", function()
  expect_results(pcall(function() return setmetatable({}, { __index = fail_low }).x end))(false, "low")
  expect_results(pcall(table.sort, { 1, 2 }, fail_low))(false, "low")
  expect_results(pcall(string.gsub, "a", ".", fail_low))(false, "low")
end)

case("pcall carries thousands of values", function()
  expect(count_values(pcall(identity, unpack({}, 1, 3000))), 3001)
end)

case("pcall catches a stack overflow, repeatedly", { level = "reference" }, function()
  local function recurse() return 1 + recurse() end
  for _ = 1, 3 do
    expect_match(error_of_call(recurse), "stack overflow$")
  end
end)

case("pcall nests 150 deep", { level = "reference" }, function()
  local function nest(depth)
    if depth == 0 then return "bottom" end
    return (select(2, pcall(nest, depth - 1)))
  end
  expect_results(nest(150))("bottom")
end)

case("endless nesting of pcall overflows the C stack", { level = "reference" }, function()
  local function nest() return (select(2, pcall(nest))) end
  expect_results(nest())("C stack overflow")
end)

case("thousands of caught errors use up nothing", function()
  local caught = 0
  for i = 1, HOT do
    local ok, value = pcall(function() if i % 2 == 0 then error(i, 0) end return i end)
    if not ok and value == i then caught = caught + 1 end
  end
  expect(caught, 2500)
end)

-- manual: 5.1 xpcall
case("xpcall returns true and all results", function()
  expect_results(xpcall(function() return 1, nil, 3, nil end, fail_low))(true, 1, nil, 3, nil)
  expect_results(xpcall(noop, fail_low))(true)
end)

case("xpcall passes no arguments to the function", function()
  expect_results(xpcall(count_values, identity, "a", "b"))(true, 0)
end)

case("xpcall returns false and the result of the handler", function()
  expect_results(xpcall(fail_low, function(message) return message .. "!" end))(false, "low!")
end)

case("the handler receives exactly one argument", function()
  expect_results(xpcall(fail_low, count_values))(false, 1)
  expect_results(xpcall(error, count_values))(false, 1)
end)

case("the handler receives the original error object", function()
  local token = {}
  expect_results(xpcall(function() error(token) end, identity))(false, token)
end)

case("only the first result of the handler is kept", { level = "reference" }, function()
  expect_results(xpcall(fail_low, function() return 1, 2 end))(false, 1)
end)

case("a handler without results gives nil", { level = "reference" }, function()
  expect_results(xpcall(fail_low, noop))(false, nil)
end)

case("the handler runs once for an error and never for a success", function()
  local calls = 0
  local function handler() calls = calls + 1 end
  xpcall(noop, handler)
  expect(calls, 0)
  xpcall(fail_low, handler)
  expect(calls, 1)
end)

case("a library function can be the handler", function()
  expect_results(xpcall(fail_low, string.upper))(false, "LOW")
end)

case("the handler runs before the stack unwinds", function()
  local function handler()
    return { debug.getinfo(2, "f").func, debug.getinfo(3, "f").func, debug.getlocal(3, 1) }
  end
  local function body() local secret = 42; error("m") end
  expect_table(select(2, xpcall(body, handler)), { error, body, "secret", 42 })
end)

case("for an error of the language level 2 of the handler is the faulty function", { level = "reference" }, function()
  expect_results(xpcall(compile("local x\n\nx = x + 1"), function() return debug.getinfo(2, "l").currentline end))(
    false, 3
  )
end)

case("an inner pcall hides its errors from the handler", function()
  expect_results(xpcall(function() return pcall(fail_low) end, string.upper))(true, false, "low")
end)

case("the innermost handler takes the error", function()
  expect_results(xpcall(function() return xpcall(fail_low, string.upper) end, string.reverse))(true, false, "LOW")
end)

case("the outer handler applies again after an inner protected call", function()
  local function body()
    xpcall(fail_low, string.reverse)
    pcall(fail_low)
    xpcall(noop, string.reverse)
    fail_low()
  end
  expect_results(xpcall(body, string.upper))(false, "LOW")
end)

case("the handler ends with its xpcall", function()
  expect_results(pcall(function() xpcall(noop, string.upper); fail_low() end))(false, "low")
end)

case("the handler does not apply inside a resumed coroutine", function()
  expect_results(xpcall(function() return coroutine.resume(coroutine.create(fail_low)) end, string.upper))(
    true, false, "low"
  )
end)

case("the handler sees an error that wrap propagates only once", function()
  expect_results(xpcall(coroutine.wrap(fail_low), function(message) return message .. "!" end))(false, "low!")
end)

case("a handler may make protected calls of its own", function()
  expect_results(xpcall(fail_low, function(message) return select(2, pcall(error, message .. "+", 0)) end))(
    false, "low+"
  )
end)

case("a handler that always fails gives error in error handling", { level = "reference" }, function()
  expect_results(xpcall(fail_low, fail_low))(false, "error in error handling")
end)

case("an error in the handler calls the handler again", { level = "reference" }, function()
  local function handler(message)
    if #message < 6 then error(message .. "+", 0) end
    return message
  end
  expect_results(xpcall(fail_low, handler))(false, "low+++")
end)

case("a handler that is not a function gives error in error handling", { level = "reference" }, function()
  expect_results(xpcall(fail_low, nil))(false, "error in error handling")
  expect_results(xpcall(fail_low, "text"))(false, "error in error handling")
end)

case("__call does not make a handler", { level = "reference" }, function()
  expect_results(xpcall(fail_low, setmetatable({}, { __call = identity })))(false, "error in error handling")
end)

case("the handler is not checked while nothing fails", { level = "reference" }, function()
  expect_results(xpcall(function() return 1 end, nil))(true, 1)
  expect_results(xpcall(noop, 5))(true)
end)

case("xpcall needs a second argument", { level = "reference" }, function()
  expect_error(function() xpcall(noop) end, "bad argument #2 to 'xpcall' (value expected)")
  expect_error(function() xpcall() end, "bad argument #2 to 'xpcall' (value expected)")
end)

case("calling a value that is not a function goes to the handler", { level = "reference" }, function()
  expect_results(xpcall(nil, string.upper))(false, "ATTEMPT TO CALL A NIL VALUE")
end)

case("xpcall honours __call", function()
  local object = setmetatable({}, { __call = identity })
  expect_results(xpcall(object, noop))(true, object)
end)

case("the handler has room to run after a stack overflow", { level = "reference" }, function()
  local function recurse() return 1 + recurse() end
  for _ = 1, 2 do
    expect_results(xpcall(recurse, function(message) return (message:match("stack overflow$")) end))(
      false, "stack overflow"
    )
  end
end)

case("a handler that overflows the stack again gives error in error handling", { level = "reference" }, function()
  local function recurse() return 1 + recurse() end
  expect_results(xpcall(recurse, recurse))(false, "error in error handling")
end)
