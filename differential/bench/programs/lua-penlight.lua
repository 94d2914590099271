-- Penlight fills a template, parses it as XML, prints the records as Lua, lexes that and reads it back.
-- needs: pl.template
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local List, lexer, pretty = require("pl.List"), require("pl.lexer"), require("pl.pretty")
local stringx, tablex = require("pl.stringx"), require("pl.tablex")
local template, xml = require("pl.template"), require("pl.xml")

local page = [[
<fleet season="$(season)">
# for _, ship in ipairs(ships) do
  <ship id="$(ship.id)" tons="$(ship.tons)">
    <name>$(ship.name)</name>
#   if ship.id % 3 ~= 0 then
    <cargo>salt &amp; rope, timber, $(ship.tons) casks</cargo>
#   end
  </ship>
# end
</fleet>
]]

local function recordOf(element)
  local cargo = element:child_with_name("cargo")
  return {
    id = tonumber(element.attr.id),
    name = stringx.title(element:child_with_name("name"):get_text()),
    cargo = cargo and tablex.imap(stringx.strip, stringx.split(cargo:get_text(), ",")),
  }
end

local sum = 0.0
for round = 1, math.ceil(130 * size) do
  local ships = List.range(1, 30):map(function(id)
    return { id = id, name = "northern star " .. round * id, tons = (round * 37 + id * 11) % 900 }
  end)
  local text = assert(template.substitute(page, { season = round, ships = ships, ipairs = ipairs }))
  local document = assert(xml.parse(text, false, true))
  local records = tablex.imap(recordOf, document:get_elements_with_name("ship"))
  local source = pretty.write(records)
  -- The order of keys is open, so only lengths are summed.
  for kind, value in lexer.lua(source) do sum = sum + #kind + #tostring(value) end
  assert(tablex.deepcompare(records, assert(pretty.read(source)), true))
  sum = (sum * 31 + #xml.tostring(document, "", "  ") + #stringx.splitlines(text)) % 1000000007
end
print(string.format("penlight %.0f", sum))
