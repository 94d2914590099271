-- A thousand coroutines that take turns, and do little between one switch and the next.
local size = tonumber(arg and arg[1]) or 1

local function wait(frames)
  for _ = 1, frames do coroutine.yield(0) end
end

local actors = {}
for id = 1, 1000 do
  actors[id] = coroutine.create(function(frame)
    local position = id
    while true do
      position = (position + frame) % 640
      wait(id % 3)
      frame = coroutine.yield(position)
    end
  end)
end

local sum = 0.0
for frame = 1, math.ceil(4000 * size) do
  for id = 1, #actors do
    local _, position = coroutine.resume(actors[id], frame)
    sum = (sum * 31 + position) % 1000000007
  end
end
print(string.format("switching %.0f", sum))
