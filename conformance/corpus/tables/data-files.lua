-- Chunks that are mostly one huge constructor, which an implementation may well treat apart from other code.

local function records(count, template)
  local parts = {}
  for index = 1, count do parts[index] = template:gsub("#", index) end
  return table.concat(parts, ",\n")
end

local function list_of(count, template)
  return compile("return {" .. records(count, template) .. "}")
end

-- manual: 2.5.7
case("every record of a huge list keeps its own fields", function()
  local list = list_of(2500, "{ id = #, name = 'n#', on = true, off = false, { #.5, false, true } }")()
  expect(#list, 2500)
  for index = 1, 2500, 7 do
    expect_table(list[index], { id = index, name = "n" .. index, on = true, off = false, { index + 0.5, false, true } })
  end
end)

case("a huge constructor takes keys of every constant type", function()
  local map = list_of(2500, "[#] = { [true] = #, [-#] = 'x', k# = {}, gone = nil, [{}] = nil }")()
  for index = 1, 2500, 7 do expect_table(map[index], { [true] = index, [-index] = "x", ["k" .. index] = {} }) end
end)

case("calls, variables and comparisons may stand among the constants of a huge constructor", function()
  local template = "{ 1, 2, 3, 4, 5, 6, 7, 8, outer, 9, outer < #, a = tostring(#), { nil, 2 }, ... }"
  local list = compile("local outer = ... return {" .. records(1200, template) .. "}")(600, "last")
  for index = 1, 1200, 7 do
    expect_table(list[index],
      { 1, 2, 3, 4, 5, 6, 7, 8, 600, 9, 600 < index, { nil, 2 }, 600, "last", a = tostring(index) })
  end
end)

case("each run of a huge constructor makes new tables", function()
  local items = records(4000, "{ x = #, { 1 } }")
  local make = compile("local a = {" .. items .. "} local b = { 'b' } return function() return a, b end")
  local first, second = make()(), make()()
  first[1][1][1] = "changed"
  expect_table(second[1], { x = 1, { 1 } })
  expect_table(select(2, make()()), { "b" })
end)

case("a nil key in a huge constructor is an error on its line", { level = "reference" }, function()
  local source = "return {" .. records(4000, "{ x = #, { 1 } }") .. ",\n{ 1, 2, 3, 4, 5, 6, 7, 8, [nil] = 1 } }"
  expect_results(pcall(compile(source)))(false, "chunk:4001: table index is nil")
end)

case("a line hook sees every line of a huge constructor", { level = "reference" }, function()
  local chunk, seen, count = list_of(1300, "{ 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14 }"), {}, 0
  local thread = coroutine.create(chunk)
  debug.sethook(thread, function(_, line) seen[line] = true end, "l")
  coroutine.resume(thread)
  debug.sethook(thread)
  for _ in pairs(seen) do count = count + 1 end
  expect(count, 1300)
end)

case("a nil key among the constants of a huge constructor is an error", function()
  expect_error(list_of(2500, "{ 1, 2, 3, 4, 5, 6, 7, 8, a = 1, [nil] = # }"))
end)
