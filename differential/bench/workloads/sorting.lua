-- table.sort: records under several comparators, many short lists, and plain numbers and strings.
local size = tonumber(arg and arg[1]) or 1

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local teams = { "amber", "blue", "coral", "dune", "ember", "fern" }
local players = {}
for i = 1, 3000 do
  players[i] = { id = i, name = "player" .. random(100000), team = teams[random(#teams)], score = random(1000) }
end

-- Every order is total, so the result does not depend on the algorithm.
local function by(field)
  return function(a, b)
    if a[field] ~= b[field] then return a[field] < b[field] end
    return a.id < b.id
  end
end

local function by_rank(a, b)
  if a.team ~= b.team then return a.team < b.team end
  if a.score ~= b.score then return a.score > b.score end
  return a.id < b.id
end

local sum = 0.0
for _ = 1, math.ceil(90 * size) do
  for _, order in ipairs({ by("name"), by_rank, by("score") }) do
    table.sort(players, order)
    for i = 1, #players, 50 do sum = (sum * 31 + players[i].id) % 1000000007 end
  end
  local scores, names = {}, {}
  for i, player in ipairs(players) do
    player.score = random(1000)
    scores[i], names[i] = player.score, player.name
  end
  table.sort(scores)
  table.sort(names)
  sum = sum + scores[1000] + #names[1000]
  for _ = 1, 300 do
    local hand = {}
    for i = 1, 10 do hand[i] = random(52) end
    table.sort(hand, function(a, b) return a > b end)
    sum = sum + hand[3]
  end
end
print(string.format("sorting %.0f", sum))
