-- Reading and setting metatables, raw access, and newproxy.

-- moonproof helpers: count_values, error_of_call, in_thread, noop

-- A table whose every access and comparison metamethod raises.
local function trapped(contents)
  return setmetatable(contents, { __index = error, __newindex = error, __eq = error, __len = error })
end

-- manual: 5.1 getmetatable
case("a table without a metatable gives one nil", function()
  expect_results(getmetatable({}))(nil)
end)

case("getmetatable returns the metatable itself", function()
  local meta = {}
  expect_results(getmetatable(setmetatable({}, meta), "extra"))(meta)
end)

case("getmetatable reads the metatable of strings and userdata", function()
  expect(getmetatable("").__index, string)
  expect(getmetatable("a"), getmetatable("b"))
  expect(type(getmetatable(io.stdout)), "table")
end)

case("a __metatable field is returned in place of the metatable", function()
  for _, mask in ipairs({ "locked", 0, true, {}, type }) do
    expect_results(getmetatable(setmetatable({}, { __metatable = mask })))(mask)
  end
end)

case("a false __metatable is returned", function()
  expect_results(getmetatable(setmetatable({}, { __metatable = false })))(false)
end)

case("__metatable masks the metatable of any type", function()
  debug.setmetatable(0, { __metatable = "numbers" })
  local seen = getmetatable(1)
  debug.setmetatable(0, nil)
  expect(seen, "numbers")
end)

case("__metatable is read raw from the metatable only", { level = "reference" }, function()
  local meta = setmetatable({}, { __index = { __metatable = "inherited" } })
  local object = setmetatable({ __metatable = "own" }, meta)
  expect_results(getmetatable(object))(meta)
  expect_results(setmetatable(object, nil))(object)
end)

case("adding and removing __metatable takes effect at once", function()
  local meta = {}
  local object = setmetatable({}, meta)
  expect(getmetatable(object), meta)
  meta.__metatable = 1
  expect(getmetatable(object), 1)
  meta.__metatable = nil
  expect(getmetatable(object), meta)
end)

case("getmetatable needs an argument", { level = "reference" }, function()
  expect_error(function() getmetatable() end, "bad argument #1 to 'getmetatable' (value expected)")
end)

-- manual: 5.1 setmetatable
case("setmetatable returns only the table", function()
  local object = {}
  expect_results(setmetatable(object, {}))(object)
end)

case("setmetatable ignores extra arguments", function()
  local object, meta = {}, {}
  expect_results(setmetatable(object, meta, {}))(object)
  expect(getmetatable(object), meta)
end)

case("a new metatable replaces the old one", function()
  local object = setmetatable({}, { __index = { a = 1 } })
  setmetatable(object, { __index = { b = 2 } })
  expect_results(object.a, object.b)(nil, 2)
end)

case("nil removes the metatable", function()
  local object = setmetatable({}, { __index = { a = 1 } })
  expect_results(setmetatable(object, nil))(object)
  expect_results(getmetatable(object), object.a)(nil, nil)
end)

case("a table can be its own metatable", function()
  local object = { __index = { a = 1 } }
  expect(setmetatable(object, object).a, 1)
end)

case("the metatable is shared and not copied", function()
  local meta = {}
  local object = setmetatable({}, meta)
  expect(object.a, nil)
  meta.__index = { a = 1 }
  expect(object.a, 1)
end)

case("a protected metatable can be neither replaced nor removed", function()
  local meta = { __metatable = "locked" }
  local object = setmetatable({}, meta)
  expect_error(function() setmetatable(object, {}) end)
  expect_error(function() setmetatable(object, nil) end)
  expect_error(function() setmetatable(object, meta) end)
  expect(debug.getmetatable(object), meta)
end)

case("a false __metatable protects too", function()
  expect_error(function() setmetatable(setmetatable({}, { __metatable = false }), {}) end)
end)

case("the error for a protected metatable has a position", { level = "reference" }, function()
  local chunk = compile("\nsetmetatable(setmetatable({}, { __metatable = 1 }), {})")
  expect(error_of_call(chunk), "chunk:2: cannot change a protected metatable")
end)

case("setmetatable accepts only tables", function()
  for _, value in ipairs({ 1, "s", true, noop, newproxy(), coroutine.create(noop) }) do
    expect_error(function() setmetatable(value, {}) end)
  end
end)

case("setmetatable checks its first argument first", { level = "reference" }, function()
  expect_error(function() setmetatable() end, "bad argument #1 to 'setmetatable' (table expected, got no value)")
  expect_error(function() setmetatable("s", 1) end, "bad argument #1 to 'setmetatable' (table expected, got string)")
end)

