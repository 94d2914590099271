-- Calls, result adjustment, varargs and tail calls.

-- moonproof helpers: always, count_values, identity, new_log, run

-- manual: 2.5
case("a call expands only at the end of an argument list", function()
  expect_results(count_values(identity(1, 2, 3)), count_values(identity(1, 2, 3), 0),
    count_values(0, identity(1, 2, 3)), count_values(identity(1, 2), identity(1, 2)))(3, 2, 4, 3)
end)

case("a call with no results is nothing at the end and nil elsewhere", function()
  expect_results(identity(identity(), identity()))(nil)
  expect_results(identity(1, identity()))(1)
end)

case("parentheses give exactly one value", function()
  expect_results((identity(1, 2)))(1)
  expect_results((identity()))(nil)
  expect_results((function() return (identity(1, 2)) end)())(1)
  expect_results((function() return (identity()) end)())(nil)
  expect_results((("abc"):byte(1, 3)))(97)
end)

case("a return list expands only its last call", function()
  expect_results((function() return identity(1, 2), identity(3, 4) end)())(1, 3, 4)
  expect_results((function() return identity(), 5, identity() end)())(nil, 5)
end)

case("trailing nils count as results", function()
  expect_results((function() return 1, identity(nil, nil) end)())(1, nil, nil)
end)

case("an operand, a key and a callee take one value", function()
  expect_results(identity(1, 2) + identity(10, 20), ({ "a", "b" })[identity(1, 2)], identity(type, 2)(3),
    -identity(4, 5))(11, "a", "number", -4)
end)

case("an operator or index never gives a second value", function()
  local function greater(x) return x > 3 end
  local a, b, c = greater(8)
  expect_results(a, b, c)(true, nil, nil)
end)

case("missing results are nil whatever an earlier call returned", function()
  identity(1, 2, 3, 4)
  local a, b, c = (function() return 9 end)()
  local d, e = (function() identity(5, 6) end)()
  local f, g = type(identity(7, 8))
  expect_results(a, b, c, d, e, f, g)(9, nil, nil, nil, nil, "number", nil)
end)

case("results survive calls made while they are pending", function()
  local a, b, c, d = identity(1, 2), identity(identity(3, 4), identity(5, 6))
  expect_results(a, b, c, d)(1, 3, 5, 6)
end)

case("a table result is not spread", function()
  local t = { 1, 2 }
  expect_results((function() return t end)())(t)
end)

