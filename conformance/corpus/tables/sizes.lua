-- The table functions give the same answers on both sides of the sizes at which a port may change its representation.

-- moonproof helpers: list_up_to

local SIZES = { 8, 9, 16, 17, 32, 33, 64, 65, 128, 129, 256, 257, 1024, 1025, 4097, 32769, 65537 }

-- The first index in 1..last that does not hold item(index).
local function first_stray(list, last, item)
  for index = 1, last do
    if list[index] ~= item(index) then return index end
  end
end

-- manual: 5.5 table.insert
case("insert shifts every later item of a list of any size", function()
  for _, size in ipairs(SIZES) do
    local list = list_up_to(size)
    table.insert(list, 3, 0)
    expect(first_stray(list, size + 1, function(index) return index < 3 and index or index > 3 and index - 1 or 0 end),
      nil, size)
    expect(#list, size + 1)
  end
end)

-- manual: 5.5 table.remove
case("remove shifts every later item of a list of any size", function()
  for _, size in ipairs(SIZES) do
    local list = list_up_to(size)
    expect(table.remove(list, 3), 3, size)
    expect(first_stray(list, size - 1, function(index) return index < 3 and index or index + 1 end), nil, size)
    expect_results(#list, list[size])(size - 1, nil)
  end
end)

case("a queue keeps its indexes from 1 as items are removed in front and added behind", function()
  for _, size in ipairs({ 1, 8, 33, 300 }) do
    local queue = list_up_to(size)
    for turn = 1, 700 do
      table.remove(queue, 1)
      queue[#queue + 1] = size + turn
    end
    expect(first_stray(queue, size, function(index) return index + 700 end), nil, size)
    expect_results(#queue, queue[0], queue[size + 1])(size, nil, nil)
  end
end)

-- manual: 5.5 table.sort
case("sort orders a list of any size, of numbers or by a comparator", function()
  for _, size in ipairs(SIZES) do
    local list = {}
    for index = 1, size do list[index] = index * 7919 % size + 1 end
    table.sort(list, size < 5000 and size % 2 == 1 and function(left, right) return left < right end or nil)
    expect(first_stray(list, size, function(index) return index end), nil, size)
  end
end)

-- manual: 5.5 table.concat
case("concat joins more than 65536 items", function()
  local list = {}
  for index = 1, 65537 do list[index] = "x" end
  list[65538] = "end"
  expect(table.concat(list, ","), string.rep("x,", 65537) .. "end")
end)

-- manual: 5.1 unpack
case("unpack gives every item of a list of any size up to thousands", function()
  for _, size in ipairs({ 8, 9, 32, 33, 127, 128, 249, 250, 255, 256, 257, 1024, 1025, 4000 }) do
    local copy = { unpack(list_up_to(size)) }
    expect_results(first_stray(copy, size, function(index) return index end), #copy)(nil, size)
  end
end)

-- manual: 5.1 pairs
case("pairs visits each item of a list of any size and the keys beside it", function()
  for _, size in ipairs(SIZES) do
    local list, sum = list_up_to(size), 0
    list[0], list[size + 2], list.name = 0.5, 0.25, 0.125
    for _, value in pairs(list) do sum = sum + value end
    expect(sum, size * (size + 1) / 2 + 0.875, size)
  end
end)

-- manual: 2.2
case("a key beyond the end of a list survives when the list grows up to it and past it", function()
  for _, size in ipairs(SIZES) do
    local list = { [size] = "early" }
    for index = 1, size - 1 do list[index] = index end
    list[size + 1] = "late"
    expect_results(list[size], #list)("early", size + 1)
  end
end)
