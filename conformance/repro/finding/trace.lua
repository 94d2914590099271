-- The checks of a case, as functions that print one record each and never raise. See trace.ts.
-- Each takes the number of its place in the script first. A record says how a `print` could show a failure.
-- No variable here is ever assigned again, as hosts have been seen to lose upvalues after a caught error.

local next, pcall, print, rawget, select, type = next, pcall, print, rawget, select, type
local byte, find, format, sub = string.byte, string.find, string.format, string.sub

local LONGEST_PRINTED, LONGEST_AS_BYTES, HASHED_BYTES = 400, 24, 64

local function same(left, right)
  local kind = type(left)
  if kind ~= type(right) then return false end
  if kind == "table" or kind == "userdata" then return ({ [left] = true })[right] == true end
  return left == right or (left ~= left and right ~= right)
end

local function prints_well(value)
  if type(value) ~= "string" then return true end
  if #value > LONGEST_PRINTED then return false end
  for index = 1, #value do
    local code = byte(value, index)
    if code > 126 or (code < 32 and code ~= 9 and code ~= 10) then return false end
  end
  return true
end

local function plain_text(value)
  if type(value) == "string" or type(value) == "number" then return value .. "" end
  return value == nil and "nil" or value == true and "true" or value == false and "false"
end

local function view_of(actual, expected)
  if same(actual, expected) then return "held" end
  local kind, wanted = type(actual), type(expected)
  local readable = prints_well(actual) and prints_well(expected)
  if kind ~= wanted then
    local alike = (kind == "string" or wanted == "string") and plain_text(actual) == plain_text(expected)
    return readable and not alike and "value" or "type"
  end
  -- Each host spells infinity in its own way, which would look like the fault.
  if kind == "number" and (expected > 1e308 or expected < -1e308) then return "equality" end
  if kind == "number" then return format("%.14g", actual) == format("%.14g", expected) and "digits" or "value" end
  if kind == "boolean" then return "value" end
  if kind ~= "string" then return "equality" end
  -- The reference's `print` stops at a zero byte, which would look like the fault.
  if prints_well(expected) and #actual <= LONGEST_PRINTED and byte(actual, #expected + 1) ~= 0 then return "value" end
  if #actual <= LONGEST_AS_BYTES and #expected <= LONGEST_AS_BYTES then return "bytes" end
  return #actual == #expected and "equality" or "length"
end

-- One word that is the same for equal values on any host.
local function digest(value)
  if type(value) == "number" then return value == value and value - value == 0 and format("%.14g", value) or "number" end
  if type(value) == "boolean" then return value and "true" or "false" end
  if type(value) ~= "string" then return type(value) end
  local hash = #value
  for index = #value > HASHED_BYTES and #value - HASHED_BYTES or 1, #value do
    hash = (hash * 31 + byte(value, index)) % 1000003
  end
  return "string" .. hash
end

local function record(place, view, expected, position)
  print("moonproof-check " .. place .. " " .. view .. " " .. digest(expected) .. " " .. (position or "") .. " ;")
end

local function key_text(key)
  if type(key) == "number" then return "[" .. format("%.17g", key) .. "]" end
  if type(key) == "boolean" then return key and "[true]" or "[false]" end
  if type(key) ~= "string" then return "[?]" end
  if find(key, "^[%a_][%w_]*$") then return "." .. key end
  local text = ""
  for index = 1, #key do
    local character = sub(key, index, index)
    text = text .. (find(character, "[%w.-]") and character or format("\\%03d", byte(character)))
  end
  return '["' .. text .. '"]'
end

-- The path to the first difference and the two values there, or nothing.
local function difference(actual, expected, visited)
  if same(actual, expected) then return end
  if type(actual) ~= "table" or type(expected) ~= "table" then return "", actual, expected end
  if visited[expected] == actual then return end
  visited[expected] = actual
  for side = 1, 2 do
    local keys = side == 1 and expected or actual
    local key = next(keys)
    while key ~= nil do
      local path, left, right = difference(rawget(actual, key), rawget(expected, key), visited)
      if path then return key_text(key) .. path, left, right end
      key = next(keys, key)
    end
  end
end

local trace = {}

function trace.expect(place, actual, expected)
  record(place, view_of(actual, expected), expected)
end

function trace.expect_results(place, ...)
  local actual, count = { ... }, select("#", ...)
  return function(...)
    local expected = { ... }
    if count ~= select("#", ...) then return record(place, "count", expected[1]) end
    for index = 1, count do
      local view = view_of(actual[index], expected[index])
      if view ~= "held" then return record(place, view, expected[1], index) end
    end
    record(place, "held", expected[1])
  end
end

function trace.expect_table(place, actual, expected)
  local path, left, right = difference(actual, expected, {})
  record(place, view_of(left, right), nil, path)
end

function trace.expect_match(place, text, pattern)
  local view = type(text) ~= "string" and "type" or find(text, pattern) and "held"
  record(place, view or prints_well(text) and not find(text, "\n") and "value" or "equality", pattern)
end

function trace.expect_near(place, actual, expected, tolerance)
  local view = view_of(actual, expected)
  if type(actual) == "number" and expected - expected == 0 then
    local margin = (tolerance or 1e-14) * (expected < 0 and -expected or expected == 0 and 1 or expected)
    if actual - expected <= margin and expected - actual <= margin then view = "held" end
  end
  record(place, view, expected)
end

function trace.expect_error(place, action, text)
  local ok, raised = pcall(action)
  local view = ok and "value" or text == nil and "held" or view_of(raised, text)
  if not ok and view ~= "held" and type(raised) == "string" and type(text) == "string" then
    local _, last = find(raised, ":%d+: ")
    view = last and sub(raised, last + 1) == text and "held" or "wording"
  end
  record(place, view, text)
  return raised
end

-- Takes the results of `loadstring` after the text.
function trace.expect_syntax_error(place, text, chunk, message)
  record(place, chunk and "value" or (text == nil or message == text) and "held" or "wording", text)
  return message
end

return trace
