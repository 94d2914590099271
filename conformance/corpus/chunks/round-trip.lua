-- Functions that are dumped and loaded again.

-- moonproof helpers: count_values, error_of_call, HOT, identity, noop, set_search_paths, write_file

local function reload(subject)
  return assert(loadstring(string.dump(subject)))
end

-- manual: 5.4 string.dump
case("a dumped function loads as a working copy", function()
  local function add(a, b) return a + b end
  expect_results(count_values(string.dump(add)), type(string.dump(add)))(1, "string")
  expect_results(reload(add)(2, 3), reload(add) == add)(5, false)
end)

case("a dumped chunk takes varargs", function()
  expect_results(reload(compile("return select('#', ...), ..."))(1, nil))(2, 1, nil)
end)

case("parameters and varargs are kept apart", function()
  expect_results(reload(function(a, b, ...) return b, a, ... end)(1, 2, 3, nil))(2, 1, 3, nil)
end)

case("the implicit arg table survives", { level = "reference" }, function()
  expect_results(reload(compile("return function(...) return arg.n, arg[2] end")())("a", "b"))(2, "b")
end)

case("nil and boolean constants survive", function()
  local copy = reload(function(v) return v == nil, v == true, v == false end)
  expect_results(copy(nil))(true, false, false)
  expect_results(copy(true))(false, true, false)
  expect_results(copy(false))(false, false, true)
end)

case("number constants survive exactly", function()
  local copy = reload(function() return 0.1, -7, 9007199254740994, 1.7976931348623157e308, 5e-324, 1e999 end)
  expect_results(copy())(0.1, -7, 2 ^ 53 + 2, 1.7976931348623157e308, 5e-324, math.huge)
end)

case("a constant minus zero survives", { level = "reference" }, function()
  expect(1 / reload(function() return -0.0 end)(), -math.huge)
end)

case("string constants keep every byte", function()
  local escapes, bytes = {}, {}
  for code = 0, 255 do escapes[code + 1], bytes[code + 1] = "\\" .. code, string.char(code) end
  expect_results(reload(compile("return '', '" .. table.concat(escapes) .. "'"))())("", table.concat(bytes))
end)

case("a long string constant survives", function()
  local text = ("0123456789"):rep(7000)
  expect_results(reload(compile("return '" .. text .. "'"))())(text)
end)

case("nested functions and their shared variables survive", function()
  local bump, read = reload(function(n)
    return function() n = n + 1 end, function() return (function() return n end)() end
  end)(5)
  bump()
  expect_results(read())(6)
end)

