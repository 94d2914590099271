-- Which chunks compile, and the message for those that do not.

-- moonproof helpers: expect_compiles, run

-- manual: 2.4.1
case("a chunk may be empty", function()
  for _, source in ipairs({ "", " \n", "-- comment", "do end" }) do expect_results(run(source))() end
end)

case("any statement may end in one semicolon", function()
  expect_compiles("local a; a = 1; f(); do end; while a do break; end; repeat break; until a; if a then end; return;")
  expect_compiles("for i = 1, 2 do end; for k in f do end; function f() end; local function g() end; return 1;")
end)

case("there is no empty statement", function()
  for _, source in ipairs({ ";", "x = 1;;", "do ; end", "return;;", "function f(); end", "if x then ; end" }) do
    expect_syntax_error(source)
  end
end)

case("a stray semicolon is an unexpected symbol", { level = "reference" }, function()
  expect_syntax_error(";", "chunk:1: unexpected symbol near ';'")
  expect_syntax_error("x = 1;;", "chunk:1: unexpected symbol near ';'")
  expect_syntax_error("return;;", "chunk:1: '<eof>' expected near ';'")
end)

case("statements need no separator and may span lines", function()
  expect_results(run("local a = 1 local b\n=\na\n+\n1 return\na,\nb"))(1, 2)
end)

case("a chunk is a vararg function", function()
  expect_results(run("return ...", 1, nil, 3, nil))(1, nil, 3, nil)
end)

case("the locals of a chunk are new in each run", function()
  local chunk = compile("local n = ... return function() n = n + 1 return n end")
  local a, b = chunk(0), chunk(10)
  expect_results(a(), b(), a())(1, 11, 2)
end)

case("nothing runs if any part fails to compile", function()
  expect_syntax_error("ran = true x = = 1")
  expect(ran, nil)
end)

case("a stray block ending expects the end of the chunk", { level = "reference" }, function()
  expect_syntax_error("end", "chunk:1: '<eof>' expected near 'end'")
  expect_syntax_error("x = 1 else", "chunk:1: '<eof>' expected near 'else'")
  expect_syntax_error("until x", "chunk:1: '<eof>' expected near 'until'")
  expect_syntax_error("elseif x then", "chunk:1: '<eof>' expected near 'elseif'")
end)

-- manual: 2.4.4
case("return and break must end their block", function()
  expect_syntax_error("return 1 x = 2")
  expect_syntax_error("return return")
  expect_syntax_error("while true do break x = 1 end")
  expect_compiles("do return end x = 1 while x do do break end x = 2 end")
end)

case("return may come before any block ending", function()
  expect_compiles("if a then return elseif b then return else return end repeat return until a return")
end)

case("break needs a loop in its own function", function()
  expect_syntax_error("break")
  expect_syntax_error("do break end")
  expect_syntax_error("while true do local f = function() break end end")
  expect_syntax_error("for i = 1, 2 do end break")
end)

case("a misplaced break names the next token", { level = "reference" }, function()
  expect_syntax_error("break", "chunk:1: no loop to break near '<eof>'")
  expect_syntax_error("if x then\nbreak\nend", "chunk:3: no loop to break near 'end'")
  expect_syntax_error("while x do break; x = 1 end", "chunk:1: 'end' expected near 'x'")
  expect_syntax_error("return 1; x = 2", "chunk:1: '<eof>' expected near 'x'")
  expect_syntax_error("return 1,", "chunk:1: unexpected symbol near '<eof>'")
end)

case("a missing keyword is named", { level = "reference" }, function()
  expect_syntax_error("if x end", "chunk:1: 'then' expected near 'end'")
  expect_syntax_error("if x then elseif y end", "chunk:1: 'then' expected near 'end'")
  expect_syntax_error("while x end", "chunk:1: 'do' expected near 'end'")
  expect_syntax_error("if x do end", "chunk:1: 'then' expected near 'do'")
  expect_syntax_error("if then end", "chunk:1: unexpected symbol near 'then'")
  expect_syntax_error("if x then else else end", "chunk:1: 'end' expected near 'else'")
  expect_syntax_error("if x then else elseif y then end", "chunk:1: 'end' expected near 'elseif'")
end)

