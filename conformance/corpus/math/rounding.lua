-- Rounding, remainders and the parts of a number.

-- moonproof helpers: count_values, nan, negative_zero

local huge = math.huge

-- manual: 5.6 math.floor
case("floor rounds down", function()
  expect_results(math.floor(2.9), math.floor(2.5), math.floor(0.1))(2, 2, 0)
  expect_results(math.floor(-2.1), math.floor(-0.1), math.floor(-1e-300))(-3, -1, -1)
end)

case("floor keeps whole numbers", function()
  expect_results(math.floor(3), math.floor(-3), math.floor(0))(3, -3, 0)
end)

case("floor is exact next to a whole number", function()
  expect_results(math.floor(1 - 2 ^ -53), math.floor(-1 - 2 ^ -52))(0, -2)
end)

case("floor is not limited to machine integers", function()
  expect_results(math.floor(2 ^ 31 + 0.5), math.floor(-2 ^ 31 - 0.5), math.floor(2 ^ 52 - 0.5))(
    2 ^ 31, -2 ^ 31 - 1, 2 ^ 52 - 1
  )
  expect_results(math.floor(2 ^ 53 - 1), math.floor(1e300), math.floor(-1e300))(2 ^ 53 - 1, 1e300, -1e300)
end)

case("floor keeps infinities, NaN and the sign of zero", { level = "platform" }, function()
  expect_results(math.floor(huge), math.floor(-huge), math.floor(nan()))(huge, -huge, nan())
  expect_results(1 / math.floor(negative_zero()), 1 / math.floor(0.5))(-huge, huge)
end)

case("floor names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.floor() end, "bad argument #1 to 'floor' (number expected, got no value)")
  expect_error(function() math.floor(nil) end, "bad argument #1 to 'floor' (number expected, got nil)")
end)

case("floor names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.floor(false) end, "bad argument #1 to 'floor' (number expected, got boolean)")
  expect_error(function() math.floor("1x") end, "bad argument #1 to 'floor' (number expected, got string)")
end)

case("floor converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.floor("-1.5", 3)), 1)
  expect(math.floor("-1.5", 3), -2)
end)

-- manual: 5.6 math.ceil
case("ceil rounds up", function()
  expect_results(math.ceil(2.1), math.ceil(2.5), math.ceil(1e-300))(3, 3, 1)
  expect_results(math.ceil(-2.9), math.ceil(-0.9))(-2, 0)
end)

case("ceil keeps whole numbers", function()
  expect_results(math.ceil(3), math.ceil(-3), math.ceil(0))(3, -3, 0)
end)

case("ceil is exact next to a whole number", function()
  expect_results(math.ceil(1 + 2 ^ -52), math.ceil(-1 + 2 ^ -53))(2, 0)
end)

case("ceil is not limited to machine integers", function()
  expect_results(math.ceil(2 ^ 31 - 0.5), math.ceil(-2 ^ 32 - 0.5), math.ceil(2 ^ 52 - 0.5))(2 ^ 31, -2 ^ 32, 2 ^ 52)
  expect_results(math.ceil(2 ^ 53 - 1), math.ceil(1e300), math.ceil(-1e300))(2 ^ 53 - 1, 1e300, -1e300)
end)

case("ceil keeps infinities and NaN", { level = "platform" }, function()
  expect_results(math.ceil(huge), math.ceil(-huge), math.ceil(nan()))(huge, -huge, nan())
end)

case("ceil of a small negative number is negative zero", { level = "platform" }, function()
  expect_results(1 / math.ceil(-0.5), 1 / math.ceil(0))(-huge, huge)
end)

case("ceil names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.ceil() end, "bad argument #1 to 'ceil' (number expected, got no value)")
  expect_error(function() math.ceil(nil) end, "bad argument #1 to 'ceil' (number expected, got nil)")
end)

case("ceil names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.ceil(false) end, "bad argument #1 to 'ceil' (number expected, got boolean)")
  expect_error(function() math.ceil("1x") end, "bad argument #1 to 'ceil' (number expected, got string)")
end)

case("ceil converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.ceil("1.5", 3)), 1)
  expect(math.ceil("1.5", 3), 2)
end)

-- manual: 5.6 math.abs
case("abs drops the sign", function()
  expect_results(math.abs(-3), math.abs(3), math.abs(-0.25), math.abs(0))(3, 3, 0.25, 0)
end)

case("abs is not limited to machine integers", function()
  expect_results(math.abs(-2 ^ 31), math.abs(-2 ^ 63), math.abs(-5e-324), math.abs(-huge))(2 ^ 31, 2 ^ 63, 5e-324, huge)
end)

case("abs of either zero is positive, and of NaN is NaN", { level = "platform" }, function()
  expect_results(1 / math.abs(negative_zero()), 1 / math.abs(0), math.abs(nan()))(huge, huge, nan())
end)

case("abs names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.abs() end, "bad argument #1 to 'abs' (number expected, got no value)")
  expect_error(function() math.abs(nil) end, "bad argument #1 to 'abs' (number expected, got nil)")
end)

