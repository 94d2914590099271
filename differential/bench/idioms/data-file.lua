-- A data file of several megabytes, one table constructor, loaded once and read once.
local size = tonumber(arg and arg[1]) or 1

local compile = loadstring or load

-- A function holds a limited number of constants, so there is one for each region. One substitution makes the text
-- of a region, which leaves most of the time to the loading.
local lines = {}
for i = 1, 500 do
  lines[i] = string.format(
    '{ id = @%03d, name = "place @-%d", open = %s, at = { x = %d.25, y = -@.5 }, tags = { "port", "zone %d" } },',
    i, i, tostring(i % 3 == 0), i * 7 % 360, i % 40)
end
local region = "function() return {\n" .. table.concat(lines, "\n") .. "\n} end,"

local regions = {}
for i = 1, math.ceil(180 * size) do regions[i] = region:gsub("@", tostring(i)) end
local data = assert(compile("return {\n" .. table.concat(regions, "\n") .. "\n}", "=places"))()

local sum = 0.0
for _, places in ipairs(data) do
  for _, place in ipairs(places()) do
    sum = (sum * 31 + place.id + #place.name + #place.tags[2] + place.at.x * 4) % 1000000007
  end
end
print(string.format("data-file %.0f", sum))
