-- Tables keyed by strings: word counts, an index of sets, a cache with eviction, and merged option records.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local syllables = { "ka", "lo", "mi", "ner", "os", "pu", "qua", "ri", "sol", "tu", "ve", "wyn", "xa", "yo", "zen" }
local words = {}
for i = 1, 8000 do
  local word = ""
  for _ = 1, 1 + random(3) do word = word .. syllables[random(#syllables)] end
  words[i] = word
end
local text = {}
for i = 1, 20000 do text[i] = words[random(random(#words))] end

local function count_words()
  local counts, total = {}, 0
  for _, word in ipairs(text) do counts[word] = (counts[word] or 0) + 1 end
  for word, count in pairs(counts) do
    if count < 3 then counts[word] = nil else total = total + #word * count end
  end
  return total
end

local function count_neighbours(first)
  local followers, total = {}, 0
  for i = first, first + 4000 do
    local set = followers[text[i]]
    if not set then
      set = {}
      followers[text[i]] = set
    end
    set[text[i + 1]] = true
  end
  for _, set in pairs(followers) do
    for word in pairs(set) do
      if followers[word] then total = total + 1 end
    end
  end
  return total
end

local function count_cache_hits()
  local cache, order, slot, hits = {}, {}, 0, 0
  for _ = 1, 4000 do
    local key = "user:" .. random(1500)
    if cache[key] then
      hits = hits + 1
    else
      slot = slot % 500 + 1
      if order[slot] then cache[order[slot]] = nil end
      cache[key], order[slot] = slot, key
    end
  end
  return hits
end

local defaults = { width = 80, height = 24, depth = 8, margin = 2, border = 1, retries = 3 }
local overrides = { { width = 132 }, { margin = 0, padding = 4 }, { retries = 9, timeout = 30, depth = 24 } }
local function merge(base, extra)
  local result = {}
  for key, value in pairs(base) do result[key] = value end
  for key, value in pairs(extra) do result[key] = value end
  return result
end

local sum = 0.0
for round = 1, math.ceil(125 * size) do
  sum = (sum * 31 + count_words() + count_neighbours(round * 97 % 15000 + 1) + count_cache_hits()) % 1000000007
  for i = 1, 1500 do
    local options = merge(defaults, overrides[i % 3 + 1])
    sum = sum + options.width + (options.timeout or options.margin)
  end
end
print(string.format("dictionaries %.0f", sum))
