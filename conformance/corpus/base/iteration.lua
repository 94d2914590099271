-- Traversing tables with next, pairs and ipairs.

-- moonproof helpers: error_of_call, HOT

local function mixed_table()
  return { "a", "b", [10] = 1, [0] = 2, [-1] = 3, [1.5] = 4, k = false, [""] = 5, [true] = 6, [false] = 7, [type] = 8 }
end

-- manual: 5.1 next
case("next of an empty table is one nil", function()
  expect_results(next({}))(nil)
  expect_results(next({}, nil))(nil)
end)

case("next starts at an entry and returns its key and value", function()
  expect_results(next({ k = "v" }))("k", "v")
  expect_results(next({ "v" }, nil))(1, "v")
end)

case("next after the last key is one nil", function()
  expect_results(next({ k = "v" }, "k"))(nil)
  expect_results(next({ "v" }, 1))(nil)
end)

case("false is an ordinary key and value for next", function()
  expect_results(next({ [false] = false }))(false, false)
  expect_results(next({ [false] = false }, false))(nil)
end)

case("next visits every entry exactly once", function()
  local source, copy, steps = mixed_table(), {}, 0
  for key, value in next, source do
    copy[key], steps = value, steps + 1
  end
  expect(steps, 11)
  expect_table(copy, mixed_table())
end)

case("next ignores extra arguments", function()
  expect_results(next({ "a" }, nil, 1))(1, "a")
end)

case("next ignores metamethods", function()
  expect_results(next(setmetatable({}, { __index = { 1 }, __next = error, __pairs = error })))(nil)
end)

case("next skips removed entries", function()
  local t = { 1, 2, 3, k = 4 }
  t[1], t[3], t.k = nil, nil, nil
  expect_results(next(t))(2, 2)
  expect_results(next(t, 2))(nil)
end)

case("fields may be cleared during a traversal", function()
  local t, steps = mixed_table(), 0
  for key in next, t do
    t[key], steps = nil, steps + 1
  end
  expect_results(steps, next(t))(11, nil)
end)

case("a traversal survives clearing and collecting its current key", function()
  local t, steps = {}, 0
  for i = 1, 10 do t[{}], t["key" .. i] = i, i end
  for key in next, t do
    t[key], steps = nil, steps + 1
    collectgarbage()
  end
  expect(steps, 20)
end)

case("a field cleared ahead of the traversal is not visited", function()
  local t, steps = mixed_table(), 0
  for key in next, t do
    steps = steps + 1
    for other in next, t do
      if other ~= key then t[other] = nil end
    end
  end
  expect(steps, 1)
end)

case("existing fields may be modified during a traversal", function()
  local t = { 1, 2, a = 3, b = 4 }
  for key, value in next, t do t[key] = value * 10 end
  expect_table(t, { 10, 20, a = 30, b = 40 })
end)

case("traversals of one table are independent", function()
  local t, steps = mixed_table(), 0
  for _ in next, t do
    for _ in next, t do steps = steps + 1 end
  end
  expect(steps, 121)
end)

