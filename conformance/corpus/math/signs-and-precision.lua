-- What every mathematical function does with the sign of zero, with NaN, and with the last bits of its arguments.

local minus_zero, not_a_number = 1 / -math.huge, 0 / 0

local function expect_minus_zero(value, label)
  expect(1 / value, -math.huge, label)
end

-- manual: 5.6
case("an odd function keeps the sign of zero", { level = "reference" }, function()
  for name in ("asin atan ceil deg floor frexp modf rad sin sinh sqrt tan tanh"):gmatch("%a+") do
    expect_minus_zero(math[name](minus_zero), name)
    expect(1 / math[name](0), math.huge, name)
  end
end)

case("a function of two arguments keeps the sign of a first that is zero", { level = "reference" }, function()
  for name in ("atan2 fmod ldexp pow"):gmatch("%w+") do
    expect_minus_zero(math[name](minus_zero, 3), name)
    expect(1 / math[name](0, 3), math.huge, name)
  end
end)

case("a negative result that is too small is minus zero", { level = "reference" }, function()
  expect_minus_zero(math.pow(-1e-200, 3), "pow")
  expect_minus_zero(math.ldexp(-1, -2000), "ldexp")
  expect_minus_zero(math.rad(-5e-324), "rad")
end)

case("min and max keep the sign of a zero in any place", { level = "reference" }, function()
  expect_minus_zero(math.min(minus_zero, 1))
  expect_minus_zero(math.min(1, minus_zero))
  expect_minus_zero(math.max(minus_zero, -1))
  expect_minus_zero(math.max(-1, minus_zero))
end)

case("NaN gives NaN", { level = "reference" }, function()
  local names = "abs acos asin atan ceil cos cosh deg exp floor frexp log log10 modf rad sin sinh sqrt tan tanh"
  for name in names:gmatch("%w+") do expect((math[name](not_a_number)), not_a_number, name) end
  for name in ("atan2 fmod ldexp pow"):gmatch("%w+") do expect(math[name](not_a_number, 2), not_a_number, name) end
  for name in ("atan2 fmod pow"):gmatch("%w+") do expect(math[name](2, not_a_number), not_a_number, name) end
end)

case("min and max pass over a NaN that is not first, on either side of zero", { level = "reference" }, function()
  expect_results(math.max(-2, not_a_number), math.max(2, not_a_number), math.min(-2, not_a_number),
    math.min(2, not_a_number))(-2, 2, -2, 2)
end)

case("arguments and results have the precision of a double", function()
  expect_near(math.cosh(1.1), 1.6685185538222564)
  expect_near(math.exp(1.1), 3.0041660239464334)
  expect_near(math.atan2(1.1, 2.3), 0.44610554894340365)
  expect_near(math.pow(2.3, 1.1), 2.4997732686681893)
  expect_results(math.modf(1.1))(1, 1.1 - 1)
  expect_results(math.min(0.1, 0.3), math.min(0.3, 0.1), math.max(0.1, 0.3), math.max(0.3, 0.1))(0.1, 0.1, 0.3, 0.3)
end)
