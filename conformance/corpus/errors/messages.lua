-- What run-time errors say: the operation, the variable and the type.

-- moonproof helpers: error_of_source, series

-- manual: 2.7
case("indexing names the variable and its kind", { level = "reference" }, function()
  expect(error_of_source("return g.x"), "chunk:1: attempt to index global 'g' (a nil value)")
  expect(error_of_source("local v return v.x"), "chunk:1: attempt to index local 'v' (a nil value)")
  expect(error_of_source("local u = 5 return (function() return u.x end)()"),
    "chunk:1: attempt to index upvalue 'u' (a number value)")
  expect(error_of_source("local t = { f = true } return t.f.x"),
    "chunk:1: attempt to index field 'f' (a boolean value)")
  expect(error_of_source("local t = { a = {} } return t.a.b.c.d"), "chunk:1: attempt to index field 'b' (a nil value)")
end)

case("a store names the variable and its kind", { level = "reference" }, function()
  expect(error_of_source("g.x = 1"), "chunk:1: attempt to index global 'g' (a nil value)")
  expect(error_of_source("local v = 'text' v[1] = 1"), "chunk:1: attempt to index local 'v' (a string value)")
  expect(error_of_source("local u; (function() u.x = 1 end)()"), "chunk:1: attempt to index upvalue 'u' (a nil value)")
  expect(error_of_source("local t = {} t.f.x = 1"), "chunk:1: attempt to index field 'f' (a nil value)")
  expect(error_of_source("function g.f() end"), "chunk:1: attempt to index global 'g' (a nil value)")
  expect(error_of_source("print.x = 1"), "chunk:1: attempt to index global 'print' (a function value)")
end)

case("a call names the variable and its kind", { level = "reference" }, function()
  expect(error_of_source("g()"), "chunk:1: attempt to call global 'g' (a nil value)")
  expect(error_of_source("local v = 1 v()"), "chunk:1: attempt to call local 'v' (a number value)")
  expect(error_of_source("local u = {}; (function() u() end)()"),
    "chunk:1: attempt to call upvalue 'u' (a table value)")
  expect(error_of_source("local t = {} t.f()"), "chunk:1: attempt to call field 'f' (a nil value)")
  expect(error_of_source("local t = {} t:m()"), "chunk:1: attempt to call method 'm' (a nil value)")
  expect(error_of_source("('text'):missing()"), "chunk:1: attempt to call method 'missing' (a nil value)")
end)

case("a tail call names its callee", { level = "reference" }, function()
  expect(error_of_source("return g(1)"), "chunk:1: attempt to call global 'g' (a nil value)")
  expect(error_of_source("local t = { m = false } return t:m()"),
    "chunk:1: attempt to call method 'm' (a boolean value)")
end)

case("a method call on a bad receiver is an indexing error", { level = "reference" }, function()
  expect(error_of_source("g:m()"), "chunk:1: attempt to index global 'g' (a nil value)")
  expect(error_of_source("local v = 1 v:m()"), "chunk:1: attempt to index local 'v' (a number value)")
end)

case("a callee is named whatever its arguments do", { level = "reference" }, function()
  expect(error_of_source("local t = {} t.f(type(1), a or b, { 1, 2 }, function() end, ...)"),
    "chunk:1: attempt to call field 'f' (a nil value)")
  expect(error_of_source("g(1 < 2, not a)"), "chunk:1: attempt to call global 'g' (a nil value)")
end)

case("every arithmetic operator has the same message", { level = "reference" }, function()
  for _, operator in ipairs({ "+", "-", "*", "/", "%", "^" }) do
    expect(error_of_source("return g " .. operator .. " 1"),
      "chunk:1: attempt to perform arithmetic on global 'g' (a nil value)")
    expect(error_of_source("local v = {} return 1 " .. operator .. " v"),
      "chunk:1: attempt to perform arithmetic on local 'v' (a table value)")
  end
  expect(error_of_source("local t = {} return -t.f"),
    "chunk:1: attempt to perform arithmetic on field 'f' (a nil value)")
end)

