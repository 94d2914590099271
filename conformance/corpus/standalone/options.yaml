# The options of the stand-alone interpreter.
version: 1
manual: "6"
cases:
  - name: "-e runs its string"
    args: [-e, "print(6 * 7)"]
    stdout: "42\n"
    exit: 0

  - name: several -e run in order and share globals
    args: [-e, "a = 1", -e, "a = a + 1", -e, "print(a)"]
    stdout: "2\n"
    exit: 0

  - name: each -e is a chunk of its own
    args: [-e, "local a = 1", -e, "print(a)"]
    stdout: "nil\n"
    exit: 0

  - name: the string of -e may be joined to it
    args: ["-eprint(1)"]
    stdout: "1\n"
    exit: 0

  - name: "-e takes several lines"
    args: [-e, "local a = 1 -- one\nprint(a)"]
    stdout: "1\n"
    exit: 0

  - name: "-e runs before the script"
    files:
      main.lua: |
        print(a)
    args: [-e, "a = 5", main.lua]
    stdout: "5\n"
    exit: 0

  - name: what -e returns is not printed
    args: [-e, "return 1, 2"]
    stdout: ""
    exit: 0

  - name: an empty -e does nothing
    args: [-e, "", -e, "print(1)"]
    stdout: "1\n"
    exit: 0

  - name: "-e may start with a dash"
    level: reference
    args: [-e, "-- comment", -e, "print(1)"]
    stdout: "1\n"
    stderr: ""
    exit: 0

  - name: "-e gets no arguments"
    level: reference
    files:
      main.lua: |
        --
    args: [-e, 'print(select("#", ...))', main.lua, x]
    stdout: "0\n"
    stderr: ""
    exit: 0

  - name: "-e is named (command line)"
    level: reference
    args: [-e, 'local i = debug.getinfo(1, "S") print(i.source, i.short_src, i.what)']
    stdout: "=(command line)\t(command line)\tmain\n"
    stderr: ""
    exit: 0

  - name: "-e leaves stdin unread"
    level: reference
    args: [-e, "print(1)"]
    stdin: |
      print(2)
    stdout: "1\n"
    stderr: ""
    exit: 0

  - name: "-e has no = shorthand"
    level: reference
    args: [-e, "=1"]
    stdout: ""
    stderr: "lua: (command line):1: unexpected symbol near '='\n"
    exit: 1

  - name: "-e does not skip a # line"
    level: reference
    args: [-e, "#x\nprint(1)"]
    stdout: ""
    stderr: "lua: (command line):1: unexpected symbol near '#'\n"
    exit: 1

  - name: an error in -e stops the later options and the script
    level: reference
    files:
      main.lua: |
        print(3)
    args: [-e, "print(1)", -e, 'error("stop")', -e, "print(2)", main.lua]
    stdout: "1\n"
    stderr: |
      lua: (command line):1: stop
      stack traceback:
      	[C]: in function 'error'
      	(command line):1: in main chunk
      	[C]: ?
    exit: 1

  - name: a syntax error in a later -e leaves the earlier ones run
    level: reference
    args: [-e, "print(1)", -e, "x = = 1"]
    stdout: "1\n"
    stderr: "lua: (command line):1: unexpected symbol near '='\n"
    exit: 1

  - name: "-l requires a module"
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    env:
      LUA_PATH: "./?.lua"
    args: [-l, one, -e, "print(package.loaded.one.n)"]
    stdout: |
      one	one
      1
    exit: 0

  - name: the name of -l may be joined to it
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    env:
      LUA_PATH: "./?.lua"
    args: [-lone, -e, "print(package.loaded.one.n)"]
    stdout: |
      one	one
      1
    exit: 0

  - name: "-l and -e run in the order given"
    files:
      main.lua: |
        print(3)
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    env:
      LUA_PATH: "./?.lua"
    args: [-e, "print(1)", -l, two, -e, "print(2)", -l, one, main.lua]
    stdout: |
      1
      two	two
      2
      one	one
      3
    exit: 0

  - name: "-l loads a module once"
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    env:
      LUA_PATH: "./?.lua"
    args: [-lone, -lone, -e, 'require "one"']
    stdout: "one\tone\n"
    exit: 0

  - name: "-l sets no global"
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    env:
      LUA_PATH: "./?.lua"
    args: [-lone, -e, "print(one)"]
    stdout: |
      one	one
      nil
    exit: 0

  - name: "-l sees a preload that -e set"
    args: [-e, "package.preload.x = print", -lx, -e, ""]
    stdout: "x\n"
    exit: 0

  - name: "-l turns dots into folders"
    files:
      a/b.lua: |
        print(...)
    env:
      LUA_PATH: "./?.lua"
    args: [-l, a.b, -e, ""]
    stdout: "a.b\n"
    exit: 0

  - name: "-l searches the working directory by default"
    level: reference
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    args: [-lone, -e, ""]
    stdout: "one\tone\n"
    stderr: ""
    exit: 0

  - name: "-l calls the current global require"
    level: reference
    args: [-e, 'function require(...) print("mine", ...) end', -lx]
    stdout: "mine\tx\n"
    stderr: ""
    exit: 0

  - name: "-l alone goes on to run stdin"
    level: reference
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    args: [-lone]
    stdin: |
      print("stdin")
    stdout: |
      one	one
      stdin
    stderr: ""
    exit: 0

  - name: "-l has no global=module form"
    level: reference
    files:
      one.lua: |
        print("one", ...)
        return { n = 1 }
      two.lua: |
        print("two", ...)
    env:
      LUA_PATH: "./?.lua"
      LUA_CPATH: "./?.so"
    args: [-l, "g=one"]
    stdout: ""
    stderr: |
      lua: module 'g=one' not found:
      	no field package.preload['g=one']
      	no file './g=one.lua'
      	no file './g=one.so'
      stack traceback:
      	[C]: ?
      	[C]: ?
    exit: 1

  - name: "-l of a missing module lists the places tried"
    level: reference
    env:
      LUA_PATH: "./?.lua;lib/?/init.lua"
      LUA_CPATH: "./?.so"
    args: [-l, absent, -e, "print(1)"]
    stdout: ""
    stderr: |
      lua: module 'absent' not found:
      	no field package.preload['absent']
      	no file './absent.lua'
      	no file 'lib/absent/init.lua'
      	no file './absent.so'
      stack traceback:
      	[C]: ?
      	[C]: ?
    exit: 1

  - name: an error in a module of -l stops the run
    level: reference
    files:
      bad.lua: |
        error("broken")
    args: [-lbad, -e, "print(1)"]
    stdout: ""
    stderr: |
      lua: ./bad.lua:1: broken
      stack traceback:
      	[C]: in function 'error'
      	./bad.lua:1: in main chunk
      	[C]: ?
      	[C]: ?
    exit: 1

  - name: a syntax error in a module of -l names the file
    level: reference
    files:
      bad.lua: |
        x = = 1
    args: [-lbad]
    stdout: ""
    stderr: |
      lua: error loading module 'bad' from file './bad.lua':
      	./bad.lua:1: unexpected symbol near '='
      stack traceback:
      	[C]: ?
      	[C]: ?
      	[C]: ?
    exit: 1

  - name: "-v does not keep the script from running"
    files:
      main.lua: |
        print(6 * 7)
    args: [-v, main.lua]
    stdout:
      contains: ["42\n"]
    exit: 0

  - name: "-v prints one line that starts with Lua 5.1 on stderr"
    level: reference
    args: [-v]
    stdout: ""
    stderr: "<version>\n"
    exit: 0

  - name: "-v leaves stdin unread"
    level: reference
    args: [-v]
    stdin: |
      print(1)
    stdout: ""
    stderr: "<version>\n"
    exit: 0

  - name: the version is printed once, before any option runs
    level: reference
    args: [-e, 'io.stderr:write("e\n")', -v, -v]
    stdout: ""
    stderr: |
      <version>
      e
    exit: 0

  - name: "-v with - still runs stdin"
    level: reference
    args: [-v, "-"]
    stdin: |
      print(1)
    stdout: "1\n"
    stderr: "<version>\n"
    exit: 0

  - name: "-- ends the options"
    files:
      -e: |
        print("a file named -e")
    args: ["--", -e]
    stdout: "a file named -e\n"
    exit: 0

  - name: "-- may come after options"
    files:
      main.lua: |
        print(a, ...)
    args: [-e, "a = 1", "--", main.lua, x]
    stdout: "1\tx\n"
    exit: 0

  - name: options after the script belong to the script
    files:
      main.lua: |
        print(...)
    args: [main.lua, -e, "print(1)", -v, -i, "--", "-"]
    stdout: "-e\tprint(1)\t-v\t-i\t--\t-\n"
    exit: 0

  - name: "- runs stdin"
    args: ["-"]
    stdin: |
      print(6 * 7)
    stdout: "42\n"
    exit: 0

  - name: "- ends the options"
    args: ["-", -e, x]
    stdin: |
      print(...)
    stdout: "-e\tx\n"
    exit: 0

  - name: "- runs after -e"
    args: [-e, "a = 3", "-"]
    stdin: |
      print(a)
    stdout: "3\n"
    exit: 0

  - name: without arguments a piped stdin is run
    stdin: |
      local a = 6
      print(a * 7)
    stdout: "42\n"
    exit: 0

  - name: without arguments an empty stdin does nothing
    stdout: ""
    exit: 0

  - name: "-- alone runs stdin"
    level: reference
    args: ["--"]
    stdin: |
      print(1)
    stdout: "1\n"
    stderr: ""
    exit: 0

  - name: after -- a dash is a file name
    level: reference
    files:
      "-": |
        print("file")
    args: ["--", "-"]
    stdin: |
      print("stdin")
    stdout: "file\n"
    stderr: ""
    exit: 0

  - name: a second -- is the script
    level: reference
    files:
      --: |
        print("file")
    args: ["--", "--"]
    stdout: "file\n"
    stderr: ""
    exit: 0

  - name: an unknown option prints the usage
    level: reference
    args: [-x]
    stdout: ""
    stderr: "usage: lua [options] [script [args]].\nAvailable options are:\n  -e stat  execute string 'stat'\n  -l name  require library 'name'\n  -i       enter interactive mode after executing 'script'\n  -v       show version information\n  --       stop handling options\n  -        execute stdin and stop handling options\n"
    exit: 1

  - name: "-e without a string is wrong usage"
    level: reference
    args: [-e]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: "-l without a name is wrong usage"
    level: reference
    args: [-l]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: a long option is wrong usage
    level: reference
    args: ["--help"]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: "-v with more letters is wrong usage"
    level: reference
    args: [-vx]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: "-i with more letters is wrong usage"
    level: reference
    args: [-ix]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: the -E of Lua 5.2 is wrong usage
    level: reference
    args: [-E]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: the -W of Lua 5.4 is wrong usage
    level: reference
    args: [-W]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: wrong usage runs no option at all
    level: reference
    args: [-e, "print(1)", -x]
    stderr:
      contains: ["usage: lua [options] [script [args]]"]
    stdout: ""
    exit: 1

  - name: a missing script is reported
    level: reference
    args: [absent.lua]
    stderr:
      contains: ["lua: cannot open absent.lua"]
    stdout: ""
    exit: 1

  - name: a missing script gives the reason
    level: platform
    args: [absent.lua]
    stdout: ""
    stderr: "lua: cannot open absent.lua: No such file or directory\n"
    exit: 1

  - name: a folder as the script cannot be read
    level: platform
    files:
      folder/x: ""
    args: [folder]
    stdout: ""
    stderr: "lua: cannot read folder: Is a directory\n"
    exit: 1

  - name: options run before a missing script is noticed
    level: reference
    args: [-e, "print(1)", absent.lua]
    stderr:
      contains: ["cannot open absent.lua"]
    stdout: "1\n"
    exit: 1

  - name: an empty script name is a missing file
    level: reference
    args: [""]
    stderr:
      contains: ["lua: cannot open "]
    stdout: ""
    exit: 1
