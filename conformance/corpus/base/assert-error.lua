-- Raising errors with assert and error.

-- moonproof helpers: count_values, error_of_call, HOT, noop

-- Calls error(value, level) on line 1, from a function on line 2, from a function on line 3.
local function raise_at(value, level)
  return error_of_call(compile([[local function inner(v, l) error(v, l) end
    local function middle(v, l) inner(v, l) end
    middle(...)]]), value, level)
end

-- manual: 5.1 assert
case("assert returns its single argument", function()
  expect_results(assert("v"))("v")
end)

case("assert returns all its arguments", function()
  expect_results(assert(1, "message", 3, false))(1, "message", 3, false)
end)

case("assert keeps trailing nils", function()
  expect_results(assert(true, nil, nil))(true, nil, nil)
end)

case("every value but nil and false passes assert", function()
  for _, value in ipairs({ 0, -0, "", "false", 0 / 0, {}, type, true }) do
    expect_results(assert(value))(value)
  end
end)

case("assert fails on false", function()
  expect_error(function() assert(false) end, "assertion failed!")
end)

case("assert fails on nil", function()
  expect_error(function() assert(nil) end, "assertion failed!")
end)

case("assert raises the message given", function()
  expect_error(function() assert(false, "because") end, "because")
  expect_error(function() assert(nil, "because", "ignored") end, "because")
end)

case("a passing assert does not examine its message", function()
  local message = {}
  expect_results(assert(1, message))(1, message)
end)

case("the message of assert is not a format", function()
  expect_error(function() assert(false, "100%s %d %%") end, "100%s %d %%")
end)

case("the message of assert may hold high bytes", function()
  expect_error(function() assert(false, "\128\255") end, "\128\255")
end)

case("a nil message means the default", { level = "reference" }, function()
  expect_error(function() assert(false, nil, "third") end, "assertion failed!")
end)

case("an empty message is kept", { level = "reference" }, function()
  expect(error_of_call(assert, false, ""), "")
end)

case("assert adds the position of its caller", { level = "reference" }, function()
  expect(error_of_call(compile("\nassert(false, 'why')")), "chunk:2: why")
  expect(error_of_call(compile("\n\nassert(nil)")), "chunk:3: assertion failed!")
end)

case("assert called by a C function adds no position", { level = "reference" }, function()
  expect_results(pcall(assert, false, "bare"))(false, "bare")
end)

case("a number as the message of assert becomes a string", { level = "reference" }, function()
  expect_results(pcall(assert, false, 12.5))(false, "12.5")
end)

case("the message of assert ends at a zero byte", { level = "reference" }, function()
  expect_results(pcall(assert, false, "ab\0cd"))(false, "ab")
end)

case("a long message of assert is kept whole", { level = "reference" }, function()
  expect_results(pcall(assert, false, ("x"):rep(20000)))(false, ("x"):rep(20000))
end)

case("a failing assert wants a string as its message", { level = "reference" }, function()
  expect_error(function() assert(false, {}) end, "bad argument #2 to 'assert' (string expected, got table)")
  expect_error(function() assert(nil, false) end, "bad argument #2 to 'assert' (string expected, got boolean)")
end)

case("assert needs an argument", { level = "reference" }, function()
  expect_error(function() assert() end, "bad argument #1 to 'assert' (value expected)")
end)

case("assert passes hundreds of values through", function()
  expect(count_values(assert(true, unpack({}, 1, 500))), 501)
end)

-- manual: 5.1 error
case("error never returns", function()
  local reached = false
  expect_error(function() error("stop"); reached = true end, "stop")
  expect(reached, false)
end)

case("error ends only the innermost protected call", function()
  expect_results(pcall(function() pcall(error, "inner"); return "went on" end))(true, "went on")
end)

case("the default level is the function that called error", function()
  expect_match(error_of_call(compile("\n\nerror('here')")), "^chunk:3:.*here$")
end)

case("level 0 adds no position", function()
  expect(raise_at("m", 0), "m")
end)

case("level 1 is the function that called error", function()
  expect_match(raise_at("m", 1), "^chunk:1:.*m$")
end)

case("level 2 is the caller of that function", function()
  expect_match(raise_at("m", 2), "^chunk:2:.*m$")
end)

case("level 3 is one caller further", function()
  expect_match(raise_at("m", 3), "^chunk:3:.*m$")
end)

case("a nil level means 1", { level = "reference" }, function()
  expect(raise_at("m", nil), "chunk:1: m")
end)

