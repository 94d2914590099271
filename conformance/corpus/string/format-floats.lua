-- string.format with %f, %e, %E, %g and %G.

-- moonproof helpers: format_each, nan, negative_zero

local huge = math.huge

-- manual: 5.4 string.format
case("%f writes six decimals", function()
  expect_results(format_each("%f", 0, 3, -0.5, 1234.5678, 1e-7))("0.000000|3.000000|-0.500000|1234.567800|0.000000")
end)

case("a precision sets the decimals of %f", function()
  expect_results(string.format("%.1f %.2f %.3f %.10f", 2.71828, 2.71828, 2.71828, 0.5))("2.7 2.72 2.718 0.5000000000")
end)

case("a precision of zero drops the point", function()
  expect_results(string.format("%.0f %.f %.0f", 3.2, 3.7, 0.2))("3 4 0")
end)

case("the alternate form keeps the point", function()
  expect_results(string.format("%#.0f %#.0e %#.0g %#.1f", 3, 3, 3, 3))("3. 3.e+00 3. 3.0")
end)

case("rounding carries into new digits", function()
  expect_results(string.format("%.2f %.0f %.1f %.2e", 9.999, 99.6, 0.96, 9.999))("10.00 100 1.0 1.00e+01")
end)

case("%f rounds an exact tie to even", { level = "platform" }, function()
  expect_results(format_each("%.0f", 0.5, 1.5, 2.5, 3.5, -0.5, -2.5))("0|2|2|4|-0|-2")
  expect_results(format_each("%.1f", 0.25, 0.75))("0.2|0.8")
  expect_results(format_each("%.2f", 0.125, 0.375, -0.625))("0.12|0.38|-0.62")
end)

case("rounding follows the binary value, not the literal", { level = "platform" }, function()
  expect_results(format_each("%.2f", 1.005, 2.675, 0.005, 8.345))("1.00|2.67|0.01|8.35")
  expect_results(format_each("%.1f", 0.15, 0.35, 0.45, 0.05))("0.1|0.3|0.5|0.1")
  expect_results(format_each("%.0f", 0.49999999999999994, 2.5000000000000004))("0|3")
end)

case("a negative number that rounds to zero keeps its sign", function()
  expect_results(string.format("%.1f %.0f", -0.01, -0.2))("-0.0 -0")
end)

case("negative zero keeps its sign", { level = "platform" }, function()
  local zero = negative_zero()
  expect_results(string.format("%f %.1e %g %+g %04g", zero, zero, zero, zero, zero))("-0.000000 -0.0e+00 -0 -0 -000")
end)

case("%f never uses an exponent", function()
  expect_results(string.format("%.0f", 1e21))("1000000000000000000000")
  expect_results(string.format("%.1f", -1e22))("-10000000000000000000000.0")
end)

case("%f writes the exact value of a large number", { level = "platform" }, function()
  expect_results(string.format("%.0f", 1e23))("99999999999999991611392")
  expect_results(string.format("%.0f", 2 ^ 100))("1267650600228229401496703205376")
end)

case("%f writes the exact value of a fraction", { level = "platform" }, function()
  expect_results(string.format("%.20f", 0.1))("0.10000000000000000555")
  expect_results(string.format("%.60f", 0.1))("0.100000000000000005551115123125782702118158340454101562500000")
end)

