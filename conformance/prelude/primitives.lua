-- The few operations that verdicts rest on. Whatever one of them leans on, some Lua has broken, so each can be had in
-- several ways that share as little as possible. The runner tries the ways and names those that work in `batch.ways`.
--
-- Every part of the prelude keeps to these rules:
--   * It parses and runs on Lua 5.1 to 5.4 and LuaJIT. It needs `print` and one way of catching an error.
--   * It reads any other global through `optional`, before a case runs, and calls no string method.
--   * What changes is kept in tables. Some implementations part a variable from its closures when an error is caught.
--   * The right operand of `and` and `or` does no harm if it is evaluated when it should not be.
--   * Wording a failure may go wrong; it still fails.
local prelude = ...
local chosen = prelude.batch.ways or {}

------------------------------------------------------------------------------------------------------------------------
-- protect(action): whether the action returned, and else its error.

local protect = {}

function protect.pcall()
  return pcall
end

-- For a catcher that is wrong about whether there was an error.
local function witnessed(catch)
  return function(action)
    local witness = { returned = false }
    local _, raised = catch(function()
      action()
      witness.returned = true
    end)
    return witness.returned, raised
  end
end

function protect.witness()
  return witnessed(pcall)
end

function protect.xpcall()
  local xpcall = xpcall
  return witnessed(function(action) return xpcall(action, function(raised) return raised end) end)
end

function protect.coroutine()
  local create, resume = coroutine.create, coroutine.resume
  return witnessed(function(action) return resume(create(action)) end)
end

prelude.protect = protect[chosen.protect or "pcall"]()
local catch = prelude.protect

-- What `reader` returns, or nil if it fails, as reading an absent global does on a strict host.
local function optional(reader)
  local slot = {}
  catch(function() slot.value = reader() end)
  return slot.value
end

prelude.optional = optional
prelude.byte = optional(function() return string.byte end)
prelude.sub = optional(function() return string.sub end)

local function choose(name, ways, usual)
  prelude[name] = optional(ways[chosen[name] or usual])
end

------------------------------------------------------------------------------------------------------------------------
-- entries(subject): a copy without a metatable, the list of its keys, and their number.

local entries = {}

function entries.next()
  local next = next
  return function(subject)
    local fields, keys, size = {}, {}, 0
    local key, value = next(subject, nil)
    -- A key that comes again would come for ever.
    while key ~= nil and fields[key] == nil do
      size = size + 1
      fields[key] = value
      keys[size] = key
      key, value = next(subject, key)
    end
    return fields, keys, size
  end
end

local function collected_by(for_each)
  return function(subject)
    local fields, keys = {}, {}
    for_each(subject, function(key, value)
      fields[key] = value
      keys[#keys + 1] = key
    end)
    return fields, keys, #keys
  end
end

function entries.pairs()
  local pairs = pairs
  return collected_by(function(subject, visit)
    for key, value in pairs(subject) do visit(key, value) end
  end)
end

function entries.foreach()
  return collected_by(table.foreach)
end

choose("entries", entries, "next")

------------------------------------------------------------------------------------------------------------------------
-- kind(value): its type. A way may call a thread or a userdata a function.

local kind = {}

function kind.type()
  return type
end

function kind.operations()
  local next, sub = next, prelude.sub
  return function(value)
    if value == nil then return "nil" end
    if value == true or value == false then return "boolean" end
    if catch(function() next(value, nil) end) then return "table" end
    if not catch(function() sub(value, 1, 0) end) then return "function" end
    if value == value .. "" then return "string" end
    return "number"
  end
end

choose("kind", kind, "type")

------------------------------------------------------------------------------------------------------------------------
-- count(...): the number of arguments, nils included.

local count = {}

function count.select()
  local select = select
  return function(...) return (select("#", ...)) end
end

function count.arg()
  return function(...) return arg.n end
end

-- `tostring` refuses to be called with no argument, and takes nil. The bound is for one that never refuses.
function count.refusal()
  local pcall, tostring = pcall, tostring
  local function from(total, _, ...)
    if total > 10000 or not pcall(tostring, ...) then return total end
    return from(total + 1, ...)
  end
  return function(...) return from(0, nil, ...) end
end

choose("count", count, "select")

------------------------------------------------------------------------------------------------------------------------
-- same(left, right): raw equality, except that NaN is the same as NaN.

local same = {}

-- A table key compares by identity, so neither __eq nor rawequal has a say.
local function same_key(left, right)
  local set = {}
  set[left] = true
  return set[right] == true
end

local function same_by(same_scalar)
  local kind = prelude.kind
  return function(left, right)
    local sort = kind(left)
    if sort ~= kind(right) then return false end
    if sort == "nil" then return true end
    if sort == "number" and left ~= left then return right ~= right end
    if sort ~= "number" and sort ~= "string" and sort ~= "boolean" then return same_key(left, right) end
    if same_scalar then return same_scalar(left, right, sort) end
    return left == right
  end
end

function same.operator()
  return same_by(nil)
end

function same.keys()
  return same_by(same_key)
end

function same.order()
  local byte = prelude.byte
  return same_by(function(left, right, sort)
    if sort == "boolean" then return same_key(left, right) end
    if sort == "number" then return left <= right and right <= left end
    for index = 1, #left do
      if byte(left, index) ~= byte(right, index) then return false end
    end
    return #left == #right
  end)
end

choose("same", same, "operator")

------------------------------------------------------------------------------------------------------------------------
-- matches(text, pattern): anything but nil if the pattern matches.

choose("matches", { find = function() return string.find end, match = function() return string.match end }, "find")
