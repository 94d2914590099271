-- Declaring modules with module and package.seeall.

-- moonproof helpers: count_values, error_of_call, identity, in_thread, noop, set_search_paths, sorted_keys, write_file

-- Calls module(...) from a fresh function and returns the environment that this function is left with.
local function declare(...)
  local function chunk(...) module(...) end
  chunk(...)
  return getfenv(chunk)
end

-- manual: 5.3 module
case("module creates a table as a global, in package.loaded and as the environment", function()
  local created = declare("mod")
  expect_results(type(created), mod, package.loaded.mod)("table", created, created)
  expect(created == _G, false)
end)

case("a new module has exactly _NAME, _M and _PACKAGE", { level = "reference" }, function()
  local created = declare("mod")
  expect_table(created, { _NAME = "mod", _M = created, _PACKAGE = "" })
  expect_results(created._M, getmetatable(created))(created, nil)
end)

case("module returns nothing", { level = "reference" }, function()
  expect_results(compile("local select = select return select('#', module('mod'))")())(0)
end)

case("later globals of the caller go to the module", function()
  compile("before = 1 module('mod') after = 2 function get() return after, before, print end")()
  expect_results(before, after, mod.before, mod.after)(1, nil, nil, 2)
  expect_results(mod.get())(2, nil, nil)
end)

case("module changes only the function that calls it", function()
  local function outer() declare("mod"); return getfenv(1), getfenv(0) end
  expect_results(outer())(_G, _G)
end)

case("a table in package.loaded is the module and no global is set", function()
  local existing = { kept = 1 }
  package.loaded.mod = existing
  expect_results(declare("mod"), mod, existing.kept, existing._NAME)(existing, nil, 1, "mod")
end)

case("package.loaded comes before a global of that name", function()
  local loaded, global = {}, {}
  package.loaded.mod, mod = loaded, global
  expect_results(declare("mod"), mod)(loaded, global)
  expect_table(global, {})
end)

case("a global table of that name is the module", function()
  local existing = { kept = 1 }
  mod = existing
  expect_results(declare("mod"), package.loaded.mod, existing.kept, existing._M)(existing, existing, 1, existing)
end)

case("an entry of package.loaded that is not a table is replaced", { level = "reference" }, function()
  package.loaded.mod = true
  local created = declare("mod")
  expect_results(package.loaded.mod, mod)(created, created)
end)

case("declaring a module again reopens it", function()
  declare("mod").value = 1
  expect(declare("mod").value, 1)
end)

case("a table that has a _NAME is not initialised", { level = "reference" }, function()
  mod = { _NAME = false }
  expect_table(declare("mod"), { _NAME = false })
end)

case("an inherited _NAME counts", { level = "reference" }, function()
  mod = setmetatable({}, { __index = { _NAME = "parent" } })
  expect_table(declare("mod"), {})
end)

case("a table without a _NAME has its _M and _PACKAGE overwritten", { level = "reference" }, function()
  mod = { _M = 1, _PACKAGE = 2 }
  declare("mod")
  expect_results(mod._M, mod._PACKAGE)(mod, "")
end)

