-- A weak table is a whole table while it grows and the collector empties slots behind its back.

-- moonproof helpers: collect_fully, count_keys, isolated

local function weak(mode)
  return setmetatable({}, { __mode = mode })
end

-- Calls store(object, turn) for new objects, of which every `spacing`th is kept. Returns those.
local function churn(turns, spacing, store)
  local kept = {}
  for turn = 1, turns do
    local object = { turn }
    store(object, turn)
    if turn % spacing == 0 then kept[#kept + 1] = object end
  end
  return kept
end

-- manual: 2.10.2
case("a weak-keyed table takes new keys while the collector clears old ones, and keeps the live ones", function()
  local cache = weak("k")
  local kept = churn(200000, 20000, function(object, turn) cache[object] = { turn } end)
  collectgarbage()
  for index, key in ipairs(kept) do expect(cache[key][1], index * 20000) end
end)

case("a weak-keyed table keeps its live keys when collections fall between its growths", function()
  local cache = weak("k")
  local kept = churn(3000, 7, function(object, turn)
    cache[object] = turn
    if turn % 250 == 0 then collectgarbage() end
  end)
  for _, key in ipairs(kept) do expect(cache[key], key[1]) end
end)

case("a weak-keyed table keeps its live keys through single steps of the collector", function()
  local cache = weak("k")
  local kept = churn(600, 3, function(object, turn)
    cache[object] = { turn }
    if turn % 20 == 0 then collectgarbage("step") end
  end)
  for _, key in ipairs(kept) do expect(cache[key][1], key[1]) end
end)

case("a weak-valued table takes new values while the collector clears old ones, and keeps the live ones", function()
  local by_index, by_name = weak("v"), weak("v")
  local kept = churn(30000, 3000, function(object, turn) by_index[turn], by_name["k" .. turn] = object, object end)
  collectgarbage()
  for _, value in ipairs(kept) do expect_results(by_index[value[1]], by_name["k" .. value[1]])(value, value) end
end)

case("a weak-valued table grows past entries that a collection has just emptied", function()
  local cache = weak("v")
  local kept = churn(80, 9, function(object, turn)
    cache["k" .. turn], cache[turn + 0.5] = object, {}
    if turn % 4 == 0 then collectgarbage() end
  end)
  for _, value in ipairs(kept) do expect(cache["k" .. value[1]], value) end
end)

case("a table weak on both sides takes new entries while the collector clears old ones", function()
  local cache = weak("kv")
  local kept = churn(30000, 3000, function(object) cache[object] = object end)
  collectgarbage()
  for _, key in ipairs(kept) do expect(cache[key], key) end
end)

case("a weak table that has grown loses all its dead entries", function()
  for _, mode in ipairs({ "k", "v", "kv" }) do
    local cache, kept = weak(mode), nil
    isolated(function()
      kept = churn(3000, 100, function(object, turn)
        cache[mode == "v" and turn or object] = mode == "k" and turn or object
      end)
    end)
    collect_fully()
    expect(count_keys(cache), #kept, mode)
  end
end)

case("a weak table of any small size can be refilled after a collection has emptied it", function()
  for size = 1, 17 do
    local cache = weak("k")
    isolated(function() churn(size, size + 1, function(object) cache[object] = 0 end) end)
    collectgarbage()
    for _, key in ipairs(churn(size + 2, 1, function(object, turn) cache[object] = turn end)) do
      expect(cache[key], key[1], size)
    end
  end
end)

case("a live weak key is replaced, not stored twice, after its neighbours have died", function()
  local cache, kept = weak("k"), nil
  isolated(function() kept = churn(500, 5, function(object) cache[object] = "old" end) end)
  collect_fully()
  for _, key in ipairs(kept) do cache[key] = "new" end
  for _, value in pairs(cache) do expect(value, "new") end
  for _, key in ipairs(kept) do cache[key] = nil end
  expect(next(cache), nil)
end)

case("a key whose weak value has died can be given another", function()
  local cache, value = weak("v"), {}
  isolated(function() cache[1], cache.name, cache[0.5] = {}, {}, {} end)
  collect_fully()
  cache[1], cache.name, cache[0.5] = value, value, value
  collect_fully()
  expect_results(cache[1], cache.name, cache[0.5], count_keys(cache))(value, value, value, 3)
end)

case("plain values stay in a weak table that grows among dying objects", { level = "reference" }, function()
  local cache, lost = weak("kv"), 0
  for turn = 1, 2000 do
    cache[{}], cache[turn], cache[turn + 0.5], cache["k" .. turn] = {}, turn * 1000.5, true, "v" .. turn
    if turn % 500 == 0 then collectgarbage() end
  end
  for turn = 1, 2000 do
    if cache[turn] ~= turn * 1000.5 or not cache[turn + 0.5] or cache["k" .. turn] ~= "v" .. turn then
      lost = lost + 1
    end
  end
  expect(lost, 0)
end)

case("a traversal of a weak table gives the objects themselves", function()
  for _, mode in ipairs({ "k", "v", "kv" }) do
    local cache, objects, visits = weak(mode), { {}, function() end, coroutine.create(function() end) }, 0
    for index, object in ipairs(objects) do cache[index], cache[object] = object, index end
    for key, value in pairs(cache) do
      visits = visits + 1
      expect(objects[key] == value or objects[value] == key, true, mode)
    end
    expect(visits, 6, mode)
  end
end)

case("next moves on from each list item of a weak table that has lost other keys", function()
  for _, mode in ipairs({ "k", "v", "kv" }) do
    local cache, objects, seen = weak(mode), { {}, {}, {} }, {}
    for index = 1, 3 do cache[index], cache[{}] = objects[index], {} end
    collectgarbage()
    local key = next(cache)
    for _ = 1, 6 do
      if key == nil then break end
      seen[key], key = (seen[key] or 0) + 1, next(cache, key)
    end
    expect_table({ key, seen[1], seen[2], seen[3] }, { nil, 1, 1, 1 }, mode)
  end
end)

case("a traversal of a weak table never gives a key without its value", function()
  local cache, kept, live, empty = weak("v"), nil, 0, 0
  isolated(function() kept = churn(200, 10, function(object, turn) cache[turn], cache[-turn] = object, object end) end)
  for _, value in pairs(cache) do
    if value == nil then empty = empty + 1 elseif value[1] % 10 == 0 then live = live + 1 end
    if live == 5 then collectgarbage() end
  end
  expect_results(live, empty)(2 * #kept, 0)
end)

case("the table library works on a list with weak values", function()
  local objects, list = { { 1 }, { 2 }, { 3 }, { 4 } }, weak("v")
  for _, index in ipairs({ 2, 4, 1, 3 }) do table.insert(list, 1, objects[index]) end
  collectgarbage()
  table.sort(list, function(left, right) return left[1] < right[1] end)
  expect_results(unpack(list))(unpack(objects))
  expect_results(table.remove(list, 2), #list, list[2])(objects[2], 3, objects[3])
end)

case("a filled table keeps its live entries as it becomes weak and strong again", function()
  local holder, object = {}, {}
  for index = 1, 100 do holder[index], holder[-index] = object, index end
  holder[object] = object
  for _, metatable in ipairs({ { __mode = "k" }, { __mode = "v" }, { __mode = "kv" }, {} }) do
    setmetatable(holder, metatable)
    collectgarbage()
    expect_results(#holder, holder[100], holder[-100], holder[object], count_keys(holder))(
      100, object, 100, object, 201)
  end
end)

case("a weak table keeps the other events of its metatable", function()
  for _, mode in ipairs({ "k", "v", "kv" }) do
    local metatable = { __mode = mode }
    function metatable.__index(cache, key)
      cache[key] = key[1] * 2
      return cache[key]
    end
    local doubles, sum = setmetatable({}, metatable), 0
    for turn = 1, 300 do sum = sum + doubles[{ turn }] end
    expect_results(sum, getmetatable(doubles))(90300, metatable)
  end
end)

case("weak keys are told apart by identity, whatever __eq says", function()
  local cache, alike = weak("k"), { __eq = function() return true end }
  local first, second = setmetatable({}, alike), setmetatable({}, alike)
  cache[first], cache[second] = 1, 2
  expect_results(cache[first], cache[second], cache[setmetatable({}, alike)])(1, 2, nil)
end)

case("a weak table that dead keys keep passing through stays small", { level = "reference" }, function()
  local cache = weak("k")
  collect_fully()
  local before = collectgarbage("count")
  for _ = 1, 20 do
    isolated(function() churn(1500, 2000, function(object) cache[object] = true end) end)
    collectgarbage()
  end
  expect_results(collectgarbage("count") - before < 500, next(cache))(true, nil)
end)