case("abs names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.abs(false) end, "bad argument #1 to 'abs' (number expected, got boolean)")
  expect_error(function() math.abs("1x") end, "bad argument #1 to 'abs' (number expected, got string)")
end)

case("abs converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.abs("-1.5", 3)), 1)
  expect(math.abs("-1.5", 3), 1.5)
end)

-- manual: 5.6 math.fmod
case("the remainder has the sign of the dividend", function()
  expect_results(math.fmod(7, 3), math.fmod(-7, 3), math.fmod(7, -3), math.fmod(-7, -3))(1, -1, 1, -1)
end)

case("the quotient is cut, not rounded", function()
  expect_results(math.fmod(8, 3), math.fmod(2, 3), math.fmod(-2, 3), math.fmod(6, 3))(2, 2, -2, 0)
end)

case("fmod takes fractions", function()
  expect_results(math.fmod(5.5, 2), math.fmod(5, 0.75), math.fmod(-0.75, 0.5))(1.5, 0.5, -0.25)
end)

case("fmod is exact for a large quotient", function()
  expect_results(math.fmod(2 ^ 100, 3), math.fmod(1e22, 7), math.fmod(1, 0.1))(1, 4, 0.09999999999999995)
  expect_results(math.fmod(-2 ^ 31, -1), math.fmod(2 ^ 53, 2 ^ 32 + 1))(0, 4292870145)
end)

case("a zero divisor or an infinite dividend gives NaN", { level = "platform" }, function()
  expect_results(math.fmod(1, 0), math.fmod(0, 0), math.fmod(huge, 2), math.fmod(1, nan()))(nan(), nan(), nan(), nan())
end)

case("an infinite divisor gives the dividend", { level = "platform" }, function()
  expect_results(math.fmod(5, huge), math.fmod(-5, huge), math.fmod(5, -huge))(5, -5, 5)
end)

case("a zero remainder keeps the sign of the dividend", { level = "platform" }, function()
  expect_results(1 / math.fmod(-6, 3), 1 / math.fmod(6, -3))(-huge, huge)
end)

case("fmod converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.fmod("7", "2", 3)), 1)
  expect_near(math.fmod("7", "2", 3), 1)
end)

case("fmod names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.fmod(1) end, "bad argument #2 to 'fmod' (number expected, got no value)")
  expect_error(function() math.fmod(1, nil) end, "bad argument #2 to 'fmod' (number expected, got nil)")
  expect_error(function() math.fmod(nil, 1) end, "bad argument #1 to 'fmod' (number expected, got nil)")
end)

case("fmod names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.fmod("1x", 1) end, "bad argument #1 to 'fmod' (number expected, got string)")
  expect_error(function() math.fmod(1, {}) end, "bad argument #2 to 'fmod' (number expected, got table)")
  expect_error(function() math.fmod(1, false) end, "bad argument #2 to 'fmod' (number expected, got boolean)")
end)

-- manual: 5.6 math.mod
case("mod is the same function as fmod", { level = "reference" }, function()
  expect(math.mod, math.fmod)
  expect_results(math.mod(-7, 3))(-1)
end)

-- manual: 5.6 math.modf
case("modf gives the integral part and then the fraction", function()
  expect_results(math.modf(3.75))(3, 0.75)
  expect_results(math.modf(0.5))(0, 0.5)
end)

case("both parts of a negative number are negative", function()
  expect_results(math.modf(-3.75))(-3, -0.75)
  expect_results(math.modf(-0.25))(0, -0.25)
end)

case("a whole number has the fraction zero", function()
  expect_results(math.modf(5))(5, 0)
  expect_results(math.modf(0))(0, 0)
end)

case("modf is not limited to machine integers", function()
  expect_results(math.modf(2 ^ 40 + 0.5))(2 ^ 40, 0.5)
  expect_results(math.modf(-1e300))(-1e300, 0)
end)

case("infinity has the fraction zero, and NaN has no parts", { level = "platform" }, function()
  expect_results(math.modf(huge))(huge, 0)
  expect_results(math.modf(-huge))(-huge, 0)
  expect_results(math.modf(nan()))(nan(), nan())
end)

case("a zero part keeps the sign of the number", { level = "platform" }, function()
  expect(1 / math.modf(-0.5), -huge)
  for _, number in ipairs({ -3, -huge, negative_zero() }) do
    expect(1 / select(2, math.modf(number)), -huge)
  end
  expect(1 / select(2, math.modf(3)), huge)
end)

case("modf converts a string and ignores extra arguments", { level = "reference" }, function()
  expect_results(math.modf("2.5", 7))(2, 0.5)
end)

case("modf names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.modf() end, "bad argument #1 to 'modf' (number expected, got no value)")
  expect_error(function() math.modf(nil) end, "bad argument #1 to 'modf' (number expected, got nil)")
end)

case("modf names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.modf(false) end, "bad argument #1 to 'modf' (number expected, got boolean)")
  expect_error(function() math.modf("1x") end, "bad argument #1 to 'modf' (number expected, got string)")
end)

-- manual: 5.6 math.frexp
case("frexp gives the mantissa and then the exponent", function()
  expect_results(math.frexp(12))(0.75, 4)
  expect_results(math.frexp(0.1))(0.8, -3)
end)

