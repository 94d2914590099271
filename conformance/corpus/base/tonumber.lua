-- Converting to numbers, in base 10 and in other bases.

-- moonproof helpers: noop

local function expect_rejected(texts, base)
  for _, text in ipairs(texts) do
    expect(tonumber(text, base), nil, text)
  end
end

-- manual: 5.1 tonumber
case("a number is returned unchanged", function()
  for _, value in ipairs({ 0, -7, 0.1, 1 / 3, 2 ^ 53 + 2, 1e308, 5e-324, math.huge, -math.huge, 0 / 0 }) do
    expect_results(tonumber(value))(value)
  end
end)

case("decimal integers convert", function()
  expect_results(tonumber("0"))(0)
  expect_results(tonumber("1234567890"))(1234567890)
end)

case("leading zeros do not mean octal", function()
  expect_results(tonumber("017"))(17)
  expect_results(tonumber("009"))(9)
end)

case("either side of the point may be empty", function()
  expect_results(tonumber(".25"), tonumber("25."), tonumber("2.5"))(0.25, 25, 2.5)
end)

case("an exponent takes either case and either sign", function()
  expect_results(tonumber("3e4"), tonumber("3E-4"), tonumber("3e+04"), tonumber("1.e1"), tonumber(".5e1"))(
    30000, 0.0003, 30000, 10, 5
  )
end)

case("a sign may lead", function()
  expect_results(tonumber("-8"), tonumber("+8"), tonumber("-.5"))(-8, 8, -0.5)
end)

case("minus zero keeps its sign", { level = "reference" }, function()
  expect(1 / tonumber("-0"), -math.huge)
  expect(1 / tonumber("0"), math.huge)
end)

case("hexadecimal integers convert in either case", function()
  expect_results(tonumber("0x7f"), tonumber("0X7F"), tonumber("0xaBc"), tonumber("0x1e1"))(127, 127, 2748, 481)
end)

case("a hexadecimal numeral may have a sign", { level = "reference" }, function()
  expect_results(tonumber("-0x7f"), tonumber("+0x10"))(-127, 16)
end)

case("hexadecimal fractions and binary exponents convert", { level = "platform" }, function()
  expect_results(tonumber("0x1p3"), tonumber("0x.8"), tonumber("0x1.8P-1"), tonumber("0xA."))(8, 0.5, 0.75, 10)
end)

case("a hexadecimal numeral does not wrap at 32 or 64 bits", { level = "platform" }, function()
  expect_results(tonumber("0x100000000"))(2 ^ 32)
  expect_results(tonumber("0x10000000000000000"))(2 ^ 64)
end)

case("spaces may surround the numeral", function()
  expect_results(tonumber("  12"), tonumber("12  "), tonumber(" 0x10 "))(12, 12, 16)
end)

case("all six white-space characters may surround the numeral", { level = "reference" }, function()
  expect_results(tonumber(" \t\n\v\f\r12 \t\n\v\f\r"))(12)
end)

case("no other byte may surround the numeral", { level = "reference" }, function()
  for code = 1, 255 do
    local byte = string.char(code)
    if not byte:find("[%d.+%- \t-\r]") then
      expect(tonumber(byte .. "7"), nil, "before " .. code)
      expect(tonumber("7" .. byte), nil, "after " .. code)
    end
  end
end)

case("an empty or blank string is not a number", function()
  expect_results(tonumber(""))(nil)
  expect_rejected({ " ", "\n" })
end)

case("an incomplete numeral is not a number", function()
  expect_rejected({ ".", "-", "+", "e3", "3e", "3e+", "0x", "0xg", ".e1", "-0x", "0x1p" })
end)

case("trailing text spoils a numeral", function()
  expect_rejected({ "12px", "1 2", "1,5", "1..2", "1.2.3", "1e2.5", "0x1 1", "1f", "1-" })
end)

case("a sign must be single and touch the digits", function()
  expect_rejected({ "- 8", "-" .. "-8", "+-8", "++8", "0x-1" })
end)

case("the numerals of other languages are not numbers", function()
  expect_rejected({ "0b11", "0o17", "1_0", "10n", "1LL", "1ULL", "1i", "#10", "12\194\160", "\239\187\19112" })
end)

case("inf and nan convert in any case", { level = "platform" }, function()
  expect_results(tonumber("inf"), tonumber("-INF"), tonumber("Infinity"))(math.huge, -math.huge, math.huge)
  expect_results(tonumber("nan"), tonumber("NaN"), tonumber("nan(1)"))(0 / 0, 0 / 0, 0 / 0)
  expect_rejected({ "in", "infinit", "nanx" })
end)

case("overflow gives infinity and underflow zero", { level = "platform" }, function()
  expect_results(tonumber("1e999"), tonumber("-1e999"), tonumber("1e-999"))(math.huge, -math.huge, 0)
end)

case("a decimal numeral is rounded correctly", { level = "platform" }, function()
  expect_results(tonumber("9007199254740993"))(2 ^ 53)
  expect_results(tonumber("9007199254740993.0000000001"))(2 ^ 53 + 2)
  expect_results(tonumber("4.9e-324"))(2 ^ -1074)
end)

case("a numeral may be hundreds of characters long", { level = "reference" }, function()
  expect_results(tonumber(("0"):rep(500) .. "1." .. ("0"):rep(500)))(1)
end)

case("a zero byte ends the numeral", { level = "reference" }, function()
  expect_results(tonumber("12\0junk"))(12)
  expect_results(tonumber("\00012"))(nil)
  expect_results(tonumber("11\0junk", 2))(3)
end)

