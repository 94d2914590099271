# The environment variables that the interpreter reads.
version: 1
manual: "6"
cases:
  - name: LUA_INIT runs as a string
    env:
      LUA_INIT: "a = 42"
    args: [-e, "print(a)"]
    stdout: "42\n"
    exit: 0

  - name: LUA_INIT with @ runs a file
    files:
      init.lua: |
        a = "from a file"
    env:
      LUA_INIT: "@init.lua"
    args: [-e, "print(a)"]
    stdout: "from a file\n"
    exit: 0

  - name: LUA_INIT runs before every option
    files:
      main.lua: |
        print("script")
      m.lua: |
        print("l")
    env:
      LUA_INIT: 'print("init")'
      LUA_PATH: "./?.lua"
    args: [-lm, -e, 'print("e")', main.lua]
    stdout: |
      init
      l
      e
      script
    exit: 0

  - name: LUA_INIT runs before stdin
    env:
      LUA_INIT: "a = 1"
    stdin: |
      print(a)
    stdout: "1\n"
    exit: 0

  - name: an empty LUA_INIT does nothing
    env:
      LUA_INIT: ""
    args: [-e, "print(1)"]
    stdout: "1\n"
    exit: 0

  - name: LUA_INIT may change the path for -l
    files:
      lib/m.lua: |
        print("found")
    env:
      LUA_INIT: 'package.path = "lib/?.lua"'
    args: [-lm, -e, ""]
    stdout: "found\n"
    exit: 0

  - name: the locals of LUA_INIT stay inside it
    env:
      LUA_INIT: "local a = 1"
    args: [-e, "print(a)"]
    stdout: "nil\n"
    exit: 0

  - name: LUA_INIT has no arg and no varargs
    level: reference
    files:
      main.lua: |
        --
    env:
      LUA_INIT: 'print(arg, select("#", ...))'
    args: [main.lua, a]
    stdout: "nil\t0\n"
    stderr: ""
    exit: 0

  - name: LUA_INIT is named after the variable
    level: reference
    env:
      LUA_INIT: 'print(debug.getinfo(1, "S").source)'
    args: [-e, ""]
    stdout: "=LUA_INIT\n"
    stderr: ""
    exit: 0

  - name: an error in LUA_INIT stops the run
    level: reference
    env:
      LUA_INIT: 'error("early")'
    args: [-e, "print(1)"]
    stdout: ""
    stderr: |
      lua: LUA_INIT:1: early
      stack traceback:
      	[C]: in function 'error'
      	LUA_INIT:1: in main chunk
      	[C]: ?
    exit: 1

  - name: a syntax error in LUA_INIT stops the run
    level: reference
    env:
      LUA_INIT: "x ="
    args: [-e, "print(1)"]
    stdout: ""
    stderr: "lua: LUA_INIT:1: unexpected symbol near '<eof>'\n"
    exit: 1

  - name: a missing LUA_INIT file stops the run
    level: reference
    env:
      LUA_INIT: "@absent.lua"
    args: [-e, "print(1)"]
    stderr:
      contains: ["lua: cannot open absent.lua"]
    stdout: ""
    exit: 1

  - name: "a LUA_INIT file may start with a # line"
    level: reference
    files:
      init.lua: |
        #!lua
        print(debug.getinfo(1, "l").currentline)
    env:
      LUA_INIT: "@init.lua"
    args: [-e, ""]
    stdout: "2\n"
    stderr: ""
    exit: 0

  - name: only a leading @ makes LUA_INIT a file
    level: reference
    files:
      init.lua: |
        print(1)
    env:
      LUA_INIT: " @init.lua"
    args: [-e, ""]
    stdout: ""
    stderr: "lua: LUA_INIT:1: unexpected symbol near '@'\n"
    exit: 1

  - name: LUA_INIT runs before the version is printed
    level: reference
    env:
      LUA_INIT: 'io.stderr:write("init\n")'
    args: [-v]
    stdout: ""
    stderr: |
      init
      <version>
    exit: 0

  - name: LUA_INIT runs even on wrong usage
    level: reference
    env:
      LUA_INIT: 'print("init")'
    args: [-x]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: "init\n"
    exit: 1

  - name: the versioned variables of later Luas are ignored
    level: reference
    env:
      LUA_INIT_5_1: "a = 1"
      LUA_PATH_5_1: "x/?.lua"
      LUA_PATH: "y/?.lua"
    args: [-e, "print(a, package.path)"]
    stdout: "nil\ty/?.lua\n"
    stderr: ""
    exit: 0

  - name: LUA_PATH becomes package.path
    manual: "5.3 package.path"
    env:
      LUA_PATH: "a/?.x;b/?/c.x"
    args: [-e, "print(package.path)"]
    stdout: "a/?.x;b/?/c.x\n"
    exit: 0

  - name: ;; in LUA_PATH stands for the default
    manual: "5.3 package.path"
    env:
      LUA_PATH: "a/?;;b/?"
    args: [-e, "local p = package.path print(p:sub(1, 4), p:sub(-4), #p > 10)"]
    stdout: "a/?;\t;b/?\ttrue\n"
    exit: 0

  - name: an empty LUA_PATH is an empty path
    manual: "5.3 package.path"
    level: reference
    env:
      LUA_PATH: ""
    args: [-e, "print(#package.path)"]
    stdout: "0\n"
    stderr: ""
    exit: 0

  - name: the default package.path is that of Debian
    manual: "5.3 package.path"
    level: platform
    args: [-e, 'print((package.path:gsub(";", "\n")))']
    stdout: |
      ./?.lua
      /usr/local/share/lua/5.1/?.lua
      /usr/local/share/lua/5.1/?/init.lua
      /usr/local/lib/lua/5.1/?.lua
      /usr/local/lib/lua/5.1/?/init.lua
      /usr/share/lua/5.1/?.lua
      /usr/share/lua/5.1/?/init.lua
    stderr: ""
    exit: 0

  - name: LUA_CPATH becomes package.cpath
    manual: "5.3 package.cpath"
    env:
      LUA_CPATH: "a/?.x;b/?/c.x"
    args: [-e, "print(package.cpath)"]
    stdout: "a/?.x;b/?/c.x\n"
    exit: 0

  - name: ;; in LUA_CPATH stands for the default
    manual: "5.3 package.cpath"
    env:
      LUA_CPATH: "a/?;;b/?"
    args: [-e, "local p = package.cpath print(p:sub(1, 4), p:sub(-4), #p > 10)"]
    stdout: "a/?;\t;b/?\ttrue\n"
    exit: 0

  - name: an empty LUA_CPATH is an empty path
    manual: "5.3 package.cpath"
    level: reference
    env:
      LUA_CPATH: ""
    args: [-e, "print(#package.cpath)"]
    stdout: "0\n"
    stderr: ""
    exit: 0

  - name: the default package.cpath is that of Debian
    manual: "5.3 package.cpath"
    level: platform
    args: [-e, 'print((package.cpath:gsub(";", "\n")))']
    stdout: |
      ./?.so
      /usr/local/lib/lua/5.1/?.so
      /usr/lib/x86_64-linux-gnu/lua/5.1/?.so
      /usr/lib/lua/5.1/?.so
      /usr/local/lib/lua/5.1/loadall.so
    stderr: ""
    exit: 0

  - name: every ;; in LUA_PATH is replaced
    manual: "5.3 package.path"
    level: reference
    env:
      LUA_PATH: ";;x;;"
    args: [-e, 'print(select(2, package.path:gsub("%./%?%.lua", "")))']
    stdout: "2\n"
    stderr: ""
    exit: 0

  - name: the default path starts in the working directory
    manual: "5.3 package.path"
    level: reference
    args: [-e, 'print(package.path:match("^[^;]*"))']
    stdout: "./?.lua\n"
    stderr: ""
    exit: 0

  - name: require tries the templates of LUA_PATH in order
    manual: "5.3 require"
    files:
      b/m.lua: |
        return "b"
      c/m.lua: |
        return "c"
    env:
      LUA_PATH: "a/?.lua;b/?.lua;c/?.lua"
    args: [-e, 'print((require "m"))']
    stdout: "b\n"
    exit: 0

  - name: os.getenv gives a variable as it is
    manual: "5.8 os.getenv"
    env:
      MOON: " a=b\tc "
    args: [-e, 'print(os.getenv("MOON"))']
    stdout: " a=b\tc\ \n"
    exit: 0

  - name: os.getenv tells an empty variable from a missing one
    manual: "5.8 os.getenv"
    env:
      MOON: ""
    args: [-e, 'print(os.getenv("MOON") == "", os.getenv("MOON_UNSET"))']
    stdout: "true\tnil\n"
    exit: 0

  - name: os.date follows TZ
    manual: "5.8 os.date"
    level: platform
    env:
      TZ: EST5
    args: [-e, 'print(os.date("%d %H:%M", 0), os.date("!%d %H:%M", 0))']
    stdout: "31 19:00\t01 00:00\n"
    stderr: ""
    exit: 0

  - name: os.time follows TZ
    manual: "5.8 os.time"
    level: platform
    env:
      TZ: EST5
    args: [-e, "print(os.time({ year = 1970, month = 1, day = 2, hour = 0 }))"]
    stdout: "104400\n"
    stderr: ""
    exit: 0
