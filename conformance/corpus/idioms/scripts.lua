-- How hosts keep scripts apart and globals in check.

-- moonproof helpers: count_keys, run

-- Runs a script in a table of its own that inherits from the globals.
local function instantiate(source, fields)
  local environment = setmetatable(fields or {}, { __index = _G })
  setfenv(compile(source), environment)()
  return environment
end

-- manual: 2.9
case("in one environment the later of two init functions wins", function()
  run("function init() return 'first' end")
  local saved = init
  run("function init() return 'second' end")
  expect_results(init(), saved())("second", "first")
end)

case("two scripts each keep their own init and helpers", function()
  local a = instantiate("function name() return 'a' end function init() return name() end")
  local b = instantiate("function name() return 'b' end function init() return name() end")
  expect_results(a.init(), b.init(), init)("a", "b", nil)
end)

case("one compiled chunk serves many instances", function()
  local chunk = compile("charge = 0 function tick(amount) charge = charge + amount return charge end")
  local a, b = {}, {}
  setfenv(chunk, a)()
  setfenv(chunk, b)()
  expect_results(a.tick(1), b.tick(10), a.tick(1), a.charge, b.charge)(1, 10, 2, 2, 10)
end)

case("one function serves many instances by switching its environment", function()
  local tick, a, b = compile("steps = steps + 1"), { steps = 0 }, { steps = 100 }
  for _, instance in ipairs({ a, b, a, a }) do setfenv(tick, instance)() end
  expect_results(a.steps, b.steps)(3, 101)
end)

case("instances in coroutines keep their globals between turns", function()
  local source = "function think() while true do x = x + speed coroutine.yield(x) end end"
  local slow = coroutine.wrap(instantiate(source, { x = 0, speed = 1 }).think)
  local fast = coroutine.wrap(instantiate(source, { x = 0, speed = 5 }).think)
  expect_results(slow(), fast(), slow(), fast())(1, 5, 2, 10)
end)

case("a reloaded script keeps its state and replaces its functions", function()
  local source = "hits = hits or 0 function hit() hits = hits + STEP return hits end"
  local environment = instantiate((source:gsub("STEP", "1")))
  environment.hit()
  instantiate((source:gsub("STEP", "10")), environment)
  expect(environment.hit(), 11)
end)

case("a script that inherits from _G shadows globals without changing them", function()
  local script = instantiate("local old = type type = function() return 'mine' end a, b = type(1), old(1)")
  expect_results(script.a, script.b, type(1))("mine", "number", "number")
  script.type = nil
  expect(script.type, type)
end)

case("an inheriting script sees later globals", function()
  local script = instantiate("function get() return later end")
  expect(script.get(), nil)
  later = 1
  expect(script.get(), 1)
end)

case("an inheriting script still reaches shared tables and _G itself", function()
  instantiate("_G.leaked = 1 math.added = 2")
  expect_results(leaked, math.added)(1, 2)
end)

case("pointing _G at the script's table keeps explicit writes private", function()
  local fields = {}
  fields._G = fields
  instantiate("_G.private = 1 copy = private", fields)
  expect_results(fields.copy, private)(1, nil)
end)

case("a script's environment lists exactly what it defined", function()
  local script = instantiate("local hidden = 1 width = math.max(2, 3) function area() end")
  expect_results(count_keys(script), script.width, type(script.area))(2, 3, "function")
end)

case("a configuration file fills an empty table", function()
  local settings = {}
  setfenv(compile("width = 40 height = width / 2 title = 'a' .. 'b' sizes = { 1, { deep = true } }"), settings)()
  expect_table(settings, { width = 40, height = 20, title = "ab", sizes = { 1, { deep = true } } })
end)

case("a configuration file reaches only what it is given", function()
  local settings = { floor = math.floor }
  expect_error(setfenv(compile("a = floor(2.5) b = os.time() c = 3"), settings))
  expect_results(settings.a, settings.b, settings.c)(2, nil, nil)
end)

