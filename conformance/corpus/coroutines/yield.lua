-- Where a coroutine can yield, and the state that it finds on resuming.

-- moonproof helpers: HOT, in_thread, noop, paused_thread

-- Runs body, answering its yields with the given replies in turn, and returns its results.
local function drive(body, ...)
  local thread, replies, index = coroutine.create(body), { ... }, 0
  local function continue(ok, ...)
    if not ok then error((...), 0) end
    if coroutine.status(thread) == "dead" then return ... end
    index = index + 1
    return continue(coroutine.resume(thread, replies[index]))
  end
  return continue(coroutine.resume(thread))
end

-- manual: 5.2 coroutine.yield
case("the results of yield are adjusted like those of any call", function()
  local function body() local a, b = coroutine.yield(8, 9); local c; return a, b, c end
  expect_results(coroutine.resume(paused_thread(body)))(true, nil, nil, nil)
  expect_results(coroutine.resume(paused_thread(body), 1))(true, 1, nil, nil)
  expect_results(coroutine.resume(paused_thread(body), 1, 2, 3))(true, 1, 2, nil)
end)

case("yield expands at the end of a list and is cut elsewhere", function()
  expect_results(coroutine.resume(paused_thread(function() return #{ 0, coroutine.yield() } end), 1, 2, 3))(true, 4)
  expect_results(coroutine.resume(paused_thread(function() return coroutine.yield(), "z" end), 1, 2, 3))(true, 1, "z")
  expect_results(coroutine.resume(paused_thread(function() return (coroutine.yield()) end)))(true, nil)
end)

case("a tail call to yield returns the values of the next resume", function()
  local function pause() return coroutine.yield() end
  expect_results(coroutine.resume(paused_thread(pause), 1, nil))(true, 1, nil)
  expect_results(coroutine.resume(paused_thread(function() local a, b = pause(); return b, a end), 1, 2, 3))(true, 2, 1)
end)

case("yield works from nested calls", function()
  local function descend(depth)
    if depth == 0 then return coroutine.yield("bottom") end
    return descend(depth - 1) + 1
  end
  local step = coroutine.wrap(descend)
  expect_results(step(150))("bottom")
  expect_results(step(1000))(1150)
end)

case("yield works from 15000 calls deep", { level = "reference" }, function()
  local function descend(depth)
    if depth == 0 then return coroutine.yield() end
    return descend(depth - 1) + 1
  end
  expect_results(coroutine.resume(paused_thread(descend, 15000), 1))(true, 15001)
end)

case("yield suspends only the innermost coroutine", function()
  local step = coroutine.wrap(function()
    local inner = in_thread(function() coroutine.yield("inner") end)
    coroutine.yield(inner .. " outer")
  end)
  expect_results(step())("inner outer")
end)

case("partial results of arithmetic survive a yield", function()
  local function body() return 100 * coroutine.yield() + 10 * coroutine.yield() - coroutine.yield() end
  expect_results(drive(body, 1, 2, 3))(117)
end)

case("partial results of concatenation survive a yield", function()
  expect_results(drive(function() return "<" .. coroutine.yield() .. "|" .. coroutine.yield() .. ">" end, "a", "b"))(
    "<a|b>"
  )
end)

case("a half-built table survives a yield", function()
  expect_table(
    drive(function() return { 1, coroutine.yield(), [coroutine.yield()] = coroutine.yield(), 4 } end, 2, "k", "v"),
    { 1, 2, 4, k = "v" }
  )
end)

case("a half-built call survives a yield", function()
  local function body() return coroutine.yield():sub(coroutine.yield(), coroutine.yield()) end
  expect_results(drive(body, "moon", 2, 3))("oo")
end)

case("yield may decide a condition", function()
  local function body()
    if coroutine.yield() and not coroutine.yield() then return coroutine.yield() or "default" end
    return "else"
  end
  expect_results(drive(body, true, false, false), drive(body, true, true), drive(body, false))(
    "default", "else", "else"
  )
end)

case("yield may stand in the head of any loop", function()
  local function body()
    local text = ""
    for i = coroutine.yield(), coroutine.yield(), coroutine.yield() do text = text .. i end
    while coroutine.yield() do text = text .. "w" end
    repeat text = text .. "r" until coroutine.yield()
    for _, value in ipairs(coroutine.yield()) do text = text .. value end
    return text
  end
  expect_results(drive(body, 1, 5, 2, true, false, false, true, { "x" }))("135wrrx")
end)

case("yield may stand in the body of a generic for", function()
  local function body()
    local sum = 0
    for _, value in pairs({ 1, k = 2, [true] = 3 }) do sum = sum + value * coroutine.yield() end
    for digit in ("45"):gmatch(".") do sum = sum + digit * coroutine.yield() end
    return sum
  end
  expect_results(drive(body, 10, 10, 10, 100, 100))(960)
end)

case("varargs survive a yield", function()
  local thread = paused_thread(function(...) coroutine.yield(7, 8, 9); return ... end, 1, nil)
  expect_results(coroutine.resume(thread, 4, 5, 6))(true, 1, nil)
end)

case("yield works through __call", function()
  local object = setmetatable({}, { __call = function(_, value) return coroutine.yield() + value end })
  expect_results(drive(function() return object(1) + 0 end, 2))(3)
end)

case("yield itself can be a __call handler", { level = "reference" }, function()
  local object = setmetatable({}, { __call = coroutine.yield })
  expect_results(coroutine.resume(coroutine.create(function() object(1) end)))(true, object, 1)
end)

case("yield works from a loaded chunk and a method", function()
  expect_results(drive(function() return compile("return coroutine.yield() + 1")() end, 1))(2)
  local object = { pause = coroutine.yield }
  expect_results(coroutine.wrap(function() object:pause(1) end)())(object, 1)
end)

case("yield works after protected calls and callbacks have returned or failed", function()
  local function body()
    pcall(error)
    pcall(table.sort, { 1, 2 }, error)
    xpcall(error, error)
    string.gsub("a", ".", noop)
    return coroutine.yield("free")
  end
  local step = coroutine.wrap(body)
  expect_results(step())("free")
end)

case("a local of a suspended coroutine is shared with its closures", function()
  local step = coroutine.wrap(function()
    local value = 1
    coroutine.yield(function() return value end, function(new) value = new end)
    value = value * 10
    coroutine.yield()
    return value
  end)
  local get, set = step()
  set(2)
  step()
  expect_results(get())(20)
  set(3)
  expect_results(step())(3)
end)

case("a coroutine shares the locals of its creator", function()
  local value = 1
  local step = coroutine.wrap(function() while true do value = value * 2; coroutine.yield() end end)
  step()
  value = value + 1
  step()
  expect(value, 6)
end)

case("each iteration has a fresh local across yields", function()
  local step = coroutine.wrap(function() for i = 1, 3 do coroutine.yield(function() return i end) end end)
  local first, second = step(), step()
  step()
  expect_results(first(), second())(1, 2)
end)

case("closures outlive a coroutine that failed or was dropped", function()
  local getters = {}
  local function body(value, stop) getters[value] = function() return value end; stop() end
  paused_thread(body, "failed", error)
  paused_thread(body, "dropped", coroutine.yield)
  collectgarbage()
  collectgarbage()
  expect_results(getters.failed(), getters.dropped())("failed", "dropped")
end)

case("a long loop keeps its state over thousands of yields", function()
  local step = coroutine.wrap(function()
    local sum, text = 0, "kept"
    for i = 1, HOT do sum = sum + i * coroutine.yield(i) end
    return sum, text
  end)
  local seen = step()
  for _ = 2, HOT do seen = seen + step(2) end
  expect_results(seen, step(2))(12502500, 25005000, "kept")
end)

case("a function that has run many times can yield for the first time", function()
  local function leaf(i) if i == HOT then return coroutine.yield() end return i end
  local function middle(i, ...) local doubled = i * 2; return doubled + leaf(i), ... end
  local function body()
    for i = 1, HOT - 1 do middle(i, "a") end
    return "start", middle(HOT, "a", nil)
  end
  expect_results(drive(body, 1))("start", 10001, "a", nil)
end)

case("the type of a yield result may change in a long loop", function()
  local step = coroutine.wrap(function(value) while true do value = coroutine.yield(value + 1) end end)
  for i = 1, HOT do step(i) end
  expect_results(step("41"))(42)
  expect_results(step(setmetatable({}, { __add = function() return "added" end })))("added")
end)

-- manual: 2.11
case("resume and yield alternate between two threads", function()
  local log = {}
  local function note(...) log[#log + 1] = table.concat({ ... }, ",") end
  local step = coroutine.wrap(function(a, b)
    note("body", a, b)
    note("body", coroutine.yield(a .. b))
    return "done"
  end)
  note("main", step("x", "y"))
  note("main", step("z"))
  expect_table(log, { "body,x,y", "main,xy", "body,z", "main,done" })
end)

case("a recursive generator yields in order", function()
  local function walk(node)
    if not node then return end
    walk(node.left)
    coroutine.yield(node[1])
    walk(node.right)
  end
  local text = ""
  local tree = { "c", left = { "a", right = { "b" } }, right = { "d" } }
  for label in coroutine.wrap(function() walk(tree) end) do text = text .. label end
  expect(text, "abcd")
end)

case("coroutines chain into a pipeline", function()
  local source = coroutine.wrap(function() for i = 2, 1000 do coroutine.yield(i) end end)
  local primes = {}
  for index = 1, 15 do
    local input, prime = source, source()
    primes[index] = prime
    source = coroutine.wrap(function()
      for candidate in input do
        if candidate % prime ~= 0 then coroutine.yield(candidate) end
      end
    end)
  end
  expect(table.concat(primes, " "), "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47")
end)

case("thousands of coroutines can be suspended at once", function()
  local threads, sum = {}, 0
  for i = 1, 3000 do threads[i] = paused_thread(function(own) return own + coroutine.yield() end, i) end
  for i = 3000, 1, -1 do sum = sum + select(2, coroutine.resume(threads[i], 1)) end
  expect(sum, 4504500)
end)

case("a generator that was left by break can go on", function()
  local step = coroutine.wrap(function() for i = 1, 5 do coroutine.yield(i) end end)
  for i in step do
    if i == 2 then break end
  end
  expect_results(step())(3)
end)

case("an unreachable suspended coroutine is collected with its locals", function()
  local watch = setmetatable({}, { __mode = "v" })
  in_thread(function() watch[1] = paused_thread(function() local own = {}; watch[2] = own; coroutine.yield() end) end)
  collectgarbage()
  expect_results(watch[1], watch[2])(nil, nil)
end)

case("a reachable suspended coroutine keeps its locals and varargs", function()
  local watch = setmetatable({}, { __mode = "v" })
  local thread = paused_thread(function(...)
    local own = {}
    watch[1], watch[2] = own, ...
    coroutine.yield()
    return own == watch[1], ... == watch[2]
  end, {})
  collectgarbage()
  expect_results(coroutine.resume(thread))(true, true, true)
end)
