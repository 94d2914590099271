-- Reading and changing environments with getfenv and setfenv.

-- moonproof helpers: HOT, identity, in_thread, noop, paused_thread, reader_of, write_file

-- An environment that inherits the globals and is recognised by its field `tag`.
local function tagged(name)
  return setmetatable({ tag = name }, { __index = _G })
end

-- Calls action(...) from a function tagged "inner", called by one tagged "middle", called by one tagged "outer".
-- Returns the first result and then the tag that each of the three sees afterwards.
local function at_depth(action, ...)
  local inner = setfenv(function(...) local result = action(...); return result, tag end, tagged("inner"))
  local middle = setfenv(function(...) local result, a = inner(...); return result, a, tag end, tagged("middle"))
  local outer = setfenv(function(...) local result, a, b = middle(...); return result, a, b, tag end, tagged("outer"))
  return outer(...)
end

-- manual: 5.1 getfenv
case("getfenv of a Lua function is its environment", function()
  local environment = {}
  expect_results(getfenv(setfenv(function() end, environment), "extra"))(environment)
  expect_results(getfenv(function() end))(_G)
end)

case("the default level is 1", function()
  expect(at_depth(getfenv).tag, "inner")
end)

case("a nil level means 1", { level = "reference" }, function()
  expect(at_depth(getfenv, nil).tag, "inner")
end)

case("level 1 is the caller of getfenv", function()
  expect(at_depth(getfenv, 1).tag, "inner")
end)

case("higher levels are the callers in turn", function()
  expect(at_depth(getfenv, 2).tag, "middle")
  expect(at_depth(getfenv, 3).tag, "outer")
end)

case("level 0 is the global environment whatever the caller has", function()
  expect((at_depth(getfenv, 0)), _G)
end)

case("getfenv of a C function is the global environment", function()
  expect((at_depth(getfenv, type)), _G)
  expect_results(getfenv(io.write), getfenv(require), getfenv(coroutine.wrap(noop)))(_G, _G, _G)
end)

case("a level that is a C function gives the global environment", function()
  expect_results(setfenv(function() return pcall(getfenv, 1) end, tagged("caller"))())(true, _G)
end)

case("a C function counts as a level for getfenv", function()
  local environment = tagged("caller")
  expect_results(setfenv(function() local _, found = pcall(getfenv, 2); return found end, environment)())(environment)
end)

case("the level of getfenv is coerced and truncated", { level = "reference" }, function()
  expect(at_depth(getfenv, "2").tag, "middle")
  expect(at_depth(getfenv, 2.9).tag, "middle")
  expect((at_depth(getfenv, -0.5)), _G)
end)

case("getfenv refuses a negative level", { level = "reference" }, function()
  expect_error(function() getfenv(-1) end, "bad argument #1 to 'getfenv' (level must be non-negative)")
end)

case("getfenv refuses the first level beyond the stack", { level = "reference" }, function()
  expect_error(function() in_thread(function() getfenv(2) end) end)
  expect_results(coroutine.resume(coroutine.create(compile("getfenv(2)"))))(
    false, "chunk:1: bad argument #1 to 'getfenv' (invalid level)"
  )
  expect_error(function() getfenv(1e6) end, "bad argument #1 to 'getfenv' (invalid level)")
end)

case("getfenv wants a function or a number", { level = "reference" }, function()
  expect_error(function() getfenv({}) end, "bad argument #1 to 'getfenv' (number expected, got table)")
  expect_error(function() getfenv("top") end, "bad argument #1 to 'getfenv' (number expected, got string)")
  expect_error(function() getfenv(false) end, "bad argument #1 to 'getfenv' (number expected, got boolean)")
  expect_error(
    function() getfenv(coroutine.create(noop)) end,
    "bad argument #1 to 'getfenv' (number expected, got thread)"
  )
end)

case("a level lost to a tail call has no environment", { level = "reference" }, function()
  local function probe(level) return (getfenv(level)) end
  local function hop(level) return probe(level) end
  local function hop_twice(level) return hop(level) end
  expect_error(function() hop(2) end, "no function environment for tail call at level 2")
  expect_error(function() hop_twice(3) end, "no function environment for tail call at level 3")
  expect(at_depth(hop, 3).tag, "inner")
  expect(at_depth(hop_twice, 4).tag, "inner")
end)

case("a tail call to getfenv still sees its caller", { level = "reference" }, function()
  local environment = tagged("caller")
  expect_results(setfenv(function() return getfenv(1) end, environment)())(environment)
end)

case("level 2 in a metamethod is the function that triggered it", function()
  local object = setmetatable({}, { __index = function() return getfenv(2).tag end })
  expect_results(setfenv(function() return object.x end, tagged("user"))())("user")
end)

