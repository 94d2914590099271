-- Shows values in the words of a failure. Every result is printable ASCII.
local prelude = ...
local optional, protect, kind, entries = prelude.optional, prelude.protect, prelude.kind, prelude.entries
local byte, sub = prelude.byte, prelude.sub
local format = optional(function() return string.format end)
local tonumber = optional(function() return tonumber end)

local SHOWN_BYTES, SHOWN_ITEMS, SHOWN_DEPTH, SHOWN_MESSAGE_BYTES = 160, 20, 3, 600
local ESCAPES = { [9] = "\\t", [10] = "\\n", [13] = "\\r" }

local function escape(text, first, last, quoted)
  local result = ""
  if last > #text then last = #text end
  for index = first, last do
    local code = byte(text, index)
    if code < 32 or code > 126 then
      result = result .. (ESCAPES[code] or (code < 10 and "\\00" or code < 100 and "\\0" or "\\") .. code)
    else
      result = result .. (quoted and (code == 34 or code == 92) and "\\" or "") .. sub(text, index, index)
    end
  end
  return result
end

local function show_string(text, first)
  local last = first + SHOWN_BYTES - 1
  local shown = '"' .. escape(text, first, last, true) .. '"'
  if first == 1 and last >= #text then return shown end
  return (first > 1 and "..." or "") .. shown .. (last < #text and "..." or "") .. " (" .. #text .. " bytes)"
end

local function show(value, depth)
  local sort = kind(value)
  if sort == "string" then return show_string(value, 1) end
  if sort == "boolean" then return value and "true" or "false" end
  if sort == "nil" then return "nil" end
  if sort == "number" then
    local text = value .. ""
    if value - value == 0 and tonumber(text) ~= value then return format("%.17g", value) end
    return text
  end
  if sort ~= "table" then return "<" .. sort .. ">" end
  depth = depth or 1
  if depth > SHOWN_DEPTH then return "{...}" end
  local fields, keys, size = entries(value)
  local text, position = "", 1
  for count = 1, size do
    local key = keys[count]
    if count > 1 then text = text .. ", " end
    if count > SHOWN_ITEMS or #text > SHOWN_MESSAGE_BYTES then return "{" .. text .. "...}" end
    if key == position then position = position + 1 else text = text .. "[" .. show(key, SHOWN_DEPTH + 1) .. "] = " end
    text = text .. show(fields[key], depth + 1)
  end
  return "{" .. text .. "}"
end

-- Two long strings are shown from just before the first byte at which they part.
local function show_pair(actual, expected)
  local are_long = false
  if kind(actual) == "string" and kind(expected) == "string" then are_long = #actual > SHOWN_BYTES or #expected > SHOWN_BYTES end
  if are_long then
    local index = 1
    while index <= #actual and byte(actual, index) == byte(expected, index) do index = index + 1 end
    local first = index > SHOWN_BYTES / 2 and index - 40 or 1
    return show_string(actual, first), show_string(expected, first)
  end
  local shown_actual, shown_expected = show(actual), show(expected)
  if shown_actual == shown_expected then shown_actual = shown_actual .. " (another " .. kind(actual) .. ")" end
  return shown_actual, shown_expected
end

local function show_list(values)
  local text = ""
  for index = 1, values.count do
    if index > SHOWN_ITEMS then
      text = text .. ", ..."
      break
    end
    text = text .. (index > 1 and ", " or ": ") .. show(values[index])
  end
  return values.count .. (values.count == 1 and " value" or " values") .. text
end

local function show_message(value)
  if kind(value) ~= "string" then return show(value) end
  return escape(value, 1, SHOWN_MESSAGE_BYTES) .. (#value > SHOWN_MESSAGE_BYTES and "..." or "")
end

-- Gives the two texts that `describe` makes of the two values, or stand-ins if it fails.
function prelude.safely(describe, left, right)
  local texts = {}
  protect(function()
    local first, second = describe(left, right)
    texts[1] = first .. ""
    texts[2] = second
  end)
  if texts[1] == nil then return "(cannot be shown)", "(cannot be shown)" end
  return texts[1], texts[2]
end

prelude.show, prelude.show_pair, prelude.show_list, prelude.show_message = show, show_pair, show_list, show_message
