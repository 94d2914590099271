-- The index, newindex and call events.

-- moonproof helpers: always, count_keys, error_of_source, identity, new_log, new_userdata, spy

-- A table that reaches `last` through `links` handlers for the event.
local function chain(event, links, last)
  for _ = 1, links do last = setmetatable({}, { [event] = last }) end
  return last
end

-- manual: 2.8
case("__index gets the table and the key", function()
  local handler, seen = spy("result")
  local t = setmetatable({}, { __index = handler })
  expect(t.name, "result")
  expect_results(seen())(t, "name")
end)

case("__index gets a key of any type unconverted", function()
  local t = setmetatable({ "item" }, { __index = function(_, key) return { key } end })
  for _, key in ipairs({ 0, 2, -1, 1.5, "1", true, false, identity, 0 / 0 }) do expect(t[key][1], key) end
  expect_table(t[nil], {})
end)

case("__index gives exactly one value", function()
  expect_results(setmetatable({}, { __index = spy(1, 2) }).x)(1)
  expect_results(setmetatable({}, { __index = spy() }).x)(nil)
  expect_results(setmetatable({}, { __index = spy(false) }).x)(false)
end)

case("__index is not asked for a present key, even one holding false", function()
  local t = setmetatable({ false, x = false, [true] = false }, { __index = always("fallback") })
  expect_results(t[1], t.x, t[true])(false, false, false)
end)

case("__index is asked for holes and removed keys", function()
  local t = setmetatable({ 1, nil, 3, x = 1, [0.5] = 1 }, { __index = always("fallback") })
  t[3], t.x, t[0.5] = nil, nil, nil
  expect_results(t[1], t[2], t[3], t.x, t[0.5])(1, "fallback", "fallback", "fallback", "fallback")
end)

case("__index runs on every access and stores nothing", function()
  local n = 0
  local t = setmetatable({}, { __index = function() n = n + 1 return n end })
  local _ = t.x
  expect_results(t.x, t.x, next(t))(2, 3, nil)
end)

case("a table as __index is searched for any key", function()
  local t = setmetatable({}, { __index = { "item", x = false, [identity] = 3 } })
  expect_results(t[1], t.x, t[identity], t.absent, t[nil])("item", false, 3, nil, nil)
end)

case("the nearest table in a chain wins, even with false", function()
  local far = { a = "far", b = "far", c = "far" }
  local near = setmetatable({ a = "near", b = false }, { __index = far })
  local t = setmetatable({}, { __index = near })
  expect_results(t.a, t.b, t.c)("near", false, "far")
end)

case("a function at the end of a chain gets the table that owns it", function()
  local handler, seen = spy(1)
  local owner = setmetatable({}, { __index = handler })
  expect(chain("__index", 2, owner).key, 1)
  expect_results(seen())(owner, "key")
end)

case("a callable table as __index or __newindex is indexed and not called", function()
  local callable = setmetatable({ x = "field" }, { __call = always("called") })
  local t = setmetatable({}, { __index = callable, __newindex = callable })
  t.y = 1
  expect_results(t.x, callable.y)("field", 1)
end)

case("a library function may be __index or __newindex", function()
  local t = setmetatable({}, { __index = rawequal, __newindex = rawset })
  t.x = 1
  expect_results(t[t], t.y, rawget(t, "x"))(true, false, 1)
end)

case("a string as __index is indexed in its turn", function()
  expect(setmetatable({}, { __index = "text" }).upper, string.upper)
end)

case("a handler that cannot be indexed is reported without a name", { level = "reference" }, function()
  expect(error_of_source("local t = setmetatable({}, { __index = 5 }) return t.x"),
    "chunk:1: attempt to index a number value")
  expect(error_of_source("local t = setmetatable({}, { __index = false }) return t.x"),
    "chunk:1: attempt to index a boolean value")
  expect(error_of_source("local t = setmetatable({}, { __newindex = true }) t.x = 1"),
    "chunk:1: attempt to index a boolean value")
  expect(error_of_source("local t = setmetatable({}, { __newindex = 'text' }) t.x = 1"),
    "chunk:1: attempt to index a string value")
end)

case("the fields of a metatable are not inherited without __index", function()
  expect(setmetatable({}, { x = 1 }).x, nil)
end)

case("a method call finds its method through __index and passes the receiver", function()
  local inherited = chain("__index", 3, { method = identity })
  local computed = setmetatable({}, { __index = function(_, key) return function(self, x) return self, key, x end end })
  expect_results(inherited:method(1))(inherited, 1)
  expect_results(computed:anything(2))(computed, "anything", 2)
end)

