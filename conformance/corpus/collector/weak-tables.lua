-- Weak keys and values.

-- moonproof helpers: always, collect_fully, count_keys, identity, isolated, new_log

local function weak(mode)
  return setmetatable({}, { __mode = mode })
end

-- Tells whether an entry with an unreachable key, and one with an unreachable value, outlive a collection.
local function survivors(t)
  isolated(function() t[{}], t.value = "key", {} end)
  collect_fully()
  local value = t.value ~= nil
  return count_keys(t) == (value and 2 or 1), value
end

-- manual: 2.10.2
case("k makes only keys weak", function()
  expect_results(survivors(weak("k")))(false, true)
end)

case("v makes only values weak", function()
  expect_results(survivors(weak("v")))(true, false)
end)

case("k and v together make both weak", function()
  expect_results(survivors(weak("kv")))(false, false)
  expect_results(survivors(weak("vk")))(false, false)
end)

case("the letters may stand anywhere in the mode", function()
  expect_results(survivors(weak("weak")))(false, true)
  expect_results(survivors(weak("the values")))(true, false)
end)

case("a mode without the letters is strong", function()
  for _, mode in ipairs({ "", "KV", "x" }) do expect_results(survivors(weak(mode)))(true, true) end
end)

case("a mode that is no string is strong", { level = "reference" }, function()
  for _, mode in ipairs({ true, 1, { "k", "v" }, always("kv") }) do
    expect_results(survivors(weak(mode)))(true, true)
  end
end)

case("a mode ends at a zero byte", { level = "reference" }, function()
  expect_results(survivors(weak("k\0v")))(false, true)
end)

case("the mode is read raw from the metatable", function()
  expect_results(survivors(setmetatable({}, setmetatable({}, { __index = { __mode = "kv" } }))))(true, true)
  expect_results(survivors(setmetatable({}, { __index = { __mode = "kv" } })))(true, true)
end)

case("a table made weak after it was filled loses entries", function()
  local t = {}
  isolated(function() t[1], t.x = {}, {} end)
  collect_fully()
  setmetatable(t, { __mode = "v" })
  collect_fully()
  expect(next(t), nil)
end)

case("a table that loses its metatable is strong again", function()
  expect_results(survivors(setmetatable(weak("kv"), nil)))(true, true)
end)

case("a change of mode counts from the next collection", { level = "reference" }, function()
  local metatable = {}
  local t = setmetatable({}, metatable)
  expect_results(survivors(t))(true, true)
  metatable.__mode = "kv"
  expect_results(survivors(t))(false, false)
  metatable.__mode = nil
  expect_results(survivors(t))(true, true)
end)

case("a table may be its own weak metatable", function()
  local t = { __mode = "v" }
  setmetatable(t, t)
  isolated(function() t[1] = {} end)
  collect_fully()
  expect_results(t[1], t.__mode)(nil, "v")
end)

case("tables, closures and threads are removed from any slot", function()
  local t = weak("kv")
  isolated(function()
    for i, make in ipairs({ function() return {} end, function() return always(1) end,
      function() return coroutine.create(identity) end,
      function() return coroutine.wrap(identity) end, function() return ("a"):gmatch(".") end }) do
      t[i], t["k" .. i], t[i + 0.5], t[make()] = make(), make(), make(), true
    end
  end)
  collect_fully()
  expect(next(t), nil)
end)

case("userdata is removed", { level = "reference" }, function()
  local t = weak("kv")
  isolated(function() t[1], t[newproxy()], t[2] = newproxy(), 1, newproxy(true) end)
  collect_fully()
  expect(next(t), nil)
end)

case("numbers and booleans are never removed", function()
  local t = weak("kv")
  t[1], t[0.5], t[true], t[false] = 1e100, false, 2, true
  collect_fully()
  expect_table(t, { 1e100, [0.5] = false, [true] = 2, [false] = true })
end)

case("strings are never removed", { level = "reference" }, function()
  local t = weak("kv")
  isolated(function() t[("k"):rep(50)], t[1] = ("v"):rep(50), ("w"):rep(5000) end)
  collect_fully()
  expect_results(t[("k"):rep(50)], t[1])(("v"):rep(50), ("w"):rep(5000))
end)

