# What the interpreter reports when a script fails.
version: 1
manual: "6"
cases:
  - name: an error that is caught does not fail the run
    manual: "2.7"
    files:
      main.lua: |
        print(pcall(error))
    args: [main.lua]
    stdout: "false\tnil\n"
    exit: 0

  - name: nothing runs after an error
    manual: "2.7"
    files:
      main.lua: |
        print(1)
        error("x")
        print(2)
    args: [main.lua]
    exit: failure
    stdout: "1\n"

  - name: an error goes to stderr and the exit code is 1
    level: reference
    files:
      main.lua: |
        error("boom")
    args: [main.lua]
    stderr:
      contains: ["main.lua:1: boom\n"]
    stdout: ""
    exit: 1

  - name: an error comes with the name of the program and a traceback
    level: reference
    files:
      main.lua: |
        error("boom")
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:1: boom
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a syntax error has no traceback
    level: reference
    files:
      main.lua: |
        local x =
        = 1
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua:2: unexpected symbol near '='\n"
    exit: 1

  - name: a runtime error names the variable
    level: reference
    files:
      main.lua: |
        local t = {}
        t.a.b = 1
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:2: attempt to index field 'a' (a nil value)
      stack traceback:
      	main.lua:2: in main chunk
      	[C]: ?
    exit: 1

  - name: an error at level 0 has no position
    level: reference
    files:
      main.lua: |
        error("bare", 0)
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: bare
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: an empty message is still reported
    level: reference
    files:
      main.lua: |
        error("", 0)
    args: [main.lua]
    stdout: ""
    stderr: "lua:\ \nstack traceback:\n\t[C]: in function 'error'\n\tmain.lua:1: in main chunk\n\t[C]: ?\n"
    exit: 1

  - name: a message of several lines is kept whole
    level: reference
    files:
      main.lua: |
        error("one\ntwo", 0)
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: one
      two
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a message is printed as bytes
    level: reference
    files:
      main.lua: |
        error("\255\195\169%s%d", 0)
    args: [main.lua]
    stdout: ""
    stderr: "lua: \xff\xc3\xa9%s%d\nstack traceback:\n\t[C]: in function 'error'\n\tmain.lua:1: in main chunk\n\t[C]: ?\n"
    exit: 1

  - name: a message is cut at a zero byte
    level: reference
    files:
      main.lua: |
        error("seen\0unseen", 0)
    args: [main.lua]
    stdout: ""
    stderr: "lua: seen\n"
    exit: 1

  - name: a number is reported like a string
    level: reference
    files:
      main.lua: |
        error(4.5, 0)
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: 4.5
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a nil error prints nothing but fails
    level: reference
    files:
      main.lua: |
        error()
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 1

  - name: a table is not a message
    level: reference
    files:
      main.lua: |
        error({})
    args: [main.lua]
    stdout: ""
    stderr: "lua: (error object is not a string)\n"
    exit: 1

  - name: false is not a message
    level: reference
    files:
      main.lua: |
        error(false)
    args: [main.lua]
    stdout: ""
    stderr: "lua: (error object is not a string)\n"
    exit: 1

  - name: the __tostring of an error object is not used
    level: reference
    files:
      main.lua: |
        error(setmetatable({}, { __tostring = function() return "text" end }))
    args: [main.lua]
    stdout: ""
    stderr: "lua: (error object is not a string)\n"
    exit: 1

  - name: a failed assert gets the position of its call
    level: reference
    files:
      main.lua: |
        assert(nil, "as given")
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:1: as given
      stack traceback:
      	[C]: in function 'assert'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a traceback names globals, locals, fields, methods and upvalues
    level: reference
    files:
      main.lua: |
        local t = {}
        local function up() error("x") end
        function t:method() up() end
        function t.field() t:method() end
        function global()
          local here = function() t.field() end
          here()
        end
        global()
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:2: x
      stack traceback:
      	[C]: in function 'error'
      	main.lua:2: in function 'up'
      	main.lua:3: in function 'method'
      	main.lua:4: in function 'field'
      	main.lua:6: in function 'here'
      	main.lua:7: in function 'global'
      	main.lua:9: in main chunk
      	[C]: ?
    exit: 1

  - name: a traceback marks tail calls
    level: reference
    files:
      main.lua: |
        local function a() error("x") end
        local function b() return a() end
        local function c() return b() end
        c()
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:1: x
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in function <main.lua:1>
      	(tail call): ?
      	(tail call): ?
      	main.lua:4: in main chunk
      	[C]: ?
    exit: 1

  - name: a traceback passes through library functions
    level: reference
    files:
      main.lua: |
        string.gsub("a", "a", function() error("x") end)
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:1: x
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in function <main.lua:1>
      	[C]: in function 'gsub'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a traceback passes through metamethods
    level: reference
    files:
      main.lua: |
        local t = setmetatable({}, { __index = function() error("x") end })
        local v = t.k
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:1: x
      stack traceback:
      	[C]: in function 'error'
      	main.lua:1: in function <main.lua:1>
      	main.lua:2: in main chunk
      	[C]: ?
    exit: 1

  - name: a traceback passes through dofile
    level: reference
    files:
      main.lua: |
        dofile("other.lua")
      other.lua: "\nerror(\"x\")\n"
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: other.lua:2: x
      stack traceback:
      	[C]: in function 'error'
      	other.lua:2: in main chunk
      	[C]: in function 'dofile'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a traceback shows a loaded string
    level: reference
    files:
      main.lua: |
        loadstring("error('x')")()
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: [string "error('x')"]:1: x
      stack traceback:
      	[C]: in function 'error'
      	[string "error('x')"]:1: in main chunk
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a long traceback loses its middle
    level: reference
    files:
      main.lua: |
        local function f(n)
          if n == 0 then error("x") end
          f(n - 1)
        end
        f(40)
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:2: x
      stack traceback:
      	[C]: in function 'error'
      	main.lua:2: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	...
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:3: in function 'f'
      	main.lua:5: in main chunk
      	[C]: ?
    exit: 1

  - name: a stack overflow is an ordinary error
    level: reference
    files:
      main.lua: |
        local function f() return 1 + f() end
        f()
    args: [main.lua]
    stderr:
      contains: ["lua: main.lua:1: stack overflow\nstack traceback:\n", "\t...\n", "main.lua:2: in main chunk\n"]
    stdout: ""
    exit: 1

  - name: an error from a wrapped coroutine shows the main thread
    level: reference
    files:
      main.lua: |
        coroutine.wrap(function() error("x") end)()
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:1: main.lua:1: x
      stack traceback:
      	[C]: ?
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a yield outside a coroutine is an error
    level: reference
    files:
      main.lua: |
        coroutine.yield()
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: attempt to yield across metamethod/C-call boundary
      stack traceback:
      	[C]: in function 'yield'
      	main.lua:1: in main chunk
      	[C]: ?
    exit: 1

  - name: the traceback comes from the current debug.traceback
    level: reference
    files:
      main.lua: |
        function debug.traceback(message, level) return "<" .. message .. "|" .. level .. ">" end
        error("x")
    args: [main.lua]
    stdout: ""
    stderr: "lua: <main.lua:2: x|2>\n"
    exit: 1

  - name: without debug there is no traceback
    level: reference
    files:
      main.lua: |
        debug = nil
        error("x")
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua:2: x\n"
    exit: 1

  - name: without debug.traceback there is no traceback
    level: reference
    files:
      main.lua: |
        debug.traceback = 1
        error("x")
    args: [main.lua]
    stdout: ""
    stderr: "lua: main.lua:2: x\n"
    exit: 1

  - name: a debug.traceback that fails is an error in error handling
    level: reference
    files:
      main.lua: |
        function debug.traceback() error("again") end
        error("x")
    args: [main.lua]
    stdout: ""
    stderr: "lua: error in error handling\n"
    exit: 1

  - name: the report does not depend on print, tostring or io
    level: reference
    files:
      main.lua: |
        print, tostring, io.stderr, io.write = nil
        error("x")
    args: [main.lua]
    stdout: ""
    stderr: |
      lua: main.lua:2: x
      stack traceback:
      	[C]: in function 'error'
      	main.lua:2: in main chunk
      	[C]: ?
    exit: 1

  - name: an error in a script from - fails
    level: reference
    args: ["-"]
    stdin: |
      error("x")
    stdout: ""
    stderr: |
      lua: stdin:1: x
      stack traceback:
      	[C]: in function 'error'
      	stdin:1: in main chunk
      	[C]: ?
    exit: 1

  - name: an error in piped stdin without arguments is reported but exits with 0
    level: reference
    stdin: |
      error("x")
    stdout: ""
    stderr: |
      lua: stdin:1: x
      stack traceback:
      	[C]: in function 'error'
      	stdin:1: in main chunk
      	[C]: ?
    exit: 0

  - name: a syntax error in piped stdin without arguments exits with 0 too
    level: reference
    stdin: |
      x =
    stdout: ""
    stderr: "lua: stdin:2: unexpected symbol near '<eof>'\n"
    exit: 0

  - name: output before an error is not lost
    level: reference
    files:
      main.lua: |
        io.write("partial")
        error("x")
    args: [main.lua]
    stderr:
      contains: ["main.lua:2: x"]
    stdout: "partial"
    exit: 1
