-- os.date. Every case holds in any time zone.

-- moonproof helpers: count_values, local_noon, SAMPLE_TIME

local function utc(format, time)
  return os.date("!" .. format, time or SAMPLE_TIME)
end

-- manual: 5.8 os.date
case("*t after an exclamation mark gives exactly nine fields in UTC", { level = "platform" }, function()
  local wanted = { year = 2003, month = 4, day = 7, hour = 8, min = 9, sec = 5, wday = 2, yday = 97, isdst = false }
  expect_table(os.date("!*t", SAMPLE_TIME), wanted)
end)

case("time zero is the start of Thursday, 1 January 1970", { level = "platform" }, function()
  local wanted = { year = 1970, month = 1, day = 1, hour = 0, min = 0, sec = 0, wday = 5, yday = 1, isdst = false }
  expect_table(os.date("!*t", 0), wanted)
end)

case("the last second of a leap year has every field at its top", { level = "platform" }, function()
  local date = os.date("!*t", 1483228799)
  expect_results(date.year, date.month, date.day, date.yday, date.wday)(2016, 12, 31, 366, 7)
  expect_results(date.hour, date.min, date.sec)(23, 59, 59)
end)

case("Sunday is weekday one and Saturday is seven", function()
  for day = 1, 7 do
    expect(os.date("*t", local_noon({ day = 11 + day })).wday, day)
  end
end)

case("the day of the year starts at one and counts leap days", function()
  expect(os.date("*t", local_noon({ day = 1 })).yday, 1)
  expect(os.date("*t", local_noon({ month = 3, day = 1 })).yday, 60)
  expect(os.date("*t", local_noon({ year = 2004, month = 3, day = 1 })).yday, 61)
end)

case("*t gives local time", function()
  local date = os.date("*t", local_noon({ min = 34, sec = 56 }))
  expect_results(date.year, date.month, date.day, date.hour, date.min, date.sec)(2003, 1, 15, 12, 34, 56)
  expect(type(date.isdst), "boolean")
end)

case("a format gives local time", function()
  expect_results(os.date("%Y-%m-%d %H:%M:%S", local_noon({ min = 34, sec = 56 })))("2003-01-15 12:34:56")
end)

case("each call makes one new table", function()
  expect(count_values(os.date("*t")), 1)
  expect(os.date("*t", SAMPLE_TIME) == os.date("*t", SAMPLE_TIME), false)
  expect(getmetatable(os.date("*t")), nil)
end)

case("the time defaults to now", function()
  local before = os.time()
  local absent, given_nil = os.time(os.date("*t")), os.time(os.date("*t", nil))
  expect_results(before <= absent, absent <= given_nil, given_nil <= os.time())(true, true, true)
end)

case("the format defaults to %c", function()
  expect_results(os.date(nil, SAMPLE_TIME))(os.date("%c", SAMPLE_TIME))
  local before, text, after = os.date("%c"), os.date(), os.date("%c")
  expect(text == before or text == after, true)
end)

case("text without directives is copied", function()
  expect_results(os.date("", SAMPLE_TIME))("")
  expect_results(os.date("plain \255\n", SAMPLE_TIME))("plain \255\n")
end)

case("only a leading exclamation mark is special", function()
  expect_results(os.date("!", SAMPLE_TIME))("")
  expect_results(os.date("!!", SAMPLE_TIME))("!")
  expect_results(os.date("a!", SAMPLE_TIME))("a!")
end)

case("only the exact format *t gives a table", function()
  for _, format in ipairs({ "*", "*T", "*tx", " *t", "*t ", "t" }) do
    expect_results(os.date(format, SAMPLE_TIME))(format)
    expect_results(utc(format))(format)
  end
end)

case("%% is a percent sign", function()
  expect_results(utc("%%"))("%")
  expect_results(utc("%%Y%%%%"))("%Y%%")
end)

case("a final percent sign is copied", { level = "reference" }, function()
  expect_results(utc("%"))("%")
  expect_results(utc("a%%%"))("a%%")
end)

case("nothing is read after a final percent sign", { level = "reference" }, function()
  expect_results(utc("a%\0b"))("a%")
end)

