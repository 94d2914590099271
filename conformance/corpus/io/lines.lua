-- io.lines and file:lines.

-- moonproof helpers: BUFFER_EDGES, count_values, file_holding, filler, list_up_to, write_file

local function gather(step)
  local lines = {}
  for line in step do
    lines[#lines + 1] = line
    assert(#lines <= 5000, "too many lines")
  end
  return lines
end

-- manual: 5.7 io.lines
case("io.lines gives each line without its newline", function()
  expect_table(gather(io.lines(write_file("data", "one\n two \n"))), { "one", " two " })
end)

case("io.lines gives empty lines and an unfinished last line", function()
  expect_table(gather(io.lines(write_file("data", "\n\na\n\nb"))), { "", "", "a", "", "b" })
end)

case("io.lines gives no line for an empty file", function()
  expect_table(gather(io.lines(write_file("data", ""))), {})
end)

case("io.lines keeps carriage returns and high bytes", { level = "platform" }, function()
  expect_table(gather(io.lines(write_file("data", "\239\187\191a\r\n\255\r"))), { "\239\187\191a\r", "\255\r" })
end)

case("io.lines gives long lines whole", function()
  for _, size in ipairs(BUFFER_EDGES) do
    expect_table(gather(io.lines(write_file("data", filler(size) .. "\n" .. filler(size - 1)))),
      { filler(size), filler(size - 1) })
  end
end)

case("io.lines gives many lines in order", function()
  local lines = gather(io.lines(write_file("data", table.concat(list_up_to(4000), "\n"))))
  expect(table.concat(lines, " "), table.concat(list_up_to(4000), " "))
end)

case("io.lines returns one function", { level = "reference" }, function()
  expect(count_values(io.lines(write_file("data", ""))), 1)
  expect(type(io.lines("data")), "function")
end)

case("a step gives one line, and the end gives nothing", { level = "reference" }, function()
  local step = io.lines(write_file("data", "a\n"))
  expect_results(step())("a")
  expect_results(step())()
end)

case("io.lines closes its file at the end", { level = "reference" }, function()
  local step = io.lines(write_file("data", "a"))
  gather(step)
  expect_error(step, "file is already closed")
end)

case("io.lines takes no formats", { level = "reference" }, function()
  expect_table(gather(io.lines(write_file("data", "12\n34"), "*n")), { "12", "34" })
  expect_table(gather(io.lines("data", 1)), { "12", "34" })
end)

case("iterators on one file are independent", function()
  local first, second = io.lines(write_file("data", "a\nb")), io.lines("data")
  expect_results(first(), first(), second())("a", "b", "a")
end)

case("the iterator keeps its file open across a collection", function()
  local step = io.lines(write_file("data", "a\nb"))
  collectgarbage()
  expect_results(step())("a")
end)

case("a named file does not become the default input", function()
  io.lines(write_file("data", "a"))
  expect_results(io.input())(io.stdin)
end)

case("a missing file is an error at once", { level = "reference" }, function()
  expect_error(function() io.lines("absent") end)
end)

case("the error gives the name and the system's text", { level = "platform" }, function()
  expect_error(function() io.lines("absent") end, "bad argument #1 to 'lines' (absent: No such file or directory)")
  expect_error(function() io.lines(404) end, "bad argument #1 to 'lines' (404: No such file or directory)")
end)

case("a directory fails at the first step", { level = "platform" }, function()
  expect_error(io.lines("."), "Is a directory")
end)

case("without a name the default input is read from its position", function()
  io.input(write_file("data", "a\nb\nc"))
  io.read()
  expect_table(gather(io.lines()), { "b", "c" })
end)

case("without a name the file stays open", function()
  local file = io.input(write_file("data", "a"))
  gather(io.lines())
  expect_results(io.type(file))("file")
end)

case("the iterator stays with the default input that it started on", function()
  io.input(write_file("data", "a"))
  local step = io.lines()
  io.input(io.stdin)
  expect_results(step())("a")
end)

case("io.lines refuses a closed default input", { level = "reference" }, function()
  io.input(write_file("data", "a")):close()
  expect_error(function() io.lines() end, "attempt to use a closed file")
end)

case("nil is not an absent name", { level = "reference" }, function()
  expect_error(function() io.lines(nil) end, "bad argument #1 to 'lines' (FILE* expected, got nil)")
end)

case("the name must be a string", { level = "reference" }, function()
  expect_error(function() io.lines(io.stdin) end, "bad argument #1 to 'lines' (string expected, got userdata)")
  expect_error(function() io.lines(false) end, "bad argument #1 to 'lines' (string expected, got boolean)")
end)

-- manual: 5.7 file:lines
case("file:lines gives each line from the position", function()
  local file = file_holding("one\n\ntwo")
  file:read(1)
  expect_table(gather(file:lines()), { "ne", "", "two" })
end)

case("file:lines leaves the file open", function()
  local file = file_holding("a")
  gather(file:lines())
  expect_results(io.type(file), file:seek("set"))("file", 0)
end)

case("the iterator shares the file's position", function()
  local file = file_holding("a\nb\nc\n")
  local step = file:lines()
  expect_results(step(), file:read(), step())("a", "b", "c")
  file:seek("set", 2)
  expect_results(step())("b")
end)

case("at the end the iterator gives nothing, until the file is rewound", { level = "reference" }, function()
  local file = file_holding("a")
  local step = file:lines()
  expect_results(step())("a")
  expect_results(step())()
  expect_results(step())()
  file:seek("set")
  expect_results(step())("a")
end)

case("file:lines and its iterator take no formats", { level = "reference" }, function()
  local step = file_holding("12\n34"):lines("*n")
  expect_results(step(1))("12")
  expect_results(step("*n"))("34")
end)

case("file:lines returns one function", { level = "reference" }, function()
  expect(count_values(file_holding(""):lines()), 1)
end)

case("the iterator refuses a file that was closed meanwhile", { level = "reference" }, function()
  local file = file_holding("a\nb")
  local step = file:lines()
  file:close()
  expect_error(step, "file is already closed")
end)

case("a file that cannot be read is an error at the first step", { level = "platform" }, function()
  expect_error(file_holding("", "w"):lines(), "Bad file descriptor")
end)
