-- string.match and string.gmatch.

-- moonproof helpers: all_matches, count_values

-- manual: 5.4 string.match
case("without captures the whole match is returned", function()
  expect_results(string.match("set 42 to 7", "%d+"))("42")
  expect_results(string.match("moon", "oo"))("oo")
end)

case("with captures only the captures are returned", function()
  expect_results(string.match("x=1", "(%a)=(%d)"))("x", "1")
  expect_results(string.match("x=1", "%a=(%d)"))("1")
end)

case("a failed match gives exactly one nil", function()
  expect_results(string.match("moon", "(%d)(%d)"))(nil)
  expect_results(string.match("", "."))(nil)
  expect_results(string.match("moon", "^o"))(nil)
end)

case("an empty match gives the empty string", function()
  expect_results(string.match("moon", ""))("")
  expect_results(string.match("", ""))("")
  expect_results(string.match("moon", "%d*"))("")
end)

case("captured digits stay strings", function()
  expect_results(string.match("12", "(%d)()(%d)"))("1", 2, "2")
end)

case("match starts at init", function()
  expect_results(string.match("a1b2", "%a%d", 1))("a1")
  expect_results(string.match("a1b2", "%a%d", 2))("b2")
  expect_results(string.match("a1b2", "%a%d", 4))(nil)
  expect_results(string.match("a1b2", "%a%d", nil))("a1")
end)

case("match counts a negative init from the end", function()
  expect_results(string.match("moon", ".+", -1))("n")
  expect_results(string.match("moon", ".+", -3))("oon")
end)

case("match clamps every init to the subject", { level = "reference" }, function()
  local wanted = { 1, 1, 1, 2, 3, 1, 1, 2, 3, 4, 4, 4 }
  for init = -5, 6 do
    expect(string.match("abc", "()", init), wanted[init + 6], "init " .. init)
  end
end)

case("match anchors at init", function()
  expect_results(string.match("moon", "^o+", 2))("oo")
  expect_results(string.match("moon", "^n", 3))(nil)
end)

case("match tries the position after the last character", function()
  expect_results(string.match("moon", "()$"))(5)
  expect_results(string.match("moon", "x*$"))("")
end)

case("match has no plain argument", { level = "reference" }, function()
  expect_results(string.match("a.b", ".", 1, true))("a")
end)

case("match converts its arguments and returns strings", function()
  expect_results(string.match(31415, 15, "2"))("15")
end)

case("match returns zeros and high bytes", function()
  expect_results(string.match("<\0\255\0>", "<(.*)>"))("\0\255\0")
  expect_results(string.match("\0\255\0", ".+"))("\0\255\0")
end)

case("match ends a pattern at its first zero", { level = "reference" }, function()
  expect_results(string.match("ab", "a\0x"))("a")
  expect_results(string.match("ab", "\0b"))("")
end)

case("match cuts init and does not wrap it", { level = "platform" }, function()
  expect_results(string.match("abc", ".", 2.9))("b")
  expect_results(string.match("abc", ".", 2 ^ 32 + 1))(nil)
end)

case("match names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.match() end, "bad argument #1 to 'match' (string expected, got no value)")
  expect_error(function() string.match(nil, "a", 1) end, "bad argument #1 to 'match' (string expected, got nil)")
  expect_error(function() string.match("a") end, "bad argument #2 to 'match' (string expected, got no value)")
  expect_error(function() string.match("a", nil, 1) end, "bad argument #2 to 'match' (string expected, got nil)")
end)

case("match names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.match(false, "a", 1) end, "bad argument #1 to 'match' (string expected, got boolean)")
  expect_error(function() string.match({}, "a", 1) end, "bad argument #1 to 'match' (string expected, got table)")
  expect_error(function() string.match("a", false, 1) end, "bad argument #2 to 'match' (string expected, got boolean)")
  expect_error(function() string.match("a", {}, 1) end, "bad argument #2 to 'match' (string expected, got table)")
  expect_error(function()
    string.match("a", "a", false)
  end, "bad argument #3 to 'match' (number expected, got boolean)")
  expect_error(function() string.match("a", "a", "1x") end, "bad argument #3 to 'match' (number expected, got string)")
end)

-- manual: 5.4 string.gmatch
case("gmatch returns one function", function()
  expect(count_values(string.gmatch("a", "a")), 1)
  expect(type(string.gmatch("a", "b")), "function")
end)

case("each call gives the next whole match", function()
  expect_table(all_matches("one, two  three", "%a+"), { "one", "two", "three" })
end)

case("each call gives all the captures", function()
  local step = string.gmatch("a=1, bc=23", "(%a+)=(%d+)")
  expect_results(step())("a", "1")
  expect_results(step())("bc", "23")
  expect(step(), nil)
end)

case("a finished iterator returns nothing, again and again", { level = "reference" }, function()
  local step = string.gmatch("a", "a")
  expect_results(step())("a")
  expect_results(step())()
  expect_results(step())()
end)

case("an iterator that ended on an empty match stays finished", { level = "reference" }, function()
  local step = string.gmatch("", "")
  expect_results(step())("")
  expect_results(step())()
  expect_results(step())()
end)

case("no match means no step", function()
  expect_table(all_matches("moon", "%d"), {})
  expect_table(all_matches("", "."), {})
end)

