-- luacheck lints its own modules, through its library interface, which needs no C module.
-- needs: luacheck
local size = tonumber(arg and arg[1]) or 1
-- No implementation gets help from a C module.
package.cpath = ""

local luacheck = require("luacheck")

local function sourceOf(module)
  for template in package.path:gmatch("[^;]+") do
    local file = io.open((template:gsub("%?", (module:gsub("%.", "/")))), "rb")
    if file then
      local source = file:read("*a")
      file:close()
      return source
    end
  end
  error("no source for " .. module)
end

local modules = {}
for name in pairs(package.loaded) do
  if name:find("^luacheck") then modules[#modules + 1] = name end
end
table.sort(modules)

-- With no standard globals and short lines, clean code too gives warnings to filter and to word.
local options = { std = "none", max_line_length = 80, max_cyclomatic_complexity = 4 }
local sum = 0.0
for round = 1, math.ceil(45 * size) do
  local report = luacheck.check_strings({ sourceOf(modules[round % #modules + 1]) }, options)
  assert(report.errors == 0 and report.fatals == 0)
  for _, warning in ipairs(report[1]) do
    sum = (sum * 31 + warning.line + warning.column + #luacheck.get_message(warning)) % 1000000007
  end
end
print(string.format("luacheck %.0f", sum))