case("the longest field is written whole", { level = "platform" }, function()
  local text = string.format("%.99f", -1.7976931348623157e308)
  expect_results(#text, text:sub(1, 22), text:sub(-106))(410, "-179769313486231570814", "858368." .. ("0"):rep(99))
end)

case("%f takes a width and the padding flags", function()
  expect_results(string.format("%7.2f|%-7.2f|%07.2f|%-07.2f|%2.2f", -1.5, -1.5, -1.5, 1.5, 1.5))(
    "  -1.50|-1.50  |-001.50|1.50   |1.50"
  )
end)

case("%f takes the sign flags", function()
  expect_results(string.format("%+.1f|% .1f|%+.1f|% .1f|%+06.1f|% 06.1f", 0, 1, -1, -1, 1, 1))(
    "+0.0| 1.0|-1.0|-1.0|+001.0| 001.0"
  )
end)

case("%e writes one digit, six decimals and an exponent", function()
  expect_results(format_each("%e", 1, -1234.5678, 0.00025))("1.000000e+00|-1.234568e+03|2.500000e-04")
end)

case("%e of zero has the exponent zero", function()
  expect_results(string.format("%e %.0e", 0, 0))("0.000000e+00 0e+00")
end)

case("an exponent has two digits, or three when it needs them", function()
  expect_results(format_each("%.0e", 1e9, 1e10, 1e99, 1e100, 1e-9, 1e-100))("1e+09|1e+10|1e+99|1e+100|1e-09|1e-100")
end)

case("%E and %G write a capital exponent", function()
  expect_results(string.format("%E %.1E %G %G", 1500, 0.015, 1e-10, 1.5))("1.500000E+03 1.5E-02 1E-10 1.5")
end)

case("%e takes a width and flags", function()
  expect_results(string.format("%10.1e|%-10.1e|%010.1e|%+.1e|% .1e", 15, 15, -15, 15, 15))(
    "   1.5e+01|1.5e+01   |-001.5e+01|+1.5e+01| 1.5e+01"
  )
end)

case("%e and %g round an exact tie to even", { level = "platform" }, function()
  expect_results(format_each("%.0e", 2.5, 3.5, 25, 95, 0.25))("2e+00|4e+00|2e+01|1e+02|2e-01")
  expect_results(format_each("%.2g", 0.125, 0.375, 125, 10.5))("0.12|0.38|1.2e+02|10")
  expect_results(format_each("%g", 100000.5, 100001.5, 1000005))("100000|100002|1e+06")
end)

case("%e is exact at the ends of the range", { level = "platform" }, function()
  expect_results(format_each("%.3e", 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308))(
    "4.941e-324|2.225e-308|1.798e+308"
  )
  expect_results(string.format("%.25e", 1 / 3))("3.3333333333333331482961626e-01")
  expect_results(string.format("%.99e", 1))("1." .. ("0"):rep(99) .. "e+00")
end)

case("%g writes six significant digits", function()
  expect_results(format_each("%g", 3.14159265, 123456.7, 0.001234567, -12.3456789))(
    "3.14159|123457|0.00123457|-12.3457"
  )
end)

case("%g drops trailing zeros and the point", function()
  expect_results(format_each("%g", 0, 1, 100, 1.5, 0.25, 1.0000001, 1.5e10, 1e20))("0|1|100|1.5|0.25|1|1.5e+10|1e+20")
end)

case("%g takes an exponent once it reaches the precision", function()
  expect_results(format_each("%g", 100000, 999999, 1000000, 1234567))("100000|999999|1e+06|1.23457e+06")
  expect_results(format_each("%.3g", 100, 999, 1000))("100|999|1e+03")
end)

case("%g takes an exponent below 0.0001", function()
  expect_results(format_each("%g", 0.0001, 0.00012, 0.00009, 0.00001))("0.0001|0.00012|9e-05|1e-05")
end)

case("%g chooses its style after rounding", function()
  expect_results(format_each("%g", 999999.6, 0.00009999999, 9.9999999))("1e+06|0.0001|10")
end)

case("%g treats a precision of zero as one", function()
  expect_results(format_each("%.0g", 3, 12, 0.26, 0))("3|1e+01|0.3|0")
  expect_results(string.format("%.g %.1g", 12, 12))("1e+01 1e+01")
end)

case("the alternate form of %g keeps trailing zeros", function()
  expect_results(format_each("%#g", 0, 1, 0.5, 100000, 1e10, 0.0001))(
    "0.00000|1.00000|0.500000|100000.|1.00000e+10|0.000100000"
  )
  expect_results(string.format("%#.3G", 1e-9))("1.00E-09")
end)

case("%g takes a width and flags", function()
  expect_results(string.format("%6g|%-6g|%06g|%+g|% g|%08g", 1.5, 1.5, -1.5, 1.5, 1.5, 1e10))(
    "   1.5|1.5   |-001.5|+1.5| 1.5|0001e+10"
  )
end)

case("%g with a high precision shows the binary value", { level = "platform" }, function()
  expect_results(format_each("%.17g", 0.1, 0.5, 2 ^ 53, 1e17))("0.10000000000000001|0.5|9007199254740992|1e+17")
  expect_results(string.format("%.99g", 2 ^ -30))("9.31322574615478515625e-10")
  expect_results(string.format("%.30g", 1e25))("10000000000000000905969664")
end)

case("seventeen digits identify a number", function()
  local number = 1e-300
  while number < 1e300 do
    expect(tonumber(string.format("%.17g", number)), number)
    expect(tonumber(string.format("%.16e", -number)), -number)
    number = number * 12345.678
  end
end)

case("infinity is inf, in the case of the option", { level = "platform" }, function()
  expect_results(string.format("%f %e %g %E %G", huge, huge, huge, huge, huge))("inf inf inf INF INF")
  expect_results(string.format("%f %.0e %#g %G", -huge, -huge, -huge, -huge))("-inf -inf -inf -INF")
end)

case("infinity takes signs and spaces but no zeros", { level = "platform" }, function()
  expect_results(string.format("%+f|% f|%5.1f|%-5f|%06f", huge, huge, huge, huge, -huge))(
    "+inf| inf|  inf|inf  |  -inf"
  )
end)

case("NaN is nan, in the case of the option", { level = "platform" }, function()
  expect_match(string.format("%f %.2e %g", nan(), nan(), nan()), "^%-?nan %-?nan %-?nan$")
  expect_match(string.format("%E %G", nan(), nan()), "^%-?NAN %-?NAN$")
  expect_match(string.format("%06f", nan()), "^  [ -]nan$")
end)
