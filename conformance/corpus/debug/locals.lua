-- Reading and writing local variables and upvalues.

-- moonproof helpers: HOT, identity, in_thread, noop, paused_thread

-- The locals of the caller as "name=value", leaving out temporaries.
local function named_locals()
  local parts = {}
  for index = 1, 250 do
    local name, value = debug.getlocal(2, index)
    if name == nil or name == "(*temporary)" then break end
    local kind = type(value)
    parts[index] = name .. "=" .. ((kind == "table" or kind == "function") and kind or tostring(value))
  end
  return table.concat(parts, " ")
end

-- manual: 5.9 debug.getlocal
case("getlocal returns the name and the value", function()
  local first, second = "a", nil
  expect_results(debug.getlocal(1, 1))("first", "a")
  expect_results(debug.getlocal(1, 2, "extra"))("second", nil)
end)

case("parameters come first, then locals in order", function()
  local function f(a, b) local c = 3; return (named_locals()) end
  expect_results(f(1))("a=1 b=nil c=3")
end)

case("a method has self first", function()
  local object = {}
  function object:method(a) return (named_locals()) end
  expect_results(object:method(1))("self=table a=1")
end)

case("only active locals are listed", function()
  local a = 1
  do local ended = 2 end
  local b = 3
  local seen = named_locals()
  local later = 4
  expect(seen, "a=1 b=3")
end)

case("a shadowed local is still listed", function()
  local a = 1
  local a = a + 1
  expect(named_locals(), "a=1 a=2")
end)

case("a captured local has its current value", function()
  local a = 1
  local function change() a = 2 end
  change()
  expect(named_locals(), "a=2 change=function")
end)

case("the locals of a repeat body are active in its condition", function()
  repeat local a = 1 until expect(named_locals(), "a=1") or true
end)

case("a numeric for has three hidden locals", { level = "reference" }, function()
  for i = 4, 9, 10 do
    i = 0
    expect(named_locals(), "(for index)=4 (for limit)=9 (for step)=10 i=0")
  end
end)

case("a generic for has three hidden locals", { level = "reference" }, function()
  for k, v in pairs({ key = 1 }) do
    expect(named_locals(), "(for generator)=function (for state)=table (for control)=key k=key v=1")
  end
end)

case("a vararg function has the local arg and its varargs are not locals", { level = "reference" }, function()
  local function unused(a, ...) return (named_locals()) end
  local function used(a, ...) local b = ...; return (named_locals()) end
  expect_results(unused(1, 2), used(1, 2))("a=1 arg=table", "a=1 arg=nil b=2")
end)

case("a pending operand is a temporary", { level = "reference" }, function()
  local function peek() return debug.getlocal(2, 2) end
  local function f(a) return "pending", peek() end
  expect_results(f(1))("pending", "(*temporary)", "pending")
end)

case("temporaries end below the function being called", { level = "reference" }, function()
  local function f(a) local name = debug.getlocal(1, 2); return name end
  expect_results(f(1))(nil)
end)

case("the arguments of a C function are temporaries", { level = "reference" }, function()
  expect_results(debug.getlocal(0, 1))("(*temporary)", 0)
  expect_results(debug.getlocal(0, 2))("(*temporary)", 2)
  expect_results(debug.getlocal(0, 3))(nil)
end)

case("an index without a local gives one nil", function()
  local function f(index, ...) return debug.getlocal(1, index) end
  for _, index in ipairs({ 0, -1, 200 }) do
    expect_results(f(index, "vararg"))(nil)
  end
end)

case("getlocal reads the callers", function()
  local function inner(own) return select(2, debug.getlocal(2, 1)), select(2, debug.getlocal(3, 1)) end
  local function middle(own) return identity(inner("inner")) end
  local function outer(own) return identity(middle("middle")) end
  expect_results(outer("outer"))("middle", "outer")
end)

case("a level lost to a tail call has no locals", { level = "reference" }, function()
  local function probe() return identity(debug.getlocal(2, 1)) end
  local function hop(a) return probe() end
  expect_results(hop(1))(nil)
end)

case("getlocal raises for a level out of range", function()
  expect_error(function() debug.getlocal(1e6, 1) end)
end)

case("getlocal checks the level and then the index", { level = "reference" }, function()
  expect_error(function() debug.getlocal() end, "bad argument #1 to 'getlocal' (number expected, got no value)")
  expect_error(function() debug.getlocal(noop, 1) end, "bad argument #1 to 'getlocal' (number expected, got function)")
  expect_error(function() debug.getlocal(1e6) end, "bad argument #1 to 'getlocal' (level out of range)")
  expect_error(function() debug.getlocal(1) end, "bad argument #2 to 'getlocal' (number expected, got no value)")
end)

