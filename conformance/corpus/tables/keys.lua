-- What can be a key, and how entries come and go.

-- moonproof helpers: count_keys, error_of_source, identity, run

-- manual: 2.2
case("keys of different types stay distinct", function()
  local keys = { 1, "1", 1.5, "1.5", true, "true", false, "false", 0, "0", -1, "-1", "", "nil", {}, {}, identity, type,
    io.stdout,
    coroutine.create(identity), "undefined", "null", "NaN", "[object Object]" }
  local t = {}
  for i, key in ipairs(keys) do
    expect(t[key], nil)
    t[key] = i
  end
  for key, i in pairs(t) do expect(key, keys[i]) end
  expect(count_keys(t), #keys)
end)

case("no string key is special", function()
  for name in ("__proto__ constructor prototype length size toString valueOf then n __index"):gmatch("%S+") do
    local t = { "item" }
    expect(t[name], nil, name)
    t[name] = { inherited = true }
    expect_results(t[name].inherited, t.inherited, #t, count_keys(t))(true, nil, 1, 2)
    local source = ("local t = { _ = 1, ['@'] = 2 } t['@'] = t['@'] + 1 return t"):gsub("@", name)
    expect_table(run(source), { _ = 1, [name] = 3 })
  end
end)

case("numeric keys of any size stay distinct", function()
  local keys = { 0, 1, -1, 2, 0.5, 1 + 2 ^ -52, 2 ^ 26 + 1, 2 ^ 31 - 1, 2 ^ 31, -2 ^ 31, 2 ^ 32 - 1, 2 ^ 32,
    2 ^ 32 + 1, 1 - 2 ^ 32,
    2 ^ 53, 2 ^ 63, 2 ^ 64, 1e308, 5e-324, math.huge, -math.huge }
  local t = {}
  for i, key in ipairs(keys) do t[key] = i end
  for i, key in ipairs(keys) do expect(t[key], i, tostring(key)) end
  expect(count_keys(t), #keys)
end)

case("only the exact integer reaches a list item", function()
  local t = { "a", "b" }
  expect_results(t[1.5], t[0.999], t["1"], t[0], t[-1], t[2 ^ 32 + 1], t[true], t[3])(
    nil, nil, nil, nil, nil, nil, nil, nil)
  t[1.5], t["2"], t[2 ^ 32 + 2] = "x", "y", "z"
  expect_results(t[1], t[2], t[4 / 2], t[2.0], #t)("a", "b", "b", "b", 2)
end)

case("the two zeros are one key", function()
  local zero, t = tonumber("0"), {}
  t[-zero] = "negative"
  expect(t[zero], "negative")
  t[zero] = "positive"
  expect_results(t[-zero], count_keys(t))("positive", 1)
end)

case("string keys match by every byte", function()
  local t = { ["a\0b"] = 1, ["a\0c"] = 2, a = 3, A = 4, ["\233"] = 5, ["\195\169"] = 6 }
  expect_results(t["a\0" .. identity("b")], t["a\0c"], t["a\0"], t[("A"):lower()], t.A, t["\233"], count_keys(t))(
    1, 2, nil, 3, 4, 5, 6)
end)

case("an object is a key by identity, whatever it holds", function()
  local key = {}
  local t = { [key] = 1 }
  key.changed = true
  expect_results(t[key], t[{ changed = true }], count_keys(key))(1, nil, 1)
end)

case("reading with nil or NaN gives nil", function()
  local t = { 1, [0] = 2, ["nil"] = 3, nan = 4 }
  expect_results(t[nil], t[0 / 0])(nil, nil)
end)

case("nil and NaN cannot be keys", function()
  local t = {}
  expect_error(function() t[nil] = 1 end)
  expect_error(function() t[0 / 0] = 1 end)
  expect(next(t), nil)
end)

case("a bad key is refused even when the value is nil", { level = "reference" }, function()
  expect(error_of_source("local t = {} t[nil] = nil"), "chunk:1: table index is nil")
  expect(error_of_source("local t = {} t[0 / 0] = nil"), "chunk:1: table index is NaN")
  expect(error_of_source("return { [nil] = nil }"), "chunk:1: table index is nil")
end)

case("assigning nil removes an entry, and false does not", function()
  local t = { 1, 2, a = 1, b = 2, [true] = 1, [0.5] = 1 }
  t[2], t.a, t[true], t[0.5], t.absent, t[9] = nil, nil, nil, nil, nil, nil
  t[1], t.b = false, false
  expect_table(t, { false, b = false })
end)

case("string keys that spell numbers stay strings in a traversal", function()
  local t = { ["1"] = "a", ["2"] = "b", ["-0"] = "c", ["1e3"] = "d" }
  for key in pairs(t) do expect(type(key), "string") end
  expect_results(#t, t[1], t[0], t[1000])(0, nil, nil, nil)
end)

case("a zero key keeps the sign it was first stored with", { level = "reference" }, function()
  local zero, t = tonumber("0"), {}
  t[-zero] = 1
  t[zero] = 2
  expect(1 / next(t), -math.huge)
end)

case("long string keys that differ in one byte stay distinct", function()
  local t, long = {}, ("a"):rep(200)
  for i = 1, 200 do t[long:sub(1, i - 1) .. "b" .. long:sub(i + 1)] = i end
  expect_results(count_keys(t), t[long], t["b" .. long:sub(2)])(200, nil, 1)
end)

case("a removed key can come back", function()
  local t = { a = 1, b = 2, c = 3 }
  t.b = nil
  t.d = 4
  t.b = 5
  expect_table(t, { a = 1, b = 5, c = 3, d = 4 })
end)

case("tables built alike change independently", function()
  local a, b = { x = 1, y = 2 }, { x = 3, y = 4 }
  a.z, b.w, a.x = 5, 6, nil
  expect_table({ a, b }, { { y = 2, z = 5 }, { x = 3, y = 4, w = 6 } })
end)

case("a table may contain itself", function()
  local t = {}
  t[t], t.me = t, t
  expect(t[t].me[t], t)
end)

case("entries survive growth with every kind of key", function()
  local t, objects = {}, {}
  for i = 1, 1000 do
    objects[i] = {}
    t[i], t[-i], t[i + 0.5], t["k" .. i], t[objects[i]] = i, i, i, i, i
  end
  for i = 1, 1000 do expect_results(t[i], t[-i], t[i + 0.5], t["k" .. i], t[objects[i]])(i, i, i, i, i) end
  expect(count_keys(t), 5000)
end)

case("entries survive when a list turns sparse", function()
  local t = {}
  for i = 1, 256 do t[i] = i end
  for i = 1, 256 do if i % 50 ~= 0 then t[i] = nil end end
  for i = 1, 100 do t["k" .. i] = i end
  expect_results(t[50], t[100], t[250], t[51], count_keys(t))(50, 100, 250, nil, 105)
end)

case("a key stored ahead of a list is overwritten and not duplicated", function()
  local t = { [3] = "early", [5] = "kept" }
  t[1], t[2] = "a", "b"
  t[3] = "c"
  t[4] = "d"
  expect_results(count_keys(t), #t, t[3], t[5])(5, 5, "c", "kept")
  t[3] = nil
  expect_results(count_keys(t), t[3])(4, nil)
end)

case("a queue may move through its keys indefinitely", function()
  local queue = {}
  for i = 1, 5000 do
    queue[i] = i
    if i > 3 then
      expect(queue[i - 3], i - 3)
      queue[i - 3] = nil
    end
  end
  expect_table(queue, { [4998] = 4998, [4999] = 4999, [5000] = 5000 })
end)

case("mixed stores and removals agree with a list of slots", function()
  local t, keys, slots, seed = {}, {}, {}, 1
  for i = 1, 90 do keys[i] = i <= 40 and i or i <= 70 and "k" .. i or i <= 80 and i / 7 + 100 or {} end
  for step = 1, 6000 do
    seed = seed * 16807 % 2147483647
    local slot = seed % 90 + 1
    expect(t[keys[slot]], slots[slot] or nil)
    slots[slot] = seed % 7 > (step % 2000 < 1000 and 1 or 5) and step
    t[keys[slot]] = slots[slot] or nil
    if step % 100 == 0 then
      local live = 0
      for i = 1, 90 do live = live + (slots[i] and 1 or 0) end
      expect(count_keys(t), live)
    end
  end
end)

-- manual: 2.4.5
case("a traversal may clear each entry as it goes", function()
  local t, sum = {}, 0
  for i = 1, 100 do t[i], t["k" .. i], t[{}] = i, i, i end
  for key, value in pairs(t) do
    t[key], sum = nil, sum + value
    if value % 40 == 0 then collectgarbage() end
  end
  expect_results(sum, next(t))(15150, nil)
end)

case("a traversal skips entries cleared ahead of it", function()
  local t, visits = { 1, 2, 3, a = 1, b = 2, [0.5] = 3 }, 0
  for _ in pairs(t) do
    visits = visits + 1
    for key in pairs(t) do t[key] = nil end
  end
  expect(visits, 1)
end)

case("a traversal sees values changed ahead of it", function()
  local t, sum = { 1, 1, a = 1, b = 1, [true] = 1 }, 0
  for _, value in pairs(t) do
    sum = sum + value
    for key in pairs(t) do t[key] = 10 end
  end
  expect(sum, 41)
end)

case("a traversal visits list items first and in order", { level = "reference" }, function()
  local t, keys = { x = 0, 10, 20, nil, 40, y = 0 }, {}
  for key in pairs(t) do keys[#keys + 1] = key end
  expect_results(#keys, unpack(keys, 1, 3))(5, 1, 2, 4)
end)