case("thousands of values pass through calls and returns", { level = "reference" }, function()
  local list = {}
  for i = 1, 7000 do list[i] = i end
  local function relay(...) return 0, identity(...) end
  local copy = { relay(unpack(list)) }
  expect_results(#copy, copy[2], copy[7001], count_values(relay(unpack(list))))(7001, 1, 7000, 7001)
end)

-- manual: 2.5.8
case("only a function or an object with __call can be called", function()
  for _, value in ipairs({ true, 1, "print", {}, coroutine.create(identity) }) do
    expect_error(function() value() end)
  end
  expect_error(function() missing() end)
end)

case("a string or constructor may stand as the only argument", function()
  expect_results(identity "a", identity 'b', identity [[c]], count_values {}, count_values { 1, 2 },
    (identity { 7 })[1])("a", "b", "c", 1, 1, 7)
end)

case("a call without parentheses binds tighter than any operator", function()
  expect_results(string.len "abc" + 1, string.upper "a" .. "b", #identity { 1, 2 })(4, "Ab", 2)
end)

case("calls chain from left to right", function()
  local function collect(text) return function(more) return more and collect(text .. more) or text end end
  expect(collect "a" "b" [[c]] ("d") (), "abcd")
end)

case("a method call passes its receiver first", function()
  local object = { method = identity }
  expect_results(object:method())(object)
  expect_results(object:method(1, nil))(object, 1, nil)
  expect_results(object:method "s")(object, "s")
  expect_results(object:method(identity(1, 2)))(object, 1, 2)
  expect_results(object.method(1))(1)
end)

case("a method call evaluates its receiver once", function()
  local note, log = new_log()
  local object = { method = identity }
  expect_results(note("receiver", object, 2):method(note("argument", 1)))(object, 1)
  expect(log(), "receiver argument")
end)

case("the function and receiver are fixed before the arguments run", { level = "reference" }, function()
  local f, object = always("old"), { method = identity }
  local original = object
  local function change() f, object.method, object = always("new"), nil, nil end
  expect_results(object:method(change()))(original)
  f, object = always("old"), {}
  expect(f(change()), "old")
end)

case("an argument is copied before later arguments run", { level = "reference" }, function()
  local x = 1
  expect_results(identity(x, (function() x = 2 end)(), x))(1, nil, 2)
end)

case("arguments run before a bad callee is noticed, but after a bad receiver", { level = "reference" }, function()
  local note, log = new_log()
  expect_error(function() missing(note("a")) end)
  expect_error(function() ({}):missing(note("b")) end)
  expect_error(function() missing:method(note("c")) end)
  expect(log(), "a b")
end)

case("tail calls nest without limit", function()
  local function down(n) if n == 0 then return "done" end return down(n - 1) end
  expect(down(300000), "done")
end)

case("mutual and vararg tail calls nest without limit", function()
  local ping, pong
  function ping(n, ...) if n == 0 then return ... end return pong(n - 1, ...) end
  function pong(...) return ping(...) end
  expect_results(ping(60000, "done", nil))("done", nil)
end)

case("method, string-argument and __call tail calls nest without limit", function()
  local n, object = 0, {}
  setmetatable(object, { __call = function(self) return self:step "again" end })
  function object:step() n = n + 1 if n == 40000 then return n end return self() end
  expect(object(), 40000)
end)

case("tail calls nest without limit from inside loops and coroutines", function()
  local function down(n)
    for _ = 1, 2 do
      while n > 0 do return down(n - 1) end
    end
    return coroutine.yield("bottom")
  end
  local resume = coroutine.wrap(down)
  expect_results(resume(50000), resume("back"))("bottom", "back")
end)

case("a tail call adjusts arguments and results like any call", function()
  local function three(a, b, c) local d return a, b, c, d end
  expect_results((function(x, y, z) return three(z) end)(1, 2, 3))(3, nil, nil, nil)
  expect_results((function(x, y) return three(y, x, 8, 9) end)(1, 2))(2, 1, 8, nil)
  local a, b = (function() return identity(5) end)()
  expect_results(a, b)(5, nil)
end)

case("a tail call to a library function returns all its results", function()
  expect_results((function() return string.byte("abc", 1, 3) end)())(97, 98, 99)
  expect_results((function() return string.byte("") end)())()
end)

case("a tail call closes the caller's upvalues first", function()
  local function overwrite(get) local a, b, c = "x", "y", "z" return get() end
  expect((function() local kept = "kept" return overwrite(function() return kept end) end)(), "kept")
end)

case("only a bare call in a return is a tail call", { level = "reference" }, function()
  local function caller() return debug.getinfo(2, "S").what end
  expect((function() return caller() end)(), "tail")
  expect((function() return (caller()) end)(), "Lua")
  expect((function() return nil or caller() end)(), "Lua")
  expect(select(2, (function() return 1, caller() end)()), "Lua")
end)

-- manual: 2.5.9
case("arguments are adjusted to the parameters", function()
  local function f(a, b) return a, b end
  expect_results(f())(nil, nil)
  expect_results(f(3))(3, nil)
  expect_results(f(3, 4, 5))(3, 4)
  expect_results(f(identity(1, 2, 3), 10))(1, 10)
end)

case("a parameter is a local copy", function()
  local x = 1
  local function change(x) x = 2 return x end
  expect_results(change(x), x)(2, 1)
end)

case("dots hold exactly the extra arguments", function()
  local function g(a, b, ...) return a, b, ... end
  expect_results(g())(nil, nil)
  expect_results(g(3))(3, nil)
  expect_results(g(3, 4))(3, 4)
  expect_results(g(3, 4, nil))(3, 4, nil)
  expect_results(g(5, identity(1, nil, false, nil)))(5, 1, nil, false, nil)
end)

case("dots expand only in last position", function()
  expect_results((function(...) return ..., ... end)(1, 2))(1, 1, 2)
  expect_results((function(...) return ..., 0 end)())(nil, 0)
  expect_results((function(...) return (...) end)(1, 2))(1)
  expect_results((function(...) return (...) end)())(nil)
  expect_results((function(...) return ... + 1, ... .. "" end)(1, 2))(2, "1")
end)

case("dots are padded or cut in a declaration or assignment", function()
  local function take(...)
    local a, b, c = ...
    local d, e = 8, 9
    d, e = ...
    return a, b, c, d, e
  end
  expect_results(take(1, 2, 3, 4))(1, 2, 3, 1, 2)
  expect_results(take(1))(1, nil, nil, 1, nil)
  expect_results(take())(nil, nil, nil, nil, nil)
end)

case("dots assigned to one variable leave its neighbours alone", function()
  expect_results((function(...) local a, b = 1, 2 a = ... return a, b end)(7, 8))(7, 2)
  expect_results((function(...) local a, b, c = 1, 2, 3 a = (...) return a, b, c end)(7, 8))(7, 2, 3)
end)

case("dots are unchanged by calls and by assigning parameters", function()
  local function f(a, ...)
    local copy = { ... }
    a, copy[1] = 0, 0
    identity(7, 8, 9)
    return ...
  end
  expect_results(f(1, 2, 3))(2, 3)
end)

case("each activation has its own dots", function()
  local function grow(n, ...)
    if n > 0 then grow(n - 1, n, ...) end
    return ...
  end
  expect_results(grow(30, "a", nil))("a", nil)
end)

case("a parameter of a vararg function can be captured", function()
  local function make(a, ...) return function() a = a + 1 return a end, ... end
  local bump, extra = make(1, "x")
  expect_results(bump(), bump(), extra)(2, 3, "x")
end)

case("a vararg function that never uses dots gets a table arg", { level = "reference" }, function()
  local f = run("return function(first, ...) return arg end")
  expect_table(f(), { n = 0 })
  expect_table(f(1, "a", nil, "c", nil), { "a", nil, "c", n = 4 })
  expect(f() == f(), false)
end)

case("arg is a nil local in a function that uses dots", { level = "reference" }, function()
  arg = "global"
  expect_results(run("return function(...) return arg, ... end")(1))(nil, 1)
  expect(run("return function(...) local before = arg if false then return ... end return before end")(1), nil)
end)

case("arg is the global in a main chunk and in a function with fixed parameters", { level = "reference" }, function()
  arg = "global"
  expect_results(run("return arg, (function(a) return arg end)(1)", 2))("global", "global")
end)

case("dots in a nested function leave the outer arg in place", { level = "reference" }, function()
  expect(run("return function(...) local f = function(...) return ... end return arg.n end")(1, 2), 2)
end)

case("arg can be captured, and hides a parameter of the same name", { level = "reference" }, function()
  expect(run("return function(...) return function() return arg[2] end end")("a", "b")(), "b")
  expect_table(run("return function(arg, ...) return arg end")(1, 2), { 2, n = 1 })
end)

case("arg leaves out self and is built for tail calls too", { level = "reference" }, function()
  expect_table(run("local o = {} function o:m(...) return arg end return o:m(1, 2)"), { 1, 2, n = 2 })
end)

case("a function statement assigns to the variable in scope", function()
  run("function made() return 1 end")
  local f
  function f() return 2 end
  local function replace() function f() return 3 end end
  expect_results(made(), f(), _G.f)(1, 2, nil)
  replace()
  expect(f(), 3)
end)

case("a dotted function name assigns a field", function()
  local t = { a = { b = {} } }
  function t.a.b.f(x) return x end
  expect_results(t.a.b.f(1), rawget(t, "f"))(1, nil)
end)

case("a colon adds self as the first parameter", function()
  local t = { a = {} }
  function t.a:m(x, ...) return self, x, ... end
  expect_results(t.a:m(1, 2))(t.a, 1, 2)
  expect_results(t.a.m(1, 2))(1, 2)
end)

case("self is an ordinary name", function()
  local t = {}
  function t.plain() return self end
  function t:shadowed(self) return self end
  function t:captured() return function() return self end end
  expect_results(t:plain(), t:shadowed(1), t:captured()())(nil, 1, t)
end)

case("a local function sees itself, a local holding a function does not", function()
  local function f() return f end
  local g = function() return g end
  expect_results(f(), g())(f, nil)
end)

case("a recursive call follows the variable", function()
  local function f(n) if n == 0 then return "old" end return (f(n - 1)) end
  local original = f
  f = always("new")
  expect(original(1), "new")
end)

case("a function statement takes effect when it runs", function()
  expect(run("local before = late function late() end return before"), nil)
  expect(run("if false then function never() end end return never"), nil)
end)

case("every evaluation of a definition makes a new closure", { level = "reference" }, function()
  local function make() return function() end end
  expect(make() == make(), false)
end)
