-- Quoted strings and long brackets.

-- moonproof helpers: identity, run

-- manual: 2.1
case("each letter escape has its C value", function()
  expect_results(("\a\b\f\n\r\t\v"):byte(1, -1))(7, 8, 12, 10, 13, 9, 11)
end)

case("a backslash escapes itself and either quote", function()
  expect_results(("\\\"\'"):byte(1, -1))(92, 34, 39)
  expect_results(('\\\"\''):byte(1, -1))(92, 34, 39)
end)

case("the other kind of quote needs no escape", function()
  expect_results(("'"):byte(), ('"'):byte())(39, 34)
end)

case("an escaped backslash does not escape what follows", function()
  expect_results(("\\n\\65\\"):byte(1, -1))(92, 110, 92, 54, 53, 92)
end)

case("a backslash before a line break gives a newline", function()
  expect(run("return 'a\\\n  b'"), "a\n  b")
end)

case("every kind of escaped line break gives one newline", { level = "reference" }, function()
  for _, ending in ipairs({ "\r", "\r\n", "\n\r" }) do expect(run("return 'a\\" .. ending .. "b'"), "a\nb") end
  expect_syntax_error("return 'a\\\n\nb'", "chunk:2: unfinished string near ''a\n'")
end)

case("a decimal escape takes up to three digits", function()
  expect_results(("\9\65\065\0651\0011\1a\00\0000"):byte(1, -1))(9, 65, 65, 65, 49, 1, 49, 1, 97, 0, 0, 48)
end)

case("a numeric escape is decimal even with a leading zero", function()
  expect_results(("\010\08\099"):byte(1, -1))(10, 8, 99)
end)

case("decimal escapes reach every byte", function()
  for byte = 0, 255 do expect(run("return '\\" .. byte .. "'"), string.char(byte)) end
end)

case("a decimal escape above 255 is refused", { level = "reference" }, function()
  expect_syntax_error("return '\\256'", "chunk:1: escape sequence too large near '''")
  expect_syntax_error("return 'ab\\999'", "chunk:1: escape sequence too large near ''ab'")
end)

case("an unknown escape stands for the character itself", { level = "reference" }, function()
  expect(run([[return "\q\-\[\]\?\ \e\N\%"]]), "q-[]? eN%")
  expect(run("return '\\\200\\\0'"), "\200\0")
end)

case("the escapes of later versions are not special", { level = "reference" }, function()
  expect(run([[return "\x41"]]), "x41")
  expect(run([[return "a\z  b"]]), "az  b")
  expect(run([[return "\u{41}\u0041"]]), "u{41}u0041")
end)

case("a quoted string holds raw bytes unchanged", function()
  expect_results(run("return '\0\1\t\26\127\128\195\169\226\128\168\255'"):byte(1, -1))(
    0, 1, 9, 26, 127, 128, 195, 169, 226, 128, 168, 255)
end)

