-- Coroutines, and the collector, whose cases need stacks of their own.

-- Runs body at the bottom of a new thread, so that its stack and its global environment are its own.
local function in_thread(body, ...)
  return coroutine.wrap(body)(...)
end

-- A coroutine that has run body up to its first yield, its error or its end.
local function paused_thread(body, ...)
  local thread = coroutine.create(body)
  coroutine.resume(thread, ...)
  return thread
end

-- Runs body on a stack of its own and drops its results, so that no stale register keeps its garbage alive.
local function isolated(body)
  coroutine.wrap(body)()
end

-- Two cycles: what a finalizer was called for is freed only in the second.
local function collect_fully()
  collectgarbage()
  collectgarbage()
end
