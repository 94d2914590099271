-- Opening, closing and recognising files.

-- moonproof helpers: closed_file, count_values, expect_io_failure, file_holding, read_file, write_file

-- manual: 5.7 io.open
case("open returns one handle", function()
  local name = write_file("data", "text")
  expect(count_values(io.open(name)), 1)
  expect(type(io.open(name)), "userdata")
end)

case("the default mode reads from the start and keeps the data", function()
  expect_results(io.open(write_file("data", "text")):read("*a"))("text")
  expect_results(io.open("data", nil):read("*a"))("text")
end)

case("the default mode cannot write", function()
  expect_io_failure(io.open(write_file("data", "text")):write("x"))
  expect(read_file("data"), "text")
end)

case("a missing file is a failure, not an error, and is not created", function()
  expect_io_failure(io.open("absent"))
  expect_io_failure(io.open("absent", "r+"))
  expect_io_failure(io.open("absent", "rb"))
end)

case("a failure gives the name, the system's text and its code", { level = "platform" }, function()
  expect_results(io.open("absent"))(nil, "absent: No such file or directory", 2)
  expect_results(io.open("absent/file", "w"))(nil, "absent/file: No such file or directory", 2)
  expect_results(io.open(""))(nil, ": No such file or directory", 2)
  expect_results(io.open(write_file("data", "") .. "/file"))(nil, "data/file: Not a directory", 20)
end)

case("a name in a failure is not a format", { level = "platform" }, function()
  expect_results(io.open("%s%d"))(nil, "%s%d: No such file or directory", 2)
end)

case("the writing modes create a file", function()
  for _, mode in ipairs({ "w", "a", "w+", "a+", "wb", "ab", "w+b", "a+b" }) do
    io.open("created", mode):close()
    expect(read_file("created"), "", mode)
    os.remove("created")
  end
end)

case("w and w+ erase the data at once", function()
  for _, mode in ipairs({ "w", "w+", "wb", "w+b" }) do
    local file = file_holding("old", mode)
    expect(read_file("data"), "", mode)
    file:close()
  end
end)

case("the other modes keep the data", function()
  for _, mode in ipairs({ "r", "a", "r+", "a+", "rb", "ab", "r+b", "a+b" }) do
    file_holding("old", mode):close()
    expect(read_file("data"), "old", mode)
  end
end)

case("w and a cannot read", function()
  expect_io_failure(file_holding("old", "w"):read(1))
  expect_io_failure(file_holding("old", "a"):read("*a"))
end)

case("a writes at the end, wherever the position is", function()
  local file = file_holding("old", "a")
  file:write("1")
  file:seek("set")
  file:write("2")
  file:close()
  expect(read_file("data"), "old12")
end)

case("r+ overwrites in place and reads", function()
  local file = file_holding("abcdef", "r+")
  file:write("XY")
  file:seek("cur")
  expect_results(file:read(2))("cd")
  file:close()
  expect(read_file("data"), "XYcdef")
end)

case("w+ reads what it wrote", function()
  local file = file_holding("old data", "w+")
  file:write("new")
  file:seek("set")
  expect_results(file:read("*a"))("new")
  file:close()
end)

case("a+ reads anywhere and writes at the end", function()
  local file = file_holding("old", "a+")
  file:seek("set")
  expect_results(file:read(1))("o")
  file:seek("cur")
  file:write("new")
  file:seek("set")
  expect_results(file:read("*a"))("oldnew")
  file:close()
end)

case("a+ starts reading at the beginning", { level = "platform" }, function()
  expect_results(file_holding("old", "a+"):read("*a"))("old")
end)

case("b may stand before the plus sign", { level = "platform" }, function()
  local file = file_holding("old", "rb+")
  file:write("n")
  file:close()
  expect(read_file("data"), "nld")
end)

case("text mode changes no byte", { level = "platform" }, function()
  local file = file_holding("", "w")
  file:write("a\r\nb\n\26c")
  file:close()
  expect(read_file("data"), "a\r\nb\n\26c")
  expect_results(io.open("data", "r"):read("*a"))("a\r\nb\n\26c")
end)

