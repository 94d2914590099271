-- Circular functions and angles.

-- moonproof helpers: count_values, nan, negative_zero

local huge = math.huge

-- manual: 5.6 math.sin
case("sin is the sine of radians", function()
  expect_near(math.sin(0.5), 0.479425538604203)
  expect_near(math.sin(-1), -0.8414709848078965)
  expect_near(math.sin(2), 0.9092974268256817)
  expect_near(math.sin(4), -0.7568024953079282)
  expect_near(math.sin(100), -0.5063656411097588)
end)

case("sin is exact at zero and a right angle", function()
  expect_results(math.sin(0), math.sin(math.pi / 2))(0, 1)
end)

case("sin reduces a large angle exactly", { level = "platform" }, function()
  expect_near(math.sin(math.pi), 1.2246467991473532e-16)
  expect_near(math.sin(1e22), -0.8522008497671888)
end)

case("sin keeps zeros with their sign, and tiny numbers", { level = "platform" }, function()
  expect_results(1 / math.sin(0), 1 / math.sin(negative_zero()), math.sin(1e-300))(huge, -huge, 1e-300)
end)

case("sin is NaN for what is not finite", { level = "platform" }, function()
  expect_results(math.sin(huge))(nan())
  expect_results(math.sin(-huge))(nan())
  expect_results(math.sin(nan()))(nan())
end)

case("sin names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.sin() end, "bad argument #1 to 'sin' (number expected, got no value)")
  expect_error(function() math.sin(nil) end, "bad argument #1 to 'sin' (number expected, got nil)")
end)

case("sin names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.sin(false) end, "bad argument #1 to 'sin' (number expected, got boolean)")
  expect_error(function() math.sin("1x") end, "bad argument #1 to 'sin' (number expected, got string)")
end)

case("sin converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.sin("0.5", 3)), 1)
  expect_near(math.sin("0.5", 3), 0.479425538604203)
end)

-- manual: 5.6 math.cos
case("cos is the cosine of radians", function()
  expect_near(math.cos(0.5), 0.8775825618903728)
  expect_near(math.cos(-1), 0.5403023058681398)
  expect_near(math.cos(2), -0.4161468365471424)
  expect_near(math.cos(4), -0.6536436208636119)
  expect_near(math.cos(100), 0.8623188722876839)
end)

case("cos is exact at zero and a half turn", function()
  expect_results(math.cos(0), math.cos(math.pi))(1, -1)
end)

case("cos reduces a large angle exactly", { level = "platform" }, function()
  expect_near(math.cos(math.pi / 2), 6.123233995736766e-17)
  expect_near(math.cos(1e22), 0.523214785395139)
end)

case("cos is NaN for what is not finite", { level = "platform" }, function()
  expect_results(math.cos(huge))(nan())
  expect_results(math.cos(-huge))(nan())
  expect_results(math.cos(nan()))(nan())
end)

case("cos names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.cos() end, "bad argument #1 to 'cos' (number expected, got no value)")
  expect_error(function() math.cos(nil) end, "bad argument #1 to 'cos' (number expected, got nil)")
end)

case("cos names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.cos(false) end, "bad argument #1 to 'cos' (number expected, got boolean)")
  expect_error(function() math.cos("1x") end, "bad argument #1 to 'cos' (number expected, got string)")
end)

case("cos converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.cos("0.5", 3)), 1)
  expect_near(math.cos("0.5", 3), 0.8775825618903728)
end)

-- manual: 5.6 math.tan
case("tan is the tangent of radians", function()
  expect_near(math.tan(0.5), 0.5463024898437905)
  expect_near(math.tan(-1), -1.5574077246549023)
  expect_near(math.tan(2), -2.185039863261519)
  expect_near(math.tan(4), 1.1578212823495775)
  expect_near(math.tan(100), -0.5872139151569291)
end)

case("tan is finite at the nearest number to a right angle", { level = "platform" }, function()
  expect_near(math.tan(math.pi / 2), 1.633123935319537e16)
end)

case("tan keeps zeros with their sign, and tiny numbers", { level = "platform" }, function()
  expect_results(1 / math.tan(0), 1 / math.tan(negative_zero()), math.tan(1e-300))(huge, -huge, 1e-300)
end)

case("tan is NaN for what is not finite", { level = "platform" }, function()
  expect_results(math.tan(huge))(nan())
  expect_results(math.tan(-huge))(nan())
  expect_results(math.tan(nan()))(nan())
end)

case("tan names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.tan() end, "bad argument #1 to 'tan' (number expected, got no value)")
  expect_error(function() math.tan(nil) end, "bad argument #1 to 'tan' (number expected, got nil)")
end)

