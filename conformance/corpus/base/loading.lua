-- Compiling chunks from strings, readers and files.

-- moonproof helpers: count_values, error_of_call, noop, reader_of

local function short_source(chunkname)
  return debug.getinfo(assert(loadstring("", chunkname)), "S").short_src
end

-- manual: 5.1 loadstring
case("loadstring returns one function and does not run it", function()
  expect(count_values(loadstring("ran = true")), 1)
  expect(ran, nil)
end)

case("a loaded chunk takes varargs and can run repeatedly", function()
  local chunk = loadstring("return select('#', ...), ...")
  expect_results(chunk())(0)
  expect_results(chunk(1, nil))(2, 1, nil)
end)

case("an empty string is a chunk", function()
  expect_results(loadstring("")())()
end)

case("each load makes a new function", function()
  expect(loadstring("") == loadstring(""), false)
end)

case("a loaded chunk does not see the locals around it", function()
  local hidden = 1
  expect_results(loadstring("return hidden")(), hidden)(nil, 1)
end)

case("a syntax error gives nil and a message", function()
  local chunk, message = loadstring("x =")
  expect_results(chunk, type(message), count_values(loadstring("x =")))(nil, "string", 2)
end)

case("the source may hold zero and high bytes", function()
  expect_results(loadstring("return 'a\0b\255', 2")())("a\0b\255", 2)
end)

case("the chunk name of loadstring defaults to the source", function()
  expect(debug.getinfo(loadstring("return 1\n"), "S").source, "return 1\n")
end)

case("a nil chunk name means the source", { level = "reference" }, function()
  expect_results(loadstring("x =", nil))(nil, "[string \"x =\"]:1: unexpected symbol near '<eof>'")
end)

case("a number is taken as source or as chunk name", { level = "reference" }, function()
  expect_results(loadstring(12, 34))(nil, "[string \"34\"]:1: unexpected symbol near '12'")
end)

case("loadstring does not skip a first line that starts with #", { level = "reference" }, function()
  expect_results(loadstring("#!lua\nreturn 1", "=s"))(nil, "s:1: unexpected symbol near '#'")
end)

case("loadstring takes no mode or environment", { level = "reference" }, function()
  expect_results(loadstring("return tag", "=s", "b", { tag = 1 })())(nil)
end)

case("loadstring checks its arguments", { level = "reference" }, function()
  expect_error(function() loadstring() end, "bad argument #1 to 'loadstring' (string expected, got no value)")
  expect_error(function() loadstring(noop) end, "bad argument #1 to 'loadstring' (string expected, got function)")
  expect_error(function() loadstring("", {}) end, "bad argument #2 to 'loadstring' (string expected, got table)")
end)

case("a chunk name loses a leading = or @", { level = "reference" }, function()
  expect_results(short_source("=name"), short_source("@dir/file.lua"), short_source("="), short_source("@"))(
    "name", "dir/file.lua", "", ""
  )
end)

case("any other chunk name is quoted", { level = "reference" }, function()
  expect_results(short_source("name"), short_source(""), short_source("\255\""))(
    '[string "name"]', '[string ""]', '[string "\255""]'
  )
end)

case("a quoted chunk name is cut at the first line break", { level = "reference" }, function()
  expect_results(short_source("one\ntwo"), short_source("one\rtwo"))('[string "one..."]', '[string "one..."]')
  expect_results(short_source("\none"), short_source("one\n"))('[string "..."]', '[string "one..."]')
end)

case("a quoted chunk name keeps 43 bytes", { level = "reference" }, function()
  expect(short_source(("w"):rep(43)), '[string "' .. ("w"):rep(43) .. '"]')
  expect(short_source(("w"):rep(44)), '[string "' .. ("w"):rep(43) .. '..."]')
end)

case("a literal chunk name keeps its first 59 bytes", { level = "reference" }, function()
  expect(short_source("=" .. ("w"):rep(59)), ("w"):rep(59))
  expect(short_source("=" .. ("w"):rep(59) .. "x"), ("w"):rep(59))
end)

case("a file name keeps its last 52 bytes", { level = "reference" }, function()
  expect(short_source("@" .. ("w"):rep(52)), ("w"):rep(52))
  expect(short_source("@x" .. ("w"):rep(52)), "..." .. ("w"):rep(52))
end)

case("syntax errors allow the chunk name 20 more bytes than runtime errors", { level = "reference" }, function()
  local name = "=" .. ("w"):rep(100)
  expect_results(loadstring("=", name))(nil, ("w"):rep(79) .. ":1: unexpected symbol near '='")
  expect(error_of_call(loadstring("error('m')", name)), ("w"):rep(59) .. ":1: m")
end)

case("a chunk name ends at a zero byte", { level = "reference" }, function()
  expect(debug.getinfo(loadstring("", "=ab\0cd"), "S").source, "=ab")
end)