case("a level that is a C function adds no position", { level = "reference" }, function()
  expect(raise_at("m", 4), "m")
  expect_results(pcall(error, "m"))(false, "m")
end)

case("a C function counts as a level", { level = "reference" }, function()
  expect_results(compile("\nlocal ok, e = pcall(error, 'm', 2)\nreturn e")())("chunk:2: m")
end)

case("a level beyond the stack adds no position", { level = "reference" }, function()
  expect(raise_at("m", 1000), "m")
end)

case("a negative level adds no position", { level = "reference" }, function()
  expect(raise_at("m", -1), "m")
  expect(raise_at(5, -1), 5)
end)

case("the level of error is coerced and truncated", { level = "reference" }, function()
  expect(raise_at("m", "2"), "chunk:2: m")
  expect(raise_at("m", 2.9), "chunk:2: m")
  expect(raise_at("m", 0.9), "m")
end)

case("the level of error must be a number", { level = "reference" }, function()
  expect_error(function() error("m", "up") end, "bad argument #2 to 'error' (number expected, got string)")
  expect_error(function() error({}, {}) end, "bad argument #2 to 'error' (number expected, got table)")
end)

case("a level lost to a tail call adds no position", { level = "reference" }, function()
  local chunk = compile("local function f(l) error('m', l) end\nlocal function g(l) return f(l) end\ng(...)")
  expect(error_of_call(chunk, 2), "m")
  expect(error_of_call(chunk, 3), "chunk:3: m")
end)

case("a tail call to error keeps the position of the caller", { level = "reference" }, function()
  expect(error_of_call(compile("\nreturn error('m')")), "chunk:2: m")
end)

case("a number gains a position and becomes a string", { level = "reference" }, function()
  expect(raise_at(12, 1), "chunk:1: 12")
  expect(raise_at(0.1, 2), "chunk:2: 0.1")
end)

case("a number at level 0 stays a number", { level = "reference" }, function()
  expect(raise_at(12, 0), 12)
end)

case("a number becomes a string even when the position is empty", { level = "reference" }, function()
  expect_results(pcall(error, 12))(false, "12")
end)

case("values other than strings and numbers are raised unchanged", function()
  for _, value in ipairs({ true, false, {}, type, coroutine.create(noop), io.stdout }) do
    expect(raise_at(value, 1), value)
    expect(raise_at(value, 2), value)
  end
end)

case("nil can be raised", function()
  expect_results(pcall(error, nil))(false, nil)
  expect(raise_at(nil, 2), nil)
end)

case("error without arguments raises nil", { level = "reference" }, function()
  expect_results(pcall(error))(false, nil)
end)

case("error consults no metamethod of its value", function()
  local value = setmetatable({}, { __tostring = function() return "text" end, __concat = function() return "text" end })
  expect(raise_at(value, 1), value)
end)

case("the message of error keeps every byte", { level = "reference" }, function()
  expect(raise_at("a\0b\255%s\n", 1), "chunk:1: a\0b\255%s\n")
end)

case("an empty message still gains a position", { level = "reference" }, function()
  expect(raise_at("", 1), "chunk:1: ")
end)

case("extra arguments to error are ignored", function()
  expect_results(pcall(error, "m", 0, "extra"))(false, "m")
end)

case("raising a message again adds another position", { level = "reference" }, function()
  expect(error_of_call(compile("local _, e = pcall(function() error('m') end)\nerror(e)")), "chunk:2: chunk:1: m")
end)

case("level 2 in a metamethod is the line of the operation", { level = "reference" }, function()
  local chunk = compile("local t = setmetatable({}, { __index = function() error('m', 2) end })\n\nreturn t.x")
  expect(error_of_call(chunk), "chunk:3: m")
end)

case("level 2 in an iterator is the line of the loop", { level = "reference" }, function()
  expect(error_of_call(compile("local function f() error('m', 2) end\nfor _ in f do\nlocal x\nend")), "chunk:2: m")
end)

case("a call spread over lines is placed at its opening parenthesis", { level = "reference" }, function()
  expect(error_of_call(compile("error(\n'm'\n)")), "chunk:1: m")
end)

case("levels do not reach out of a coroutine", { level = "reference" }, function()
  expect_results(coroutine.resume(coroutine.create(function() error("m", 2) end)))(false, "m")
end)

case("positions are right in code that has run many times", { level = "reference" }, function()
  local chunk = compile([[local limit = ...
    local function check(i) if i == limit then error("m", 2) end end
    for i = 1, limit do
      check(-i)
      check(i)
    end]])
  expect(error_of_call(chunk, HOT), "chunk:5: m")
end)
