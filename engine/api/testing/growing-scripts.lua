-- Scripts that grow for ever; runaway.slow.test.ts runs them one after another in a state without limits.

--- list
local list = {} for i = 1, 1e12 do list[i] = i end
--- list of fractions
local list = {} for i = 1, 1e12 do list[i] = i + 0.5 end
--- list with holes
local list = {} for i = 1, 1e12 do if i % 8 ~= 0 then list[i] = true end end
--- table.insert
local list = {} while true do table.insert(list, true) end
--- sparse keys
local set = {} for i = 1, 1e12 do set[-i] = true end
--- text keys
local set = {} for i = 1, 1e12 do set["key" .. i] = i end
--- chain of tables
local chain while true do chain = { next = chain } end
--- chain of closures
local chain while true do local last = chain chain = function() return last end end
--- coroutines
local function dive(n) if n > 0 then dive(n - 1) else coroutine.yield() end end
local list = {} for i = 1, 1e12 do list[i] = coroutine.wrap(dive) list[i](100) end
--- string by the byte
local text = "" while true do text = text .. "x" end
--- string doubling
local text = "x" while true do text = text .. text text:find("y", 1, true) end
--- one huge repeat
local text = ("x"):rep(4e8) text:find("y", 1, true)
--- large strings
local list = {} for i = 1, 1e12 do list[i] = ("x"):rep(1e6 + i) end
--- large strings that share a part until they are read
local part, list = ("x"):rep(1e6), {} for i = 1, 1e12 do list[i] = part .. i list[i]:byte(1) end
--- growth by table.concat
local text = "x" while true do text = table.concat({ text, text, text }) end
--- growth by gsub
local text = ("x"):rep(1000) while true do text = text:gsub(".+", "%0%0%0%0") text:byte(1) end
