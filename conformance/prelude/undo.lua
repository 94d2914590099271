-- Undoes what a case leaves behind. Each step is protected, and one that the host lacks does nothing.
local prelude = ...
local optional, protect, kind, same, entries = prelude.optional, prelude.protect, prelude.kind, prelude.same, prelude.entries
local globals = optional(function() return _G end) or optional(function() return getfenv(1) end)
local get_metatable = optional(function() return debug.getmetatable end) or optional(function() return getmetatable end)
local set_metatable = optional(function() return debug.setmetatable end) or optional(function() return setmetatable end)
local store = optional(function() return rawset end) or function(subject, key, value) subject[key] = value end

local steps = {}

local function on_undo(step)
  steps[#steps + 1] = step
end

local function keep_metatable(value)
  protect(function()
    local metatable = get_metatable(value)
    on_undo(function()
      if not same(get_metatable(value), metatable) then set_metatable(value, metatable) end
    end)
  end)
end

local next = not (prelude.batch.ways or {}).entries and optional(function() return next end)

-- Most cases change nothing, which this shows without a copy. A traversal that goes wrong only makes it say no.
local function is_unchanged(subject, original, size)
  if not next then return false end
  for key, value in next, subject, nil do
    if size == 0 or original[key] ~= value then return false end
    size = size - 1
  end
  return size == 0
end

local kept_tables = {}

local function keep_table(subject)
  if kind(subject) ~= "table" or kept_tables[subject] then return end
  kept_tables[subject] = true
  keep_metatable(subject)
  local original, original_keys, original_size = entries(subject)
  on_undo(function()
    if is_unchanged(subject, original, original_size) then return end
    local fields, keys, size = entries(subject)
    for index = 1, size do
      if original[keys[index]] == nil then store(subject, keys[index], nil) end
    end
    for index = 1, original_size do
      local key = original_keys[index]
      if fields[key] ~= original[key] then store(subject, key, original[key]) end
    end
  end)
end

local function keep_tables_in(subject)
  keep_table(subject)
  local fields, keys, size = entries(subject)
  for index = 1, size do keep_table(fields[keys[index]]) end
end

local function keep_collector_setting(option)
  local collectgarbage = collectgarbage
  local value = collectgarbage(option, 200)
  collectgarbage(option, value)
  on_undo(function() collectgarbage(option, value) end)
end

local function keep_default_file(select_file)
  local file = select_file()
  on_undo(function() select_file(file) end)
end

local function call_on_undo(action, first, second)
  if action then on_undo(function() action(first, second) end) end
end

local KEEPERS = {
  function() if globals then call_on_undo(setfenv, 0, globals) end end,
  function()
    local samples = { true, 0, "", on_undo, optional(function() return coroutine.create(on_undo) end) }
    for index = 0, 5 do keep_metatable(samples[index]) end
  end,
  function() keep_tables_in(globals or { string, table, math }) end,
  function() keep_tables_in(package) end,
  function() keep_table(get_metatable("")) end,
  function() keep_table(get_metatable(io.stdout)) end,
  function() keep_default_file(io.input) end,
  function() keep_default_file(io.output) end,
  function() keep_collector_setting("setpause") end,
  function() keep_collector_setting("setstepmul") end,
  function() call_on_undo(collectgarbage, "restart") end,
  function() call_on_undo(os.setlocale, "C") end,
}

function prelude.keep_state()
  for index = 1, #KEEPERS do protect(KEEPERS[index]) end
end

function prelude.undo()
  for index = 1, #steps do protect(steps[index]) end
end
