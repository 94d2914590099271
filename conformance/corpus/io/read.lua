-- file:read with each format.

-- moonproof helpers: BUFFER_EDGES, byte_range, file_holding, filler, nan

local huge = math.huge

-- manual: 5.7 file:read
case("the default format is one line", function()
  local file = file_holding("one\ntwo\n")
  expect_results(file:read())("one")
  expect_results(file:read())("two")
  expect_results(file:read())(nil)
end)

case("*l drops the newline and moves past it", function()
  local file = file_holding("one\ntwo")
  expect_results(file:read("*l"))("one")
  expect_results(file:read("*a"))("two")
end)

case("an empty line is not the end of the file", function()
  expect_results(file_holding("\n\na\n"):read("*l", "*l", "*l", "*l"))("", "", "a", nil)
end)

case("the last line needs no newline", function()
  expect_results(file_holding("a\nb"):read("*l", "*l", "*l"))("a", "b", nil)
end)

case("an empty file has no line", function()
  expect_results(file_holding(""):read("*l"))(nil)
end)

case("a carriage return is part of the line", { level = "platform" }, function()
  expect_results(file_holding("a\r\nb\rc\n\r"):read("*l", "*l", "*l"))("a\r", "b\rc", "\r")
end)

case("a line keeps its spaces and high bytes", function()
  expect_results(file_holding(" \t\255\128 \n\255"):read("*l", "*l"))(" \t\255\128 ", "\255")
end)

case("long lines are read whole", function()
  for _, size in ipairs({ 4095, 4096, 8189, 8190, 8191, 8192, 8193, 16381, 16382, 16383, 16384, 70000 }) do
    local line = filler(size)
    expect_results(file_holding(line .. "\n\n" .. line):read("*l", "*l", "*l", "*l"))(line, "", line, nil)
  end
end)

case("a zero in a line hides the rest of it, newline included", { level = "platform" }, function()
  expect_results(file_holding("a\0b\nc\nd"):read("*l", "*l"))("ac", "d")
  expect_results(file_holding("a\0b"):read("*l", "*l"))("a", nil)
  expect_results(file_holding("\0"):read("*l"))(nil)
end)

case("*a reads from the position to the end", function()
  local file = file_holding("one\ntwo\n")
  file:read(2)
  expect_results(file:read("*a"))("e\ntwo\n")
end)

case("*a gives the empty string at the end, again and again", function()
  expect_results(file_holding(""):read("*a"))("")
  expect_results(file_holding("a"):read("*a", "*a", "*a"))("a", "", "")
end)

case("*a keeps every byte", function()
  expect_results(file_holding(byte_range(0, 255)):read("*a"))(byte_range(0, 255))
end)

case("*a reads a long file whole", function()
  for _, size in ipairs({ 8191, 8192, 8193, 16384, 65536, 65537, 200000 }) do
    expect(file_holding(filler(size)):read("*a"), filler(size), "size " .. size)
  end
end)

case("a count reads that many bytes, newlines and zeros too", function()
  expect_results(file_holding("a\n\0\255bc"):read(1, 3, 1))("a", "\n\0\255", "b")
end)

case("a count past the end gives what is left", function()
  expect_results(file_holding("abc"):read(4))("abc")
  expect_results(file_holding("abc"):read(2, 100000))("ab", "c")
end)

case("a count at the end gives nil", function()
  expect_results(file_holding("abc"):read(3, 1))("abc", nil)
  expect_results(file_holding(""):read(100000))(nil)
end)

case("a large count is exact", function()
  local text = filler(40000)
  for _, size in ipairs(BUFFER_EDGES) do
    expect_results(file_holding(text):read(size, 1))(text:sub(1, size), text:sub(size + 1, size + 1))
    expect_results(file_holding(text:sub(1, size)):read(size + 1, 1))(text:sub(1, size), nil)
  end
end)

case("zero reads nothing", function()
  expect_results(file_holding("ab"):read(0, 0, 1, 0, 1))("", "", "a", "", "b")
end)

