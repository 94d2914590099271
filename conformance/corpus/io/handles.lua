-- The standard files, the default files and the files' metatable.

-- moonproof helpers: closed_file, expect_io_failure, file_holding, read_file, write_file

-- manual: 5.7
case("the three standard files are distinct open handles", function()
  expect_results(io.type(io.stdin), io.type(io.stdout), io.type(io.stderr))("file", "file", "file")
  expect_results(io.stdin == io.stdout, io.stdout == io.stderr, io.stdin == io.stderr)(false, false, false)
end)

case("the standard input reads and the other two write", function()
  expect_results(io.stdin:read("*a"))("")
  expect_results(not io.stdout:write(""), not io.stderr:write(""))(false, false)
end)

case("an open file is shown with an address of its own", { level = "reference" }, function()
  local first, second = file_holding(""), file_holding("")
  expect_match(tostring(first), "^file %(.+%)$")
  expect(tostring(first), tostring(first))
  expect(tostring(first) == tostring(second), false)
end)

case("the address is hexadecimal", { level = "platform" }, function()
  expect_match(tostring(io.stdout), "^file %(0x%x+%)$")
end)

case("a closed file is shown as closed", { level = "reference" }, function()
  expect_results(tostring(closed_file()))("file (closed)")
end)

case("all files share a metatable that is its own __index", { level = "reference" }, function()
  local shared = getmetatable(io.stdin)
  expect_results(getmetatable(file_holding("")), getmetatable(closed_file()), shared.__index)(shared, shared, shared)
end)

