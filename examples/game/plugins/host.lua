-- A plugin host: moonproof game examples/game/plugins/*.lua
--
-- A plugin is a Script in ServerStorage, where nothing runs by itself. Its source first runs with nothing but the
-- functions that declare it, and must end with Validate(). Its hooks then run with the safe globals or, if it asks and
-- the host has the attribute AllowUnsafe, with the unsafe ones too.
local VALUE_TYPES = { "BrickColor", "CFrame", "Color3", "Enum", "Vector3" }
local SAFE = {
  "_VERSION", "ipairs", "next", "pairs", "pcall", "print", "select", "tonumber", "tostring", "type", "unpack", "xpcall",
  "coroutine", "math", "string", "table", "Delay", "delay", "Spawn", "spawn", "tick", "time", "Wait", "wait",
  unpack(VALUE_TYPES),
}
local UNSAFE = {
  "assert", "collectgarbage", "error", "gcinfo", "getfenv", "getmetatable", "load", "loadstring", "newproxy",
  "rawequal", "rawget", "rawset", "setfenv", "setmetatable", "_G", "shared", "game", "workspace", "Instance",
}

local function isText(value) return type(value) == "string" end
local function isHook(value) return type(value) == "function" end

local function isWarnings(value)
  if type(value) ~= "table" then return isText(value) end
  local count = 0
  for _ in pairs(value) do count = count + 1 end
  for index = 1, count do
    if not isText(value[index]) then return false end
  end
  return true
end

-- The declarations that each type of plugin adds. `Set` goes before each name.
local TYPES = {
  tool = {
    { name = "ButtonText", accepts = isText, isRequired = true },
    { name = "OnToolSelect", accepts = isHook, isRequired = true },
    { name = "OnToolDeselect", accepts = isHook },
    { name = "ToolDescription", accepts = isText },
    { name = "ToolWarnings", accepts = isWarnings },
  },
  menu = {
    { name = "MenuText", accepts = isText, isRequired = true },
    { name = "OnMenuOpen", accepts = isHook, isRequired = true },
  },
  command = { { name = "OnCommand", accepts = isHook, isRequired = true } },
}
local COMMON = {
  { name = "PluginName", accepts = function(name) return isText(name) and name:find("^[%a_][%w_]*$") end, isRequired = true },
  { name = "PluginType", accepts = function(name) return isText(name) and TYPES[name:lower()] end, isRequired = true },
  { name = "PluginSafe", accepts = function(value) return type(value) == "boolean" end },
}

-- Libraries are copied, so that no plugin can change the host's or another plugin's.
local function grant(globals, names)
  for _, name in ipairs(names) do
    local value = getfenv()[name]
    globals[name] = value
    if type(value) == "table" and value ~= _G and value ~= shared then
      globals[name] = {}
      for key, field in pairs(value) do globals[name][key] = field end
    end
  end
end

local function refuse(globals, names, reason)
  local isRefused = {}
  for _, name in ipairs(names) do isRefused[name] = true end
  return setmetatable(globals, {
    __index = function(_, name)
      if isRefused[name] then error("'" .. name .. "' is not available " .. reason, 2) end
    end,
  })
end

local function declare(container)
  local plugin, globals, fields = { resources = {} }, {}, {}

  local function check(ok, problem)
    if plugin.isValid then ok, problem = false, "nothing may be declared after Validate" end
    if ok then return end
    error(problem, 3)
  end

  local function offer(list)
    for _, field in ipairs(list) do
      table.insert(fields, field)
      globals["Set" .. field.name] = function(value)
        check(plugin[field.name] == nil, "Set" .. field.name .. " may be called only once")
        check(field.accepts(value), "bad value for Set" .. field.name)
        plugin[field.name] = value
        if field.name == "PluginType" then offer(TYPES[value:lower()]) end
      end
    end
  end

  function globals.AddResource(key, value)
    check(isText(key) and plugin.resources[key] == nil, "a resource needs a key of its own")
    check(value ~= nil and not isHook(value) and type(value) ~= "thread", "a resource cannot be a " .. type(value))
    plugin.resources[key] = value
  end

  function globals.Validate()
    for _, field in ipairs(fields) do
      check(plugin[field.name] ~= nil or not field.isRequired, "Set" .. field.name .. " was not called")
    end
    plugin.isValid = true
  end

  offer(COMMON)
  grant(globals, VALUE_TYPES)
  refuse(globals, UNSAFE, "in a declaration")
  -- The source is compiled into the very table that its hooks will have, which is refilled in between.
  local source, problem = loadstring(container.Source, "=" .. container.Name)
  if not source then error(problem, 0) end
  setfenv(source, globals)()
  if not plugin.isValid then error("Validate was not called", 0) end
  if plugin.PluginSafe == false and not script:GetAttribute("AllowUnsafe") then error("unsafe plugins are off", 0) end

  for name in pairs(globals) do globals[name] = nil end
  grant(globals, SAFE)
  if plugin.PluginSafe == false then grant(globals, UNSAFE) end
  function globals.Resource(key) return plugin.resources[key] end
  refuse(globals, UNSAFE, "in safe mode")
  return plugin
end

wait() -- Lets the other files load, in whatever order they were given.
local names = {}
for _, container in ipairs(game.ServerStorage:GetChildren()) do
  local ok, plugin = pcall(declare, container)
  if ok and names[plugin.PluginName] then ok, plugin = false, "the name " .. plugin.PluginName .. " is taken" end
  if ok then
    names[plugin.PluginName] = true
    -- A real host would wait for a click.
    local ran, problem = pcall(plugin.OnToolSelect or plugin.OnMenuOpen or plugin.OnCommand)
    if not ran then print(plugin.PluginName .. " failed: " .. tostring(problem)) end
  else
    print(container.Name .. " was not loaded: " .. tostring(plugin))
  end
end
