-- io.lines and file:lines.

local function count(...)
  return select("#", ...)
end

-- The bytes first..last in order.
local function byte_range(first, last)
  local parts = {}
  for code = first, last do
    parts[#parts + 1] = string.char(code)
  end
  return table.concat(parts)
end

-- Text of the given length with a period of 89, so that a byte lost or moved at a buffer's edge shows.
local function filler(length)
  return string.sub(string.rep(byte_range(38, 126), math.ceil(length / 89)), 1, length)
end

local BUFFER_EDGES = { 8191, 8192, 8193, 16383, 16384, 16385, 30000 }

-- The sequence 1..length.
local function upto(length)
  local list = {}
  for index = 1, length do
    list[index] = index
  end
  return list
end

-- Creates or replaces the file "data" in the working directory, and returns its name.
local function put(text)
  local file = assert(io.open("data", "wb"))
  file:write(text)
  file:close()
  return "data"
end

-- An open handle on a file that holds the text.
local function holding(text, mode)
  return (assert(io.open(put(text), mode or "rb")))
end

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
  expect_table(gather(io.lines(put("one\n two \n"))), { "one", " two " })
end)

case("io.lines gives empty lines and an unfinished last line", function()
  expect_table(gather(io.lines(put("\n\na\n\nb"))), { "", "", "a", "", "b" })
end)

case("io.lines gives no line for an empty file", function()
  expect_table(gather(io.lines(put(""))), {})
end)

case("io.lines keeps carriage returns and high bytes", { level = "platform" }, function()
  expect_table(gather(io.lines(put("\239\187\191a\r\n\255\r"))), { "\239\187\191a\r", "\255\r" })
end)

case("io.lines gives long lines whole", function()
  for _, size in ipairs(BUFFER_EDGES) do
    expect_table(gather(io.lines(put(filler(size) .. "\n" .. filler(size - 1)))), { filler(size), filler(size - 1) })
  end
end)

case("io.lines gives many lines in order", function()
  local lines = gather(io.lines(put(table.concat(upto(4000), "\n"))))
  expect(table.concat(lines, " "), table.concat(upto(4000), " "))
end)

case("io.lines returns one function", { level = "reference" }, function()
  expect(count(io.lines(put(""))), 1)
  expect(type(io.lines("data")), "function")
end)

case("a step gives one line, and the end gives nothing", { level = "reference" }, function()
  local step = io.lines(put("a\n"))
  expect_results(step())("a")
  expect_results(step())()
end)

case("io.lines closes its file at the end", { level = "reference" }, function()
  local step = io.lines(put("a"))
  gather(step)
  expect_error(step, "file is already closed")
end)

case("io.lines takes no formats", { level = "reference" }, function()
  expect_table(gather(io.lines(put("12\n34"), "*n")), { "12", "34" })
  expect_table(gather(io.lines("data", 1)), { "12", "34" })
end)

case("iterators on one file are independent", function()
  local first, second = io.lines(put("a\nb")), io.lines("data")
  expect_results(first(), first(), second())("a", "b", "a")
end)

case("the iterator keeps its file open across a collection", function()
  local step = io.lines(put("a\nb"))
  collectgarbage()
  expect_results(step())("a")
end)

case("a named file does not become the default input", function()
  io.lines(put("a"))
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
  io.input(put("a\nb\nc"))
  io.read()
  expect_table(gather(io.lines()), { "b", "c" })
end)

case("without a name the file stays open", function()
  local file = io.input(put("a"))
  gather(io.lines())
  expect_results(io.type(file))("file")
end)

case("the iterator stays with the default input that it started on", function()
  io.input(put("a"))
  local step = io.lines()
  io.input(io.stdin)
  expect_results(step())("a")
end)

case("io.lines refuses a closed default input", { level = "reference" }, function()
  io.input(put("a")):close()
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
  local file = holding("one\n\ntwo")
  file:read(1)
  expect_table(gather(file:lines()), { "ne", "", "two" })
end)

case("file:lines leaves the file open", function()
  local file = holding("a")
  gather(file:lines())
  expect_results(io.type(file), file:seek("set"))("file", 0)
end)

case("the iterator shares the file's position", function()
  local file = holding("a\nb\nc\n")
  local step = file:lines()
  expect_results(step(), file:read(), step())("a", "b", "c")
  file:seek("set", 2)
  expect_results(step())("b")
end)

case("at the end the iterator gives nothing, until the file is rewound", { level = "reference" }, function()
  local file = holding("a")
  local step = file:lines()
  expect_results(step())("a")
  expect_results(step())()
  expect_results(step())()
  file:seek("set")
  expect_results(step())("a")
end)

case("file:lines and its iterator take no formats", { level = "reference" }, function()
  local step = holding("12\n34"):lines("*n")
  expect_results(step(1))("12")
  expect_results(step("*n"))("34")
end)

case("file:lines returns one function", { level = "reference" }, function()
  expect(count(holding(""):lines()), 1)
end)

case("the iterator refuses a file that was closed meanwhile", { level = "reference" }, function()
  local file = holding("a\nb")
  local step = file:lines()
  file:close()
  expect_error(step, "file is already closed")
end)

case("a file that cannot be read is an error at the first step", { level = "platform" }, function()
  expect_error(holding("", "w"):lines(), "Bad file descriptor")
end)
