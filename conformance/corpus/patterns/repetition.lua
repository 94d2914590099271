-- The four repetition suffixes, backtracking and anchors.

-- manual: 5.4.1
case("* takes the longest run", function()
  expect_results(string.find("aaab", "a*"))(1, 3)
  expect_results(string.find("aaa", "a*"))(1, 3)
end)

case("* accepts an empty run at the first position", function()
  expect_results(string.find("baaa", "a*"))(1, 0)
  expect_results(string.find("ac", "ab*c"))(1, 2)
end)

case("* gives back as little as it must", function()
  expect_results(string.match("aaaa", "(a*)(a)"))("aaa", "a")
  expect_results(string.match("a/b/c", "(.*)/(.*)"))("a/b", "c")
end)

case("* gives back everything if it must", function()
  expect_results(string.match("aa", "^(a*)aa"))("")
end)

case("* does not give back what came before it", function()
  expect_results(string.match("ab", "ab*ab"))(nil)
end)

case("+ takes the longest run", function()
  expect_results(string.find("baaab", "a+"))(2, 4)
  expect_results(string.find("ba", "a+"))(2, 2)
end)

case("+ needs one character", function()
  expect_results(string.find("ac", "ab+c"))(nil)
  expect_results(string.find("", "a+"))(nil)
end)

case("+ gives back all but one character", function()
  expect_results(string.match("aaa", "^(a+)aa"))("a")
  expect_results(string.match("aa", "^(a+)aa"))(nil)
end)

case("- takes the shortest run", function()
  expect_results(string.find("aaa", "a-"))(1, 0)
  expect_results(string.match("<a><b>", "<(.-)>"))("a")
  expect_results(string.match("<><b>", "<(.-)>"))("")
end)

case("- grows until the rest matches", function()
  expect_results(string.match("aaab", "^a-b"))("aaab")
  expect_results(string.match("a,b,c;", "(.-),(%a);"))("a,b", "c")
end)

case("- grows up to the end of the subject", function()
  expect_results(string.match("abc", "^(.-)$"))("abc")
  expect_results(string.match("abc", "^.-%z"))(nil)
end)

case("- grows only over its own class", function()
  expect_results(string.match("aaxb", "^a-b"))(nil)
  expect_results(string.find("axaab", "a-b"))(3, 5)
end)

case("? takes one character when it can", function()
  expect_results(string.find("aaa", "a?"))(1, 1)
  expect_results(string.match("ab", "(a?)(.*)"))("a", "b")
end)

case("? takes none when it cannot", function()
  expect_results(string.find("b", "a?b"))(1, 1)
  expect_results(string.find("", "a?"))(1, 0)
end)

case("? gives its character back", function()
  expect_results(string.match("ab", "^(a?)ab"))("")
  expect_results(string.match("aaa", "^(a?)(a?)(a?)aa$"))("a", "", "")
end)

case("? never takes two", function()
  expect_results(string.match("aab", "^a?b"))(nil)
end)

case("a suffix applies to one character only", function()
  expect_results(string.match("ababb", "ab+"))("ab")
  expect_results(string.match("\195\169\195\169\169", "\195\169+$"))("\195\169\169")
end)

case("a suffix applies to classes, sets and escapes", function()
  expect_results(string.match("12ab..%%", "(%d+)([ab]*)(%.-)(%%?)%%$"))("12", "ab", "..", "%")
  expect_results(string.match("++--**??", "%++%--%**%??"))("++")
end)

case("a suffix repeats zeros and high bytes", function()
  expect_results(string.find("a\0\0\0b", "%z+"))(2, 4)
  expect_results(string.find("a\255\255b", "a\255-b"))(1, 4)
  expect_results(string.find("\0\128\0", ".*"))(1, 3)
end)

case("the leftmost match wins over a longer one", function()
  expect_results(string.match("a aaaa", "a+"))("a")
end)

case("earlier items have the first choice", function()
  expect_results(string.match("aaaa", "^(a*)(a*)$"))("aaaa", "")
  expect_results(string.match("aaaa", "^(a-)(a*)$"))("", "aaaa")
  expect_results(string.match("aaaa", "^(a-)(a-)$"))("", "aaaa")
  expect_results(string.match("aaaa", "^(a+)(a+)(a?)$"))("aaa", "a", "")
end)

case("a caret anchors at the start", function()
  expect_results(string.find("aba", "^a"))(1, 1)
  expect_results(string.find("ba", "^a"))(nil)
  expect_results(string.find("ab", "^"))(1, 0)
end)

case("a dollar sign anchors at the end", function()
  expect_results(string.find("aba", "a$"))(3, 3)
  expect_results(string.find("ab", "a$"))(nil)
end)

case("both anchors demand the whole subject", function()
  expect_results(string.match("", "^$"))("")
  expect_results(string.match("a", "^$"))(nil)
  expect_results(string.match("aa", "^a$"))(nil)
end)

