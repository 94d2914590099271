-- Numbers as text, wherever Lua converts one. A port often gives each place a different printer of its host's.

local WHOLE = { { 7, "7" }, { 6 / 2, "3" }, { 0.5 + 0.5, "1" }, { 1e6, "1000000" }, { 1e7, "10000000" },
  { -123456789, "-123456789" }, { 2 ^ 31, "2147483648" }, { 2 ^ 32 + 1, "4294967297" }, { 1e13, "10000000000000" },
  { 99999999999999, "99999999999999" } }
local HUGE = { { 1e14, "1e+14" }, { 123456789012346, "1.2345678901235e+14" }, { 1e15, "1e+15" },
  { 2 ^ 53, "9.007199254741e+15" }, { 2 ^ 63, "9.2233720368548e+18" }, { -2 ^ 63, "-9.2233720368548e+18" },
  { 2 ^ 64, "1.844674407371e+19" }, { 1e21, "1e+21" }, { 1e39, "1e+39" }, { 1.5e300, "1.5e+300" } }
local FRACTIONS = { { 0.1, "0.1" }, { 0.1 + 0.2, "0.3" }, { 2 / 3, "0.66666666666667" }, { 100.25, "100.25" },
  { -0.05, "-0.05" }, { 1234567.891, "1234567.891" }, { 16777217.5, "16777217.5" }, { 1 - 2 ^ -53, "1" },
  { 1248367318.125, "1248367318.125" }, { 4.35 * 100, "435" } }
local TINY = { { 0.001, "0.001" }, { 0.0001, "0.0001" }, { 0.00012345, "0.00012345" }, { 0.00001, "1e-05" },
  { 1.5e-7, "1.5e-07" }, { 1e-10, "1e-10" }, { 1e-46, "1e-46" }, { 1e-300, "1e-300" } }

local function expect_texts(convert, ...)
  for _, rows in ipairs({ ... }) do
    for _, row in ipairs(rows) do expect(convert(row[1]), row[2]) end
  end
end

local function expect_as_tostring(convert)
  for _, rows in ipairs({ WHOLE, HUGE, FRACTIONS, TINY }) do
    for _, row in ipairs(rows) do expect(convert(row[1]), tostring(row[1])) end
  end
end

local function joined(number)
  return number .. ""
end

-- The decimal digits of `digits` times `factor`, by long multiplication.
local function times(digits, factor)
  local product, carry = "", 0
  for index = #digits, 1, -1 do
    carry = carry + (string.byte(digits, index) - 48) * factor
    product, carry = carry % 10 .. product, (carry - carry % 10) / 10
  end
  return carry > 0 and carry .. product or product
end

-- manual: 5.1 tostring
case("a whole number below 1e14 is written as its digits alone", { level = "reference" }, function()
  expect_texts(tostring, WHOLE)
end)

case("a whole number from 1e14 on is rounded to 14 digits and an exponent", { level = "reference" }, function()
  expect_texts(tostring, HUGE)
end)

case("a fraction has 14 digits, not a float's 7 nor a double's 17", { level = "reference" }, function()
  expect_texts(tostring, FRACTIONS)
end)

case("a small number takes a lower-case exponent of two digits from 1e-5 down", { level = "reference" }, function()
  expect_texts(tostring, TINY)
end)

case("every power of ten is written exactly", { level = "reference" }, function()
  for exponent = 14, 308 do
    expect_results(tostring(tonumber("1.0e" .. exponent)), tostring(tonumber("1.0e-" .. exponent)))(
      "1e+" .. exponent, "1e-" .. exponent)
  end
end)

case("NaN is spelled in lower case", { level = "platform" }, function()
  local zero = 0
  expect_match(tostring(zero / zero), "^%-?nan$")
  expect_match(zero / zero .. "", "^%-?nan$")
end)

case("a whole result of the math library is written without a fraction", { level = "reference" }, function()
  expect_results(tostring(math.floor(3.7)), tostring(math.ceil(1e10 + 0.5)), tostring(math.sqrt(16)),
    tostring((math.modf(5.5))), tostring(math.fmod(7, 4)), tostring(math.pow(2, 10)), tostring(math.max(1, 0.5)))(
    "3", "10000000001", "4", "5", "3", "1024", "1")
end)

-- manual: 2.2.1
case("concatenation writes a whole number below 1e14 as its digits alone", { level = "reference" }, function()
  expect_texts(joined, WHOLE)
end)

case("concatenation rounds a huge number to 14 digits and an exponent", { level = "reference" }, function()
  expect_texts(joined, HUGE)
end)

case("concatenation rounds a fraction to 14 digits", { level = "reference" }, function()
  expect_texts(joined, FRACTIONS, TINY)
end)

case("concatenation spells infinities and minus zero as C does", { level = "platform" }, function()
  local huge = 1e308 * 10
  expect_results(joined(huge), joined(-huge), joined(-1 / huge))("inf", "-inf", "-0")
end)

