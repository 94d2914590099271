-- Passing values and errors through coroutine.resume.

-- moonproof helpers: count_values, error_of_call, identity, in_thread, noop, paused_thread

-- manual: 5.2 coroutine.resume
case("the first resume passes its values as arguments", function()
  expect_results(coroutine.resume(coroutine.create(identity), 1, nil, false, nil))(true, 1, nil, false, nil)
end)

case("arguments are adjusted to the parameters of the body", function()
  local function body(a, b) local c; return a, b, c end
  expect_results(coroutine.resume(coroutine.create(body), 1))(true, 1, nil, nil)
  expect_results(coroutine.resume(coroutine.create(body), 1, 2, 3))(true, 1, 2, nil)
end)

case("a body without results gives only true", function()
  expect_results(coroutine.resume(coroutine.create(noop), 1, 2))(true)
end)

case("resume returns true and the values yielded", function()
  expect_results(coroutine.resume(coroutine.create(function() coroutine.yield(nil, "y", nil) end)))(true, nil, "y", nil)
  expect_results(coroutine.resume(coroutine.create(function() coroutine.yield() end)))(true)
end)

case("a later resume passes its values as the results of yield", function()
  local function body() return count_values(coroutine.yield("old")) end
  expect_results(coroutine.resume(paused_thread(body)))(true, 0)
  expect_results(coroutine.resume(paused_thread(body), nil))(true, 1)
  expect_results(coroutine.resume(paused_thread(body), 1, nil, nil))(true, 3)
end)

case("values keep their order and identity in both directions", function()
  local a, b = {}, {}
  local thread = paused_thread(function() local x, y = coroutine.yield(); coroutine.yield(y, x, "\0\255") end)
  expect_results(coroutine.resume(thread, a, b))(true, b, a, "\0\255")
end)

case("a false result is not a failure of resume", function()
  expect_results(coroutine.resume(coroutine.create(identity), false, "why"))(true, false, "why")
end)

case("an error gives exactly false and the message", function()
  expect_results(coroutine.resume(coroutine.create(function(_, _) error("m", 0) end), 1, 2))(false, "m")
end)

case("an error after a yield is returned by the later resume", function()
  expect_results(coroutine.resume(paused_thread(function() error(coroutine.yield(1, 2), 0) end), "late"))(false, "late")
end)

case("any value can be the error of a coroutine", function()
  local function body(value) error(value, 0) end
  expect_results(coroutine.resume(coroutine.create(body), nil))(false, nil)
  for _, value in ipairs({ false, 12, {}, type, "a\0b" }) do
    expect_results(coroutine.resume(coroutine.create(body), value))(false, value)
  end
end)

case("resume adds no position or traceback to an error", { level = "reference" }, function()
  local resumer = compile("local ok, message = coroutine.resume(...) return ok, message", "=resumer")
  expect_results(resumer(coroutine.create(compile("\nerror('m')"))))(false, "chunk:2: m")
end)

case("an error in an inner coroutine leaves the outer one alive", function()
  local thread = coroutine.create(function()
    coroutine.yield(coroutine.resume(coroutine.create(function() error("inner", 0) end)))
    return "outer"
  end)
  expect_results(coroutine.resume(thread))(true, false, "inner")
  expect_results(coroutine.resume(thread))(true, "outer")
end)

case("resuming a dead coroutine fails without raising", function()
  local ok, message = coroutine.resume(paused_thread(noop))
  expect_results(ok, type(message))(false, "string")
end)

case("a finished coroutine stays dead whatever is passed to it", { level = "reference" }, function()
  local thread = paused_thread(identity, 1, 2)
  for _ = 1, 3 do
    expect_results(coroutine.resume(thread, noop, 1))(false, "cannot resume dead coroutine")
    expect(coroutine.status(thread), "dead")
  end
end)

case("a failed coroutine cannot be resumed", { level = "reference" }, function()
  local thread = paused_thread(function() error("m") end)
  expect_results(coroutine.resume(thread))(false, "cannot resume dead coroutine")
  expect_results(coroutine.resume(thread, 1))(false, "cannot resume dead coroutine")
end)

case("a coroutine cannot resume itself", { level = "reference" }, function()
  expect_results(in_thread(function() return coroutine.resume(coroutine.running(), 1) end))(
    false, "cannot resume running coroutine"
  )
end)