case("the library holds eleven functions and three files", { level = "reference" }, function()
  local names = {}
  for name in pairs(io) do
    names[#names + 1] = name
  end
  table.sort(names)
  expect(
    table.concat(names, " "),
    "close flush input lines open output popen read stderr stdin stdout tmpfile type write"
  )
end)

case("the metatable holds the methods and three metamethods", { level = "reference" }, function()
  local names = {}
  for name in pairs(getmetatable(io.stdin)) do
    names[#names + 1] = name
  end
  table.sort(names)
  expect(table.concat(names, " "), "__gc __index __tostring close flush lines read seek setvbuf write")
end)

case("a function added to the metatable becomes a method", { level = "reference" }, function()
  getmetatable(io.stdin).rest = function(file) return file:read("*a") end
  expect_results(file_holding("text"):rest())("text")
end)

case("a handle has no fields of its own", { level = "reference" }, function()
  expect(io.stdin.name, nil)
  expect_error(function() io.stdin.name = 1 end)
end)

case("__gc closes a file, and accepts a closed one", { level = "reference" }, function()
  local file = file_holding("")
  expect_results(getmetatable(file).__gc(file))()
  expect_results(io.type(file))("closed file")
  expect_results(getmetatable(file).__gc(file))()
end)

case("__gc leaves a standard file open", { level = "reference" }, function()
  expect_results(getmetatable(io.stdin).__gc(io.stdin))()
  expect_results(io.type(io.stdin))("file")
end)

case("the metamethods check their argument", { level = "reference" }, function()
  local shared = getmetatable(io.stdin)
  expect_error(function() shared.__gc({}) end, "bad argument #1 to '__gc' (FILE* expected, got table)")
  expect_error(function() shared.__tostring(1) end, "bad argument #1 to '__tostring' (FILE* expected, got number)")
end)

-- manual: 5.7 io.input
case("the default input starts as the standard input", function()
  expect_results(io.input())(io.stdin)
end)

case("a name opens a file as the default input", function()
  local file = io.input(write_file("data", "text"))
  expect_results(io.type(file), io.input(), io.read("*a"))("file", file, "text")
end)

case("the named input is opened for reading only", function()
  expect_io_failure(io.input(write_file("data", "text")):write("x"))
  expect(read_file("data"), "text")
end)

case("a handle becomes the default input at its position", function()
  local file = file_holding("text")
  file:read(1)
  expect_results(io.input(file))(file)
  expect_results(io.read(2), file:read(1))("ex", "t")
end)

case("a new default input leaves the old one open, and the output alone", function()
  local old = io.input(write_file("data", "text"))
  io.input("data")
  expect_results(io.type(old), io.output(), io.stdin == io.input())("file", io.stdout, false)
end)

case("the default input survives a collection", function()
  io.input(write_file("data", "text"))
  collectgarbage()
  expect_results(io.read("*a"))("text")
end)

case("nil only asks for the default input", { level = "reference" }, function()
  local file = io.input(write_file("data", ""))
  expect_results(io.input(nil))(file)
end)

case("io.input ignores extra arguments", { level = "reference" }, function()
  local file = file_holding("")
  expect_results(io.input(file, io.stdin))(file)
end)

case("an input that cannot be opened is an error and changes nothing", function()
  expect_error(function() io.input("absent") end)
  expect_results(io.input())(io.stdin)
end)

case("the error for an input gives the name and the system's text", { level = "platform" }, function()
  expect_error(function() io.input("absent") end, "bad argument #1 to 'input' (absent: No such file or directory)")
  expect_error(function() io.input(404) end, "bad argument #1 to 'input' (404: No such file or directory)")
end)

case("the default input must be an open file", { level = "reference" }, function()
  expect_error(function() io.input(closed_file()) end, "attempt to use a closed file")
  expect_error(function() io.input({}) end, "bad argument #1 to 'input' (FILE* expected, got table)")
  expect_error(function() io.input(false) end, "bad argument #1 to 'input' (FILE* expected, got boolean)")
  expect_results(io.input())(io.stdin)
end)

case("the field io.stdin does not decide the default input", { level = "reference" }, function()
  local original = io.stdin
  io.stdin = file_holding("text")
  expect_results(io.input(), io.read("*a"))(original, "")
end)

-- manual: 5.7 io.output
case("the default output starts as the standard output", function()
  expect_results(io.output())(io.stdout)
end)

case("a name erases a file and makes it the default output", function()
  local file = io.output(write_file("data", "old data"))
  expect_results(io.output())(file)
  io.write("new")
  file:close()
  expect(read_file("data"), "new")
end)

case("the named output is opened for writing only", function()
  expect_io_failure(io.output("data"):read(1))
end)

case("a handle becomes the default output at its position", function()
  local file = file_holding("abc", "r+")
  file:seek("set", 1)
  expect_results(io.output(file))(file)
  io.write("X")
  file:close()
  expect(read_file("data"), "aXc")
end)

case("a new default output leaves the old one open, and the input alone", function()
  local old = io.output("data")
  io.output(io.stdout)
  expect_results(io.type(old), io.input())("file", io.stdin)
end)

case("nil only asks for the default output", { level = "reference" }, function()
  local file = io.output("data")
  expect_results(io.output(nil))(file)
end)

case("an output that cannot be opened is an error and changes nothing", function()
  expect_error(function() io.output("absent/file") end)
  expect_results(io.output())(io.stdout)
end)

case("the error for an output gives the name and the system's text", { level = "platform" }, function()
  expect_error(function()
    io.output("absent/file")
  end, "bad argument #1 to 'output' (absent/file: No such file or directory)")
end)

case("the default output must be an open file", { level = "reference" }, function()
  expect_error(function() io.output(closed_file()) end, "attempt to use a closed file")
  expect_error(function() io.output(true) end, "bad argument #1 to 'output' (FILE* expected, got boolean)")
end)

case("coroutines share the default files", function()
  local file = coroutine.wrap(function() return io.output("data") end)()
  expect_results(io.output())(file)
end)

-- manual: 5.7 io.read
case("io.read defaults to a line of the default input", function()
  io.input(write_file("data", "one\ntwo"))
  expect_results(io.read())("one")
  expect_results(io.read())("two")
  expect_results(io.read())(nil)
end)

case("io.read takes every format, from its first argument on", function()
  io.input(write_file("data", "ab12 rest\nall\n"))
  expect_results(io.read(2, "*n", "*l", "*a"))("ab", 12, " rest", "all\n")
end)

case("io.read stops at the first format that fails", function()
  io.input(write_file("data", "ab"))
  expect_results(io.read(1, "*n", 1))("a", nil)
end)

case("an empty standard input is at its end", function()
  expect_results(io.read())(nil)
  expect_results(io.read(0))(nil)
  expect_results(io.read("*a"))("")
end)

case("io.read counts its formats from one", { level = "reference" }, function()
  io.input(write_file("data", "text"))
  expect_error(function() io.read("x") end, "bad argument #1 to 'read' (invalid option)")
  expect_error(function() io.read(1, "*x") end, "bad argument #2 to 'read' (invalid format)")
end)

case("io.read refuses a closed default input", { level = "reference" }, function()
  io.input(write_file("data", "text")):close()
  expect_error(function() io.read() end, "standard input file is closed")
end)

case("io.read fails on a default input that cannot be read", function()
  io.input(file_holding("", "w"))
  expect_io_failure(io.read())
end)

-- manual: 5.7 io.write
case("io.write sends all its arguments to the default output", function()
  io.output("data")
  io.write("a", 1, "\0\255", 2.5)
  io.close()
  expect(read_file("data"), "a1\0\2552.5")
end)

case("io.write gives exactly true", { level = "reference" }, function()
  io.output("data")
  expect_results(io.write("a"))(true)
  expect_results(io.write())(true)
  io.close()
end)

case("io.write counts its arguments from one", { level = "reference" }, function()
  io.output("data")
  expect_error(function() io.write(nil) end, "bad argument #1 to 'write' (string expected, got nil)")
  expect_error(function() io.write("", {}) end, "bad argument #2 to 'write' (string expected, got table)")
  expect_error(function() io.write(io.stdout, "") end, "bad argument #1 to 'write' (string expected, got userdata)")
end)

case("io.write refuses a closed default output", { level = "reference" }, function()
  io.output("data"):close()
  expect_error(function() io.write("a") end, "standard output file is closed")
  expect_error(function() io.write() end, "standard output file is closed")
end)

case("io.write fails on a default output that cannot be written", function()
  io.output(file_holding("text"))
  expect_io_failure(io.write("a"))
end)

-- manual: 5.7 io.flush
case("io.flush saves what was written to the default output", function()
  io.output("data")
  io.write("saved")
  io.flush()
  expect(read_file("data"), "saved")
  expect(io.type(io.output()), "file")
end)

case("io.flush gives exactly true", { level = "reference" }, function()
  io.output("data")
  expect_results(io.flush())(true)
end)

case("io.flush ignores a file argument and leaves other files alone", { level = "platform" }, function()
  local other = file_holding("", "w")
  other:write("pending")
  expect_results(io.flush(other))(true)
  expect(read_file("data"), "")
  other:close()
end)

case("io.flush refuses a closed default output", { level = "reference" }, function()
  io.output("data"):close()
  expect_error(function() io.flush() end, "standard output file is closed")
end)

-- manual: 5.7 io.type
case("a userdata whose metatable only equals that of files is no file", function()
  local files = getmetatable(io.stdout)
  local proxy, comparison = newproxy(true), { __eq = function() return true end }
  setmetatable(getmetatable(proxy), comparison)
  setmetatable(files, comparison)
  expect(getmetatable(proxy) == files, true)
  expect_results(io.type(proxy))(nil)
  expect_error(function() io.stdout.flush(proxy) end)
end)