case("getlocal with a thread shifts the argument numbers", { level = "reference" }, function()
  local thread = paused_thread(function() coroutine.yield() end)
  expect_error(function() debug.getlocal(thread) end, "bad argument #2 to 'getlocal' (number expected, got no value)")
  expect_error(function() debug.getlocal(thread, 2, 1) end, "bad argument #2 to 'getlocal' (level out of range)")
  expect_error(
    function() debug.getlocal(thread, 1, "x") end,
    "bad argument #3 to 'getlocal' (number expected, got string)"
  )
  expect_error(
    function() debug.getlocal(coroutine.create(noop), 0, 1) end,
    "bad argument #2 to 'getlocal' (level out of range)"
  )
end)

case("the arguments of getlocal are coerced and truncated", { level = "reference" }, function()
  local a, b = "a", "b"
  expect_results(debug.getlocal("1", "2"))("b", b)
  expect_results(debug.getlocal(1.9, 1.9))("a", a)
end)

case("getlocal reads a suspended thread without disturbing it", function()
  local thread = paused_thread(function(a) local b = a + 1; return a, b, coroutine.yield() end, 1)
  expect_results(debug.getlocal(thread, 1, 1))("a", 1)
  expect_results(debug.getlocal(thread, 1, 2))("b", 2)
  expect_results(debug.getlocal(thread, 1, 99))(nil)
  expect_results(coroutine.resume(thread, 3))(true, 1, 2, 3)
end)

case("getlocal reads a failed thread", function()
  expect_results(debug.getlocal(paused_thread(function(a) error("m") end, "kept"), 1, 1))("a", "kept")
end)

case("getlocal reads a normal thread and the running one", function()
  in_thread(function(a)
    expect_results(debug.getlocal(coroutine.running(), 1, 1))("a", "own")
    expect_results(coroutine.wrap(function(outer) return debug.getlocal(outer, 1, 1) end)(coroutine.running()))(
      "a", "own"
    )
  end, "own")
end)

case("locals that are never read again are visible in a function that has run many times", function()
  local function f(i)
    local unused, doubled = "constant", i * 2
    if i == HOT then return (named_locals()) end
  end
  for i = 1, HOT - 1 do f(i) end
  expect_results(f(HOT))("i=5000 unused=constant doubled=10000")
end)

case("the state of a long loop is visible", { level = "reference" }, function()
  local sum = 0
  for i = 1, HOT do
    sum = sum + i
    if i == HOT then
      expect(named_locals(), "sum=12502500 (for index)=5000 (for limit)=5000 (for step)=1 i=5000")
    end
  end
end)

-- manual: 5.9 debug.setlocal
case("setlocal assigns and returns only the name", function()
  local a, b, c = 1, 2, 3
  expect_results(debug.setlocal(1, 2, "new"))("b")
  expect_results(a, b, c)(1, "new", 3)
end)

case("setlocal can assign nil and false", function()
  local a, b = 1, 2
  debug.setlocal(1, 1, nil)
  debug.setlocal(1, 2, false)
  expect_results(a, b)(nil, false)
end)

case("setlocal ignores extra arguments", function()
  local a = 1
  debug.setlocal(1, 1, "value", "extra")
  expect(a, "value")
end)

case("setlocal changes one activation of a caller", function()
  local function f(own, depth)
    if depth == 0 then debug.setlocal(2, 1, "!"); return own end
    local rest = f(own, depth - 1)
    return own .. rest
  end
  expect_results(f(".", 2))(".!.")
end)

case("closures see a value given by setlocal", function()
  local a = 1
  local function get() return a end
  debug.setlocal(1, 1, 2)
  expect_results(get())(2)
end)

case("setlocal without such a local gives one nil and changes nothing", function()
  local a = 1
  for _, index in ipairs({ 0, -1, 200 }) do
    expect_results(debug.setlocal(1, index, "x"))(nil)
  end
  expect(a, 1)
end)

case("setlocal on the hidden index steers a loop", { level = "reference" }, function()
  local text = ""
  for i = 1, 6 do
    text = text .. i
    if i == 2 then debug.setlocal(1, 2, 4) end
  end
  expect(text, "1256")
end)

case("setlocal can change a temporary", { level = "reference" }, function()
  local function change() return debug.setlocal(2, 1, "changed") end
  local function f() return "pending", change() end
  expect_results(f())("changed", "(*temporary)")
end)

case("setlocal raises for a level out of range", function()
  expect_error(function() debug.setlocal(1e6, 1, 1) end)
end)

