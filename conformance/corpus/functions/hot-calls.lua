-- Calls, loops, closures and errors in code that has run thousands of times.

-- moonproof helpers: always, count_values, error_of_source, identity, warm_up, WARM_UP_PASSES

-- manual: 2.5.8
case("a hot call notices a replaced library function", function()
  for call, expected in pairs({ ["math.floor(1.5)"] = 1, ["math.sqrt(4)"] = 2, ["math.abs(-1)"] = 1,
    ["math.max(1, 2)"] = 2,
    ["string.byte('a')"] = 97, ["string.sub('ab', 2)"] = "b", ["type(1)"] = "number", ["select('#', ...)"] = 0,
    ["rawget({}, 1) or 0"] = 0, ["tostring(1)"] = "1", ["unpack({ 1 })"] = 1, ["assert(1)"] = 1,
      ["pcall(type, 1)"] = true }) do
    local f = warm_up(compile("local result = " .. call .. " return result"), expected)
    local library, name = call:match("^(%a-)%.?(%a+)%(")
    if not call:find("^%a+%.") then library, name = "_G", call:match("^%a+") end
    local original = _G[library][name]
    _G[library][name] = always("replaced")
    local result = f()
    _G[library][name] = original
    expect(result, "replaced", call)
  end
end)

case("a hot library call still converts and checks its arguments", function()
  local floor = warm_up(function(x) return math.floor(x) end, 1, 1.5)
  expect_results(floor("2.5"), floor(-0.5), floor(2 ^ 40 + 0.5))(2, -1, 2 ^ 40)
  expect_error(function() floor({}) end)
  local byte = warm_up(function(text, i) return count_values(text:byte(i)) end, 1, "ab", 1)
  expect_results(byte("ab", 3), byte("ab", -1), byte("ab", 0))(0, 1, 0)
end)

case("a hot call accepts other kinds of callee", function()
  local call = warm_up(function(f) local a, b = f(1, 2) return a, b end, 1, function(x) return x end)
  local callable = setmetatable({}, { __call = identity })
  expect_results(call(identity))(1, 2)
  expect_results(call(function() end))(nil, nil)
  expect_results(call(math.max))(2, nil)
  expect_results(call(callable))(callable, 1)
  expect_results(call(coroutine.wrap(function(a, b) coroutine.yield(b, a) end)))(2, 1)
  expect_error(function() call({}) end)
end)

case("a hot vararg function keeps exact counts", function()
  local relay = warm_up(function(...) return count_values(...), ... end, 2, 1, 2)
  expect_results(relay())(0)
  expect_results(relay(nil))(1, nil)
  expect_results(relay(1, 2, 3, 4, 5, 6, 7, 8, 9, nil))(10, 1, 2, 3, 4, 5, 6, 7, 8, 9, nil)
end)

case("a hot self tail call resets missing parameters and makes new variables", function()
  local functions = {}
  local function loop(n, extra)
    functions[n] = function() return n, extra end
    if n == WARM_UP_PASSES then return elseif n % 2 == 0 then return loop(n + 1) end
    return loop(n + 1, "even")
  end
  loop(1)
  expect_results(functions[2998]())(2998, "even")
  expect_results(functions[2999]())(2999, nil)
end)

-- manual: 2.4.5
case("a hot numeric for accepts other steps and strings", function()
  local sum = warm_up(function(a, b, c) local n = 0 for i = a, b, c do n = n + i end return n end, 6, 1, 3, 1)
  expect_results(sum(3, 1, -1), sum(0.5, 2, 0.5), sum("1", "3", "2"), sum(1, 0 / 0, 1), sum(1, 3, 0))(6, 5, 4, 0, 0)
  expect(sum(2 ^ 31 - 1, 2 ^ 31, 1), 2 ^ 32 - 1)
  expect_error(function() sum(1, nil, 1) end)
end)

case("a hot generic for notices a replaced pairs or ipairs", function()
  for _, name in ipairs({ "pairs", "ipairs" }) do
    local environment = { [name] = _G[name] }
    local f = compile("local n = 0 for _, v in " .. name .. "({ 1, 2 }) do n = n + v end return n")
    warm_up(setfenv(f, environment), 3)
    environment[name] = function() return next, { x = 10 } end
    expect(f(), 10, name)
    environment[name] = function() return string.gmatch("a1b4", "(%a)(%d)") end
    expect(f(), 5, name)
  end
end)

case("a hot ipairs loop follows appends and stops at a new hole", function()
  local t, last = { 1 }, nil
  for i in ipairs(t) do
    t[i + 1], t[i + 2], last = false, true, i
    if i == WARM_UP_PASSES then t[i + 1] = nil end
  end
  expect(last, 3000)
end)

