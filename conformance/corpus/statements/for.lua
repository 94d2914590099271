-- The numeric and the generic for.

-- moonproof helpers: always, error_of_source, identity, new_log, spy

-- The values that a numeric loop visits, at most eight.
local function visits(first, last, step)
  local seen = {}
  for i = first, last, step do
    seen[#seen + 1] = i
    if #seen == 8 then break end
  end
  return unpack(seen)
end

-- manual: 2.4.5
case("the step defaults to one and the limit is included", function()
  local seen = {}
  for i = -1, 2 do seen[#seen + 1] = i end
  expect_table(seen, { -1, 0, 1, 2 })
end)

case("the default step stays one when the limit is below the start", function()
  local n = 0
  for _ = 3, 1 do n = n + 1 end
  expect(n, 0)
end)

case("a loop stops before it passes the limit", function()
  expect_results(visits(1, 6, 2))(1, 3, 5)
  expect_results(visits(1, 2.9, 1))(1, 2)
  expect_results(visits(-3, -1.5, 1))(-3, -2)
end)

case("a negative step counts down to the limit", function()
  expect_results(visits(3, 1, -1))(3, 2, 1)
  expect_results(visits(3, 1.5, -1))(3, 2)
  expect_results(visits(1, 3, -1))()
end)

case("equal bounds give one pass in either direction", function()
  expect_results(visits(5, 5, 1))(5)
  expect_results(visits(5, 5, -1))(5)
end)

case("start and step may be fractions", function()
  expect_results(visits(0.5, 3, 1))(0.5, 1.5, 2.5)
  expect_results(visits(0, 1, 0.25))(0, 0.25, 0.5, 0.75, 1)
  expect_results(visits(1, 0, -0.5))(1, 0.5, 0)
end)

case("the step is added repeatedly and rounding accumulates", function()
  local last, n = nil, 0
  for i = 0, 1, 0.1 do last, n = i, n + 1 end
  expect_results(last, n)(0.9999999999999999, 11)
  expect_results(visits(0, 0.3, 0.1))(0, 0.1, 0.2)
end)

case("the first value is the start minus the step plus the step", { level = "reference" }, function()
  expect((visits(0.1, 1, 1)), 0.09999999999999998)
  expect((visits(1e-20, 1, 1)), 0)
  expect_results(visits(1, 2, math.huge))()
  for i = 1e-20, 0.5 do expect(i, 0) end
end)

case("a zero step counts as downward", function()
  expect_results(visits(1, 2, 0))()
  expect_results(visits(2, 1, 0))(2, 2, 2, 2, 2, 2, 2, 2)
  expect_results(visits(1, 1, 0))(1, 1, 1, 1, 1, 1, 1, 1)
end)

case("a NaN in any position gives no pass", function()
  expect_results(visits(0 / 0, 2, 1))()
  expect_results(visits(1, 0 / 0, 1))()
  expect_results(visits(1, 0 / 0, -1))()
  expect_results(visits(2, 1, 0 / 0))()
end)

case("a limit may be infinite", function()
  expect_results(visits(1, math.huge, 1))(1, 2, 3, 4, 5, 6, 7, 8)
  expect_results(visits(1, -math.huge, 1))()
  expect_results(visits(0, -math.huge, -1))(0, -1, -2, -3, -4, -5, -6, -7)
end)

case("the counter does not wrap at 32 bits", function()
  expect_results(visits(2147483646, 2147483649, 1))(2147483646, 2147483647, 2147483648, 2147483649)
  expect_results(visits(2147483646, 2147483647, 1))(2147483646, 2147483647)
  expect_results(visits(-2147483647, -2147483649, -1))(-2147483647, -2147483648, -2147483649)
  expect_results(visits(0, 2 ^ 33, 2 ^ 32))(0, 4294967296, 8589934592)
end)

case("numeric strings are converted in all three positions", function()
  expect_results(visits("1", 2, 1))(1, 2)
  expect_results(visits(9, "10", 1))(9, 10)
  expect_results(visits("0x10", " 12 ", "-2"))(16, 14, 12)
end)

case("a control value that is no number is an error even for an empty loop", function()
  expect_error(function() for _ = "a", 0 do end end)
  expect_error(function() for _ = 1, {} do end end)
  expect_error(function() for _ = 1, 0, nil do end end)
  expect_error(function() for _ = 1, 0, false do end end)
end)

case("the first bad control value is named", { level = "reference" }, function()
  expect(error_of_source("for i = nil, nil, nil do end"), "chunk:1: 'for' initial value must be a number")
  expect(error_of_source("for i = 1, 'x', {} do end"), "chunk:1: 'for' limit must be a number")
  expect(error_of_source("for i = 1, 2, '' do end"), "chunk:1: 'for' step must be a number")
  expect(error_of_source("for i = true,\n2\ndo\nend"), "chunk:3: 'for' initial value must be a number")
end)

case("control values ignore metamethods", function()
  local object = setmetatable({}, { __add = always(1), __sub = always(1), __le = always(true), __lt = always(true) })
  expect_error(function() for _ = object, 1 do break end end)
  expect_error(function() for _ = 1, object do break end end)
end)

case("control expressions are evaluated once and give one value each", function()
  local note, log = new_log()
  for i = note("start", 1, 9), note("limit", 3, 9), note("step", 2, 9) do note(i) end
  for i = 1, identity(2, 5) do note(i) end
  expect(log(), "start limit step 1 3 1 2")
end)

case("changing the limit or step variable does not affect the loop", function()
  local limit, step, n = 3, 1, 0
  for _ = 1, limit, step do limit, step, n = 10, 5, n + 1 end
  expect(n, 3)
end)

case("assigning the loop variable lasts for one pass", { level = "reference" }, function()
  local seen = {}
  for i = 1, 3 do
    i = i .. "!"
    seen[#seen + 1] = i
  end
  for k, v in ipairs({ "a", "b" }) do
    k = nil
    seen[#seen + 1] = v
  end
  expect_table(seen, { "1!", "2!", "3!", "a", "b" })
end)

case("the loop variable is local to the body", function()
  local i, sum = 3, 0
  for i = i, i + 1 do sum = sum + i end
  for unseen = 1, 2 do end
  expect_results(i, sum, unseen)(3, 7, nil)
end)

case("a generic for passes the state and the last control value", function()
  local calls = {}
  local function step(...)
    calls[#calls + 1] = { n = select("#", ...), ... }
    if #calls < 3 then return #calls * 10, "ignored" end
  end
  for _ in step, "state", "first" do end
  expect_table(calls, { { "state", "first", n = 2 }, { "state", 10, n = 2 }, { "state", 20, n = 2 } })
end)

case("the expression list is adjusted to three values", function()
  local step, seen = spy()
  -- Each short list follows a full one, whose values are still in the loop's registers.
  for _ in step, 1, 2 do end
  for _ in step do end
  expect_results(seen())(nil, nil)
  for _ in step, 1, 2 do end
  for _ in step, 3 do end
  expect_results(seen())(3, nil)
  for _ in step, 1, 2, 3, 4 do end
  expect_results(seen())(1, 2)
  for _ in identity(step, 5, 6, 7) do end
  expect_results(seen())(5, 6)
  for _ in identity(step, 5, 6), 8 do end
  expect_results(seen())(8, nil)
  for _ in (identity(step, 5, 6)) do end
  expect_results(seen())(nil, nil)
end)

case("only nil ends a generic for", function()
  local values, i, seen = { false, 0, "", nil, 5 }, 0, {}
  for v in function() i = i + 1 return values[i], "second" end do seen[#seen + 1] = v end
  expect_table(seen, { false, 0, "" })
end)

case("iterator results are adjusted on each pass", function()
  local rows, i, seen = { { 1, 2, 3, 4, 5, 6 }, { 7 }, { 8, 9 } }, 0, {}
  for a, b, c, d, e in function() i = i + 1 return unpack(rows[i] or {}) end do seen[i] = { a, b, c, d, e } end
  expect_table(seen, { { 1, 2, 3, 4, 5 }, { 7 }, { 8, 9 } })
end)

case("the iterator and state are fixed when the loop starts", function()
  local step, t, n = next, { 1, 2, 3 }, 0
  for _ in step, t do step, t, n = nil, nil, n + 1 end
  expect(n, 3)
end)

case("generic loop variables are not in scope in the expression list", function()
  local t, sum = { 4, 5 }, 0
  for _, t in ipairs(t) do sum = sum + t end
  expect_results(sum, #t)(9, 2)
end)

case("the standard iterators start from any control value", function()
  local seen = {}
  for i, v in ipairs({}), { "a", "b", "c" }, 1 do seen[i] = v end
  expect_table(seen, { [2] = "b", [3] = "c" })
  for key in next, { only = 1 }, "only" do seen = key end
  expect(type(seen), "table")
end)

case("a callable table may be the iterator", function()
  local seen = {}
  local iterator = setmetatable({ limit = 3 }, { __call = function(self, step, i)
    if i < self.limit then return i + step end
  end })
  for i in iterator, 2, 0 do seen[#seen + 1] = i end
  expect_table(seen, { 2, 4 })
end)

case("an error in the iterator ends the loop", function()
  local n, thrown = 0, {}
  expect(expect_error(function() for _ in function() return n < 2 or error(thrown) end do n = n + 1 end end), thrown)
  expect(n, 2)
end)

case("an iterator that cannot be called is reported without a name", { level = "reference" }, function()
  expect(error_of_source("for k in {} do end"), "chunk:1: attempt to call a table value")
  expect(error_of_source("local f for k in f do end"), "chunk:1: attempt to call a nil value")
  expect(error_of_source("for k in\n5\ndo\nlocal x\nend"), "chunk:2: attempt to call a number value")
end)

case("a library iterator is named as the loop's generator", { level = "reference" }, function()
  expect(error_of_source("for k in next, 5 do end"),
    "chunk:1: bad argument #1 to '(for generator)' (table expected, got number)")
end)

case("an iterator cannot yield", { level = "reference" }, function()
  expect_results(coroutine.resume(coroutine.create(function() for _ in function() coroutine.yield() end do end end)))(
    false, "attempt to yield across metamethod/C-call boundary")
end)
