-- What an optimiser might keep in registers, hoist or never allocate is right when a hot loop takes a rare turn.

-- moonproof helpers: HOT

-- manual: 2.4.5
case("a hot loop may change direction from one run to the next", function()
  local function span(first, last, step)
    local count = 0
    for _ = first, last, step do count = count + 1 end
    return count
  end
  local total = 0
  for pass = 1, HOT do total = total + (pass % 7 == 0 and span(5, 1, -1) or span(1, 3, 1)) end
  expect(total, 3 * HOT + 2 * (HOT - HOT % 7) / 7)
end)

case("a hot counter runs up to and across the ends of 32 bits", function()
  local function last_of(first, last, step)
    local value
    for counter = first, last, step do value = counter end
    return value
  end
  expect_results(last_of(1, HOT, 1), last_of(2147483647 - HOT, 2147483647, 1), last_of(2147483647 - HOT, 2147483700, 1),
    last_of(HOT - 2147483648, -2147483648, -1), last_of(1, HOT + 0.5, 1), last_of(0.5, HOT, 1))(
    HOT, 2147483647, 2147483700, -2147483648, HOT, HOT - 0.5)
end)

case("a hot fractional step is added, not multiplied", function()
  local running, strays = 0, 0
  for value = 0, HOT / 10, 0.1 do
    if value ~= running then strays = strays + 1 end
    running = running + 0.1
  end
  expect(strays, 0)
end)

case("negating a hot counter that passes zero gives minus zero", function()
  local found
  for counter = -HOT, 10 do
    local negated = -counter
    if counter == 0 then found = 1 / negated end
  end
  expect(found, -1 / 0)
end)

case("a hot traversal follows tables of changing shape", function()
  local shapes, sum = { { 1, 2 }, { a = 1, b = 2 }, {}, { 1, nil, 1, x = 1 }, { [0.5] = 3 } }, 0
  for pass = 1, HOT do
    for _, value in pairs(shapes[pass % 5 + 1]) do sum = sum + value end
  end
  expect(sum, HOT / 5 * 12)
end)

case("a hot traversal may clear the table that it walks", function()
  local holder, visits = {}, 0
  for _ = 1, HOT / 10 do
    for index = 1, 5 do holder[index], holder[-index] = index, index end
    for key in pairs(holder) do holder[key], visits = nil, visits + 1 end
  end
  expect_results(visits, next(holder))(HOT, nil)
end)

case("an outer traversal is not cut short by hot loops and traversals inside it", function()
  local inner = { 1, 2, 3 }
  local outer, strays = { a = inner, b = inner, c = inner }, 0
  local function spin(...)
    for _ = 1, 20 do end
  end
  for _ = 1, 16 * HOT do
    local visits = 0
    spin()
    for _, list in pairs(outer) do
      for _ in pairs(list) do end
      visits = visits + 1
    end
    if visits ~= 3 then strays = strays + 1 end
  end
  expect(strays, 0)
end)

case("a running traversal goes on when the same loop is entered with another iterator", function()
  local iterator, visits = next, 0
  local function walk(holder, visit)
    local next = iterator
    for key in next, holder do visit(key) end
  end
  for _ = 1, HOT / 5 do walk({ 1, a = 1 }, function() end) end
  walk({ 1, 2, a = 1, b = 2 }, function()
    visits, iterator = visits + 1, function(holder, key) return next(holder, key) end
    walk({ 1 }, function() end)
  end)
  expect(visits, 4)
end)

-- manual: 2.4.3
case("variables that rotate in a hot loop keep their own values", function()
  local first, second, third = 1, 2.5, "c"
  for _ = 1, 3 * HOT + 1 do first, second, third = second, third, first end
  expect_results(first, second, third)(2.5, "c", 1)
end)

case("a hot loop that leaves in mid-pass keeps the stores before the exit and none after", function()
  local before, after, previous, holder = 0, 0, 0, {}
  for pass = 1, 2 * HOT do
    previous, before = before, pass
    holder.last = pass
    if pass == HOT then break end
    holder.last, after = -pass, pass
  end
  expect_results(previous, before, after, holder.last)(HOT - 1, HOT, HOT - 1, HOT)
end)

case("a hot loop still fails on an operation whose result it never uses", function()
  for _, operation in ipairs({ function(value) local _ = value + 1 end, function(value) local _ = value.field end,
    function(value) local _ = value .. "" end, function(value) local _ = #value end,
    function(value) local _ = value < "2" end }) do
    local reached
    expect_error(function()
      for pass = 1, HOT do
        reached = pass
        operation(pass < HOT - 1 and "1")
      end
    end)
    expect(reached, HOT - 1)
  end
end)

