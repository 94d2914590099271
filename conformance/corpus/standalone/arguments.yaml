# The table arg and the arguments of the main chunk.
version: 1
manual: "6"
cases:
  - name: arg holds the script at 0 and its arguments from 1
    files:
      main.lua: |
        print(arg[0], arg[1], arg[2], arg[3], #arg)
    args: [main.lua, a, b]
    stdout: "main.lua\ta\tb\tnil\t2\n"
    exit: 0

  - name: arg is there without arguments
    files:
      main.lua: |
        print(type(arg), #arg, arg[0], select("#", ...))
    args: [main.lua]
    stdout: "table\t0\tmain.lua\t0\n"
    exit: 0

  - name: the script gets its arguments as varargs
    files:
      main.lua: |
        print(select("#", ...), ...)
    args: [main.lua, a, b, c]
    stdout: "3\ta\tb\tc\n"
    exit: 0

  - name: arguments are strings
    files:
      main.lua: |
        for i = 1, 3 do print(type(arg[i]), type((select(i, ...)))) end
    args: [main.lua, "1", nil, "true"]
    stdout: |
      string	string
      string	string
      string	string
    exit: 0

  - name: empty arguments and spaces are kept
    files:
      main.lua: |
        print(#arg, "[" .. table.concat(arg, "][") .. "]")
    args: [main.lua, "", " a  b ", ""]
    stdout: "3\t[][ a  b ][]\n"
    exit: 0

  - name: arguments are not expanded
    files:
      main.lua: |
        for _, a in ipairs(arg) do print(a) end
    args: [main.lua, "*", "$HOME", "a\\nb", '"q"', "x\ny"]
    stdout: |
      *
      $HOME
      a\nb
      "q"
      x
      y
    exit: 0

  - name: options go to negative indices
    files:
      main.lua: |
        print(arg[-3], arg[-2], arg[-1], arg[0], arg[1])
    args: [-e, "a = 1", -lstring, main.lua, x]
    stdout: "-e\ta = 1\t-lstring\tmain.lua\tx\n"
    exit: 0

  - name: the interpreter comes before the options
    files:
      main.lua: |
        print(type(arg[-3]))
    args: [-e, "a = 1", main.lua]
    stdout: "string\n"
    exit: 0

  - name: "-- has its place in arg"
    files:
      main.lua: |
        print(arg[-1], arg[0])
    args: ["--", main.lua]
    stdout: "--\tmain.lua\n"
    exit: 0

  - name: the script keeps the name it was given
    files:
      sub/x.lua: |
        print(arg[0])
    args: ["./sub/../sub/x.lua"]
    stdout: "./sub/../sub/x.lua\n"
    exit: 0

  - name: a script needs no extension
    files:
      plain: |
        print(arg[0])
    args: [plain]
    stdout: "plain\n"
    exit: 0

  - name: a script name may have spaces
    files:
      my file.lua: |
        print(arg[0])
    args: ["my file.lua"]
    stdout: "my file.lua\n"
    exit: 0

  - name: the working directory is not the folder of the script
    files:
      sub/x.lua: |
        print(io.open("data"):read("*a"))
      data: outer
      sub/data: inner
    args: [sub/x.lua]
    stdout: "outer\n"
    exit: 0

  - name: arg is a plain global
    files:
      main.lua: |
        print(rawget(_G, "arg") == arg, getmetatable(arg))
    args: [main.lua]
    stdout: "true\tnil\n"
    exit: 0

  - name: changing arg leaves the varargs alone
    files:
      main.lua: |
        arg[1] = "b"
        print(...)
    args: [main.lua, a]
    stdout: "a\n"
    exit: 0

  - name: a script from - is named - in arg
    args: ["-", a]
    stdin: |
      print(arg[0], arg[1], ...)
    stdout: "-\ta\ta\n"
    exit: 0

  - name: many arguments all arrive
    files:
      main.lua: |
        print(#arg, select("#", ...), arg[26], (select(26, ...)))
    args: [main.lua, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, z]
    stdout: "26\t26\tz\tz\n"
    exit: 0

  - name: arg has no field n
    level: reference
    files:
      main.lua: |
        print(arg.n)
    args: [main.lua, a]
    stdout: "nil\n"
    stderr: ""
    exit: 0

  - name: arg is not set while -e runs
    level: reference
    files:
      main.lua: |
        print(#arg)
    args: [-e, "print(arg)", main.lua, a]
    stdout: |
      nil
      1
    stderr: ""
    exit: 0

  - name: arg is not set while -l runs
    level: reference
    files:
      main.lua: |
        --
      m.lua: |
        print(arg)
    args: [-lm, main.lua]
    stdout: "nil\n"
    stderr: ""
    exit: 0

  - name: arg is not set without a script
    level: reference
    stdin: |
      print(arg, select("#", ...))
    stdout: "nil\t0\n"
    stderr: ""
    exit: 0

  - name: the arg that -e sets is replaced
    level: reference
    files:
      main.lua: |
        print(arg[1], ...)
    args: [-e, 'arg = { "mine" }', main.lua, a]
    stdout: "a\ta\n"
    stderr: ""
    exit: 0

  - name: the chunk of a script is named after its path
    level: reference
    files:
      sub/x.lua: |
        local i = debug.getinfo(1, "S")
        print(i.source, i.short_src, i.what)
    args: [sub/x.lua]
    stdout: "@sub/x.lua\tsub/x.lua\tmain\n"
    stderr: ""
    exit: 0

  - name: the chunk from stdin is named stdin
    level: reference
    args: ["-"]
    stdin: |
      local i = debug.getinfo(1, "S")
      print(i.source, i.short_src, i.what)
    stdout: "=stdin\tstdin\tmain\n"
    stderr: ""
    exit: 0

  - name: one C function lies below the script
    level: reference
    files:
      main.lua: |
        print(debug.getinfo(2, "S").what, debug.getinfo(3))
    args: [main.lua]
    stdout: "C\tnil\n"
    stderr: ""
    exit: 0

  - name: a script runs in the main thread
    level: reference
    files:
      main.lua: |
        print(coroutine.running())
        print(pcall(coroutine.yield))
    args: [main.lua]
    stdout: |
      nil
      false	attempt to yield across metamethod/C-call boundary
    stderr: ""
    exit: 0

  - name: the globals are those of the standard libraries
    level: reference
    files:
      main.lua: |
        local names = {}
        for name in pairs(_G) do names[#names + 1] = name end
        table.sort(names)
        print(table.concat(names, "\n"))
    args: [main.lua]
    stdout: |
      _G
      _VERSION
      arg
      assert
      collectgarbage
      coroutine
      debug
      dofile
      error
      gcinfo
      getfenv
      getmetatable
      io
      ipairs
      load
      loadfile
      loadstring
      math
      module
      newproxy
      next
      os
      package
      pairs
      pcall
      print
      rawequal
      rawget
      rawset
      require
      select
      setfenv
      setmetatable
      string
      table
      tonumber
      tostring
      type
      unpack
      xpcall
    stderr: ""
    exit: 0

  - name: only the standard libraries are loaded
    level: reference
    files:
      main.lua: |
        local names = {}
        for name in pairs(package.loaded) do names[#names + 1] = name end
        table.sort(names)
        print(table.concat(names, " "), next(package.preload))
    args: [main.lua]
    stdout: "_G coroutine debug io math os package string table\tnil\n"
    stderr: ""
    exit: 0

  - name: the negative indices start the interpreter again
    level: platform
    files:
      main.lua: |
        local words, index = {}, -1
        while arg[index] do
          table.insert(words, 1, "'" .. arg[index] .. "'")
          index = index - 1
        end
        os.execute(table.concat(words, " ") .. " -e 'print(6 * 7)'")
    args: [main.lua]
    stdout: "42\n"
    stderr: ""
    exit: 0
