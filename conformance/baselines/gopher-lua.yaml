# Known failures: under each file, a case's name and the reason why it fails.
version: 1
flaky:
  base/collectgarbage.lua:
    repeated steps finish a cycle and say so: it runs past the time limit, or close to it
  base/environments.lua:
    C functions report the environment of the running thread: what it gets varies from run to run
  base/library-names.lua:
    library functions are C functions: what it gets varies from run to run
  base/loading.lua:
    a chunk may come in thousands of pieces: it runs past the time limit, or close to it
  collector/late-stores.lua:
    an object stored by rawset or as a new key during a cycle is kept: it runs past the time limit, or close to it
    an object stored by table.insert during a cycle is kept: it runs past the time limit, or close to it
    an object stored through __newindex during a cycle is kept: it runs past the time limit, or close to it
    an object passed to a suspended coroutine during a cycle is kept: it runs past the time limit, or close to it
  collector/reachability.lua:
    objects stored into old objects survive incremental collection: it runs past the time limit, or close to it
    the collector runs by itself as tables, strings or closures are made: it runs past the time limit, or close to it
    a loop that makes nothing but closures drives the collector: it runs past the time limit, or close to it
  collector/weak-growth.lua:
    a weak-keyed table takes new keys while the collector clears old ones, and keeps the live ones: it runs past the time limit, or close to it
  coroutines/resume.lua:
    a coroutine cannot resume the one that resumed it: it runs past the time limit, or close to it
    endless nesting of coroutines overflows the C stack: it runs past the time limit, or close to it
  debug/locals.lua:
    a level lost to a tail call has no locals: what it gets varies from run to run
    a negative level has no locals: what it gets varies from run to run
  debug/objects.lua:
    require and the searchers have the package table as their environment: what it gets varies from run to run
  environments/functions.lua:
    getfenv gives the thread's environment for a library function: what it gets varies from run to run
  io/popen.lua:
    mode w feeds the program, and closing waits for it: it runs past the time limit, or close to it
  math/random.lua:
    bounds may reach the ends of 32 bits: it runs past the time limit, or close to it
    bounds wrap at 32 bits: it runs past the time limit, or close to it
  metatables/basic-types.lua:
    the string metatable holds only __index: what it gets varies from run to run
  modules/module.lua:
    seeall uses the environment of the thread and not the variable _G: what it gets varies from run to run
  modules/require.lua:
    require and module have the package table as their environment: what it gets varies from run to run
  os/time.lua:
    clock does not run faster than seconds: it may run past the time limit on a slow machine
  standalone/limits.yaml:
    each kind of call through C uses one of the 200 levels: it runs past the time limit, or close to it
    nested syntax shares its 200 levels with the calls that load it: it runs past the time limit, or close to it
  standalone/streams.yaml:
    a command opened for writing shares stdout: it runs past the time limit, or close to it
  statements/assignment.lua:
    a list reverses in place by multiple assignment: it runs past the time limit, or close to it
  string/gsub-callbacks.lua:
    kept and replaced matches stay in order through a long subject: it may run past the time limit on a slow machine
  string/gsub.lua:
    the count holds past 16 bits: it runs past the time limit, or close to it
  string/library.lua:
    the strings' metatable holds only __index: what it gets varies from run to run
  string/rep.lua:
    the count wraps at 32 bits: it runs past the time limit, or close to it
  syntax/limits.lua:
    a jump may not cross more than 131071 instructions: it runs past the time limit, or close to it
  tables/length.lua:
    a border is found among keys at every power of two: it runs past the time limit, or close to it
