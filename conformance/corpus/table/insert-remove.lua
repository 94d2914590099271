-- table.insert and table.remove.

-- moonproof helpers: list_up_to, raw_only, scrambled_list

-- manual: 5.5 table.insert
case("two arguments append", function()
  local list = {}
  table.insert(list, "a")
  table.insert(list, "b")
  expect_table(list, { "a", "b" })
end)

case("a lone number is the value, not a position", function()
  local list = { "a", "b" }
  table.insert(list, 1)
  expect_table(list, { "a", "b", 1 })
end)

case("insert returns nothing", { level = "reference" }, function()
  expect_results(table.insert({}, "a"))()
  expect_results(table.insert({}, 1, "a"))()
end)

case("a position shifts the later elements up", function()
  local wanted = { { "X", 1, 2, 3 }, { 1, "X", 2, 3 }, { 1, 2, "X", 3 }, { 1, 2, 3, "X" } }
  for position = 1, 4 do
    local list = { 1, 2, 3 }
    table.insert(list, position, "X")
    expect_table(list, wanted[position], "position " .. position)
  end
end)

case("position one of an empty table is its end", function()
  local list = { [0] = "zero" }
  table.insert(list, 1, "a")
  expect_table(list, { [0] = "zero", "a" })
end)

case("false is inserted and shifted like any value", function()
  local list = { false }
  table.insert(list, false)
  table.insert(list, 1, "a")
  expect_table(list, { "a", false, false })
end)

case("appending nil changes nothing", function()
  local list = { "a" }
  table.insert(list, nil)
  expect_table(list, { "a" })
end)

case("inserting nil at a position opens a hole", function()
  local list = { "a", "b", "c" }
  table.insert(list, 2, nil)
  expect_table(list, { "a", nil, "b", "c" })
end)

case("a position past the end stores without shifting", { level = "reference" }, function()
  local list = { "a", "b" }
  table.insert(list, 4, "X")
  expect_table(list, { "a", "b", [4] = "X" })
end)

case("a position past the end overwrites what is there", { level = "reference" }, function()
  local list = { "a", [10] = "old", [9] = "before", [11] = "after" }
  table.insert(list, 10, "X")
  expect_table(list, { "a", [9] = "before", [10] = "X", [11] = "after" })
end)

case("position zero shifts from key zero", { level = "reference" }, function()
  local list = { [0] = "z", "a", "b" }
  table.insert(list, 0, "X")
  expect_table(list, { [0] = "X", "z", "a", "b" })
end)

case("position zero opens a hole at one when key zero is absent", { level = "reference" }, function()
  local list = { "a", "b" }
  table.insert(list, 0, "X")
  expect_table(list, { [0] = "X", [2] = "a", [3] = "b" })
end)

case("a negative position is a key, and all above it shifts", { level = "reference" }, function()
  local list = { [-3] = "w", [-2] = "x", [0] = "z", "a" }
  table.insert(list, -2, "X")
  expect_table(list, { [-3] = "w", [-2] = "X", [-1] = "x", "z", "a" })
end)

case("insert leaves other keys alone", function()
  local list = { "a", [0] = "z", [1.5] = "half", [50] = "far", name = "n" }
  table.insert(list, 1, "X")
  expect_table(list, { "X", "a", [0] = "z", [1.5] = "half", [50] = "far", name = "n" })
end)

case("insert neither reads nor updates the field n", function()
  local list = { "a", n = 5 }
  table.insert(list, "b")
  expect_table(list, { "a", "b", n = 5 })
end)

case("insert appends at the current length", function()
  local list = { "a", "b", "c" }
  list[3] = nil
  table.insert(list, "X")
  list[4] = "d"
  table.insert(list, "Y")
  expect_table(list, { "a", "b", "X", "d", "Y" })
end)

case("insert uses the border that the length operator gives", { level = "reference" }, function()
  local list = { "a", nil, "c" }
  table.insert(list, 1, "X")
  expect_table(list, { "X", "a", nil, "c" })
end)

case("insert shifts a table that was filled backwards", function()
  local list = { [3] = "c", [2] = "b", [1] = "a" }
  table.insert(list, 2, "X")
  expect_table(list, { "a", "X", "b", "c" })
end)

case("repeated insertion at the front reverses", function()
  local list = {}
  for value = 300, 1, -1 do
    table.insert(list, 1, value)
  end
  expect_table(list, list_up_to(300))
end)

case("insert converts a numeric string position", function()
  local list = { "a", "b" }
  table.insert(list, "2", "X")
  expect_table(list, { "a", "X", "b" })
end)

case("insert cuts the position and wraps it at 32 bits", { level = "platform" }, function()
  local list = { "a", "b" }
  table.insert(list, 1.9, "X")
  table.insert(list, 2 ^ 32 + 3, "Y")
  expect_table(list, { "X", "a", "Y", "b" })
end)

