-- An error is a Lua value all the way, though a port may carry it in an exception of its host's.

-- Each runs a function under a library function, a metamethod or another thread.
local CARRIERS = {
  gsub = function(action) string.gsub("a", "a", action) end,
  sort = function(action) table.sort({ 1, 2 }, action) end,
  tostring = function(action) tostring(setmetatable({}, { __tostring = action })) end,
  __index = function(action) return setmetatable({}, { __index = action }).key end,
  __newindex = function(action) setmetatable({}, { __newindex = action }).key = 1 end,
  __add = function(action) return setmetatable({}, { __add = action }) + 1 end,
  __concat = function(action) return setmetatable({}, { __concat = action }) .. "" end,
  __call = function(action) setmetatable({}, { __call = action })() end,
  iterator = function(action) for _ in action do end end,
}

local function expect_carried(value)
  for name, carry in pairs(CARRIERS) do
    local ok, caught = pcall(carry, function() error(value, 0) end)
    expect(ok, false, name)
    expect(caught, value, name)
  end
end

-- Each fails where a port is likely to meet a null, a bad cast or an index out of range.
local MISUSES = {
  function() return ("x"):rep() end,
  function() return ("x"):byte({}) end,
  function() return ("x"):find("[") end,
  function() return table.concat({ {} }) end,
  function() return table.insert(nil, 1) end,
  function() return table.sort({ 1, "a", 2 }) end,
  function() return math.floor() end,
  function() return math.max() end,
  function() return select(-2) end,
  function() return setmetatable(1, {}) end,
  function() return ipairs() end,
  function() return #nil end,
  function() return {} < {} end,
  function() return -{} end,
  function() local holder = {} holder[nil] = 1 end,
}

-- Whether the call returns, or else raises one line that does not speak of the implementation's own language.
local function is_plain(call, ...)
  local ok, message = pcall(call, ...)
  if ok then return true end
  for _, trace in ipairs({ "\n", "Exception", "java.", "runtime error", "goroutine", "panic", "TypeError",
    "RangeError" }) do
    if type(message) ~= "string" or string.find(message, trace, 1, true) then return message end
  end
  return true
end

-- manual: 2.7
case("an error object keeps its identity through callbacks and metamethods", function()
  expect_carried({})
  expect_carried(function() end)
end)

case("nil and false stay errors through callbacks and metamethods", function()
  expect_carried(nil)
  expect_carried(false)
end)

case("a message gains no prefix, traceback or cause through callbacks and metamethods", function()
  for _, message in ipairs({ "plain", "", "two\nlines\n", "  spaced  ", "file.lua:1: placed" }) do
    expect_carried(message)
  end
end)

case("an error object is not converted or examined on its way out", function()
  local calls = 0
  local function count() calls = calls + 1 end
  expect_carried(setmetatable({}, { __tostring = count, __index = count, __concat = count }))
  expect(calls, 0)
end)

case("a misuse of the language or a library raises a string that pcall catches", function()
  for index, misuse in ipairs(MISUSES) do
    local ok, message = pcall(misuse)
    expect_table({ ok, type(message) }, { false, "string" }, index)
  end
end)

case("the message of a misuse is one line that names nothing of a host language", { level = "reference" }, function()
  for index, misuse in ipairs(MISUSES) do expect(is_plain(misuse), true, index) end
end)

case("a bad format, replacement, range or base raises no error of a host language", { level = "reference" }, function()
  expect_results(is_plain(string.format, "%d", "ten"), is_plain(string.format, "%", 1),
    is_plain(string.format, "%s %s", 1), is_plain(string.gsub, "x", "x", "%2"), is_plain(string.gsub, "x", "x", "%"),
    is_plain(table.concat, {}, "", 1, 2), is_plain(math.random, 2, 1), is_plain(tonumber, "1", 99))(
    true, true, true, true, true, true, true, true)
end)