case("a coroutine cannot resume the one that resumed it", { level = "reference" }, function()
  local function inner(outer) return coroutine.resume(outer, 1) end
  expect_results(in_thread(function() return in_thread(inner, coroutine.running()) end))(
    false, "cannot resume normal coroutine"
  )
end)

case("a coroutine can be resumed by different threads in turn", function()
  local shared = paused_thread(function() for i = 1, 9 do coroutine.yield(i) end end)
  expect_results(in_thread(function() return coroutine.resume(shared) end))(true, 2)
  expect_results(coroutine.resume(shared))(true, 3)
  expect_results(in_thread(function() return in_thread(function() return coroutine.resume(shared) end) end))(true, 4)
end)

case("resume wants a coroutine", { level = "reference" }, function()
  expect_error(function() coroutine.resume() end, "bad argument #1 to 'resume' (coroutine expected)")
  for _, value in ipairs({ false, 1, {}, noop, coroutine.wrap(noop) }) do
    expect_error(function() coroutine.resume(value) end, "bad argument #1 to 'resume' (coroutine expected)")
  end
end)

case("thousands of values pass in and out", function()
  local values = {}
  for i = 1, 3000 do values[i] = i end
  local thread = coroutine.create(function(...) return coroutine.yield(...) end)
  expect_table({ select(2, coroutine.resume(thread, unpack(values))) }, values)
  expect_table({ select(2, coroutine.resume(thread, unpack(values))) }, values)
end)

case("more than 8000 results are refused", { level = "reference" }, function()
  local function many(...) return identity(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, ...) end
  local function body() return many(unpack({}, 1, 7995)) end
  expect_error(function() coroutine.resume(coroutine.create(body)) end, "too many results to resume")
  expect_error(function() coroutine.wrap(body)() end, "too many results to resume")
end)

case("the results of resume and their boolean may fill 8000 slots", { level = "reference" }, function()
  local function body(count) return identity(0, 0, 0, 0, 0, unpack({}, 1, count - 5)) end
  expect(count_values(coroutine.resume(coroutine.create(body), 7998)), 7999)
  expect_error(function() coroutine.resume(coroutine.create(body), 7999) end, "too many results to resume")
end)

case("more than 8000 arguments are refused", { level = "reference" }, function()
  local thread = coroutine.create(noop)
  expect_error(
    function() coroutine.resume(thread, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, unpack({}, 1, 7995)) end,
    "too many arguments to resume"
  )
  expect_results(coroutine.resume(thread))(true)
end)

case("coroutines nest 150 deep", { level = "reference" }, function()
  local function nest(depth)
    if depth == 0 then return 0 end
    return select(2, coroutine.resume(coroutine.create(nest), depth - 1)) + 1
  end
  expect_results(nest(150))(150)
end)

case("endless nesting of coroutines overflows the C stack", { level = "reference" }, function()
  local function nest() return (select(2, coroutine.resume(coroutine.create(nest)))) end
  expect_results(nest())("C stack overflow")
end)

case("a stack overflow kills only its coroutine", { level = "reference" }, function()
  local thread = coroutine.create(compile("local function f() return 1 + f() end\nf()"))
  expect_results(coroutine.resume(thread))(false, "chunk:1: stack overflow")
  expect(coroutine.status(thread), "dead")
end)

case("each coroutine has its own depth limit", { level = "reference" }, function()
  local function descend(depth, action)
    if depth == 0 then return action() end
    return (descend(depth - 1, action))
  end
  expect_results(descend(12000, function() return in_thread(descend, 12000, function() return "deep" end) end))("deep")
end)

-- manual: 5.2 coroutine.wrap
case("wrap returns one new function and does not start the body", function()
  local started = false
  local function body() started = true end
  expect_results(count_values(coroutine.wrap(body)), type(coroutine.wrap(body)), started)(1, "function", false)
  expect(coroutine.wrap(body) == coroutine.wrap(body), false)
end)

case("a wrapper passes all its arguments", function()
  expect_results(coroutine.wrap(identity)(1, nil, false, nil))(1, nil, false, nil)
  expect_results(coroutine.wrap(count_values, "extra")())(0)
end)