case("matches do not overlap", function()
  expect_table(all_matches("aaaaa", "()aa"), { 1, 3 })
end)

case("adjacent matches are all found", function()
  expect_table(all_matches("abc", "."), { "a", "b", "c" })
end)

case("the empty pattern matches at every position", function()
  expect_table(all_matches("abc", "()"), { 1, 2, 3, 4 })
  expect_table(all_matches("ab", ""), { "", "", "" })
end)

case("an empty match may follow a match directly", { level = "reference" }, function()
  expect_table(all_matches("ab", "%a*"), { "ab", "" })
  expect_table(all_matches("x;;y;", "[^;]*"), { "x", "", "", "y", "", "" })
  expect_table(all_matches("ba", "a?"), { "", "a", "" })
end)

case("an empty match found after a search is given once", function()
  expect_table(all_matches("abc", "()$"), { 4 })
end)

case("a lazy item alone matches only empty strings", function()
  expect_table(all_matches("ab", ".-"), { "", "", "" })
end)

case("a caret is not an anchor", function()
  expect_table(all_matches("aaa", "^a"), {})
end)

case("a caret stands for itself", { level = "reference" }, function()
  expect_table(all_matches("a^a^b", "^%a"), { "^a", "^b" })
  expect_table(all_matches("^^x", "^+"), { "^^" })
end)

case("a dollar sign is an anchor", function()
  expect_table(all_matches("a1a2", "a%d$"), { "a2" })
end)

case("positions count from the start of the subject", function()
  local step = string.gmatch("xaxa", "()a()")
  expect_results(step())(2, 3)
  expect_results(step())(4, 5)
end)

case("a frontier sees the character before the previous match's end", { level = "reference" }, function()
  expect_table(all_matches("ab cd", "%f[%a]%a"), { "a", "c" })
end)

case("iterators are independent", function()
  local first, second = string.gmatch("ab", "."), string.gmatch("ab", ".")
  expect_results(first(), second(), second(), first())("a", "a", "b", "b")
end)

case("other matching between steps does not disturb an iterator", function()
  local step = string.gmatch("a1b2", "(%a)(%d)")
  expect_results(step())("a", "1")
  string.gsub("xyz", "(.)(.)(.)", "%3")
  expect_results(step())("b", "2")
end)

case("the iterator ignores its arguments", { level = "reference" }, function()
  local step = string.gmatch("ab", ".")
  expect_results(step("xyz", 3))("a")
  expect_results(step("xyz", 1))("b")
end)

case("the iterator keeps its subject and pattern alive", function()
  local step = string.gmatch(("ab"):rep(2) .. "c", ("."):rep(2) .. "c")
  collectgarbage()
  expect_results(step())("abc")
end)

case("gmatch has no init argument", { level = "reference" }, function()
  expect_results(string.gmatch("abc", ".", 2)())("a")
  expect_results(string.gmatch("abc", ".", {}, 3)())("a")
end)

case("gmatch goes past zeros and high bytes", function()
  expect_table(all_matches("a\0\255\0b", "%Z"), { "a", "\255", "b" })
  expect_table(all_matches("\0\0", "()%z"), { 1, 2 })
end)

case("gmatch converts numbers", function()
  expect_results(string.gmatch(1231, 31)())("31")
end)

case("gmatch keeps its place in a long subject", function()
  local found = all_matches(("."):rep(70000) .. "a.a", "()a")
  expect_table(found, { 70001, 70003 })
end)

case("gmatch ends a pattern at its first zero", { level = "reference" }, function()
  expect_table(all_matches("aba", "a\0b"), { "a", "a" })
end)

case("a malformed pattern fails at the first step", { level = "reference" }, function()
  local step = string.gmatch("a", "[a")
  expect_error(step, "malformed pattern (missing ']')")
end)

case("gmatch names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.gmatch() end, "bad argument #1 to 'gmatch' (string expected, got no value)")
  expect_error(function() string.gmatch(nil, "a") end, "bad argument #1 to 'gmatch' (string expected, got nil)")
  expect_error(function() string.gmatch("a") end, "bad argument #2 to 'gmatch' (string expected, got no value)")
  expect_error(function() string.gmatch("a", nil) end, "bad argument #2 to 'gmatch' (string expected, got nil)")
end)

case("gmatch names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.gmatch(false, "a") end, "bad argument #1 to 'gmatch' (string expected, got boolean)")
  expect_error(function() string.gmatch({}, "a") end, "bad argument #1 to 'gmatch' (string expected, got table)")
  expect_error(function() string.gmatch("a", false) end, "bad argument #2 to 'gmatch' (string expected, got boolean)")
  expect_error(function() string.gmatch("a", {}) end, "bad argument #2 to 'gmatch' (string expected, got table)")
end)

-- manual: 5.4 string.gfind
case("gfind is the same function as gmatch", { level = "reference" }, function()
  expect(type(string.gfind), "function")
  expect(string.gfind, string.gmatch)
end)

case("gfind iterates over matches", { level = "reference" }, function()
  local step = string.gfind("a1 b2", "(%a)(%d)")
  expect_results(step())("a", "1")
  expect_results(step())("b", "2")
  expect_results(step())()
end)
