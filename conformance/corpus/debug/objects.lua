-- Environments and metatables of any object, the registry, and debug.debug.

-- moonproof helpers: HOT, in_thread, noop, paused_thread

-- manual: 5.9 debug.getfenv
case("debug.getfenv returns the environment of a Lua function", function()
  local environment = {}
  expect_results(debug.getfenv(setfenv(function() end, environment)))(environment)
end)

case("debug.getfenv returns the global environment of a thread", function()
  local environment = {}
  expect_results(debug.getfenv(coroutine.create(noop)))(_G)
  expect_results(debug.getfenv(paused_thread(function() setfenv(0, environment) end)))(environment)
end)

case("values of other types have no environment, and a number is not a level", function()
  expect_results(debug.getfenv(nil))(nil)
  for _, value in ipairs({ true, 0, 1, "s", {} }) do
    expect_results(debug.getfenv(value))(nil)
  end
end)

case("basic functions and proxies have the globals as their environment", { level = "reference" }, function()
  expect_results(debug.getfenv(type), debug.getfenv(string.len), debug.getfenv(newproxy()))(_G, _G, _G)
end)

case("require and the searchers have the package table as their environment", { level = "reference" }, function()
  expect_results(debug.getfenv(require), debug.getfenv(module), debug.getfenv(package.loaders[1]))(
    package, package, package
  )
end)

case("debug.getfenv needs an argument", { level = "reference" }, function()
  expect_error(function() debug.getfenv() end, "bad argument #1 to 'getfenv' (value expected)")
end)

case("debug.getfenv ignores extra arguments", { level = "reference" }, function()
  expect_results(debug.getfenv(noop, 1))(_G)
end)

-- manual: 5.9 debug.setfenv
case("debug.setfenv changes a Lua function and returns it", function()
  local function f() return tag end
  expect_results(debug.setfenv(f, { tag = 1 }))(f)
  expect_results(f())(1)
end)

case("debug.setfenv ignores extra arguments", function()
  local function f() return tag end
  expect_results(debug.setfenv(f, { tag = 1 }, { tag = 2 }))(f)
  expect_results(f())(1)
end)

case("debug.setfenv changes one userdata", function()
  local proxy, environment = newproxy(), {}
  expect_results(debug.setfenv(proxy, environment))(proxy)
  expect_results(debug.getfenv(proxy), debug.getfenv(newproxy()))(environment, _G)
end)

case("debug.setfenv changes a C function, which getfenv does not show", function()
  local step, environment = coroutine.wrap(noop), {}
  expect_results(debug.setfenv(step, environment))(step)
  expect_results(debug.getfenv(step), getfenv(step))(environment, _G)
end)

case("debug.setfenv changes the global environment of a thread but not of its body", function()
  local thread = coroutine.create(function() return getfenv(0).tag, loadstring("return tag")(), tag end)
  expect_results(debug.setfenv(thread, { tag = "thread" }))(thread)
  expect_results(coroutine.resume(thread))(true, "thread", "thread", nil)
end)

case("an environment lives as long as its userdata", function()
  local proxy = debug.setfenv(newproxy(), { "kept" })
  local watch = setmetatable({ debug.getfenv(proxy) }, { __mode = "v" })
  collectgarbage()
  expect(watch[1], debug.getfenv(proxy))
end)

case("debug.setfenv refuses objects without an environment", { level = "reference" }, function()
  expect_error(function() debug.setfenv(nil, {}) end, "'setfenv' cannot change environment of given object")
  for _, value in ipairs({ true, 0, 1, "s", {} }) do
    expect_error(function() debug.setfenv(value, {}) end, "'setfenv' cannot change environment of given object")
  end
end)

case("debug.setfenv wants a table", { level = "reference" }, function()
  expect_error(function() debug.setfenv(noop) end, "bad argument #2 to 'setfenv' (table expected, got no value)")
  expect_error(function() debug.setfenv(1, nil) end, "bad argument #2 to 'setfenv' (table expected, got nil)")
end)

-- manual: 5.9 debug.getmetatable
case("debug.getmetatable gives one nil without a metatable", function()
  expect_results(debug.getmetatable({}))(nil)
  expect_results(debug.getmetatable(nil))(nil)
  expect_results(debug.getmetatable(1, ""))(nil)
end)

case("debug.getmetatable ignores __metatable", function()
  local meta = { __metatable = "locked" }
  expect_results(debug.getmetatable(setmetatable({}, meta), "extra"))(meta)
end)

