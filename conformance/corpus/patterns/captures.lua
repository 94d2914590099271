-- Captures and back references.

-- moonproof helpers: byte_range, count_values, filler

-- manual: 5.4.1
case("a capture holds the text of its part", function()
  expect_results(string.match("2024-05", "(%d+)%-(%d+)"))("2024", "05")
end)

case("captures are numbered by their opening parentheses", function()
  expect_results(string.match("abcd", "((a)(b(c)))(d)"))("abc", "a", "bc", "c", "d")
end)

case("a closing parenthesis closes the innermost open capture", function()
  expect_results(string.match("abc", "(a(b)c)"))("abc", "b")
  expect_results(string.match("abc", "(((a)b)c)"))("abc", "ab", "a")
end)

case("a capture that takes nothing is the empty string", function()
  expect_results(string.match("b", "(a?)(a*)(a-)b"))("", "", "")
end)

case("an empty capture is a position", function()
  expect_results(string.match("moon", "()oo()"))(2, 4)
  expect_results(string.match("", "()"))(1)
  expect_results(string.match("moon", ".*()"))(5)
end)

case("a position inside a capture does not close it", function()
  expect_results(string.match("abc", "(a()b)c"))("ab", 2)
  expect_results(string.match("abc", "(())"))("", 1)
  expect_results(string.match("abc", "(()a())()"))("a", 1, 2, 2)
end)

case("escaped or bracketed parentheses do not capture", function()
  expect_results(string.match("f(x)", "%(x%)"))("(x)")
  expect_results(string.match("f(x)", "([(].[)])"))("(x)")
end)

case("a capture opened on a failed path is dropped", function()
  expect_results(string.match("aab", "a-(a)(b)"))("a", "b")
  expect_results(string.match("aXa1", "()(a)(%d)"))(3, "a", "1")
  expect_results(string.match("ab", "^a?()ab"))(1)
end)

case("a capture closed on a failed path is opened again", function()
  expect_results(string.match("aaab", "^(a-)b"))("aaa")
  expect_results(string.match("aaab", "^((a*)a)ab"))("aa", "a")
end)

case("captures keep zeros and high bytes", function()
  expect_results(string.match("\0\255|\128\0", "(.-)|(.*)"))("\0\255", "\128\0")
end)

case("a pattern may have 32 captures", { level = "reference" }, function()
  local text = byte_range(64, 95)
  expect(table.concat({ string.match(text, ("(.)"):rep(32)) }), text)
  expect(count_values(string.find(text, ("(.)"):rep(32))), 34)
  expect(count_values(string.gmatch(text, ("()"):rep(32))()), 32)
end)

case("32 captures may nest", { level = "reference" }, function()
  local found = { string.match("a", ("("):rep(32) .. "a" .. (")"):rep(32)) }
  expect_results(#found, found[1], found[32])(32, "a", "a")
end)

case("a 33rd capture is refused", { level = "reference" }, function()
  expect_error(function() string.match("", ("(a*)"):rep(33)) end, "too many captures")
  expect_error(function() string.find("", ("()"):rep(33)) end, "too many captures")
  expect_error(function() string.gsub("", ("("):rep(33) .. (")"):rep(33), "") end, "too many captures")
end)

case("a 33rd capture that is never reached is no error", { level = "reference" }, function()
  expect_results(string.match("a", ("()"):rep(32) .. "b()"))(nil)
end)

case("failed attempts do not use up captures", { level = "reference" }, function()
  expect_results(string.match(("a"):rep(100) .. "b", "^.-(a)(b)"))("a", "b")
  expect_results(string.match(("a"):rep(100) .. "b", "(a)(b)"))("a", "b")
end)

case("a back reference matches the captured text again", function()
  expect_results(string.match("abccd", "(.)%1"))("c")
  expect_results(string.match([[say "it's" ok]], "([\"'])(.-)%1"))('"', "it's")
end)

case("a back reference compares every byte", function()
  expect_results(string.match("abc abd", "^(%a+) %1"))(nil)
  expect_results(string.match("abc xbc", "^(%a+) %1"))(nil)
  expect_results(string.match("abc aBc", "^(%a+) %1"))(nil)
end)

case("a back reference consumes its text", function()
  expect_results(string.find("ab-ab!", "(%a+)%-%1()!"))(1, 6, "ab", 6)
end)

case("a back reference may end with the subject but not after it", function()
  expect_results(string.match("abab", "^(ab)%1$"))("ab")
  expect_results(string.match("aba", "^(ab)%1"))(nil)
  expect_results(string.match("a\0a", "^(a%z)%1"))(nil)
end)

case("a back reference compares past zeros and high bytes", function()
  expect_results(string.match("\0a\255\0a\255", "^(...)%1"))("\0a\255")
  expect_results(string.match("\0a\0b", "^(..)%1"))(nil)
end)

case("a back reference to an empty capture matches the empty string", function()
  expect_results(string.find("b", "(a*)%1b%1"))(1, 1, "")
end)

case("a back reference is not a pattern", function()
  expect_results(string.match(".x", "^(.)%1"))(nil)
  expect_results(string.match("%a%a", "^(..)%1"))("%a")
end)

case("each of %1 to %9 names its own capture", function()
  for index = 1, 9 do
    expect(string.find("123456789" .. index, "^" .. ("(.)"):rep(9) .. "%" .. index), 1, "%" .. index)
    expect(string.find("1234567890", "^" .. ("(.)"):rep(9) .. "%" .. index), nil, "%" .. index)
  end
end)

case("a back reference has one digit", function()
  expect_results(string.match("aa0", "^(a)%10$"))("a")
end)

case("a failed back reference makes its capture retry", function()
  expect_results(string.match("aaaaaa", "^(a*)%1%1$"))("aa")
  expect_results(string.match("xyxy", "^(.-)%1$"))("xy")
end)

case("a back reference can be captured, and name a capture inside an open one", function()
  expect_results(string.match("aa", "(a)(%1)"))("a", "a")
  expect_results(string.match("aab", "((a)%2b)"))("aab", "a")
end)

case("a back reference to a position never matches", { level = "reference" }, function()
  expect_results(string.match("111", "()%1"))(nil)
  expect_results(string.match("", "()%1"))(nil)
end)

case("a suffix after a back reference is itself", { level = "reference" }, function()
  expect_results(string.match("aaa", "(a)%1+"))(nil)
  expect_results(string.find("aa*", "(a)%1*"))(1, 3, "a")
end)

case("a long capture can be referred to", function()
  local text = filler(20000)
  expect_results(string.match(text .. " " .. text, "^(%S+) %1$"))(text)
end)
