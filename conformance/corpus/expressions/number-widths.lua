-- Whole numbers are doubles too, though a port may hold them in machine integers, big integers or boxes.

-- moonproof helpers: identity

-- The number `value` as several operations give it, some of which a port computes in integers and some in floats.
local function spellings(value)
  return { value, value + 0.5 - 0.5, value * 2 / 2, value ^ 1, -(-value), (value .. "") + 0, (value .. ".0") + 0,
    value % 1e15 - (value < 0 and 1e15 or 0) }
end

local WHOLE = { 1, 2, 127, 128, 255, 256, 1000, 65536, -1, -129, -257, 2147483647, 2147483648, -2147483648,
  -2147483649, 4294967296, 1099511627777 }

local function passes(first, last, step)
  local seen = {}
  for value = first, last, step do
    seen[#seen + 1] = value
    if #seen > 8 then break end
  end
  return seen
end

-- manual: 2.5.1
case("a sum or difference of variables crosses 32 bits without wrapping", function()
  local top, bottom, one = identity(2147483647, -2147483648, 1)
  expect_results(top + one, top + top, bottom - one, bottom + bottom, top - bottom, 0 - bottom)(
    2147483648, 4294967294, -2147483649, -4294967296, 4294967295, 2147483648)
end)

case("a product of whole numbers crosses 32 and 64 bits without wrapping", function()
  local root, top, bottom = identity(46341, 2147483647, -2147483648)
  expect_results(root * root, top * 2, bottom * -1, bottom * bottom, bottom * bottom * 4, bottom * bottom * bottom)(
    2147488281, 4294967294, 2147483648, 2 ^ 62, 2 ^ 64, -2 ^ 93)
end)

case("a product of whole numbers is rounded to 53 bits", function()
  local top, factor = identity(2147483647, 94906267)
  expect_results(top * top - 4611686014132420608, factor * factor % 2)(0, 0)
end)

case("a sum of whole numbers is rounded to 53 bits", function()
  local limit = identity(9007199254740992)
  expect_results(limit + 1 - limit, limit + 3 - limit, -limit - 1 + limit)(0, 4, 0)
end)

case("repeated multiplication of whole numbers ends at infinity", function()
  local product = 1
  for factor = 1, 170 do product = product * factor end
  expect_results(product > 7.25e306, product < 7.26e306, product * 171)(true, true, 1 / 0)
end)

case("a linear congruential generator loses the bits that a double loses", function()
  local state = 42
  for _ = 1, 20 do state = (state * 1103515245 + 12345) % 2147483648 end
  expect(state, 1803355392)
end)

case("whole numbers divide to a fraction", function()
  local seven, two = identity(7, 2)
  expect_results(seven / two, -seven / two, two / 8, seven / -1, seven / two * two)(3.5, -3.5, 0.25, -7, 7)
end)

case("a whole variable divided by a whole zero is infinite, and the remainder is NaN", function()
  local five, zero = identity(5, 0)
  expect_results(five / zero, -five / zero, zero / zero, five % zero, -five % zero)(1 / 0, -1 / 0, 0 / 0, 0 / 0, 0 / 0)
end)

case("the least 32-bit or 64-bit integer can be negated and divided by -1", function()
  for _, least in ipairs({ -2147483648, -9223372036854775808 }) do
    expect_results(-least > 0, least / -1 + least, least % -1, least * -1 + least)(true, 0, 0, 0)
  end
end)

case("a whole zero times a negative whole number is minus zero", function()
  local zero, negative = identity(0, -2)
  expect_results(1 / (zero * negative), 1 / (negative * zero), 1 / (zero / negative))(-1 / 0, -1 / 0, -1 / 0)
end)

case("negating a whole zero gives minus zero", function()
  local one = identity(1)
  expect_results(1 / -(one - one), 1 / -#"", 1 / -(one % 1))(-1 / 0, -1 / 0, -1 / 0)
end)

case("minus zero keeps its sign in a local, a field, an item, an upvalue and a call", function()
  local zero = -1 / identity(1 / 0)
  local holder = { zero, field = zero }
  expect_results(1 / holder[1], 1 / holder.field, 1 / identity(zero), 1 / (function() return zero end)())(
    -1 / 0, -1 / 0, -1 / 0, -1 / 0)
end)

case("storing one zero over the other changes the sign", function()
  local zero = identity(0)
  local holder = { zero, field = -zero }
  holder[1], holder.field = -zero, zero
  expect_results(1 / holder[1], 1 / holder.field)(-1 / 0, 1 / 0)
end)

case("a remainder is floored for every pair of small whole numbers", function()
  for divisor = -5, 5 do
    for quotient = -3, 3 do
      for rest = 0, divisor - (divisor < 0 and -1 or 1), divisor < 0 and -1 or 1 do
        expect((quotient * divisor + rest) % divisor, rest, divisor)
      end
    end
  end
end)

case("a remainder is right when the quotient passes 32 or 64 bits", function()
  local large = identity(2 ^ 52 + 3)
  expect_results(large % 2, large % 8, -large % 8, large % -8, (large * 2 ^ 20) % 2 ^ 22, (2 ^ 40 + 0.5) % 1)(
    1, 3, 5, -5, 3 * 2 ^ 20, 0.5)
end)

case("a whole base with a negative whole exponent gives a fraction", function()
  local two, minus_one = identity(2, -1)
  expect_results(two ^ minus_one, (-two) ^ -3, minus_one ^ minus_one, minus_one ^ -two)(0.5, -0.125, -1, 1)
end)

case("a power of whole numbers does not wrap", function()
  local two, ten = identity(2, 10)
  expect_results(two ^ 31, two ^ 32, two ^ 63, two ^ 64, (-two) ^ 63, ten ^ 19)(2147483648, 4294967296,
    9223372036854775808, 18446744073709551616, -9223372036854775808, 1e19)
end)

case("an exponent past 32 bits keeps its size and its parity", { level = "platform" }, function()
  local odd = identity(4294967297)
  expect_results((-1) ^ odd, (-1) ^ (odd + 1), 2 ^ odd, 0.5 ^ odd, 2 ^ -odd)(-1, 1, 1 / 0, 0, 0)
end)

case("a product is rounded before it is added", function()
  local above, below = identity(1 + 2 ^ -30, 1 - 2 ^ -30)
  expect_results(above * below - 1, 1 - above * below)(0, 0)
end)

case("a result too small for a normal number is subnormal, not zero", function()
  local least = identity(2.2250738585072014e-308)
  expect_results(least / 4 > 0, least / 4 * 4, least * 1.5 - least > 0)(true, least, true)
end)

-- manual: 2.5.2
case("equal whole numbers are equal however they were computed", function()
  for _, value in ipairs(WHOLE) do
    for _, other in ipairs(spellings(value)) do
      expect_results(other == value, other ~= value, other < value, other <= value)(true, false, false, true)
    end
  end
end)

case("numbers whose difference passes 32 or 64 bits are ordered by value", function()
  for _, large in ipairs({ 2147483647, 2147483648, 4294967296, 9223372036854775807, 1e19, 1e300 }) do
    expect_results(-large < large, large < -large, large > -2, 1 < large, large == 0)(true, false, true, true, false)
  end
end)

case("a whole number is ordered against a fraction next to it", function()
  local whole, above, below = identity(3, 3.0000001, 2.9999999)
  expect_results(whole < above, below < whole, whole == above, above <= whole, -above < -whole, whole <= below)(
    true, true, false, false, true, false)
end)

-- manual: 2.2
case("equal whole numbers are one key however they were computed", function()
  for _, value in ipairs(WHOLE) do
    local holder = {}
    for index, key in ipairs(spellings(value)) do
      holder[key] = index
      expect(holder[value], index, value)
    end
    expect(next(holder, (next(holder))), nil, value)
  end
end)

case("NaN is an ordinary value in a table, not a mark for an absent one", function()
  local zero, infinity = identity(0, 1 / 0)
  for _, nan in ipairs({ zero / zero, -(zero / zero), infinity - infinity, zero % zero }) do
    local holder = setmetatable({ 1, nan, field = nan }, { __index = error, __newindex = error })
    expect_results(#holder, holder[2], holder.field, type(holder[2]), (next({ nan })))(2, nan, nan, "number", 1)
    holder[2], holder.field = 2, 3
    expect_table(holder, { 1, 2, field = 3 })
  end
end)

case("a NaN with any payload is still a number", { level = "platform" }, function()
  for _, text in ipairs({ "-nan", "nan(0x7ffffffffffff)", "-nan(0x7ffffffffffff)", "-nan(0x4000000000001)" }) do
    local nan = tonumber(text) or 0 / 0
    expect_results(type(nan), nan == nan, not nan, type(-nan), type(({ nan })[1]))(
      "number", false, false, "number", "number")
  end
end)

case("a whole result of the math library reaches a list item", function()
  local list = { "a", "b", "c" }
  expect_results(list[math.floor(2.5)], list[math.ceil(2.5)], list[math.sqrt(4)], list[math.abs(-1)],
    list[math.fmod(7, 4)], list[math.modf(2.5)], list[math.max(0.5, 1)], list[math.pow(3, 1)])(
    "b", "c", "b", "a", "c", "b", "a", "c")
end)

-- manual: 2.4.5
case("a whole counter stops at a fractional limit of either sign", function()
  expect_table({ passes(1, 2.9, 1), passes(-3, -1.5, 1), passes(3, 1.5, -1), passes(-1, -2.9, -1), passes(0, -0.5, 1) },
    { { 1, 2 }, { -3, -2 }, { 3, 2 }, { -1, -2 }, {} })
end)

case("a loop ends at a limit that is the greatest or least 32-bit integer", function()
  expect_table({ passes(2147483646, 2147483647, 1), passes(-2147483647, -2147483648, -1) },
    { { 2147483646, 2147483647 }, { -2147483647, -2147483648 } })
end)

case("a step that carries the counter past 32 bits ends the loop", function()
  expect_table({ passes(1, 2147483647, 2000000000), passes(-2000000000, 2000000000, 2000000000) },
    { { 1, 2000000001 }, { -2000000000, 0, 2000000000 } })
end)

case("a whole counter may have a limit past 32 or 64 bits", function()
  expect_results(#passes(1, 4294967298, 1), #passes(1, 1e19, 1), #passes(1, -1e19, 1), #passes(1, -1e19, -1))(
    9, 9, 0, 9)
end)

case("a counter may run beyond 64 bits", function()
  expect_table(passes(2 ^ 62, 2 ^ 64, 2 ^ 62), { 2 ^ 62, 2 ^ 63, 3 * 2 ^ 62, 2 ^ 64 })
end)

-- manual: 5.6 math.abs
case("abs of the least 32-bit or 64-bit integer is positive", function()
  expect_results(math.abs(-2147483648), math.abs(-9223372036854775808))(2147483648, 9223372036854775808)
end)

-- manual: 5.6 math.fmod
case("fmod of whole numbers neither traps nor wraps", function()
  expect_results(math.fmod(-2147483648, -1), math.fmod(-9223372036854775808, -1), math.fmod(4294967299, 4294967296),
    math.fmod(5, 4294967298))(0, 0, 3, 5)
end)

-- manual: 5.6 math.max
case("max and min order whole numbers whose difference passes 32 bits", function()
  expect_results(math.max(-2147483648, 2147483647), math.min(2147483647, -2147483648), math.max(1, 4294967296))(
    2147483647, -2147483648, 4294967296)
end)

-- manual: 5.5 table.sort
case("sort orders numbers that differ by less than one or by more than 32 bits", function()
  local list = { 0.3, 2147483647, 0.1, -2147483648, 4294967296, 0.2, -0.1 }
  table.sort(list)
  expect_table(list, { -2147483648, -0.1, 0.1, 0.2, 0.3, 2147483647, 4294967296 })
end)

-- manual: 5.1 rawequal
case("equal whole numbers are raw equal however they were computed", function()
  for _, value in ipairs(WHOLE) do
    for _, other in ipairs(spellings(value)) do expect(rawequal(value, other), true, value) end
  end
end)