case("values of other types give nil", function()
  expect_results(tonumber(nil))(nil)
  for _, value in ipairs({ true, false, {}, type, io.stdout, coroutine.create(noop) }) do
    expect_results(tonumber(value))(nil)
  end
end)

case("tonumber consults no metamethod", function()
  expect_results(tonumber(setmetatable({}, { __tostring = function() return "1" end, __tonumber = error })))(nil)
end)

case("tonumber needs an argument", { level = "reference" }, function()
  expect_error(function() tonumber() end, "bad argument #1 to 'tonumber' (value expected)")
end)

case("an explicit base 10 is the default conversion", function()
  expect_results(tonumber("1.5e1", 10), tonumber("-2", 10), tonumber(0.5, 10))(15, -2, 0.5)
end)

case("an explicit base 10 accepts hexadecimal and any type", { level = "reference" }, function()
  expect_results(tonumber("0x10", 10))(16)
  expect_results(tonumber({}, 10))(nil)
  expect_results(tonumber(nil, 10))(nil)
end)

case("a nil base means 10", { level = "reference" }, function()
  expect_results(tonumber("1.5", nil))(1.5)
end)

case("extra arguments to tonumber are ignored", function()
  expect_results(tonumber("11", 2, 16))(3)
end)

case("every base from 2 to 36 gives its place value", function()
  for base = 2, 36 do
    expect(tonumber("101", base), base * base + 1, "base " .. base)
  end
end)

case("each base accepts exactly the digits below it", function()
  local digits = "0123456789abcdefghijklmnopqrstuvwxyz"
  for base = 2, 36 do
    for value = 0, 35 do
      local digit, expected = digits:sub(value + 1, value + 1), value < base and value or nil
      expect(tonumber(digit, base), expected, digit .. " in base " .. base)
      expect(tonumber(digit:upper(), base), expected, digit:upper() .. " in base " .. base)
    end
  end
end)

case("letters of both cases may be mixed", function()
  expect_results(tonumber("fF", 16), tonumber("Zz", 36), tonumber("1e1", 16))(255, 1295, 481)
end)

case("the neighbours of digits and letters are not digits", function()
  expect_rejected({ "/", ":", "@", "[", "`", "{", "1_", "\225", "1\255" }, 36)
end)

case("a bad digit after good ones gives a single nil", function()
  expect_results(tonumber("102", 2))(nil)
  expect_results(tonumber("78", 8))(nil)
end)

case("other bases take no fraction or exponent", function()
  expect_rejected({ "1.0", "1.", ".1", "1e1" }, 8)
end)

case("other bases need a digit", function()
  expect_results(tonumber("", 16))(nil)
  expect_rejected({ " ", "-", "+", "\t\n" }, 16)
end)

case("other bases allow surrounding white space", { level = "reference" }, function()
  expect_results(tonumber(" \t\n\v\f\r11 \t\n\v\f\r", 2))(3)
  expect_rejected({ "1 1", "1 x", "1\160" }, 2)
end)

case("base 16 alone allows the prefix 0x", { level = "reference" }, function()
  expect_results(tonumber("0x1F", 16), tonumber("0X1f", 16))(31, 31)
  expect_results(tonumber("0x1", 8), tonumber("0x", 16), tonumber("0b1", 2))(nil, nil, nil)
  expect_results(tonumber("0x1", 36))(1189)
end)

case("other bases allow a plus sign", { level = "reference" }, function()
  expect_results(tonumber("+11", 2))(3)
  expect_results(tonumber("+ 11", 2))(nil)
end)

case("a minus sign in other bases wraps as an unsigned long", { level = "platform" }, function()
  expect_results(tonumber("-1", 2))(2 ^ 64)
  expect_results(tonumber("-ffffffffffffff00", 16))(256)
  expect_results(tonumber("-0", 8))(0)
end)

case("other bases reach 64 bits and then saturate", { level = "platform" }, function()
  expect_results(tonumber("ffffffff", 16), tonumber("100000000", 16))(4294967295, 4294967296)
  expect_results(tonumber("8000000000000000", 16))(2 ^ 63)
  expect_results(tonumber(("z"):rep(40), 36))(2 ^ 64)
  expect_results(tonumber("-" .. ("z"):rep(40), 36))(2 ^ 64)
end)

case("in other bases a number is read as its text", { level = "reference" }, function()
  expect_results(tonumber(10, 16), tonumber(111, 2), tonumber(1.5, 16), tonumber(9, 8))(16, 7, nil, nil)
end)

case("other bases want a string", { level = "reference" }, function()
  expect_error(function() tonumber(nil, 2) end, "bad argument #1 to 'tonumber' (string expected, got nil)")
  expect_error(function() tonumber({}, 16) end, "bad argument #1 to 'tonumber' (string expected, got table)")
end)

case("a base outside 2 to 36 is refused", { level = "reference" }, function()
  for _, base in ipairs({ -10, -1, 0, 1, 1.9, 37, 100 }) do
    expect_error(function() tonumber("0", base) end, "bad argument #2 to 'tonumber' (base out of range)")
  end
end)

case("the base is coerced and truncated", { level = "reference" }, function()
  expect_results(tonumber("11", "16"), tonumber("11", 2.9), tonumber("z", 36.9), tonumber("1.5", 10.5))(17, 3, 35, 1.5)
end)

case("the type of the base is checked first and its range last", { level = "reference" }, function()
  expect_error(function() tonumber({}, "x") end, "bad argument #2 to 'tonumber' (number expected, got string)")
  expect_error(function() tonumber({}, 99) end, "bad argument #1 to 'tonumber' (string expected, got table)")
end)
