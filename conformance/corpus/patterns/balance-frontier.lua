-- The items %bxy and %f[set].

-- moonproof helpers: all_matches, all_strings

-- manual: 5.4.1
case("%b matches from an opener to its closer", function()
  expect_results(string.find("f(x) g(y)", "%b()"))(2, 4)
  expect_results(string.match("()", "%b()"))("()")
end)

case("%b counts nested pairs", function()
  expect_results(string.match("(a(b)(c(d))e)f)", "%b()"))("(a(b)(c(d))e)")
end)

case("%b must start on its opener", function()
  expect_results(string.match("a)", "%b()"))(nil)
  expect_results(string.match("a(b)", "^%b()"))(nil)
  expect_results(string.match(")(", "%b()"))(nil)
  expect_results(string.match("", "%b()"))(nil)
end)

case("%b fails on an opener that is never closed", function()
  expect_results(string.match("(", "%b()"))(nil)
  expect_results(string.match("((a)", "^%b()"))(nil)
end)

case("the search moves past an opener that is never closed", function()
  expect_results(string.find("((a)", "%b()"))(2, 4)
end)

case("%b takes any two characters, magic or not", function()
  expect_results(string.match("x[a[b]]", "%b[]"))("[a[b]]")
  expect_results(string.match("1a2a3b4b5", "%bab"))("a2a3b4b")
  expect_results(string.match("x%a.y", "%b%."))("%a.")
  expect_results(string.match("a^b$c", "%b^$"))("^b$")
  expect_results(string.match("a)b(c", "%b)("))(")b(")
end)

case("%b takes high bytes", function()
  expect_results(string.match("a\171b\171\187\187c\187", "%b\171\187"))("\171b\171\187\187")
end)

case("%b passes zeros, line ends and other brackets", function()
  expect_results(string.match("(\0\n[\\)]", "%b()"))("(\0\n[\\)")
end)

case("%b with equal characters ends at the next one", { level = "reference" }, function()
  expect_results(string.match("a'b'c'd'", "%b''"))("'b'")
  expect_results(string.match("'a", "%b''"))(nil)
end)

case("the pattern goes on after %b", function()
  expect_results(string.match("f(a)(b);", "(%a)(%b())(%b());"))("f", "(a)", "(b)")
end)

case("%b does not backtrack to another closer", function()
  expect_results(string.match("(a)b)!", "^%b()!"))(nil)
  expect_results(string.match("((a)!)", "^%b()!"))(nil)
end)

case("a suffix after %b is itself", { level = "reference" }, function()
  expect_results(string.match("()()", "%b()+"))(nil)
  expect_results(string.match("()?", "%b()?"))("()?")
end)

case("%b counts deep nesting", function()
  local text = ("("):rep(70000) .. (")"):rep(70000)
  expect_results(string.find(text .. ")", "%b()"))(1, 140000)
end)

case("%b agrees with counting on every short subject", function()
  for _, subject in ipairs(all_strings("()x", 6)) do
    local depth, wanted = 0, nil
    for index = 1, subject:sub(1, 1) == "(" and #subject or 0 do
      depth = depth + ({ ["("] = 1, [")"] = -1, x = 0 })[subject:sub(index, index)]
      wanted = wanted or depth == 0 and subject:sub(1, index) or nil
    end
    expect(string.match(subject, "^%b()"), wanted, subject)
  end
end)

case("a frontier matches where its set begins", { level = "reference" }, function()
  expect_table(all_matches("ab, cd e", "%f[%a]()"), { 1, 5, 8 })
end)

case("a frontier consumes nothing", { level = "reference" }, function()
  expect_results(string.find("12ab", "%f[%a]"))(3, 2)
  expect_results(string.match("12ab", "%f[%a]a"))("a")
end)

case("a frontier needs the previous character outside the set", { level = "reference" }, function()
  expect_results(string.find("concat cat", "%f[%a]cat"))(8, 10)
  expect_results(string.find("ab", "a%f[%a]"))(nil)
end)

case("a frontier needs the next character inside the set", { level = "reference" }, function()
  expect_results(string.find("12", "%f[%a]"))(nil)
  expect_results(string.find("a1", "a%f[%s]"))(nil)
end)

case("a frontier takes negated sets", { level = "reference" }, function()
  expect_table(all_matches("ab, cd e", "%f[^%a]()"), { 3, 7, 9 })
  expect_results(string.gsub("cat cats", "%f[%w]cat%f[%W]", "dog"))("dog cats", 1)
end)

case("a frontier sees a zero before the subject", { level = "reference" }, function()
  expect_results(string.find("a", "%f[^%z]"))(1, 0)
  expect_results(string.find("\0a", "%f[%z]"))(3, 2)
  expect_results(string.find(" a", "^%f[%A]"))(nil)
end)

case("a frontier sees a zero after the subject", { level = "reference" }, function()
  expect_results(string.find("ab", "%f[%z]"))(3, 2)
  expect_results(string.find("a\0b", "%f[%z]"))(2, 1)
  expect_results(string.find("1", "%f[%a]"))(nil)
end)

case("the empty subject has no frontier", { level = "reference" }, function()
  expect_results(string.find("", "%f[%z]"))(nil)
  expect_results(string.find("", "%f[^%z]"))(nil)
end)

case("a frontier looks before init", { level = "reference" }, function()
  expect_results(string.find("abc d", "%f[%a]", 2))(5, 4)
  expect_results(string.match("abc", "^%f[%a]", 2))(nil)
end)

case("a frontier in gsub looks at the subject, not the output", { level = "reference" }, function()
  expect_results(string.gsub("ab cd", "%f[%a]%a", " "))(" b  d", 2)
end)

case("a frontier compares unsigned bytes", { level = "reference" }, function()
  expect_table(all_matches("a\200\201b\255", "%f[\128-\255]()"), { 2, 5 })
  expect_table(all_matches("\200\200a", "%f[^\200]()"), { 3 })
end)

case("a frontier makes repetition backtrack", { level = "reference" }, function()
  expect_results(string.match("ab cd", "^(.*)%f[%a]"))("ab ")
end)

case("a frontier's set is read like any other", { level = "reference" }, function()
  expect_results(string.find("a]]", "%f[]]"))(2, 1)
  expect_results(string.find("a-]", "%f[%]]%]"))(3, 3)
end)

case("a suffix after a frontier is itself", { level = "reference" }, function()
  expect_results(string.find("a*", "%f[%p]*"))(2, 2)
end)

case("the brackets of a frontier are no members of its set", { level = "reference" }, function()
  expect_results(string.find("]a", "%f[a]"))(2, 1)
  expect_results(string.find("[a", "%f[a]"))(2, 1)
  expect_results(string.find("b]", "%f[a]"))(nil)
  expect_results(string.find("ba", "%f[a]a"))(2, 2)
  expect_results(string.find("]]a", "%f[^a]"))(4, 3)
end)

case("%b at the very end of a pattern is unbalanced", { level = "reference" }, function()
  expect_error(function() string.find("a", "%b") end, "unbalanced pattern")
  expect_error(function() string.find("a", "%b\0ab") end, "unbalanced pattern")
end)

case("%b takes control bytes and bytes above 127 as its pair", function()
  expect_results(string.find("a\1b\2c", "%b\1\2"))(2, 4)
  expect_results(string.find("a\255b\1c", "%b\255\1"))(2, 4)
end)

case("%b does not begin at any byte but its opener", function()
  expect_results(string.find("a)", "^%b()"))(nil)
  expect_results(string.find("xa)", "x%b()"))(nil)
  expect_results(string.find("xa) x(b)", "x%b()"))(5, 8)
end)
