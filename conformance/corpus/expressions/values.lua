-- The eight types, and conversions between strings and numbers.

-- moonproof helpers: identity

-- manual: 2.2
case("there are eight types", function()
  expect_results(type(nil), type(true), type(1.5), type(""), type(identity), type({}), type(io.stdout),
    type(coroutine.create(identity)))("nil", "boolean", "number", "string", "function", "table", "userdata", "thread")
end)

case("values of every type can be stored, passed and returned", function()
  for _, value in ipairs({ false, 0, "", {}, identity, type, io.stdout, coroutine.create(identity) }) do
    stored = value
    expect_results(stored, ({ value })[1], ({ [value] = 1 })[value], (function() return value end)())(
      value, value, 1, value)
  end
end)

case("there is one kind of number", function()
  expect_results(1 == 1.0, 4 / 2 == 2, 1 / 2, tostring(2 ^ 2), tostring(3.0))(true, true, 0.5, "4", "3")
end)

case("numbers are doubles", function()
  local big = identity(2 ^ 53)
  expect_results(big + 1 == big, big - 1 == big, identity(0.1) + 0.2 == 0.3, identity(16777216) + 1)(
    true, false, false, 16777217)
end)

case("strings count bytes and not characters", function()
  expect_results(#"\195\169", #"\0", #("\255" .. "\254"), "\195\169" == "\233")(2, 1, 2, false)
end)

case("a string cannot be changed by indexing", function()
  local text = "abc"
  expect_error(function() text[1] = "x" end)
  expect_error(function() local neighbour = {}; ("abc")[1] = "x" end)
  expect_results(text, text[1], text.length)("abc", nil, nil)
end)

-- manual: 2.2.1
case("every arithmetic operator converts strings on either side", function()
  local a, b = identity("7", "2")
  expect_results(a + b, a - b, a * b, a / b, a % b, a ^ b, -a)(9, 5, 14, 3.5, 1, 49, -7)
  expect_results(a + 2, a - 2, a * 2, a / 2, a % 2, a ^ 2)(9, 5, 14, 3.5, 1, 49)
  expect_results(7 + b, 7 - b, 7 * b, 7 / b, 7 % b, 7 ^ b)(9, 5, 14, 3.5, 1, 49)
  expect_results("7" + "2", "7" - 2, 7 * "2", -"7", - -"7")(9, 5, 14, -7, 7)
end)

case("converted operands follow the rules for numbers", function()
  expect_results("-7" % "2", "7" % "-2", "1" / "0", "5.5" % "2", "4" ^ "0.5")(1, -1, math.huge, 1.5, 2)
end)

case("arithmetic leaves the string variable a string", function()
  local text = "10"
  expect_results(text + 1, -text, text)(11, -10, "10")
end)

case("a converted string may have spaces, a sign, an exponent or a hexadecimal prefix", function()
  expect_results(" 1 " + 0, "\t\n2\r\f\v" + 0, "-3" + 0, "+4" + 0, "5e1" + 0, "0x10" + 0, "0XA" + 0)(
    1, 2, -3, 4, 50, 16, 10)
  expect_results(".5" + 0, "5." + 0, "010" + 0, "1E-1" + 0)(0.5, 5, 10, 0.1)
end)

case("a string that is not wholly a numeral is not converted", function()
  for _, text in ipairs({ "", " ", "a", "1a", "1 2", "1,5", "0x", "1e", "- 1", "--1", ".", "0b1", "0o7", "1_0", "1n",
    "\1601" }) do
    expect_error(function() return text + 0 end)
    expect_error(function() return 1 * text end)
    expect_error(function() return -text end)
  end
end)

case("conversion accepts what the C library reads", { level = "platform" }, function()
  expect_results("inf" + 0, "-Infinity" + 0, "nan" + 0, "0x1p-1" + 0, "0x.8" + 0, "-0x10" + 0, "1e999" + 0)(
    math.huge, -math.huge, 0 / 0, 0.5, 0.5, -16, math.huge)
end)

case("conversion stops at a zero byte", { level = "reference" }, function()
  expect("12\0junk" + 1, 13)
  expect_error(function() return "\00012" + 1 end)
end)

case("nil, booleans and objects are never converted", function()
  for _, value in ipairs({ true, false, {}, { 1 }, identity }) do
    expect_error(function() return value + 1 end)
    expect_error(function() return value .. "" end)
  end
  expect_error(function() return 1 + nil end)
  expect_error(function() return "" .. nil end)
end)

case("an integer converts to its digits", function()
  expect_results(0 .. "", -7 .. "", 14 / 2 .. "", 2 ^ 31 .. "", -2 ^ 31 - 1 .. "", 1e10 .. "")(
    "0", "-7", "7", "2147483648", "-2147483649", "10000000000")
end)

case("a number converts with 14 significant digits", { level = "reference" }, function()
  expect_results(1 / 3 .. "", 2 / 3 .. "", 0.1 + 0.2 .. "", 0.1 + 0.7 .. "")(
    "0.33333333333333", "0.66666666666667", "0.3", "0.8")
  expect_results(123456.78901234567 .. "", 1 - 2 ^ -53 .. "", -1.5 .. "")("123456.78901235", "1", "-1.5")
end)

case("large numbers take an exponent from 1e14", { level = "reference" }, function()
  expect_results(99999999999999 .. "", 1e14 .. "", 99999999999999.6 .. "", -1e15 .. "")(
    "99999999999999", "1e+14", "1e+14", "-1e+15")
  expect_results(2 ^ 53 .. "", 2 ^ 63 .. "", 1e21 .. "", 1e100 .. "")(
    "9.007199254741e+15", "9.2233720368548e+18", "1e+21", "1e+100")
end)

case("small numbers take a two-digit exponent below 1e-4", { level = "reference" }, function()
  expect_results(1e-4 .. "", 1e-5 .. "", 1.5e-7 .. "", 0.00012345 .. "")("0.0001", "1e-05", "1.5e-07", "0.00012345")
  expect_results(5e-324 .. "", 0.000099999999999999995 .. "")("4.9406564584125e-324", "0.0001")
end)

case("an exact tie in the 15th digit rounds to even", { level = "platform" }, function()
  expect_results(100000000000005 .. "", 100000000000015 .. "", 10000000000000.5 .. "", 10000000000001.5 .. "")(
    "1e+14", "1.0000000000002e+14", "10000000000000", "10000000000002")
end)

case("infinities and negative zero convert as in C", { level = "platform" }, function()
  local zero = tonumber("0")
  expect_results(1 / zero .. "", -1 / zero .. "", -zero .. "")("inf", "-inf", "-0")
  expect_match(zero / zero .. "", "^%-?nan$")
end)

case("every implicit conversion gives the same text", { level = "reference" }, function()
  for number, text in pairs({ [1e15] = "1e+15", [1 / 3] = "0.33333333333333", [-2 ^ 32] = "-4294967296" }) do
    expect_results(tostring(number), "" .. number, ("%s"):format(number), table.concat({ number }),
      string.rep(number, 1))(text, text, text, text, text)
  end
end)
