-- Arithmetic on numbers, at run time and when the compiler folds it.

-- moonproof helpers: identity, new_log, run

-- Checks one operation with each operand as a variable and as a literal.
local function expect_operation(left, operator, right, expected)
  local prefix = "local a, b = tonumber('" .. left .. "'), tonumber('" .. right .. "') return "
  for _, a in ipairs({ "a", "(" .. left .. ")" }) do
    for _, b in ipairs({ "b", "(" .. right .. ")" }) do
      local source = prefix .. a .. " " .. operator .. " " .. b
      expect(run(source), expected, source)
    end
  end
end

-- manual: 2.5.1
case("each operator keeps its operands in order", function()
  for operator, expected in pairs({ ["+"] = 11, ["-"] = 5, ["*"] = 24, ["/"] = 2.6666666666666665, ["%"] = 2,
    ["^"] = 512 }) do
    expect_operation("8", operator, "3", expected)
  end
end)

case("sums and products do not wrap", function()
  expect_operation("2147483647", "+", "1", 2147483648)
  expect_operation("-2147483648", "-", "1", -2147483649)
  expect_operation("65536", "*", "65536", 4294967296)
  expect_operation("-2147483648", "/", "-1", 2147483648)
  expect_operation("4294967296", "*", "4294967296", 18446744073709551616)
  expect(-identity(-2147483648), 2147483648)
end)

case("overflow gives infinity", function()
  expect_operation("1e308", "*", "10", math.huge)
  expect_operation("-1e308", "-", "1e308", -math.huge)
  expect_operation("2", "^", "1024", math.huge)
end)

case("division by zero is no error", function()
  expect_operation("1", "/", "0", math.huge)
  expect_operation("-1", "/", "0", -math.huge)
  expect_operation("0", "/", "0", 0 / 0)
end)

case("division is not multiplication by a reciprocal", function()
  expect_operation("49", "/", "49", 1)
  expect_operation("3", "/", "10", 0.3)
end)

case("a remainder takes the sign of the divisor", function()
  expect_operation("7", "%", "3", 1)
  expect_operation("-7", "%", "3", 2)
  expect_operation("7", "%", "-3", -2)
  expect_operation("-7", "%", "-3", -1)
  expect_operation("-6", "%", "3", 0)
  expect_operation("6", "%", "-3", 0)
  expect_operation("-1", "%", "256", 255)
end)

case("a remainder keeps fractions", function()
  expect_operation("5.5", "%", "2", 1.5)
  expect_operation("-5.25", "%", "1", 0.75)
  expect_operation("2", "%", "0.75", 0.5)
  expect_operation("0.5", "%", "-2", -1.5)
end)

case("a remainder works beyond 32 bits", function()
  expect_operation("4294967301", "%", "4294967296", 5)
  expect_operation("-1", "%", "4294967296", 4294967295)
  expect_operation("1000000000000007", "%", "10", 7)
end)

case("a remainder by zero is NaN", function()
  expect_operation("5", "%", "0", 0 / 0)
  expect_operation("0", "%", "0", 0 / 0)
end)

case("a remainder follows its formula and not the exact value", function()
  expect_operation("1", "%", "0.1", 0)
  expect_operation("1e17", "%", "3", 0)
  expect_operation("-1e-20", "%", "1", 1)
end)

case("a remainder with an infinite operand is NaN", function()
  expect_operation("5", "%", "1e999", 0 / 0)
  expect_operation("-5", "%", "1e999", 0 / 0)
  expect_operation("1e999", "%", "2", 0 / 0)
end)

case("a zero remainder is positive zero", function()
  expect_results(1 / (identity(-4) % 2), 1 / (identity(4) % -2), 1 / (-identity(0) % 2))(
    math.huge, math.huge, math.huge
  )
end)

case("any exponent is allowed", function()
  expect_operation("2", "^", "-2", 0.25)
  expect_operation("16", "^", "-0.5", 0.25)
  expect_operation("-2", "^", "3", -8)
  expect_operation("-2", "^", "2", 4)
  expect_operation("0", "^", "0", 1)
  expect_operation("0", "^", "-1", math.huge)
  expect_operation("-8", "^", "0.5", 0 / 0)
end)