case("hot traversals of one table nest", function()
  local t, n = {}, 0
  for i = 1, 30 do t[i], t["k" .. i] = i, i end
  for _, a in pairs(t) do
    for _, b in pairs(t) do n = n + a * b end
  end
  expect(n, 864900)
end)

-- manual: 2.6
case("a hot closure notices an upvalue that is assigned late", function()
  local value = 1
  local get = warm_up(function() return value end, 1)
  value = "late"
  expect(get(), "late")
  debug.setupvalue(get, 1, "by debug")
  expect_results(get(), value)("by debug", "by debug")
end)

case("closures of one hot function keep their own upvalues", function()
  local function adder(n) return function(x) return x + n end end
  warm_up(adder(1), 2, 1)
  expect_results(adder(10)(1), adder("5")(1))(11, 6)
end)

case("a hot loop makes new variables on every pass", function()
  local functions = {}
  for i = 1, WARM_UP_PASSES do
    local double = i * 2
    functions[i] = function() return i + double end
    double = double + 1
  end
  for i = 1, WARM_UP_PASSES, 111 do expect(functions[i](), i * 3 + 1) end
end)

-- manual: 2.9
case("a hot function notices setfenv", function()
  local get = warm_up(setfenv(function() return x end, { x = 1 }), 1)
  expect(setfenv(get, { x = 2 })(), 2)
  expect(setfenv(get, { y = 0, x = 3 })(), 3)
end)

case("closures of one hot function keep their own environments", function()
  local function make(value) return setfenv(function() return x end, { x = value }) end
  local first = warm_up(make(1), 1)
  expect_results(make(2)(), first())(2, 1)
end)

case("a hot loop notices a change of its own environment", function()
  local function switch() setfenv(2, { step = 10 }) end
  expect(setfenv(function()
    local sum = 0
    for i = 1, WARM_UP_PASSES do
      sum = sum + step
      if i == 2000 then switch() end
    end
    return sum
  end, { step = 1 })(), 12000)
end)

-- manual: 2.7
case("an error in a hot loop has its line and variable", { level = "reference" }, function()
  expect(error_of_source(
    "local t = { x = 1 }\nfor i = 1, 3000 do\nlocal y = t.x + 1\nif i == 2999 then t.x = nil end\nend"),
    "chunk:3: attempt to perform arithmetic on field 'x' (a nil value)")
  expect(error_of_source(
    "local function f(t)\nlocal a = t.a\nreturn a.b\nend\nfor i = 1, 3000 do f({ a = {} }) end\nf({})"),
    "chunk:3: attempt to index local 'a' (a nil value)")
  expect(error_of_source("local function f(x)\nreturn x < 1\nend\nfor i = 1, 3000 do f(i) end\nf('1')"),
    "chunk:2: attempt to compare string with number")
  expect(error_of_source("local function f(o)\no:m()\nend\nfor i = 1, 3000 do f({ m = type }) end\nf({})"),
    "chunk:2: attempt to call method 'm' (a nil value)")
end)

case("error levels count hot frames", { level = "reference" }, function()
  expect(error_of_source(
    "local function f(i)\nif i == 3000 then error('late', 2) end\nend\nfor i = 1, 3000 do\nf(i)\nend"),
    "chunk:5: late")
end)

case("an error leaves a hot loop's upvalues at their latest values", function()
  local sum, last = 0, nil
  expect_error(function()
    for i = 1, WARM_UP_PASSES do
      sum = sum + 1
      last = i + (i < 2500 and 0 or {})
    end
  end)
  expect_results(sum, last)(2500, 2499)
end)

case("a hot recursive function still goes deep and overflows cleanly", { level = "reference" }, function()
  local function depth(n) return n == 0 and 0 or 1 + depth(n - 1) end
  warm_up(depth, 3, 3)
  expect(depth(16000), 16000)
  expect_error(function() depth(-1) end, "stack overflow")
end)

-- manual: 2.11
case("a hot loop keeps its state across a first late yield", function()
  local function step(i) return i == 2500 and coroutine.yield(i) or 1 end
  local resume = coroutine.wrap(function(...)
    local sum, text = 0, "kept"
    for i = 1, WARM_UP_PASSES do sum = sum + 1 + step(i) end
    return sum, text, ...
  end)
  expect(resume("dots", nil), 2500)
  expect_results(resume(101))(6100, "kept", "dots", nil)
end)

case("two hot coroutines interleave without mixing their state", function()
  local function produce(step) local n = 0 while true do n = n + step coroutine.yield(n, -n) end end
  local a, b = coroutine.wrap(produce), coroutine.wrap(produce)
  for _ = 1, WARM_UP_PASSES do a(1) b(0.5) end
  expect_results(a(), b())(3001, 1500.5, -1500.5)
end)
