-- Powers, roots, logarithms and hyperbolic functions.

-- moonproof helpers: count_values, nan, negative_zero

local huge = math.huge

-- manual: 5.6 math.exp
case("exp is e to the power", function()
  expect_near(math.exp(1), 2.718281828459045)
  expect_near(math.exp(-1), 0.36787944117144233)
  expect_near(math.exp(0.5), 1.6487212707001282)
  expect_near(math.exp(10), 22026.465794806718)
  expect_near(math.exp(700), 1.0142320547350045e+304)
end)

case("exp of zero is one", function()
  expect_results(math.exp(0))(1)
end)

case("exp overflows to infinity and underflows to zero", { level = "platform" }, function()
  expect_results(math.exp(710), math.exp(huge), math.exp(-750), math.exp(-huge), math.exp(nan()))(
    huge, huge, 0, 0, nan()
  )
end)

case("exp names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.exp() end, "bad argument #1 to 'exp' (number expected, got no value)")
  expect_error(function() math.exp(nil) end, "bad argument #1 to 'exp' (number expected, got nil)")
end)

case("exp names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.exp(false) end, "bad argument #1 to 'exp' (number expected, got boolean)")
  expect_error(function() math.exp("1x") end, "bad argument #1 to 'exp' (number expected, got string)")
end)

case("exp converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.exp("1", 3)), 1)
  expect_near(math.exp("1", 3), 2.718281828459045)
end)

-- manual: 5.6 math.log
case("log is the natural logarithm", function()
  expect_near(math.log(2), 0.6931471805599453)
  expect_near(math.log(10), 2.302585092994046)
  expect_near(math.log(0.5), -0.6931471805599453)
  expect_near(math.log(1e300), 690.7755278982137)
  expect_near(math.log(5e-324), -744.4400719213812)
end)

case("log of one is zero", function()
  expect_results(math.log(1))(0)
end)

case("log has no base argument", { level = "reference" }, function()
  expect_near(math.log(8, 2), 2.0794415416798357)
  expect_near(math.log(100, 10), 4.605170185988092)
end)

case("log is infinite at zero and infinity", { level = "platform" }, function()
  expect_results(math.log(0), math.log(negative_zero()), math.log(huge))(-huge, -huge, huge)
end)

case("log is NaN below zero", { level = "platform" }, function()
  expect_results(math.log(-1))(nan())
  expect_results(math.log(-huge))(nan())
  expect_results(math.log(nan()))(nan())
end)

case("log names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.log() end, "bad argument #1 to 'log' (number expected, got no value)")
  expect_error(function() math.log(nil) end, "bad argument #1 to 'log' (number expected, got nil)")
end)

case("log names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.log(false) end, "bad argument #1 to 'log' (number expected, got boolean)")
  expect_error(function() math.log("1x") end, "bad argument #1 to 'log' (number expected, got string)")
end)

case("log converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.log("2", 3)), 1)
  expect_near(math.log("2", 3), 0.6931471805599453)
end)

-- manual: 5.6 math.log10
case("log10 is the base-10 logarithm", function()
  expect_near(math.log10(2), 0.3010299956639812)
  expect_near(math.log10(0.5), -0.3010299956639812)
  expect_near(math.log10(12345), 4.091491094267951)
end)

case("log10 of a power of ten is exact", { level = "platform" }, function()
  for exponent = -22, 22 do
    expect(math.log10(tonumber("1e" .. exponent)), exponent)
  end
end)

case("log10 is infinite at zero and infinity", { level = "platform" }, function()
  expect_results(math.log10(0), math.log10(huge))(-huge, huge)
end)

case("log10 is NaN below zero", { level = "platform" }, function()
  expect_results(math.log10(-1))(nan())
  expect_results(math.log10(-huge))(nan())
  expect_results(math.log10(nan()))(nan())
end)

case("log10 names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.log10() end, "bad argument #1 to 'log10' (number expected, got no value)")
  expect_error(function() math.log10(nil) end, "bad argument #1 to 'log10' (number expected, got nil)")
end)

case("log10 names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.log10(false) end, "bad argument #1 to 'log10' (number expected, got boolean)")
  expect_error(function() math.log10("1x") end, "bad argument #1 to 'log10' (number expected, got string)")
end)

case("log10 converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.log10("2", 3)), 1)
  expect_near(math.log10("2", 3), 0.3010299956639812)
end)