case("the three fields are set through __newindex", { level = "reference" }, function()
  local log = {}
  mod = setmetatable({}, { __newindex = function(_, key) log[#log + 1] = key end })
  declare("mod")
  expect_table(log, { "_M", "_NAME", "_PACKAGE" })
end)

case("a compound name creates a table for each component", function()
  local created = declare("top.middle.leaf")
  expect_results(top.middle.leaf, package.loaded["top.middle.leaf"], created._NAME)(created, created, "top.middle.leaf")
  expect_results(sorted_keys(top), sorted_keys(top.middle), _G["top.middle.leaf"])("middle", "leaf", nil)
  expect_results(package.loaded.top, package.loaded["top.middle"])(nil, nil)
end)

case("_PACKAGE is the name up to and including the last dot", { level = "reference" }, function()
  expect_results(declare("top.leaf")._PACKAGE, declare("top.middle.leaf")._PACKAGE)("top.", "top.middle.")
end)

case("a compound name reuses the tables that exist", function()
  local existing = { other = 1, leaf = { kept = 2 } }
  top = existing
  expect_results(declare("top.leaf").kept, top, top.other)(2, existing, 1)
end)

case("a parent declared after its child keeps the child", function()
  local child = declare("top.leaf")
  expect_results(declare("top").leaf, top._NAME)(child, "top")
end)

case("components may be empty", { level = "reference" }, function()
  expect(declare("top."), top[""])
  expect(declare(".leaf"), _G[""].leaf)
  expect(_G[""].leaf._PACKAGE, ".")
end)

case("a global that is not a table is a name conflict", { level = "reference" }, function()
  for _, value in ipairs({ false, 1, "s", type }) do
    mod = value
    expect_error(function() module("mod") end, "name conflict for module 'mod'")
    expect_results(mod, package.loaded.mod)(value, nil)
  end
end)

case("a conflict in any component names the whole module", { level = "reference" }, function()
  top = { middle = 1 }
  expect_error(function() module("top.middle.leaf") end, "name conflict for module 'top.middle.leaf'")
  expect_error(function() module("top.middle") end, "name conflict for module 'top.middle'")
end)

case("components are read raw", { level = "reference" }, function()
  top = setmetatable({}, { __index = { leaf = "inherited" } })
  expect(declare("top.leaf"), rawget(top, "leaf"))
end)

case("components are stored through __newindex", { level = "reference" }, function()
  local store = {}
  top = setmetatable({}, { __newindex = store })
  expect_results(declare("top.leaf"), rawget(top, "leaf"))(store.leaf, nil)
end)

case("module goes through the metamethods of package.loaded", { level = "reference" }, function()
  local inherited, store = {}, {}
  setmetatable(package.loaded, { __index = { old = inherited }, __newindex = store })
  local old, new = declare("old"), declare("new")
  setmetatable(package.loaded, nil)
  expect_results(old, new, package.loaded.new)(inherited, store.new, nil)
end)

case("the global goes to the environment of the thread and not of the caller", { level = "reference" }, function()
  local thread_globals, caller_globals = {}, { module = module }
  in_thread(function()
    setfenv(0, thread_globals)
    setfenv(function() module("mod") end, caller_globals)()
  end)
  expect_results(thread_globals.mod._NAME, caller_globals.mod, mod)("mod", nil, nil)
end)

case("options are applied in order to the module alone", function()
  local log = {}
  local function option(label)
    return function(...) log[#log + 1] = label .. count_values(...) .. (...)._NAME; return "ignored" end
  end
  declare("mod", option("a"), option("b"), option("c"))
  expect_table(log, { "a1mod", "b1mod", "c1mod" })
end)

case("options are applied to a reopened module too", function()
  declare("mod")
  expect(declare("mod", function(target) target.touched = true end).touched, true)
end)

case("the environment is set before the options run", { level = "reference" }, function()
  local seen
  expect(declare("mod", function() seen = getfenv(3) end), seen)
end)

case("an option may be a callable object", { level = "reference" }, function()
  expect(declare("mod", setmetatable({}, { __call = function(_, target) target.touched = true end })).touched, true)
end)

case("an option that cannot be called is an error", { level = "reference" }, function()
  expect(error_of_call(declare, "mod", nil), "attempt to call a nil value")
  expect(error_of_call(declare, "mod", noop, "text"), "attempt to call a string value")
end)

case("module must be called from a Lua function", { level = "reference" }, function()
  expect_results(pcall(module, "mod"))(false, "'module' not called from a Lua function")
  expect(mod._NAME, "mod")
end)

case("a tail call to module changes its caller", { level = "reference" }, function()
  local chunk = compile("return module('mod')")
  expect_results(chunk())()
  expect(getfenv(chunk), mod)
end)

case("the name of a module is coerced and checked", { level = "reference" }, function()
  expect_results(declare(12)._NAME, type(_G["12"]))("12", "table")
  expect_error(function() module() end, "bad argument #1 to 'module' (string expected, got no value)")
  expect_error(function() module({}) end, "bad argument #1 to 'module' (string expected, got table)")
end)

case("require returns the table that module declares", function()
  set_search_paths("./?.lua")
  write_file("shapes.lua", "module(..., package.seeall) function area(side) return math.pow(side, 2) end")
  local result = require("shapes")
  expect_results(result, result.area(3), area)(shapes, 9, nil)
end)

-- manual: 5.3 package.seeall
case("seeall makes a module inherit the globals", function()
  local created = declare("mod", package.seeall)
  added_later = 1
  expect_results(created.type, created.added_later, rawget(created, "type"))(type, 1, nil)
end)

case("seeall sets a metatable with only __index", { level = "reference" }, function()
  local target = {}
  package.seeall(target, {})
  expect_results(getmetatable(target).__index, sorted_keys(getmetatable(target)))(_G, "__index")
end)

case("assignments in a module that sees all stay in the module", function()
  compile("module('mod', package.seeall) type = 'own'")()
  expect_results(mod.type, type(type))("own", "function")
end)

case("seeall returns nothing", { level = "reference" }, function()
  expect_results(package.seeall({}))()
end)

case("seeall gives each table its own metatable", { level = "reference" }, function()
  expect(getmetatable(declare("first", package.seeall)) == getmetatable(declare("second", package.seeall)), false)
end)

case("seeall reuses a metatable, even a protected one", { level = "reference" }, function()
  local meta = { __index = {}, __call = identity, __metatable = "locked" }
  local target = setmetatable({}, meta)
  package.seeall(target)
  expect_results(debug.getmetatable(target), meta.__index, meta.__call)(meta, _G, identity)
end)

case("seeall stores __index through the __newindex of the metatable", { level = "reference" }, function()
  local store = {}
  package.seeall(setmetatable({}, setmetatable({}, { __newindex = store })))
  expect(store.__index, _G)
end)

case("seeall uses the environment of the thread and not the variable _G", { level = "reference" }, function()
  local environment, target = { _G = {} }, {}
  in_thread(function() setfenv(0, environment); package.seeall(target) end)
  expect(getmetatable(target).__index, environment)
end)

case("seeall wants a table", { level = "reference" }, function()
  expect_error(function() package.seeall() end, "bad argument #1 to 'seeall' (table expected, got no value)")
  expect_error(function() package.seeall("mod") end, "bad argument #1 to 'seeall' (table expected, got string)")
end)

case("seeall makes a new metatable and leaves the table empty", function()
  local subject = {}
  package.seeall(subject)
  expect(next(subject), nil)
  expect_table(getmetatable(subject), { __index = _G })
end)
