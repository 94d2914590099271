-- string.rep.

-- moonproof helpers: BUFFER_EDGES, filler

-- manual: 5.4 string.rep
case("the result is n copies", function()
  expect_results(string.rep("ab", 1))("ab")
  expect_results(string.rep("ab", 2))("abab")
  expect_results(string.rep("x", 5))("xxxxx")
end)

case("zero copies are the empty string", function()
  expect_results(string.rep("ab", 0))("")
end)

case("a negative count gives the empty string", function()
  expect_results(string.rep("ab", -1))("")
  expect_results(string.rep("a", -2 ^ 31 + 1))("")
end)

case("copies of the empty string are empty", function()
  expect_results(string.rep("", 1000))("")
end)

case("zeros and high bytes are copied", function()
  expect_results(string.rep("\0\255a", 2))("\0\255a\0\255a")
  expect_results(string.rep("\0", 3))("\0\0\0")
end)

case("every small count agrees with concatenation", function()
  for _, piece in ipairs({ "a", "ab", "abc" }) do
    local wanted = ""
    for copies = 0, 300 do
      expect(string.rep(piece, copies), wanted, piece .. " " .. copies)
      wanted = wanted .. piece
    end
  end
end)

case("a large count is exact", function()
  for _, size in ipairs({ 8191, 8192, 8193, 65535, 65536, 65537, 300000 }) do
    local text = string.rep("abc", size)
    expect_results(#text, text:sub(-4), text:sub(8191, 8194))(3 * size, "cabc", "abca")
  end
end)

case("a long piece is copied whole", function()
  for _, size in ipairs(BUFFER_EDGES) do
    local piece = filler(size)
    expect(string.rep(piece, 3), piece .. piece .. piece, "size " .. size)
  end
end)

case("there is no separator argument", { level = "reference" }, function()
  expect_results(string.rep("a", 3, ","))("aaa")
  expect_results(string.rep("a", 2, {}))("aa")
end)

case("both arguments are converted", function()
  expect_results(string.rep(12, "2"))("1212")
  expect_results(string.rep(1.5, 1))("1.5")
end)

case("a fractional count is cut", { level = "platform" }, function()
  expect_results(string.rep("a", 2.9))("aa")
  expect_results(string.rep("a", 0.9))("")
end)

case("the count wraps at 32 bits", { level = "platform" }, function()
  expect_results(string.rep("a", 2 ^ 32 + 2))("aa")
  expect_results(string.rep("a", 2 ^ 32))("")
  expect_results(string.rep("a", 2 ^ 31))("")
end)

case("the string is checked even for zero copies", { level = "reference" }, function()
  expect_error(function() string.rep({}, 0) end, "bad argument #1 to 'rep' (string expected, got table)")
end)

case("rep names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.rep() end, "bad argument #1 to 'rep' (string expected, got no value)")
  expect_error(function() string.rep(nil, 1) end, "bad argument #1 to 'rep' (string expected, got nil)")
  expect_error(function() string.rep("a") end, "bad argument #2 to 'rep' (number expected, got no value)")
  expect_error(function() string.rep("a", nil) end, "bad argument #2 to 'rep' (number expected, got nil)")
end)

case("rep names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.rep(false, 1) end, "bad argument #1 to 'rep' (string expected, got boolean)")
  expect_error(function() string.rep({}, 1) end, "bad argument #1 to 'rep' (string expected, got table)")
  expect_error(function() string.rep("a", false) end, "bad argument #2 to 'rep' (number expected, got boolean)")
  expect_error(function() string.rep("a", "1x") end, "bad argument #2 to 'rep' (number expected, got string)")
end)
