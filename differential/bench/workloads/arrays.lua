-- Arrays: a matrix product, a grid indexed from zero, a binary heap, and the table library on lists.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local function matrix(n)
  local rows = {}
  for i = 1, n do
    rows[i] = {}
    for j = 1, n do rows[i][j] = random(16) / 4 end
  end
  return rows
end

local function product_trace(a, b)
  local result, trace = {}, 0
  for i = 1, #a do
    local row = {}
    for j = 1, #b[1] do
      local cell = 0
      for k = 1, #b do cell = cell + a[i][k] * b[k][j] end
      row[j] = cell
    end
    result[i], trace = row, trace + row[i]
  end
  return trace * 16
end

local function edit_distance(a, b)
  local grid = {}
  for i = 0, #a do grid[i] = { [0] = i } end
  for j = 0, #b do grid[0][j] = j end
  for i = 1, #a do
    for j = 1, #b do
      local cost = a[i] == b[j] and 0 or 1
      grid[i][j] = math.min(grid[i - 1][j] + 1, grid[i][j - 1] + 1, grid[i - 1][j - 1] + cost)
    end
  end
  return grid[#a][#b]
end

local function push(heap, value)
  local i = #heap + 1
  while i > 1 and heap[math.floor(i / 2)] > value do
    local parent = math.floor(i / 2)
    heap[i], i = heap[parent], parent
  end
  heap[i] = value
end

local function pop(heap)
  local top, last = heap[1], table.remove(heap)
  local i, count = 1, #heap
  while i * 2 <= count do
    local child = i * 2
    if child < count and heap[child + 1] < heap[child] then child = child + 1 end
    if heap[child] >= last then break end
    heap[i], i = heap[child], child
  end
  if count > 0 then heap[i] = last end
  return top
end

local function list(length, limit)
  local values = {}
  for _ = 1, length do table.insert(values, random(limit)) end
  return values
end

local sum = 0.0
for _ = 1, math.ceil(210 * size) do
  sum = sum + product_trace(matrix(40), matrix(40)) + edit_distance(list(100, 4), list(100, 4))
  local heap, recent = {}, {}
  for _, value in ipairs(list(2000, 100000)) do push(heap, value) end
  while #heap > 0 do
    table.insert(recent, 1, pop(heap))
    if #recent > 12 then sum = (sum * 31 + table.remove(recent)) % 1000000007 end
  end
end
print(string.format("arrays %.0f", sum))
