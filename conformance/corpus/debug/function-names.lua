-- The name that debug.getinfo finds for a running function.

-- Runs source with a local `probe`, and returns the name and kind under which probe was last called.
local function name_in(source)
  local info
  compile("local probe = ... " .. source)(function() info = debug.getinfo(1, "n") end)
  return info.name, info.namewhat
end

-- manual: 5.9 debug.getinfo
case("a global function has its name", function()
  expect_results(name_in("global_name = probe global_name()"))("global_name", "global")
end)

case("a local function has its name", function()
  expect_results(name_in("local alias = probe alias()"))("alias", "local")
end)

case("a field has its name", function()
  expect_results(name_in("local t = { a = { key = probe } } t.a.key()"))("key", "field")
  expect_results(name_in("local t = { ['two words'] = probe } t['two words']()"))("two words", "field")
end)

case("a method has its name", function()
  expect_results(name_in("local t = { key = probe } t:key()"))("key", "method")
end)

case("an upvalue has its name", { level = "reference" }, function()
  expect_results(name_in("local function f() probe() end f()"))("probe", "upvalue")
end)

case("a field with a computed or numeric key is a question mark", { level = "reference" }, function()
  expect_results(name_in("local t, k = { key = probe }, 'key' t[k]()"))("?", "field")
  expect_results(name_in("local t = { probe } t[1]()"))("?", "field")
end)

case("parentheses do not hide a name", { level = "reference" }, function()
  expect_results(name_in("do (probe)() end"))("probe", "local")
end)

case("the result of a call has no name", { level = "reference" }, function()
  expect_results(name_in("local function get() return probe end get()()"))(nil, "")
end)

case("a function called by a C function has no name", { level = "reference" }, function()
  expect_results(name_in("pcall(probe)"))(nil, "")
  expect_results(name_in("string.gsub('a', '.', probe)"))(nil, "")
end)

case("a function reached by a tail call has no name", { level = "reference" }, function()
  expect_results(name_in("return probe()"))(nil, "")
end)

case("the body of a coroutine has no name", { level = "reference" }, function()
  expect_results(name_in("local step = coroutine.wrap(probe) step()"))(nil, "")
end)

case("a metamethod has no name", { level = "reference" }, function()
  expect_results(name_in("local _ = setmetatable({}, { __index = probe }).key"))(nil, "")
  expect_results(name_in("local _ = setmetatable({}, { __add = probe }) + 1"))(nil, "")
end)

case("a __call handler has the name of the object", { level = "reference" }, function()
  expect_results(name_in("local object = setmetatable({}, { __call = probe }) object()"))("object", "local")
end)

case("an iterator is named after the hidden loop variable", { level = "reference" }, function()
  expect_results(name_in("for _ in probe do end"))("(for generator)", "local")
end)

case("the name is that of the local in scope at the call", { level = "reference" }, function()
  expect_results(name_in("do local old = 1 end do local new = probe new() end"))("new", "local")
end)

case("the name follows the call site in code that has run many times", { level = "reference" }, function()
  expect_results(name_in("local t = { key = probe } for i = 1, 5000 do probe() if i == 5000 then t:key() end end"))(
    "key", "method"
  )
end)
