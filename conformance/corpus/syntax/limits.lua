-- The compiler's limits, and large functions that stay inside them.

-- moonproof helpers: expect_compiles, run, series

-- manual: 2.4.7
case("a function may have 200 active locals", { level = "reference" }, function()
  expect(run("local " .. series(200, "v@") .. " v200 = 5 return v200"), 5)
  expect_syntax_error("local " .. series(201, "v@"), "chunk:1: main function has more than 200 local variables")
  expect_syntax_error("\nfunction f()\n" .. series(201, "local v@", " ") .. " end",
    "chunk:3: function at line 2 has more than 200 local variables")
end)

case("locals that have left scope do not count", { level = "reference" }, function()
  expect(run(series(300, "do local a, b = @ end", " ") .. " return 1"), 1)
end)

case("parameters, self and arg count as locals", { level = "reference" }, function()
  expect_compiles("function f(" .. series(200, "p@") .. ") end")
  expect_syntax_error("function f(" .. series(201, "p@") .. ") end",
    "chunk:1: function at line 1 has more than 200 local variables")
  expect_syntax_error("function t:f(" .. series(200, "p@") .. ") end",
    "chunk:1: function at line 1 has more than 200 local variables")
  expect_syntax_error("function f(" .. series(200, "p@") .. ", ...) end",
    "chunk:1: function at line 1 has more than 200 local variables")
end)

case("a for loop takes three hidden locals", { level = "reference" }, function()
  expect_compiles("local " .. series(196, "v@") .. " for i = 1, 2 do end for k in f do end")
  expect_syntax_error("local " .. series(197, "v@") .. " for i = 1, 2 do end",
    "chunk:1: main function has more than 200 local variables")
  expect_syntax_error("local " .. series(196, "v@") .. " for k, v in f do end",
    "chunk:1: main function has more than 200 local variables")
end)

-- manual: 2.6
case("a function may have 60 upvalues", { level = "reference" }, function()
  local locals = "local " .. series(61, "v@") .. " = " .. series(61, "@")
  expect(run(locals .. " return function() return " .. series(60, "v@ + v@", " + ") .. " end")(), 3660)
  expect_syntax_error(locals .. "\nreturn function() return " .. series(61, "v@", " + ") .. " end",
    "chunk:2: function at line 2 has more than 60 upvalues")
end)

case("upvalues that only pass through a function count against it", { level = "reference" }, function()
  local inner = series(61, "f = function() return v@ end", " ")
  expect_syntax_error("local " .. series(61, "v@") .. "\nfunction g()\n" .. inner .. " end",
    "chunk:3: function at line 2 has more than 60 upvalues")
end)

-- manual: 2.5
case("temporary values are released after each statement", function()
  local statements = "t.a, t[n] = n + 1, -n t:m(n .. n, { n }) n = #t + (n and 0)"
    .. " if n < 0 then end g = t.a function t.f() end "
  expect(run("local t, n = { m = type }, 1 " .. statements:rep(300) .. " return n"), 1)
end)

case("a function may use 249 registers", { level = "reference" }, function()
  expect(select("#", run("return " .. series(249, "@"))), 249)
  expect_syntax_error("return " .. series(250, "@"), "chunk:1: function or expression too complex near '<eof>'")
  expect(run("return select('#', " .. series(247, "@") .. ")"), 247)
  expect_syntax_error("f(" .. series(249, "@") .. ")", "chunk:1: function or expression too complex near '<eof>'")
end)

case("nesting is limited to about 200 levels", { level = "reference" }, function()
  expect(run("return " .. ("("):rep(170) .. "1" .. (")"):rep(170)), 1)
  expect(run(("do "):rep(170) .. "return 1" .. (" end"):rep(170)), 1)
  expect_syntax_error("return " .. ("("):rep(200) .. "1" .. (")"):rep(200), "chunk:1: chunk has too many syntax levels")
  expect_syntax_error(("do "):rep(200) .. ("end "):rep(200), "chunk:1: chunk has too many syntax levels")
  expect_syntax_error("return " .. ("{"):rep(200) .. ("}"):rep(200), "chunk:1: chunk has too many syntax levels")
  expect_syntax_error("return " .. ("not "):rep(200) .. "1", "chunk:1: chunk has too many syntax levels")
  expect_syntax_error(("return function() "):rep(100) .. ("end "):rep(100), "chunk:1: chunk has too many syntax levels")
end)

