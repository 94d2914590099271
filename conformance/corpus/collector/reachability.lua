-- What keeps an object alive, and finalizers.

-- moonproof helpers: always, collect_fully, count_keys, isolated, new_log, new_userdata, spy

local function finalized(finalizer)
  local object = newproxy(true)
  getmetatable(object).__gc = finalizer
  return object
end

-- Returns a function that makes a watched table, and one that collects and counts the watched tables that remain.
local function watcher()
  local watched = setmetatable({}, { __mode = "k" })
  local function make()
    local object = {}
    watched[object] = true
    return object
  end
  return make, function()
    collect_fully()
    return count_keys(watched)
  end
end

-- manual: 2.10
case("cycles are collected", function()
  local make, alive = watcher()
  isolated(function()
    local a, b = make(), make()
    a.other, b.other, a[a] = b, a, function() return b end
    setmetatable(a, a)
  end)
  expect(alive(), 0)
end)

case("a table keeps its items, fields, keys and metatable", function()
  local make, alive = watcher()
  local holder = {}
  isolated(function() holder.t = setmetatable({ make(), x = make(), [make()] = 1, [0.5] = make() }, make()) end)
  expect(alive(), 5)
  holder.t = nil
  expect(alive(), 0)
end)

case("a removed entry keeps neither key nor value", function()
  local make, alive = watcher()
  local t = {}
  isolated(function()
    t[make()], t[1], t.x = make(), make(), make()
    for key in pairs(t) do t[key] = nil end
  end)
  expect(alive(), 0)
end)

case("a closure keeps its upvalues and environment and no other local", function()
  local make, alive = watcher()
  local holder = {}
  isolated(function()
    local used, unused = make(), make()
    local function sibling() return unused end
    holder.f = setfenv(function() return used end, make())
  end)
  expect(alive(), 2)
  holder.f = nil
  expect(alive(), 0)
end)

case("globals and the metatables of basic types keep their contents", function()
  local make, alive = watcher()
  isolated(function() kept = make() debug.setmetatable(true, make()) end)
  expect(alive(), 2)
  kept = nil
  debug.setmetatable(true, nil)
  expect(alive(), 0)
end)

case("running functions keep their locals, dots and pending values", function()
  local make, alive = watcher()
  local function inner(...)
    local own = make()
    local pending = { make(), alive() }
    return pending[2], own, ...
  end
  expect((inner(make(), make())), 4)
end)

case("a local in scope keeps its object after its last use", { level = "reference" }, function()
  local make, alive = watcher()
  local unused = make()
  expect(alive(), 1)
end)

case("a loop keeps its iterator's state", function()
  local make, alive = watcher()
  local seen = {}
  for i in function(_, n) if n < 2 then return n + 1 end end, make(), 0 do seen[i] = alive() end
  expect_table(seen, { 1, 1 })
end)

case("a local set to nil lets its object go", function()
  local make, alive = watcher()
  local object
  isolated(function() object = make() end)
  expect(alive(), 1)
  object = nil
  expect(alive(), 0)
end)

case("a suspended coroutine keeps its stack while it is reachable", function()
  local make, alive = watcher()
  local holder = {}
  isolated(function()
    holder.resume = coroutine.wrap(function(...) local own = make() coroutine.yield() return own, ... end)
    holder.resume(make())
  end)
  expect(alive(), 2)
  holder.resume = nil
  expect(alive(), 0)
end)

case("a coroutine keeps its function before it starts and its environment", function()
  local make, alive = watcher()
  local thread
  isolated(function() thread = debug.setfenv(coroutine.create(always(make())), make()) end)
  expect_results(alive(), type(thread))(2, "thread")
end)

case("a finished coroutine keeps no local", function()
  local make, alive = watcher()
  local thread = coroutine.create(function() local own = make() end)
  coroutine.resume(thread)
  expect(alive(), 0)
end)

