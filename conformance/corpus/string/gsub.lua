-- string.gsub: counting, limits, empty matches and replacement strings.

-- moonproof helpers: BUFFER_EDGES, filler

local huge = math.huge

-- manual: 5.4 string.gsub
case("every match is replaced and counted", function()
  expect_results(string.gsub("banana", "a", "o"))("bonono", 3)
  expect_results(string.gsub("banana", "an", ""))("ba", 2)
end)

case("no match gives the subject and zero", function()
  expect_results(string.gsub("banana", "x", "o"))("banana", 0)
  expect_results(string.gsub("", "x", "o"))("", 0)
end)

case("matches do not overlap", function()
  expect_results(string.gsub("aaaaa", "aa", "b"))("bba", 2)
end)

case("replacement text is not searched again", function()
  expect_results(string.gsub("ab", "a", "aa"))("aab", 1)
  expect_results(string.gsub("aabb", "ab", ""))("ab", 1)
end)

case("the limit replaces the first matches and keeps the rest", function()
  expect_results(string.gsub("banana!", "a", "o", 1))("bonana!", 1)
  expect_results(string.gsub("banana!", "a", "o", 2))("bonona!", 2)
  expect_results(string.gsub("banana!", "a", "o", 3))("bonono!", 3)
end)

case("a limit above the number of matches is not the count", function()
  expect_results(string.gsub("banana", "a", "o", 4))("bonono", 3)
  expect_results(string.gsub("banana", "a", "o", 2 ^ 31 - 1))("bonono", 3)
end)

case("a limit of zero replaces nothing", function()
  expect_results(string.gsub("banana", "b", "o", 0))("banana", 0)
  expect_results(string.gsub("banana", "^", "o", 0))("banana", 0)
end)

case("a negative limit replaces nothing", { level = "reference" }, function()
  expect_results(string.gsub("banana", "a", "o", -1))("banana", 0)
end)

case("a nil limit is no limit", function()
  expect_results(string.gsub("ab", "", "-", nil))("-a-b-", 3)
end)

case("the limit counts empty matches", function()
  expect_results(string.gsub("abc", "", "-", 2))("-a-bc", 2)
  expect_results(string.gsub("abc", "", "-", 3))("-a-b-c", 3)
end)

case("the limit may be a numeric string, and later arguments are ignored", { level = "reference" }, function()
  expect_results(string.gsub("aaa", "a", "b", "2", 1))("bba", 2)
end)

case("the limit is cut and wraps at 32 bits", { level = "platform" }, function()
  expect_results(string.gsub("aaa", "a", "b", 1.9))("baa", 1)
  expect_results(string.gsub("aaa", "a", "b", 2 ^ 32 + 2))("bba", 2)
  expect_results(string.gsub("aaa", "a", "b", 2 ^ 31))("aaa", 0)
  expect_results(string.gsub("aaa", "a", "b", huge))("aaa", 0)
end)

case("the empty pattern matches around every character", function()
  expect_results(string.gsub("abc", "", "-"))("-a-b-c-", 4)
  expect_results(string.gsub("", "", "-"))("-", 1)
  expect_results(string.gsub("\0\255", "", "-"))("-\0-\255-", 3)
end)

case("an empty match may follow a match directly", { level = "reference" }, function()
  expect_results(string.gsub("abc", "%a*", "x"))("xx", 2)
  expect_results(string.gsub("abc", "b*", "-"))("-a--c-", 4)
  expect_results(string.gsub("x;;y;", "[^;]*", "#"))("##;#;##;#", 6)
  expect_results(string.gsub("abc", ".*", "[%0]"))("[abc][]", 2)
end)

case("a lazy item alone inserts between characters", function()
  expect_results(string.gsub("ab", ".-", "-"))("-a-b-", 3)
end)

case("an anchored pattern is replaced once", function()
  expect_results(string.gsub("aaa", "^a", "b"))("baa", 1)
  expect_results(string.gsub("aaa", "^a", "b", 3))("baa", 1)
  expect_results(string.gsub("abc", "^", ">"))(">abc", 1)
end)

