-- An error names the variable that an operand came from, and never one that used the same register earlier.

local function expect_message(source, message)
  local chunk = compile(source)
  setfenv(chunk, { t = {}, f = function() end, five = setmetatable({}, { __index = 5, __newindex = 5 }) })
  expect_error(chunk, message)
end

-- manual: 2.7
case("a literal nil has no name, though a global was loaded before it", { level = "reference" }, function()
  expect_message("t.x = t; (nil)()", "attempt to call a nil value")
  expect_message("f(t, t, t) f(nil, (nil)())", "attempt to call a nil value")
  expect_message("f(t, t, t) f(nil, nil, (nil)())", "attempt to call a nil value")
  expect_message("f(t, t, t) return nil .. nil .. 'a'", "attempt to concatenate a nil value")
end)

case("a nil loaded elsewhere leaves an operand its name", { level = "reference" }, function()
  expect_message("missing(nil, nil)", "attempt to call global 'missing' (a nil value)")
end)

case("a closure among the arguments leaves the callee its name", { level = "reference" }, function()
  expect_message("local u return (function() missing(function() return u end) end)()",
    "attempt to call global 'missing' (a nil value)")
end)

case("a later result of a call has no name", { level = "reference" }, function()
  expect_message("f(t, t) for _ in f(t) do end", "attempt to call a nil value")
end)

case("a value met along __index or __newindex has no name", { level = "reference" }, function()
  expect_message("local a, b, c = five, t, t return a.x", "attempt to index a number value")
  expect_message("local a, b, c = five, t, t a.x = 1", "attempt to index a number value")
end)

case("a constant operand has no name", { level = "reference" }, function()
  expect_message("local a = 1 return a + 'x'", "attempt to perform arithmetic on a string value")
end)

case("an iterator that cannot be called is not named for a local before the loop", { level = "reference" }, function()
  expect_message("local a, b, c, d, e, g = 1, 2, 3, 4, 5, 6 for _ in nil do end", "attempt to call a nil value")
end)
