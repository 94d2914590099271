-- math.random and math.randomseed. Each case seeds the generator itself.

-- moonproof helpers: count_values

-- The set of values in many draws.
local function drawn(...)
  local seen = {}
  math.randomseed(7)
  for _ = 1, 600 do
    seen[math.random(...)] = true
  end
  return seen
end

-- The first three fractions after seeding.
local function opening(seed)
  math.randomseed(seed)
  return { math.random(), math.random(), math.random() }
end

-- manual: 5.6 math.random
case("every form has one result", function()
  expect_results(count_values(math.random()), count_values(math.random(3)), count_values(math.random(3, 5)))(1, 1, 1)
end)

case("no argument gives fractions from zero up to but not one", function()
  for value in pairs(drawn()) do
    expect(value >= 0 and value < 1, true)
  end
end)

case("fractions spread over the whole interval", function()
  local tenths = {}
  for value in pairs(drawn()) do
    tenths[math.floor(value * 10) + 1] = "x"
  end
  expect(table.concat(tenths), "xxxxxxxxxx")
end)

case("one argument gives each integer from one to it", function()
  expect_table(drawn(4), { true, true, true, true })
  expect_table(drawn(2), { true, true })
end)

case("the interval may be the single number one", function()
  expect_table(drawn(1), { true })
end)

case("two arguments give each integer between them, both included", function()
  expect_table(drawn(3, 5), { [3] = true, [4] = true, [5] = true })
  expect_table(drawn(0, 1), { [0] = true, [1] = true })
end)

case("the interval may be negative or span zero", function()
  expect_table(drawn(-3, -2), { [-3] = true, [-2] = true })
  expect_table(drawn(-1, 1), { [-1] = true, [0] = true, [1] = true })
end)

case("equal bounds give that number", function()
  expect_table(drawn(7, 7), { [7] = true })
  expect_table(drawn(0, 0), { [0] = true })
  expect_table(drawn(-7, -7), { [-7] = true })
end)

case("the ends of an interval are as likely as its middle", function()
  math.randomseed(7)
  local one, two = { 0, 0, 0 }, { 0, 0, 0 }
  for _ = 1, 6000 do
    local first, second = math.random(3), math.random(11, 13) - 10
    one[first], two[second] = one[first] + 1, two[second] + 1
  end
  for index = 1, 3 do
    expect_near(one[index], 2000, 0.15)
    expect_near(two[index], 2000, 0.15)
  end
end)

case("bounds may reach the ends of 32 bits", function()
  local top = 2 ^ 31 - 1
  expect_table(drawn(top - 1, top), { [top - 1] = true, [top] = true })
  expect_table(drawn(-top, 1 - top), { [-top] = true, [1 - top] = true })
  for value in pairs(drawn(top)) do
    expect(value >= 1 and value <= top and value % 1 == 0, true)
  end
end)

case("bounds may be numeric strings", function()
  expect_table(drawn("2"), { true, true })
  expect_table(drawn("5", "6"), { [5] = true, [6] = true })
end)

case("an empty interval from one names the first argument", { level = "reference" }, function()
  expect_error(function() math.random(0) end, "bad argument #1 to 'random' (interval is empty)")
  expect_error(function() math.random(-1) end, "bad argument #1 to 'random' (interval is empty)")
end)

case("an empty interval between two bounds names the second argument", { level = "reference" }, function()
  expect_error(function() math.random(2, 1) end, "bad argument #2 to 'random' (interval is empty)")
  expect_error(function() math.random(-1, -2) end, "bad argument #2 to 'random' (interval is empty)")
end)

case("a third argument is refused", { level = "reference" }, function()
  expect_error(function() math.random(1, 2, 3) end, "wrong number of arguments")
  expect_error(function() math.random(1, 2, nil) end, "wrong number of arguments")
end)

case("nil is not an absent bound", { level = "reference" }, function()
  expect_error(function() math.random(nil) end, "bad argument #1 to 'random' (number expected, got nil)")
  expect_error(function() math.random(5, nil) end, "bad argument #2 to 'random' (number expected, got nil)")
  expect_error(function() math.random(nil, 5) end, "bad argument #1 to 'random' (number expected, got nil)")
end)

case("a bound of the wrong type is named", { level = "reference" }, function()
  expect_error(function() math.random("x") end, "bad argument #1 to 'random' (number expected, got string)")
  expect_error(function() math.random({}, "x") end, "bad argument #1 to 'random' (number expected, got table)")
  expect_error(function() math.random(1, true) end, "bad argument #2 to 'random' (number expected, got boolean)")
end)