case("a block left open on the same line names only its closer", { level = "reference" }, function()
  expect_syntax_error("do", "chunk:1: 'end' expected near '<eof>'")
  expect_syntax_error("if x then", "chunk:1: 'end' expected near '<eof>'")
  expect_syntax_error("repeat x = 1", "chunk:1: 'until' expected near '<eof>'")
  expect_syntax_error("repeat end", "chunk:1: 'until' expected near 'end'")
  expect_syntax_error("x = (1", "chunk:1: ')' expected near '<eof>'")
  expect_syntax_error("f(1", "chunk:1: ')' expected near '<eof>'")
  expect_syntax_error("x = {1", "chunk:1: '}' expected near '<eof>'")
end)

case("a block left open on an earlier line names its opener", { level = "reference" }, function()
  expect_syntax_error("\ndo\n", "chunk:3: 'end' expected (to close 'do' at line 2) near '<eof>'")
  expect_syntax_error("\nif x then\nelseif y then\nelse\n",
    "chunk:5: 'end' expected (to close 'if' at line 2) near '<eof>'")
  expect_syntax_error("\nwhile x\ndo\n", "chunk:4: 'end' expected (to close 'while' at line 2) near '<eof>'")
  expect_syntax_error("\nfor i = 1, 2\ndo\n", "chunk:4: 'end' expected (to close 'for' at line 2) near '<eof>'")
  expect_syntax_error("\nfor k in f do\n", "chunk:3: 'end' expected (to close 'for' at line 2) near '<eof>'")
  expect_syntax_error("\nrepeat\nend", "chunk:3: 'until' expected (to close 'repeat' at line 2) near 'end'")
  expect_syntax_error("\nx = (\n1", "chunk:3: ')' expected (to close '(' at line 2) near '<eof>'")
  expect_syntax_error("\nf(\n1", "chunk:3: ')' expected (to close '(' at line 2) near '<eof>'")
  expect_syntax_error("\nx = {\n1\n2}", "chunk:4: '}' expected (to close '{' at line 2) near '2'")
  expect_syntax_error("x = t[\n1", "chunk:2: ']' expected near '<eof>'")
end)

case("an open function names the line where it starts", { level = "reference" }, function()
  expect_syntax_error("\nfunction\nf()\n", "chunk:4: 'end' expected (to close 'function' at line 2) near '<eof>'")
  expect_syntax_error("local\nfunction\nf()\n", "chunk:4: 'end' expected (to close 'function' at line 3) near '<eof>'")
  expect_syntax_error("x = function\n()\n", "chunk:3: 'end' expected (to close 'function' at line 2) near '<eof>'")
end)

case("there is no goto, label or continue", function()
  expect_syntax_error("goto top")
  expect_syntax_error("::top::")
  expect_syntax_error("while x do continue end")
end)

-- manual: 2.4.5
case("a malformed for names what it lacks", { level = "reference" }, function()
  expect_syntax_error("for i do end", "chunk:1: '=' or 'in' expected near 'do'")
  expect_syntax_error("for 1 = 1, 2 do end", "chunk:1: '<name>' expected near '1'")
  expect_syntax_error("for i = 1 do end", "chunk:1: ',' expected near 'do'")
  expect_syntax_error("for i = 1, 2, 3, 4 do end", "chunk:1: 'do' expected near ','")
  expect_syntax_error("for i, j = 1, 2 do end", "chunk:1: 'in' expected near '='")
  expect_syntax_error("for i, in f do end", "chunk:1: '<name>' expected near 'in'")
  expect_syntax_error("for t.x = 1, 2 do end", "chunk:1: '=' or 'in' expected near '.'")
  expect_syntax_error("for k in do end", "chunk:1: unexpected symbol near 'do'")
  expect_syntax_error("for k in f end", "chunk:1: 'do' expected near 'end'")
end)

-- manual: 2.4.3
case("only a name or an indexed expression can be assigned", function()
  for _, target in ipairs({ "(x)", "f()", "1", "'s'", "nil", "...", "x:y", "x, f()", "x, (y)", "(x.y)", "{}" }) do
    expect_syntax_error(target .. " = 1")
  end
  expect_compiles("(x).y = 1; f().y = 1; f()[1], ('s').x, x:y().z = 1")
end)

