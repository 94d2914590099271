-- string.format with %d, %i, %u, %o, %x and %X.

-- moonproof helpers: format_each, nan, negative_zero

local huge = math.huge

-- manual: 5.4 string.format
case("%d writes a signed decimal", function()
  expect_results(format_each("%d", 0, 7, -7, 1234567, 2147483647, -2147483648))("0|7|-7|1234567|2147483647|-2147483648")
end)

case("%i is the same as %d", function()
  expect_results(format_each("%i", 0, 10, -10))("0|10|-10")
  expect_results(string.format("%+05i|%-4.2i|", 3, -3))("+0003|-03 |")
end)

case("a fraction is cut towards zero", { level = "reference" }, function()
  expect_results(format_each("%d", 0.9, 1.5, 2.5, -0.9, -1.9))("0|1|2|0|-1")
  expect_results(string.format("%i %u %o %x %X", -8.9, 8.9, 8.9, 15.9, 15.9))("-8 8 10 f F")
end)

case("negative zero has no sign", function()
  expect_results(string.format("%d|%+d|%x", negative_zero(), negative_zero(), negative_zero()))("0|+0|0")
end)

case("a width pads on the left and never cuts", function()
  expect_results(format_each("%4d", 1, -1, 1234, -1234))("   1|  -1|1234|-1234")
end)

case("the minus flag pads on the right", function()
  expect_results(format_each("%-4d", 1, -1, 12345))("1   |-1  |12345")
end)

case("the zero flag pads after the sign", function()
  expect_results(format_each("%04d", 0, 12, -12, 12345))("0000|0012|-012|12345")
  expect_results(string.format("%010d", 5))("0000000005")
end)

case("the minus flag overrides the zero flag", function()
  expect_results(string.format("%-04d|%0-4d|", 1, -1))("1   |-1  |")
end)

case("the plus flag always writes a sign", function()
  expect_results(format_each("%+d", 0, 5, -5))("+0|+5|-5")
  expect_results(string.format("%+4d|%+04d", 5, 5))("  +5|+005")
end)

case("the space flag stands in for a plus sign", function()
  expect_results(format_each("% d", 0, 5, -5))(" 0| 5|-5")
  expect_results(string.format("% 04d|%- 4d|", 5, 5))(" 005| 5  |")
end)

case("the plus flag overrides the space flag", function()
  expect_results(string.format("%+ d|% +d", 5, 5))("+5|+5")
end)

case("a precision is the least number of digits", function()
  expect_results(format_each("%.3d", 0, 5, -5, 1234))("000|005|-005|1234")
  expect_results(string.format("%6.3d|%-6.3d|", -5, 5))("  -005|005   |")
end)

case("a precision turns the zero flag off", function()
  expect_results(string.format("%06.3d|%04.0d|%06.3x", 5, 5, 10))("   005|   5|   00a")
end)

case("zero with a precision of zero has no digits", function()
  expect_results(string.format("[%.0d][%.d][%2.0d][%+.0d][% .0d]", 0, 0, 0, 0, 0))("[][][  ][+][ ]")
  expect_results(string.format("[%.0u][%.0o][%.0x][%#.0x][%.0d]", 0, 0, 0, 0, 1))("[][][][][1]")
end)

case("%u writes an unsigned decimal", function()
  expect_results(format_each("%u", 0, 42, 2 ^ 31, 2 ^ 32 - 1))("0|42|2147483648|4294967295")
end)

case("%o writes octal", function()
  expect_results(format_each("%o", 0, 7, 8, 511))("0|7|10|777")
  expect_results(string.format("%5o|%-5o|%05o|%.4o", 8, 8, 8, 8))("   10|10   |00010|0010")
end)

case("%x and %X write hexadecimal in either case", function()
  expect_results(format_each("%x", 0, 9, 10, 255, 0xabcdef, 2 ^ 32 - 1))("0|9|a|ff|abcdef|ffffffff")
  expect_results(format_each("%X", 10, 0xabcdef))("A|ABCDEF")
end)

