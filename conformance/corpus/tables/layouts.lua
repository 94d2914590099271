-- A table behaves the same however many keys it has, however they arrived, and however many tables an access has met.

local function count_pairs(subject)
  local count = 0
  for _ in pairs(subject) do count = count + 1 end
  return count
end

-- "k1 = 1, k2 = 2, ..." with the given text around each pair.
local function fields(count, before, after)
  local parts = {}
  for index = 1, count do parts[index] = before .. "k" .. index .. " = " .. index .. after end
  return table.concat(parts, " ")
end

local function expect_numbered(subject, prefix, count)
  for index = 1, count do
    if subject[prefix .. index] ~= index then expect(subject[prefix .. index], index, prefix .. index) end
  end
  expect(subject[prefix .. count + 1], nil)
end

-- Tables that hold no key of interest, after each kind of history.
local function histories()
  local computed, emptied, long = {}, {}, { [("x"):rep(300)] = true }
  for index = 1, 600 do computed["c" .. index], emptied["c" .. index] = index, index end
  for index = 1, 600 do emptied["c" .. index] = nil end
  local function record(count) return compile("return {" .. fields(count, "", ",") .. "}")() end
  return { {}, record(5), record(6), record(63), record(64), record(70), computed, emptied, long }
end

local SIZES = { 1, 5, 6, 7, 8, 9, 10, 11, 23, 24, 25, 63, 64, 65, 66 }

-- manual: 2.5.7
case("a constructor may name any number of fields", function()
  for _, size in ipairs(SIZES) do
    local make = compile("return {" .. fields(size, "", ",") .. "}")
    local first, second = make(), make()
    first["k" .. size] = nil
    expect_numbered(first, "k", size - 1)
    expect_numbered(second, "k", size)
    expect_results(count_pairs(first), count_pairs(second))(size - 1, size)
  end
end)

-- manual: 2.2
case("a field that the code after a constructor never assigns is absent", function()
  local make = compile("local t = { a = 1 } if ... then " .. fields(10, "t.", "") .. " end return t")
  expect_table(make(false), { a = 1 })
  expect(count_pairs(make(true)), 11)
  expect_results(next(make(false), "a"))(nil)
end)

case("named fields survive the arrival of computed keys", function()
  for _, size in ipairs(SIZES) do
    local subject = compile("local t = ... " .. fields(size, "t.", "") .. " return t")({})
    for index = 1, 600 do
      subject[size .. "c" .. index] = index
      if index < 30 or index % 100 == 0 then
        expect_numbered(subject, "k", size)
        expect(count_pairs(subject), size + index)
      end
    end
    expect_numbered(subject, size .. "c", 600)
  end
end)

case("records of one layout may each gain a different key", function()
  local make = compile("return {" .. fields(10, "", ",") .. "}")
  local records = {}
  for index = 1, 40 do
    records[index] = make()
    records[index]["own" .. index] = index
  end
  for index, record in ipairs(records) do
    expect_results(record["own" .. index], record["own" .. index + 1], record["own" .. index - 1])(index, nil, nil)
    expect_numbered(record, "k", 10)
    expect(count_pairs(record), 11)
  end
end)

case("one store and one read serve tables of every history", function()
  local function store(subject, value) subject.field = value end
  local function read(subject) return subject.field end
  local subjects = histories()
  for index = 1, 20 do table.insert(subjects, 1, compile("return { only" .. index .. " = true }")()) end
  for _, value in ipairs({ "first", false, "second" }) do
    for index, subject in ipairs(subjects) do
      local count = count_pairs(subject)
      expect(read(subject), nil, index)
      store(subject, value)
      expect_results(read(subject), rawget(subject, "fi" .. "eld"), count_pairs(subject))(value, value, count + 1)
      store(subject, nil)
    end
  end
end)

case("keys of any length are found, replaced and removed", function()
  for _, length in ipairs({ 39, 40, 255, 256, 16382, 16383, 20000 }) do
    local subject, stem = {}, ("k"):rep(length)
    for index = 1, 20 do subject[stem .. string.char(index)] = index end
    for index = 1, 15 do subject[stem .. string.char(index)] = nil end
    subject[stem .. "\0"], subject[stem .. "\20"] = "new", "replaced"
    collectgarbage()
    expect_results(subject[stem .. "\0"], subject[stem .. "\15"], subject[stem .. "\16"], subject[stem .. "\20"])(
      "new", nil, 16, "replaced"
    )
    expect(count_pairs(subject), 6, length)
  end
end)

case("a table emptied through next can be refilled and emptied again", function()
  for _, size in ipairs({ 3, 8, 9, 40 }) do
    local subject = {}
    for round = 1, 4 do
      for index = 1, size do subject[index + (round > 2 and round * 100 or 0) + 0.5] = index end
      local sum = 0
      while next(subject) ~= nil do
        local key, value = next(subject)
        subject[key], sum = nil, sum + value
      end
      expect(sum, size * (size + 1) / 2, size)
    end
  end
end)

case("fields work in a function of more than 20000 instructions", function()
  local huge = compile("local t, u = ... " .. ("t.a = u.b u.b = t.c "):rep(5001) .. "g = t.a return t.a, u.b, g, t.b")
  expect_results(huge({ c = 3 }, { b = 2 }))(3, 3, 3, nil)
end)

-- manual: 2.8
case("a metatable works whatever its history", function()
  for _, is_computed in ipairs({ false, true }) do
    for index, metatable in ipairs(histories()) do
      local left, right, stored = setmetatable({}, metatable), setmetatable({}, metatable), {}
      expect_results(left.name, left == right, getmetatable(left))(nil, false, metatable)
      local function equal() return true end
      if is_computed then
        for event, handler in pairs({ index = { name = index }, newindex = stored, eq = equal, metatable = "own" }) do
          metatable["__" .. event] = handler
        end
      else
        metatable.__index, metatable.__newindex = { name = index }, stored
        metatable.__eq, metatable.__metatable = equal, "own"
      end
      left.other = 1
      expect_results(left.name, left == right, getmetatable(left), stored.other, next(left))(index, true, "own", 1, nil)
    end
  end
end)

case("a metatable keeps its handlers as it grows", function()
  local stored = {}
  local metatable = { __index = { name = "inherited" }, __newindex = stored, __mode = "v" }
  local subject = setmetatable({ {} }, metatable)
  for index = 1, 600 do
    metatable["c" .. index] = true
    subject.other = index
    expect_results(subject.name, stored.other)("inherited", index)
  end
  collectgarbage()
  expect_results(next(subject))(nil)
end)

case("a field is inherited from any depth, and a handler gets the table that it belongs to", function()
  local function read(subject) return subject.field end
  for depth = 0, 9 do
    local root = setmetatable({}, { __index = function(owner) return owner end })
    local subject = root
    for _ = 1, depth do subject = setmetatable({}, { __index = subject }) end
    expect(read(subject), root, depth)
    root.field = depth
    expect(read(subject), depth)
    root.field = nil
    setmetatable(root, nil)
    expect(read(subject), nil, depth)
  end
end)

-- manual: 5.1 next
case("NaN is no key for next, even after keys have been collected", { level = "reference" }, function()
  for size = 1, 20 do
    local weak = setmetatable({}, { __mode = "k" })
    coroutine.wrap(function() weak[{}] = true end)()
    collectgarbage()
    for index = 1, size do weak[index + 0.5] = true end
    expect_error(function() next(weak, math.huge - math.huge) end, "invalid key to 'next'")
  end
end)