case("literals that differ after a zero byte are different constants", function()
  expect_results("a\0b" == "a\0c", "a\0" == "a", #"\0\0")(false, false, 2)
end)

case("text that is code in another language stays text", function()
  expect(run("return '${x}`*/</script>\\\\u0041\"+1+\"'"), [[${x}`*/</script>\u0041"+1+"]])
end)

case("a quoted string cannot hold a bare line break", function()
  expect_syntax_error("return 'a\nb'")
end)

case("an unfinished string is quoted up to the line break", { level = "reference" }, function()
  expect_syntax_error("return 'abc\nd'", "chunk:1: unfinished string near ''abc'")
  expect_syntax_error("return \"abc\rd\"", "chunk:1: unfinished string near '\"abc'")
  expect_syntax_error("return 'a\\65\\t\n", "chunk:1: unfinished string near ''aA\009'")
end)

case("a string cut off by the end of the chunk is near <eof>", { level = "reference" }, function()
  expect_syntax_error("return 'abc", "chunk:1: unfinished string near '<eof>'")
  expect_syntax_error("return 'abc\\", "chunk:1: unfinished string near '<eof>'")
  expect_syntax_error("return 'abc\"", "chunk:1: unfinished string near '<eof>'")
end)

case("a long string interprets no escape", function()
  expect_results(([[\n\65\]]):byte(1, -1))(92, 110, 92, 54, 53, 92)
end)

case("a long string drops only a newline that comes first", function()
  expect_results(run("return [[\na]], [[\n\na]], [[ \na]], [[a\n]], [==[\n]==]"))("a", "\na", " \na", "a\n", "")
end)

case("any kind of first line break is dropped", { level = "reference" }, function()
  expect_results(run("return [[\ra]], [[\r\na]], [[\n\ra]], [[\r\ra]], [[\r\n\r\na]]"))("a", "a", "a", "\na", "\na")
end)

case("line breaks in a long string become newlines", { level = "reference" }, function()
  expect(run("return [[a\rb\r\nc\n\rd\r\re\n\nf]]"), "a\nb\nc\nd\n\ne\n\nf")
end)

case("a long string ignores closing brackets of other levels", function()
  expect(run("return [==[]]]=]]===]]==]"), "]]]=]]===]")
  expect(run("return [[]=]x]]"), "]=]x")
  expect(run("return [=[]]=]"), "]")
  expect(run("return [=[]==]=]"), "]==")
  expect(run("return [=[]= ]]=]"), "]= ]")
end)

case("a long string may hold opening brackets of other levels", function()
  expect(run("return [=[[[[==[]=]"), "[[[==[")
  expect(run("return [[[=[]]"), "[=[")
  expect(run("return [[[]]"), "[")
end)

case("brackets above level zero do not nest", { level = "reference" }, function()
  expect(run("return [=[a[=[b]=]"), "a[=[b")
end)

case("a level-zero long string cannot hold an opening bracket", { level = "reference" }, function()
  expect_syntax_error("return [[a[[b]]c]]", "chunk:1: nesting of [[...]] is deprecated near '['")
end)

case("a long bracket may have any level", function()
  local level = ("="):rep(300)
  expect(run("return [" .. level .. "[x]" .. level:sub(2) .. "]y]" .. level .. "]"), "x]" .. level:sub(2) .. "]y")
end)

case("a long string holds zero and high bytes", function()
  expect(run("return [[\0a\255\0]]"), "\0a\255\0")
end)

case("all spellings of a string give one value", function()
  expect_results(run("return '', \"\", [[]], [=[]=]"))("", "", "", "")
  expect_results(run("return 'a\\n1', '\\97\\10\\049', [[a\n1]]"))("a\n1", "a\n1", "a\n1")
end)

case("a literal may be very long", function()
  local text = ("0123456789"):rep(10000)
  expect_results(run("return '" .. text .. "', [[" .. text .. "]]"))(text, text)
end)

case("an unfinished long string is reported at the last line", { level = "reference" }, function()
  expect_syntax_error("return [[a\nb", "chunk:2: unfinished long string near '<eof>'")
  expect_syntax_error("return [==[a]=]\n\n", "chunk:3: unfinished long string near '<eof>'")
  expect_syntax_error("return [[a]", "chunk:1: unfinished long string near '<eof>'")
end)

case("an incomplete opening bracket is refused", { level = "reference" }, function()
  expect_syntax_error("return [=x", "chunk:1: invalid long string delimiter near '[='")
  expect_syntax_error("return [== [a]==]", "chunk:1: invalid long string delimiter near '[=='")
  expect_syntax_error("return t[=1]", "chunk:1: invalid long string delimiter near '[='")
end)

case("two opening brackets after a name start a string argument", function()
  expect(run("local t = ... return t[[key]]", string.upper), "KEY")
  expect(run("local t = ... return t[ [[key]] ]", { key = 1 }), 1)
end)

case("a string that spells a token is still a string", function()
  expect_results(run("return 'end', '=', ',', '<eof>', '...', 'nil'"))("end", "=", ",", "<eof>", "...", "nil")
  expect_table(run("local f = ... return { f '=' }", identity), { "=" })
  expect_syntax_error("local x '=' 1")
  expect_syntax_error("return { 1 ',' 2 }")
  expect_syntax_error("do 'end'")
end)

case("an escaped line break stands for one newline and nothing more", function()
  for _, line_end in ipairs({ "\n", "\r", "\r\n", "\n\r" }) do
    expect(compile("return 'a\\" .. line_end .. "b\\" .. line_end .. "'")(), "a\nb\n")
  end
end)

case("a long comment may begin with one more opening bracket", function()
  expect(compile("--[[[ text ]] return 1")(), 1)
  expect(compile("--[=[]=] return 2")(), 2)
end)
