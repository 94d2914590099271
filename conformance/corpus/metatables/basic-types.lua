-- Metatables shared by all values of a type.

-- moonproof helpers: always, count_keys, identity, run, spy

-- Calls check(a, b, metatable) with two values of each type that has no metatable, while an empty one is installed.
local function each_type(check)
  for _, values in ipairs({ {}, { true, false }, { 1, 2.5 }, { identity, type },
    { coroutine.create(identity), coroutine.create(identity) } }) do
    local metatable = {}
    debug.setmetatable(values[1], metatable)
    check(values[1], values[2], metatable)
    debug.setmetatable(values[1], nil)
  end
end

-- manual: 2.8
case("only strings start with a metatable", function()
  expect_results(getmetatable(nil), getmetatable(true), getmetatable(1), getmetatable(identity),
    getmetatable(coroutine.create(identity)), getmetatable({}))(nil, nil, nil, nil, nil, nil)
  expect_results(getmetatable("a") == getmetatable(""), getmetatable("a").__index)(true, string)
end)

case("the string metatable holds only __index", { level = "reference" }, function()
  expect_results(count_keys(getmetatable("")), (next(getmetatable(""))))(1, "__index")
end)

case("tables have individual metatables", function()
  local metatable = {}
  expect_results(getmetatable(setmetatable({}, metatable)), getmetatable({}))(metatable, nil)
end)

case("all values of a basic type share one metatable, and other types do not", function()
  each_type(function(a, b, metatable)
    for _, other in ipairs({ false, 0, "", {}, type, coroutine.create(identity), io.stdout }) do
      expect(getmetatable(other) == metatable, type(other) == type(a), type(a))
    end
    expect(getmetatable(b), metatable)
  end)
end)

case("every basic type can be indexed through its metatable", function()
  each_type(function(a, b, metatable)
    local handler, seen = spy("result")
    expect_error(function() return a.x end)
    metatable.__index = handler
    expect_results(a.x, seen())("result", a, "x")
    metatable.__index = { method = identity, "item" }
    expect_results(b[1], b:method(1))("item", b, 1)
  end)
end)

case("every basic type can be assigned to through its metatable", function()
  each_type(function(a, b, metatable)
    local handler, seen = spy()
    expect_error(function() a.x = 1 end)
    metatable.__newindex = handler
    a.x = 1
    expect_results(seen())(a, "x", 1)
    metatable.__newindex = {}
    b.y = 2
    expect_table(metatable.__newindex, { y = 2 })
  end)
end)

case("__call serves every basic type but functions", function()
  each_type(function(a, _, metatable)
    metatable.__call = function(...) return "handler", ... end
    if type(a) == "function" then expect_results(a(1))(1) else expect_results(a(1))("handler", a, 1) end
  end)
end)

case("__len serves every basic type", function()
  each_type(function(a, _, metatable)
    metatable.__len = function(value) return { value } end
    expect((#a)[1], a)
  end)
  expect(run("debug.setmetatable(0, { __len = function(n) return n * 2 end }) return #21"), 42)
end)

case("arithmetic handlers serve every basic type but numbers", function()
  each_type(function(a, b, metatable)
    metatable.__add, metatable.__unm = always("add"), always("unm")
    if type(a) == "number" then expect_results(a + b, -a, a + "1")(3.5, -1, 2) else expect_results(a + b, -a, 1 + b)(
      "add", "unm", "add") end
  end)
end)

case("__concat serves every basic type but numbers", function()
  each_type(function(a, b, metatable)
    metatable.__concat = always("joined")
    if type(a) == "number" then expect_results(a .. b, "x" .. a)("12.5", "x1") else expect_results(a .. b, "x" .. a)(
      "joined", "joined") end
  end)
end)

case("a number's handler is used when the other operand is unfit", function()
  debug.setmetatable(0, { __add = always("add"), __concat = always("concat") })
  expect_results(1 + {}, "x" + 1, nil + 1, 1 .. {}, true .. 1)("add", "add", "add", "concat", "concat")
end)

case("order handlers serve every basic type but numbers", function()
  each_type(function(a, b, metatable)
    metatable.__lt, metatable.__le = always(true), always(false)
    local native = type(a) == "number"
    expect_results(b < a, a <= b)(not native, native)
  end)
end)

case("__eq is never used for a basic type", { level = "reference" }, function()
  each_type(function(a, b, metatable)
    metatable.__eq = always(true)
    expect(a == b, a == nil, type(a))
  end)
  debug.setmetatable(0, { __eq = always(true) })
  getmetatable("").__eq = always(true)
  local nan, a, b = identity(0 / 0, "a", "b")
  getmetatable("").__eq, nan, a = nil, nan == nan, a == b
  expect_results(nan, a)(false, false)
end)

case("a shared handler does not order different types", function()
  local metatable = { __lt = always(true), __le = always(true) }
  debug.setmetatable(0, metatable)
  debug.setmetatable("", metatable)
  expect_error(function() return 1 < "2" end)
  expect_error(function() return setmetatable({}, metatable) <= 1 end)
end)

case("a length falls back to the handler of nil", { level = "reference" }, function()
  debug.setmetatable(nil, { __len = always("from nil") })
  expect(#identity(5), "from nil")
end)

case("strings find methods added to the string table", function()
  function string.twice(text) return text .. text end
  expect_results(("ab"):twice(), ("").twice, ("ab").missing)("abab", string.twice, nil)
end)

case("string methods do not depend on the global string", function()
  local library = string
  string = nil
  local result = ("a"):upper()
  string = library
  expect(result, "A")
end)

case("the __index of strings can be replaced", function()
  local text = "moon"
  debug.setmetatable("", { __index = function(s, key) return type(key) == "number" and string.sub(s, key,
    key) or key end })
  expect_results(text[2], text.len)("o", "len")
end)

case("strings without a metatable cannot be indexed but still convert", function()
  debug.setmetatable("", nil)
  expect_error(function() return ("a"):len() end)
  expect_results("1" + 1, #"ab", "a" .. "b")(2, 2, "ab")
end)

case("a string's arithmetic handler is used only when conversion fails", function()
  local handler, seen = spy("handler")
  debug.setmetatable("", { __mod = handler, __unm = handler })
  expect_results("7" % "4", -"2", seen())(3, -2)
  expect_results("7" % "x", seen())("handler", "7", "x")
  expect_results(7 % "x", seen())("handler", 7, "x")
  expect(-"x", "handler")
end)

case("strings ignore __len, __concat and order handlers among themselves", function()
  local handler = always("handler")
  debug.setmetatable("", { __len = handler, __concat = handler, __lt = handler, __le = handler })
  expect_results(#"ab", "a" .. "b", "a" .. 1, "b" < "a", "b" <= "a", "a" .. {})(2, "ab", "a1", false, false, "handler")
end)

case("strings can be made callable and assignable", function()
  local handler, seen = spy()
  debug.setmetatable("", { __call = identity, __newindex = handler })
  local text = "f"
  text.x = 1
  expect_results(seen())("f", "x", 1)
  expect_results(text(2))("f", 2)
end)

case("a function as __index is called even when functions can be indexed", function()
  debug.setmetatable(identity, { __index = always("indexed") })
  expect(setmetatable({}, { __index = always("called") }).x, "called")
end)

case("a metatable for nil does not change absent fields", function()
  debug.setmetatable(nil, { __index = always("from nil") })
  expect_results(({}).x, setmetatable({}, {}).x, ({}).x.y)(nil, nil, "from nil")
end)