case("the metatable must be given as nil or a table", { level = "reference" }, function()
  expect_error(function() setmetatable({}) end, "bad argument #2 to 'setmetatable' (nil or table expected)")
  for _, meta in ipairs({ false, true, 0, "s", noop, newproxy() }) do
    expect_error(function() setmetatable({}, meta) end, "bad argument #2 to 'setmetatable' (nil or table expected)")
  end
end)

case("a bad metatable is reported before protection", { level = "reference" }, function()
  expect_error(
    function() setmetatable(setmetatable({}, { __metatable = 1 }), 1) end,
    "bad argument #2 to 'setmetatable' (nil or table expected)"
  )
end)

-- manual: 5.1 rawequal
case("rawequal compares primitive values by value", function()
  expect_results(rawequal(nil, nil))(true)
  expect_results(rawequal(1, 1.0), rawequal("ab", "a" .. ("b"):rep(1)), rawequal(false, false))(true, true, true)
  expect_results(rawequal(1, 2), rawequal("a\0b", "a\0c"), rawequal(true, false))(false, false, false)
end)

case("rawequal does not coerce", function()
  expect_results(rawequal(1, "1"))(false)
  expect_results(rawequal(nil, false), rawequal(0, false), rawequal("", nil))(false, false, false)
end)

case("rawequal compares objects by identity", function()
  local object = {}
  expect_results(rawequal(object, object), rawequal(object, {}), rawequal(type, type), rawequal(type, next))(
    true, false, true, false
  )
end)

case("rawequal ignores __eq", function()
  local meta = { __eq = function() return true end }
  expect_results(rawequal(setmetatable({}, meta), setmetatable({}, meta)))(false)
  local proxy = newproxy(true)
  getmetatable(proxy).__eq = meta.__eq
  expect_results(rawequal(proxy, newproxy(proxy)))(false)
end)

case("rawequal follows the arithmetic of NaN and zero", function()
  local nan = 0 / 0
  expect_results(rawequal(nan, nan), rawequal(0, -1 / math.huge))(false, true)
end)

case("rawequal ignores extra arguments", function()
  expect_results(rawequal(1, 1, 2), rawequal(1, 2, 2))(true, false)
end)

case("rawequal needs two arguments", { level = "reference" }, function()
  expect_error(function() rawequal() end, "bad argument #1 to 'rawequal' (value expected)")
  expect_error(function() rawequal(nil) end, "bad argument #2 to 'rawequal' (value expected)")
end)

-- manual: 5.1 rawget
case("rawget reads keys of every type", function()
  for _, key in ipairs({ 1, 0, -1, 1.5, "", "a\0\255", true, false, {}, type, math.huge }) do
    expect_results(rawget({ [key] = "found" }, key))("found")
  end
end)

case("rawget ignores __index", function()
  expect_results(rawget(trapped({}), "absent"))(nil)
  expect_results(rawget(trapped({ false }), 1))(false)
  expect_results(rawget(setmetatable({}, { __index = { 1 } }), 1))(nil)
end)

case("rawget does not coerce its key", function()
  expect_results(rawget({ "a" }, "1"), rawget({ ["1"] = "a" }, 1), rawget({ "a" }, 1.5))(nil, nil, nil)
end)

case("rawget of nil or NaN is nil", function()
  expect_results(rawget({ 1 }, nil))(nil)
  expect_results(rawget({ 1 }, 0 / 0))(nil)
end)

case("rawget ignores extra arguments", function()
  expect_results(rawget({ "a", "b" }, 1, 2))("a")
end)

case("an empty table has none of the properties of a JavaScript object", function()
  for _, key in ipairs({ "length", "constructor", "__proto__", "toString", "size" }) do
    expect_results(rawget({}, key))(nil)
    expect_results(rawget(rawset({}, key, 1), key))(1)
  end
end)

case("rawget needs a table and a key", { level = "reference" }, function()
  expect_error(function() rawget() end, "bad argument #1 to 'rawget' (table expected, got no value)")
  expect_error(function() rawget("s", "len") end, "bad argument #1 to 'rawget' (table expected, got string)")
  expect_error(function() rawget(io.stdout, "read") end, "bad argument #1 to 'rawget' (table expected, got userdata)")
  expect_error(function() rawget({}) end, "bad argument #2 to 'rawget' (value expected)")
end)

-- manual: 5.1 rawset
case("rawset stores the value and returns only the table", function()
  local object = {}
  expect_results(rawset(object, "k", "v"))(object)
  expect_table(object, { k = "v" })
end)

case("rawset ignores __newindex", function()
  local object = trapped({})
  rawset(object, "k", 1)
  rawset(object, 1, false)
  expect_results(object.k, object[1])(1, false)
end)

case("rawset with nil removes the key", function()
  expect_table(rawset({ k = 1 }, "k", nil), {})
  expect_table(rawset({}, "k", nil), {})
end)