case("the special cases of a power are those of C", { level = "platform" }, function()
  local nan, huge = identity(0 / 0, math.huge)
  expect_results(1 ^ nan, nan ^ 0, 1 ^ huge, (-1) ^ huge, (-1) ^ -huge, 0.5 ^ huge, (-1) ^ nan)(1, 1, 1, 1, 1, 0, nan)
  expect_results((-huge) ^ 0.5, (-huge) ^ 3, (-identity(0)) ^ -1, 1 / (-identity(0)) ^ 0.5)(huge, -huge, -huge, huge)
end)

case("powers of ten and two are correctly rounded", { level = "platform" }, function()
  for i = -22, 22 do expect(10 ^ i, tonumber("1e" .. i), "10^" .. i) end
  expect_operation("10", "^", "-5", 1e-5)
  expect_operation("10", "^", "308", 1e308)
  expect_operation("2", "^", "-1074", 5e-324)
  expect_operation("3", "^", "33", 5559060566555523)
end)

case("zero keeps its sign through arithmetic", function()
  local zero = tonumber("0")
  expect_results(1 / -zero, 1 / (zero * -1), 1 / (zero / -5), 1 / (-zero - zero))(
    -math.huge, -math.huge, -math.huge, -math.huge)
  expect_results(1 / (zero - zero), 1 / (-zero + zero), 1 / - -zero)(math.huge, math.huge, math.huge)
end)

case("adding or multiplying by a neutral constant is still arithmetic", function()
  local text, negative = "5", -tonumber("0")
  expect_results(text + 0, text - 0, text * 1, text / 1, text ^ 1, 1 / (negative + 0))(5, 5, 5, 5, 5, math.huge)
  expect_results(identity(math.huge) * 0, identity(math.huge) - math.huge)(0 / 0, 0 / 0)
end)

case("a function keeps one constant for zero, with the sign that came first", { level = "reference" }, function()
  expect_results(run("local a, b = -0, 0 return 1 / a, 1 / b"))(-math.huge, -math.huge)
  expect_results(run("local a, b = 0, -0 return 1 / a, 1 / b"))(math.huge, math.huge)
end)

case("floating-point sums are not regrouped", function()
  local big = identity(2 ^ 53)
  expect_results(big + 1 + 1, 1 + 1 + big, 1 + big + 1)(2 ^ 53, 2 ^ 53 + 2, 2 ^ 53)
end)

case("an operand that ends in a constant is not itself constant", function()
  local yes, no = identity(10, false)
  expect_results((yes or 1) + 2, 2 + (yes or 1), (no or 1) + 2, -(yes or 1), (yes and 1) + 2)(12, 12, 3, -10, 3)
  expect_results((yes and 1 or 2) * (no and 3 or 4), 2 ^ (yes or 1))(4, 1024)
  expect_error(function() return (no and 1) + 2 end)
  expect_error(function() return -(no and 1) end)
end)

case("a bad constant operation fails only when it runs", function()
  expect(run("if false then return 1 + nil, -'x', #5, 1 < 'a', {} .. 1 end return 1"), 1)
end)

case("a number constant and the string that spells it stay apart", function()
  expect_results(run("return 1, '1', 1.0, '1.0', true, 'true', nil, 'nil'"))(1, "1", 1, "1.0", true, "true", nil, "nil")
end)

case("operands are evaluated left to right", { level = "reference" }, function()
  local note, log = new_log()
  local _ = note("a", 1) + note("b", 2) * note("c", 3) ^ note("d", 1) ^ note("e", 1) .. note("f", "")
  _ = note("g", 1) > note("h", 2), note("i", 1) >= note("j", 2)
  expect(log(), "a b c d e f g h i j")
end)

