# The standard streams of a whole program.
version: 1
manual: "5.7"
cases:
  - name: io.read takes lines from stdin
    manual: "5.7 io.read"
    files:
      main.lua: |
        print(io.read())
        print(io.read("*l"))
        print(io.read())
        print(io.read())
    args: [main.lua]
    stdin: "one\n\nlast"
    stdout: "one\n\nlast\nnil\n"
    exit: 0

  - name: io.read takes numbers from stdin
    manual: "5.7 io.read"
    files:
      main.lua: |
        print(io.read("*n", "*n", "*n"))
        print(io.read())
    args: [main.lua]
    stdin: " 12\n-3.5 1e2 rest\n"
    stdout: "12\t-3.5\t100\n rest\n"
    exit: 0

  - name: io.read mixes counts and lines on stdin
    manual: "5.7 io.read"
    files:
      main.lua: |
        print(io.read(2, 0, "*l", "*a"))
        print(io.read(0), io.read("*a") == "")
    args: [main.lua]
    stdin: "abcd\nef"
    stdout: |
      ab		cd	ef
      nil	true
    exit: 0

  - name: an empty stdin is at its end
    manual: "5.7 io.read"
    files:
      main.lua: |
        print(io.read(), io.read(1), io.read("*n"), io.read("*a") == "")
    args: [main.lua]
    stdout: "nil\tnil\tnil\ttrue\n"
    exit: 0

  - name: io.stdin and io.read share their position
    manual: "5.7 io.read"
    files:
      main.lua: |
        print(io.stdin:read(1), io.read(1), io.stdin:read(1))
    args: [main.lua]
    stdin: abc
    stdout: "a\tb\tc\n"
    exit: 0

  - name: "-e and the script share stdin"
    manual: "5.7 io.read"
    files:
      main.lua: |
        print(io.read())
    args: [-e, "print(io.read())", main.lua]
    stdin: |
      one
      two
    stdout: |
      one
      two
    exit: 0

  - name: a script from - has used up stdin
    manual: "5.7 io.read"
    args: ["-"]
    stdin: |
      print(io.read())
    stdout: "nil\n"
    exit: 0

  - name: io.lines walks stdin and leaves it open
    manual: "5.7 io.lines"
    files:
      main.lua: |
        for line in io.lines() do print(#line) end
        print(io.type(io.stdin))
    args: [main.lua]
    stdin: "a\nbb\n\nccc"
    stdout: |
      1
      2
      0
      3
      file
    exit: 0

  - name: stdin and stdout carry every kind of byte
    level: platform
    files:
      main.lua: |
        io.write(io.read("*a"))
    args: [main.lua]
    stdin: "\0\x01\r\n\x1a\x7f\x80\xc3\xa9\xff\n"
    stdout: "\0\x01\r\n\x1a\x7f\x80\xc3\xa9\xff\n"
    stderr: ""
    exit: 0

  - name: a line from stdin keeps its carriage return
    manual: "5.7 io.read"
    level: platform
    files:
      main.lua: |
        print(#io.read())
    args: [main.lua]
    stdin: "ab\r\n"
    stdout: "3\n"
    stderr: ""
    exit: 0

  - name: io.stderr is apart from stdout
    files:
      main.lua: |
        io.stderr:write("to stderr\n", 1)
        io.stdout:write("to stdout\n")
    args: [main.lua]
    stderr: "to stderr\n1"
    stdout: "to stdout\n"
    exit: 0

  - name: print and io.write keep their order
    files:
      main.lua: |
        io.write("a")
        print("b")
        io.stdout:write("c")
        print()
    args: [main.lua]
    stdout: |
      ab
      c
    exit: 0

  - name: io.output can be pointed at stderr
    manual: "5.7 io.output"
    files:
      main.lua: |
        io.output(io.stderr)
        io.write("moved")
        print("stays")
    args: [main.lua]
    stderr: "moved"
    stdout: "stays\n"
    exit: 0

  - name: a large output arrives whole
    files:
      main.lua: |
        for i = 1, 20000 do io.write("line ", i, "\n") end
        io.write("end")
    args: [main.lua]
    stdout:
      contains: ["line 1\nline 2\n", "line 9999\nline 10000\n", "line 20000\nend"]
    exit: 0

  - name: print converts with tostring
    manual: "5.1 print"
    files:
      main.lua: |
        print(setmetatable({}, { __tostring = function() return "custom" end }))
    args: [main.lua]
    stdout: "custom\n"
    exit: 0

  - name: print separates with tabs and ends the line
    manual: "5.1 print"
    level: reference
    files:
      main.lua: |
        print(1, "a", nil, true, 2.5)
        print()
        print(nil)
        print("", "")
    args: [main.lua]
    stdout: "1\ta\tnil\ttrue\t2.5\n\nnil\n\t\n"
    stderr: ""
    exit: 0

  - name: print calls the current global tostring
    manual: "5.1 print"
    level: reference
    files:
      main.lua: |
        function tostring(value) return "<" .. type(value) .. ">" end
        print("a", 1, nil)
    args: [main.lua]
    stdout: "<string>\t<number>\t<nil>\n"
    stderr: ""
    exit: 0

  - name: print takes a number from tostring
    manual: "5.1 print"
    level: reference
    files:
      main.lua: |
        function tostring() return 7 end
        print("a")
    args: [main.lua]
    stdout: "7\n"
    stderr: ""
    exit: 0

  - name: print cuts a string at a zero byte
    manual: "5.1 print"
    level: reference
    files:
      main.lua: |
        print("a\0b", "c")
    args: [main.lua]
    stdout: "a\tc\n"
    stderr: ""
    exit: 0

  - name: print writes the values before a conversion that fails
    manual: "5.1 print"
    level: reference
    files:
      main.lua: |
        pcall(print, "a", setmetatable({}, { __tostring = function() return {} end }))
        print("|")
    args: [main.lua]
    stdout: "a|\n"
    stderr: ""
    exit: 0

  - name: print ignores a replaced io.stdout and io.write
    manual: "5.1 print"
    level: reference
    files:
      main.lua: |
        io.stdout, io.write = nil
        print("still")
    args: [main.lua]
    stdout: "still\n"
    stderr: ""
    exit: 0

  - name: io.write writes zero bytes
    manual: "5.7 io.write"
    level: reference
    files:
      main.lua: |
        io.write("a\0b")
    args: [main.lua]
    stdout: "a\0b"
    stderr: ""
    exit: 0

  - name: io.write writes the arguments before a bad one
    manual: "5.7 io.write"
    level: reference
    files:
      main.lua: |
        pcall(io.write, "a", 1, {}, "b")
    args: [main.lua]
    stdout: "a1"
    stderr: ""
    exit: 0

  - name: the standard files cannot be closed
    manual: "5.7 io.close"
    level: reference
    files:
      main.lua: |
        print(io.stdout:close())
        print(io.close())
        print(io.stdin:close())
        print(io.stderr:close())
    args: [main.lua]
    stdout: |
      nil	cannot close standard file
      nil	cannot close standard file
      nil	cannot close standard file
      nil	cannot close standard file
    stderr: ""
    exit: 0

  - name: a command shares stdout
    manual: "5.8 os.execute"
    level: platform
    files:
      main.lua: |
        io.write("before\n")
        io.flush()
        os.execute("echo child")
        print("after")
    args: [main.lua]
    stdout: |
      before
      child
      after
    stderr: ""
    exit: 0

  - name: a command shares stderr
    manual: "5.8 os.execute"
    level: platform
    files:
      main.lua: |
        os.execute("echo child >&2")
    args: [main.lua]
    stdout: ""
    stderr: "child\n"
    exit: 0

  - name: a command shares stdin
    manual: "5.8 os.execute"
    level: platform
    files:
      main.lua: |
        os.execute("cat")
    args: [main.lua]
    stdin: |
      for the child
    stdout: "for the child\n"
    stderr: ""
    exit: 0

  - name: a command opened for writing shares stdout
    manual: "5.7 io.popen"
    level: platform
    files:
      main.lua: |
        local pipe = io.popen("cat", "w")
        pipe:write("through\n")
        pipe:close()
        print("after")
    args: [main.lua]
    stdout: |
      through
      after
    stderr: ""
    exit: 0

  - name: dofile without a name runs stdin
    manual: "5.1 dofile"
    files:
      main.lua: |
        print(dofile())
    args: [main.lua]
    stdin: |
      print("inside")
      return 1, nil, 3
    stdout: |
      inside
      1	nil	3
    exit: 0

  - name: dofile with nil runs stdin
    manual: "5.1 dofile"
    level: reference
    files:
      main.lua: |
        print(dofile(nil))
    args: [main.lua]
    stdin: |
      return 1
    stdout: "1\n"
    stderr: ""
    exit: 0

  - name: dofile names stdin in errors
    manual: "5.1 dofile"
    level: reference
    files:
      main.lua: |
        print(pcall(dofile))
    args: [main.lua]
    stdin: "\nerror(\"x\")\n"
    stdout: "false\tstdin:2: x\n"
    stderr: ""
    exit: 0

  - name: dofile runs what is left of stdin
    manual: "5.1 dofile"
    level: reference
    files:
      main.lua: |
        print(io.read())
        dofile()
    args: [main.lua]
    stdin: |
      data
      print("code")
    stdout: |
      data
      code
    stderr: ""
    exit: 0

  - name: loadfile without a name compiles stdin and does not run it
    manual: "5.1 loadfile"
    files:
      main.lua: |
        local chunk = loadfile()
        print("loaded")
        chunk("a")
    args: [main.lua]
    stdin: |
      print("ran", ...)
    stdout: |
      loaded
      ran	a
    exit: 0

  - name: loadfile returns a syntax error in stdin
    manual: "5.1 loadfile"
    level: reference
    files:
      main.lua: |
        print(loadfile())
    args: [main.lua]
    stdin: |
      x =
    stdout: "nil\tstdin:2: unexpected symbol near '<eof>'\n"
    stderr: ""
    exit: 0

  - name: "loadfile skips a # line on stdin and leaves stdin open"
    manual: "5.1 loadfile"
    level: reference
    files:
      main.lua: |
        loadfile()()
        print(io.type(io.stdin), io.read())
    args: [main.lua]
    stdin: |
      #!lua
      print(1)
    stdout: |
      1
      file	nil
    stderr: ""
    exit: 0

  - name: debug.debug runs lines until cont
    manual: "5.9 debug.debug"
    files:
      main.lua: |
        debug.debug()
        print(a)
    args: [main.lua]
    stdin: |
      a = 6
      a = a * 7
      cont
      a = 0
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: debug.debug does not see locals
    manual: "5.9 debug.debug"
    files:
      main.lua: |
        local a = "local"
        debug.debug()
        print("[" .. tostring(seen) .. "]")
    args: [main.lua]
    stdin: |
      seen = a
      cont
    stdout:
      contains: ["[nil]"]
    exit: 0

  - name: debug.debug prompts on stderr and returns nothing
    manual: "5.9 debug.debug"
    level: reference
    files:
      main.lua: |
        print(select("#", debug.debug()))
    args: [main.lua]
    stdin: |
      print(1)
      cont
    stdout: |
      1
      0
    stderr: "lua_debug> lua_debug> "
    exit: 0

  - name: debug.debug returns at the end of stdin
    manual: "5.9 debug.debug"
    level: reference
    files:
      main.lua: |
        debug.debug()
        print("after")
    args: [main.lua]
    stdin: |
      print(1)
    stdout: |
      1
      after
    stderr: "lua_debug> lua_debug> "
    exit: 0

  - name: debug.debug reports errors and goes on
    manual: "5.9 debug.debug"
    level: reference
    files:
      main.lua: |
        debug.debug()
    args: [main.lua]
    stdin: |
      error("x")
      x = = 1
      print(1)
      cont
    stdout: "1\n"
    stderr: "lua_debug> (debug command):1: x\nlua_debug> (debug command):1: unexpected symbol near '='\nlua_debug> lua_debug> "
    exit: 0

  - name: debug.debug needs cont alone on its line
    manual: "5.9 debug.debug"
    level: reference
    files:
      main.lua: |
        debug.debug()
        print("after")
    args: [main.lua]
    stdin: " cont\nprint(1)\ncont\n"
    stdout: |
      1
      after
    stderr: "lua_debug> (debug command):2: '=' expected near '<eof>'\nlua_debug> lua_debug> "
    exit: 0

  - name: debug.debug leaves the rest of stdin unread
    manual: "5.9 debug.debug"
    level: reference
    files:
      main.lua: |
        debug.debug()
        print(io.read())
    args: [main.lua]
    stdin: |
      cont
      rest
    stdout: "rest\n"
    stderr: "lua_debug> "
    exit: 0

  - name: debug.debug takes each line as a whole chunk
    manual: "5.9 debug.debug"
    level: reference
    files:
      main.lua: |
        debug.debug()
    args: [main.lua]
    stdin: |
      if true then
      print(1)
      end
      cont
    stdout: "1\n"
    stderr: "lua_debug> (debug command):2: 'end' expected (to close 'if' at line 1) near '<eof>'\nlua_debug> lua_debug> (debug command):1: '<eof>' expected near 'end'\nlua_debug> "
    exit: 0

  - name: print writes long values whole, with a tab between each two
    manual: "5.1 print"
    level: platform
    files:
      main.lua: |
        if ... then return print(("a"):rep(70000), "b", ("c"):rep(70000)) end
        local words, index = "", -1
        while arg[index] do words, index = "'" .. arg[index] .. "' " .. words, index - 1 end
        local output = io.popen(words .. "main.lua child"):read("*a")
        print(output == ("a"):rep(70000) .. "\tb\t" .. ("c"):rep(70000) .. "\n")
    args: [main.lua]
    stdout: "true\n"
    exit: 0
