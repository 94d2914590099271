-- lua-uri parses, normalises, resolves and changes addresses of several schemes.
-- needs: uri
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local URI = require("uri")

local forms = {
  "HTTP://Example.COM:80/charts/./%7Enorth/../sheet-$.html?scale=$#legend",
  "https://example.org:8443/a/b/c/$",
  "ftp://files.example.net/tides/$.txt;type=a",
  "file:///srv/charts/sheet%20$.png",
  "urn:example:chart:$",
  "data:text/plain;charset=utf-8,depth%20$",
}
local references = { "../index.html", "?page=2", "//example.net/moved", "notes/today.txt#noon" }

local sum = 0.0
for round = 1, math.ceil(13000 * size) do
  local form = forms[round % #forms + 1]
  local address = assert(URI:new((form:gsub("%$", tostring(round)))))
  local base = assert(URI:new("http://example.com/charts/" .. round .. "/list"))
  local resolved = assert(URI:new(references[round % #references + 1], base))
  resolved:port(8000 + round % 100)
  local text = tostring(address) .. address:scheme() .. tostring(resolved)
  for i = 1, #text, 7 do sum = (sum * 31 + text:byte(i)) % 1000000007 end
end
print(string.format("uri %.0f", sum))
