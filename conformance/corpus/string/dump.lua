-- string.dump.

-- moonproof helpers: BUFFER_EDGES, count_values, filler

-- manual: 5.4 string.dump
case("the result is one string", function()
  local function sample() end
  expect(count_values(string.dump(sample)), 1)
  expect(type(string.dump(sample)), "string")
end)

case("loading the string gives a copy of the function", function()
  local function sample(a, b) return a + b, a .. b end
  local copy = loadstring(string.dump(sample))
  expect(copy == sample, false)
  expect_results(copy(1, 2))(3, "12")
end)

case("constants of every type survive", function()
  local function sample(x) return x == nil, x == true, x == false, 0.1, -2 ^ 53, 1e308, "", "a\0\255" end
  expect_results(loadstring(string.dump(sample))(true))(false, true, false, 0.1, -2 ^ 53, 1e308, "", "a\0\255")
end)

case("variable arguments survive", function()
  local function sample(first, ...) return first, ... end
  expect_results(loadstring(string.dump(sample))(1, nil, 3, nil))(1, nil, 3, nil)
end)

case("nested closures survive", function()
  local function sample(total)
    return function(step)
      total = total + step
      return total
    end
  end
  local add = loadstring(string.dump(sample))(10)
  expect_results(add(1), add(2))(11, 13)
end)

case("a main chunk can be dumped", function()
  expect_results(loadstring(string.dump(compile("local a, b = ... return b, a")))(1, 2))(2, 1)
end)

case("a long constant survives", function()
  for _, size in ipairs(BUFFER_EDGES) do
    local text = filler(size)
    expect(loadstring(string.dump(compile(("return %q"):format(text))))(), text, "size " .. size)
  end
end)

case("the copy has the global environment", function()
  local sample = setfenv(function() return math end, {})
  expect_results(loadstring(string.dump(sample))())(math)
end)

case("the first argument is the one dumped", { level = "reference" }, function()
  local function first() return 1 end
  expect_results(string.dump(first, function() return 2 end))(string.dump(first))
end)

case("there is no strip argument", { level = "reference" }, function()
  local sample = compile("\n\nerror('stop')", "=origin")
  expect_results(string.dump(sample, true))(string.dump(sample))
  expect_results(pcall(loadstring(string.dump(sample), "=other")))(false, "origin:3: stop")
end)

case("dumping a copy gives the same bytes", { level = "reference" }, function()
  local bytes = string.dump(compile("local t = { ... } return function() return #t end"))
  expect_results(string.dump(loadstring(bytes)))(bytes)
end)

case("upvalues of the copy start as nil", { level = "reference" }, function()
  local kept = 5
  local copy = loadstring(string.dump(function() return kept end))
  expect_results(copy())(nil)
end)

case("the chunk starts with the signature, version and format", { level = "reference" }, function()
  expect(string.dump(function() end):sub(1, 6), "\27LuaQ\0")
end)

case("the header describes a 64-bit little-endian machine", { level = "platform" }, function()
  expect_results(string.dump(function() end):byte(7, 12))(1, 4, 8, 4, 8, 0)
end)

case("a library function cannot be dumped", { level = "reference" }, function()
  expect_error(function() string.dump(string.len) end)
end)

case("dumping a library function says why it fails", { level = "reference" }, function()
  expect_error(function() string.dump(type) end, "unable to dump given function")
  expect_error(function() string.dump(coroutine.wrap(function() end)) end, "unable to dump given function")
end)

case("dump names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() string.dump() end, "bad argument #1 to 'dump' (function expected, got no value)")
  expect_error(function() string.dump(nil) end, "bad argument #1 to 'dump' (function expected, got nil)")
end)

case("dump names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() string.dump({}) end, "bad argument #1 to 'dump' (function expected, got table)")
  expect_error(function() string.dump(false) end, "bad argument #1 to 'dump' (function expected, got boolean)")
end)