failures:
  arguments/conventions.lua:
    "base: a number serves as a string": expected true, got false
    "base: a numeral serves as a number": expected true, got false
    "base: a required argument is required": 'expected a string that matches bad argument #1 to ''.-'' %(table expected%, got nil%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (table expe...'
    "base: an integer keeps its low 32 bits": 'expected "@arguments/conventions.lua:42: message", got " message"'
    "base: an integer's fraction is cut toward zero": 'expected true, got "@arguments/conventions.lua:42: attempt to call a non-function object"'
    "base: extra arguments are ignored": 'expected true, got "@arguments/conventions.lua:42: attempt to call a non-function object"'
    "base: nil leaves an option out": expected true, got false
    "base: other types are refused": 'expected a string that matches bad argument #1 to ''.-'' %(string expected%, got boolean%)$, got "no error"'
    "debug: a number serves as a string": 'expected "@arguments/conventions.lua:352: attempt to index a non-table object(nil)", got "@arguments/conventions.lua:42: bad argument #2 to subject (string expe...'
    "debug: a numeral serves as a number": 'expected true, got "@arguments/conventions.lua:42: bad argument #1 to subject (number expected, got thread)"'
    "debug: a required argument is required": 'expected true, got "@arguments/conventions.lua:42: bad argument #1 to subject (number expected, got thread)"'
    "debug: an integer keeps its low 32 bits": 'expected true, got "@arguments/conventions.lua:42: bad argument #1 to subject (number expected, got thread)"'
    "debug: an integer's fraction is cut toward zero": 'expected true, got "@arguments/conventions.lua:42: bad argument #1 to subject (number expected, got thread)"'
    "debug: extra arguments are ignored": 'expected true, got "@arguments/conventions.lua:42: bad argument #1 to subject (number expected, got thread)"'
    "debug: nil leaves an option out": 'expected true, got "@arguments/conventions.lua:42: bad argument #1 to subject (number expected, got thread)"'
    "debug: other types are refused": 'expected a string that matches bad argument #2 to ''.-'' %(string expected%, got boolean%)$, got "@arguments/conventions.lua:42: bad argument #2 to subject (strin...'
    "io: a number serves as a string": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "io: a numeral serves as a number": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "io: a required argument is required": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "io: an integer's fraction is cut toward zero": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "io: extra arguments are ignored": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "io: nil leaves an option out": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "io: other types are refused": 'expected true, got "@arguments/conventions.lua:293: bad argument #2 to open (invalid option: r+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"'
    "math: a numeral serves as a number": expected true, got false
    "math: a required argument is required": 'expected a string that matches bad argument #1 to ''.-'' %(number expected%, got nil%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (number ex...'
    "math: an integer keeps its low 32 bits": expected 0.8, got +Inf
    "math: other types are refused": 'expected a string that matches bad argument #1 to ''.-'' %(number expected%, got boolean%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (numbe...'
    "os: a number serves as a string": expected true, got false
    "os: a numeral serves as a number": expected true, got false
    "os: a required argument is required": 'expected a string that matches bad argument #1 to ''.-'' %(number expected%, got nil%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (number ex...'
    "os: nil leaves an option out": expected true, got false
    "os: other types are refused": 'expected a string that matches bad argument #1 to ''.-'' %(string expected%, got boolean%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (strin...'
    "package: a number serves as a string": 'expected "@arguments/conventions.lua:42: module 0 not found:no field package.preload[''0'']stat ./0.lua: no such file or directorystat /usr/local/share/lua/5.1/0....'
    "package: a required argument is required": 'expected a string that matches bad argument #1 to ''.-'' %(string expected%, got nil%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (string ex...'
    "package: extra arguments are ignored": 'expected true, got "@arguments/conventions.lua:42: loadlib is not supported"'
    "package: other types are refused": 'expected a string that matches bad argument #1 to ''.-'' %(string expected%, got boolean%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (strin...'
    "string: a number serves as a string": expected true, got false
    "string: a numeral serves as a number": expected true, got false
    "string: a required argument is required": 'expected a string that matches bad argument #1 to ''.-'' %(string expected%, got nil%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (string ex...'
    "string: an integer keeps its low 32 bits": 'expected true, got "@arguments/conventions.lua:42: GopherLua does not support the string.dump"'
    "string: an integer's fraction is cut toward zero": 'expected true, got "@arguments/conventions.lua:42: GopherLua does not support the string.dump"'
    "string: extra arguments are ignored": 'expected true, got "@arguments/conventions.lua:42: GopherLua does not support the string.dump"'
    "string: nil leaves an option out": expected 111, got nil
    "string: other types are refused": 'expected a string that matches bad argument #1 to ''.-'' %(string expected%, got boolean%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (strin...'
    "table: a number serves as a string": expected true, got false
    "table: a numeral serves as a number": expected true, got false
    "table: a required argument is required": 'expected a string that matches bad argument #1 to ''.-'' %(table expected%, got nil%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (table expe...'
    "table: an integer keeps its low 32 bits": expected "b,c", got ""
    "table: an integer's fraction is cut toward zero": 'expected true, got "@arguments/conventions.lua:42: attempt to call a non-function object"'
    "table: extra arguments are ignored": 'expected true, got "@arguments/conventions.lua:42: attempt to call a non-function object"'
    "table: nil leaves an option out": expected "", got "a,b,c,d"
    "table: other types are refused": 'expected a string that matches bad argument #1 to ''.-'' %(table expected%, got boolean%)$, got "@arguments/conventions.lua:42: bad argument #1 to subject (table ...'
  base/argument-errors.lua:
    __name does not change the type reported: 'expected "bad argument #1 to ''select'' (number expected, got table)", got "bad argument #1 to select (number or string expected, got table)"'
    __tostring does not make a value a string argument: 'expected "bad argument #1 to ''loadstring'' (string expected, got table)", got "bad argument #1 to loadstring (string expected, got table)"'
    a bad self is reported as such: 'expected "calling ''pick'' on bad self (number expected, got table)", got "bad argument #1 to pick (number or string expected, got table)"'
    a computed callee has no name: 'expected "bad argument #1 to ''?'' (table expected, got number)", got "bad argument #1 to ? (table expected, got number)"'
    a function called from a C function has no name and no position: 'expected "bad argument #1 to ''?'' (value expected)", got "@base/argument-errors.lua:3: bad argument #1 to (anonymous) (value expected)"'
    a function reached through __call takes the name of the object: 'expected "bad argument #1 to ''object'' (number expected, got table)", got "bad argument #1 to object (number or string expected, got table)"'
    a metamethod has no name: 'expected "bad argument #1 to ''?'' (number expected, got table)", got "bad argument #1 to (anonymous) (number or string expected, got table)"'
    a method call does not count self: 'expected "bad argument #1 to ''set'' (value expected)", got "bad argument #2 to set (value expected)"'
    a tail call to a library function keeps its name and position: 'expected "chunk:2: bad argument #1 to ''type'' (value expected)", got "=chunk:2: bad argument #1 to type (value expected)"'
    an argument error carries the position of the call: 'expected "chunk:3: bad argument #1 to ''type'' (value expected)", got "=chunk:3: bad argument #1 to type (value expected)"'
    an int argument keeps the low 32 bits: "unexpected error: @base/argument-errors.lua:114: can not yield from outside of a coroutine"
    an integer argument accepts every form of numeral: "unexpected error: @base/argument-errors.lua:100: bad argument #1 to select (invalid string '2')"
    an iterator is named after the hidden loop variable: 'expected "bad argument #1 to ''(for generator)'' (table expected, got number)", got "bad argument #1 to (anonymous) (table expected, got number)"'
    false does not stand for an omitted argument: 'expected "bad argument #2 to ''unpack'' (number expected, got boolean)", got "bad argument #2 to unpack (number expected, got boolean)"'
    the name is that of the field called: 'expected "bad argument #1 to ''field'' (table expected, got number)", got "bad argument #1 to field (table expected, got number)"'
    the name is that of the global called: 'expected "bad argument #1 to ''renamed'' (table expected, got number)", got "bad argument #1 to renamed (table expected, got number)"'
    the name is that of the local variable called: 'expected "bad argument #1 to ''alias'' (table expected, got number)", got "bad argument #1 to alias (table expected, got number)"'
    the name is that of the upvalue called: 'expected "bad argument #1 to ''captured'' (table expected, got number)", got "bad argument #1 to captured (table expected, got number)"'
    the type received is named for every type: 'expected "bad argument #1 to ''next'' (table expected, got no value)", got "bad argument #1 to next (table expected, got nil)"'
    zero is a valid integer argument as a number and as a string: "unexpected error: @base/argument-errors.lua:105: bad argument #3 to unpack (number expected, got string)"
  base/assert-error.lua:
    a C function counts as a level: 'expected 1 value: "chunk:2: m", got 1 value: "=chunk:2: m"'
    a call spread over lines is placed at its opening parenthesis: 'expected "chunk:1: m", got "=chunk:1: m"'
    a failing assert wants a string as its message: 'expected "bad argument #2 to ''assert'' (string expected, got table)", got "bad argument #2 to assert (string expected, got table)"'
    a level beyond the stack adds no position: expected "m", got " m"
    a level lost to a tail call adds no position: 'expected "m", got "=chunk:1: m"'
    a level that is a C function adds no position: 'expected "m", got "=chunk:3: m"'
    a long message of assert is kept whole: 'expected 2 values: false, "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...'
    a nil level means 1: 'expected "chunk:1: m", got "=chunk:1: m"'
    a number as the message of assert becomes a string: 'expected 2 values: false, "12.5", got 2 values: false, "@base/assert-error.lua:75: bad argument #2 to (anonymous) (string expected, got number)"'
    a number becomes a string even when the position is empty: 'expected 2 values: false, "12", got 2 values: false, 12'
    a number gains a position and becomes a string: 'expected "chunk:1: 12", got 12'
    a tail call to error keeps the position of the caller: 'expected "chunk:2: m", got "=chunk:2: m"'
    an empty message is kept: 'expected "", got "@base/assert-error.lua:3: "'
    an empty message still gains a position: 'expected "chunk:1: ", got "=chunk:1: "'
    assert adds the position of its caller: 'expected "chunk:2: why", got "=chunk:2: why"'
    assert called by a C function adds no position: 'expected 2 values: false, "bare", got 2 values: false, "@base/assert-error.lua:71: bare"'
    assert needs an argument: 'expected "bad argument #1 to ''assert'' (value expected)", got "assertion failed!"'
    error without arguments raises nil: 'expected 2 values: false, nil, got 2 values: false, "@base/assert-error.lua:199: bad argument #1 to (anonymous) (value expected)"'
    level 1 is the function that called error: 'expected a string that matches ^chunk:1:.*m$, got "=chunk:1: m"'
    level 2 in a metamethod is the line of the operation: 'expected "chunk:3: m", got "=chunk:1: m"'
    level 2 in an iterator is the line of the loop: 'expected "chunk:2: m", got "=chunk:1: m"'
    level 2 is the caller of that function: 'expected a string that matches ^chunk:2:.*m$, got "=chunk:1: m"'
    level 3 is one caller further: 'expected a string that matches ^chunk:3:.*m$, got "=chunk:2: m"'
    levels do not reach out of a coroutine: 'expected 2 values: false, "m", got 2 values: false, "@base/assert-error.lua:237: m"'
    positions are right in code that has run many times: 'expected "chunk:5: m", got "=chunk:2: m"'
    raising a message again adds another position: 'expected "chunk:2: chunk:1: m", got "=chunk:2: =chunk:1: m"'
    the default level is the function that called error: 'expected a string that matches ^chunk:3:.*here$, got "=chunk:3: here"'
    the level of error is coerced and truncated: 'expected "chunk:2: m", got "=chunk:1: bad argument #2 to error (number expected, got string)"'
    the level of error must be a number: 'expected "bad argument #2 to ''error'' (number expected, got string)", got "bad argument #2 to error (number expected, got string)"'
    the message of assert ends at a zero byte: 'expected 2 values: false, "ab", got 2 values: false, "@base/assert-error.lua:79: ab\00cd"'
    the message of error keeps every byte: 'expected "chunk:1: a\00b\%s", got "=chunk:1: a\00b\%s"'
  base/collectgarbage.lua:
    a byte of a string counts once: "unexpected error: @base/collectgarbage.lua:258: cannot perform sub operation between nil and nil"
    a large step finishes a cycle at once: "expected 1 value: true, got 0 values"
    a nil option means collect: "expected 1 value: 0, got 0 values"
    a number is taken as the name of an option: 'expected the error "bad argument #1 to ''collectgarbage'' (invalid option ''0'')", got a normal return'
    a setting is coerced and truncated but not clamped: "expected 3 values: 123, 7, -5, got 2 values: nil, nil"
    a step without a bound finishes a cycle: expected true, got nil
    an absent setting means 0: "expected 1 value: 0, got 0 values"
    an option ends at a zero byte: "expected 1 value: 0, got 0 values"
    an unknown option is named in the error: 'expected the error "bad argument #1 to ''collectgarbage'' (invalid option '''')", got a normal return'
    collect is the default option: expected nil, got {}
    collect runs a full cycle: expected nil, got {}
    collect runs finalizers before it returns: "unexpected error: @base/collectgarbage.lua:48: attempt to call a non-function object"
    collect works while the collector is stopped: expected nil, got {}
    collect, stop and restart return the number 0: "expected 1 value: 0, got 0 values"
    count has a fraction that measures whole bytes: "unexpected error: @base/collectgarbage.lua:111: attempt to compare nil with nil"
    count is in kilobytes and follows what is alive: "unexpected error: @base/collectgarbage.lua:96: cannot perform sub operation between nil and nil"
    count returns one positive number: expected 1, got 0
    count stays bounded while garbage is made: "unexpected error: @base/collectgarbage.lua:244: cannot perform mul operation between number and nil"
    gcinfo is the count rounded down: "unexpected error: @base/collectgarbage.lua:228: attempt to call a non-function object"
    gcinfo returns one number and ignores its arguments: "unexpected error: @base/collectgarbage.lua:219: attempt to call a non-function object"
    restart lets the collector run again: expected nil, got {}
    setpause returns the previous pause: "expected 1 value: 150, got 0 values"
    setstepmul returns the previous multiplier: "expected 1 value: 400, got 0 values"
    step returns one boolean: expected 1, got 0
    the option must be a string: 'expected the error "bad argument #1 to ''collectgarbage'' (string expected, got boolean)", got a normal return'
    the pause and the multiplier are separate settings: "expected 2 values: 111, 333, got 1 value: nil"
    the pause and the multiplier start at 200: "expected 2 values: 200, 200, got 1 value: nil"
    the second argument is checked for every option: 'expected the error "bad argument #2 to ''collectgarbage'' (number expected, got string)", got a normal return'
    the smallest step does not finish a cycle over a large heap: "expected 1 value: false, got 0 values"
  base/environments.lua:
    a fraction below 1 means setfenv itself: expected the error "'setfenv' cannot change environment of given object", got a normal return
    a level keeps its low 32 bits: "unexpected error: @base/environments.lua:359: cannot change the environment of given object"
    a level lost to a tail call has no environment: expected the error "no function environment for tail call at level 2", got a normal return
    a nil level means 1: expected "inner", got nil
    getfenv refuses a negative level: 'expected the error "bad argument #1 to ''getfenv'' (level must be non-negative)", got a normal return'
    getfenv refuses the first level beyond the stack: expected an error, got a normal return
    getfenv sees the right caller in code that has run many times: "unexpected error: @base/environments.lua:114: cannot perform add operation between number and nil"
    getfenv wants a function or a number: 'expected the error "bad argument #1 to ''getfenv'' (number expected, got table)", got a normal return'
    setfenv checks the table first: 'expected "bad argument #2 to ''setfenv'' (table expected, got no value)", got "bad argument #2 to setfenv (table expected, got nil)"'
    setfenv refuses a C function, given directly or by level: expected "'setfenv' cannot change environment of given object", got "cannot change the environment of given object"
    setfenv refuses a level lost to a tail call: expected the error "no function environment for tail call at level 2", got a normal return
    setfenv refuses a level outside the stack: 'expected the error "bad argument #1 to ''setfenv'' (level must be non-negative)", got a normal return'
    setfenv refuses other objects: 'expected "bad argument #1 to ''setfenv'' (number expected, got table)", got "cannot change the environment of given object"'
    the level of getfenv is coerced and truncated: expected "middle", got nil
    the level of setfenv has no default: 'expected "bad argument #1 to ''setfenv'' (number expected, got nil)", got "cannot change the environment of given object"'
    the level of setfenv is coerced and truncated: "unexpected error: @base/environments.lua:13: cannot change the environment of given object"
    the string 0 means the thread: "unexpected error: @base/environments.lua:310: cannot change the environment of given object"
  base/iteration.lua:
    ipairs needs a table: 'expected "bad argument #1 to ''ipairs'' (table expected, got no value)", got "bad argument #1 to ipairs (table expected, got nil)"'
    next refuses a key that the table never had: expected false, got true
    pairs needs a table: 'expected "bad argument #1 to ''pairs'' (table expected, got no value)", got "bad argument #1 to pairs (table expected, got nil)"'
    the iterator of ipairs accepts any integer, coerced and truncated: 'expected 2 values: -1, "m", got 0 values'
    the iterator of ipairs checks the index and then the table: 'expected "bad argument #2 to ''step'' (number expected, got no value)", got "bad argument #2 to step (number expected, got nil)"'
    the iterator of ipairs reads its arguments as any library function does: "unexpected error: @base/iteration.lua:284: bad argument #2 to step (number expected, got string)"
    the iterator of pairs works as next does on any table: "expected 1 value: nil, got 0 values"
  base/library-names.lua:
    _VERSION is Lua 5.1: expected "Lua 5.1", got "GopherLua 0.1"
    only strings have a metatable among the basic types: expected "__index", got "__index byte char dump find format gfind gmatch gsub len lower match rep reverse sub upper"
    the debug library has exactly the names of 5.1: expected "debug getfenv gethook getinfo getlocal getmetatable getregistry getupvalue setfenv sethook setlocal setmetatable setupvalue traceback", got "getfenv g...
    the os library has exactly the names of 5.1: expected "clock date difftime execute exit getenv remove rename setlocale time tmpname", got "clock date difftime execute exit getenv remove rename setenv setlo...
    the package library has exactly eight names: expected "config cpath loaded loaders loadlib path preload seeall", got "cpath loaded loaders loadlib path preload seeall"
    the string library has exactly the names of 5.1 and gfind: expected "byte char dump find format gfind gmatch gsub len lower match rep reverse sub upper", got "__index byte char dump find format gfind gmatch gsub len low...
    the table library has exactly the names of 5.1 and four of 5.0: expected "concat foreach foreachi getn insert maxn remove setn sort", got "concat getn insert maxn remove sort"
  base/loading-files.lua:
    a byte-order mark is not skipped: "expected 2 values: nil, \"bad.lua:1: unexpected symbol near '\\'\", got 2 values: nil, \"bad.lua line:1(column:1) near '\\':   Invalid token\""
    a directory opens but cannot be read: "expected 2 values: nil, \"cannot read .: Is a directory\", got 2 values: nil, \". line:1(column:1) near '\\00':   Invalid token\""
    a file may hold zero and high bytes: "unexpected error: @base/loading-files.lua:21: attempt to call a non-function object"
    a file name is coerced and ends at a zero byte: "unexpected error: @base/loading-files.lua:93: bad argument #1 to loadfile (string expected, got number)"
    a file of only comments or white space is a chunk: "unexpected error: @base/loading-files.lua:18: attempt to call a non-function object [checks b3b4*2]"
    a first byte of 255 is not the end of the file: "expected 2 values: nil, \"bad.lua:1: unexpected symbol near '\\'\", got 2 values: nil, \"bad.lua line:1(column:1) near '\\':   Invalid token\""
    "a first line that starts with # is skipped but counted": "unexpected error: @base/loading-files.lua:39: attempt to call a non-function object"
    a message handler runs inside the failing file: 'expected 2 values: false, "@bad.lua", got 2 values: false, "bad.lua"'
    a missing file is reported with the reason: 'expected 2 values: nil, "cannot open missing.lua: No such file or directory", got 2 values: nil, "can not open file: missing.lua"'
    a skipped first line may be the whole file: "unexpected error: @base/loading-files.lua:44: attempt to call a non-function object"
    a syntax error names the file: 'expected 2 values: nil, "bad.lua:2: unexpected symbol near ''<eof>''", got 2 values: nil, "bad.lua at EOF:   syntax error"'
    an empty name does not stand for the standard input: 'expected the error "cannot open : No such file or directory", got a normal return'
    dofile adds no position to errors: 'expected "bad.lua:1: unexpected symbol near ''<eof>''", got "bad.lua line:1(column:9) near ''return'':   syntax error"'
    dofile neither passes on nor returns extra arguments: "unexpected error: chunk.lua line:1(column:20013) near 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx..."
    dofile propagates an error object: 'expected 2 values: false, {}, got 2 values: false, "chunk.lua line:2(column:6) near ''return'':   parse error"'
    dofile reads and runs the file anew each time: "unexpected error: chunk.lua line:1(column:13) near 'ect':   syntax error"
    dofile reports a missing file with the reason: 'expected "cannot open missing.lua: No such file or directory", got "open missing.lua: no such file or directory"'
    dofile returns all the results of the chunk: "unexpected error: chunk.lua line:2(column:6) near 'return':   syntax error"
    dofile returns nothing when the chunk does: "unexpected error: chunk.lua at EOF:   unterminated string"
    loadfile closes the file, also after an error: "unexpected error: @base/loading-files.lua:106: GopherLua does not support the string.dump"
    loadfile takes no mode or environment: "unexpected error: @base/loading-files.lua:97: attempt to call a non-function object"
    only a line feed ends the skipped line: "unexpected error: @base/loading-files.lua:49: attempt to call a non-function object"
    only the very first line is skipped: 'expected 2 values: nil, "bad.lua:2: unexpected symbol near ''#''", got 2 values: nil, "bad.lua line:1(column:1) near ''#'':   syntax error"'
    standard input is named =stdin and stays open: "unexpected error: @base/loading-files.lua:86: bad argument #1 to loadfile (string expected, got nil)"
    the file name of dofile is coerced and checked: 'expected the error "bad argument #1 to ''dofile'' (string expected, got table)", got a normal return'
    the file name of loadfile must be a string: 'expected "bad argument #1 to ''loadfile'' (string expected, got table)", got "bad argument #1 to loadfile (string expected, got table)"'
    the first and last bytes of a file count: "unexpected error: @base/loading-files.lua:17: attempt to call a non-function object"
    the source of a loaded file is @ and its name: expected "@./named.lua", got "./named.lua"
  base/loading.lua:
    a chunk name ends at a zero byte: expected "=ab", got "=ab\00cd"
    a chunk name loses a leading = or @: 'expected 4 values: "name", "dir/file.lua", "", "", got 4 values: nil, nil, nil, nil'
    a file name keeps its last 52 bytes: expected "wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww", got nil
    a literal chunk name keeps its first 59 bytes: expected "wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww", got nil
    a nil chunk name means the source: "expected 2 values: nil, \"[string \\\"x =\\\"]:1: unexpected symbol near '<eof>'\", got 2 values: nil, \"<string> at EOF:   syntax error\""
    a number is taken as source or as chunk name: "unexpected error: @base/loading.lua:52: bad argument #1 to loadstring (string expected, got number)"
    a quoted chunk name is cut at the first line break: 'expected 2 values: "[string \"one...\"]", "[string \"one...\"]", got 2 values: nil, nil'
    a quoted chunk name keeps 43 bytes: expected "[string \"wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww\"]", got nil
    a source that names its own chunk is cut at a zero byte: expected "return '", got "<string>"
    an enclosing message handler sees an error in the reader: 'expected 3 values: true, nil, "LOW", got 2 values: false, "LOW"'
    an error in the reader is returned by load: "expected 3 values: true, nil, {}, got 2 values: false, {}"
    any other chunk name is quoted: 'expected 3 values: "[string \"name\"]", "[string \"\"]", "[string \"\\"\"]", got 3 values: nil, nil, nil'
    load checks the chunk name first: 'expected "bad argument #2 to ''load'' (string expected, got table)", got "bad argument #1 to load (function expected, got nil)"'
    load reports a syntax error with lines counted across pieces: 'expected 2 values: nil, "(load):3: unexpected symbol near ''<eof>''", got 2 values: nil, "? at EOF:   syntax error"'
    load wants a true function: 'expected "bad argument #1 to ''load'' (function expected, got string)", got "bad argument #1 to load (function expected, got string)"'
    loadstring checks its arguments: 'expected "bad argument #1 to ''loadstring'' (string expected, got no value)", got "bad argument #1 to loadstring (string expected, got nil)"'
    "loadstring does not skip a first line that starts with #": 'expected 2 values: nil, "s:1: unexpected symbol near ''#''", got 2 values: nil, "=s line:1(column:1) near ''#'':   syntax error"'
    pieces may be single bytes, zero included: "unexpected error: @base/loading.lua:118: bad argument #2 to load (string expected, got userdata)"
    reading stops at the first syntax error: "expected 2 values: nil, 1, got 2 values: nil, 100"
    syntax errors allow the chunk name 20 more bytes than runtime errors: 'expected 2 values: nil, "wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwww:1: unexpected symbol near ''=''", got 2 values: nil, "=ww...'
    the chunk name of load defaults to =(load): expected "=(load)", got "?"
    the chunk name of loadstring defaults to the source: expected "return 1", got "<string>"
    the error for a bad piece has the position of the call to load: 'expected 2 values: nil, "chunk:2: reader function must return a string", got 2 values: nil, "reader function must return a string"'
  base/metatables-raw.lua:
    a bad metatable is reported before protection: 'expected "bad argument #2 to ''setmetatable'' (nil or table expected)", got "bad argument #2 to setmetatable (nil or table expected, got number)"'
    a protected metatable can be neither replaced nor removed: expected {["__metatable"] = "locked"}, got "locked"
    a protected metatable can still be shared: "unexpected error: @base/metatables-raw.lua:305: attempt to call a non-function object"
    a proxy as the argument shares its metatable: "unexpected error: @base/metatables-raw.lua:297: attempt to call a non-function object"
    a proxy can be shared after a collection: "unexpected error: @base/metatables-raw.lua:311: attempt to call a non-function object"
    a proxy obeys its metamethods: "unexpected error: @base/metatables-raw.lua:333: attempt to call a non-function object"
    an empty table has none of the properties of a JavaScript object: "unexpected error: @base/metatables-raw.lua:214: bad argument #1 to rawget (table expected, got nil)"
    any value that has the metatable of a proxy can be shared: "unexpected error: @base/metatables-raw.lua:317: attempt to call a non-function object"
    each proxy is distinct: "unexpected error: @base/metatables-raw.lua:287: attempt to call a non-function object"
    getmetatable needs an argument: 'expected "bad argument #1 to ''getmetatable'' (value expected)", got "bad argument #1 to getmetatable (value expected)"'
    newproxy does not keep metatables alive: "unexpected error: @base/metatables-raw.lua:341: attempt to call a non-function object"
    newproxy ignores extra arguments: "unexpected error: @base/metatables-raw.lua:328: attempt to call a non-function object"
    newproxy makes one userdata without a metatable: "unexpected error: @base/metatables-raw.lua:281: attempt to call a non-function object"
    newproxy refuses other values: "unexpected error: @base/metatables-raw.lua:322: attempt to call a non-function object"
    newproxy takes an empty string or zero as a bad proxy, not as false: 'expected "bad argument #1 to ''newproxy'' (boolean or proxy expected)", got "attempt to call a non-function object"'
    rawequal follows the arithmetic of NaN and zero: "expected 2 values: false, true, got 2 values: false, false"
    rawequal ignores __eq: "unexpected error: @base/metatables-raw.lua:166: attempt to call a non-function object"
    rawequal needs two arguments: 'expected "bad argument #1 to ''rawequal'' (value expected)", got "bad argument #1 to rawequal (value expected)"'
    rawget needs a table and a key: 'expected "bad argument #1 to ''rawget'' (table expected, got no value)", got "bad argument #1 to rawget (table expected, got nil)"'
    rawset does not coerce its key: "unexpected error: @base/metatables-raw.lua:249: bad argument #1 to rawset (table expected, got nil)"
    rawset extends a sequence: "unexpected error: @base/metatables-raw.lua:253: __len undefined"
    rawset ignores extra arguments: expected {["k"] = "v"}, got nil
    rawset needs a table, a key and a value: 'expected "bad argument #1 to ''rawset'' (table expected, got number)", got "bad argument #1 to rawset (table expected, got number)"'
    rawset reports a nil or NaN key without a position, even for a nil value: 'expected "table index is nil", got "@base/metatables-raw.lua:269: table index is nil"'
    rawset stores the value and returns only the table: 'expected 1 value: {["k"] = "v"}, got 0 values'
    rawset with nil removes the key: expected {}, got nil
    setmetatable accepts only tables: "unexpected error: @base/metatables-raw.lua:120: attempt to call a non-function object"
    setmetatable checks its first argument first: 'expected "bad argument #1 to ''setmetatable'' (table expected, got no value)", got "cannot set metatable to a nil object."'
    the error for a protected metatable has a position: 'expected "chunk:2: cannot change a protected metatable", got "=chunk:2: cannot change a protected metatable"'
    the metatable must be given as nil or a table: 'expected the error "bad argument #2 to ''setmetatable'' (nil or table expected)", got a normal return'
    true gives a proxy a new empty metatable: "unexpected error: @base/metatables-raw.lua:291: attempt to call a non-function object"
  base/protected-calls.lua:
    __call does not make a handler: "unexpected error: @base/protected-calls.lua:233: bad argument #2 to xpcall (function expected, got table)"
    a handler that always fails gives error in error handling: "unexpected error: low"
    a handler that is not a function gives error in error handling: "unexpected error: @base/protected-calls.lua:228: bad argument #2 to xpcall (function expected, got nil)"
    a handler that overflows the stack again gives error in error handling: "unexpected error: nil"
    an error in the handler calls the handler again: "unexpected error: low"
    calling a value that is not a function goes to the handler: "unexpected error: @base/protected-calls.lua:247: bad argument #1 to xpcall (function expected, got nil)"
    endless nesting of pcall overflows the C stack: 'expected 1 value: "C stack overflow", got 1 value: "@base/protected-calls.lua:105: stack overflow"'
    pcall carries thousands of values: expected 3001, got 2
    pcall catches the error of calling a value that is not a function: "unexpected error: @base/protected-calls.lua:51: bad argument #1 to pcall (function expected, got nil)"
    pcall honours __call: "unexpected error: @base/protected-calls.lua:42: bad argument #1 to pcall (function expected, got table)"
    pcall needs an argument: 'expected "bad argument #1 to ''pcall'' (value expected)", got "bad argument #1 to pcall (function expected, got nil)"'
    pcall nests 150 deep: 'expected 1 value: "bottom", got 1 value: "@base/protected-calls.lua:99: stack overflow"'
    the handler has room to run after a stack overflow: "unexpected error: nil"
    the handler is not checked while nothing fails: "unexpected error: @base/protected-calls.lua:237: bad argument #2 to xpcall (function expected, got nil)"
    xpcall honours __call: "unexpected error: @base/protected-calls.lua:252: bad argument #1 to xpcall (function expected, got table)"
    xpcall needs a second argument: 'expected "bad argument #2 to ''xpcall'' (value expected)", got "bad argument #2 to xpcall (function expected, got nil)"'
  base/select-unpack.lua:
    a huge range is refused: 'expected "too many results to unpack", got "runtime error: index out of range [5120] with length 5120"'
    a negative index before the first argument is refused: 'expected the error "bad argument #1 to ''select'' (index out of range)", got a normal return'
    a numeric string is an index: "unexpected error: @base/select-unpack.lua:57: bad argument #1 to select (invalid string '2')"
    an index past the end selects nothing: "unexpected error: @base/select-unpack.lua:29: can not yield from outside of a coroutine"
    "any string that starts with # counts": "unexpected error: @base/select-unpack.lua:62: bad argument #1 to select (invalid string '#anything')"
    index 0 is refused: 'expected the error "bad argument #1 to ''select'' (index out of range)", got a normal return'
    select keeps its rules in a function that has run many times: 'expected the error "bad argument #1 to ''select'' (index out of range)", got a normal return'
    select refuses any other selector: 'expected "bad argument #1 to ''select'' (number expected, got no value)", got "bad argument #1 to select (number or string expected, got nil)"'
    the arguments and results of unpack may fill 8000 slots: "unexpected error: runtime error: index out of range [5120] with length 5120"
    the bounds are coerced and truncated: "unexpected error: @base/select-unpack.lua:143: bad argument #2 to unpack (number expected, got string)"
    the index is truncated towards zero: 'expected the error "bad argument #1 to ''select'' (index out of range)", got a normal return'
    unpack checks each argument: 'expected "bad argument #1 to ''unpack'' (table expected, got no value)", got "bad argument #1 to unpack (table expected, got nil)"'
    unpack works at both ends of the int range: 'expected 2 values: nil, "h", got 2 values: nil, nil'
    zero and negative positions are plain keys: 'expected 3 values: "m", "z", "a", got 3 values: nil, nil, "a"'
  base/tonumber.lua:
    a base outside 2 to 36 is refused: 'expected the error "bad argument #2 to ''tonumber'' (base out of range)", got a normal return'
    a hexadecimal numeral does not wrap at 32 or 64 bits: "expected 1 value: 1.8446744073709552e+19, got 1 value: nil"
    a hexadecimal numeral may have a sign: "expected 2 values: -127, 16, got 2 values: nil, nil"
    a minus sign in other bases wraps as an unsigned long: "expected 1 value: 1.8446744073709552e+19, got 1 value: -1"
    a sign must be single and touch the digits: expected nil, got -1
    a zero byte ends the numeral: "expected 1 value: 12, got 1 value: nil"
    all six white-space characters may surround the numeral: "expected 1 value: 12, got 1 value: nil"
    an explicit base 10 accepts hexadecimal and any type: "expected 1 value: 16, got 1 value: nil"
    an exponent takes either case and either sign: "expected 5 values: 30000, 0.0003, 30000, 10, 5, got 5 values: nil, nil, nil, 10, 5"
    base 16 alone allows the prefix 0x: "expected 2 values: 31, 31, got 2 values: nil, nil"
    hexadecimal fractions and binary exponents convert: "expected 4 values: 8, 0.5, 0.75, 10, got 4 values: nil, nil, 0.75, nil"
    in other bases a number is read as its text: "expected 4 values: 16, 7, nil, nil, got 4 values: 10, 111, 1.5, 9"
    inf and nan convert in any case: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1.7976931348623157e+308, got 3 values: nil, nil, nil"
    minus zero keeps its sign: expected -1.7976931348623157e+308, got +Inf
    other bases allow surrounding white space: "expected 1 value: 3, got 1 value: nil"
    other bases reach 64 bits and then saturate: "expected 1 value: 9.223372036854776e+18, got 1 value: nil"
    other bases take no fraction or exponent: expected nil, got 1
    other bases want a string: 'expected the error "bad argument #1 to ''tonumber'' (string expected, got nil)", got a normal return'
    overflow gives infinity and underflow zero: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 0, got 3 values: nil, nil, nil"
    the base is coerced and truncated: "unexpected error: @base/tonumber.lua:246: bad argument #2 to tonumber (number expected, got string)"
    the type of the base is checked first and its range last: 'expected "bad argument #2 to ''tonumber'' (number expected, got string)", got "bad argument #2 to tonumber (number expected, got string)"'
    tonumber needs an argument: 'expected "bad argument #1 to ''tonumber'' (value expected)", got "bad argument #1 to tonumber (value expected)"'
  base/tostring-type-print.lua:
    __tostring may be a callable object: 'expected 1 value: "called", got 1 value: "table: 0xc0005ae600"'
    __tostring works on userdata: "unexpected error: @base/tostring-type-print.lua:95: attempt to call a non-function object"
    a __tostring that cannot be called is an error: expected the error "attempt to call a string value", got a normal return
    a __tostring that recurses without end overflows the C stack: expected "C stack overflow", got "stack overflow"
    a number keeps 14 significant digits: 'expected 3 values: "0.33333333333333", "0.3", "9.007199254741e+15", got 3 values: "0.3333333333333333", "0.30000000000000004", "9007199254740992"'
    an address is stable and differs between live objects: "unexpected error: @base/tostring-type-print.lua:63: attempt to call a non-function object"
    exponents start at 1e14 and below 1e-4: 'expected 4 values: "99999999999999", "1e+14", "0.0001", "1e-05", got 4 values: "99999999999999", "100000000000000", "0.0001", "1e-05"'
    infinities and minus zero are spelled as in C: 'expected 3 values: "inf", "-inf", "-0", got 3 values: "1.7976931348623157e+308", "-1.7976931348623157e+308", "-5.562684646268003e-309"'
    objects give their type and an address: "unexpected error: @base/tostring-type-print.lua:55: attempt to call a non-function object"
    print converts each argument in order with the global tostring: expected {1, "a"}, got nil
    print finds tostring through __index in the environment of the thread: expected "value", got nil
    print looks tostring up once for each call: expected 3, got 0
    print needs tostring only when it has arguments: 'expected 2 values: false, "attempt to call a nil value", got 1 value: true'
    print refuses a conversion that is not a string: expected the error "'tostring' must return a string to 'print'", got a normal return
    print stops at the first conversion that fails: 'expected 2 values: false, "stop", got 1 value: true'
    tostring needs an argument: 'expected "bad argument #1 to ''tostring'' (value expected)", got "bad argument #1 to tostring (value expected)"'
    type needs an argument: 'expected "bad argument #1 to ''type'' (value expected)", got "bad argument #1 to type (value expected)"'
  chunks/format.lua:
    a change to any byte of the header is rejected: "unexpected error: @chunks/format.lua:156: GopherLua does not support the string.dump"
    a chunk assembled by hand runs: "unexpected error: @chunks/format.lua:108: attempt to call a non-function object"
    a chunk cut at any byte is rejected: "unexpected error: @chunks/format.lua:149: GopherLua does not support the string.dump"
    a closure needs its function and a source for each upvalue: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a concatenation needs two operands: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a constant must exist: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a constant of another type is rejected though a string follows its tag: "expected 2 values: nil, \"binary: bad constant in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    a constant of any other type is rejected: "expected 2 values: nil, \"binary: bad constant in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    a dump holds code, constants, lines and locals: "unexpected error: @chunks/format.lua:83: GopherLua does not support the string.dump"
    a dump starts with the signature, the version and the format: "unexpected error: @chunks/format.lua:63: GopherLua does not support the string.dump"
    a function has at most 250 registers: expected "function", got "nil"
    a function that needs arg must have it: "expected 2 values: nil, \"binary: bad code in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    a jump must land within the code: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a list store needs its registers and its extra word: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a loop needs room for its variables: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a negative line or count is a bad integer: "expected 2 values: nil, \"binary: bad integer in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    a nested function omits its source and names its upvalues: "unexpected error: @chunks/format.lua:95: GopherLua does not support the string.dump"
    a register must lie within the frame: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    a stripped function has an unknown source and no lines: "unexpected error: @chunks/format.lua:119: bad argument #1 to getinfo (function or number expected, got nil)"
    a stripped function has line events at line 0: "unexpected error: @chunks/format.lua:142: bad argument #1 to create (function expected, got nil)"
    a stripped function has no line in a position or a traceback: "unexpected error: @chunks/format.lua:3: bad argument #1 to pcall (function expected, got nil)"
    a stripped upvalue has no name and is hidden from getupvalue: "unexpected error: @chunks/format.lua:3: bad argument #1 to pcall (function expected, got nil)"
    a test must be followed by a jump: expected "function", got "nil"
    an error in a stripped function has line 0 and no local name: "unexpected error: @chunks/format.lua:3: bad argument #1 to pcall (function expected, got nil)"
    an unknown opcode is rejected: "expected 2 values: nil, \"binary: bad code in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    an unused operand must be zero: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    an upvalue must exist: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    bad code in a nested function is rejected: "expected 2 values: nil, \"binary: bad code in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    code must end with a return: "expected 2 values: nil, \"binary: bad code in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    constants of each type load, and any non-zero boolean is true: "unexpected error: @chunks/format.lua:113: attempt to call a non-function object"
    debug information must match the function: "expected 2 values: nil, \"binary: bad code in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    errors in a binary chunk use the chunk name unquoted and uncut: "expected 2 values: nil, \"binary string: unexpected end in precompiled chunk\", got 2 values: nil, \"<string> line:1(column:1) near '\\0':   Invalid token\""
    functions nested too deep are rejected: "expected 2 values: nil, \"binary: code too deep in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    only a first byte of 27 marks a chunk as binary: "unexpected error: @chunks/format.lua:164: GopherLua does not support the string.dump"
    only a function that takes varargs may read them, within its frame: "expected 2 values: nil, \"binary: bad code in precompiled chunk\", got 2 values: nil, \"=binary line:1(column:1) near '\\0':   Invalid token\""
    open results must be consumed at once: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    the arguments of a tail call must lie within the frame: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    the dump of an empty chunk has a fixed layout: "unexpected error: @chunks/format.lua:71: GopherLua does not support the string.dump"
    the header records byte order and sizes: "unexpected error: @chunks/format.lua:67: GopherLua does not support the string.dump"
    the name of a global must be a string: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    the parameters and arg must fit in the registers: expected "function", got "nil"
    the registers of calls, returns and methods must lie within the frame: "unexpected error: @chunks/format.lua:55: bad argument #3 to gsub (string or table or function expected, got number)"
    the source in a chunk is shown up to its first zero byte: "unexpected error: @chunks/format.lua:314: bad argument #1 to getinfo (function or number expected, got nil)"
    the vararg byte tells whether the arg table is needed: "unexpected error: @chunks/format.lua:100: GopherLua does not support the string.dump"
  chunks/instructions.lua:
    "> and >= swap their operands and ~= flips the flag": "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a batch past the 511th has its number in a word of its own: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a block is closed only if a closure holds one of its locals: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a call states its counts of arguments and results: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a chain of concatenations is one instruction: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a comparison becomes a value through two boolean loads: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a constant condition that holds needs no test: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a constant key or operand needs no register: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a constant operand of and or or needs no test when it goes on: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a constant operand of and or or that stops is tested: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a constructor states its sizes: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a constructor's sizes are rounded up to four significant bits: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a division by zero and a string are not folded: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a division or a remainder by any numeral but zero is folded: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump [checks 83a3*4 db44*4]"
    a function statement stores one closure: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a generic for has three spare registers for its call: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a jump to a jump goes straight to its target: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a literal is loaded by one instruction: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a local is used where it is: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a local that an earlier target indexes with is copied first: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a method call loads the function and self at once: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a negated condition flips the test: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a numeric for has one instruction at each end: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    a unary operator reuses the temporary of its operand: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    an assignment stores its last value first: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    an empty endless loop jumps to itself: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    and and or copy their operand only if it is elsewhere: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    arithmetic on numerals is folded: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    break closes the locals that it leaves: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    dots state their count of values: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    each branch of an if jumps to its end: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    globals and upvalues pass through a register: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    items are stored in batches of 50: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    locals that open a function need no clearing: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    neighbouring nil loads merge: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    nil loads do not merge across a jump target: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    not is folded on a literal and inverts a comparison: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    only a lone call is a tail call: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    only the first 256 constants can be operands: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
    repeat closes its captured locals on both outcomes: "unexpected error: @chunks/instructions.lua:15: GopherLua does not support the string.dump"
  chunks/round-trip.lua:
    a C function cannot be dumped: expected "unable to dump given function", got "GopherLua does not support the string.dump"
    "a binary chunk may follow a first line that starts with #": "unexpected error: @chunks/round-trip.lua:195: GopherLua does not support the string.dump"
    a constant minus zero survives: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    a copy can be the body of a coroutine: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    a dumped chunk takes varargs: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    a dumped function loads as a working copy: "unexpected error: @chunks/round-trip.lua:12: GopherLua does not support the string.dump"
    a function with hundreds of constants survives: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    a long string constant survives: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    a truncated binary file is reported by its name: "unexpected error: @chunks/round-trip.lua:199: GopherLua does not support the string.dump"
    a very long constructor survives: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    bytes after a binary chunk are ignored: "unexpected error: @chunks/round-trip.lua:184: GopherLua does not support the string.dump"
    dump wants a function: 'expected "bad argument #1 to ''dump'' (function expected, got no value)", got "GopherLua does not support the string.dump"'
    dumping a copy gives the same bytes: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    each copy has upvalues of its own: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    every kind of statement survives: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    load does not ask for a piece after the end of a binary chunk: "unexpected error: @chunks/round-trip.lua:178: GopherLua does not support the string.dump"
    load reads a binary chunk in pieces of any size: "unexpected error: @chunks/round-trip.lua:167: GopherLua does not support the string.dump"
    loadfile and dofile accept a binary chunk: "unexpected error: @chunks/round-trip.lua:189: GopherLua does not support the string.dump"
    nested functions and their shared variables survive: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    nested functions keep the source of their parent: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    nil and boolean constants survive: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    number constants survive exactly: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    parameters and varargs are kept apart: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    require accepts a binary chunk: "unexpected error: @chunks/round-trip.lua:207: GopherLua does not support the string.dump"
    running a function many times does not change its dump: "unexpected error: @chunks/round-trip.lua:141: GopherLua does not support the string.dump"
    string constants keep every byte: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    the copy has the global environment: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    the implicit arg table survives: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    the names and scopes of locals survive: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
    the source and the lines survive, whatever the chunk name given: "unexpected error: @chunks/round-trip.lua:114: GopherLua does not support the string.dump"
    there is no argument to strip debug information: "unexpected error: @chunks/round-trip.lua:147: GopherLua does not support the string.dump"
    upvalues start as nil and keep their names: "unexpected error: @chunks/round-trip.lua:6: GopherLua does not support the string.dump"
  collector/reachability.lua:
    __gc is read raw and may be a callable table: "unexpected error: @collector/reachability.lua:3: attempt to call a non-function object"
    a caller does not keep an argument that its callee has dropped: "expected 2 values: true, true, got 2 values: false, false"
    a closure keeps its upvalues and environment and no other local: expected 2, got 3
    a coroutine keeps its function before it starts and its environment: 'expected 2 values: 2, "thread", got 2 values: 2, "nil"'
    a dying userdata leaves weak values before its finalizer and weak keys after: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a failed coroutine keeps its locals for inspection: "unexpected error: @collector/reachability.lua:392: bad argument #1 to getlocal (number expected, got thread)"
    a finalized userdata never stays in weak values: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a finalizer finds everything its userdata refers to: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a finalizer gets the userdata as its only argument, once: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a finalizer may allocate freely, and those after it still run in order: "unexpected error: @collector/reachability.lua:400: attempt to call a non-function object"
    a finalizer may make a new finalized userdata: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a finalizer runs in the collecting coroutine and cannot yield: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a finalizer's error reaches collectgarbage, and the rest run later: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a finished coroutine keeps no local: expected 0, got 1
    a local set to nil lets its object go: expected 0, got 1
    a parameter of a vararg function holds its argument no longer than the variable does: "expected 3 values: nil, nil, 1, got 3 values: {}, nil, 1"
    a reachable userdata is not finalized: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a removed entry keeps neither key nor value: expected 0, got 4
    a resurrected userdata is usable and is not finalized again: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    a surplus argument is not kept alive by the function that drops it: "expected 4 values: nil, nil, nil, nil, got 4 values: {}, nil, nil, nil"
    a suspended coroutine keeps its stack while it is reachable: expected 0, got 2
    a table keeps its items, fields, keys and metatable: expected 0, got 5
    cycles are collected: expected 0, got 2
    finalizers run in reverse order of creation: "unexpected error: @collector/reachability.lua:232: attempt to call a non-function object"
    finalizers run without an explicit collection: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    globals and the metatables of basic types keep their contents: expected 0, got 2
    the finalizer is looked up when the userdata dies: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    userdata in a cycle are all finalized: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    userdata that share a metatable are each finalized: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
    what a dying userdata reaches stays in weak values for its finalizer: "unexpected error: @collector/reachability.lua:6: attempt to call a non-function object"
  collector/weak-growth.lua:
    a live weak key is replaced, not stored twice, after its neighbours have died: expected "new", got "old"
    a weak table that dead keys keep passing through stays small: "unexpected error: @collector/weak-growth.lua:211: cannot perform sub operation between nil and nil"
    a weak table that has grown loses all its dead entries: expected 30, got 3000
    next moves on from each list item of a weak table that has lost other keys: "unexpected error: @collector/weak-growth.lua:146: table index is nil"
  collector/weak-tables.lua:
    a chain of weak keys loses one link in each collection: expected 2, got 3
    a change of mode counts from the next collection: "expected 2 values: false, false, got 2 values: false, true"
    a cleared entry is absent for length and handlers: 'expected 4 values: 1, "absent", "absent", "2 x", got 4 values: 2, 0, 0, ""'
    a finalizer finds its object gone from all weak values, but among weak keys: "unexpected error: @collector/weak-tables.lua:231: attempt to call a non-function object"
    a handler held only by a weak metatable disappears: expected nil, got 1
    a mode ends at a zero byte: "expected 2 values: false, true, got 2 values: true, true"
    a table made weak after it was filled loses entries: expected nil, got 1
    a table may be its own weak metatable: 'expected 2 values: nil, "v", got 2 values: {}, "v"'
    k and v together make both weak: "expected 2 values: false, false, got 2 values: true, true"
    k makes only keys weak: "expected 2 values: false, true, got 2 values: true, true"
    losing either side removes the whole entry: expected nil, got {}
    reachable objects stay until they are dropped: expected 2, got 3
    tables, closures and threads are removed from any slot: expected nil, got 1
    the letters may stand anywhere in the mode: "expected 2 values: false, true, got 2 values: true, true"
    userdata is removed: "unexpected error: @collector/weak-tables.lua:101: attempt to call a non-function object"
    v makes only values weak: "expected 2 values: true, false, got 2 values: true, true"
    weak references do not keep each other alive: "expected 2 values: nil, nil, got 3 values: 1, {}, true"
  compiler/calls.lua:
    any list of results is adjusted to what the caller wants: expected nil, got 2 [checks 06fb 2750]
  compiler/folding.lua:
    "% gives the same for literals as for variables": expected 0, got -1 [checks 502d 60bb 6454 6bed 6f9f 732f 8986 935c a670 b325 c38e e66a eac4]
  compiler/generic-for.lua:
    a generic for over next and a table starts at the first key: expected 15, got 9 [checks 28dc 34f1 40b7 8064 abc0]
    a generic for takes the first three values of a longer list: expected 1, got nil [checks 2bfb 3c19 46ac 4a81 c824]
    a generic for with fewer than three values takes nil for the rest: expected nil, got 91 [checks 0c66 1497 1901 4088 7c31 aa52 aad1 c857]
  compiler/in-conditions.lua:
    any expression ends the list of a generic for: expected nil, got 92 [checks 0138 032f 05bc 0833 0c09 0f56 103e 10eb 1b1f 1bed 26bc 27a7 2ad3 30cf 3241 3db3 50eb 530c 5483 6fe7 79b0 7fed 83cd 8c67 93db 9531 a5f7 a681 abc7 b3d4 b961 c417 c484 c4ce c97c d059 d43f d54b d566 d610 dd78 dd83 e39a e756 e78a ef4d fa1e]
  compiler/in-lists.lua:
    any expression gives all its values as a constructor's last item: expected nil, got 8 [checks 2d12]
    any expression gives all its values as a method's last argument: expected 3, got 4 [checks 7a9c]
    any expression gives all its values at the end of a return list: expected 2, got 3 [checks 0789]
    any expression gives one value as a constructor's last field: expected nil, got 7 [checks 2dea 2e0d 3dc2 5782 9bba 9fbe ab87]
    any expression is returned alone: expected 1, got 2 [checks b042 cc69]
    any expression is the last argument of a tail call: expected 2, got 3 [checks 0538]
    any expression is the only argument of a call: expected 1, got 2 [checks c987]
  compiler/in-operands.lua:
    any prefix expression is stored into: expected 2, got 4 [checks 1ede 3d86 535c 6383 70e3 7efa 81d0 c3c5 c541 d7d5 e761 e80f]
  compiler/in-variables.lua:
    any expression gives one value at the start of an assignment's list: expected 5, got 2 [checks 0fe7 ca37]
    any expression is assigned to a parameter: expected "W", got 2 [checks a7dd b42e]
    any expression is padded with nil at the end of a local list: expected nil, got 8 [checks 1c0e]
    any expression is padded with nil at the end of an assignment's list: expected 1, got 0 [checks 028d 35cb 4392 8fbc]
  compiler/jumps.lua:
    a branch that is never taken does not derail a generic for around it: expected 10, got nil
    return leaves any block with any kind of result: expected 1, got 2 [checks 0779 5a19 87f7 9ba4 b2bd c9fe]
  compiler/logic.lua:
    nested and, or and not give the deciding operand to one of their own operands: 'expected {true, 5, false, ["count"] = 3}, got "=chunk:1: attempt to compare boolean with number" [checks d0ef]'
  compiler/multiple-assignment.lua:
    a target's table and key are those from before the assignment: expected "V", got nil [checks 066b 078f 366f 416d 4cf3 4d51 5aa7 774a 8260 bf63 d08c dfd3]
    an earlier value is read before a later target changes: expected 3, got 2 [checks 59e2 5b0e 9469 9b3c bf4a c706]
    any value in the middle of a list leaves the values around it alone: 'expected {1, 2, 3, 6, ["count"] = 4}, got "=chunk:1: attempt to index a non-table object(number)" [checks 0117 269a 5db5 62ba 9521 b438 bc16 c040 c31e e1d4 e30a e992 ff8f]'
    assigning extra arguments and calls to two locals changes no other local: 'expected {"U", 1, 1, ["count"] = 3}, got "=chunk:1: attempt to call a non-function object" [checks bf03]'
    assigning the results of two calls to two locals changes no other local: 'expected {1, 1, "X", ["count"] = 3}, got "=chunk:1: attempt to call a non-function object" [checks 3548 5793 5938 7f7a 81eb abc2 bf4e ca2f d2a8 ecf3 f2de f2e3]'
    assigning two constructors or closures to two locals changes no other local: 'expected {"U", "a table", "a table", ["count"] = 3}, got "=chunk:1: attempt to call a non-function object" [checks 65b9 8ef7 dcbb]'
    three variables of any kinds are rotated: expected 5, got "a table" [checks 0090 013c 15af 168e 2b36 3a63 4973 7384 7a4b 84c5 86fe 8997 ce65 f1a8 f647]
    two variables of any kinds are swapped: expected 6, got "a table" [checks 3f4d 479d 55aa 58e2 59bf 59f4 85c5 8d81 e8ff e972 ee89 f668]
  compiler/registers.lua:
    a local keeps its old value until the whole expression is worked out: expected 3, got nil [checks 90e0]
    a parameter keeps its old value until the whole expression is worked out: expected 2, got nil [checks fcb2]
    a store into a number literal raises an error and changes no table: expected false, got true [checks 2157 451a 454c 49a0 4c1f 512a 791c 7fa3 8220 84c9 8f23 96ad a8f9 c8b3 d072 d74d d8a8 db39 eba6 fedc]
    a store into a string literal gives that string to the strings' __newindex: expected "moon", got nil [checks 19cc 2d98 601b 6a10 6ab8 8ed1 902b 9b74 d6f9 ee59]
    a store into a string literal raises an error and changes no table: expected false, got true [checks 05b7 0876 1473 172e 1838 31dd 3d59 560f 6740 9df3 b6aa c4ec c5af d81a e01d]
  compiler/scopes.lua:
    a local stays shared with its closures while other scopes end: expected 2, got 1 [checks 21d8 44e1 6adf 7353 861d af97]
    a second local of one name is another variable, from the next statement to the end of its block: expected 1, got "a function" [checks 3740 5a85 d14d f8c7]
    each turn of a generic for has its own locals, however the turn ends: expected 21, got 95 [checks 8d99 be3b]
    each turn of a numeric for has its own locals, however the turn ends: expected 21, got 95 [checks c56c d9df]
    each turn of a repeat has its own locals, however the turn ends: expected 11, got 12 [checks 2667 abe6]
    each turn of a while has its own locals, however the turn ends: expected 11, got 12 [checks 1eb0 7186]
  compiler/sizes.lua:
    a constructor's last item gives all its values after any number of others: expected 52, got 50 [checks 02d9 0a2c 5b7c 70ac 84ad 9216 a45b a961 aa33 edb4 f336]
  coroutines/boundaries.lua:
    a boundary blocks however many Lua calls lie above it: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: false, "@coroutines/boundaries.lua:136: stack overflow"'
    a boundary blocks in code that has run many times: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a boundary still blocks after an inner coroutine has yielded: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 1 value: "paused"'
    a hook cannot yield: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: false, "@coroutines/boundaries.lua:129: attempt to call a non-func...'
    a message handler cannot yield: 'expected 2 values: false, "error in error handling", got 1 value: "paused"'
    a yield cannot cross __concat or __len: "unexpected error: @coroutines/boundaries.lua:68: attempt to call a non-function object"
    a yield cannot cross __index or __newindex: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross a comparison metamethod: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross an arithmetic metamethod: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross an iterator: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross dofile but can leave a chunk from loadfile: "unexpected error: pause.lua:1: can not yield from outside of a coroutine"
    a yield cannot cross gsub: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross load: 'expected 2 values: nil, "attempt to yield across metamethod/C-call boundary", got 1 value: "paused"'
    a yield cannot cross pcall: 'expected 2 values: false, "string", got 2 values: "paused", "nil"'
    a yield cannot cross require or module: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross the metamethods of an environment: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross the table library: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross tostring or print: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: true, "paused"'
    a yield cannot cross xpcall: 'expected 2 values: false, "ATTEMPT TO YIELD ACROSS METAMETHOD/C-CALL BOUNDARY", got 1 value: "paused"'
    a yield in the main thread is reported as crossing a boundary: 'expected "attempt to yield across metamethod/C-call boundary", got "@coroutines/boundaries.lua:3: can not yield from outside of a coroutine"'
    pcall catches a blocked yield and the coroutine goes on: "unexpected error: @coroutines/boundaries.lua:33: can not yield from outside of a coroutine"
    yield itself cannot be a metamethod: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 3 values: true, {}, "key"'
  coroutines/life-cycle.lua:
    a failed resume of an active coroutine leaves its status alone: "unexpected error: @coroutines/life-cycle.lua:123: can not resume a running thread"
    a thread can be neither called nor indexed: expected "attempt to call upvalue 'thread' (a thread value)", got "attempt to call a non-function object"
    create refuses a C function: expected an error, got a normal return
    create wants a Lua function: 'expected "bad argument #1 to ''create'' (Lua function expected)", got "bad argument #1 to create (function expected, got nil)"'
    every coroutine in a chain of resumes is normal: 'expected 2 values: "normal", "normal", got 2 values: "suspended", "normal"'
    status wants a coroutine: 'expected "bad argument #1 to ''status'' (coroutine expected)", got "bad argument #1 to status (thread expected, got nil)"'
    the thread behind a wrapper can be resumed directly: "expected 2 values: true, 2, got 1 value: 2"
  coroutines/resume.lua:
    a coroutine cannot resume itself: "unexpected error: @coroutines/resume.lua:92: can not resume a running thread"
    a failed coroutine cannot be resumed: 'expected 2 values: false, "cannot resume dead coroutine", got 2 values: false, "can not resume a dead thread"'
    a finished coroutine stays dead whatever is passed to it: 'expected 2 values: false, "cannot resume dead coroutine", got 2 values: false, "can not resume a dead thread"'
    a finished or failed wrapper reports a dead coroutine: 'expected "chunk:2: cannot resume dead coroutine", got "=chunk:2: can not resume a dead thread"'
    a stack overflow kills only its coroutine: 'expected 2 values: false, "chunk:1: stack overflow", got 2 values: false, "=chunk:1: stack overflow"'
    a wrapper cannot be called from inside itself: 'expected 2 values: false, "cannot resume running coroutine", got 2 values: false, "@coroutines/resume.lua:246: can not resume a running thread"'
    a wrapper propagates an error object unchanged: 'expected 2 values: false, nil, got 2 values: false, "@coroutines/resume.lua:203: bad argument #1 to error (value expected)"'
    a wrapper puts the position of its caller before a message: 'expected "caller:2: chunk:1: m", got "=chunk:1: m"'
    a wrapper turns a number raised into a string with a position: 'expected "chunk:1: 12", got 12'
    each wrapper on the way adds a position: 'expected "chunk:5: chunk:4: chunk:3: m", got "=chunk:3: m"'
    later arguments of a wrapper are the results of yield: "unexpected error: runtime error: invalid memory address or nil pointer dereference"
    more than 8000 arguments are refused: 'expected "too many arguments to resume", got "runtime error: index out of range [5120] with length 5120"'
    more than 8000 results are refused: expected the error "too many results to resume", got a normal return
    resume adds no position or traceback to an error: 'expected 2 values: false, "chunk:2: m", got 2 values: false, "=chunk:2: m"'
    resume wants a coroutine: 'expected "bad argument #1 to ''resume'' (coroutine expected)", got "bad argument #1 to resume (thread expected, got nil)"'
    the results of resume and their boolean may fill 8000 slots: expected 7999, got 2
    thousands of values pass in and out: 'expected 1, got "runtime error: index out of range [5120] with length 5120"'
    wrap wants a Lua function: 'expected "bad argument #1 to ''wrap'' (Lua function expected)", got "bad argument #1 to wrap (function expected, got nil)"'
  coroutines/threads.lua:
    a wrapper whose error was caught leaves its caller running: 'expected 3 values: true, <thread>, "running", got 3 values: true, <thread>, "running" [checks 01bb]'
  coroutines/yield.lua:
    a tail call to yield returns the values of the next resume: "unexpected error: runtime error: invalid memory address or nil pointer dereference"
    an unreachable suspended coroutine is collected with its locals: "expected 2 values: nil, nil, got 2 values: <thread>, {}"
    yield expands at the end of a list and is cut elsewhere: "unexpected error: runtime error: invalid memory address or nil pointer dereference"
    yield works after protected calls and callbacks have returned or failed: "unexpected error: nil"
    yield works from 15000 calls deep: 'expected 2 values: true, 15001, got 2 values: false, "can not resume a dead thread"'
  debug/function-names.lua:
    a __call handler has the name of the object: 'expected 2 values: "object", "local", got 2 values: "object", nil'
    a field has its name: 'expected 2 values: "key", "field", got 2 values: "key", nil'
    a field with a computed or numeric key is a question mark: 'expected 2 values: "?", "field", got 2 values: "<@debug/function-names.lua:6>", nil'
    a function called by a C function has no name: 'expected 2 values: nil, "", got 2 values: "<@debug/function-names.lua:6>", nil'
    a function reached by a tail call has no name: 'expected 2 values: nil, "", got 2 values: "<@debug/function-names.lua:6>", nil'
    a global function has its name: 'expected 2 values: "global_name", "global", got 2 values: "global_name", nil'
    a local function has its name: 'expected 2 values: "alias", "local", got 2 values: "alias", nil'
    a metamethod has no name: 'expected 2 values: nil, "", got 2 values: "<@debug/function-names.lua:6>", nil'
    a method has its name: 'expected 2 values: "key", "method", got 2 values: "key", nil'
    an iterator is named after the hidden loop variable: 'expected 2 values: "(for generator)", "local", got 2 values: "<@debug/function-names.lua:6>", nil'
    an upvalue has its name: 'expected 2 values: "probe", "upvalue", got 2 values: "probe", nil'
    parentheses do not hide a name: 'expected 2 values: "probe", "local", got 2 values: "probe", nil'
    the body of a coroutine has no name: 'expected 2 values: nil, "", got 2 values: "corountine", nil'
    the name follows the call site in code that has run many times: 'expected 2 values: "key", "method", got 2 values: "key", nil'
    the name is that of the local in scope at the call: 'expected 2 values: "new", "local", got 2 values: "new", nil'
    the result of a call has no name: 'expected 2 values: nil, "", got 2 values: "<@debug/function-names.lua:6>", nil'
  debug/getinfo.lua:
    a C function has fixed source fields: expected "=[C]", got ""
    a chunk is main and is defined at line 0: expected "f.lua", got nil
    a failed thread keeps its stack: "unexpected error: @debug/getinfo.lua:229: bad argument #1 to getinfo (function or number expected, got thread)"
    a function given directly has no current line or name even while it runs: expected "", got nil
    a function may be given with a thread, which stays as it was: "unexpected error: @debug/getinfo.lua:250: bad argument #1 to getinfo (function or number expected, got thread)"
    a function that a library makes counts its upvalues: "unexpected error: @debug/getinfo.lua:278: bad argument #1 to getinfo (function or number expected, got nil)"
    a negative level looks like a tail call: expected "tail", got "main"
    a new or finished thread has no levels: "unexpected error: @debug/getinfo.lua:223: bad argument #1 to getinfo (function or number expected, got thread)"
    a normal thread has resume at level 0: 'expected 3 values: true, <function>, <function>, got 2 values: false, "@debug/getinfo.lua:238: bad argument #1 to getinfo (function or number expected, got thre...'
    a suspended thread has yield at level 0 and its body above: "unexpected error: @debug/getinfo.lua:210: bad argument #1 to getinfo (function or number expected, got thread)"
    a tail call leaves a level without information: "unexpected error: @debug/getinfo.lua:185: attempt to index a non-table object(nil)"
    a thread shifts the argument numbers: 'expected "bad argument #2 to ''getinfo'' (function or level expected)", got "bad argument #1 to getinfo (function or number expected, got thread)"'
    a thread that failed in an operation has that function at level 0: "unexpected error: @debug/getinfo.lua:234: bad argument #1 to getinfo (function or number expected, got thread)"
    activelines holds the lines with code: "unexpected error: @debug/getinfo.lua:6: attempt to index a non-table object(nil)"
    activelines leaves out the inside of nested functions: "unexpected error: @debug/getinfo.lua:6: attempt to index a non-table object(nil)"
    activelines works for a level: "unexpected error: =chunk:3: attempt to index a non-table object(nil)"
    an empty function has one active line: "unexpected error: @debug/getinfo.lua:134: attempt to index a non-table object(nil)"
    an empty option string gives an empty table: expected nil, got ""
    an unknown option is refused: 'expected the error "bad argument #2 to ''getinfo'' (invalid option)", got a normal return'
    each option fills exactly its own fields: expected "lastlinedefined linedefined short_src source what", got "currentline lastlinedefined linedefined nups source what"
    each tail call leaves one level: "expected 5 values: 0, 1, 3, 5000, 0, got 5 values: 0, 0, 0, 0, 0"
    every level of a deep recursion can be inspected: expected 12344, got 0
    getinfo wants a function or a level: 'expected "bad argument #1 to ''getinfo'' (function or level expected)", got "bad argument #1 to getinfo (function or number expected, got nil)"'
    inspecting a thread does not disturb it: "unexpected error: @debug/getinfo.lua:218: bad argument #1 to getinfo (function or number expected, got thread)"
    level 0 is getinfo itself: 'expected 4 values: <function>, "C", -1, "getinfo", got 4 values: <function>, "G", -1, "getinfo"'
    only a function statement is defined at the line of its keyword: expected 2, got 4
    options combine in any order and may repeat: expected {["func"] = <function>, ["activelines"] = {true}}, got nil
    some library functions have upvalues: "unexpected error: @debug/getinfo.lua:120: bad argument #1 to getinfo (function or number expected, got nil)"
    the default has none of the fields of later versions: expected "currentline func lastlinedefined linedefined namewhat nups short_src source what", got "currentline func lastlinedefined linedefined nups source what"
    the default is every field but the active lines: 'expected 5 values: "=chunk", "chunk", "Lua", 2, 4, got 5 values: "=chunk", nil, "Lua", 2, 4'
    the level of getinfo is coerced and truncated: "unexpected error: @debug/getinfo.lua:158: bad argument #1 to getinfo (function or number expected, got string)"
    the options are checked for type first and for letters last: 'expected "bad argument #2 to ''getinfo'' (string expected, got table)", got "bad argument #1 to getinfo (function or number expected, got table)"'
    the options end at a zero byte: expected {["nups"] = 0}, got nil
    the running thread may be given explicitly: "unexpected error: @debug/getinfo.lua:244: bad argument #1 to getinfo (function or number expected, got thread)"
  debug/hooks.lua:
    a C function can be a hook: "unexpected error: @debug/hooks.lua:393: attempt to call a non-function object"
    a branch not taken gives no events: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a call event sees the parameters and the first line: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a count alone has an empty mask: "unexpected error: @debug/hooks.lua:68: attempt to call a non-function object"
    a count event comes before the line event of the same instruction: "unexpected error: @debug/hooks.lua:427: attempt to call a non-function object"
    a count hook can stop a loop that calls nothing: "unexpected error: @debug/hooks.lua:435: attempt to call a non-function object"
    a count of 1 gives an event for each instruction: "unexpected error: @debug/hooks.lua:32: attempt to call a non-function object"
    a function that has run many times still gives call events: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a function that has run many times still gives line events: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a function's first line has one event, however many instructions it takes: "unexpected error: @debug/hooks.lua:534: attempt to call a non-function object"
    a generic for returns to its head after each iteration: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a hook can be set on a suspended thread: "unexpected error: @debug/hooks.lua:193: attempt to call a non-function object"
    a hook can change a local of the hooked function: "unexpected error: @debug/hooks.lua:284: attempt to call a non-function object"
    a hook can remove itself: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a hook is not called for a coroutine that its thread resumes: "unexpected error: @debug/hooks.lua:171: attempt to call a non-function object"
    a hook is not called while it runs: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a hook set by a callee applies to its callers: "unexpected error: =chunk:1: attempt to call a non-function object"
    a hook set in the middle of a line starts with the next line: "unexpected error: =chunk:1: attempt to call a non-function object"
    a hook set inside a long loop starts at once: "unexpected error: =chunk:2: attempt to call a non-function object"
    a hook set on a thread that is suspended in a long loop starts at once: "unexpected error: @debug/hooks.lua:468: attempt to call a non-function object"
    a hook survives yields and collections: "unexpected error: @debug/hooks.lua:184: attempt to call a non-function object"
    a hook with no events is remembered but never called: "unexpected error: @debug/hooks.lua:118: attempt to call a non-function object"
    a jump backwards gives an event even on the same line: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a larger count gives fewer events: "unexpected error: @debug/hooks.lua:32: attempt to call a non-function object"
    a line event passes its name and the line: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a line hook without a count gets no count event: "unexpected error: @debug/hooks.lua:491: attempt to call a non-function object"
    a loop of one instruction has a line event at each turn: "unexpected error: @debug/hooks.lua:516: attempt to call a non-function object"
    a new hook replaces the function, the mask and the count: "unexpected error: @debug/hooks.lua:126: attempt to call a non-function object"
    a new thread inherits the mask and the count: "unexpected error: @debug/hooks.lua:178: attempt to call a non-function object"
    a nil hook clears the mask and the count: "unexpected error: @debug/hooks.lua:100: attempt to call a non-function object"
    a numeric for returns to its head after each iteration: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a repeat loop has events for its body and condition: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a return event sees the line of the return: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a tail call is named in its call event but not in its return event: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a tail call to a C function has no tail return: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    a while loop tests its condition once more than it runs: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    an error in a hook is raised in the hooked code: "unexpected error: @debug/hooks.lua:378: attempt to call a non-function object"
    an expression over several lines moves between them: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    break leaves a loop without passing its head: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    calls and returns nest, C functions included: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    each line with code gives one event: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    each tail call is matched by a tail return: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    each thread has its own hook: "unexpected error: @debug/hooks.lua:163: attempt to call a non-function object"
    every event passes two arguments, the second nil except for lines: "unexpected error: @debug/hooks.lua:204: attempt to call a non-function object"
    functions ended by an error have no return event: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    gethook ignores an argument that is not a thread: "unexpected error: @debug/hooks.lua:80: attempt to call a non-function object"
    gethook reads each letter of the mask: "unexpected error: @debug/hooks.lua:53: attempt to call a non-function object"
    gethook returns the function, the mask and the count: "unexpected error: @debug/hooks.lua:44: attempt to call a non-function object"
    hooks go on after an error in a hook is caught: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    hooks leave arguments and results intact: "unexpected error: @debug/hooks.lua:352: attempt to call a non-function object"
    in a line event the line has not run yet: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    level 1 is the hook and it runs in the hooked thread: "unexpected error: @debug/hooks.lua:359: attempt to call a non-function object"
    line events do not bring count events with them: "unexpected error: @debug/hooks.lua:508: attempt to call a non-function object"
    lines and counts above 65535 are reported whole: "unexpected error: @debug/hooks.lua:499: attempt to call a non-function object"
    metamethods and iterators have call events: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    metamethods and library callbacks have line events: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    no event is lost over a long loop: "unexpected error: @debug/hooks.lua:32: attempt to call a non-function object"
    no events and no count is no hook: "unexpected error: @debug/hooks.lua:481: attempt to call a non-function object"
    returning to the middle of a line gives no event: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    sethook checks the mask, the function and then the count: 'expected "bad argument #2 to ''sethook'' (string expected, got no value)", got "attempt to call a non-function object"'
    sethook returns nothing: "unexpected error: @debug/hooks.lua:85: attempt to call a non-function object"
    sethook with a thread shifts the argument numbers: 'expected "bad argument #2 to ''sethook'' (function expected, got number)", got "attempt to call a non-function object"'
    sethook with only a thread turns off that hook: "unexpected error: @debug/hooks.lua:108: attempt to call a non-function object"
    sethook without arguments turns the hook off: "unexpected error: @debug/hooks.lua:91: attempt to call a non-function object"
    the count is the setting and not what remains of it: "unexpected error: @debug/hooks.lua:74: attempt to call a non-function object"
    the end of a function has an event: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    the events start with the return of sethook and end with its call: "unexpected error: @debug/hooks.lua:332: attempt to call a non-function object"
    the first count event comes exactly at that instruction: "unexpected error: @debug/hooks.lua:420: attempt to call a non-function object"
    the hook of a tail return still finds the returning function at level 2: "unexpected error: @debug/hooks.lua:524: attempt to call a non-function object"
    the instructions of the hook use up a count too: "unexpected error: @debug/hooks.lua:405: attempt to call a non-function object"
    the mask comes back in a fixed order without other letters: "unexpected error: @debug/hooks.lua:60: attempt to call a non-function object"
    the mask selects calls or returns alone: "unexpected error: @debug/hooks.lua:9: attempt to call a non-function object"
    without a hook gethook gives nil, an empty mask and 0: "unexpected error: @debug/hooks.lua:39: attempt to call a non-function object"
    yield has its return event when the thread resumes: "unexpected error: @debug/hooks.lua:323: attempt to call a non-function object"
  debug/locals.lua:
    a chunk has no upvalue for its environment: "expected 0 values, got 1 value: nil"
    a local function is not visible until its closure exists: "unexpected error: @debug/locals.lua:472: attempt to call a non-function object"
    a local that is never read again survives a collection, wherever it is declared: 'expected 3 values: "parameter", "first", "second", got 2 values: "parameter", "first"'
    a method has self first: 'expected 1 value: "self=table a=1", got 1 value: "MOONPROOF_BATCH=table prelude=table"'
    a vararg function has the local arg and its varargs are not locals: 'expected 2 values: "a=1 arg=table", "a=1 arg=nil b=2", got 2 values: "MOONPROOF_BATCH=table prelude=table", "MOONPROOF_BATCH=table prelude=table"'
    an index without a local gives one nil: 'expected 1 value: nil, got 2 values: "(*temporary)", "vararg"'
    getlocal checks the level and then the index: 'expected "bad argument #1 to ''getlocal'' (number expected, got no value)", got "bad argument #1 to getlocal (number expected, got nil)"'
    getlocal reads a failed thread: "unexpected error: @debug/locals.lua:157: bad argument #1 to getlocal (number expected, got thread)"
    getlocal reads a normal thread and the running one: "unexpected error: @debug/locals.lua:162: bad argument #1 to getlocal (number expected, got thread)"
    getlocal reads a suspended thread without disturbing it: "unexpected error: @debug/locals.lua:150: bad argument #1 to getlocal (number expected, got thread)"
    getlocal with a thread shifts the argument numbers: 'expected "bad argument #2 to ''getlocal'' (number expected, got no value)", got "bad argument #1 to getlocal (number expected, got thread)"'
    getupvalue checks the index and then the function: 'expected "bad argument #2 to ''getupvalue'' (number expected, got no value)", got "bad argument #1 to getupvalue (function expected, got nil)"'
    getupvalue returns nothing for an index out of range: "expected 0 values, got 1 value: nil"
    locals that are never read again are visible in a function that has run many times: 'expected 1 value: "i=5000 unused=constant doubled=10000", got 1 value: "MOONPROOF_BATCH=table prelude=table"'
    only active locals are listed: expected "a=1 b=3", got "a=1 ended=3 b=function"
    parameters come first, then locals in order: 'expected 1 value: "a=1 b=nil c=3", got 1 value: "MOONPROOF_BATCH=table prelude=table"'
    setlocal checks the level, the value and then the index: 'expected "bad argument #1 to ''setlocal'' (number expected, got no value)", got "bad argument #1 to setlocal (number expected, got nil)"'
    setlocal with a thread shifts the argument numbers: 'expected "bad argument #2 to ''setlocal'' (level out of range)", got "bad argument #1 to setlocal (number expected, got thread)"'
    setlocal without such a local gives one nil and changes nothing: 'expected 1 value: nil, got 1 value: "(*temporary)"'
    setlocal writes to a normal thread: "unexpected error: @debug/locals.lua:272: bad argument #1 to setlocal (number expected, got thread)"
    setlocal writes to a suspended thread: "unexpected error: @debug/locals.lua:266: bad argument #1 to setlocal (number expected, got thread)"
    setupvalue assigns its last argument: expected "last", got "third"
    setupvalue checks the value, the index and then the function: 'expected "bad argument #3 to ''setupvalue'' (value expected)", got "bad argument #3 to setupvalue (value expected)"'
    setupvalue returns nothing for an index out of range: "expected 0 values, got 1 value: nil"
    the arguments of getlocal are coerced and truncated: "unexpected error: @debug/locals.lua:144: bad argument #1 to getlocal (number expected, got string)"
    the index of getupvalue is coerced and truncated: "unexpected error: @debug/locals.lua:338: bad argument #2 to getupvalue (number expected, got string)"
    the upvalues of C functions cannot be changed: "expected 0 values, got 1 value: nil"
    the upvalues of C functions cannot be read: "expected 0 values, got 1 value: nil"
  debug/objects.lua:
    an environment lives as long as its userdata: "unexpected error: @debug/objects.lua:74: attempt to call a non-function object"
    basic functions and proxies have the globals as their environment: "unexpected error: @debug/objects.lua:25: attempt to call a non-function object"
    debug.debug returns nothing at the end of standard input: "unexpected error: @debug/objects.lua:216: attempt to call a non-function object"
    debug.getfenv needs an argument: 'expected "bad argument #1 to ''getfenv'' (value expected)", got "bad argument #1 to getfenv (value expected)"'
    debug.getmetatable ignores __metatable: 'expected 1 value: {["__metatable"] = "locked"}, got 1 value: "locked"'
    debug.getmetatable needs an argument: 'expected "bad argument #1 to ''getmetatable'' (value expected)", got "bad argument #1 to getmetatable (value expected)"'
    debug.setfenv changes a C function, which getfenv does not show: "expected 1 value: <function>, got 0 values"
    debug.setfenv changes a Lua function and returns it: "expected 1 value: <function>, got 0 values"
    debug.setfenv changes one userdata: "unexpected error: @debug/objects.lua:56: attempt to call a non-function object"
    debug.setfenv changes the global environment of a thread but not of its body: "expected 1 value: <thread>, got 0 values"
    debug.setfenv ignores extra arguments: "expected 1 value: <function>, got 0 values"
    debug.setfenv refuses objects without an environment: expected the error "'setfenv' cannot change environment of given object", got a normal return
    debug.setfenv wants a table: 'expected "bad argument #2 to ''setfenv'' (table expected, got no value)", got "bad argument #2 to setfenv (value expected)"'
    debug.setmetatable ignores protection: expected {["__metatable"] = "also"}, got "also"
    debug.setmetatable returns true and not the object: "expected 1 value: true, got 1 value: {}"
    debug.setmetatable wants nil or a table: 'expected the error "bad argument #2 to ''setmetatable'' (nil or table expected)", got a normal return'
    each userdata has its own metatable: "unexpected error: @debug/objects.lua:134: attempt to call a non-function object"
    getregistry always returns the same table: "unexpected error: @debug/objects.lua:181: attempt to call a non-function object"
    require and module use the current _LOADED of the registry: "unexpected error: @debug/objects.lua:206: attempt to call a non-function object"
    the registry has no slots for the main thread and the globals: "unexpected error: @debug/objects.lua:202: attempt to call a non-function object"
    the registry holds the loaded modules and the metatable of files: "unexpected error: @debug/objects.lua:197: attempt to call a non-function object"
    the registry keeps values alive: "unexpected error: @debug/objects.lua:189: attempt to call a non-function object"
  debug/traceback.lua:
    22 levels are shown in full: 'expected "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22", got "=chunk:1: in corountine (tailcall): ? (tailcall): ? (tailcall): ? (tailcall): ? (tailc...'
    a C function without a name is a question mark: 'expected "stack traceback:[C]: ?[C]: in function ''pcall''chunk:1: in main chunk", got "stack traceback:[G]: in function (anonymous)[G]: in function ''pcall''=chunk...'
    a chunk called by name is shown by that name: "expected \"stack traceback:[string \\\"text\\\"]:1: in function 'named'chunk:2: in main chunk\", got \"stack traceback:text:1: in corountine(tailcall): ?[G]: ?\""
    a failed thread is traced at its error: "unexpected error: @debug/traceback.lua:193: bad argument #1 to traceback (string expected, got thread)"
    a function without a name is shown by where it is defined: 'expected "stack traceback:file.lua:3: in function <file.lua:2>", got "stack traceback:@file.lua:3: in corountine[G]: ?"'
    a higher level skips frames: 'expected "mstack traceback:chunk:2: in main chunk", got "mstack traceback:=chunk:2: in corountine[G]: ?"'
    a level applies to another thread: "unexpected error: @debug/traceback.lua:178: bad argument #1 to traceback (string expected, got thread)"
    a level beyond the stack leaves only the heading: 'expected "mstack traceback:", got "mstack traceback:[G]: ?"'
    a line break separates the message from the heading: 'expected "mstack traceback:chunk:1: in function ''inner''chunk:2: in main chunk", got "mstack traceback:=chunk:1: in function ''inner''=chunk:2: in corountine[G]: ?...'
    a negative level adds lines that look like tail calls: 'expected "mstack traceback:(tail call): ?[C]: in function ''traceback''chunk:1: in function ''inner''chunk:2: in main chunk", got "mstack traceback:[G]: in function...'
    a new or finished thread has only the heading: "unexpected error: @debug/traceback.lua:187: bad argument #1 to traceback (string expected, got thread)"
    a normal thread is traced at its resume: "unexpected error: @debug/traceback.lua:201: bad argument #1 to traceback (string expected, got thread)"
    a number is a message and not a level: "unexpected error: =chunk:1: bad argument #1 to traceback (string expected, got number)"
    a second argument that is not a level joins the message: "unexpected error: =chunk:1: bad argument #2 to traceback (number expected, got string)"
    a thread that overflowed its stack has a short traceback: "unexpected error: @debug/traceback.lua:209: bad argument #1 to traceback (string expected, got thread)"
    a traceback that starts past level 11 may begin with the elision: 'expected "... 21 22 23 24 25 26 27 28 29 30", got "(tailcall): ? (tailcall): ? (tailcall): ? (tailcall): ? (tailcall): ? (tailcall): ? (tailcall): ? (tailcall):...'
    an explicit nil message is returned too: it gives another text, which holds a path
    another thread is traced from level 0: "unexpected error: @debug/traceback.lua:172: bad argument #1 to traceback (string expected, got thread)"
    any other message is returned unchanged: "unexpected error: @debug/traceback.lua:64: bad argument #1 to traceback (string expected, got boolean)"
    as a message handler traceback starts at the point of the error: 'expected "chunk:1: mstack traceback:[C]: in function ''error''chunk:1: in function <chunk:1>[C]: in function ''xpcall''chunk:2: in main chunk", got "=chunk:1: mstac...'
    code that has run many times is traced in full: 'expected "stack traceback:chunk:1: in function ''inner''chunk:2: in main chunk", got "stack traceback:=chunk:1: in function ''inner''=chunk:2: in corountine[G]: ?"'
    each tail call has a line: 'expected "stack traceback:chunk:1: in function <chunk:1>(tail call): ?(tail call): ?chunk:2: in main chunk", got "stack traceback:=chunk:1: in corountine(tailca...'
    every kind of name is shown as a function name: 'expected "stack traceback:chunk:2: in function ''upvalue''chunk:3: in function ''field''chunk:4: in function ''method''chunk:5: in function ''global''chunk:6: in main c...'
    from 23 levels on only the first 11 and the last 10 are shown: 'expected "1 2 3 4 5 6 7 8 9 10 11 ... 14 15 16 17 18 19 20 21 22 23", got "=chunk:1: in corountine (tailcall): ? (tailcall): ? (tailcall): ? (tailcall): ? (tail...'
    level 0 includes traceback itself: 'expected "mstack traceback:[C]: in function ''traceback''chunk:1: in function ''inner''chunk:2: in main chunk", got "mstack traceback:[G]: in function ''traceback''=c...'
    the elision starts at level 12 wherever the traceback starts: 'expected "[C] 1 2 3 4 5 6 7 8 9 10 11 ... 21 22 23 24 25 26 27 28 29 30", got "[G]: in function ''traceback'' =chunk:1: in corountine (tailcall): ? (tailcall): ? ...'
    the level of traceback is coerced and truncated: "unexpected error: =chunk:1: bad argument #2 to traceback (number expected, got string)"
    the message keeps every byte: "expected \"a\\00%s\\stack traceback:chunk:1: in function 'inner'chunk:2: in main chunk\", got \"a\\00%s\\stack traceback:=chunk:1: in function 'inner'=chunk:2: in coro..."
    the running thread given explicitly is traced from level 1: "unexpected error: =chunk:2: bad argument #1 to traceback (string expected, got thread)"
    thousands of tail calls are elided too: "expected a string that matches ^stack traceback:[^]*%(tail call%): %?%(tail call%): %?%(tail call%): %?%(tail call%): %?%(tail call%): %?%(tail call%): %?%(tail..."
    without a message the text starts with the heading: 'expected "stack traceback:chunk:1: in function ''inner''chunk:2: in main chunk", got "stack traceback:=chunk:1: in function ''inner''=chunk:2: in corountine[G]: ?"'
  environments/functions.lua:
    a coroutine's function keeps its own environment: "unexpected error: @environments/functions.lua:264: bad argument #1 to resume (thread expected, got nil)"
    a cycle in an environment is reported at the access: 'expected "chunk:2: loop in gettable", got "=chunk:2: too many recursions in gettable"'
    a dumped function does not carry its environment: "unexpected error: @environments/functions.lua:181: GopherLua does not support the string.dump"
    a loaded chunk gets the global environment and not its loader's: "unexpected error: @environments/functions.lua:173: bad argument #2 to load (string expected, got userdata)"
    a new userdata takes the environment of the library function that makes it: "unexpected error: @environments/functions.lua:257: attempt to call a non-function object"
    a userdata has an environment that means nothing to Lua: "unexpected error: @environments/functions.lua:246: attempt to call a non-function object"
  errors/host-exceptions.lua:
    a misuse inside a coroutine is returned by resume and kills only the coroutine: expected false, got true [checks 48d7*3]
    a misuse of the language or a library raises a string that pcall catches: expected false, got true [checks 86de*3]
    a pattern cut off at any byte is refused only where it is malformed: expected "..EEE.EEEEEEE..EEE.EEEEE.E...", got "..EEE.EEEEEEE........EEE....."
    an extreme integer argument raises no error of a host language: 'expected true, got "runtime error: slice bounds out of range [2147483646:3]"'
    locals and open upvalues are still shared after an error in any callback: expected "after", got "before" [checks 5042*9]
    the handler of xpcall runs once for a misuse, and its result is kept: expected false, got true [checks eb17*3]
  errors/messages.lua:
    "> and >= name the types in swapped order": 'expected "chunk:1: attempt to compare string with number", got "=chunk:1: attempt to compare string with number"'
    a bad key has its own message: 'expected "chunk:1: table index is nil", got "=chunk:1: table index is nil"'
    a bracketed string key is named like a dotted one: 'expected "chunk:1: attempt to index field ''two words'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    a call names the variable and its kind: 'expected "chunk:1: attempt to call global ''g'' (a nil value)", got "=chunk:1: attempt to call a non-function object"'
    a callee is named whatever its arguments do: 'expected "chunk:1: attempt to call field ''f'' (a nil value)", got "=chunk:1: attempt to call a non-function object"'
    a callee keeps its name past every operation among its arguments: expected "attempt to call global 'absent' (a nil value)", got "attempt to call a non-function object"
    a chain of concatenations fails from the right: 'expected "chunk:1: attempt to concatenate global ''b'' (a nil value)", got "=chunk:1: cannot perform concat operation between nil and nil"'
    a computed value has no name: 'expected "chunk:1: attempt to perform arithmetic on a table value", got "=chunk:1: cannot perform add operation between table and number"'
    a constant has no name: 'expected "chunk:1: attempt to perform arithmetic on a string value", got "=chunk:1: cannot perform add operation between string and number"'
    a field past the 256th constant is named '?', a global keeps its name: 'expected "chunk:1: attempt to index field ''?'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    a field with a key that is no constant string is named '?': 'expected "chunk:1: attempt to index field ''?'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    a method call on a bad receiver is an indexing error: 'expected "chunk:1: attempt to index global ''g'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    a multiple assignment reports its last bad target: 'expected "chunk:1: attempt to index local ''b'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    a store names the variable and its kind: 'expected "chunk:1: attempt to index global ''g'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    a tail call names its callee: 'expected "chunk:1: attempt to call global ''g'' (a nil value)", got "=chunk:1: attempt to call a non-function object"'
    a temporary does not take the name of what its register last held: expected "attempt to call a nil value", got "attempt to call a non-function object"
    a value that a handler returned is named for its field: 'expected "chunk:1: attempt to index field ''f'' (a boolean value)", got "=chunk:1: attempt to index a non-table object(boolean)"'
    a variable is named after any kind of statement: expected "attempt to call global 'absent' (a nil value)", got "attempt to call a non-function object"
    arithmetic blames the first operand that is no number: 'expected "chunk:1: attempt to perform arithmetic on local ''a'' (a table value)", got "=chunk:1: cannot perform add operation between table and nil"'
    comparison names types and no variable: 'expected "chunk:1: attempt to compare number with string", got "=chunk:1: attempt to compare number with string"'
    concatenation blames the first operand that is no string or number: 'expected "chunk:1: attempt to concatenate local ''a'' (a table value)", got "=chunk:1: cannot perform concat operation between table and nil"'
    every arithmetic operator has the same message: 'expected "chunk:1: attempt to perform arithmetic on global ''g'' (a nil value)", got "=chunk:1: cannot perform add operation between nil and number"'
    indexing names the variable and its kind: 'expected "chunk:1: attempt to index global ''g'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    length names the variable: 'expected "chunk:1: attempt to get length of global ''g'' (a nil value)", got "=chunk:1: __len undefined"'
    parameters, self and loop variables are locals: 'expected "chunk:1: attempt to index local ''p'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    parentheses keep a name: 'expected "chunk:1: attempt to index global ''g'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    the name is that of the local in scope: 'expected "chunk:1: attempt to index local ''here'' (a nil value)", got "=chunk:1: attempt to index a non-table object(nil)"'
    the result of a logical operator has no name: 'expected "chunk:1: attempt to index a nil value", got "=chunk:1: attempt to index a non-table object(nil)"'
    the right upvalue is named among several: 'expected "chunk:1: attempt to perform arithmetic on upvalue ''b'' (a nil value)", got "=chunk:1: cannot perform add operation between number and nil"'
    threads and userdata are named by type: 'expected "chunk:1: attempt to call local ''v'' (a thread value)", got "=chunk:1: attempt to call a non-function object"'
    types whose names share a third letter are worded as one: 'expected "chunk:1: attempt to compare two string values", got "=chunk:1: attempt to compare string with thread"'
  errors/operand-names.lua:
    a closure among the arguments leaves the callee its name: expected "attempt to call global 'missing' (a nil value)", got "attempt to call a non-function object"
    a constant operand has no name: expected "attempt to perform arithmetic on a string value", got "cannot perform add operation between number and string"
    a later result of a call has no name: expected "attempt to call a nil value", got "attempt to call a non-function object"
    a literal nil has no name, though a global was loaded before it: expected "attempt to call a nil value", got "attempt to call a non-function object"
    a nil loaded elsewhere leaves an operand its name: expected "attempt to call global 'missing' (a nil value)", got "attempt to call a non-function object"
    a value met along __index or __newindex has no name: expected "attempt to index a number value", got "attempt to index a non-table object(number)"
    an iterator that cannot be called is not named for a local before the loop: expected "attempt to call a nil value", got "attempt to call a non-function object"
  errors/positions.lua:
    a call fails on the line where its arguments open: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    a call with a long string fails on the line where the string ends: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    a condition fails on its own line: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    a function keeps the name of the chunk that defined it: 'expected "library:2: attempt to call global ''g'' (a nil value)", got "=library:2: attempt to call a non-function object"'
    a function statement fails on its first line: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    a handler fails on its own line: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    a library error in the first function of a coroutine has a position: 'expected 2 values: false, "chunk:2: bad argument #1 to ''rep'' (string expected, got no value)", got 2 values: false, "=chunk:2: bad argument #1 to rep (string ex... [checks 0215*3 648b*3 9808*3 f6d8*3]'
    a long = name keeps its first 59 bytes: expected "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", got "=aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
    a long file name keeps its last 52 bytes: expected "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", got "@aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
    a name that starts with = or @ is shown without it: 'expected 3 values: "plain", "dir/file.lua", "", got 4 values: "=plain", "@dir/file.lua", "=", 1'
    a store fails on the line where its value ends: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    a syntax error has room for 20 more bytes of name: expected "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", got nil
    an argument fails on its own line: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    an iterator that fails on a later pass is reported at the loop's head: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    an operation that fails in the first function of a coroutine has a position: 'expected 2 values: false, "chunk:2: attempt to call global ''g'' (a nil value)", got 2 values: false, "=chunk:2: attempt to call a non-function object" [checks 083a*3 0e68*3 84ac*3 9aee*3]'
    an operation that fails inside a library function has no position: "unexpected error: @errors/positions.lua:80: bad argument #1 to pcall (function expected, got nil)"
    an operator fails on the line where its right operand ends: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    any other name is shown as source text, up to its first line break: 'expected 4 values: "[string \"text\"]", "[string \"\"]", "[string \"one...\"]", "[string \"one...\"]", got 5 values: "text", "", "onetwo", "one", 1'
    blank lines, comments and long strings count: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    each link of a chain has its own line: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    error gives a position in the first function of a coroutine: 'expected 2 values: false, "chunk:2: no", got 2 values: false, "=chunk:2: no" [checks 9faf*3 c080*3]'
    long source text keeps its first 43 bytes: expected "[string \"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\"]", got "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
    the line is where the failing function was written: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
    the line stays right after a call or a caught error: "unexpected error: @errors/positions.lua:6: bad argument #1 to tonumber (value expected)"
  errors/unwinding.lua:
    a message handler has room to run after an overflow: "unexpected error: nil"
    an ordinary handler meets the limit on nested library calls too: 'expected 2 values: false, "C stack overflow", got 2 values: false, "@errors/unwinding.lua:173: stack overflow"'
    an overflow in the handler of an overflow is an error in error handling: "unexpected error: nil"
    coroutines nest fewer than 200 deep: expected an error, got a normal return
    endless nesting of handlers is a C stack overflow: 'expected "chunk:1: C stack overflow", got "=chunk:1: stack overflow"'
    endless nesting of iterators is a C stack overflow: 'expected "chunk:1: C stack overflow", got "=chunk:1: stack overflow"'
    endless nesting through library functions is a C stack overflow: 'expected "C stack overflow", got "=chunk:1: stack overflow"'
    endless recursion is a stack overflow at the line of the call: 'expected "chunk:2: stack overflow", got "=chunk:2: stack overflow"'
    protected calls nest fewer than 200 deep: 'expected 3 values: "C stack overflow", true, true, got 3 values: nil, false, true'
    recursion may go 16000 calls deep: "unexpected error: @errors/unwinding.lua:10: stack overflow"
    the handler of an overflow may nest 24 more library calls: "unexpected error: a"
    the stack overflows at about 20000 calls: expected true, got false
    the whole stack is available again after each overflow: "unexpected error: @errors/unwinding.lua:10: stack overflow"
    vararg, method and __call recursion may go 10000 calls deep: "unexpected error: @errors/unwinding.lua:72: stack overflow"
  expressions/arithmetic.lua:
    a function keeps one constant for zero, with the sign that came first: "expected 2 values: -1.7976931348623157e+308, -1.7976931348623157e+308, got 2 values: -Inf, -Inf"
    a remainder follows its formula and not the exact value: expected 0, got 0.09999999999999995
    a remainder takes the sign of the divisor: expected -1, got -4
    a remainder with an infinite operand is NaN: "unexpected error: =chunk:1: cannot perform mod operation between number and nil"
    a zero remainder is positive zero: "expected 3 values: 1.7976931348623157e+308, 1.7976931348623157e+308, 1.7976931348623157e+308, got 3 values: 0.5, -0.5, +Inf"
    adding or multiplying by a neutral constant is still arithmetic: "expected 6 values: 5, 5, 5, 5, 5, 1.7976931348623157e+308, got 6 values: 5, 5, 5, 5, 5, +Inf"
    any exponent is allowed: expected 1.7976931348623157e+308, got +Inf
    division by zero is no error: expected 1.7976931348623157e+308, got +Inf
    overflow gives infinity: "unexpected error: =chunk:1: cannot perform mul operation between nil and number"
    powers of ten and two are correctly rounded: expected nil, got 1e-22
    the special cases of a power are those of C: "expected 4 values: 1.7976931348623157e+308, -1.7976931348623157e+308, -1.7976931348623157e+308, 1.7976931348623157e+308, got 4 values: NaN, -Inf, +Inf, +Inf"
    zero keeps its sign through arithmetic: "expected 4 values: -1.7976931348623157e+308, -1.7976931348623157e+308, -1.7976931348623157e+308, -1.7976931348623157e+308, got 4 values: +Inf, +Inf, +Inf, +Inf"
  expressions/number-widths.lua:
    a remainder is floored for every pair of small whole numbers: expected 0, got -5 [checks c594*90]
    a whole zero times a negative whole number is minus zero: "expected 3 values: -Inf, -Inf, -Inf, got 3 values: +Inf, +Inf, +Inf [checks 4973*3]"
    minus zero keeps its sign in a local, a field, an item, an upvalue and a call: "expected 4 values: -Inf, -Inf, -Inf, -Inf, got 4 values: +Inf, +Inf, +Inf, +Inf [checks 516c*4]"
    negating a whole zero gives minus zero: "expected 3 values: -Inf, -Inf, -Inf, got 3 values: +Inf, +Inf, +Inf [checks 9d5f*3]"
    storing one zero over the other changes the sign: "expected 2 values: -Inf, +Inf, got 2 values: +Inf, +Inf [checks 60ae]"
    the least 32-bit or 64-bit integer can be negated and divided by -1: "expected 4 values: true, 0, 0, 0, got 4 values: true, 0, -1, 0 [checks e014*2]"
  expressions/numeric-strings.lua:
    a number argument may be a string in any form of numeral: "unexpected error: @expressions/numeric-strings.lua:67: bad argument #1 to max (number expected, got string) [checks bad2]"
    a number argument reads a string with leading zeros as decimal, not octal: "unexpected error: @expressions/numeric-strings.lua:67: bad argument #1 to max (number expected, got string) [checks 5926]"
    a numeric for reads strings with leading zeros as decimal, not octal: "unexpected error: @expressions/numeric-strings.lua:176: for statement init must be a number"
    an exponent does not wrap at 32 or 64 bits: "expected 4 values: +Inf, 0, +Inf, 0, got 4 values: nil, nil, nil, nil [checks 71eb*4]"
    an integer argument may be a string with a point, an exponent or spaces: "unexpected error: @expressions/numeric-strings.lua:161: bad argument #2 to rep (number expected, got string) [checks e37b*6]"
    an integer argument reads a string with leading zeros as decimal, not octal: "unexpected error: @expressions/numeric-strings.lua:155: bad argument #2 to rep (number expected, got string) [checks edf4]"
    arithmetic keeps the sign of a string that spells minus zero: expected -Inf, got +Inf [checks 2767*3]
    arithmetic on string literals with leading zeros is decimal too: "expected 7 values: 10, 34, -100, -12, 2, 7, 100, got 7 values: 8, 30, -64, -10, 2, 7, 64 [checks ed11*5]"
    arithmetic reads a hexadecimal string without wrapping it: "unexpected error: @expressions/numeric-strings.lua:48: cannot perform add operation between string and number [checks 8f84]"
    arithmetic reads a string with leading zeros as decimal, not octal: expected 10, got 8 [checks 2eeb*36]
    arithmetic refuses a numeral with separators among its digits: expected false, got true [checks b101*15]
    arithmetic refuses binary, octal and other prefixes: expected false, got true [checks b5ac*12]
    arithmetic skips every kind of white space around a numeral: "unexpected error: @expressions/numeric-strings.lua:48: cannot perform add operation between string and number [checks 1d91]"
    format reads a string with leading zeros as decimal, not octal: expected "10 11 10.0 9", got "010 303137 %!f(string=0) %!g(string=09)"
    tonumber reads an exponent that follows no point: expected 4.9999999999999998e-07, got nil [checks e33b*7]
    tonumber reads an integer past 32 and 64 bits without wrapping it: expected 9.223372036854776e+18, got nil [checks cbb5*5]
    tonumber reads leading zeros as decimal with a sign, spaces, a point or an exponent: expected 100, got nil [checks dec2*2]
    tonumber refuses separators among the digits: expected nil, got 10.5 [checks 494d]
    tonumber rounds correctly at the ends of the range: expected +Inf, got nil [checks 1bfe]
    tonumber weighs an exponent against any number of digits: "expected 3 values: 1, 1, 100, got 3 values: nil, 1, nil [checks f7f5*2]"
  expressions/precedence.lua:
    a unary operator binds before every binary one but ^: 'expected "= function: 0xc00067dbc0 = function: 0xc00067dcc0 = function: 0xc00067ddc0 = function: 0xc00067dec0 = function: 0xc00067dfc0 = function: 0xc0006a00c0 ...'
    every higher operator binds first on the left: 'expected "= function: 0xc0004efe00 = function: 0xc0004eff00 = function: 0xc00048c100 = function: 0xc00048c280 = function: 0xc00048c380 = function: 0xc00048c500 ...'
    every higher operator binds first on the right: 'expected "= function: 0xc000443740 = function: 0xc000443840 = function: 0xc000443940 = function: 0xc000443a40 = function: 0xc000443b40 = function: 0xc000443c40 ...'
    operators of one level group to the left, except .. and ^: 'expected "= function: 0xc0004efdc0 = function: 0xc0004efec0 = function: 0xc0004effc0 = function: 0xc0004420c0 = function: 0xc0004421c0 = function: 0xc0004422c0 ...'
    parentheses change what is evaluated: expected a string that matches ^a b add%(a,b%) c mul%(add%(a,b%),c%) = mul, got "error error error error error error error"
  expressions/relations.lua:
    a constant in the middle keeps its own value: expected nil, got 1
    a logical operand cuts a chain of concatenations: 'expected 4 values: "xY", "xxx", "Yx", "xxYx", got 4 values: "x", "xx", "Yx", "xxYx"'
    and followed by or falls through on a false middle: expected 3, got nil
    or nested in and keeps the deciding value: expected 3, got 1
  expressions/values.lua:
    a converted string may have spaces, a sign, an exponent or a hexadecimal prefix: "unexpected error: @expressions/values.lua:58: cannot perform add operation between string and number"
    a number converts with 14 significant digits: 'expected 4 values: "0.33333333333333", "0.66666666666667", "0.3", "0.8", got 4 values: "0.3333333333333333", "0.6666666666666666", "0.30000000000000004", "0.799...'
    a string cannot be changed by indexing: expected an error, got a normal return [checks 72b4]
    a string that is not wholly a numeral is not converted: expected an error, got a normal return
    an exact tie in the 15th digit rounds to even: 'expected 4 values: "1e+14", "1.0000000000002e+14", "10000000000000", "10000000000002", got 4 values: "100000000000005", "100000000000015", "1.00000000000005e+13...'
    conversion accepts what the C library reads: "unexpected error: @expressions/values.lua:73: cannot perform add operation between string and number"
    conversion stops at a zero byte: "unexpected error: @expressions/values.lua:78: cannot perform add operation between string and number"
    converted operands follow the rules for numbers: "expected 5 values: 1, -1, 1.7976931348623157e+308, 1.5, 2, got 5 values: 1, -1, +Inf, 1.5, 2"
    every implicit conversion gives the same text: "unexpected error: @expressions/values.lua:128: bad argument #1 to rep (string expected, got number)"
    infinities and negative zero convert as in C: 'expected 3 values: "inf", "-inf", "-0", got 3 values: "+Inf", "-Inf", "0"'
    large numbers take an exponent from 1e14: 'expected 4 values: "99999999999999", "1e+14", "1e+14", "-1e+15", got 4 values: "99999999999999", "100000000000000", "9.99999999999996e+13", "-1000000000000000"'
    small numbers take a two-digit exponent below 1e-4: 'expected 2 values: "4.9406564584125e-324", "0.0001", got 2 values: "5e-324", "9.999999999999999e-05"'
  functions/calls.lua:
    a local function sees itself, a local holding a function does not: "expected 2 values: <function>, nil, got 2 values: <function>, <function>"
    arg leaves out self and is built for tail calls too: expected {1, 2, ["n"] = 2}, got nil
    dots expand only in last position: "expected 1 value: 1, got 2 values: 1, 2"
    only a bare call in a return is a tail call: expected "tail", got "main"
    parentheses give exactly one value: "expected 1 value: 1, got 2 values: 1, 2"
    tail calls nest without limit from inside loops and coroutines: "unexpected error: runtime error: invalid memory address or nil pointer dereference"
    thousands of values pass through calls and returns: "unexpected error: runtime error: index out of range [5120] with length 5120"
  functions/captured.lua:
    operands that wait in any expression survive a collection: expected nil, got "y"
  functions/closures.lua:
    a caught error leaves the catcher's upvalues open: expected 3, got 2
    a local's scope starts after its declaration: expected 10, got <function> [checks dcf6]
    an open upvalue survives deep recursion: "unexpected error: @functions/closures.lua:231: stack overflow"
    break closes upvalues in every kind of loop: expected "kept", got 2
  functions/coroutines.lua:
    a yield suspends every nested call: "unexpected error: @functions/coroutines.lua:20: stack overflow"
  functions/depths.lua:
    an operator takes one result from a handler that goes deep or collects: "unexpected error: @functions/depths.lua:45: attempt to call a non-function object"
    each of many nested coroutines may be deep in calls: "unexpected error: @functions/depths.lua:138: stack overflow"
  functions/forwarding.lua:
    a tail call that passes on the extra arguments divides them anew for a vararg function: expected 4, got 3 [checks other*15]
  functions/hot-calls.lua:
    a hot library call still converts and checks its arguments: "unexpected error: @functions/hot-calls.lua:24: bad argument #1 to floor (number expected, got string)"
    a hot numeric for accepts other steps and strings: "unexpected error: @functions/hot-calls.lua:63: for statement init must be a number"
    a hot recursive function still goes deep and overflows cleanly: "unexpected error: @functions/hot-calls.lua:182: stack overflow"
    an error in a hot loop has its line and variable: 'expected "chunk:3: attempt to perform arithmetic on field ''x'' (a nil value)", got "=chunk:3: cannot perform add operation between nil and number"'
    error levels count hot frames: 'expected "chunk:5: late", got "=chunk:2: late"'
  functions/hot-folds.lua:
    a computed index is neither cut nor wrapped in hot code: "unexpected error: @functions/hot-folds.lua:39: cannot perform concat operation between string and table [checks 8956 fa61]"
    abs of minus zero and of the least integer is positive in hot code: "unexpected error: =chunk:1: bad argument #1 to abs (number expected, got string) [checks f98a]"
    byte is unsigned and clamps every position in hot code: expected nil, got 97 [checks 9398*3]
    ceil of a small negative number is minus zero in hot code: expected "plus zero", got "minus zero" [checks 671d*3]
    char takes any number of codes and checks each in hot code: expected false, got true [checks cb06*2]
    concat follows its separator and range in hot code: "unexpected error: @functions/hot-folds.lua:39: cannot perform concat operation between string and table [checks 91fa]"
    getmetatable notices __metatable and other types in hot code: "unexpected error: @functions/hot-folds.lua:39: cannot perform concat operation between string and table [checks 0c75]"
    rep takes any count in hot code: "unexpected error: strings: negative Repeat count [checks 1e1e]"
    select follows its index in hot code: "unexpected error: =chunk:4: can not yield from outside of a coroutine [checks cc0f]"
    sub clamps every position in hot code: "unexpected error: =chunk:1: bad argument #1 to sub (string expected, got number) [checks 8897]"
    tostring follows each value in hot code: "unexpected error: @functions/hot-folds.lua:39: cannot perform concat operation between string and table [checks ae75]"
    type follows each value in hot code: "unexpected error: @functions/hot-folds.lua:39: cannot perform concat operation between string and table [checks 02d6]"
    unpack follows the length and its range in hot code: "unexpected error: @functions/hot-folds.lua:39: cannot perform concat operation between string and table [checks 18e6]"
    whole operands overflow into doubles in hot code: expected "plus zero", got -1 [checks c9be]
  functions/hot-operations.lua:
    a hot length follows the value: "expected 3 values: 3, 4, 0, got 3 values: 3, 4, 9"
    a hot read notices an entry that the collector cleared: expected false, got true
    a hot remainder keeps its rule for negative, fractional and large operands: "expected 5 values: 5, 0.5, 1, 1.7976931348623157e+308, NaN, got 5 values: 5, 0.5, 1, 0.125, 0"
    hot concatenation formats numbers and accepts objects later: 'expected 4 values: "12", "1e+15", "0.33333333333333", 0, got 4 values: "12", "1000000000000000", "0.3333333333333333", 0'
    hot negation accepts zero, strings and objects later: 'expected 3 values: -1.7976931348623157e+308, -2, "object", got 3 values: +Inf, -2, "object"'
  functions/hot-state.lua:
    negating a hot counter that passes zero gives minus zero: expected -Inf, got +Inf
    the dots are the same on every pass of a hot loop: "unexpected error: @functions/hot-state.lua:247: can not yield from outside of a coroutine [checks 606b]"
  functions/library-shortcuts.lua:
    a math function gives the same for constant arguments as for variables: "unexpected error: =chunk:1: bad argument #1 to floor (number expected, got string) [checks 3891 8c76*7]"
    a string function gives the same for constant arguments as for variables: "unexpected error: =chunk:1: bad argument #1 to sub (string expected, got number) [checks 9e00 eb2f]"
  functions/shared-storage.lua:
    the result of a string function is not overwritten by the next: expected nil, got 1 [checks b976]
  idioms/scripts.lua:
    a strict environment can tell a main chunk from a function: 'expected "chunk:2: undeclared typo", got "@idioms/scripts.lua:130: undeclared f"'
  io/buffers.lua:
    "*n crosses line ends before a numeral and leaves the one after it": "unexpected error: @io/buffers.lua:10: unexpected newline"
    "*n stops at a comma, an underscore or a suffix": expected ",5", got ",54967297 18446744073709551616                                                                                                              ... [checks cd4a*5]
    a count that crosses a buffer's edge is read in full: expected "nopqr", got "nopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvw" [checks 8d99*4]
    a last line without a newline may fill a buffer exactly: expected ..."ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefgh" (512 bytes), got ..."ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789...
    a read sees what was written over bytes that had been read ahead: expected "bcXef", got "bcXef,-./&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJK...
    changing the buffering loses nothing that was written before: expected "full full no full ", got "no full "
    io.lines gives a line of more than 65536 bytes: expected ..."YZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./01234567...
    neither byte 255 nor control-Z nor control-D ends a file: expected "\\0\00", got "\\0\00                                                                                                                                  ...
    reads, writes and seeks in any order agree with editing a string: expected ..."wxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDE" (3193 bytes), got ..."wxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDE;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcd... [checks 40c3*53 b891*20 d877*2]
    what was read is not overwritten by the next read: expected "ddd", got "ddd                                                                                                                                        ...
  io/failures.lua:
    "*n reads a numeral whose last part has no digits": 'unexpected error: @io/failures.lua:109: strconv.ParseFloat: parsing "0x.": invalid syntax'
    "*n uses up a broken word and the byte that breaks it": 'unexpected error: @io/failures.lua:99: strconv.ParseFloat: parsing "na": invalid syntax'
    a directory cannot replace one that is not empty, nor move into itself: 'expected 3 values: nil, "from: Directory not empty", 39, got 2 values: nil, "rename from onto: file exists"'
    a failure to save buffered output is reported by close, which still closes: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true'
    a failure to save buffered output is reported by flush, once: 'expected 1 value: true, got 3 values: nil, "write /dev/full: no space left on device", 1'
    a file cannot be renamed onto another file system: 'expected 3 values: nil, "local: Invalid cross-device link", 18, got 2 values: nil, "rename local /proc/absent: invalid cross-device link"'
    a full device refuses a write that does not fit in the buffer: 'expected 3 values: nil, "No space left on device", 28, got 3 values: nil, "write /dev/full: no space left on device", 1'
    a full device refuses an unbuffered write at once: 'expected 3 values: nil, "No space left on device", 28, got 3 values: nil, "write /dev/full: no space left on device", 1'
    a link to itself cannot be opened: 'expected 3 values: nil, "circle: Too many levels of symbolic links", 40, got 3 values: nil, "open circle: too many levels of symbolic links", 1'
    a name may be too long: 'expected 3 values: nil, "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn...'
    a number that cannot be written is a failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "file numbers is opened for only reading.", 1'
    a path through a file is not a directory: 'expected 3 values: nil, "plain/inner: Not a directory", 20, got 3 values: nil, "open plain/inner: not a directory", 1'
    a removal says why it is refused: 'expected 3 values: nil, "full: Directory not empty", 39, got 2 values: nil, "remove full: directory not empty"'
    an empty name is no file: 'expected 3 values: nil, ": No such file or directory", 2, got 3 values: nil, "open : no such file or directory", 1'
    an unbuffered file does not read ahead: expected "XYZ", got "bcd"
    buffered output reaches the file in blocks of 4096 bytes: expected 0, got 4095
    only the first seven letters of a mode count: "unexpected error: @io/failures.lua:37: bad argument #2 to open (invalid option: wbbbbbx (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"
    the working directory cannot be renamed as a dot: 'expected 3 values: nil, ".: Device or resource busy", 16, got 2 values: nil, "rename . elsewhere: device or resource busy"'
  io/handles.lua:
    __gc closes a file, and accepts a closed one: "unexpected error: @io/handles.lua:69: attempt to call a non-function object"
    __gc leaves a standard file open: "unexpected error: @io/handles.lua:75: attempt to call a non-function object"
    a handle becomes the default output at its position: expected "aXc", got "aXc data"
    a name erases a file and makes it the default output: expected "new", got "new data"
    a userdata whose metatable only equals that of files is no file: "unexpected error: @io/handles.lua:313: attempt to call a non-function object"
    an open file is shown with an address of its own: expected a string that matches ^file %(.+%)$, got "file"
    io.flush ignores a file argument and leaves other files alone: expected "", got "pendingstall"
    io.flush refuses a closed default output: 'expected "standard output file is closed", got "bad argument #1 to flush (file is closed)"'
    io.flush saves what was written to the default output: expected "saved", got "saved.5stall"
    io.read counts its formats from one: 'expected "bad argument #1 to ''read'' (invalid option)", got "bad argument #2 to read (invalid options:x)"'
    io.read defaults to a line of the default input: 'expected 1 value: "two", got 1 value: "twoa"'
    io.read refuses a closed default input: 'expected "standard input file is closed", got "bad argument #1 to read (file is closed)"'
    io.read stops at the first format that fails: 'unexpected error: @io/handles.lua:225: strconv.ParseFloat: parsing "": invalid syntax'
    io.write counts its arguments from one: 'expected "bad argument #1 to ''write'' (string expected, got nil)", got "bad argument #1 to write (number or string expected, got nil)"'
    io.write refuses a closed default output: 'expected "standard output file is closed", got "bad argument #1 to write (file is closed)"'
    io.write sends all its arguments to the default output: expected "a1\00\2.5", got "a1\00\2.5stall"
    nil only asks for the default input: "unexpected error: @io/handles.lua:121: bad argument #1 to input (string or file expedted, but got nil)"
    nil only asks for the default output: "unexpected error: @io/handles.lua:186: bad argument #1 to output (string or file expedted, but got nil)"
    the address is hexadecimal: expected a string that matches ^file %(0x%x+%)$, got "file"
    the default input must be an open file: expected the error "attempt to use a closed file", got a normal return
    the default output must be an open file: expected the error "attempt to use a closed file", got a normal return
    the error for an input gives the name and the system's text: 'expected "bad argument #1 to ''input'' (absent: No such file or directory)", got "open absent: no such file or directory"'
    the error for an output gives the name and the system's text: 'expected "bad argument #1 to ''output'' (absent/file: No such file or directory)", got "open absent/file: no such file or directory"'
    the metamethods check their argument: 'expected "bad argument #1 to ''__gc'' (FILE* expected, got table)", got "attempt to call a non-function object"'
    the metatable holds the methods and three metamethods: expected "__gc __index __tostring close flush lines read seek setvbuf write", got "__index __tostring close flush lines read seek setvbuf write"
  io/lines.lua:
    a directory fails at the first step: 'expected "Is a directory", got "read .: is a directory"'
    a file that cannot be read is an error at the first step: expected a function, got nil
    a missing file is an error at once: expected an error, got a normal return
    a step gives one line, and the end gives nothing: "expected 0 values, got 1 value: \"()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKL..."
    at the end the iterator gives nothing, until the file is rewound: 'expected 0 values, got 1 value: "b"'
    file:lines gives each line from the position: expected "two", got "two./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[...
    io.lines closes its file at the end: 'expected "file is already closed", got "read data: file already closed"'
    io.lines gives empty lines and an unfinished last line: expected "b", got "bwo "
    io.lines gives long lines whole: expected ..."YZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./01234567...
    io.lines gives many lines in order: "unexpected error: runtime error: index out of range [5120] with length 5120"
    io.lines gives no line for an empty file: expected nil, got ""
    io.lines keeps carriage returns and high bytes: expected "\\\a", got "\\\a" (another string)
    io.lines refuses a closed default input: expected the error "attempt to use a closed file", got a normal return
    io.lines takes no formats: expected "34", got "34+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ...
    iterators on one file are independent: "expected 3 values: \"a\", \"b\", \"a\", got 3 values: \"a\", \"b34+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./01234567..."
    nil is not an absent name: 'expected "bad argument #1 to ''lines'' (FILE* expected, got nil)", got "bad argument #1 to lines (string expected, got nil)"'
    the error gives the name and the system's text: 'expected the error "bad argument #1 to ''lines'' (absent: No such file or directory)", got a normal return'
    the iterator refuses a file that was closed meanwhile: 'expected "file is already closed", got "read data: file already closed"'
    the iterator stays with the default input that it started on: "unexpected error: interface conversion: lua.LValue is *lua.LNilType, not *lua.LUserData"
    the name must be a string: 'expected "bad argument #1 to ''lines'' (string expected, got userdata)", got "bad argument #1 to lines (string expected, got userdata)"'
    without a name the default input is read from its position: "unexpected error: interface conversion: lua.LValue is *lua.LNilType, not *lua.LUserData"
    without a name the file stays open: "unexpected error: interface conversion: lua.LValue is *lua.LNilType, not *lua.LUserData"
  io/open-close.lua:
    a closed default output stays the default: 'expected "attempt to use a closed file", got "close data: file already closed"'
    a closed file cannot be used: expected an error, got a normal return
    a collected handle is closed, which saves its data: expected "saved", got "saved\0c"
    a directory opens for reading only, and cannot be read: 'expected 3 values: nil, ".: Is a directory", 21, got 3 values: nil, "open .: is a directory", 1'
    a failure gives the name, the system's text and its code: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "open absent: no such file or directory", 1'
    a file is closed by the __close of its environment: 'expected 2 values: nil, "cannot close standard file", got 1 value: true'
    a method called with a dot lacks its file: 'expected "bad argument #1 to ''read'' (FILE* expected, got no value)", got "bad argument #1 to read (userdata expected, got nil)"'
    a name ends at its first zero: "unexpected error: @io/open-close.lua:144: attempt to index a non-table object(nil)"
    a name in a failure is not a format: 'expected 3 values: nil, "%s%d: No such file or directory", 2, got 3 values: nil, "open %s%d: no such file or directory", 1'
    a number is converted to a name: "unexpected error: @io/open-close.lua:156: bad argument #1 to open (string expected, got number)"
    a table with the files' metatable is not a file: 'expected "bad argument #1 to ''read'' (FILE* expected, got table)", got "bad argument #1 to read (userdata expected, got table)"'
    a writes at the end, wherever the position is: expected "old12", got "oldt12"
    a+ starts reading at the beginning: 'expected 1 value: "old", got 1 value: "oldnew"'
    an unknown mode is a failure, not an error: "unexpected error: @io/open-close.lua:125: bad argument #2 to open (invalid option:  (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"
    b may stand before the plus sign: expected "nld", got "nldnew"
    closing saves what was written: expected "saved", got "saved\0c"
    collecting a closed handle leaves other files alone: 'expected 1 value: "text", got 1 value: "textd\0c"'
    every method checks that it is given a file: 'expected "bad argument #1 to ''method'' (FILE* expected, got table)", got "bad argument #1 to method (userdata expected, got table)"'
    every method refuses a closed file: 'expected "attempt to use a closed file", got "close data: file already closed"'
    io.close does not take nil or a name: 'expected "bad argument #1 to ''close'' (FILE* expected, got nil)", got "bad argument #1 to close (userdata expected, got nil)"'
    io.close without a file closes the default output: 'expected 3 values: "file", "closed file", "saved", got 3 values: "file", "closed file", "saved\0c"'
    io.type needs an argument, and looks at the first only: 'expected the error "bad argument #1 to ''type'' (value expected)", got a normal return'
    open names an argument of the wrong type: 'expected "bad argument #1 to ''open'' (string expected, got boolean)", got "bad argument #1 to open (string expected, got boolean)"'
    open names an argument that is absent or nil: 'expected "bad argument #1 to ''open'' (string expected, got no value)", got "bad argument #1 to open (string expected, got nil)"'
    other userdata is not a file: "unexpected error: @io/open-close.lua:299: attempt to call a non-function object"
    the close method without a file does not close the default output: 'expected "bad argument #1 to ''close'' (FILE* expected, got nil)", got "bad argument #1 to close (userdata expected, got nil)"'
    the default mode reads from the start and keeps the data: "unexpected error: @io/open-close.lua:14: bad argument #2 to open (string expected, got nil)"
    the other modes keep the data: expected "old", got "oldt"
    the standard files cannot be closed: 'expected 2 values: nil, "cannot close standard file", got 1 value: true'
    the standard output is not closed as the default either: the process exited with code 0 before the case gave a result
    the writing modes create a file: "unexpected error: @io/open-close.lua:41: bad argument #2 to open (invalid option: w+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"
    unknown letters after the first are ignored: "unexpected error: @io/open-close.lua:3: bad argument #2 to open (invalid option: rt (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"
    w and a cannot read: "unexpected error: @io/open-close.lua:64: read data: bad file descriptor"
    w and w+ erase the data at once: expected "", got "oldt"
    x refuses a file that exists: "unexpected error: @io/open-close.lua:135: bad argument #2 to open (invalid option: wx (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"
  io/popen.lua:
    a closed pipe is a closed file: expected the error "attempt to use a closed file", got a normal return
    a pipe can be the default input: "expected 1 value: true, got 1 value: 0"
    a pipe cannot seek: 'expected 3 values: nil, "Illegal seek", 29, got 2 values: nil, "can not seek a process."'
    a pipe goes one way: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "process /bin/sh is opened for only reading.", 1'
    a pipe takes every read format and gives lines: "expected 0 values, got 1 value: nil"
    an unknown command still gives a handle: "expected 1 value: true, got 1 value: 127"
    an unknown mode is a failure that names the command: "unexpected error: @io/popen.lua:76: bad argument #2 to popen (invalid option:  (must be one of r,w))"
    closing gives true whatever the exit status: "expected 1 value: true, got 1 value: 0"
    popen names an argument of the wrong type: 'expected "bad argument #1 to ''popen'' (string expected, got boolean)", got "bad argument #1 to popen (string expected, got boolean)"'
    popen names an argument that is absent or nil: 'expected "bad argument #1 to ''popen'' (string expected, got no value)", got "bad argument #1 to popen (string expected, got nil)"'
    popen returns one handle, for r or nil as the mode: "unexpected error: @io/popen.lua:14: bad argument #2 to popen (string expected, got nil)"
  io/read.lua:
    "*a gives the empty string at the end, again and again": "expected 1 value: \"\", got 1 value: \"onetwo./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHI..."
    "*a keeps every byte": "expected 1 value: \"\\00\\00\\00\\00\\00\\00\\00\\00\\00\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0 !\\\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefg..."
    "*a reads a long file whole": expected ..."Z[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'(" (8191 bytes), got ..."Z[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQ...
    "*a reads from the position to the end": "expected 1 value: \"etwo\", got 1 value: \"etwo./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFG..."
    "*l drops the newline and moves past it": 'expected 1 value: "two", got 1 value: "two"'
    "*n gives a bare nil on a file that cannot be read": 'expected 1 value: nil, got 3 values: nil, "file data is opened for only writing.", 1'
    "*n gives a number": "expected 1 value: 0, got 1 value: 2"
    "*n gives nil where there is no number": "expected 1 value: nil, got 1 value: 1.5"
    "*n keeps full precision": 'unexpected error: @io/read.lua:134: strconv.ParseFloat: parsing "1e30807": value out of range'
    "*n keeps the sign of zero": expected -1.7976931348623157e+308, got -Inf
    "*n leaves what follows the number": "expected 2 values: 12, \" x\", got 2 values: 12, \" x\\07199254740991 1e30807BCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>..."
    "*n reads a hexadecimal numeral that starts with its point": 'unexpected error: @io/read.lua:286: strconv.ParseFloat: parsing "0x.8": invalid syntax'
    "*n reads hexadecimal": 'unexpected error: @io/read.lua:170: strconv.ParseFloat: parsing "0x1F": invalid syntax'
    "*n reads infinity and NaN": 'unexpected error: @io/read.lua:174: strconv.ParseFloat: parsing "in": invalid syntax'
    "*n reads the letters of a numeral in upper case": 'unexpected error: @io/read.lua:280: strconv.ParseFloat: parsing "IN": invalid syntax'
    "*n skips white space before the number": "unexpected error: @io/read.lua:138: unexpected newline"
    "*n stops at a second point or sign": "expected 4 values: 1.5, 0.25, -3, \",4\", got 4 values: 1.5, 0.25, -3, \",49254740991 1e30807BCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-..."
    a carriage return is part of the line: 'expected 3 values: "a", "bc", "", got 3 values: "a", "bc", ""'
    a count at the end gives nil: 'expected 2 values: "abc", nil, got 2 values: "abc", "\"'
    a count past the end gives what is left: 'expected 1 value: "abc", got 1 value: "abc\"'
    a failed *n uses up a sign: 'unexpected error: @io/read.lua:165: strconv.ParseFloat: parsing "-": invalid syntax'
    a failed *n uses up only the white space before a letter: 'unexpected error: @io/read.lua:159: strconv.ParseFloat: parsing "": invalid syntax'
    a failed write does not spoil the next read: "expected 1 value: \"text\", got 1 value: \"textb+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABC..."
    a file that cannot be read gives the system's failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "file data is opened for only writing.", 1'
    a format needs its star: 'expected "bad argument #1 to ''read'' (invalid option)", got "bad argument #2 to read (invalid options:l)"'
    a format of another type is an invalid option: 'expected the error "bad argument #1 to ''read'' (invalid option)", got a normal return'
    a large count is exact: "expected 2 values: \"&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVW..."
    a line keeps its spaces and high bytes: 'expected 2 values: " \\ ", "\", got 2 values: " \\ ", "\"'
    a negative or huge count reads everything: "unexpected error: runtime error: makeslice: len out of range"
    a numeric string is not a count: 'expected "bad argument #1 to ''read'' (invalid option)", got "bad argument #2 to read (invalid options:2)"'
    a zero hides the rest of a line that is not the file's first: 'expected 3 values: "one", "twothree", "four", got 3 values: "one", "two\00hidden", "three"'
    a zero in a line hides the rest of it, newline included: 'expected 2 values: "ac", "d", got 2 values: "a\00b", "c"'
    an empty file has no line: 'expected 1 value: nil, got 1 value: "a"'
    an empty line is not the end of the file: 'expected 4 values: "", "", "a", nil, got 4 values: "", "", "a", "two"'
    an unknown letter is an invalid format: 'expected the error "bad argument #1 to ''read'' (invalid format)", got a normal return'
    each format gives one result, in order: 'expected 7 values: 1, " ", "two", "", "th", "ree", "four", got 7 values: 1, " ", "two", "", "th", "ree", "four00000000000000000000000000000000000000000000000000...'
    formats are checked only as they are reached: 'expected "bad argument #2 to ''read'' (invalid format)", got "bad argument #2 to read (invalid options:x)"'
    only the first letter of a format counts: "unexpected error: @io/read.lua:208: bad argument #2 to read (invalid options:u)"
    reading goes on when a file grows after its end was seen: "expected 2 values: \"a\", nil, got 2 values: \"abxtb+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?..."
    reading stops at the first format that fails: 'unexpected error: @io/read.lua:193: strconv.ParseFloat: parsing "": invalid syntax'
    the last line needs no newline: 'expected 3 values: "a", "b", nil, got 3 values: "a", "b", "two"'
    zero gives nil at the end: 'expected 1 value: nil, got 1 value: ""'
  io/write-seek.lua:
    a bad argument is named, and __tostring is not used: 'expected "bad argument #1 to ''write'' (string expected, got nil)", got "bad argument #2 to write (number or string expected, got nil)"'
    a failed seek gives the system's text and keeps the position: 'expected 3 values: nil, "Invalid argument", 22, got 2 values: nil, "seek data: invalid argument"'
    a file starts fully buffered: expected "", got "a()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ...
    a file that cannot be written gives the system's failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "file data is opened for only reading.", 1'
    a full buffer is written without a flush: expected ..."lmnopqrstuvwxyz{|}~&'()*+,-./0123456789:" (200000 bytes), got ..."lmnopqrstuvwxyz{|}~&'()*+,-./0123456789:YZ>d" (200004 bytes)
    a numeric string is written as text: expected "1.50 0x10 1e2", got "1.50 0x10 1e223157e+308 -1.7976931348623157e+308 -5.562684646268003e-309HIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\...
    a position before the start is a failure: 'expected 4 values: 3, nil, "string", "number", got 4 values: 2, nil, "string", "nil"'
    a position past the end reads nothing and does not grow the file: "expected 1 value: 5, got 1 value: 200006"
    a write after a read and a seek lands at the position: expected "abXdef", got "abXdefcdef011121314151617181920212223242526272829303132333435363738394041424344454647484950515253545556575859606162636465666768697071727...
    a write past the end leaves zeros in the gap: expected "ab\00\00c", got "ab()c+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOP...
    an append moves the position to the end: "expected 1 value: 4, got 1 value: 200004"
    an empty string neither causes a failure nor hides one: 'expected 1 value: true, got 3 values: nil, "file data is opened for only reading.", 1'
    an unknown base is named: 'expected "bad argument #1 to ''seek'' (invalid option '''')", got "bad argument #2 to seek (invalid option:  (must be one of set,cur,end))"'
    an unknown mode or a bad size is named: 'expected "bad argument #1 to ''setvbuf'' (invalid option ''none'')", got "bad argument #2 to setvbuf (invalid option: none (must be one of no,full))"'
    append mode starts at the end: "expected 1 value: 3, got 1 value: 0"
    arguments are still checked after a failure: 'expected the error "bad argument #2 to ''write'' (string expected, got table)", got a normal return'
    end counts from the end: "expected 1 value: 4, got 1 value: 200001"
    flush leaves other files alone: expected "", got "pending-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXY...
    flush saves the data and keeps the file open at its position: expected "one", got "one)c+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUV...
    flushing a file that is being read drops what was read ahead: expected "xy4", got "234"
    flushing a file that is being read keeps its position: 'expected 1 value: true, got 3 values: nil, "file data is opened for only reading.", 1'
    hundreds of arguments are written: expected ..."7488489490491492493494495496497498499500" (1392 bytes), got ..."7488489490491492493494495496497498499500^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./...
    infinities and negative zero are written as in C: expected "inf -inf -0", got "1.7976931348623157e+308 -1.7976931348623157e+308 -5.562684646268003e-309HIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\\\...
    line buffering holds back what follows the last newline: "unexpected error: @io/write-seek.lua:322: bad argument #2 to setvbuf (invalid option: line (must be one of no,full))"
    nil arguments are the defaults: "unexpected error: @io/write-seek.lua:147: bad argument #2 to seek (string expected, got nil)"
    numbers are written in decimal: expected "1-2 0.5", got "1-2 0.5\00\00\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0 !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmno...
    numbers are written with 14 digits: expected "0.33333333333333 1e+14 99999999999999 1e-05", got "0.3333333333333333 100000000000000 99999999999999 1e-05789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`a...
    seek names an argument of the wrong type: 'expected "bad argument #1 to ''seek'' (string expected, got table)", got "bad argument #2 to seek (string expected, got table)"'
    setvbuf gives exactly true: "unexpected error: @io/write-seek.lua:349: bad argument #3 to setvbuf (number expected, got string)"
    the arguments before a bad one are written: 'expected "bad argument #3 to ''write'' (string expected, got table)", got "bad argument #4 to write (number or string expected, got table)"'
    the mode has no default: 'expected "bad argument #1 to ''setvbuf'' (string expected, got no value)", got "bad argument #2 to setvbuf (string expected, got nil)"'
    the offset defaults to zero: "expected 1 value: 6, got 1 value: 200003"
    the offset is cut towards zero: "expected 1 value: 2, got 1 value: 200003"
    the offset may be a numeric string, and later arguments are ignored: "unexpected error: @io/write-seek.lua:234: bad argument #3 to seek (number expected, got string)"
    the position and the end include what is not yet flushed: "expected 1 value: 5, got 1 value: 200003"
    the position follows every read format: 'expected 2 values: "cdef", 10, got 2 values: "cdef01112131415161718192021222324252627282930313233343536373839404142434445464748495051525354555657", 105'
    with full buffering output waits for a flush: expected "", got "abcding-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXY...
    with line buffering output waits for a newline: "unexpected error: @io/write-seek.lua:313: bad argument #2 to setvbuf (invalid option: line (must be one of no,full))"
    with no buffering output appears at once: expected "a", got "abcding-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWX...
    writing nothing writes nothing: expected "", got "abcd"
    writing, reading and writing again each go on where the last ended: "unexpected error: @io/write-seek.lua:381: bad argument #2 to open (invalid option: w+b (must be one of r,rb,w,wb,a,ab,r+,rb+,w+,wb+,a+,ab+))"
  lexical/names.lua:
    LF, CR, CRLF and LFCR each count as one line: 'expected "chunk:3: unexpected symbol near ''@''", got "=chunk line:3(column:1) near ''@'':   Invalid token"'
    a comment with an incomplete long bracket is short: "unexpected error: =chunk line:2(column:0) near '':   invalid multiline comment"
    a level-zero long comment cannot hold an opening bracket: 'expected "chunk:2: nesting of [[...]] is deprecated near ''[''", got "=chunk line:2(column:11) near '']'':   syntax error"'
    a stray character is quoted: 'expected "chunk:1: unexpected symbol near ''@''", got "=chunk line:1(column:5) near ''@'':   Invalid token"'
    a stray control character is shown by its code: "expected \"chunk:1: unexpected symbol near 'char(1)'\", got \"=chunk line:1(column:5) near '\\00':   Invalid token\""
    a stray high byte is quoted as it is: "expected \"chunk:1: unexpected symbol near '\\'\", got \"=chunk line:1(column:5) near '\\':   Invalid token\""
    a stray zero byte gets no near clause: "expected \"chunk:1: unexpected symbol\", got \"=chunk line:1(column:5) near '\\00':   Invalid token\""
    "a string chunk does not skip a first line that starts with #": 'expected "chunk:1: unexpected symbol near ''#''", got "=chunk line:1(column:1) near ''#'':   syntax error"'
    an unfinished long comment is reported at the end of the chunk: 'expected "chunk:2: unfinished long comment near ''<eof>''", got "=chunk at EOF:   invalid multiline comment"'
    line numbers pass 65535: 'expected "chunk:70001: unexpected symbol near ''@''", got "=chunk line:70001(column:1) near ''@'':   Invalid token"'
    lines are counted inside comments and strings: 'expected "chunk:3: unexpected symbol near ''@''", got "=chunk line:3(column:4) near ''@'':   Invalid token"'
    the six C space characters are the only white space: expected 11, got 13
  lexical/numerals.lua:
    a hexadecimal numeral has no fraction: 'expected "chunk:1: ''<eof>'' expected near ''.8''", got "=chunk line:1(column:12) near ''.8'':   syntax error"'
    a hexadecimal numeral takes an unsigned binary exponent: "unexpected error: =chunk line:1(column:12) near 'p4':   syntax error"
    a message quotes a numeral as it was written: 'expected "chunk:1: unexpected symbol near ''0x10''", got "=chunk line:1(column:10) near ''0x10'':   syntax error"'
    a numeral out of range becomes infinity or zero: "expected 5 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 0, true, true, got 5 values: NaN, NaN, 0, true, false"
    a numeral swallows following dots: 'expected "chunk:1: malformed number near ''1..2''", got "=chunk line:1(column:11) near ''.2'':   syntax error"'
    a numeral swallows following letters and underscores: 'expected chunk:1: malformed number near ''1then'', got "if x == 1then end"'
    a numeral with an empty exponent or prefix is malformed: 'expected chunk:1: malformed number near ''3e'', got "return 3e"'
    hexadecimal numerals do not wrap: "expected 2 values: 1.8446744073709552e+19, 1.8446744073709552e+19, got 2 values: NaN, NaN"
    three dots are read before a fraction: 'expected "chunk:1: ''<eof>'' expected near ''...''", got "=chunk line:1(column:13) near ''...'':   syntax error"'
  lexical/strings.lua:
    a decimal escape above 255 is refused: "expected chunk:1: escape sequence too large near ''', got \"return '\\\\256'\""
    a level-zero long string cannot hold an opening bracket: 'expected "chunk:1: nesting of [[...]] is deprecated near ''[''", got "=chunk line:1(column:16) near ''c'':   syntax error"'
    a string cut off by the end of the chunk is near <eof>: 'expected "chunk:1: unfinished string near ''<eof>''", got "=chunk at EOF:   unterminated string"'
    an incomplete opening bracket is refused: 'expected "chunk:1: invalid long string delimiter near ''[=''", got "=chunk line:1(column:10) near ''x'':   invalid multiline string"'
    an unfinished long string is reported at the last line: 'expected "chunk:2: unfinished long string near ''<eof>''", got "=chunk at EOF:   unterminated multiline string"'
    an unfinished string is quoted up to the line break: 'expected "chunk:1: unfinished string near ''''abc''", got "=chunk line:2(column:0) near ''abc'':   unterminated string"'
    an unknown escape stands for the character itself: "unexpected error: =chunk line:1(column:10) near '\\q':   Invalid escape sequence"
    every kind of escaped line break gives one newline: 'expected "chunk:2: unfinished string near ''''a''", got "=chunk line:3(column:0) near ''a'':   unterminated string"'
    the escapes of later versions are not special: "unexpected error: =chunk line:1(column:10) near '\\x':   Invalid escape sequence"
  math/exponentials.lua:
    a negative base with a fractional exponent is NaN: "expected 1 value: 0, got 1 value: NaN"
    cosh converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:219: bad argument #1 to cosh (number expected, got string)"
    cosh names an argument of the wrong type: 'expected "bad argument #1 to ''cosh'' (number expected, got boolean)", got "bad argument #1 to cosh (number expected, got boolean)"'
    cosh names an argument that is absent or nil: 'expected "bad argument #1 to ''cosh'' (number expected, got no value)", got "bad argument #1 to cosh (number expected, got nil)"'
    cosh overflows later than exp: expected 1.1169973830808557e+308, got +Inf
    exp converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:37: bad argument #1 to exp (number expected, got string)"
    exp names an argument of the wrong type: 'expected "bad argument #1 to ''exp'' (number expected, got boolean)", got "bad argument #1 to exp (number expected, got boolean)"'
    exp names an argument that is absent or nil: 'expected "bad argument #1 to ''exp'' (number expected, got no value)", got "bad argument #1 to exp (number expected, got nil)"'
    exp overflows to infinity and underflows to zero: "expected 5 values: 1.7976931348623157e+308, 1.7976931348623157e+308, 0, 0, 0, got 5 values: +Inf, +Inf, 0, 0, 1"
    log converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:80: bad argument #1 to log (number expected, got string)"
    log is NaN below zero: "expected 1 value: 0, got 1 value: NaN"
    log is infinite at zero and infinity: "expected 3 values: -1.7976931348623157e+308, -1.7976931348623157e+308, 1.7976931348623157e+308, got 3 values: -Inf, NaN, 709.782712893384"
    log is the natural logarithm: expected -744.4400719213812, got -709.0895657128241
    log names an argument of the wrong type: 'expected "bad argument #1 to ''log'' (number expected, got boolean)", got "bad argument #1 to log (number expected, got boolean)"'
    log names an argument that is absent or nil: 'expected "bad argument #1 to ''log'' (number expected, got no value)", got "bad argument #1 to log (number expected, got nil)"'
    log10 converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:118: bad argument #1 to log10 (number expected, got string)"
    log10 is NaN below zero: "expected 1 value: 0, got 1 value: NaN"
    log10 is infinite at zero and infinity: "expected 2 values: -1.7976931348623157e+308, 1.7976931348623157e+308, got 2 values: -Inf, 308.25471555991675"
    log10 names an argument of the wrong type: 'expected "bad argument #1 to ''log10'' (number expected, got boolean)", got "bad argument #1 to log10 (number expected, got boolean)"'
    log10 names an argument that is absent or nil: 'expected "bad argument #1 to ''log10'' (number expected, got no value)", got "bad argument #1 to log10 (number expected, got nil)"'
    log10 of a power of ten is exact: "unexpected error: @math/exponentials.lua:93: bad argument #1 to log10 (number expected, got nil)"
    one to any power is one: "expected 1 value: 0, got 1 value: 1"
    pow converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:323: bad argument #1 to pow (number expected, got string)"
    pow does not use __pow: 'expected "bad argument #1 to ''pow'' (number expected, got table)", got "bad argument #1 to pow (number expected, got table)"'
    pow handles infinities: "expected 4 values: 1.7976931348623157e+308, 0, 0, 0, got 4 values: +Inf, 0, 0, 5.562684646268003e-309"
    pow names an argument of the wrong type: 'expected "bad argument #1 to ''pow'' (number expected, got string)", got "bad argument #1 to pow (number expected, got string)"'
    pow names an argument that is absent or nil: 'expected "bad argument #2 to ''pow'' (number expected, got no value)", got "bad argument #2 to pow (number expected, got nil)"'
    sinh converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:188: bad argument #1 to sinh (number expected, got string)"
    sinh keeps zeros with their sign, and tiny numbers: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1e-300, got 3 values: +Inf, -Inf, 1e-300"
    sinh names an argument of the wrong type: 'expected "bad argument #1 to ''sinh'' (number expected, got boolean)", got "bad argument #1 to sinh (number expected, got boolean)"'
    sinh names an argument that is absent or nil: 'expected "bad argument #1 to ''sinh'' (number expected, got no value)", got "bad argument #1 to sinh (number expected, got nil)"'
    sinh overflows later than exp: expected 1.1169973830808557e+308, got +Inf
    small powers of ten are correctly rounded: expected nil, got 1e-22
    sqrt converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:156: bad argument #1 to sqrt (number expected, got string)"
    sqrt is NaN below zero: "expected 1 value: 0, got 1 value: NaN"
    sqrt keeps negative zero and infinity: "expected 2 values: -1.7976931348623157e+308, 1.7976931348623157e+308, got 2 values: NaN, 1.3407807929942596e+154"
    sqrt names an argument of the wrong type: 'expected "bad argument #1 to ''sqrt'' (number expected, got boolean)", got "bad argument #1 to sqrt (number expected, got boolean)"'
    sqrt names an argument that is absent or nil: 'expected "bad argument #1 to ''sqrt'' (number expected, got no value)", got "bad argument #1 to sqrt (number expected, got nil)"'
    tanh converts strings, ignores extra arguments and has one result: "unexpected error: @math/exponentials.lua:250: bad argument #1 to tanh (number expected, got string)"
    tanh keeps zeros with their sign, and tiny numbers: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1e-300, got 3 values: +Inf, -Inf, 1e-300"
    tanh names an argument of the wrong type: 'expected "bad argument #1 to ''tanh'' (number expected, got boolean)", got "bad argument #1 to tanh (number expected, got boolean)"'
    tanh names an argument that is absent or nil: 'expected "bad argument #1 to ''tanh'' (number expected, got no value)", got "bad argument #1 to tanh (number expected, got nil)"'
    zero to a negative power is infinite: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1.7976931348623157e+308, got 3 values: +Inf, -Inf, +Inf"
  math/extremes.lua:
    an argument is converted like the operand of an addition: "unexpected error: @math/extremes.lua:13: bad argument #1 to abs (number expected, got string)"
    huge is at least as large as any number: "expected 3 values: true, true, true, got 3 values: true, false, true"
    huge is infinity: expected +Inf, got 1.7976931348623157e+308
    max checks every later argument: 'expected "bad argument #2 to ''max'' (number expected, got nil)", got "bad argument #2 to max (number expected, got nil)"'
    max compares numeric strings as numbers and returns a number: "unexpected error: @math/extremes.lua:57: bad argument #1 to max (number expected, got string)"
    max keeps a first NaN and skips a later one: "expected 1 value: 0, got 1 value: 2"
    max keeps the first of two zeros: expected 1.7976931348623157e+308, got +Inf
    max names an argument of the wrong type: 'expected "bad argument #1 to ''max'' (number expected, got boolean)", got "bad argument #1 to max (number expected, got boolean)"'
    max names an argument that is absent or nil: 'expected "bad argument #1 to ''max'' (number expected, got no value)", got "wrong number of arguments"'
    min checks every later argument: 'expected "bad argument #2 to ''min'' (number expected, got nil)", got "bad argument #2 to min (number expected, got nil)"'
    min compares numeric strings as numbers and returns a number: "unexpected error: @math/extremes.lua:118: bad argument #1 to min (number expected, got string)"
    min keeps a first NaN and skips a later one: "expected 1 value: 1, got 1 value: 0"
    min keeps the first of two zeros: expected 1.7976931348623157e+308, got -Inf
    min names an argument of the wrong type: 'expected "bad argument #1 to ''min'' (number expected, got boolean)", got "bad argument #1 to min (number expected, got boolean)"'
    min names an argument that is absent or nil: 'expected "bad argument #1 to ''min'' (number expected, got no value)", got "wrong number of arguments"'
  math/random.lua:
    a bound of the wrong type is named: 'expected "bad argument #1 to ''random'' (number expected, got string)", got "bad argument #1 to random (number expected, got string)"'
    a call with one possible result, or a refused call, still uses up a draw: expected 0.8159709225166477, got 0.8049295058741669
    a third argument is refused: expected the error "wrong number of arguments", got a normal return
    an empty interval between two bounds names the second argument: 'expected "bad argument #2 to ''random'' (interval is empty)", got "invalid argument to Intn"'
    an empty interval from one names the first argument: 'expected "bad argument #1 to ''random'' (interval is empty)", got "invalid argument to Intn"'
    an integer is the next fraction scaled to the interval: expected 92, got 4
    bounds are cut towards zero: expected true, got nil
    bounds may be numeric strings: "unexpected error: @math/random.lua:10: bad argument #1 to random (number expected, got string)"
    large and negative seeds follow the GNU C library: expected 118709, got 659760
    nil is not an absent bound: 'expected "bad argument #1 to ''random'' (number expected, got nil)", got "bad argument #1 to random (number expected, got nil)"'
    one argument gives each integer from one to it: expected true, got nil
    randomseed names an argument of the wrong type: 'expected "bad argument #1 to ''randomseed'' (number expected, got boolean)", got "bad argument #1 to randomseed (number expected, got boolean)"'
    randomseed names an argument that is absent or nil: 'expected "bad argument #1 to ''randomseed'' (number expected, got no value)", got "bad argument #1 to randomseed (number expected, got nil)"'
    seed one gives the sequence of the GNU C library: expected 0.8401877171547095, got 0.6046602879796196
    seed zero is seed one: expected 0.6046602879796196, got 0.9451961492941164
    the ends of an interval are as likely as its middle: expected 2000, got 3024
    the interval may be the single number one: "unexpected error: invalid argument to Intn"
    the seed is cut and wraps at 32 bits: expected 0.00364701337293379, got 0.09147746500107735
    the seed may be a numeric string, and later arguments are ignored: "unexpected error: @math/random.lua:188: bad argument #1 to randomseed (number expected, got string)"
    the sequence holds far from its start: expected 981525373, got 592305661
  math/rounding.lua:
    a zero divisor or an infinite dividend gives NaN: "expected 4 values: 0, 0, 0, 0, got 4 values: NaN, NaN, 0, NaN"
    a zero part keeps the sign of the number: expected -1.7976931348623157e+308, got -Inf
    a zero remainder keeps the sign of the dividend: "expected 2 values: -1.7976931348623157e+308, 1.7976931348623157e+308, got 2 values: -Inf, +Inf"
    abs converts strings, ignores extra arguments and has one result: "unexpected error: @math/rounding.lua:114: bad argument #1 to abs (number expected, got string)"
    abs names an argument of the wrong type: 'expected "bad argument #1 to ''abs'' (number expected, got boolean)", got "bad argument #1 to abs (number expected, got boolean)"'
    abs names an argument that is absent or nil: 'expected "bad argument #1 to ''abs'' (number expected, got no value)", got "bad argument #1 to abs (number expected, got nil)"'
    abs of either zero is positive, and of NaN is NaN: "expected 3 values: 1.7976931348623157e+308, 1.7976931348623157e+308, 0, got 3 values: +Inf, +Inf, 0"
    ceil converts strings, ignores extra arguments and has one result: "unexpected error: @math/rounding.lua:86: bad argument #1 to ceil (number expected, got string)"
    ceil names an argument of the wrong type: 'expected "bad argument #1 to ''ceil'' (number expected, got boolean)", got "bad argument #1 to ceil (number expected, got boolean)"'
    ceil names an argument that is absent or nil: 'expected "bad argument #1 to ''ceil'' (number expected, got no value)", got "bad argument #1 to ceil (number expected, got nil)"'
    ceil of a small negative number is negative zero: "expected 2 values: -1.7976931348623157e+308, 1.7976931348623157e+308, got 2 values: -Inf, +Inf"
    floor converts strings, ignores extra arguments and has one result: "unexpected error: @math/rounding.lua:44: bad argument #1 to floor (number expected, got string)"
    floor keeps infinities, NaN and the sign of zero: "expected 2 values: -1.7976931348623157e+308, 1.7976931348623157e+308, got 2 values: -1, +Inf"
    floor names an argument of the wrong type: 'expected "bad argument #1 to ''floor'' (number expected, got boolean)", got "bad argument #1 to floor (number expected, got boolean)"'
    floor names an argument that is absent or nil: 'expected "bad argument #1 to ''floor'' (number expected, got no value)", got "bad argument #1 to floor (number expected, got nil)"'
    fmod converts strings, ignores extra arguments and has one result: "unexpected error: @math/rounding.lua:149: bad argument #1 to fmod (number expected, got string)"
    fmod names an argument of the wrong type: 'expected "bad argument #1 to ''fmod'' (number expected, got string)", got "bad argument #1 to fmod (number expected, got string)"'
    fmod names an argument that is absent or nil: 'expected "bad argument #2 to ''fmod'' (number expected, got no value)", got "bad argument #2 to fmod (number expected, got nil)"'
    frexp converts a string and ignores extra arguments: "unexpected error: @math/rounding.lua:263: bad argument #1 to frexp (number expected, got string)"
    frexp keeps infinities, NaN and negative zero: "expected 2 values: 1.7976931348623157e+308, 0, got 2 values: 0.9999999999999999, 1024"
    frexp names an argument of the wrong type: 'expected "bad argument #1 to ''frexp'' (number expected, got boolean)", got "bad argument #1 to frexp (number expected, got boolean)"'
    frexp names an argument that is absent or nil: 'expected "bad argument #1 to ''frexp'' (number expected, got no value)", got "bad argument #1 to frexp (number expected, got nil)"'
    ldexp converts strings, ignores extra arguments and has one result: "unexpected error: @math/rounding.lua:320: bad argument #1 to ldexp (number expected, got string)"
    ldexp keeps infinities and NaN: "expected 2 values: 1.7976931348623157e+308, 0, got 2 values: 0, 0"
    ldexp names an argument of the wrong type: 'expected "bad argument #1 to ''ldexp'' (number expected, got string)", got "bad argument #1 to ldexp (number expected, got string)"'
    ldexp names an argument that is absent or nil: 'expected "bad argument #2 to ''ldexp'' (number expected, got no value)", got "bad argument #2 to ldexp (number expected, got nil)"'
    ldexp overflows to infinity and underflows to zero: "expected 4 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 0, 0, got 4 values: +Inf, -Inf, 0, 0"
    mod is the same function as fmod: expected <function>, got <function> (another function)
    modf converts a string and ignores extra arguments: "unexpected error: @math/rounding.lua:207: bad argument #1 to modf (number expected, got string)"
    modf names an argument of the wrong type: 'expected "bad argument #1 to ''modf'' (number expected, got boolean)", got "bad argument #1 to modf (number expected, got boolean)"'
    modf names an argument that is absent or nil: 'expected "bad argument #1 to ''modf'' (number expected, got no value)", got "bad argument #1 to modf (number expected, got nil)"'
    the exponent is cut and wraps at 32 bits: "expected 4 values: 4, 0.5, 8, 0, got 4 values: 4, 0.5, +Inf, +Inf"
  math/signs-and-precision.lua:
    a function of two arguments keeps the sign of a first that is zero: expected -1.7976931348623157e+308, got -Inf
    a negative result that is too small is minus zero: expected -1.7976931348623157e+308, got -Inf
    an odd function keeps the sign of zero: expected -1.7976931348623157e+308, got -Inf
    min and max keep the sign of a zero in any place: expected -1.7976931348623157e+308, got -Inf
  math/trigonometry.lua:
    acos converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:194: bad argument #1 to acos (number expected, got string)"
    acos is NaN outside its domain: "expected 1 value: 0, got 1 value: NaN"
    acos names an argument of the wrong type: 'expected "bad argument #1 to ''acos'' (number expected, got boolean)", got "bad argument #1 to acos (number expected, got boolean)"'
    acos names an argument that is absent or nil: 'expected "bad argument #1 to ''acos'' (number expected, got no value)", got "bad argument #1 to acos (number expected, got nil)"'
    asin converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:160: bad argument #1 to asin (number expected, got string)"
    asin is NaN outside its domain: "expected 1 value: 0, got 1 value: NaN"
    asin keeps zeros with their sign, and tiny numbers: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1e-300, got 3 values: +Inf, -Inf, 1e-300"
    asin names an argument of the wrong type: 'expected "bad argument #1 to ''asin'' (number expected, got boolean)", got "bad argument #1 to asin (number expected, got boolean)"'
    asin names an argument that is absent or nil: 'expected "bad argument #1 to ''asin'' (number expected, got no value)", got "bad argument #1 to asin (number expected, got nil)"'
    atan converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:229: bad argument #1 to atan (number expected, got string)"
    atan keeps zeros with their sign, and tiny numbers: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1e-300, got 3 values: +Inf, -Inf, 1e-300"
    atan names an argument of the wrong type: 'expected "bad argument #1 to ''atan'' (number expected, got boolean)", got "bad argument #1 to atan (number expected, got boolean)"'
    atan names an argument that is absent or nil: 'expected "bad argument #1 to ''atan'' (number expected, got no value)", got "bad argument #1 to atan (number expected, got nil)"'
    atan2 converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:262: bad argument #1 to atan2 (number expected, got string)"
    atan2 handles infinities and NaN: "expected 3 values: 0, 0, 0, got 3 values: 5.562684646268003e-309, 0, 1.5707963267948966"
    atan2 names an argument of the wrong type: 'expected "bad argument #1 to ''atan2'' (number expected, got string)", got "bad argument #1 to atan2 (number expected, got string)"'
    atan2 names an argument that is absent or nil: 'expected "bad argument #2 to ''atan2'' (number expected, got no value)", got "bad argument #2 to atan2 (number expected, got nil)"'
    atan2 uses the signs of zeros: expected -1.7976931348623157e+308, got -Inf
    cos converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:85: bad argument #1 to cos (number expected, got string)"
    cos is NaN for what is not finite: "expected 1 value: 0, got 1 value: -0.9999876894265599"
    cos names an argument of the wrong type: 'expected "bad argument #1 to ''cos'' (number expected, got boolean)", got "bad argument #1 to cos (number expected, got boolean)"'
    cos names an argument that is absent or nil: 'expected "bad argument #1 to ''cos'' (number expected, got no value)", got "bad argument #1 to cos (number expected, got nil)"'
    deg converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:307: bad argument #1 to deg (number expected, got string)"
    deg divides by the radians in a degree: expected 122.7766703851764, got 122.77667038517642
    deg does not wrap: "expected 1 value: 1.7976931348623157e+308, got 1 value: +Inf"
    deg names an argument of the wrong type: 'expected "bad argument #1 to ''deg'' (number expected, got boolean)", got "bad argument #1 to deg (number expected, got boolean)"'
    deg names an argument that is absent or nil: 'expected "bad argument #1 to ''deg'' (number expected, got no value)", got "bad argument #1 to deg (number expected, got nil)"'
    rad converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:340: bad argument #1 to rad (number expected, got string)"
    rad does not wrap or overflow: expected 1.7453292519943295e+306, got +Inf
    rad multiplies by the radians in a degree: expected 0.05235987755982989, got 0.05235987755982988
    rad names an argument of the wrong type: 'expected "bad argument #1 to ''rad'' (number expected, got boolean)", got "bad argument #1 to rad (number expected, got boolean)"'
    rad names an argument that is absent or nil: 'expected "bad argument #1 to ''rad'' (number expected, got no value)", got "bad argument #1 to rad (number expected, got nil)"'
    sin converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:46: bad argument #1 to sin (number expected, got string)"
    sin is NaN for what is not finite: "expected 1 value: 0, got 1 value: 0.004961954789184084"
    sin keeps zeros with their sign, and tiny numbers: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1e-300, got 3 values: +Inf, -Inf, 1e-300"
    sin names an argument of the wrong type: 'expected "bad argument #1 to ''sin'' (number expected, got boolean)", got "bad argument #1 to sin (number expected, got boolean)"'
    sin names an argument that is absent or nil: 'expected "bad argument #1 to ''sin'' (number expected, got no value)", got "bad argument #1 to sin (number expected, got nil)"'
    tan converts strings, ignores extra arguments and has one result: "unexpected error: @math/trigonometry.lua:123: bad argument #1 to tan (number expected, got string)"
    tan is NaN for what is not finite: "expected 1 value: 0, got 1 value: -0.004962015874444917"
    tan keeps zeros with their sign, and tiny numbers: "expected 3 values: 1.7976931348623157e+308, -1.7976931348623157e+308, 1e-300, got 3 values: +Inf, -Inf, 1e-300"
    tan names an argument of the wrong type: 'expected "bad argument #1 to ''tan'' (number expected, got boolean)", got "bad argument #1 to tan (number expected, got boolean)"'
    tan names an argument that is absent or nil: 'expected "bad argument #1 to ''tan'' (number expected, got no value)", got "bad argument #1 to tan (number expected, got nil)"'
  math/unseeded.yaml:
    a program that sets no seed gets the sequence of the seed 1: expected "0.84018771715471\t395\ttrue\ttrue\n", got "0.6046602879796196\t637\ttrue\ttrue\n"
  metatables/access.lua:
    __call must be a function itself: 'expected "chunk:1: attempt to call local ''t'' (a table value)", got "=chunk:1: attempt to call a non-function object"'
    __call works in tail calls and protected calls: "unexpected error: @metatables/access.lua:319: bad argument #1 to pcall (function expected, got table)"
    a __newindex chain may have 99 links: expected "loop in settable", got "too many recursions in settable"
    a cycle of handlers is an error only for absent keys: expected "loop in gettable", got "too many recursions in gettable"
    a handler that cannot be indexed is reported without a name: 'expected "chunk:1: attempt to index a number value", got "=chunk:1: attempt to index a non-table object(number)"'
    a nil or NaN key is refused before __newindex: expected the error "table index is nil", got a normal return
    an __index chain may have 99 links: expected "loop in gettable", got "too many recursions in gettable"
    userdata may be a link in a chain: "unexpected error: @metatables/access.lua:3: attempt to call a non-function object"
    userdata may be callable: "unexpected error: @metatables/access.lua:3: attempt to call a non-function object"
    userdata needs a separate handler for reading and for writing: "unexpected error: @metatables/access.lua:3: attempt to call a non-function object"
    userdata passes every key to its handlers, nil and NaN included: "unexpected error: @metatables/access.lua:3: attempt to call a non-function object"
  metatables/basic-types.lua:
    a length falls back to the handler of nil: "unexpected error: @metatables/basic-types.lua:131: __len undefined"
    a string's arithmetic handler is used only when conversion fails: 'expected 2 values: 3, -2, got 3 values: "handler", "handler", "2"'
    arithmetic handlers serve every basic type but numbers: 'expected 3 values: 3.5, -1, 2, got 3 values: 3.5, -1, "add"'
  metatables/comparisons.lua:
    __eq works between userdata but not between userdata and a table: "unexpected error: @metatables/comparisons.lua:3: attempt to call a non-function object"
    a callable table may be a comparison handler: "unexpected error: @metatables/comparisons.lua:186: attempt to compare table with table"
    a comparison handler that cannot be called is an error: expected the error "attempt to call a boolean value", got a normal return
    order works between userdata but not between userdata and a table: "unexpected error: @metatables/comparisons.lua:3: attempt to call a non-function object"
  metatables/lookup.lua:
    a handler may grow the stack under its caller: "unexpected error: @metatables/lookup.lua:176: stack overflow"
    level 2 in a handler is the line of the operation: 'expected "chunk:1: refused", got "@metatables/lookup.lua:152: refused"'
    messages ignore __name and __tostring: 'expected "chunk:1: attempt to concatenate local ''t'' (a table value)", got "=chunk:1: cannot perform concat operation between string and table"'
    no handler but __call may yield: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 3 values: true, {}, "x"'
  metatables/operators.lua:
    __len gets the operand and nil: "unexpected error: @metatables/operators.lua:3: attempt to call a non-function object"
    __len of userdata gives one value of any type: "unexpected error: @metatables/operators.lua:3: attempt to call a non-function object"
    __unm gets its operand twice: "unexpected error: @metatables/operators.lua:3: attempt to call a non-function object"
    a callable table may be a handler: "unexpected error: =chunk:1: cannot perform add operation between table and number"
    a handler of false hides the second operand's: expected "attempt to call a boolean value", got "cannot perform add operation between table and table"
    a handler that cannot be called is reported by its own type: 'expected "chunk:1: attempt to call a number value", got "=chunk:1: cannot perform add operation between table and number"'
    a table's length ignores __len: "expected 2 values: 2, 0, got 3 values: 99, 99, {}"
    userdata takes part in every binary event: "unexpected error: @metatables/operators.lua:3: attempt to call a non-function object"
    userdata without __len has no length: 'expected "chunk:1: attempt to get length of local ''object'' (a userdata value)", got "=chunk:1: attempt to call a non-function object"'
  modules/module.lua:
    a conflict in any component names the whole module: 'expected "name conflict for module ''top.middle.leaf''", got "name conflict for module: top.middle.leaf"'
    a global that is not a table is a name conflict: 'expected "name conflict for module ''mod''", got "name conflict for module: mod"'
    a tail call to module changes its caller: 'expected 0 values, got 1 value: {["_M"] = {["_M"] = {["_M"] = {...}, ["_NAME"] = "mod", ["_PACKAGE"] = ""}, ["_NAME"] = "mod", ["_PACKAGE"] = ""}, ["_NAME"] = "...'
    an option that cannot be called is an error: 'expected "attempt to call a nil value", got "@modules/module.lua:7: attempt to call a non-function object"'
    components are stored through __newindex: 'expected 2 values: nil, nil, got 2 values: {["_M"] = {["_M"] = {["_M"] = {...}, ["_NAME"] = "top.leaf", ["_PACKAGE"] = "top."}, ["_NAME"] = "top.leaf", ["_PACKA...'
    module must be called from a Lua function: 'expected 2 values: false, "''module'' not called from a Lua function", got 2 values: false, "@modules/module.lua:192: module() can not be called from GFunctions."'
    module returns nothing: "expected 1 value: 0, got 1 value: 1"
    seeall reuses a metatable, even a protected one: "unexpected error: @modules/module.lua:244: attempt to index a non-table object(string)"
    seeall wants a table: 'expected "bad argument #1 to ''seeall'' (table expected, got no value)", got "bad argument #1 to seeall (table expected, got nil)"'
    the global goes to the environment of the thread and not of the caller: "unexpected error: @modules/module.lua:160: attempt to index a non-table object(nil)"
    the name of a module is coerced and checked: "unexpected error: @modules/module.lua:7: bad argument #1 to module (string expected, got number)"
  modules/require.lua:
    a module name ends at a zero byte: "unexpected error: @modules/require.lua:149: module mod\\00tail not found:no field package.preload['mod\\00tail']stat ./mod\\00tail.lua: invalid argumentstat /usr/l..."
    a module that has failed cannot be required again until its entry is cleared: 'expected "chunk:2: loop or previous error loading module ''mod''", got "=chunk:2: loop or previous error loading module: mod"'
    a number as the name is converted to a string: "unexpected error: @modules/require.lua:143: bad argument #1 to require (string expected, got number)"
    a preload entry that is not a function is passed over: 'expected "module ''mod'' not found:", got "@modules/require.lua:3: module mod not found:stat : no such file or directory, "'
    a string in preload becomes part of the error: 'expected "module ''mod'' not found: a note", got "@modules/require.lua:3: module mod not found: a notestat : no such file or directory, "'
    any true value in package.loaded is returned without a search: "unexpected error: @modules/require.lua:175: attempt to call a non-function object"
    modules that require each other are reported as a loop: 'expected "loop or previous error loading module ''first''", got "loop or previous error loading module: first"'
    package.preload must be a table: 'expected "''package.preload'' must be a table", got "@modules/require.lua:3: package.preload must be a table"'
    require does not use the global package: 'expected 2 values: true, "mod", got 2 values: false, "@modules/require.lua:167: attempt to index a non-table object(nil)"'
    require wants a string: 'expected "bad argument #1 to ''require'' (string expected, got no value)", got "bad argument #1 to require (string expected, got nil)"'
    the error lists every place tried: 'expected "chunk:1: module ''absent'' not found:no field package.preload[''absent'']no file ''./absent.lua''no file ''lib/absent/init.lua''no file ''./absent.so''", got "=...'
    the name of a module is not a format: 'expected "module ''%s%d'' not found:no field package.preload[''%s%d'']", got "@modules/require.lua:3: module %s%d not found:no field package.preload[''%s%d'']stat : n...'
    the result of the loader wins over the value that it stores: 'expected 1 value: "returned", got 1 value: "stored"'
    the standard libraries are loaded: expected {["loadlib"] = <function>, ["seeall"] = <function>, ["preload"] = {}, ["loaders"] = {<function>, <function>}, ["loaded"] = {["_G"] = {["package"] = {.....
  modules/searchers.lua:
    a directory on the path is found and cannot be read: 'expected "error loading module ''m'' from file ''.'':cannot read .: Is a directory", got "@modules/searchers.lua:3: read .: is a directory"'
    a dotted name is searched on cpath in full and then by its root: 'expected "module ''a.b'' not found:no field package.preload[''a.b'']no file ''a/b.lua''no file ''a/b.so''no file ''a.so''", got "@modules/searchers.lua:3: module a.b not ...'
    a file on cpath that is no library is an error: 'expected a string that matches ^error loading module ''fake'' from file ''%./fake%.so'':., got "@modules/searchers.lua:3: module fake not found:no field package.pre...'
    a hyphen stays in the file name: "unexpected error: @modules/searchers.lua:7: attempt to call a non-function object"
    a library that cannot be opened fails at the stage open: "unexpected error: @modules/searchers.lua:320: loadlib is not supported"
    a path ends at a zero byte: 'expected "m.a", got "tat m.a\00: invalid argumentstat m.b: no such file or directory"'
    a searcher added at the end is tried last: "unexpected error: @modules/searchers.lua:33: module late not found:no field package.preload['late']stat : no such file or directory, "
    a searcher may be a callable object: "unexpected error: @modules/searchers.lua:63: module mod not found:no field package.preload['mod']stat ./mod.lua: no such file or directorystat /usr/local/share/..."
    a searcher takes a number for a name, and ignores further arguments: "unexpected error: @modules/searchers.lua:345: bad argument #1 to ? (string expected, got number)"
    a searcher that cannot be called is an error: 'expected "attempt to call a boolean value", got "@modules/searchers.lua:3: module mod not found:no field package.preload[''mod'']stat ./mod.lua: no such file or d...'
    a syntax error ends the search and names module and file: 'expected "error loading module ''broken'' from file ''./broken.bad'':./broken.bad:1: unexpected symbol near ''<eof>''", got "@modules/searchers.lua:3: ./broken.bad at...'
    a userdata does not serve as package.preload or package.loaders: 'expected "''package.loaders'' must be a table", got "module absent not found:no field package.preload[''absent'']stat ./absent.lua: no such file or directorystat /u...'
    an empty path tries nothing: "unexpected error: @modules/searchers.lua:193: attempt to call a non-function object"
    an error in a searcher propagates and leaves no entry: 'expected 2 values: false, "broken", got 2 values: false, "@modules/searchers.lua:73: module mod not found:no field package.preload[''mod'']stat ./mod.lua: no such...'
    empty templates are skipped: 'expected "m.a m.b", got "tat : no such file or directorystat : no such file or directorystat : no such file or directorystat m.a: no such file or directorystat ...'
    every dot of the name is replaced and none of the template: 'expected "../x.y//a//b/.lua", got "tat ../x.y//a//b/.lua: no such file or directory"'
    every searcher wants a string: 'expected "bad argument #1 to ''searcher'' (string expected, got no value)", got "bad argument #1 to searcher (string expected, got nil)"'
    loadlib returns nil, a message and the stage that failed: "unexpected error: @modules/searchers.lua:315: loadlib is not supported"
    loadlib wants two strings: 'expected "bad argument #1 to ''loadlib'' (string expected, got no value)", got "loadlib is not supported"'
    package.config lists the five special characters: expected "/;?!-", got nil
    package.cpath must be a string: 'expected "''package.cpath'' must be a string", got "@modules/searchers.lua:3: module m not found:no field package.preload[''m'']stat : no such file or directory, "'
    package.loaders must be a table unless the module is loaded: 'expected "''package.loaders'' must be a table", got "module mod not found:no field package.preload[''mod'']stat ./mod.lua: no such file or directorystat /usr/local/...'
    package.path must be a string or a number: "unexpected error: @modules/searchers.lua:7: package.path must be a string"
    strings and numbers from searchers are joined and other values dropped: 'expected "module ''mod'' not found: a12 b", got "@modules/searchers.lua:3: module mod not found:no field package.preload[''mod'']stat ./mod.lua: no such file or dir...'
    templates are not trimmed and may be one character long: 'expected "m  m  x", got "tat m: no such file or directorystat  m : no such file or directorystat x: no such file or directory"'
    the fields of package are read through __index: 'expected "module ''m'' not found:no field package.preload[''m'']no file ''m.inherited''", got "@modules/searchers.lua:220: module m not found:no field package.preload...'
    the file searchers explain a miss with one string: 'expected 1 value: "no file ''a/b.lua''", got 1 value: "stat a/b.lua: no such file or directory"'
    the first searcher explains a miss: 'expected 1 value: "no field package.preload[''a.b'']", got 1 value: "no field package.preload[''a.b'']"'
    the fourth searcher returns nothing for a name without a dot: "unexpected error: @modules/searchers.lua:114: attempt to call a non-function object"
    the fourth searcher tries the name up to its first dot: "unexpected error: @modules/searchers.lua:7: attempt to call a non-function object"
    the list of searchers has no key but 1 to 4: expected true, got nil
    the name is inserted literally: 'expected "<%0$&?;-\> %1%0$&?;-\%0$&?;-\", got "tat <%0$&?;-\>: no such file or directorystat %1%0$&?;-\%0$&?;-\: no such file or directory"'
    the search ends at the first hole, read raw: 'expected "module ''mod'' not found:", got "@modules/searchers.lua:3: module mod not found:no field package.preload[''mod'']stat ./mod.lua: no such file or directory...'
    the second result of a searcher is not passed to the loader: "unexpected error: @modules/searchers.lua:44: module mod not found:no field package.preload['mod']stat ./mod.lua: no such file or directorystat /usr/local/share/..."
    there are four searchers: expected 4, got 2
  os/date-directives.lua:
    "%C is the century": expected "20", got "%C" [checks e3e2*6]
    "%D is month/day/year": expected "07/23/09", got "%D" [checks 5389*6]
    "%G is the year of the ISO week": expected "2009", got "%G" [checks 5427*6]
    "%R is hours and minutes": expected "16:41", got "%R" [checks 216d*6]
    "%T is hours, minutes and seconds": expected "16:41:58", got "%T" [checks 596d*6]
    "%U is the week of the year, counted from the first Sunday": expected "29", got "%U" [checks 04b7*6]
    "%V is the ISO week": expected "30", got "%V" [checks 0b3c*6]
    "%W is the week of the year, counted from the first Monday": expected "29", got "%W" [checks 6279*6]
    "%a is the weekday in three letters, the first a capital": expected "Thu", got "mon" [checks 618f*6]
    "%c is the weekday, month, day, time and year": expected "Thu Jul 23 16:41:58 2009", got "23 Jul 09 16:41 UTC" [checks 5581*6]
    "%e is the day of the month padded with a space": expected "23", got "%e" [checks 28e8*6]
    "%g is the year of the ISO week in two digits": expected "09", got "%g" [checks c4b7*6]
    "%h is the same as %b": expected "Jul", got "%h" [checks 3386*6]
    "%j is the day of the year from 001": expected "204", got "%j" [checks 0ca1*6]
    "%r is the time on the 12-hour clock": expected "04:41:58 PM", got "%r" [checks 6e44*6]
    "%u is the weekday, with Sunday as 7": expected "4", got "%u" [checks e63a*6]
    "%x is the date as month/day/year, and has nothing of the time of day": expected "07/23/09", got "16/41/58" [checks 5019*6]
    "%x is the local date, and %X the local time": 'expected 2 values: "07/23/09", "16:41:58", got 2 values: "16/41/58", "16:41:58" [checks 1c87]'
    "%x is the same all day, and differs from day to day": "expected 2 values: true, false, got 2 values: false, true [checks 147a*2]"
    a field that is a string with leading zeros is decimal: expected 1060506017, got -62204155200
    the field wday is 1 on Sunday: expected 5, got 4 [checks 8305*6]
    the field yday is 1 on the first of January: expected 204, got 0 [checks 65bf*6]
  os/date.lua:
    "%c, %x and %X are those of the C locale": 'expected 1 value: "Mon Apr  7 08:09:05 2003", got 1 value: "07 Apr 03 08:09 UTC"'
    "%l pads the twelve-hour clock with a space": 'expected 4 values: "12", " 1", "12", "11", got 4 values: "%l", "%l", "%l", "%l"'
    "%s is the time itself": expected "0", got "%s"
    "*t after an exclamation mark gives exactly nine fields in UTC": expected 2, got 1
    ISO weeks may belong to a neighbouring year: 'expected 1 value: "2005-01-01 2004 04 53", got 1 value: "2005-01-01 %G %g %V"'
    Sunday is weekday one and Saturday is seven: expected 1, got 0
    UTC is called GMT and has no offset: 'expected 1 value: "GMT +0000", got 1 value: "UTC +0000"'
    a digit after a percent sign is copied, and pads itself: expected "%0|%1| %3|       %9|%:", got "%0|%1|%3|%9|%:"
    a format ends at its first zero: 'expected 1 value: "a", got 1 value: "a\00b"'
    a time whose year does not fit gives nil: 'expected 1 value: nil, got 1 value: {["year"] = 36534630048, ["month"] = 5, ["day"] = 13, ["hour"] = 13, ["min"] = 56, ["sec"] = 16, ["wday"] = 3, ["yday"] = 0,...'
    an unknown conversion is copied, and a digit is padded to its own width: 'expected 1 value: "%!|%q|%/|%:|%0|%1| %3|       %9", got 1 value: "%!|%q|%/|%:|%0|%1|%3|%9"'
    both arguments are converted, and later ones are ignored: "unexpected error: @os/date.lua:212: bad argument #1 to date (string expected, got number)"
    date names an argument of the wrong type: 'expected "bad argument #1 to ''date'' (string expected, got boolean)", got "bad argument #1 to date (string expected, got boolean)"'
    every day of a week has its week numbers, in years of every kind: expected "00 00 01 1970 70", got "%U %W %V %G %g"
    months have English names: 'expected 1 value: "January Jan Jan", got 1 value: "January Jan %h"'
    nothing is read after a final percent sign: 'expected 1 value: "a%", got 1 value: "a%\00b"'
    numeric fields are padded with zeros: 'expected 1 value: "2003|03|04|07|08|08|09|05|097|1", got 1 value: "2003|03|04|07|08|08|09|05|%j|1"'
    only a leading exclamation mark is special: 'expected 1 value: "!", got 1 value: ""'
    only the exact format *t gives a table: 'expected 1 value: "*tx", got 1 value: {["year"] = 2003, ["month"] = 4, ["day"] = 7, ["hour"] = 8, ["min"] = 9, ["sec"] = 5, ["wday"] = 1, ["yday"] = 0, ["isdst"...'
    some fields are padded with spaces: 'expected 1 value: " 7| 8| 8", got 1 value: "%e|%k|%l"'
    the compound directives of C99 are known: 'expected 1 value: "04/07/03|2003-04-07|08:09:05|08:09|08:09:05 AM", got 1 value: "%D|2003-04-07|%T|%R|%r"'
    the day of the year starts at one and counts leap days: expected 1, got 0
    the format defaults to %c: "unexpected error: @os/date.lua:61: bad argument #1 to date (string expected, got nil)"
    the last second of a leap year has every field at its top: "expected 5 values: 2016, 12, 31, 366, 7, got 5 values: 2016, 12, 31, 0, 6"
    the time defaults to now: "unexpected error: @os/date.lua:56: bad argument #2 to date (number expected, got nil)"
    time zero is the start of Thursday, 1 January 1970: expected 5, got 4
    times before 1970 and after 2038 are dates: 'expected 1 value: "1969-12-31 23:59:59", got 1 value: "1969-12-31 %T"'
    week numbers start on the first Sunday or Monday: 'expected 1 value: "2003-01-01 00 00", got 1 value: "2003-01-01 %U %W"'
    weekdays have English names and two numberings: 'expected 1 value: "Sunday Sun 0 7", got 1 value: "Sunday mon 0 %u"'
  os/environment.yaml:
    LC_ALL comes before a category's own variable: expected "C\n", got "false\n"
    a category's own variable comes before LANG: expected "C\tnil\tnil\n", got "false\tfalse\tfalse\n"
    a command inherits the environment: expected "768\n", got "1\n"
    a date table follows the time zone and flags daylight saving: expected "7\tfalse\t8\ttrue\n", got "7\tfalse\t8\tfalse\n"
    a reading that the clocks skip is taken in the season that isdst names: expected "1268551800\n1268548200\n1268551800\n", got "1268548200\n1268548200\n1268548200\n"
    an empty variable is defined: expected "true\n", got "false\n"
    an exclamation mark ignores the time zone: expected "12\tfalse\t12 +0000\n", got "8\tfalse\t08 -0400\n"
    an offset shows its sign and its minutes: expected "+0545 17:45 1263556800\t1263536100\n", got "+0545 17:45 %s\t%s\n"
    in a zone that is always on daylight saving time, a false isdst adds an hour: expected "3600\n", got "0\n"
    in a zone without daylight saving, isdst still takes an hour off: expected "-3600\n", got "0\n"
    isdst chooses within the repeated hour: expected "1289107800\n1289111400\n", got "1289107800\n1289107800\n"
    isdst out of season uses the zone's own shift: expected "7200\n7200\n", got "0\n0\n"
    isdst overrides the season: expected "1263556800\n1279195200\n", got "1263560400\n1279191600\n"
    surplus seconds are elapsed time across a change of the clocks: expected "1268553600\n1268546400\n", got "1268550000\n1268546400\n"
    the empty locale comes from the environment: expected "C\tnil\tC\n", got "false\tfalse\tfalse\n"
    the local day may lie in another year: expected "2009\t12\t31\t5\t365\n", got "2009\t12\t31\t4\t0\n"
  os/system.lua:
    POSIX is another name of the C locale: 'expected 1 value: "C", got 1 value: false'
    a boolean is not a code: 'expected "bad argument #1 to ''exit'' (number expected, got boolean)", got "bad argument #1 to exit (number expected, got boolean)"'
    a code that is not a number is an error, and the program goes on: 'expected "bad argument #1 to ''exit'' (number expected, got string)", got "bad argument #1 to exit (number expected, got string)"'
    a command ends at its first zero: "expected 1 value: 256, got 1 value: 1"
    a failed removal gives the name, the system's text and its code: 'expected 3 values: nil, "absent: No such file or directory", 2, got 2 values: nil, "remove absent: no such file or directory"'
    a failed renaming names the old file, whichever is at fault: 'expected 3 values: nil, "absent: No such file or directory", 2, got 2 values: nil, "rename absent moved: no such file or directory"'
    a name must match whole, up to its first zero: it gives another text, which holds a path
    a program starts in the C locale: 'expected 1 value: "C", got 1 value: false'
    a shell is available: "unexpected error: @os/system.lua:205: bad argument #1 to execute (string expected, got nil)"
    a signal is in the first byte of the status: "expected 1 value: 9, got 1 value: 1"
    an undefined variable gives exactly one nil: "unexpected error: @os/system.lua:162: bad argument #1 to getenv (string expected, got number)"
    an unknown category is named: 'expected the error "bad argument #2 to ''setlocale'' (invalid option ''money'')", got a normal return'
    an unknown command has exit code 127: "expected 1 value: 32512, got 1 value: 1"
    an unknown locale gives nil and changes nothing: "expected 1 value: nil, got 1 value: false"
    every category can be asked for and set: 'expected 1 value: "C", got 1 value: false'
    execute does not flush pending output: "expected 1 value: 256, got 1 value: 0"
    execute names an argument of the wrong type: 'expected "bad argument #1 to ''execute'' (string expected, got boolean)", got "bad argument #1 to execute (string expected, got boolean)"'
    execute without a command gives one number: "unexpected error: @os/system.lua:200: bad argument #1 to execute (string expected, got nil)"
    getenv names an argument of the wrong type: 'expected "bad argument #1 to ''getenv'' (string expected, got boolean)", got "bad argument #1 to getenv (string expected, got boolean)"'
    getenv names an argument that is absent or nil: 'expected "bad argument #1 to ''getenv'' (string expected, got no value)", got "bad argument #1 to getenv (string expected, got nil)"'
    remove converts a number to a name: "unexpected error: @os/system.lua:52: bad argument #1 to remove (string expected, got number)"
    remove names an argument of the wrong type: 'expected "bad argument #1 to ''remove'' (string expected, got boolean)", got "bad argument #1 to remove (string expected, got boolean)"'
    remove names an argument that is absent or nil: 'expected "bad argument #1 to ''remove'' (string expected, got no value)", got "bad argument #1 to remove (string expected, got nil)"'
    remove refuses a directory that is not empty: 'expected 3 values: nil, "full: Directory not empty", 39, got 2 values: nil, "remove full: directory not empty"'
    rename converts numbers to names: "unexpected error: @os/system.lua:108: bad argument #2 to rename (string expected, got number)"
    rename moves a directory, but not a file onto one: 'expected 3 values: nil, "data: Is a directory", 21, got 2 values: nil, "rename data after: file exists"'
    rename names an argument of the wrong type: 'expected "bad argument #1 to ''rename'' (string expected, got boolean)", got "bad argument #1 to rename (string expected, got boolean)"'
    rename names an argument that is absent or nil: 'expected "bad argument #1 to ''rename'' (string expected, got no value)", got "bad argument #1 to rename (string expected, got nil)"'
    setlocale names an argument of the wrong type: 'expected the error "bad argument #1 to ''setlocale'' (string expected, got boolean)", got a normal return'
    the C locale can be set: 'expected 1 value: "C", got 1 value: false'
    the UTF-8 variant of the C locale keeps the spelling that was asked for: 'expected 1 value: "C.UTF-8", got 1 value: false'
    the empty string sets the native locale, or fails: expected "C", got false
    the exit code is in the second byte of the status: "expected 1 value: 256, got 1 value: 1"
    the name is lua_ and six characters in /tmp: it gives another text, which holds a path
    tmpname creates the file, empty: it gives another text, which holds a path
  os/time.lua:
    a required field that is not a number is missing: expected the error "field 'month' missing in date table", got a normal return
    a year that does not fit gives nil: "expected 1 value: nil, got 1 value: 73415312730014400"
    clock leaves out time spent waiting: expected true, got false
    daylight saving moves the time back by an hour: expected true, got false
    difftime converts strings and ignores extra arguments: "unexpected error: @os/time.lua:206: bad argument #1 to difftime (number expected, got string)"
    difftime names a bad argument: 'expected "bad argument #1 to ''difftime'' (number expected, got no value)", got "bad argument #1 to difftime (number expected, got nil)"'
    fields are cut and wrap at 32 bits: expected 1042632001, got 5337599297
    fields are read once each, from the smallest up: expected "sec min hour day month year isdst", got ""
    fields are read through __index: "expected 1 value: 1042599845, got 1 value: -62204155200"
    fields may be numeric strings: expected 1042632061, got -62204155200
    nil is the same as no table: "unexpected error: @os/time.lua:16: bad argument #1 to time (table expected, got nil)"
    of two bad times the second is named: 'expected "bad argument #2 to ''difftime'' (number expected, got boolean)", got "bad argument #1 to difftime (number expected, got table)"'
    os.time refuses a userdata, and takes only nil for the present: 'expected "bad argument #1 to ''time'' (table expected, got userdata)", got "bad argument #1 to time (table expected, got userdata)"'
    the date must be a table: 'expected "bad argument #1 to ''time'' (table expected, got number)", got "bad argument #1 to time (table expected, got number)"'
    the first missing field is named: expected the error "field 'day' missing in date table", got a normal return
    the second before 1970 is reported as nil: "expected 1 value: nil, got 1 value: -1"
    the second time defaults to zero: "unexpected error: @os/time.lua:190: bad argument #2 to difftime (number expected, got nil)"
    the year, month and day are required: expected an error, got a normal return
  patterns/balance-frontier.lua:
    "%b at the very end of a pattern is unbalanced": expected the error "unbalanced pattern", got a normal return
    "%b does not backtrack to another closer": "expected 1 value: nil, got 0 values"
    "%b fails on an opener that is never closed": "expected 1 value: nil, got 0 values"
    "%b must start on its opener": "expected 1 value: nil, got 0 values"
    "%b with equal characters ends at the next one": "expected 1 value: nil, got 0 values"
    a frontier compares unsigned bytes: expected 2, got nil
    a frontier consumes nothing: "expected 2 values: 3, 2, got 1 value: nil"
    a frontier in gsub looks at the subject, not the output: 'expected 2 values: " b  d", 2, got 2 values: "ab cd", 0'
    a frontier looks before init: "expected 2 values: 5, 4, got 1 value: nil"
    a frontier makes repetition backtrack: 'expected 1 value: "ab ", got 0 values'
    a frontier matches where its set begins: expected 1, got nil
    a frontier needs the previous character outside the set: "expected 2 values: 8, 10, got 1 value: nil"
    a frontier sees a zero after the subject: "expected 2 values: 3, 2, got 1 value: nil"
    a frontier sees a zero before the subject: "expected 2 values: 1, 0, got 1 value: nil"
    a frontier takes negated sets: expected 3, got nil
    a frontier's set is read like any other: "unexpected error: @patterns/balance-frontier.lua:142: invalid ']' at 3"
    a suffix after %b is itself: "expected 1 value: nil, got 0 values"
    a suffix after a frontier is itself: "expected 2 values: 2, 2, got 1 value: nil"
    the brackets of a frontier are no members of its set: "expected 2 values: 2, 1, got 1 value: nil"
  patterns/captures.lua:
    a 33rd capture is refused: expected the error "too many captures", got a normal return
    a 33rd capture that is never reached is no error: "expected 1 value: nil, got 0 values"
    a back reference compares every byte: "expected 1 value: nil, got 0 values"
    a back reference compares past zeros and high bytes: "expected 1 value: nil, got 0 values"
    a back reference is not a pattern: "expected 1 value: nil, got 0 values"
    a back reference may end with the subject but not after it: "expected 1 value: nil, got 0 values"
    a back reference to a position never matches: "expected 1 value: nil, got 1 value: 1"
    a pattern may have 32 captures: "unexpected error: @patterns/captures.lua:59: bad argument #1 to ? (userdata expected, got nil)"
    a suffix after a back reference is itself: "expected 1 value: nil, got 0 values"
  patterns/classes.lua:
    "%P is all but the punctuation characters": expected "0-32 48-57 65-90 97-122 127-255", got "0-32 65-90 97-122 127-255"
    "%g is not a class": expected "103", got 103
    "%p is the punctuation characters": expected "33-47 58-64 91-96 123-126", got "33-64 91-96 123-126"
    "%z is the zero byte": expected "0", got 0
    a class or an escape does not start a range: expected "45 48-57 122", got ""
    a closing bracket first in a set can start a range: "unexpected error: @patterns/classes.lua:9: invalid ']' at 4"
    a closing bracket first in a set is itself: "unexpected error: @patterns/classes.lua:9: invalid ']' at 2"
    a closing bracket outside a set is itself: "unexpected error: @patterns/classes.lua:299: invalid ']' at 2"
    a hyphen after a range is itself: expected "45 97-99 101", got ""
    a hyphen at either end of a set is itself: expected "45", got 45
    a hyphen can be the end of a range: expected "43-45", got "43 45"
    a percent sign at the end of a range is not an escape: expected "35-37 100", got ""
    a range includes both ends: expected "98", got 98
    a reversed range is empty: expected "107", got 107
    a set is the union of its characters: expected "97", got 97
    an escaped letter that names no class matches itself alone: expected "101", got 101
    escapes put brackets, hyphens and percent signs in a set: expected "93", got 93
    magic characters in a set are themselves: expected "46", got 46
  patterns/malformed.lua:
    "%0 is not a back reference": expected "invalid capture index", got "invalid capture index at 3"
    "%b needs two characters": expected the error "unbalanced pattern", got a normal return
    "%f needs a set": expected the error "missing '[' after '%f' in pattern", got a normal return
    a back reference needs its capture closed: expected the error "invalid capture index", got a normal return
    a fault carries the position of the caller: 'expected 2 values: false, "chunk:3: malformed pattern (missing '']'')", got 2 values: false, "=chunk:3: unexpected EOS at 0"'
    a fault found late keeps the earlier calls of gsub: expected an error, got a normal return
    a fault is noticed even at the end of the subject: expected the error "malformed pattern (ends with '%')", got a normal return
    a fault that matching never reaches is no error: "unexpected error: @patterns/malformed.lua:81: unexpected EOS at 1"
    a final percent sign is refused: expected the error "malformed pattern (ends with '%')", got a normal return
    a set cannot be empty: expected the error "malformed pattern (missing ']')", got a normal return
    a zero byte cuts an escape, a set or a %b short: expected the error "malformed pattern (ends with '%')", got a normal return
    all four functions report a fault alike: expected the error "malformed pattern (ends with '%')", got a normal return
    an escape at the end of an open set escapes nothing beyond the pattern: expected the error "malformed pattern (missing ']')", got a normal return
    an escaped bracket does not close a set: expected "malformed pattern (missing ']')", got "unexpected EOS at 3"
    an unclosed capture in a match that fails is no error: "unexpected error: @patterns/malformed.lua:87: unfinished capture at EOS"
    an unclosed capture is refused: expected "unfinished capture", got "unfinished capture at EOS"
    an unclosed set is refused: expected "malformed pattern (missing ']')", got "unexpected EOS at 0"
    an unopened capture is refused: expected "invalid pattern capture", got "invalid ')' at 0"
    matching works after a fault: expected "unfinished capture", got "unfinished capture at EOS"
  patterns/regular-expressions.lua:
    a hyphen beside a class in a set is itself: 'expected 5 values: "a-", "a-_", "a-_", "-1", "-1 ", got 6 values: "a-", "a-_", "", "-1", "", 5 [checks 0e8c]'
    a negated class in a set joins the other members: 'expected 4 values: "a5", "4", "_4", " ", got 5 values: "a5", "4", "_4", " ", 3 [checks 50f4]'
    a range may start or end at a sign that is magic outside a set: 'expected 3 values: "()*+", "*+,-.", "Z[\\", got 4 values: "()*+", "*+,-.", "Z[\\", 5 [checks 0973]'
    an opening bracket in a set does not start another set: "unexpected error: @patterns/regular-expressions.lua:44: '[' can not be nested at 1 [checks a3c1]"
    any two signs in a set are just two members: "unexpected error: @patterns/regular-expressions.lua:34: '[' can not be nested at 1 [checks eb7f*28]"
    doubled signs in a set are no operators on sets: 'expected 3 values: "abc&", "ab|", "ab~", got 4 values: "abc&", "ab|", "ab~", 4 [checks 8299]'
  patterns/repetition.lua:
    "* does not give back what came before it": "expected 1 value: nil, got 0 values"
    + gives back all but one character: "expected 1 value: nil, got 0 values"
    "- grows only over its own class": "expected 1 value: nil, got 0 values"
    "- grows up to the end of the subject": "expected 1 value: nil, got 0 values"
    "? never takes two": "expected 1 value: nil, got 0 values"
    a backslash is not an escape: "expected 1 value: nil, got 0 values"
    a bar is not alternation: "expected 1 value: nil, got 0 values"
    a dollar sign elsewhere is itself: "expected 1 value: nil, got 0 values"
    a hyphen between words is a suffix: "expected 1 value: nil, got 0 values"
    a second suffix is itself: "expected 1 value: nil, got 0 values"
    a suffix after a capture is itself: "expected 1 value: nil, got 0 values"
    a zero byte is not the end of the subject: "expected 1 value: nil, got 0 values"
    anchors ignore line ends: "expected 1 value: nil, got 0 values"
    both anchors demand the whole subject: "expected 1 value: nil, got 0 values"
    braces are not a count: "expected 1 value: nil, got 0 values"
    there are no extended groups or named classes: "expected 1 value: nil, got 0 values"
  standalone/arguments.yaml:
    -- has its place in arg: expected "--\tmain.lua\n", got "nil\tnil\n"
    a script from - is named - in arg: 'expected "-\ta\ta\n", got "open -: no such file or directory\n"'
    a script name may have spaces: expected "my file.lua\n", got "nil\n"
    a script needs no extension: expected "plain\n", got "nil\n"
    a script runs in the main thread: 'expected "nil\nfalse\tattempt to yield across metamethod/C-call boundary\n", got "nil\nfalse\tmain.lua:2: can not yield from outside of a coroutine\n"'
    arg holds the script at 0 and its arguments from 1: expected "main.lua\ta\tb\tnil\t2\n", got "nil\ta\tb\tnil\t2\n"
    arg is not set while -e runs: 'expected "nil\n1\n", got "1\ntable: 0xADDRESS\n"'
    arg is not set while -l runs: "expected \"nil\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -m..."
    arg is not set without a script: expected "nil\t0\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> nil\t0\n> EOF\n"
    arg is there without arguments: expected "table\t0\tmain.lua\t0\n", got "table\t0\tnil\t0\n"
    arguments are strings: 'expected "string\tstring\nstring\tstring\nstring\tstring\n", got "string\tnil\nmain.lua:1: can not yield from outside of a coroutine\nstack traceback:\n\t[G]: i...'
    changing arg leaves the varargs alone: expected "a\n", got "\n"
    many arguments all arrive: "expected \"26\\t26\\tz\\tz\\n\", got \"main.lua:1: can not yield from outside of a coroutine\\nstack traceback:\\n\\t[G]: in function 'select'\\n\\tmain.lua:1: in main chun..."
    one C function lies below the script: 'expected "C\tnil\n", got "main.lua:1: attempt to index a non-table object(nil)\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    only the standard libraries are loaded: expected "_G coroutine debug io math os package string table\tnil\n", got "_G channel coroutine debug io math os string table\tnil\n"
    options go to negative indices: "expected \"-e\\ta = 1\\t-lstring\\tmain.lua\\tx\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name ..."
    the arg that -e sets is replaced: expected "a\ta\n", got "a\n"
    the chunk from stdin is named stdin: 'expected "=stdin\tstdin\tmain\n", got "open -: no such file or directory\n"'
    the chunk of a script is named after its path: expected "@sub/x.lua\tsub/x.lua\tmain\n", got "sub/x.lua\tnil\tmain\n"
    the globals are those of the standard libraries: expected "_G\n_VERSION\narg\nassert\ncollectgarbage\ncoroutine\ndebug\ndofile\nerror\ngcinfo\ngetfenv\ngetmetatable\nio\nipairs\nload\nloadfile\nloadstring\nmat...
    the interpreter comes before the options: expected "string\n", got "nil\n"
    the negative indices start the interpreter again: expected "42\n", got ""
    the script gets its arguments as varargs: expected "3\ta\tb\tc\n", got "0\n"
    the script keeps the name it was given: expected "./sub/../sub/x.lua\n", got "nil\n"
  standalone/environment.yaml:
    ;; in LUA_CPATH stands for the default: expected "a/?;\t;b/?\ttrue\n", got "\t\tfalse\n"
    LUA_CPATH becomes package.cpath: expected "a/?.x;b/?/c.x\n", got "\n"
    LUA_INIT has no arg and no varargs: expected "nil\t0\n", got ""
    LUA_INIT is named after the variable: expected "=LUA_INIT\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> EOF\n"
    LUA_INIT may change the path for -l: "expected \"found\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  ..."
    LUA_INIT runs as a string: expected "42\n", got "nil\n"
    LUA_INIT runs before every option: "expected \"init\\nl\\ne\\nscript\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require libra..."
    LUA_INIT runs before stdin: expected "1\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> nil\n> EOF\n"
    LUA_INIT runs before the version is printed: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n"
    LUA_INIT runs even on wrong usage: "expected \"init\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -..."
    LUA_INIT with @ runs a file: expected "from a file\n", got "nil\n"
    "a LUA_INIT file may start with a # line": expected "2\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> EOF\n"
    a missing LUA_INIT file stops the run: expected "", got "1\n"
    a syntax error in LUA_INIT stops the run: expected "", got "1\n"
    an empty LUA_PATH is an empty path: expected "0\n", got "74\n"
    an error in LUA_INIT stops the run: expected "", got "1\n"
    only a leading @ makes LUA_INIT a file: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> EOF\n"
    os.date follows TZ: expected "31 19:00\t01 00:00\n", got "01 00:00\t01 00:00\n"
    os.getenv tells an empty variable from a missing one: expected "true\tnil\n", got "false\tnil\n"
    os.time follows TZ: expected "104400\n", got "86400\n"
    the default package.cpath is that of Debian: expected "./?.so\n/usr/local/lib/lua/5.1/?.so\n/usr/lib/x86_64-linux-gnu/lua/5.1/?.so\n/usr/lib/lua/5.1/?.so\n/usr/local/lib/lua/5.1/loadall.so\n", got "\n"
    the default package.path is that of Debian: expected "./?.lua\n/usr/local/share/lua/5.1/?.lua\n/usr/local/share/lua/5.1/?/init.lua\n/usr/local/lib/lua/5.1/?.lua\n/usr/local/lib/lua/5.1/?/init.lua\n/usr/sh...
  standalone/errors.yaml:
    a debug.traceback that fails is an error in error handling: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    a failed assert gets the position of its call: "expected \"\", got \"main.lua:1: as given\\nstack traceback:\\n\\t[G]: in function 'assert'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a long traceback loses its middle: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in function 'f'\\n\\tmain.lua:3: in function 'f'\\n\\tmain.lua:3: in fu..."
    a message is cut at a zero byte: "expected \"\", got \"seen\\000unseen\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a message is printed as bytes: "expected \"\", got \"\\255\\195\\169%s%d\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a message of several lines is kept whole: "expected \"\", got \"one\\ntwo\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a nil error prints nothing but fails: "expected \"\", got \"main.lua:1: bad argument #1 to error (value expected)\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a number is reported like a string: "expected \"\", got \"4.5\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a runtime error names the variable: 'expected "", got "main.lua:2: attempt to index a non-table object(nil)\nstack traceback:\n\tmain.lua:2: in main chunk\n\t[G]: ?\n"'
    a stack overflow is an ordinary error: "expected \"\", got \"main.lua:1: stack overflow\\nstack traceback:\\n\\tmain.lua:1: in function 'f'\\n\\tmain.lua:1: in function 'f'\\n\\tmain.lua:1: in function 'f'\\n\\tm..."
    a syntax error has no traceback: "expected \"\", got \"main.lua line:2(column:1) near '=':   syntax error\\n\\n\""
    a syntax error in piped stdin without arguments exits with 0 too: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> >> EOF\n"
    a table is not a message: "expected \"\", got \"table: 0xADDRESS\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a traceback marks tail calls: "expected \"\", got \"main.lua:1: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in function <main.lua:1>\\n\\t(tailcall): ?\\n\\t(tailcall): ?\\n\\tmain...."
    a traceback names globals, locals, fields, methods and upvalues: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in function 'up'\\n\\tmain.lua:3: in function 'method'\\n\\tmain.lua:4:..."
    a traceback passes through dofile: "expected \"\", got \"other.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tother.lua:2: in function <other.lua:0>\\n\\t[G]: in function 'dofile'\\n\\tmain.lu..."
    a traceback passes through library functions: "expected \"\", got \"main.lua:1: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in function <main.lua:1>\\n\\t[G]: in function 'gsub'\\n\\tmain.lua:1: ..."
    a traceback passes through metamethods: "expected \"\", got \"main.lua:1: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in function <main.lua:1>\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    a traceback shows a loaded string: "expected \"\", got \"<string>:1: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\t<string>:1: in function <<string>:0>\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    a yield outside a coroutine is an error: "expected \"\", got \"main.lua:1: can not yield from outside of a coroutine\\nstack traceback:\\n\\t[G]: in function 'yield'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    an empty message is still reported: "expected \"\", got \"\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    an error at level 0 has no position: "expected \"\", got \"bare\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    an error comes with the name of the program and a traceback: "expected \"\", got \"main.lua:1: boom\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    an error from a wrapped coroutine shows the main thread: "expected \"\", got \"main.lua:1: x\\nstack traceback:\\n\\t[G]: in function '?'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    an error goes to stderr and the exit code is 1: "expected \"\", got \"main.lua:1: boom\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    an error in a script from - fails: 'expected "", got "open -: no such file or directory\n"'
    an error in piped stdin without arguments is reported but exits with 0: "expected \"\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> <string>:1: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\t<string>:1: in main chunk\\n\\..."
    an error that is caught does not fail the run: 'expected "false\tnil\n", got "false\tmain.lua:1: bad argument #1 to (anonymous) (value expected)\n"'
    false is not a message: "expected \"\", got \"false\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    nothing runs after an error: "expected \"1\\n\", got \"1\\nmain.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    output before an error is not lost: "expected \"partial\", got \"partialmain.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    the __tostring of an error object is not used: "expected \"\", got \"table: 0xADDRESS\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    the report does not depend on print, tostring or io: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    the traceback comes from the current debug.traceback: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    without debug there is no traceback: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
    without debug.traceback there is no traceback: "expected \"\", got \"main.lua:2: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:2: in main chunk\\n\\t[G]: ?\\n\""
  standalone/exit.yaml:
    a finalizer that has run does not run again at the end: "expected \"once\\nend\\n\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:7: in main c..."
    a hook sees nothing of the finalizers at the end: 'expected "finalized\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    a last finalizer can still write to an older file: "expected \"\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:7: in main chunk\\n\\t[G]..."
    an error flushes open files: "expected \"\", got \"main.lua:3: bad argument #1 to error (value expected)\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tmain.lua:3: in main chunk\\n\\t[G]: ?\\n\""
    an error in a last finalizer is ignored and the others run: "expected \"c\\na\\n\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:6: in main chunk\\..."
    finalizers run after an error: "expected \"finalized\\n\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:6: in main c..."
    finalizers run newest first when the program ends: "expected \"3\\n2\\n1\\n\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:7: in main chu..."
    finalizers run when the program ends: "expected \"end\\nfinalized\\n\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:6: in m..."
    os.exit flushes stdout: expected "kept", got ""
    os.exit has no second argument that closes the state: "expected \"\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:6: in main chunk\\n\\t[G]..."
    os.exit in -e stops the later options: expected "", got "1\n"
    os.exit runs no finalizer: "expected \"\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:6: in main chunk\\n\\t[G]..."
    os.exit takes a numeric string: "expected \"\", got \"main.lua:1: bad argument #1 to exit (number expected, got string)\\nstack traceback:\\n\\t[G]: in function 'exit'\\n\\tmain.lua:1: in main chunk\\n\\..."
    os.exit takes no boolean: "expected \"false\\tmain.lua:1: bad argument #1 to 'exit' (number expected, got boolean)\\nfalse\\tmain.lua:2: bad argument #1 to 'exit' (number expected, got boolea..."
    os.exit works inside a finalizer: "expected \"\", got \"main.lua:2: attempt to call a non-function object\\nstack traceback:\\n\\tmain.lua:2: in function 'finalized'\\n\\tmain.lua:6: in main chunk\\n\\t[G]..."
    the end of a script flushes stdout: expected "no newline", got ""
  standalone/interactive.yaml:
    -i prints the version: expected "<version>\n", got ""
    = is special only at the start of the first line: "expected \"<version>\\nstdin:1: unexpected symbol near '='\\n\", got \"\""
    = may span lines: "expected text with \"42\\n\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> <string> line:1(column:1) near '=':   syntax error\\n\\n> <string> line:1(colum..."
    = needs no space after it: "expected text with \"42\\n\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> <string> line:1(column:1) near '=':   syntax error\\n\\n> EOF\\n\""
    = prints the values of a list: "expected text with \"42\\tnil\\tA\\n\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> <string> line:1(column:1) near '=':   syntax error\\n\\n> EOF\\n\""
    _PROMPT is the prompt: expected text with "first:", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> > EOF\n"
    _PROMPT2 is the prompt for more lines: expected text with "first:", then "more:", then "first:", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> >> > EOF\n"
    a failed script does not enter interactive mode: "expected \"\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\nmain.lua:1: bad argument #1 to error (value expected)\\nstack traceback:\\n\\t[G]: in function '..."
    a long string may span lines: expected text with "1003\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> >> > 1004\n> EOF\n"
    a number is a prompt: expected text with "42", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> > EOF\n"
    a print that fails is reported: expected "<version>\nerror calling 'print' (attempt to call a nil value)\n", got ""
    a syntax error drops the lines so far: "expected \"<version>\\nstdin:2: unexpected symbol near '='\\n\", got \"\""
    a table is no prompt: expected "<version>\n", got ""
    an error has no program name and does not end the session: "expected \"<version>\\nstdin:1: x\\nstack traceback:\\n\\t[C]: in function 'error'\\n\\tstdin:1: in main chunk\\n\\t[C]: ?\\n\", got \"\""
    an error object is not a message: expected "<version>\n(error object is not a string)\n", got ""
    an expression is not a statement: "expected \"<version>\\nstdin:1: unexpected symbol near '6'\\n\", got \"\""
    an open short string asks for one more line: "expected text with \">> \", then \"42\\n\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> <string> line:2(column:0) near 'a':   unterminated string\\n\\n> <s..."
    arg stays set in interactive mode: expected "<version>\n", got ""
    each line is a chunk with its own locals: expected "<version>\n", got ""
    finalizers run when interactive mode ends: 'expected text with "42\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> <string>:1: attempt to call a non-function object\nstack traceback:\n\t<strin...'
    lines are counted within a statement: "expected \"<version>\\nstdin:3: x\\nstack traceback:\\n\\t[C]: in function 'error'\\n\\tstdin:3: in main chunk\\n\\t[C]: ?\\n\", got \"\""
    readline echoes piped lines after the prompt: "expected \"> a = 1\\n> \\n> = a, 2\\n1\\t2\\n> \\n\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> > > <string> line:1(column:1) near '=':   syntax error\\n\\n..."
    readline echoes the lines of a statement: expected "> for i = 1, 2 do\n>> print(i)\n>> end\n1\n2\n> \n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> >> >> 1\n2\n> EOF\n"
    return prints its values: expected text with "42\tfalse\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> > EOF\n"
    the default prompts are > and >>: expected "<version>\n", got ""
    the end of input drops an incomplete statement: expected "<version>\n", got ""
    the end of input ends the line of the prompt: expected "> \n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> EOF\n"
    the last line needs no newline: expected text with "42\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> EOF\n"
    the prompt can change between lines: expected text with "ababab", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> > > EOF\n"
    the results of a call are not printed: expected "<version>\n", got ""
    values are printed by the current global print: "expected text with \"3!\\n\", got \"GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\\n> > <string> line:1(column:1) near '=':   syntax error\\n\\n> <string> line:1(col..."
  standalone/options.yaml:
    "- ends the options": 'expected "-e\tx\n", got "open -: no such file or directory\n"'
    "- runs after -e": 'expected "3\n", got "open -: no such file or directory\n"'
    "- runs stdin": 'expected "42\n", got "open -: no such file or directory\n"'
    -- alone runs stdin: expected "1\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> 1\n> EOF\n"
    -- may come after options: expected "1\tx\n", got "nil\n"
    "-e does not skip a # line": "expected \"\", got \"<string> line:1(column:1) near '#':   syntax error\\n\\n\""
    -e has no = shorthand: "expected \"\", got \"<string> line:1(column:1) near '=':   syntax error\\n\\n\""
    -e is named (command line): expected "=(command line)\t(command line)\tmain\n", got "<string>\tnil\tmain\n"
    -e runs before the script: expected "5\n", got "nil\n"
    -e without a string is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    -i with more letters is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    -l alone goes on to run stdin: "expected \"one\\tone\\nstdin\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library ..."
    -l and -e run in the order given: 'expected "1\ntwo\ttwo\n2\none\tone\n3\n", got "open one: no such file or directory\n3\n2\n"'
    -l calls the current global require: "expected \"mine\\tx\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n..."
    -l has no global=module form: 'expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\nopen g=one: no such file or directory\n> EOF\n"'
    -l loads a module once: "expected \"one\\tone\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\..."
    -l of a missing module lists the places tried: 'expected "", got "open absent: no such file or directory\n1\n"'
    -l requires a module: 'expected "one\tone\n1\n", got "open one: no such file or directory\n<string>:1: attempt to index a non-table object(nil)\nstack traceback:\n\t<string>:1: in mai...'
    -l searches the working directory by default: "expected \"one\\tone\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\..."
    -l sees a preload that -e set: "expected \"x\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx ..."
    -l sets no global: "expected \"one\\tone\\nnil\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'n..."
    -l turns dots into folders: 'expected "a.b\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\nopen a.b: no such file or directory\n> EOF\n"'
    -l without a name is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    -v leaves stdin unread: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n"
    -v prints one line that starts with Lua 5.1 on stderr: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n"
    -v with - still runs stdin: 'expected "1\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\nopen -: no such file or directory\n"'
    -v with more letters is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    a folder as the script cannot be read: 'expected "", got "read folder: is a directory\n"'
    a long option is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    a missing script gives the reason: 'expected "", got "open absent.lua: no such file or directory\n"'
    a missing script is reported: 'expected "", got "open absent.lua: no such file or directory\n"'
    a syntax error in a later -e leaves the earlier ones run: "expected \"1\\n\", got \"<string> line:1(column:5) near '=':   syntax error\\n\\n\""
    a syntax error in a module of -l names the file: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    an empty script name is a missing file: expected 1, got 0
    an error in -e stops the later options and the script: expected "1\n", got "3\n2\n"
    an error in a module of -l stops the run: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    an unknown option prints the usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    options after the script belong to the script: expected "-e\tprint(1)\t-v\t-i\t--\t-\n", got "\n"
    options run before a missing script is noticed: 'expected "1\n", got "open absent.lua: no such file or directory\n1\n"'
    several -e run in order and share globals: expected "2\n", got "nil\n"
    the -E of Lua 5.2 is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    the -W of Lua 5.4 is wrong usage: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
    the name of -l may be joined to it: "expected \"one\\tone\\n1\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'nam..."
    the string of -e may be joined to it: "expected \"1\\n\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx ..."
    the version is printed once, before any option runs: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n"
    without arguments a piped stdin is run: 'expected "42\n", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> > <string>:1: cannot perform mul operation between nil and number\nstack traceback:\n\t...'
    without arguments an empty stdin does nothing: expected "", got "GopherLua 0.1 Copyright (C) 2015 Yusuke Inuzuka\n> EOF\n"
    wrong usage runs no option at all: "expected \"\", got \"Usage: glua [options] [script [args]].\\nAvailable options are:\\n  -e stat  execute string 'stat'\\n  -l name  require library 'name'\\n  -mx MB ..."
  standalone/scripts.yaml:
    "a # after a space is not skipped": "expected \"\", got \"main.lua line:1(column:2) near '#':   syntax error\\n\\n\""
    "a # line is skipped on stdin too": 'expected "1\n", got "open -: no such file or directory\n"'
    "a binary chunk may follow a # line": expected "42\ta\n", got ""
    a binary chunk runs as a script: expected "42\ta\tb\n", got ""
    a byte-order mark is a syntax error: "expected \"\", got \"main.lua line:1(column:1) near '\\239':   Invalid token\\n\\n\""
    "a file may be a # line alone": 'expected "", got "main.lua at EOF:   parse error\n\n"'
    a file that only starts like a binary chunk is an error: "expected \"\", got \"main.lua line:1(column:1) near '\\027':   Invalid token\\n\\n\""
    a long script name is shortened in messages: "expected \"\", got \"dddddddddddddddddddddddddddddddddddddddd/eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee.lua:1: x\\nstack traceback:\\n\\t[G]: in function 'error'\\n\\tdd..."
    a script in UTF-16 is a syntax error: "expected \"\", got \"main.lua line:1(column:1) near '\\255':   Invalid token\\n\\n\""
    a script may end in a tail call: expected "reached\tlast\n", got "reached\tnil\n"
    a truncated binary chunk is an error: expected 1, got 0
    nothing of a script runs if its end does not compile: 'expected "", got "main.lua at EOF:   syntax error\n\n"'
    only the first line is skipped: "expected \"\", got \"main.lua line:2(column:1) near '#':   syntax error\\n\\n\""
  standalone/streams.yaml:
    a line from stdin keeps its carriage return: expected "3\n", got "2\n"
    a script from - has used up stdin: 'expected "nil\n", got "open -: no such file or directory\n"'
    debug.debug does not see locals: 'expected text with "[nil]", got "main.lua:2: attempt to call a non-function object\nstack traceback:\n\tmain.lua:2: in main chunk\n\t[G]: ?\n"'
    debug.debug leaves the rest of stdin unread: 'expected "rest\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    debug.debug needs cont alone on its line: 'expected "1\nafter\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    debug.debug prompts on stderr and returns nothing: 'expected "1\n0\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    debug.debug reports errors and goes on: 'expected "1\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    debug.debug returns at the end of stdin: 'expected "1\nafter\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    debug.debug runs lines until cont: 'expected text with "42\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    debug.debug takes each line as a whole chunk: 'expected "1\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    dofile names stdin in errors: 'expected "false\tstdin:2: x\n", got "false\t:2: x\n"'
    dofile runs what is left of stdin: expected "data\ncode\n", got "data\n"
    io.read takes numbers from stdin: "expected \"12\\t-3.5\\t100\\n rest\\n\", got \"main.lua:1: unexpected newline\\nstack traceback:\\n\\t[G]: in function 'read'\\n\\tmain.lua:1: in main chunk\\n\\t[G]: ?\\n\""
    loadfile returns a syntax error in stdin: "expected \"nil\\tstdin:2: unexpected symbol near '<eof>'\\n\", got \"nil\\t<stdin> at EOF:   syntax error\\n\\n\""
    "loadfile skips a # line on stdin and leaves stdin open": 'expected "1\nfile\tnil\n", got "main.lua:1: attempt to call a non-function object\nstack traceback:\n\tmain.lua:1: in main chunk\n\t[G]: ?\n"'
    print calls the current global tostring: expected "<string>\t<number>\t<nil>\n", got "a\t1\tnil\n"
    print cuts a string at a zero byte: expected "a\tc\n", got "a\000b\tc\n"
    print takes a number from tostring: expected "7\n", got "a\n"
    print writes long values whole, with a tab between each two: expected "true\n", got "false\n"
    print writes the values before a conversion that fails: 'expected "a|\n", got "a\ttable: 0xADDRESS\n|\n"'
    the standard files cannot be closed: expected "nil\tcannot close standard file\nnil\tcannot close standard file\nnil\tcannot close standard file\nnil\tcannot close standard file\n", got ""
  standalone/user-locale.yaml:
    the user's language does not change how a numeral is compiled or joined: 'expected "9\t1500\t0.5;2.75\t0.5\n", got "main.lua:1: bad argument #3 to gsub (string or table or function expected, got number)\nstack traceback:\n\t[G]: in fu...'
    the user's language does not name days and months: expected "Thursday July PM 07/23/09\n", got "Thursday July PM 16/41/58\n"
  statements/assignment.lua:
    a key is read before its variable is assigned: expected "b", got nil
    a table and a key may both be reassigned with their field: "unexpected error: @statements/assignment.lua:106: attempt to index a non-table object(string)"
    a table is read before its variable is assigned: expected 1, got nil
    one variable may be table, key and target at once: "unexpected error: @statements/assignment.lua:99: attempt to index a non-table object(number)"
  statements/control.lua:
    constant conditions follow the same rule: expected 3, got nil [checks 9c17*3]
  statements/for.lua:
    a library iterator is named as the loop's generator: 'expected "chunk:1: bad argument #1 to ''(for generator)'' (table expected, got number)", got "=chunk:1: bad argument #1 to (anonymous) (table expected, got number...'
    an iterator cannot yield: "unexpected error: @statements/for.lua:233: can not yield from outside of a coroutine"
    an iterator that cannot be called is reported without a name: 'expected "chunk:1: attempt to call a table value", got "=chunk:1: attempt to call a non-function object"'
    numeric strings are converted in all three positions: "unexpected error: @statements/for.lua:8: for statement init must be a number"
    the expression list is adjusted to three values: "expected 2 values: nil, nil, got 2 values: 1, 2 [checks 9701*2 9e66]"
    the first bad control value is named: 'expected "chunk:1: ''for'' initial value must be a number", got "=chunk:1: for statement init must be a number"'
    the first value is the start minus the step plus the step: "expected 0 values, got 1 value: 0"
  string/byte-char.lua:
    a longer slice is refused: 'expected "stack overflow (string slice too long)", got "runtime error: index out of range [5120] with length 5120"'
    a range is clamped to the string: "expected 1 value: 65, got 0 values"
    arguments and results together may fill 8000 slots: "unexpected error: runtime error: index out of range [5120] with length 5120"
    byte converts its arguments: "unexpected error: @string/byte-char.lua:82: bad argument #1 to byte (string expected, got number)"
    byte defaults to the first character alone: "expected 1 value: 65, got 3 values: 65, 66, 67"
    byte names an argument of the wrong type: 'expected "bad argument #1 to ''byte'' (string expected, got boolean)", got "bad argument #1 to byte (string expected, got boolean)"'
    byte names an argument that is absent or nil: 'expected "bad argument #1 to ''byte'' (string expected, got no value)", got "bad argument #1 to byte (string expected, got nil)"'
    char converts numeric strings: "unexpected error: @string/byte-char.lua:151: bad argument #1 to char (number expected, got string)"
    char names the argument that is not a number: 'expected "bad argument #1 to ''char'' (number expected, got nil)", got "bad argument #1 to char (number expected, got nil)"'
    char names the code that is out of range: 'expected the error "bad argument #1 to ''char'' (invalid value)", got a normal return'
    char refuses a code that is not a byte: expected an error, got a normal return
    char's codes wrap at 32 bits: 'expected the error "bad argument #1 to ''char'' (invalid value)", got a normal return'
    every pair of positions selects the codes between them: expected 1, got nil
    nil positions are the defaults: "expected 1 value: 65, got 3 values: 65, 66, 67"
  string/dump.lua:
    a long constant survives: "unexpected error: @string/dump.lua:47: GopherLua does not support the string.dump"
    a main chunk can be dumped: "unexpected error: @string/dump.lua:41: GopherLua does not support the string.dump"
    constants of every type survive: "unexpected error: @string/dump.lua:21: GopherLua does not support the string.dump"
    dump names an argument of the wrong type: 'expected "bad argument #1 to ''dump'' (function expected, got table)", got "GopherLua does not support the string.dump"'
    dump names an argument that is absent or nil: 'expected "bad argument #1 to ''dump'' (function expected, got no value)", got "GopherLua does not support the string.dump"'
    dumping a copy gives the same bytes: "unexpected error: @string/dump.lua:68: GopherLua does not support the string.dump"
    dumping a library function says why it fails: expected "unable to dump given function", got "GopherLua does not support the string.dump"
    loading the string gives a copy of the function: "unexpected error: @string/dump.lua:14: GopherLua does not support the string.dump"
    nested closures survive: "unexpected error: @string/dump.lua:36: GopherLua does not support the string.dump"
    the chunk starts with the signature, version and format: "unexpected error: @string/dump.lua:79: GopherLua does not support the string.dump"
    the copy has the global environment: "unexpected error: @string/dump.lua:53: GopherLua does not support the string.dump"
    the first argument is the one dumped: "unexpected error: @string/dump.lua:58: GopherLua does not support the string.dump"
    the header describes a 64-bit little-endian machine: "unexpected error: @string/dump.lua:83: GopherLua does not support the string.dump"
    the result is one string: "unexpected error: @string/dump.lua:8: GopherLua does not support the string.dump"
    there is no strip argument: "unexpected error: @string/dump.lua:63: GopherLua does not support the string.dump"
    upvalues of the copy start as nil: "unexpected error: @string/dump.lua:74: GopherLua does not support the string.dump"
    variable arguments survive: "unexpected error: @string/dump.lua:26: GopherLua does not support the string.dump"
  string/encodings.lua:
    "%q does not escape UTF-8 text": expected "\"\\"", got "\"\\x80\"" [checks db5e*13]
    "%s pads and cuts UTF-8 text by bytes": expected "  \\\|\\\  |\\|\\\\", got "    \\\|\\\    |\\\\|   \\\\"
    a byte-order mark at the start of a file is read like other bytes: expected "\\\ab", got "\\\abextttext" [checks 4ed6*2]
    a dumped constant keeps bytes, UTF-8 or not: "unexpected error: @string/encodings.lua:242: GopherLua does not support the string.dump [checks dd9a]"
    a source file keeps the bytes of its literals, UTF-8 or not: "unexpected error: data line:1(column:13) near 'xt':   syntax error [checks a3ad]"
    lower leaves the letters of UTF-8 text alone in the C locale: expected "i\\\\ \\\\ \\\\ \\ \\\\ \\\ \\\z", got "i\\\\ \\\\ \\\\ \\ \\i k \\\z"
    upper leaves the letters of UTF-8 text alone in the C locale: expected "I\\\\ \\\\ \\\\ \\ \\\\ \\\ \\\Z", got "I\\\\ \\\\ \\\\ \\ I\\ \\\ \\\Z"
  string/find.lua:
    a closing bracket or parenthesis alone is searched as plain text: "unexpected error: @string/find.lua:139: invalid ')' at 0"
    a pattern with a magic character ends at its first zero: "expected 2 values: 2, 3, got 1 value: nil"
    an init further past the end is clamped: "expected 2 values: 5, 4, got 2 values: 1, 0"
    an init just past the end finds only the empty string: "expected 2 values: 5, 4, got 2 values: 1, 0"
    every short search finds the first place where the text is equal: expected 2, got 1
    find names an argument of the wrong type: 'expected "bad argument #1 to ''find'' (string expected, got boolean)", got "bad argument #1 to find (string expected, got boolean)"'
    find names an argument that is absent or nil: 'expected "bad argument #1 to ''find'' (string expected, got no value)", got "bad argument #1 to find (string expected, got nil)"'
    init does not wrap at 32 bits: "expected 2 values: 4, 3, got 2 values: 1, 0"
    numbers and numeric strings are converted: "unexpected error: @string/find.lua:195: bad argument #1 to find (string expected, got number)"
    text with no magic character before its first zero is searched whole: "expected 2 values: 5, 7, got 2 values: 1, 3"
  string/format-floats.lua:
    "%e and %g round an exact tie to even": 'expected 1 value: "100000|100002|1e+06", got 1 value: "100000.5|100001.5|1.000005e+06"'
    "%g chooses its style after rounding": 'expected 1 value: "1e+06|0.0001|10", got 1 value: "999999.6|9.999999e-05|9.9999999"'
    "%g drops trailing zeros and the point": 'expected 1 value: "0|1|100|1.5|0.25|1|1.5e+10|1e+20", got 1 value: "0|1|100|1.5|0.25|1.0000001|1.5e+10|1e+20"'
    "%g takes an exponent once it reaches the precision": 'expected 1 value: "100000|999999|1e+06|1.23457e+06", got 1 value: "100000|999999|1e+06|1.234567e+06"'
    "%g writes six significant digits": 'expected 1 value: "3.14159|123457|0.00123457|-12.3457", got 1 value: "3.14159265|123456.7|0.001234567|-12.3456789"'
    NaN is nan, in the case of the option: expected a string that matches ^%-?nan %-?nan %-?nan$, got "0.000000 0.00e+00 0"
    infinity is inf, in the case of the option: 'expected 1 value: "inf inf inf INF INF", got 1 value: "179769313486231570814527423731704356798070567525844996598917476803157260780028538760589558632766878171540...'
    infinity takes signs and spaces but no zeros: 'expected 1 value: "+inf| inf|  inf|inf  |  -inf", got 1 value: "+17976931348623157081452742373170435679807056752584499659891747680315726078002853876058955863276...'
    negative zero keeps its sign: 'expected 1 value: "-0.000000 -0.0e+00 -0 -0 -000", got 1 value: "-0.000000 -5.6e-309 -5.562684646268003e-309 -5.562684646268003e-309 -5.562684646268003e-309"'
    seventeen digits identify a number: expected 1e-300, got nil
  string/format-integers.lua:
    "%d of a number beyond 64 bits is the least integer": 'expected 1 value: "-9223372036854775808", got 1 value: "0"'
    "%u writes an unsigned decimal": 'expected 1 value: "0|42|2147483648|4294967295", got 1 value: "%!u(int64=0)|%!u(int64=42)|%!u(int64=2147483648)|%!u(int64=4294967295)"'
    a fraction is cut towards zero: 'expected 1 value: "-8 8 10 f F", got 1 value: "-8 %!u(float64=8.9) 10 f F"'
    the alternate form does nothing to decimals: 'expected 1 value: "10|10", got 1 value: "10|%!u(int64=10)"'
    the alternate form makes octal start with one zero: 'expected 1 value: "010|0|0|010|010|00010", got 1 value: "010|0||010|010|00010"'
    the alternate form prefixes hexadecimal except zero: 'expected 1 value: "0|0xff", got 1 value: "0x0|0xff"'
    unsigned options have 64 bits: 'expected 1 value: "4294967296 100000000000 1fffffffffffff 1000000000A", got 1 value: "%!u(int64=4294967296) 100000000000 1fffffffffffff 1000000000A"'
    unsigned options have no sign: 'expected 1 value: "1|2|3|4|5", got 1 value: "%!u(int64=+1)|%!u(int64= 2)|+3| 4|+5"'
    unsigned options reach past the signed range: 'expected 1 value: "9223372036854775808 fffffffffffff800", got 1 value: "%!u(float64=9.223372036854776e+18) -8000000000000000"'
    unsigned options write a negative number in two's complement: 'expected 1 value: "ffffffffffffffff FFFFFFFFFFFFFF00", got 1 value: "-1 -100"'
    zero with a precision of zero has no digits: 'expected 1 value: "[][][  ][+][ ]", got 1 value: "[][][  ][][]"'
    zeros go after the hexadecimal prefix and spaces before it: 'expected 1 value: "0x00ff|  0xff|0xff  |0x00ff|0000", got 1 value: "0x0000ff|  0xff|0xff  |0x00ff|0x0000"'
  string/format.lua:
    "%c ignores a precision and the zero flag": 'expected 1 value: "[A][  B]", got 1 value: "[A][00B]"'
    "%c keeps the low byte of a cut number": 'expected 1 value: "A|B|\||B", got 1 value: "A|\\|\\\|\\|\\\"'
    "%c of zero ends its own field": 'expected 1 value: "ab", got 1 value: "a\00b"'
    "%c takes the low byte of a large integer": 'expected 1 value: "A", got 1 value: "\\\"'
    "%c writes one byte for each code": expected "\", got "\\"
    "%q ignores flags, width and precision": 'expected 1 value: "[\"ab\"][\"cd\"][\"ef\"]", got 1 value: "[      \"ab\"][\"cd\"      ][\"e\"]"'
    "%q leaves every other byte alone": expected "\"\00\"", got "\"\\x01\""
    "%q reads back a long string": "unexpected error: =chunk line:1(column:10) near '\\x':   Invalid escape sequence"
    "%q reads back for every byte, before a digit too": "unexpected error: =chunk line:1(column:10) near '\\x':   Invalid escape sequence"
    "%q takes only strings and numbers": 'expected the error "bad argument #2 to ''format'' (string expected, got nil)", got a normal return'
    "%q writes a carriage return as a letter escape": 'expected 1 value: "\"a\\r\\\"", got 1 value: "\"a\\r\\n\""'
    "%q writes a newline as a backslash and a newline": 'expected 1 value: "\"a\\b\"", got 1 value: "\"a\\nb\""'
    "%q writes a zero with three digits": 'expected 1 value: "\"\\000a\\0001\\000\"", got 1 value: "\"\\x00a\\x001\\x00\""'
    "%s does not call tostring": 'expected the error "bad argument #2 to ''format'' (string expected, got table)", got a normal return'
    "%s ends a string under 100 bytes at its first zero": 'expected 1 value: "[a]", got 1 value: "[a\00b]"'
    a byte above 127 is no digit of a width or a precision: expected the error "invalid option '%\' to 'format'", got a normal return
    a directive cut short is an unknown option: expected the error "invalid option '%' to 'format'", got a normal return
    a directive needs an argument: expected an error, got a normal return
    a missing argument is named: 'expected the error "bad argument #2 to ''format'' (no value)", got a normal return'
    a missing argument is reported before a bad directive: 'expected the error "bad argument #2 to ''format'' (no value)", got a normal return'
    a number can be the format: "unexpected error: @string/format.lua:34: bad argument #1 to format (string expected, got number)"
    a percent sign takes no width: expected the error "invalid option '%%' to 'format'", got a normal return
    a precision ends even a long string at its first zero: 'expected 1 value: "a", got 1 value: "a\00bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"'
    a third digit of width or precision is refused: expected the error "invalid format (width or precision too long)", got a normal return
    any number of flags above five is too many: expected the error "invalid format (repeated flags)", got a normal return
    every numeric option checks its argument: 'expected the error "bad argument #2 to ''format'' (number expected, got string)", got a normal return'
    every numeric option converts a numeric string: 'expected 1 value: "A 1 2 10 10 1f FF", got 1 value: "%!c(string=65) 1  2  %!o(string=8) %!u(string=1e1) 30783146 323535"'
    every unknown option is named: expected the error "invalid option '%\00' to 'format'", got a normal return
    format names an argument of the wrong type: 'expected "bad argument #1 to ''format'' (string expected, got boolean)", got "bad argument #1 to format (string expected, got boolean)"'
    format names an argument that is absent or nil: 'expected "bad argument #1 to ''format'' (string expected, got no value)", got "bad argument #1 to format (string expected, got nil)"'
    numeric flags do nothing to %s: 'expected 1 value: "[  a][b][c][d]", got 1 value: "[00a][b][c][d]"'
    six flags are refused: expected the error "invalid format (repeated flags)", got a normal return
    the modifiers *, l, L, n, p and h are not supported: expected an error, got a normal return
    the parts of a directive have a fixed order: expected the error "invalid option '%-' to 'format'", got a normal return
    width and precision count bytes: 'expected 1 value: " \\|\", got 1 value: "  \\|\\"'
  string/gsub-callbacks.lua:
    a library function can be the replacement: "unexpected error: @string/gsub-callbacks.lua:134: bad argument #1 to (anonymous) (number expected, got string)"
    a numeric result is written with 14 digits: 'expected 2 values: "0.33333333333333", 1, got 2 values: "0.3333333333333333", 1'
    a result of another type is an error: expected the error "invalid replacement value (a boolean)", got a normal return
    a table lookup needs only the first capture to be finished: "unexpected error: @string/gsub-callbacks.lua:72: unfinished capture at EOS"
    an entry of another type is an error: expected the error "invalid replacement value (a boolean)", got a normal return
    the function cannot yield: "unexpected error: runtime error: invalid memory address or nil pointer dereference"
    the function may use the same pattern again: 'expected 1 value: "((x)g(y)h)f(z)k", got 2 values: "((x)g(y)h)f(z)k", 2'
  string/gsub.lua:
    a final percent sign adds a zero byte: 'expected 2 values: "x\00b", 1, got 2 values: "x%b", 1'
    a limit of zero replaces nothing: 'expected 2 values: "banana", 0, got 2 values: "oanana", 1'
    a negative limit replaces nothing: 'expected 2 values: "banana", 0, got 2 values: "bonono", 3'
    a percent sign before any other byte is dropped: expected "<\00>", got "<%\00>"
    an unfinished capture is an error only when it is used: "unexpected error: @string/gsub.lua:184: unfinished capture at EOS"
    gsub names an argument of the wrong type: 'expected "bad argument #1 to ''gsub'' (string expected, got boolean)", got "bad argument #1 to gsub (string expected, got boolean)"'
    gsub names an argument that is absent or nil: 'expected "bad argument #1 to ''gsub'' (string expected, got no value)", got "bad argument #1 to gsub (string expected, got nil)"'
    numbers are converted, and the result is a string: "unexpected error: @string/gsub.lua:169: bad argument #1 to gsub (string expected, got number)"
    the limit is checked before the replacement: 'expected "bad argument #4 to ''gsub'' (number expected, got string)", got "bad argument #3 to gsub (string or table or function expected, got boolean)"'
    the limit is cut and wraps at 32 bits: 'expected 2 values: "bba", 2, got 2 values: "bbb", 3'
    the limit may be a numeric string, and later arguments are ignored: "unexpected error: @string/gsub.lua:57: bad argument #4 to gsub (number expected, got string)"
    the pattern ends at its first zero: 'expected 2 values: "xbx", 2, got 2 values: "aba", 0'
    the pattern is not examined when the limit is zero: "unexpected error: @string/gsub.lua:189: unexpected EOS at 0"
    the replacement must be a string, a number, a table or a function: 'expected "bad argument #3 to ''gsub'' (string/function/table expected)", got "bad argument #3 to gsub (string or table or function expected, got nil)"'
  string/indexing.lua:
    a string has none of the members of another language's strings: expected nil, got {["format"] = <function>, ["len"] = <function>, ["match"] = <function>, ["rep"] = <function>, ["upper"] = <function>, ["reverse"] = <function>... [checks 1067]
  string/library.lua:
    __tostring does not make a table a string argument: 'expected "bad argument #1 to ''upper'' (string expected, got table)", got "bad argument #1 to upper (string expected, got table)"'
    a method call does not count self in an argument error: 'expected "bad argument #1 to ''rep'' (number expected, got no value)", got "bad argument #2 to rep (number expected, got nil)"'
    a method call on a wrong self says so: 'expected "calling ''len'' on bad self (string expected, got table)", got "bad argument #1 to len (string expected, got table)"'
    len converts a number: "unexpected error: @string/library.lua:111: bad argument #1 to len (string expected, got number)"
    len names an argument of the wrong type: 'expected "bad argument #1 to ''len'' (string expected, got boolean)", got "bad argument #1 to len (string expected, got boolean)"'
    len names an argument that is absent or nil: 'expected "bad argument #1 to ''len'' (string expected, got no value)", got "bad argument #1 to len (string expected, got nil)"'
    lower changes exactly A to Z in the C locale: "expected 1 value: \"\\00\\00\\00\\00\\00\\00\\00\\00\\00\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0 !\\\"#$%&'()*+,-./0123456789:;<=>?@abcdefghijklmnopqrstuvwxyz[\\\\]^_`abcdefg..."
    lower converts a number and ignores extra arguments: "unexpected error: @string/library.lua:198: bad argument #1 to lower (string expected, got number)"
    lower leaves each high byte alone: expected "a\", got "a\\\"
    lower names an argument of the wrong type: 'expected "bad argument #1 to ''lower'' (string expected, got boolean)", got "bad argument #1 to lower (string expected, got boolean)"'
    lower names an argument that is absent or nil: 'expected "bad argument #1 to ''lower'' (string expected, got no value)", got "bad argument #1 to lower (string expected, got nil)"'
    reverse converts a number and ignores extra arguments: "unexpected error: @string/library.lua:235: bad argument #1 to reverse (string expected, got number)"
    reverse names an argument of the wrong type: 'expected "bad argument #1 to ''reverse'' (string expected, got boolean)", got "bad argument #1 to reverse (string expected, got boolean)"'
    reverse names an argument that is absent or nil: 'expected "bad argument #1 to ''reverse'' (string expected, got no value)", got "bad argument #1 to reverse (string expected, got nil)"'
    the strings' metatable is not the string table: expected false, got true
    upper changes exactly a to z in the C locale: "expected 1 value: \"\\00\\00\\00\\00\\00\\00\\00\\00\\00\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0\\0 !\\\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\\\]^_`ABCDEFG..."
    upper converts a number and ignores extra arguments: "unexpected error: @string/library.lua:158: bad argument #1 to upper (string expected, got number)"
    upper leaves each high byte alone: expected "A\", got "A\\\"
    upper names an argument of the wrong type: 'expected "bad argument #1 to ''upper'' (string expected, got boolean)", got "bad argument #1 to upper (string expected, got boolean)"'
    upper names an argument that is absent or nil: 'expected "bad argument #1 to ''upper'' (string expected, got no value)", got "bad argument #1 to upper (string expected, got nil)"'
  string/match.lua:
    a caret is not an anchor: expected nil, got "a"
    a caret stands for itself: expected "^a", got "a"
    a failed match gives exactly one nil: "expected 1 value: nil, got 0 values"
    a finished iterator returns nothing, again and again: "unexpected error: @string/match.lua:121: bad argument #1 to step (userdata expected, got nil)"
    a frontier sees the character before the previous match's end: expected "a", got nil
    a malformed pattern fails at the first step: "unexpected error: @string/match.lua:236: unexpected EOS at 1"
    an iterator that ended on an empty match stays finished: "unexpected error: @string/match.lua:128: bad argument #1 to step (userdata expected, got nil)"
    each call gives all the captures: "unexpected error: @string/match.lua:114: bad argument #1 to step (userdata expected, got nil)"
    gfind iterates over matches: "unexpected error: @string/match.lua:262: bad argument #1 to step (userdata expected, got nil)"
    gmatch converts numbers: "unexpected error: @string/match.lua:223: bad argument #1 to gmatch (string expected, got number)"
    gmatch ends a pattern at its first zero: expected "a", got nil
    gmatch has no init argument: "unexpected error: @string/match.lua:213: bad argument #1 to ? (userdata expected, got nil)"
    gmatch names an argument of the wrong type: 'expected "bad argument #1 to ''gmatch'' (string expected, got boolean)", got "bad argument #1 to gmatch (string expected, got boolean)"'
    gmatch names an argument that is absent or nil: 'expected "bad argument #1 to ''gmatch'' (string expected, got no value)", got "bad argument #1 to gmatch (string expected, got nil)"'
    gmatch returns one function: expected 1, got 2
    iterators are independent: "unexpected error: @string/match.lua:190: bad argument #1 to first (userdata expected, got nil)"
    match anchors at init: "expected 1 value: nil, got 0 values"
    match clamps every init to the subject: expected 4, got nil
    match converts its arguments and returns strings: "unexpected error: @string/match.lua:66: bad argument #1 to match (string expected, got number)"
    match cuts init and does not wrap it: "expected 1 value: nil, got 0 values"
    match ends a pattern at its first zero: 'expected 1 value: "a", got 0 values'
    match names an argument of the wrong type: 'expected "bad argument #1 to ''match'' (string expected, got boolean)", got "bad argument #1 to match (string expected, got boolean)"'
    match names an argument that is absent or nil: 'expected "bad argument #1 to ''match'' (string expected, got no value)", got "bad argument #1 to match (string expected, got nil)"'
    match starts at init: "expected 1 value: nil, got 0 values"
    other matching between steps does not disturb an iterator: "unexpected error: @string/match.lua:195: bad argument #1 to step (userdata expected, got nil)"
    positions count from the start of the subject: "unexpected error: @string/match.lua:180: bad argument #1 to step (userdata expected, got nil)"
    the iterator ignores its arguments: "unexpected error: @string/match.lua:202: bad argument #1 to step (userdata expected, got string)"
    the iterator keeps its subject and pattern alive: "unexpected error: @string/match.lua:209: bad argument #1 to step (userdata expected, got nil)"
  string/number-texts.lua:
    "%% changes neither which argument a directive takes nor how many may be left over": 'expected 3 values: "1%", "%%a%s", "%d", got 3 values: "1%%!(EXTRA lua.LNumber=2)", "%%a%s%!(EXTRA lua.LString=b)", "%d%!(EXTRA lua.LNumber=1)" [checks e262*3]'
    NaN is spelled in lower case: expected a string that matches ^%-?nan$, got "NaN" [checks 62e4 ddd9]
    a fraction has 14 digits, not a float's 7 nor a double's 17: expected "0.3", got "0.30000000000000004" [checks c5b1*7]
    a number given for a string argument is written as tostring writes it: "unexpected error: @string/number-texts.lua:96: bad argument #1 to sub (string expected, got number) [checks dd5b]"
    a subnormal number is rounded at a low precision: expected "5e-324 4.9e-324 9.99989e-321 1.5e-310 9e-323", got "5e-324 4.9e-324 1e-320 1.5e-310 9e-323"
    a whole number from 1e14 on is rounded to 14 digits and an exponent: expected "1e+14", got "100000000000000" [checks 7358*7]
    concatenation rounds a fraction to 14 digits: expected "0.3", got "0.30000000000000004" [checks 294d*7]
    concatenation rounds a huge number to 14 digits and an exponent: expected "1e+14", got "100000000000000" [checks 5faf*7]
    concatenation spells infinities and minus zero as C does: 'expected 3 values: "inf", "-inf", "-0", got 3 values: "+Inf", "-Inf", "0" [checks be60*3]'
    every power of ten is written exactly: 'expected 2 values: "1e+14", "1e-14", got 2 values: "100000000000000", "1e-14" [checks 1056*5]'
    gsub writes a numeric replacement of any size as tostring does: "unexpected error: @string/number-texts.lua:106: bad argument #3 to gsub (string or table or function expected, got number) [checks c1c3]"
    write writes a number of any size as tostring does: expected "-9223372036854775808", got "-92233720368547758088" [checks 966d*22]
  string/pieces.lua:
    a frontier sees zeros at the ends of a substring: "expected 2 values: 1, 43, got 0 values [checks other*15]"
    a numeral that has just been joined converts wherever a number is wanted: "unexpected error: @string/pieces.lua:247: bad argument #2 to rep (number expected, got string) [checks other]"
  string/rep.lua:
    a negative count gives the empty string: "unexpected error: strings: negative Repeat count"
    both arguments are converted: "unexpected error: @string/rep.lua:60: bad argument #1 to rep (string expected, got number)"
    rep names an argument of the wrong type: 'expected "bad argument #1 to ''rep'' (string expected, got boolean)", got "bad argument #1 to rep (string expected, got boolean)"'
    rep names an argument that is absent or nil: 'expected "bad argument #1 to ''rep'' (string expected, got no value)", got "bad argument #1 to rep (string expected, got nil)"'
    the string is checked even for zero copies: 'expected "bad argument #1 to ''rep'' (string expected, got table)", got "bad argument #1 to rep (string expected, got table)"'
  string/sizes.lua:
    a separator stands between every two of thousands of elements: "unexpected error: runtime error: index out of range [5120] with length 5120"
    one pattern serves find, match, gmatch and gsub in turn: "unexpected error: @string/sizes.lua:49: bad argument #1 to ? (userdata expected, got nil)"
  string/sub.lua:
    a number is converted to a string: "unexpected error: @string/sub.lua:106: bad argument #1 to sub (string expected, got number)"
    a position beyond 64 bits lies before the string: 'expected 1 value: "planet", got 1 value: ""'
    numeric strings are converted to positions: "unexpected error: @string/sub.lua:111: bad argument #2 to sub (number expected, got string)"
    sub names an argument of the wrong type: 'expected "bad argument #1 to ''sub'' (string expected, got boolean)", got "bad argument #1 to sub (string expected, got boolean)"'
    sub names an argument that is absent or nil: 'expected "bad argument #1 to ''sub'' (string expected, got no value)", got "bad argument #1 to sub (string expected, got nil)"'
  string/thresholds.lua:
    upper and lower reach the last byte, and only letters, at any length: expected "@[`{\AZ", got "@[`{\\\AZ" [checks 84d2*35]
  syntax/grammar.lua:
    a bad assignment is worded by where it goes wrong: 'expected "chunk:1: syntax error near ''=''", got "=chunk line:1(column:5) near ''='':   parse error"'
    a block left open on an earlier line names its opener: 'expected "chunk:3: ''end'' expected (to close ''do'' at line 2) near ''<eof>''", got "=chunk at EOF:   syntax error"'
    a block left open on the same line names only its closer: 'expected "chunk:1: ''end'' expected near ''<eof>''", got "=chunk at EOF:   syntax error"'
    a call is the only expression that is a statement: expected a syntax error, got "(f())"
    a line break cannot come before the parenthesis of a call: expected a syntax error, got "f(1)"
    a local declaration takes plain names only: 'expected "chunk:1: ''<name>'' expected near ''<eof>''", got "=chunk at EOF:   syntax error"'
    a malformed argument list is worded by where it goes wrong: 'expected "chunk:1: unexpected symbol near '')''", got "=chunk line:1(column:5) near '')'':   syntax error"'
    a malformed constructor is worded by where it goes wrong: 'expected "chunk:1: unexpected symbol near '',''", got "=chunk line:1(column:6) near '','':   syntax error"'
    a malformed for names what it lacks: 'expected "chunk:1: ''='' or ''in'' expected near ''do''", got "=chunk line:1(column:8) near ''do'':   syntax error"'
    a malformed function header names what it lacks: 'expected "chunk:1: ''<name>'' expected near ''(''", got "=chunk line:1(column:10) near ''('':   syntax error"'
    a misplaced break names the next token: 'expected "chunk:1: no loop to break near ''<eof>''", got "compile error near line(1) =chunk: no loop to break"'
    a missing keyword is named: 'expected "chunk:1: ''then'' expected near ''end''", got "=chunk line:1(column:8) near ''end'':   syntax error"'
    a missing name quotes the token found instead: 'expected "chunk:1: ''<name>'' expected near ''nil''", got "=chunk line:1(column:10) near ''nil'':   syntax error"'
    a missing operand quotes the token found instead: 'expected "chunk:1: unexpected symbol near ''and''", got "=chunk line:1(column:7) near ''and'':   syntax error"'
    a stray block ending expects the end of the chunk: 'expected "chunk:1: ''<eof>'' expected near ''end''", got "=chunk line:1(column:3) near ''end'':   syntax error"'
    a stray semicolon is an unexpected symbol: 'expected chunk:1: unexpected symbol near '';'', got ";"'
    an ambiguous call is reported at the parenthesis: 'expected chunk:2: ambiguous syntax (function call x new statement) near ''('', got "f(1)"'
    an expression used as a statement is worded by its form: 'expected "chunk:1: ''='' expected near ''<eof>''", got "=chunk at EOF:   parse error"'
    an open function names the line where it starts: 'expected "chunk:4: ''end'' expected (to close ''function'' at line 2) near ''<eof>''", got "=chunk at EOF:   syntax error"'
    looking ahead past a name in a constructor keeps its line: 'expected "chunk:3: ''}'' expected (to close ''{'' at line 1) near ''b''", got "=chunk line:3(column:1) near ''b'':   syntax error"'
    misplaced dots have their own message: 'expected "chunk:2: cannot use ''...'' outside a vararg function near ''...''", got "compile error near line(2) =chunk: cannot use ''...'' outside a vararg function"'
    there is no empty statement: expected a syntax error, got ";"
  syntax/limits.lua:
    a for loop takes three hidden locals: 'expected "chunk:1: main function has more than 200 local variables", got "compile error near line(0) =chunk: too many local variables"'
    a function may declare 32767 locals in all: expected too many local variables, got "do local a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a,a...
    a function may have 200 active locals: 'expected "chunk:1: main function has more than 200 local variables", got "compile error near line(0) =chunk: too many local variables"'
    a function may have 60 upvalues: 'expected chunk:2: function at line 2 has more than 60 upvalues, got "local v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19,...'
    a function may have more than 65536 constants: "unexpected error: runtime error: index out of range [5120] with length 5120"
    a function may use 249 registers: "unexpected error: compile error near line(0) =chunk: register overflow(too many local variables)"
    left-associative chains are not limited: "unexpected error: runtime error: index out of range [5120] with length 5120"
    nesting is limited to about 200 levels: 'expected chunk:1: chunk has too many syntax levels, got "return ((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((...'
    parameters, self and arg count as locals: "unexpected error: compile error near line(1) =chunk: register overflow(too many local variables)"
    right-associative chains count as nesting: 'expected chunk:1: chunk has too many syntax levels, got "return ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' .. ''a'' ....'
    the targets of an assignment are limited by the nesting limit: 'expected a string that matches ^chunk:1: main function has more than %d+ variables in assignment$, got "compile error near line(0) =chunk: register overflow(too...'
    upvalues that only pass through a function count against it: 'expected chunk:3: function at line 2 has more than 60 upvalues, got "local v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19,...'
  table/concat.lua:
    a bad element is named with its type and index: expected "invalid value (boolean) at index 1 in table for 'concat'", got "cannot perform concat operation between boolean and string"
    a lone number becomes a string: 'expected 1 value: "7", got 1 value: 7'
    a range may touch the ends of 32 bits: 'expected 1 value: "a,b", got 1 value: ""'
    a start after the end gives the empty string: 'expected 1 value: "", got 1 value: "b"'
    an element that is neither string nor number is an error: expected an error, got a normal return
    bounds are cut and wrap at 32 bits: 'expected 1 value: "bc", got 1 value: "c"'
    bounds may be numeric strings, and later arguments are ignored: "unexpected error: @table/concat.lua:106: bad argument #3 to concat (number expected, got string)"
    concat names an argument of the wrong type: 'expected "bad argument #1 to ''concat'' (table expected, got string)", got "bad argument #1 to concat (table expected, got string)"'
    concat names an argument that is absent or nil: 'expected "bad argument #1 to ''concat'' (table expected, got no value)", got "bad argument #1 to concat (table expected, got nil)"'
    elements and the length are read raw: expected the error "invalid value (nil) at index 2 in table for 'concat'", got a normal return
    elements are not converted by metamethods: expected the error "invalid value (table) at index 2 in table for 'concat'", got a normal return
    keys outside the range are ignored: "unexpected error: @table/concat.lua:89: cannot perform concat operation between string and table"
    many elements are joined: "unexpected error: runtime error: index out of range [5120] with length 5120"
    negative bounds are keys, not offsets from the end: 'expected 1 value: "y,z,a", got 1 value: "a"'
    numbers are written with 14 digits: 'expected 1 value: "0.33333333333333 1e+14 99999999999999 9.007199254741e+15", got 1 value: "0.3333333333333333 100000000000000 99999999999999 9007199254740992"'
    the range is not clamped to the table: expected the error "invalid value (nil) at index 2 in table for 'concat'", got a normal return
    the separator is checked before the table: 'expected "bad argument #2 to ''concat'' (string expected, got table)", got "bad argument #1 to concat (table expected, got nil)"'
    the separator may be a number: "unexpected error: @table/concat.lua:48: bad argument #2 to concat (string expected, got number)"
    the table is checked even for an empty range: 'expected "bad argument #1 to ''concat'' (table expected, got number)", got "bad argument #1 to concat (table expected, got number)"'
  table/insert-remove.lua:
    a negative position is a key, and all above it shifts: expected "z", got "a"
    a nil position is the last element: "unexpected error: @table/insert-remove.lua:190: bad argument #2 to remove (number expected, got nil)"
    a position below one removes nothing: 'expected 0 values, got 1 value: "b"'
    a position past the end overwrites what is there: expected "after", got "old"
    a position past the end removes nothing: "expected 0 values, got 1 value: nil"
    a third argument, even nil, makes the second a position: 'expected "bad argument #2 to ''insert'' (number expected, got string)", got "bad argument #2 to insert (number expected, got string)"'
    an empty table gives no results: "expected 0 values, got 1 value: nil"
    insert appends at the current length: expected "X", got nil
    insert converts a numeric string position: "unexpected error: @table/insert-remove.lua:131: bad argument #2 to insert (number expected, got string)"
    insert cuts the position and wraps it at 32 bits: expected "Y", got "b"
    insert leaves other keys alone: expected "far", got nil
    insert names an argument of the wrong type: 'expected "bad argument #1 to ''insert'' (table expected, got string)", got "bad argument #1 to insert (table expected, got string)"'
    insert names an argument that is absent or nil: 'expected "bad argument #1 to ''insert'' (table expected, got no value)", got "bad argument #1 to insert (table expected, got nil)"'
    insert reads and writes raw: expected "b", got "a"
    insert takes two or three arguments only: expected "wrong number of arguments to 'insert'", got "wrong number of arguments"
    key zero of an empty table is not removed: "expected 0 values, got 1 value: nil"
    position zero opens a hole at one when key zero is absent: expected "a", got "b"
    position zero shifts from key zero: expected "z", got "a"
    remove converts its position and ignores extra arguments: "unexpected error: @table/insert-remove.lua:291: bad argument #2 to remove (number expected, got string)"
    remove cuts the position and wraps it at 32 bits: 'expected 0 values, got 1 value: "b"'
    remove leaves other keys alone: expected "far", got nil
    remove names an argument of the wrong type: 'expected "bad argument #1 to ''remove'' (table expected, got string)", got "bad argument #1 to remove (table expected, got string)"'
    remove names an argument that is absent or nil: 'expected "bad argument #1 to ''remove'' (table expected, got no value)", got "bad argument #1 to remove (table expected, got nil)"'
    remove reads and writes raw: "expected 0 values, got 1 value: nil"
  table/inserted-nil.lua:
    insert appends to a list whose items were all assigned nil: expected "first", got nil [checks 0918*5]
    nil inserted at the end is no item for sort or concat: "unexpected error: @table/inserted-nil.lua:25: cannot perform add operation between nil and number [checks other]"
    nil inserted at the end takes no place from the next insert or remove: expected "next", got nil [checks other*22]
  table/maxn-deprecated.lua:
    false stops foreach: "unexpected error: @table/maxn-deprecated.lua:187: attempt to call a non-function object"
    false stops foreachi: "unexpected error: @table/maxn-deprecated.lua:265: attempt to call a non-function object"
    foreach follows the order of next: "unexpected error: @table/maxn-deprecated.lua:163: attempt to call a non-function object"
    foreach keeps no results between steps: "unexpected error: @table/maxn-deprecated.lua:202: attempt to call a non-function object"
    foreach lets the function clear fields: "unexpected error: @table/maxn-deprecated.lua:192: attempt to call a non-function object"
    foreach names an argument of the wrong type: 'expected "bad argument #1 to ''foreach'' (table expected, got string)", got "attempt to call a non-function object"'
    foreach names an argument that is absent or nil: 'expected "bad argument #1 to ''foreach'' (table expected, got no value)", got "attempt to call a non-function object"'
    foreach passes an error on: "unexpected error: @table/maxn-deprecated.lua:208: bad argument #1 to pcall (function expected, got nil)"
    foreach passes exactly the key and the value: "unexpected error: @table/maxn-deprecated.lua:156: attempt to call a non-function object"
    foreach reads raw and ignores extra arguments: "unexpected error: @table/maxn-deprecated.lua:197: attempt to call a non-function object"
    foreach returns nothing when it runs to the end: "unexpected error: @table/maxn-deprecated.lua:170: attempt to call a non-function object"
    foreach stops at the first result and returns it alone: "unexpected error: @table/maxn-deprecated.lua:182: attempt to call a non-function object"
    foreach visits every key and value once: "unexpected error: @table/maxn-deprecated.lua:148: attempt to call a non-function object"
    foreachi keeps no results between steps: "unexpected error: @table/maxn-deprecated.lua:285: attempt to call a non-function object"
    foreachi names an argument of the wrong type: 'expected "bad argument #1 to ''foreachi'' (table expected, got string)", got "attempt to call a non-function object"'
    foreachi names an argument that is absent or nil: 'expected "bad argument #1 to ''foreachi'' (table expected, got no value)", got "attempt to call a non-function object"'
    foreachi passes exactly the index and the value: "unexpected error: @table/maxn-deprecated.lua:242: attempt to call a non-function object"
    foreachi returns nothing when it runs to the end: "unexpected error: @table/maxn-deprecated.lua:248: attempt to call a non-function object"
    foreachi stops at the first result and returns it alone: "unexpected error: @table/maxn-deprecated.lua:260: attempt to call a non-function object"
    foreachi takes the length once and each value late: "unexpected error: @table/maxn-deprecated.lua:276: attempt to call a non-function object"
    foreachi visits holes, and reads them raw: "unexpected error: @table/maxn-deprecated.lua:270: attempt to call a non-function object"
    foreachi visits one to the length in order: "unexpected error: @table/maxn-deprecated.lua:235: attempt to call a non-function object"
    getn and foreachi count beyond 65535: "unexpected error: @table/maxn-deprecated.lua:324: attempt to call a non-function object"
    getn is the length: "expected 1 value: 2, got 1 value: 9"
    getn names an argument of the wrong type: 'expected "bad argument #1 to ''getn'' (table expected, got string)", got "bad argument #1 to getn (table expected, got string)"'
    getn names an argument that is absent or nil: 'expected "bad argument #1 to ''getn'' (table expected, got no value)", got "bad argument #1 to getn (table expected, got nil)"'
    maxn counts fractional keys: "expected 1 value: 2.5, got 1 value: 2"
    maxn counts very large keys: "expected 1 value: 2147483648, got 1 value: 5"
    maxn gives a key exactly: "expected 1 value: 0.1, got 1 value: 0"
    maxn names an argument of the wrong type: 'expected "bad argument #1 to ''maxn'' (table expected, got string)", got "bad argument #1 to maxn (table expected, got string)"'
    maxn names an argument that is absent or nil: 'expected "bad argument #1 to ''maxn'' (table expected, got no value)", got "bad argument #1 to maxn (table expected, got nil)"'
    setn does not look at the size: expected "'setn' is obsolete", got "attempt to call a non-function object"
    setn is obsolete and changes nothing: expected "'setn' is obsolete", got "attempt to call a non-function object"
    setn names an argument of the wrong type: 'expected "bad argument #1 to ''setn'' (table expected, got string)", got "attempt to call a non-function object"'
    setn names an argument that is absent or nil: 'expected "bad argument #1 to ''setn'' (table expected, got no value)", got "attempt to call a non-function object"'
    the function of foreach cannot yield: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: false, "@table/maxn-deprecated.lua:212: attempt to call a non-func...'
    the function of foreachi cannot yield: 'expected 2 values: false, "attempt to yield across metamethod/C-call boundary", got 2 values: false, "@table/maxn-deprecated.lua:290: attempt to call a non-func...'
  table/sort.lua:
    a comparator that is always true is an invalid order: expected the error "invalid order function for sorting", got a normal return
    a comparator with <= runs off the end of equal elements: expected the error "attempt to compare nil with number", got a normal return
    a long list keeps fractions, huge numbers and both zeros: "expected 6 values: -2147483649, -0.5, -1.7976931348623157e+308, 0.5, 1099511627776, 1.7976931348623157e+308, got 6 values: -2147483649, -0.5, -Inf, 0.5, 1099511..."
    a long list takes a fixed number of comparisons: expected 10707, got 10187
    a nil comparator is the operator: "unexpected error: @table/sort.lua:119: bad argument #2 to sort (function expected, got nil)"
    a scan downwards sees one nil before the start before it gives up: expected the error "invalid order function for sorting", got a normal return
    a scan upwards sees one nil past the end before it gives up: expected the error "invalid order function for sorting", got a normal return
    equal elements end in a fixed order: expected "1324", got "1234"
    extra arguments are ignored: "unexpected error: @table/sort.lua:127: bad argument #2 to sort (function expected, got nil)"
    keys outside the sequence are left alone: "unexpected error: @table/sort.lua:105: attempt to compare nil with nil"
    longer lists are compared in a fixed order: expected "24 32 43 13 33 31 12", got "34 14 13 24 23 21"
    sort names an argument of the wrong type: 'expected "bad argument #1 to ''sort'' (table expected, got string)", got "bad argument #1 to sort (table expected, got string)"'
    sort names an argument that is absent or nil: 'expected "bad argument #1 to ''sort'' (table expected, got no value)", got "bad argument #1 to sort (table expected, got nil)"'
    the comparator cannot yield: "unexpected error: runtime error: invalid memory address or nil pointer dereference"
    the comparator must be a function even when it is not needed: 'expected "bad argument #2 to ''sort'' (function expected, got table)", got "bad argument #2 to sort (function expected, got table)"'
    the error names the types in the order compared: expected "attempt to compare two table values", got "attempt to compare table with table"
    the smaller side of a split is sorted first: expected true, got false
    three elements never show an invalid order: expected 2, got 3
    ties among unequal elements end in a fixed order: expected "oak fir yew ash elm teak pine palm birch larch", got "oak elm ash fir yew pine teak palm birch larch"
    two and three elements are compared in a fixed order: expected "31 21 32", got "21 32"
  tables/constructors.lua:
    a call in parentheses or in a keyed field gives one value: expected nil, got 1 [checks 4717]
    a final expansion follows any number of items: 'expected 4 values: 50, "a", "b", "c", got 1 value: 50'
    a keyed field overrides items of a finished batch of 50: expected "key", got 1
    a message still finds its variable after a huge constructor: 'expected "chunk:2: attempt to index field ''missing'' (a nil value)", got "=chunk:2: attempt to index a non-table object(nil)"'
    hundreds of keyed fields mix with items: 'expected 2 values: 51, -51, got 2 values: 51, "k101"'
    items keep their positions past 25550: 'expected 7 values: 25552, "after", 0, 1, 2, 3, 4, got 5 values: 25550, "after", 0, 1, 2'
  tables/data-files.lua:
    a huge constructor takes keys of every constant type: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
    a line hook sees every line of a huge constructor: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
    a nil key among the constants of a huge constructor is an error: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
    a nil key in a huge constructor is an error on its line: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
    calls, variables and comparisons may stand among the constants of a huge constructor: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
    each run of a huge constructor makes new tables: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
    every record of a huge list keeps its own fields: "unexpected error: @tables/data-files.lua:5: bad argument #3 to gsub (string or table or function expected, got number)"
  tables/histories.lua:
    a table through which keys keep passing stays small: "unexpected error: @tables/histories.lua:513: cannot perform sub operation between nil and nil"
    a traversal goes on to the other keys after table.remove has shortened the list: "expected 2 values: true, true, got 2 values: nil, true [checks 03ac]"
    equal tables, functions and threads are separate keys: expected 18, got 16
    insert appends right after the last item of a list that has shrunk: expected 10, got nil [checks other*29]
    insert leaves no old item behind in a list that has grown and shrunk: expected nil, got 40 [checks 3dea*2]
    remove finds nothing in a list that has been emptied, however often it is asked: expected nil, got 10 [checks other*38]
    remove leaves a key beyond a gap where it is: expected 6, got nil
    remove takes the last item of a list filled out of order: "unexpected error: runtime error: index out of range [-1] [checks other]"
    remove takes the last item of a list that has shrunk, not a spare slot: expected 10, got nil [checks other*237]
    sort leaves a key beyond a gap where it is: "unexpected error: @tables/histories.lua:274: attempt to compare nil with number"
    sort sees no nil in a list that has shrunk: "unexpected error: @tables/histories.lua:140: attempt to compare nil with nil [checks other]"
    unpack reaches items at indexes in the millions: 'expected 3 values: "a", "b", nil, got 3 values: nil, nil, nil [checks c54c*10]'
  tables/keys.lua:
    a bad key is refused even when the value is nil: 'expected "chunk:1: table index is nil", got "=chunk:1: table index is nil"'
    a zero key keeps the sign it was first stored with: expected -1.7976931348623157e+308, got +Inf
  tables/layouts.lua:
    NaN is no key for next, even after keys have been collected: expected the error "invalid key to 'next'", got a normal return
    a metatable keeps its handlers as it grows: "expected 1 value: nil, got 2 values: 1, {}"
  tables/length.lua:
    a constructor that ends in nil gets the border of a binary search: expected "01023333", got "01223333"
    a hole made in a full constructor keeps the length: expected 2, got 4
    a keyed field past a gap does not extend the length: "expected 3 values: 0, 2, 3, got 3 values: 2, 4, 100"
    a small table filled downwards with gaps has a fixed border: expected 0, got 2
    a small table filled upwards with gaps has a fixed border: expected 0, got 2
    a table of dots gets the same border as a constructor: expected "01023333", got "01223333"
    past 16 items the size of a fixed constructor is rounded up: expected 0, got 17
  tables/sizes.lua:
    concat joins more than 65536 items: "unexpected error: runtime error: index out of range [5120] with length 5120"
    sort orders a list of any size, of numbers or by a comparator: "unexpected error: @tables/sizes.lua:52: bad argument #2 to sort (function expected, got nil) [checks other]"