case("a bad assignment is worded by where it goes wrong", { level = "reference" }, function()
  expect_syntax_error("(x) = 1", "chunk:1: syntax error near '='")
  expect_syntax_error("f() = 1", "chunk:1: unexpected symbol near '='")
  expect_syntax_error("x, f() = 1", "chunk:1: syntax error near '='")
  expect_syntax_error("x, 1 = 1", "chunk:1: unexpected symbol near '1'")
  expect_syntax_error("x, y", "chunk:1: '=' expected near '<eof>'")
  expect_syntax_error("x =", "chunk:1: unexpected symbol near '<eof>'")
  expect_syntax_error("x = 1,", "chunk:1: unexpected symbol near '<eof>'")
  expect_syntax_error("x += 1", "chunk:1: '=' expected near '+'")
  expect_syntax_error("x == 1", "chunk:1: '=' expected near '=='")
end)

case("an assignment is not an expression", function()
  expect_syntax_error("x = y = 1")
  expect_syntax_error("if x = 1 then end")
  expect_syntax_error("f(x = 1)")
end)

-- manual: 2.4.6
case("a call is the only expression that is a statement", function()
  for _, source in ipairs({ "x", "x.y", "(f())", "1", "'s'", "x + 1", "f() + 1", "f().x", "a and f()", "-x" }) do
    expect_syntax_error(source)
  end
end)

case("an expression used as a statement is worded by its form", { level = "reference" }, function()
  expect_syntax_error("x", "chunk:1: '=' expected near '<eof>'")
  expect_syntax_error("x.y\nz = 1", "chunk:2: '=' expected near 'z'")
  expect_syntax_error("(f())", "chunk:1: syntax error near '<eof>'")
  expect_syntax_error("'text'", "chunk:1: unexpected symbol near ''text''")
  expect_syntax_error("[[long]]", "chunk:1: unexpected symbol near '[[long]]'")
  expect_syntax_error("'a\\65\\n'", "chunk:1: unexpected symbol near ''aA\n''")
end)

-- manual: 2.4.7
case("a local declaration takes plain names only", { level = "reference" }, function()
  expect_syntax_error("local", "chunk:1: '<name>' expected near '<eof>'")
  expect_syntax_error("local a,", "chunk:1: '<name>' expected near '<eof>'")
  expect_syntax_error("local a.b = 1", "chunk:1: unexpected symbol near '.'")
  expect_syntax_error("local a <const> = 1", "chunk:1: unexpected symbol near '<'")
  expect_syntax_error("local function a.b() end", "chunk:1: '(' expected near '.'")
  expect_syntax_error("local function a:b() end", "chunk:1: '(' expected near ':'")
  expect_syntax_error("local function() end", "chunk:1: '<name>' expected near '('")
  expect_syntax_error("local a =", "chunk:1: unexpected symbol near '<eof>'")
end)

-- manual: 2.5
case("operators of other languages are refused", function()
  for _, operator in ipairs({ "//", "&", "|", "~", "<<", ">>", "!=", "&&", "||", "**", "===", "<>", "?" }) do
    expect_syntax_error("return a " .. operator .. " b")
  end
  expect_syntax_error("return ~a")
  expect_syntax_error("return !a")
end)

case("a missing operand quotes the token found instead", { level = "reference" }, function()
  for token in ("and or then do in for if while local repeat break return end else elseif until == ~= <= >= < >"
    .. " .. . , ; : = + * / % ^ ) ] } ["):gmatch("%S+") do
    expect_syntax_error("x = " .. token, "chunk:1: unexpected symbol near '" .. token .. "'")
  end
end)

case("a missing name quotes the token found instead", { level = "reference" }, function()
  for token in ("nil true false function not ... # - ( { 12"):gmatch("%S+") do
    expect_syntax_error("x = a. " .. token, "chunk:1: '<name>' expected near '" .. token .. "'")
  end
end)

case("parentheses hold exactly one expression", function()
  expect_syntax_error("return ()")
  expect_syntax_error("return (1, 2)")
end)

case("a literal needs parentheses to be indexed or called", function()
  for _, source in ipairs({ "'a':len()", "'a'.x", "{}[1]", "{}.x", "function() end()", "nil()", "...()", "...[1]" }) do
    expect_syntax_error("return " .. source)
  end
  expect_compiles("return ('a'):len(), ({})[1], (function() end)(), (nil)(), (...)[1], (1).x")
end)

-- manual: 2.5.7
case("looking ahead past a name in a constructor keeps its line", { level = "reference" }, function()
  expect_syntax_error("x = { a\n\nb }", "chunk:3: '}' expected (to close '{' at line 1) near 'b'")
  expect_compiles("x = { f\n(1) }")
end)

