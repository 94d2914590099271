-- io.popen, with a POSIX shell.

-- moonproof helpers: byte_range, count_values, file_holding, read_file, write_file

-- manual: 5.7 io.popen
case("the default mode reads the program's output", { level = "platform" }, function()
  local pipe = io.popen("echo one; echo two")
  expect_results(io.type(pipe), pipe:read(), pipe:read("*a"))("file", "one", "two\n")
  pipe:close()
end)

case("popen returns one handle, for r or nil as the mode", { level = "platform" }, function()
  expect(count_values(io.popen("true", "r")), 1)
  expect_results(io.popen("echo a", nil):read())("a")
end)

case("output keeps every byte, however long", { level = "platform" }, function()
  local text = byte_range(0, 255):rep(400)
  local pipe = io.popen("cat " .. write_file("data", text))
  expect_results(pipe:read("*a"))(text)
  pipe:close()
end)

case("a pipe takes every read format and gives lines", { level = "platform" }, function()
  local pipe = io.popen("echo 12 ab; echo c")
  expect_results(pipe:read("*n", 2, "*l"))(12, " a", "b")
  local step = pipe:lines()
  expect_results(step())("c")
  expect_results(step())()
  pipe:close()
end)

case("mode w feeds the program, and closing waits for it", { level = "platform" }, function()
  local pipe = io.popen("sleep 0.05; cat > " .. write_file("data", "old"), "w")
  expect_results(pipe:write("a\0", 1, "\255"))(true)
  expect_results(pipe:flush())(true)
  expect_results(pipe:close())(true)
  expect(read_file("data"), "a\0001\255")
end)

case("closing gives true whatever the exit status", { level = "platform" }, function()
  expect_results(io.popen("exit 0"):close())(true)
  expect_results(io.popen("exit 3"):close())(true)
  expect_results(io.close(io.popen("exit 3", "w")))(true)
end)

case("a closed pipe is a closed file", { level = "platform" }, function()
  local pipe = io.popen("true")
  pipe:close()
  expect_results(io.type(pipe))("closed file")
  expect_error(function() pipe:close() end, "attempt to use a closed file")
end)

case("an unknown command still gives a handle", { level = "platform" }, function()
  local pipe = io.popen("exec 2>&-; ./absent")
  expect_results(pipe:read("*a"))("")
  expect_results(pipe:close())(true)
end)

case("a pipe goes one way", { level = "platform" }, function()
  local reader, writer = io.popen("true"), io.popen("true", "w")
  expect_results(reader:write("x"))(nil, "Bad file descriptor", 9)
  expect_results(writer:read(1))(nil, "Bad file descriptor", 9)
  reader:close()
  writer:close()
end)

case("a pipe cannot seek", { level = "platform" }, function()
  local pipe = io.popen("true")
  expect_results(pipe:seek("set"))(nil, "Illegal seek", 29)
  pipe:close()
end)

case("an unknown mode is a failure that names the command", { level = "platform" }, function()
  for _, mode in ipairs({ "", "a", "rw", "r+", "rb" }) do
    expect_results(io.popen("true", mode))(nil, "true: Invalid argument", 22)
  end
end)

case("pending output is flushed before the program starts", { level = "platform" }, function()
  local file = file_holding("", "w")
  file:write("pending")
  local pipe = io.popen("cat data")
  expect_results(pipe:read("*a"))("pending")
  pipe:close()
  file:close()
end)

case("a pipe can be the default input", { level = "platform" }, function()
  io.input(io.popen("echo a"))
  expect_results(io.read())("a")
  expect_results(io.input():close())(true)
end)

case("popen names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() io.popen() end, "bad argument #1 to 'popen' (string expected, got no value)")
  expect_error(function() io.popen(nil, "r") end, "bad argument #1 to 'popen' (string expected, got nil)")
end)

case("popen names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() io.popen(false, "r") end, "bad argument #1 to 'popen' (string expected, got boolean)")
  expect_error(function() io.popen({}, "r") end, "bad argument #1 to 'popen' (string expected, got table)")
  expect_error(function() io.popen("true", false) end, "bad argument #2 to 'popen' (string expected, got boolean)")
  expect_error(function() io.popen("true", {}) end, "bad argument #2 to 'popen' (string expected, got table)")
end)
