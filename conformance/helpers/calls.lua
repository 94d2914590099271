-- Stand-ins for functions, and ways to see what a call was given or gave.

local function noop() end

-- Returns its arguments, which also hides them from constant folding.
local function identity(...)
  return ...
end

-- A function that returns the value.
local function always(value)
  return function() return value end
end

-- The number of arguments, trailing nils included.
local function count_values(...)
  return select("#", ...)
end

-- Returns note(label, ...), which logs the label and returns the rest, and a function that reads the log.
local function new_log()
  local log = {}
  local function note(label, ...)
    log[#log + 1] = label
    return ...
  end
  return note, function() return table.concat(log, " ") end
end

-- Returns a handler with fixed results, and a function that returns the arguments of its latest call.
local function spy(...)
  local results, seen = { n = select("#", ...), ... }, { n = 0 }
  local function handler(...)
    seen = { n = select("#", ...), ... }
    return unpack(results, 1, results.n)
  end
  return handler, function() return unpack(seen, 1, seen.n) end
end

-- The whole error value, position included, of a call that must fail.
local function error_of_call(...)
  local ok, message = pcall(...)
  expect(ok, false)
  return message
end

-- Enough repetitions for an optimising implementation to have compiled the code.
local HOT = 5000

-- How often warm_up calls a function before the call that it checks.
local WARM_UP_PASSES = 3000

-- Calls f many times, checks that its first result never varies from `expected`, and returns f.
local function warm_up(f, expected, ...)
  for _ = 1, WARM_UP_PASSES do
    local result = f(...)
    if result ~= expected then expect(result, expected, "while warming up") end
  end
  expect((f(...)), expected)
  return f
end
