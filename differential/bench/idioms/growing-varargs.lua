-- A list that grows in the varargs of tail calls, and is consumed the same way.
local size = tonumber(arg and arg[1]) or 1

local function collect(count, step, ...)
  if count == 0 then return ... end
  return collect(count - 1, step, count * step % 97, ...)
end

local function total(sum, first, ...)
  if first == nil then return sum end
  return total(sum + first, ...)
end

local sum = 0.0
for round = 1, math.ceil(7500 * size) do
  sum = total(sum * 31, collect(100 + round % 200, round)) % 1000000007
end
print(string.format("growing-varargs %.0f", sum))
