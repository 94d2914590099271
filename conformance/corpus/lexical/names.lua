-- Names, keywords, white space and comments.

-- moonproof helpers: error_of_source, run

-- manual: 2.1
case("a name is letters, digits and underscores", function()
  expect_results(run("local _, _1, a_Z9, Az, zA = 1, 2, 3, 4, 5 return _, _1, a_Z9, Az, zA"))(1, 2, 3, 4, 5)
end)

case("a name cannot start with a digit", function()
  expect_syntax_error("local 1a = 1")
end)

case("names are case-sensitive", function()
  expect_results(run("local moon, Moon, MOON = 1, 2, 3 return moon, Moon, MOON"))(1, 2, 3)
end)

case("every keyword is reserved, as a variable and as a field", function()
  local words = "and break do else elseif end false for function if in local nil not or repeat return then true"
  for word in (words .. " until while"):gmatch("%a+") do
    expect_syntax_error("local " .. word .. " = 1")
    expect_syntax_error("return t." .. word)
    expect_syntax_error("return { " .. word .. " = 1 }")
    expect(run("local " .. word:upper() .. " = 1 return " .. word:upper()), 1, word)
    expect(run("local _" .. word .. ", " .. word .. "1 = 1, 2 return _" .. word .. " + " .. word .. "1"), 3, word)
  end
end)

case("words that other languages reserve are plain names", function()
  for word in ("goto continue class new this var let const null undefined typeof yield await eval arguments NaN"
    .. " Infinity constructor __proto__ toString valueOf hasOwnProperty _ENV self eof"):gmatch("%S+") do
    expect(run("local " .. word .. " = 7 return (function() return " .. word .. " end)()"), 7, word)
    expect(run("return " .. word), nil, word)
  end
end)

case("every character of a long name counts", function()
  local stem = ("n"):rep(3000)
  expect_results(run("local " .. stem .. "a, " .. stem .. "b = 1, 2 return " .. stem .. "a, " .. stem .. "b"))(1, 2)
end)

case("no other byte may appear in a name", { level = "platform" }, function()
  for byte = 0, 255 do
    local char = string.char(byte)
    expect(loadstring("return { a" .. char .. "b = 1 }") ~= nil, char:find("[0-9A-Za-z_,;]") ~= nil, "byte " .. byte)
  end
end)