case("an anchored pattern that fails keeps the subject", function()
  expect_results(string.gsub("baa", "^a", "x"))("baa", 0)
  expect_results(string.gsub("", "^a", "x"))("", 0)
end)

case("a dollar sign anchors at the end", function()
  expect_results(string.gsub("aaa", "a$", "b"))("aab", 1)
  expect_results(string.gsub("abc", "$", "<"))("abc<", 1)
  expect_results(string.gsub("", "^$", "empty"))("empty", 1)
end)

case("%0 is the whole match", function()
  expect_results(string.gsub("ab", ".", "%0%0"))("aabb", 2)
  expect_results(string.gsub("x=1", "(%a)=(%d)", "<%0>"))("<x=1>", 1)
end)

case("%1 to %9 are the captures", function()
  expect_results(string.gsub("abcdefghi", ("(.)"):rep(9), "%9%8%7%6%5%4%3%2%1"))("ihgfedcba", 1)
end)

case("a capture may be used twice or not at all", function()
  expect_results(string.gsub("ab cd", "(%a)(%a)", "%2%2"))("bb dd", 2)
end)

case("%1 is the whole match when there are no captures", { level = "reference" }, function()
  expect_results(string.gsub("ab", "%a", "<%1>"))("<a><b>", 2)
end)

case("a capture's number is one digit", function()
  expect_results(string.gsub("abcdefghij", ("(.)"):rep(10), "%10"))("a0", 1)
  expect_results(string.gsub("a", "(a)", "%01"))("a1", 1)
end)

case("a position capture is written as a number", function()
  expect_results(string.gsub("abc", "()b()", "%1-%2"))("a2-3c", 1)
  expect_results(string.gsub("ab", "()", "%1"))("1a2b3", 3)
end)

case("an empty capture adds nothing", function()
  expect_results(string.gsub("b", "(a*)b", "[%1]"))("[]", 1)
end)

case("%% is one percent sign", function()
  expect_results(string.gsub("a", "a", "%%"))("%", 1)
  expect_results(string.gsub("a", "(a)", "%%1"))("%1", 1)
  expect_results(string.gsub("a", "(a)", "%%%1%%%%"))("%a%%", 1)
end)

case("a percent sign before any other byte is dropped", { level = "reference" }, function()
  for code = 0, 255 do
    if code < 48 or code > 57 then
      expect(string.gsub("a", "a", "<%" .. string.char(code) .. ">"), "<" .. string.char(code) .. ">", "byte " .. code)
    end
  end
end)

case("a final percent sign adds a zero byte", { level = "reference" }, function()
  expect_results(string.gsub("ab", "a", "x%"))("x\0b", 1)
end)

case("dollar signs and backslashes in the replacement are ordinary", function()
  expect_results(string.gsub("abc", "(b)", "$1$&$$$`\\1&"))("a$1$&$$$`\\1&c", 1)
end)

case("percent signs inside a capture are not expanded", function()
  expect_results(string.gsub("%1%%", "(.+)", "%1|%0"))("%1%%|%1%%", 1)
end)

case("zeros and high bytes pass through the replacement", function()
  expect_results(string.gsub("ab", "(a)", "\0%1\255\0"))("\0a\255\0b", 1)
end)

case("zeros and high bytes pass through the subject and captures", function()
  expect_results(string.gsub("\0a\0\255", "a", "b"))("\0b\0\255", 1)
  expect_results(string.gsub("\0a\0\255", "a", "b", 1))("\0b\0\255", 1)
  expect_results(string.gsub("x\0y", "(.+)", "%1%0"))("x\0yx\0y", 1)
end)

case("numbers are converted, and the result is a string", function()
  expect_results(string.gsub(1213, 1, 0.5))("0.520.53", 2)
  expect_results(string.gsub(12, "x", "y"))("12", 0)
end)

case("a capture that the pattern lacks is an error", { level = "reference" }, function()
  expect_error(function() string.gsub("a", "a", "%2") end, "invalid capture index")
  expect_error(function() string.gsub("a", "(a)", "%2") end, "invalid capture index")
  expect_error(function() string.gsub("a", ("()"):rep(8), "%9") end, "invalid capture index")
end)