case("tan names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.tan(false) end, "bad argument #1 to 'tan' (number expected, got boolean)")
  expect_error(function() math.tan("1x") end, "bad argument #1 to 'tan' (number expected, got string)")
end)

case("tan converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.tan("0.5", 3)), 1)
  expect_near(math.tan("0.5", 3), 0.5463024898437905)
end)

-- manual: 5.6 math.asin
case("asin is the arc sine in radians", function()
  expect_near(math.asin(0.5), 0.5235987755982989)
  expect_near(math.asin(-0.25), -0.25268025514207865)
  expect_near(math.asin(0.99), 1.4292568534704693)
end)

case("asin reaches a right angle at the ends of its domain", function()
  expect_near(math.asin(1), math.pi / 2)
  expect_near(math.asin(-1), -math.pi / 2)
end)

case("asin keeps zeros with their sign, and tiny numbers", { level = "platform" }, function()
  expect_results(1 / math.asin(0), 1 / math.asin(negative_zero()), math.asin(1e-300))(huge, -huge, 1e-300)
end)

case("asin is NaN outside its domain", { level = "platform" }, function()
  expect_results(math.asin(1 + 2 ^ -52))(nan())
  expect_results(math.asin(-1 - 2 ^ -52))(nan())
  expect_results(math.asin(nan()))(nan())
end)

case("asin names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.asin() end, "bad argument #1 to 'asin' (number expected, got no value)")
  expect_error(function() math.asin(nil) end, "bad argument #1 to 'asin' (number expected, got nil)")
end)

case("asin names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.asin(false) end, "bad argument #1 to 'asin' (number expected, got boolean)")
  expect_error(function() math.asin("1x") end, "bad argument #1 to 'asin' (number expected, got string)")
end)

case("asin converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.asin("0.5", 3)), 1)
  expect_near(math.asin("0.5", 3), 0.5235987755982989)
end)

-- manual: 5.6 math.acos
case("acos is the arc cosine in radians", function()
  expect_near(math.acos(0.5), 1.0471975511965979)
  expect_near(math.acos(-0.25), 1.8234765819369754)
  expect_near(math.acos(0.99), 0.1415394733244273)
  expect_near(math.acos(0), 1.5707963267948966)
end)

case("acos spans zero to a half turn", function()
  expect_results(math.acos(1))(0)
  expect_near(math.acos(-1), math.pi)
end)

case("acos is NaN outside its domain", { level = "platform" }, function()
  expect_results(math.acos(1 + 2 ^ -52))(nan())
  expect_results(math.acos(-1 - 2 ^ -52))(nan())
  expect_results(math.acos(nan()))(nan())
end)

case("acos names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.acos() end, "bad argument #1 to 'acos' (number expected, got no value)")
  expect_error(function() math.acos(nil) end, "bad argument #1 to 'acos' (number expected, got nil)")
end)

case("acos names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.acos(false) end, "bad argument #1 to 'acos' (number expected, got boolean)")
  expect_error(function() math.acos("1x") end, "bad argument #1 to 'acos' (number expected, got string)")
end)

case("acos converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.acos("0.5", 3)), 1)
  expect_near(math.acos("0.5", 3), 1.0471975511965979)
end)

-- manual: 5.6 math.atan
case("atan is the arc tangent in radians", function()
  expect_near(math.atan(0.5), 0.4636476090008061)
  expect_near(math.atan(-1), -0.7853981633974483)
  expect_near(math.atan(30), 1.5374753309166493)
end)

case("atan of infinity is a right angle", function()
  expect_near(math.atan(huge), math.pi / 2)
  expect_near(math.atan(-huge), -math.pi / 2)
end)

case("atan has no second argument", { level = "reference" }, function()
  expect_near(math.atan(1, -1), math.pi / 4)
end)

case("atan keeps zeros with their sign, and tiny numbers", { level = "platform" }, function()
  expect_results(1 / math.atan(0), 1 / math.atan(negative_zero()), math.atan(1e-300))(huge, -huge, 1e-300)
end)

case("atan names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.atan() end, "bad argument #1 to 'atan' (number expected, got no value)")
  expect_error(function() math.atan(nil) end, "bad argument #1 to 'atan' (number expected, got nil)")
end)

case("atan names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.atan(false) end, "bad argument #1 to 'atan' (number expected, got boolean)")
  expect_error(function() math.atan("1x") end, "bad argument #1 to 'atan' (number expected, got string)")
end)

case("atan converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.atan("0.5", 3)), 1)
  expect_near(math.atan("0.5", 3), 0.4636476090008061)
end)