case("an __index chain may have 99 links", { level = "reference" }, function()
  expect(chain("__index", 99, { x = 1 }).x, 1)
  expect(chain("__index", 99, {}).x, nil)
  expect_error(function() return chain("__index", 100, { x = 1 }).x end, "loop in gettable")
end)

case("a __newindex chain may have 99 links", { level = "reference" }, function()
  local last = {}
  chain("__newindex", 99, last).x = 1
  expect(last.x, 1)
  expect_error(function() chain("__newindex", 100, last).x = 2 end, "loop in settable")
end)

case("a cycle of handlers is an error only for absent keys", { level = "reference" }, function()
  local t = { present = 1 }
  setmetatable(t, { __index = t, __newindex = t })
  t.present = t.present + 1
  expect_error(function() return t.absent end, "loop in gettable")
  expect_error(function() t:absent() end, "loop in gettable")
  expect_error(function() t.absent = 1 end, "loop in settable")
end)

case("__index may index its own table", function()
  local fibonacci = setmetatable({ 1, 1 }, { __index = function(t, n)
    t[n] = t[n - 1] + t[n - 2]
    return t[n]
  end })
  expect(fibonacci[50], 12586269025)
end)

case("__newindex gets the table, key and value, and replaces the store", function()
  local handler, seen = spy("ignored")
  local t = setmetatable({}, { __newindex = handler })
  for _, key in ipairs({ "x", 1, 0.5, true, identity }) do
    t[key] = "value"
    expect_results(seen())(t, key, "value")
  end
  expect(next(t), nil)
end)

case("__newindex runs when the value is nil or false", function()
  local handler, seen = spy()
  local t = setmetatable({}, { __newindex = handler })
  t.a = nil
  expect_results(seen())(t, "a", nil)
  t[1] = false
  expect_results(seen())(t, 1, false)
end)

case("__newindex is not asked for a present key, even one holding false", function()
  local handler, seen = spy()
  local t = setmetatable({ false, 2, x = false, [true] = false }, { __newindex = handler })
  t[1], t[2], t.x, t[true] = 1, nil, 2, 3
  expect_results(seen())()
  expect_results(t[1], t[2], t.x, t[true])(1, nil, 2, 3)
end)

case("__newindex is asked for holes, removed keys and appends", function()
  local note, log = new_log()
  local t = setmetatable({ 1, nil, 3, 4, x = 1 }, { __newindex = function(_, key) note(key) end })
  t[5] = 0
  t.x, t[4] = nil, nil
  t[2] = 0
  t[4] = 0
  t.x = 0
  expect_results(log(), count_keys(t))("5 2 4 x", 2)
end)

case("a key that only __index supplies is still new", function()
  local handler, seen = spy()
  local t = setmetatable({}, { __index = { x = 1 }, __newindex = handler })
  t.x = 2
  expect_results(seen())(t, "x", 2)
end)

case("a store never goes to the __index table", function()
  local parent = { x = 1 }
  local t = setmetatable({}, { __index = parent })
  t.x = t.x + 1
  expect_results(t.x, parent.x)(2, 1)
  t.x = nil
  expect(t.x, 1)
end)

case("a table as __newindex receives the store", function()
  local target = { old = 1 }
  local t = setmetatable({}, { __newindex = target })
  t.x, t[1], t.old = 1, 2, nil
  expect_table(target, { 2, x = 1 })
  expect_results(t.x, next(t))(nil, nil)
end)

case("a __newindex chain stops at the first table that has the key", function()
  local handler, seen = spy()
  local middle = setmetatable({ present = false }, { __newindex = handler })
  local t = setmetatable({}, { __newindex = middle })
  t.present = 1
  expect_results(middle.present, seen())(1)
  t.absent = 2
  expect_results(seen())(middle, "absent", 2)
end)

case("a nil or NaN key is refused before __newindex", { level = "reference" }, function()
  local handler, seen = spy()
  local t = setmetatable({}, { __newindex = handler })
  expect_error(function() t[nil] = 1 end, "table index is nil")
  expect_error(function() t[0 / 0] = 1 end, "table index is NaN")
  expect_results(seen())()
end)

case("userdata passes every key to its handlers, nil and NaN included", { level = "reference" }, function()
  local handler, seen = spy("result")
  local object = new_userdata({ __index = handler, __newindex = handler })
  expect(object[nil], "result")
  expect_results(seen())(object, nil)
  object[nil] = 1
  expect_results(seen())(object, nil, 1)
  object[0 / 0] = 2
  expect_results(seen())(object, 0 / 0, 2)
end)