case("setlocal checks the level, the value and then the index", { level = "reference" }, function()
  expect_error(function() debug.setlocal() end, "bad argument #1 to 'setlocal' (number expected, got no value)")
  expect_error(function() debug.setlocal(1e6) end, "bad argument #1 to 'setlocal' (level out of range)")
  expect_error(function() debug.setlocal(1, "x") end, "bad argument #3 to 'setlocal' (value expected)")
  expect_error(function() debug.setlocal(1, "x", 1) end, "bad argument #2 to 'setlocal' (number expected, got string)")
end)

case("setlocal with a thread shifts the argument numbers", { level = "reference" }, function()
  local thread = paused_thread(function() coroutine.yield() end)
  expect_error(function() debug.setlocal(thread, 2, 1, 1) end, "bad argument #2 to 'setlocal' (level out of range)")
  expect_error(function() debug.setlocal(thread, 1, 1) end, "bad argument #4 to 'setlocal' (value expected)")
end)

case("setlocal writes to a suspended thread", function()
  local thread = paused_thread(function(a, b) local c = coroutine.yield(); return a, b, c end, 1, 2)
  expect_results(debug.setlocal(thread, 1, 2, "new", "extra"))("b")
  expect_results(debug.setlocal(thread, 1, 99, "lost"))(nil)
  expect_results(coroutine.resume(thread, 3))(true, 1, "new", 3)
end)

case("setlocal writes to a normal thread", function()
  local function inner(outer) debug.setlocal(outer, 1, 1, "new") end
  expect_results(in_thread(function(a) coroutine.wrap(inner)(coroutine.running()); return a end, "old"))("new")
end)

case("setlocal changes a constant local in a function that has run many times", function()
  local function change(now) if now then debug.setlocal(2, 2, "100") end end
  local function f(now)
    local factor = 2
    change(now)
    return factor * 3
  end
  for _ = 1, HOT do f(false) end
  expect_results(f(true), f(false))(300, 6)
end)

case("setlocal takes effect in the middle of a long loop", function()
  local sum = 0
  for i = 1, HOT do
    sum = sum + 1
    if i == HOT - 10 then debug.setlocal(1, 1, 0.5) end
  end
  expect(sum, 10.5)
end)

-- manual: 5.9 debug.getupvalue
case("getupvalue returns the name and the current value", function()
  local a = 1
  local function f() return a end
  expect_results(debug.getupvalue(f, 1, "extra"))("a", 1)
  a = nil
  expect_results(debug.getupvalue(f, 1))("a", nil)
end)

case("upvalues are numbered in order of first use", { level = "reference" }, function()
  local a, b, c = 1, 2, 3
  local function f() c = a; return c, function() return b end end
  expect_results((debug.getupvalue(f, 1)), (debug.getupvalue(f, 2)), debug.getupvalue(f, 3))("c", "a", "b", 2)
end)

case("getupvalue reads a variable whose scope has ended", function()
  expect_results(debug.getupvalue((function(kept) return function() return kept end end)("value"), 1))("kept", "value")
end)

case("an index without an upvalue gives no name", function()
  expect((debug.getupvalue(function() return type end, 1)), nil)
end)

case("getupvalue returns nothing for an index out of range", { level = "reference" }, function()
  local a = 1
  for _, index in ipairs({ -1, 0, 2, 256, 257 }) do
    expect_results(debug.getupvalue(function() return a end, index))()
  end
end)

case("a chunk has no upvalue for its environment", { level = "reference" }, function()
  expect_results(debug.getupvalue(compile("return print"), 1))()
end)

case("the upvalues of C functions cannot be read", { level = "reference" }, function()
  for _, f in ipairs({ type, pairs, coroutine.wrap(noop), ("a"):gmatch(".") }) do
    expect_results(debug.getupvalue(f, 1))()
  end
end)

case("the index of getupvalue is coerced and truncated", { level = "reference" }, function()
  local a = 1
  expect_results(debug.getupvalue(function() return a end, "1.9"))("a", 1)
end)

case("getupvalue checks the index and then the function", { level = "reference" }, function()
  expect_error(function() debug.getupvalue() end, "bad argument #2 to 'getupvalue' (number expected, got no value)")
  expect_error(function() debug.getupvalue(1, 1) end, "bad argument #1 to 'getupvalue' (function expected, got number)")
end)

-- manual: 5.9 debug.setupvalue
case("setupvalue assigns and returns only the name", function()
  local a, b = 1, 2
  local function f() return a, b end
  expect_results(debug.setupvalue(f, 2, "new"))("b")
  expect_results(f())(1, "new")
  expect(b, "new")
end)

