# How the file of a script is read.
version: 1
manual: "6"
cases:
  - name: "a first line that starts with # is skipped"
    files:
      main.lua: |
        #!/usr/bin/env lua
        print(1)
    args: [main.lua]
    stdout: "1\n"
    exit: 0

  - name: the skipped line needs no !
    files:
      main.lua: |
        # any [[ text "
        print(1)
    args: [main.lua]
    stdout: "1\n"
    exit: 0

  - name: "a file may be a # line alone"
    files:
      main.lua: "#!lua"
    args: [main.lua]
    stdout: ""
    exit: 0

  - name: "a # line is skipped on stdin too"
    args: ["-"]
    stdin: |
      #!lua
      print(1)
    stdout: "1\n"
    exit: 0

  - name: "a # line may end in CR LF"
    files:
      main.lua: "#!lua\r\nprint(1)\r\n"
    args: [main.lua]
    stdout: "1\n"
    exit: 0

  - name: an empty script does nothing
    files:
      main.lua: ""
    args: [main.lua]
    stdout: ""
    exit: 0

  - name: a script needs no final newline
    files:
      main.lua: "print(1)"
    args: [main.lua]
    stdout: "1\n"
    exit: 0

  - name: a script may end in a comment
    files:
      main.lua: "print(1) -- the end"
    args: [main.lua]
    stdout: "1\n"
    exit: 0

  - name: the results of a script are ignored
    files:
      main.lua: |
        return 3, "x"
    args: [main.lua]
    stdout: ""
    exit: 0

  - name: returning false is no failure
    files:
      main.lua: |
        return false
    args: [main.lua]
    stdout: ""
    exit: 0

  - name: bytes above 127 pass through a script
    files:
      main.lua: "io.write(\"\xc3\xa9\xff\x80\", #\"\xc3\xa9\") -- \xfe\n"
    args: [main.lua]
    stdout: "\xc3\xa9\xff\x802"
    exit: 0

  - name: a binary chunk runs as a script
    before: [-e, 'local f = io.open("x.luac", "wb") f:write(string.dump(loadstring("print(6 * 7, ...)"))) f:close()']
    args: [x.luac, a, b]
    stdout: "42\ta\tb\n"
    exit: 0

  - name: "a binary chunk may follow a # line"
    level: reference
    before: [-e, 'local f = io.open("x.luac", "wb") f:write("#!lua\n", string.dump(loadstring("print(6 * 7, ...)"))) f:close()']
    args: [x.luac, a]
    stdout: "42\ta\n"
    stderr: ""
    exit: 0

  - name: a truncated binary chunk is an error
    level: reference
    before: [-e, 'local f = io.open("x.luac", "wb") f:write(string.dump(loadstring("print(6 * 7, ...)")):sub(1, 20)) f:close()']
    args: [x.luac]
    stdout: ""
    stderr: "lua: x.luac: unexpected end in precompiled chunk\n"
    exit: 1

  - name: a file that only starts like a binary chunk is an error
    level: reference
    files:
      main.lua: "\eLua is not what this is\n"
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua: bad header in precompiled chunk\n"
    exit: 1

  - name: the skipped line still counts
    level: reference
    files:
      main.lua: |
        #!lua
        print(debug.getinfo(1, "l").currentline)
    args: [main.lua]
    stdout: "2\n"
    stderr: ""
    exit: 0

  - name: only the first line is skipped
    level: reference
    files:
      main.lua: |
        #!lua
        #!lua
        print(1)
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua:2: unexpected symbol near '#'\n"
    exit: 1

  - name: "a # after a space is not skipped"
    level: reference
    files:
      main.lua: " #!lua\nprint(1)\n"
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua:1: unexpected symbol near '#'\n"
    exit: 1

  - name: a carriage return does not end the skipped line
    level: reference
    files:
      main.lua: "#!lua\rprint(1)\nprint(2)\n"
    args: [main.lua]
    stdout: "2\n"
    stderr: ""
    exit: 0

  - name: a byte-order mark is a syntax error
    level: reference
    files:
      main.lua: "\xef\xbb\xbfprint(1)\n"
    args: [main.lua]
    stderr:
      contains: ["lua: main.lua:1: unexpected symbol near '\xef'\n"]
    stdout: ""
    exit: 1

  - name: a script in UTF-16 is a syntax error
    level: reference
    files:
      main.lua: "\xff\xfex\0=\01\0"
    args: [main.lua]
    stderr:
      contains: ["lua: main.lua:1: unexpected symbol near '\xff'\n"]
    stdout: ""
    exit: 1

  - name: CR LF counts as one line
    level: reference
    files:
      main.lua: "\r\n\r\nprint(debug.getinfo(1, \"l\").currentline)\r\n"
    args: [main.lua]
    stdout: "3\n"
    stderr: ""
    exit: 0

  - name: a zero byte in a string of a script is kept
    level: reference
    files:
      main.lua: "print(#\"a\0b\")\n"
    args: [main.lua]
    stdout: "3\n"
    stderr: ""
    exit: 0

  - name: nothing of a script runs if its end does not compile
    level: reference
    files:
      main.lua: |
        print(1)
        if x then
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua:3: 'end' expected (to close 'if' at line 2) near '<eof>'\n"
    exit: 1

  - name: a long script name is shortened in messages
    level: reference
    files:
      dddddddddddddddddddddddddddddddddddddddd/eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee.lua: |
        error("x")
    args: [dddddddddddddddddddddddddddddddddddddddd/eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee.lua]
    stdout: ""
    stderr: |
      lua: ...ddddddd/eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee.lua:1: x
      stack traceback:
      	[C]: in function 'error'
      	...ddddddd/eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a script may end in a tail call
    manual: "2.5.8"
    files:
      main.lua: |
        local function main(word) print("reached", word) end
        return main(...)
    args: [main.lua, last]
    stdout: "reached\tlast\n"
    exit: 0
