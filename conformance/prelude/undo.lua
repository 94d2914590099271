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

local kept_tables = {}

local function keep_table(subject)
  if kind(subject) ~= "table" or kept_tables[subject] then return end
  kept_tables[subject] = true
  keep_metatable(subject)
  local original, original_keys, original_size = entries(subject)
  on_undo(function()
    local fields, keys, size = entries(subject)
    local intact = 0
    for index = 1, size do
      local key = keys[index]
      if original[key] == nil then store(subject, key, nil) elseif original[key] == fields[key] then intact = intact + 1 end
    end
    if intact == original_size then return end
    for index = 1, original_size do store(subject, original_keys[index], original[original_keys[index]]) end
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