case("hexadecimal takes a width and a precision", function()
  expect_results(string.format("%4x|%-4x|%04X|%.3x", 171, 171, 171, 171))("  ab|ab  |00AB|0ab")
end)

case("the alternate form prefixes hexadecimal except zero", function()
  expect_results(format_each("%#x", 0, 255))("0|0xff")
  expect_results(format_each("%#X", 0, 255))("0|0XFF")
end)

case("zeros go after the hexadecimal prefix and spaces before it", function()
  expect_results(string.format("%#06x|%#6x|%#-6x|%#.4x|%#04x", 255, 255, 255, 255, 0))(
    "0x00ff|  0xff|0xff  |0x00ff|0000"
  )
end)

case("the alternate form makes octal start with one zero", function()
  expect_results(string.format("%#o|%#o|%#.0o|%#.3o|%#.2o|%#05o", 8, 0, 0, 8, 8, 8))("010|0|0|010|010|00010")
end)

case("unsigned options have no sign", function()
  expect_results(string.format("%+u|% u|%+x|% X|%+o", 1, 2, 3, 4, 5))("1|2|3|4|5")
end)

case("the alternate form does nothing to decimals", { level = "platform" }, function()
  expect_results(string.format("%#d|%#u", 10, 10))("10|10")
end)

case("%d and %i have 64 bits", { level = "platform" }, function()
  expect_results(format_each("%d", 2 ^ 31, -2 ^ 31 - 1, 2 ^ 32 + 5, 1e15))(
    "2147483648|-2147483649|4294967301|1000000000000000"
  )
  expect_results(format_each("%i", 2 ^ 53, -2 ^ 53))("9007199254740992|-9007199254740992")
end)

case("%d writes every digit of a large number", { level = "platform" }, function()
  expect_results(format_each("%d", 2 ^ 62, 2 ^ 63 - 1024, -2 ^ 63))(
    "4611686018427387904|9223372036854774784|-9223372036854775808"
  )
end)

case("%d of a number beyond 64 bits is the least integer", { level = "platform" }, function()
  for _, number in ipairs({ 2 ^ 63, 1e100, -1e100, huge, -huge, nan() }) do
    expect_results(string.format("%d", number))("-9223372036854775808")
  end
end)

case("unsigned options have 64 bits", { level = "platform" }, function()
  expect_results(string.format("%u %o %x %X", 2 ^ 32, 2 ^ 33, 2 ^ 53 - 1, 2 ^ 40 + 10))(
    "4294967296 100000000000 1fffffffffffff 1000000000A"
  )
end)

case("unsigned options reach past the signed range", { level = "platform" }, function()
  expect_results(string.format("%u %x", 2 ^ 63, 2 ^ 64 - 2048))("9223372036854775808 fffffffffffff800")
end)

case("unsigned options write a negative number in two's complement", { level = "platform" }, function()
  expect_results(string.format("%x %X", -1, -256.5))("ffffffffffffffff FFFFFFFFFFFFFF00")
  expect_results(string.format("%u %o", -1, -1))("18446744073709551615 1777777777777777777777")
  expect_results(string.format("%x", -0.5))("0")
end)

case("every width pads by the same rule", function()
  for width = 1, 99 do
    local gap = math.max(width - 3, 0)
    expect(string.format("%" .. width .. "d", -12), (" "):rep(gap) .. "-12")
    expect(string.format("%-" .. width .. "d", -12), "-12" .. (" "):rep(gap))
    expect(string.format("%0" .. width .. "d", -12), "-" .. ("0"):rep(gap) .. "12")
    expect(string.format("%." .. width .. "d", 123), ("0"):rep(gap) .. "123")
  end
end)

case("a number between 2^63 and 2^64 does not fit %d", { level = "platform" }, function()
  expect_results(string.format("%d %d", 1.5 * 2 ^ 63, -1.5 * 2 ^ 63))("-9223372036854775808 -9223372036854775808")
end)