-- manual: 5.6 math.atan2
case("atan2 takes y first and finds the quadrant", function()
  expect_near(math.atan2(1, 2), 0.4636476090008061)
  expect_near(math.atan2(1, -2), 2.677945044588987)
  expect_near(math.atan2(-1, -2), -2.677945044588987)
  expect_near(math.atan2(-1, 2), -0.4636476090008061)
end)

case("atan2 handles the axes", function()
  expect_near(math.atan2(3, 0), math.pi / 2)
  expect_near(math.atan2(-3, 0), -math.pi / 2)
  expect_near(math.atan2(0, -3), math.pi)
  expect_results(math.atan2(0, 3))(0)
end)

case("atan2 uses the signs of zeros", { level = "platform" }, function()
  expect_results(math.atan2(0, 0))(0)
  expect(1 / math.atan2(negative_zero(), 1), -huge)
  expect_near(math.atan2(0, negative_zero()), math.pi)
  expect_near(math.atan2(negative_zero(), -1), -math.pi)
end)

case("atan2 handles infinities and NaN", { level = "platform" }, function()
  expect_near(math.atan2(huge, huge), math.pi / 4)
  expect_near(math.atan2(-huge, -huge), -3 * math.pi / 4)
  expect_results(math.atan2(1, huge), math.atan2(nan(), 1), math.atan2(1, nan()))(0, nan(), nan())
end)

case("atan2 converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.atan2("7", "2", 3)), 1)
  expect_near(math.atan2("7", "2", 3), 1.2924966677897853)
end)

case("atan2 names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.atan2(1) end, "bad argument #2 to 'atan2' (number expected, got no value)")
  expect_error(function() math.atan2(1, nil) end, "bad argument #2 to 'atan2' (number expected, got nil)")
  expect_error(function() math.atan2(nil, 1) end, "bad argument #1 to 'atan2' (number expected, got nil)")
end)

case("atan2 names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.atan2("1x", 1) end, "bad argument #1 to 'atan2' (number expected, got string)")
  expect_error(function() math.atan2(1, {}) end, "bad argument #2 to 'atan2' (number expected, got table)")
  expect_error(function() math.atan2(1, false) end, "bad argument #2 to 'atan2' (number expected, got boolean)")
end)

-- manual: 5.6 math.deg
case("deg turns radians into degrees", function()
  expect_near(math.deg(math.pi), 180)
  expect_near(math.deg(-1), -57.29577951308232)
  expect_results(math.deg(0))(0)
end)

case("deg does not wrap", function()
  expect_near(math.deg(5 * math.pi), 900)
  expect_results(math.deg(huge))(huge)
end)

case("deg divides by the radians in a degree", { level = "reference" }, function()
  for step = 1, 200 do
    expect(math.deg(step / 7), step / 7 / (math.pi / 180), "step " .. step)
  end
end)

case("deg names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.deg() end, "bad argument #1 to 'deg' (number expected, got no value)")
  expect_error(function() math.deg(nil) end, "bad argument #1 to 'deg' (number expected, got nil)")
end)

case("deg names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.deg(false) end, "bad argument #1 to 'deg' (number expected, got boolean)")
  expect_error(function() math.deg("1x") end, "bad argument #1 to 'deg' (number expected, got string)")
end)

case("deg converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.deg("2", 3)), 1)
  expect_near(math.deg("2", 3), 114.59155902616465)
end)

-- manual: 5.6 math.rad
case("rad turns degrees into radians", function()
  expect_near(math.rad(180), math.pi)
  expect_near(math.rad(-0.5), -0.008726646259971648)
  expect_results(math.rad(0))(0)
end)

case("rad does not wrap or overflow", function()
  expect_near(math.rad(900), 5 * math.pi)
  expect_near(math.rad(1e308), 1.7453292519943295e306)
end)

case("rad multiplies by the radians in a degree", { level = "reference" }, function()
  for degrees = 1, 360 do
    expect(math.rad(degrees), degrees * (math.pi / 180), degrees .. " degrees")
  end
end)

case("rad names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.rad() end, "bad argument #1 to 'rad' (number expected, got no value)")
  expect_error(function() math.rad(nil) end, "bad argument #1 to 'rad' (number expected, got nil)")
end)

case("rad names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.rad(false) end, "bad argument #1 to 'rad' (number expected, got boolean)")
  expect_error(function() math.rad("1x") end, "bad argument #1 to 'rad' (number expected, got string)")
end)

case("rad converts strings, ignores extra arguments and has one result", { level = "reference" }, function()
  expect(count_values(math.rad("2", 3)), 1)
  expect_near(math.rad("2", 3), 0.03490658503988659)
end)