case("getfenv sees the right caller in code that has run many times", function()
  local function callers_tag() return getfenv(2).tag end
  local first = setfenv(function() return (callers_tag()) end, tagged(1))
  local second = setfenv(function() return (callers_tag()) end, tagged(2))
  local sum = 0
  for _ = 1, HOT do sum = sum + first() + second() * 10 end
  expect(sum, 105000)
end)

-- manual: 5.1 setfenv
case("setfenv returns only the function", function()
  local function f() end
  expect_results(setfenv(f, {}))(f)
end)

case("setfenv ignores extra arguments", function()
  local function f() return tag end
  expect_results(setfenv(f, { tag = 1 }, { tag = 2 }))(f)
  expect_results(f())(1)
end)

case("globals are read from and written to the new environment", function()
  local environment = { source = 5 }
  setfenv(function() target, missing = source, type end, environment)()
  expect_table(environment, { source = 5, target = 5 })
  expect(target, nil)
end)

case("level 1 changes the caller at once", function()
  expect_results(select(2, at_depth(setfenv, 1, tagged("new"))))("new", "middle", "outer")
end)

case("higher levels change only that function", function()
  expect_results(select(2, at_depth(setfenv, 2, tagged("new"))))("inner", "new", "outer")
  expect_results(select(2, at_depth(setfenv, 3, tagged("new"))))("inner", "middle", "new")
end)

case("setfenv of a level returns the function at that level", function()
  local function f() return identity(setfenv(1, tagged("new"))) end
  expect_results(f())(f)
end)

case("a change made by level lasts for later calls", function()
  local function f(change)
    if change then setfenv(1, { tag = "new" }) end
    return tag
  end
  expect_results(f(false), f(true), f(false))(nil, "new", "new")
end)

case("every activation of the function sees the change", function()
  local function f(depth)
    if depth == 0 then setfenv(1, { tag = "x" }); return "" end
    return f(depth - 1) .. tag
  end
  expect_results(f(3))("xxx")
end)

case("closures of one prototype have separate environments", function()
  local function make() return function() return tag end end
  local first, second, third = make(), make(), make()
  setfenv(first, { tag = 1 })
  setfenv(second, { tag = 2 })
  expect_results(first(), second(), third())(1, 2, nil)
end)

case("a closure takes the environment that its creator has at that moment", function()
  local function make()
    local before = function() return tag end
    setfenv(1, { tag = "new" })
    return before, function() return tag end
  end
  local before, after = make()
  expect_results(before(), after())(nil, "new")
end)

case("a callee keeps its own environment", function()
  local function callee() return tag end
  expect_results(setfenv(function() return (callee()) end, { tag = "caller" })())(nil)
end)

case("setfenv leaves locals and upvalues alone", function()
  local value = "upvalue"
  expect_results(setfenv(function() return value end, { value = "global" })())("upvalue")
end)

case("an environment honours __index and __newindex", function()
  local log = {}
  local environment = setmetatable({}, { __index = function(_, name) return name .. "?" end, __newindex = log })
  setfenv(function() answer = question end, environment)()
  expect_table(log, { answer = "question?" })
  expect_results(next(environment))(nil)
end)

case("string methods work in an empty environment", function()
  expect_results(setfenv(function() return ("a"):upper() end, {})())("A")
end)

case("the environment of a suspended function can be changed", function()
  local function body() while true do coroutine.yield(tag) end end
  local step = coroutine.wrap(body)
  expect_results(step())(nil)
  setfenv(body, tagged("new"))
  expect_results(step())("new")
end)

case("a function that has run many times follows a new environment", function()
  local f = setfenv(function() return tag end, { tag = 1 })
  local sum = 0
  for i = 1, HOT do
    if i == HOT - 9 then setfenv(f, { other = 0, tag = 1001 }) end
    sum = sum + f()
  end
  expect(sum, 15000)
end)

case("a long loop follows a change made by its callee", function()
  local function switch(now) if now then setfenv(2, { tag = 1001 }) end end
  local function loop()
    local sum = 0
    for i = 1, HOT do
      switch(i == HOT - 9)
      sum = sum + tag
    end
    return sum
  end
  expect_results(setfenv(loop, { tag = 1 })())(15000)
end)

case("level 0 returns no values", function()
  expect_results(in_thread(function() return setfenv(0, {}) end))()
end)

case("level 0 changes the thread and not the running function", function()
  local environment = { tag = "thread" }
  expect_results(in_thread(function() setfenv(0, environment); return getfenv(0), getfenv(1), tag end))(
    environment, _G, nil
  )
end)

case("level 0 leaves other threads alone", function()
  local thread = paused_thread(function() setfenv(0, {}); coroutine.yield() end)
  expect_results(getfenv(0), getfenv(compile("")))(_G, _G)
  expect(debug.getfenv(thread) == _G, false)
end)

case("level 0 can change the thread that runs the script", function()
  local environment = {}
  setfenv(0, environment)
  local seen = getfenv(0)
  setfenv(0, _G)
  expect(seen, environment)
end)