case("every kind of statement survives", function()
  local function sample(limit)
    local object = { 1, 2, total = 0, unpack({ 3, 4 }) }
    function object:add(value) self.total = self.total + value end
    for _, value in ipairs(object) do object:add(value) end
    for i = limit, 1, -2 do object:add(i % 3 == 0 and -i or i ^ 2 / 1) end
    while true do
      repeat limit = limit - 1 until limit <= 2
      if not (limit > 2) then break end
    end
    return tostring(object.total .. ":" .. #object * limit)
  end
  expect_results(reload(sample)(5))("33:8")
end)

case("a function with hundreds of constants survives", function()
  local items = {}
  for i = 1, 600 do items[i] = "k" .. i .. " = " .. i .. ".5" end
  local t = reload(compile("return { " .. table.concat(items, ", ") .. " }"))()
  expect_results(t.k1, t.k257, t.k600)(1.5, 257.5, 600.5)
end)

case("a very long constructor survives", function()
  local t = reload(compile("return { " .. ("1, "):rep(26000) .. "2 }"))()
  expect_results(#t, t[26001])(26001, 2)
end)

case("the copy has the global environment", function()
  local copy = reload(setfenv(function() return tag end, { tag = "private" }))
  expect_results(getfenv(copy), copy())(_G, nil)
end)

case("upvalues start as nil and keep their names", { level = "reference" }, function()
  local first, second = 1, 2
  local copy = reload(function() return first, second end)
  expect_results(copy())(nil, nil)
  expect_results(debug.getupvalue(copy, 2))("second", nil)
end)

case("each copy has upvalues of its own", { level = "reference" }, function()
  local first, second = 1, 2
  local function original() first = (first or 0) + 1; return first, second end
  local one, other = reload(original), reload(original)
  debug.setupvalue(one, 2, "set")
  one()
  expect_results(one())(2, "set")
  expect_results(other())(1, nil)
  expect(first, 1)
end)

case("the source and the lines survive, whatever the chunk name given", { level = "reference" }, function()
  local dump = string.dump(compile("\nreturn function()\nerror('m')\nend", "@origin.lua")())
  local copy = assert(loadstring(dump, "=other"))
  local info = debug.getinfo(copy, "SL")
  expect_results(info.source, info.what, info.linedefined, info.lastlinedefined)("@origin.lua", "Lua", 2, 4)
  expect_table(info.activelines, { [3] = true, [4] = true })
  expect(error_of_call(copy), "origin.lua:3: m")
end)

case("nested functions keep the source of their parent", { level = "reference" }, function()
  expect(debug.getinfo(reload(compile("return function() end", "=parent"))(), "S").source, "=parent")
end)

case("the names and scopes of locals survive", { level = "reference" }, function()
  expect(
    error_of_call(reload(compile("do local old = 1 end local new return new.x"))),
    "chunk:1: attempt to index local 'new' (a nil value)"
  )
end)

case("dumping a copy gives the same bytes", { level = "reference" }, function()
  local chunk = compile("local a, b = 1, 'x' return function(...) return a, b, ..., true end")
  expect(string.dump(reload(chunk)), string.dump(chunk))
  expect(string.dump(reload(chunk())), string.dump(chunk()))
end)

case("running a function many times does not change its dump", { level = "reference" }, function()
  local function f(a) local t = { x = a }; return t.x * 2 end
  local before = string.dump(f)
  for i = 1, HOT do f(i) end
  expect(string.dump(f), before)
end)

case("there is no argument to strip debug information", { level = "reference" }, function()
  expect(string.dump(identity, true), string.dump(identity))
end)

case("a copy can be the body of a coroutine", function()
  local step = coroutine.wrap(reload(function(a) return coroutine.yield(a + 1) * 2 end))
  expect_results(step(1), step(5))(2, 10)
end)

case("a C function cannot be dumped", { level = "reference" }, function()
  expect_error(function() string.dump(type) end, "unable to dump given function")
  expect_error(function() string.dump(coroutine.wrap(noop)) end, "unable to dump given function")
end)

case("dump wants a function", { level = "reference" }, function()
  expect_error(function() string.dump() end, "bad argument #1 to 'dump' (function expected, got no value)")
  expect_error(function() string.dump("return") end, "bad argument #1 to 'dump' (function expected, got string)")
end)

-- manual: 5.1 load
case("load reads a binary chunk in pieces of any size", function()
  local dump = string.dump(compile("return 'constant', 0.25, ..."))
  for _, size in ipairs({ 1, 2, 3, 7, 13, #dump }) do
    local position = 1 - size
    expect_results(load(function() position = position + size; return dump:sub(position, position + size - 1) end)(1))(
      "constant", 0.25, 1
    )
  end
end)

case("load does not ask for a piece after the end of a binary chunk", { level = "reference" }, function()
  local calls = 0
  expect_results(load(function() calls = calls + 1; return calls < 5 and string.dump(identity) or nil end)(7))(7)
  expect(calls, 1)
end)

-- manual: 5.1 loadstring
case("bytes after a binary chunk are ignored", { level = "reference" }, function()
  expect_results(loadstring(string.dump(identity) .. "trailing (")(1))(1)
end)

-- manual: 5.1 loadfile
case("loadfile and dofile accept a binary chunk", function()
  write_file("chunk.luac", string.dump(compile("return '\\r\\n\\26\\0', ...")))
  expect_results(loadfile("chunk.luac")(1))("\r\n\26\0", 1)
  expect_results(dofile("chunk.luac"))("\r\n\26\0")
end)

case("a binary chunk may follow a first line that starts with #", { level = "reference" }, function()
  expect_results(loadfile(write_file("script", "#!/usr/bin/lua\n" .. string.dump(identity)))(1))(1)
end)

case("a truncated binary file is reported by its name", { level = "reference" }, function()
  expect_results(loadfile(write_file("cut.luac", string.dump(noop):sub(1, -2))))(
    nil, "cut.luac: unexpected end in precompiled chunk"
  )
end)

-- manual: 5.3 require
case("require accepts a binary chunk", function()
  set_search_paths("./?.luac")
  write_file("compiled.luac", string.dump(compile("return ... .. '!'")))
  expect_results(require("compiled"))("compiled!")
end)
