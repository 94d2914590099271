-- Table constructors.

-- moonproof helpers: count_keys, error_of_source, identity, new_log, run, series

-- manual: 2.5.7
case("each evaluation makes a new table", function()
  local function make() return { 1, x = {} } end
  local first = make()
  first[1], first.x.y = 2, 3
  expect_table(make(), { 1, x = {} })
end)

case("the three kinds of field", function()
  local name = "key"
  local t = { "item", name = 1, [name] = 2, [1 + 1] = 3 }
  expect_results(t[1], t.name, t.key, t[2], count_keys(t))("item", 1, 2, 3, 4)
end)

case("keyed fields do not advance the count of items", function()
  local t = { x = 1, "a", [10] = 2, "b"; y = 3, "c" }
  expect_results(t[1], t[2], t[3], t[4], t[10])("a", "b", "c", nil, 2)
end)

case("a nil item takes its position and stores nothing", function()
  local t = { nil, "b", nil, "d", x = nil }
  expect_results(t[1], t[2], t[3], t[4], count_keys(t))(nil, "b", nil, "d", 2)
end)

case("commas and semicolons mix, and one may trail", function()
  expect_table(run("return { 1; 2, 3; }"), { 1, 2, 3 })
  expect_table(run("return { a = 1; [2] = 2, }"), { a = 1, [2] = 2 })
end)

case("an item may start with a name", function()
  local a, f = 1, identity
  expect_table({ a, a == 1, a + 1, f(a), f "s", a }, { 1, true, 2, 1, "s", 1 })
end)

case("a final call or dots give all their values", function()
  expect_table({ 0, identity(1, 2, 3) }, { 0, 1, 2, 3 })
  expect_table({ x = 0, identity(1, nil, 3) }, { 1, nil, 3, x = 0 })
  expect_table({ 0, identity() }, { 0 })
  expect_table((function(...) return { 0, ... } end)(1, 2), { 0, 1, 2 })
end)

case("a trailing separator does not stop the expansion", function()
  expect_table(run("return { ..., }", 1, 2), { 1, 2 })
  expect_table(run("return { string.byte('ab', 1, 2); }"), { 97, 98 })
end)

case("a call before any other field gives one value", function()
  expect_table({ identity(1, 2), identity(3, 4) }, { 1, 3, 4 })
  expect_table({ identity(1, 2), x = 0 }, { 1, x = 0 })
  expect_table({ identity(), 2 }, { [2] = 2 })
  expect_table((function(...) return { ..., [9] = 0 } end)(1, 2), { 1, [9] = 0 })
end)

case("a call in parentheses or in a keyed field gives one value", function()
  expect_table({ (identity(1, 2)) }, { 1 })
  expect_table({ [identity("k", "l")] = identity(1, 2), x = identity(3, 4) }, { k = 1, x = 3 })
  expect_table({ 0, x = identity(1, 2) }, { 0, x = 1 })
end)

case("a nil or NaN key is an error", function()
  expect_error(function() return { [identity(nil)] = 1 } end)
  expect_error(function() return { [0 / 0] = 1 } end)
end)

case("fields are evaluated in the order written", { level = "reference" }, function()
  local note, log = new_log()
  local _ = { note("1"), [note("k", 9)] = note("v"), x = note("x"), note("2") }
  expect(log(), "1 k v x 2")
end)

case("the last of two equal keys wins", { level = "reference" }, function()
  expect_table({ a = 1, a = 2, ["a"] = 3, b = 1, b = nil, [1] = 1, [1.0] = 2 }, { a = 3, [1] = 2 })
end)

case("an item overrides a keyed field on either side", { level = "reference" }, function()
  expect_table({ [1] = "key", "item" }, { "item" })
  expect_table({ "item", [1] = "key" }, { "item" })
  expect_table({ [1] = "key", nil }, {})
  expect_table({ [2] = "key", [3] = "kept", identity("a", "b") }, { "a", "b", "kept" })
end)

case("a keyed field overrides items of a finished batch of 50", { level = "reference" }, function()
  expect(run("return { " .. series(49, "@") .. ", [1] = 'key' }")[1], 1)
  expect(run("return { " .. series(50, "@") .. ", [1] = 'key' }")[1], "key")
  expect_results(unpack(run("return { " .. series(51, "@") .. ", [50] = 'key', [51] = 'key' }"), 50, 51))("key", 51)
end)

case("items keep their positions around multiples of 50", function()
  for _, n in ipairs({ 49, 50, 51, 99, 100, 101, 255, 256, 257, 513 }) do
    local t = run("return { " .. series(n, "@") .. " }")
    expect_results(#t, count_keys(t))(n, n)
    for i = 1, n do expect(t[i], i) end
  end
end)

case("a final expansion follows any number of items", function()
  for _, n in ipairs({ 48, 49, 50, 51, 100 }) do
    local chunk = compile("return { " .. series(n, "@") .. ", ... }")
    expect_results(unpack(chunk("a", "b", "c"), n))(n, "a", "b", "c")
    expect(#chunk(), n)
  end
end)

case("items keep their positions past 25550", function()
  for _, n in ipairs({ 25550, 25551, 25601 }) do
    local t, after = run("local t = { " .. ("0, "):rep(n - 2) .. "1, 2, ... } return t, 'after'", 3, 4)
    expect_results(#t, after, unpack(t, n - 2))(n + 2, "after", 0, 1, 2, 3, 4)
  end
end)

case("a message still finds its variable after a huge constructor", { level = "reference" }, function()
  expect(error_of_source("local t = { " .. ("0, "):rep(25700) .. "}\nreturn t.missing.x"),
    "chunk:2: attempt to index field 'missing' (a nil value)")
end)

case("hundreds of keyed fields mix with items", function()
  local t = run("return { " .. series(300, "k@ = @, -@") .. " }")
  expect(count_keys(t), 600)
  for i = 1, 300 do expect_results(t["k" .. i], t[i])(i, -i) end
end)

case("nested constructors count their items separately", function()
  local t = run("return { " .. series(60, "{ @, { " .. series(60, "0") .. " }, @ }") .. " }")
  expect_results(#t, t[51][1], #t[51][2], t[60][3])(60, 51, 60, 60)
end)

case("a constructor does not see the local it initialises", function()
  local t = "outer"
  local t = { t, self = t }
  expect_table(t, { "outer", self = "outer" })
end)