-- manual: 5.6 math.sqrt
case("sqrt is the square root", function()
  expect_near(math.sqrt(2), 1.4142135623730951)
  expect_near(math.sqrt(0.1), 0.31622776601683794)
  expect_near(math.sqrt(1e300), 1e+150)
end)

case("sqrt of a square is exact", function()
  for root = 0, 100 do
    expect(math.sqrt(root * root / 16), root / 4)
  end
end)

case("sqrt keeps negative zero and infinity", { level = "platform" }, function()
  expect_results(1 / math.sqrt(negative_zero()), math.sqrt(huge))(-huge, huge)
end)

case("sqrt is NaN below zero", { level = "platform" }, function()
  expect_results(math.sqrt(-1e-300))(nan())
  expect_results(math.sqrt(-huge))(nan())
  expect_results(math.sqrt(nan()))(nan())
end)

case("sqrt names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.sqrt() end, "bad argument #1 to 'sqrt' (number expected, got no value)")
  expect_error(function() math.sqrt(nil) end, "bad argument #1 to 'sqrt' (number expected, got nil)")
end)

case("sqrt names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.sqrt(false) end, "bad argument #1 to 'sqrt' (number expected, got boolean)")
  expect_error(function() math.sqrt("1x") end, "bad argument #1 to 'sqrt' (number expected, got string)")
end)

case("sqrt converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.sqrt("2", 3)), 1)
  expect_near(math.sqrt("2", 3), 1.4142135623730951)
end)

-- manual: 5.6 math.sinh
case("sinh is the hyperbolic sine", function()
  expect_near(math.sinh(1), 1.1752011936438014)
  expect_near(math.sinh(-0.5), -0.5210953054937474)
  expect_near(math.sinh(20), 242582597.70489514)
  expect_near(math.sinh(1e-10), 1e-10)
end)

case("sinh overflows later than exp", { level = "platform" }, function()
  expect_near(math.sinh(710), 1.1169973830808557e308)
  expect_results(math.sinh(711), math.sinh(-711), math.sinh(nan()))(huge, -huge, nan())
end)

case("sinh keeps zeros with their sign, and tiny numbers", { level = "platform" }, function()
  expect_results(1 / math.sinh(0), 1 / math.sinh(negative_zero()), math.sinh(1e-300))(huge, -huge, 1e-300)
end)

case("sinh names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.sinh() end, "bad argument #1 to 'sinh' (number expected, got no value)")
  expect_error(function() math.sinh(nil) end, "bad argument #1 to 'sinh' (number expected, got nil)")
end)

case("sinh names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.sinh(false) end, "bad argument #1 to 'sinh' (number expected, got boolean)")
  expect_error(function() math.sinh("1x") end, "bad argument #1 to 'sinh' (number expected, got string)")
end)

case("sinh converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.sinh("1", 3)), 1)
  expect_near(math.sinh("1", 3), 1.1752011936438014)
end)

-- manual: 5.6 math.cosh
case("cosh is the hyperbolic cosine", function()
  expect_near(math.cosh(1), 1.5430806348152437)
  expect_near(math.cosh(-0.5), 1.1276259652063807)
  expect_near(math.cosh(20), 242582597.70489514)
end)

case("cosh of zero is one", function()
  expect_results(math.cosh(0))(1)
end)

case("cosh overflows later than exp", { level = "platform" }, function()
  expect_near(math.cosh(710), 1.1169973830808557e308)
  expect_results(math.cosh(711), math.cosh(-711), math.cosh(nan()))(huge, huge, nan())
end)

case("cosh names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.cosh() end, "bad argument #1 to 'cosh' (number expected, got no value)")
  expect_error(function() math.cosh(nil) end, "bad argument #1 to 'cosh' (number expected, got nil)")
end)

case("cosh names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.cosh(false) end, "bad argument #1 to 'cosh' (number expected, got boolean)")
  expect_error(function() math.cosh("1x") end, "bad argument #1 to 'cosh' (number expected, got string)")
end)

case("cosh converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.cosh("1", 3)), 1)
  expect_near(math.cosh("1", 3), 1.5430806348152437)
end)

-- manual: 5.6 math.tanh
case("tanh is the hyperbolic tangent", function()
  expect_near(math.tanh(1), 0.7615941559557649)
  expect_near(math.tanh(-0.5), -0.46211715726000974)
  expect_near(math.tanh(5), 0.9999092042625951)
  expect_near(math.tanh(1e-10), 1e-10)
end)

case("tanh levels off at one", function()
  expect_results(math.tanh(1000), math.tanh(-1000), math.tanh(huge))(1, -1, 1)
end)