case("insert reaches the largest 32-bit position", { level = "reference" }, function()
  local list = { "a" }
  table.insert(list, 2 ^ 31 - 1, "X")
  expect_table(list, { "a", [2 ^ 31 - 1] = "X" })
end)

case("insert reads and writes raw", { level = "reference" }, function()
  local list = raw_only({})
  table.insert(list, "a")
  table.insert(list, 1, "b")
  table.insert(list, 0, "c")
  table.insert(list, 9, "d")
  expect_table(list, { [0] = "c", [2] = "b", [3] = "a", [9] = "d" })
end)

case("insert takes two or three arguments only", { level = "reference" }, function()
  local list = { "a" }
  expect_error(function() table.insert(list) end, "wrong number of arguments to 'insert'")
  expect_error(function() table.insert(list, 1, "b", "c") end, "wrong number of arguments to 'insert'")
  expect_error(function() table.insert(list, 1, "b", nil) end, "wrong number of arguments to 'insert'")
  expect_table(list, { "a" })
end)

case("a third argument, even nil, makes the second a position", { level = "reference" }, function()
  expect_error(function() table.insert({}, "a", nil) end, "bad argument #2 to 'insert' (number expected, got string)")
  expect_error(function() table.insert({}, nil, "a") end, "bad argument #2 to 'insert' (number expected, got nil)")
  expect_error(function() table.insert({}, {}, "a") end, "bad argument #2 to 'insert' (number expected, got table)")
end)

case("insert names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.insert() end, "bad argument #1 to 'insert' (table expected, got no value)")
  expect_error(function() table.insert(nil, 1) end, "bad argument #1 to 'insert' (table expected, got nil)")
end)

case("insert names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.insert("text", 1) end, "bad argument #1 to 'insert' (table expected, got string)")
  expect_error(function() table.insert(io.stdin, 1) end, "bad argument #1 to 'insert' (table expected, got userdata)")
end)

-- manual: 5.5 table.remove
case("remove defaults to the last element", function()
  local list = { "a", "b", "c" }
  expect_results(table.remove(list))("c")
  expect_table(list, { "a", "b" })
end)

case("a nil position is the last element", function()
  local list = { "a", "b" }
  expect_results(table.remove(list, nil))("b")
  expect_table(list, { "a" })
end)

case("a position shifts the later elements down", function()
  local wanted = { { 20, 30, 40 }, { 10, 30, 40 }, { 10, 20, 40 }, { 10, 20, 30 } }
  for position = 1, 4 do
    local list = { 10, 20, 30, 40 }
    expect_results(table.remove(list, position))(position * 10)
    expect_table(list, wanted[position], "position " .. position)
  end
end)

case("removing the only element empties the table", function()
  local list = { "a" }
  expect_results(table.remove(list, 1))("a")
  expect(next(list), nil)
end)

case("false is removed and shifted like any value", function()
  local list = { false, false, "c" }
  expect_results(table.remove(list, 1))(false)
  expect_table(list, { false, "c" })
end)

case("an empty table gives no results", { level = "reference" }, function()
  expect_results(table.remove({}))()
  expect_results(table.remove({}, 1))()
end)

case("key zero of an empty table is not removed", { level = "reference" }, function()
  local list = { [0] = "z" }
  expect_results(table.remove(list))()
  expect_results(table.remove(list, 0))()
  expect_table(list, { [0] = "z" })
end)

case("a position past the end removes nothing", { level = "reference" }, function()
  local list = { "a", "b", [9] = "far" }
  expect_results(table.remove(list, 3))()
  expect_results(table.remove(list, 4))()
  expect_results(table.remove(list, 9))()
  expect_table(list, { "a", "b", [9] = "far" })
end)

case("a position below one removes nothing", { level = "reference" }, function()
  local list = { [-1] = "y", [0] = "z", "a", "b" }
  expect_results(table.remove(list, 0))()
  expect_results(table.remove(list, -1))()
  expect_table(list, { [-1] = "y", [0] = "z", "a", "b" })
end)

case("a hole inside the length is removed as nil", { level = "reference" }, function()
  local list = { "a", nil, "c", "d" }
  expect_results(table.remove(list, 2))(nil)
  expect_table(list, { "a", "c", "d" })
end)

case("holes shift down with the elements", { level = "reference" }, function()
  local list = { "a", "b", nil, "d" }
  expect_results(table.remove(list, 1))("a")
  expect_table(list, { "b", nil, "d" })
end)

case("remove leaves other keys alone", function()
  local list = { "a", "b", [0] = "z", [1.5] = "half", [50] = "far" }
  expect_results(table.remove(list, 1))("a")
  expect_table(list, { "b", [0] = "z", [1.5] = "half", [50] = "far" })
end)

