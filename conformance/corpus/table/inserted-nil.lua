-- A list that keeps its items in the host's growable array may count an inserted nil as one of them.

local function each_list_with_nil_appended(visit)
  for length = 0, 5 do
    for _, has_position in ipairs({ false, true }) do
      local list = {}
      for index = 1, length do table.insert(list, length + 1 - index) end
      if has_position then table.insert(list, length + 1, nil) else table.insert(list, nil) end
      visit(list, length)
    end
  end
end

-- manual: 5.5 table.insert
case("nil inserted at the end leaves the length as it was", function()
  each_list_with_nil_appended(function(list, length)
    expect(#list, length)
    expect(table.maxn(list), length)
    expect(select("#", unpack(list)), length)
  end)
end)

case("nil inserted at the end is no item for sort or concat", function()
  each_list_with_nil_appended(function(list, length)
    table.sort(list, function(left, right) return left + 0 < right + 0 end)
    expect(table.concat(list), ("12345"):sub(1, length))
  end)
end)

case("nil inserted at the end is no item for a traversal", function()
  each_list_with_nil_appended(function(list, length)
    local count = 0
    for _ in pairs(list) do count = count + 1 end
    expect(count, length)
  end)
end)

case("nil inserted at the end takes no place from the next insert or remove", function()
  each_list_with_nil_appended(function(list, length)
    table.insert(list, "next")
    expect(list[length + 1], "next")
  end)
  each_list_with_nil_appended(function(list, length)
    expect((table.remove(list)), length > 0 and 1 or nil)
  end)
end)

case("insert appends to a list whose items were all assigned nil", function()
  for length = 1, 5 do
    local list = { unpack({ "a", "b", "c", "d", "e" }, 1, length) }
    for index = length, 1, -1 do list[index] = nil end
    table.insert(list, "first")
    expect_table(list, { "first" })
  end
end)
