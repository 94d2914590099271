-- Strings as numbers, wherever Lua converts one. A port often gives each place a different parser of its host's.

local LEADING_ZEROS = { { "010", 10 }, { "0017", 17 }, { "0100", 100 }, { "-012", -12 }, { "+0777", 777 }, { "00", 0 },
  { " 011 ", 11 }, { "08", 8 }, { "019", 19 }, { "010.5", 10.5 }, { "010e1", 100 }, { "1e010", 1e10 } }
local EXPONENTS = { { "5e-07", 0.0000005 }, { "1e2", 100 }, { "1E2", 100 }, { "2e+3", 2000 }, { "-4E-1", -0.4 },
  { "0e0", 0 }, { "12e0", 12 } }
local BARE_POINTS = { { ".5", 0.5 }, { "-.25", -0.25 }, { "7.", 7 }, { "7.e1", 70 }, { ".5e1", 5 } }
local PLUS_SIGNS = { { "+7", 7 }, { "+0.5", 0.5 }, { "+.5", 0.5 }, { "+1e+1", 10 } }
local HEXADECIMAL = { { "0x10", 16 }, { "0X1f", 31 }, { "0xAbC", 2748 }, { "0x0010", 16 }, { "0x1e2", 482 },
  { "0x1d", 29 }, { "0x0b1", 177 } }
local WIDE_HEXADECIMAL = { { "0x80000000", 2147483648 }, { "0xffffffff", 4294967295 }, { "0x100000001", 4294967297 },
  { "0x8000000000000000", 9223372036854775808 }, { "0xffffffffffffffff", 18446744073709551616 } }
local SPACES = { { " 7", 7 }, { "7 ", 7 }, { "\t7\n", 7 }, { "7\r\n", 7 }, { "\v\f7\f\v", 7 }, { "  1.5  ", 1.5 },
  { " 0x10 ", 16 }, { " -2 ", -2 } }
local WIDE_INTEGERS = { { "2147483648", 2 ^ 31 }, { "-2147483648", -2 ^ 31 }, { "-2147483649", -2 ^ 31 - 1 },
  { "4294967297", 2 ^ 32 + 1 }, { "9007199254740993", 2 ^ 53 }, { "9223372036854775807", 2 ^ 63 },
  { "9223372036854775808", 2 ^ 63 }, { "-9223372036854775809", -2 ^ 63 }, { "18446744073709551617", 2 ^ 64 },
  { "36893488147419103232", 2 ^ 65 }, { "1267650600228229401496703205376", 2 ^ 100 } }
local FRACTIONS = { { "0.1", 1 / 10 }, { "0.3", 3 / 10 }, { "4.35", 435 / 100 }, { "16777217.5", 33554435 / 2 },
  { "0.000001", 1 / 1000000 }, { "1.05", 105 / 100 }, { "-0.07", -7 / 100 }, { "123456.789012", 123456789012 / 1e6 },
  { "0.33333333333333333333333333", 1 / 3 }, { "1.0000000000000002", 1 + 2 ^ -52 } }
local FORMS = { EXPONENTS, BARE_POINTS, PLUS_SIGNS, HEXADECIMAL, SPACES, WIDE_INTEGERS, FRACTIONS }

local SUFFIXED = { "1f", "1F", "1d", "1.5D", "1L", "1l", "1m", "1u", "1n", "1i", "1e1f", "0x1L", "5%", "1-", "1+" }
local GROUPED = { "1_000", "1,000", "1,5", "1 000", "1'000", "0x1_0", "0x_1", "1_0.5", "1e1_0" }
local OTHER_RADIXES = { "0b11", "0B1", "0b.1", "0o17", "0O7", "16#ff", "#ff", "$1", "&H1", "1fh", "ff" }
local UNFINISHED = { "", " ", "\n", "-", "+", ".", "-.", "e1", "1e", "1e+", "0x", "-0x", "- 1", "+-1", "1.2.3", "1..",
  "(1)", "1/2", "true", "null" }
-- An Arabic-Indic and a full-width digit, a minus sign and an infinity sign; then four kinds of space.
local NOT_ASCII = { "\217\161", "\239\188\145", "\226\136\1461", "\226\136\158", "\194\1601", "1\194\133",
  "\226\128\1311", "\239\187\1911" }
