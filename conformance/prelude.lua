-- The checks that cases call, and the loop that runs one case file: `lua5.1 prelude.lua FILE`.
-- The runner instead puts `local MOONPROOF_BATCH = {...}` in front of this text, which makes one self-contained script.
--
-- This file judges implementations that have faults, so it keeps to these rules:
--   * It parses and runs on Lua 5.1 to 5.4 and LuaJIT, and io, os, debug and package are optional.
--   * Library functions are captured here, before any case runs. No global or string method is read afterwards.
--   * A verdict rests on operators and on as few functions as possible. Wording a failure may go wrong; it still fails.
--   * A failed check is recorded before it raises, so a pcall or a coroutine around it cannot hide it.

local batch = MOONPROOF_BATCH
local globals = _G
local error, next, pcall, print, rawget, rawset = error, next, pcall, print, rawget, rawset
local select, tonumber, type = select, tonumber, type
local collectgarbage, setfenv = collectgarbage, setfenv
local load_text = loadstring or load
local string, io, os, debug, package = string or {}, io or {}, os or {}, debug or {}, package or {}
local byte, find, format, sub = string.byte, string.find, string.format, string.sub
local getinfo, sethook = debug.getinfo, debug.sethook
local get_metatable, set_metatable = debug.getmetatable or getmetatable, debug.setmetatable or setmetatable

------------------------------------------------------------------------------------------------------------------------
-- Showing values. Every result is printable ASCII.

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
  local kind = type(value)
  if kind == "string" then return show_string(value, 1) end
  if kind == "boolean" then return value and "true" or "false" end
  if kind == "nil" then return "nil" end
  if kind == "number" then
    local text = value .. ""
    if value - value == 0 and tonumber(text) ~= value then return format("%.17g", value) end
    return text
  end
  if kind ~= "table" then return "<" .. kind .. ">" end
  depth = depth or 1
  if depth > SHOWN_DEPTH then return "{...}" end
  local text, count, position = "", 0, 1
  for key, item in next, value do
    if count > 0 then text = text .. ", " end
    count = count + 1
    if count > SHOWN_ITEMS or #text > SHOWN_MESSAGE_BYTES then return "{" .. text .. "...}" end
    if key == position then position = position + 1 else text = text .. "[" .. show(key, SHOWN_DEPTH + 1) .. "] = " end
    text = text .. show(item, depth + 1)
  end
  return "{" .. text .. "}"
end

