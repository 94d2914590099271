# A program starts in the C locale, though a port's host may follow the user's language without being asked.
version: 1
manual: "6"
cases:
  - name: the user's language does not make the decimal point a comma
    manual: "2.2.1"
    level: reference
    env: {LC_ALL: de_DE.UTF-8, LANG: de_DE.UTF-8}
    files:
      main.lua: |
        print(1234.5, 0.25 .. "", ("%.1f %g %d"):format(1234.5, 0.5, 1234567), "1.5" + 1, tonumber("1,5"))
    args: [main.lua]
    stdout: "1234.5\t0.25\t1234.5 0.5 1234567\t2.5\tnil\n"
    stderr: ""
    exit: 0

  - name: the user's language does not change the case of i
    manual: "5.4 string.upper"
    level: reference
    env: {LC_ALL: tr_TR.UTF-8, LANG: tr_TR.UTF-8}
    files:
      main.lua: |
        print(("title"):upper(), ("TITLE"):lower())
    args: [main.lua]
    stdout: "TITLE\ttitle\n"
    stderr: ""
    exit: 0

  - name: the user's language does not order strings
    manual: "2.5.2"
    level: reference
    env: {LC_ALL: en_US.UTF-8, LANG: en_US.UTF-8}
    files:
      main.lua: |
        print("B" < "a", "a-c" < "ab", "z" < "\195\169")
    args: [main.lua]
    stdout: "true\ttrue\ttrue\n"
    stderr: ""
    exit: 0

  - name: the user's language does not name days and months
    manual: "5.8 os.date"
    level: platform
    env: {LC_ALL: fr_FR.UTF-8, LANG: fr_FR.UTF-8}
    files:
      main.lua: |
        print(os.date("!%A %B %p %x", 1248367318))
    args: [main.lua]
    stdout: "Thursday July PM 07/23/09\n"
    stderr: ""
    exit: 0

  - name: a UTF-8 locale in the environment does not encode what is printed
    manual: "5.1 print"
    level: reference
    env: {LC_ALL: C.UTF-8, LANG: C.UTF-8}
    files:
      main.lua: |
        print("\233", "\195\169", "\255")
        io.write("\226", "\130", "\172\n")
    args: [main.lua]
    stdout: "\xe9\t\xc3\xa9\t\xff\n\xe2\x82\xac\n"
    stderr: ""
    exit: 0

  - name: the user's language does not change how a file writes and reads numbers
    manual: "5.7 file:write"
    level: reference
    env: {LC_ALL: de_DE.UTF-8, LANG: de_DE.UTF-8}
    stdin: "2.5 7,25"
    files:
      main.lua: |
        io.write(1234.5, " ", -0.25, " ", 1e100, "\n")
        io.stdout:write(io.read("*n") * 2, " ", io.read("*n") * 2, "\n")
    args: [main.lua]
    stdout: |
      1234.5 -0.25 1e+100
      5 14
    stderr: ""
    exit: 0

  - name: the user's language does not change how a numeral is compiled or joined
    manual: "2.1"
    level: reference
    env: {LC_ALL: de_DE.UTF-8, LANG: de_DE.UTF-8}
    files:
      main.lua: |
        print(1.125 * 8, 1.5e3, table.concat({ 0.5, 2.75 }, ";"), (("x"):gsub("x", 0.5)))
    args: [main.lua]
    stdout: "9\t1500\t0.5;2.75\t0.5\n"
    stderr: ""
    exit: 0
