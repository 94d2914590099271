-- string.sub: every kind of position.

-- moonproof helpers: nan

local huge = math.huge

-- manual: 5.4 string.sub
case("both ends are included", function()
  expect_results(string.sub("planet", 2, 4))("lan")
  expect_results(string.sub("planet", 3, 3))("a")
  expect_results(string.sub("planet", 1, 6))("planet")
end)

case("the end defaults to the last character", function()
  expect_results(string.sub("planet", 3))("anet")
  expect_results(string.sub("planet", 6))("t")
end)

case("a nil end is the default", function()
  expect_results(string.sub("planet", 3, nil))("anet")
end)

case("a negative start gives a suffix", function()
  expect_results(string.sub("planet", -1))("t")
  expect_results(string.sub("planet", -5))("lanet")
  expect_results(string.sub("planet", -6))("planet")
end)

case("a negative end counts from the last character", function()
  expect_results(string.sub("planet", 1, -1))("planet")
  expect_results(string.sub("planet", 1, -2))("plane")
  expect_results(string.sub("planet", 1, -6))("p")
end)

case("a start of zero is the first character", function()
  expect_results(string.sub("planet", 0))("planet")
  expect_results(string.sub("planet", 0, 1))("p")
end)

case("a start before the string is clamped", function()
  expect_results(string.sub("planet", -7))("planet")
  expect_results(string.sub("planet", -8, 2))("pl")
end)

case("an end past the length is clamped", function()
  expect_results(string.sub("planet", 5, 7))("et")
  expect_results(string.sub("planet", 5, 99))("et")
end)

case("an end of zero gives the empty string", function()
  expect_results(string.sub("planet", 1, 0))("")
  expect_results(string.sub("planet", 0, 0))("")
  expect_results(string.sub("planet", -6, 0))("")
end)

case("an end before the string gives the empty string", function()
  expect_results(string.sub("planet", 1, -7))("")
  expect_results(string.sub("planet", -9, -8))("")
end)

case("a start past the length gives the empty string", function()
  expect_results(string.sub("planet", 7))("")
  expect_results(string.sub("planet", 7, 7))("")
  expect_results(string.sub("planet", 8, 20))("")
end)

case("crossed positions are not swapped", function()
  expect_results(string.sub("planet", 4, 3))("")
  expect_results(string.sub("planet", 5, 2))("")
  expect_results(string.sub("planet", -1, -3))("")
end)

case("every pair of positions selects the characters between them", function()
  local letters = { "p", "l", "a", "n", "e" }
  local text = ""
  for length = 0, 5 do
    text = text .. (letters[length] or "")
    for i = -8, 8 do
      for j = -8, 8 do
        local wanted = ""
        for index = 1, length do
          local back = index - length - 1
          if (i < 0 and back or index) >= i and (j < 0 and back or index) <= j then
            wanted = wanted .. letters[index]
          end
        end
        expect(string.sub(text, i, j), wanted, text .. " " .. i .. " " .. j)
      end
    end
  end
end)

case("zeros and high bytes are ordinary characters", function()
  expect_results(string.sub("a\0\255\0b", 2, 4))("\0\255\0")
  expect_results(string.sub("a\0\255\0b", -1))("b")
end)

case("positions hold in a long string", function()
  local text = ("."):rep(70000) .. "xyz"
  expect_results(string.sub(text, 70001, 70002))("xy")
  expect_results(string.sub(text, -70003, 2))("..")
  expect(#string.sub(text, 2), 70002)
end)

case("a number is converted to a string", function()
  expect_results(string.sub(12345, 2, 3))("23")
  expect_results(string.sub(12345, 1))("12345")
end)

case("numeric strings are converted to positions", function()
  expect_results(string.sub("planet", "2", " -2 "))("lane")
  expect_results(string.sub("planet", "0x2", "3e0"))("la")
end)

case("extra arguments are ignored", { level = "reference" }, function()
  expect_results(string.sub("planet", 2, 3, 4))("la")
end)

case("fractions are cut towards zero", { level = "platform" }, function()
  expect_results(string.sub("planet", 1.9, 3.9))("pla")
  expect_results(string.sub("planet", -2.9))("et")
  expect_results(string.sub("planet", 1, -1.9))("planet")
  expect_results(string.sub("planet", -0.9))("planet")
  expect_results(string.sub("planet", 1, -0.9))("")
  expect_results(string.sub("planet", 1.5, 3.5))("pla")
end)

case("positions at the edge of 32 bits are clamped", function()
  expect_results(string.sub("planet", -2 ^ 31, 2 ^ 31 - 1))("planet")
  expect_results(string.sub("planet", 2 ^ 31 - 1))("")
  expect_results(string.sub("planet", 1, -2 ^ 31))("")
end)

case("positions do not wrap at 32 bits", { level = "platform" }, function()
  expect_results(string.sub("planet", 2, 2 ^ 31))("lanet")
  expect_results(string.sub("planet", 2 ^ 32 + 2))("")
  expect_results(string.sub("planet", 1, 2 ^ 32 + 2))("planet")
  expect_results(string.sub("planet", -2 ^ 32 - 2))("planet")
  expect_results(string.sub("planet", -2 ^ 53, 2 ^ 53))("planet")
end)

case("a position beyond 64 bits lies before the string", { level = "platform" }, function()
  expect_results(string.sub("planet", 1, huge))("")
  expect_results(string.sub("planet", huge))("planet")
  expect_results(string.sub("planet", 1, 2 ^ 63))("")
  expect_results(string.sub("planet", nan()))("planet")
end)

case("sub names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.sub() end, "bad argument #1 to 'sub' (string expected, got no value)")
  expect_error(function() string.sub(nil, 1, 1) end, "bad argument #1 to 'sub' (string expected, got nil)")
  expect_error(function() string.sub("a") end, "bad argument #2 to 'sub' (number expected, got no value)")
  expect_error(function() string.sub("a", nil, 1) end, "bad argument #2 to 'sub' (number expected, got nil)")
end)

case("sub names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.sub(false, 1, 1) end, "bad argument #1 to 'sub' (string expected, got boolean)")
  expect_error(function() string.sub({}, 1, 1) end, "bad argument #1 to 'sub' (string expected, got table)")
  expect_error(function() string.sub("a", false, 1) end, "bad argument #2 to 'sub' (number expected, got boolean)")
  expect_error(function() string.sub("a", "1x", 1) end, "bad argument #2 to 'sub' (number expected, got string)")
  expect_error(function() string.sub("a", 1, false) end, "bad argument #3 to 'sub' (number expected, got boolean)")
  expect_error(function() string.sub("a", 1, "1x") end, "bad argument #3 to 'sub' (number expected, got string)")
end)
