-- Compiling and running files with loadfile and dofile.

-- moonproof helpers: count_values, error_of_call, is_file_open, noop, write_file

-- manual: 5.1 loadfile
case("loadfile returns one function and does not run it", function()
  write_file("chunk.lua", "ran = true return ...")
  expect_results(count_values(loadfile("chunk.lua")), ran)(1, nil)
  expect_results(loadfile("chunk.lua")(1, nil))(1, nil)
end)

case("an empty file is a chunk", function()
  expect_results(loadfile(write_file("empty.lua", ""))())()
end)

case("a file of only comments or white space is a chunk", function()
  for _, text in ipairs({ "-- note", "-- note\n", "--", "--[[ a\nb ]]", "--[=[ a ]=]\n-- b\n", " \t", "\n\n" }) do
    expect_results(loadfile(write_file("chunk.lua", text))())()
  end
end)

case("the first and last bytes of a file count", function()
  expect_results(loadfile(write_file("chunk.lua", "return 12"))())(12)
end)

case("a file may hold zero and high bytes", function()
  expect_results(loadfile(write_file("chunk.lua", "return '\0\128\255\26'"))())("\0\128\255\26")
end)

case("a file may be longer than any buffer", function()
  local text = ("0123456789"):rep(7000)
  expect_results(loadfile(write_file("chunk.lua", "return '" .. text .. "'"))())(text)
end)

case("the source of a loaded file is @ and its name", function()
  write_file("named.lua", "")
  expect(debug.getinfo(loadfile("./named.lua"), "S").source, "@./named.lua")
end)

case("a syntax error names the file", { level = "reference" }, function()
  expect_results(loadfile(write_file("bad.lua", "\nx =")))(nil, "bad.lua:2: unexpected symbol near '<eof>'")
end)

case("a first line that starts with # is skipped but counted", { level = "reference" }, function()
  expect_results(loadfile(write_file("chunk.lua", "# any ( text\nreturn debug.getinfo(1, 'l').currentline"))())(2)
end)

case("a skipped first line may be the whole file", { level = "reference" }, function()
  for _, text in ipairs({ "#", "#!lua return 1", "#!lua\n" }) do
    expect_results(loadfile(write_file("chunk.lua", text))())()
  end
end)

case("only a line feed ends the skipped line", { level = "reference" }, function()
  expect_results(loadfile(write_file("chunk.lua", "#a\rreturn 1\0\255" .. ("x"):rep(20000) .. "\nreturn 2"))())(2)
end)

case("only the very first line is skipped", { level = "reference" }, function()
  expect_results(loadfile(write_file("bad.lua", "#a\n#b")))(nil, "bad.lua:2: unexpected symbol near '#'")
  expect_results(loadfile(write_file("bad.lua", " #a")))(nil, "bad.lua:1: unexpected symbol near '#'")
end)

case("a byte-order mark is not skipped", { level = "reference" }, function()
  expect_results(loadfile(write_file("bad.lua", "\239\187\191return 1")))(
    nil, "bad.lua:1: unexpected symbol near '\239'"
  )
end)

case("a first byte of 255 is not the end of the file", { level = "reference" }, function()
  expect_results(loadfile(write_file("bad.lua", "\255")))(nil, "bad.lua:1: unexpected symbol near '\255'")
end)

case("a missing file gives nil and a message", function()
  local chunk, message = loadfile("missing.lua")
  expect_results(chunk, type(message), count_values(loadfile("missing.lua")))(nil, "string", 2)
end)

case("a missing file is reported with the reason", { level = "platform" }, function()
  expect_results(loadfile("missing.lua"))(nil, "cannot open missing.lua: No such file or directory")
  expect_results(loadfile(""))(nil, "cannot open : No such file or directory")
end)

case("a directory opens but cannot be read", { level = "platform" }, function()
  expect_results(loadfile("."))(nil, "cannot read .: Is a directory")
end)

case("loadfile without a name reads standard input", function()
  expect_results(loadfile()())()
end)