case("the six C space characters are the only white space", { level = "platform" }, function()
  local spaces = {}
  for byte = 0, 255 do
    if loadstring(string.char(byte)) then spaces[#spaces + 1] = byte end
  end
  expect_table(spaces, { 9, 10, 11, 12, 13, 32 })
end)

case("tokens need no space between them", function()
  expect(run("local a,b=1,2;if(a<b)then return(a..b)end"), "12")
  expect(run("return'a'..\"b\"..[[c]]"), "abc")
end)

case("a two-character operator cannot be split", function()
  for _, operator in ipairs({ "= =", "~ =", "< =", "> =", ". ." }) do
    expect_syntax_error("return a " .. operator .. " b")
  end
  expect_syntax_error("return .. .")
end)

case("two minus signs start a comment unless a space parts them", function()
  expect(run("return 5 --3"), 5)
  expect(run("return 5 - -3"), 8)
end)

case("a short comment runs to the end of its line", function()
  expect(run("-- return 1\nreturn 2 -- + 1"), 2)
  expect(run("--\nreturn 3--"), 3)
end)

case("a carriage return ends a short comment", { level = "reference" }, function()
  expect(run("-- text\rreturn 1"), 1)
end)

case("a backslash does not continue a comment", function()
  expect(run("-- text\\\nreturn 1"), 1)
end)

case("a comment may hold any byte", function()
  expect(run("-- \0\1\127\128\255 ' \" [[\nreturn 1 --[[\0\255]] + 1"), 2)
end)

case("a long comment ends at the bracket of its own level", function()
  expect(run("return --[[ 1\n2 ]] 3"), 3)
  expect(run("return --[==[ ]] ]=] ]===] 1 ]==] 2"), 2)
  expect(run("return 1 --[[]]+--[=[]=]1"), 2)
end)

case("a comment with an incomplete long bracket is short", function()
  for _, opening in ipairs({ "--[", "--[=", "--[==x[", "-- [[", "---[[", "--[ [", "--]]" }) do
    expect(run(opening .. "\nreturn 1 --]]"), 1, opening)
  end
end)

case("a comment separates tokens", function()
  expect(run("local--[[]]a=1 return--[[]]a"), 1)
  expect_syntax_error("return a--[[]]b")
end)

case("comment marks inside strings are text", function()
  expect_results(run("return '--', \"--[[\", [[--]]"))("--", "--[[", "--")
end)

case("an unfinished long comment is reported at the end of the chunk", { level = "reference" }, function()
  expect_syntax_error("--[[ one\ntwo", "chunk:2: unfinished long comment near '<eof>'")
  expect_syntax_error("--[=[ one ]]\n\n", "chunk:3: unfinished long comment near '<eof>'")
end)

case("a level-zero long comment cannot hold an opening bracket", { level = "reference" }, function()
  expect_syntax_error("--[[ one\n[[ two ]] ]]", "chunk:2: nesting of [[...]] is deprecated near '['")
  expect(run("--[=[ [[ [=[ ]=] return 1"), 1)
end)

case("a stray character is quoted", { level = "reference" }, function()
  expect_syntax_error("x = @", "chunk:1: unexpected symbol near '@'")
  expect_syntax_error("x = $", "chunk:1: unexpected symbol near '$'")
  expect_syntax_error("x = a ! b", "chunk:1: unexpected symbol near '!'")
  expect_syntax_error("x = `a`", "chunk:1: unexpected symbol near '`'")
  expect_syntax_error("x = ~", "chunk:1: unexpected symbol near '~'")
  expect_syntax_error("x = \\", "chunk:1: unexpected symbol near '\\'")
end)

case("a stray control character is shown by its code", { level = "reference" }, function()
  expect_syntax_error("x = \1", "chunk:1: unexpected symbol near 'char(1)'")
  expect_syntax_error("x = \31", "chunk:1: unexpected symbol near 'char(31)'")
  expect_syntax_error("x = \127", "chunk:1: unexpected symbol near 'char(127)'")
end)

case("a stray zero byte gets no near clause", { level = "reference" }, function()
  expect_syntax_error("x = \0", "chunk:1: unexpected symbol")
end)

case("a stray high byte is quoted as it is", { level = "platform" }, function()
  expect_syntax_error("x = \200", "chunk:1: unexpected symbol near '\200'")
  expect_syntax_error("\239\187\191return 1", "chunk:1: unexpected symbol near '\239'")
end)

case("a string chunk does not skip a first line that starts with #", { level = "reference" }, function()
  expect_syntax_error("#!/usr/bin/lua\nreturn 1", "chunk:1: unexpected symbol near '#'")
end)

case("LF, CR, CRLF and LFCR each count as one line", { level = "reference" }, function()
  expect_syntax_error("\n\n@", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("\r\r@", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("\r\n\r\n@", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("\n\r\n\r@", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("\r\n\n\r\r@", "chunk:4: unexpected symbol near '@'")
  expect_syntax_error("\n\r\r@", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("\f\v@", "chunk:1: unexpected symbol near '@'")
end)

case("lines are counted inside comments and strings", { level = "reference" }, function()
  expect_syntax_error("--[[\n\r\n]] @", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("-- a\r\n-- b\n@", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("x = [[\n\n\r]] @", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("x = 'a\\\nb\\\r\nc' @", "chunk:3: unexpected symbol near '@'")
  expect_syntax_error("x = '\\n\\10' @", "chunk:1: unexpected symbol near '@'")
end)

case("line numbers pass 65535", { level = "reference" }, function()
  expect_syntax_error(("\n"):rep(70000) .. "@", "chunk:70001: unexpected symbol near '@'")
  expect(error_of_source(("\n"):rep(70000) .. "return {} + 1"),
    "chunk:70001: attempt to perform arithmetic on a table value")
end)
