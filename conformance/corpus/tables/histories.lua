-- A sequence is the same to every function however it came to be, though a port may leave spare slots behind its end or
-- keep some of its items among other keys.

-- moonproof helpers: count_keys, series

local function filled(first, last, step)
  local list = {}
  for index = first, last, step or 1 do list[index] = index * 10 end
  return list
end

-- Each makes the sequence 10, 20, ... of the given length out of a table that once held more.
local SHRUNK = {
  ["cleared from the end"] = function(length)
    local list = filled(1, length + 3)
    for index = length + 3, length + 1, -1 do list[index] = nil end
    return list
  end,
  ["cleared upwards"] = function(length)
    local list = filled(1, length + 100)
    for index = length + 1, length + 100 do list[index] = nil end
    return list
  end,
  ["emptied and refilled"] = function(length)
    local list = filled(1, 70)
    for index = 1, 70 do list[index] = nil end
    for index = 1, length do list[index] = index * 10 end
    return list
  end,
  ["once sparse"] = function(length)
    local list = filled(1, length)
    list[length + 5], list[3000] = true, true
    list[length + 5], list[3000] = nil, nil
    return list
  end,
  ["given nil past its end"] = function(length)
    local list = filled(1, length)
    list[length + 1], list[length + 9] = nil, nil
    return list
  end,
  ["made with trailing nils"] = function(length)
    local list = { nil, nil, nil, nil, nil, nil, nil }
    for index = 1, length do list[index] = index * 10 end
    return list
  end,
}

-- Each makes the same sequence in some other order than from 1 up.
local SCATTERED = {
  ["filled backwards"] = function(length) return filled(length, 1, -1) end,
  ["even keys first"] = function(length)
    local list = filled(2, length, 2)
    for index = 1, length, 2 do list[index] = index * 10 end
    return list
  end,
  ["first key last"] = function(length)
    local list = filled(2, length)
    if length > 0 then list[1] = 10 end
    return list
  end,
  ["given as keyed fields"] = function(length) return compile("return { " .. series(length, "[@] = @0") .. " }")() end,
  ["a hole refilled"] = function(length)
    local list = filled(1, length)
    if length > 1 then list[length - 1] = nil end
    local _ = #list
    if length > 1 then list[length - 1] = length * 10 - 10 end
    return list
  end,
  ["once a record"] = function(length)
    local list = {}
    for index = 1, 60 do list[-index] = true end
    for index = 1, length do list[index] = index * 10 end
    for index = 1, 60 do list[-index] = nil end
    return list
  end,
}

local function each_list(histories, check)
  for history, make in pairs(histories) do
    for _, length in ipairs({ 0, 1, 2, 5, 33 }) do check(make(length), length, history .. ", " .. length) end
  end
end