case("a format ends at its first zero", { level = "reference" }, function()
  expect_results(utc("a\0b"))("a")
  expect(type(utc("*t\0b")), "table")
end)

case("numeric fields are padded with zeros", { level = "platform" }, function()
  expect_results(utc("%Y|%y|%m|%d|%H|%I|%M|%S|%j|%w"))("2003|03|04|07|08|08|09|05|097|1")
end)

case("some fields are padded with spaces", { level = "platform" }, function()
  expect_results(utc("%e|%k|%l"))(" 7| 8| 8")
end)

case("weekdays have English names and two numberings", { level = "platform" }, function()
  local days = { "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday" }
  for index, name in ipairs(days) do
    local wanted = name .. " " .. name:sub(1, 3) .. " " .. index - 1 .. " " .. (index + 5) % 7 + 1
    expect_results(utc("%A %a %w %u", SAMPLE_TIME + (index - 2) * 86400))(wanted)
  end
end)

case("months have English names", { level = "platform" }, function()
  local time = 15 * 86400
  for name in ("January February March April May June July August September October November December"):gmatch("%a+") do
    expect_results(utc("%B %b %h", time))(name .. " " .. name:sub(1, 3) .. " " .. name:sub(1, 3))
    time = time + 30 * 86400
  end
end)

case("the twelve-hour clock has no hour zero", { level = "platform" }, function()
  local wanted = { [0] = "12 AM am", [1] = "01 AM am", [11] = "11 AM am", [12] = "12 PM pm", [23] = "11 PM pm" }
  for hour, text in pairs(wanted) do
    expect_results(utc("%I %p %P", hour * 3600))(text)
  end
end)

case("%c, %x and %X are those of the C locale", { level = "platform" }, function()
  expect_results(utc("%c"))("Mon Apr  7 08:09:05 2003")
  expect_results(utc("%x %X"))("04/07/03 08:09:05")
end)

case("the compound directives of C99 are known", { level = "platform" }, function()
  expect_results(utc("%D|%F|%T|%R|%r"))("04/07/03|2003-04-07|08:09:05|08:09|08:09:05 AM")
  expect_results(utc("%C|%n|%t"))("20|\n|\t")
end)

case("week numbers start on the first Sunday or Monday", { level = "platform" }, function()
  expect_results(utc("%F %U %W", 1041379200))("2003-01-01 00 00")
  expect_results(utc("%F %U %W", 1041724800))("2003-01-05 01 00")
  expect_results(utc("%F %U %W", 1041811200))("2003-01-06 01 01")
  expect_results(utc("%F %U %W", 1136073600))("2006-01-01 01 00")
  expect_results(utc("%F %U %W", 1199059200))("2007-12-31 52 53")
end)

case("ISO weeks may belong to a neighbouring year", { level = "platform" }, function()
  expect_results(utc("%F %G %g %V", 1104537600))("2005-01-01 2004 04 53")
  expect_results(utc("%F %G %g %V", 1136073600))("2006-01-01 2005 05 52")
  expect_results(utc("%F %G %g %V", 1199059200))("2007-12-31 2008 08 01")
  expect_results(utc("%G %g %V"))("2003 03 15")
end)

case("UTC is called GMT and has no offset", { level = "platform" }, function()
  expect_results(utc("%Z %z"))("GMT +0000")
end)

case("%z is the distance of local time from UTC", { level = "platform" }, function()
  local here, there = os.date("*t", SAMPLE_TIME), os.date("!*t", SAMPLE_TIME)
  local minutes = ((here.day - there.day) * 24 + here.hour - there.hour) * 60 + here.min - there.min
  local size = math.abs(minutes)
  expect_results(os.date("%z", SAMPLE_TIME))(
    ("%s%02d%02d"):format(minutes < 0 and "-" or "+", math.floor(size / 60), size % 60)
  )
end)

case("an unknown directive is copied", { level = "platform" }, function()
  expect_results(utc("%Q|%i|%!"))("%Q|%i|%!")
end)