case("remove neither reads nor updates the field n", function()
  local list = { "a", "b", n = 1 }
  expect_results(table.remove(list))("b")
  expect_table(list, { "a", n = 1 })
end)

case("remove shifts a table that was filled backwards", function()
  local list = { [3] = "c", [2] = "b", [1] = "a" }
  expect_results(table.remove(list, 1))("a")
  expect_table(list, { "b", "c" })
end)

case("a queue drains in order", function()
  local list = list_up_to(300)
  for value = 1, 300 do
    expect(table.remove(list, 1), value)
    expect(#list, 300 - value)
  end
end)

case("a stack drains in reverse and fills again", function()
  local list = list_up_to(300)
  for value = 300, 1, -1 do
    expect(table.remove(list), value)
  end
  table.insert(list, "again")
  expect_table(list, { "again" })
end)

case("remove converts its position and ignores extra arguments", { level = "reference" }, function()
  local list = { "a", "b", "c" }
  expect_results(table.remove(list, "1", 2))("a")
  expect_table(list, { "b", "c" })
end)

case("remove cuts the position and wraps it at 32 bits", { level = "platform" }, function()
  expect_results(table.remove({ "a", "b" }, 1.9))("a")
  expect_results(table.remove({ "a", "b" }, 2.9))("b")
  expect_results(table.remove({ "a", "b" }, 0.9))()
  expect_results(table.remove({ "a", "b" }, 2 ^ 32 + 1))("a")
end)

case("remove reads and writes raw", { level = "reference" }, function()
  local list = raw_only({ "a", nil, nil, "d" })
  expect_results(table.remove(list, 2))(nil)
  expect_table(list, { "a", nil, "d" })
  expect_results(table.remove(raw_only({})))()
end)

case("remove shifts a hole raw", { level = "reference" }, function()
  local list = raw_only({ "a", nil, "c", "d" })
  expect_results(table.remove(list, 1))("a")
  expect_table(list, { nil, "c", "d" })
end)

case("mixed insertions and removals agree with editing a string", function()
  local list, text = {}, ""
  for step, draw in ipairs(scrambled_list(400, 1000)) do
    if draw % 3 == 0 and #text > 0 then
      local position = draw % #text + 1
      expect(table.remove(list, position), text:sub(position, position))
      text = text:sub(1, position - 1) .. text:sub(position + 1)
    else
      local position, letter = draw % (#text + 1) + 1, string.char(65 + step % 26)
      table.insert(list, position, letter)
      text = text:sub(1, position - 1) .. letter .. text:sub(position)
    end
    expect(table.concat(list), text)
  end
end)

case("remove names an argument that is absent or nil", { level = "reference" }, function()
  expect_error(function() table.remove() end, "bad argument #1 to 'remove' (table expected, got no value)")
  expect_error(function() table.remove(nil, 1) end, "bad argument #1 to 'remove' (table expected, got nil)")
end)

case("remove names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() table.remove("text", 1) end, "bad argument #1 to 'remove' (table expected, got string)")
  expect_error(function() table.remove(io.stdin, 1) end, "bad argument #1 to 'remove' (table expected, got userdata)")
  expect_error(function() table.remove({}, false) end, "bad argument #2 to 'remove' (number expected, got boolean)")
  expect_error(function() table.remove({}, "1x") end, "bad argument #2 to 'remove' (number expected, got string)")
end)

-- A list of 1 to `length` with a key just beyond each end, built in one of three ways.
local function fenced(length, way)
  local list = way == 1 and {} or way == 2 and { nil, nil, nil, nil, nil, nil, nil, nil, nil } or { [-1] = "low" }
  for index = 1, length do
    if way == 3 then list[length + 1 - index] = length + 1 - index else list[index] = index end
  end
  list[0], list[length + 2], list[-1] = "zero", "beyond", nil
  return list
end

-- manual: 5.5 table.insert
case("insert moves only the elements from the position to the length", function()
  for way = 1, 3 do
    for length = 0, 6 do
      for position = 1, length + 1 do
        for _, value in ipairs({ "new", false }) do
          local list, expected = fenced(length, way), fenced(length, way)
          for index = #list, position, -1 do expected[index + 1] = list[index] end
          expected[position] = value or nil
          table.insert(list, position, value or nil)
          expect_table(list, expected, way .. " " .. length .. " " .. position)
        end
      end
    end
  end
end)

-- manual: 5.5 table.remove
case("remove moves only the elements after the position up to the length", function()
  for way = 1, 3 do
    for length = 1, 6 do
      for position = 1, length do
        local list, expected = fenced(length, way), fenced(length, way)
        for index = position, #list do expected[index] = list[index + 1] end
        expect_results(table.remove(list, position))(position)
        expect_table(list, expected, way .. " " .. length .. " " .. position)
      end
    end
  end
end)
