# How a run ends: exit codes, buffers and finalizers.
version: 1
manual: "6"
cases:
  - name: os.exit ends the program with success
    manual: "5.8 os.exit"
    files:
      main.lua: |
        print(1)
        os.exit()
        print(2)
    args: [main.lua]
    stdout: "1\n"
    exit: 0

  - name: os.exit passes on its code
    manual: "5.8 os.exit"
    files:
      main.lua: |
        os.exit(3)
    args: [main.lua]
    exit: 3
    stdout: ""

  - name: os.exit with 0 succeeds
    manual: "5.8 os.exit"
    files:
      main.lua: |
        os.exit(0)
        error("x")
    args: [main.lua]
    stdout: ""
    exit: 0

  - name: pcall does not catch os.exit
    manual: "5.8 os.exit"
    files:
      main.lua: |
        pcall(os.exit, 4)
        print("after")
    args: [main.lua]
    exit: 4
    stdout: ""

  - name: os.exit calls no error handler
    manual: "5.8 os.exit"
    files:
      main.lua: |
        xpcall(function() os.exit(4) end, print)
    args: [main.lua]
    exit: 4
    stdout: ""

  - name: os.exit ends the program from a coroutine
    manual: "5.8 os.exit"
    files:
      main.lua: |
        coroutine.resume(coroutine.create(function() os.exit(5) end))
        print("after")
    args: [main.lua]
    exit: 5
    stdout: ""

  - name: os.exit ends the program from a callback
    manual: "5.8 os.exit"
    files:
      main.lua: |
        table.sort({ 1, 2 }, function() os.exit(6) end)
        print("after")
    args: [main.lua]
    exit: 6
    stdout: ""

  - name: os.exit in -e stops the later options
    manual: "5.8 os.exit"
    args: [-e, "os.exit(7)", -e, "print(1)"]
    exit: 7
    stdout: ""

  - name: os.exit flushes stdout
    manual: "5.8 os.exit"
    files:
      main.lua: |
        io.stdout:setvbuf("full")
        io.write("kept")
        os.exit(2)
    args: [main.lua]
    exit: 2
    stdout: "kept"

  - name: os.exit flushes open files
    manual: "5.8 os.exit"
    files:
      main.lua: |
        file = io.open("out", "w")
        file:write("kept")
        os.exit()
    args: [main.lua]
    leaves:
      out: kept
    stdout: ""
    exit: 0

  - name: os.exit takes nil for success
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        os.exit(nil)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 0

  - name: os.exit takes a numeric string
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        os.exit("9")
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 9

  - name: os.exit takes no boolean
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        print(pcall(function() os.exit(true) end))
        print(pcall(function() os.exit(false) end))
    args: [main.lua]
    stdout: |
      false	main.lua:1: bad argument #1 to 'exit' (number expected, got boolean)
      false	main.lua:2: bad argument #1 to 'exit' (number expected, got boolean)
    stderr: ""
    exit: 0

  - name: os.exit drops the fraction of its code
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        os.exit(3.9)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 3

  - name: os.exit runs no finalizer
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        keep = finalized(function() print("finalized") end)
        os.exit(0)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 0

  - name: os.exit has no second argument that closes the state
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        keep = finalized(function() print("finalized") end)
        os.exit(0, true)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 0

  - name: os.exit works inside a finalizer
    manual: "5.8 os.exit"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        keep = finalized(function() os.exit(8) end)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 8

  - name: an exit code is taken modulo 256
    manual: "5.8 os.exit"
    level: platform
    files:
      main.lua: |
        os.exit(258)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 2

  - name: a negative exit code wraps
    manual: "5.8 os.exit"
    level: platform
    files:
      main.lua: |
        os.exit(-1)
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 255

  - name: the end of a script flushes stdout
    files:
      main.lua: |
        io.stdout:setvbuf("full")
        io.write("no newline")
    args: [main.lua]
    stdout: "no newline"
    exit: 0

  - name: the end of a script flushes open files
    level: reference
    files:
      main.lua: |
        file = io.open("out", "w")
        file:write("kept")
    args: [main.lua]
    leaves:
      out: kept
    stdout: ""
    stderr: ""
    exit: 0

  - name: the end of a script flushes the default output
    level: reference
    files:
      main.lua: |
        io.output("out")
        io.write("kept")
        print("print stays on stdout")
    args: [main.lua]
    leaves:
      out: kept
    stdout: "print stays on stdout\n"
    stderr: ""
    exit: 0

  - name: a suspended coroutine does not delay the end
    files:
      main.lua: |
        coroutine.wrap(function() coroutine.yield() print("resumed") end)()
    args: [main.lua]
    stdout: ""
    exit: 0

  - name: an error flushes open files
    level: reference
    files:
      main.lua: |
        file = io.open("out", "w")
        file:write("kept")
        error()
    args: [main.lua]
    leaves:
      out: kept
    stdout: ""
    stderr: ""
    exit: 1

  - name: finalizers run when the program ends
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        keep = finalized(function() print("finalized") end)
        print("end")
    args: [main.lua]
    stdout: |
      end
      finalized
    stderr: ""
    exit: 0

  - name: finalizers run newest first when the program ends
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        keep = {}
        for i = 1, 3 do keep[i] = finalized(function() print(i) end) end
    args: [main.lua]
    stdout: |
      3
      2
      1
    stderr: ""
    exit: 0

  - name: finalizers run after an error
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        keep = finalized(function() print("finalized") end)
        error()
    args: [main.lua]
    stdout: "finalized\n"
    stderr: ""
    exit: 1

  - name: an error in a last finalizer is ignored and the others run
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        a = finalized(function() print("a") end)
        b = finalized(function() error("b") end)
        c = finalized(function() print("c") end)
    args: [main.lua]
    stdout: |
      c
      a
    stderr: ""
    exit: 0

  - name: a finalizer that has run does not run again at the end
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        local function drop() keep = nil end
        keep = finalized(function(proxy) print("once") again = proxy end)
        drop()
        collectgarbage()
        collectgarbage()
        print("end")
    args: [main.lua]
    stdout: |
      once
      end
    stderr: ""
    exit: 0

  - name: a last finalizer can still write to an older file
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        local function finalized(action)
          local proxy = newproxy(true)
          getmetatable(proxy).__gc = action
          return proxy
        end
        file = io.open("out", "w")
        keep = finalized(function() file:write("late") end)
    args: [main.lua]
    leaves:
      out: late
    stdout: ""
    stderr: ""
    exit: 0

  - name: a table is not finalized at the end
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        keep = setmetatable({}, { __gc = function() print("finalized") end })
    args: [main.lua]
    stdout: ""
    stderr: ""
    exit: 0

  - name: a hook sees nothing of the finalizers at the end
    manual: "2.10.1"
    level: reference
    files:
      main.lua: |
        keep = newproxy(true)
        getmetatable(keep).__gc = function() io.write("finalized\n") end
        debug.sethook(function(event) io.write(event, "\n") end, "c")
    args: [main.lua]
    stdout: |
      finalized
    stderr: ""
    exit: 0