-- Two long strings are shown from just before the first byte at which they part.
local function show_pair(actual, expected)
  if type(actual) == "string" and type(expected) == "string" and (#actual > SHOWN_BYTES or #expected > SHOWN_BYTES) then
    local index = 1
    while index <= #actual and byte(actual, index) == byte(expected, index) do index = index + 1 end
    local first = index > SHOWN_BYTES / 2 and index - 40 or 1
    return show_string(actual, first), show_string(expected, first)
  end
  local shown_actual, shown_expected = show(actual), show(expected)
  if shown_actual == shown_expected then shown_actual = shown_actual .. " (another " .. type(actual) .. ")" end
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
  if type(value) ~= "string" then return show(value) end
  return escape(value, 1, SHOWN_MESSAGE_BYTES) .. (#value > SHOWN_MESSAGE_BYTES and "..." or "")
end

local function safely(describe, ...)
  local ok, first, second = pcall(describe, ...)
  if ok and type(first) == "string" then return first, second end
  return "(cannot be shown)", "(cannot be shown)"
end

------------------------------------------------------------------------------------------------------------------------
-- Checks

local chunk_name -- of the case file
local outcome -- the running case's first failure or skip
local checks, open_checks = 0, 0

-- The lines of the case file that are on the stack, innermost first.
local function active_lines()
  local lines = ""
  for level = 2, 40 do
    local frame = getinfo(level, "Sl")
    if not frame then break end
    if frame.source == chunk_name then lines = lines .. frame.currentline .. " " end
  end
  return lines
end

local function fail(message, describe, actual, expected)
  if not outcome then
    local failure = { status = "fail", message = "a check failed" }
    outcome = failure
    if sethook then pcall(sethook) end
    failure.message = safely(show_message, message)
    if describe then failure.actual, failure.expected = safely(describe, actual, expected) end
    failure.lines = safely(active_lines)
  end
  error("moonproof: a check failed", 0)
end

-- A table key compares by identity, so neither __eq nor rawequal has a say.
local function same(left, right)
  local kind = type(left)
  if kind ~= type(right) then return false end
  if kind == "table" or kind == "userdata" then return ({ [left] = true })[right] == true end
  return left == right or (left ~= left and right ~= right)
end

local function labelled(message, label)
  if label == nil then return message end
  return message .. " (" .. (type(label) == "string" and label or safely(show, label)) .. ")"
end

-- Describes a failure whose expectation is a phrase rather than a value.
local function against_phrase(actual, phrase)
  return show(actual), show_message(phrase)
end

local function expect(actual, expected, label)
  checks = checks + 1
  if not same(actual, expected) then fail(labelled("the values differ", label), show_pair, actual, expected) end
end

local function show_lists(actual, expected)
  return show_list(actual), show_list(expected)
end

local function expect_results(...)
  local actual = { count = select("#", ...), ... }
  open_checks = open_checks + 1
  return function(...)
    local expected = { count = select("#", ...), ... }
    checks, open_checks = checks + 1, open_checks - 1
    if actual.count ~= expected.count then fail("the number of results differs", show_lists, actual, expected) end
    for index = 1, expected.count do
      if not same(actual[index], expected[index]) then
        fail("result " .. index .. " differs", show_lists, actual, expected)
      end
    end
  end
end

-- Returns the path to the first difference and the two values there, or nothing.
local function difference(actual, expected, visited)
  if same(actual, expected) then return end
  if type(actual) ~= "table" or type(expected) ~= "table" then return "", actual, expected end
  visited[expected] = visited[expected] or {}
  if visited[expected][actual] then return end
  visited[expected][actual] = true
  for key, item in next, expected do
    local path, left, right = difference(rawget(actual, key), item, visited)
    if path then return "[" .. safely(show, key) .. "]" .. path, left, right end
  end
  for key, item in next, actual do
    if rawget(expected, key) == nil then return "[" .. safely(show, key) .. "]", item, nil end
  end
end

local function expect_table(actual, expected, label)
  checks = checks + 1
  local path, left, right = difference(actual, expected, {})
  if path then
    fail(labelled(path == "" and "the values differ" or "the tables differ at " .. path, label), show_pair, left, right)
  end
end

local function expect_match(text, pattern, label)
  checks = checks + 1
  if type(text) ~= "string" or not find(text, pattern) then
    fail(labelled("the text does not match", label), against_phrase, text, "a string that matches " .. pattern)
  end
end

local function expect_near(actual, expected, tolerance)
  checks = checks + 1
  if same(actual, expected) then return end
  if type(actual) == "number" and expected - expected == 0 then
    local margin = (tolerance or 1e-14) * (expected < 0 and -expected or expected == 0 and 1 or expected)
    if actual - expected <= margin and expected - actual <= margin then return end
  end
  fail("the numbers are not close", show_pair, actual, expected)
end

-- The message after its first "chunk:line: ".
local function without_position(message)
  for colon = 1, #message do
    if byte(message, colon) == 58 then
      local after = colon + 1
      while after <= #message and byte(message, after) >= 48 and byte(message, after) <= 57 do after = after + 1 end
      if after > colon + 1 and after < #message and byte(message, after) == 58 and byte(message, after + 1) == 32 then
        return sub(message, after + 2, #message)
      end
    end
  end
  return message
end

local function expect_error(action, text)
  checks = checks + 1
  if type(action) ~= "function" then fail("expect_error needs a function", against_phrase, action, "a function") end
  local ok, raised = pcall(action)
  if ok then
    local wanted = text == nil and "an error" or "the error " .. safely(show, text)
    fail("no error was raised", function() return "a normal return", wanted end)
  end
  if text ~= nil and not same(raised, text) then
    local message = raised
    if type(raised) == "string" then message = without_position(raised) end
    if not same(message, text) then fail("the error differs", show_pair, message, text) end
  end
  return raised
end

local function compile(source, name)
  checks = checks + 1
  local chunk, message = load_text(source, name or "=chunk")
  if not chunk then error(message, 0) end
  return chunk
end

local function expect_syntax_error(source, text)
  checks = checks + 1
  local chunk, message = load_text(source, "=chunk")
  if chunk then fail("the source compiles", against_phrase, source, text or "a syntax error") end
  if text ~= nil and not same(message, text) then fail("the syntax error differs", show_pair, message, text) end
  return message
end

local function skip(reason)
  outcome = outcome or { status = "skip", message = safely(show_message, reason or "no reason given") }
  error("moonproof: the case is skipped", 0)
end

local cases = {}

local function case(name, options, body)
  cases[#cases + 1] = { name = name, body = body or options }
end

globals.case, globals.skip, globals.compile = case, skip, compile
globals.expect, globals.expect_results, globals.expect_table = expect, expect_results, expect_table
globals.expect_match, globals.expect_near = expect_match, expect_near
globals.expect_error, globals.expect_syntax_error = expect_error, expect_syntax_error

------------------------------------------------------------------------------------------------------------------------
-- Undoing what a case leaves behind. Each step is protected, and one that the implementation lacks does nothing.

local undo_steps = {}

local function on_undo(step)
  undo_steps[#undo_steps + 1] = step
end

local function keep_metatable(value)
  local metatable = get_metatable(value)
  on_undo(function()
    if not same(get_metatable(value), metatable) then set_metatable(value, metatable) end
  end)
end

local kept_tables = {}

local function keep_table(subject)
  if type(subject) ~= "table" or kept_tables[subject] then return end
  kept_tables[subject] = true
  pcall(keep_metatable, subject)
  local fields, size = {}, 0
  for key, value in next, subject do fields[key], size = value, size + 1 end
  on_undo(function()
    local intact, added = 0, {}
    for key, value in next, subject do
      local original = fields[key]
      if original == nil then added[#added + 1] = key elseif original == value then intact = intact + 1 end
    end
    for index = 1, #added do rawset(subject, added[index], nil) end
    if intact == size then return end
    for key, value in next, fields do rawset(subject, key, value) end
  end)
end

local function keep_collector_setting(option)
  local value = collectgarbage(option, 200)
  collectgarbage(option, value)
  on_undo(function() collectgarbage(option, value) end)
end

local function keep_default_file(select_file)
  local file = select_file()
  on_undo(function() select_file(file) end)
end

local function keep_state()
  if setfenv then on_undo(function() setfenv(0, globals) end) end
  local samples = { nil, true, 0, "", keep_state }
  pcall(function() samples[6] = coroutine.create(keep_state) end)
  for index = 1, 6 do pcall(keep_metatable, samples[index]) end
  pcall(function()
    keep_table(globals)
    for _, library in next, globals do keep_table(library) end
    for _, field in next, package do keep_table(field) end
    keep_table(get_metatable(""))
    keep_table(get_metatable(io.stdout))
  end)
  pcall(keep_default_file, io.input)
  pcall(keep_default_file, io.output)
  pcall(keep_collector_setting, "setpause")
  pcall(keep_collector_setting, "setstepmul")
  on_undo(function() collectgarbage("restart") end)
  local setlocale = os.setlocale
  if setlocale then on_undo(function() setlocale("C") end) end
end

local function undo()
  for index = 1, #undo_steps do pcall(undo_steps[index]) end
end

------------------------------------------------------------------------------------------------------------------------
-- Running

local function run_case(body)
  local finished = false
  outcome, checks, open_checks = nil, 0, 0
  local _, raised = pcall(function()
    body()
    finished = true
  end)
  if sethook then pcall(sethook) end
  if outcome then return outcome end
  if not finished then return { status = "fail", message = "unexpected error: " .. safely(show_message, raised) } end
  if open_checks > 0 then return { status = "fail", message = "expect_results(...) lacks its expected values" } end
  if checks == 0 then return { status = "fail", message = "the case checks nothing" } end
  return { status = "pass" }
end

-- Registers a file's cases. Returns nothing, or why that failed.
local function load_cases(name, source)
  chunk_name, cases = "@" .. name, {}
  local chunk, message = source, nil
  if type(source) == "string" then chunk, message = load_text(source, chunk_name) end
  if not chunk then return "does not compile: " .. safely(show_message, message) end
  local finished = false
  local _, raised = pcall(function()
    chunk()
    finished = true
  end)
  if not finished then return "fails outside its cases: " .. safely(show_message, raised) end
end

-- A record is one line: the batch's marker and tab-separated fields. Anything else on stdout is a case's own output.
local function run_batch()
  local stdout, write, flush = io.stdout, nil, nil
  local function send(record)
    record = "\n" .. batch.marker .. "\t" .. record .. "\t."
    if not (write and pcall(write, stdout, record .. "\n")) then print(record) end
    if flush then pcall(flush, stdout) end
  end
  if not batch.print then pcall(function() write, flush = stdout.write, stdout.flush end) end
  send("ready\t" .. (flush and "flushed" or "buffered"))
  keep_state()
  for unit_index = 1, #batch.units do
    local unit = batch.units[unit_index]
    local problem = load_cases(batch.file, unit.source)
    if problem then send("unloadable\t" .. unit.tag .. "\t" .. problem) end
    for index = 1, problem and 0 or #cases do
      local tag = unit.cases[cases[index].name]
      if tag then
        send("begin\t" .. tag)
        local result = run_case(cases[index].body)
        local details = (result.message or "") .. "\t" .. (result.expected or "") .. "\t" .. (result.actual or "")
        send(result.status .. "\t" .. tag .. "\t" .. details .. "\t" .. (result.lines or ""))
        undo()
      end
    end
  end
end

local function run_file(path)
  if not path then error("usage: lua prelude.lua FILE", 0) end
  local problem = load_cases(path, assert(loadfile(path)))
  if problem then error(path .. " " .. problem, 0) end
  keep_state()
  local totals = { pass = 0, fail = 0, skip = 0 }
  for index = 1, #cases do
    local result = run_case(cases[index].body)
    undo()
    totals[result.status] = totals[result.status] + 1
    if result.status ~= "pass" then
      print((result.status == "fail" and "FAIL " or "skip ") .. cases[index].name .. "\n  " .. result.message)
      if result.lines then print("  at line:  " .. result.lines) end
      if result.expected then print("  expected: " .. result.expected .. "\n  actual:   " .. result.actual) end
    end
  end
  print(path .. ": " .. totals.pass .. " passed, " .. totals.fail .. " failed, " .. totals.skip .. " skipped")
  if totals.fail > 0 then os.exit(1) end
end

if batch then run_batch() else run_file((...)) end