case("zero gives nil at the end", function()
  expect_results(file_holding(""):read(0))(nil)
  expect_results(file_holding("a"):read(1, 0, "*a"))("a", nil)
end)

case("zero does not mistake a byte for the end", function()
  expect_results(file_holding("\255"):read(0, 1))("", "\255")
  expect_results(file_holding("\0"):read(0, 1))("", "\0")
end)

case("a fractional count is cut", { level = "platform" }, function()
  expect_results(file_holding("abc"):read(1.9, 0.9, 1))("a", "", "b")
end)

case("a negative or huge count reads everything", { level = "platform" }, function()
  expect_results(file_holding("abc"):read(-1))("abc")
  expect_results(file_holding("abc"):read(2 ^ 32 + 1))("abc")
  expect_results(file_holding("abc"):read(2 ^ 32))("abc")
  expect_results(file_holding(""):read(-1))(nil)
end)

case("*n gives a number", function()
  expect_results(file_holding("42"):read("*n"))(42)
  expect_results(file_holding("0"):read("*n"))(0)
end)

case("*n reads signs, fractions and exponents", function()
  expect_results(file_holding("-1.5 +2 .5 3. 1e3 2.5E-1 007"):read("*n", "*n", "*n", "*n", "*n", "*n", "*n"))(
    -1.5, 2, 0.5, 3, 1000, 0.25, 7
  )
end)

case("*n keeps full precision", function()
  expect_results(file_holding("0.1 9007199254740991 1e308"):read("*n", "*n", "*n"))(0.1, 2 ^ 53 - 1, 1e308)
end)

case("*n skips white space before the number", function()
  expect_results(file_holding(" \t\r\n\f\v\n7"):read("*n"))(7)
end)

case("*n leaves what follows the number", function()
  expect_results(file_holding("12 \nx"):read("*n", "*a"))(12, " \nx")
  expect_results(file_holding("12\nx"):read("*n", "*l", "*l"))(12, "", "x")
  expect_results(file_holding("12kg"):read("*n", "*a"))(12, "kg")
end)

case("*n stops at a second point or sign", function()
  expect_results(file_holding("1.5.25-3,4"):read("*n", "*n", "*n", "*a"))(1.5, 0.25, -3, ",4")
end)

case("*n gives nil where there is no number", function()
  for _, text in ipairs({ "", " \n", "word", "-", ".", "e5", "\0001" }) do
    expect_results(file_holding(text):read("*n"))(nil)
  end
end)

case("a failed *n uses up only the white space before a letter", { level = "platform" }, function()
  local file = file_holding("  word")
  expect_results(file:read("*n"))(nil)
  expect_results(file:read("*a"))("word")
end)

case("a failed *n uses up a sign", { level = "platform" }, function()
  local file = file_holding("-x")
  expect_results(file:read("*n"))(nil)
  expect_results(file:read("*a"))("x")
end)

case("*n reads hexadecimal", { level = "platform" }, function()
  expect_results(file_holding("0x1F -0Xa 0x1.8p1 0x10g"):read("*n", "*n", "*n", "*n", "*a"))(31, -10, 3, 16, "g")
end)

case("*n reads infinity and NaN", { level = "platform" }, function()
  expect_results(file_holding("inf -Infinity nan 1e999"):read("*n", "*n", "*n", "*n"))(huge, -huge, nan(), huge)
end)

case("*n keeps the sign of zero", { level = "platform" }, function()
  expect(1 / file_holding("-0"):read("*n"), -huge)
end)

case("*n reads a numeral of any length", { level = "platform" }, function()
  expect_results(file_holding(("0"):rep(300) .. "12." .. ("0"):rep(300) .. " 3"):read("*n", "*n"))(12, 3)
end)

case("each format gives one result, in order", function()
  expect_results(file_holding("1 two\nthree\nfour"):read("*n", 1, "*l", 0, 2, "*l", "*a"))(
    1, " ", "two", "", "th", "ree", "four"
  )
end)