case("a collection inside a coroutine keeps the locals of its resumers", function()
  local make, alive = watcher()
  local outer = make()
  expect_results(coroutine.wrap(function() local middle = make() return coroutine.wrap(alive)(), type(middle) end)())(
    2, "table")
  expect(type(outer), "table")
end)

case("a collection inside a callback keeps the library function's arguments", function()
  local make, alive = watcher()
  local seen
  table.sort({ make(), make(), make() }, function() seen = alive() return false end)
  expect(seen, 3)
end)

case("a very long chain survives a collection", function()
  local make, alive = watcher()
  local head
  isolated(function()
    head = make()
    for _ = 1, 50000 do head = { head } end
  end)
  expect_results(alive(), #head)(1, 1)
end)

case("objects stored into old objects survive incremental collection", function()
  local old, holder, captured = { list = {} }, {}, nil
  local function set(value) captured = value end
  local function get() return level end
  collectgarbage()
  for i = 1, 300 do
    old.field, old.list[i] = { i }, { i }
    set({ i })
    setmetatable(holder, { i })
    setfenv(get, { level = { i } })
    collectgarbage("step", 0)
    local _ = { { 0 }, { 0 }, { 0 } }
    collectgarbage("step", 0)
    expect_results(old.field[1], captured[1], getmetatable(holder)[1], get()[1])(i, i, i, i)
  end
  for i = 1, 300 do expect(old.list[i][1], i) end
end)

case("a function's constants and nested functions survive a collection", function()
  local chunk = compile("return function() return 'only' .. ' here', 0.125 end")
  collect_fully()
  local inner = chunk()
  chunk = nil
  collect_fully()
  expect_results(inner())(table.concat({ "only", "here" }, " "), 0.125)
end)

case("the collector runs by itself as tables, strings or closures are made", function()
  for _, allocate in ipairs({ function(i) return { i } end, function(i) return "garbage " .. i end, always }) do
    local t = setmetatable({}, { __mode = "v" })
    collectgarbage()
    isolated(function() t[1] = {} end)
    local i = 0
    repeat
      i = i + 1
      allocate(i)
    until next(t) == nil or i == 2e6
    expect(next(t), nil)
  end
end)

-- manual: 2.10.1
case("a table's __gc is never called", function()
  local handler, seen = spy()
  isolated(function() setmetatable({}, { __gc = handler }) end)
  collect_fully()
  expect_results(seen())()
end)

case("a finalizer gets the userdata as its only argument, once", { level = "reference" }, function()
  local calls = {}
  isolated(function() finalized(function(...) calls[#calls + 1] = select("#", ...) .. type(...) end) end)
  collect_fully()
  collect_fully()
  expect_table(calls, { "1userdata" })
end)

case("a reachable userdata is not finalized", { level = "reference" }, function()
  local note, log = new_log()
  local holder = {}
  isolated(function() holder[1] = finalized(function() note("gc") end) end)
  collect_fully()
  note("dropped")
  holder[1] = nil
  collect_fully()
  expect(log(), "dropped gc")
end)

case("finalizers run in reverse order of creation", { level = "reference" }, function()
  local note, log = new_log()
  local holder = {}
  isolated(function()
    for i = 1, 4 do holder[i] = newproxy(true) end
    for _, i in ipairs({ 2, 4, 1, 3 }) do getmetatable(holder[i]).__gc = function() note(i) end end
  end)
  collect_fully()
  holder = nil
  collectgarbage()
  expect(log(), "4 3 2 1")
end)

case("the finalizer is looked up when the userdata dies", { level = "reference" }, function()
  local note, log = new_log()
  local holder = {}
  isolated(function()
    holder = { finalized(function() note("replaced") end), finalized(function() note("removed") end), newproxy() }
    getmetatable(holder[1]).__gc = function() note("replacement") end
    getmetatable(holder[2]).__gc = nil
    debug.setmetatable(holder[3], { __gc = function() note("added") end })
  end)
  collect_fully()
  holder = nil
  collect_fully()
  expect(log(), "added replacement")
end)

case("userdata that share a metatable are each finalized", { level = "reference" }, function()
  local n = 0
  isolated(function()
    local first = finalized(function() n = n + 1 end)
    for _ = 1, 9 do newproxy(first) end
  end)
  collect_fully()
  expect(n, 10)
end)

case("__gc is read raw and may be a callable table", { level = "reference" }, function()
  local note, log = new_log()
  isolated(function()
    new_userdata(setmetatable({}, { __index = { __gc = function() note("inherited") end } }))
    finalized(setmetatable({}, { __call = function() note("callable") end }))
  end)
  collect_fully()
  expect(log(), "callable")
end)

case("a finalizer finds everything its userdata refers to", { level = "reference" }, function()
  local seen
  isolated(function()
    local object = finalized(function(self) seen = { self.field[1], debug.getfenv(self)[1][1] } end)
    getmetatable(object).__index = { field = { "from metatable" } }
    debug.setfenv(object, { { "from environment" } })
  end)
  collect_fully()
  expect_table(seen, { "from metatable", "from environment" })
end)

case("a resurrected userdata is usable and is not finalized again", { level = "reference" }, function()
  local saved, n = nil, 0
  isolated(function() getmetatable(finalized(function(self) saved, n = self, n + 1 end)).__len = always(7) end)
  collect_fully()
  expect(#saved, 7)
  saved = nil
  collect_fully()
  expect(n, 1)
end)

case("a dying userdata leaves weak values before its finalizer and weak keys after", { level = "reference" }, function()
  local values, keys, seen = setmetatable({}, { __mode = "v" }), setmetatable({}, { __mode = "k" }), nil
  isolated(function()
    local object = finalized(function(self) seen = { value = values[1], key = keys[self] } end)
    values[1], keys[object] = object, "property"
  end)
  collect_fully()
  expect_table(seen, { key = "property" })
  expect(next(keys), nil)
end)

case("what a dying userdata reaches stays in weak values for its finalizer", { level = "reference" }, function()
  local values, seen = setmetatable({}, { __mode = "v" }), nil
  isolated(function()
    local owned = {}
    local object = finalized(function() seen = values[1] == owned end)
    values[1] = owned
  end)
  collect_fully()
  expect_results(seen, values[1])(true, nil)
end)

case("a finalized userdata never stays in weak values", { level = "reference" }, function()
  local values, saved = setmetatable({}, { __mode = "v" }), nil
  isolated(function() finalized(function(self) saved = self end) end)
  collect_fully()
  values[1] = saved
  collect_fully()
  expect_results(type(saved), values[1])("userdata", nil)
end)

case("userdata in a cycle are all finalized", { level = "reference" }, function()
  local n = 0
  local function finalizer() n = n + 1 end
  isolated(function()
    local a, b = finalized(finalizer), finalized(finalizer)
    getmetatable(a).other, getmetatable(b).other = b, a
  end)
  collect_fully()
  expect(n, 2)
end)

case("a finalizer's error reaches collectgarbage, and the rest run later", { level = "reference" }, function()
  local note, log = new_log()
  local thrown, holder = {}, {}
  isolated(function() holder = { finalized(function() note("survivor") end),
    finalized(function() error(thrown) end) } end)
  collect_fully()
  holder = nil
  expect_results(pcall(collectgarbage))(false, thrown)
  collect_fully()
  expect(log(), "survivor")
end)

case("a finalizer may make a new finalized userdata", { level = "reference" }, function()
  local n = 0
  local function renew()
    n = n + 1
    if n < 3 then finalized(renew) end
  end
  isolated(function() finalized(renew) end)
  for _ = 1, 3 do collect_fully() end
  expect(n, 3)
end)

case("a finalizer runs in the collecting coroutine and cannot yield", { level = "reference" }, function()
  local holder, running = {}, nil
  isolated(function() holder[1] = finalized(function() running = coroutine.running() coroutine.yield() end) end)
  local thread = coroutine.create(function() holder[1] = nil collectgarbage() end)
  collect_fully()
  expect_results(coroutine.resume(thread))(false, "attempt to yield across metamethod/C-call boundary")
  expect(running, thread)
end)

case("finalizers run without an explicit collection", { level = "reference" }, function()
  local done, i = false, 0
  collectgarbage()
  isolated(function() finalized(function() done = true end) end)
  repeat
    i = i + 1
    local _ = { i }
  until done or i == 2e6
  expect(done, true)
end)

case("a failed coroutine keeps its locals for inspection", { level = "reference" }, function()
  local weak = setmetatable({}, { __mode = "v" })
  local thread = coroutine.create(function()
    local kept = { "contents" }
    weak.kept = kept
    error({})
  end)
  coroutine.resume(thread)
  collectgarbage()
  expect_table(weak.kept, { "contents" })
  expect_results(debug.getlocal(thread, 1, 1))("kept", weak.kept)
  expect_results(coroutine.resume(thread))(false, "cannot resume dead coroutine")
end)

case("a finalizer may allocate freely, and those after it still run in order", { level = "reference" }, function()
  local order, weak = {}, setmetatable({}, { __mode = "v" })
  coroutine.wrap(function()
    for index = 1, 3 do
      getmetatable(newproxy(true)).__gc = function()
        order[#order + 1] = index
        for _ = 1, 2000 do weak[1] = {} end
      end
    end
  end)()
  collectgarbage()
  expect_table(order, { 3, 2, 1 })
end)

-- manual: 2.10
case("a local in scope keeps its object while the function's last operation waits for a handler", function()
  local weak, alive = setmetatable({}, { __mode = "v" }), nil
  local function handler()
    collectgarbage()
    alive = weak[1] ~= nil and weak[2] ~= nil
  end
  local metatable = { __index = handler, __newindex = handler, __add = handler, __lt = handler, __concat = handler }
  for _, last in ipairs({ "object.key = 1", "object = object.key", "object = object + 1", "if object < object then end",
    "object = object .. ''", "for _ in handler do end" }) do
    alive = nil
    compile("local object, weak, handler = ... local a = {} local b = {} weak[1] = a weak[2] = b " .. last)(
      setmetatable({}, metatable), weak, handler
    )
    expect(alive, true, last)
  end
end)

case("a caller does not keep an argument that its callee has dropped", { level = "reference" }, function()
  local weak = setmetatable({}, { __mode = "v" })
  local function drop(first, second)
    weak[1], weak[2] = first, second
    first, second = nil, nil
    local a, b, c, d = 1, 2, 3, 4
    collectgarbage()
    return weak[1] == nil, weak[2] == nil
  end
  expect_results(drop({}, {}))(true, true)
end)

case("a parameter of a vararg function holds its argument no longer than the variable does", function()
  local weak = setmetatable({}, { __mode = "v" })
  local function make()
    weak[1] = {}
    return weak[1]
  end
  local function drop(value, ...)
    value = nil
    collectgarbage()
    collectgarbage()
    return weak[1], value, ...
  end
  collectgarbage("stop")
  expect_results(drop(make(), 1))(nil, nil, 1)
end)

case("a surplus argument is not kept alive by the function that drops it", { level = "reference" }, function()
  local weak = setmetatable({}, { __mode = "v" })
  local function make()
    weak[1] = {}
    return weak[1]
  end
  local function ignore()
    local first, second, third = nil, nil, nil
    collectgarbage()
    return weak[1], first, second, third
  end
  expect_results(ignore(make()))(nil, nil, nil, nil)
end)

case("a loop that makes nothing but closures drives the collector", { level = "reference" }, function()
  local weak = setmetatable({}, { __mode = "v" })
  coroutine.wrap(function() weak[1] = {} end)()
  local turns, latest = 0, nil
  while weak[1] and turns < 5e6 do
    turns = turns + 1
    -- The local takes over the register in which the condition has left the table.
    local fresh = function() return turns end
    latest = fresh
  end
  expect_results(weak[1], latest())(nil, turns)
end)
