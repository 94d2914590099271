-- How handlers are found, and what holds for all events.

-- moonproof helpers: always, error_of_source, identity, spy

local EVENTS = {
  __index = "return a.x", __newindex = "a.x = 1 rawset(a, 'x', nil)", __call = "a()", __add = "return a + b",
  __sub = "return a - b", __mul = "return a * b", __div = "return a / b", __mod = "return a % b",
  __pow = "return a ^ b", __unm = "return -a", __concat = "return a .. b", __eq = "return a == b",
  __lt = "return a < b", __le = "return a <= b",
}

-- Calls check(event, metatable, trigger, a, b) for each event, with two new tables that share an empty metatable.
local function each_event(check)
  for event, source in pairs(EVENTS) do
    local metatable, chunk = {}, compile("local a, b = ... " .. source)
    local a, b = setmetatable({}, metatable), setmetatable({}, metatable)
    check(event, metatable, function() chunk(a, b) end, a, b)
  end
end

-- Returns a handler, and a function that tells whether an action calls it.
local function detector()
  local called
  return function() called = true end, function(action)
    called = false
    pcall(action)
    return called
  end
end

-- manual: 2.8
case("a handler added after a miss is found", function()
  each_event(function(event, metatable, trigger)
    local handler, fires = detector()
    expect(fires(trigger), false, event)
    metatable[event] = handler
    expect(fires(trigger), true, event)
  end)
end)

case("a handler added by rawset or through __newindex after a miss is found", function()
  for _, store in ipairs({ rawset, function(t, key, value) setmetatable({}, { __newindex = t })[key] = value end }) do
    each_event(function(event, metatable, trigger)
      local handler, fires = detector()
      fires(trigger)
      store(metatable, event, handler)
      expect(fires(trigger), true, event)
    end)
  end
end)

case("a handler can be removed and put back", function()
  each_event(function(event, metatable, trigger)
    local handler, fires = detector()
    local toggle = compile("local metatable, handler = ... metatable." .. event .. " = handler")
    for _ = 1, 2 do
      toggle(metatable, handler)
      expect(fires(trigger), true, event)
      toggle(metatable, nil)
      expect(fires(trigger), false, event)
    end
  end)
end)

case("a replaced handler takes effect at once", function()
  each_event(function(event, metatable, trigger)
    local handler, fires = detector()
    metatable[event] = identity
    trigger()
    metatable[event] = handler
    expect(fires(trigger), true, event)
  end)
end)

case("a miss for other events does not hide a handler", function()
  each_event(function(event, metatable, trigger, a, b)
    local handler, fires = detector()
    metatable[event] = handler
    for _, source in pairs(EVENTS) do pcall(compile("local a, b = ... " .. source), a, b) end
    collectgarbage()
    expect(fires(trigger), true, event)
  end)
end)

case("a handler is found in a large metatable", function()
  each_event(function(event, metatable, trigger)
    local handler, fires = detector()
    for i = 1, 200 do metatable["k" .. i] = i end
    fires(trigger)
    metatable["_" .. event:sub(2)] = handler
    for i = 1, 200 do metatable["k" .. i] = nil end
    expect(fires(trigger), true, event)
  end)
end)

case("handlers are read raw from the metatable", function()
  each_event(function(event, metatable, trigger)
    local handler, fires = detector()
    setmetatable(metatable, { __index = { [event] = handler }, [event ~= "__index" and event or 1] = handler })
    expect(fires(trigger), false, event)
  end)
end)

case("a handler in the object itself is an ordinary field", function()
  each_event(function(event, _, trigger, a, b)
    local handler, fires = detector()
    a[event], b[event] = handler, handler
    expect(fires(trigger), false, event)
  end)
end)

case("a table may be its own metatable", function()
  each_event(function(event, _, trigger, a, b)
    local handler, fires = detector()
    setmetatable(a, a)
    setmetatable(b, a)
    fires(trigger)
    a[event] = handler
    expect(fires(trigger), true, event)
  end)
end)

case("removing the metatable removes its behaviour", function()
  each_event(function(event, metatable, trigger, a, b)
    local handler, fires = detector()
    metatable[event] = handler
    trigger()
    setmetatable(a, nil)
    setmetatable(b, nil)
    expect(fires(trigger), false, event)
  end)
end)

