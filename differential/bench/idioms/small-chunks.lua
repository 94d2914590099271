-- Many small chunks, all different, each loaded and run once: formulas, rules and saved settings.
local size = tonumber(arg and arg[1]) or 1

local compile = loadstring or load
local forms = {
  "local price = ... return price * %d + %d",
  "local level = ... if level > %d then return level else return %d - level end",
  "local window = { width = %d, height = %d, title = 'main' } return window.width + #window.title",
  "local sum = %d for i = 1, 4 do sum = sum + i * %d end return sum",
  "local function scale(n) return n * %d end return scale(...) + math.max(%d, 50)",
}

local sum = 0.0
for i = 1, math.ceil(170000 * size) do
  local chunk = assert(compile(forms[i % #forms + 1]:format(i, i % 101)))
  sum = (sum * 31 + chunk(i % 13)) % 1000000007
end
print(string.format("small-chunks %.0f", sum))
