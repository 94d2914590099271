-- Variable arguments: select, packing and unpacking, forwarding wrappers, and lists of results.
local size = tonumber(arg and arg[1]) or 1
local unpack = unpack or table.unpack

local function total(...)
  local result = 0
  for i = 1, select("#", ...) do result = result + (select(i, ...) or 0) end
  return result
end

local function longest(...)
  local best = 0
  for _, word in ipairs({ ... }) do best = math.max(best, #word) end
  return best
end

local function pack(...) return { n = select("#", ...), ... } end

local function doubled(first, ...)
  if first then return first * 2, doubled(...) end
end

local calls = 0
local function counted(callee)
  local function finish(...)
    calls = calls + 1
    return ...
  end
  return function(...) return finish(callee(...)) end
end

local function bind(callee, first)
  return function(...) return callee(first, ...) end
end

local counted_total, at_least_ten = counted(total), bind(counted(math.max), 10)
local words = { "north", "by", "northwest", "and", "back" }

local sum = 0.0
for i = 1, math.ceil(730000 * size) do
  local small = i % 17
  local saved = pack(small, nil, 3, i % 5, nil)
  sum = sum + counted_total(unpack(saved, 1, saved.n)) + at_least_ten(doubled(small, 4, i % 11))
  sum = sum + longest(unpack(words, 1, i % 5 + 1)) + total(words[i % 5 + 1]:byte(1, -1))
  sum = sum * 31 % 1000000007
end
print(string.format("varargs %.0f", sum + calls))
