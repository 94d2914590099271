-- Runs the cases that the runner asks for, and tells it of each through records on stdout.
--
-- A record is its fields between marks that no case can guess. It may stand anywhere in a line, since a case's own
-- output may come before it and a host's `print` may pad it.
local prelude = ...
local batch, optional, protect = prelude.batch, prelude.optional, prelude.protect
local print = batch.print or optional(function() return print end)
local stdout = batch.writes and optional(function() return io.stdout end)
local write = optional(function() return stdout.write end)
local flush = optional(function() return stdout.flush end)

local function send(fields)
  local record = batch.marker .. "["
  for index = 1, #fields do record = record .. fields[index] .. batch.marker .. "|" end
  record = record .. batch.marker .. "]"
  local sent = {}
  if write then
    protect(function()
      write(stdout, record .. "\n")
      sent.written = true
      flush(stdout)
    end)
  end
  if not sent.written then print(record) end
end

function prelude.send_lapse(kind, failure)
  local running = prelude.running
  local message, expected, actual = failure.message or "", failure.expected or "", failure.actual or ""
  send({ kind, running.plan.tag, message, expected, actual, failure.lines or "", running.site })
end

local function show_counts(running)
  return running.checks .. " " .. running.errors
end

local function load_unit(unit)
  local chunk, message = unit.chunk, nil
  if not chunk then chunk, message = prelude.load_text(unit.source, "@" .. batch.file) end
  if not chunk then return "does not compile: " .. prelude.safely(prelude.show_message, message) end
  if batch.observe then batch.observe("register", "@" .. batch.file) end
  local problem = prelude.register(chunk, {})
  if batch.observe then batch.observe("end") end
  return problem
end

local function run_unit(unit)
  local problem = load_unit(unit)
  if problem then return send({ "unloadable", unit.tag, problem }) end
  local cases = prelude.cases
  for index = 1, #cases do
    local plan = unit.plans[cases[index].name]
    if plan then
      send({ "begin", plan.tag })
      local verdict = prelude.run_case(cases[index], plan)
      local counts = prelude.safely(show_counts, prelude.running)
      local message, expected, actual = verdict.message or "", verdict.expected or "", verdict.actual or ""
      send({ verdict.status, plan.tag, message, expected, actual, verdict.lines or "", counts })
      if not plan.tidy or verdict.status ~= "pass" then prelude.undo() end
    end
  end
end

if flush then send({ "ready", "flushed" }) else send({ "ready", "buffered" }) end
prelude.publish_checks()
prelude.keep_state()
for index = 1, #batch.units do run_unit(batch.units[index]) end
