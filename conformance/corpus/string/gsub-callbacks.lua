-- string.gsub with a table or a function as the replacement.

-- moonproof helpers: BUFFER_EDGES, count_values, filler

-- manual: 5.4 string.gsub
case("a table is indexed by the whole match", function()
  expect_results(string.gsub("a b", "%a", { a = "one", b = "two" }))("one two", 2)
end)

case("a table is indexed by the first capture alone", function()
  expect_results(string.gsub("a=b", "(%a)=(%a)", { a = "first", b = "second", ["a=b"] = "whole" }))("first", 1)
end)

case("a position capture indexes a table by number", function()
  expect_results(string.gsub("abc", "().", { "x", [3] = "z", ["2"] = "no" }))("xbz", 3)
end)

case("captured digits index a table by string", function()
  expect_results(string.gsub("1 2", "%d", { "no", ["2"] = "yes" }))("1 yes", 2)
end)

case("a nil or false entry keeps the whole match and is counted", function()
  expect_results(string.gsub("<a><b><c>", "<(.)>", { a = false, c = "C" }))("<a><b>C", 3)
end)

case("an empty entry deletes the match", function()
  expect_results(string.gsub("abc", ".", { b = "" }))("ac", 3)
end)

case("a numeric entry is converted", function()
  expect_results(string.gsub("a b", "%a", { a = 0, b = -1.5 }))("0 -1.5", 2)
end)

case("an entry is not scanned for percent signs", function()
  expect_results(string.gsub("a", "(a)", { a = "%1%%%" }))("%1%%%", 1)
end)

case("the lookup follows an __index table", function()
  expect_results(string.gsub("ab", ".", setmetatable({ a = "1" }, { __index = { a = "no", b = "2" } })))("12", 2)
end)

case("the lookup calls an __index function for every match", function()
  local calls = 0
  local lookup = setmetatable({}, {
    __index = function(_, key)
      calls = calls + 1
      return key .. calls
    end,
  })
  expect_results(string.gsub("aba", ".", lookup))("a1b2a3", 3)
end)

case("a callable table is indexed, not called", function()
  expect_results(string.gsub("a", "a", setmetatable({ a = "entry" }, { __call = function() return "call" end })))(
    "entry", 1
  )
end)

case("keys may be empty, hold zeros or name JavaScript properties", function()
  expect_results(string.gsub("", "", { [""] = "empty" }))("empty", 1)
  expect_results(string.gsub("a\0b", ".+", { a = "no", ["a\0b"] = "\0\255" }))("\0\255", 1)
  expect_results(string.gsub("constructor __proto__", "%S+", {}))("constructor __proto__", 2)
end)

case("an entry of another type is an error", { level = "reference" }, function()
  expect_error(function() string.gsub("a", "a", { a = true }) end, "invalid replacement value (a boolean)")
  expect_error(function() string.gsub("a", "a", { a = {} }) end, "invalid replacement value (a table)")
  expect_error(function() string.gsub("a", "a", { a = type }) end, "invalid replacement value (a function)")
end)

case("a table lookup needs only the first capture to be finished", { level = "reference" }, function()
  expect_results(string.gsub("ab", "(a)(b", { a = "x" }))("x", 1)
  expect_error(function() string.gsub("ab", "(ab", {}) end, "unfinished capture")
end)

case("a function gets the whole match as its only argument", function()
  local function check(...)
    expect_results(...)("42")
    return "n"
  end
  expect_results(string.gsub("a42b", "%d+", check))("anb", 1)
end)

case("a function gets exactly the captures", function()
  local function check(...)
    expect_results(...)("k", 3, "", "v")
    return "!"
  end
  expect_results(string.gsub(" k=v ", "(%a)()=(%s*)(%a)", check))(" ! ", 1)
end)

case("a function gets all 32 captures", function()
  expect_results(string.gsub(("a"):rep(32), ("(a)"):rep(32), count_values))("32", 1)
end)

