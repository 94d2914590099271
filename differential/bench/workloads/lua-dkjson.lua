-- A real library: lua-dkjson encodes and decodes generated records.
-- needs: dkjson
local size = tonumber(arg and arg[1]) or 1
local json = require("dkjson")

local seed = 20011.0
local function random(limit)
  seed = seed * 16807 % 2147483647
  return math.floor(seed % limit) + 1
end

local records = {}
for i = 1, 100 do
  records[i] = {
    id = i,
    name = "station " .. random(10000),
    note = 'said "calm"\n\tthen caf\195\169',
    active = i % 3 == 0,
    place = { latitude = random(90) + 0.25, longitude = -random(180) - 0.5 },
    readings = { random(500), random(500), random(500), random(500) + 0.125 },
  }
end
local order = { "id", "name", "note", "active", "place", "readings", "latitude", "longitude" }

local sum = 0.0
for round = 1, math.ceil(290 * size) do
  records[round % 100 + 1].readings[1] = round
  local text = json.encode(records, { keyorder = order, indent = round % 2 == 0 })
  for i = 1, #text, 41 do sum = (sum * 31 + text:byte(i)) % 1000000007 end
  for _, record in ipairs(assert(json.decode(text))) do sum = sum + record.readings[1] + #record.note end
end
print(string.format("dkjson %.0f", sum))