case("a plugin declares itself through functions in its environment", function()
  local declared = {}
  local api = { Name = function(name) declared.name = name end,
    Options = function(options) declared.options = options end }
  setfenv(compile("Name 'rotate' Options { step = 15 } scratch = 1"), setmetatable({}, { __index = api }))()
  expect_table(declared, { name = "rotate", options = { step = 15 } })
  expect(api.scratch, nil)
end)

case("a metatable on _G can refuse undeclared globals", function()
  local chunks = { compile("return undeclared"), compile("undeclared = 1"), compile("declared = 2 return declared") }
  local function refuse(_, name) error(name, 0) end
  setmetatable(_G, { __index = refuse, __newindex = refuse })
  rawset(_G, "declared", false)
  local results = { { pcall(chunks[1]) }, { pcall(chunks[2]) }, { pcall(chunks[3]) } }
  setmetatable(_G, nil)
  expect_table(results, { { false, "undeclared" }, { false, "undeclared" }, { true, 2 } })
end)

case("a proxy environment protects built-in names and allows new ones to be updated", function()
  local own = setmetatable({}, { __index = _G })
  local proxy = setmetatable({}, { __index = own, __newindex = function(_, name, value)
    if _G[name] ~= nil then error("protected " .. name, 0) end
    own[name] = value
  end })
  setfenv(compile("mine = 1 mine = mine + 1"), proxy)()
  expect_error(setfenv(compile("function print() end"), proxy), "protected print")
  expect_results(own.mine, next(proxy))(2, nil)
end)

case("a strict environment can tell a main chunk from a function", { level = "reference" }, function()
  local strict = setmetatable({}, { __newindex = function(t, name, value)
    if debug.getinfo(2, "S").what ~= "main" then error("undeclared " .. name, 2) end
    rawset(t, name, value)
  end })
  expect(expect_error(setfenv(compile("function f()\ntypo = 1\nend\nf()"), strict)), "chunk:2: undeclared typo")
end)

case("an environment can load a global on first use", function()
  local loads = 0
  local lazy = setmetatable({}, { __index = function(t,
    name) loads = loads + 1 t[name] = { name = name } return t[name] end })
  expect_results(setfenv(compile("return gfx.name, gfx == gfx"), lazy)())("gfx", true)
  expect(loads, 1)
end)

-- manual: 2.6
case("a function does not see a local declared after it", function()
  expect_results(run("local function get() return late end local late = 1 return get(), late"))(nil, 1)
end)

case("a function does not see its caller's locals", function()
  local function callee() return secret end
  expect((function(secret) return (callee()) end)(1), nil)
end)

case("a loaded string does not see the locals around it", function()
  local secret = 1
  expect_results(loadstring("secret = 2 return secret")(), secret)(2, 1)
end)

case("a forward declaration allows mutual recursion", function()
  local odd
  local function even(n) return n == 0 or odd(n - 1) end
  function odd(n) return n ~= 0 and even(n - 1) end
  expect_results(even(10), odd(10), _G.odd)(true, false, nil)
end)

case("a local copy of a global keeps the old value", function()
  shared = "old"
  local shared = shared
  _G.shared = "new"
  expect(shared, "old")
end)

-- manual: 5.3 require
case("a module that returns a table defines no global and runs once", function()
  package.preload.counter = compile("local M, n = {}, 0 function M.step() n = n + 1 return n end return M")
  expect_results(require("counter").step(), require("counter").step(), counter)(1, 2, nil)
end)

case("a required module does not get the requiring script's environment", function()
  package.preload.helper = compile("defined = 'by helper'")
  local script = instantiate("require 'helper'")
  expect_results(rawget(script, "defined"), defined)(nil, "by helper")
end)

-- manual: 5.3 module
case("two modules each keep their own init", function()
  for _, name in ipairs({ "alpha", "beta" }) do
    package.preload[name] = compile("module(..., package.seeall) function init() return string.upper(_NAME) end")
  end
  expect_results(require("alpha").init(), require("beta").init(), alpha.init(), init)("ALPHA", "BETA", "ALPHA", nil)
end)

case("a module without seeall uses only what it saved in locals", function()
  package.preload.bare = compile("local max = math.max module(...) function probe() return max(1, 2), math end")
  expect_results(require("bare").probe())(2, nil)
end)
