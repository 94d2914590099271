-- Numerical constants.

-- moonproof helpers: run

-- manual: 2.1
case("a numeral has an optional fraction and exponent", function()
  expect_results(3, 3.0, 3.25, 325e-2, 0.325E1, 1e+2, 1E2)(3, 3, 13 / 4, 13 / 4, 13 / 4, 100, 100)
end)

case("either side of the point may be empty", function()
  expect_results(run("return .5, 5., 5.e1, .5e1, 0."))(1 / 2, 5, 50, 5, 0)
end)

case("leading zeros do not mean octal", function()
  expect_results(010, 009, 00.5, 1e01)(10, 9, 1 / 2, 10)
end)

case("hexadecimal digits come in either case", function()
  expect_results(0xff, 0xFF, 0XaB, 0x0, 0x10, 0xabcdef, 0x0123456789)(255, 255, 171, 0, 16, 11259375, 4886718345)
end)

case("an e in a hexadecimal numeral is a digit", function()
  expect_results(run("return 0xe, 0x1e1, 0xe+1, 0x1E-1"))(14, 481, 15, 29)
end)

case("hexadecimal numerals do not wrap", { level = "platform" }, function()
  expect_results(0x80000000, 0xffffffff, 0x100000000)(2147483648, 4294967295, 4294967296)
  expect_results(0xffffffffffffffff, 0x10000000000000000)(2 ^ 64, 2 ^ 64)
end)

case("a hexadecimal numeral takes an unsigned binary exponent", { level = "platform" }, function()
  expect_results(run("return 0x1p4, 0xAP1"))(16, 20)
  expect_syntax_error("return 0x1p-1", "chunk:1: malformed number near '0x1p'")
end)

case("a hexadecimal numeral has no fraction", { level = "reference" }, function()
  expect_syntax_error("return 0x1.8", "chunk:1: '<eof>' expected near '.8'")
end)

case("a numeral is rounded to the nearest double", function()
  expect(9007199254740993, 9007199254740992)
  expect(9007199254740995, 9007199254740996)
  expect(9007199254740993.0000001, 9007199254740994)
  expect(0.1, 1 / 10)
  expect(run("return 0." .. ("3"):rep(400)), 1 / 3)
end)

case("a numeral out of range becomes infinity or zero", { level = "platform" }, function()
  expect_results(1e309, -1e309, 1e-400, 5e-324 > 0, 1.7976931348623157e308 < math.huge)(
    math.huge, -math.huge, 0, true, true)
end)

case("a sign is an operator and no part of a numeral", function()
  expect_results(run("return 3-1, 1e1-1, -2^2, 1e-1-1"))(2, 9, -4, -0.9)
  expect_syntax_error("return +1")
end)

case("a numeral with an empty exponent or prefix is malformed", { level = "reference" }, function()
  expect_syntax_error("return 3e", "chunk:1: malformed number near '3e'")
  expect_syntax_error("return 3e+", "chunk:1: malformed number near '3e+'")
  expect_syntax_error("return 3E-x", "chunk:1: malformed number near '3E-x'")
  expect_syntax_error("return 0x", "chunk:1: malformed number near '0x'")
  expect_syntax_error("return 1e1.5", "chunk:1: '<eof>' expected near '.5'")
end)

case("a numeral swallows following dots", { level = "reference" }, function()
  expect_syntax_error("return 1..2", "chunk:1: malformed number near '1..2'")
  expect_syntax_error("return 1.2.3", "chunk:1: malformed number near '1.2.3'")
  expect_syntax_error("return 1..'a'", "chunk:1: malformed number near '1..'")
  expect_syntax_error("return .5.", "chunk:1: malformed number near '.5.'")
  expect(run("return 1 ..2"), "12")
end)

case("a numeral swallows following letters and underscores", { level = "reference" }, function()
  expect_syntax_error("if x == 1then end", "chunk:1: malformed number near '1then'")
  expect_syntax_error("return 1_000", "chunk:1: malformed number near '1_000'")
  expect_syntax_error("return 0xfg", "chunk:1: malformed number near '0xfg'")
  expect_syntax_error("return 0b101", "chunk:1: malformed number near '0b101'")
  expect_syntax_error("return 1LL", "chunk:1: malformed number near '1LL'")
  expect_syntax_error("return 2i", "chunk:1: malformed number near '2i'")
  expect_syntax_error("return 1f", "chunk:1: malformed number near '1f'")
end)

case("three dots are read before a fraction", { level = "reference" }, function()
  expect_syntax_error("return 'a'...5", "chunk:1: '<eof>' expected near '...'")
  expect(run("return 'a'.. .5"), "a0.5")
end)

case("a numeral may have many digits on either side of the point", function()
  expect_results(run("return 1" .. ("0"):rep(300) .. ", " .. ("0"):rep(300) .. "7, 0x" .. ("0"):rep(40) .. "f"))(
    1e300, 7, 15)
end)

case("a message quotes a numeral as it was written", { level = "reference" }, function()
  expect_syntax_error("x = 1 0x10", "chunk:1: unexpected symbol near '0x10'")
  expect_syntax_error("x = 1 1.50e+0", "chunk:1: unexpected symbol near '1.50e+0'")
end)
