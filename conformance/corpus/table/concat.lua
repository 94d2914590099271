-- table.concat.

-- moonproof helpers: BUFFER_EDGES, filler, raw_only

-- manual: 5.5 table.concat
case("the separator defaults to the empty string", function()
  expect_results(table.concat({ "a", "b", "c" }))("abc")
  expect_results(table.concat({ "a", "b", "c" }, nil))("abc")
end)

case("the separator goes only between elements", function()
  expect_results(table.concat({ "a", "b", "c" }, ", "))("a, b, c")
  expect_results(table.concat({ "a" }, ", "))("a")
end)

case("an empty table gives the empty string", function()
  expect_results(table.concat({}))("")
  expect_results(table.concat({}, ","))("")
end)

case("empty elements are still separated", function()
  expect_results(table.concat({ "", "", "" }, ","))(",,")
  expect_results(table.concat({ "", "a", "" }, ","))(",a,")
end)

case("numbers are converted", function()
  expect_results(table.concat({ 1, -2.5, "x", 0 }, " "))("1 -2.5 x 0")
  expect_results(table.concat({ 1, 2 }))("12")
end)

case("a lone number becomes a string", { level = "reference" }, function()
  expect_results(table.concat({ 7 }))("7")
end)

case("numbers are written with 14 digits", { level = "reference" }, function()
  expect_results(table.concat({ 1 / 3, 1e14, 99999999999999, 2 ^ 53 }, " "))(
    "0.33333333333333 1e+14 99999999999999 9.007199254741e+15"
  )
end)

case("the table is left unchanged", function()
  local list = { 1, "b", 3 }
  table.concat(list, ",")
  expect_table(list, { 1, "b", 3 })
end)

case("the separator may be a number", function()
  expect_results(table.concat({ "a", "b" }, 0))("a0b")
end)

case("zeros and high bytes are kept", function()
  expect_results(table.concat({ "a\0", "\0\255" }, "\0\128\0"))("a\0\0\128\0\0\255")
  expect_results(table.concat({ "a", "b" }, "\0"))("a\0b")
end)

case("the range starts at i", function()
  expect_results(table.concat({ "a", "b", "c" }, ",", 2))("b,c")
  expect_results(table.concat({ "a", "b", "c" }, ",", 3))("c")
end)

case("the range ends at j", function()
  expect_results(table.concat({ "a", "b", "c" }, ",", 1, 2))("a,b")
  expect_results(table.concat({ "a", "b", "c" }, ",", 2, 2))("b")
end)

case("nil bounds are the defaults", function()
  expect_results(table.concat({ [0] = "z", "a", "b", "c" }, ",", nil, 2))("a,b")
  expect_results(table.concat({ "a", "b", "c" }, nil, 2, nil))("bc")
end)

case("a start after the end gives the empty string", function()
  expect_results(table.concat({ "a", "b" }, ",", 2, 1))("")
  expect_results(table.concat({ "a", "b" }, ",", 3))("")
  expect_results(table.concat({ "a", "b" }, ",", 100, 50))("")
  expect_results(table.concat({ [0] = "z", "a" }, ",", 1, 0))("")
end)

case("negative bounds are keys, not offsets from the end", function()
  expect_results(table.concat({ [-1] = "y", [0] = "z", "a", "b" }, ",", -1, 1))("y,z,a")
  expect_results(table.concat({ [-2] = "x", [-1] = "y", "a" }, ",", -2, -1))("x,y")
  expect_results(table.concat({ "a", "b" }, ",", 1, -1))("")
end)

case("a range may lie beyond the length", function()
  expect_results(table.concat({ [10] = "a", [11] = "b" }, ",", 10, 11))("a,b")
end)

case("keys outside the range are ignored", function()
  expect_results(table.concat({ "a", "b", [0] = {}, [1.5] = {}, name = {}, [9] = {} }))("ab")
  expect_results(table.concat({ true, "b", {} }, ",", 2, 2))("b")
end)

case("the field n is not the length", function()
  expect_results(table.concat({ "a", "b", n = 1 }))("ab")
end)

case("a table filled backwards is joined in order", function()
  local list = {}
  for index = 9, 1, -1 do
    list[index] = index
  end
  expect_results(table.concat(list))("123456789")
end)

case("bounds may be numeric strings, and later arguments are ignored", { level = "reference" }, function()
  expect_results(table.concat({ "a", "b", "c", "d" }, "", "2", "3", 4))("bc")
end)

case("bounds are cut and wrap at 32 bits", { level = "platform" }, function()
  expect_results(table.concat({ "a", "b", "c" }, "", 1.9, 2.9))("ab")
  expect_results(table.concat({ "a", "b", "c" }, "", 2 ^ 32 + 2, 2 ^ 32 + 3))("bc")
  expect_results(table.concat({ "a", "b", "c" }, "", 1, 2 ^ 31))("")
end)

