-- Recursion thousands of calls deep: mapping and summing a linked list, and a flood fill.
local size = tonumber(arg and arg[1]) or 1

local function map(list, change)
  if list == nil then return nil end
  return { value = change(list.value), rest = map(list.rest, change) }
end

local function total(list)
  if list == nil then return 0 end
  return list.value + total(list.rest)
end

local SIDE = 70
local function fill(grid, x, y, colour)
  if x < 1 or x > SIDE or y < 1 or y > SIDE or grid[y][x] == colour then return 0 end
  grid[y][x] = colour
  return 1 + fill(grid, x + 1, y, colour) + fill(grid, x - 1, y, colour)
    + fill(grid, x, y + 1, colour) + fill(grid, x, y - 1, colour)
end

local list, grid = nil, {}
for i = 1, 10000 do list = { value = i, rest = list } end
for y = 1, SIDE do grid[y] = {} end

local sum = 0.0
for round = 1, math.ceil(120 * size) do
  local mapped = map(list, function(value) return (value + round) % 100 end)
  sum = (sum * 31 + total(mapped) + fill(grid, round % SIDE + 1, 1, round)) % 1000000007
end
print(string.format("deep-recursion %.0f", sum))
