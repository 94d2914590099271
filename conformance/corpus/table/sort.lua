-- table.sort.

-- moonproof helpers: all_strings, count_values, each_permutation, list_up_to, raw_only, scrambled_list

local huge = math.huge

-- The comparisons that sort makes, as "ab" for comp(a, b), on a list of the digits of the text.
local function comparisons(digits)
  local list, log = {}, {}
  for index = 1, #digits do
    list[index] = string.sub(digits, index, index)
  end
  table.sort(list, function(a, b)
    log[#log + 1] = a .. b
    return a < b
  end)
  return table.concat(log, " ")
end

-- manual: 5.5 table.sort
case("numbers are sorted in place by value", function()
  local list = { 10, 9, -1, 100, 0.5, -huge, huge, 2 }
  table.sort(list)
  expect_table(list, { -huge, -1, 0.5, 2, 9, 10, 100, huge })
end)

case("sort returns nothing", { level = "reference" }, function()
  expect_results(table.sort({}))()
  expect_results(table.sort({ 2, 1 }, function(a, b) return a < b end))()
end)

case("strings are sorted by bytes in the C locale", function()
  local list = { "b", "9", "B", "", "10", "ab", "\200", "a", "_" }
  table.sort(list)
  expect_table(list, { "", "10", "9", "B", "_", "a", "ab", "b", "\200" })
end)

case("strings are compared past zeros", function()
  local list = { "a\0c", "a\0", "a\0b", "a" }
  table.sort(list)
  expect_table(list, { "a", "a\0", "a\0b", "a\0c" })
end)

case("every arrangement of up to seven elements is sorted", function()
  for length = 0, 7 do
    local wanted = table.concat(list_up_to(length))
    each_permutation(length, function(list)
      table.sort(list)
      expect(table.concat(list), wanted)
    end)
  end
end)

case("every arrangement is sorted by a comparator", function()
  each_permutation(6, function(list)
    table.sort(list, function(a, b) return a > b end)
    expect(table.concat(list), "654321")
  end)
end)

case("every short list with repeats is sorted", function()
  for _, word in ipairs(all_strings("123", 6)) do
    local list = { word:byte(1, -1) }
    table.sort(list)
    expect(string.char(unpack(list)), word:gsub("[23]", "") .. word:gsub("[13]", "") .. word:gsub("[12]", ""), word)
  end
end)

case("a long list keeps its elements and ends in order", function()
  for _, range in ipairs({ 2, 50, 60000 }) do
    local list, tally = scrambled_list(3000, range), {}
    for _, value in ipairs(list) do
      tally[value] = (tally[value] or 0) + 1
    end
    table.sort(list)
    for index, value in ipairs(list) do
      expect(index == 1 or list[index - 1] <= value, true)
      tally[value] = tally[value] > 1 and tally[value] - 1 or nil
    end
    expect(next(tally), nil)
  end
end)

case("ordered, reversed and constant lists are sorted", function()
  local rising, falling, constant = list_up_to(2000), {}, {}
  for index = 1, 2000 do
    falling[index], constant[index] = 2001 - index, 7
  end
  table.sort(rising)
  table.sort(falling)
  table.sort(constant)
  expect_table(rising, list_up_to(2000))
  expect_table(falling, list_up_to(2000))
  expect(table.concat(constant), ("7"):rep(2000))
end)

case("a table filled backwards is sorted", function()
  local list = { [4] = 1, [3] = 4, [2] = 2, [1] = 3 }
  table.sort(list)
  expect_table(list, { 1, 2, 3, 4 })
end)

case("keys outside the sequence are left alone", function()
  local list = { 3, 2, 1, [0] = 9, [1.5] = 0, [50] = 0, n = 2 }
  table.sort(list)
  expect_table(list, { 1, 2, 3, [0] = 9, [1.5] = 0, [50] = 0, n = 2 })
end)

case("fewer than two elements need no comparison", function()
  local list = { true }
  table.sort({}, error)
  table.sort(list, error)
  table.sort(list)
  expect_table(list, { true })
end)

case("a nil comparator is the operator", function()
  local list = { 2, 3, 1 }
  table.sort(list, nil)
  expect_table(list, { 1, 2, 3 })
end)

case("extra arguments are ignored", { level = "reference" }, function()
  local list = { 2, 3, 1 }
  table.sort(list, function(a, b) return a > b end, error, 4)
  expect_table(list, { 3, 2, 1 })
  table.sort(list, nil, error)
  expect_table(list, { 1, 2, 3 })
end)

case("the comparator gets exactly two elements", function()
  table.sort({ 3, 1, 4, 2, 5 }, function(...)
    expect(count_values(...), 2)
    local a, b = ...
    return a < b
  end)
end)

case("any true value from the comparator means less", function()
  for _, truth in ipairs({ 0, -1, "", {} }) do
    local list = { 2, 4, 1, 5, 3 }
    table.sort(list, function(a, b) return a < b and truth end)
    expect_table(list, list_up_to(5))
  end
end)

case("no result from the comparator means not less", function()
  local list = { 2, 4, 1, 5, 3 }
  table.sort(list, function(a, b)
    if a < b then
      return true
    end
  end)
  expect_table(list, list_up_to(5))
end)

case("only the comparator's first result counts", function()
  local list = { 2, 4, 1, 5, 3 }
  table.sort(list, function(a, b) return a < b, a > b end)
  expect_table(list, list_up_to(5))
end)

case("a comparator sorts values of any type, false included", function()
  local rank = { [false] = 1, [true] = 2, x = 3, [type] = 4, [5] = 5 }
  local list = { 5, true, type, false, "x" }
  table.sort(list, function(a, b) return rank[a] < rank[b] end)
  expect_table(list, { false, true, "x", type, 5 })
end)

case("the default order uses __lt and nothing else", function()
  local order = { __lt = function(a, b) return a.key < b.key end, __le = error, __eq = error }
  local list = {}
  for index, key in ipairs({ 3, 5, 1, 4, 2, 3 }) do
    list[index] = setmetatable({ key = key }, order)
  end
  table.sort(list)
  expect_table(list, { { key = 1 }, { key = 2 }, { key = 3 }, { key = 3 }, { key = 4 }, { key = 5 } })
end)

case("a comparator takes the place of __lt", function()
  local order = { __lt = error }
  local list = { setmetatable({ 2 }, order), setmetatable({ 1 }, order) }
  table.sort(list, function(a, b) return a[1] < b[1] end)
  expect_table(list, { { 1 }, { 2 } })
end)

case("a comparator may sort another table", function()
  local list = { { 9, 3 }, { 8, 1, 7 }, { 5, 4 }, { 6, 2 } }
  table.sort(list, function(a, b)
    table.sort(a)
    table.sort(b, function(x, y) return x < y end)
    return a[1] < b[1]
  end)
  expect_table(list, { { 1, 7, 8 }, { 2, 6 }, { 3, 9 }, { 4, 5 } })
end)

case("a library function can be the comparator", { level = "reference" }, function()
  local list = { "ab", "abc" }
  table.sort(list, string.find)
  expect_table(list, { "abc", "ab" })
end)

case("elements that the operator cannot compare are an error", function()
  expect_error(function() table.sort({ 1, "2" }) end)
  expect_error(function() table.sort({ {}, {} }) end)
end)

case("the error names the types in the order compared", { level = "reference" }, function()
  expect_error(function() table.sort({ 1, "2" }) end, "attempt to compare string with number")
  expect_error(function() table.sort({ {}, {} }) end, "attempt to compare two table values")
  expect_error(function() table.sort({ true, false }) end, "attempt to compare two boolean values")
  expect_error(function() table.sort({ 1, nil, 3 }) end, "attempt to compare nil with number")
end)

case("an error in the comparator reaches the caller unchanged", function()
  local problem = {}
  expect_results(pcall(table.sort, { 2, 1 }, function() error(problem) end))(false, problem)
end)

case("an error in the comparator loses no element", { level = "reference" }, function()
  for limit = 1, 12 do
    local list, calls = { 5, 2, 8, 1, 7, 3, 6, 4 }, 0
    pcall(table.sort, list, function(a, b)
      calls = calls + 1
      assert(calls < limit)
      return a < b
    end)
    table.sort(list)
    expect_table(list, list_up_to(8), "limit " .. limit)
  end
end)

case("the comparator cannot yield", { level = "reference" }, function()
  local thread = coroutine.create(function() table.sort({ 2, 1 }, function() coroutine.yield() end) end)
  expect_results(coroutine.resume(thread))(false, "attempt to yield across metamethod/C-call boundary")
end)

case("sort reads and writes raw", { level = "reference" }, function()
  for hole = 1, 5 do
    local list = raw_only({ 6, 2, 4, 1, 5, 3 })
    local value = list[hole]
    list[hole] = nil
    table.sort(list, function(a, b) return (a or value) < (b or value) end)
    local wanted = list_up_to(6)
    wanted[value] = nil
    expect_table(list, wanted, "hole " .. hole)
  end
end)

case("a comparator that is always true is an invalid order", { level = "reference" }, function()
  expect_error(function()
    table.sort({ 1, 2, 3, 4 }, function() return true end)
  end, "invalid order function for sorting")
end)

case("three elements never show an invalid order", { level = "reference" }, function()
  local list = { 1, 2, 3 }
  table.sort(list, function() return true end)
  expect_table(list, { 2, 3, 1 })
end)

case("a scan upwards sees one nil past the end before it gives up", { level = "reference" }, function()
  local seen = {}
  local function always(a)
    seen[#seen + 1] = tostring(a)
    return true
  end
  expect_error(function() table.sort({ 1, 2, 3, 4 }, always) end, "invalid order function for sorting")
  expect(table.concat(seen, " "), "4 2 3 4 1 nil")
end)

case("a scan downwards sees one nil before the start before it gives up", { level = "reference" }, function()
  local seen = {}
  local function pivot_first(a, b)
    seen[#seen + 1] = tostring(b)
    return #seen > 4
  end
  expect_error(function() table.sort({ 1, 2, 3, 4 }, pivot_first) end, "invalid order function for sorting")
  expect(table.concat(seen, " "), "1 1 2 2 3 1 nil")
end)

case("a comparator with <= runs off the end of equal elements", { level = "reference" }, function()
  expect_error(function()
    table.sort({ 1, 1, 1, 1 }, function(a, b) return a <= b end)
  end, "attempt to compare nil with number")
end)

case("two and three elements are compared in a fixed order", { level = "reference" }, function()
  expect(comparisons("12"), "21")
  expect(comparisons("21"), "12")
  expect(comparisons("123"), "31 21 32")
  expect(comparisons("213"), "32 12")
  expect(comparisons("321"), "13 21 32")
end)

case("longer lists are compared in a fixed order", { level = "reference" }, function()
  expect(comparisons("4312"), "24 32 43 13 33 31 12")
  expect(comparisons("52413"), "35 43 54 24 14 44 41 13 21 32")
  expect(comparisons("73916482"), "27 12 32 24 26 28 29 23 21 79 67 87 74 37 87 73 98 36 43 64")
  expect(comparisons("123456789"), "91 51 95 25 35 45 85 57 56 58 54 96 76 97 87 78 76 98 41 21 42 32 23 21 43")
end)

case("equal elements end in a fixed order", { level = "reference" }, function()
  local wanted = { "12", "123", "1324", "14325", "145326", "1564237", "15674238", "167853429", "16789534210" }
  for length = 2, 10 do
    local list = list_up_to(length)
    table.sort(list, function() return false end)
    expect(table.concat(list), wanted[length - 1], "length " .. length)
  end
end)

case("ties among unequal elements end in a fixed order", { level = "reference" }, function()
  local list = { "oak", "pine", "elm", "birch", "ash", "teak", "fir", "larch", "yew", "palm" }
  table.sort(list, function(a, b) return #a < #b end)
  expect(table.concat(list, " "), "oak fir yew ash elm teak pine palm birch larch")
end)

case("a long list takes a fixed number of comparisons", { level = "reference" }, function()
  local calls = 0
  table.sort(scrambled_list(1000, 500), function(a, b)
    calls = calls + 1
    return a < b
  end)
  expect(calls, 10707)
end)

case("the comparator must be a function even when it is not needed", { level = "reference" }, function()
  expect_error(function()
    table.sort({}, setmetatable({}, { __call = type }))
  end, "bad argument #2 to 'sort' (function expected, got table)")
  expect_error(function() table.sort({ 1 }, "<") end, "bad argument #2 to 'sort' (function expected, got string)")
end)

case("sort names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.sort() end, "bad argument #1 to 'sort' (table expected, got no value)")
  expect_error(function() table.sort(nil, f) end, "bad argument #1 to 'sort' (table expected, got nil)")
end)

case("sort names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.sort("text", f) end, "bad argument #1 to 'sort' (table expected, got string)")
  expect_error(function() table.sort(io.stdin, f) end, "bad argument #1 to 'sort' (table expected, got userdata)")
  expect_error(function() table.sort({}, {}) end, "bad argument #2 to 'sort' (function expected, got table)")
  expect_error(function() table.sort({}, false) end, "bad argument #2 to 'sort' (function expected, got boolean)")
end)

case("numbers and strings are sorted at every length, with repeats", function()
  for length = 20, 28 do
    for _, format in ipairs({ tonumber, function(number) return string.char(120 + 2 * number + 9) end }) do
      local list, expected = {}, {}
      for index = 1, length do
        expected[index] = format(math.floor(index / 3) * 1.5 - 4)
        list[index * 29 % length + 1] = expected[index]
      end
      table.sort(list)
      expect_table(list, expected, length)
    end
  end
end)

case("a long list of numbers and strings cannot be sorted", function()
  for _, position in ipairs({ 1, 20, 40 }) do
    for _, odd in ipairs({ 1, "1" }) do
      local list = {}
      for index = 1, 40 do list[index] = odd == 1 and tostring(index) or index end
      list[position] = odd
      expect_error(function() table.sort(list) end)
    end
  end
end)

case("a long list is sorted after it has had a hole", function()
  local list, expected = {}, {}
  for index = 1, 40 do list[index], expected[index] = 41 - index, index end
  list[5] = nil
  list[5] = 36
  table.sort(list)
  expect_table(list, expected)
end)

case("a long list keeps fractions, huge numbers and both zeros", function()
  local list = { 2 ^ 40, -0.5, math.huge, -2 ^ 31 - 1, -1 / math.huge, 0.5 }
  for index = 7, 30 do list[index] = index end
  table.sort(list)
  expect_results(list[1], list[2], 1 / list[3], list[4], list[29], list[30])(
    -2 ^ 31 - 1, -0.5, -math.huge, 0.5, 2 ^ 40, math.huge
  )
end)

case("the smaller side of a split is sorted first", { level = "reference" }, function()
  local function last_compared(list)
    local last
    table.sort(list, function(left, right)
      last = left
      return left < right
    end)
    return last
  end
  expect(last_compared({ 1, 2, 4, 5, 3, 6, 7, 8, 9 }) > 3, true)
  expect(last_compared({ 1, 2, 3, 4, 7, 5, 6, 8, 9 }) < 7, true)
end)

case("a list is sorted whole, in whatever order its items were stored", function()
  local backwards = {}
  for index = 20, 1, -1 do backwards[index] = -index end
  table.sort(backwards)
  for index = 1, 20 do expect(backwards[index], index - 21) end
  local split = { 3, 2, [3] = 1, [4] = 0 }
  table.sort(split)
  expect_table(split, { 0, 1, 2, 3 })
end)

case("sorting keeps even numbers, fractions and large numbers as they are", function()
  local list = { 2 ^ 31, 4, -2 ^ 31 - 2, 0.5, 2, 2 ^ 53, -6 }
  table.sort(list)
  expect_table(list, { -2 ^ 31 - 2, -6, 0.5, 2, 4, 2 ^ 31, 2 ^ 53 })
end)