case("__metatable hides a metatable without disabling it", function()
  each_event(function(event, metatable, trigger, a)
    local handler, fires = detector()
    metatable[event], metatable.__metatable = handler, { [event] = identity }
    expect_results(fires(trigger), getmetatable(a))(true, metatable.__metatable)
  end)
end)

case("an error in a handler reaches the caller unchanged", function()
  each_event(function(event, metatable, trigger)
    local thrown = {}
    metatable[event] = function() error(thrown) end
    expect(expect_error(trigger), thrown, event)
  end)
end)

case("level 2 in a handler is the line of the operation", { level = "reference" }, function()
  each_event(function(event, metatable, trigger)
    metatable[event] = function() error("refused", 2) end
    expect(expect_error(trigger), "chunk:1: refused", event)
  end)
end)

case("no handler but __call may yield", { level = "reference" }, function()
  each_event(function(event, metatable, trigger)
    if event == "__call" then return end
    for _, handler in ipairs({ coroutine.yield, function() coroutine.yield() end }) do
      metatable[event] = handler
      expect_results(coroutine.resume(coroutine.create(trigger)))(
        false, "attempt to yield across metamethod/C-call boundary")
    end
  end)
end)

case("a handler may run a coroutine of its own", function()
  local t = setmetatable({}, { __index = function(_,
    key) return coroutine.wrap(function() coroutine.yield(key .. "!") end)() end })
  local resume = coroutine.wrap(function() coroutine.yield(t.a) return t.b end)
  expect_results(resume(), resume())("a!", "b!")
end)

case("a handler may grow the stack under its caller", function()
  local function descend(n) return n == 0 and 0 or 1 + descend(n - 1) end
  local function deep() return descend(2000) end
  local metatable = { __index = deep, __add = deep, __concat = deep, __unm = deep, __lt = deep, __eq = deep }
  for source, expected in pairs({ ["a.x"] = 2000, ["a + 1"] = 2000, ["1 .. 2 .. a"] = "12000", ["-a"] = 2000,
    ["a < b"] = true, ["a == b"] = true }) do
    local chunk = compile("local a, b = ... local x, y, z = 1, " .. source .. ", 2 return x, y, z")
    expect_results(coroutine.wrap(chunk)(setmetatable({}, metatable), setmetatable({}, metatable)))(1, expected, 2)
  end
end)

case("a handler may end in a tail call", function()
  local function forward(_, b) return identity(b, "extra") end
  local t = setmetatable({}, { __index = forward, __add = forward, __concat = forward })
  expect_results(t.key, t + 1, t .. "s")("key", 1, "s")
end)

case("truth has no event", function()
  local t = setmetatable({}, { __not = always(true), __bool = always(false), __len = always(0), __eq = always(true) })
  expect_results(not t, t and 1, t == false)(false, 1, false)
end)

case("a generic for ignores the iteration events of later versions", function()
  local handler, seen = spy(next, { 7, 8, 9 })
  local t, n = setmetatable({ 1 }, { __pairs = handler, __ipairs = handler, __iter = handler,
    __index = { 1, 2, x = 3 } }), 0
  for _ in pairs(t) do n = n + 1 end
  for _ in ipairs(t) do n = n + 1 end
  expect_results(n, seen())(2)
end)

case("messages ignore __name and __tostring", { level = "reference" }, function()
  expect(error_of_source("local t = setmetatable({}, { __name = 'Point', __tostring = type }) return 'a' .. t"),
    "chunk:1: attempt to concatenate local 't' (a table value)")
end)

case("a metamethod that was cleared and found absent works when it is set again", function()
  for _, event in ipairs({ "__index", "__newindex", "__eq" }) do
    local metatable, calls = { [event] = true }, 0
    local left, right = setmetatable({}, metatable), setmetatable({}, metatable)
    local function use(key)
      left[key] = left[key] or left == right
    end
    metatable[event] = nil
    use("first")
    metatable[event] = function() calls = calls + 1 end
    use("second")
    expect(calls, 1, event)
  end
end)
