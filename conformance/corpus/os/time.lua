-- os.time, os.difftime and os.clock. Every case holds in any time zone.

-- moonproof helpers: count_values, local_noon, SAMPLE_TIME

local function shown(changes)
  return os.date("%Y-%m-%d %H:%M:%S", local_noon(changes))
end

-- manual: 5.8 os.time
case("time without a table is one number", function()
  expect(count_values(os.time()), 1)
  expect(type(os.time()), "number")
end)

case("nil is the same as no table", function()
  local before, now, after = os.time(), os.time(nil), os.time()
  expect_results(before <= now, now <= after)(true, true)
end)

case("the current time is whole seconds since 1970", { level = "platform" }, function()
  local now = os.time()
  expect_results(now % 1, now > 1e9, now < 1e10)(0, true, true)
end)

case("a table gives the time of that local date", function()
  expect(shown({ year = 1999, month = 12, day = 28, hour = 21, min = 43, sec = 57 }), "1999-12-28 21:43:57")
  expect(count_values(os.time({ year = 2003, month = 1, day = 15 })), 1)
end)

case("a date is counted in seconds since 1970", { level = "platform" }, function()
  expect(math.abs(local_noon() - 1042632000) <= 14 * 3600, true)
end)

case("each field has its weight in seconds", { level = "platform" }, function()
  local base = local_noon()
  expect_results(local_noon({ sec = 1 }) - base, local_noon({ min = 1 }) - base, local_noon({ hour = 13 }) - base)(
    1, 60, 3600
  )
  expect(local_noon({ day = 16 }) - base, 86400)
end)

case("the hour defaults to twelve", { level = "reference" }, function()
  expect_results(os.time({ year = 2003, month = 1, day = 15, min = 0, sec = 0 }))(local_noon())
end)

case("minutes and seconds default to zero", { level = "reference" }, function()
  expect_results(os.time({ year = 2003, month = 1, day = 15, hour = 12 }))(local_noon())
end)

case("hour zero is midnight, not the default", function()
  expect(shown({ hour = 0 }), "2003-01-15 00:00:00")
end)

case("time undoes date in every season", function()
  for month = 0, 11 do
    local time = SAMPLE_TIME + month * 2629800
    expect_results(os.time(os.date("*t", time)))(time)
  end
end)

case("fields past their range carry", { level = "platform" }, function()
  expect(shown({ sec = 61 }), "2003-01-15 12:01:01")
  expect(shown({ min = 60, hour = 24 }), "2003-01-16 01:00:00")
  expect(shown({ day = 32 }), "2003-02-01 12:00:00")
  expect(shown({ month = 13 }), "2004-01-15 12:00:00")
end)

case("zero and negative fields borrow", { level = "platform" }, function()
  expect(shown({ day = 0 }), "2002-12-31 12:00:00")
  expect(shown({ month = 0 }), "2002-12-15 12:00:00")
  expect(shown({ month = -1, day = -1 }), "2002-10-30 12:00:00")
  expect(shown({ hour = -1, min = -1, sec = -1 }), "2003-01-14 22:58:59")
end)

case("29 February exists in leap years only", { level = "platform" }, function()
  expect(shown({ year = 2004, month = 2, day = 29 }), "2004-02-29 12:00:00")
  expect(shown({ year = 2003, month = 2, day = 29 }), "2003-03-01 12:00:00")
  expect(shown({ year = 2100, month = 2, day = 29 }), "2100-03-01 12:00:00")
end)

case("years before 1970 and after 2038 have times", { level = "platform" }, function()
  expect_results(local_noon({ year = 1960 }) < 0, local_noon({ year = 2200 }) > 2 ^ 32)(true, true)
  expect(shown({ year = 1960 }), "1960-01-15 12:00:00")
  expect(shown({ year = 2200 }), "2200-01-15 12:00:00")
end)

