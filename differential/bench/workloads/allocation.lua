-- Allocation: short-lived records and lists, deep copies, and a persistent tree whose old versions live a while.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local function insert(node, key)
  if not node then return { key = key, count = 1 } end
  local left, right = node.left, node.right
  if key < node.key then left = insert(left, key) else right = insert(right, key) end
  return { key = node.key, count = node.count + 1, left = left, right = right }
end

local function copy(value)
  if type(value) ~= "table" then return value end
  local result = {}
  for key, item in pairs(value) do result[key] = copy(item) end
  return result
end

local function order(id)
  local items = {}
  for i = 1, 4 do items[i] = { product = id + i, size = { i, i * 2, 3 }, tags = {} } end
  return { id = id, address = { street = "Mill Lane", number = id % 90 }, items = items }
end

local function reversed_list(length)
  local list, reversed = nil, nil
  for i = 1, length do list = { i, list } end
  while list do reversed, list = { list[1], reversed }, list[2] end
  return reversed
end

local versions, archive, root, sum = {}, {}, nil, 0.0
for i = 1, math.ceil(15000 * size) do
  if i % 5000 == 0 then root = nil end
  root = insert(root, random(1000000))
  versions[i % 2000 + 1] = root
  local saved = copy(order(i))
  archive[i % 3000 + 1] = saved
  sum = (sum * 31 + root.count + root.key + saved.items[3].product + reversed_list(15)[2][1]) % 1000000007
end
print(string.format("allocation %.0f", sum + #versions + #archive))
