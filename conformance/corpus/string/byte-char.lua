-- string.byte and string.char.

-- moonproof helpers: count_values, filler

-- manual: 5.4 string.byte
case("byte defaults to the first character alone", function()
  expect_results(string.byte("ABC"))(65)
end)

case("the end defaults to the start", function()
  expect_results(string.byte("ABC", 2))(66)
  expect_results(string.byte("ABC", 3))(67)
end)

case("the end defaults to a negative start", function()
  expect_results(string.byte("ABC", -1))(67)
  expect_results(string.byte("ABC", -3))(65)
end)

case("nil positions are the defaults", function()
  expect_results(string.byte("ABC", nil, nil))(65)
  expect_results(string.byte("ABC", nil, 2))(65, 66)
  expect_results(string.byte("ABC", 2, nil))(66)
end)

case("a range gives one result for each character", function()
  expect_results(string.byte("ABCD", 2, 4))(66, 67, 68)
  expect_results(string.byte("ABCD", -3, -2))(66, 67)
end)

case("the empty string gives no results", function()
  expect_results(string.byte(""))()
  expect_results(string.byte("", 1, -1))()
  expect_results(string.byte("", -1, 1))()
end)

case("position zero alone gives no results", function()
  expect_results(string.byte("ABC", 0))()
end)

case("a lone position outside the string gives no results", function()
  expect_results(string.byte("ABC", 4))()
  expect_results(string.byte("ABC", -4))()
  expect_results(string.byte("ABC", -5))()
  expect_results(string.byte("ABC", -7))()
end)

case("a range is clamped to the string", function()
  expect_results(string.byte("ABC", 0, 1))(65)
  expect_results(string.byte("ABC", 3, 4))(67)
  expect_results(string.byte("ABC", -9, 9))(65, 66, 67)
end)

case("a crossed range gives no results", function()
  expect_results(string.byte("ABC", 2, 1))()
  expect_results(string.byte("ABC", 3, 1))()
  expect_results(string.byte("ABC", 1, 0))()
end)

case("every pair of positions selects the codes between them", function()
  for i = -7, 7 do
    for j = -7, 7 do
      local wanted = {}
      for index = 1, 4 do
        if (i < 0 and index - 5 or index) >= i and (j < 0 and index - 5 or index) <= j then
          wanted[#wanted + 1] = index
        end
      end
      expect_table({ string.byte("\1\2\3\4", i, j) }, wanted)
      expect(count_values(string.byte("\1\2\3\4", i, j)), #wanted, i .. " " .. j)
    end
  end
end)

case("codes are unsigned", function()
  expect_results(string.byte("\0\127\128\255", 1, -1))(0, 127, 128, 255)
  expect_results(string.byte("\255"))(255)
  expect_results(string.byte("\0"))(0)
end)

case("byte converts its arguments", function()
  expect_results(string.byte(102, "2", "3"))(48, 50)
end)

case("byte ignores extra arguments", { level = "reference" }, function()
  expect_results(string.byte("ABC", 1, 2, 3))(65, 66)
end)

case("byte cuts fractions towards zero", { level = "platform" }, function()
  expect_results(string.byte("ABC", 1.9, 2.9))(65, 66)
  expect_results(string.byte("ABC", -1.9))(67)
  expect_results(string.byte("ABC", 0.9))()
end)

case("byte's positions do not wrap at 32 bits", { level = "platform" }, function()
  expect_results(string.byte("ABC", 2 ^ 32 + 1))()
  expect_results(string.byte("ABC", 2, 2 ^ 32 + 1))(66, 67)
  expect_results(string.byte("ABC", -2 ^ 53, 2 ^ 31))(65, 66, 67)
end)

case("byte returns a thousand results", function()
  local codes = { string.byte(("a"):rep(999) .. "b", 1, -1) }
  expect_results(#codes, codes[999], codes[1000])(1000, 97, 98)
end)

case("arguments and results together may fill 8000 slots", { level = "reference" }, function()
  expect(count_values(string.byte(("a"):rep(9000), 1, 7997)), 7997)
end)

case("a longer slice is refused", { level = "reference" }, function()
  local text = ("a"):rep(200000)
  expect_error(function() string.byte(text, 1, 7998) end, "stack overflow (string slice too long)")
  expect_error(function() string.byte(text, 1, -1) end, "stack overflow (string slice too long)")
end)

case("byte names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.byte() end, "bad argument #1 to 'byte' (string expected, got no value)")
  expect_error(function() string.byte(nil, 1, 1) end, "bad argument #1 to 'byte' (string expected, got nil)")
end)

case("byte names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.byte(false, 1, 1) end, "bad argument #1 to 'byte' (string expected, got boolean)")
  expect_error(function() string.byte({}, 1, 1) end, "bad argument #1 to 'byte' (string expected, got table)")
  expect_error(function() string.byte("a", false, 1) end, "bad argument #2 to 'byte' (number expected, got boolean)")
  expect_error(function() string.byte("a", "1x", 1) end, "bad argument #2 to 'byte' (number expected, got string)")
  expect_error(function() string.byte("a", 1, false) end, "bad argument #3 to 'byte' (number expected, got boolean)")
  expect_error(function() string.byte("a", 1, "1x") end, "bad argument #3 to 'byte' (number expected, got string)")
end)

-- manual: 5.4 string.char
case("char without arguments gives the empty string", function()
  expect_results(string.char())("")
end)

case("char keeps the order of its arguments", function()
  expect_results(string.char(76))("L")
  expect_results(string.char(76, 117, 97))("Lua")
end)

case("char makes zeros and high bytes", function()
  expect_results(string.char(0, 255, 0, 128, 127))("\0\255\0\128\127")
end)

case("char makes one byte for every code", function()
  for code = 0, 255 do
    expect(string.char(code), compile('return "\\' .. code .. '"')(), "code " .. code)
  end
end)

case("char converts numeric strings", function()
  expect_results(string.char("65", "0x42", " 67 "))("ABC")
end)

case("char takes a thousand arguments", function()
  local text = filler(1000)
  expect_results(string.char(text:byte(1, -1)))(text)
end)

case("char refuses a code that is not a byte", function()
  expect_error(function() string.char(256) end)
  expect_error(function() string.char(-1) end)
end)

case("char names the code that is out of range", { level = "reference" }, function()
  expect_error(function() string.char(256) end, "bad argument #1 to 'char' (invalid value)")
  expect_error(function() string.char(65, -1) end, "bad argument #2 to 'char' (invalid value)")
  expect_error(function() string.char(65, 66, 65536 + 67) end, "bad argument #3 to 'char' (invalid value)")
  expect_error(function() string.char(-256) end, "bad argument #1 to 'char' (invalid value)")
end)

case("char names the argument that is not a number", { level = "reference" }, function()
  expect_error(function() string.char(nil) end, "bad argument #1 to 'char' (number expected, got nil)")
  expect_error(function() string.char(65, "A") end, "bad argument #2 to 'char' (number expected, got string)")
  expect_error(function() string.char(65, 66, nil) end, "bad argument #3 to 'char' (number expected, got nil)")
  expect_error(function() string.char({ 65 }) end, "bad argument #1 to 'char' (number expected, got table)")
end)

case("char cuts fractions towards zero", { level = "platform" }, function()
  expect_results(string.char(65.9, 255.9, -0.9))("A\255\0")
end)

case("char's codes wrap at 32 bits", { level = "platform" }, function()
  expect_results(string.char(2 ^ 32 + 65, -2 ^ 32 + 66))("AB")
  expect_error(function() string.char(2 ^ 31) end, "bad argument #1 to 'char' (invalid value)")
end)
