-- Coroutines as a part of the language: what a suspension keeps.

-- manual: 2.11
case("a coroutine does not start until it is resumed", function()
  local started = false
  local thread = coroutine.create(function() started = true end)
  expect(started, false)
  expect_results(coroutine.resume(thread))(true)
  expect(started, true)
end)

case("values travel both ways through resume and yield", function()
  local thread = coroutine.create(function(...) return "end", coroutine.yield("first", ...) end)
  expect_results(coroutine.resume(thread, 1, nil))(true, "first", 1, nil)
  expect_results(coroutine.resume(thread, nil, 2, nil))(true, "end", nil, 2, nil)
  expect((coroutine.resume(thread)), false)
end)

case("a yield suspends every nested call", function()
  local function descend(n) if n == 0 then return coroutine.yield("bottom") end return 1 + descend(n - 1) end
  local resume = coroutine.wrap(descend)
  expect_results(resume(500), resume(7))("bottom", 507)
end)

case("an error ends the coroutine and not its resumer", function()
  local thrown = {}
  expect_results(coroutine.resume(coroutine.create(function() error(thrown) end)))(false, thrown)
  expect(expect_error(coroutine.wrap(function() error(thrown) end)), thrown)
end)

case("a yield returns to the nearest resumer", function()
  local outer = coroutine.wrap(function()
    local inner = coroutine.wrap(function() coroutine.yield("a") coroutine.yield("b") end)
    coroutine.yield(inner() .. "1")
    return inner() .. "2"
  end)
  expect_results(outer(), outer())("a1", "b2")
end)

case("a half-evaluated expression survives a yield", function()
  local yield = coroutine.yield
  local resume = coroutine.wrap(function(x)
    return x * 2 + yield(), "<" .. yield() .. ">", { 1, yield(), k = yield(), yield() }, x < yield() and "less"
  end)
  for _, value in ipairs({ 5, 1, "s", 2, 3 }) do resume(value) end
  resume(4, 5)
  expect_table({ resume(6) }, { 11, "<s>", { 1, 2, 4, 5, k = 3 }, "less" })
end)

case("the results of a yield are adjusted like those of any call", function()
  local resume = coroutine.wrap(function()
    local a, b = coroutine.yield()
    local c = coroutine.yield()
    local d
    return a, b, c, d, (coroutine.yield())
  end)
  resume() resume(1) resume(2, 3)
  expect_results(resume())(1, nil, 2, nil, nil)
end)

case("loop state and dots survive a yield", function()
  local resume = coroutine.wrap(function(...)
    for i = 3, 1, -2 do
      for _, v in ipairs({ ... }) do coroutine.yield(v .. i) end
    end
    return ...
  end)
  expect_results(resume("a", "b"), resume(), resume(), resume(), resume())("a3", "b3", "a1", "b1", "a", "b")
end)

case("coroutines on one function keep separate locals", function()
  local function counter(n) while true do n = n + 1 coroutine.yield(n) end end
  local a, b = coroutine.wrap(counter), coroutine.wrap(counter)
  expect_results(a(0), b(10), a(), b(), a())(1, 11, 2, 12, 3)
end)

case("a wrapped coroutine is an iterator", function()
  local seen = {}
  for k, v in coroutine.wrap(function() coroutine.yield(1, "a") coroutine.yield(2, "b") end) do seen[k] = v end
  expect_table(seen, { "a", "b" })
end)
