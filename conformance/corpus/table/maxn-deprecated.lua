-- table.maxn, and the functions kept from Lua 5.0.

-- moonproof helpers: list_up_to, raw_only

local huge = math.huge

-- manual: 5.5
case("the table library holds every function of the manual", function()
  for _, name in ipairs({ "concat", "insert", "maxn", "remove", "sort" }) do
    expect(type(table[name]), "function", name)
  end
end)

case("the table functions of later versions are absent", { level = "reference" }, function()
  expect_results(table.pack, table.unpack, table.move)(nil, nil, nil)
end)

case("tables do not have the library as methods", function()
  local list = {}
  expect_results(list.insert, getmetatable(list))(nil, nil)
end)

-- manual: 5.5 table.maxn
case("maxn of a sequence is its length", function()
  expect_results(table.maxn({ "a" }))(1)
  expect_results(table.maxn({ 30, 20, 10 }))(3)
end)

case("maxn without positive keys is zero", function()
  expect_results(table.maxn({}))(0)
  expect_results(table.maxn({ [0] = 1 }))(0)
  expect_results(table.maxn({ [-1] = 1, [-0.5] = 1, [-huge] = 1 }))(0)
end)

case("maxn looks past holes", function()
  expect_results(table.maxn({ 1, nil, 3, nil }))(3)
  expect_results(table.maxn({ 1, [1000] = 2, [50] = 3 }))(1000)
end)

case("maxn counts fractional keys", function()
  expect_results(table.maxn({ 1, 2, [2.5] = 3 }))(2.5)
  expect_results(table.maxn({ [0.25] = 1 }))(0.25)
end)

case("maxn counts very large keys", function()
  expect_results(table.maxn({ [2 ^ 31] = 1, [5] = 1 }))(2 ^ 31)
  expect_results(table.maxn({ [2 ^ 53] = 1, [2 ^ 32] = 1 }))(2 ^ 53)
  expect_results(table.maxn({ [huge] = 1, [1e308] = 1 }))(huge)
end)

case("maxn ignores keys that are not numbers", function()
  expect_results(table.maxn({ 1, ["20"] = 1, n = 30, [true] = 40, [{}] = 50 }))(1)
end)

case("maxn counts a key that holds false", function()
  expect_results(table.maxn({ [7] = false }))(7)
end)

case("maxn forgets a cleared key", function()
  local list = { 1, 2, 3, [90] = 4 }
  list[90], list[3] = nil, nil
  expect_results(table.maxn(list))(2)
end)

case("maxn finds the largest key wherever traversal meets it", function()
  for largest = 100, 140 do
    local set = { [largest] = true }
    for key = 60, 70 do
      set[key] = true
    end
    expect(table.maxn(set), largest)
  end
end)

case("maxn walks a large table", function()
  expect_results(table.maxn(list_up_to(20000)))(20000)
end)

case("maxn reads raw and ignores extra arguments", { level = "reference" }, function()
  expect_results(table.maxn(raw_only({ 1, 2 }), 9))(2)
end)

case("maxn names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.maxn() end, "bad argument #1 to 'maxn' (table expected, got no value)")
  expect_error(function() table.maxn(nil) end, "bad argument #1 to 'maxn' (table expected, got nil)")
end)

case("maxn names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.maxn("text") end, "bad argument #1 to 'maxn' (table expected, got string)")
  expect_error(function() table.maxn(io.stdin) end, "bad argument #1 to 'maxn' (table expected, got userdata)")
end)

-- manual: 5.5 table.getn
case("getn is the length", { level = "reference" }, function()
  expect_results(table.getn({}))(0)
  expect_results(table.getn({ "a", "b", [0] = "z", [9] = "far" }))(2)
end)