local function check_length(list, length, label)
  expect(#list, length, label)
end

local function check_ipairs(list, length, label)
  local seen = {}
  for index, value in ipairs(list) do seen[index] = value end
  expect_table(seen, filled(1, length), label)
end

local function check_traversal(list, length, label)
  local seen, visits = {}, 0
  for key, value in pairs(list) do seen[key], visits = value, visits + 1 end
  expect_table(seen, filled(1, length), label)
  expect(visits, length, label)
end

local function check_unpack(list, length, label)
  expect(select("#", unpack(list)), length, label)
  expect_table({ unpack(list) }, filled(1, length), label)
end

local function check_concat(list, length, label)
  local text = ""
  for index = 1, length do text = text .. (index > 1 and "," or "") .. index * 10 end
  expect(table.concat(list, ",") .. ".", text .. ".", label)
end

local function check_append(list, length, label)
  table.insert(list, length * 10 + 10)
  table.insert(list, length * 10 + 20)
  expect_table(list, filled(1, length + 2), label)
end

local function check_insert(list, length, label)
  local wanted = { 0 }
  for index = 1, length do wanted[index + 1] = index * 10 end
  table.insert(list, 1, 0)
  expect_table(list, wanted, label)
  expect(#list, length + 1, label)
end

local function check_pop(list, length, label)
  for index = length, 1, -1 do expect(table.remove(list), index * 10, label) end
  expect_table({ table.remove(list), list }, { nil, {} }, label)
end

local function check_shift(list, length, label)
  for index = 1, length do
    expect(table.remove(list, 1), index * 10, label)
    expect(#list, length - index, label)
  end
  expect_table(list, {}, label)
end

local function check_sort(list, length, label)
  table.sort(list, function(left, right) return left > right end)
  for index = 1, length do expect(list[index], (length + 1 - index) * 10, label) end
  table.sort(list)
  expect_table(list, filled(1, length), label)
end

local function check_maxn(list, length, label)
  expect(table.maxn(list), length, label)
end

-- Indexes on both sides of the limits that ports set to the array part of a table.
local FAR = { 2 ^ 26, 2 ^ 26 + 1, 1e8, 2 ^ 30, 2 ^ 31 - 3 }

-- manual: 2.5.5
case("the length of a list that has shrunk is its last item", function()
  each_list(SHRUNK, check_length)
end)

case("the length of a list filled out of order is its last item", function()
  each_list(SCATTERED, check_length)
end)

case("the length follows every way of storing and removing, once it has been asked for", function()
  local list = { 1, 2, 3 }
  for step, change in ipairs({
    function() rawset(list, 4, 4) return 4 end,
    function() rawset(list, 4, nil) return 3 end,
    function() table.insert(list, 1, 0) return 4 end,
    function() list[6], list[5] = 6, 5 return 6 end,
    function() table.remove(list, 2) return 5 end,
    function() table.insert(list, nil) return 5 end,
    function() table.insert(list, 6, nil) return 5 end,
    function() list[5] = false return 5 end,
    function() for key in pairs(list) do list[key] = nil end return 0 end,
    function() table.insert(list, 1, nil) return 0 end,
  }) do
    local length = change()
    expect(#list, length, step)
  end
end)

-- manual: 5.1 ipairs
case("ipairs walks a list that has shrunk", function()
  each_list(SHRUNK, check_ipairs)
end)

case("ipairs walks a list filled out of order", function()
  each_list(SCATTERED, check_ipairs)
end)

-- manual: 5.1 unpack
case("unpack gives no trailing nils from a list that has shrunk", function()
  each_list(SHRUNK, check_unpack)
end)

case("unpack gives all of a list filled out of order", function()
  each_list(SCATTERED, check_unpack)
end)

case("unpack reaches items at indexes in the millions", function()
  for _, far in ipairs(FAR) do expect_results(unpack({ [far] = "a", [far + 1] = "b" }, far, far + 2))("a", "b", nil) end
end)

-- manual: 5.5 table.concat
case("concat joins a list that has shrunk", function()
  each_list(SHRUNK, check_concat)
end)

case("concat joins a list filled out of order", function()
  each_list(SCATTERED, check_concat)
end)

-- manual: 5.5 table.insert
case("insert appends right after the last item of a list that has shrunk", function()
  each_list(SHRUNK, check_append)
end)

case("insert appends to a list filled out of order", function()
  each_list(SCATTERED, check_append)
end)

case("insert shifts a list that has shrunk", function()
  each_list(SHRUNK, check_insert)
end)

case("insert shifts a list filled out of order", function()
  each_list(SCATTERED, check_insert)
end)

case("insert leaves no old item behind in a list that has grown and shrunk", function()
  local list = {}
  for round = 1, 3 do
    for index = 1, 40 do table.insert(list, 1, index) end
    for _ = 1, 40 do table.remove(list) end
    list[5] = round
    expect_table(list, { [5] = round })
    list[5] = nil
  end
end)

-- manual: 5.5 table.remove
case("remove takes the last item of a list that has shrunk, not a spare slot", function()
  each_list(SHRUNK, check_pop)
end)

case("remove takes the last item of a list filled out of order", function()
  each_list(SCATTERED, check_pop)
end)

case("remove finds nothing in a list that has been emptied, however often it is asked", function()
  each_list(SHRUNK, function(list, length, label)
    for _ = 1, length do table.remove(list) end
    for _ = 1, 3 do expect((table.remove(list)), nil, label) end
    table.insert(list, "next")
    expect_table(list, { "next" }, label)
  end)
end)

case("remove shifts a list that has shrunk", function()
  each_list(SHRUNK, check_shift)
end)

case("remove shifts a list filled out of order", function()
  each_list(SCATTERED, check_shift)
end)

case("remove leaves a key beyond a gap where it is", { level = "reference" }, function()
  local list = { 1, 2, 3, [6] = 6 }
  table.remove(list, 1)
  expect_table(list, { 2, 3, [6] = 6 })
end)

-- manual: 5.5 table.sort
case("sort sees no nil in a list that has shrunk", function()
  each_list(SHRUNK, check_sort)
end)

case("sort orders all of a list filled out of order", function()
  each_list(SCATTERED, check_sort)
end)

case("sort leaves a key beyond a gap where it is", { level = "reference" }, function()
  local list = { 3, 1, 2, [6] = 0 }
  table.sort(list)
  expect_table(list, { 1, 2, 3, [6] = 0 })
end)

case("sort copes with long lists that are peaked, sawtoothed or nearly in order", function()
  for shape, item in ipairs({
    function(index) return index <= 2500 and index * 2 or (5001 - index) * 2 - 1 end,
    function(index) return (index - 1) % 50 * 100 + (index - 1 - (index - 1) % 50) / 50 + 1 end,
    function(index) return index % 5000 + 1 end,
  }) do
    local list, misplaced = {}, 0
    for index = 1, 5000 do list[index] = item(index) end
    table.sort(list)
    for index = 1, 5000 do misplaced = misplaced + (list[index] == index and 0 or 1) end
    expect(misplaced, 0, shape)
  end
end)

case("a comparator may call many elements of a long list equal", function()
  local list = {}
  for index = 1, 500 do list[index] = { rank = index * 7 % 5 } end
  table.sort(list, function(left, right) return left.rank < right.rank end)
  for rank = 0, 4 do expect_results(list[rank * 100 + 1].rank, list[rank * 100 + 100].rank)(rank, rank) end
end)

-- manual: 5.5 table.maxn
case("maxn of a list that has shrunk is its last item", function()
  each_list(SHRUNK, check_maxn)
end)

case("maxn of a list filled out of order is its last item", function()
  each_list(SCATTERED, check_maxn)
end)

-- manual: 5.1 next
case("a traversal visits each item of a list that has shrunk once", function()
  each_list(SHRUNK, check_traversal)
end)

case("a traversal visits each item of a list filled out of order once", function()
  each_list(SCATTERED, check_traversal)
end)

case("next finds nothing in a table whose every kind of key was removed", function()
  local keys = { 1, 2, 100, 0, -1, 0.5, "name", "", true, false, {}, next }
  for count = 1, #keys do
    local holder = {}
    for index = 1, count do holder[keys[index]] = index end
    for index = 1, count do holder[keys[index]] = nil end
    expect_results(next(holder))(nil)
  end
end)

case("a key that was removed and stored again is visited once", function()
  for _, key in ipairs({ 2, 100, 0, 0.5, "name", true, {} }) do
    local holder = { 1, 2, 3, before = 1, [key] = 1, after = 1 }
    local count = count_keys(holder)
    for round = 1, 20 do
      holder[key] = nil
      holder[key] = round
    end
    expect(count_keys(holder), count)
  end
end)

case("a traversal ends, wherever a keyed item lies beyond a constructor's list", function()
  for _, length in ipairs({ 3, 5, 9, 17, 18, 19, 33, 37, 50, 51, 70 }) do
    for _, beyond in ipairs({ 1, 2, 6, 13 }) do
      local key = length + beyond
      local holder, visits = compile("return { " .. series(length, "@") .. ", [" .. key .. "] = 'far' }")(), 0
      for _ in pairs(holder) do
        visits = visits + 1
        if visits > 100 then break end
      end
      expect_results(visits, holder[key])(length + 1, "far")
    end
  end
end)

case("a traversal visits indexes in the millions once", function()
  for _, far in ipairs(FAR) do
    local sum, visits = 0, 0
    for key in pairs({ 0, [far] = 0, [far + 1] = 0, [0] = 0 }) do
      sum, visits = sum + key, visits + 1
      if visits > 4 then break end
    end
    expect_results(visits, sum)(4, 2 * far + 2)
  end
end)

case("a traversal goes on to the other keys after table.remove has shortened the list", function()
  local holder, seen = { 1, 2, 3, first = 4, second = 5 }, {}
  for key in pairs(holder) do
    seen[key] = true
    if key == #holder then table.remove(holder) end
  end
  expect_results(seen.first, seen.second)(true, true)
end)

case("a traversal survives clearing most of a large table on the way", function()
  local holder, visits = {}, 0
  for index = 1, 3000 do holder[index], holder[-index], holder["k" .. index] = index, index, index end
  for key, value in pairs(holder) do
    visits = visits + 1
    if value % 100 > 0 then holder[key] = nil end
  end
  expect_results(visits, count_keys(holder))(9000, 90)
end)

case("a traversal survives clearing its key and then asking for the length or a first key", function()
  local holder, visits = { 1, 2, 3, 4, a = 1, b = 2, c = 3, [0.5] = 4 }, 0
  for key in pairs(holder) do
    holder[key], visits = nil, visits + 1
    local _, _ = #holder, next(holder)
  end
  expect(visits, 8)
end)

case("a traversal visits a key once though it is assigned through rawset on the way", function()
  local holder, visits = { 1, 2, a = 1, b = 2, [0.5] = 3, [true] = 4 }, 0
  for key, value in pairs(holder) do
    rawset(holder, key, value + 1)
    visits = visits + 1
    if visits > 6 then break end
  end
  expect(visits, 6)
end)

case("two traversals of an unchanged table take the same order", { level = "reference" }, function()
  local holder, orders = {}, { {}, {}, {} }
  for index = 1, 30 do holder["k" .. index], holder[index + 0.5] = index, -index end
  for _, order in ipairs(orders) do
    for _, value in pairs(holder) do order[#order + 1] = value end
  end
  expect_table({ orders[2], orders[3] }, { orders[1], orders[1] })
end)

case("a list appended to item by item is traversed in order", { level = "reference" }, function()
  local previous, jumps = 0, 0
  for key in pairs(filled(1, 1500)) do previous, jumps = key, jumps + (key == previous + 1 and 0 or 1) end
  expect_results(previous, jumps)(1500, 0)
end)

-- manual: 2.2
case("keys that collide under common hash functions stay distinct as others are removed", function()
  for _, keys in ipairs({
    { "AaAaAa", "AaAaBB", "AaBBAa", "AaBBBB", "BBAaAa", "BBAaBB", "BBBBAa", "BBBBBB" },
    { 2 ^ 32, 2 ^ 33, 2 ^ 34, 2 ^ 40, 2 ^ 32 + 2 ^ 33, 2 ^ 52, 2 ^ 64, 0 },
    { 1024, 2048, 3072, 4096, -1024, -2048, 8192, 65536 },
    { 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, -0.5 },
  }) do
    for removed = 1, #keys do
      local holder = {}
      for index, key in ipairs(keys) do holder[key] = index end
      holder[keys[removed]] = nil
      holder.newcomer = 0
      for index, key in ipairs(keys) do expect(holder[key], index ~= removed and index or nil, key) end
    end
  end
end)

case("a key that lay behind a removed one is replaced, not stored twice", function()
  local holder = {}
  for index = 1, 64 do holder[index * 1024] = "old" end
  for index = 1, 64, 2 do holder[index * 1024] = nil end
  for index = 2, 64, 2 do holder[index * 1024] = "new" end
  expect(count_keys(holder), 32)
  for index = 2, 64, 2 do holder[index * 1024] = nil end
  expect(next(holder), nil)
end)

case("equal tables, functions and threads are separate keys", function()
  local function closure(value) return function() return value end end
  local holder = {}
  for _ = 1, 3 do
    holder[{}], holder[{ 1 }], holder[closure(1)], holder[coroutine.create(closure(1))] = 1, 1, 1, 1
    holder[coroutine.wrap(closure(1))], holder[string.gmatch("a", "a")] = 1, 1
  end
  expect(count_keys(holder), 18)
end)

case("each library function is one key, and equal to itself only", function()
  local functions = { type, next, math.floor, math.ceil, math.min, math.max, string.upper, string.lower, table.insert }
  local holder = {}
  for index, each in ipairs(functions) do holder[each] = index end
  for index, each in ipairs(functions) do expect_results(holder[each], each == math.ceil)(index, index == 4) end
end)

case("an object stays the same key after it has grown and gained a metatable", function()
  local key = {}
  local holder = { [key] = "found" }
  for index = 1, 100 do key[index], holder[index + 0.5] = key, index end
  setmetatable(key, { __eq = error, __tostring = error, __index = error })
  expect(holder[key], "found")
end)

case("a list of whole numbers may later hold any other value", function()
  for _, value in ipairs({ 0.5, 2 ^ 31, 2 ^ 53, 1 / 0, 0 / 0, "1", false, {} }) do
    local list = filled(1, 300)
    list[150], list[301] = value, value
    expect_results(list[149], list[150], list[151], list[301], #list)(1490, value, 1510, value, 301)
  end
end)

case("a list keeps every item as it grows past 65536 and shrinks again", function()
  local list, sum = {}, 0
  for index = 1, 70000 do list[#list + 1] = index end
  for index = 70000, 1, -1 do
    sum = sum + (list[index % 1000 == 0 and #list or index] == index and 1 or 0)
    list[index] = nil
  end
  expect_results(sum, #list, next(list))(70000, 0, nil)
end)

case("a table keeps more than 65536 keys that are not a list", function()
  local holder, found = {}, 0
  for index = 1, 35000 do holder[-index], holder["k" .. index] = index, index end
  for index = 1, 35000 do found = found + (holder[-index] == index and holder["k" .. index] == index and 2 or 0) end
  expect_results(found, count_keys(holder))(70000, 70000)
end)

-- manual: 2.8
case("__index and __newindex serve the keys that a list has lost", function()
  each_list(SHRUNK, function(list, length, label)
    local stored = {}
    setmetatable(list, { __index = function() return "absent" end, __newindex = stored })
    list[length + 1] = "new"
    expect_table({ list[length + 1], list[length + 2], stored[length + 1] }, { "absent", "absent", "new" }, label)
  end)
end)

-- manual: 2.10
case("a table through which keys keep passing stays small", { level = "reference" }, function()
  for _, key in ipairs({ function(turn) return turn end, function(turn) return "k" .. turn end }) do
    local window = {}
    collectgarbage()
    local before = collectgarbage("count")
    for turn = 1, 40000 do window[key(turn)], window[key(turn - 5)] = true, nil end
    collectgarbage()
    expect_results(collectgarbage("count") - before < 250, count_keys(window))(true, 5)
  end
end)
