-- The chunk name and line that start a message.

-- moonproof helpers: error_of_source

local function line_of(source)
  return tonumber(error_of_source(source):match("^chunk:(%d+):"))
end

local function prefix(name)
  return (select(2, pcall(compile("error('!')", name))):gsub(":1: !$", ""))
end

-- The statement fails with no Lua function below its own: at once, after a yield and after a tail call.
local function expect_position_in_coroutine(statement, message)
  local wanted = "chunk:2: " .. message
  expect_results(coroutine.resume(coroutine.create(compile("\n" .. statement))))(false, wanted)
  local resumed = coroutine.create(compile("coroutine.yield()\n" .. statement))
  coroutine.resume(resumed)
  expect_results(coroutine.resume(resumed))(false, wanted)
  local replaced = coroutine.create(compile("return (function()\n" .. statement .. "\nend)()"))
  expect_results(coroutine.resume(replaced))(false, wanted)
end

-- manual: 2.7
case("blank lines, comments and long strings count", { level = "reference" }, function()
  expect(line_of("\n-- a\n--[[\n]] local s = [[\n\n]]\ng()"), 7)
end)

case("the line is where the failing function was written", { level = "reference" }, function()
  expect(line_of("local function f()\n  return g.x\nend\n\nf()"), 2)
end)

case("an operator fails on the line where its right operand ends", { level = "reference" }, function()
  expect(line_of("return g\n+\n1\n\n"), 3)
  expect(line_of("return 'a' ..\ng ..\n'b'"), 3)
  expect(line_of("return 1 <\n(\ng\n)"), 4)
  expect(line_of("return -\ng"), 2)
  expect(line_of("return #\n\ng\n"), 3)
end)

case("a call fails on the line where its arguments open", { level = "reference" }, function()
  expect(line_of("g(\n1,\n2\n)"), 1)
  expect(line_of("local t = {}\nt\n.f(\n)"), 3)
  expect(line_of("local t = {}\nt\n:m(\n)"), 3)
  expect(line_of("g\n{\n}"), 2)
  expect(line_of("return g(\n1\n)"), 1)
end)

case("a call with a long string fails on the line where the string ends", { level = "reference" }, function()
  expect(line_of("g[[\n\n]]"), 3)
end)

case("an argument fails on its own line", { level = "reference" }, function()
  expect(line_of("print(1,\ng.x\n,2)"), 3)
  expect(line_of("print(1,\ng.x,\n2)"), 2)
end)

case("each link of a chain has its own line", { level = "reference" }, function()
  expect(line_of("local s = ('a')\n:upper()\n:missing()\n:lower()"), 3)
  expect(line_of("local v = g\n:m(\n)"), 2)
end)

case("a store fails on the line where its value ends", { level = "reference" }, function()
  expect(line_of("g.x =\n{\n}\n"), 3)
  expect(line_of("local t = {\na = 1,\n[g] = 2,\nb = 3 }"), 3)
end)

case("a function statement fails on its first line", { level = "reference" }, function()
  expect(line_of("\nfunction g.f()\n\nend"), 2)
end)

case("a condition fails on its own line", { level = "reference" }, function()
  expect(line_of("if false then\nelseif g.x then\nend"), 2)
  expect(line_of("repeat\nlocal a\nuntil g.x"), 3)
  expect(line_of("local t = {}\nwhile t.x == nil do\nt = nil\nend"), 2)
end)

case("an iterator that fails on a later pass is reported at the loop's head", { level = "reference" }, function()
  expect(line_of("local function f(_, n) if n then error('x', 2) end return 1 end\nfor k in f do\nlocal a\nend"), 2)
end)

case("a handler fails on its own line", { level = "reference" }, function()
  expect(line_of("local t = setmetatable({}, { __add = function()\nreturn g.x\nend })\nreturn t + 1"), 2)
end)

case("the line stays right after a call or a caught error", { level = "reference" }, function()
  expect(line_of("local function f()\nreturn 1\nend\npcall(g)\nlocal x = f() + g"), 5)
end)

case("an operation that fails inside a library function has no position", { level = "reference" }, function()
  expect_results(pcall(nil))(false, "attempt to call a nil value")
  expect_results(pcall(table.sort, { {}, {} }))(false, "attempt to compare two table values")
end)

case("an operation that fails in the first function of a coroutine has a position", { level = "reference" }, function()
  expect_position_in_coroutine("g()", "attempt to call global 'g' (a nil value)")
  expect_position_in_coroutine("return g.x", "attempt to index global 'g' (a nil value)")
  expect_position_in_coroutine("return g + 1", "attempt to perform arithmetic on global 'g' (a nil value)")
  expect_position_in_coroutine("return 1 < g", "attempt to compare number with nil")
end)

case("a library error in the first function of a coroutine has a position", { level = "reference" }, function()
  expect_position_in_coroutine("string.rep()", "bad argument #1 to 'rep' (string expected, got no value)")
  expect_position_in_coroutine("math.floor({})", "bad argument #1 to 'floor' (number expected, got table)")
  expect_position_in_coroutine("string.find('a', '%')", "malformed pattern (ends with '%')")
  expect_position_in_coroutine("assert(false, 'no')", "no")
end)

case("error gives a position in the first function of a coroutine", { level = "reference" }, function()
  expect_position_in_coroutine("error('no')", "no")
  expect_position_in_coroutine("local function f() error('no', 2) end f()", "no")
end)

case("a name that starts with = or @ is shown without it", { level = "reference" }, function()
  expect_results(prefix("=plain"), prefix("@dir/file.lua"), prefix("="))("plain", "dir/file.lua", "")
end)

case("any other name is shown as source text, up to its first line break", { level = "reference" }, function()
  expect_results(prefix("text"), prefix(""), prefix("one\ntwo"), prefix("one\r"))(
    '[string "text"]', '[string ""]', '[string "one..."]', '[string "one..."]')
  expect_results(pcall(loadstring("g()")))(false, "[string \"g()\"]:1: attempt to call global 'g' (a nil value)")
end)

case("a long = name keeps its first 59 bytes", { level = "reference" }, function()
  expect(prefix("=" .. ("a"):rep(59)), ("a"):rep(59))
  expect(prefix("=" .. ("a"):rep(59) .. "b"), ("a"):rep(59))
end)

case("a long file name keeps its last 52 bytes", { level = "reference" }, function()
  expect(prefix("@" .. ("a"):rep(52)), ("a"):rep(52))
  expect(prefix("@b" .. ("a"):rep(52)), "..." .. ("a"):rep(52))
end)

case("long source text keeps its first 43 bytes", { level = "reference" }, function()
  expect(prefix(("a"):rep(43)), '[string "' .. ("a"):rep(43) .. '"]')
  expect(prefix(("a"):rep(43) .. "b"), '[string "' .. ("a"):rep(43) .. '..."]')
end)

case("a syntax error has room for 20 more bytes of name", { level = "reference" }, function()
  local function shown(name) return (select(2, loadstring("?", name)):match("^(.*):1:")) end
  expect(shown("=" .. ("a"):rep(90)), ("a"):rep(79))
  expect(shown("@" .. ("a"):rep(90)), "..." .. ("a"):rep(72))
  expect(shown(("a"):rep(90)), '[string "' .. ("a"):rep(63) .. '..."]')
end)

case("a function keeps the name of the chunk that defined it", { level = "reference" }, function()
  local f = compile("\nreturn function() g() end", "=library")()
  expect(error_of_source("(...)()", f), "library:2: attempt to call global 'g' (a nil value)")
end)