case("a wrapper returns the values without a boolean", function()
  local step = coroutine.wrap(function() coroutine.yield(); coroutine.yield(nil); coroutine.yield(false, 2) end)
  expect_results(step())()
  expect_results(step())(nil)
  expect_results(step())(false, 2)
  expect_results(step())()
end)

case("later arguments of a wrapper are the results of yield", function()
  local step = coroutine.wrap(function() return coroutine.yield() end)
  step("first")
  expect_results(step(nil, 2, nil))(nil, 2, nil)
end)

case("a wrapper propagates an error object unchanged", function()
  expect_results(pcall(coroutine.wrap(function() error() end)))(false, nil)
  for _, value in ipairs({ false, true, {}, type }) do
    expect(error_of_call(function() coroutine.wrap(function() error(value) end)() end), value)
  end
end)

case("a wrapper puts the position of its caller before a message", { level = "reference" }, function()
  expect(
    error_of_call(compile("local step = ...\nstep()", "=caller"), coroutine.wrap(compile("error('m')"))),
    "caller:2: chunk:1: m"
  )
end)

case("a wrapper turns a number raised into a string with a position", { level = "reference" }, function()
  expect(error_of_call(compile("(...)()"), coroutine.wrap(function() error(12, 0) end)), "chunk:1: 12")
end)

case("a wrapper called by a C function adds no position", { level = "reference" }, function()
  expect_results(pcall(coroutine.wrap(function() error("a\0b", 0) end)))(false, "a\0b")
end)

case("each wrapper on the way adds a position", { level = "reference" }, function()
  local chunk = compile("coroutine.wrap(function()\ncoroutine.wrap(function()\nerror('m')\nend)()\nend)()")
  expect(error_of_call(chunk), "chunk:5: chunk:4: chunk:3: m")
end)

case("calling a finished wrapper raises", function()
  local step = coroutine.wrap(noop)
  step()
  expect_error(function() step() end)
end)

case("a finished or failed wrapper reports a dead coroutine", { level = "reference" }, function()
  for _, body in ipairs({ noop, function() error("m") end }) do
    local step = coroutine.wrap(body)
    pcall(step)
    expect(error_of_call(compile("\n(...)()"), step), "chunk:2: cannot resume dead coroutine")
  end
end)

case("a wrapper cannot be called from inside itself", { level = "reference" }, function()
  local step
  step = coroutine.wrap(function()
    expect_results(pcall(step))(false, "cannot resume running coroutine")
    expect_results(in_thread(function() return pcall(step) end))(false, "cannot resume normal coroutine")
    return "alive"
  end)
  expect_results(step())("alive")
end)

case("wrap wants a Lua function", { level = "reference" }, function()
  expect_error(function() coroutine.wrap() end, "bad argument #1 to 'wrap' (Lua function expected)")
  for _, body in ipairs({ type, coroutine.yield, coroutine.create(noop), setmetatable({}, { __call = noop }) }) do
    expect_error(function() coroutine.wrap(body) end, "bad argument #1 to 'wrap' (Lua function expected)")
  end
end)

case("a wrapper serves as an iterator and receives the state and control values", function()
  local seen, received = {}, {}
  local function body(...)
    received[1] = { ... }
    received[2] = { coroutine.yield("a", 1) }
    received[3] = { coroutine.yield("b", 2) }
  end
  for key, value in coroutine.wrap(body), "state", "start" do seen[key] = value end
  expect_table(seen, { a = 1, b = 2 })
  expect_table(received, { { "state", "start" }, { "state", "a" }, { "state", "b" } })
end)

case("a wrapper serves as a metamethod and as a callback", function()
  local function counter() return coroutine.wrap(function() for i = 1, 9 do coroutine.yield(i) end end) end
  local object = setmetatable({}, { __index = counter() })
  expect_results(object.a, object.a)(1, 2)
  expect_results(("abc"):gsub(".", counter()))("123", 3)
end)

case("a wrapper keeps its coroutine alive", function()
  local step = coroutine.wrap(function() local t = { "kept" }; coroutine.yield(); return t[1] end)
  step()
  collectgarbage()
  expect_results(step())("kept")
end)

case("a wrapper does not use the fields of the coroutine table", { level = "reference" }, function()
  local step, original = coroutine.wrap(identity), coroutine.resume
  coroutine.resume = nil
  local result = step(1)
  coroutine.resume = original
  expect(result, 1)
end)