case("rawset ignores extra arguments", function()
  expect_table(rawset({}, "k", "v", "x", "y"), { k = "v" })
end)

case("rawset does not coerce its key", function()
  expect_table(rawset(rawset(rawset({}, 1, "a"), "1", "b"), false, "c"), { "a", ["1"] = "b", [false] = "c" })
end)

case("rawset extends a sequence", function()
  expect(#rawset({ 1, 2 }, 3, 3), 3)
end)

case("rawset can install a metamethod that was found absent before", function()
  local meta = {}
  local object = setmetatable({}, meta)
  expect(object.x, nil)
  rawset(meta, "__index", { x = 1 })
  expect(object.x, 1)
end)

case("rawset refuses a nil key", function()
  expect_error(function() rawset({}, nil, 1) end)
end)

case("rawset reports a nil or NaN key without a position, even for a nil value", { level = "reference" }, function()
  expect(error_of_call(function() rawset({}, nil, nil) end), "table index is nil")
  expect(error_of_call(function() rawset({}, 0 / 0, 1) end), "table index is NaN")
end)

case("rawset needs a table, a key and a value", { level = "reference" }, function()
  expect_error(function() rawset(1, 1, 1) end, "bad argument #1 to 'rawset' (table expected, got number)")
  expect_error(function() rawset({}) end, "bad argument #2 to 'rawset' (value expected)")
  expect_error(function() rawset({}, 1) end, "bad argument #3 to 'rawset' (value expected)")
end)

-- manual: 5.1 newproxy
case("newproxy makes one userdata without a metatable", { level = "reference" }, function()
  expect(count_values(newproxy()), 1)
  expect(type(newproxy()), "userdata")
  expect_results(getmetatable(newproxy()), getmetatable(newproxy(nil)), getmetatable(newproxy(false)))(nil, nil, nil)
end)

case("each proxy is distinct", { level = "reference" }, function()
  expect(newproxy() == newproxy(), false)
end)

case("true gives a proxy a new empty metatable", { level = "reference" }, function()
  expect(count_values(newproxy(true)), 1)
  expect_table(getmetatable(newproxy(true)), {})
  expect(getmetatable(newproxy(true)) == getmetatable(newproxy(true)), false)
end)

case("a proxy as the argument shares its metatable", { level = "reference" }, function()
  local first = newproxy(true)
  local second = newproxy(first)
  expect_results(first == second, type(second), count_values(newproxy(first)))(false, "userdata", 1)
  expect(getmetatable(second), getmetatable(first))
  expect(getmetatable(newproxy(second)), getmetatable(first))
end)

case("a protected metatable can still be shared", { level = "reference" }, function()
  local first = newproxy(true)
  getmetatable(first).__metatable = "locked"
  expect(debug.getmetatable(newproxy(first)), debug.getmetatable(first))
end)

case("a proxy can be shared after a collection", { level = "reference" }, function()
  local first = newproxy(true)
  collectgarbage()
  expect(getmetatable(newproxy(first)), getmetatable(first))
end)

case("any value that has the metatable of a proxy can be shared", { level = "reference" }, function()
  local meta = getmetatable(newproxy(true))
  expect(getmetatable(newproxy(setmetatable({}, meta))), meta)
end)

case("newproxy refuses other values", { level = "reference" }, function()
  for _, value in ipairs({ 0, "s", {}, setmetatable({}, {}), type, io.stdout, newproxy() }) do
    expect_error(function() newproxy(value) end, "bad argument #1 to 'newproxy' (boolean or proxy expected)")
  end
end)

case("newproxy ignores extra arguments", { level = "reference" }, function()
  expect(type(newproxy(false, true)), "userdata")
  expect(getmetatable(newproxy(false, true)), nil)
end)

case("a proxy obeys its metamethods", { level = "reference" }, function()
  local proxy = newproxy(true)
  local meta = getmetatable(proxy)
  meta.__len, meta.__index, meta.__call = function() return 7 end, { k = "v" }, count_values
  expect_results(#proxy, proxy.k, proxy(1))(7, "v", 2)
end)

case("newproxy does not keep metatables alive", { level = "reference" }, function()
  local watch = setmetatable({}, { __mode = "k" })
  in_thread(function() watch[getmetatable(newproxy(true))] = true end)
  for _ = 1, 3 do collectgarbage() end
  expect_results(next(watch))(nil)
end)

case("newproxy takes an empty string or zero as a bad proxy, not as false", { level = "reference" }, function()
  expect_error(function() newproxy("") end, "bad argument #1 to 'newproxy' (boolean or proxy expected)")
  expect_error(function() newproxy(0) end, "bad argument #1 to 'newproxy' (boolean or proxy expected)")
end)