case("an extreme integer argument raises no error of a host language", { level = "reference" }, function()
  for _, extreme in ipairs({ 0, -1, 2 ^ 31 - 1, -2 ^ 31, 2 ^ 31, 2 ^ 53, 2 ^ 63, -2 ^ 63, 1e300, 1 / 0, -1 / 0,
    0 / 0 }) do
    for index, call in ipairs({
      function() return string.sub("abc", extreme, extreme), string.sub("abc", 1, extreme) end,
      function() return string.byte("abc", extreme), string.byte("abc", 1, extreme) end,
      function() return string.find("abc", "b", extreme, true), string.match("abc", "b?", extreme) end,
      function() return string.gsub("abc", "b", "x", extreme) end,
      function() return string.char(extreme) end,
      function() return string.format("%d %x %c %5.1f", extreme, extreme, extreme, extreme) end,
      function() return select(extreme, 1, 2) end,
      function() return unpack({ 1 }, extreme, extreme) end,
      function() return table.remove({ 1, 2 }, extreme) end,
      function() return table.concat({ 1, 2 }, "", extreme, extreme) end,
      function() return math.ldexp(1, extreme), math.floor(extreme), math.fmod(extreme, -1) end,
      function() return math.random(extreme) end,
    }) do
      expect(is_plain(call), true, index .. " with " .. extreme)
    end
  end
end)

case("locals and open upvalues are still shared after an error in any callback", function()
  for name, carry in pairs(CARRIERS) do
    local shared = "before"
    local function read() return shared end
    pcall(carry, function() error("stop") end)
    shared = "after"
    expect(read(), "after", name)
  end
end)

case("hundreds of errors caught from callbacks and metamethods use up no depth", function()
  for name, carry in pairs(CARRIERS) do
    local problem, caught = {}, 0
    for _ = 1, 300 do
      local _, value = pcall(carry, function() error(problem) end)
      if value == problem then caught = caught + 1 end
    end
    expect(caught, 300, name)
  end
end)

-- manual: 5.1 pcall
case("a chain of pcall calling pcall gives one true for each, at every length", function()
  local chain = { type, "argument" }
  for length = 1, 70 do
    local results = coroutine.wrap(function() return { pcall(unpack(chain)) } end)()
    expect_results(#results, results[length], results[length + 1])(length + 1, true, "string")
    table.insert(chain, 1, pcall)
  end
end)

-- manual: 5.1 error
case("the message of error is not a format of any language", function()
  for _, message in ipairs({ "100%", "%s %d %v %!", "%%", "{0} {} {{", "~p ~n", "$1 \\n" }) do
    expect_error(function() error(message) end, message)
  end
end)

-- manual: 5.1 xpcall
case("the handler of xpcall runs once for a misuse, and its result is kept", function()
  for index, misuse in ipairs(MISUSES) do
    local calls, result = 0, {}
    local ok, returned = xpcall(misuse, function()
      calls = calls + 1
      return result
    end)
    expect_table({ ok, returned == result, calls }, { false, true, 1 }, index)
  end
end)

case("the handler of xpcall runs once for an error under a callback or metamethod", function()
  for name, carry in pairs(CARRIERS) do
    local _, result = xpcall(function() carry(function() error("e", 0) end) end,
      function(message) return message .. "!" end)
    expect(result, "e!", name)
  end
end)

case("locals and open upvalues are still shared after xpcall has handled an error", function()
  local shared = "before"
  local function read() return shared end
  xpcall(error, read)
  shared = "after"
  expect(read(), "after")
end)

-- manual: 5.2 coroutine.resume
case("a misuse inside a coroutine is returned by resume and kills only the coroutine", function()
  for index, misuse in ipairs(MISUSES) do
    local thread = coroutine.create(misuse)
    local ok, message = coroutine.resume(thread)
    expect_table({ ok, type(message), coroutine.status(thread) }, { false, "string", "dead" }, index)
  end
end)

-- manual: 5.1 loadstring
case("source cut off at any byte compiles or gives nil and a message, and never raises", function()
  local source = "local t = { 0x1F, 1.5e+3, 'a\\65\\n', [==[b]]==], f = function(...) return ... end }"
    .. " --[[c]] t.f(t[1] .. #t)"
  for length = 0, #source do
    local ok, chunk, message = pcall(loadstring, string.sub(source, 1, length))
    expect(ok and type(chunk or message), chunk and "function" or "string", length)
  end
end)

-- manual: 5.4.1
case("a pattern cut off at any byte is refused only where it is malformed", { level = "reference" }, function()
  local pattern, faults = "^(%a)[^%]x-z]?%b()%f[%w]%1-$", ""
  for length = 0, #pattern do
    faults = faults .. (pcall(string.match, "a.()a", string.sub(pattern, 1, length)) and "." or "E")
  end
  expect(faults, "..EEE.EEEEEEE..EEE.EEEEE.E...")
end)