case("setupvalue reaches the closures that share the variable and no others", function()
  local function make(a) return function() return a end, function() return a end end
  local first, sibling = make(1)
  local stranger = make(1)
  debug.setupvalue(first, 1, nil)
  expect_results(first(), sibling(), stranger())(nil, nil, 1)
end)

case("setupvalue returns nothing for an index out of range", { level = "reference" }, function()
  local a = 1
  for _, index in ipairs({ -1, 0, 2 }) do
    expect_results(debug.setupvalue(function() return a end, index, "x"))()
  end
  expect(a, 1)
end)

case("the upvalues of C functions cannot be changed", { level = "reference" }, function()
  local step = coroutine.wrap(identity)
  expect_results(debug.setupvalue(step, 1, coroutine.create(noop)))()
  expect_results(step(1))(1)
end)

case("setupvalue assigns its last argument", { level = "reference" }, function()
  local a = 1
  expect_results(debug.setupvalue(function() return a end, 1, "third", "last"))("a")
  expect(a, "last")
end)

case("setupvalue checks the value, the index and then the function", { level = "reference" }, function()
  expect_error(function() debug.setupvalue(noop, 1) end, "bad argument #3 to 'setupvalue' (value expected)")
  expect_error(
    function() debug.setupvalue({}, "x", 1) end,
    "bad argument #2 to 'setupvalue' (number expected, got string)"
  )
  expect_error(
    function() debug.setupvalue({}, 1, 1) end,
    "bad argument #1 to 'setupvalue' (function expected, got table)"
  )
end)

case("setupvalue reaches a local of a suspended thread", function()
  local step = coroutine.wrap(function(a) coroutine.yield(function() return a end); return a end)
  debug.setupvalue(step("old"), 1, "new")
  expect_results(step())("new")
end)

case("setupvalue changes a variable that is never assigned, in code that has run many times", function()
  local factor = 2
  local function scale(value) return value * factor end
  local function apply(value) return scale(value) + 1 end
  for i = 1, HOT do apply(i) end
  debug.setupvalue(scale, 1, 10)
  expect_results(apply(1), factor)(11, 10)
  debug.setupvalue(apply, 1, math.sqrt)
  expect_results(apply(9))(4)
end)

case("a long loop sees its own upvalue changed by setupvalue", function()
  local step = 1
  local function loop(limit)
    local sum = 0
    for i = 1, limit do
      sum = sum + step
      if i == limit - 10 then debug.setupvalue(loop, 1, 1001) end
    end
    return sum
  end
  expect_results(loop(HOT))(15000)
end)

-- manual: 5.9 debug.getlocal
case("a negative level has no locals", { level = "reference" }, function()
  expect_results(debug.getlocal(-1, 1))(nil)
  expect_results(debug.setlocal(-1, 1, "value"))(nil)
end)

case("the hidden locals of a loop survive a collection in its iterator or its body", { level = "reference" }, function()
  local function hidden(level)
    collectgarbage()
    local values = {}
    for index = 1, 3 do values[index] = select(2, debug.getlocal(level + 1, index)) end
    return values
  end
  local seen = {}
  local function iterator(_, control)
    seen[#seen + 1] = hidden(2)
    if control[1] == 1 then return { 2 } end
  end
  local function generic() for _ in iterator, "state", { 1 } do seen[#seen + 1] = hidden(1) end end
  local function numeric() for _ = 4, 5, 6 do seen[#seen + 1] = hidden(1) end end
  generic()
  numeric()
  local first, second = { iterator, "state", { 1 } }, { iterator, "state", { 2 } }
  expect_table(seen, { first, second, second, { 4, 5, 6 } })
end)

case("a local that is never read again survives a collection, wherever it is declared", function()
  local function value_of(wanted)
    collectgarbage()
    for index = 1, 10 do
      local name, value = debug.getlocal(2, index)
      if name == wanted then return value[1] end
    end
  end
  local function probe(parameter)
    local first = { "first" }
    do local ended = {} end
    repeat
      local second = { "second" }
      expect_results(value_of("parameter"), value_of("first"), value_of("second"))("parameter", "first", "second")
    until true
  end
  probe({ "parameter" })
end)

case("a local function is not visible until its closure exists", { level = "reference" }, function()
  local subject, names = compile("local first = 1\nlocal function second() end\nreturn first"), {}
  debug.sethook(function(_, line)
    if debug.getinfo(2, "f").func == subject then names[line] = debug.getlocal(2, 2) end
  end, "l")
  subject()
  debug.sethook()
  expect_results(names[2] == "second", names[3])(false, "second")
end)