case("anchors ignore line ends", function()
  expect_results(string.match("a\nb", "^b"))(nil)
  expect_results(string.match("a\nb", "a$"))(nil)
  expect_results(string.match("a\n", "a$"))(nil)
end)

case("a zero byte is not the end of the subject", function()
  expect_results(string.match("a\0", "a$"))(nil)
  expect_results(string.find("a\0a", "a$"))(3, 3)
end)

case("a caret elsewhere is itself", function()
  expect_results(string.match("a^b", "a^b"))("a^b")
  expect_results(string.match("^a", "^^a"))("^a")
  expect_results(string.find("a^a", "(^a)"))(2, 3, "^a")
end)

case("a dollar sign elsewhere is itself", function()
  expect_results(string.match("a$b", "a$b"))("a$b")
  expect_results(string.find("$a$", "$$"))(3, 3)
  expect_results(string.match("a", "(a$)"))(nil)
  expect_results(string.match("a$b", "(a$)"))("a$")
end)

case("an escaped anchor is itself", function()
  expect_results(string.find("a^$b", "%^%$"))(2, 3)
  expect_results(string.find("a%", "%%$"))(2, 2)
end)

case("a literal caret or dollar sign can be repeated", { level = "reference" }, function()
  expect_results(string.match("a^^$$", "a^+$*"))("a^^$$")
end)

case("a suffix with nothing to repeat is itself", { level = "reference" }, function()
  for suffix in ("*+-?"):gmatch(".") do
    expect_results(string.find("a" .. suffix .. "b", suffix .. "b"))(2, 3)
    expect_results(string.find(suffix, "^" .. suffix))(1, 1)
    expect_results(string.match("a" .. suffix, "(" .. suffix .. ")"))(suffix)
  end
end)

case("a second suffix is itself", { level = "reference" }, function()
  expect_results(string.match("aa?", "a+?"))("aa?")
  expect_results(string.match("aa", "a*?"))(nil)
  expect_results(string.match("aa+", "a++"))("aa+")
  expect_results(string.match("a**", "a***"))("a**")
end)

case("a suffix after a capture is itself", { level = "reference" }, function()
  expect_results(string.match("abab", "(ab)+"))(nil)
  expect_results(string.find("abab+", "(ab)+"))(3, 5, "ab")
  expect_results(string.match("b", "(a)?b"))(nil)
end)

case("a bar is not alternation", function()
  expect_results(string.match("a", "a|b"))(nil)
  expect_results(string.match("a|b", "^a|b$"))("a|b")
end)

case("braces are not a count", function()
  expect_results(string.match("aa", "a{2}"))(nil)
  expect_results(string.match("a{1,2}", "^a{1,2}"))("a{1,2}")
end)

case("a backslash is not an escape", function()
  expect_results(string.match("5", "\\d"))(nil)
  expect_results(string.match("\\x", "\\."))("\\x")
  expect_results(string.match("d\\5", "[\\d]+"))("d\\")
  expect_results(string.match("a\\", "[\\]"))("\\")
end)

case("there are no extended groups or named classes", { level = "reference" }, function()
  expect_results(string.match("a", "(?:a)"))(nil)
  expect_results(string.match("?=a", "(?=a)"))("?=a")
  expect_results(string.match("x:]", "[[:alpha:]]"))(":]")
end)

case("a hyphen between words is a suffix", function()
  expect_results(string.match("10-20", "^10-20$"))(nil)
  expect_results(string.match("10020", "^10-20$"))("10020")
end)

case("greedy repetition spans a long subject", function()
  local text = ("w"):rep(200000)
  expect_results(string.find(text, "^w*$"))(1, 200000)
  expect_results(string.find(text, "[^;]+"))(1, 200000)
end)

case("greedy repetition backs up over a long subject", function()
  local text = ";" .. ("w"):rep(200000)
  expect_results(string.find(text, "^.*;"))(1, 1)
  expect_results(string.find(text, "^.+!"))(nil)
end)

case("lazy repetition spans a long subject", function()
  local text = ("w"):rep(200000)
  expect_results(string.find(text .. ";", "^w-;"))(1, 200001)
  expect_results(string.match(" " .. text .. " ", "^%s*(.-)%s*$"))(text)
end)

case("a search walks a long subject", function()
  expect_results(string.find(("w"):rep(200000) .. "1", "%d"))(200001, 200001)
end)

case("a long pattern of single characters matches", function()
  expect_results(string.find(("ab"):rep(10000), ("a."):rep(10000)))(1, 20000)
end)

case("a pattern may hold a thousand repetitions", { level = "reference" }, function()
  expect_results(string.find(("a"):rep(1000), ("a?"):rep(1000)))(1, 1000)
  expect_results(string.find(("ab"):rep(500), ("a+b-"):rep(500)))(1, 999)
end)

case("a shortest match does not run past the end of the subject", function()
  expect_results(string.find("ab", "^[^x]-%z"))(nil)
  expect_results(string.find("a", "^.-%f[%Z]()$"))(nil)
end)
