-- A file has one position and exact bytes, though a port may put its host's readers, scanners and writers before it.

-- moonproof helpers: file_holding, filler, read_file

-- The sizes of common buffers.
local EDGES = { 512, 1024, 4096, 8192, 65536 }

local function reads(text, ...)
  local file = file_holding(text, "r")
  local results = { file:read(...) }
  file:close()
  return results
end

-- manual: 5.7 file:read
case("a carriage return alone does not end a line", { level = "platform" }, function()
  expect_table(reads("a\rb\r\rc\n\rd", "*l", "*l"), { "a\rb\r\rc", "\rd" })
end)

case("a line may end on either side of a buffer's edge", function()
  for _, edge in ipairs(EDGES) do
    for length = edge - 2, edge + 1 do
      local line = filler(length)
      expect_table(reads(line .. "\nnext\n", "*l", "*l", "*l"), { line, "next" }, length)
    end
  end
end)

case("a last line without a newline may fill a buffer exactly", function()
  for _, edge in ipairs(EDGES) do expect_table(reads(filler(edge), "*l", "*l"), { filler(edge) }, edge) end
end)

case("a count that crosses a buffer's edge is read in full", function()
  for _, edge in ipairs(EDGES) do
    local text = filler(edge + 10)
    expect_table(reads(text, edge - 3, 8, 99), { text:sub(1, edge - 3), text:sub(edge - 2, edge + 5),
      text:sub(edge + 6) }, edge)
  end
end)

case("a numeral may lie across a buffer's edge", function()
  for _, edge in ipairs(EDGES) do
    expect_table(reads((" "):rep(edge - 3) .. "1234.5 6", "*n", "*n"), { 1234.5, 6 }, edge)
  end
end)

case("neither byte 255 nor control-Z nor control-D ends a file", { level = "platform" }, function()
  expect_table(reads("\255\26\4\n\255\255\26\4", "*l", 0, 1, "*a"), { "\255\26\4", "", "\255", "\255\26\4" })
end)

case("what was read is not overwritten by the next read", function()
  expect_table(reads("aaabbb\nccc\nddd", 3, "*l", "*l", "*a"), { "aaa", "bbb", "ccc", "ddd" })
end)

case("*n reads leading zeros as decimal, not octal", function()
  expect_table(reads("010 -0017 09", "*n", "*n", "*n"), { 10, -17, 9 })
end)

case("*n reads an integer past 32 and 64 bits without wrapping it", function()
  expect_table(reads("4294967297 18446744073709551616", "*n", "*n"), { 2 ^ 32 + 1, 2 ^ 64 })
end)

case("*n stops at a comma, an underscore or a suffix", function()
  for _, rest in ipairs({ ",5", "_000", "f", "L", ";2" }) do
    expect_table(reads("1" .. rest, "*n", "*a"), { 1, rest })
  end
end)

case("*n crosses line ends before a numeral and leaves the one after it", function()
  expect_table(reads("\n\n1\n\n2\nrest", "*n", "*n", "*l", "*l"), { 1, 2, "", "rest" })
end)

-- manual: 5.7 io.lines
case("io.lines gives a line of more than 65536 bytes", function()
  local line, seen = filler(70000), {}
  file_holding("a\n" .. line .. "\nb"):close()
  for each in io.lines("data") do seen[#seen + 1] = each end
  expect_table(seen, { "a", line, "b" })
end)

-- manual: 5.7 file:seek
case("the position is that of the next byte to read, not of what was read ahead", function()
  local file = file_holding(filler(10) .. "\n" .. filler(20000), "r")
  file:read("*l")
  expect_results(file:seek(), file:seek("cur", 2), file:read(1), file:seek("cur", -3), file:read(1))(
    11, 13, "(", 11, "&")
  file:close()
end)

case("a read sees what was written over bytes that had been read ahead", function()
  local file = file_holding("abcdef", "r+")
  file:read(1)
  file:seek("set", 3)
  file:write("X")
  file:seek("set", 1)
  expect(file:read("*a"), "bcXef")
  file:close()
end)

case("reads, writes and seeks in any order agree with editing a string", function()
  for _, mode in ipairs({ "no", "full" }) do
    local text, position, state = filler(10000), 0, 1
    local file = file_holding(text, "r+")
    file:setvbuf(mode)
    for step = 1, 120 do
      state = state * 16807 % 2147483647
      local size, target = state % 7 == 0 and 5000 or state % 50 + 1, state % #text
      expect(step % 3 == 0 and file:seek("cur", target - position) or file:seek("set", target), target, step)
      if state % 5 < 2 then
        local piece = string.char(97 + step % 26):rep(size)
        file:write(piece)
        text, position = text:sub(1, target) .. piece .. text:sub(target + size + 1), target + size
      else
        local piece = text:sub(target + 1, target + size)
        expect(file:read(size), piece, step)
        position = target + #piece
      end
    end
    file:close()
    expect(read_file("data"), text, mode)
  end
end)

-- manual: 5.7 file:setvbuf
case("changing the buffering loses nothing that was written before", { level = "platform" }, function()
  local file = io.open("modes.txt", "w")
  for _, mode in ipairs({ "full", "full", "no", "full" }) do
    file:setvbuf(mode)
    file:write(mode, " ")
  end
  file:close()
  expect(read_file("modes.txt"), "full full no full ")
end)

-- manual: 5.7 file:write
case("write does not take its text for a format", function()
  local file = io.open("percent.txt", "w")
  file:write("100% %s %d {0} ~n", 1)
  file:close()
  expect(read_file("percent.txt"), "100% %s %d {0} ~n1")
end)

-- manual: 5.7 io.popen
case("a count waits for a pipe's later output", { level = "platform" }, function()
  local pipe = io.popen("printf ab; sleep 0.05; printf cd")
  expect(pipe:read(4), "abcd")
  pipe:close()
end)

case("a command is one line for the shell, with its quotes, pipes and variables", { level = "platform" }, function()
  local pipe = io.popen([[word='a  b'; printf '%s|' "$word" 'c"d' e\ f | cat]])
  expect(pipe:read("*a"), 'a  b|c"d|e f|')
  pipe:close()
end)
