-- string.find: positions, plain search and results.

-- moonproof helpers: all_strings, filler

-- manual: 5.4 string.find
case("the first match gives its start and end", function()
  expect_results(string.find("banana", "an"))(2, 3)
  expect_results(string.find("banana", "a."))(2, 3)
end)

case("a failure gives exactly one nil", function()
  expect_results(string.find("banana", "x"))(nil)
  expect_results(string.find("banana", "(x)(y)"))(nil)
  expect_results(string.find("banana", "x", 1, true))(nil)
end)

case("a match may touch either end", function()
  expect_results(string.find("moon", "m"))(1, 1)
  expect_results(string.find("moon", "on"))(3, 4)
  expect_results(string.find("moon", "moon"))(1, 4)
  expect_results(string.find("moon", "[n]"))(4, 4)
end)

case("text longer than the subject is not found", function()
  expect_results(string.find("moon", "moons"))(nil)
  expect_results(string.find("", "a"))(nil)
  expect_results(string.find("moon", "on\0", 1, true))(nil)
end)

case("the empty pattern matches before the first character", function()
  expect_results(string.find("moon", ""))(1, 0)
  expect_results(string.find("", ""))(1, 0)
  expect_results(string.find("", "", 1, true))(1, 0)
end)

case("an empty match ends before it starts", function()
  expect_results(string.find("moon", "x*", 3))(3, 2)
  expect_results(string.find("moon", "$"))(5, 4)
end)

case("captures follow the positions", function()
  expect_results(string.find("a key=val", "(%a+)=(%a+)"))(3, 9, "key", "val")
  expect_results(string.find("moon", "()oo()"))(2, 3, 2, 4)
  expect_results(string.find("moon", "(x?)"))(1, 0, "")
end)

case("the search starts at init", function()
  expect_results(string.find("banana", "an", 2))(2, 3)
  expect_results(string.find("banana", "an", 3))(4, 5)
  expect_results(string.find("banana", "a.", 3))(4, 5)
  expect_results(string.find("banana", "an", 5))(nil)
end)

case("a negative init counts from the end", function()
  expect_results(string.find("banana", "a", -1))(6, 6)
  expect_results(string.find("banana", "an", -3))(4, 5)
  expect_results(string.find("banana", "[b]", -6))(1, 1)
  expect_results(string.find("banana", "[b]", -5))(nil)
end)

case("an init of zero or before the string is the start", function()
  for _, init in ipairs({ 0, -5, -6, -100, -2 ^ 31 }) do
    expect_results(string.find("moon", "m", init))(1, 1)
    expect_results(string.find("moon", "^.", init))(1, 1)
    expect_results(string.find("moon", "", init))(1, 0)
  end
end)

case("an init just past the end finds only the empty string", function()
  expect_results(string.find("moon", "", 5))(5, 4)
  expect_results(string.find("moon", "n*", 5))(5, 4)
  expect_results(string.find("moon", "n", 5))(nil)
  expect_results(string.find("moon", ".", 5))(nil)
end)

case("an init further past the end is clamped", { level = "reference" }, function()
  for _, init in ipairs({ 6, 7, 100, 2 ^ 31 - 1 }) do
    expect_results(string.find("moon", "", init))(5, 4)
    expect_results(string.find("moon", "", init, true))(5, 4)
    expect_results(string.find("moon", "()", init))(5, 4, 5)
    expect_results(string.find("moon", "n", init))(nil)
  end
end)

case("a nil init is the start", function()
  expect_results(string.find("moon", "m", nil))(1, 1)
  expect_results(string.find("a.b", ".", nil, true))(2, 2)
end)

case("a caret anchors at init", function()
  expect_results(string.find("banana", "^an", 2))(2, 3)
  expect_results(string.find("banana", "^an", 3))(nil)
  expect_results(string.find("banana", "^b", 2))(nil)
end)

case("position captures count from the start of the subject", function()
  expect_results(string.find("banana", "()a()", 3))(4, 4, 4, 5)
end)

case("plain turns off every magic character", function()
  for magic in ("^$()%.[]*+-?"):gmatch(".") do
    expect_results(string.find("ab" .. magic .. "c", magic, 1, true))(3, 3)
    expect_results(string.find("ab" .. magic .. "c", "b" .. magic, 1, true))(2, 3)
    expect_results(string.find("bbb", "b" .. magic, 1, true))(nil)
  end
end)

case("a plain search has no captures and no anchor", function()
  expect_results(string.find("a(b)", "(b)", 1, true))(2, 4)
  expect_results(string.find("a^a", "^a", 1, true))(2, 3)
end)

case("a false or nil plain leaves patterns on", function()
  expect_results(string.find("a.b", ".", 1, false))(1, 1)
  expect_results(string.find("a.b", ".", 1, nil))(1, 1)
  expect_results(string.find("a.b", ".", 1, nil, true))(1, 1)
end)

case("any true value turns plain on", { level = "reference" }, function()
  for _, flag in ipairs({ 0, "", "false", {} }) do
    expect_results(string.find("a.b", ".", 1, flag))(2, 2)
  end
end)

case("each magic character alone makes the text a pattern", function()
  expect_results(string.find("ab", "^a"))(1, 1)
  expect_results(string.find("ab", "b$"))(2, 2)
  expect_results(string.find("abb", "ab*"))(1, 3)
  expect_results(string.find("abb", "ab+"))(1, 3)
  expect_results(string.find("abb", "ab?"))(1, 2)
  expect_results(string.find("abb", "ab-"))(1, 1)
  expect_results(string.find("ab", "a."))(1, 2)
  expect_results(string.find("ab", "(b)"))(2, 2, "b")
  expect_results(string.find("ab", "[b]"))(2, 2)
  expect_results(string.find("a1", "%d"))(2, 2)
end)