-- manual: 5.1 load
case("load joins the pieces, even within a token", function()
  expect_results(load(reader_of("ret", "urn 1", "2, 'a", "b'"))())(12, "ab")
  expect(count_values(load(reader_of("return"))), 1)
end)

case("pieces may be single bytes, zero included", function()
  expect_results(load(("return [[a\0\255\r\nb]] ~= nil, '\0'"):gmatch("."))())(true, "\0")
end)

case("a piece may hold zero bytes", function()
  expect_results(load(reader_of("return 'a\0", "\0b'"))())("a\0\0b")
end)

case("nil ends the chunk", function()
  expect_results(load(reader_of("return 1", nil, "2"))())(1)
end)

case("an empty string ends the chunk", function()
  expect_results(load(reader_of("return 1", "", "2"))())(1)
end)

case("no value ends the chunk", function()
  expect_results(load(noop)())()
end)

case("the reader gets no arguments and only its first result counts", { level = "reference" }, function()
  local counts = {}
  local chunk = load(function(...)
    counts[#counts + 1] = count_values(...)
    if #counts == 1 then return "return 1", "2" end
  end, "=name", "extra")
  expect_results(chunk())(1)
  expect_table(counts, { 0, 0 })
end)

case("a number is a valid piece", { level = "reference" }, function()
  expect_results(load(reader_of("return ", 4, 2.5))())(42.5)
end)

case("any other piece is an error that load returns", { level = "reference" }, function()
  for _, piece in ipairs({ false, true, {}, type }) do
    expect_results(pcall(load, reader_of("return ", piece)))(true, nil, "reader function must return a string")
  end
end)

case("the error for a bad piece has the position of the call to load", { level = "reference" }, function()
  expect_results(compile("local reader = ...\nreturn load(reader)")(reader_of({})))(
    nil, "chunk:2: reader function must return a string"
  )
end)

case("an error in the reader is returned by load", { level = "reference" }, function()
  local token = {}
  expect_results(pcall(load, function() error(token) end))(true, nil, token)
  expect_results(pcall(load, function() error("broken", 0) end))(true, nil, "broken")
end)

case("an enclosing message handler sees an error in the reader", { level = "reference" }, function()
  expect_results(xpcall(function() return load(function() error("low", 0) end) end, string.upper))(true, nil, "LOW")
end)

case("reading stops at the first syntax error", { level = "reference" }, function()
  local calls = 0
  local chunk = load(function() calls = calls + 1; return calls < 100 and ") " or nil end)
  expect_results(chunk, calls)(nil, 1)
end)

case("the chunk name of load defaults to =(load)", function()
  expect(debug.getinfo(load(noop), "S").source, "=(load)")
end)

case("load uses the chunk name given", function()
  expect(debug.getinfo(load(noop, "@given"), "S").source, "@given")
end)

case("load reports a syntax error with lines counted across pieces", { level = "reference" }, function()
  expect_results(load(reader_of("\r", "\n\n", "x ="), nil))(nil, "(load):3: unexpected symbol near '<eof>'")
end)

case("a reader may compile and collect while it is being read", function()
  local next_piece = reader_of("local a = 'one' ", "local function f() return a ", "end return f(), 'two'")
  local chunk = load(function()
    loadstring("local b = 'other'")()
    collectgarbage()
    return next_piece()
  end)
  expect_results(chunk())("one", "two")
end)

case("a chunk may come in thousands of pieces", function()
  local calls = 0
  load(function() calls = calls + 1; if calls <= 9000 then return calls == 1 and "total = 1" or "+1" end end)()
  expect(total, 9000)
end)

case("load takes no mode or environment", { level = "reference" }, function()
  expect_results(load(reader_of("return tag"), "=s", "b", { tag = 1 })())(nil)
end)

case("load wants a true function", { level = "reference" }, function()
  expect_error(function() load("return 1") end, "bad argument #1 to 'load' (function expected, got string)")
  expect_error(function() load() end, "bad argument #1 to 'load' (function expected, got no value)")
  expect_error(
    function() load(setmetatable({}, { __call = noop })) end,
    "bad argument #1 to 'load' (function expected, got table)"
  )
end)

case("load checks the chunk name first", { level = "reference" }, function()
  expect_error(function() load(nil, {}) end, "bad argument #2 to 'load' (string expected, got table)")
end)

-- manual: 5.1 loadstring
case("a source that names its own chunk is cut at a zero byte", { level = "reference" }, function()
  expect(debug.getinfo(loadstring("return '\0'"), "S").source, "return '")
  expect_results(loadstring("x = 1 'a\0b' ="))(nil, [[[string "x = 1 'a"]:1: unexpected symbol near ''a']])
end)

-- manual: 5.1 load
case("an empty chunk name is kept", { level = "reference" }, function()
  expect(debug.getinfo(load(function() end, ""), "S").source, "")
end)