case("the replacement is not examined without a match", { level = "reference" }, function()
  expect_results(string.gsub("a", "b", "%2"))("a", 0)
end)

case("an unfinished capture is an error only when it is used", { level = "reference" }, function()
  expect_results(string.gsub("a", "(a", "x%0"))("xa", 1)
  expect_error(function() string.gsub("a", "(a", "%1") end, "unfinished capture")
end)

case("the pattern is not examined when the limit is zero", { level = "reference" }, function()
  expect_results(string.gsub("a", "[", "x", 0))("a", 0)
end)

case("the pattern ends at its first zero", { level = "reference" }, function()
  expect_results(string.gsub("aba", "a\0b", "x"))("xbx", 2)
  expect_results(string.gsub("a\0", "\0", "x"))("xax\0x", 3)
end)

case("captures do not leak from one match to the next", function()
  expect_results(string.gsub("a1 b c3", "(%a)(%d?)", "%2%1"))("1a b 3c", 3)
end)

case("long unmatched text, captures and replacements are kept whole", function()
  for _, size in ipairs(BUFFER_EDGES) do
    local text = filler(size)
    expect_results(string.gsub(text .. " " .. text, " ", "!"))(text .. "!" .. text, 1)
    expect_results(string.gsub("  " .. text, "(%S+)", "%1!%0"))("  " .. text .. "!" .. text, 1)
    expect_results(string.gsub(" ! ", "!", text))(" " .. text .. " ", 1)
  end
end)

case("the count holds past 16 bits", function()
  expect_results(string.gsub(("a"):rep(70000), "a", "bc"))(("bc"):rep(70000), 70000)
end)

case("the replacement must be a string, a number, a table or a function", { level = "reference" }, function()
  expect_error(function() string.gsub("a", "a") end, "bad argument #3 to 'gsub' (string/function/table expected)")
  expect_error(function() string.gsub("a", "b", nil) end, "bad argument #3 to 'gsub' (string/function/table expected)")
  expect_error(function() string.gsub("a", "b", true) end, "bad argument #3 to 'gsub' (string/function/table expected)")
  expect_error(function()
    string.gsub("a", "b", io.stdin)
  end, "bad argument #3 to 'gsub' (string/function/table expected)")
  expect_error(function()
    string.gsub("a", "a", false, 0)
  end, "bad argument #3 to 'gsub' (string/function/table expected)")
end)

case("the limit is checked before the replacement", { level = "reference" }, function()
  expect_error(function()
    string.gsub("a", "a", true, "x")
  end, "bad argument #4 to 'gsub' (number expected, got string)")
end)

case("gsub names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.gsub() end, "bad argument #1 to 'gsub' (string expected, got no value)")
  expect_error(function() string.gsub(nil, "a", "b", 1) end, "bad argument #1 to 'gsub' (string expected, got nil)")
  expect_error(function() string.gsub("a") end, "bad argument #2 to 'gsub' (string expected, got no value)")
  expect_error(function() string.gsub("a", nil, "b", 1) end, "bad argument #2 to 'gsub' (string expected, got nil)")
end)

case("gsub names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function()
    string.gsub(false, "a", "b", 1)
  end, "bad argument #1 to 'gsub' (string expected, got boolean)")
  expect_error(function() string.gsub({}, "a", "b", 1) end, "bad argument #1 to 'gsub' (string expected, got table)")
  expect_error(function()
    string.gsub("a", false, "b", 1)
  end, "bad argument #2 to 'gsub' (string expected, got boolean)")
  expect_error(function() string.gsub("a", {}, "b", 1) end, "bad argument #2 to 'gsub' (string expected, got table)")
  expect_error(function()
    string.gsub("a", "a", "b", false)
  end, "bad argument #4 to 'gsub' (number expected, got boolean)")
  expect_error(function()
    string.gsub("a", "a", "b", "1x")
  end, "bad argument #4 to 'gsub' (number expected, got string)")
end)