case("a two-digit year is not in the twentieth century", { level = "platform" }, function()
  expect(os.date("*t", local_noon({ year = 99 })).year, 99)
end)

case("the second before 1970 is reported as nil", { level = "platform" }, function()
  expect_results(os.time(os.date("*t", -1)))(nil)
  expect_results(os.time(os.date("*t", -2)))(-2)
  expect_results(os.time(os.date("*t", 0)))(0)
end)

case("a year that does not fit gives nil", { level = "platform" }, function()
  expect_results(os.time({ year = 2 ^ 31 - 1, month = 2 ^ 31 - 1, day = 1 }))(nil)
end)

case("daylight saving moves the time back by an hour", { level = "platform" }, function()
  local standard, saving = local_noon({ isdst = false }), local_noon({ isdst = true })
  expect(standard - saving == 3600 or standard - saving == 1800 or standard - saving == -3600, true)
end)

case("any true value of isdst counts as true", { level = "reference" }, function()
  expect_results(local_noon({ isdst = 0 }), local_noon({ isdst = "no" }))(
    local_noon({ isdst = true }), local_noon({ isdst = true })
  )
end)

case("without isdst the zone's own rule applies", { level = "platform" }, function()
  for month = 1, 12 do
    expect(os.date("*t", local_noon({ month = month })).hour, 12, "month " .. month)
  end
end)

case("the weekday and the day of the year are ignored", { level = "reference" }, function()
  expect(local_noon({ wday = 1, yday = 300 }), local_noon())
end)

case("the table is left unchanged", { level = "reference" }, function()
  local date = { year = 2003, month = 14, day = 40 }
  os.time(date)
  expect_table(date, { year = 2003, month = 14, day = 40 })
end)

case("fields may be numeric strings", { level = "reference" }, function()
  expect(local_noon({ year = "2003", month = "1", day = "0xF", hour = "12", min = "1", sec = "1" }), local_noon() + 61)
end)

case("fields are cut and wrap at 32 bits", { level = "platform" }, function()
  expect(local_noon({ year = 2003.9, month = 1.9, day = 15.9, hour = 12.9, min = 0.9, sec = -0.9 }), local_noon())
  expect(local_noon({ sec = 2 ^ 32 + 1 }), local_noon() + 1)
end)

case("an optional field that is not a number takes its default", { level = "reference" }, function()
  expect(local_noon({ hour = "late", min = true, sec = {} }), local_noon())
end)

case("fields are read through __index", { level = "reference" }, function()
  local date = { year = 2003, month = 1, day = 15, hour = 3, min = 4, sec = 5, isdst = true }
  expect_results(os.time(setmetatable({}, { __index = date })))(os.time(date))
end)

