# What the os library takes from the environment: the time zone and variables.
version: 1
manual: "5.8"
cases:
  - name: a format follows the time zone
    manual: "5.8 os.date"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        print(os.date("%d %H %z", 1263556800), os.date("%d %H %z", 1279195200))
    args: [main.lua]
    stdout: "15 07 -0500\t15 08 -0400\n"
    exit: 0

  - name: the zone has a name for each season
    manual: "5.8 os.date"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        print(os.date("%Z", 1263556800), os.date("%Z", 1279195200))
    args: [main.lua]
    stdout: "EST\tEDT\n"
    exit: 0

  - name: a date table follows the time zone and flags daylight saving
    manual: "5.8 os.date"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        local winter, summer = os.date("*t", 1263556800), os.date("*t", 1279195200)
        print(winter.hour, winter.isdst, summer.hour, summer.isdst)
    args: [main.lua]
    stdout: "7\tfalse\t8\ttrue\n"
    exit: 0

  - name: an exclamation mark ignores the time zone
    manual: "5.8 os.date"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        local date = os.date("!*t", 1279195200)
        print(date.hour, date.isdst, os.date("!%H %z", 1279195200))
    args: [main.lua]
    stdout: "12\tfalse\t12 +0000\n"
    exit: 0

  - name: the local day may lie in another year
    manual: "5.8 os.date"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        local date = os.date("*t", 1262304000)
        print(date.year, date.month, date.day, date.wday, date.yday)
    args: [main.lua]
    stdout: "2009\t12\t31\t5\t365\n"
    exit: 0

  - name: the clocks change on the exact second
    manual: "5.8 os.date"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        print(os.date("%X", 1268549999), os.date("%X", 1268550000))
    args: [main.lua]
    stdout: "01:59:59\t03:00:00\n"
    exit: 0

  - name: without isdst the season decides
    manual: "5.8 os.time"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        print(os.time({ year = 2010, month = 1, day = 15, hour = 7 }))
        print(os.time({ year = 2010, month = 7, day = 15, hour = 8 }))
    args: [main.lua]
    stdout: "1263556800\n1279195200\n"
    exit: 0

  - name: isdst overrides the season
    manual: "5.8 os.time"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        print(os.time({ year = 2010, month = 1, day = 15, hour = 8, isdst = true }))
        print(os.time({ year = 2010, month = 7, day = 15, hour = 7, isdst = false }))
    args: [main.lua]
    stdout: "1263556800\n1279195200\n"
    exit: 0

  - name: isdst chooses within the repeated hour
    manual: "5.8 os.time"
    level: platform
    env: {TZ: EST5EDT}
    files:
      main.lua: |
        print(os.time({ year = 2010, month = 11, day = 7, hour = 1, min = 30, isdst = true }))
        print(os.time({ year = 2010, month = 11, day = 7, hour = 1, min = 30, isdst = false }))
    args: [main.lua]
    stdout: "1289107800\n1289111400\n"
    exit: 0

  - name: a date in UTC is an exact number of seconds
    manual: "5.8 os.time"
    level: platform
    env: {TZ: UTC}
    files:
      main.lua: |
        print(os.time({ year = 1970, month = 1, day = 1 }), os.time({ year = 2010, month = 7, day = 15 }))
    args: [main.lua]
    stdout: "43200\t1279195200\n"
    exit: 0

  - name: a value is one string, kept exactly
    manual: "5.8 os.getenv"
    env: {MOON_TEXT: " a=b $c ", MOON_NUMBER: "007"}
    files:
      main.lua: |
        print(os.getenv("MOON_TEXT"))
        print(type(os.getenv("MOON_NUMBER")), os.getenv("MOON_NUMBER"))
    args: [main.lua]
    stdout: " a=b $c \nstring\t007\n"
    exit: 0

  - name: an empty variable is defined
    manual: "5.8 os.getenv"
    level: platform
    env: {MOON_EMPTY: ""}
    files:
      main.lua: |
        print(os.getenv("MOON_EMPTY") == "")
    args: [main.lua]
    stdout: "true\n"
    exit: 0

  - name: a command inherits the environment
    manual: "5.8 os.execute"
    level: platform
    env: {MOON_CODE: "3"}
    files:
      main.lua: |
        print(os.execute("exit $MOON_CODE"))
    args: [main.lua]
    stdout: "768\n"
    exit: 0

  - name: the empty locale comes from the environment
    manual: "5.8 os.setlocale"
    level: platform
    env: {LC_ALL: no_SUCH.locale}
    files:
      main.lua: |
        print(os.setlocale(), os.setlocale(""), os.setlocale())
    args: [main.lua]
    stdout: "C\tnil\tC\n"
    exit: 0

  - name: a reading that the clocks skip is taken in the season that isdst names
    manual: "5.8 os.time"
    level: platform
    env: {TZ: "EST5EDT"}
    files:
      main.lua: |
        for _, isdst in ipairs({ false, true }) do
          print(os.time({ year = 2010, month = 3, day = 14, hour = 2, min = 30, isdst = isdst }))
        end
        print(os.time({ year = 2010, month = 3, day = 14, hour = 2, min = 30 }))
    args: [main.lua]
    stdout: "1268551800\n1268548200\n1268551800\n"
    exit: 0

  - name: surplus seconds are elapsed time across a change of the clocks
    manual: "5.8 os.time"
    level: platform
    env: {TZ: "EST5EDT"}
    files:
      main.lua: |
        print(os.time({ year = 2010, month = 3, day = 14, hour = 1, sec = 7200 }))
        print(os.time({ year = 2010, month = 3, day = 14, hour = 4, sec = -7200 }))
    args: [main.lua]
    stdout: "1268553600\n1268546400\n"
    exit: 0

  - name: an offset shows its sign and its minutes
    manual: "5.8 os.date"
    level: platform
    env: {TZ: "Asia/Kathmandu"}
    files:
      main.lua: |
        print(os.date("%z %H:%M %s", 1263556800), os.date("!%s", 1263556800))
    args: [main.lua]
    stdout: "+0545 17:45 1263556800\t1263536100\n"
    exit: 0

  - name: a category's own variable comes before LANG
    manual: "5.8 os.setlocale"
    level: platform
    env: {LC_ALL: "", LANG: "unknown", LC_TIME: "POSIX"}
    files:
      main.lua: |
        print(os.setlocale("", "time"), os.setlocale("", "numeric"), os.setlocale(""))
    args: [main.lua]
    stdout: "C\tnil\tnil\n"
    exit: 0

  - name: LC_ALL comes before a category's own variable
    manual: "5.8 os.setlocale"
    level: platform
    env: {LC_ALL: "POSIX", LC_TIME: "unknown"}
    files:
      main.lua: |
        print(os.setlocale("", "time"))
    args: [main.lua]
    stdout: "C\n"
    exit: 0

  - name: in a zone without daylight saving, isdst still takes an hour off
    manual: "5.8 os.time"
    level: platform
    env: {TZ: EST5}
    args: [-e, "print(os.time({ year = 2010, month = 1, day = 1, isdst = true }) - os.time({ year = 2010, month = 1, day = 1 }))"]
    stdout: "-3600\n"
    exit: 0

  - name: isdst out of season uses the zone's own shift
    manual: "5.8 os.time"
    level: platform
    env: {TZ: "AAA5BBB3,M3.2.0,M11.1.0"}
    args:
      - -e
      - |
        for _, month in ipairs({ 1, 7 }) do
          local summer = os.time({ year = 2010, month = month, day = 1, isdst = true })
          print(os.time({ year = 2010, month = month, day = 1, isdst = false }) - summer)
        end
    stdout: "7200\n7200\n"
    exit: 0

  - name: in a zone that is always on daylight saving time, a false isdst adds an hour
    manual: "5.8 os.time"
    level: platform
    env: {TZ: "EST5EDT,0/0,J365/25"}
    args:
      - -e
      - |
        local summer = os.time({ year = 2010, month = 6, day = 1 })
        print(os.time({ year = 2010, month = 6, day = 1, isdst = false }) - summer)
    stdout: "3600\n"
    exit: 0
