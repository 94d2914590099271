-- Lexical scope and upvalues.

-- moonproof helpers: collect_fully, identity, run

local function call_each(functions)
  local results = {}
  for i, f in ipairs(functions) do results[i] = f() end
  return unpack(results)
end

-- manual: 2.6
case("a local's scope starts after its declaration", function()
  x = 10
  local x, y = x + 1, x
  do
    local x = x + 1
    expect(x, 12)
  end
  expect_results(x, y, _G.x)(11, 10, 10)
  local y = function() return y end
  expect(y(), 10)
end)

case("redeclaring a name makes a new variable", function()
  local x = 1
  local function first() return x end
  local x = 2
  expect_results(first(), x)(1, 2)
end)

case("an upvalue is the variable and not its value", function()
  local x = 1
  local function get() return x end
  local function set(value) x = value end
  x = 2
  expect(get(), 2)
  set(3)
  expect(x, 3)
end)

case("closures keep sharing a variable after its scope ends", function()
  local function cell()
    local x
    return function() return x end, function(value) x = value end
  end
  local get, set = cell()
  local other = cell()
  set(false)
  expect_results(get(), other())(false, nil)
end)

case("an upvalue reaches through functions that do not use it", function()
  local a, b = 1, 2
  local function outer()
    local c = 3
    return function() return function() b, c = b + 10, c + 10 return c, b, a end end
  end
  local middle = outer()
  expect_results(middle()())(13, 12, 1)
  expect_results(middle()())(23, 22, 1)
  expect(b, 22)
end)

case("variables captured in any order stay distinct and shared", function()
  local function make()
    local a, b, c = 1, 2, 3
    return function() return c, a end, function() b, a = b * 10, a * 10 end, function() return a, b, c end
  end
  local first, change, all = make()
  change()
  expect_results(first())(3, 10)
  expect_results(all())(10, 20, 3)
end)

case("each level of a recursion has its own locals", function()
  local functions = {}
  local function descend(n)
    if n > 3 then return end
    functions[n] = function() return n end
    descend(n + 1)
    n = n * 10
  end
  descend(1)
  expect_results(call_each(functions))(10, 20, 30)
end)

case("a numeric for has a new variable on each pass", function()
  local functions = {}
  for i = 1, 3 do functions[i] = function() i = i + 10 return i end end
  expect_results(call_each(functions))(11, 12, 13)
  expect_results(call_each(functions))(21, 22, 23)
end)

case("a generic for has new variables on each pass", function()
  local functions = {}
  for i, v in ipairs({ "a", "b" }) do functions[i] = function() v = v .. i return v end end
  expect_results(call_each(functions))("a1", "b2")
  expect_results(call_each(functions))("a11", "b22")
end)

case("a while body has new locals on each pass and shares outer ones", function()
  local functions, n = {}, 0
  while n < 3 do
    n = n + 1
    local own = n
    functions[n] = function() return own * 10 + n end
  end
  expect_results(call_each(functions))(13, 23, 33)
end)

case("a repeat body has new locals on each pass, the last included", function()
  local functions = {}
  repeat
    local own = #functions + 1
    functions[own] = function() return own end
  until own == 3
  local reused, slots = "x", "y"
  expect_results(call_each(functions))(1, 2, 3)
end)

