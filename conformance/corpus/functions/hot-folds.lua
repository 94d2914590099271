-- What an optimiser might simplify: an expression gives the same result after thousands of runs, even where algebra,
-- narrower numbers or a library function written in line would give another.

local INFINITY = 1 / 0
local NAN, MINUS_ZERO = INFINITY - INFINITY, -1 / INFINITY

local WARM_PASSES, LATER_PASSES = 3000, 120

-- A new function and a new loop for each expression, so that what is compiled for one does not decide for the next.
local LOOP = [[
local function evaluate(x, y, z) return (@) end
return function(passes, wanted, x, y, z)
  for pass = 1, passes do
    local result = evaluate(x, y, z)
    if result ~= wanted then
      if result == result or wanted == wanted then return result, pass end
    elseif result == 0 and 1 / result ~= 1 / wanted then
      return result, pass
    end
  end
  return wanted
end, evaluate]]

local function compile_loop(expression)
  local before, after = string.match(LOOP, "(.*)@(.*)")
  return compile(before .. expression .. after)()
end

local function signed(value)
  if value ~= 0 then return value end
  return 1 / value > 0 and "plus zero" or "minus zero"
end

-- A row is the result, then x, y and z. The first row makes the code hot, and the others then arrive in turn.
local function expect_hot(expression, rows, passes)
  local loop = compile_loop(expression)
  for index, row in ipairs(rows) do
    local result, pass = loop(index == 1 and (passes or WARM_PASSES) or LATER_PASSES, row[1], row[2], row[3], row[4])
    expect(signed(result), signed(row[1]), expression .. ", row " .. index .. ", pass " .. (pass or "all"))
  end
end

