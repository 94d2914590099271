local function pair()
  return 1, nil
end

-- manual: 5.4 string.sub
case("every check holds", function()
  expect(("moon"):sub(3, 99), "on", "a label")
  expect_results(pair())(1, nil)
  expect_table({ 1, { x = 2 } }, { 1, { x = 2 } })
  expect_match("moon", "^m.+n$")
  expect_near(0.1 + 0.2, 0.3)
  expect_near(1, 1.05, 0.1)
  expect_error(function() error("plain") end, "plain")
  expect(compile("return 7", "=seven")(), 7)
  expect_syntax_error("x = = 1", "chunk:1: unexpected symbol near '='")
end)

case("a check fails", { level = "reference" }, function()
  expect(("moon\255"):sub(4), "n")
end)

-- manual: 2.5.1
case("a case skips", { level = "platform" }, function()
  skip("on purpose")
end)

case("an error escapes", function()
  error("on purpose", 0)
end)