local CONTROLS = { "\0011", "1\001", "\b1", "1\027", "\0281", "1\031", "1\127" }
local FOREIGN = { SUFFIXED, GROUPED, OTHER_RADIXES, UNFINISHED, NOT_ASCII, CONTROLS }

local function expect_read(convert, ...)
  for _, rows in ipairs({ ... }) do
    for _, row in ipairs(rows) do expect(convert(row[1]), row[2], row[1]) end
  end
end

local function expect_refused(convert, ...)
  for _, texts in ipairs({ ... }) do
    for _, text in ipairs(texts) do expect((pcall(convert, text)), false, text) end
  end
end

local function expect_operands(rows)
  expect_read(function(text) return text + 0 end, rows)
  expect_read(function(text) return 1 * text end, rows)
  expect_read(function(text) return text - "0" end, rows)
  expect_read(function(text) return text / 1 end, rows)
  expect_read(function(text) return text ^ 1 end, rows)
  expect_read(function(text) return 0 - -text end, rows)
end

local function expect_no_operands(texts)
  expect_refused(function(text) return text + 0 end, texts)
  expect_refused(function(text) return 2 * text end, texts)
  expect_refused(function(text) return -text end, texts)
end

local function expect_nil(texts)
  for _, text in ipairs(texts) do expect(tonumber(text), nil, text) end
end

local function as_argument(text)
  return math.max(text)
end

-- manual: 2.2.1
case("arithmetic reads a string with leading zeros as decimal, not octal", function()
  expect_operands(LEADING_ZEROS)
end)

case("arithmetic on string literals with leading zeros is decimal too", function()
  expect_results("010" + 0, "0017" * "002", -"0100", "-012" - 0, "020" / "010", "017" % "010", "010" ^ "02")(
    10, 34, -100, -12, 2, 7, 100)
end)

case("arithmetic reads a string with an exponent and no point", function()
  expect_operands(EXPONENTS)
end)

case("arithmetic reads a string with digits on one side of the point only", function()
  expect_operands(BARE_POINTS)
end)

case("arithmetic reads a string with a plus sign", { level = "reference" }, function()
  expect_operands(PLUS_SIGNS)
end)

case("arithmetic reads a hexadecimal string in either case", function()
  expect_operands(HEXADECIMAL)
end)

case("arithmetic reads a hexadecimal string without wrapping it", { level = "platform" }, function()
  expect_operands(WIDE_HEXADECIMAL)
end)

case("arithmetic skips every kind of white space around a numeral", { level = "reference" }, function()
  expect_operands(SPACES)
end)

case("arithmetic reads an integer string past 32 and 64 bits without wrapping it", function()
  expect_operands(WIDE_INTEGERS)
end)

case("arithmetic reads a fraction as the nearest double", function()
  expect_operands(FRACTIONS)
end)

case("arithmetic keeps the sign of a string that spells minus zero", { level = "reference" }, function()
  for _, text in ipairs({ "-0", "-0.0", "-00", "-0e0", " -0 " }) do expect(1 / (text * 1), -1 / 0, text) end
end)

case("arithmetic refuses a numeral with a suffix", function()
  expect_no_operands(SUFFIXED)
end)

case("arithmetic refuses a numeral with separators among its digits", function()
  expect_no_operands(GROUPED)
end)

case("arithmetic refuses binary, octal and other prefixes", function()
  expect_no_operands(OTHER_RADIXES)
end)

case("arithmetic refuses a blank string, a lone sign and an unfinished numeral", function()
  expect_no_operands(UNFINISHED)
end)

case("arithmetic refuses digits, signs and spaces from outside ASCII", function()
  expect_no_operands(NOT_ASCII)
end)

case("arithmetic does not trim control characters as white space", function()
  expect_no_operands(CONTROLS)
end)

case("plus adds two numeric strings and does not join them", function()
  local one, two = "1", "2"
  expect_results(one + two, one + 2, 1 + two, one + two + one)(3, 3, 3, 4)
end)

