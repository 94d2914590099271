-- Which table a function's globals live in.

-- moonproof helpers: always, error_of_source, identity, run, spy

local function inheriting(fields)
  return setmetatable(fields, { __index = _G })
end

-- manual: 2.3
case("a global is a field of the function's environment", function()
  local environment = { x = 1 }
  expect(setfenv(function() y = x + 1 return y end, environment)(), 2)
  expect_table(environment, { x = 1, y = 2 })
  expect(y, nil)
end)

case("assigning nil removes a global", function()
  local environment = { x = 1 }
  setfenv(function() x = nil end, environment)()
  expect(next(environment), nil)
end)

case("reading an absent global goes through __index", function()
  local handler, seen = spy("result", 2)
  local environment = setmetatable({ present = false }, { __index = handler })
  expect_results(setfenv(function() return present, absent end, environment)())(false, "result")
  expect_results(seen())(environment, "absent")
end)

case("writing an absent global goes through __newindex", function()
  local handler, seen = spy()
  local environment = setmetatable({ present = false }, { __newindex = handler })
  setfenv(function() absent = 1 present = 2 end, environment)()
  expect_results(seen())(environment, "absent", 1)
  expect_results(environment.present, environment.absent)(2, nil)
end)

case("a function statement writes its global through __newindex", function()
  local store = {}
  setfenv(function() function made() return 1 end end, setmetatable({}, { __newindex = store }))()
  expect(store.made(), 1)
end)

case("every mention of a global is a separate access", function()
  local n = 0
  local environment = setmetatable({}, { __index = function() n = n + 1 return n end })
  expect_results(setfenv(function() local _ = x return x, x end, environment)())(2, 3)
end)

case("the variable _G has no part in global access", function()
  local globals = _G
  _G = { probe = "decoy" }
  probe = "real"
  local seen, loaded = probe, loadstring("return probe")()
  _G = globals
  expect_results(seen, loaded, globals.probe)("real", "real", "real")
end)

case("a local named _ENV or _G has no effect on globals", function()
  probe = "real"
  expect(run("local _ENV, _G = { probe = 1 }, { probe = 2 } return probe"), "real")
end)

case("a new environment holds nothing by itself", function()
  expect_results(setfenv(function() return _G, type, _VERSION, string end, {})())(nil, nil, nil, nil)
end)

-- manual: 2.9
case("locals and upvalues are not affected by the environment", function()
  local up = "upvalue"
  expect_results(setfenv(function(own) return up, own end, { up = 1, own = 2 })("local"))("upvalue", "local")
end)

case("string methods work in an empty environment", function()
  expect(setfenv(function() return ("a"):upper() end, {})(), "A")
end)

case("a nested function inherits its creator's environment", function()
  local environment = { x = 1 }
  local inner = setfenv(function() return function() return function() return x end end end, environment)()()
  expect_results(getfenv(inner), inner())(environment, 1)
end)

case("a nested function keeps the environment it was created with", function()
  local function make() return function() return x end end
  local first = setfenv(make, { x = 1 })()
  local second = setfenv(make, { x = 2 })()
  expect_results(first(), second())(1, 2)
end)

case("changing a nested function leaves its creator and siblings alone", function()
  local function make() return function() return x end, function() return x end, x end
  local a, b = setfenv(make, { x = "old" })()
  setfenv(a, { x = "new" })
  expect_results(a(), b(), (select(3, make())), make()())("new", "old", "old", "old")
end)

case("closures that share an upvalue may have different environments", function()
  local total, adders = 0, {}
  for i = 1, 2 do adders[i] = setfenv(function() total = total + step return total end, { step = 10 ^ i }) end
  expect_results(adders[1](), adders[2](), adders[1]())(10, 110, 120)
end)

case("a callee uses its own environment and not its caller's", function()
  local callee = setfenv(function() return x end, { x = "callee" })
  expect_results(setfenv(function() return x, callee(), x end, { x = "caller" })())("caller", "callee", "caller")
  expect(setfenv(function() return callee() end, { x = "caller" })(), "callee")
end)

case("a handler uses its own environment", function()
  local t = setmetatable({}, { __index = setfenv(function() return x end, { x = "handler" }) })
  expect_results(setfenv(function() return t.any, x end, { x = "caller" })())("handler", "caller")
end)

case("an environment is shared by reference", function()
  local environment = {}
  local get, set = setfenv(function() return x end, environment), setfenv(function(value) x = value end, environment)
  set(1)
  expect(get(), 1)
  environment.x = 2
  expect(get(), 2)
end)

case("a running function sees its new environment at once", function()
  local setfenv, first, second = setfenv, { x = 1 }, { x = 2 }
  local function f()
    local before = x
    setfenv(1, second)
    y = x
    return before, x, function() end
  end
  local before, after, made = setfenv(f, first)()
  expect_results(before, after, first.y, second.y, getfenv(made), getfenv(f))(1, 2, nil, 2, second, second)
end)

case("a callee can change its caller's environment in the middle of an expression", function()
  local function switch() setfenv(2, { x = "new" }) return "-" end
  expect(setfenv(function() return x .. switch() .. x end, { x = "old" })(), "old-new")
end)

case("a handler can change the environment of the function that triggered it", function()
  local f = function() return x, x end
  setfenv(f, setmetatable({}, { __index = function() setfenv(f, { x = "new" }) return "old" end }))
  expect_results(f())("old", "new")
end)

case("all activations of a closure share its environment", function()
  local setfenv = setfenv
  local function descend(n)
    if n == 0 then setfenv(1, { x = "new" }) return "" end
    return x .. descend(n - 1) .. x
  end
  expect(setfenv(descend, { x = "old" })(2), "oldoldnewnew")
end)