case("standard input is named =stdin and stays open", { level = "reference" }, function()
  expect(debug.getinfo(loadfile(nil), "S").source, "=stdin")
  expect_results(io.stdin:read("*a"))("")
  expect_results(io.stdin:read(1))(nil)
end)

case("a file name is coerced and ends at a zero byte", { level = "reference" }, function()
  write_file("12", "return 'twelve'")
  expect_results(loadfile(12)(), loadfile("12\0.lua")())("twelve", "twelve")
end)

case("loadfile takes no mode or environment", { level = "reference" }, function()
  expect_results(loadfile(write_file("chunk.lua", "return tag"), "b", { tag = 1 })())(nil)
end)

case("the file name of loadfile must be a string", { level = "reference" }, function()
  expect_error(function() loadfile({}) end, "bad argument #1 to 'loadfile' (string expected, got table)")
  expect_error(function() loadfile(false) end, "bad argument #1 to 'loadfile' (string expected, got boolean)")
end)

case("loadfile closes the file, also after an error", { level = "platform" }, function()
  for _, text in ipairs({ "", "=", string.dump(noop), "\27Lua" }) do
    loadfile(write_file("closed.lua", text))
  end
  expect(is_file_open("closed.lua"), false)
end)

-- manual: 5.1 dofile
case("dofile returns all the results of the chunk", function()
  expect_results(dofile(write_file("chunk.lua", "return 1, nil, 'x', nil")))(1, nil, "x", nil)
end)

case("dofile returns nothing when the chunk does", function()
  expect_results(dofile(write_file("chunk.lua", "ran = true")))()
  expect(ran, true)
end)

case("dofile neither passes on nor returns extra arguments", function()
  expect_results(dofile(write_file("chunk.lua", "return select('#', ...)"), "a", "b"))(0)
end)

case("dofile reads and runs the file anew each time", function()
  expect_results(dofile(write_file("chunk.lua", "return 1")))(1)
  expect_results(dofile(write_file("chunk.lua", "return 2")))(2)
  expect(package.loaded.chunk, nil)
end)

case("dofile propagates an error object", function()
  token = {}
  expect_results(pcall(dofile, write_file("chunk.lua", "error(token)")))(false, token)
end)

case("dofile raises for a missing file and for a syntax error", function()
  expect_error(function() dofile("missing.lua") end)
  expect_error(function() dofile(write_file("bad.lua", "x =")) end)
end)

case("dofile adds no position to errors", { level = "reference" }, function()
  expect(error_of_call(function() dofile(write_file("bad.lua", "x =")) end),
    "bad.lua:1: unexpected symbol near '<eof>'")
  expect(error_of_call(function() dofile(write_file("bad.lua", "#!lua\nerror('m')")) end), "bad.lua:2: m")
end)

case("dofile reports a missing file with the reason", { level = "platform" }, function()
  expect(error_of_call(function() dofile("missing.lua") end), "cannot open missing.lua: No such file or directory")
end)

case("a message handler runs inside the failing file", function()
  write_file("bad.lua", "local x = nil + 1")
  expect_results(xpcall(function() dofile("bad.lua") end, function() return debug.getinfo(2, "S").source end))(
    false, "@bad.lua"
  )
end)

case("dofile without a name runs standard input", function()
  expect_results(dofile())()
end)

case("a nil name means standard input", { level = "reference" }, function()
  expect_results(dofile(nil))()
end)

case("dofile nests", function()
  write_file("inner.lua", "return 1, 2")
  expect_results(dofile(write_file("outer.lua", "return 0, dofile('inner.lua')")))(0, 1, 2)
end)

case("the file name of dofile is coerced and checked", { level = "reference" }, function()
  write_file("12", "return 'twelve'")
  expect_results(dofile(12))("twelve")
  expect_error(function() dofile({}) end, "bad argument #1 to 'dofile' (string expected, got table)")
end)

case("an empty name does not stand for the standard input", { level = "platform" }, function()
  expect_error(function() dofile("") end, "cannot open : No such file or directory")
end)
