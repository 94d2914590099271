-- Coroutines are cheap and share one state, though a port may give each a thread or an interpreter of its own.

-- moonproof helpers: collect_fully, isolated

-- manual: 2.11
case("thousands of short coroutines may run one after another", function()
  local sum = 0
  for turn = 1, 3000 do sum = sum + coroutine.wrap(function(value) return value end)(turn) end
  expect(sum, 4501500)
end)

case("thousands of coroutines may be abandoned while suspended", function()
  local started = 0
  for _ = 1, 3000 do
    coroutine.wrap(function()
      started = started + 1
      coroutine.yield()
    end)()
  end
  expect(started, 3000)
end)

case("an abandoned coroutine runs no further when it is collected", function()
  local steps = 0
  isolated(function()
    coroutine.wrap(function()
      steps = steps + 1
      coroutine.yield()
      steps = steps + 1
    end)()
  end)
  collect_fully()
  expect(steps, 1)
end)

case("a coroutine that only another suspended coroutine holds survives a collection", function()
  local outer = coroutine.wrap(function()
    local inner = coroutine.wrap(function() return coroutine.yield() .. "!" end)
    inner()
    return inner(coroutine.yield())
  end)
  outer()
  collect_fully()
  expect(outer("alive"), "alive!")
end)

case("a coroutine and its resumer never run at the same time", function()
  local counter, strays = 0, 0
  local step = coroutine.wrap(function()
    while true do
      counter = counter + 1
      coroutine.yield()
      counter = counter + 1
    end
  end)
  for turn = 1, 1000 do
    step()
    if counter ~= 2 * turn - 1 then strays = strays + 1 end
  end
  expect(strays, 0)
end)

case("a new coroutine inherits nothing from one that has failed or finished", function()
  for _, ending in ipairs({ error, function() end }) do
    coroutine.resume(coroutine.create(function(a, b, c) ending(a, b, c) end), "old", 1, 2)
    expect_results(coroutine.resume(coroutine.create(function(a, b, ...) return a, b, ... end)))(true, nil, nil)
  end
end)

case("a coroutine shares the metatables of basic types", function()
  local step = coroutine.wrap(function()
    coroutine.yield(getmetatable(""))
    return ("a"):added()
  end)
  expect(step(), getmetatable(""))
  function string.added() return "seen" end
  expect(step(), "seen")
end)

case("a suspended coroutine keeps its place in gmatch and pairs while others use them", function()
  local function walker(text, list)
    return coroutine.wrap(function()
      for letter in string.gmatch(text, "%a") do
        for _, value in pairs(list) do coroutine.yield(letter .. value) end
      end
    end)
  end
  local first, second = walker("ab", { key = 1 }), walker("xy", { key = 2 })
  expect_results(first(), second(), first(), second())("a1", "x2", "b1", "y2")
end)

case("a closure from a suspended coroutine sees its variable after that stack has grown", function()
  local function descend(depth) return depth == 0 and 0 or 1 + descend(depth - 1) end
  local step = coroutine.wrap(function()
    local shared = "before"
    coroutine.yield(function() return shared end)
    descend(150)
    shared = "after"
    coroutine.yield()
  end)
  local read = step()
  step()
  expect(read(), "after")
end)

case("a coroutine may fail after a pcall and a yield, with its error intact", function()
  local problem = {}
  local thread = coroutine.create(function()
    pcall(error, "inner")
    coroutine.yield()
    error(problem)
  end)
  expect_results(pcall(coroutine.resume, thread))(true, true)
  expect_results(xpcall(function() return coroutine.resume(thread) end, error))(true, false, problem)
end)

-- manual: 5.2 coroutine.wrap
case("a wrapper whose error was caught leaves its caller running", function()
  local thread = coroutine.create(function()
    pcall(coroutine.wrap(function() error("inner") end))
    coroutine.yield(coroutine.running(), coroutine.status(coroutine.running()))
    return "done"
  end)
  expect_results(coroutine.resume(thread))(true, thread, "running")
  expect_results(coroutine.resume(thread))(true, "done")
end)