case("a function is called once for each match, from left to right", function()
  local seen = {}
  string.gsub("a b a", "%a", function(letter) seen[#seen + 1] = letter end)
  expect_table(seen, { "a", "b", "a" })
end)

case("a function is not called past the limit", function()
  local calls = 0
  expect_results(string.gsub("aaaa", "a", function() calls = calls + 1 end, 2))("aaaa", 2)
  expect(calls, 2)
end)

case("nil, false or no result keeps the whole match", function()
  expect_results(string.gsub("<a>", "<(.)>", function() return nil end))("<a>", 1)
  expect_results(string.gsub("<a>", "<(.)>", function() return false end))("<a>", 1)
  expect_results(string.gsub("<a\0>", "<(..)>", function() end))("<a\0>", 1)
end)

case("only a function's first result is used", function()
  expect_results(string.gsub("a", "a", function() return "x", "y" end))("x", 1)
  expect_results(string.gsub("a", "a", function() return nil, "y" end))("a", 1)
end)

case("an empty result deletes the match", function()
  expect_results(string.gsub("abc", "b", function() return "" end))("ac", 1)
end)

case("a numeric result is written with 14 digits", { level = "reference" }, function()
  expect_results(string.gsub("a", "a", function() return 1 / 3 end))("0.33333333333333", 1)
  expect_results(string.gsub("a", "a", function() return 1e15 end))("1e+15", 1)
end)

case("a result is not scanned for percent signs", function()
  expect_results(string.gsub("a", "(a)", function() return "%1%0\0%" end))("%1%0\0%", 1)
end)

case("a library function can be the replacement", function()
  expect_results(string.gsub("ab cd", "%a+", string.reverse))("ba dc", 2)
  expect_results(string.gsub("65,66", "(%d+),(%d+)", string.char))("AB", 1)
end)

case("a result of another type is an error", { level = "reference" }, function()
  local object = setmetatable({}, { __tostring = function() return "text" end })
  expect_error(function()
    string.gsub("a", "a", function() return true end)
  end, "invalid replacement value (a boolean)")
  expect_error(function()
    string.gsub("a", "a", function() return object end)
  end, "invalid replacement value (a table)")
  expect_error(function()
    string.gsub("a", "a", function() return io.stdin end)
  end, "invalid replacement value (a userdata)")
end)

case("an error in the function reaches the caller unchanged", function()
  local problem = {}
  expect_results(pcall(string.gsub, "a", "a", function() error(problem) end))(false, problem)
end)

case("the function may use the same pattern again", function()
  local function swap(text)
    return (string.gsub(text, "(%a)(%b())", function(name, inner) return swap(inner) .. name end))
  end
  expect_results(swap("f(g(x)h(y))k(z)"))("((x)g(y)h)f(z)k")
end)

case("long results keep their order among short ones", function()
  for _, size in ipairs(BUFFER_EDGES) do
    local text = filler(size)
    local wanted = "<" .. text .. "-x-" .. text .. ">"
    expect_results(string.gsub("<a-b-a>", "%a", { a = text, b = "x" }))(wanted, 3)
    expect_results(string.gsub("<a-b-a>", "%a", function(key) return key == "a" and text or "x" end))(wanted, 3)
  end
end)

case("kept and replaced matches stay in order through a long subject", function()
  local text = ("ab"):rep(20000)
  expect_results(string.gsub(text, ".", { b = "c" }))(("ac"):rep(20000), 40000)
  expect_results(string.gsub(text, ".", function(letter) return letter == "a" and "c" end))(("cb"):rep(20000), 40000)
end)

case("a collection inside the function loses no text", function()
  local text = filler(9000)
  local function collect()
    collectgarbage()
    return text
  end
  expect_results(string.gsub("a-a-a", "a", collect))(text .. "-" .. text .. "-" .. text, 3)
end)

case("the function cannot yield", { level = "reference" }, function()
  local thread = coroutine.create(function() string.gsub("a", "a", function() coroutine.yield() end) end)
  expect_results(coroutine.resume(thread))(false, "attempt to yield across metamethod/C-call boundary")
end)

case("the function may resume a coroutine", function()
  local counter = coroutine.wrap(function()
    for number = 1, 3 do
      coroutine.yield(number)
    end
  end)
  expect_results(string.gsub("aaa", "a", counter))("123", 3)
end)