case("a local left operand is read after the right operand runs", { level = "reference" }, function()
  local x = 1
  local function bump() x = x + 10 return 0 end
  local sum, joined, equal = x + bump(), x .. bump(), x == 31 + bump()
  expect_results(sum, joined, equal)(11, "110", true)
end)

case("any other left operand is read before the right operand runs", { level = "reference" }, function()
  local up, t = 1, { x = 1 }
  value = 1
  local function bump() up, t.x, value = up + 10, t.x + 10, value + 10 return 0 end
  expect_results((function() return up + bump(), t.x + bump(), value + bump() end)())(1, 11, 21)
end)

-- manual: 2.5.6
case("power binds tighter than a unary operator on its left", function()
  local two = identity(2)
  expect_results(-two ^ 2, -2 ^ 2, not two ^ 2, two ^ -1, two ^ -two ^ 2, -two ^ -two)(
    -4, -4, false, 0.5, 0.0625, -0.25)
  expect_error(function() return #"3" ^ 1 end)
end)

case("power associates to the right", function()
  expect_results(2 ^ 3 ^ 2, identity(2) ^ 3 ^ 2, (2 ^ 3) ^ 2)(512, 512, 64)
end)

case("power binds tighter than multiplication", function()
  expect_results(2 * 3 ^ 2, 3 ^ 2 * 2, 18 / 3 ^ 2, 11 % 3 ^ 2, 2 ^ -1 * 4)(18, 18, 2, 2, 2)
end)

case("unary operators bind tighter than multiplication and below", function()
  expect_results(-7 % 3, #"abc" * 2, #"ab" .. "c", -1 + 2, not 1 == 2, not nil and 1, - - 2, -#"ab")(
    2, 6, "2c", 1, false, 1, 2, -2)
end)

case("multiplication, division and remainder share a level and associate to the left", function()
  expect_results(8 / 4 / 2, 8 / 4 * 2, 2 * 7 % 4, 7 % 4 * 2, 12 / 6 % 4, 7 % 4 / 2, 17 % 10 % 4)(1, 4, 2, 6, 2, 1.5, 3)
  expect(identity(0.1) * 3 / 3, 0.10000000000000002)
  expect(identity(0.1) * 0.2 * 0.3, 0.006000000000000001)
end)

case("multiplication binds tighter than addition", function()
  expect_results(1 + 2 * 3, 2 * 3 + 1, 10 - 4 / 2, 10 - 7 % 4, 5 + 7 % 4, 7 % 4 + 2, 8 / 2 - 1)(7, 7, 8, 7, 8, 5, 3)
end)

case("addition and subtraction associate to the left", function()
  expect_results(10 - 3 - 2, 10 - 3 + 2, 2 ^ 53 + 1 - 1)(5, 9, 9007199254740991)
end)

case("addition binds tighter than concatenation", function()
  expect_results(1 + 2 .. 3, 1 .. 2 + 3, 5 - 1 .. 4 - 2)("33", "15", "42")
end)

case("concatenation binds tighter than every comparison", function()
  expect_results("a" .. "b" == "ab", "ab" ~= "a" .. "b", "a" < "a" .. "b", "b" > "a" .. "z", "ab" <= "a" .. "b",
    "a" >= "a" .. "b")(true, false, true, true, true, false)
end)

case("comparisons share a level and associate to the left", function()
  expect_results(1 < 2 == true, 1 == 1 == true, 1 ~= 1 == false, 2 <= 1 ~= true, 1 == 2 ~= true)(
    true, true, true, true, true)
  for _, operator in ipairs({ "<", ">", "<=", ">=" }) do
    expect_error(compile("return true == 1 " .. operator .. " 2"))
    expect_error(compile("return true ~= 1 " .. operator .. " 2"))
    expect_error(compile("return 1 " .. operator .. " 2 " .. operator .. " 3"))
  end
end)

case("comparison binds tighter than and, and that tighter than or", function()
  expect_results(nil and 1 == nil, 1 == 1 and 2, 1 or 2 and nil, nil and 1 or 2, 1 or 2 == 2, false and 1 < 2)(
    nil, 2, 1, 2, 1, false)
end)
