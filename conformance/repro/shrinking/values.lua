-- Notes the values of a script's expressions, and prints the latest of each as Lua text. See value-edits.ts.
-- What it prints only suggests edits, so a host that gets something wrong here costs an edit and no more.

local getmetatable, next, pcall, print, select = getmetatable, next, pcall, print, select
local rawequal, tonumber, type = rawequal, tonumber, type
local byte, format, sub = string.byte, string.format, string.sub

local LONGEST = 80
local ESCAPES = { [9] = "\\t", [10] = "\\n", [13] = "\\r", [34] = '\\"', [92] = "\\\\" }

local library_names = {}
pcall(function()
  for name, value in next, _G, nil do
    if type(value) == "function" then library_names[value] = name end
    if type(value) == "table" and value ~= _G then
      for field, member in next, value, nil do
        local name = name .. "." .. field
        -- A function with two names gets the one that comes first in the alphabet, whatever the order of `next`.
        if type(member) == "function" and name < (library_names[member] or "~") then library_names[member] = name end
      end
    end
  end
end)

local function string_text(value)
  local text = ""
  for index = 1, #value do
    local code, following = byte(value, index), byte(value, index + 1) or 0
    local escape = format(following >= 48 and following <= 57 and "\\%03d" or "\\%d", code)
    text = text .. (ESCAPES[code] or (code < 32 or code > 126) and escape or sub(value, index, index))
  end
  return '"' .. text .. '"'
end

-- Nil for a value that no short text gives.
local function literal(value, depth)
  local kind = type(value)
  if kind == "nil" then return "nil" end
  if kind == "boolean" then return value and "true" or "false" end
  if kind == "string" then return #value <= LONGEST and string_text(value) or nil end
  if kind == "function" then return library_names[value] end
  if kind == "number" then
    if value ~= value then return "0 / 0" end
    if value - value ~= 0 then return value > 0 and "math.huge" or "-math.huge" end
    return format(tonumber(format("%.14g", value)) == value and "%.14g" or "%.17g", value)
  end
  if kind ~= "table" or depth > 2 or getmetatable(value) ~= nil then return nil end
  local text, position = "", 1
  for key, item in next, value, nil do
    local key_text, item_text = literal(key, depth + 1), literal(item, depth + 1)
    if not key_text or not item_text or #text > LONGEST then return nil end
    if key == position then position = position + 1 else item_text = "[" .. key_text .. "] = " .. item_text end
    text = text .. (text == "" and " " or ", ") .. item_text
  end
  return text == "" and "{}" or "{" .. text .. " }"
end

local latest, state = {}, { turn = 0 }
local values = {}

function values.note(place, ...)
  local before, list = latest[place], { count = select("#", ...), ... }
  list.varies = before and (before.varies or not rawequal(before[1], list[1]))
  latest[place] = list
  return ...
end

function values.report()
  if state.reported then return end
  state.reported = true
  for place, list in next, latest, nil do
    if list.varies then print("moonproof-varies " .. place .. " ;") end
    for index = 1, list.count < 9 and list.count or 0 do
      local text = literal(list[index], 1) or "?"
      print("moonproof-value " .. place .. " " .. list.count .. " " .. index .. " " .. text .. " ;")
    end
  end
end

-- Stands in for the script's own `print`, and reports at the call that shows the fault.
function values.reach(wanted)
  state.turn = state.turn + 1
  if state.turn == wanted then values.report() end
end

return values