case("userdata may be a link in a chain", { level = "reference" }, function()
  local store = {}
  local link = new_userdata({ __index = store, __newindex = store })
  local t = setmetatable({}, { __index = link, __newindex = link })
  t.x = 1
  expect_results(t.x, link.x, store.x, rawget(t, "x"))(1, 1, 1, nil)
end)

case("userdata needs a separate handler for reading and for writing", { level = "reference" }, function()
  local readable, writable = new_userdata({ __index = {} }), new_userdata({ __newindex = {} })
  expect_error(function() readable.x = 1 end, "attempt to index upvalue 'readable' (a userdata value)")
  expect_error(function() return writable.x end, "attempt to index upvalue 'writable' (a userdata value)")
end)

case("a function statement goes through both events", function()
  local handler, seen = spy()
  local inner = setmetatable({}, { __newindex = handler })
  local t = setmetatable({}, { __index = { inner = inner } })
  function t.inner:method() return self end
  local target, key, method = seen()
  expect_results(target, key, method(7))(inner, "method", 7)
end)

case("a __newindex handler may remove itself and store", function()
  local t = setmetatable({}, { __newindex = function(self, key, value)
    setmetatable(self, nil)
    for i = 1, 100 do self[i] = i end
    self[key] = value * 2
  end })
  t.x = 1
  t.y = 1
  expect_results(t.x, t.y, #t)(2, 1, 100)
end)

case("a __newindex chain passes the key and value on unchanged", function()
  local target = {}
  local t = chain("__newindex", 3, target)
  t[1], t["1"], t[false] = false, "2", 3
  expect_table(target, { false, ["1"] = "2", [false] = 3 })
end)

case("a refused store leaves the key absent for later stores and reads", function()
  local n = 0
  local t = setmetatable({}, { __newindex = function() n = n + 1 end, __index = always("absent") })
  for _ = 1, 3 do t.x, t[1] = 1, 1 end
  expect_results(n, t.x, t[1], #t, next(t))(6, "absent", "absent", 0, nil)
end)

case("a store that __newindex takes does not disturb a border", { level = "reference" }, function()
  local t = setmetatable({ 1, 2, 3 }, { __newindex = function() end })
  t[4] = 4
  expect(#t, 3)
end)

case("__index is not asked when storing, nor __newindex when reading", function()
  local handler, seen = spy()
  setmetatable({}, { __index = handler }).x = 1
  expect_results(setmetatable({}, { __newindex = handler }).x, seen())(nil)
end)

case("__index may replace the variable that holds the receiver", function()
  local object
  object = setmetatable({}, { __index = function() object = nil return identity end })
  local original = object
  expect_results(object:method())(original)
end)

case("__call gets the object and then every argument", function()
  local t = setmetatable({}, { __call = identity })
  expect_results(t())(t)
  expect_results(t(1, nil, 3, nil))(t, 1, nil, 3, nil)
  expect_results(t "s")(t, "s")
  expect_results(t(identity(1, 2)))(t, 1, 2)
end)

case("the results of __call are adjusted like any others", function()
  local t = setmetatable({}, { __call = spy(1, 2) })
  local a, b, c = t()
  expect_results(a, b, c, (t()))(1, 2, nil, 1)
  expect_results(setmetatable({}, { __call = spy() })())()
end)

case("a callable method gets itself and then the receiver", function()
  local callable = setmetatable({}, { __call = identity })
  local object = { method = callable }
  expect_results(object:method(1))(callable, object, 1)
end)

case("__call works in tail calls and protected calls", function()
  local t = setmetatable({}, { __call = identity })
  expect_results((function(...) return t(...) end)(1, 2))(t, 1, 2)
  expect_results(pcall(t, 1))(true, t, 1)
end)

case("a library function may be __call", function()
  local t = setmetatable({ x = 1 }, { __call = rawget })
  expect_results(t("x"), (function() return t("x") end)())(1, 1)
end)

case("__call must be a function itself", { level = "reference" }, function()
  expect(error_of_source("local t = setmetatable({}, { __call = setmetatable({}, { __call = print }) }) t()"),
    "chunk:1: attempt to call local 't' (a table value)")
  expect(error_of_source("local t = setmetatable({}, { __call = 5 }) return t()"),
    "chunk:1: attempt to call local 't' (a table value)")
end)

case("userdata may be callable", { level = "reference" }, function()
  local object = new_userdata({ __call = identity })
  expect_results(object(1))(object, 1)
end)

case("__call may yield", { level = "reference" }, function()
  local t = setmetatable({}, { __call = function(_, x) return coroutine.yield(x) + 1 end })
  local resume = coroutine.wrap(function() return (t(1)) end)
  expect_results(resume(), resume(5))(1, 6)
end)