case("an unknown mode is a failure, not an error", { level = "platform" }, function()
  for _, mode in ipairs({ "", "z", "+", "b", "R" }) do
    expect_results(io.open(write_file("data", "text"), mode))(nil, "data: Invalid argument", 22)
  end
end)

case("unknown letters after the first are ignored", { level = "platform" }, function()
  expect_results(file_holding("text", "rt"):read("*a"))("text")
  expect_io_failure(file_holding("text", "rw"):write("x"))
end)

case("x refuses a file that exists", { level = "platform" }, function()
  expect_results(io.open(write_file("data", "text"), "wx"))(nil, "data: File exists", 17)
end)

case("a directory opens for reading only, and cannot be read", { level = "platform" }, function()
  expect_results(io.open(".", "w"))(nil, ".: Is a directory", 21)
  expect_results(io.open("."):read(1))(nil, "Is a directory", 21)
end)

case("a name ends at its first zero", { level = "platform" }, function()
  expect_results(io.open(write_file("data", "text") .. "\0more"):read("*a"))("text")
end)

case("a name may hold spaces and any high bytes", { level = "platform" }, function()
  for _, name in ipairs({ " a b ", "\195\169", "\233\255" }) do
    io.open(name, "w"):close()
    expect(read_file(name), "")
    expect(os.remove(name), true)
  end
end)

case("a number is converted to a name", function()
  io.open(12.5, "w"):close()
  expect(read_file("12.5"), "")
  os.remove("12.5")
end)

case("two handles on a file have their own positions", function()
  local first, second = file_holding("abc"), io.open("data")
  expect(first == second, false)
  expect_results(first:read(2), second:read(1), first:read(1))("ab", "a", "c")
end)

case("open names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() io.open() end, "bad argument #1 to 'open' (string expected, got no value)")
  expect_error(function() io.open(nil, "r") end, "bad argument #1 to 'open' (string expected, got nil)")
end)

case("open names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() io.open(false, "r") end, "bad argument #1 to 'open' (string expected, got boolean)")
  expect_error(function() io.open({}, "r") end, "bad argument #1 to 'open' (string expected, got table)")
  expect_error(function() io.open("data", false) end, "bad argument #2 to 'open' (string expected, got boolean)")
  expect_error(function() io.open("data", {}) end, "bad argument #2 to 'open' (string expected, got table)")
end)

-- manual: 5.7 file:close
case("closing saves what was written", function()
  local file = file_holding("", "w")
  file:write("saved")
  file:close()
  expect(read_file("data"), "saved")
end)

case("closing gives exactly true", { level = "reference" }, function()
  expect_results(file_holding(""):close())(true)
  expect_results(file_holding("", "w"):close("extra"))(true)
end)

case("a closed file cannot be used", function()
  expect_error(function() closed_file():read() end)
  expect_error(function() closed_file():write("x") end)
end)

case("every method refuses a closed file", { level = "reference" }, function()
  local file = closed_file()
  for _, name in ipairs({ "close", "flush", "lines", "read", "seek", "setvbuf", "write" }) do
    expect_error(function() file[name](file) end, "attempt to use a closed file")
  end
end)

case("every method checks that it is given a file", { level = "reference" }, function()
  for _, name in ipairs({ "close", "flush", "lines", "read", "seek", "setvbuf", "write" }) do
    local method = io.stdin[name]
    expect_error(function() method({}) end, "bad argument #1 to 'method' (FILE* expected, got table)")
    expect_error(function() method(nil) end, "bad argument #1 to 'method' (FILE* expected, got nil)")
    expect_error(function() method(newproxy(true)) end, "bad argument #1 to 'method' (FILE* expected, got userdata)")
  end
end)

case("a method called with a dot lacks its file", { level = "reference" }, function()
  expect_error(function() io.stdin.read() end, "bad argument #1 to 'read' (FILE* expected, got no value)")
  expect_error(function() io.stdout.write("text") end, "bad argument #1 to 'write' (FILE* expected, got string)")
end)

case("the close method without a file does not close the default output", { level = "reference" }, function()
  local file = io.output("data")
  expect_error(function() file.close() end, "bad argument #1 to 'close' (FILE* expected, got nil)")
  expect_results(file:close())(true)
end)

case("a collected handle is closed, which saves its data", function()
  local function abandon()
    file_holding("", "w"):write("saved")
  end
  coroutine.wrap(abandon)()
  collectgarbage()
  collectgarbage()
  expect(read_file("data"), "saved")
end)