case("a closing bracket or parenthesis alone is searched as plain text", { level = "reference" }, function()
  expect_results(string.find("f(x)", "x)"))(3, 4)
  expect_results(string.find("t[i]", "i]"))(3, 4)
end)

case("a plain search matches zeros and high bytes", function()
  expect_results(string.find("a\0b\0c", "\0c", 1, true))(4, 5)
  expect_results(string.find("a\0b\0c", "\0d", 1, true))(nil)
  expect_results(string.find("a\0bc", "c", 1, true))(4, 4)
  expect_results(string.find("\127\255\128\255\129", "\255\129", 1, true))(4, 5)
end)

case("text with no magic character before its first zero is searched whole", { level = "reference" }, function()
  expect_results(string.find("a\0b a\0c", "a\0c"))(5, 7)
  expect_results(string.find("a\0b a\0.", "a\0."))(5, 7)
  expect_results(string.find("ab", "\0"))(nil)
end)

case("a pattern with a magic character ends at its first zero", { level = "reference" }, function()
  expect_results(string.find("xab", "a.\0zzz"))(2, 3)
end)

case("a plain search resumes inside a partial match", function()
  expect_results(string.find("aaab", "aab", 1, true))(2, 4)
  expect_results(string.find("ababac", "abac", 1, true))(3, 6)
end)

case("a search is case-sensitive", function()
  expect_results(string.find("Moon moon", "moon"))(6, 9)
  expect_results(string.find("mOON", "moon", 1, true))(nil)
end)

case("every short search finds the first place where the text is equal", function()
  for _, subject in ipairs(all_strings("ab", 5)) do
    for _, text in ipairs(all_strings("ab", 3)) do
      for init = 1, #subject + 1 do
        local first, last
        for start = #subject - #text + 1, init, -1 do
          if subject:sub(start, start + #text - 1) == text then
            first, last = start, start + #text - 1
          end
        end
        local label = subject .. " " .. text .. " " .. init
        expect(string.find(subject, text, init, true), first, label)
        expect((select(2, string.find(subject, text, init))), last, label)
        expect(string.find(subject, "()" .. text, init), first, label)
      end
    end
  end
end)

case("a long text is compared to its last byte", function()
  local text = filler(9000)
  expect_results(string.find(text .. "!" .. text .. "#", text .. "#", 1, true))(9002, 18002)
end)

case("numbers and numeric strings are converted", function()
  expect_results(string.find(31415, 1, "3"))(4, 4)
  expect_results(string.find("125 1.5", 1.5))(1, 3)
end)

case("a fractional init is cut towards zero", { level = "platform" }, function()
  expect_results(string.find("aaa", "a", 2.9))(2, 2)
  expect_results(string.find("aaa", "a", -1.9))(3, 3)
end)

case("init does not wrap at 32 bits", { level = "platform" }, function()
  expect_results(string.find("aaa", "a", 2 ^ 32 + 1))(nil)
  expect_results(string.find("aaa", "a", -2 ^ 32 - 1))(1, 1)
  expect_results(string.find("aaa", "", 2 ^ 53))(4, 3)
end)

case("find names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.find() end, "bad argument #1 to 'find' (string expected, got no value)")
  expect_error(function() string.find(nil, "a", 1) end, "bad argument #1 to 'find' (string expected, got nil)")
  expect_error(function() string.find("a") end, "bad argument #2 to 'find' (string expected, got no value)")
  expect_error(function() string.find("a", nil, 1) end, "bad argument #2 to 'find' (string expected, got nil)")
end)

case("find names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.find(false, "a", 1) end, "bad argument #1 to 'find' (string expected, got boolean)")
  expect_error(function() string.find({}, "a", 1) end, "bad argument #1 to 'find' (string expected, got table)")
  expect_error(function() string.find("a", false, 1) end, "bad argument #2 to 'find' (string expected, got boolean)")
  expect_error(function() string.find("a", {}, 1) end, "bad argument #2 to 'find' (string expected, got table)")
  expect_error(function() string.find("a", "a", false) end, "bad argument #3 to 'find' (number expected, got boolean)")
  expect_error(function() string.find("a", "a", "1x") end, "bad argument #3 to 'find' (number expected, got string)")
end)

case("a plain search from a later start does not look past the end", function()
  for start = 1, 4 do expect(string.find("abc", "c\0", start, true), nil, "from " .. start) end
  expect_results(string.find("abc", "\0", 3, true))(nil)
end)

case("a plain search gives positions above 65535", function()
  expect_results(string.find(("a"):rep(70000) .. "bc", "bc", 1, true))(70001, 70002)
end)

case("a long text is not found where none or only a part of it occurs", function()
  local needle = ("ab"):rep(2000) .. "c"
  expect_results(string.find(("x"):rep(9000), needle, 1, true))(nil)
  expect_results(string.find(("ab"):rep(2100), needle, 1, true))(nil)
  expect_results(string.find(("ab"):rep(2100) .. "c", needle, 1, true))(201, 4201)
end)

case("an absent plain leaves patterns on, with or without init", function()
  expect_results(string.find("ab.", "."))(1, 1)
  expect_results(string.find("ab.", ".", 2))(2, 2)
end)
