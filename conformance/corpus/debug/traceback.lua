-- The text of debug.traceback.

-- moonproof helpers: count_values, HOT, in_thread, noop, paused_thread

-- The expected traceback with these frames, after the message if there is one.
local function trace(message, ...)
  return table.concat({ (message and message .. "\n" or "") .. "stack traceback:", ... }, "\n\t")
end

-- What debug.traceback(...) returns on line 1 of a function `inner`, called on line 2 of a chunk in a new thread.
local function traceback_with(...)
  return in_thread(compile([[local function inner(...) local text = debug.traceback(...) return text end
    local text = inner(...) return text]]), ...)
end

local INNER, MAIN = "chunk:1: in function 'inner'", "chunk:2: in main chunk"

-- The line numbers in a traceback of a stack whose level n stands on line n; "..." marks the elision.
local function lines_in(depth, level)
  local source = { "local f = { function() return (debug.traceback('m', " .. level .. ")) end," }
  for n = 2, depth do source[n] = "function(f) return (f[" .. n - 1 .. "](f)) end," end
  local functions = compile(table.concat(source, "\n") .. "} return f")()
  local parts = {}
  for frame in in_thread(functions[depth], functions):gmatch("\n\t([^\n]*)") do
    parts[#parts + 1] = frame:match("^chunk:(%d+):") or frame:match("^%[C%]") or frame
  end
  return table.concat(parts, " ")
end

-- manual: 5.9 debug.traceback
case("traceback returns one string", function()
  expect_results(count_values(debug.traceback()), type(debug.traceback()), count_values(debug.traceback("m", 1)))(
    1, "string", 1
  )
end)

case("the message comes first", function()
  expect_match(debug.traceback("my message"), "^my message.")
end)

case("the default level is 1", function()
  expect(traceback_with("m"), traceback_with("m", 1))
end)

case("without a message the text starts with the heading", { level = "reference" }, function()
  expect(traceback_with(), trace(nil, INNER, MAIN))
end)

case("a line break separates the message from the heading", { level = "reference" }, function()
  expect(traceback_with("m"), trace("m", INNER, MAIN))
  expect(traceback_with(""), trace("", INNER, MAIN))
end)

case("the message keeps every byte", { level = "reference" }, function()
  expect(traceback_with("a\0%s\255\n"), trace("a\0%s\255\n", INNER, MAIN))
end)

case("a number is a message and not a level", { level = "reference" }, function()
  expect(traceback_with(2), trace("2", INNER, MAIN))
end)

case("any other message is returned unchanged", { level = "reference" }, function()
  for _, message in ipairs({ true, false, type, setmetatable({}, { __tostring = error }) }) do
    expect_results(debug.traceback(message))(message)
    expect_results(debug.traceback(message, 1))(message)
    expect_results(debug.traceback(paused_thread(noop), message))(message)
  end
end)

case("an explicit nil message is returned too", { level = "reference" }, function()
  expect_results(debug.traceback(nil))(nil)
  expect_results(debug.traceback(nil, 1))(nil)
  expect_results(debug.traceback(paused_thread(noop), nil))(nil)
end)

case("level 0 includes traceback itself", { level = "reference" }, function()
  expect(traceback_with("m", 0), trace("m", "[C]: in function 'traceback'", INNER, MAIN))
end)

case("a higher level skips frames", { level = "reference" }, function()
  expect(traceback_with("m", 2), trace("m", MAIN))
end)

case("a level beyond the stack leaves only the heading", { level = "reference" }, function()
  expect(traceback_with("m", 3), trace("m"))
  expect(traceback_with("m", 1000), trace("m"))
end)

case("the level of traceback is coerced and truncated", { level = "reference" }, function()
  expect(traceback_with("m", "2"), trace("m", MAIN))
  expect(traceback_with("m", 2.9), trace("m", MAIN))
end)

case("a negative level adds lines that look like tail calls", { level = "reference" }, function()
  expect(traceback_with("m", -1), trace("m", "(tail call): ?", "[C]: in function 'traceback'", INNER, MAIN))
end)

case("a second argument that is not a level joins the message", { level = "reference" }, function()
  expect(traceback_with("m", "x"), trace("mx", INNER, MAIN))
  expect_error(function() debug.traceback("m", nil) end, "attempt to concatenate a nil value")
end)

case("every kind of name is shown as a function name", { level = "reference" }, function()
  local chunk = compile([[local t = {}
    local function upvalue() return (debug.traceback()) end
    function t.field() return (upvalue()) end
    function t:method() return (t.field()) end
    function global() return (t:method()) end
    return (global())]])
  local expected = trace(nil, "chunk:2: in function 'upvalue'", "chunk:3: in function 'field'",
    "chunk:4: in function 'method'", "chunk:5: in function 'global'", "chunk:6: in main chunk")
  expect(in_thread(chunk), expected)
end)

case("a function without a name is shown by where it is defined", { level = "reference" }, function()
  local body = compile("\nreturn function()\nreturn (debug.traceback())\nend", "@file.lua")()
  expect(in_thread(body), trace(nil, "file.lua:3: in function <file.lua:2>"))
end)

case("a C function without a name is a question mark", { level = "reference" }, function()
  local chunk = compile("return (select(3, pcall(pcall, debug.traceback)))")
  expect(in_thread(chunk), trace(nil, "[C]: ?", "[C]: in function 'pcall'", "chunk:1: in main chunk"))
end)

case("a chunk called by name is shown by that name", { level = "reference" }, function()
  local chunk = compile("local named = ...\nreturn (named())")
  local inner = compile("return (debug.traceback())", "text")
  expect(in_thread(chunk, inner), trace(nil, "[string \"text\"]:1: in function 'named'", MAIN))
end)

case("each tail call has a line", { level = "reference" }, function()
  local chunk = compile([[local function f(n) if n > 0 then return f(n - 1) end return (debug.traceback()) end
    return (f(2))]])
  expect(in_thread(chunk), trace(nil, "chunk:1: in function <chunk:1>", "(tail call): ?", "(tail call): ?", MAIN))
end)

case("as a message handler traceback starts at the point of the error", { level = "reference" }, function()
  local chunk = compile("local function f() error('m') end\nreturn (select(2, xpcall(f, debug.traceback)))")
  local expected = trace("chunk:1: m", "[C]: in function 'error'", "chunk:1: in function <chunk:1>",
    "[C]: in function 'xpcall'", MAIN)
  expect(in_thread(chunk), expected)
end)

case("22 levels are shown in full", { level = "reference" }, function()
  expect(lines_in(22, 1), "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22")
  expect(lines_in(12, 1), "1 2 3 4 5 6 7 8 9 10 11 12")
end)

case("from 23 levels on only the first 11 and the last 10 are shown", { level = "reference" }, function()
  expect(lines_in(23, 1), "1 2 3 4 5 6 7 8 9 10 11 ... 14 15 16 17 18 19 20 21 22 23")
  expect(lines_in(100, 1), "1 2 3 4 5 6 7 8 9 10 11 ... 91 92 93 94 95 96 97 98 99 100")
end)

case("the elision starts at level 12 wherever the traceback starts", { level = "reference" }, function()
  expect(lines_in(30, 0), "[C] 1 2 3 4 5 6 7 8 9 10 11 ... 21 22 23 24 25 26 27 28 29 30")
  expect(lines_in(30, 10), "10 11 ... 21 22 23 24 25 26 27 28 29 30")
end)

case("a traceback that starts past level 11 may begin with the elision", { level = "reference" }, function()
  expect(lines_in(30, 19), "... 21 22 23 24 25 26 27 28 29 30")
  expect(lines_in(30, 20), "20 21 22 23 24 25 26 27 28 29 30")
end)

case("thousands of tail calls are elided too", { level = "reference" }, function()
  local function f(n) if n > 0 then return f(n - 1) end return (debug.traceback()) end
  local ten = ("\n\t%(tail call%): %?"):rep(10)
  expect_match(in_thread(f, HOT), "^stack traceback:\n\t[^\n]*" .. ten .. "\n\t%.%.%." .. ten .. "$")
end)

case("another thread is traced from level 0", { level = "reference" }, function()
  local thread = paused_thread(compile("local function inner() coroutine.yield() end\ninner()"))
  expect(debug.traceback(thread), trace(nil, "[C]: in function 'yield'", INNER, MAIN))
  expect(debug.traceback(thread, "m"), trace("m", "[C]: in function 'yield'", INNER, MAIN))
end)

case("a level applies to another thread", { level = "reference" }, function()
  local thread = paused_thread(compile("local function inner() coroutine.yield() end\ninner()"))
  expect(debug.traceback(thread, "m", 1), trace("m", INNER, MAIN))
  expect(debug.traceback(thread, "m", 2), trace("m", MAIN))
end)

case("the running thread given explicitly is traced from level 1", { level = "reference" }, function()
  expect(in_thread(compile("\nreturn (debug.traceback(coroutine.running()))")), trace(nil, MAIN))
end)

case("a new or finished thread has only the heading", { level = "reference" }, function()
  expect(debug.traceback(coroutine.create(noop)), trace(nil))
  expect(debug.traceback(paused_thread(noop), "m"), trace("m"))
end)

case("a failed thread is traced at its error", { level = "reference" }, function()
  local thread = paused_thread(compile("local function inner() error('m') end\ninner()"))
  expect(debug.traceback(thread), trace(nil, "[C]: in function 'error'", INNER, MAIN))
  expect(debug.traceback(paused_thread(compile("local function inner() return #nil end\ninner()"))),
    trace(nil, INNER, MAIN))
end)

case("a normal thread is traced at its resume", { level = "reference" }, function()
  local chunk = compile("local step = coroutine.wrap(...)\nreturn (step(coroutine.running()))")
  expect(
    in_thread(chunk, function(outer) return debug.traceback(outer) end),
    trace(nil, "[C]: in function 'step'", MAIN)
  )
end)

case("a thread that overflowed its stack has a short traceback", { level = "reference" }, function()
  local thread = paused_thread(compile("local function inner() inner() end\ninner()"))
  expect(
    debug.traceback(thread),
    trace(nil) .. ("\n\t" .. INNER):rep(12) .. "\n\t..." .. ("\n\t" .. INNER):rep(9) .. "\n\t" .. MAIN
  )
end)

case("code that has run many times is traced in full", { level = "reference" }, function()
  local chunk = compile([[local function inner(now) return now and (debug.traceback()) end
    for i = 1, ... do local text = inner(i == ...) if text then return text end end]])
  expect(in_thread(chunk, HOT), trace(nil, INNER, MAIN))
end)
