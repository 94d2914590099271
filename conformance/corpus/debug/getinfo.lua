-- The fields of debug.getinfo, for functions, levels and threads.

-- moonproof helpers: count_values, HOT, identity, in_thread, noop, paused_thread, sorted_keys

local function lines_of(subject)
  return sorted_keys(debug.getinfo(subject, "L").activelines)
end

-- manual: 5.9 debug.getinfo
case("getinfo returns one new table", function()
  expect_results(count_values(debug.getinfo(1)), type(debug.getinfo(1)), debug.getinfo(1) == debug.getinfo(1))(
    1, "table", false
  )
end)

case("the default is every field but the active lines", function()
  local info = debug.getinfo(compile("local a, b\nreturn function()\nreturn a, b\nend")())
  expect_results(info.source, info.short_src, info.what, info.linedefined, info.lastlinedefined)(
    "=chunk", "chunk", "Lua", 2, 4
  )
  expect_results(info.currentline, info.nups, info.namewhat, info.name, info.activelines)(-1, 2, "", nil, nil)
  expect(type(info.func), "function")
end)

case("the default has none of the fields of later versions", { level = "reference" }, function()
  local expected = "currentline func lastlinedefined linedefined namewhat nups short_src source what"
  expect(sorted_keys(debug.getinfo(noop)), expected)
  expect(sorted_keys(debug.getinfo(noop, nil)), expected)
end)

case("each option fills exactly its own fields", { level = "reference" }, function()
  expect(sorted_keys(debug.getinfo(noop, "S")), "lastlinedefined linedefined short_src source what")
  expect(sorted_keys(debug.getinfo(noop, "l")), "currentline")
  expect(sorted_keys(debug.getinfo(noop, "u")), "nups")
  expect(sorted_keys(debug.getinfo(0, "n")), "name namewhat")
  expect(sorted_keys(debug.getinfo(noop, "f")), "func")
  expect(sorted_keys(debug.getinfo(noop, "L")), "activelines")
end)

case("an empty option string gives an empty table", function()
  expect_table(debug.getinfo(1, ""), {})
  expect_table(debug.getinfo(noop, ""), {})
end)

case("options combine in any order and may repeat", function()
  local chunk = compile("return")
  for _, options in ipairs({ "fL", "Lf", "ffLL" }) do
    expect_table(debug.getinfo(chunk, options), { func = chunk, activelines = { true } })
  end
end)

case("an unknown option is refused", { level = "reference" }, function()
  for _, options in ipairs({ "t", "r", "s", "F", "Sx", "xS", " ", "\255", "S>" }) do
    expect_error(function() debug.getinfo(1, options) end, "bad argument #2 to 'getinfo' (invalid option)")
    expect_error(function() debug.getinfo(noop, options) end, "bad argument #2 to 'getinfo' (invalid option)")
  end
end)

case("the options end at a zero byte", { level = "reference" }, function()
  expect_table(debug.getinfo(noop, "u\0x"), { nups = 0 })
end)

case("getinfo wants a function or a level", { level = "reference" }, function()
  expect_error(function() debug.getinfo() end, "bad argument #1 to 'getinfo' (function or level expected)")
  for _, subject in ipairs({ "print", true, setmetatable({}, { __call = noop }) }) do
    expect_error(function() debug.getinfo(subject) end, "bad argument #1 to 'getinfo' (function or level expected)")
  end
end)

case("the options are checked for type first and for letters last", { level = "reference" }, function()
  expect_error(function() debug.getinfo({}, {}) end, "bad argument #2 to 'getinfo' (string expected, got table)")
  expect_results(debug.getinfo(1e6, "?"))(nil)
end)

case("a thread shifts the argument numbers", { level = "reference" }, function()
  local thread = coroutine.create(noop)
  expect_error(function() debug.getinfo(thread) end, "bad argument #2 to 'getinfo' (function or level expected)")
  expect_error(function() debug.getinfo(thread, noop, "?") end, "bad argument #3 to 'getinfo' (invalid option)")
  expect_error(function() debug.getinfo(thread, 0, {}) end, "bad argument #3 to 'getinfo' (string expected, got table)")
end)

case("a C function has fixed source fields", { level = "reference" }, function()
  local expected = { source = "=[C]", short_src = "[C]", what = "C", linedefined = -1, lastlinedefined = -1 }
  expect_table(debug.getinfo(type, "S"), expected)
  expect_table(debug.getinfo(type, "lunfL"), { currentline = -1, nups = 0, namewhat = "", func = type })
end)

case("a chunk is main and is defined at line 0", { level = "reference" }, function()
  local expected = { source = "@f.lua", short_src = "f.lua", what = "main", linedefined = 0, lastlinedefined = 0 }
  expect_table(debug.getinfo(compile("\n\nreturn", "@f.lua"), "S"), expected)
end)

