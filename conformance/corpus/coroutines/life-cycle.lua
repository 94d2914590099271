-- Creating coroutines and following their status.

-- moonproof helpers: count_values, identity, in_thread, noop, paused_thread

-- manual: 5.2 coroutine.create
case("create returns one new thread", function()
  expect(count_values(coroutine.create(noop)), 1)
  expect(type(coroutine.create(noop)), "thread")
  expect(coroutine.create(noop) == coroutine.create(noop), false)
end)

case("create does not start the body", function()
  local started = false
  local thread = coroutine.create(function() started = true end)
  expect_results(started, coroutine.status(thread))(false, "suspended")
end)

case("extra arguments to create do not reach the body", function()
  expect_results(coroutine.resume(coroutine.create(count_values, error, 2)))(true, 0)
end)

case("create refuses a C function", function()
  expect_error(function() coroutine.create(type) end)
end)

case("create wants a Lua function", { level = "reference" }, function()
  expect_error(function() coroutine.create() end, "bad argument #1 to 'create' (Lua function expected)")
  expect_error(function() coroutine.create(nil, noop) end, "bad argument #1 to 'create' (Lua function expected)")
  for _, body in ipairs({ 1, "return", type, coroutine.wrap(noop), setmetatable({}, { __call = noop }) }) do
    expect_error(function() coroutine.create(body) end, "bad argument #1 to 'create' (Lua function expected)")
  end
end)

case("a loaded chunk can be a body", function()
  expect_results(coroutine.resume(coroutine.create(compile("return ...")), 1, 2))(true, 1, 2)
end)

case("coroutines with one body have separate locals", function()
  local function body(total) while true do total = total + coroutine.yield(total) end end
  local first, second = paused_thread(body, 10), paused_thread(body, 20)
  expect_results(coroutine.resume(first, 1))(true, 11)
  expect_results(coroutine.resume(second, 2))(true, 22)
  expect_results(coroutine.resume(first, 1))(true, 12)
end)

case("a coroutine outlives the coroutine that created it", function()
  local child = in_thread(function(value)
    return paused_thread(function() coroutine.yield(); return value end)
  end, "kept")
  collectgarbage()
  expect_results(coroutine.resume(child))(true, "kept")
end)

case("threads are table keys by identity", function()
  local first, second = coroutine.create(noop), coroutine.create(noop)
  local t = { [first] = 1, [second] = 2 }
  coroutine.resume(first)
  expect_results(t[first], t[second])(1, 2)
end)

case("a thread can be neither called nor indexed", { level = "reference" }, function()
  local thread = coroutine.create(noop)
  expect_error(function() thread() end, "attempt to call upvalue 'thread' (a thread value)")
  expect_error(function() thread:resume() end, "attempt to index upvalue 'thread' (a thread value)")
end)

-- manual: 5.2 coroutine.status
case("a new coroutine is suspended", function()
  expect_results(coroutine.status(coroutine.create(noop), "extra"))("suspended")
end)

case("a coroutine that has yielded is suspended", function()
  expect_results(coroutine.status(paused_thread(function() coroutine.yield() end)))("suspended")
  expect_results(coroutine.status(paused_thread(function() return coroutine.yield(1, 2) end)))("suspended")
end)

case("a coroutine sees itself as running", function()
  local thread
  thread = coroutine.create(function() return coroutine.status(thread), pcall(coroutine.status, thread) end)
  expect_results(coroutine.resume(thread))(true, "running", true, "running")
end)

case("every coroutine in a chain of resumes is normal", function()
  local function innermost(a, b) return coroutine.status(a), coroutine.status(b) end
  local function middle(a) return in_thread(innermost, a, coroutine.running()) end
  expect_results(in_thread(function() return in_thread(middle, coroutine.running()) end))("normal", "normal")
end)

case("a coroutine is running again once the one it resumed stops", function()
  in_thread(function()
    for _, body in ipairs({ noop, function() coroutine.yield() end, function() error("m") end }) do
      paused_thread(body)
      expect(coroutine.status(coroutine.running()), "running")
    end
  end)
end)

case("a coroutine that has returned is dead", function()
  expect_results(coroutine.status(paused_thread(noop)))("dead")
  expect_results(coroutine.status(paused_thread(identity, noop, 2, 3)))("dead")
end)

case("a coroutine that has failed is dead", function()
  expect_results(coroutine.status(paused_thread(function() error("m") end)))("dead")
  expect_results(coroutine.status(paused_thread(function() error() end)))("dead")
  expect_results(coroutine.status(paused_thread(function() return {} .. 1 end)))("dead")
end)

case("a coroutine is not dead until it is resumed past its last yield", function()
  local thread = paused_thread(function() coroutine.yield() end)
  expect(coroutine.status(thread), "suspended")
  expect_results(coroutine.resume(thread))(true)
  expect(coroutine.status(thread), "dead")
end)

case("an error caught inside does not kill the coroutine", function()
  expect_results(coroutine.status(paused_thread(function() pcall(error); coroutine.yield() end)))("suspended")
end)

case("a failed resume of an active coroutine leaves its status alone", { level = "reference" }, function()
  in_thread(function()
    local outer = coroutine.running()
    coroutine.resume(outer, 1, 2)
    expect(coroutine.status(outer), "running")
    expect_results(in_thread(function() coroutine.resume(outer, 1, 2); return coroutine.status(outer) end))("normal")
  end)
end)

case("status wants a coroutine", { level = "reference" }, function()
  expect_error(function() coroutine.status() end, "bad argument #1 to 'status' (coroutine expected)")
  expect_error(function() coroutine.status(nil) end, "bad argument #1 to 'status' (coroutine expected)")
  expect_error(
    function() coroutine.status(coroutine.wrap(noop)) end,
    "bad argument #1 to 'status' (coroutine expected)"
  )
end)

-- manual: 5.2 coroutine.running
case("running returns one nil in the main thread", function()
  expect_results(coroutine.running())(nil)
  expect_results(pcall(coroutine.running))(true, nil)
end)

case("running returns only the coroutine", function()
  local thread = coroutine.create(function() return coroutine.running("extra") end)
  expect_results(coroutine.resume(thread))(true, thread)
end)

case("running follows nested resumes", function()
  in_thread(function()
    local outer = coroutine.running()
    local inner = in_thread(function() return coroutine.running() end)
    expect_results(type(inner), inner == outer, coroutine.running())("thread", false, outer)
  end)
end)

case("running is nil again after a yield or an error", function()
  paused_thread(function() coroutine.yield() end)
  expect_results(coroutine.running())(nil)
  pcall(in_thread, function() error("m") end)
  expect_results(coroutine.running())(nil)
end)

case("running is the same in metamethods and callbacks", function()
  in_thread(function()
    local thread = coroutine.running()
    expect(setmetatable({}, { __index = function() return coroutine.running() end }).x, thread)
    expect_results(select(2, xpcall(error, coroutine.running)))(thread)
  end)
end)

case("the thread behind a wrapper can be resumed directly", function()
  local step = coroutine.wrap(function() return coroutine.yield(coroutine.yield(coroutine.running()) + 1) * 2 end)
  local thread = step()
  expect_results(coroutine.resume(thread, 1))(true, 2)
  expect_results(step(5))(10)
  expect(coroutine.status(thread), "dead")
end)

-- manual: 5.2 coroutine.status
case("a coroutine whose body itself resumes another is normal", function()
  local outer
  outer = coroutine.create(function()
    local inner = coroutine.create(function() return coroutine.status(outer) end)
    return coroutine.resume(inner)
  end)
  expect_results(coroutine.resume(outer))(true, true, "normal")
end)