case("reachable objects stay until they are dropped", function()
  local t, holder = weak("kv"), {}
  isolated(function()
    holder.key, holder.value = {}, {}
    t[holder.key], t[1], t[2] = holder.value, holder.value, type
  end)
  collect_fully()
  expect(count_keys(t), 3)
  holder.key = nil
  collect_fully()
  expect(count_keys(t), 2)
  holder.value = nil
  collect_fully()
  expect_table(t, { [2] = type })
end)

case("losing either side removes the whole entry", function()
  local t, held = weak("kv"), {}
  isolated(function() t[held], t[{}] = {}, held end)
  collect_fully()
  expect(next(t), nil)
end)

case("weak references do not keep each other alive", function()
  local a, b = weak("v"), weak("k")
  isolated(function() local object = {} a[1], a[2], b[object] = object, object, true end)
  collect_fully()
  expect_results(next(a), next(b))(nil, nil)
end)

case("the strong side of a weak table keeps its objects alive", function()
  local keys, values, watch = weak("k"), weak("v"), weak("v")
  isolated(function()
    local a, b = {}, {}
    keys[1], values[{ b }], watch[1], watch[2] = { a }, true, a, b
  end)
  collect_fully()
  expect(count_keys(watch), 2)
end)

case("a value that refers to its weak key keeps the entry", function()
  local t = weak("k")
  isolated(function() local a, b = {}, {} t[a], t[b] = a, { owner = b } end)
  collect_fully()
  expect(count_keys(t), 2)
end)

case("a strong key keeps itself as a weak value", function()
  local t = weak("v")
  isolated(function() local object = {} t[object] = object end)
  collect_fully()
  expect(count_keys(t), 1)
end)

case("a chain of weak keys loses one link in each collection", { level = "reference" }, function()
  local t = weak("k")
  collectgarbage()
  collectgarbage("stop")
  isolated(function() local a, b, c = {}, {}, {} t[a], t[b], t[c] = b, c, true end)
  for left = 2, 0, -1 do
    collectgarbage()
    expect(count_keys(t), left)
  end
end)

case("weakness does not reach into nested tables", function()
  local t, inner = weak("kv"), {}
  isolated(function() t[1], inner[1] = inner, {} end)
  collect_fully()
  expect(type(t[1][1]), "table")
end)

case("a weak table keeps its metatable alive", function()
  local t = weak("kv")
  isolated(function() t[1] = getmetatable(t) end)
  collect_fully()
  expect(t[1], getmetatable(t))
end)

case("a cleared entry is absent for length and handlers", function()
  local note, log = new_log()
  local t = setmetatable({}, { __mode = "v", __index = always("absent"), __newindex = function(_, key) note(key) end })
  isolated(function() rawset(t, 1, "kept") rawset(t, 2, {}) rawset(t, "x", {}) end)
  collect_fully()
  t[2] = 0
  t.x = 0
  expect_results(#t, t[2], t.x, log())(1, "absent", "absent", "2 x")
end)

case("a handler held only by a weak metatable disappears", function()
  local metatable = weak("v")
  local t = setmetatable({}, metatable)
  isolated(function() metatable.__index = { x = 1 } end)
  collect_fully()
  expect(t.x, nil)
end)

case("a traversal survives a collection that clears entries", function()
  local t, held, seen = weak("k"), {}, 0
  isolated(function() for i = 1, 20 do held[i] = {} t[held[i]], t[{}] = true, false end end)
  for _, kept in pairs(t) do
    collectgarbage()
    if kept then seen = seen + 1 end
  end
  expect(seen, 20)
end)

case("a finalizer finds its object gone from all weak values, but among weak keys", { level = "reference" },
  function()
    local values, keys, seen = setmetatable({}, { __mode = "v" }), setmetatable({}, { __mode = "k" }), nil
    isolated(function()
      local object = newproxy(true)
      getmetatable(object).__gc = function(self) seen = { values[1], values.name, values[0.5], keys[self] } end
      values[1], values.name, values[0.5], keys[object] = object, object, object, "kept"
    end)
    collectgarbage()
    expect_table(seen, { nil, nil, nil, "kept" })
  end)

case("a table that stops being weak keeps what it gets afterwards", { level = "reference" }, function()
  local metatable = { __mode = "kv" }
  local t = setmetatable({}, metatable)
  collectgarbage()
  metatable.__mode = "k"
  isolated(function() t.name = {} end)
  collectgarbage()
  expect(type(t.name), "table")
end)