case("source is the whole chunk name, for nested functions too", function()
  local name = "@" .. ("long/"):rep(40)
  expect(debug.getinfo(compile("return function() return function() end end", name)()(), "S").source, name)
end)

case("a function on the first line is not main", function()
  local info = debug.getinfo(compile("return function() end")(), "S")
  expect_results(info.what, info.linedefined, info.lastlinedefined)("Lua", 1, 1)
end)

case("only a function statement is defined at the line of its keyword", { level = "reference" }, function()
  local source = "local t = {}\nfunction\nt.f\n()\nend\nlocal function\ng\n()\nend\nreturn t.f, g, function\n()\nend"
  local chunk = compile(source)
  local lines = {}
  for index, f in ipairs({ chunk() }) do lines[index] = debug.getinfo(f, "S").linedefined end
  expect_table(lines, { 2, 8, 11 })
end)

case("nups counts each upvalue once and no globals", function()
  local a, b = 1, 2
  expect(debug.getinfo(function() return type end, "u").nups, 0)
  expect(debug.getinfo(function() return a, a, b end, "u").nups, 2)
  expect(debug.getinfo(function() return function() return a end end, "u").nups, 1)
  expect(debug.getinfo(compile("return print"), "u").nups, 0)
end)

case("some library functions have upvalues", { level = "reference" }, function()
  local function upvalues(f) return debug.getinfo(f, "u").nups end
  expect_results(upvalues(pairs), upvalues(ipairs), upvalues(newproxy), upvalues(next))(1, 1, 1, 0)
  expect_results(upvalues(coroutine.wrap(noop)), upvalues(("a"):gmatch(".")))(1, 3)
end)

case("activelines holds the lines with code", function()
  expect(lines_of(compile("return function()\nlocal a = 1\n\n--[=[ note ]=]\na = a + 1\nend")()), "2 5 6")
end)

case("activelines leaves out the inside of nested functions", { level = "reference" }, function()
  expect(lines_of(compile("local a = 1\nlocal function f()\na = 2\nend\nreturn f")), "1 4 5")
end)

case("an empty function has one active line", { level = "reference" }, function()
  expect_table(debug.getinfo(compile("return function()\n\nend")(), "L").activelines, { [3] = true })
end)

case("activelines works for a level", function()
  expect_table(compile("local a = 1\n\nreturn debug.getinfo(1, 'L').activelines")(), { [1] = true, [3] = true })
end)

case("level 0 is getinfo itself", function()
  local info = debug.getinfo(0)
  expect_results(info.func, info.what, info.currentline, info.name)(debug.getinfo, "C", -1, "getinfo")
end)

case("levels count outwards from the caller, C functions included", function()
  local function inner() return debug.getinfo(1).func, debug.getinfo(2).func, debug.getinfo(3).func end
  local function outer() return identity(pcall(inner)) end
  expect_results(outer())(true, inner, pcall, outer)
end)

case("the first level beyond the stack gives nil", function()
  expect_results(in_thread(function() return type(debug.getinfo(1)), debug.getinfo(2) end))("table", nil)
  expect_results(debug.getinfo(1e6))(nil)
end)

case("the level of getinfo is coerced and truncated", { level = "reference" }, function()
  local function f() return debug.getinfo("1").func, debug.getinfo(1.9).func, debug.getinfo(-0.5).func end
  expect_results(f())(f, f, debug.getinfo)
end)

case("a negative level looks like a tail call", { level = "reference" }, function()
  expect(debug.getinfo(-1, "S").what, "tail")
end)

case("currentline is the line being run at each level", function()
  local chunk = compile([[local function line(level)
      return debug.getinfo(level, "l").currentline
    end
    local own = line(1)
    local first = line(2)
    return own, first, (line(2))]])
  expect_results(chunk())(2, 5, 6)
end)

case("a function given directly has no current line or name even while it runs", { level = "reference" }, function()
  local function f() return debug.getinfo(f, "ln") end
  expect_table(f(), { currentline = -1, namewhat = "" })
end)

case("a tail call leaves a level without information", { level = "reference" }, function()
  local function probe() return (debug.getinfo(2, "flnSuL")) end
  local function hop() return probe() end
  local info = hop()
  expect_results(info.what, info.source, info.short_src, info.func, info.activelines)(
    "tail", "=(tail call)", "(tail call)", nil, nil
  )
  expect_results(info.currentline, info.linedefined, info.lastlinedefined, info.nups)(-1, -1, -1, 0)
  expect_results(info.name, info.namewhat)("", "")
end)

