-- A script whose globals are read through an __index function, as in sandboxes and templates.
local size = tonumber(arg and arg[1]) or 1

local source = [[
  local count = ...
  local sum = 0.0
  for i = 1, count do
    local amount = math.min(i % 500, ceiling) * rate
    if type(bonus) == "number" then amount = amount + bonus end
    sum = (sum * 31 + amount + string.len(currency)) % 1000000007
  end
  return sum
]]

local settings = { ceiling = 400, rate = 3, bonus = 7, currency = "crowns" }
local allowed = { math = math, string = string, type = type }
local environment = setmetatable({}, {
  __index = function(_, name)
    local value = settings[name]
    if value == nil then value = allowed[name] end
    if value == nil then error("unknown name " .. name, 2) end
    return value
  end,
})

local script = setfenv and setfenv(assert(loadstring(source)), environment)
  or assert(load(source, "=script", "t", environment))
print(string.format("proxied-globals %.0f", script(math.ceil(1200000 * size))))
