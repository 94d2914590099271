# Known failures: under each file, a case's name and the reason why it fails.
version: 1
flaky:
  table/insert-remove.lua:
    insert cuts the position and wraps it at 32 bits: it runs past the time limit, or close to it
failures:
  arguments/conventions.lua:
    "base: an integer keeps its low 32 bits": expected 150, got -2147483648
    "debug: an integer keeps its low 32 bits": expected "second", got nil
    "math: an integer keeps its low 32 bits": expected 0.8, got 0
    "os: a number serves as a string": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "os: a numeral serves as a number": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "os: a required argument is required": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "os: an integer's fraction is cut toward zero": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "os: extra arguments are ignored": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "os: nil leaves an option out": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "os: other types are refused": "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    "string: an integer keeps its low 32 bits": expected true, got false
    "table: an integer keeps its low 32 bits": expected true, got false
  base/argument-errors.lua:
    an int argument keeps the low 32 bits: "unexpected error: base/argument-errors.lua:114: bad argument #1 to 'select' (index out of range)"
  base/environments.lua:
    a level keeps its low 32 bits: "unexpected error: base/environments.lua:357: bad argument #1 to 'getfenv' (level must be non-negative)"
  base/tonumber.lua:
    a minus sign in other bases wraps as an unsigned long: "expected 1 value: 1.8446744073709552e+19, got 1 value: 4294967295"
    an incomplete numeral is not a number: expected nil, got 0
    base 16 alone allows the prefix 0x: "expected 3 values: nil, nil, nil, got 3 values: nil, 0, nil"
    other bases reach 64 bits and then saturate: "expected 2 values: 4294967295, 4294967296, got 2 values: 4294967295, 4294967295"
  chunks/format.lua:
    a chunk assembled by hand runs: "unexpected error: chunks/format.lua:108: attempt to call a nil value"
    a chunk cut at any byte is rejected: expected 272, got 252
    a closure needs its function and a source for each upvalue: expected "function", got "nil"
    a concatenation needs two operands: expected "function", got "nil"
    a constant must exist: expected "function", got "nil"
    a constant of another type is rejected though a string follows its tag: 'expected 2 values: nil, "binary: bad constant in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    a constant of any other type is rejected: 'expected 2 values: nil, "binary: bad constant in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    a dump holds code, constants, lines and locals: expected "\027LuaQ\000\001\004\008\004\008\000\007\000\000\000\000\000\000\000=chunk\000\000\000\000\000\000\000\000\000\000\000\002\002\003\000\000\000\001\000...
    a function has at most 250 registers: expected "function", got "nil"
    a function that needs arg must have it: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    a jump must land within the code: expected "function", got "nil"
    a list store needs its registers and its extra word: expected "function", got "nil"
    a loop needs room for its variables: expected "function", got "nil"
    a negative line or count is a bad integer: 'expected 2 values: nil, "binary: bad integer in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    a nested function omits its source and names its upvalues: expected true, got false
    a register must lie within the frame: expected "function", got "nil"
    a stripped function has an unknown source and no lines: "unexpected error: chunks/format.lua:119: bad argument #1 to 'getinfo' (function or level expected)"
    a stripped function has line events at line 0: "unexpected error: chunks/format.lua:142: bad argument #1 to 'create' (Lua function expected)"
    a stripped function has no line in a position or a traceback: expected "m", got "attempt to call a nil value"
    a stripped upvalue has no name and is hidden from getupvalue: 'expected "?:0: attempt to call upvalue ''?'' (a nil value)", got "attempt to call a nil value"'
    a test must be followed by a jump: expected "function", got "nil"
    an error in a stripped function has line 0 and no local name: 'expected "?:0: attempt to perform arithmetic on a nil value", got "attempt to call a nil value"'
    an unknown opcode is rejected: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    an unused operand must be zero: expected "function", got "nil"
    an upvalue must exist: expected "function", got "nil"
    bad code in a nested function is rejected: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    code must end with a return: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    constants of each type load, and any non-zero boolean is true: "unexpected error: chunks/format.lua:113: attempt to call a nil value"
    debug information must match the function: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    functions nested too deep are rejected: 'expected 2 values: nil, "binary: code too deep in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    only a function that takes varargs may read them, within its frame: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk"'
    open results must be consumed at once: expected "function", got "nil"
    the arguments of a tail call must lie within the frame: expected "function", got "nil"
    the dump of an empty chunk has a fixed layout: expected "\027LuaQ\000\001\004\008\004\008\000\007\000\000\000\000\000\000\000=chunk\000\000\000\000\000\000\000\000\000\000\000\002\002\001\000\000\000\030\000...
    the header records byte order and sizes: expected "\027LuaQ\000\001\004\008\004\008\000", got "\027LuaQ\000\001\004\004\004\008\000"
    the name of a global must be a string: expected "function", got "nil"
    the parameters and arg must fit in the registers: expected "function", got "nil"
    the registers of calls, returns and methods must lie within the frame: expected "function", got "nil"
    the source in a chunk is shown up to its first zero byte: "unexpected error: chunks/format.lua:314: bad argument #1 to 'getinfo' (function or level expected)"
    the vararg byte tells whether the arg table is needed: expected 7, got 0
  chunks/instructions.lua:
    "> and >= swap their operands and ~= flips the flag": "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a batch past the 511th has its number in a word of its own: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a block is closed only if a closure holds one of its locals: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a call states its counts of arguments and results: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a chain of concatenations is one instruction: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a comparison becomes a value through two boolean loads: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a constant condition that holds needs no test: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a constant key or operand needs no register: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a constant operand of and or or needs no test when it goes on: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a constant operand of and or or that stops is tested: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a constructor states its sizes: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a constructor's sizes are rounded up to four significant bits: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a division by zero and a string are not folded: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a division or a remainder by any numeral but zero is folded: expected "LOADK 0 0", got "" [checks 83a3*8 db44*8]
    a function statement stores one closure: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a generic for has three spare registers for its call: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a jump to a jump goes straight to its target: expected "TEST 0 0 0; JMP 0 4; TEST 1 0 0; JMP 0 -4; MOVE 0 2 0; JMP 0 -6", got "JMP 0 4; TEST 1 0 0; JMP 0 -4; MOVE 0 2 0; JMP 0 -6; RETURN 0 1 0; MOVE 0 0 0; ...
    a literal is loaded by one instruction: expected "LOADK 0 0; LOADK 1 1; LOADK 2 0", got ""
    a local is used where it is: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a local that an earlier target indexes with is copied first: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a method call loads the function and self at once: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a negated condition flips the test: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a numeric for has one instruction at each end: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    a unary operator reuses the temporary of its operand: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    an assignment stores its last value first: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    an empty endless loop jumps to itself: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    and and or copy their operand only if it is elsewhere: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    arithmetic on numerals is folded: expected "LOADK 0 0", got ""
    break closes the locals that it leaves: expected "TEST 0 0 0; JMP 0 8; MOVE 4 1 0; CLOSURE 5 0; MOVE 0 4 0; SETGLOBAL 5 0; CLOSE 4 0 0; JMP 0 2; CLOSE 4 0 0; JMP 0 -10", got "JMP 0 8; MOVE 4 1 0; CLOS...
    dots state their count of values: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    each branch of an if jumps to its end: expected "TEST 0 0 0; JMP 0 2; MOVE 0 1 0; JMP 0 5; TEST 1 0 0; JMP 0 2; MOVE 0 2 0; JMP 0 1; MOVE 1 2 0", got "JMP 0 2; MOVE 0 1 0; JMP 0 5; TEST 1 0 0; JMP 0 ...
    globals and upvalues pass through a register: expected "SETGLOBAL 0 0; GETGLOBAL 0 0; GETGLOBAL 4 1; SETGLOBAL 4 0", got "GETGLOBAL 0 0; GETGLOBAL 4 1; SETGLOBAL 4 0; RETURN 0 1 0; LOADBOOL 0 0 0; GETUPVAL ...
    items are stored in batches of 50: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    locals that open a function need no clearing: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    neighbouring nil loads merge: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    nil loads do not merge across a jump target: expected "TEST 0 0 0; JMP 0 1; LOADNIL 1 1 0; LOADNIL 2 2 0", got "JMP 0 1; LOADNIL 1 1 0; LOADNIL 2 2 0; RETURN 0 1 0; MOVE 0 0 0; MOVE 0 0 0; GETGLOBAL 0 0; L...
    not is folded on a literal and inverts a comparison: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    only a lone call is a tail call: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
    only the first 256 constants can be operands: expected "ADD 0 1 511", got ""
    repeat closes its captured locals on both outcomes: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value)"
  expressions/values.lua:
    a string that is not wholly a numeral is not converted: expected an error, got a normal return
  io/failures.lua:
    "*n reads a numeral whose last part has no digits": 'expected 2 values: 0, ";", got 1 value: nil'
    "*n uses up a broken word and the byte that breaks it": 'expected 2 values: nil, "1", got 2 values: nil, "x1"'
    a directory cannot replace one that is not empty, nor move into itself: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a failure to save buffered output is reported by close, which still closes: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true'
    a failure to save buffered output is reported by flush, once: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true'
    a file cannot be renamed onto another file system: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a full device refuses a write that does not fit in the buffer: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true'
    a full device refuses an unbuffered write at once: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true'
    a link to itself cannot be opened: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a name may be too long: 'expected 3 values: nil, "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn...'
    a number that cannot be written is a failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "No error information", 0'
    a path through a file is not a directory: 'expected 3 values: nil, "plain/inner: Not a directory", 20, got 3 values: nil, "plain/inner: No such file or directory", 44'
    a removal says why it is refused: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    an empty name is no file: 'expected 3 values: nil, ": No such file or directory", 2, got 3 values: nil, ": No such file or directory", 44'
    buffered output reaches the file in blocks of 4096 bytes: expected 0, got 4095
    only the first seven letters of a mode count: 'expected 3 values: nil, "taken: File exists", 17, got 3 values: nil, "taken: File exists", 20'
    the working directory cannot be renamed as a dot: 'expected 3 values: nil, ".: Device or resource busy", 16, got 3 values: nil, ".: Invalid argument", 28'
  io/lines.lua:
    a file that cannot be read is an error at the first step: expected "Bad file descriptor", got "Is a directory"
  io/open-close.lua:
    a directory opens for reading only, and cannot be read: 'expected 3 values: nil, ".: Is a directory", 21, got 3 values: nil, ".: Is a directory", 31'
    a failure gives the name, the system's text and its code: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "absent: No such file or directory", 44'
    a name in a failure is not a format: 'expected 3 values: nil, "%s%d: No such file or directory", 2, got 3 values: nil, "%s%d: No such file or directory", 44'
    an unknown mode is a failure, not an error: 'expected 3 values: nil, "data: Invalid argument", 22, got 1 value: <userdata>'
    x refuses a file that exists: 'expected 3 values: nil, "data: File exists", 17, got 3 values: nil, "data: File exists", 20'
  io/read.lua:
    "*n gives a bare nil on a file that cannot be read": 'expected 1 value: nil, got 3 values: nil, "Invalid argument", 28'
    a file that cannot be read gives the system's failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "Invalid argument", 28'
  io/write-seek.lua:
    a failed seek gives the system's text and keeps the position: 'expected 3 values: nil, "Invalid argument", 22, got 3 values: nil, "Invalid argument", 28'
    a file that cannot be written gives the system's failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "No error information", 0'
    an empty string neither causes a failure nor hides one: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "No error information", 0'
    append mode starts at the end: "expected 1 value: 3, got 1 value: 0"
    offsets and positions have more than 32 bits: 'expected 1 value: 4294967297, got 3 values: nil, "Invalid argument", 28'
    writing, reading and writing again each go on where the last ended: expected "ab23c56789", got "ab23456789c"
  lexical/numerals.lua:
    a numeral with an empty exponent or prefix is malformed: 'expected chunk:1: malformed number near ''0x'', got "return 0x"'
  math/random.lua:
    bounds wrap at 32 bits: "unexpected error: math/random.lua:10: bad argument #1 to 'random' (interval is empty)"
    large and negative seeds follow the GNU C library: expected 622469, got 304578
    seed one gives the sequence of the GNU C library: expected 0.84018771715470952, got 0
    seed zero is seed one: expected 0, got 0.95415562389146336
    the seed is cut and wraps at 32 bits: expected 0.76000412821769903, got 0.30457755378660634
    the sequence holds far from its start: expected 981525373, got 584496906
  math/rounding.lua:
    the exponent is cut and wraps at 32 bits: "expected 4 values: 4, 0.5, 8, 0, got 4 values: 4, 0.5, 0, 0"
  modules/searchers.lua:
    a dot in the name is a directory separator: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a library that cannot be opened fails at the stage open: 'expected 1 value: "open", got 1 value: "absent"'
  os/date.lua:
    "%c, %x and %X are those of the C locale": 'expected 1 value: "Mon Apr  7 08:09:05 2003", got 1 value: "Mon Apr 07 08:09:05 2003"'
    "%l pads the twelve-hour clock with a space": 'expected 4 values: "12", " 1", "12", "11", got 4 values: "%l", "%l", "%l", "%l"'
    "%s is the time itself": expected "0", got "%s"
    a digit after a percent sign is copied, and pads itself: expected "%0|%1| %3|       %9|%:", got "%0|%1|%3|%9|%:"
    a time whose year does not fit gives nil: 'expected 1 value: nil, got 1 value: {["hour"] = 0, ["min"] = 0, ["wday"] = 1, ["day"] = 0, ["month"] = 1, ["year"] = 1900, ["sec"] = 0, ["yday"] = 1, ["isdst"] ...'
    a year beyond the range of JavaScript dates is still a date: expected 318857, got 1900
    an unknown conversion is copied, and a digit is padded to its own width: 'expected 1 value: "%!|%q|%/|%:|%0|%1| %3|       %9", got 1 value: "%!|%q|%/|%:|%0|%1|%3|%9"'
    some fields are padded with spaces: 'expected 1 value: " 7| 8| 8", got 1 value: " 7|%k|%l"'
    the twelve-hour clock has no hour zero: 'expected 1 value: "12 AM am", got 1 value: "12 AM %P"'
  os/system.lua:
    a category is set alone: expected a string that matches LC_COLLATE=C%.UTF%-8, got "C"
    a command ends at its first zero: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a command that succeeds gives zero: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a failed removal gives the name, the system's text and its code: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "absent: No such file or directory", 44'
    a failed renaming names the old file, whichever is at fault: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "absent: No such file or directory", 44'
    a signal is in the first byte of the status: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    an unknown command has exit code 127: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    an unknown locale gives nil and changes nothing: 'expected 1 value: nil, got 1 value: "no_SUCH.locale"'
    execute does not flush pending output: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    remove deletes an empty directory: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    remove refuses a directory that is not empty: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    rename moves a directory, but not a file onto one: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    the UTF-8 variant of the C locale keeps the spelling that was asked for: 'expected 1 value: "C.UTF-8", got 1 value: "C.UTF-8;C;C;C;C;C"'
    the category defaults to all: expected "C.UTF-8;C;C;C;C;C", got "C"
    the exit code is in the second byte of the status: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    the list that names mixed locales sets them again: expected a string that matches ^LC_CTYPE=C;LC_NUMERIC=C;LC_TIME=C%.UTF%-8;LC_COLLATE=C;, got "C"
    the name is lua_ and six characters in /tmp: it gives another text, which holds a path
    the shell runs the command in the working directory and is waited for: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    tmpname creates the file, empty: it gives another text, which holds a path
  os/time.lua:
    a two-digit year is not in the twentieth century: expected 99, got 1999
    clock leaves out time spent waiting: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    daylight saving moves the time back by an hour: expected true, got false
    fields are cut and wrap at 32 bits: expected 1042632001, got -1104851648
    of two bad times the second is named: 'expected "bad argument #2 to ''difftime'' (number expected, got boolean)", got "bad argument #1 to ''difftime'' (number expected, got table)"'
  string/byte-char.lua:
    byte's positions do not wrap at 32 bits: "expected 2 values: 66, 67, got 0 values"
    char's codes wrap at 32 bits: "unexpected error: string/byte-char.lua:183: bad argument #1 to 'char' (invalid value)"
  string/dump.lua:
    the header describes a 64-bit little-endian machine: "expected 6 values: 1, 4, 8, 4, 8, 0, got 6 values: 1, 4, 4, 4, 8, 0"
  string/find.lua:
    init does not wrap at 32 bits: "expected 1 value: nil, got 2 values: 1, 1"
  string/format-integers.lua:
    "%d and %i have 64 bits": 'expected 1 value: "2147483648|-2147483649|4294967301|1000000000000000", got 1 value: "-2147483648|-2147483648|-2147483648|-2147483648"'
    "%d of a number beyond 64 bits is the least integer": 'expected 1 value: "-9223372036854775808", got 1 value: "-2147483648"'
    "%d writes every digit of a large number": 'expected 1 value: "4611686018427387904|9223372036854774784|-9223372036854775808", got 1 value: "-2147483648|-2147483648|-2147483648"'
    a number between 2^63 and 2^64 does not fit %d: 'expected 1 value: "-9223372036854775808 -9223372036854775808", got 1 value: "-2147483648 -2147483648"'
    unsigned options have 64 bits: 'expected 1 value: "4294967296 100000000000 1fffffffffffff 1000000000A", got 1 value: "0 0 0 0"'
    unsigned options reach past the signed range: 'expected 1 value: "9223372036854775808 fffffffffffff800", got 1 value: "0 0"'
    unsigned options write a negative number in two's complement: 'expected 1 value: "ffffffffffffffff FFFFFFFFFFFFFF00", got 1 value: "0 0"'
  string/gsub.lua:
    the limit is cut and wraps at 32 bits: 'expected 2 values: "bba", 2, got 2 values: "aaa", 0'
  string/match.lua:
    match cuts init and does not wrap it: 'expected 1 value: nil, got 1 value: "a"'
  string/rep.lua:
    the count wraps at 32 bits: 'expected 1 value: "aa", got 1 value: ""'
  string/sub.lua:
    positions do not wrap at 32 bits: 'expected 1 value: "lanet", got 1 value: ""'
  table/concat.lua:
    bounds are cut and wrap at 32 bits: "unexpected error: table/concat.lua:111: invalid value (nil) at index -2147483648 in table for 'concat'"
  table/insert-remove.lua:
    remove cuts the position and wraps it at 32 bits: 'expected 1 value: "a", got 0 values'
