-- file:write, file:seek, file:flush and file:setvbuf.

-- moonproof helpers: byte_range, expect_io_failure, file_holding, filler, list_up_to, negative_zero, read_file

local huge = math.huge

-- The bytes that one call of write produces.
local function written(...)
  local file = file_holding("", "wb")
  file:write(...)
  file:close()
  return read_file("data")
end

-- manual: 5.7 file:write
case("arguments are written in order with nothing between or after", function()
  expect(written("a", "b", "", "cd"), "abcd")
end)

case("writing nothing writes nothing", function()
  expect(written(), "")
  expect(written(""), "")
end)

case("every byte is written as it is", function()
  expect(written(byte_range(0, 255), "\0", "%d%s"), byte_range(0, 255) .. "\0%d%s")
end)

case("numbers are written in decimal", function()
  expect(written(1, -2, " ", 0.5), "1-2 0.5")
end)

case("numbers are written with 14 digits", { level = "reference" }, function()
  expect(written(1 / 3, " ", 1e14, " ", 99999999999999, " ", 1e-5), "0.33333333333333 1e+14 99999999999999 1e-05")
  expect(written(2 ^ 31, " ", 2 ^ 53), "2147483648 9.007199254741e+15")
end)

case("infinities and negative zero are written as in C", { level = "platform" }, function()
  expect(written(huge, " ", -huge, " ", negative_zero()), "inf -inf -0")
end)

case("a numeric string is written as text", function()
  expect(written("1.50", " 0x10 ", "1e2"), "1.50 0x10 1e2")
end)

case("long strings keep their order among short ones", function()
  for _, size in ipairs({ 4095, 4096, 4097, 8192, 65536, 100000 }) do
    expect(
      written("<", filler(size), 1, filler(size), ">"),
      "<" .. filler(size) .. 1 .. filler(size) .. ">", "size " .. size
    )
  end
end)

case("hundreds of arguments are written", function()
  expect(written(unpack(list_up_to(500))), table.concat(list_up_to(500)))
end)

case("write gives exactly true, not the file", { level = "reference" }, function()
  local file = file_holding("", "w")
  expect_results(file:write("a", 1))(true)
  expect_results(file:write(""))(true)
  expect_results(file:write())(true)
  file:close()
end)

case("only strings and numbers can be written", function()
  local file = file_holding("", "w")
  expect_error(function() file:write(true) end)
  expect_error(function() file:write(nil) end)
end)

case("a bad argument is named, and __tostring is not used", { level = "reference" }, function()
  local file = file_holding("", "w")
  expect_error(function() file:write(nil) end, "bad argument #1 to 'write' (string expected, got nil)")
  expect_error(function() file:write("", false) end, "bad argument #2 to 'write' (string expected, got boolean)")
  expect_error(function()
    file:write(setmetatable({}, { __tostring = function() return "text" end }))
  end, "bad argument #1 to 'write' (string expected, got table)")
end)

case("the arguments before a bad one are written", { level = "reference" }, function()
  local file = file_holding("", "w")
  expect_error(function() file:write("a", 1, {}, "b") end, "bad argument #3 to 'write' (string expected, got table)")
  file:close()
  expect(read_file("data"), "a1")
end)

case("a file that cannot be written gives the system's failure", { level = "platform" }, function()
  expect_results(file_holding("text"):write("x"))(nil, "Bad file descriptor", 9)
  expect_results(file_holding("text"):write(1))(nil, "Bad file descriptor", 9)
end)

case("an empty string neither causes a failure nor hides one", { level = "platform" }, function()
  expect_results(file_holding("text"):write(""))(true)
  expect_results(file_holding("text"):write("x", ""))(nil, "Bad file descriptor", 9)
  expect_results(file_holding("text"):write(1, ""))(nil, "Bad file descriptor", 9)
end)

case("arguments are still checked after a failure", { level = "reference" }, function()
  local file = file_holding("text")
  expect_error(function() file:write("x", {}) end, "bad argument #2 to 'write' (string expected, got table)")
end)

-- manual: 5.7 file:seek
case("seek without arguments gives the position and keeps it", function()
  local file = file_holding("abcdef")
  expect_results(file:seek())(0)
  file:read(2)
  expect_results(file:seek())(2)
  expect_results(file:read(1))("c")
end)

case("set counts from the start", function()
  local file = file_holding("abcdef")
  file:read(1)
  expect_results(file:seek("set", 4))(4)
  expect_results(file:read(1))("e")
end)

case("cur counts from the position, either way", function()
  local file = file_holding("abcdef")
  file:read(2)
  expect_results(file:seek("cur", 2))(4)
  expect_results(file:seek("cur", -3))(1)
  expect_results(file:read(1))("b")
end)