case("right-associative chains count as nesting", { level = "reference" }, function()
  expect(run("return " .. series(150, "'a'", " .. ")), ("a"):rep(150))
  expect_syntax_error("return " .. series(200, "'a'", " .. "), "chunk:1: chunk has too many syntax levels")
  expect_syntax_error("return " .. series(200, "x", " ^ "), "chunk:1: chunk has too many syntax levels")
end)

case("left-associative chains are not limited", { level = "reference" }, function()
  expect(run("local x = ... return " .. series(3000, "x", " + "), 2), 6000)
  expect(run("local x = ... return " .. series(1000, "x", " or ") .. " or 7", false), 7)
  expect(run("local t = {} t.t = t t.v = 3 return t" .. (".t"):rep(3000) .. ".v"), 3)
  expect(run("local n = 0 local function f() n = n + 1 return f end f" .. ("()"):rep(1000) .. " return n"), 1000)
end)

case("a failed compilation does not use up nesting levels", { level = "reference" }, function()
  for _ = 1, 5 do expect_syntax_error("return " .. ("("):rep(150)) end
  expect(run("return " .. ("("):rep(150) .. "1" .. (")"):rep(150)), 1)
end)

case("operators work with constants past the 256th", function()
  local prefix = "local pad, x = { " .. series(300, "@.5") .. " }, ... "
  expect_results(run(prefix .. "return x + 1001, 1002 - x, x * 1003, 1004 / x, x % 1005, x ^ 3, x .. 'z'", 2))(
    1003, 1000, 2006, 502, 2, 8, "2z")
  expect_results(run(prefix .. "return x == 2, x < 1001, 1002 <= x, x ~= 'z', x == nil, x ~= true, false == x, 7 < 8",
    2))(
    true, true, false, true, false, true, false, true)
end)

case("fields, methods and globals work around the 256th constant", function()
  for n = 248, 260 do
    local source = "local pad = { " .. series(n, "'k@'") .. " } local t = { a = true, b = false, [0.5] = nil }"
      .. " function t:m(x) return self.a and x end t.c = 'v' far = 9"
      .. " return t:m(4), t.b, t.c, t[0.5], far, 10 - t:m(3), pad[#pad]"
    expect_results(run(source))(4, false, "v", nil, 9, 7, "k" .. n)
  end
end)

case("a function may have more than 65536 constants", function()
  local t, last = run("local t = { " .. series(66000, "@") .. " } far = 'last' return t, far")
  expect_results(#t, t[65536], t[65537], t[66000], last)(66000, 65536, 65537, 66000, "last")
end)

case("a function may define hundreds of functions", function()
  local functions = run("return { " .. series(600, "function() return @ end") .. " }")
  for i = 1, 600 do expect(functions[i](), i) end
end)

-- manual: 2.4.3
case("the targets of an assignment are limited by the nesting limit", { level = "reference" }, function()
  expect_results(run(series(150, "g@") .. " = " .. series(150, "@") .. " return g1, g75, g150"))(1, 75, 150)
  local _, message = loadstring(series(220, "g@") .. " = 1", "=chunk")
  expect_match(message, "^chunk:1: main function has more than %d+ variables in assignment$")
end)

-- manual: 2.4.4
case("an if may have hundreds of branches", function()
  local choose = compile("local x = ... if " .. series(500, "x == @ then return -@",
    " elseif ") .. " else return 0 end")
  expect_results(choose(1), choose(256), choose(500), choose(501))(-1, -256, -500, 0)
end)

case("a jump may cross more than 32767 instructions", { level = "reference" }, function()
  expect(run("local n = 0 for i = 1, 3 do if i ~= 2 then " .. ("n = n + 1 "):rep(33000) .. " end end return n"), 66000)
end)

case("a jump may not cross more than 131071 instructions", { level = "reference" }, function()
  expect_syntax_error("local a while a do a = a" .. ("+a"):rep(131080) .. " end",
    "chunk:1: control structure too long near 'end'")
end)

case("a function may declare 32767 locals in all", { level = "reference" }, function()
  local many = ("do local " .. ("a,"):rep(150) .. "a end "):rep(217)
  compile(many)
  expect_syntax_error(many .. "local last", "too many local variables")
end)
