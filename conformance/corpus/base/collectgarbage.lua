-- The options of collectgarbage, and gcinfo.

-- moonproof helpers: count_values, in_thread

-- A weak table whose only entry is garbage.
local function watched()
  local watch = setmetatable({}, { __mode = "v" })
  in_thread(function() watch[1] = {} end)
  return watch
end

-- Allocates up to about `kilobytes` of garbage, and stops early once the watched entry is gone.
local function churn(watch, kilobytes)
  for i = 1, kilobytes do
    local _ = { ("x"):rep(1000) .. i }
    if next(watch) == nil then return end
  end
end

-- manual: 5.1 collectgarbage
case("collect runs a full cycle", function()
  local watch = watched()
  collectgarbage("collect")
  expect(watch[1], nil)
end)

case("collect is the default option", function()
  local watch = watched()
  collectgarbage()
  expect(watch[1], nil)
end)

case("a nil option means collect", { level = "reference" }, function()
  local watch = watched()
  expect_results(collectgarbage(nil))(0)
  expect(watch[1], nil)
end)

case("collect, stop and restart return the number 0", { level = "reference" }, function()
  expect_results(collectgarbage())(0)
  expect_results(collectgarbage("collect", 5))(0)
  expect_results(collectgarbage("stop"))(0)
  expect_results(collectgarbage("restart"))(0)
end)

case("collect runs finalizers before it returns", { level = "reference" }, function()
  local finalized = 0
  in_thread(function() getmetatable(newproxy(true)).__gc = function() finalized = finalized + 1 end end)
  collectgarbage()
  expect(finalized, 1)
end)

case("stop keeps garbage from being collected", function()
  collectgarbage()
  collectgarbage("stop")
  local watch = watched()
  churn(watch, 4000)
  collectgarbage("restart")
  expect(type(watch[1]), "table")
end)

case("restart lets the collector run again", function()
  collectgarbage("stop")
  local watch = watched()
  collectgarbage("restart")
  churn(watch, 100000)
  expect(watch[1], nil)
end)

case("collect works while the collector is stopped", function()
  collectgarbage("stop")
  local watch = watched()
  collectgarbage("collect")
  collectgarbage("restart")
  expect(watch[1], nil)
end)

case("count returns one positive number", function()
  expect(count_values(collectgarbage("count")), 1)
  expect(collectgarbage("count") > 0, true)
end)

case("count collects nothing", { level = "reference" }, function()
  collectgarbage("stop")
  local watch = watched()
  collectgarbage("count")
  expect(type(watch[1]), "table")
  collectgarbage("restart")
end)