case("reading stops at the first format that fails", { level = "reference" }, function()
  local file = file_holding("ab\ncd")
  expect_results(file:read("*l", "*n", "*a", "*a"))("ab", nil)
  expect_results(file:read("*a"))("cd")
  expect_results(file:read("*l", "*a"))(nil)
  expect_results(file:read(1, "*a"))(nil)
end)

case("hundreds of formats are answered", function()
  local formats = {}
  for index = 1, 300 do
    formats[index] = 1
  end
  expect(table.concat({ file_holding(filler(400)):read(unpack(formats)) }), filler(300))
end)

case("only the first letter of a format counts", { level = "reference" }, function()
  expect_results(file_holding("1 a\nb"):read("*number", "*line", "*all"))(1, " a", "b")
end)

case("a format needs its star", { level = "reference" }, function()
  local file = file_holding("text")
  for _, format in ipairs({ "l", "a", "n", "", " *l" }) do
    expect_error(function() file:read(format) end, "bad argument #1 to 'read' (invalid option)")
  end
end)

case("a numeric string is not a count", { level = "reference" }, function()
  local file = file_holding("text")
  expect_error(function() file:read("2") end, "bad argument #1 to 'read' (invalid option)")
end)

case("a format of another type is an invalid option", { level = "reference" }, function()
  local file = file_holding("text")
  expect_error(function() file:read(nil) end, "bad argument #1 to 'read' (invalid option)")
  expect_error(function() file:read(1, true) end, "bad argument #2 to 'read' (invalid option)")
  expect_error(function() file:read({}) end, "bad argument #1 to 'read' (invalid option)")
end)

case("an unknown letter is an invalid format", { level = "reference" }, function()
  local file = file_holding("text")
  for _, format in ipairs({ "*", "*L", "*A", "*N", "*w", "**", "*1" }) do
    expect_error(function() file:read(format) end, "bad argument #1 to 'read' (invalid format)")
  end
end)

case("formats are checked only as they are reached", { level = "reference" }, function()
  local file = file_holding("ab")
  expect_error(function() file:read(1, "*x") end, "bad argument #2 to 'read' (invalid format)")
  expect_results(file:read(1, 1, "*x"))("b", nil)
end)

case("reading goes on when a file grows after its end was seen", { level = "platform" }, function()
  local file = file_holding("a")
  expect_results(file:read("*a", 1))("a", nil)
  local writer = io.open("data", "a")
  writer:write("b")
  writer:close()
  expect_results(file:read(1))("b")
end)

case("a file that cannot be read gives the system's failure", { level = "platform" }, function()
  local file = file_holding("", "w")
  for _, format in ipairs({ "*l", "*a", 0, 1 }) do
    expect_results(file:read(format))(nil, "Bad file descriptor", 9)
  end
end)

case("*n gives a bare nil on a file that cannot be read", { level = "platform" }, function()
  expect_results(file_holding("", "w"):read("*n"))(nil)
end)

case("a failed write does not spoil the next read", { level = "platform" }, function()
  local file = file_holding("text")
  file:write("x")
  expect_results(file:read("*a"))("text")
end)

case("reading all succeeds at the end of the file, so later formats are read too", { level = "reference" }, function()
  local file = io.tmpfile()
  expect_results(file:read("*a", "*a", "*l", "*a"))("", "", nil)
  file:close()
end)

case("a zero hides the rest of a line that is not the file's first", { level = "platform" }, function()
  expect_results(file_holding("one\ntwo\0hidden\nthree\n\0\nfour\n"):read("*l", "*l", "*l"))("one", "twothree", "four")
end)

case("*n reads the letters of a numeral in upper case", { level = "platform" }, function()
  expect_results(file_holding("NAN INFINITY 0XAP1 1E2 -INF"):read("*n", "*n", "*n", "*n", "*n"))(
    nan(), huge, 20, 100, -huge
  )
end)

case("*n reads a hexadecimal numeral that starts with its point", { level = "platform" }, function()
  expect_results(file_holding("0x.8 0x1.8p1"):read("*n", "*n"))(0.5, 3)
end)