case("fields are read once each, from the smallest up", { level = "reference" }, function()
  local date, order = { year = 2003, month = 1, day = 15 }, {}
  local function record(_, key)
    order[#order + 1] = key
    return date[key]
  end
  os.time(setmetatable({}, { __index = record }))
  expect(table.concat(order, " "), "sec min hour day month year isdst")
end)

case("the year, month and day are required", function()
  expect_error(function() os.time({ month = 1, day = 1 }) end)
  expect_error(function() os.time({ year = 2003, day = 1 }) end)
  expect_error(function() os.time({ year = 2003, month = 1 }) end)
end)

case("the first missing field is named", { level = "reference" }, function()
  expect_error(function() os.time({}) end, "field 'day' missing in date table")
  expect_error(function() os.time({ day = 1 }) end, "field 'month' missing in date table")
  expect_error(function() os.time({ day = 1, month = 1 }) end, "field 'year' missing in date table")
end)

case("a required field that is not a number is missing", { level = "reference" }, function()
  expect_error(function() os.time({ year = 2003, month = "May", day = 1 }) end, "field 'month' missing in date table")
end)

case("time ignores extra arguments", { level = "reference" }, function()
  expect_results(os.time({ year = 2003, month = 1, day = 15, hour = 12 }, { year = 1 }))(local_noon())
end)

case("the date must be a table", { level = "reference" }, function()
  expect_error(function() os.time(0) end, "bad argument #1 to 'time' (table expected, got number)")
  expect_error(function() os.time("now") end, "bad argument #1 to 'time' (table expected, got string)")
  expect_error(function() os.time(false) end, "bad argument #1 to 'time' (table expected, got boolean)")
end)

-- manual: 5.8 os.difftime
case("difftime gives the seconds from the second time to the first", function()
  expect_results(os.difftime(local_noon({ min = 2 }), local_noon()))(120)
  expect_results(os.difftime(local_noon(), local_noon({ sec = 5 })))(-5)
  expect_results(os.difftime(local_noon(), local_noon()))(0)
end)

case("the second time defaults to zero", { level = "reference" }, function()
  expect_results(os.difftime(50))(50)
  expect_results(os.difftime(50, nil))(50)
end)

case("each time is cut before the subtraction", { level = "platform" }, function()
  expect_results(os.difftime(10.9, 0))(10)
  expect_results(os.difftime(10, 0.9))(10)
  expect_results(os.difftime(-1.9, 1.9))(-2)
end)

case("times have more than 32 bits", { level = "platform" }, function()
  expect_results(os.difftime(2 ^ 40, 1))(2 ^ 40 - 1)
  expect_results(os.difftime(2 ^ 31, -2 ^ 33))(5 * 2 ^ 31)
end)

case("difftime converts strings and ignores extra arguments", { level = "platform" }, function()
  expect_results(os.difftime("10", "3", 2))(7)
end)

case("difftime names a bad argument", { level = "reference" }, function()
  expect_error(function() os.difftime() end, "bad argument #1 to 'difftime' (number expected, got no value)")
  expect_error(function() os.difftime(nil, 1) end, "bad argument #1 to 'difftime' (number expected, got nil)")
  expect_error(function() os.difftime("x", 1) end, "bad argument #1 to 'difftime' (number expected, got string)")
  expect_error(function() os.difftime(1, {}) end, "bad argument #2 to 'difftime' (number expected, got table)")
end)

-- manual: 5.8 os.clock
case("clock gives one number that is not negative", function()
  expect(count_values(os.clock("ignored")), 1)
  expect(os.clock() >= 0, true)
end)

case("clock advances with work, by a small fraction of a second", { level = "platform" }, function()
  local start, deadline = os.clock(), os.time() + 3
  local now = start
  while now == start and os.time() < deadline do
    now = os.clock()
  end
  expect_results(now > start, now - start < 0.5)(true, true)
end)

case("clock does not run faster than seconds", { level = "platform" }, function()
  local started, start = os.time(), os.clock()
  local total = 0
  for index = 1, 2000000 do
    total = total + index
  end
  expect(os.clock() - start < os.time() - started + 2, true)
end)

case("clock leaves out time spent waiting", { level = "platform" }, function()
  -- A host's compiler or collector may still be at work in other threads, which do count.
  local least = 1
  for _ = 1, 10 do
    local start = os.clock()
    os.execute("sleep 0.2")
    least = math.min(least, os.clock() - start)
    if least < 0.19 then break end
  end
  expect(least < 0.19, true)
end)

-- manual: 5.8 os.time
case("os.time refuses a userdata, and takes only nil for the present", { level = "reference" }, function()
  expect_error(function() os.time(io.stdout) end, "bad argument #1 to 'time' (table expected, got userdata)")
  expect_error(function() os.time(false) end, "bad argument #1 to 'time' (table expected, got boolean)")
end)

-- manual: 5.8 os.difftime
case("of two bad times the second is named", { level = "platform" }, function()
  expect_error(function() os.difftime({}, true) end, "bad argument #2 to 'difftime' (number expected, got boolean)")
end)