case("C functions report the environment of the running thread", function()
  local environment = {}
  expect_results(in_thread(function() setfenv(0, environment); return getfenv(type) end))(environment)
end)

case("every loader gives its chunk the environment of the thread", function()
  write_file("tag.lua", "return tag")
  in_thread(function()
    setfenv(0, { tag = "thread" })
    expect_results(loadstring("return tag")(), load(reader_of("return tag"))())("thread", "thread")
    expect_results(loadfile("tag.lua")(), dofile("tag.lua"))("thread", "thread")
  end)
end)

case("no loader gives its chunk the environment of the caller", function()
  write_file("tag.lua", "return tag")
  expect_results(getfenv((at_depth(loadstring, ""))), getfenv((at_depth(load, noop))))(_G, _G)
  expect_results(getfenv((at_depth(loadfile, "tag.lua"))), (at_depth(dofile, "tag.lua")))(_G, nil)
end)

case("a new thread takes the environment of the thread that creates it", function()
  local environment = {}
  local step = in_thread(function()
    setfenv(0, environment)
    return coroutine.wrap(function() return getfenv(0), getfenv(1) end)
  end)
  expect_results(step())(environment, _G)
end)

case("a new thread does not take the environment of its body or of the creating function", function()
  local body = setfenv(function() return getfenv(0) end, tagged("body"))
  expect_results(at_depth(coroutine.wrap, body)())(_G)
end)

case("a thread keeps its environment across yields", function()
  local environment = {}
  local step = coroutine.wrap(function() setfenv(0, environment); coroutine.yield(); return getfenv(0) end)
  step()
  expect_results(step())(environment)
end)

case("the level of setfenv is coerced and truncated", { level = "reference" }, function()
  expect_results(select(2, at_depth(setfenv, "2", tagged("new"))))("inner", "new", "outer")
  expect_results(select(2, at_depth(setfenv, 1.9, tagged("new"))))("new", "middle", "outer")
end)

case("the string 0 means the thread", { level = "reference" }, function()
  expect_results(in_thread(function() setfenv("0", { tag = "thread" }); return getfenv(0).tag end))("thread")
end)

case("a fraction below 1 means setfenv itself", { level = "reference" }, function()
  expect_error(function() setfenv(0.5, {}) end, "'setfenv' cannot change environment of given object")
end)

case("setfenv refuses a C function, given directly or by level", { level = "reference" }, function()
  expect_error(function() setfenv(type, {}) end, "'setfenv' cannot change environment of given object")
  expect_error(function() setfenv(coroutine.wrap(noop), {}) end, "'setfenv' cannot change environment of given object")
  expect_results(pcall(setfenv, 1, {}))(false, "'setfenv' cannot change environment of given object")
  expect(debug.getfenv(type), _G)
end)

case("the level of setfenv has no default", { level = "reference" }, function()
  expect_error(function() setfenv(nil, {}) end, "bad argument #1 to 'setfenv' (number expected, got nil)")
end)

case("setfenv refuses other objects", { level = "reference" }, function()
  expect_error(function() setfenv({}, {}) end, "bad argument #1 to 'setfenv' (number expected, got table)")
  expect_error(function() setfenv(newproxy(), {}) end, "bad argument #1 to 'setfenv' (number expected, got userdata)")
  expect_error(
    function() setfenv(coroutine.create(noop), {}) end,
    "bad argument #1 to 'setfenv' (number expected, got thread)"
  )
end)

case("setfenv refuses a level outside the stack", { level = "reference" }, function()
  expect_error(function() setfenv(-1, {}) end, "bad argument #1 to 'setfenv' (level must be non-negative)")
  expect_error(function() setfenv(1e6, {}) end, "bad argument #1 to 'setfenv' (invalid level)")
end)

case("setfenv refuses a level lost to a tail call", { level = "reference" }, function()
  local function change() setfenv(2, {}) end
  local function hop() return change() end
  expect_error(function() hop() end, "no function environment for tail call at level 2")
end)

case("setfenv checks the table first", { level = "reference" }, function()
  expect_error(function() setfenv() end, "bad argument #2 to 'setfenv' (table expected, got no value)")
  expect_error(function() setfenv(noop, nil) end, "bad argument #2 to 'setfenv' (table expected, got nil)")
  expect_error(function() setfenv(-1, "s") end, "bad argument #2 to 'setfenv' (table expected, got string)")
  expect_error(function() setfenv(0, newproxy()) end, "bad argument #2 to 'setfenv' (table expected, got userdata)")
end)

-- manual: 5.1 getfenv
case("a level keeps its low 32 bits", { level = "platform" }, function()
  expect(getfenv(2 ^ 32), _G)
  local environment = {}
  local function probe(set) set(2 ^ 32 + 1, environment) end
  probe(setfenv)
  expect(getfenv(probe), environment)
end)
