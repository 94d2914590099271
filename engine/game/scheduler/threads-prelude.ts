/**
 * The scheduler's half in Lua. Every thread is a real coroutine, and each resumption of one runs inside a task of its
 * own. So `coroutine.yield` ends the task, while `wait` pauses it and lets the resumer go on. The host knows a
 * resumption only by a number, which keeps coroutines and their values out of handles.
 */
export const THREADS_PRELUDE = `
local host = ...
local create, resume, status, traceback = coroutine.create, coroutine.resume, coroutine.status, debug.traceback
local coroutines, parcels, numbers = {}, {}, {}
local outcome

local function pack(...) return { n = select("#", ...), ... } end

local function forget(number)
  local co = coroutines[number]
  if co and numbers[co] == number then numbers[co] = nil end
  coroutines[number], parcels[number] = nil, nil
end

local function describe(problem)
  if type(problem) == "string" or type(problem) == "number" then return problem .. "" end
  local ok, text = pcall(tostring, problem)
  if ok and type(text) == "string" and getmetatable(problem) then return text end
  return "(error object is a " .. type(problem) .. " value)"
end

local function finish(number, co, ok, ...)
  local message, trace
  if not ok then message, trace = describe((...)), traceback(co) end
  forget(number)
  outcome = pack(ok, ...)
  return message, trace
end

local function coroutineOf(body)
  local ok, co = pcall(create, body)
  return ok and co or create(function(...) return body(...) end)
end

local function enter(number, co, ...)
  coroutines[number], numbers[co] = co, number
  return finish(number, co, resume(co, ...))
end

local function prepare(co, ...)
  local number = host.open() or error("the script has been stopped")
  coroutines[number], parcels[number], numbers[co] = co, pack(...), number
  return number
end

local function isWaiting(co)
  return status(co) == "normal" and numbers[co] ~= nil and host.isWaiting(numbers[co])
end

local function check(ok, position, name, expected, value)
  if ok then return end
  error(("bad argument #%d to '%s' (%s expected, got %s)"):format(position, name, expected, type(value)), 3)
end

local function isRunnable(body) return type(body) == "function" or type(body) == "thread" end
local function threadOf(body) return type(body) == "thread" and body or coroutineOf(body) end

local function resumeInTask(co, ...)
  if status(co) ~= "suspended" then
    return false, "cannot resume " .. (isWaiting(co) and "waiting" or status(co)) .. " coroutine"
  end
  if not host.resume(prepare(co, ...)) then return true end
  local results = outcome
  outcome = nil
  return unpack(results, 1, results.n)
end

local function unwrap(ok, ...)
  if ok then return ... end
  error((...), 0)
end

function coroutine.create(body)
  check(type(body) == "function", 1, "create", "function", body)
  return coroutineOf(body)
end

function coroutine.resume(co, ...)
  check(type(co) == "thread", 1, "resume", "coroutine", co)
  return resumeInTask(co, ...)
end

function coroutine.status(co)
  check(type(co) == "thread", 1, "status", "coroutine", co)
  return isWaiting(co) and "suspended" or status(co)
end

function coroutine.wrap(body)
  check(type(body) == "function", 1, "wrap", "function", body)
  local co = coroutineOf(body)
  return function(...) return unwrap(resumeInTask(co, ...)) end
end

function delay(seconds, body)
  check(seconds == nil or tonumber(seconds), 1, "delay", "number", seconds)
  check(type(body) == "function", 2, "delay", "function", body)
  local elapsed, now = host.foresee(seconds)
  host.delay(prepare(coroutineOf(body), elapsed, now), seconds)
end

local delay = delay
function spawn(body)
  check(type(body) == "function", 1, "spawn", "function", body)
  delay(0, body)
end

Delay, Spawn = delay, spawn

function task.spawn(body, ...)
  check(isRunnable(body), 1, "spawn", "function or thread", body)
  local co = threadOf(body)
  host.start(prepare(co, ...))
  return co
end

function task.defer(body, ...)
  check(isRunnable(body), 1, "defer", "function or thread", body)
  local co = threadOf(body)
  host.defer(prepare(co, ...))
  return co
end

function task.delay(seconds, body, ...)
  check(seconds == nil or tonumber(seconds), 1, "delay", "number", seconds)
  check(isRunnable(body), 2, "delay", "function or thread", body)
  local co = threadOf(body)
  host.delay(prepare(co, ...), seconds)
  return co
end

function task.cancel(co)
  check(type(co) == "thread", 1, "cancel", "thread", co)
  if numbers[co] then host.cancel(numbers[co]) end
end

return {
  call = function(number, body, ...) return enter(number, coroutineOf(body), ...) end,
  proceed = function(number)
    local values = parcels[number]
    parcels[number] = nil
    return enter(number, coroutines[number], unpack(values, 1, values.n))
  end,
  forget = forget,
  trace = function(number) return coroutines[number] and traceback(coroutines[number]) end,
}
`;