case("count is in kilobytes and follows what is alive", function()
  for _ = 1, 12 do collectgarbage() end
  local before, kept = collectgarbage("count"), {}
  for i = 1, 256 do kept[i] = ("x"):rep(4090) .. i end
  collectgarbage()
  local grown = collectgarbage("count") - before
  expect(grown > 900 and grown < 2500, true)
  expect(#kept, 256)
  kept = nil
  collectgarbage()
  expect(collectgarbage("count") - before < 300, true)
end)

case("count has a fraction that measures whole bytes", { level = "reference" }, function()
  collectgarbage("stop")
  local kept, fractional = {}, false
  for i = 1, 50 do
    local before = collectgarbage("count")
    kept[i] = {}
    local after = collectgarbage("count")
    expect(after > before, true)
    expect(after * 1024 % 1, 0)
    fractional = fractional or after % 1 ~= 0
  end
  collectgarbage("restart")
  expect(fractional, true)
end)

case("step returns one boolean", function()
  expect(count_values(collectgarbage("step")), 1)
  expect(type(collectgarbage("step", 1)), "boolean")
end)

case("repeated steps finish a cycle and say so", function()
  local watch, cycles = watched(), 0
  for _ = 1, 1e6 do
    if collectgarbage("step") then cycles = cycles + 1 end
    if cycles == 2 then break end
  end
  expect_results(cycles, watch[1])(2, nil)
end)

case("a large step finishes a cycle at once", { level = "reference" }, function()
  collectgarbage()
  local watch = watched()
  expect_results(collectgarbage("step", 1e6))(true)
  expect(watch[1], nil)
end)

case("the smallest step does not finish a cycle over a large heap", { level = "reference" }, function()
  local kept = {}
  for i = 1, 20000 do kept[i] = {} end
  collectgarbage()
  expect_results(collectgarbage("step"))(false)
  expect_results(collectgarbage("step", 0))(false)
  expect(#kept, 20000)
end)

case("setpause returns the previous pause", function()
  local original = collectgarbage("setpause", 150)
  expect_results(collectgarbage("setpause", 300))(150)
  expect_results(collectgarbage("setpause", original))(300)
end)

case("setstepmul returns the previous multiplier", function()
  local original = collectgarbage("setstepmul", 400)
  expect_results(collectgarbage("setstepmul", 250))(400)
  expect_results(collectgarbage("setstepmul", original))(250)
end)

case("the pause and the multiplier are separate settings", function()
  local pause, multiplier = collectgarbage("setpause", 111), collectgarbage("setstepmul", 333)
  expect_results(collectgarbage("setpause", pause), collectgarbage("setstepmul", multiplier))(111, 333)
end)

case("the pause and the multiplier start at 200", { level = "reference" }, function()
  expect_results(collectgarbage("setpause", 200), collectgarbage("setstepmul", 200))(200, 200)
end)

case("an absent setting means 0", { level = "reference" }, function()
  for _, option in ipairs({ "setpause", "setstepmul" }) do
    local original = collectgarbage(option)
    expect_results(collectgarbage(option, nil))(0)
    expect_results(collectgarbage(option, original))(0)
  end
end)

case("a setting is coerced and truncated but not clamped", { level = "reference" }, function()
  for _, option in ipairs({ "setpause", "setstepmul" }) do
    local original = collectgarbage(option, "123.9")
    local first, second = collectgarbage(option, 7), collectgarbage(option, -5)
    expect_results(first, second, collectgarbage(option, original))(123, 7, -5)
  end
end)

case("an unknown option is named in the error", { level = "reference" }, function()
  for _, option in ipairs({ "", "Count", "coun", "counts", "isrunning", "generational", "incremental" }) do
    local message = "bad argument #1 to 'collectgarbage' (invalid option '" .. option .. "')"
    expect_error(function() collectgarbage(option) end, message)
  end
end)

case("a number is taken as the name of an option", { level = "reference" }, function()
  expect_error(function() collectgarbage(0) end, "bad argument #1 to 'collectgarbage' (invalid option '0')")
end)

case("an option ends at a zero byte", { level = "reference" }, function()
  expect_results(collectgarbage("collect\0more"))(0)
end)

case("the option must be a string", { level = "reference" }, function()
  expect_error(
    function() collectgarbage(true) end,
    "bad argument #1 to 'collectgarbage' (string expected, got boolean)"
  )
end)

case("the second argument is checked for every option", { level = "reference" }, function()
  for _, option in ipairs({ "collect", "count", "stop", "restart", "step", "setpause", "setstepmul" }) do
    expect_error(
      function() collectgarbage(option, "x") end,
      "bad argument #2 to 'collectgarbage' (number expected, got string)"
    )
  end
end)

-- manual: 5.1 gcinfo
case("gcinfo returns one number and ignores its arguments", { level = "reference" }, function()
  expect(count_values(gcinfo("x", {})), 1)
  expect(type(gcinfo()), "number")
end)

case("gcinfo is the count rounded down", { level = "reference" }, function()
  collectgarbage("stop")
  local kept = {}
  for i = 1, 40 do
    kept[i] = {}
    local whole, exact = gcinfo(), collectgarbage("count")
    expect(whole, math.floor(exact))
  end
  collectgarbage("restart")
end)

-- manual: 5.1 collectgarbage
case("a step without a bound finishes a cycle", { level = "reference" }, function()
  collectgarbage()
  expect(collectgarbage("step", -1), true)
  collectgarbage("setstepmul", 0)
  expect(collectgarbage("step"), true)
end)

case("count stays bounded while garbage is made", function()
  collectgarbage()
  local bound = 40 * collectgarbage("count") + 4096
  local piece = ("x"):rep(100000)
  for index = 1, 1000 do
    local _ = piece:upper():sub(index)
    if collectgarbage("count") > bound then expect(collectgarbage("count"), bound, "kilobytes in use") end
  end
  expect(collectgarbage("count") > 0, true)
end)

case("a byte of a string counts once", { level = "reference" }, function()
  for _ = 1, 12 do collectgarbage() end
  local before, kept = collectgarbage("count"), {}
  for i = 1, 256 do kept[i] = ("x"):rep(4090) .. i end
  collectgarbage()
  expect_near(collectgarbage("count") - before, #kept * 4, 0.2)
end)
