-- lua-MessagePack packs and unpacks generated messages.
-- needs: MessagePack
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local messagePack = require("MessagePack")

local sum = 0.0
for round = 1, math.ceil(800 * size) do
  local messages = {}
  for i = 1, 40 do
    messages[i] = {
      sequence = round * 1000 + i,
      topic = "buoy/" .. i .. ("/wave"):rep(i % 9),
      urgent = i % 5 == 0,
      position = { north = i + 0.25, west = -round - 0.5 },
      samples = { i, -i, i * 300, -i * 300, i * 70000 },
    }
  end
  -- The order of keys is open, so only the length of the packed text is summed.
  local packed = messagePack.pack(messages)
  for _, message in ipairs(messagePack.unpack(packed)) do
    local reading = message.samples[round % 5 + 1] + message.position.north * 4
    sum = (sum * 31 + #packed + message.sequence + #message.topic + reading) % 1000000007
  end
end
print(string.format("messagepack %.0f", sum))
