-- Lets a case through where it differs from the reference only in the text of an error that the implementation raised.
--
-- The runner knows from a trace which expected strings hold such a text. Any value will do in its place, so something
-- else must show that there was an error at all: the catching functions are replaced by ones that count what they catch.
local prelude = ...
local optional, kind, entries, sub = prelude.optional, prelude.kind, prelude.entries, prelude.sub
local observe = prelude.batch.observe

-- Whether `actual` may stand for `expected`, which it is not the same as.
function prelude.is_reworded(actual, expected)
  if kind(expected) ~= "string" then return false end
  if observe then return observe("compare", expected, actual) end
  local own = (prelude.running.plan.wording or {})[expected]
  if not own or actual == nil then return false end
  if own.before == "" and own.after == "" then return true end
  if kind(actual) ~= "string" then return false end
  if #actual <= #own.before + #own.after then return false end
  return sub(actual, 1, #own.before) == own.before and sub(actual, #actual - #own.after + 1, #actual) == own.after
end

local function tally(...)
  local succeeded = ...
  if not succeeded then prelude.running.errors = prelude.running.errors + 1 end
  return ...
end

local function counting(reader)
  local real = optional(reader)
  return real and function(...) return tally(real(...)) end
end

-- The stand-ins for the globals through which a case can catch an error.
function prelude.counting_catchers()
  local library = optional(function() return (entries(coroutine)) end)
  if library then library.resume = counting(function() return coroutine.resume end) end
  return {
    coroutine = library,
    pcall = counting(function() return pcall end),
    xpcall = counting(function() return xpcall end),
    load = counting(function() return load end),
    loadfile = counting(function() return loadfile end),
    loadstring = counting(function() return loadstring end),
  }
end