case("a suspended function sees its new environment when resumed", function()
  local yield = coroutine.yield
  local body = setfenv(function() yield(x) return x end, { x = 1 })
  local resume = coroutine.wrap(body)
  expect(resume(), 1)
  setfenv(body, { x = 2 })
  expect(resume(), 2)
end)

case("an error does not undo a change of environment", function()
  local environment = inheriting({})
  local function f() setfenv(1, environment) error("stop") end
  expect_error(f)
  expect(getfenv(f), environment)
end)

case("a loaded chunk gets the global environment and not its loader's", function()
  local function loader() return loadstring("return probe"), load(string.gmatch("return probe", ".+")) end
  probe = "global"
  local a, b = setfenv(loader, inheriting({ probe = "loader" }))()
  expect_results(getfenv(a), getfenv(b), a(), b())(_G, _G, "global", "global")
end)

case("a dumped function does not carry its environment", function()
  probe = "global"
  expect(loadstring(string.dump(setfenv(function() return probe end, { probe = "own" })))(), "global")
end)

case("loading the same text twice gives independent functions", function()
  local a, b = loadstring("return x"), loadstring("return x")
  setfenv(a, { x = 1 })
  setfenv(b, { x = 2 })
  expect_results(a(), b())(1, 2)
end)

case("a new thread shares its creator's environment", function()
  expect(debug.getfenv(coroutine.create(setfenv(function() end, {}))), _G)
  local environment = {}
  expect(coroutine.wrap(function()
    setfenv(0, environment)
    return debug.getfenv(coroutine.create(identity))
  end)(), environment)
end)

case("a thread's environment is given to the chunks it loads", function()
  local environment = { probe = "thread" }
  local chunk = coroutine.wrap(function() setfenv(0, environment) return loadstring("return probe") end)()
  expect_results(getfenv(chunk), chunk())(environment, "thread")
end)

case("a thread's environment does not affect existing functions or their closures", function()
  probe = "global"
  expect_results(coroutine.wrap(function()
    setfenv(0, { probe = "thread" })
    return probe, (function() return probe end)(), getfenv(0).probe
  end)())("global", "global", "thread")
end)

case("changing a thread's environment leaves other threads alone", function()
  local earlier = coroutine.wrap(function()
    local child = coroutine.create(identity)
    setfenv(0, {})
    coroutine.yield(child)
  end)()
  expect_results(getfenv(0), debug.getfenv(earlier), getfenv(loadstring("")))(_G, _G, _G)
end)

case("a thread's environment can be set from outside", function()
  local environment = {}
  local thread = coroutine.create(function() coroutine.yield(getfenv(0)) return getfenv(0), getfenv(1) end)
  expect_results(coroutine.resume(thread))(true, _G)
  debug.setfenv(thread, environment)
  expect_results(coroutine.resume(thread))(true, environment, _G)
end)

case("the main thread's environment can be replaced", function()
  local original, environment = getfenv(0), inheriting({ probe = 1 })
  setfenv(0, environment)
  local chunk = loadstring("return probe")
  setfenv(0, original)
  expect_results(chunk(), probe)(1, nil)
end)

case("getfenv gives the thread's environment for a library function", { level = "reference" }, function()
  local environment = {}
  expect_results(coroutine.wrap(function() setfenv(0, environment) return getfenv(type), debug.getfenv(type) end)())(
    environment, _G)
end)

case("a userdata has an environment that means nothing to Lua", { level = "reference" }, function()
  local object, environment = newproxy(), { x = 1 }
  expect(debug.getfenv(object), _G)
  debug.setfenv(object, environment)
  expect_results(debug.getfenv(object), debug.getfenv(newproxy()))(environment, _G)
  expect_error(function() return object.x end)
end)

case("a new userdata takes the environment of the library function that makes it", { level = "reference" }, function()
  local environment = {}
  local original = debug.getfenv(newproxy)
  debug.setfenv(newproxy, environment)
  local object = newproxy()
  debug.setfenv(newproxy, original)
  expect(debug.getfenv(object), environment)
end)

case("a coroutine's function keeps its own environment", function()
  local body = setfenv(function() return x end, { x = "function" })
  expect_results(coroutine.resume(debug.setfenv(coroutine.create(body), { x = "thread" })))(true, "function")
end)

case("a local function and a method inherit the environment too", function()
  local environment = {}
  local f, t = setfenv(compile("local function f() end local t = {} function t:m() end return f, t"), environment)()
  expect_results(getfenv(f), getfenv(t.m))(environment, environment)
end)

case("other values have no environment", function()
  for _, value in ipairs({ {}, "s", 1, true }) do expect(debug.getfenv(value), nil) end
end)

case("an environment's own __metatable or __index does not affect getfenv", function()
  local environment = setmetatable({}, { __metatable = "locked", __index = always(1) })
  expect(getfenv(setfenv(function() end, environment)), environment)
end)

case("an environment may gain a metatable after use", function()
  local environment = {}
  local get = setfenv(function() return x end, environment)
  expect(get(), nil)
  setmetatable(environment, { __index = { x = 1 } })
  expect(get(), 1)
end)

case("a cycle in an environment is reported at the access", { level = "reference" }, function()
  expect(error_of_source("local e = {} setfenv(1, setmetatable(e, { __index = e }))\nreturn x"),
    "chunk:2: loop in gettable")
  expect(error_of_source("local e = {} setfenv(1, setmetatable(e, { __newindex = e }))\nx = 1"),
    "chunk:2: loop in settable")
end)
