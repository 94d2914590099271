-- Each directive and field of os.date alone, as a port has to map each to its own host's calendar.

local MOMENTS = {
  1248367318, -- Thursday 2009-07-23 16:41:58 UTC
  946684799, -- Friday 1999-12-31 23:59:59 UTC
  951782400, -- Tuesday 2000-02-29 00:00:00 UTC
  1704423849, -- Friday 2024-01-05 03:04:09 UTC
  1353241807, -- Sunday 2012-11-18 12:30:07 UTC
  1609546031, -- Saturday 2021-01-02 00:07:11 UTC
}

local function expect_texts(format, texts)
  for index = 1, #MOMENTS do expect(os.date("!" .. format, MOMENTS[index]), texts[index], MOMENTS[index]) end
end

local function expect_field(name, values)
  for index = 1, #MOMENTS do expect(os.date("!*t", MOMENTS[index])[name], values[index], MOMENTS[index]) end
end

-- manual: 5.8 os.date
case("%a is the weekday in three letters, the first a capital", { level = "platform" }, function()
  expect_texts("%a", { "Thu", "Fri", "Tue", "Fri", "Sun", "Sat" })
end)

case("%A is the whole name of the weekday", { level = "platform" }, function()
  expect_texts("%A", { "Thursday", "Friday", "Tuesday", "Friday", "Sunday", "Saturday" })
end)

case("%b is the month in three letters", { level = "platform" }, function()
  expect_texts("%b", { "Jul", "Dec", "Feb", "Jan", "Nov", "Jan" })
end)

case("%B is the whole name of the month", { level = "platform" }, function()
  expect_texts("%B", { "July", "December", "February", "January", "November", "January" })
end)

case("%c is the weekday, month, day, time and year", { level = "platform" }, function()
  expect_texts("%c", { "Thu Jul 23 16:41:58 2009", "Fri Dec 31 23:59:59 1999", "Tue Feb 29 00:00:00 2000",
    "Fri Jan  5 03:04:09 2024", "Sun Nov 18 12:30:07 2012", "Sat Jan  2 00:07:11 2021" })
end)

case("%d is the day of the month in two digits", { level = "platform" }, function()
  expect_texts("%d", { "23", "31", "29", "05", "18", "02" })
end)

case("%H is the hour from 00 to 23", { level = "platform" }, function()
  expect_texts("%H", { "16", "23", "00", "03", "12", "00" })
end)

case("%I is the hour from 01 to 12", { level = "platform" }, function()
  expect_texts("%I", { "04", "11", "12", "03", "12", "12" })
end)

case("%j is the day of the year from 001", { level = "platform" }, function()
  expect_texts("%j", { "204", "365", "060", "005", "323", "002" })
end)

case("%m is the month from 01", { level = "platform" }, function()
  expect_texts("%m", { "07", "12", "02", "01", "11", "01" })
end)

case("%M is the minute", { level = "platform" }, function()
  expect_texts("%M", { "41", "59", "00", "04", "30", "07" })
end)

case("%p is AM or PM", { level = "platform" }, function()
  expect_texts("%p", { "PM", "PM", "AM", "AM", "PM", "AM" })
end)

case("%S is the second", { level = "platform" }, function()
  expect_texts("%S", { "58", "59", "00", "09", "07", "11" })
end)

case("%U is the week of the year, counted from the first Sunday", { level = "platform" }, function()
  expect_texts("%U", { "29", "52", "09", "00", "47", "00" })
end)

case("%w is the weekday, with Sunday as 0", { level = "platform" }, function()
  expect_texts("%w", { "4", "5", "2", "5", "0", "6" })
end)

case("%W is the week of the year, counted from the first Monday", { level = "platform" }, function()
  expect_texts("%W", { "29", "52", "09", "01", "46", "00" })
end)

case("%x is the date as month/day/year, and has nothing of the time of day", { level = "platform" }, function()
  expect_texts("%x", { "07/23/09", "12/31/99", "02/29/00", "01/05/24", "11/18/12", "01/02/21" })
end)

