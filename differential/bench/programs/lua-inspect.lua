-- inspect describes nested tables with cycles, metatables and odd keys.
-- needs: inspect
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local inspect = require("inspect")

local Room = { kind = "room" }
local function build(depth, number, parent)
  local room = setmetatable({ "door", number, name = 'hall "' .. number .. '"\n', parent = parent }, Room)
  room["light level"], room[number + 0.5], room.secret = number % 10, true, "key"
  if depth > 0 then
    room.exits = {}
    for i = 1, 3 do room.exits[i] = build(depth - 1, number * 3 + i, room) end
  end
  return room
end

local function withoutSecrets(item, path)
  if path[#path] ~= "secret" then return item end
end

local options = { {}, { depth = 5, indent = "\t" }, { process = withoutSecrets } }
local sum = 0.0
for round = 1, math.ceil(380 * size) do
  local text = inspect(build(3, round), options[round % #options + 1])
  for i = 1, #text, 53 do sum = (sum * 31 + text:byte(i)) % 1000000007 end
end
print(string.format("inspect %.0f", sum))