-- manual: 2.5.7
case("a table made in a hot loop is whole when it escapes late", function()
  local escaped
  for pass = 1, HOT do
    local point = { pass, x = pass + 0.5, flag = false, inner = { pass } }
    point.flag, point.self, point[2] = pass == pass, point, "second"
    point.x = nil
    if pass == HOT - 1 then escaped = point end
  end
  expect_table(escaped, { HOT - 1, "second", flag = true, inner = { HOT - 1 }, self = escaped })
end)

case("a table made in a hot loop has its metatable when it escapes late", function()
  local metatable, with, without = {}, nil, nil
  for pass = 1, HOT do
    local first, second = setmetatable({ pass }, metatable), setmetatable(setmetatable({ pass }, metatable), nil)
    if pass == HOT - 1 then with, without = first, second end
  end
  expect_results(getmetatable(with), getmetatable(without), without[1])(metatable, nil, HOT - 1)
end)

case("a constant constructor makes a fresh table on every pass of a hot loop", function()
  local previous, strays = nil, 0
  for _ = 1, HOT do
    local fresh = { 1, 2, name = "a", gone = nil, inner = {} }
    if fresh == previous or fresh[1] ~= 1 or fresh.name ~= "a" or fresh.gone or fresh.inner[1] then
      strays = strays + 1
    end
    fresh[1], fresh.name, fresh.gone, fresh.inner[1], previous = 0, "b", true, true, fresh
  end
  expect(strays, 0)
end)

case("a field that a hot constructor sets to nil is absent", function()
  local keys, inherited, metatable = 0, 0, { __index = { maybe = 1 } }
  for pass = 1, HOT do
    local record = setmetatable({ always = 1, maybe = pass % 2 == 0 and 0 or nil }, metatable)
    for _ in pairs(record) do keys = keys + 1 end
    inherited = inherited + record.maybe
  end
  expect_results(keys, inherited)(HOT * 1.5, HOT / 2)
end)

case("a table carried from one pass of a hot loop to the next keeps its own contents", function()
  local current, sum = { 0 }, 0
  for pass = 1, HOT do
    local previous = current
    current = pass % 2 == 0 and { pass } or {}
    sum = sum + (previous[1] and 1 or 0)
  end
  expect(sum, HOT / 2)
end)

-- manual: 2.3
case("a hot read sees a store under a computed key that equals its constant key", function()
  local keys, holder, strays = { "other", "name", 1, 2 }, {}, 0
  for pass = 1, HOT do
    local key = keys[pass > HOT - 500 and pass % 4 + 1 or 1]
    holder.name, holder[1] = 0, 0
    holder[key] = 1
    if holder.name + holder[1] ~= ((key == "name" or key == 1) and 1 or 0) then strays = strays + 1 end
  end
  expect(strays, 0)
end)

case("a hot read sees an item that has moved because its table grew", function()
  local strays = 0
  for pass = 1, HOT do
    local index = pass % 4 + 5
    local list = { 0, 0, 0, 0, 0, 0 }
    list[index] = pass
    list[1], list[2], list[3], list[4] = nil, nil, nil, nil
    list.grown = true
    if list[index] ~= pass then strays = strays + 1 end
  end
  expect(strays, 0)
end)

case("a hot read sees what the table library has moved", function()
  local list, sum = { 1, 2 }, 0
  for _ = 1, HOT do
    local before = list[1]
    table.insert(list, 1, table.remove(list))
    sum = sum + before * 10 + list[1] + #list * 100
  end
  expect(sum, HOT / 2 * 433)
end)

case("a hot loop reads nil beyond both ends of a list", function()
  local list, present = {}, 0
  for index = 1, HOT do list[index] = true end
  for index = HOT + 100, -100, -1 do present = present + (list[index] and 1 or 0) end
  for index = 1, HOT do present = present + (list[index + 100] and 1 or 0) + (list[index - 100] and 1 or 0) end
  expect(present, 3 * HOT - 200)
end)