case("a number given for a string argument is written as tostring writes it", { level = "reference" }, function()
  expect_as_tostring(function(number) return string.sub(number, 1) end)
end)

-- manual: 5.5 table.concat
case("concat writes a number of any size as tostring does", { level = "reference" }, function()
  expect_as_tostring(function(number) return table.concat({ number, "" }) end)
end)

-- manual: 5.4 string.gsub
case("gsub writes a numeric replacement of any size as tostring does", { level = "reference" }, function()
  expect_as_tostring(function(number) return (string.gsub("x", "x", number)) end)
  expect_as_tostring(function(number) return (string.gsub("x", "x", { x = number })) end)
end)

-- manual: 5.7 file:write
case("write writes a number of any size as tostring does", { level = "reference" }, function()
  expect_as_tostring(function(number)
    local file = io.open("number.txt", "w")
    file:write(number)
    file:close()
    file = io.open("number.txt")
    return file:read("*a"), file:close()
  end)
end)

-- manual: 5.4 string.format
case("%s writes a number of any size as tostring does", { level = "reference" }, function()
  expect_as_tostring(function(number) return string.format("%s", number) end)
end)

case("%.14g rounds to 14 digits and pads with no zeros", function()
  expect_texts(function(number) return string.format("%.14g", number) end, WHOLE, HUGE, FRACTIONS, TINY)
end)

case("the float options take a whole number", function()
  expect(string.format("%f %.2f %e %g %5.1f", 2, 2, 2, 2, -2), "2.000000 2.00 2.000000e+00 2  -2.0")
end)

case("the integer options take a whole number that a fraction or a power gave", function()
  expect(string.format("%d %x %c %5d %o", 1.5 * 2, 2 ^ 8, 130 / 2, 1e3, 0.5 * 16), "3 100 A  1000 10")
end)

case("%g drops the zeros of a fraction only, never those of a whole number or an exponent", function()
  expect(string.format("%g %g %.2g %.3g %g %g %g %.10g", 10, 100000, 10, 100.04, 1e10, 1.5e100, 1e-10, 1200.5),
    "10 100000 10 100 1e+10 1.5e+100 1e-10 1200.5")
end)

case("%f keeps the zeros on both sides of the point", function()
  expect(string.format("%.0f %.1f %.3f %.3f %.2f %.5f", 100, 100, 1.005e-2, -0.001, 10.1, 20.00002),
    "100 100.0 0.010 -0.001 10.10 20.00002")
end)

case("no option groups digits by thousands", function()
  expect(string.format("%d %.2f %g %10.1f", 1234567, 1234567.5, 123456, 1234.5), "1234567 1234567.50 123456     1234.5")
end)

case("%% changes neither which argument a directive takes nor how many may be left over", function()
  expect_results(string.format("%d%%", 1, 2), string.format("%%%%%s%%s", "a", "b"), string.format("%%d", 1))(
    "1%", "%%a%s", "%d")
end)

case("%f writes every digit of every power of two", { level = "platform" }, function()
  local digits, power = "1", 1
  for exponent = 1, 130 do
    digits, power = times(digits, 2), power * 2
    expect(string.format("%.0f", power), digits, exponent)
  end
end)

case("%f rounds an exact tie to even at every precision", { level = "platform" }, function()
  -- 2^-n has n decimals that end in 25, and three times it ends in 75.
  local digits, power = "5", 0.5
  for places = 1, 60 do
    digits, power = times(digits, 5), power / 2
    local down, up = string.rep("0", places) .. digits, string.rep("0", places) .. times(digits, 3)
    expect(string.format("%." .. places .. "f", power), "0." .. string.sub(down, -places - 1, -2), places)
    expect(string.format("%." .. places .. "f", 3 * power), "0." .. string.sub(up, -places - 1, -3) .. "8", places)
  end
end)

case("%e rounds an exact tie to even at every precision", { level = "platform" }, function()
  local digits, power = "25", 0.25
  for _ = 3, 60 do
    digits, power = times(digits, 5), power / 2
    local text = string.format("%." .. #digits - 2 .. "e", power)
    expect(string.sub(text, 1, #digits + 1), string.sub(digits, 1, 1) .. "." .. string.sub(digits, 2, -2) .. "e")
  end
end)

case("a carry runs through nines at every precision", function()
  for places = 1, 12 do
    expect(string.format("%." .. places .. "f", 99.9999999999999), "100." .. string.rep("0", places))
    expect(string.format("%." .. places .. "e", 99.9999999999999), "1." .. string.rep("0", places) .. "e+02")
  end
end)

case("a subnormal number is rounded at a low precision", { level = "platform" }, function()
  expect(string.format("%.0e %.1e %g %.2g %.0e", 5e-324, 5e-324, 1e-320, 1.55e-310, 9.6e-323),
    "5e-324 4.9e-324 9.99989e-321 1.5e-310 9e-323")
end)
