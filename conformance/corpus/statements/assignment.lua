-- Assignments, local declarations and call statements.

-- moonproof helpers: identity, new_log, run

-- manual: 2.3
case("a variable is nil before its first assignment", function()
  local a
  expect_results(a, never_assigned, ({}).field)(nil, nil, nil)
end)

case("a name is global unless declared local", function()
  run("made = 1 local kept = 2")
  expect_results(_G.made, _G.kept)(1, nil)
end)

case("a dotted name is a string key", function()
  local t, key = { key = 1, other = 2 }, "other"
  expect_results(t.key, t["key"], t[key])(1, 1, 2)
end)

-- manual: 2.4.3
case("extra targets get nil", function()
  local a, b, t = 1, 2, { x = 3 }
  spare = 4
  a, b, t.x, spare = 0
  expect_results(a, b, t.x, spare)(0, nil, nil, nil)
end)

case("extra values are evaluated and thrown away", function()
  local note, log = new_log()
  local a, b
  a = note("1", 1), note("2", 2), note("3", 3, 4)
  expect(a, 1)
  a, b = 5, 6, 7
  expect_results(a, b, #log())(5, 6, 5)
end)

case("a final call fills the remaining targets", function()
  local a, b, c
  a, b, c = 0, identity(1, 2, 3)
  expect_results(a, b, c)(0, 1, 2)
  a, b, c = identity(9)
  expect_results(a, b, c)(9, nil, nil)
  a = identity()
  expect(a, nil)
end)

case("a call that is not last gives one value", function()
  local a, b, c = 7, 8, 9
  a, b, c = identity(1, 2), 3
  expect_results(a, b, c)(1, 3, nil)
  a, b, c = identity(), identity(4, 5)
  expect_results(a, b, c)(nil, 4, 5)
end)

case("a final call in parentheses gives one value", function()
  local a, b = 7, 8
  a, b = (identity(1, 2))
  expect_results(a, b)(1, nil)
end)

case("locals swap and rotate", function()
  local a, b, c = 1, 2, 3
  a, b = b, a
  expect_results(a, b)(2, 1)
  a, b, c = b, c, a
  expect_results(a, b, c)(1, 3, 2)
  a, b = a + b, a - b
  expect_results(a, b)(4, -2)
end)

case("globals, upvalues and fields rotate together", function()
  local up, t = "up", { "field" }
  shared = "global"
  local function rotate() shared, up, t[1] = up, t[1], shared end
  rotate()
  expect_results(shared, up, t[1])("up", "field", "global")
end)

case("a key is read before its variable is assigned", function()
  local i, t = 3, {}
  i, t[i] = i + 1, "a"
  t[i], i = "b", i + 1
  t[i], i, t[i + 1] = "c", 0, "d"
  expect_table(t, { [3] = "a", [4] = "b", [5] = "c", [6] = "d" })
end)

case("a table is read before its variable is assigned", function()
  local first, second, third = {}, {}, {}
  local t = first
  t.x, t = 1, second
  t, t.y = third, 2
  expect_table({ first, second, third }, { { x = 1 }, { y = 2 }, {} })
end)

case("one variable may be table, key and target at once", function()
  local original = {}
  local t = original
  t[t], t.x, t.y, t = 1, 2, 3, 4
  expect_results(original[original], original.x, original.y, t)(1, 2, 3, 4)
end)

case("a table and a key may both be reassigned with their field", function()
  local original = {}
  local t, k = original, "a"
  t[k], t, k = 1, identity("t", "k")
  expect_results(original.a, t, k)(1, "t", "k")
end)

case("an upvalue or global used as a key is read before it is assigned", function()
  local t, up = {}, 1
  key = 10
  local function assign() t[up], up, t[key], key = "a", 2, "b", 20 end
  assign()
  expect_table(t, { [1] = "a", [10] = "b" })
end)

case("a list reverses in place by multiple assignment", function()
  local node, previous = { value = 1, link = { value = 2, link = { value = 3 } } }, nil
  while node do node.link, previous, node = previous, node, node.link end
  expect_table(previous, { value = 3, link = { value = 2, link = { value = 1 } } })
end)

case("a target may appear in its own expression", function()
  local a = 1
  a = { a, { a } }
  expect_table(a, { 1, { 1 } })
  local b, c = 2, false
  b = c or b
  b = b and b + 1
  b = (b > 9 and 0 or 1) - b
  expect(b, -2)
  local f = identity
  f = f(f)
  expect(f, identity)
end)

case("a failing expression assigns nothing", function()
  local a, b = 1, 2
  expect_error(function() a, b = 10, error("stop") end)
  expect_results(a, b)(1, 2)
end)

case("assignment copies a reference and not an object", function()
  local a = {}
  local b = a
  b.x = 1
  expect_results(a.x, rawequal(a, b))(1, true)
end)

case("targets are evaluated left to right, then the values", { level = "reference" }, function()
  local note, log = new_log()
  local t = {}
  note("t1", t)[note("k1", 1)], note("t2", t)[note("k2", 2)] = note("v1", 1), note("v2", 2)
  expect(log(), "t1 k1 t2 k2 v1 v2")
end)

case("stores happen right to left", { level = "reference" }, function()
  local note, log = new_log()
  local t = setmetatable({}, { __newindex = function(_, key) note(key) end })
  t.a, t.b, t.c = 1, 2, 3
  expect(log(), "c b a")
  local x
  x, x, x = 1, 2, 3
  expect(x, 1)
end)

case("a local table or key is read after the value in a single assignment", { level = "reference" }, function()
  local old, new = {}, {}
  local t, k = old, "old"
  local function change() t, k = new, "new" return 1 end
  t[k] = change()
  expect_table({ old, new }, { {}, { new = 1 } })
end)

-- manual: 2.4.6
case("a call statement throws its results away", function()
  local a = 1
  identity(7, 8, 9)
  local b, c
  expect_results(a, b, c)(1, nil, nil)
end)

case("every form of call is a statement", function()
  local note, log = new_log()
  local object = { method = function(_, label) note(label) end }
  note("a") note "b" note [[c]] object:method("d") object:method "e"; (note)("f") identity(note) "g"
  expect(log(), "a b c d e f g")
end)

-- manual: 2.4.7
case("a declaration adjusts its values like an assignment", function()
  local a, b, c = 1
  local d, e = 2, 3, 4
  local f, g, h = identity(5, 6)
  local i, j, k = identity(7, 8), 9
  local l = 10, identity(11, 12)
  local m
  expect_results(a, b, c, d, e, f, g, h, i, j, k, l, m)(1, nil, nil, 2, 3, 5, 6, nil, 7, 9, nil, 10, nil)
end)

case("a declaration without values resets on every pass", function()
  for _ = 1, 3 do
    local a, b
    expect_results(a, b)(nil, nil)
    a, b = 1, 2
  end
end)

case("a declaration at the very start of a function resets in a loop", function()
  expect(run("repeat local a; if a then return 'stale' end a = 1; passes = (passes or 0) + 1 until passes == 2"), nil)
  expect(run("while true do local a = nil; if a or done then return a end a, done = 1, true end"), nil)
end)

case("a local does not inherit an extra argument or a dead local", function()
  local function extra() local a, b return a, b end
  expect_results(extra(1, 2))(nil, nil)
  do local x, y = 1, 2 end
  local p, q
  expect_results(p, q)(nil, nil)
end)

case("neighbouring nil assignments touch only their own variables", function()
  local a, b, c, d = 1, 2, 3, 4
  a = nil
  c = nil
  expect_results(a, b, c, d)(nil, 2, nil, 4)
  a, c = 1, 3
  c = nil
  b = nil
  expect_results(a, b, c, d)(1, nil, nil, 4)
end)

case("a nil assignment after a skipped one still happens", function()
  local function clear(flag)
    local a, b = 1, 2
    if flag then a = nil end
    b = nil
    return a, b
  end
  expect_results(clear(false))(1, nil)
  expect_results(clear(true))(nil, nil)
end)

case("a parameter can be set to nil by the first statement", function()
  expect_results((function(a, b) a = nil return a, b end)(1, 2))(nil, 2)
  expect_results((function(a, b) b = nil return a, b end)(1, 2))(1, nil)
end)

case("the last of two equal names wins", function()
  local a, a = 1, 2
  expect(a, 2)
  expect((function(p, p) return p end)(1, 2), 2)
end)