-- The same with each row as the first, since a compiler may be misled by the values that it sees as it works.
local function expect_hot_from_each(expression, rows)
  for index, row in ipairs(rows) do expect_hot(expression, { row, rows[index % #rows + 1] }, 300) end
  expect_hot(expression, rows)
end

-- Checks that hot code gives for each of the values what code that runs once gives.
local function expect_steady(expression, values)
  local rows = {}
  for index, value in ipairs(values) do
    local _, evaluate = compile_loop(expression)
    rows[index] = { evaluate(value), value }
  end
  expect_hot(expression, rows)
end

local NUMBERS = { 6, 0, MINUS_ZERO, 1, -1, -7, 0.1, -0.9, 2.5, 2921, 2 ^ 31 - 1, -2 ^ 31, 2 ^ 32 + 1, 2 ^ 53, 1e308,
  5e-324, INFINITY, -INFINITY, NAN }

-- manual: 2.5.1
case("minus zero less minus zero is plus zero in hot code", function()
  expect_hot("x - (-0)", { { 0, MINUS_ZERO }, { 0, 0 }, { 5, 5 } }, 25000)
  expect_hot("x - (-0)", { { 5, 5 }, { 0, MINUS_ZERO } })
  expect_hot("x - y", { { 0, MINUS_ZERO, MINUS_ZERO }, { MINUS_ZERO, MINUS_ZERO, 0 } }, 25000)
end)

case("minus zero plus zero is plus zero in hot code", function()
  expect_hot("x + 0", { { 0, MINUS_ZERO }, { 5, 5 } }, 25000)
  expect_hot("0 + x", { { 5, 5 }, { 0, MINUS_ZERO } }, 25000)
end)

case("zero less zero is plus zero in hot code, though minus zero is its negation", function()
  expect_hot_from_each("0 - x", { { -5, 5 }, { 0, 0 }, { 0, MINUS_ZERO } })
  expect_hot_from_each("-(x - y)", { { -3, 5, 2 }, { MINUS_ZERO, 2, 2 } })
end)

case("negating a whole zero gives minus zero in hot code", function()
  expect_hot_from_each("-x", { { -5, 5 }, { MINUS_ZERO, 0 }, { 0, MINUS_ZERO }, { 2 ^ 31, -2 ^ 31 } })
  expect_hot_from_each("-#x", { { -1, "a" }, { MINUS_ZERO, "" } })
end)

case("a zero product or quotient has the sign of its operands in hot code", function()
  expect_hot_from_each("x * y", { { 6, 2, 3 }, { MINUS_ZERO, 0, -3 }, { MINUS_ZERO, -3, 0 }, { 0, MINUS_ZERO, -3 } })
  expect_hot_from_each("x * -1", { { -2, 2 }, { MINUS_ZERO, 0 } })
  expect_hot_from_each("x / y", { { 2, 6, 3 }, { MINUS_ZERO, 0, -3 } })
end)

case("a product with zero need not be zero in hot code", function()
  expect_hot_from_each("x * 0", { { 0, 5 }, { MINUS_ZERO, -5 }, { NAN, INFINITY }, { NAN, NAN } })
  expect_hot_from_each("0 / x", { { 0, 5 }, { MINUS_ZERO, -5 }, { NAN, 0 } })
end)

case("a number less itself or over itself may be NaN in hot code", function()
  expect_hot_from_each("x - x", { { 0, 5 }, { NAN, INFINITY }, { NAN, NAN } })
  expect_hot_from_each("x / x", { { 1, 5 }, { NAN, 0 }, { NAN, INFINITY } })
end)

case("hot code neither regroups nor cancels sums and products", function()
  expect_hot_from_each("x + 1 + 1", { { 3, 1 }, { 2 ^ 53, 2 ^ 53 } })
  expect_hot_from_each("x + y - y", { { 1, 1, 2 }, { 0, 1, 2 ^ 60 } })
  expect_hot_from_each("x - y - x", { { -2, 1, 2 }, { 0, 2 ^ 60, 1 } })
  expect_hot_from_each("x * 4 / 4", { { 1, 1 }, { INFINITY, 1e308 } })
  expect_hot_from_each("x * y - z", { { 5, 2, 3, 1 }, { 0, 1 + 2 ^ -30, 1 - 2 ^ -30, 1 } })
end)

case("hot code does not divide by multiplying with a reciprocal", function()
  expect_hot_from_each("x / 49", { { 1, 49 }, { 2, 98 } })
  expect_hot_from_each("x / 10", { { 0.3, 3 }, { 0.7, 7 } })
  expect_hot_from_each("x / 2", { { 2, 4 }, { -1.5, -3 }, { MINUS_ZERO, MINUS_ZERO } })
end)

case("a neutral operand still turns a string into a number in hot code", function()
  for _, expression in ipairs({ "x + 0", "x - 0", "x * 1", "1 * x", "x / 1", "x ^ 1", "- -x" }) do
    expect_hot(expression, { { 5, 5 }, { 5, "5" }, { 0.5, "0.5" } })
  end
end)

case("whole operands overflow into doubles in hot code", function()
  expect_hot("x + y", { { 3, 1, 2 }, { 2 ^ 31, 2 ^ 31 - 1, 1 }, { -2 ^ 32, -2 ^ 31, -2 ^ 31 } })
  expect_hot("x - y", { { 1, 3, 2 }, { -2 ^ 31 - 1, -2 ^ 31, 1 }, { 2 ^ 31, 0, -2 ^ 31 } })
  expect_hot("x * y", { { 6, 3, 2 }, { 2 ^ 32, 65536, 65536 }, { 2 ^ 31, -2 ^ 31, -1 } })
  expect_hot("x / y", { { 2, 6, 3 }, { 2 ^ 31, -2 ^ 31, -1 }, { 3.5, 7, 2 }, { INFINITY, 1, 0 } })
  expect_hot("x % y", { { 1, 7, 3 }, { 0, -2 ^ 31, -1 }, { NAN, 1, 0 }, { 2, -7, 3 } })
end)

case("a remainder by a constant is the same in hot code as in cold", function()
  for _, expression in ipairs({ "x % 1", "x % 2", "x % 3", "x % -4", "x % 0.5", "x % 4294967296", "7 % x" }) do
    expect_steady(expression, NUMBERS)
  end
end)

case("a power with a constant exponent is the same in hot code as in cold", function()
  for _, expression in ipairs({ "x ^ 0", "x ^ 0.5", "x ^ -0.5", "x ^ -1", "x ^ 2", "x ^ 3", "x ^ 17", "x ^ -30" }) do
    expect_steady(expression, NUMBERS)
  end
end)

case("a power with a constant base is the same in hot code as in cold", function()
  for _, expression in ipairs({ "0 ^ x", "1 ^ x", "2 ^ x", "(-1) ^ x", "1000 ^ x" }) do
    expect_steady(expression, NUMBERS)
  end
end)

case("a power of whole numbers is the same in hot code as in cold", function()
  for _, expression in ipairs({ "27 ^ x", "x ^ 54", "x ^ x" }) do
    expect_steady(expression, { 25, 26, 33, 47, 54, 75, 81 })
  end
end)

-- manual: 2.5.2
case("NaN is unequal to itself in hot code", function()
  expect_hot_from_each("x == x", { { true, 1 }, { true, 0.5 }, { false, NAN } })
  expect_hot_from_each("x ~= x", { { false, 0.5 }, { true, NAN } })
  expect_hot_from_each("x <= x", { { true, 0.5 }, { false, NAN } })
end)

case("a negated order is not the opposite order in hot code", function()
  expect_hot_from_each("not (x < y)", { { false, 1, 2 }, { true, NAN, 2 }, { true, 1, NAN } })
  expect_hot_from_each("x >= 1 and 'high' or x < 1 and 'low' or 'neither'",
    { { "high", 2 }, { "low", 0 }, { "neither", NAN } })
end)

case("a comparison with a sum or a fraction is not rearranged in hot code", function()
  expect_hot_from_each("x + 1 > x", { { true, 1 }, { true, 2 ^ 31 - 1 }, { false, 2 ^ 53 }, { false, INFINITY } })
  expect_hot_from_each("x < 2.5", { { true, 2 }, { false, 3 }, { true, 2.25 } })
  expect_hot_from_each("x == 0", { { false, 1 }, { true, MINUS_ZERO }, { false, 2 ^ 32 }, { false, 0.5 },
    { false, "0" } })
end)

case("strings are ordered by unsigned bytes past zeros in hot code", { level = "platform" }, function()
  expect_hot_from_each("x < y", { { true, "a", "b" }, { true, "a", "\200" }, { true, "a\0b", "a\0c" },
    { false, "ab", "a" }, { true, "abcdefgh1", "abcdefgh2" }, { false, "", "" } })
end)

-- manual: 2.5.4
case("an empty string still turns a number into a string in hot code", function()
  expect_hot_from_each("x .. ''", { { "a", "a" }, { "5", 5 }, { "0.5", 0.5 }, { "2147483648", 2 ^ 31 } })
  expect_hot_from_each("'' .. x", { { "5", 5 }, { "", "" } })
end)

case("a concatenation used twice is not changed by the first use in hot code", function()
  expect_hot("(x .. y) .. z .. (x .. y)", { { "abcab", "a", "b", "c" }, { "1\0001", 1, "", "\0" } })
  expect_hot("x .. string.upper(x .. y) .. string.rep(y .. x, 2) .. y", { { "aABbabab", "a", "b" } })
end)

-- manual: 2.2
case("the two zeros are one key in hot code", function()
  expect_hot_from_each("({ [x] = 'found' })[y]", { { "found", 1, 1 }, { "found", MINUS_ZERO, 0 },
    { "found", 0, MINUS_ZERO } })
  expect_hot_from_each("({ [x] = 'found', 1 })[0]", { { "found", MINUS_ZERO }, { nil, 2 } })
end)

case("a computed index is neither cut nor wrapped in hot code", function()
  local list = { "a", "b", [0] = "zero", [2.5] = "half" }
  expect_hot("x[y + 1]", { { "b", list, 1 }, { "half", list, 1.5 }, { nil, list, 2 ^ 32 }, { "zero", list, -1 },
    { nil, list, 2 ^ 31 - 1 }, { nil, list, -1000000 }, { nil, list, NAN } })
  expect_hot("x[y + z]", { { "b", list, 1, 1 }, { "a", list, 0.5, 0.5 }, { "b", list, 2 ^ 31 + 2, -2 ^ 31 } })
end)

case("NaN is refused as a key in hot code", function()
  expect_hot("pcall(function() local t = {} t[x] = 1 end)", { { true, 0.5 }, { false, NAN }, { false, nil } })
end)

-- manual: 5.6 math.floor
case("floor keeps large numbers, infinities and the sign of zero in hot code", function()
  expect_steady("math.floor(x)", NUMBERS)
  expect_steady("math.floor(x / 2)", NUMBERS)
end)

-- manual: 5.6 math.ceil
case("ceil of a small negative number is minus zero in hot code", { level = "reference" }, function()
  expect_hot_from_each("math.ceil(x)", { { 3, 2.5 }, { MINUS_ZERO, -0.9 }, { 2 ^ 31, 2 ^ 31 - 0.5 } })
end)

-- manual: 5.6 math.abs
case("abs of minus zero and of the least integer is positive in hot code", function()
  expect_hot_from_each("math.abs(x)", { { 5, -5 }, { 0, MINUS_ZERO }, { 2 ^ 31, -2 ^ 31 }, { 2, "-2" } })
  expect_steady("math.abs(-x)", NUMBERS)
end)

-- manual: 5.6 math.min
case("min treats NaN and zeros in hot code as in cold", { level = "reference" }, function()
  for _, expression in ipairs({ "math.min(x, 0)", "math.min(0, x)", "math.min(math.min(1, x), 1)",
    "math.min(x, 1, x)" }) do
    expect_steady(expression, NUMBERS)
  end
end)

-- manual: 5.6 math.max
case("max treats NaN and zeros in hot code as in cold", { level = "reference" }, function()
  for _, expression in ipairs({ "math.max(x, 0)", "math.max(0, x)", "math.max(math.min(x, 1), x)",
    "math.max(x, 1, x)" }) do
    expect_steady(expression, NUMBERS)
  end
end)

-- manual: 5.6
case("the other math functions give the same in hot code as in cold", function()
  for _, expression in ipairs({ "math.sqrt(x)", "math.sqrt(x) ^ 2", "math.fmod(x, 2)", "math.modf(x)",
    "math.pow(x, 0.5)", "select(2, math.modf(x))", "math.ldexp(x, 3)", "math.log(x)", "math.log10(x)", "math.exp(x)",
    "math.sin(x)", "math.atan2(x, -1)", "math.deg(x)", "math.rad(x)" }) do
    expect_steady(expression, NUMBERS)
  end
end)

-- manual: 5.6 math.random
case("random draws anew and stays in its interval in hot code", function()
  local changes, strays, previous = 0, 0, 0
  for _ = 1, WARM_PASSES do
    local draw = math.random(10)
    if draw < 1 or draw > 10 or draw % 1 ~= 0 then strays = strays + 1 end
    changes, previous = changes + (draw == previous and 0 or 1), draw
  end
  expect_results(strays, changes > WARM_PASSES / 2)(0, true)
end)

-- manual: 5.4 string.sub
case("sub clamps every position in hot code", function()
  expect_hot_from_each("string.sub(x, y, z)", { { "oo", "moon", 2, 3 }, { "moon", "moon", 0, 9 }, { "on", "moon", -2 },
    { "m", "moon", -9, -4 }, { "", "moon", 3, 2 }, { "", "moon", 5, 9 }, { "", "moon", 1, -9 }, { "", "", 1, 1 },
    { "moon", "moon", -2 ^ 31, 2 ^ 31 - 1 }, { "", "moon", 2 ^ 31 - 1, -2 ^ 31 }, { "23", 1234, 2, 3 } })
end)

case("a substring equals a constant only if it is as long in hot code", function()
  expect_hot_from_each("string.sub(x, y, z) == 'oo'", { { true, "moon", 2, 3 }, { false, "moon", 2, 2 },
    { false, "moon", 2, 4 }, { false, "mo", 2, 3 }, { true, "moo", 2, 9 } })
end)

-- manual: 5.4 string.byte
case("byte is unsigned and clamps every position in hot code", function()
  expect_hot_from_each("string.byte(x, y, z)", { { 98, "abc", 2, 2 }, { 255, "\255", 1 }, { 97, "abc", nil, 2 },
    { 99, "abc", -1 }, { nil, "abc", 0 }, { nil, "abc", 4 }, { nil, "abc", -4 }, { 97, "abc", -2 ^ 31, 2 ^ 31 - 1 } })
end)

-- manual: 5.4 string.char
case("char takes any number of codes and checks each in hot code", { level = "reference" }, function()
  expect_hot("string.char() .. string.char(255, x)", { { "\255a", 97 }, { "\255\0", 0 }, { "\255\200", 200 } })
  expect_hot("pcall(string.char, x)", { { true, 97 }, { false, 256 }, { false, -1 } })
end)

-- manual: 5.4 string.find
case("find in a substring counts from the substring's start in hot code", function()
  expect_hot_from_each("string.find(string.sub(x, y), 'b', z, true)", { { 2, "xabab", 2, 1 }, { 4, "xabab", 2, 3 },
    { 3, "xabab", 3, -1 }, { nil, "xabab", 6, 1 }, { 1, "xabab", 3, -9 } })
end)

case("find tells plain text from a pattern in hot code", function()
  expect_hot_from_each("string.find(x, y, 1, z)", { { 3, "a.b", "b" }, { 1, "a.b", "." }, { 2, "a.b", ".", true },
    { 1, "a.b", ".", false }, { 1, "a.b", "" } })
end)

-- manual: 5.4 string.rep
case("rep takes any count in hot code", function()
  expect_hot_from_each("string.rep(x, y)", { { "abab", "ab", 2 }, { "", "ab", 0 }, { "", "a", -1 }, { "", "", 5 },
    { "1", 1, 1 } })
end)

-- manual: 5.4 string.format
case("format writes the same in hot code as in cold", function()
  for _, format in ipairs({ "%d", "%5.1f", "%g", "%s", "%q", "%#x", "%%%3s|" }) do
    expect_steady("string.format('" .. format .. "', x)", { 6, 0, 0.5, 2 ^ 31, 1e15, "12" })
  end
end)

-- manual: 5.1 tonumber
case("tonumber follows each string and base in hot code", function()
  expect_hot_from_each("tonumber(x, y)", { { 12, "12" }, { 1.5, "1.5" }, { nil, "x" }, { 18, "12", 16 },
    { 2 ^ 31, "2147483648" }, { 7, 7 } })
end)

-- manual: 5.1 tostring
case("tostring follows each value in hot code", function()
  local object = setmetatable({}, { __tostring = function() return "object" end })
  expect_hot("tostring(x)", { { "12", 12 }, { "0.5", 0.5 }, { "nil", nil }, { "false", false }, { "object", object },
    { "a", "a" } })
end)

-- manual: 5.1 type
case("type follows each value in hot code", function()
  expect_hot("type(x)", { { "number", 1 }, { "number", NAN }, { "string", "1" }, { "nil", nil }, { "boolean", false },
    { "table", {} }, { "function", type } })
end)

-- manual: 5.1 select
case("select follows its index in hot code", { level = "reference" }, function()
  expect_hot_from_each("select(x, 'a', y, z)", { { "b", 2, "b", "c" }, { "c", -1, "b", "c" }, { "a", -3 },
    { nil, 4, "b", "c" }, { 3, "#" }, { nil, 1000 } })
end)

-- manual: 5.1 unpack
case("unpack follows the length and its range in hot code", function()
  expect_hot_from_each("select('#', unpack(x, y, z))", { { 2, { 1, 2 } }, { 3, { 1, 2, 3 } }, { 0, {} },
    { 1, { 1, 2 }, 2 }, { 4, { 1 }, 0, 3 }, { 0, { 1, 2 }, 2, 1 } })
end)

-- manual: 5.1 getmetatable
case("getmetatable notices __metatable and other types in hot code", function()
  local plain = {}
  expect_hot("getmetatable(x)", { { plain, setmetatable({}, plain) },
    { "hidden", setmetatable({}, { __metatable = "hidden" }) }, { nil, {} }, { nil, 1 } })
end)

-- manual: 5.5 table.concat
case("concat follows its separator and range in hot code", function()
  expect_hot_from_each("table.concat(x, y, z)", { { "a,b", { "a", "b" }, "," }, { "ab", { "a", "b" } }, { "", {}, "," },
    { "b", { "a", "b" }, ",", 2 }, { "1 0.5", { 1, 0.5 }, " " } })
end)