case("a closure in the until condition captures that pass's local", function()
  local functions = {}
  local function keep(f) functions[#functions + 1] = f return f() == 3 end
  repeat local own = #functions + 1 until keep(function() return own end)
  local reused, slots = "x", "y"
  expect_results(call_each(functions))(1, 2, 3)
end)

case("a compound until condition closes upvalues on every path", function()
  local functions = {}
  repeat
    local own = #functions + 1
    functions[own] = function() return own end
  until own > 1 and own ~= 2 and (own == 4 or own == 9)
  local reused = "x"
  expect_results(call_each(functions))(1, 2, 3, 4)
end)

case("break closes upvalues in every kind of loop", function()
  for _, loop in ipairs({ "while true do @ end", "repeat @ until false", "for i = 1, 9 do @ end",
    "for k in next, { 1 } do @ end" }) do
    for _, body in ipairs({ "local v = 'kept' f = function() return v end break",
      "local v = 'kept' f = function() return v end if f then do break end end",
      "do local u, v = 0, 'kept' f = function() return v end if f then break end end" }) do
      local source = "local f " .. loop:gsub("@",
        body) .. " local a, b, c, d, e, g, h = 1, 2, 3, 4, 5, 6, 7 return (f())"
      expect(run(source), "kept", source)
    end
  end
end)

case("break closes the loop variable", function()
  local f, g
  for i = 5, 9 do f = function() return i end break end
  for _, v in ipairs({ "v" }) do g = function() return v end break end
  local a, b, c, d, e, h = 0, 0, 0, 0, 0, 0
  expect_results(f(), g())(5, "v")
  for i = 7, 9 do if i then f = function() return i end break end end
  local j, k, l, m = 0, 0, 0, 0
  expect(f(), 7)
end)

case("break leaves outer variables open", function()
  local x, get = 1, nil
  while true do
    local y = 10
    get = function() return x + y end
    break
  end
  x = 2
  expect(get(), 12)
end)

case("the end of a block or branch closes its upvalues", function()
  local functions = {}
  do local v = "do" functions[1] = function() return v end end
  if identity(true) then local v = "then" functions[2] = function() return v end end
  if identity(false) then else local v = "else" functions[3] = function() return v end end
  local reused = "x"
  expect_results(call_each(functions))("do", "then", "else")
end)

case("a local declared without a value is new on each pass", function()
  local functions = {}
  for i = 1, 2 do
    local n
    functions[i] = function() n = (n or 0) + i return n end
    functions[i]()
  end
  expect_results(call_each(functions))(2, 4)
end)

case("a local function in a loop refers to its own instance", function()
  local functions = {}
  for i = 1, 2 do
    local function me() return me end
    functions[i] = me
  end
  expect_results(call_each(functions))(functions[1], functions[2])
end)

case("a variable captured on only some passes is still new on each", function()
  local functions = {}
  for i = 1, 4 do
    local v = i
    if i % 2 == 1 then functions[#functions + 1] = function() return v end end
    v = v * 10
  end
  expect_results(call_each(functions))(10, 30)
end)

case("an error closes the upvalues of the frames it unwinds", function()
  local get, set
  expect_error(function()
    local v = "kept"
    get, set = function() return v end, function(value) v = value end
    error("unwind")
  end)
  pcall(function() local a, b, c = 1, 2, 3 end)
  expect(get(), "kept")
  set("changed")
  expect(get(), "changed")
end)

case("a caught error leaves the catcher's upvalues open", function()
  local x = 1
  local function get() return x end
  pcall(function() x = 2 error("unwind") end)
  x = x + 1
  expect(get(), 3)
end)

case("an open upvalue survives deep recursion", function()
  local x = 0
  local function descend(n)
    if n > 0 then descend(n - 1) end
    x = x + 1
  end
  descend(5000)
  expect(x, 5001)
end)

case("a local of a suspended coroutine is shared with its closures", function()
  local resume = coroutine.wrap(function()
    local x = 1
    coroutine.yield(function(step) x = x + step return x end)
    x = x * 2
    coroutine.yield(x)
  end)
  local add = resume()
  expect_results(add(4), resume(), add(1))(5, 10, 11)
  resume()
  expect(add(1), 12)
end)

case("an upvalue outlives a coroutine that failed or was dropped", function()
  local failed, dropped
  coroutine.resume(coroutine.create(function() local v = { 1 } failed = function() return v[1] end error("stop") end))
  coroutine.wrap(function() local v = { 2 } dropped = function() return v[1] end coroutine.yield() end)()
  collect_fully()
  expect_results(failed(), dropped())(1, 2)
end)
