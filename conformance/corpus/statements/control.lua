-- Blocks, if, while, repeat, break and return.

-- moonproof helpers: identity, new_log, run

-- manual: 2.4.2
case("a do block limits the scope of its locals", function()
  local x = 1
  do
    local x = 2
    inner = x
  end
  expect_results(x, inner)(1, 2)
end)

case("a do block lets return and break come early", function()
  expect(run("do return 1 end return 2"), 1)
  expect(run("local n = 0 while true do n = n + 1 do break end n = 100 end return n"), 1)
end)

-- manual: 2.4.4
case("only nil and false fail a condition", function()
  local values = { true, 0, -0.0, 0 / 0, "", "0", "false", {}, identity, io.stdout, coroutine.create(identity) }
  for _, value in ipairs(values) do
    local taken = 0
    if value then taken = taken + 1 end
    if not value then taken = 100 end
    while value do taken = taken + 1 break end
    repeat taken = taken + 1 until value or taken > 9
    expect(taken, 3, tostring(value))
  end
end)

case("constant conditions follow the same rule", function()
  for source, expected in pairs({ ["nil"] = 2, ["false"] = 2, ["true"] = 1, ["0"] = 1, ["''"] = 1, ["{}"] = 1,
    ["not nil"] = 1, ["not 0"] = 2, ["not ''"] = 2, ["1 - 1"] = 1, ["function() end"] = 1, ["(nil)"] = 2 }) do
    expect(run("if " .. source .. " then return 1 else return 2 end"), expected, source)
    expect(run("while " .. source .. " do return 1 end return 2"), expected, source)
    expect(run("local n = 0 repeat n = n + 1 if n == 2 then break end until " .. source .. " return n"), expected,
      source)
    expect(run("for _ in ipairs({ 1 }) do if " .. source .. " then local x end end return 3"), 3, source)
  end
end)

case("an if stops testing at the first true condition", function()
  local note, log = new_log()
  if note("a", false) then note("1") elseif note("b", 0) then note("2") elseif note("c", 1) then note("3")
  else note("4") end
  expect(log(), "a b 2")
end)

case("else runs when every condition fails", function()
  local note, log = new_log()
  if note("a") then note("1") elseif note("b", false, true) then note("2") else note("3") end
  if note("c") then note("4") elseif note("d") then note("5") end
  expect(log(), "a b 3 c d")
end)

case("an empty branch does not fall into the next", function()
  local reached = false
  if identity(true) then else reached = true end
  if identity(false) then elseif identity(true) then else reached = true end
  expect(reached, false)
end)

case("a local of one branch is invisible in the next condition", function()
  local x = false
  if identity(false) then local x = true elseif x then x = "wrong" else x = "right" end
  expect(x, "right")
end)

case("while tests before each pass", function()
  local note, log = new_log()
  local n = 0
  while note("test", n < 2) do n = n + 1 note("body") end
  expect(log(), "test body test body test")
end)

case("repeat tests after each pass", function()
  local note, log = new_log()
  local n = 0
  repeat n = n + 1 note("body") until note("test", n == 2)
  expect(log(), "body test body test")
end)

case("the until condition sees the locals of the body", function()
  local done, n = "outer", 0
  repeat
    n = n + 1
    local done = n == 3
  until done
  expect_results(n, done)(3, "outer")
end)

case("the while condition does not see the locals of the body", function()
  local go, n = true, 0
  while go and n < 3 do
    n = n + 1
    local go = false
  end
  expect(n, 3)
end)

case("break leaves only the innermost loop", function()
  local note, log = new_log()
  for i = 1, 2 do
    while true do
      repeat
        for _ in pairs({ 1, 2 }) do note("g") break end
        note("r")
        break
      until false
      note("w")
      break
    end
    note(i)
  end
  expect(log(), "g r w 1 g r w 2")
end)

case("break skips the until condition", function()
  local note, log = new_log()
  repeat note("body") break until note("test", true)
  expect(log(), "body")
end)

case("several breaks reach the same exit", function()
  local function stop(at)
    local n = 0
    while n < 9 do
      n = n + 1
      if n == 1 and at == "a" then break elseif n == 2 and at == "b" then do break end end
      if n < 3 or at ~= "c" then else break end
    end
    return n
  end
  expect_results(stop("a"), stop("b"), stop("c"), stop("d"))(1, 2, 3, 9)
end)

case("a break after an inner loop belongs to the outer one", function()
  local n = 0
  for _ = 1, 5 do
    for _ = 1, 3 do n = n + 1 end
    if n > 3 then break end
  end
  expect(n, 6)
end)

case("return leaves every enclosing loop", function()
  local function find()
    for i = 1, 3 do
      for _, v in ipairs({ 5, 6 }) do
        while true do if i == 2 then return i, v end break end
      end
    end
  end
  expect_results(find())(2, 5)
end)

case("no return, a bare return and return nil differ in count", function()
  expect_results((function() end)())()
  expect_results((function() return end)())()
  expect_results((function() return nil end)())(nil)
  expect_results((function() return nil, nil end)())(nil, nil)
end)

case("return may repeat and reorder locals", function()
  expect_results((function(a, b, c) return c, a, a, b end)(1, 2, 3))(3, 1, 1, 2)
end)
