-- The constants, math.min and math.max.

-- moonproof helpers: each_permutation, list_up_to, nan, negative_zero

local huge = math.huge

-- manual: 5.6
case("the math functions and constants of later versions are absent", { level = "reference" }, function()
  expect_results(math.type, math.tointeger, math.ult, math.maxinteger, math.mininteger)(nil, nil, nil, nil, nil)
end)

case("an argument is converted like the operand of an addition", { level = "reference" }, function()
  expect_results(math.abs(" -0x10 "), math.abs("-1e2"), math.abs("\t-.5\n"))(16, 100, 0.5)
  expect_error(function() math.abs("") end, "bad argument #1 to 'abs' (number expected, got string)")
  expect_error(function() math.abs("1 2") end, "bad argument #1 to 'abs' (number expected, got string)")
end)

-- manual: 5.6 math.pi
case("pi is the nearest number to the constant", function()
  expect(math.pi, 884279719003555 / 2 ^ 48)
end)

-- manual: 5.6 math.huge
case("huge is at least as large as any number", function()
  expect_results(math.huge >= 1.7976931348623157e308, math.huge >= 1 / 0, -math.huge <= -1e308)(true, true, true)
end)

case("huge is infinity", { level = "platform" }, function()
  expect(math.huge, 1 / 0)
  expect_results(math.huge / 2, 1 / math.huge)(math.huge, 0)
end)

-- manual: 5.6 math.max
case("max of one number is that number", function()
  expect_results(math.max(5))(5)
  expect_results(math.max(-5))(-5)
end)

case("max finds the largest argument in any place", function()
  each_permutation(4, function(list)
    expect_results(math.max(unpack(list)))(4)
  end)
end)

case("max does not start from zero", function()
  expect_results(math.max(-3, -2, -7))(-2)
  expect_results(math.max(-huge, -huge))(-huge)
end)

case("max tells fractions and large numbers apart", function()
  expect_results(math.max(1.25, 1.5, 1.125))(1.5)
  expect_results(math.max(2 ^ 53, 9007199254740994, 1))(9007199254740994)
  expect_results(math.max(1e308, huge))(huge)
end)

case("max compares numeric strings as numbers and returns a number", function()
  expect_results(math.max("9", "10"))(10)
  expect_results(math.max("7"))(7)
end)

case("max takes a thousand arguments", function()
  local list = list_up_to(1000)
  list[1000] = 5000
  expect_results(math.max(unpack(list)))(5000)
end)

case("max keeps a first NaN and skips a later one", { level = "reference" }, function()
  expect_results(math.max(nan(), 1, 2))(nan())
  expect_results(math.max(1, nan()))(1)
  expect_results(math.max(1, nan(), 2))(2)
end)

case("max keeps the first of two zeros", { level = "reference" }, function()
  expect(1 / math.max(0, negative_zero()), huge)
  expect(1 / math.max(negative_zero(), 0), -huge)
end)

case("max checks every later argument", { level = "reference" }, function()
  expect_error(function() math.max(1, nil) end, "bad argument #2 to 'max' (number expected, got nil)")
  expect_error(function() math.max(huge, 2, "x") end, "bad argument #3 to 'max' (number expected, got string)")
  expect_error(function() math.max(1, 2, 3, {}) end, "bad argument #4 to 'max' (number expected, got table)")
end)

case("max names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.max() end, "bad argument #1 to 'max' (number expected, got no value)")
  expect_error(function() math.max(nil) end, "bad argument #1 to 'max' (number expected, got nil)")
end)

case("max names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.max(false) end, "bad argument #1 to 'max' (number expected, got boolean)")
  expect_error(function() math.max("1x") end, "bad argument #1 to 'max' (number expected, got string)")
end)

-- manual: 5.6 math.min
case("min of one number is that number", function()
  expect_results(math.min(5))(5)
  expect_results(math.min(-5))(-5)
end)

case("min finds the smallest argument in any place", function()
  each_permutation(4, function(list)
    expect_results(math.min(unpack(list)))(1)
  end)
end)

case("min does not start from zero", function()
  expect_results(math.min(3, 2, 7))(2)
  expect_results(math.min(huge, huge))(huge)
end)

case("min tells fractions and large numbers apart", function()
  expect_results(math.min(-1.25, -1.5, -1.125))(-1.5)
  expect_results(math.min(-2 ^ 53, -9007199254740994, 1))(-9007199254740994)
  expect_results(math.min(-1e308, -huge))(-huge)
end)

case("min compares numeric strings as numbers and returns a number", function()
  expect_results(math.min("9", "10"))(9)
  expect_results(math.min("7"))(7)
end)

case("min takes a thousand arguments", function()
  local list = list_up_to(1000)
  list[1000] = -5000
  expect_results(math.min(unpack(list)))(-5000)
end)

case("min keeps a first NaN and skips a later one", { level = "reference" }, function()
  expect_results(math.min(nan(), 1, 2))(nan())
  expect_results(math.min(1, nan()))(1)
  expect_results(math.min(1, nan(), -2))(-2)
end)

case("min keeps the first of two zeros", { level = "reference" }, function()
  expect(1 / math.min(0, negative_zero()), huge)
  expect(1 / math.min(negative_zero(), 0), -huge)
end)

case("min checks every later argument", { level = "reference" }, function()
  expect_error(function() math.min(1, nil) end, "bad argument #2 to 'min' (number expected, got nil)")
  expect_error(function() math.min(-huge, 2, "x") end, "bad argument #3 to 'min' (number expected, got string)")
  expect_error(function() math.min(1, 2, 3, {}) end, "bad argument #4 to 'min' (number expected, got table)")
end)

case("min names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.min() end, "bad argument #1 to 'min' (number expected, got no value)")
  expect_error(function() math.min(nil) end, "bad argument #1 to 'min' (number expected, got nil)")
end)

case("min names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.min(false) end, "bad argument #1 to 'min' (number expected, got boolean)")
  expect_error(function() math.min("1x") end, "bad argument #1 to 'min' (number expected, got string)")
end)
