-- Does the job arg[1] with arg[2] items, checks its result, and prints the processor time that it took.
local jobs = {}

jobs["appends"] = function(count)
  local list = {}
  for i = 1, count do
    if i % 2 == 0 then list[#list + 1] = i else table.insert(list, i) end
  end
  return #list
end

jobs["concatenation"] = function(count)
  local text = ""
  for i = 1, count do text = text .. (i % 2 == 0 and "ab" or "cd") end
  assert(not text:find("x", 1, true))
  return #text / 2
end

jobs["distinct keys"] = function(count)
  local set, found = {}, 0
  for i = 1, count do set["key" .. i] = true end
  for _ in pairs(set) do found = found + 1 end
  return found
end

-- Two items join for each one that leaves, and then the rest leave.
jobs["queue"] = function(count)
  local queue, first, last = {}, 1, 0
  while first <= count do
    for _ = 1, math.min(2, count - last) do
      last = last + 1
      queue[last] = last
    end
    assert(queue[first] == first)
    queue[first], first = nil, first + 1
  end
  return last
end

jobs["live coroutines"] = function(count)
  local function body(value) return value + coroutine.yield() end
  local threads, total = {}, 0
  for i = 1, count do
    threads[i] = coroutine.wrap(body)
    threads[i](0)
  end
  for i = 1, count do total = total + threads[i](1) end
  return total
end

jobs["source size"] = function(count)
  local lines = { "local total, names = 0, {}" }
  for i = 1, count do
    lines[i + 1] = ("if total < %d then total = total + 1; names.last = 'line %d' end"):format(i % 50000 + count, i % 50000)
  end
  return assert(loadstring(table.concat(lines, "\n") .. " return total"))()
end

local job, count = jobs[arg[1]], tonumber(arg[2])
local started = os.clock()
assert(job(count) == count, "wrong result")
print(os.clock() - started)
