-- Every kind of call keeps its arguments, results and pending work at any depth and with any number of values.

-- moonproof helpers: identity, list_up_to

-- Calls `action` under `depth` nested calls.
local function under(depth, action)
  if depth == 0 then return (action()) end
  return (under(depth - 1, action))
end

-- Makes a function that, before it answers, needs much stack, or a collection, or neither.
local function detours(answer)
  return {
    answer,
    function(...) under(1500, identity) return answer(...) end,
    function(...) collectgarbage() return answer(...) end,
  }
end

-- manual: 2.5.9
case("any number of arguments reaches the parameters and the dots, in cold and hot code", function()
  local function fixed(a, b, c, d, e, f)
    return (a or 0) + 2 * (b or 0) + 3 * (c or 0) + 4 * (d or 0) + 5 * (e or 0), f
  end
  local function variable(first, ...) return select("#", ...), first, (select(-1, false, ...)) end
  local list, squares = list_up_to(40), { [0] = 0, 1, 5, 14, 30, 55 }
  for _ = 1, 12 do
    for count = 0, 40 do
      local rest = math.max(count - 1, 0)
      expect_results(fixed(unpack(list, 1, count)))(squares[math.min(count, 5)], count > 5 and 6 or nil)
      expect_results(pcall(variable, unpack(list, 1, count)))(true, rest, count > 0 and 1 or nil, rest > 0 and count)
    end
  end
end)

case("a protected call adds its status to any number of results", function()
  for _, count in ipairs({ 0, 1, 2, 3, 4, 5, 255, 256, 257, 600 }) do
    expect_results(pcall(identity, unpack(list_up_to(count))))(true, unpack(list_up_to(count)))
  end
end)

-- manual: 2.8
case("an operator takes one result from a handler that goes deep or collects", { level = "reference" }, function()
  for _, handler in ipairs(detours(function() return "first", "second" end)) do
    local proxy = newproxy(true)
    for event in ("add sub mul div mod pow unm len concat index call"):gmatch("%a+") do
      getmetatable(proxy)["__" .. event] = handler
    end
    local all = { proxy + 1, 1 - proxy, proxy * 1, proxy / 1, proxy % 1, proxy ^ 1, -proxy, #proxy, proxy.k, proxy[1] }
    expect(table.concat(all), ("first"):rep(10))
    expect_results("a" .. 1 .. proxy .. "b" .. "c", proxy())("a1first", "first", "second")
  end
end)

case("a comparison takes the truth of a handler that goes deep or collects", function()
  for _, truth in ipairs({ true, false }) do
    for _, handler in ipairs(detours(function() return truth and 0 or nil end)) do
      local metatable = { __eq = handler, __lt = handler }
      local left, right = setmetatable({}, metatable), setmetatable({}, metatable)
      expect_results(left == right, left ~= right, left < right, not (left > right), left <= right)(
        truth, not truth, truth, not truth, not truth
      )
      metatable.__le = handler
      expect_results(left <= right, not (left >= right))(truth, not truth)
    end
  end
end)

case("a store ignores the results of a handler that goes deep or collects", function()
  for _, handler in ipairs(detours(function() return "ignored" end)) do
    local sink = setmetatable({}, { __newindex = handler })
    local store = setfenv(function(target, key) target.k = 1 target[key] = 2 global = 3 return target, key end, sink)
    expect_results(store(sink, 1))(sink, 1)
    expect_results(next(sink))(nil)
  end
end)

-- manual: 2.4.5
case("a generic for takes the values of an iterator that goes deep or collects", function()
  for _, iterator in ipairs(detours(function(last, index) if index < last then return index + 1, -index end end)) do
    local seen = {}
    for index, value, absent in iterator, 3, 1 do seen[#seen + 1] = { index, value, absent } end
    expect_table(seen, { { 2, -1 }, { 3, -2 } })
  end
end)

-- manual: 5.5 table.sort
case("sort takes the answers of a comparator that goes deep or collects", function()
  for _, less in ipairs(detours(function(left, right) return left < right end)) do
    local list = { 5, 2, 7, 1, 6, 3, 4 }
    table.sort(list, less)
    expect_table(list, list_up_to(7))
  end
end)

-- manual: 2.11
case("a coroutine can be resumed, and can fail, at any depth", function()
  for depth = 0, 1400, 7 do
    local thread = coroutine.create(function(first) error({ coroutine.yield(first + 1) }) end)
    under(depth, function()
      expect_results(coroutine.resume(thread, depth))(true, depth + 1)
      expect_table({ coroutine.resume(thread, "a", "b") }, { false, { "a", "b" } })
    end)
  end
end)

-- manual: 2.6
case("a block is left cleanly when the closure in it was never reached", function()
  local outer, kept = 1, nil
  local function read() return outer end
  do
    local inner = 2
    if true then kept = inner else kept = function() return inner end end
  end
  outer = 3
  expect_results(kept, read())(2, 3)
end)

-- manual: 2.4.5
case("a loop with an empty body runs to its end, in cold and hot code", function()
  local calls = 0
  local function iterator(last, index)
    calls = calls + 1
    if index < last then return index + 1 end
  end
  local function idle(last)
    for _ = 1, last do end
    for _ in iterator, last, 0 do end
    return last
  end
  for _ = 1, 300 do idle(3) end
  expect_results(idle(2000), calls)(2000, 3201)
end)

-- manual: 2.11
case("each of many nested coroutines may be deep in calls", { level = "reference" }, function()
  local function descend(calls, coroutines)
    if calls > 0 then return 1 + descend(calls - 1, coroutines) end
    if coroutines == 0 then return 0 end
    return 0 + coroutine.wrap(descend)(400, coroutines - 1)
  end
  expect(descend(0, 150), 60000)
end)