case("a directive is one character, so modifiers do not work", { level = "platform" }, function()
  expect_results(utc("%Ey|%Od|%-d"))("%Ey|%Od|%-d")
end)

case("a long result is not cut", { level = "platform" }, function()
  expect_results(utc(("%Y-"):rep(3000)))(("2003-"):rep(3000))
end)

case("times before 1970 and after 2038 are dates", { level = "platform" }, function()
  expect_results(utc("%F %T", -1))("1969-12-31 23:59:59")
  expect_results(utc("%F %T", 2 ^ 31))("2038-01-19 03:14:08")
  expect_results(utc("%F %T", 2 ^ 32 + 1))("2106-02-07 06:28:17")
  expect_results(utc("%F", 253402300800))("10000-01-01")
end)

case("centuries are leap years only every 400 years", { level = "platform" }, function()
  expect_results(utc("%F", 951782400))("2000-02-29")
  expect_results(utc("%F", 4107542400))("2100-03-01")
  expect_results(utc("%F", -2203891200))("1900-03-01")
end)

case("a year beyond the range of JavaScript dates is still a date", { level = "platform" }, function()
  expect(os.date("!*t", 1e13).year, 318857)
end)

case("a time whose year does not fit gives nil", { level = "platform" }, function()
  expect_results(os.date("!*t", 2 ^ 60))(nil)
  expect_results(os.date("%Y", -2 ^ 60))(nil)
end)

case("a fractional time is cut towards zero", { level = "platform" }, function()
  expect_results(utc("%S", 1.9))("01")
  expect_results(utc("%S", -1.9))("59")
end)

case("both arguments are converted, and later ones are ignored", { level = "platform" }, function()
  expect_results(os.date(12.5, SAMPLE_TIME))("12.5")
  expect_results(os.date("!%S", "7", 8))("07")
end)

case("date names an argument of the wrong type", { level = "reference" }, function()
  expect_error(function() os.date(false, 0) end, "bad argument #1 to 'date' (string expected, got boolean)")
  expect_error(function() os.date({}, 0) end, "bad argument #1 to 'date' (string expected, got table)")
  expect_error(function() os.date("%c", false) end, "bad argument #2 to 'date' (number expected, got boolean)")
  expect_error(function() os.date("%c", "1x") end, "bad argument #2 to 'date' (number expected, got string)")
end)

case("%s is the time itself", { level = "platform" }, function()
  for _, time in ipairs({ 0, 86399, 1279195200 }) do expect(os.date("%s", time), tostring(time)) end
end)

case("%l pads the twelve-hour clock with a space", { level = "platform" }, function()
  expect_results(os.date("!%l", 0), os.date("!%l", 3600), os.date("!%l", 43200), os.date("!%l", 82800))(
    "12", " 1", "12", "11"
  )
end)

case("a digit after a percent sign is copied, and pads itself", { level = "platform" }, function()
  expect(os.date("!%0|%1|%3|%9|%:", 0), "%0|%1| %3|       %9|%:")
end)

case("every day of a week has its week numbers, in years of every kind", { level = "platform" }, function()
  local iso_week, iso_year, sundays, mondays = 1, 1970, 0, 0
  for day = 0, 366 * 12 do
    local date = os.date("!*t", day * 86400)
    if date.yday == 1 then sundays, mondays = 0, 0 end
    if date.wday == 1 then sundays = sundays + 1 end
    if date.wday == 2 then
      local thursday = os.date("!*t", (day + 3) * 86400)
      mondays, iso_year, iso_week = mondays + 1, thursday.year, math.ceil(thursday.yday / 7)
    end
    if date.yday < 9 or date.yday > 358 then
      local expected = ("%02d %02d %02d %d %02d"):format(sundays, mondays, iso_week, iso_year, iso_year % 100)
      expect(os.date("!%U %W %V %G %g", day * 86400), expected, day)
    end
  end
end)

case("an unknown conversion is copied, and a digit is padded to its own width", { level = "platform" }, function()
  expect_results(os.date("!%!|%q|%/|%:|%0|%1|%3|%9", 0))("%!|%q|%/|%:|%0|%1| %3|       %9")
end)