case("a string that has served as a number is still its own text", function()
  local text, keyed = "1.50", { ["1.50"] = "text", [1.5] = "number" }
  expect_results(text + 0, text .. "", #text, keyed[text], text == "1.5")(1.5, "1.50", 4, "text", false)
end)

case("a number argument reads a string with leading zeros as decimal, not octal", function()
  expect_read(as_argument, LEADING_ZEROS)
end)

case("an integer argument reads a string with leading zeros as decimal, not octal", function()
  expect_results(string.rep("x", "010"), string.sub("abcdefghijkl", "09", "011"), string.char("0101"))(
    "xxxxxxxxxx", "ijk", "e")
end)

case("an integer argument may be a string with a point, an exponent or spaces", function()
  for _, text in ipairs({ "3.0", "3.", "0.3e1", "30e-1", " 3 ", "0x3" }) do
    expect(string.rep("x", text), "xxx", text)
  end
end)

case("a number argument may be a string in any form of numeral", { level = "reference" }, function()
  expect_read(as_argument, unpack(FORMS))
end)

case("a number argument may not be a numeral of another language", function()
  expect_refused(as_argument, unpack(FOREIGN))
end)

-- manual: 2.4.5
case("a numeric for reads strings with leading zeros as decimal, not octal", function()
  local seen = {}
  for value = "010", "030", "010" do seen[#seen + 1] = value end
  expect_table(seen, { 10, 20, 30 })
end)

case("a numeric for refuses the numerals of other languages", function()
  expect_refused(function(text) for _ = 1, text do break end end, unpack(FOREIGN))
end)

-- manual: 5.1 tonumber
case("tonumber reads leading zeros as decimal with a sign, spaces, a point or an exponent", function()
  expect_read(tonumber, LEADING_ZEROS)
end)

case("tonumber reads an exponent that follows no point", function()
  expect_read(tonumber, EXPONENTS)
end)

case("tonumber reads an integer past 32 and 64 bits without wrapping it", function()
  expect_read(tonumber, WIDE_INTEGERS)
end)

case("tonumber gives the nearest double to a fraction", function()
  expect_read(tonumber, FRACTIONS)
end)

case("tonumber weighs an exponent against any number of digits", { level = "platform" }, function()
  local zeros = string.rep("0", 5000)
  expect_results(tonumber("1" .. zeros .. "e-5000"), tonumber("0." .. zeros .. "1e5001"),
    tonumber("1e" .. zeros .. "2"))(1, 1, 100)
end)

case("an exponent does not wrap at 32 or 64 bits", { level = "platform" }, function()
  expect_results(tonumber("1e4294967297"), tonumber("1e-4294967297"), tonumber("1e18446744073709551617"),
    tonumber("0e99999999999"))(1 / 0, 0, 1 / 0, 0)
end)

case("tonumber rounds correctly at the ends of the range", { level = "platform" }, function()
  expect_read(tonumber, { { "2.2250738585072011e-308", 2 ^ -1022 - 2 ^ -1074 },
    { "2.2250738585072014e-308", 2 ^ -1022 },
    { "1.7976931348623157e308", (2 - 2 ^ -52) * 2 ^ 1023 }, { "1.7976931348623159e308", 1 / 0 },
    { "2.4703282292062328e-324", 2 ^ -1074 }, { "2.4703282292062327e-324", 0 } })
end)

case("tonumber refuses a numeral with a suffix", function()
  expect_nil(SUFFIXED)
end)

case("tonumber refuses separators among the digits", function()
  expect_nil(GROUPED)
end)

case("tonumber refuses binary, octal and other prefixes", function()
  expect_nil(OTHER_RADIXES)
end)

case("tonumber refuses digits, signs and spaces from outside ASCII", function()
  expect_nil(NOT_ASCII)
end)

case("leading zeros do not change an explicit base", function()
  expect_results(tonumber("010", 10), tonumber("010", 16), tonumber("010", 2), tonumber("0b1", 16),
    tonumber("0o7", 36))(10, 16, 2, 177, 871)
end)

case("a numeral in another base may have its top bit set", { level = "platform" }, function()
  expect_results(tonumber("80000000", 16), tonumber("11111111111111111111111111111111", 2), tonumber("zzzzzzzzzz", 36))(
    2147483648, 4294967295, 3656158440062975)
end)

-- manual: 5.4 string.format
case("format reads a string with leading zeros as decimal, not octal", function()
  expect(string.format("%d %x %.1f %g", "010", "017", "010", "09"), "10 11 10.0 9")
end)

-- manual: 2.1
case("a literal is read in every form that a string is", function()
  expect_read(function(text) return compile("return " .. text)() end, EXPONENTS, BARE_POINTS, HEXADECIMAL,
    WIDE_INTEGERS, FRACTIONS)
end)