case("end counts from the end", function()
  local file = file_holding("abcdef")
  expect_results(file:seek("end", -2))(4)
  expect_results(file:read("*a"))("ef")
  expect_results(file:seek("end", -6))(0)
end)

case("the offset defaults to zero", function()
  local file = file_holding("abcdef")
  file:read(2)
  expect_results(file:seek("cur"))(2)
  expect_results(file:seek("end"))(6)
  expect_results(file:seek("set"))(0)
end)

case("nil arguments are the defaults", function()
  local file = file_holding("abcdef")
  file:read(2)
  expect_results(file:seek(nil, 1))(3)
  expect_results(file:seek(nil, nil))(3)
  expect_results(file:seek("end", nil))(6)
end)

case("the position follows every read format", function()
  local file = file_holding("12 ab\ncdef")
  expect_results(file:read("*n"), file:seek())(12, 2)
  expect_results(file:read(0), file:seek())("", 2)
  expect_results(file:read("*l"), file:seek())(" ab", 6)
  expect_results(file:read(99), file:seek())("cdef", 10)
end)

case("the position and the end include what is not yet flushed", function()
  local file = file_holding("", "w")
  file:write("abc")
  expect_results(file:seek())(3)
  file:write("de")
  expect_results(file:seek("end"))(5)
  file:close()
end)

case("a write after a read and a seek lands at the position", function()
  local file = file_holding("abcdef", "r+")
  file:read(2)
  file:seek("cur")
  file:write("X")
  file:close()
  expect(read_file("data"), "abXdef")
end)

case("a seek after the end was reached lets reading go on", function()
  local file = file_holding("ab")
  file:read("*a", 1)
  file:seek("set", 1)
  expect_results(file:read(1))("b")
end)

case("positions hold across a long file", function()
  local text = filler(100000)
  local file = file_holding(text)
  for _, position in ipairs({ 99990, 4095, 65536, 8192, 0, 4096 }) do
    expect_results(file:seek("set", position), file:read(5))(position, text:sub(position + 1, position + 5))
  end
end)

case("a position past the end reads nothing and does not grow the file", { level = "platform" }, function()
  local file = file_holding("ab", "r+")
  expect_results(file:seek("end", 3))(5)
  expect_results(file:read(1))(nil)
  expect_results(file:seek("end"))(2)
end)

case("a write past the end leaves zeros in the gap", { level = "platform" }, function()
  local file = file_holding("ab", "r+")
  file:seek("set", 4)
  file:write("c")
  file:close()
  expect(read_file("data"), "ab\0\0c")
end)

case("append mode starts at the end", { level = "platform" }, function()
  expect_results(file_holding("abc", "a"):seek())(3)
end)

case("an append moves the position to the end", { level = "platform" }, function()
  local file = file_holding("abc", "a+")
  file:seek("set")
  file:write("d")
  expect_results(file:seek())(4)
  file:close()
end)

case("a position before the start is a failure", function()
  expect_io_failure(file_holding("ab"):seek("set", -1))
end)

case("a failed seek gives the system's text and keeps the position", { level = "platform" }, function()
  local file = file_holding("abc")
  file:read(1)
  expect_results(file:seek("set", -1))(nil, "Invalid argument", 22)
  expect_results(file:seek("cur", -2))(nil, "Invalid argument", 22)
  expect_results(file:seek("end", -4))(nil, "Invalid argument", 22)
  expect_results(file:read(1))("b")
end)

case("the offset may be a numeric string, and later arguments are ignored", { level = "reference" }, function()
  expect_results(file_holding("abc"):seek("set", "2", 1))(2)
end)

case("the offset is cut towards zero", { level = "platform" }, function()
  expect_results(file_holding("abc"):seek("set", 1.9))(1)
  expect_results(file_holding("abc"):seek("end", -1.9))(2)
end)

case("offsets and positions have more than 32 bits", { level = "platform" }, function()
  local file = file_holding("abc")
  expect_results(file:seek("set", 2 ^ 32 + 1))(2 ^ 32 + 1)
  expect_results(file:seek("cur", -2 ^ 31))(2 ^ 31 + 1)
end)

case("an unknown base is named", { level = "reference" }, function()
  local file = file_holding("")
  for _, base in ipairs({ "", "s", "start", "SET", "ends" }) do
    expect_error(function() file:seek(base) end, "bad argument #1 to 'seek' (invalid option '" .. base .. "')")
  end
  expect_error(function() file:seek(0) end, "bad argument #1 to 'seek' (invalid option '0')")
end)

case("seek names an argument of the wrong type", { level = "reference" }, function()
  local file = file_holding("")
  expect_error(function() file:seek({}) end, "bad argument #1 to 'seek' (string expected, got table)")
  expect_error(function() file:seek("set", "x") end, "bad argument #2 to 'seek' (number expected, got string)")
end)

