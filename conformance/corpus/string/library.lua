-- The string table, the strings' metatable, and strings as plain bytes.

-- moonproof helpers: BUFFER_EDGES, byte_range

-- manual: 5.4
case("the string table holds every function of the manual", function()
  for name in ("byte char dump find format gmatch gsub len lower match rep reverse sub upper"):gmatch("%a+") do
    expect(type(string[name]), "function", name)
  end
end)

case("the functions of later versions are absent", { level = "reference" }, function()
  expect_results(string.pack, string.unpack, string.packsize)(nil, nil, nil)
end)

case("all strings share a metatable whose __index is the string table", function()
  expect(getmetatable("").__index, string)
  expect(getmetatable("moon"), getmetatable(""))
end)

case("the strings' metatable holds only __index", { level = "reference" }, function()
  expect_results(next(getmetatable("")))("__index", string)
  expect(next(getmetatable(""), "__index"), nil)
end)

case("the strings' metatable is not the string table", { level = "reference" }, function()
  expect(getmetatable("") == string, false)
  expect(getmetatable(string), nil)
end)

case("a method call passes the string as the first argument", function()
  expect_results(("moon"):byte(2))(111)
  expect_results(("%d-%s"):format(1, "x"))("1-x")
end)

case("a function added to the string table becomes a method", function()
  function string.twice(text) return text .. text end
  expect_results(("ab"):twice())("abab")
end)

case("methods outlive the global name of the library", function()
  local library = string
  string = nil
  local result = ("ab"):upper()
  string = library
  expect(result, "AB")
end)

case("indexing a string by position or by a JavaScript property gives nil", function()
  local text = "moon"
  expect_results(text[1], text[0], text.length, text.constructor, text.__proto__)(nil, nil, nil, nil, nil)
end)

case("a number has no string methods", function()
  expect_error(function() local number = 12; number:len() end)
end)

case("a method call does not count self in an argument error", { level = "reference" }, function()
  expect_error(function() ("moon"):rep() end, "bad argument #1 to 'rep' (number expected, got no value)")
  expect_error(function() ("moon"):sub(1, {}) end, "bad argument #2 to 'sub' (number expected, got table)")
end)

case("a method call on a wrong self says so", { level = "reference" }, function()
  local object = { len = string.len }
  expect_error(function() object:len() end, "calling 'len' on bad self (string expected, got table)")
end)

case("__tostring does not make a table a string argument", { level = "reference" }, function()
  local object = setmetatable({}, { __tostring = function() return "text" end })
  expect_error(function() string.upper(object) end, "bad argument #1 to 'upper' (string expected, got table)")
  expect_error(function() string.find("text", object) end, "bad argument #2 to 'find' (string expected, got table)")
end)

case("text in UTF-8 is a sequence of bytes", function()
  local euro = "\226\130\172"
  expect_results(euro:len(), euro:sub(2), euro:reverse(), euro:match("."))(3, "\130\172", "\172\130\226", "\226")
  expect("\233" == "\195\169", false)
end)

case("invalid UTF-8, surrogates and byte-order marks survive", function()
  for _, text in ipairs({ "\255\254", "\237\160\128", "\239\187\191a", "\192\128", "\240\159\152" }) do
    expect(string.char(text:byte(1, -1)), text)
    expect(text:reverse():reverse(), text)
    expect(("%s"):format(text), text)
    expect(table.concat({ text }), text)
  end
end)

case("strings built in different ways are the same table key", function()
  local keys = { ["a\0b"] = 1, ["a\0c"] = 2, a = 3 }
  expect_results(keys[string.char(97, 0, 98)], keys[("c\0a"):reverse()], keys[("a\0b"):sub(1, 1)])(1, 2, 3)
end)

-- manual: 5.4 string.len
case("len counts bytes", function()
  expect_results(string.len(""))(0)
  expect_results(string.len("m"))(1)
  expect_results(string.len(" moon\r\n"))(7)
end)

case("len counts zeros and high bytes", function()
  expect_results(string.len("\0x\0\0"))(4)
  expect_results(string.len(byte_range(0, 255)))(256)
end)

case("len holds past 16 bits", function()
  expect_results(string.len(("ab"):rep(40000)))(80000)
end)

case("len converts a number", function()
  expect_results(string.len(-12.5))(5)
end)

case("len ignores extra arguments and __len", { level = "reference" }, function()
  getmetatable("").__len = function() return 99 end
  local length = string.len("abc", "de")
  getmetatable("").__len = nil
  expect(length, 3)
end)

case("len names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.len() end, "bad argument #1 to 'len' (string expected, got no value)")
  expect_error(function() string.len(nil) end, "bad argument #1 to 'len' (string expected, got nil)")
end)

