-- Runs every kind of call under a hook that only counts, and prints a digest of the lines at which it fired.
local period = tonumber((...))
local fired, digest, getinfo = 0, 0, debug.getinfo
local function hook()
  fired, digest = fired + 1, (digest * 31 + getinfo(2, "l").currentline) % 1000000007
end

local object = setmetatable({}, {
  __call = function(_, number) return number + 1 end,
  __index = function(_, key) return #key end,
  __add = function() return 1 end,
  __lt = function() return true end,
})
local function grow(left, ...) if left == 0 then return select("#", ...) end return grow(left - 1, left, ...) end
local function branch(n) if n < 2 then return n end return branch(n - 1) + branch(n - 2) end
local function descend(n) if n == 0 then return 0 end return 1 + descend(n - 1) end
local function to_library(number) return math.floor(number) end
local function to_object(number) return object(number) end

-- These are compiled by the time the hook is set.
for turn = 1, 3000 do branch(3) to_library(turn) to_object(turn) end

debug.sethook(hook, "", period)
for turn = 1, 60 do
  grow(5) branch(6) to_library(to_library(branch(2))) to_object(turn)
  local sum, list = object.key + (object + 1), { 3, 1, 2 }
  pcall(error, "x") pcall(branch, 3)
  table.sort(list, function(left, right) return left < right end)
  for _, value in ipairs(list) do sum = sum + value end
  string.gsub("abc", ".", function(letter) return letter .. letter end)
  local resume = coroutine.wrap(function() for step = 1, 3 do coroutine.yield(step) end end)
  resume() resume()
  local function count() sum = sum + 1 end
  if object < object then count() end
end
descend(5000)
debug.sethook()
print(fired, digest)