case("%X is the time of day on the 24-hour clock, and has nothing of the date", { level = "platform" }, function()
  expect_texts("%X", { "16:41:58", "23:59:59", "00:00:00", "03:04:09", "12:30:07", "00:07:11" })
end)

case("%y is the year in two digits", { level = "platform" }, function()
  expect_texts("%y", { "09", "99", "00", "24", "12", "21" })
end)

case("%Y is the year with its century", { level = "platform" }, function()
  expect_texts("%Y", { "2009", "1999", "2000", "2024", "2012", "2021" })
end)

case("%C is the century", { level = "platform" }, function()
  expect_texts("%C", { "20", "19", "20", "20", "20", "20" })
end)

case("%D is month/day/year", { level = "platform" }, function()
  expect_texts("%D", { "07/23/09", "12/31/99", "02/29/00", "01/05/24", "11/18/12", "01/02/21" })
end)

case("%e is the day of the month padded with a space", { level = "platform" }, function()
  expect_texts("%e", { "23", "31", "29", " 5", "18", " 2" })
end)

case("%F is year-month-day", { level = "platform" }, function()
  expect_texts("%F", { "2009-07-23", "1999-12-31", "2000-02-29", "2024-01-05", "2012-11-18", "2021-01-02" })
end)

case("%g is the year of the ISO week in two digits", { level = "platform" }, function()
  expect_texts("%g", { "09", "99", "00", "24", "12", "20" })
end)

case("%G is the year of the ISO week", { level = "platform" }, function()
  expect_texts("%G", { "2009", "1999", "2000", "2024", "2012", "2020" })
end)

case("%h is the same as %b", { level = "platform" }, function()
  expect_texts("%h", { "Jul", "Dec", "Feb", "Jan", "Nov", "Jan" })
end)

case("%r is the time on the 12-hour clock", { level = "platform" }, function()
  expect_texts("%r", { "04:41:58 PM", "11:59:59 PM", "12:00:00 AM", "03:04:09 AM", "12:30:07 PM", "12:07:11 AM" })
end)

case("%R is hours and minutes", { level = "platform" }, function()
  expect_texts("%R", { "16:41", "23:59", "00:00", "03:04", "12:30", "00:07" })
end)

case("%T is hours, minutes and seconds", { level = "platform" }, function()
  expect_texts("%T", { "16:41:58", "23:59:59", "00:00:00", "03:04:09", "12:30:07", "00:07:11" })
end)

case("%u is the weekday, with Sunday as 7", { level = "platform" }, function()
  expect_texts("%u", { "4", "5", "2", "5", "7", "6" })
end)

case("%V is the ISO week", { level = "platform" }, function()
  expect_texts("%V", { "30", "52", "09", "01", "46", "53" })
end)

case("the field year has its century", { level = "platform" }, function()
  expect_field("year", { 2009, 1999, 2000, 2024, 2012, 2021 })
end)

case("the field month runs from 1 to 12", { level = "platform" }, function()
  expect_field("month", { 7, 12, 2, 1, 11, 1 })
end)

case("the field day is the day of the month", { level = "platform" }, function()
  expect_field("day", { 23, 31, 29, 5, 18, 2 })
end)

case("the field hour runs from 0 to 23", { level = "platform" }, function()
  expect_field("hour", { 16, 23, 0, 3, 12, 0 })
end)

case("the field min is the minute", { level = "platform" }, function()
  expect_field("min", { 41, 59, 0, 4, 30, 7 })
end)

case("the field sec is the whole second", { level = "platform" }, function()
  expect_field("sec", { 58, 59, 0, 9, 7, 11 })
end)

case("the field wday is 1 on Sunday", { level = "platform" }, function()
  expect_field("wday", { 5, 6, 3, 6, 1, 7 })
end)

case("the field yday is 1 on the first of January", { level = "platform" }, function()
  expect_field("yday", { 204, 365, 60, 5, 323, 2 })
end)

case("the field isdst is false in UTC", { level = "platform" }, function()
  expect_field("isdst", { false, false, false, false, false, false })
end)

