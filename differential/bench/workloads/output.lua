-- Output: many short writes through print, io.write and a file method. The whole output is the checksum.
local size = tonumber(arg and arg[1]) or 1

local states = { "idle", "walking", "fighting", "fleeing" }
local out = io.stdout

local sum = 0.0
for i = 1, math.ceil(1000000 * size) do
  local state = states[i % 4 + 1]
  print(i, state, i % 3 == 0)
  io.write(i % 640, ",", i % 480 + 0.25, "\n")
  out:write(string.format("%s=%d", state, i % 100), "\n")
  sum = (sum * 31 + #state) % 1000000007
end
print(string.format("output %.0f", sum))