case("collecting a closed handle leaves other files alone", function()
  closed_file()
  local file = file_holding("text")
  collectgarbage()
  collectgarbage()
  expect_results(file:read("*a"))("text")
end)

-- manual: 5.7 io.close
case("io.close closes the file it is given", function()
  local file = file_holding("")
  expect_results(io.close(file))(true)
  expect_results(io.type(file), io.type(io.output()))("closed file", "file")
end)

case("io.close without a file closes the default output", function()
  local input, output = io.input(write_file("data", "")), io.output("data")
  io.write("saved")
  expect_results(io.close())(true)
  expect_results(io.type(input), io.type(output), read_file("data"))("file", "closed file", "saved")
end)

case("a closed default output stays the default", { level = "reference" }, function()
  local file = io.output("data")
  io.close()
  expect_results(io.output())(file)
  expect_error(function() io.close() end, "attempt to use a closed file")
end)

case("io.close does not take nil or a name", { level = "reference" }, function()
  io.output("data")
  expect_error(function() io.close(nil) end, "bad argument #1 to 'close' (FILE* expected, got nil)")
  expect_error(function() io.close("data") end, "bad argument #1 to 'close' (FILE* expected, got string)")
  expect_error(function() io.close(closed_file()) end, "attempt to use a closed file")
end)

case("the standard files cannot be closed", { level = "reference" }, function()
  for _, file in ipairs({ io.stdin, io.stdout, io.stderr }) do
    expect_results(io.close(file))(nil, "cannot close standard file")
    expect_results(file:close())(nil, "cannot close standard file")
    expect_results(io.type(file))("file")
  end
end)

case("the standard output is not closed as the default either", { level = "reference" }, function()
  expect_results(io.close())(nil, "cannot close standard file")
end)

-- manual: 5.7 io.type
case("an open handle is a file", function()
  expect_results(io.type(file_holding("")))("file")
end)

case("a closed handle is a closed file", function()
  expect_results(io.type(closed_file()))("closed file")
end)

case("any other value gives nil", function()
  for _, value in ipairs({ false, 0, "file", {}, type, coroutine.create(function() end) }) do
    expect_results(io.type(value))(nil)
  end
  expect_results(io.type(nil))(nil)
end)

case("other userdata is not a file", { level = "reference" }, function()
  expect_results(io.type(newproxy()))(nil)
  expect_results(io.type(newproxy(true)))(nil)
end)

case("a table with the files' metatable is not a file", { level = "reference" }, function()
  local impostor = setmetatable({}, getmetatable(io.stdin))
  expect_results(io.type(impostor))(nil)
  expect_error(function() impostor.read(impostor) end, "bad argument #1 to 'read' (FILE* expected, got table)")
end)

case("io.type needs an argument, and looks at the first only", { level = "reference" }, function()
  expect_error(function() io.type() end, "bad argument #1 to 'type' (value expected)")
  expect_results(io.type(1, io.stdin))(nil)
end)

-- manual: 5.7 io.tmpfile
case("a temporary file starts empty and is open for update", function()
  local file = io.tmpfile()
  expect_results(io.type(file), file:seek("end"))("file", 0)
  file:write("abc")
  file:seek("set", 1)
  file:write("X")
  file:seek("set")
  expect_results(file:read("*a"))("aXc")
  expect(file:close(), true)
end)

case("each temporary file is a new one", function()
  local first, second = io.tmpfile(), io.tmpfile()
  first:write("one")
  first:flush()
  expect_results(second:read("*a"))("")
end)

case("tmpfile ignores its arguments and has one result", { level = "reference" }, function()
  expect(count_values(io.tmpfile("data", {})), 1)
end)

-- manual: 5.7 file:close
case("a file is closed by the __close of its environment", { level = "reference" }, function()
  local file = io.tmpfile()
  local own = debug.getfenv(file)
  debug.setfenv(file, debug.getfenv(io.stdout))
  expect_results(file:close())(nil, "cannot close standard file")
  debug.setfenv(file, own)
  expect_results(debug.getfenv(file).__close(file))(true)
  expect(io.type(file), "closed file")
end)