case("%x is the local date, and %X the local time", { level = "platform" }, function()
  local moment = os.time({ year = 2009, month = 7, day = 23, hour = 16, min = 41, sec = 58 })
  expect_results(os.date("%x", moment), os.date("%X", moment))("07/23/09", "16:41:58")
end)

case("%x is the same all day, and differs from day to day", function()
  local function short_date(day, hour)
    return os.date("%x", os.time({ year = 2009, month = 7, day = day, hour = hour, min = hour, sec = hour }))
  end
  expect_results(short_date(23, 5) == short_date(23, 19), short_date(23, 5) == short_date(24, 5))(true, false)
end)

case("text that spells a date layout of another language is copied", function()
  for _, text in ipairs({ "Mon Jan 2 15:04:05 MST 2006", "01/02 03PM -0700 .000", "yyyy-MM-dd HH:mm:ss", "o'clock ''",
    "{0} {{ \\d \"q\" ~w $1" }) do
    expect(os.date(text, MOMENTS[1]), text)
  end
end)

case("digits and letters next to a directive do not join it", { level = "platform" }, function()
  expect(os.date("!1%d1 %Y06 d%dd %Hh%Mm%Ss %buary %S.000", MOMENTS[1]), "1231 200906 d23d 16h41m58s Juluary 58.000")
end)

case("directives may touch and repeat", { level = "platform" }, function()
  expect(os.date("!%Y%m%d%H%M%S%m%m%d%d%y%y", MOMENTS[1]), "20090723164158070723230909")
end)

case("a directive may follow an escaped percent sign", { level = "platform" }, function()
  expect(os.date("!%%%d%%d%d%%%%%m", MOMENTS[1]), "%23%d23%%07")
end)

case("a format serves again unchanged, and a date table is not reused", function()
  local format, first = "!%H:%M", os.date("!*t", MOMENTS[1])
  local text, day = os.date(format, MOMENTS[1]), first.day
  os.date("!*t", MOMENTS[2])
  expect_results(os.date(format, MOMENTS[1]), string.byte(format), first.day)(text, 33, day)
end)

case("the calendar is Gregorian before 1582 too", { level = "platform" }, function()
  expect(os.date("!%Y-%m-%d", -12219379200), "1582-10-14")
  expect(os.date("!%Y-%m-%d", -30610224000), "1000-01-01")
end)

case("a date may lie beyond 64 bits of nanoseconds", { level = "platform" }, function()
  expect_results(os.date("!%Y-%m-%d", 1e10), os.date("!%Y-%m-%d", -1e10))("2286-11-20", "1653-02-10")
end)

-- manual: 5.8 os.time
case("every hour of the day, before and after noon, is an hour later than the one before", function()
  local midnight = os.time({ year = 2003, month = 1, day = 15, hour = 0 })
  for hour = 1, 23 do
    expect(os.difftime(os.time({ year = 2003, month = 1, day = 15, hour = hour }), midnight), hour * 3600, hour)
  end
end)

case("month 1 is January, and each month has its length", { level = "platform" }, function()
  for month, days in ipairs({ 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 }) do
    local first = os.time({ year = 2003, month = month, day = 1 })
    local following = os.time({ year = 2003 + (month == 12 and 1 or 0), month = month % 12 + 1, day = 1 })
    expect_near(following - first, days * 86400, 0.002)
  end
end)

case("a date gives whole seconds that owe nothing to the present moment", { level = "platform" }, function()
  expect(os.time({ year = 2003, month = 1, day = 15, hour = 12 }) % 900, 0)
end)

case("a field that is a string with leading zeros is decimal", { level = "reference" }, function()
  expect(os.time({ year = "02003", month = "08", day = "010", hour = "09", min = "00", sec = "017" }),
    os.time({ year = 2003, month = 8, day = 10, hour = 9, min = 0, sec = 17 }))
end)

case("seconds alone may span decades", { level = "platform" }, function()
  local start = os.time({ year = 1980, month = 1, day = 15, hour = 0, isdst = false })
  expect(os.time({ year = 1980, month = 1, day = 15, hour = 0, sec = 2000000000, isdst = false }) - start, 2000000000)
end)
