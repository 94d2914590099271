-- The functions that cases call. A failed check is recorded before it raises, so a pcall or a coroutine around it
-- cannot hide it. Each check is counted in `prelude.running`. In a survey, a failed check is reported and returns.
local prelude = ...
local batch, optional, protect = prelude.batch, prelude.optional, prelude.protect
local kind, same, count, entries, matches = prelude.kind, prelude.same, prelude.count, prelude.entries, prelude.matches
local byte, sub, is_reworded = prelude.byte, prelude.sub, prelude.is_reworded
local safely, show, show_pair, show_message = prelude.safely, prelude.show, prelude.show_pair, prelude.show_message
local observe, untrusted = batch.observe, batch.untrusted or {}
local error = optional(function() return error end)
local getinfo = optional(function() return debug.getinfo end)
local sethook = optional(function() return debug.sethook end)

local checks = {}
prelude.checks = checks

function prelude.remove_hook()
  if sethook then protect(sethook) end
end

-- The lines of the case file that are on the stack, innermost first.
local function active_lines()
  local lines = ""
  for level = 2, 40 do
    local frame = getinfo(level, "Sl")
    if not frame then break end
    if frame.source == "@" .. batch.file then lines = lines .. frame.currentline .. " " end
  end
  return lines
end

local function word(failure, message, describe, actual, expected)
  failure.message = safely(show_message, message)
  if describe then failure.actual, failure.expected = safely(describe, actual, expected) end
  failure.lines = safely(active_lines)
end

-- A loop may wait for what a failed check has denied.
local MOST_LAPSES = 500

-- Tells the runner of one failure in a survey. Only a site's first is put into words.
function prelude.lapse(kind, message, describe, actual, expected)
  local running, failure = prelude.running, {}
  if not running.worded[running.site] then word(failure, message, describe, actual, expected) end
  running.worded[running.site] = true
  running.lapses = running.lapses + 1
  prelude.send_lapse(kind, failure)
  if running.lapses >= MOST_LAPSES then running.outcome = { status = "skip" } end
end

local function fail(message, describe, actual, expected)
  local running = prelude.running
  if not running.outcome then
    if running.plan.goes_on then return prelude.lapse("lapse", message, describe, actual, expected) end
    running.outcome = { status = "fail", message = "a check failed" }
    prelude.remove_hook()
    word(running.outcome, message, describe, actual, expected)
  end
  error("moonproof: a check failed", 0)
end

-- In a survey: the numbered site begins, or ends. One that comes as a function is run here, and an error ends only it.
function checks.site(number, statement)
  local running, ending = prelude.running, {}
  running.site = number or "0"
  if not statement then return end
  local _, raised = protect(function()
    statement()
    ending.returned = true
  end)
  if running.outcome then error(raised, 0) end
  if not ending.returned then
    running.has_gaps = true
    prelude.lapse("lapse", "unexpected error: " .. safely(show_message, raised))
  end
  running.site = "0"
end

local function begin_check(name)
  local running = prelude.running
  running.checks = running.checks + 1
  if untrusted[name] then fail(untrusted[name]) end
end

local function agree(actual, expected)
  if observe and kind(expected) == "string" then observe("compare", expected, actual) end
  if same(actual, expected) then return true end
  return is_reworded(actual, expected)
end

local function labelled(message, label)
  if label == nil then return message end
  if kind(label) == "string" then return message .. " (" .. label .. ")" end
  return message .. " (" .. safely(show, label) .. ")"
end

-- Describes a failure whose expectation is a phrase rather than a value.
local function against_phrase(actual, phrase)
  return show(actual), show_message(phrase)
end

function checks.expect(actual, expected, label)
  begin_check("expect")
  if not agree(actual, expected) then fail(labelled("the values differ", label), show_pair, actual, expected) end
end

local function show_lists(actual, expected)
  return prelude.show_list(actual), prelude.show_list(expected)
end

function checks.expect_results(...)
  local running, actual = prelude.running, { ... }
  actual.count = count(...)
  running.unfinished = running.unfinished + 1
  return function(...)
    local expected = { ... }
    expected.count = count(...)
    running.unfinished = running.unfinished - 1
    begin_check("expect_results")
    if actual.count ~= expected.count then
      fail("the number of results differs", show_lists, actual, expected)
      return
    end
    for index = 1, expected.count do
      if not agree(actual[index], expected[index]) then
        fail("result " .. index .. " differs", show_lists, actual, expected)
      end
    end
  end
