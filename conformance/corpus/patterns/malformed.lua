-- Patterns that cannot be read, and when they are noticed.

-- manual: 5.4.1
case("a final percent sign is refused", { level = "reference" }, function()
  expect_error(function() string.match("a", "%") end, "malformed pattern (ends with '%')")
  expect_error(function() string.match("a", "a%") end, "malformed pattern (ends with '%')")
  expect_error(function() string.match("%", "%%%") end, "malformed pattern (ends with '%')")
end)

case("an unclosed set is refused", { level = "reference" }, function()
  for _, pattern in ipairs({ "[", "[a", "[^", "[a-", "[a-z", "[%a", "[%" }) do
    expect_error(function() string.match("a", pattern) end, "malformed pattern (missing ']')")
  end
end)

case("a set cannot be empty", { level = "reference" }, function()
  expect_error(function() string.match("a", "[]") end, "malformed pattern (missing ']')")
  expect_error(function() string.match("a", "[^]") end, "malformed pattern (missing ']')")
end)

case("an escaped bracket does not close a set", { level = "reference" }, function()
  expect_error(function() string.match("a", "[a%]") end, "malformed pattern (missing ']')")
end)

case("a zero byte cuts an escape, a set or a %b short", { level = "reference" }, function()
  expect_error(function() string.match("a", "%\0") end, "malformed pattern (ends with '%')")
  expect_error(function() string.match("a", "[a\0]") end, "malformed pattern (missing ']')")
  expect_error(function() string.match("a", "%ba\0") end, "unbalanced pattern")
end)

case("an unclosed capture is refused", { level = "reference" }, function()
  expect_error(function() string.match("a", "(a") end, "unfinished capture")
  expect_error(function() string.match("a", "(") end, "unfinished capture")
  expect_error(function() string.find("ab", "(a)((b)") end, "unfinished capture")
  expect_error(function() string.gsub("a", "(a", type) end, "unfinished capture")
end)

case("an unopened capture is refused", { level = "reference" }, function()
  expect_error(function() string.match("a", ")") end, "invalid pattern capture")
  expect_error(function() string.match("a", "(a))") end, "invalid pattern capture")
  expect_error(function() string.match("a", "())") end, "invalid pattern capture")
  expect_error(function() string.find("a", ".)") end, "invalid pattern capture")
end)

case("a back reference needs its capture", { level = "reference" }, function()
  expect_error(function() string.match("a", "%1") end, "invalid capture index")
  expect_error(function() string.match("aa", "(a)%2") end, "invalid capture index")
  expect_error(function() string.match("aa", "%1(a)") end, "invalid capture index")
end)

case("a back reference needs its capture closed", { level = "reference" }, function()
  expect_error(function() string.match("aa", "(a%1)") end, "invalid capture index")
  expect_error(function() string.match("aa", "((a)%1)") end, "invalid capture index")
end)

case("%0 is not a back reference", { level = "reference" }, function()
  expect_error(function() string.match("aa", "(a)%0") end, "invalid capture index")
  expect_error(function() string.match("0", "%0") end, "invalid capture index")
end)

case("%b needs two characters", { level = "reference" }, function()
  expect_error(function() string.match("a", "%b") end, "unbalanced pattern")
  expect_error(function() string.match("a", "%b(") end, "unbalanced pattern")
end)

case("%f needs a set", { level = "reference" }, function()
  for _, pattern in ipairs({ "%f", "%fa", "%f%a" }) do
    expect_error(function() string.match("a", pattern) end, "missing '[' after '%f' in pattern")
  end
  expect_error(function() string.match("a", "%f[a") end, "malformed pattern (missing ']')")
end)

case("a fault is noticed even at the end of the subject", { level = "reference" }, function()
  expect_error(function() string.match("", "%") end, "malformed pattern (ends with '%')")
  expect_error(function() string.match("", "[a") end, "malformed pattern (missing ']')")
  expect_error(function() string.match("", "%b") end, "unbalanced pattern")
end)

case("a fault that matching never reaches is no error", { level = "reference" }, function()
  for _, fault in ipairs({ "%", "[", "(", ")", "%1", "%b", "%f" }) do
    expect(string.match("a", "b" .. fault), nil, fault)
    expect_results(string.gsub("a", "b" .. fault, ""))("a", 0)
  end
end)

case("an unclosed capture in a match that fails is no error", { level = "reference" }, function()
  expect_results(string.find("a", "(b"))(nil)
end)

case("all four functions report a fault alike", { level = "reference" }, function()
  local message = "malformed pattern (ends with '%')"
  expect_error(function() string.find("a", "a%") end, message)
  expect_error(function() string.match("a", "a%") end, message)
  expect_error(function() string.gsub("a", "a%", "") end, message)
  expect_error(function() string.gmatch("a", "a%")() end, message)
end)

case("a fault carries the position of the caller", { level = "reference" }, function()
  expect_results(pcall(compile("\n\nstring.find('a', '[')")))(false, "chunk:3: malformed pattern (missing ']')")
end)

case("a fault found late keeps the earlier calls of gsub", { level = "reference" }, function()
  local seen = {}
  expect_error(function()
    string.gsub("ab", "[ab]", function(letter) seen[#seen + 1] = letter; return letter == "b" end)
  end)
  expect_table(seen, { "a", "b" })
end)

case("matching works after a fault", { level = "reference" }, function()
  expect_error(function() string.match("ab", "(a)(b") end, "unfinished capture")
  expect_results(string.match("ab", "(a)b"))("a")
end)

case("a back reference far past the last capture is invalid", { level = "reference" }, function()
  for index = 2, 9 do
    string.match("aaaaaaaaaa", ("(a)"):rep(9))
    expect_error(function() string.match("aa", "(a)%" .. index) end, "invalid capture index")
  end
end)

case("an escape at the end of an open set escapes nothing beyond the pattern", { level = "reference" }, function()
  expect_error(function() string.find("a", "[a%\0]") end, "malformed pattern (missing ']')")
end)