case("a malformed constructor is worded by where it goes wrong", { level = "reference" }, function()
  expect_syntax_error("x = {,}", "chunk:1: unexpected symbol near ','")
  expect_syntax_error("x = {;}", "chunk:1: unexpected symbol near ';'")
  expect_syntax_error("x = {1,,2}", "chunk:1: unexpected symbol near ','")
  expect_syntax_error("x = {1,;}", "chunk:1: unexpected symbol near ';'")
  expect_syntax_error("x = {[1]}", "chunk:1: '=' expected near '}'")
  expect_syntax_error("x = {[1 = 2}", "chunk:1: ']' expected near '='")
  expect_syntax_error("x = {a = }", "chunk:1: unexpected symbol near '}'")
  expect_syntax_error("x = {a.b = 1}", "chunk:1: '}' expected near '='")
  expect_syntax_error("x = {'a' = 1}", "chunk:1: '}' expected near '='")
  expect_syntax_error("x = {a b}", "chunk:1: '}' expected near 'b'")
end)

-- manual: 2.5.8
case("a line break cannot come before the parenthesis of a call", function()
  expect_syntax_error("f\n(1)")
  expect_syntax_error("local a = f\n(g).x(a)")
  expect_compiles("local a = f;\n(g).x(a)")
end)

case("an ambiguous call is reported at the parenthesis", { level = "reference" }, function()
  expect_syntax_error("f\n(1)", "chunk:2: ambiguous syntax (function call x new statement) near '('")
  expect_syntax_error("o:m\n\n()", "chunk:3: ambiguous syntax (function call x new statement) near '('")
  expect_syntax_error("f(1)\n(2)", "chunk:2: ambiguous syntax (function call x new statement) near '('")
  expect_syntax_error("f --[[\n]] (1)", "chunk:2: ambiguous syntax (function call x new statement) near '('")
end)

case("only a break just before the parenthesis is ambiguous", { level = "reference" }, function()
  expect_compiles("f\n{} f\n'a' f\n[[a]] o\n:\nm() f(\n1\n)(2) f[[\n]](1) t\n[1]\n.x()")
end)

case("a malformed argument list is worded by where it goes wrong", { level = "reference" }, function()
  expect_syntax_error("f(1,)", "chunk:1: unexpected symbol near ')'")
  expect_syntax_error("f(,1)", "chunk:1: unexpected symbol near ','")
  expect_syntax_error("f(1 2)", "chunk:1: ')' expected near '2'")
  expect_syntax_error("f(1; 2)", "chunk:1: ')' expected near ';'")
  expect_syntax_error("o:m", "chunk:1: function arguments expected near '<eof>'")
  expect_syntax_error("o:m.x()", "chunk:1: function arguments expected near '.'")
  expect_syntax_error("o:1()", "chunk:1: '<name>' expected near '1'")
  expect_syntax_error("x = o:m + 1", "chunk:1: function arguments expected near '+'")
end)

-- manual: 2.5.9
case("a malformed function header names what it lacks", { level = "reference" }, function()
  expect_syntax_error("function () end", "chunk:1: '<name>' expected near '('")
  expect_syntax_error("function f end", "chunk:1: '(' expected near 'end'")
  expect_syntax_error("function f(a,) end", "chunk:1: <name> or '...' expected near ')'")
  expect_syntax_error("function f(1) end", "chunk:1: <name> or '...' expected near '1'")
  expect_syntax_error("function f(..., a) end", "chunk:1: ')' expected near ','")
  expect_syntax_error("function f(a b) end", "chunk:1: ')' expected near 'b'")
  expect_syntax_error("function a:b.c() end", "chunk:1: '(' expected near '.'")
  expect_syntax_error("function a:b:c() end", "chunk:1: '(' expected near ':'")
  expect_syntax_error("function a[1]() end", "chunk:1: '(' expected near '['")
  expect_syntax_error("x = function f() end", "chunk:1: '(' expected near 'f'")
end)

case("dots are allowed only directly inside a vararg function", function()
  expect_syntax_error("function f() return ... end")
  expect_syntax_error("function f(...) return function() return ... end end")
  expect_compiles("function f() return function(...) return ... end end return ...")
end)

case("misplaced dots have their own message", { level = "reference" }, function()
  expect_syntax_error("function f(a)\nreturn ...\nend",
    "chunk:2: cannot use '...' outside a vararg function near '...'")
end)