end

-- Returns the path to the first difference and the two values there, or nothing.
local function difference(actual, expected, visited)
  if agree(actual, expected) then return end
  if kind(actual) ~= "table" or kind(expected) ~= "table" then return "", actual, expected end
  if not visited[expected] then visited[expected] = {} end
  if visited[expected][actual] then return end
  visited[expected][actual] = true
  local found, found_keys, found_size = entries(actual)
  local wanted, wanted_keys, wanted_size = entries(expected)
  for index = 1, wanted_size do
    local key = wanted_keys[index]
    local path, left, right = difference(found[key], wanted[key], visited)
    if path then return "[" .. safely(show, key) .. "]" .. path, left, right end
  end
  for index = 1, found_size do
    local key = found_keys[index]
    if wanted[key] == nil then return "[" .. safely(show, key) .. "]", found[key], nil end
  end
end

function checks.expect_table(actual, expected, label)
  begin_check("expect_table")
  local path, left, right = difference(actual, expected, {})
  if not path then return end
  local message = "the tables differ at " .. path
  if path == "" then message = "the values differ" end
  fail(labelled(message, label), show_pair, left, right)
end

function checks.expect_match(text, pattern, label)
  begin_check("expect_match")
  if observe then observe("match", pattern, text) end
  if kind(text) == "string" and matches(text, pattern) then return end
  if is_reworded(text, pattern) then return end
  fail(labelled("the text does not match", label), against_phrase, text, "a string that matches " .. pattern)
end

function checks.expect_near(actual, expected, tolerance)
  begin_check("expect_near")
  if same(actual, expected) then return end
  if kind(actual) == "number" and expected - expected == 0 then
    local margin = tolerance or 1e-14
    if expected < 0 then margin = margin * -expected elseif expected > 0 then margin = margin * expected end
    if actual - expected <= margin and expected - actual <= margin then return end
  end
  fail("the numbers are not close", show_pair, actual, expected)
end

-- The message after its first "chunk:line: ".
local function without_position(message)
  for colon = 1, #message - 3 do
    if byte(message, colon) == 58 then
      local after = colon + 1
      while after < #message and byte(message, after) >= 48 and byte(message, after) <= 57 do after = after + 1 end
      if after > colon + 1 and after < #message and byte(message, after) == 58 and byte(message, after + 1) == 32 then
        return sub(message, after + 2, #message)
      end
    end
  end
  return message
end

function checks.expect_error(action, text)
  begin_check("expect_error")
  if kind(action) ~= "function" then fail("expect_error needs a function", against_phrase, action, "a function") end
  local returned, raised = protect(action)
  if returned then
    local wanted = "an error"
    if text ~= nil then wanted = "the error " .. safely(show, text) end
    fail("no error was raised", function() return "a normal return", wanted end)
    return
  end
  if text == nil then return raised end
  local message = raised
  if kind(raised) == "string" and not same(raised, text) then message = without_position(raised) end
  if not agree(message, text) then fail("the error differs", show_pair, message, text) end
  return raised
end

-- Where the host cannot compile text at run time, the runner has had it compile each of the case's sources beforehand:
-- `chunks` has a function that makes the chunk, the message with which the host refused it, or what else went wrong.
local function load_source(source, name)
  if observe then observe("compile", source) end
  if prelude.load_text then return prelude.load_text(source, name) end
  local chunks = prelude.running.plan.chunks
  if not chunks then error("the host cannot compile text at run time", 0) end
  local prepared = chunks[source]
  if not prepared then
    fail("the source is not one that the reference compiles here", against_phrase, source, "another")
    return
  end
  if prepared.problem then fail(prepared.problem) end
  if prepared.make then return prepared.make() end
  return nil, prepared.refusal
end

function checks.compile(source, name)
  begin_check("compile")
  local chunk, message = load_source(source, name or "=chunk")
  if not chunk then error(message, 0) end
  return chunk
end

function checks.expect_syntax_error(source, text)
  begin_check("expect_syntax_error")
  local chunk, message = load_source(source, "=chunk")
  if chunk then
    fail("the source compiles", against_phrase, source, text or "a syntax error")
  elseif text ~= nil and not agree(message, text) then
    fail("the syntax error differs", show_pair, message, text)
  end
  return message
end

function checks.skip(reason)
  if not prelude.running.outcome then
    prelude.running.outcome = { status = "skip", message = safely(show_message, reason or "no reason given") }
  end
  error("moonproof: the case is skipped", 0)
end