case("the mantissa carries the sign", function()
  expect_results(math.frexp(-12))(-0.75, 4)
  expect_results(math.frexp(-1))(-0.5, 1)
end)

case("frexp of zero is two zeros", function()
  expect_results(math.frexp(0))(0, 0)
end)

case("every power of two has the mantissa one half", function()
  local power = 5e-324
  for exponent = -1073, 1024 do
    expect_results(math.frexp(power))(0.5, exponent)
    power = power * 2
  end
end)

case("the number just below a power of two keeps the lower exponent", function()
  local mantissa = 1 - 2 ^ -53
  for exponent = -1020, 1020, 17 do
    expect_results(math.frexp(mantissa * 2 ^ exponent))(mantissa, exponent)
  end
  expect_results(math.frexp(1.7976931348623157e308))(mantissa, 1024)
end)

case("frexp normalises a subnormal number", function()
  expect_results(math.frexp(3 * 5e-324))(0.75, -1072)
end)

case("frexp keeps infinities, NaN and negative zero", { level = "platform" }, function()
  expect_results(math.frexp(huge))(huge, 0)
  expect_results(math.frexp(-huge))(-huge, 0)
  expect_results(math.frexp(nan()))(nan(), 0)
  expect(1 / math.frexp(negative_zero()), -huge)
end)

case("frexp converts a string and ignores extra arguments", { level = "reference" }, function()
  expect_results(math.frexp("8", 7))(0.5, 4)
end)

case("frexp names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.frexp() end, "bad argument #1 to 'frexp' (number expected, got no value)")
  expect_error(function() math.frexp(nil) end, "bad argument #1 to 'frexp' (number expected, got nil)")
end)

case("frexp names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.frexp(false) end, "bad argument #1 to 'frexp' (number expected, got boolean)")
  expect_error(function() math.frexp("1x") end, "bad argument #1 to 'frexp' (number expected, got string)")
end)

-- manual: 5.6 math.ldexp
case("ldexp scales by a power of two", function()
  expect_results(math.ldexp(0.75, 4), math.ldexp(-3, -1), math.ldexp(5, 0), math.ldexp(0, 9))(12, -1.5, 5, 0)
end)

case("the power of two may itself be out of range", function()
  expect_results(math.ldexp(0.5, 1024))(2 ^ 1023)
  expect_results(math.ldexp(5e-324, 2097))(2 ^ 1023)
  expect_results(math.ldexp(2 ^ 1023, -2097))(5e-324)
  expect_results(math.ldexp(0, 5000))(0)
end)

case("ldexp overflows to infinity and underflows to zero", { level = "platform" }, function()
  expect_results(math.ldexp(1, 1024), math.ldexp(-1, 2 ^ 31 - 1), math.ldexp(1, -1076), math.ldexp(1, -2 ^ 31))(
    huge, -huge, 0, 0
  )
  expect(1 / math.ldexp(-1, -5000), -huge)
end)

case("a subnormal result is rounded once, to even", { level = "platform" }, function()
  expect_results(math.ldexp(1, -1075), math.ldexp(1.5, -1075), math.ldexp(3, -1075), math.ldexp(5, -1075))(
    0, 5e-324, 1e-323, 1e-323
  )
  expect_results(math.ldexp(1 + 2 ^ -52, -1075))(5e-324)
  expect_results(math.ldexp(1.5 - 2 ^ -52, -1074))(5e-324)
end)

case("ldexp keeps infinities and NaN", { level = "platform" }, function()
  expect_results(math.ldexp(huge, -5000), math.ldexp(nan(), 1))(huge, nan())
end)

case("the exponent is cut and wraps at 32 bits", { level = "platform" }, function()
  expect_results(math.ldexp(1, 2.9), math.ldexp(1, -1.9), math.ldexp(1, 2 ^ 32 + 3), math.ldexp(1, 2 ^ 31))(
    4, 0.5, 8, 0
  )
end)

case("ldexp undoes frexp", function()
  for _, number in ipairs({ 0.1, -123456.789, 1e300, 1e-310, math.pi }) do
    expect_results(math.ldexp(math.frexp(number)))(number)
  end
end)

case("ldexp converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.ldexp("7", "2", 3)), 1)
  expect_near(math.ldexp("7", "2", 3), 28)
end)

case("ldexp names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.ldexp(1) end, "bad argument #2 to 'ldexp' (number expected, got no value)")
  expect_error(function() math.ldexp(1, nil) end, "bad argument #2 to 'ldexp' (number expected, got nil)")
  expect_error(function() math.ldexp(nil, 1) end, "bad argument #1 to 'ldexp' (number expected, got nil)")
end)

case("ldexp names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.ldexp("1x", 1) end, "bad argument #1 to 'ldexp' (number expected, got string)")
  expect_error(function() math.ldexp(1, {}) end, "bad argument #2 to 'ldexp' (number expected, got table)")
  expect_error(function() math.ldexp(1, false) end, "bad argument #2 to 'ldexp' (number expected, got boolean)")
end)
