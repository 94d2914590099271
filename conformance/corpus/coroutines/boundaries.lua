-- The calls that a yield cannot cross.

-- moonproof helpers: error_of_call, HOT, in_thread, noop, write_file

-- Yields "paused", and returns what the next resume passes.
local function pause()
  return coroutine.yield("paused")
end

local BLOCKED = "attempt to yield across metamethod/C-call boundary"

local function expect_blocked(body, ...)
  local thread = coroutine.create(body)
  expect_results(coroutine.resume(thread, ...))(false, BLOCKED)
  expect(coroutine.status(thread), "dead")
end

-- manual: 5.2 coroutine.yield
case("the main thread cannot yield", function()
  expect_error(function() coroutine.yield() end)
end)

case("a yield in the main thread is reported as crossing a boundary", { level = "reference" }, function()
  expect(error_of_call(pause), BLOCKED)
end)

case("a yield cannot cross pcall", function()
  local ok, message = in_thread(function() return pcall(pause) end)
  expect_results(ok, type(message))(false, "string")
end)

case("pcall catches a blocked yield and the coroutine goes on", { level = "reference" }, function()
  local step = coroutine.wrap(function() coroutine.yield(pcall(coroutine.yield, 1)); return "ended" end)
  expect_results(step())(false, BLOCKED)
  expect_results(step())("ended")
end)

case("a yield cannot cross xpcall", { level = "reference" }, function()
  expect_results(in_thread(function() return xpcall(pause, string.upper) end))(false, BLOCKED:upper())
end)

case("a message handler cannot yield", { level = "reference" }, function()
  expect_results(in_thread(function() return xpcall(error, pause) end))(false, "error in error handling")
end)

case("a yield cannot cross __index or __newindex", { level = "reference" }, function()
  local object = setmetatable({}, { __index = pause, __newindex = pause })
  expect_blocked(function() return object.key end)
  expect_blocked(function() return object[1] end)
  expect_blocked(function() object:method() end)
  expect_blocked(function() object.key = 1 end)
end)

case("a yield cannot cross the metamethods of an environment", { level = "reference" }, function()
  local environment = setmetatable({}, { __index = pause, __newindex = pause })
  expect_blocked(setfenv(function() return global end, environment))
  expect_blocked(setfenv(function() global = 1 end, environment))
end)

case("a yield cannot cross an arithmetic metamethod", { level = "reference" }, function()
  local operations = { add = "v+1", sub = "1-v", mul = "v*v", div = "v/1", mod = "v%1", pow = "v^1", unm = "-v" }
  for event, operation in pairs(operations) do
    expect_blocked(compile("local v = ... return " .. operation), setmetatable({}, { ["__" .. event] = pause }))
  end
end)

case("a yield cannot cross __concat or __len", { level = "reference" }, function()
  local proxy = newproxy(true)
  getmetatable(proxy).__concat, getmetatable(proxy).__len = pause, pause
  expect_blocked(function() return "a" .. proxy .. "b" end)
  expect_blocked(function() return #proxy end)
end)

case("a yield cannot cross a comparison metamethod", { level = "reference" }, function()
  local meta = { __eq = pause, __lt = pause, __le = pause }
  local a, b = setmetatable({}, meta), setmetatable({}, meta)
  expect_blocked(function() return a == b end)
  expect_blocked(function() return a < b end)
  expect_blocked(function() return a <= b end)
  meta.__le = nil
  expect_blocked(function() return a <= b end)
end)

case("yield itself cannot be a metamethod", { level = "reference" }, function()
  expect_blocked(function() return setmetatable({}, { __index = coroutine.yield }).key end)
end)

case("a yield cannot cross an iterator", { level = "reference" }, function()
  expect_blocked(function() for _ in pause do end end)
  expect_blocked(function() for _ in coroutine.yield do end end)
  expect_blocked(function() for _ in setmetatable({}, { __call = pause }) do end end)
end)

case("a yield cannot cross tostring or print", { level = "reference" }, function()
  local object = setmetatable({}, { __tostring = pause })
  expect_blocked(function() tostring(object) end)
  expect_blocked(function() print(object) end)
end)

case("a yield cannot cross the table library", { level = "reference" }, function()
  expect_blocked(function() table.sort({ 2, 1 }, pause) end)
  expect_blocked(function() table.foreach({ 1 }, pause) end)
  expect_blocked(function() table.foreachi({ 1 }, pause) end)
end)

case("a yield cannot cross gsub", { level = "reference" }, function()
  expect_blocked(function() string.gsub("a", ".", pause) end)
  expect_blocked(function() string.gsub("a", ".", setmetatable({}, { __index = pause })) end)
end)

case("a yield cannot cross load", { level = "reference" }, function()
  expect_results(in_thread(function() return load(pause) end))(nil, BLOCKED)
end)

case("a yield cannot cross dofile but can leave a chunk from loadfile", { level = "reference" }, function()
  write_file("pause.lua", "coroutine.yield('paused')")
  expect_blocked(function() dofile("pause.lua") end)
  expect_results(in_thread(loadfile("pause.lua")))("paused")
end)

case("a yield cannot cross require or module", { level = "reference" }, function()
  package.preload.pausing = pause
  expect_blocked(function() require("pausing") end)
  expect_blocked(function() module("options", pause) end)
end)

case("a hook cannot yield", { level = "reference" }, function()
  expect_blocked(function()
    debug.sethook(pause, "l")
    noop()
  end)
end)

case("a boundary blocks however many Lua calls lie above it", { level = "reference" }, function()
  local function descend(depth)
    if depth == 0 then pause() else descend(depth - 1) end
  end
  expect_results(in_thread(function() return pcall(descend, 500) end))(false, BLOCKED)
end)

case("a boundary blocks in code that has run many times", { level = "reference" }, function()
  local object = setmetatable({}, { __index = function(_, key) if key == HOT then pause() end return key end })
  expect_blocked(function() for i = 1, HOT do local _ = object[i] end end)
  expect_blocked(function() for _ in function(_, i) if i == HOT then pause() end return i + 1 end, nil, 0 do end end)
end)

case("a coroutine started above a boundary can yield", function()
  expect_results(in_thread(function() return pcall(coroutine.wrap(pause)) end))(true, "paused")
  expect(setmetatable({}, { __index = function() return in_thread(pause) end }).key, "paused")
  expect_results(select(2, xpcall(error, function() return in_thread(pause) end)))("paused")
end)

case("a coroutine can be resumed above a boundary and again below it", function()
  local step = coroutine.wrap(function() for i = 1, 3 do coroutine.yield(i) end end)
  expect_results(pcall(pcall, step))(true, true, 1)
  expect_results(step())(2)
  expect_results(pcall(step))(true, 3)
end)

case("a boundary still blocks after an inner coroutine has yielded", { level = "reference" }, function()
  expect_results(in_thread(function() return pcall(function() in_thread(pause); pause() end) end))(false, BLOCKED)
end)
