-- Operators and table accesses that have run thousands of times, when their inputs change.

-- moonproof helpers: always, collect_fully, count_keys, identity, isolated, run, series, warm_up, WARM_UP_PASSES

-- manual: 2.5.1
case("hot arithmetic accepts fractions, strings and objects later", function()
  for operator, results in pairs({ ["+"] = { 9, 2.5 }, ["-"] = { 5, -1.5 }, ["*"] = { 14, 1 }, ["/"] = { 3.5, 0.25 },
    ["%"] = { 1, 0.5 }, ["^"] = { 49, 0.25 } }) do
    local f = warm_up(compile("local a, b = ... return a " .. operator .. " b"), results[1], 7, 2)
    local object = setmetatable({}, { __add = identity, __sub = identity, __mul = identity, __div = identity,
      __mod = identity, __pow = identity })
    expect_results(f(0.5, 2), f("7", "2"), f(7, "2"), f(object, 2), f("7", object))(
      results[2], results[1], results[1], object, "7")
    expect_error(function() f(true, 2) end)
    expect_error(function() f(7, nil) end)
    expect_error(function() f("", 2) end)
  end
end)

case("hot negation accepts zero, strings and objects later", function()
  local negate = warm_up(function(x) return -x end, -1, 1)
  expect_results(1 / negate(0), negate("2"), negate(setmetatable({}, { __unm = always("object") })))(
    -math.huge, -2, "object")
end)

case("a hot remainder keeps its rule for negative, fractional and large operands", function()
  local constant = warm_up(function(a) return a % 8 end, 3, 11)
  local variable = warm_up(function(a, b) return a % b end, 3, 11, 8)
  expect_results(constant(-3), constant(8.5), constant(2 ^ 40 + 1), 1 / constant(-8), constant(math.huge))(
    5, 0.5, 1, math.huge, 0 / 0)
  expect_results(variable(3, -8), variable(3, 0), variable(3, math.huge), variable(1, 0.1), variable(1e17, 3))(
    -5, 0 / 0, 0 / 0, 0, 0)
end)

case("a hot sum grows past 32 bits", function()
  local sum, product = 2147480000, 1
  for i = 1, WARM_UP_PASSES do
    sum = sum + 2
    if i > WARM_UP_PASSES - 40 then product = product * 2 end
  end
  expect_results(sum, product)(2147486000, 1099511627776)
end)