case("arithmetic blames the first operand that is no number", { level = "reference" }, function()
  expect(error_of_source("local a, b = {}, nil return a + b"),
    "chunk:1: attempt to perform arithmetic on local 'a' (a table value)")
  expect(error_of_source("local a, b = '10', true return a + b"),
    "chunk:1: attempt to perform arithmetic on local 'b' (a boolean value)")
  expect(error_of_source("local a, b = 'x', nil return a + b"),
    "chunk:1: attempt to perform arithmetic on local 'a' (a string value)")
  expect(error_of_source("local a, b = 1, 'x' return a + b"),
    "chunk:1: attempt to perform arithmetic on local 'b' (a string value)")
end)

case("concatenation blames the first operand that is no string or number", { level = "reference" }, function()
  expect(error_of_source("local a, b = {}, nil return a .. b"),
    "chunk:1: attempt to concatenate local 'a' (a table value)")
  expect(error_of_source("local a, b = 1, true return a .. b"),
    "chunk:1: attempt to concatenate local 'b' (a boolean value)")
  expect(error_of_source("return 'x' .. g"), "chunk:1: attempt to concatenate global 'g' (a nil value)")
  expect(error_of_source("local u; (function() return u .. 'x' end)()"),
    "chunk:1: attempt to concatenate upvalue 'u' (a nil value)")
end)

case("a chain of concatenations fails from the right", { level = "reference" }, function()
  expect(error_of_source("return a .. b .. c"), "chunk:1: attempt to concatenate global 'b' (a nil value)")
  expect(error_of_source("return a .. 'x' .. c .. 'y' .. 'z'"),
    "chunk:1: attempt to concatenate global 'c' (a nil value)")
  expect(error_of_source("local t = {} return t.f .. 'x' .. 'y'"),
    "chunk:1: attempt to concatenate field 'f' (a nil value)")
end)

case("length names the variable", { level = "reference" }, function()
  expect(error_of_source("return #g"), "chunk:1: attempt to get length of global 'g' (a nil value)")
  expect(error_of_source("local v = 5 return #v"), "chunk:1: attempt to get length of local 'v' (a number value)")
  expect(error_of_source("local t = { f = print } return #t.f"),
    "chunk:1: attempt to get length of field 'f' (a function value)")
end)

case("comparison names types and no variable", { level = "reference" }, function()
  expect(error_of_source("local a, b = 1, '2' return a < b"), "chunk:1: attempt to compare number with string")
  expect(error_of_source("return g <= 1"), "chunk:1: attempt to compare nil with number")
  expect(error_of_source("return {} < {}"), "chunk:1: attempt to compare two table values")
  expect(error_of_source("return g <= h"), "chunk:1: attempt to compare two nil values")
  expect(error_of_source("return true < false"), "chunk:1: attempt to compare two boolean values")
  expect(error_of_source("return print <= type"), "chunk:1: attempt to compare two function values")
end)

case("> and >= name the types in swapped order", { level = "reference" }, function()
  expect(error_of_source("return 1 > 'x'"), "chunk:1: attempt to compare string with number")
  expect(error_of_source("return g >= 1"), "chunk:1: attempt to compare number with nil")
end)

case("types whose names share a third letter are worded as one", { level = "reference" }, function()
  expect(error_of_source("return 'x' < coroutine.create(function() end)"),
    "chunk:1: attempt to compare two string values")
  expect(error_of_source("return coroutine.create(function() end) <= 'x'"),
    "chunk:1: attempt to compare two thread values")
end)

case("threads and userdata are named by type", { level = "reference" }, function()
  expect(error_of_source("local v = coroutine.create(function() end) v()"),
    "chunk:1: attempt to call local 'v' (a thread value)")
  expect(error_of_source("return io.stdout + 1"),
    "chunk:1: attempt to perform arithmetic on field 'stdout' (a userdata value)")
end)

