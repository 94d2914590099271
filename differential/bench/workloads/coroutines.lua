-- Coroutines: generators that yield from deep recursion, a pipeline, and a scheduler of short-lived tasks.
local size = tonumber(arg and arg[1]) or 1

local function tree(low, high)
  if low > high then return nil end
  local middle = math.floor((low + high) / 2)
  return { value = middle, left = tree(low, middle - 1), right = tree(middle + 1, high) }
end

local function walk(node)
  if not node then return end
  walk(node.left)
  coroutine.yield(node.value)
  walk(node.right)
end

local function values(root)
  return coroutine.wrap(function() walk(root) end)
end

local function running_totals(source)
  return coroutine.wrap(function()
    local total = 0
    for value in source do
      total = (total + value) % 1009
      coroutine.yield(total)
    end
  end)
end

local function sleep(ticks) return coroutine.yield(ticks) end

local function patrol(id)
  local distance = 0
  for step = 1, 5 + id % 10 do distance = distance + sleep(1 + (id + step) % 3) end
  return distance
end

local function simulate(count)
  local tasks, now, total = {}, 0, 0
  for id = 1, count do
    local thread = coroutine.create(patrol)
    local _, delay = coroutine.resume(thread, id)
    tasks[id] = { thread = thread, wake = delay }
  end
  while #tasks > 0 do
    now = now + 1
    for i = #tasks, 1, -1 do
      local task = tasks[i]
      if task.wake <= now then
        local _, result = assert(coroutine.resume(task.thread, now))
        if coroutine.status(task.thread) == "dead" then
          total = total + result
          tasks[i] = tasks[#tasks]
          tasks[#tasks] = nil
        else
          task.wake = now + result
        end
      end
    end
  end
  return total
end

local root, sum = tree(1, 2000), 0.0
for _ = 1, math.ceil(900 * size) do
  for total in running_totals(values(root)) do sum = (sum * 31 + total) % 1000000007 end
  sum = sum + simulate(200)
end
print(string.format("coroutines %.0f", sum))