case("tanh keeps zeros with their sign, and tiny numbers", { level = "platform" }, function()
  expect_results(1 / math.tanh(0), 1 / math.tanh(negative_zero()), math.tanh(1e-300))(huge, -huge, 1e-300)
end)

case("tanh names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.tanh() end, "bad argument #1 to 'tanh' (number expected, got no value)")
  expect_error(function() math.tanh(nil) end, "bad argument #1 to 'tanh' (number expected, got nil)")
end)

case("tanh names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.tanh(false) end, "bad argument #1 to 'tanh' (number expected, got boolean)")
  expect_error(function() math.tanh("1x") end, "bad argument #1 to 'tanh' (number expected, got string)")
end)

case("tanh converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.tanh("1", 3)), 1)
  expect_near(math.tanh("1", 3), 0.7615941559557649)
end)

-- manual: 5.6 math.pow
case("pow raises its first argument to its second", function()
  expect_results(math.pow(2, 10))(1024)
  expect_results(math.pow(10, 2))(100)
  expect_results(math.pow(2, -2))(0.25)
end)

case("pow takes fractional arguments", function()
  expect_results(math.pow(9, 0.5))(3)
  expect_results(math.pow(1.5, 2))(2.25)
  expect_near(math.pow(2, 1.5), 2.8284271247461903)
end)

case("a negative base takes whole exponents", function()
  expect_results(math.pow(-2, 3), math.pow(-2, 4), math.pow(-2, -1))(-8, 16, -0.5)
end)

case("a negative base with a fractional exponent is NaN", { level = "platform" }, function()
  expect_results(math.pow(-8, 1 / 3))(nan())
end)

case("anything to the power zero is one", { level = "platform" }, function()
  expect_results(math.pow(0, 0), math.pow(-3, 0), math.pow(huge, 0), math.pow(nan(), 0))(1, 1, 1, 1)
end)

case("one to any power is one", { level = "platform" }, function()
  expect_results(math.pow(1, nan()), math.pow(1, huge), math.pow(1, -huge), math.pow(-1, huge), math.pow(-1, -huge))(
    1, 1, 1, 1, 1
  )
  expect_results(math.pow(-1, nan()))(nan())
end)

case("zero to a negative power is infinite", { level = "platform" }, function()
  expect_results(math.pow(0, -1), math.pow(negative_zero(), -1), math.pow(negative_zero(), -2))(huge, -huge, huge)
end)

case("pow handles infinities", { level = "platform" }, function()
  expect_results(math.pow(2, huge), math.pow(0.5, huge), math.pow(2, -huge), math.pow(huge, -1))(huge, 0, 0, 0)
  expect_results(math.pow(-huge, 3), math.pow(-huge, 0.5))(-huge, huge)
end)

case("every power of two is exact", { level = "platform" }, function()
  local power = 5e-324
  for exponent = -1074, 1024 do
    expect(math.pow(2, exponent), power, "exponent " .. exponent)
    power = power * 2
  end
end)

case("small powers of ten are correctly rounded", { level = "platform" }, function()
  for exponent = -22, 22 do
    expect(math.pow(10, exponent), tonumber("1e" .. exponent), "exponent " .. exponent)
  end
end)

case("pow agrees with the operator", function()
  for base = 1, 12 do
    for exponent = -3, 3, 0.75 do
      expect(math.pow(base / 5, exponent), (base / 5) ^ exponent)
    end
  end
end)

case("pow does not use __pow", { level = "reference" }, function()
  local object = setmetatable({}, { __pow = function() return 1 end })
  expect_error(function() math.pow(object, 2) end, "bad argument #1 to 'pow' (number expected, got table)")
end)

case("pow converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.pow("7", "2", 3)), 1)
  expect_near(math.pow("7", "2", 3), 49)
end)

case("pow names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.pow(1) end, "bad argument #2 to 'pow' (number expected, got no value)")
  expect_error(function() math.pow(1, nil) end, "bad argument #2 to 'pow' (number expected, got nil)")
  expect_error(function() math.pow(nil, 1) end, "bad argument #1 to 'pow' (number expected, got nil)")
end)

case("pow names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.pow("1x", 1) end, "bad argument #1 to 'pow' (number expected, got string)")
  expect_error(function() math.pow(1, {}) end, "bad argument #2 to 'pow' (number expected, got table)")
  expect_error(function() math.pow(1, false) end, "bad argument #2 to 'pow' (number expected, got boolean)")
end)