case("debug.getmetatable reads strings and userdata", function()
  expect(debug.getmetatable("").__index, string)
  expect(debug.getmetatable(io.stdout), getmetatable(io.stdout))
end)

case("debug.getmetatable needs an argument", { level = "reference" }, function()
  expect_error(function() debug.getmetatable() end, "bad argument #1 to 'getmetatable' (value expected)")
end)

-- manual: 5.9 debug.setmetatable
case("debug.setmetatable returns true and not the object", { level = "reference" }, function()
  expect_results(debug.setmetatable({}, {}))(true)
  expect_results(debug.setmetatable({}, nil))(true)
end)

case("debug.setmetatable ignores protection", function()
  local object, meta = setmetatable({}, { __metatable = "locked" }), { __metatable = "also" }
  debug.setmetatable(object, meta)
  expect(debug.getmetatable(object), meta)
  debug.setmetatable(object, nil)
  expect(getmetatable(object), nil)
end)

case("debug.setmetatable ignores extra arguments", function()
  local object, meta = {}, {}
  debug.setmetatable(object, meta, {})
  expect(getmetatable(object), meta)
end)

case("each userdata has its own metatable", function()
  local first = newproxy(true)
  local second = newproxy(first)
  debug.setmetatable(second, { __index = { k = 1 } })
  expect_results(second.k, getmetatable(first).__index)(1, nil)
end)

case("all values of a basic type share one metatable, and no other type does", function()
  local samples = { { nil, nil }, { true, false }, { 1, 0.5 }, { type, noop },
    { paused_thread(noop), paused_thread(noop) } }
  for index, pair in ipairs(samples) do
    local meta, seen = {}, {}
    debug.setmetatable(pair[1], meta)
    for other = 1, #samples do seen[other] = getmetatable(samples[other][2]) end
    debug.setmetatable(pair[1], nil)
    expect_table(seen, { [index] = meta })
    expect(getmetatable(pair[2]), nil)
  end
end)

case("the metatable of strings can be replaced", function()
  local original = getmetatable("")
  debug.setmetatable("", { __index = function(_, key) return key end })
  local seen = ("text").len
  debug.setmetatable("", original)
  expect(seen, "len")
end)

case("a function that has run many times sees a metatable given to nil", function()
  local function field(object) return object.key end
  for _ = 1, HOT do field({ key = 1 }) end
  debug.setmetatable(nil, { __index = { key = "from nil" } })
  local seen = field(nil)
  debug.setmetatable(nil, nil)
  expect(seen, "from nil")
end)

case("debug.setmetatable wants nil or a table", { level = "reference" }, function()
  expect_error(function() debug.setmetatable({}) end, "bad argument #2 to 'setmetatable' (nil or table expected)")
  expect_error(
    function() debug.setmetatable({}, false) end,
    "bad argument #2 to 'setmetatable' (nil or table expected)"
  )
  expect_error(function() debug.setmetatable() end, "bad argument #2 to 'setmetatable' (nil or table expected)")
end)

-- manual: 5.9 debug.getregistry
case("getregistry always returns the same table", function()
  expect(type(debug.getregistry()), "table")
  expect_results(debug.getregistry("extra"))(debug.getregistry())
  expect(debug.getregistry() == _G, false)
end)

case("the registry keeps values alive", function()
  local watch = setmetatable({}, { __mode = "v" })
  local key = {}
  in_thread(function() local value = {}; watch[1], debug.getregistry()[key] = value, value end)
  collectgarbage()
  local kept = type(watch[1])
  debug.getregistry()[key] = nil
  expect(kept, "table")
end)

case("the registry holds the loaded modules and the metatable of files", { level = "reference" }, function()
  expect(debug.getregistry()._LOADED, package.loaded)
  expect(debug.getregistry()["FILE*"], getmetatable(io.stdout))
end)

case("the registry has no slots for the main thread and the globals", { level = "reference" }, function()
  expect_results(debug.getregistry()[1], debug.getregistry()[2])(nil, nil)
end)

case("require and module use the current _LOADED of the registry", { level = "reference" }, function()
  local registry, replacement = debug.getregistry(), { mod = "replaced" }
  registry._LOADED = replacement
  local ok, result = pcall(require, "mod")
  pcall(function() module("declared") end)
  registry._LOADED = package.loaded
  expect_results(ok, result, type(replacement.declared))(true, "replaced", "table")
end)

-- manual: 5.9 debug.debug
case("debug.debug returns nothing at the end of standard input", { level = "reference" }, function()
  expect_results(debug.debug())()
end)
