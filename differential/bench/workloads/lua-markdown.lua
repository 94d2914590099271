-- A real library: lua-markdown turns a generated document into HTML.
-- needs: markdown
local size = tonumber(arg and arg[1]) or 1

-- The library is written for 5.1 alone. Later versions get the little of it that they lack.
if not setfenv then
  unpack, table.getn = table.unpack, function(list) return #list end
  function setfenv(_, environment)
    local caller = debug.getinfo(2, "f").func
    debug.upvaluejoin(caller, 1, function() return environment end, 1)
  end
end
-- With `arg` in sight, the library would act as a command.
arg = nil
local loaded = require("markdown")
local render = type(loaded) == "function" and loaded or markdown

local section = [[
Chapter @
=========

The *keeper* of light number @ wrote **every night** in a [log][book], with `ink & pen`,
and sent a copy to [the harbour](harbour/@.html "Harbour") when 3 < 4 ships had passed.

## Stores

* lamp oil, _twelve_ barrels
* wicks
    * short
    * long

1. Climb the stairs.
2. Trim the wick.

> Fog until noon.
> Wind from the **west**.

    for hour = 1, @ do
      turn(lens)
    end

---

[book]: books/log.html "The log"

]]

local sum = 0.0
for round = 1, math.ceil(100 * size) do
  local parts = {}
  for i = 1, 8 do parts[i] = section:gsub("@", tostring(round * 8 + i)) end
  local html = render(table.concat(parts))
  for i = 1, #html, 7 do sum = (sum * 31 + html:byte(i)) % 1000000007 end
end
print(string.format("markdown %.0f", sum))
