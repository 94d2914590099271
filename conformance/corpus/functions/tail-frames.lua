-- A tail call reuses its caller's frame, and must keep nothing of the caller in it. A main chunk has no Lua frame below.

-- moonproof helpers: run, series, set_search_paths, write_file

-- manual: 2.5.8
case("a main chunk may end in a tail call to a function of its own", function()
  expect_results(run("local function last() end return last()"))()
  expect_results(run("local function last(n) return n + 1, nil end return last(4)"))(5, nil)
  expect_results(run("local t = { n = 2 } function t:last() return self.n end return t:last()"))(2)
  expect_results(run("return (function(...) return ... end)(...)", "a", nil))("a", nil)
end)

case("a main chunk may end in a tail call to another chunk", function()
  expect_results(run("return (...)(1, 2)", compile("local a, b = ... return b, a")))(2, 1)
  expect_results(run("return (...)()", compile("")))()
end)

case("a file run by dofile may end in a tail call", function()
  write_file("ends_in_call.lua", "local function last() return 'a', 'b' end return last()")
  expect_results(dofile("ends_in_call.lua"))("a", "b")
end)

case("a required module may end in a tail call", function()
  write_file("built_by_call.lua", "local function build(name) return { name = name } end return build(...)")
  set_search_paths("./?.lua", "")
  expect(require("built_by_call").name, "built_by_call")
end)

case("the body of a coroutine may end in a tail call to a function that yields", function()
  local function last(n) return coroutine.yield(n + 1), "end" end
  local step = coroutine.wrap(function(n) return last(n * 2) end)
  expect_results(step(3))(7)
  expect_results(step("back"))("back", "end")
end)

case("a function reached by a tail call has its own constants, upvalues, inner functions and environment", function()
  local mine, theirs = "my upvalue", "their upvalue"
  local callee = setfenv(function()
    return "their constant", theirs, (function() return "their inner" end)(), place
  end, { place = "their global" })
  local caller = setfenv(function()
    local _ = { "my constant", mine, (function() return "my inner" end)(), place }
    return callee()
  end, { place = "my global" })
  expect_results(caller())("their constant", "their upvalue", "their inner", "their global")
end)

case("a tail call may go to a function with far more locals, or far fewer", function()
  local wide = "local " .. series(150, "v@") .. " = " .. series(150, "@")
  local large = run("return function(n) " .. wide .. " return v1 + v150 + n end")
  expect_results((function() return large(1000) end)())(1151)
  local caller = run("return function(small) " .. wide .. " return small(v150) end")
  expect_results(caller(function(n, absent) return n, absent end))(150, nil)
end)
