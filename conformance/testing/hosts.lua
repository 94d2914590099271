-- Makes `lua5.1` stand in for a host that offers less than it does, or has a fault:
--   lua5.1 hosts.lua KIND[+KIND...] SCRIPT
-- Like most hosts, it has none of the interpreter's options.
local kinds, script = ...
local globals, environment = _G, _G
local real = {}
for name, value in pairs(globals) do real[name] = value end
local gsub, gmatch, rep, concat, stdout = string.gsub, string.gmatch, string.rep, table.concat, io.stdout

local function remove(names)
  for library, field in gmatch(names, "([%w_]+)%.?(%w*)") do
    if field == "" then globals[library] = nil else globals[library][field] = nil end
  end
end

local hosts = {}

function hosts.sandbox()
  remove("io os debug package require module coroutine load loadstring loadfile dofile getfenv setfenv string.dump")
  remove("collectgarbage gcinfo newproxy rawget rawset rawequal arg")
end

function hosts.hidden_globals()
  remove("_G getfenv")
end

function hosts.frozen()
  remove("io os debug package require module getfenv setfenv arg")
  environment = real.setmetatable({}, {
    __index = function(_, name)
      if globals[name] == nil then real.error("there is no global " .. name, 2) end
      return globals[name]
    end,
    __newindex = function() real.error("globals are frozen", 2) end,
  })
  globals._G = environment
end

function hosts.padded()
  remove("io")
  function globals.print(text) stdout:write("[lua] ", (gsub(real.tostring(text), "\t", "    ")), " \n") end
end

-- Errors that pass through pcall, and syntax errors, come in other words.
function hosts.reworded()
  local function reword(succeeded, ...)
    local message = ...
    if succeeded or real.type(message) ~= "string" then return succeeded, ... end
    return succeeded, (gsub(gsub(gsub(message, "attempt to .*", "wrong operand"), "bad argument .*", "wrong call"), " near .*", ""))
  end
  function globals.pcall(...) return reword(real.pcall(...)) end
  function globals.loadstring(...) return reword(real.loadstring(...)) end
end

-- Where an error is due, it gives a text.
function hosts.forgiving_rep()
  function string.rep(text, count) return text and rep(text, count) or "nothing to repeat" end
end

function hosts.empty_next()
  function globals.next() return nil end
end

function hosts.next_without_last()
  function globals.next(subject, key)
    local following, value = real.next(subject, key)
    if following ~= nil and real.next(subject, following) ~= nil then return following, value end
  end
end

function hosts.endless_next()
  function globals.next(subject) return real.next(subject) end
end

function hosts.no_traversal()
  hosts.empty_next()
  function globals.pairs(subject) return globals.next, subject end
  function table.foreach() end
end

function hosts.pcall_always_true()
  function globals.pcall(...) return true, real.select(2, real.pcall(...)) end
end

function hosts.pcall_always_false()
  function globals.pcall(...) return false, real.select(2, real.pcall(...)) end
end

function hosts.pcall_without_results()
  function globals.pcall(...) real.pcall(...) end
end

function hosts.no_pcall()
  remove("pcall")
end

function hosts.no_catching()
  remove("pcall xpcall coroutine")
end

function hosts.idle_loadstring()
  function globals.loadstring() return function() end end
end

function hosts.select_without_nils()
  function globals.select(which, ...)
    if which == "#" then return #{ ... } end
    return real.select(which, ...)
  end
end

function hosts.select_zero()
  function globals.select() return 0 end
end

function hosts.type_always_table()
  function globals.type() return "table" end
end

function hosts.type_always_nil()
  function globals.type() return "nil" end
end

function hosts.type_without_tables()
  function globals.type(value) return (gsub(real.type(value), "table", "userdata")) end
end

function hosts.constant_tostring()
  function globals.tostring() return "?" end
end

function hosts.setmetatable_without_result()
  function globals.setmetatable(...) real.setmetatable(...) end
end

function hosts.rep_once_more()
  function string.rep(text, count) return rep(text, count + 1) end
end

function hosts.concat_without_separator()
  function table.concat(list, _, ...) return concat(list, "", ...) end
end

function hosts.floor_towards_zero()
  local modf = math.modf
  function math.floor(number) return (modf(number)) end
end

local chunk, problem = loadfile(script or "")
if not chunk then
  io.stderr:write("host: ", problem, "\n")
  os.exit(1)
end
for kind in gmatch(kinds, "[^+]+") do real.assert(hosts[kind], kind)() end
real.setfenv(0, environment)
real.setfenv(chunk, environment)()
