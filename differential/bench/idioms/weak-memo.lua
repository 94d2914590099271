-- Memoising in weak tables: results by name in weak values, and by object in weak keys.
local size = tonumber(arg and arg[1]) or 1

local colours = setmetatable({}, { __mode = "v" })
local function colour(red, green)
  local key = red * 256 + green
  local found = colours[key]
  if not found then
    found = { red = red, green = green }
    colours[key] = found
  end
  return found
end

local weights = setmetatable({}, { __mode = "k" })
local function weight(shape)
  local found = weights[shape]
  if not found then
    found = shape.side * shape.side + shape.colour.red + shape.colour.green
    weights[shape] = found
  end
  return found
end

local shapes, sum = {}, 0.0
for i = 1, math.ceil(500000 * size) do
  shapes[i % 2000 + 1] = { side = i % 50, colour = colour(i % 61, i % 127) }
  for step = 1, 3 do
    local shape = shapes[i * step % 2000 + 1]
    if shape then sum = (sum * 31 + weight(shape)) % 1000000007 end
  end
end
print(string.format("weak-memo %.0f", sum))