case("a constant has no name", { level = "reference" }, function()
  expect(error_of_source("return 'x' + 1"), "chunk:1: attempt to perform arithmetic on a string value")
  expect(error_of_source("return nil .. 'x'"), "chunk:1: attempt to concatenate a nil value")
  expect(error_of_source("(nil)()"), "chunk:1: attempt to call a nil value")
  expect(error_of_source("('x')()"), "chunk:1: attempt to call a string value")
  expect(error_of_source("return (true).x"), "chunk:1: attempt to index a boolean value")
  expect(error_of_source("return #5"), "chunk:1: attempt to get length of a number value")
end)

case("a computed value has no name", { level = "reference" }, function()
  expect(error_of_source("return ({}) + 1"), "chunk:1: attempt to perform arithmetic on a table value")
  expect(error_of_source("return type(1)()"), "chunk:1: attempt to call a string value")
  expect(error_of_source("local function f() end return f().x"), "chunk:1: attempt to index a nil value")
  expect(error_of_source("local a = 1 return (a + 1).x"), "chunk:1: attempt to index a number value")
  expect(error_of_source("return (...).x"), "chunk:1: attempt to index a nil value")
  expect(error_of_source("local a return (not a).x"), "chunk:1: attempt to index a boolean value")
  expect(error_of_source("local a = 'x' return (a .. a)()"), "chunk:1: attempt to call a string value")
end)

case("a field with a key that is no constant string is named '?'", { level = "reference" }, function()
  expect(error_of_source("local t = {} return t[1].x"), "chunk:1: attempt to index field '?' (a nil value)")
  expect(error_of_source("local t, k = {}, 'name' return t[k].x"), "chunk:1: attempt to index field '?' (a nil value)")
  expect(error_of_source("local t = {} t[true]()"), "chunk:1: attempt to call field '?' (a nil value)")
end)

case("a bracketed string key is named like a dotted one", { level = "reference" }, function()
  expect(error_of_source("local t = {} return t['two words'].x"),
    "chunk:1: attempt to index field 'two words' (a nil value)")
  expect(error_of_source("local t = {} return t[''].x"), "chunk:1: attempt to index field '' (a nil value)")
  expect(error_of_source("local t = {} return t['a\\0b'].x"), "chunk:1: attempt to index field 'a' (a nil value)")
  expect(error_of_source("local t = {} return t['%s\\255'].x"),
    "chunk:1: attempt to index field '%s\255' (a nil value)")
end)

case("a field past the 256th constant is named '?', a global keeps its name", { level = "reference" }, function()
  expect(error_of_source("local t = { " .. series(256, "@") .. " } return t.f.x"),
    "chunk:1: attempt to index field '?' (a nil value)")
  expect(error_of_source("local t = { " .. series(256, "@") .. " } t:m()"),
    "chunk:1: attempt to call method '?' (a nil value)")
  expect(error_of_source("local t = { " .. series(256, "@") .. " } return g.x"),
    "chunk:1: attempt to index global 'g' (a nil value)")
  expect(error_of_source("local t = { " .. series(255, "@") .. " } return t.f.x"),
    "chunk:1: attempt to index field 'f' (a nil value)")
end)

case("parentheses keep a name", { level = "reference" }, function()
  expect(error_of_source("return (g).x"), "chunk:1: attempt to index global 'g' (a nil value)")
  expect(error_of_source("local v; ((v))()"), "chunk:1: attempt to call local 'v' (a nil value)")
end)

case("the result of a logical operator has no name", { level = "reference" }, function()
  expect(error_of_source("return (a or b).x"), "chunk:1: attempt to index a nil value")
  expect(error_of_source("local t = {} return (t.f and t.g).x"), "chunk:1: attempt to index a nil value")
  expect(error_of_source("local a, b return (a or b).x"), "chunk:1: attempt to index a nil value")
end)

