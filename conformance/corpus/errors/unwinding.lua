-- How errors travel, and running out of stack.

-- moonproof helpers: error_of_source, identity, new_log

local function endless()
  return 1 + endless()
end

local function depth(n)
  return n == 0 and 0 or 1 + depth(n - 1)
end

-- manual: 2.7
case("an error skips the rest of every function up to the protected call", function()
  local note, log = new_log()
  local function inner() note("a") error("stop") note("b") end
  pcall(function() for _ = 1, 2 do inner() note("c") end end)
  note("d")
  expect(log(), "a d")
end)

case("the nearest protected call catches", function()
  expect_results(pcall(function() return pcall(error, "inner", 0) end))(true, false, "inner")
end)

case("any value can be an error", function()
  for _, value in ipairs({ {}, true, false, identity, io.stdout, "a\0b" }) do
    expect_results(pcall(function() error(value, 0) end))(false, value)
  end
  expect_results(pcall(function() error(nil) end))(false, nil)
end)

case("a failed operation raises a string", function()
  for _, source in ipairs({ "g()", "g.x = 1", "return g.x", "return -g", "return #g", "return g .. g",
    "return g < g" }) do
    expect(type(error_of_source(source)), "string", source)
  end
end)

case("effects before an error remain", function()
  local t, n = {}, 0
  expect_error(function() t.a = 1 n = 2 made = 3 t.b = nil + 1 end)
  expect_results(t.a, n, made, t.b)(1, 2, 3, nil)
end)

case("a failed operation leaves its target unchanged", function()
  local x = "old"
  expect_error(function() x = x .. "new" .. {} end)
  expect_error(function() x = { 1, x + 1 } end)
  expect(x, "old")
end)

case("an error passes through library functions and handlers", function()
  local thrown = {}
  local t = setmetatable({}, { __index = function() table.sort({ 1, 2 }, function() error(thrown) end) end })
  expect(expect_error(function() string.gsub("a", ".", t) end), thrown)
end)

case("caught errors use up no stack", function()
  local t = setmetatable({}, { __index = function() error("stop") end })
  for _ = 1, 1000 do pcall(function() return t.x end) end
  expect_results(pcall(depth, 100))(true, 100)
end)

case("recursion may go 16000 calls deep", { level = "reference" }, function()
  expect(depth(16000), 16000)
  expect(coroutine.wrap(depth)(16000), 16000)
end)

case("vararg, method and __call recursion may go 10000 calls deep", { level = "reference" }, function()
  local function spread(n, ...) if n == 0 then return ... end return (spread(n - 1, ...)) end
  local object = setmetatable({}, { __call = function(self, n) return n == 0 and 0 or 1 + self:step(n - 1) end })
  function object:step(n) return 1 + self(n - 1) end
  expect_results(spread(10000, "a", "b"), object(10000))("a", 10000)
end)

case("endless recursion is a stack overflow at the line of the call", { level = "reference" }, function()
  expect(error_of_source("local function f()\nreturn 1 + f()\nend\nf()"), "chunk:2: stack overflow")
end)

case("the stack overflows at about 20000 calls", { level = "reference" }, function()
  local n = 0
  local function dive() n = n + 1 dive() end
  expect_error(dive, "stack overflow")
  expect(n > 16000 and n <= 20000, true, "depth " .. n)
end)

case("the whole stack is available again after each overflow", { level = "reference" }, function()
  for _ = 1, 3 do
    expect_error(endless, "stack overflow")
    expect(depth(16000), 16000)
  end
end)

case("an overflow in a coroutine ends only that coroutine", { level = "reference" }, function()
  local thread = coroutine.create(endless)
  local ok, message = coroutine.resume(thread)
  expect_match(message, ": stack overflow$")
  expect_results(ok, coroutine.status(thread), depth(100))(false, "dead", 100)
end)

case("a message handler has room to run after an overflow", { level = "reference" }, function()
  expect_results(xpcall(endless, function() return depth(20) end))(false, 20)
end)

case("an overflow in the handler of an overflow is an error in error handling", { level = "reference" }, function()
  expect_results(xpcall(endless, endless))(false, "error in error handling")
  expect_error(endless, "stack overflow")
end)

case("handlers may nest 150 deep", { level = "reference" }, function()
  local t = setmetatable({}, { __index = function(self, n) return n == 0 and 0 or 1 + self[n - 1] end })
  expect(t[150], 150)
end)

case("endless nesting of handlers is a C stack overflow", { level = "reference" }, function()
  expect(error_of_source("local t = setmetatable({}, { __index = function(t, k) return t[k] end }) return t.x"),
    "chunk:1: C stack overflow")
  expect(error_of_source("setmetatable({}, { __newindex = function(t, k, v) t[k] = v end }).x = 1"),
    "chunk:1: C stack overflow")
  expect(error_of_source("return setmetatable({}, { __add = function(a, b) return a + b end }) + 1"),
    "chunk:1: C stack overflow")
  expect(error_of_source("return setmetatable({}, { __concat = function(a, b) return a .. b end }) .. 1"),
    "chunk:1: C stack overflow")
  expect(error_of_source("local t = setmetatable({}, { __lt = function(a, b) return a < b end }) return t < t"),
    "chunk:1: C stack overflow")
end)

case("endless nesting of iterators is a C stack overflow", { level = "reference" }, function()
  expect(error_of_source("local function f() for _ in f do end end f()"), "chunk:1: C stack overflow")
end)

case("endless nesting through library functions is a C stack overflow", { level = "reference" }, function()
  expect(error_of_source("local function f() string.gsub('a', '.', f) end f()"), "C stack overflow")
  expect(error_of_source("local function f() table.sort({ 1, 2 }, f) end f()"), "C stack overflow")
  expect(error_of_source("tostring(setmetatable({}, { __tostring = function(t) return tostring(t) end }))"),
    "C stack overflow")
end)

case("protected calls nest fewer than 200 deep", { level = "reference" }, function()
  local n, message = 0, nil
  local function dive()
    n = n + 1
    if n == 1000 then return end
    local ok, caught = pcall(dive)
    if not ok then message = caught end
  end
  dive()
  expect_results(message, n > 170, n < 200)("C stack overflow", true, true)
end)

case("coroutines nest fewer than 200 deep", { level = "reference" }, function()
  local n = 0
  local function dive()
    n = n + 1
    if n < 1000 then coroutine.wrap(dive)() end
  end
  expect_match(expect_error(dive), "C stack overflow$")
  expect_results(n > 170, n < 200)(true, true)
end)

case("the handler of an overflow may nest 24 more library calls", { level = "reference" }, function()
  local depth = 0
  local function dive()
    depth = depth + 1
    string.gsub("a", "a", dive)
  end
  expect_results(xpcall(dive, function() depth = 0 dive() end))(false, "error in error handling")
  expect(depth, 24)
end)

case("an ordinary handler meets the limit on nested library calls too", { level = "reference" }, function()
  local function dive() string.gsub("a", "a", dive) end
  expect_results(xpcall(error, function() return select(2, pcall(dive)) end))(false, "C stack overflow")
end)