-- manual: 5.7 file:flush
case("flush saves the data and keeps the file open at its position", function()
  local file = file_holding("", "w")
  file:write("one")
  file:flush()
  expect(read_file("data"), "one")
  file:write("two")
  file:close()
  expect(read_file("data"), "onetwo")
end)

case("flush gives exactly true", { level = "reference" }, function()
  expect_results(file_holding("", "w"):flush())(true)
end)

case("flush leaves other files alone", { level = "platform" }, function()
  local pending = file_holding("", "w")
  pending:write("pending")
  io.tmpfile():flush()
  expect(read_file("data"), "")
  pending:close()
end)

case("flushing a file that is being read keeps its position", { level = "platform" }, function()
  local file = file_holding("abc")
  file:read(1)
  expect_results(file:flush())(true)
  expect_results(file:read(1))("b")
end)

-- manual: 5.7 file:setvbuf
case("with no buffering output appears at once", function()
  local file = file_holding("", "w")
  file:setvbuf("no")
  file:write("a")
  expect(read_file("data"), "a")
  file:write(1)
  expect(read_file("data"), "a1")
end)

case("with full buffering output waits for a flush", function()
  local file = file_holding("", "w")
  file:setvbuf("full")
  file:write("a\n", "b\n")
  expect(read_file("data"), "")
  file:flush()
  expect(read_file("data"), "a\nb\n")
end)

case("with line buffering output waits for a newline", function()
  local file = file_holding("", "w")
  file:setvbuf("line")
  file:write("a")
  expect(read_file("data"), "")
  file:write("b\n")
  expect(read_file("data"), "ab\n")
end)

case("line buffering holds back what follows the last newline", { level = "platform" }, function()
  local file = file_holding("", "w")
  file:setvbuf("line", 1024)
  file:write("a\nb\nc")
  expect(read_file("data"), "a\nb\n")
  file:close()
end)

case("a full buffer is written without a flush", function()
  local file = file_holding("", "w")
  file:setvbuf("full", 1024)
  for _ = 1, 200 do
    file:write(filler(1000))
  end
  expect(#read_file("data") > 0, true)
  file:close()
  expect(read_file("data"), filler(1000):rep(200))
end)

case("a file starts fully buffered", { level = "platform" }, function()
  local file = file_holding("", "w")
  file:write("a\n")
  expect(read_file("data"), "")
  file:close()
end)

case("setvbuf gives exactly true", { level = "reference" }, function()
  for _, mode in ipairs({ "no", "full", "line" }) do
    expect_results(file_holding("", "w"):setvbuf(mode))(true)
    expect_results(file_holding("", "w"):setvbuf(mode, "512"))(true)
    expect_results(file_holding("", "w"):setvbuf(mode, nil))(true)
  end
end)

case("the mode has no default", { level = "reference" }, function()
  local file = file_holding("", "w")
  expect_error(function() file:setvbuf() end, "bad argument #1 to 'setvbuf' (string expected, got no value)")
  expect_error(function() file:setvbuf(nil, 1) end, "bad argument #1 to 'setvbuf' (string expected, got nil)")
end)

case("an unknown mode or a bad size is named", { level = "reference" }, function()
  local file = file_holding("", "w")
  expect_error(function() file:setvbuf("none") end, "bad argument #1 to 'setvbuf' (invalid option 'none')")
  expect_error(function() file:setvbuf("full", "big") end, "bad argument #2 to 'setvbuf' (number expected, got string)")
  expect_error(function() file:setvbuf("no", {}) end, "bad argument #2 to 'setvbuf' (number expected, got table)")
end)

-- manual: 5.7 file:read
case("a read straight after a write goes on from where the write ended", { level = "platform" }, function()
  local file = io.tmpfile()
  file:write("abcdef")
  file:seek("set")
  file:write("XY")
  expect(file:read(2), "cd")
  file:seek("set")
  expect(file:read("*a"), "XYcdef")
  file:close()
end)

-- manual: 5.7 file:write
case("writing, reading and writing again each go on where the last ended", { level = "platform" }, function()
  local file = assert(io.open("turns", "w+b"))
  file:write("0123456789")
  file:seek("set")
  file:write("a")
  file:write("b")
  expect(file:read(2), "23")
  file:write("c")
  file:seek("set")
  expect(file:read("*a"), "ab23c56789")
  file:close()
end)

-- manual: 5.7 file:flush
case("flushing a file that is being read drops what was read ahead", { level = "platform" }, function()
  local writer = assert(io.open("ahead", "wb"))
  writer:write("0123456789")
  writer:flush()
  local reader = assert(io.open("ahead", "rb"))
  expect(reader:read(2), "01")
  writer:seek("set", 2)
  writer:write("xy")
  writer:close()
  reader:flush()
  expect(reader:read(3), "xy4")
  reader:close()
end)