case("len names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.len(false) end, "bad argument #1 to 'len' (string expected, got boolean)")
  expect_error(function() string.len({}) end, "bad argument #1 to 'len' (string expected, got table)")
end)

-- manual: 5.4 string.upper
case("upper changes lowercase letters", function()
  expect_results(string.upper("Moon 5.1, az!"))("MOON 5.1, AZ!")
  expect_results(string.upper(""))("")
end)

case("upper changes exactly a to z in the C locale", function()
  expect_results(string.upper(byte_range(0, 255)))(byte_range(0, 96) .. byte_range(65, 90) .. byte_range(123, 255))
end)

case("upper leaves each high byte alone", function()
  for code = 128, 255 do
    expect(string.upper("a" .. string.char(code)), "A" .. string.char(code), "byte " .. code)
  end
end)

case("upper goes on after a zero", function()
  expect_results(string.upper("a\0b\0"))("A\0B\0")
end)

case("upper handles long strings", function()
  for _, size in ipairs(BUFFER_EDGES) do
    expect(string.upper(("a"):rep(size - 1) .. "z"), ("A"):rep(size - 1) .. "Z", "size " .. size)
  end
end)

case("upper converts a number and ignores extra arguments", { level = "reference" }, function()
  expect_results(string.upper(1e100, "x"))("1E+100")
end)

case("upper names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.upper() end, "bad argument #1 to 'upper' (string expected, got no value)")
  expect_error(function() string.upper(nil) end, "bad argument #1 to 'upper' (string expected, got nil)")
end)

case("upper names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.upper(false) end, "bad argument #1 to 'upper' (string expected, got boolean)")
  expect_error(function() string.upper({}) end, "bad argument #1 to 'upper' (string expected, got table)")
end)

-- manual: 5.4 string.lower
case("lower changes uppercase letters", function()
  expect_results(string.lower("mOON 5.1, AZ!"))("moon 5.1, az!")
  expect_results(string.lower(""))("")
end)

case("lower changes exactly A to Z in the C locale", function()
  expect_results(string.lower(byte_range(0, 255)))(byte_range(0, 64) .. byte_range(97, 122) .. byte_range(91, 255))
end)

case("lower leaves each high byte alone", function()
  for code = 128, 255 do
    expect(string.lower("A" .. string.char(code)), "a" .. string.char(code), "byte " .. code)
  end
end)

case("lower goes on after a zero", function()
  expect_results(string.lower("A\0B\0"))("a\0b\0")
end)

case("lower handles long strings", function()
  for _, size in ipairs(BUFFER_EDGES) do
    expect(string.lower(("A"):rep(size - 1) .. "Z"), ("a"):rep(size - 1) .. "z", "size " .. size)
  end
end)

case("lower converts a number and ignores extra arguments", { level = "reference" }, function()
  expect_results(string.lower(12, "X"))("12")
end)

case("lower names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.lower() end, "bad argument #1 to 'lower' (string expected, got no value)")
  expect_error(function() string.lower(nil) end, "bad argument #1 to 'lower' (string expected, got nil)")
end)

case("lower names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.lower(false) end, "bad argument #1 to 'lower' (string expected, got boolean)")
  expect_error(function() string.lower({}) end, "bad argument #1 to 'lower' (string expected, got table)")
end)

-- manual: 5.4 string.reverse
case("reverse handles empty, odd and even lengths", function()
  expect_results(string.reverse(""))("")
  expect_results(string.reverse("a"))("a")
  expect_results(string.reverse("ab"))("ba")
  expect_results(string.reverse("abc"))("cba")
  expect_results(string.reverse("abcd"))("dcba")
end)

case("reverse keeps every byte", function()
  local reversed = string.reverse(byte_range(0, 255))
  expect(#reversed, 256)
  for index = 1, 256 do
    expect(reversed:byte(index), 256 - index)
  end
end)

case("reverse handles long strings", function()
  for _, size in ipairs(BUFFER_EDGES) do
    expect(string.reverse("<" .. ("ab"):rep(size) .. ">"), ">" .. ("ba"):rep(size) .. "<", "size " .. size)
  end
end)

case("reverse converts a number and ignores extra arguments", { level = "reference" }, function()
  expect_results(string.reverse(-120, "x"))("021-")
end)

case("reverse names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.reverse() end, "bad argument #1 to 'reverse' (string expected, got no value)")
  expect_error(function() string.reverse(nil) end, "bad argument #1 to 'reverse' (string expected, got nil)")
end)

case("reverse names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.reverse(false) end, "bad argument #1 to 'reverse' (string expected, got boolean)")
  expect_error(function() string.reverse({}) end, "bad argument #1 to 'reverse' (string expected, got table)")
end)