case("next can continue from any key in any order", function()
  local t, keys = mixed_table(), {}
  for key in next, t do keys[#keys + 1] = key end
  for index = #keys, 1, -1 do
    expect((next(t, keys[index])), keys[index + 1])
  end
end)

case("next gives the items of a constructor first and in order", { level = "reference" }, function()
  local t = { k = 0, "a", "b", "c" }
  expect_results(next(t))(1, "a")
  expect_results(next(t, 1))(2, "b")
  expect_results(next(t, 2))(3, "c")
  expect_results(next(t, 3))("k", 0)
end)

case("next refuses a key that the table never had", { level = "reference" }, function()
  for _, key in ipairs({ "absent", "1", 0, 5, 1.5, true, {}, 0 / 0 }) do
    expect(error_of_call(function() next({ "a", k = 1 }, key) end), "invalid key to 'next'")
  end
  expect_error(function() next({}, 1) end, "invalid key to 'next'")
end)

-- manual: 5.1 pairs
case("pairs returns a function, the table and nil", function()
  local t = {}
  expect(type((pairs(t))), "function")
  expect_results(select(2, pairs(t, "extra")))(t, nil)
end)

case("the iterator of pairs works as next does on any table", function()
  local step = pairs({})
  expect_results(step({ k = "v" }))("k", "v")
  expect_results(step({ k = "v" }, "k"))(nil)
end)

case("the iterator of pairs is always one function, distinct from the global next", { level = "reference" }, function()
  expect((pairs({})), (pairs({ 1 })))
  expect(pairs({}) == next, false)
end)

case("pairs visits every entry", function()
  local copy = {}
  for key, value in pairs(mixed_table()) do copy[key] = value end
  expect_table(copy, mixed_table())
end)

case("pairs does not use the global next", { level = "reference" }, function()
  local original, steps = next, 0
  next = nil
  for _ in pairs({ 1, 2 }) do steps = steps + 1 end
  next = original
  expect(steps, 2)
end)

case("pairs ignores __pairs and __index", function()
  local copy = {}
  local object = setmetatable({ own = 1 }, { __pairs = error, __index = { other = 2 } })
  for key, value in pairs(object) do copy[key] = value end
  expect_table(copy, { own = 1 })
end)

case("pairs sees a value changed ahead of it", function()
  local t, sum = { a = 1, b = 1, c = 1 }, 0
  for _, value in pairs(t) do
    sum = sum + value
    t.a, t.b, t.c = 10, 10, 10
  end
  expect(sum, 21)
end)

case("pairs visits thousands of entries once each", function()
  local t, sum = {}, 0
  for i = 1, 2000 do t[i], t[-i], t["k" .. i] = i, i, i end
  for _, value in pairs(t) do sum = sum + value end
  expect(sum, 6003000)
end)

case("pairs needs a table", { level = "reference" }, function()
  expect_error(function() pairs() end, "bad argument #1 to 'pairs' (table expected, got no value)")
  expect_error(function() pairs(nil) end, "bad argument #1 to 'pairs' (table expected, got nil)")
  expect_error(function() pairs("s") end, "bad argument #1 to 'pairs' (table expected, got string)")
  expect_error(function() pairs(newproxy(true)) end, "bad argument #1 to 'pairs' (table expected, got userdata)")
end)

case("a loop that has run many times uses a replaced pairs", function()
  local function last_key(t)
    local last
    for key in pairs(t) do last = key end
    return last
  end
  for _ = 1, HOT do last_key({ 1 }) end
  setfenv(last_key, { pairs = function() return next, { other = 1 } end })
  expect_results(last_key({ 1 }))("other")
end)

-- manual: 5.1 ipairs
case("ipairs returns a function, the table and 0", function()
  local t = { 1 }
  expect(type((ipairs(t))), "function")
  expect_results(select(2, ipairs(t, 5)))(t, 0)
end)

case("ipairs goes from 1 to the first absent key", function()
  local seen = {}
  for index, value in ipairs({ [0] = "z", "a", "b", nil, "d", k = "v" }) do seen[#seen + 1] = index .. value end
  expect_table(seen, { "1a", "2b" })
end)

case("ipairs does not stop at false", function()
  local last
  for index in ipairs({ false, false, 0 }) do last = index end
  expect(last, 3)
end)

case("ipairs finds items stored in any order", function()
  local t, seen = {}, {}
  t[3], t[2], t[1] = "c", "b", "a"
  for _, value in ipairs(t) do seen[#seen + 1] = value end
  expect_table(seen, { "a", "b", "c" })
end)

case("ipairs sees items appended and removed during the loop", function()
  local t, last = { 1 }, nil
  for index in ipairs(t) do
    if index < 5 then t[index + 1] = 0 end
  end
  for index in ipairs(t) do
    last, t[3] = index, nil
  end
  expect_results(t[5], last)(0, 2)
end)

case("ipairs ignores __index, __len, __ipairs and the field n", function()
  local last
  local meta = { __index = { 1, 2, 3 }, __len = error, __ipairs = error }
  for index in ipairs(setmetatable({ 1, n = 3 }, meta)) do last = index end
  expect(last, 1)
end)

case("the iterator of ipairs is one stateless function", { level = "reference" }, function()
  local step = ipairs({})
  expect(step, (ipairs({ 1 })))
  expect_results(step({ "a", "b" }, 1))(2, "b")
  expect_results(step({ "a", "b" }, 0, "extra"))(1, "a")
end)

case("the iterator of ipairs returns nothing at the end", { level = "reference" }, function()
  expect_results(ipairs({})({ "a" }, 1))()
end)

case("the iterator of ipairs accepts any integer, coerced and truncated", { level = "reference" }, function()
  local step, t = ipairs({}), { [-1] = "m", [0] = "z", "a", "b" }
  expect_results(step(t, -2))(-1, "m")
  expect_results(step(t, -1))(0, "z")
  expect_results(step(t, "1"))(2, "b")
  expect_results(step(t, 1.9))(2, "b")
  expect_results(step(t, -0.9))(1, "a")
end)

case("the iterator of ipairs checks the index and then the table", { level = "reference" }, function()
  local step = ipairs({})
  expect_error(function() step({}) end, "bad argument #2 to 'step' (number expected, got no value)")
  expect_error(function() step(nil, nil) end, "bad argument #2 to 'step' (number expected, got nil)")
  expect_error(function() step("s", 0) end, "bad argument #1 to 'step' (table expected, got string)")
end)

case("ipairs needs a table", { level = "reference" }, function()
  expect_error(function() ipairs() end, "bad argument #1 to 'ipairs' (table expected, got no value)")
  expect_error(function() ipairs(nil) end, "bad argument #1 to 'ipairs' (table expected, got nil)")
  expect_error(function() ipairs("s") end, "bad argument #1 to 'ipairs' (table expected, got string)")
end)

case("a loop that has run many times still stops at a hole", function()
  local t, last = {}, nil
  for i = 1, HOT do t[i] = i end
  t[HOT - 1] = nil
  for index in ipairs(setmetatable(t, { __index = error })) do last = index end
  expect(last, 4998)
end)

case("the iterator of ipairs goes on from a large index", { level = "reference" }, function()
  expect_results(ipairs({})({ [70001] = "far" }, 70000))(70001, "far")
end)

case("the iterator of ipairs reads its arguments as any library function does", { level = "reference" }, function()
  local step = ipairs({})
  expect_results(step({ "a" }, "0"))(1, "a")
  expect_error(function() step(nil, 0) end, "bad argument #1 to 'step' (table expected, got nil)")
  expect_error(function() step(io.stdout, 0) end, "bad argument #1 to 'step' (table expected, got userdata)")
end)
