-- A loop under a count hook, as a host sets one to stop scripts that run away.
local size = tonumber(arg and arg[1]) or 1

-- Implementations count instructions differently, so the hook's calls stay out of the checksum.
local budget = 1e9
debug.sethook(function()
  budget = budget - 1
  if budget < 0 then error("the script ran too long") end
end, "", 1000)

local function clamp(value, limit)
  if value > limit then return value - limit end
  return value
end

local cells, sum = {}, 0.0
for i = 1, 256 do cells[i] = i end
for i = 1, math.ceil(7500000 * size) do
  local slot = i % 256 + 1
  cells[slot] = clamp(cells[slot] + i % 7, 1000)
  sum = (sum * 31 + cells[slot]) % 1000000007
end
debug.sethook()
print(string.format("count-hook %.0f", sum))
