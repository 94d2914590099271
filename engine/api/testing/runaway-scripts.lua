-- Scripts that try to run for ever or to fill the memory; runaway.slow.test.ts runs each in a state of its own.
-- A heading names the script, then the limits that must each stop it.

--- loop: ticks deadline
while true do end
--- loop under pcall: ticks deadline
while true do pcall(function() while true do end end) end
--- loop in an error handler: ticks deadline
while true do xpcall(error, function() while true do end end) end
--- handler of a limit: ticks
xpcall(function() while true do end end, function() escaped = true end)
escaped = true
--- loop in a finalizer: ticks deadline
getmetatable(newproxy(true)).__gc = function() while true do end end
while true do pcall(collectgarbage) end
--- finalizer that makes another: ticks
local function arm() getmetatable(newproxy(true)).__gc = function() arm() collectgarbage() end end
while true do arm() pcall(collectgarbage) end
--- loop in a coroutine: ticks deadline
while true do coroutine.resume(coroutine.create(function() while true do end end)) end
--- loop in a metamethod: ticks
while true do pcall(function() return setmetatable({}, { __index = function() repeat until false end }).x end) end
--- loop in a comparator: ticks
pcall(table.sort, { 1, 2, 3 }, function() while true do end end)
escaped = true
--- loop in a reader: ticks
load(function() while true do end end)
escaped = true
--- endless reader: ticks memory
load(function() return (" "):rep(1000) end)
--- loop under a host function that swallows errors: ticks deadline
while true do swallow(function() while true do end end) end
--- library iterator: ticks
for _ in math.abs, 1 do end
--- tail calls: ticks deadline
local function spin() return spin() end
spin()
--- backtracking: ticks deadline
pcall(string.find, ("a"):rep(40), ("a*"):rep(20) .. "b")
--- optional items: ticks
pcall(string.match, ("a"):rep(60), ("a?"):rep(60) .. ("a"):rep(60) .. "b")
--- balanced search: ticks
pcall(string.gsub, ("("):rep(1e6), "%b()", "")
--- plain search: ticks
local subject, needle = ("a"):rep(1e6), ("a"):rep(1e3) .. "b" .. ("a"):rep(1e3)
while true do subject:find(needle, 1, true) end
--- new patterns: ticks
for i = 1, 1e9 do ("x"):find(("[a-z]"):rep(100) .. i) end
--- string doubling: memory
local text = "x"
while true do pcall(function() text = text .. text end) end
--- one huge repeat: memory
pcall(string.rep, "x", 2 ^ 30)
--- growth by gsub: memory
local text = "xx"
while true do text = text:gsub(".", "%0%0%0%0") end
--- growth by format: memory
local text = "x"
while true do text = ("%s%s"):format(text, text) end
--- growth by table.concat: memory
local piece, list = ("x"):rep(1e6), {}
for i = 1, 1e4 do list[i] = piece end
pcall(table.concat, list)
--- concatenated numbers: ticks memory
local list = {}
for i = 1, 2e5 do list[i] = -i / 7 end
while true do table.concat(list, "                ") end
--- many strings: memory
local list, base = {}, ("x"):rep(1e5)
for i = 1, 1e9 do list[i] = base .. i list[i]:byte() end
--- strings built by the byte: memory
local list = {}
for i = 1, 1e9 do local text = "" for _ = 1, 60 do text = text .. "x" end list[i] = text end
--- slices of dropped strings: finishes
local list = {}
for i = 1, 80 do list[i] = (("x"):rep(1e6) .. i):sub(1, 100) end
--- constants of dropped sources: finishes
local list, comment = {}, "--" .. ("x"):rep(1e6)
for i = 1, 80 do list[i] = loadstring("return '" .. ("y"):rep(100) .. i .. "'" .. comment, "=")() end
--- long error messages: memory
local list, text = {}, ("x"):rep(1e6)
for i = 1, 1e9 do list[i] = select(2, pcall(error, text, 2)) text = list[i] text:byte() end
--- long file names: memory
local list, text = {}, ("x"):rep(1e6)
for i = 1, 1e9 do list[i] = select(2, io.open(text)) text = list[i] text:byte() end
--- equal long strings stored apart: finishes
local list, text = {}, ("x"):rep(1e6)
for i = 1, 80 do list[i] = text .. "y" list[i]:byte() end
--- equal short strings stored apart: finishes
local list, text = {}, ("x"):rep(1e4)
for i = 1, 8000 do list[i] = text .. "y" list[i]:byte() end
--- values left among the results: finishes
for n = 80, 1, -1 do unpack({ [n] = ("x"):rep(1e6):sub(2) }, 1, n) end
--- values left in dead coroutines: finishes
local list = {}
for i = 1, 80 do list[i] = coroutine.wrap(function() return ("x"):rep(1e6):sub(2) end) list[i]() end
--- values left at call sites: finishes
local list = {}
for i = 1, 80 do list[i] = loadstring("(...)()") list[i](("x"):rep(1e6):sub(2):gmatch("x")) end
--- long field names: finishes
for i = 1, 80 do loadstring("local t = {} t." .. ("k"):rep(9e5) .. i .. " = 1", "=")() end
--- array: memory
local list = {}
for i = 1, 1e9 do list[i] = i end
--- hash: memory
local set = {}
for i = 1, 1e9 do set[i + 0.5] = true end
--- chain of tables: memory
local chain
while true do pcall(function() chain = { chain } end) end
--- chain of closures: memory
local chain
while true do local link = chain chain = function() return link end end
--- stopped collector: memory
collectgarbage("stop") collectgarbage("setpause", 1e9)
local chain
while true do chain = { chain } end
--- finalizers that wait: memory
local list = {}
for i = 1, 1e9 do list[i] = newproxy(true) getmetatable(list[i]).__gc = function() while true do end end end
--- many coroutines: memory
local list = {}
for i = 1, 1e9 do list[i] = coroutine.wrap(function() coroutine.yield() end) list[i]() end
--- deep coroutines: memory
local function dive(n) if n == 0 then coroutine.yield() else dive(n - 1) end end
local list = {}
for i = 1, 1e9 do list[i] = coroutine.wrap(dive) list[i](15000) end
--- recursion: depth error
local function dive() return 1 + dive() end
dive()
--- recursion under pcall: depth ticks
local function dive() return 1 + dive() end
while true do pcall(dive) end
--- recursion in a handler: depth ticks
local function dive() return 1 + dive() end
while true do xpcall(error, dive) end
--- nested coroutines: error
local function dive() return coroutine.wrap(dive)() end
dive()
--- nested metamethods: error
local object = setmetatable({}, { __index = function(self, key) return self[key + 1] + 1 end })
return object[1]
--- nested host calls: error
local function dive() return invoke(dive) end
dive()
--- nested source: error
assert(loadstring("return " .. ("("):rep(1e5) .. "1" .. (")"):rep(1e5)))
--- nested data: finishes
local chain
for _ = 1, 3e4 do chain = { chain } end
collectgarbage()
return chain
--- compiling: ticks deadline
local source = ("x = 1 "):rep(1e4)
while true do loadstring(source) end
--- compiling small chunks: ticks
while true do loadstring("for i = 1, 2 do end")() end
--- huge source: memory
loadstring(("f()"):rep(4e6))
--- long chain of conditions: ticks
local source = "local a return " .. ("a and "):rep(2e4) .. "a"
while true do loadstring(source)() end
--- many captured variables: memory
local names = "a0" for i = 1, 58 do names = names .. ",a" .. i end
local source = "while x do local " .. names .. " f = function() return " .. names .. " end "
loadstring(source .. ("if y then break end "):rep(2e4) .. "end")()
--- growing varargs: ticks deadline
local function grow(...) return grow(1, 2, 3, 4, 5, 6, 7, 8, ...) end
grow()
--- passing varargs: ticks
local function spin(...) while true do type(...) end end
spin(unpack({}, 1, 7000))
--- stacked varargs: memory
local function dive(...) return (dive(...)) end
dive(unpack({}, 1, 7000))
--- output flood: ticks deadline
local line = ("x"):rep(1e5)
while true do print(line) io.write(line) end
--- file flood: ticks
local file, line = io.open("log", "w"), ("x"):rep(1e5)
while true do file:write(line) end
--- equal long strings: ticks deadline
local left, right = ("x"):rep(4e6), ("X"):rep(4e6):lower()
while left == right do end
--- rawequal on long strings: ticks
local left, right = ("x"):rep(4e6), ("X"):rep(4e6):lower()
while rawequal(left, right) do end
--- ordered long strings: ticks deadline
local left, right = ("x"):rep(4e6) .. "a", ("x"):rep(4e6) .. "b"
while left < right do end
--- comparisons in a straight line: ticks deadline
left, right = ("x"):rep(4e6) .. "a", ("x"):rep(4e6) .. "b"
loadstring("local a, b, c = left, right " .. ("c = a < b "):rep(5e3))()
--- long keys: ticks deadline
local set, prefix = {}, ("x"):rep(2e4)
for i = 1000, 1400 do set[prefix .. i] = true end
local absent = prefix .. 9999
while not set[absent] do end
--- sorting long strings: ticks deadline
local list, left, right = {}, ("x"):rep(2e6) .. "a", ("x"):rep(2e6) .. "b"
for i = 1, 2e4 do list[i] = i % 2 == 0 and left or right end
table.sort(list)
--- appending and reading: ticks
local text = ("x"):rep(1e5)
while true do (text .. "y"):byte() end
--- long numerals: ticks
local numeral = (" "):rep(4e6) .. "1"
while true do math.floor(numeral) end
--- long numerals in a loop's head: ticks
local numeral = (" "):rep(4e6) .. "1"
while true do for _ = numeral, 0 do end end
--- equal strings for the collector to compare: ticks deadline
local list, left, right = {}, ("x"):rep(4e6), ("X"):rep(4e6):lower()
for i = 1, 1e5 do list[i] = i == 1 and left or right end
collectgarbage()
--- collecting: ticks
local list = {}
for i = 1, 5e4 do list[i] = {} end
while true do collectgarbage() end
--- next over a cleared array: ticks deadline
local list = {}
for i = 1, 1e5 do list[i] = i end
for i = 1, 1e5 - 1 do list[i] = nil end
while next(list) do end
--- pairs over a cleared hash: ticks
local set = {}
for i = 1, 1e5 do set[-i] = i end
for i = 2, 1e5 do set[-i] = nil end
while true do for _ in pairs(set) do end end
--- inserting at the front: ticks
local list = {}
while true do table.insert(list, 1, 0) end
--- inserting far below the front: ticks deadline
pcall(table.insert, {}, -2 ^ 31, 0)
--- large arguments for the host: ticks deadline
local list = {}
for i = 1, 1e5 do list[i] = i end
while true do ignore(list) end
--- one text many times among the results: finishes
local list, text = {}, ("é"):rep(1e5)
for i = 1, 5000 do list[i] = text end
return unpack(list)
--- two texts in turn among the results: finishes
local list, left, right = {}, ("é"):rep(5e5) .. "a", ("é"):rep(5e5) .. "b"
for i = 1, 1e4 do list[i] = i % 2 == 0 and left or right end
return list
--- texts that are costly to return: memory
local list = {}
for i = 1, 20 do list[i] = ("é"):rep(2e4) .. (10 + i) end
for i = 21, 1e4 do list[i] = list[i - 20] end
return list
--- texts that are costly to raise: ticks deadline
local list, left, right = {}, ("x"):rep(2e6) .. "a", ("x"):rep(2e6) .. "b"
for i = 1, 4e4 do list[i] = i % 2 == 0 and left or right end
error(list)
--- garbage: finishes
for i = 1, 2e5 do local garbage = { ("x"):rep(1000) .. i, function() return i end } end
--- garbage handed to the host: finishes
for i = 1, 1e5 do ignore(function() return i end, setmetatable({}, {})) end
--- large garbage handed to the host: finishes
for i = 1, 80 do local text = ("x"):rep(1e6) .. i ignore(function() return text end) end
--- tables left as the keys of cleared entries: finishes
local list = {}
for i = 1, 80 do local key = { ("x"):rep(1e6):sub(2) } list[i] = { [key] = true } list[i][key] = nil end
--- keys left in the caches of fields: memory
local list, prefix = {}, ("k"):rep(240)
for i = 1, 1e9 do
  local record = { a = 1, b = 1, c = 1, d = 1, e = 1, f = 1, g = 1, h = 1 }
  for j = 1, 500 do record[prefix .. i .. "." .. j] = true end
  list[i] = loadstring("return (...).a") list[i](record)
end
--- errors at the end of a long function: ticks
loadstring(("a = b "):rep(1e4) .. "while true do pcall(next) pcall(error, 'x', 2) end")()
--- long constant keys: ticks
local key = ("k"):rep(1e5)
loadstring("local set = ... while set." .. key .. " do end")({ [key] = true })
