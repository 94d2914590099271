-- Queues: one whose two indices only ever rise, and a short one shifted by `table.remove`.
local size = tonumber(arg and arg[1]) or 1

local function push(queue, item)
  queue.last = queue.last + 1
  queue[queue.last] = item
end

local function pop(queue)
  local item = queue[queue.first]
  queue[queue.first] = nil
  queue.first = queue.first + 1
  return item
end

local waiting, recent, sum = { first = 1, last = 0 }, {}, 0.0
for i = 1, 600 do push(waiting, i) end
for i = 1, math.ceil(1400000 * size) do
  local job = pop(waiting)
  push(waiting, (job * 7 + i) % 1000)
  table.insert(recent, job)
  if #recent > 8 then sum = (sum * 31 + table.remove(recent, 1)) % 1000000007 end
end
print(string.format("queue %.0f", sum))