-- manual: 2.5.5
case("a hot length sees an append or a removal through another name", function()
  local function growth(list, alias)
    local total = 0
    for _ = 1, HOT do
      local before = #list
      alias[#alias + 1] = true
      total = total + #list - before
      alias[#alias] = nil
      total = total + #list - before
    end
    return total
  end
  local list = { true }
  expect_results(growth(list, {}), growth(list, list))(0, HOT)
end)

-- manual: 2.5.9
case("the dots are the same on every pass of a hot loop", function()
  local function scan(...)
    local sum, first, second = 0, nil, nil
    for pass = 1, HOT do
      first, second = ...
      sum = sum + (select(pass % 4 + 1, ...) or 100)
    end
    return sum, first, second
  end
  expect_results(scan(1, 2, 3))(HOT / 4 * 106, 1, 2)
  expect_results(scan(7))(HOT / 4 * 307, 7, nil)
end)

case("a hot table of the dots follows their number and their values", function()
  local function last(...)
    local values = { ... }
    return values[#values] or 0
  end
  local sum = 0
  for pass = 1, HOT do sum = sum + last(1, pass) + last() + last(-pass) + last(0, 0, 0, 1) end
  expect(sum, HOT)
end)

-- manual: 2.5.8
case("hot recursion returns through every level with its pending values", function()
  local function fibonacci(n) return n < 2 and n or fibonacci(n - 1) + fibonacci(n - 2) end
  local function ackermann(m, n)
    if m == 0 then return n + 1 elseif n == 0 then return ackermann(m - 1, 1) end
    return ackermann(m - 1, ackermann(m, n - 1))
  end
  expect_results(fibonacci(19), ackermann(2, 40))(4181, 83)
end)

case("a hot function may compute its own arguments", function()
  local function difference(left, right)
    left = left * 2
    return left - right
  end
  local sum = 0
  for pass = 1, HOT do sum = sum + difference(difference(pass, 1), difference(pass, pass)) - 3 * pass end
  expect(sum, -2 * HOT)
end)

-- manual: 2.6
case("a hot loop sees a callee's store to a variable that they share", function()
  local shared, sum = 0, 0
  local function bump(pass)
    if pass > HOT - 100 then shared = shared + 1 end
  end
  for pass = 1, HOT do
    local before = shared
    bump(pass)
    sum = sum + shared - before
  end
  expect(sum, 100)
end)

case("a hot closure works both before and after its variable's scope has ended", function()
  local function counter()
    local count = 0
    local function step()
      count = count + 1
      return count
    end
    for _ = 1, HOT do step() end
    count = count * 2
    return step
  end
  local first, second = counter(), counter()
  for _ = 1, HOT do first() end
  expect_results(first(), second())(3 * HOT + 1, 2 * HOT + 1)
end)

-- manual: 2.7
case("a hot protected call catches a rare error and goes on", function()
  local function risky(pass)
    if pass % 100 == 0 then error(pass, 0) end
    return 1, 2
  end
  local caught, returned = 0, 0
  for pass = 1, HOT do
    local ok, first, second = pcall(risky, pass)
    if ok then returned = returned + first + second elseif first == pass and not second then caught = caught + 1 end
  end
  expect_results(caught, returned)(HOT / 100, HOT * 99 / 100 * 3)
end)

-- manual: 2.8
case("a hot chain of concatenations keeps its other operands around __concat", function()
  local strays = 0
  for _, handler in ipairs({ function(_, right) return "<" .. right end, function(...) return "<" .. select(2, ...) end,
    function(_, right) return string.format("<%s", right) end }) do
    local object = setmetatable({}, { __concat = handler })
    for pass = 1, HOT / 5 do
      if "a" .. "" .. object .. "" .. "b" .. pass ~= "a<b" .. pass then strays = strays + 1 end
    end
  end
  expect(strays, 0)
end)

case("a hot store asks __newindex again after the key was removed through another name", function()
  local calls = 0
  local holder = setmetatable({}, { __newindex = function(self, key, value)
    calls = calls + 1
    rawset(self, key, value)
  end })
  local function churn(first, second, key)
    for _ = 1, HOT do
      first[10] = 1
      second[key] = nil
      first[10] = 1
    end
  end
  churn(holder, holder, 10)
  expect(calls, HOT + 1)
end)

case("a hot loop calls a handler on every pass, though its operands never change", function()
  local calls = 0
  local function count()
    calls = calls + 1
    return 1
  end
  local metatable = { __index = count, __add = count, __unm = count, __concat = count, __eq = count, __lt = count }
  local left, right = setmetatable({}, metatable), setmetatable({}, metatable)
  for _ = 1, HOT do local _ = { left.key, left.key, left + 1, -left, left .. "", left == right, left < right } end
  expect(calls, 7 * HOT)
end)

-- manual: 2.5.4
case("each stage of a string built in a hot loop keeps its value", function()
  local text, strays = "", 0
  for pass = 1, HOT do
    local before = pass % 50 == 1 and "" or text
    text = before .. "x"
    local other = before .. "y"
    if #before + 1 ~= #text or text == other or text ~= before .. "x" then strays = strays + 1 end
  end
  expect_results(strays, #text)(0, 50)
end)