case("each tail call leaves one level", { level = "reference" }, function()
  local function count_down(n)
    if n > 0 then return count_down(n - 1) end
    local level = 2
    while debug.getinfo(level, "S").what == "tail" do level = level + 1 end
    return level - 2
  end
  expect_results(count_down(0), count_down(1), count_down(3), count_down(HOT), count_down(0))(0, 1, 3, HOT, 0)
end)

case("a tail call to a C function leaves the caller on the stack", { level = "reference" }, function()
  local function f() return debug.getinfo(1, "f") end
  expect(f().func, f)
end)

case("a suspended thread has yield at level 0 and its body above", function()
  local body = compile("local a\ncoroutine.yield()\nreturn")
  local thread = paused_thread(body)
  expect_results(debug.getinfo(thread, 0).func, debug.getinfo(thread, 0).name)(coroutine.yield, "yield")
  expect_table(debug.getinfo(thread, 1, "fl"), { func = body, currentline = 2 })
  expect(debug.getinfo(thread, 1, "fL").activelines[3], true)
  expect_results(debug.getinfo(thread, 2))(nil)
end)

case("inspecting a thread does not disturb it", function()
  local thread = paused_thread(function(a) local b = coroutine.yield(); return a, b end, "a")
  for _ = 1, 100 do debug.getinfo(thread, 1, "fL"); debug.getinfo(thread, noop, "fL") end
  expect_results(coroutine.resume(thread, "b"))(true, "a", "b")
end)

case("a new or finished thread has no levels", function()
  expect_results(debug.getinfo(coroutine.create(noop), 0))(nil)
  expect_results(debug.getinfo(paused_thread(noop), 0))(nil)
end)

case("a failed thread keeps its stack", function()
  local thread = paused_thread(compile("local function f()\nerror('m')\nend\nf()"))
  expect(debug.getinfo(thread, 0).func, error)
  expect_results(debug.getinfo(thread, 1).currentline, debug.getinfo(thread, 2).currentline)(2, 4)
end)

case("a thread that failed in an operation has that function at level 0", { level = "reference" }, function()
  expect(debug.getinfo(paused_thread(compile("local a\n\na = a + 1")), 0, "l").currentline, 3)
end)

case("a normal thread has resume at level 0", function()
  local function inner(outer) return debug.getinfo(outer, 0).func, debug.getinfo(outer, 1).func end
  local function body() return identity(coroutine.resume(coroutine.create(inner), coroutine.running())) end
  expect_results(in_thread(body))(true, coroutine.resume, body)
end)

case("the running thread may be given explicitly", function()
  local function body() return debug.getinfo(coroutine.running(), 1, "fL").func end
  expect_results(in_thread(body))(body)
end)

case("a function may be given with a thread, which stays as it was", function()
  local new, finished = coroutine.create(identity), paused_thread(noop)
  expect_results(debug.getinfo(new, type, "f").func, debug.getinfo(finished, noop, "fL").func)(type, noop)
  expect_results(coroutine.status(finished), coroutine.resume(new, 1))("dead", true, 1)
end)

case("lines and functions are right in code that has run many times", function()
  local chunk = compile([[local limit = ...
    local function leaf(i)
      if i == limit then
        return debug.getinfo(1, "l").currentline, debug.getinfo(2, "l").currentline, debug.getinfo(1, "f").func == leaf
      end
    end
    for i = 1, limit do
      leaf(0)
      local own, caller, same = leaf(i)
      if own then return own, caller, same end
    end]])
  expect_results(chunk(HOT))(4, 9, true)
end)

case("every level of a deep recursion can be inspected", { level = "reference" }, function()
  local function descend(depth)
    if depth > 0 then return (descend(depth - 1)) end
    return { debug.getinfo(15001, "f").func, debug.getinfo(15002), (select(2, debug.getlocal(12345, 1))) }
  end
  expect_table(in_thread(descend, 15000), { descend, nil, 12344 })
end)

case("a function that a library makes counts its upvalues", { level = "reference" }, function()
  local function upvalues(target) return debug.getinfo(target, "u").nups end
  expect_results(upvalues(pairs), upvalues(ipairs), upvalues(newproxy), upvalues(next), upvalues(type))(1, 1, 1, 0, 0)
  expect_results(upvalues(("a"):gmatch("a")), upvalues(coroutine.wrap(upvalues)), upvalues((ipairs({}))))(3, 1, 0)
end)

case("a level lost to a tail call has no upvalues, whatever was asked before", { level = "reference" }, function()
  local kept = 1
  local function inner()
    local own = debug.getinfo(1, "u").nups
    local lost = debug.getinfo(2, "u").nups
    return own * kept, lost
  end
  local function outer() return inner() end
  expect_results(outer())(1, 0)
end)