case("bounds are cut towards zero", { level = "platform" }, function()
  expect_table(drawn(2.9), { true, true })
  expect_table(drawn(-1.9, 0.9), { [-1] = true, [0] = true })
  expect_table(drawn(1.9, 1.1), { true })
  expect_error(function() math.random(0.9) end, "bad argument #1 to 'random' (interval is empty)")
end)

case("bounds wrap at 32 bits", { level = "platform" }, function()
  expect_table(drawn(2 ^ 32 + 2), { true, true })
  expect_table(drawn(2 ^ 32 + 5, 2 ^ 33 + 5), { [5] = true })
  expect_error(function() math.random(2 ^ 31) end, "bad argument #1 to 'random' (interval is empty)")
  expect_error(function() math.random(0, 2 ^ 31) end, "bad argument #2 to 'random' (interval is empty)")
end)

case("an integer is the next fraction scaled to the interval", { level = "reference" }, function()
  local fractions = opening(11)
  math.randomseed(11)
  expect(math.random(1000), math.floor(fractions[1] * 1000) + 1)
  expect(math.random(-500, 499), math.floor(fractions[2] * 1000) - 500)
  expect(math.random(), fractions[3])
end)

case("a call with one possible result, or a refused call, still uses up a draw", { level = "reference" }, function()
  local fractions = opening(11)
  math.randomseed(11)
  math.random(1, 1)
  pcall(math.random, 0)
  expect(math.random(), fractions[3])
end)

case("seed one gives the sequence of the GNU C library", { level = "platform" }, function()
  local top = 2147483647
  expect_table(opening(1), { 1804289383 / top, 846930886 / top, 1681692777 / top })
end)

case("the sequence holds far from its start", { level = "platform" }, function()
  math.randomseed(42)
  for _ = 1, 1000 do
    math.random()
  end
  expect(math.random(2 ^ 30), 981525373)
end)

-- manual: 5.6 math.randomseed
case("equal seeds give equal sequences", function()
  expect_table(opening(123), opening(123))
end)

case("seeding restarts a sequence that has run for long", function()
  local first = opening(5)
  drawn()
  expect_table(opening(5), first)
end)

case("different seeds give different sequences", { level = "reference" }, function()
  local seen = {}
  for _, seed in ipairs({ 1, 2, 3, -1, -2, 257, 65537, 2 ^ 30 + 1 }) do
    local first = opening(seed)[1]
    expect(seen[first], nil, "seed " .. seed)
    seen[first] = true
  end
end)

case("randomseed returns nothing", { level = "reference" }, function()
  expect_results(math.randomseed(1))()
end)

case("the seed may be a numeric string, and later arguments are ignored", { level = "reference" }, function()
  local wanted = opening(9)[1]
  math.randomseed("9", 4)
  expect(math.random(), wanted)
end)

case("coroutines share the generator", function()
  local fractions = opening(9)
  math.randomseed(9)
  expect(coroutine.wrap(function() return math.random() end)(), fractions[1])
  expect(math.random(), fractions[2])
end)

case("the seed is cut and wraps at 32 bits", { level = "platform" }, function()
  expect_table(opening(9.9), opening(9))
  expect_table(opening(-9.9), opening(-9))
  expect_table(opening(2 ^ 32 + 9), opening(9))
  expect_table(opening(2 ^ 32 - 1), opening(-1))
end)

case("seed zero is seed one", { level = "platform" }, function()
  expect_table(opening(0), opening(1))
end)

case("large and negative seeds follow the GNU C library", { level = "platform" }, function()
  for seed, wanted in pairs({ [-1] = 118709, [2147483647] = 496241, [-2147483648] = 622469 }) do
    math.randomseed(seed)
    expect(math.random(1000000), wanted, "seed " .. seed)
  end
end)

case("randomseed names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() math.randomseed() end, "bad argument #1 to 'randomseed' (number expected, got no value)")
  expect_error(function() math.randomseed(nil) end, "bad argument #1 to 'randomseed' (number expected, got nil)")
end)

case("randomseed names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() math.randomseed(false) end, "bad argument #1 to 'randomseed' (number expected, got boolean)")
  expect_error(function() math.randomseed("1x") end, "bad argument #1 to 'randomseed' (number expected, got string)")
end)