case("the name is that of the local in scope", { level = "reference" }, function()
  expect(error_of_source("do local gone end local here return here.x"),
    "chunk:1: attempt to index local 'here' (a nil value)")
  expect(error_of_source("local first = 1 local second = first; second()"),
    "chunk:1: attempt to call local 'second' (a number value)")
  expect(error_of_source("local v = v.x"), "chunk:1: attempt to index global 'v' (a nil value)")
  expect(error_of_source("do local v end return v.x"), "chunk:1: attempt to index global 'v' (a nil value)")
  expect(error_of_source("local a = g; a = a.x"), "chunk:1: attempt to index local 'a' (a nil value)")
end)

case("parameters, self and loop variables are locals", { level = "reference" }, function()
  expect(error_of_source("(function(a, p) return p.x end)()"), "chunk:1: attempt to index local 'p' (a nil value)")
  expect(error_of_source("local t = {} function t:m() return self.x end t.m()"),
    "chunk:1: attempt to index local 'self' (a nil value)")
  expect(error_of_source("for i = 1, 2 do i() end"), "chunk:1: attempt to call local 'i' (a number value)")
  expect(error_of_source("for k, v in ipairs({ true }) do return v .. k end"),
    "chunk:1: attempt to concatenate local 'v' (a boolean value)")
end)

case("the right upvalue is named among several", { level = "reference" }, function()
  expect(error_of_source("local a, b, c = 1, nil, 3; (function() return c + a + b end)()"),
    "chunk:1: attempt to perform arithmetic on upvalue 'b' (a nil value)")
end)

case("a value that a handler returned is named for its field", { level = "reference" }, function()
  expect(error_of_source("local t = setmetatable({}, { __index = function() return true end }) return t.f.x"),
    "chunk:1: attempt to index field 'f' (a boolean value)")
end)

case("a bad key has its own message", { level = "reference" }, function()
  expect(error_of_source("local t = {} t[g] = 1"), "chunk:1: table index is nil")
  expect(error_of_source("local t = {} t[0 / 0] = 1"), "chunk:1: table index is NaN")
end)

case("a multiple assignment reports its last bad target", { level = "reference" }, function()
  expect(error_of_source("local a, b; a.x, b.x = 1, 2"), "chunk:1: attempt to index local 'b' (a nil value)")
end)

case("a variable is named after any kind of statement", { level = "reference" }, function()
  for _, before in ipairs({ "for k, v in pairs({ 1 }) do end", "for i = 1, 2 do end", "local a, b = ...", "local a, b",
    "local s = ('s'):upper()", "while false do end", "repeat local a until true", "local t = { 1, 2, k = 3 }",
    "local a = 1 do local b = 2 g = function() return a, b end end", "if g == 1 or g then g = 1 end" }) do
    expect_error(compile(before .. " absent()"), "attempt to call global 'absent' (a nil value)")
    expect_error(compile(before .. " print(1, 2, 3, math.k.l)"), "attempt to index field 'k' (a nil value)")
  end
end)

case("a callee keeps its name past every operation among its arguments", { level = "reference" }, function()
  for _, argument in ipairs({ "nil, nil", "s:len()", "s == s", "s < s", "s <= s", "{ s, k = s }", "...", "s .. s", "#s",
    "function() return s end", "not s", "s and s", "type(s)" }) do
    expect_error(compile("local s = 's' absent(" .. argument .. ")"), "attempt to call global 'absent' (a nil value)")
  end
end)

case("a temporary does not take the name of what its register last held", { level = "reference" }, function()
  for _, source in ipairs({ "type(g, h); (nil)()", "g = h; (nil)()", "for k in pairs({}) do end (nil)()",
    "g = h; (select(2, 1))()", "g = h; (...)()" }) do
    expect_error(compile(source), "attempt to call a nil value")
  end
end)