case("getn gives the same border as the operator", { level = "reference" }, function()
  for _, list in ipairs({ { 1, nil, 3 }, { nil, 2 }, { 1, nil, 3, nil } }) do
    expect_results(table.getn(list))(#list)
  end
end)

case("getn ignores the field n", { level = "reference" }, function()
  expect_results(table.getn({ "a", n = 5 }))(1)
end)

case("getn reads raw and ignores extra arguments", { level = "reference" }, function()
  expect_results(table.getn(raw_only({ "a" }), { 1, 2 }))(1)
end)

case("getn names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.getn() end, "bad argument #1 to 'getn' (table expected, got no value)")
  expect_error(function() table.getn(nil) end, "bad argument #1 to 'getn' (table expected, got nil)")
end)

case("getn names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.getn("text") end, "bad argument #1 to 'getn' (table expected, got string)")
  expect_error(function() table.getn(io.stdin) end, "bad argument #1 to 'getn' (table expected, got userdata)")
end)

-- manual: 5.5 table.setn
case("setn is obsolete and changes nothing", { level = "reference" }, function()
  local list = { "a" }
  expect_error(function() table.setn(list, 5) end, "'setn' is obsolete")
  expect_table(list, { "a" })
end)

case("setn does not look at the size", { level = "reference" }, function()
  expect_error(function() table.setn({}) end, "'setn' is obsolete")
  expect_error(function() table.setn({}, "x") end, "'setn' is obsolete")
end)

case("setn names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.setn() end, "bad argument #1 to 'setn' (table expected, got no value)")
  expect_error(function() table.setn(nil) end, "bad argument #1 to 'setn' (table expected, got nil)")
end)

case("setn names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.setn("text") end, "bad argument #1 to 'setn' (table expected, got string)")
  expect_error(function() table.setn(io.stdin) end, "bad argument #1 to 'setn' (table expected, got userdata)")
end)

-- manual: 5.5 table.foreach
case("foreach visits every key and value once", { level = "reference" }, function()
  local subject, seen, calls = { "a", "b", x = false, [2.5] = 1, [true] = 2 }, {}, 0
  table.foreach(subject, function(key, value)
    seen[key], calls = value, calls + 1
  end)
  expect_table(seen, subject)
  expect(calls, 5)
end)

case("foreach passes exactly the key and the value", { level = "reference" }, function()
  table.foreach({ key = "value" }, function(...)
    expect_results(...)("key", "value")
  end)
end)

case("foreach follows the order of next", { level = "reference" }, function()
  local subject, previous = { 1, 2, x = 1, y = 2, z = 3 }, nil
  table.foreach(subject, function(key)
    expect(key, (next(subject, previous)))
    previous = key
  end)
end)

case("foreach returns nothing when it runs to the end", { level = "reference" }, function()
  expect_results(table.foreach({}, error))()
  expect_results(table.foreach({ 1, 2 }, function() return nil, "second" end))()
end)

case("foreach stops at the first result and returns it alone", { level = "reference" }, function()
  local calls = 0
  local function stop_at_two(key, value)
    calls = calls + 1
    if key == 2 then
      return value, "more"
    end
  end
  expect_results(table.foreach({ "a", "b", "c" }, stop_at_two))("b")
  expect(calls, 2)
end)

case("false stops foreach", { level = "reference" }, function()
  expect_results(table.foreach({ 1, 2 }, function(key) return key == 2 end))(false)
end)

case("foreach lets the function clear fields", { level = "reference" }, function()
  local subject = { 1, 2, x = 3, y = 4 }
  table.foreach(subject, function(key) subject[key] = nil end)
  expect(next(subject), nil)
end)

case("foreach reads raw and ignores extra arguments", { level = "reference" }, function()
  expect_results(table.foreach(raw_only({ "a" }), function(_, value) return value end, "extra"))("a")
end)

case("foreach keeps no results between steps", { level = "reference" }, function()
  local calls = 0
  expect_results(table.foreach(list_up_to(20000), function() calls = calls + 1 end))()
  expect(calls, 20000)
end)

case("foreach passes an error on", { level = "reference" }, function()
  local problem = {}
  expect_results(pcall(table.foreach, { 1 }, function() error(problem) end))(false, problem)
end)

case("the function of foreach cannot yield", { level = "reference" }, function()
  local thread = coroutine.create(function() table.foreach({ 1 }, function() coroutine.yield() end) end)
  expect_results(coroutine.resume(thread))(false, "attempt to yield across metamethod/C-call boundary")
end)

case("foreach names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.foreach() end, "bad argument #1 to 'foreach' (table expected, got no value)")
  expect_error(function() table.foreach(nil, type) end, "bad argument #1 to 'foreach' (table expected, got nil)")
  expect_error(function() table.foreach({}) end, "bad argument #2 to 'foreach' (function expected, got no value)")
  expect_error(function() table.foreach({}, nil) end, "bad argument #2 to 'foreach' (function expected, got nil)")
end)

case("foreach names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.foreach("text", type) end, "bad argument #1 to 'foreach' (table expected, got string)")
  expect_error(function()
    table.foreach(io.stdin, type)
  end, "bad argument #1 to 'foreach' (table expected, got userdata)")
  expect_error(function() table.foreach({}, {}) end, "bad argument #2 to 'foreach' (function expected, got table)")
  expect_error(function() table.foreach({}, false) end, "bad argument #2 to 'foreach' (function expected, got boolean)")
end)

-- manual: 5.5 table.foreachi
case("foreachi visits one to the length in order", { level = "reference" }, function()
  local seen = {}
  table.foreachi({ [0] = "z", "a", "b", "c", n = 1, [9] = "far" }, function(index, value)
    seen[#seen + 1] = index .. value
  end)
  expect_table(seen, { "1a", "2b", "3c" })
end)

case("foreachi passes exactly the index and the value", { level = "reference" }, function()
  table.foreachi({ "a" }, function(...)
    expect_results(...)(1, "a")
  end)
end)

case("foreachi returns nothing when it runs to the end", { level = "reference" }, function()
  expect_results(table.foreachi({}, error))()
  expect_results(table.foreachi({ 1, 2 }, function() return nil, "second" end))()
end)

case("foreachi stops at the first result and returns it alone", { level = "reference" }, function()
  local calls = 0
  local function stop_at_two(index, value)
    calls = calls + 1
    if index == 2 then
      return value, "more"
    end
  end
  expect_results(table.foreachi({ "a", "b", "c" }, stop_at_two))("b")
  expect(calls, 2)
end)

case("false stops foreachi", { level = "reference" }, function()
  expect_results(table.foreachi({ 1, 2 }, function(index) return index == 2 end))(false)
end)

case("foreachi visits holes, and reads them raw", { level = "reference" }, function()
  local seen = {}
  table.foreachi(raw_only({ "a", nil, "c" }), function(index, value) seen[index] = tostring(value) end)
  expect_table(seen, { "a", "nil", "c" })
end)

case("foreachi takes the length once and each value late", { level = "reference" }, function()
  local list, seen = { "a", "b" }, {}
  table.foreachi(list, function(index, value)
    seen[index] = value
    list[2], list[3] = "changed", "added"
  end)
  expect_table(seen, { "a", "changed" })
end)

case("foreachi keeps no results between steps", { level = "reference" }, function()
  local calls = 0
  expect_results(table.foreachi(list_up_to(20000), function() calls = calls + 1 end, "extra"))()
  expect(calls, 20000)
end)

case("the function of foreachi cannot yield", { level = "reference" }, function()
  local thread = coroutine.create(function() table.foreachi({ 1 }, function() coroutine.yield() end) end)
  expect_results(coroutine.resume(thread))(false, "attempt to yield across metamethod/C-call boundary")
end)

case("foreachi names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.foreachi() end, "bad argument #1 to 'foreachi' (table expected, got no value)")
  expect_error(function() table.foreachi(nil, type) end, "bad argument #1 to 'foreachi' (table expected, got nil)")
  expect_error(function() table.foreachi({}) end, "bad argument #2 to 'foreachi' (function expected, got no value)")
  expect_error(function() table.foreachi({}, nil) end, "bad argument #2 to 'foreachi' (function expected, got nil)")
end)

case("foreachi names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function()
    table.foreachi("text", type)
  end, "bad argument #1 to 'foreachi' (table expected, got string)")
  expect_error(function()
    table.foreachi(io.stdin, type)
  end, "bad argument #1 to 'foreachi' (table expected, got userdata)")
  expect_error(function() table.foreachi({}, {}) end, "bad argument #2 to 'foreachi' (function expected, got table)")
  expect_error(function()
    table.foreachi({}, false)
  end, "bad argument #2 to 'foreachi' (function expected, got boolean)")
end)

-- manual: 5.5 table.maxn
case("maxn gives a key exactly", function()
  expect_results(table.maxn({ [0.1] = true }))(0.1)
  expect_results(table.maxn({ [2 ^ 53 - 1] = true, [2 ^ 53 - 2] = true }))(2 ^ 53 - 1)
end)

-- manual: 5.5 table.foreachi
case("getn and foreachi count beyond 65535", { level = "reference" }, function()
  local list, last = {}, nil
  for index = 1, 70000 do list[index] = true end
  table.foreachi(list, function(index) last = index end)
  expect_results(table.getn(list), last)(70000, 70000)
end)
