-- Setting hooks, and the events that they receive.

-- moonproof helpers: count_values, HOT, identity, in_thread, noop, paused_thread

-- Runs body in a new thread under a hook, and joins whatever `describe(event, line)` returns. In describe, the
-- hooked function is at level 3.
local function events_of(body, mask, describe, ...)
  local thread, log = coroutine.create(body), {}
  debug.sethook(thread, function(event, line)
    if coroutine.running() == thread then log[#log + 1] = describe(event, line) end
  end, mask)
  assert(coroutine.resume(thread, ...))
  debug.sethook(thread)
  return table.concat(log, " ")
end

local function lines_run(source)
  return events_of(compile(source), "l", function(_, line) return line end)
end

-- Call and return events as ">name" and "<name", with the kind of function where there is no name.
local function calls_run(source, mask)
  return events_of(compile(source), mask or "cr", function(event)
    if event == "tail return" then return "<<" end
    local info = debug.getinfo(3, "nS")
    return ({ call = ">", ["return"] = "<" })[event] .. (info.name or info.what)
  end)
end

local function count_events(source, count)
  local thread, events = coroutine.create(compile(source)), 0
  debug.sethook(thread, function() events = events + 1 end, "", count)
  assert(coroutine.resume(thread))
  return events
end

-- manual: 5.9 debug.gethook
case("without a hook gethook gives nil, an empty mask and 0", { level = "reference" }, function()
  expect_results(debug.gethook())(nil, "", 0)
  expect_results(select(2, debug.gethook(coroutine.create(noop))))("", 0)
end)

case("gethook returns the function, the mask and the count", function()
  debug.sethook(noop, "l", 1000)
  local results = { debug.gethook() }
  debug.sethook()
  expect_table(results, { noop, "l", 1000 })
end)

case("gethook reads each letter of the mask", function()
  local thread = coroutine.create(noop)
  for _, mask in ipairs({ "c", "r", "l", "cr", "cl", "rl", "crl" }) do
    debug.sethook(thread, identity, mask)
    expect_results(debug.gethook(thread))(identity, mask, 0)
  end
end)

case("the mask comes back in a fixed order without other letters", { level = "reference" }, function()
  local thread = coroutine.create(noop)
  debug.sethook(thread, noop, "llxrCc")
  expect_results(debug.gethook(thread))(noop, "crl", 0)
  debug.sethook(thread, noop, "CRLr\0c")
  expect_results(debug.gethook(thread))(noop, "r", 0)
end)

case("a count alone has an empty mask", function()
  local thread = coroutine.create(noop)
  debug.sethook(thread, noop, "", 1)
  expect_results(debug.gethook(thread))(noop, "", 1)
end)

case("the count is the setting and not what remains of it", { level = "reference" }, function()
  local thread = coroutine.create(function() for _ = 1, 10 do end coroutine.yield() end)
  debug.sethook(thread, noop, "", "100.9")
  coroutine.resume(thread)
  expect_results(debug.gethook(thread))(noop, "", 100)
end)

case("gethook ignores an argument that is not a thread", { level = "reference" }, function()
  expect_results(debug.gethook(5))(nil, "", 0)
end)

-- manual: 5.9 debug.sethook
case("sethook returns nothing", { level = "reference" }, function()
  expect_results(debug.sethook())()
  expect_results(debug.sethook(coroutine.create(noop), noop, "l"))()
end)

case("sethook without arguments turns the hook off", function()
  local events = 0
  debug.sethook(function() events = events + 1 end, "crl", 1)
  debug.sethook()
  local before = events
  noop()
  expect_results(before > 0, events, (debug.gethook()))(true, before, nil)
end)

case("a nil hook clears the mask and the count", { level = "reference" }, function()
  local thread = coroutine.create(noop)
  debug.sethook(thread, noop, "crl", 5)
  debug.sethook(thread, nil, {}, {})
  expect_results(debug.gethook(thread))(nil, "", 0)
end)

case("sethook with only a thread turns off that hook", function()
  local thread = coroutine.create(noop)
  local events = 0
  debug.sethook(thread, function() events = events + 1 end, "crl", 1)
  debug.sethook(thread)
  events = 0
  coroutine.resume(thread)
  expect_results(events, (debug.gethook(thread)))(0, nil)
end)

case("a hook with no events is remembered but never called", { level = "reference" }, function()
  for _, count in ipairs({ 0, -1 }) do
    local thread = coroutine.create(noop)
    debug.sethook(thread, error, "", count)
    expect_results(debug.gethook(thread))(error, "", count)
    expect_results(coroutine.resume(thread))(true)
  end
end)

case("a new hook replaces the function, the mask and the count", function()
  local thread = coroutine.create(noop)
  debug.sethook(thread, noop, "cl", 5)
  debug.sethook(thread, identity, "r")
  expect_results(debug.gethook(thread))(identity, "r", 0)
end)

case("sethook checks the mask, the function and then the count", { level = "reference" }, function()
  expect_error(function() debug.sethook(1) end, "bad argument #2 to 'sethook' (string expected, got no value)")
  expect_error(function() debug.sethook(noop) end, "bad argument #2 to 'sethook' (string expected, got no value)")
  expect_error(
    function() debug.sethook(false, "l", {}) end,
    "bad argument #1 to 'sethook' (function expected, got boolean)"
  )
  expect_error(
    function() debug.sethook(setmetatable({}, { __call = noop }), "l") end,
    "bad argument #1 to 'sethook' (function expected, got table)"
  )
  expect_error(function() debug.sethook(noop, "l", {}) end, "bad argument #3 to 'sethook' (number expected, got table)")
end)

case("sethook with a thread shifts the argument numbers", { level = "reference" }, function()
  local thread = coroutine.create(noop)
  expect_error(
    function() debug.sethook(thread, 1, "l") end,
    "bad argument #2 to 'sethook' (function expected, got number)"
  )
  expect_error(
    function() debug.sethook(thread, noop) end,
    "bad argument #3 to 'sethook' (string expected, got no value)"
  )
  expect_error(
    function() debug.sethook(thread, noop, "l", "x") end,
    "bad argument #4 to 'sethook' (number expected, got string)"
  )
end)

case("each thread has its own hook", function()
  local first, second = coroutine.create(noop), coroutine.create(noop)
  debug.sethook(first, noop, "c")
  debug.sethook(second, identity, "l")
  expect_results((debug.gethook(first)), (debug.gethook(second)), (debug.gethook()))(noop, identity, nil)
end)

case("a hook is not called for a coroutine that its thread resumes", function()
  local inner, seen = coroutine.create(noop), {}
  local outer = coroutine.create(function() coroutine.resume(inner) end)
  debug.sethook(outer, function() seen[coroutine.running() or "main"] = true end, "crl")
  coroutine.resume(outer)
  expect_table(seen, { [outer] = true })
end)

case("a new thread inherits the mask and the count", { level = "reference" }, function()
  -- The reference files hook functions by address, so a new thread may report that of a thread since collected.
  local child = in_thread(function() debug.sethook(noop, "r", 77); return (coroutine.create(identity)) end)
  expect_results(select(2, debug.gethook(child)))("r", 77)
end)

case("a hook survives yields and collections", function()
  local thread, lines = coroutine.create(compile("coroutine.yield()\nlocal a = 1\nreturn a")), {}
  debug.sethook(thread, function(_, line) lines[#lines + 1] = line end, "l")
  coroutine.resume(thread)
  collectgarbage()
  coroutine.resume(thread)
  expect_table(lines, { 1, 2, 3 })
end)

case("a hook can be set on a suspended thread", function()
  local thread, lines = paused_thread(compile("local a = 1\ncoroutine.yield()\na = 2\nreturn a")), {}
  debug.sethook(thread, function(_, line) lines[#lines + 1] = line end, "l")
  expect_results(coroutine.resume(thread))(true, 2)
  expect_table(lines, { 3, 4 })
end)

case("a line event passes its name and the line", function()
  expect(events_of(compile("\nreturn"), "l", function(event, line) return event .. line end), "line2")
end)

case("every event passes two arguments, the second nil except for lines", { level = "reference" }, function()
  local thread, seen = coroutine.create(compile("local function f() end return f()")), {}
  debug.sethook(thread, function(...) seen[...] = count_values(...) .. type((select(2, ...))) end, "crl", 1)
  coroutine.resume(thread)
  expect_table(seen, { call = "2nil", ["return"] = "2nil", ["tail return"] = "2nil", count = "2nil", line = "2number" })
end)

case("each line with code gives one event", function()
  expect(lines_run("local a = 1\n\nlocal b = 2 a = b\n--[=[ note ]=]\nreturn a"), "1 3 5")
end)

case("a branch not taken gives no events", function()
  expect(lines_run("local a = 1\nif a == 2 then\na = 3\nelse\na = 4\nend\nreturn a"), "1 2 5 7")
end)

case("a numeric for returns to its head after each iteration", { level = "reference" }, function()
  expect(lines_run("for i = 1, 2 do\nlocal a = i\nend"), "1 2 1 2 1 3")
end)

case("a generic for returns to its head after each iteration", { level = "reference" }, function()
  expect(lines_run("for _, v in ipairs({ 1, 2 }) do\nlocal a = v\nend"), "1 2 1 2 1 3")
end)

case("a while loop tests its condition once more than it runs", { level = "reference" }, function()
  expect(lines_run("local i = 0\nwhile i < 2 do\ni = i + 1\nend"), "1 2 3 2 3 2 4")
end)

case("a repeat loop has events for its body and condition", { level = "reference" }, function()
  expect(lines_run("local i = 0\nrepeat\ni = i + 1\nuntil i == 2"), "1 3 4 3 4")
end)

case("break leaves a loop without passing its head", { level = "reference" }, function()
  expect(lines_run("while true do\nbreak\nend\nreturn"), "2 4")
end)

case("a jump backwards gives an event even on the same line", { level = "reference" }, function()
  expect(lines_run("for i = 1, 3 do local a = i end"), "1 1 1 1")
end)

case("returning to the middle of a line gives no event", { level = "reference" }, function()
  expect(lines_run("local function f()\nreturn 1\nend\nlocal a = f() + f()\nreturn a"), "3 4 2 2 5")
end)

case("the end of a function has an event", { level = "reference" }, function()
  expect(lines_run("local function f()\nlocal a = 1\nend\nf()"), "3 4 2 3")
end)

case("an expression over several lines moves between them", { level = "reference" }, function()
  expect(lines_run("local a = math.max(\n1,\n2\n)"), "1 2 4 1 4")
end)

case("metamethods and library callbacks have line events", function()
  expect_match(
    lines_run("local t = setmetatable({}, { __index = function()\nreturn 1 end })\nlocal a = t.x\npcall(rawget)"),
    "3 2 4$"
  )
  expect_match(lines_run("local function f()\nreturn end\nstring.gsub('ab', '.', f)"), "3 2 2$")
end)

case("a hook set in the middle of a line starts with the next line", { level = "reference" }, function()
  local lines = {}
  local chunk = compile("debug.sethook(..., 'l') local a = 1\na = 2\ndebug.sethook()\na = 3")
  chunk(function(_, line) lines[#lines + 1] = line end)
  expect_table(lines, { 2, 3 })
end)

case("a hook set by a callee applies to its callers", function()
  local lines = {}
  local chunk = compile("local function start(f) debug.sethook(f, 'l') end\nstart(...)\nlocal a = 1\ndebug.sethook()")
  chunk(function(_, line) lines[#lines + 1] = line end)
  expect_results(lines[#lines - 1], lines[#lines])(3, 4)
end)

case("in a line event the line has not run yet", function()
  local function describe(_, line)
    if line > 1 then return select(2, debug.getlocal(3, 1)) .. "@" .. debug.getinfo(3, "l").currentline end
  end
  expect(events_of(compile("local a = 1\na = 2\na = 3\nreturn"), "l", describe), "1@2 2@3 3@4")
end)

case("a hook can change a local of the hooked function", function()
  local thread = coroutine.create(compile("local a = 1\nreturn a"))
  debug.sethook(thread, function(_, line) if line == 2 then debug.setlocal(2, 1, "hooked") end end, "l")
  expect_results(coroutine.resume(thread))(true, "hooked")
end)

case("calls and returns nest, C functions included", function()
  expect(calls_run("local function f() type(1) end f()"), ">main >f >type <type <f <main")
end)

case("the mask selects calls or returns alone", function()
  expect(calls_run("local function f() type(1) end f()", "c"), ">main >f >type")
  expect(calls_run("local function f() type(1) end f()", "r"), "<type <f <main")
end)

case("each tail call is matched by a tail return", function()
  local source = "local function f(n) if n > 0 then return f(n - 1) end end f(2)"
  expect(events_of(compile(source), "r", identity), "return tail return tail return return")
  expect(events_of(compile(source), "c", identity), "call call call call")
end)

case("a tail call is named in its call event but not in its return event", { level = "reference" }, function()
  expect(calls_run("local function g() end local function f() return g() end f()"), ">main >f >g <Lua << <main")
end)

case("a tail call to a C function has no tail return", { level = "reference" }, function()
  expect(calls_run("local function f() return type(1) end f()"), ">main >f >type <type <f <main")
end)

case("functions ended by an error have no return event", { level = "reference" }, function()
  expect(calls_run("pcall(function() error() end)"), ">main >pcall >Lua >error <pcall <main")
end)

case("metamethods and iterators have call events", { level = "reference" }, function()
  expect(calls_run("local _ = setmetatable({}, { __index = function() end }).x", "c"), ">main >setmetatable >Lua")
  expect(calls_run("for _ in ipairs({ 1 }) do end", "c"), ">main >ipairs >(for generator) >(for generator)")
  expect(calls_run("for _ in pairs({ 1 }) do end", "c"), ">main >pairs >(for generator) >(for generator)")
end)

case("yield has its return event when the thread resumes", { level = "reference" }, function()
  local thread, log = coroutine.create(function() coroutine.yield() end), {}
  debug.sethook(thread, function(event) log[#log + 1] = event end, "cr")
  coroutine.resume(thread)
  expect_table(log, { "call", "call" })
  coroutine.resume(thread)
  expect_table(log, { "call", "call", "return", "return" })
end)

case("the events start with the return of sethook and end with its call", { level = "reference" }, function()
  local log = {}
  debug.sethook(function(event) log[#log + 1] = event .. " " .. debug.getinfo(2, "n").name end, "cr")
  debug.sethook()
  expect_table(log, { "return sethook", "call sethook" })
end)

case("a call event sees the parameters and the first line", { level = "reference" }, function()
  local function describe()
    local name, value = debug.getlocal(3, 1)
    return name .. value .. "@" .. debug.getinfo(3, "l").currentline
  end
  expect(events_of(compile("return function(a)\n\nreturn a\nend")(), "c", describe, 7), "a7@3")
end)

case("a return event sees the line of the return", { level = "reference" }, function()
  local function describe() return debug.getinfo(3, "l").currentline end
  expect(events_of(compile("if true then\nreturn\nend\nreturn"), "r", describe), "2")
end)

case("hooks leave arguments and results intact", function()
  local thread = coroutine.create(function(...) return identity(select(1, ...)) end)
  debug.sethook(thread, function() return count_values(1, 2, 3), "junk" end, "crl", 1)
  expect_results(coroutine.resume(thread, 1, nil, 3, nil))(true, 1, nil, 3, nil)
end)

case("level 1 is the hook and it runs in the hooked thread", function()
  local thread, seen = coroutine.create(noop), nil
  local function hook() seen = { debug.getinfo(1, "f").func, debug.getinfo(2, "f").func, coroutine.running() } end
  debug.sethook(thread, hook, "c")
  coroutine.resume(thread)
  expect_table(seen, { hook, noop, thread })
end)

case("a hook is not called while it runs", function()
  expect(events_of(noop, "crl", function(event) identity(type(1)); return event end), "call line return")
end)

case("a hook can remove itself", function()
  local function describe(_, line)
    if line == 2 then debug.sethook() end
    return line
  end
  expect(events_of(compile("local a = 1\na = 2\na = 3"), "l", describe), "1 2")
end)

case("an error in a hook is raised in the hooked code", function()
  local thread, token = coroutine.create(compile("local a = 1\nreached = true")), {}
  debug.sethook(thread, function(_, line) if line == 2 then error(token) end end, "l")
  expect_results(coroutine.resume(thread))(false, token)
  expect(reached, nil)
end)

case("hooks go on after an error in a hook is caught", { level = "reference" }, function()
  local function describe(_, line)
    if line == 2 then error("m") end
    return line
  end
  expect_match(events_of(compile("pcall(function()\nlocal a = 1\nend)\nreturn"), "l", describe), " 4$")
end)

case("a C function can be a hook", { level = "reference" }, function()
  local thread = coroutine.create(compile("return"))
  debug.sethook(thread, select, "c")
  expect_results(coroutine.resume(thread))(false, "chunk:1: bad argument #1 to '?' (number expected, got string)")
end)

case("a count of 1 gives an event for each instruction", { level = "reference" }, function()
  expect(count_events("local a = 1 local b = 2 a = a + b", 1), 4)
  expect(count_events("for i = 1, 10 do end", 1), 16)
end)

case("the instructions of the hook use up a count too", { level = "reference" }, function()
  local thread = coroutine.create(compile("for i = 1, 994 do end"))
  local events = 0
  debug.sethook(thread, function() events = events + 1; for _ = 1, 40 do end end, "", 100)
  coroutine.resume(thread)
  expect(events, 18)
end)

case("a larger count gives fewer events", { level = "reference" }, function()
  local events = count_events("for i = 1, 100000 do end", 1000)
  expect(events >= 50 and events <= 1000, true)
  expect(count_events("local a = 1", 1000), 0)
end)

case("the first count event comes exactly at that instruction", { level = "reference" }, function()
  local chunk = compile("local a = 1\na = 2\na = 3\na = 4\na = 5")
  for count = 1, 5 do
    local thread = coroutine.create(chunk)
    debug.sethook(thread, function() error(debug.getinfo(2, "l").currentline, 0) end, "", count)
    expect_results(coroutine.resume(thread))(false, count)
  end
end)

case("a count event comes before the line event of the same instruction", { level = "reference" }, function()
  local thread, log = coroutine.create(noop), {}
  debug.sethook(thread, function(event) log[#log + 1] = event end, "lrc", 1)
  coroutine.resume(thread)
  expect_table(log, { "call", "count", "line", "return" })
end)

case("a count hook can stop a loop that calls nothing", function()
  for _, source in ipairs({ "for i = 1, 1e8 do end", "local i = 0 repeat i = i + 1 until i > 1e8" }) do
    local thread = coroutine.create(compile(source))
    debug.sethook(thread, function() error("budget", 0) end, "", 50000)
    expect_results(coroutine.resume(thread))(false, "budget")
  end
end)

case("a function that has run many times still gives line events", function()
  local f = compile("return function(a)\nlocal b = a + 1\nreturn b\nend")()
  for i = 1, HOT do f(i) end
  expect(events_of(f, "l", function(_, line) return line end, 1), "2 3")
end)

case("a function that has run many times still gives call events", { level = "reference" }, function()
  local function leaf(a) return math.floor(a) + 1 end
  local function f(a) return leaf(a) + 1 end
  for i = 1, HOT do f(i) end
  expect(events_of(f, "cr", identity, 1), "call call call return return return")
end)

case("a hook set inside a long loop starts at once", { level = "reference" }, function()
  local lines = {}
  compile([[local hook, limit = ...
    local function start(now) if now then debug.sethook(hook, "l") end end
    for i = 1, limit do
      start(i == limit - 1)
      local a = i
    end
    debug.sethook()]])(function(_, line) lines[#lines + 1] = line end, HOT)
  expect(table.concat(lines, " "), "5 3 4 2 5 3 7")
end)

case("a hook set on a thread that is suspended in a long loop starts at once", { level = "reference" }, function()
  local thread, lines = coroutine.create(compile("while true do\ncoroutine.yield()\nlocal a = 1\nend")), {}
  for _ = 1, HOT do coroutine.resume(thread) end
  debug.sethook(thread, function(_, line) lines[#lines + 1] = line end, "l")
  coroutine.resume(thread)
  expect_table(lines, { 3, 2 })
end)

case("no event is lost over a long loop", { level = "reference" }, function()
  expect(count_events("local a = 0 for i = 1, 5000 do a = a + i end", 1), 10007)
end)

case("no events and no count is no hook", { level = "reference" }, function()
  local thread = coroutine.create(function() for _ = 1, 10 do end end)
  local calls = 0
  for _, count in ipairs({ 0, -1 }) do
    debug.sethook(thread, function() calls = calls + 1 end, "", count)
    expect_results(select(2, debug.gethook(thread)))("", count)
  end
  coroutine.resume(thread)
  expect(calls, 0)
end)

case("a line hook without a count gets no count event", function()
  local events = {}
  local subject = compile("local n = 0\nfor i = 1, 300 do n = n + i end")
  debug.sethook(function(event) events[event] = true end, "l")
  subject()
  debug.sethook()
  expect_table(events, { line = true })
end)

case("lines and counts above 65535 are reported whole", function()
  local subject, seen = compile(("\n"):rep(70000) .. "local info = debug.getinfo(1, 'l') return info.currentline"), {}
  debug.sethook(function(_, line) seen[line or 0] = true end, "l", 100000)
  local line, count = subject(), select(3, debug.gethook())
  debug.sethook()
  expect_results(line, seen[70001], count)(70001, true, 100000)
end)

case("line events do not bring count events with them", function()
  local counts, lines = 0, 0
  local subject = compile("local n = 0\nfor i = 1, 20 do\nn = n + i\nend")
  debug.sethook(function(event) if event == "count" then counts = counts + 1 else lines = lines + 1 end end, "l", 10000)
  subject()
  debug.sethook()
  expect_results(counts, lines > 40)(0, true)
end)

case("a loop of one instruction has a line event at each turn", { level = "reference" }, function()
  local subject, turns = compile(("\n"):rep(9999) .. "for i = 1, 5 do end"), 0
  debug.sethook(function(_, line) if line == 10000 then turns = turns + 1 end end, "l")
  subject()
  debug.sethook()
  expect(turns, 6)
end)

case("the hook of a tail return still finds the returning function at level 2", { level = "reference" }, function()
  local subject, found = compile("local function inner() end local function outer() return inner() end outer()"), {}
  debug.sethook(function(event)
    if event == "tail return" then found[#found + 1] = debug.getinfo(2, "S").what end
  end, "r")
  subject()
  debug.sethook()
  expect_table(found, { "Lua" })
end)

case("a function's first line has one event, however many instructions it takes", { level = "reference" }, function()
  local subject, lines = compile("local a, b, c = 1, 2, 3\nreturn a + b + c"), {}
  debug.sethook(function(_, line) if debug.getinfo(2, "f").func == subject then lines[#lines + 1] = line end end, "l")
  subject()
  debug.sethook()
  expect_table(lines, { 1, 2 })
end)