case("a range may touch the ends of 32 bits", { level = "reference" }, function()
  local top = 2 ^ 31 - 1
  expect_results(table.concat({ [top - 1] = "a", [top] = "b" }, ",", top - 1, top))("a,b")
  expect_results(table.concat({ [-top] = "a", [1 - top] = "b" }, ",", -top, 1 - top))("a,b")
end)

case("an element that is neither string nor number is an error", function()
  expect_error(function() table.concat({ "a", {} }) end)
  expect_error(function() table.concat({ "a" }, "", 1, 2) end)
end)

case("a bad element is named with its type and index", { level = "reference" }, function()
  expect_error(function() table.concat({ true, "b" }) end, "invalid value (boolean) at index 1 in table for 'concat'")
  expect_error(function()
    table.concat({ "a", {}, type })
  end, "invalid value (table) at index 2 in table for 'concat'")
  expect_error(function()
    table.concat({ "a", "b", type })
  end, "invalid value (function) at index 3 in table for 'concat'")
  expect_error(function() table.concat({ false }) end, "invalid value (boolean) at index 1 in table for 'concat'")
end)

case("the range is not clamped to the table", { level = "reference" }, function()
  expect_error(function() table.concat({ "a" }, "", 1, 2) end, "invalid value (nil) at index 2 in table for 'concat'")
  expect_error(function() table.concat({ "a" }, "", 0) end, "invalid value (nil) at index 0 in table for 'concat'")
  expect_error(function() table.concat({ "a" }, "", -3, 1) end, "invalid value (nil) at index -3 in table for 'concat'")
  expect_error(function()
    table.concat({ "a" }, "", 1, 2 ^ 31 - 1)
  end, "invalid value (nil) at index 2 in table for 'concat'")
end)

case("elements are not converted by metamethods", { level = "reference" }, function()
  local function text() return "text" end
  local object = setmetatable({}, { __tostring = text, __concat = text })
  expect_error(function() table.concat({ "a", object }) end, "invalid value (table) at index 2 in table for 'concat'")
end)

case("elements and the length are read raw", { level = "reference" }, function()
  expect_results(table.concat(raw_only({ "a", "b" })))("ab")
  local heir = setmetatable({ "a" }, { __index = { "x", "y" } })
  expect_error(function() table.concat(heir, "", 1, 2) end, "invalid value (nil) at index 2 in table for 'concat'")
end)

case("many elements are joined", function()
  local list = {}
  for index = 1, 20000 do
    list[index] = index % 10
  end
  expect_results(table.concat(list, ","))(("1,2,3,4,5,6,7,8,9,0,"):rep(2000):sub(1, -2))
end)

case("long elements and separators keep their order among short ones", function()
  for _, size in ipairs(BUFFER_EDGES) do
    local text = filler(size)
    expect(table.concat({ "<", text, "!", text, ">" }), "<" .. text .. "!" .. text .. ">", "size " .. size)
    expect(table.concat({ "a", "b", "c" }, text), "a" .. text .. "b" .. text .. "c", "size " .. size)
  end
end)

case("long elements of falling and rising sizes are joined in order", function()
  local list, wanted = {}, ""
  for index = 1, 40 do
    list[index] = string.char(64 + index):rep(8200 + 300 * math.abs(25 - index))
    wanted = wanted .. list[index]
  end
  expect_results(table.concat(list))(wanted)
end)

case("the separator is checked before the table", { level = "reference" }, function()
  expect_error(function() table.concat(nil, {}) end, "bad argument #2 to 'concat' (string expected, got table)")
end)

case("the table is checked even for an empty range", { level = "reference" }, function()
  expect_error(function() table.concat(5, "", 2, 1) end, "bad argument #1 to 'concat' (table expected, got number)")
end)

case("concat names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.concat() end, "bad argument #1 to 'concat' (table expected, got no value)")
  expect_error(function() table.concat(nil, "", 1, 0) end, "bad argument #1 to 'concat' (table expected, got nil)")
end)

case("concat names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function()
    table.concat("text", "", 1, 0)
  end, "bad argument #1 to 'concat' (table expected, got string)")
  expect_error(function()
    table.concat(io.stdin, "", 1, 0)
  end, "bad argument #1 to 'concat' (table expected, got userdata)")
  expect_error(function()
    table.concat({}, false, 1, 0)
  end, "bad argument #2 to 'concat' (string expected, got boolean)")
  expect_error(function() table.concat({}, {}, 1, 0) end, "bad argument #2 to 'concat' (string expected, got table)")
  expect_error(function()
    table.concat({}, "", false, 0)
  end, "bad argument #3 to 'concat' (number expected, got boolean)")
  expect_error(function()
    table.concat({}, "", "1x", 0)
  end, "bad argument #3 to 'concat' (number expected, got string)")
  expect_error(function()
    table.concat({}, "", 1, false)
  end, "bad argument #4 to 'concat' (number expected, got boolean)")
  expect_error(function()
    table.concat({}, "", 1, "1x")
  end, "bad argument #4 to 'concat' (number expected, got string)")
end)