case("a variable may change type from one pass to the next", function()
  local x, previous, types = 0, 0, {}
  for i = 1, WARM_UP_PASSES do
    previous, x = x, x + 1
    if i == WARM_UP_PASSES - 2 then x = x .. "" end
    if i > WARM_UP_PASSES - 3 then types[#types + 1] = type(previous) end
  end
  expect_results(x, table.concat(types, " "))(3000, "number string number")
end)

case("the result of arithmetic on an object need not be a number", function()
  local object = setmetatable({}, { __mul = always("4"), __sub = always(false) })
  local f = warm_up(function(x) return x * 2 + x * 2, x - 1 and "true" or "false", x * 2 == 4 end, 8, 2)
  expect_results(f(object))(8, "false", false)
end)

-- manual: 2.5.2
case("a hot order comparison accepts NaN, strings and objects later", function()
  local less = warm_up(function(a, b) if a < b then return 1 elseif a >= b then return 2 end return 3 end, 1, 1, 2)
  local object = setmetatable({}, { __lt = always(false) })
  expect_results(less(0 / 0, 1), less("10", "9"), less(object, object))(3, 1, 2)
  expect_error(function() less(1, "2") end)
  expect_error(function() less(nil, 2) end)
  expect_error(function() less(false, true) end)
end)

case("hot equality notices a new __eq", function()
  local metatable = {}
  local a, b = setmetatable({}, metatable), setmetatable({}, metatable)
  local equal = warm_up(function(x, y) return x == y end, false, a, b)
  metatable.__eq = always(true)
  expect_results(equal(a, b), equal(1, "1"), equal(nil, false), equal(0 / 0, 0 / 0))(true, false, false, false)
end)

-- manual: 2.5.3
case("a hot condition takes zero, NaN and the empty string as true", function()
  local choose = warm_up(function(x) return x and 1 or 2, not x end, 1, true)
  for _, value in ipairs({ 0, "", 0 / 0 }) do expect_results(choose(value))(1, false) end
  expect_results(choose(false))(2, true)
  expect_results(choose(nil))(2, true)
end)

-- manual: 2.5.4
case("hot concatenation formats numbers and accepts objects later", { level = "reference" }, function()
  local join = warm_up(function(a, b) return a .. b end, "ab", "a", "b")
  expect_results(join(1, 2), join(1e15, ""), join("", 1 / 3), join(setmetatable({}, { __concat = always(0) }), ""))(
    "12", "1e+15", "0.33333333333333", 0)
  expect_error(function() join("a", nil) end, "attempt to concatenate local 'b' (a nil value)")
end)

-- manual: 2.5.5
case("a hot length follows the value", function()
  local t = { 1, 2 }
  local length = warm_up(function(x) return #x end, 2, t)
  t[3] = 3
  expect_results(length(t), length("four"), length(setmetatable({}, { __len = always(9) })))(3, 4, 0)
  expect_error(function() length(5) end)
end)

-- manual: 2.3
case("a hot field read accepts other layouts", function()
  local get = warm_up(function(t) return t.x end, 1, { x = 1, y = 2 })
  local big = { x = 6 }
  for i = 1, 300 do big["k" .. i] = i end
  expect_results(get({ y = 3, x = 4 }), get({ y = 5 }), get({ x = false, y = 2 }), get(big), get("text"))(
    4, nil, false, 6, nil)
  expect_error(function() get(5) end)
  expect_error(function() get(nil) end)
end)

case("one hot access serves many layouts in turn", function()
  local objects, sum = {}, 0
  for i = 1, 12 do objects[i] = run("return { " .. series(i, "p@ = 0") .. ", x = 0 }") end
  for i = 1, WARM_UP_PASSES do
    local object = objects[i % 12 + 1]
    object.x = object.x + 1
  end
  for _, object in ipairs(objects) do expect_results(object.x, object.p1)(250, 0) end
end)

case("a hot field read notices removal, return and growth", function()
  local t = setmetatable({ x = 1, y = 2 }, { __index = { x = "inherited" } })
  local get = warm_up(function() return t.x end, 1)
  t.x = nil
  expect(get(), "inherited")
  t.z, t.x = 3, 4
  expect(get(), 4)
  for i = 1, 300 do t["k" .. i] = i end
  rawset(t, "x", 5)
  expect(get(), 5)
end)

case("a hot miss notices a new field or metatable", function()
  local a, b = { y = 1 }, { y = 1 }
  local get = warm_up(function(t) return t.x end, nil, a)
  a.x = 1
  expect(get(b), nil)
  setmetatable(b, { __index = always(2) })
  expect_results(get(a), get(b))(1, 2)
end)

case("a hot list read accepts other keys and holes", function()
  local t = { 10, 20, nil, 40, [0] = "zero", [1.5] = "half", ["1"] = "text" }
  local get = warm_up(function(key) return t[key] end, 10, 1)
  expect_results(get(0), get(1.5), get("1"), get(3), get(5), get(-1), get(nil), get(0 / 0), get("length"))(
    "zero", "half", "text", nil, nil, nil, nil, nil, nil)
  setmetatable(t, { __index = always("absent") })
  expect_results(get(3), get(5), get(4))("absent", "absent", 40)
end)

case("a hot list store accepts other keys and values", function()
  local t = { 0, 0 }
  local set = warm_up(function(key, value) t[key] = value end, nil, 1, 1)
  set(2, nil) set(1.5, "a") set("1", "b") set(0, "c") set(1, false)
  expect_table(t, { false, [1.5] = "a", ["1"] = "b", [0] = "c" })
  expect(#t, 1)
  expect_error(function() set(nil, 1) end)
  expect_error(function() set(0 / 0, 1) end)
end)

case("a store through one name is seen through another in a hot loop", function()
  local function add(a, b)
    local sum = 0
    for i = 1, WARM_UP_PASSES do
      local before = a.x
      b.x = i
      sum = sum + a.x - before
    end
    return sum
  end
  local t = { x = 0 }
  expect_results(add({ x = 0 }, { x = 0 }), add(t, t))(0, 3000)
end)

case("a global that changes inside a hot loop is read again", function()
  local function change() step = 10 end
  local sum = 0
  step = 1
  for i = 1, WARM_UP_PASSES do
    sum = sum + step
    if i == 2000 then change() elseif i == 2500 then rawset(_G, "st" .. "ep", 100) end
  end
  expect(sum, 57000)
end)

case("a hot global read notices removal and inheritance", function()
  local environment = { x = 1 }
  local get = warm_up(setfenv(function() return x end, environment), 1)
  environment.x = nil
  warm_up(get, nil)
  setmetatable(environment, { __index = { x = 2 } })
  warm_up(get, 2)
  environment.x = 3
  expect(get(), 3)
end)

case("a hot global store notices __newindex once the global is gone", function()
  local store, environment = {}, { x = 0 }
  local set = warm_up(setfenv(function(value) x = value end, setmetatable(environment, { __newindex = store })), nil, 1)
  set(nil)
  set(2)
  expect_results(environment.x, store.x)(nil, 2)
end)

-- manual: 2.8
case("a hot method call notices a change at any level", function()
  local base = { name = always("base") }
  local middle = setmetatable({}, { __index = base })
  local object = setmetatable({}, { __index = middle })
  local call = warm_up(function() return object:name() end, "base")
  base.name = always("replaced")
  warm_up(call, "replaced")
  middle.name = always("middle")
  warm_up(call, "middle")
  object.name = always("own")
  warm_up(call, "own")
  object.name, middle.name = nil, nil
  warm_up(call, "replaced")
  base.name = nil
  expect_error(call)
end)

case("a hot inherited read notices a new __index or metatable at any level", function()
  local upper = { __index = { x = 1 } }
  local middle = setmetatable({}, upper)
  local lower = { __index = middle }
  local object = setmetatable({}, lower)
  local get = warm_up(function() return object.x end, 1)
  upper.__index = { x = 2 }
  warm_up(get, 2)
  setmetatable(middle, { __index = { x = 3 } })
  warm_up(get, 3)
  rawset(lower, "__index", always(4))
  warm_up(get, 4)
  setmetatable(object, { __index = { x = 5 } })
  warm_up(get, 5)
  setmetatable(object, nil)
  expect(get(), nil)
end)

case("a hot inherited miss notices a field added to an ancestor", function()
  local base = {}
  local object = setmetatable({}, { __index = setmetatable({}, { __index = base }) })
  local get = warm_up(function() return object.x end, nil)
  base.x = 1
  expect(get(), 1)
end)

case("objects of one layout with different classes keep their own methods", function()
  local function new(value) return setmetatable({ id = 0 }, { __index = { get = always(value) } }) end
  local call = warm_up(function(object) return object:get() end, 1, new(1))
  expect_results(call(new(2)), call(new(3)))(2, 3)
  expect_error(function() call({ id = 0 }) end)
end)

case("a hot store of a new field notices __newindex", function()
  local metatable, store = {}, {}
  local make = warm_up(function() local t = setmetatable({}, metatable) t.x, t[1] = 1, 2 return count_keys(t) end, 2)
  metatable.__newindex = store
  expect(make(), 0)
  expect_table(store, { 2, x = 1 })
end)

case("a hot store to an existing field notices its removal", function()
  local store = {}
  local t = setmetatable({ 0, x = 0 }, { __newindex = store })
  local set = warm_up(function(value) t.x, t[1] = value, value end, nil, 1)
  set(nil)
  set(2)
  expect_results(t.x, t[1], store.x, store[1])(nil, nil, 2, 2)
end)

case("a hot store can install a handler", function()
  local set = warm_up(function(t, value) t.__index = value end, nil, { __index = false }, false)
  local metatable = { __index = false }
  local object = setmetatable({}, metatable)
  set(metatable, nil)
  warm_up(function() return object.x end, nil)
  set(metatable, { x = 1 })
  expect(object.x, 1)
  set(metatable, { x = 2 })
  expect(object.x, 2)
end)

case("a hot operator notices a replaced handler", function()
  local metatable = { __add = always(1) }
  local object, sum = setmetatable({}, metatable), 0
  for i = 1, WARM_UP_PASSES do
    sum = sum + (object + i)
    if i == 2000 then metatable.__add = always(10) end
  end
  expect(sum, 12000)
end)

case("a handler may change a local of the hot loop that triggers it", function()
  local step, sum = 1, 0
  local t = setmetatable({}, { __index = function(_, i) if i == 2000 then step = "10" end return 0 end })
  for i = 1, WARM_UP_PASSES do sum = t[i] + sum + step end
  expect(sum, 12009)
end)

case("a hot string method notices a replaced function or metatable", function()
  local length = warm_up(function(text) return text:len() end, 3, "abc")
  string.len = always("replaced")
  warm_up(length, "replaced", "abc")
  debug.setmetatable("", { __index = { len = always("other") } })
  expect(length("abc"), "other")
end)

case("a hot read notices an entry that the collector cleared", function()
  local t, holder = setmetatable({}, { __mode = "v" }), {}
  isolated(function() holder[1] = {} t.x = holder[1] end)
  local function present() return t.x ~= nil end
  isolated(function() warm_up(present, true) end)
  holder[1] = nil
  collect_fully()
  expect(present(), false)
end)
