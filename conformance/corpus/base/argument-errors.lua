-- How library functions word the rejection of an argument.

-- moonproof helpers: error_of_call, identity, noop

-- manual: 5.1
case("an argument error carries the position of the call", { level = "reference" }, function()
  expect(error_of_call(compile("\n\ntype()")), "chunk:3: bad argument #1 to 'type' (value expected)")
end)

case("a function called from a C function has no name and no position", { level = "reference" }, function()
  expect(error_of_call(type), "bad argument #1 to '?' (value expected)")
end)

case("the name is that of the local variable called", { level = "reference" }, function()
  expect_error(function() local alias = rawget; alias(1) end, "bad argument #1 to 'alias' (table expected, got number)")
end)

case("the name is that of the upvalue called", { level = "reference" }, function()
  local captured = rawget
  expect_error(function() captured(1) end, "bad argument #1 to 'captured' (table expected, got number)")
end)

case("the name is that of the field called", { level = "reference" }, function()
  expect_error(
    function() local t = { field = rawget }; t.field(1) end,
    "bad argument #1 to 'field' (table expected, got number)"
  )
end)

case("the name is that of the global called", { level = "reference" }, function()
  renamed = rawget
  expect_error(function() renamed(1) end, "bad argument #1 to 'renamed' (table expected, got number)")
end)

case("a computed callee has no name", { level = "reference" }, function()
  expect_error(function() identity(rawget)(1) end, "bad argument #1 to '?' (table expected, got number)")
  expect_error(function() local t = { rawget }; t[1](1) end, "bad argument #1 to '?' (table expected, got number)")
end)

case("a tail call to a library function keeps its name and position", { level = "reference" }, function()
  expect(error_of_call(compile("\nreturn type()")), "chunk:2: bad argument #1 to 'type' (value expected)")
end)

case("a method call does not count self", { level = "reference" }, function()
  local object = { set = rawset, slice = unpack }
  expect_error(function() object:set() end, "bad argument #1 to 'set' (value expected)")
  expect_error(function() object:set(1) end, "bad argument #2 to 'set' (value expected)")
  expect_error(function() object:slice(1, {}) end, "bad argument #2 to 'slice' (number expected, got table)")
end)

case("a bad self is reported as such", { level = "reference" }, function()
  local object = { pick = select }
  expect_error(function() object:pick() end, "calling 'pick' on bad self (number expected, got table)")
end)

case("an iterator is named after the hidden loop variable", { level = "reference" }, function()
  expect_error(
    function() for _ in next, 5 do end end,
    "bad argument #1 to '(for generator)' (table expected, got number)"
  )
end)

case("a metamethod has no name", { level = "reference" }, function()
  expect_error(
    function() local _ = setmetatable({}, { __index = select }).key end,
    "bad argument #1 to '?' (number expected, got table)"
  )
end)

case("a function reached through __call takes the name of the object", { level = "reference" }, function()
  local object = setmetatable({}, { __call = select })
  expect_error(function() object() end, "bad argument #1 to 'object' (number expected, got table)")
end)

case("the type received is named for every type", { level = "reference" }, function()
  expect_error(function() next() end, "bad argument #1 to 'next' (table expected, got no value)")
  expect_error(function() next(nil) end, "bad argument #1 to 'next' (table expected, got nil)")
  expect_error(function() next(false) end, "bad argument #1 to 'next' (table expected, got boolean)")
  expect_error(function() next(1) end, "bad argument #1 to 'next' (table expected, got number)")
  expect_error(function() next("1") end, "bad argument #1 to 'next' (table expected, got string)")
  expect_error(function() next(type) end, "bad argument #1 to 'next' (table expected, got function)")
  expect_error(function() next(coroutine.create(noop)) end, "bad argument #1 to 'next' (table expected, got thread)")
  expect_error(function() next(io.stdout) end, "bad argument #1 to 'next' (table expected, got userdata)")
end)

case("__name does not change the type reported", { level = "reference" }, function()
  expect_error(
    function() select(setmetatable({}, { __name = "Thing" })) end,
    "bad argument #1 to 'select' (number expected, got table)"
  )
end)

case("__tostring does not make a value a string argument", { level = "reference" }, function()
  local object = setmetatable({}, { __tostring = function() return "return 1" end })
  expect_error(function() loadstring(object) end, "bad argument #1 to 'loadstring' (string expected, got table)")
end)

case("an integer argument accepts every form of numeral", { level = "reference" }, function()
  for _, index in ipairs({ "2", " 2 ", "0x2", "2e0", "2.9", ".2e1" }) do
    expect_results(select(index, "a", "b"))("b")
  end
end)

case("zero is a valid integer argument as a number and as a string", { level = "reference" }, function()
  expect_results(unpack({ [0] = "z" }, 0, "0"))("z")
end)

case("false does not stand for an omitted argument", { level = "reference" }, function()
  expect_error(function() unpack({}, false) end, "bad argument #2 to 'unpack' (number expected, got boolean)")
  expect_error(function() loadstring("", false) end, "bad argument #2 to 'loadstring' (string expected, got boolean)")
end)

case("an int argument keeps the low 32 bits", { level = "platform" }, function()
  expect_results(select(2 ^ 32 + 2, "a", "b"))("b")
  expect_results(unpack({ "a", "b" }, 2 ^ 32 + 1, 2 ^ 32 + 2))("a", "b")
  expect_results(tonumber("11", 2 ^ 32 + 2))(3)
end)
