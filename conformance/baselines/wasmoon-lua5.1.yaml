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
    "string: an integer keeps its low 32 bits": expected true, got false [checks 875d*6]
    "table: an integer keeps its low 32 bits": expected true, got false
  base/argument-errors.lua:
    an int argument keeps the low 32 bits: "unexpected error: base/argument-errors.lua:114: bad argument #1 to 'select' (index out of range) [checks 0055 bfea f514]"
  base/environments.lua:
    a level keeps its low 32 bits: "unexpected error: base/environments.lua:357: bad argument #1 to 'getfenv' (level must be non-negative) [checks 85a7]"
  base/tonumber.lua:
    a minus sign in other bases wraps as an unsigned long: "expected 1 value: 1.8446744073709552e+19, got 1 value: 4294967295 [checks 951c f692]"
    an incomplete numeral is not a number: expected nil, got 0 [checks 4818*2]
    base 16 alone allows the prefix 0x: "expected 3 values: nil, nil, nil, got 3 values: nil, 0, nil [checks 1954]"
    other bases reach 64 bits and then saturate: "expected 2 values: 4294967295, 4294967296, got 2 values: 4294967295, 4294967295 [checks 737b 7573 7fef fc19]"
  chunks/format.lua:
    a chunk assembled by hand runs: "unexpected error: chunks/format.lua:108: attempt to call a nil value [checks 9ead]"
    a chunk cut at any byte is rejected: expected 272, got 252 [checks other]
    a closure needs its function and a source for each upvalue: expected "function", got "nil" [checks 120a*2 3ce9*2]
    a concatenation needs two operands: expected "function", got "nil" [checks 0952*2]
    a constant must exist: expected "function", got "nil" [checks 3457*2 7e8e*2 c44a*2]
    a constant of another type is rejected though a string follows its tag: 'expected 2 values: nil, "binary: bad constant in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks d27b]'
    a constant of any other type is rejected: 'expected 2 values: nil, "binary: bad constant in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 3c18*4]'
    a dump holds code, constants, lines and locals: expected "\027LuaQ\000\001\004\008\004\008\000\007\000\000\000\000\000\000\000=chunk\000\000\000\000\000\000\000\000\000\000\000\002\002\003\000\000\000\001\000... [checks b13a]
    a function has at most 250 registers: expected "function", got "nil" [checks 6d1f 8f19]
    a function that needs arg must have it: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 0d50]'
    a jump must land within the code: expected "function", got "nil" [checks 27aa*2 2bcc*2 72a5*2]
    a list store needs its registers and its extra word: expected "function", got "nil" [checks 3190*2 99fa*2 a360*2]
    a loop needs room for its variables: expected "function", got "nil" [checks 4747*2 6912*2 8328*2 e558*2]
    a negative line or count is a bad integer: 'expected 2 values: nil, "binary: bad integer in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 2e36 8c6f]'
    a nested function omits its source and names its upvalues: expected true, got false [checks 788d]
    a register must lie within the frame: expected "function", got "nil" [checks 8488*10]
    a stripped function has an unknown source and no lines: "unexpected error: chunks/format.lua:119: bad argument #1 to 'getinfo' (function or level expected) [checks other]"
    a stripped function has line events at line 0: "unexpected error: chunks/format.lua:142: bad argument #1 to 'create' (Lua function expected)"
    a stripped function has no line in a position or a traceback: expected "m", got "attempt to call a nil value" [checks 3879 94a3]
    a stripped upvalue has no name and is hidden from getupvalue: 'expected "?:0: attempt to call upvalue ''?'' (a nil value)", got "attempt to call a nil value" [checks 939a 9a3f]'
    a test must be followed by a jump: expected "function", got "nil" [checks dff7*10]
    an error in a stripped function has line 0 and no local name: 'expected "?:0: attempt to perform arithmetic on a nil value", got "attempt to call a nil value" [checks 72b8]'
    an unknown opcode is rejected: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks b31e]'
    an unused operand must be zero: expected "function", got "nil" [checks 7932*2 ace3*2]
    an upvalue must exist: expected "function", got "nil" [checks 496c*2 a946*2]
    bad code in a nested function is rejected: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks ea8d]'
    code must end with a return: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 6e4b ee6f]'
    constants of each type load, and any non-zero boolean is true: "unexpected error: chunks/format.lua:113: attempt to call a nil value [checks d11a]"
    debug information must match the function: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 54cf e34f]'
    functions nested too deep are rejected: 'expected 2 values: nil, "binary: code too deep in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 862e]'
    only a function that takes varargs may read them, within its frame: 'expected 2 values: nil, "binary: bad code in precompiled chunk", got 2 values: nil, "binary: bad header in precompiled chunk" [checks 465e 5017 d4fd*2]'
    open results must be consumed at once: expected "function", got "nil" [checks 49db*2 546a*2]
    the arguments of a tail call must lie within the frame: expected "function", got "nil" [checks 9239*2 96a2*2]
    the dump of an empty chunk has a fixed layout: expected "\027LuaQ\000\001\004\008\004\008\000\007\000\000\000\000\000\000\000=chunk\000\000\000\000\000\000\000\000\000\000\000\002\002\001\000\000\000\030\000... [checks 9cfe]
    the header records byte order and sizes: expected "\027LuaQ\000\001\004\008\004\008\000", got "\027LuaQ\000\001\004\004\004\008\000"
    the name of a global must be a string: expected "function", got "nil" [checks 5863*2 d767*2]
    the parameters and arg must fit in the registers: expected "function", got "nil" [checks 3087 5fc5 e37b]
    the registers of calls, returns and methods must lie within the frame: expected "function", got "nil" [checks 5fc3*2 8049*2 9ad1*2 b911*2]
    the source in a chunk is shown up to its first zero byte: "unexpected error: chunks/format.lua:314: bad argument #1 to 'getinfo' (function or level expected) [checks 6491]"
    the vararg byte tells whether the arg table is needed: expected 7, got 0 [checks 13be d063]
  chunks/instructions.lua:
    "> and >= swap their operands and ~= flips the flag": "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 74ce f9a1]"
    a batch past the 511th has its number in a word of its own: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks other]"
    a block is closed only if a closure holds one of its locals: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 3661 93f5]"
    a call states its counts of arguments and results: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 086b 4770 bed6 d714]"
    a chain of concatenations is one instruction: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 2146 99fc bacc]"
    a comparison becomes a value through two boolean loads: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 00fc 05c9 773d]"
    a constant condition that holds needs no test: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 382c 9b53 a81a]"
    a constant key or operand needs no register: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 0395 7639 a2c6]"
    a constant operand of and or or needs no test when it goes on: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 2bba 4773 723c c942]"
    a constant operand of and or or that stops is tested: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks c191 de4f]"
    a constructor states its sizes: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 3457 6aeb c4a2 d746]"
    a constructor's sizes are rounded up to four significant bits: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks a4c6*10 ad88*10]"
    a division by zero and a string are not folded: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 20ef 2a95 2e2b 5686 72f2 d72a*2]"
    a division or a remainder by any numeral but zero is folded: expected "LOADK 0 0", got "" [checks 83a3*8 db44*8]
    a function statement stores one closure: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 15cc 4e47]"
    a generic for has three spare registers for its call: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 3d9f 4270 ed7d]"
    a jump to a jump goes straight to its target: expected "TEST 0 0 0; JMP 0 4; TEST 1 0 0; JMP 0 -4; MOVE 0 2 0; JMP 0 -6", got "JMP 0 4; TEST 1 0 0; JMP 0 -4; MOVE 0 2 0; JMP 0 -6; RETURN 0 1 0; MOVE 0 0 0; ... [checks 79c4*2 ef54*2]
    a literal is loaded by one instruction: expected "LOADK 0 0; LOADK 1 1; LOADK 2 0", got "" [checks a3a1*2 d327]
    a local is used where it is: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 35ee 36b9 8273 94f1]"
    a local that an earlier target indexes with is copied first: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 2364 48a6 ba58 c153]"
    a method call loads the function and self at once: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 3902 eb08]"
    a negated condition flips the test: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 2f05 3007 fd0f*2]"
    a numeric for has one instruction at each end: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 544a 94f8]"
    a unary operator reuses the temporary of its operand: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 2761]"
    an assignment stores its last value first: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 1272 14b1 4998 a31d bb1f e4c4]"
    an empty endless loop jumps to itself: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 0930 b389]"
    and and or copy their operand only if it is elsewhere: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 0951 2278 e1c2 f5c4 fc73]"
    arithmetic on numerals is folded: expected "LOADK 0 0", got "" [checks c4d4 d224*2 daf8*2]
    break closes the locals that it leaves: expected "TEST 0 0 0; JMP 0 8; MOVE 4 1 0; CLOSURE 5 0; MOVE 0 4 0; SETGLOBAL 5 0; CLOSE 4 0 0; JMP 0 2; CLOSE 4 0 0; JMP 0 -10", got "JMP 0 8; MOVE 4 1 0; CLOS... [checks 908c*2 a217*2]
    dots state their count of values: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 0b8e 2091 4d1d 9d0f d9a4]"
    each branch of an if jumps to its end: expected "TEST 0 0 0; JMP 0 2; MOVE 0 1 0; JMP 0 5; TEST 1 0 0; JMP 0 2; MOVE 0 2 0; JMP 0 1; MOVE 1 2 0", got "JMP 0 2; MOVE 0 1 0; JMP 0 5; TEST 1 0 0; JMP 0 ... [checks 5f8c*2]
    globals and upvalues pass through a register: expected "SETGLOBAL 0 0; GETGLOBAL 0 0; GETGLOBAL 4 1; SETGLOBAL 4 0", got "GETGLOBAL 0 0; GETGLOBAL 4 1; SETGLOBAL 4 0; RETURN 0 1 0; LOADBOOL 0 0 0; GETUPVAL ... [checks 5518*2 f8e2*2]
    items are stored in batches of 50: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks other]"
    locals that open a function need no clearing: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 26e4*2 4d4c 6c87 b7e1]"
    neighbouring nil loads merge: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 155c 1641 8e56 a591 ce34*2]"
    nil loads do not merge across a jump target: expected "TEST 0 0 0; JMP 0 1; LOADNIL 1 1 0; LOADNIL 2 2 0", got "JMP 0 1; LOADNIL 1 1 0; LOADNIL 2 2 0; RETURN 0 1 0; MOVE 0 0 0; MOVE 0 0 0; GETGLOBAL 0 0; L... [checks 6f31 8c2f*2]
    not is folded on a literal and inverts a comparison: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 64ff 73fb 9f7c ab6f]"
    only a lone call is a tail call: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 635e 88ba e08f e1cd f2e6]"
    only the first 256 constants can be operands: expected "ADD 0 1 511", got "" [checks 0826 0ded 6023 bbe6 d51f eb98]
    repeat closes its captured locals on both outcomes: "unexpected error: chunks/instructions.lua:18: attempt to perform arithmetic on local 'fourth' (a nil value) [checks 9a10 ab28]"
  expressions/numeric-strings.lua:
    a number argument may not be a numeral of another language: expected false, got true [checks 38bd*2]
    a numeral in another base may have its top bit set: "expected 3 values: 2147483648, 4294967295, 3656158440062975, got 3 values: 2147483648, 4294967295, 4294967295 [checks c898]"
    a numeric for refuses the numerals of other languages: expected false, got true [checks 575a*2]
    arithmetic refuses a blank string, a lone sign and an unfinished numeral: expected false, got true [checks 4fad*6]
  expressions/values.lua:
    a string that is not wholly a numeral is not converted: expected an error, got a normal return [checks 4b6b 6647 df4d]
  io/failures.lua:
    "*n reads a numeral whose last part has no digits": 'expected 2 values: 0, ";", got 1 value: nil [checks 1cab*4]'
    "*n uses up a broken word and the byte that breaks it": 'expected 2 values: nil, "1", got 2 values: nil, "x1" [checks 30c1*3]'
    a directory cannot replace one that is not empty, nor move into itself: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a failure to save buffered output is reported by close, which still closes: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true [checks 1cb0]'
    a failure to save buffered output is reported by flush, once: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true [checks f578]'
    a file cannot be renamed onto another file system: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a full device refuses a write that does not fit in the buffer: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true [checks 21a5]'
    a full device refuses an unbuffered write at once: 'expected 3 values: nil, "No space left on device", 28, got 1 value: true [checks 0b60]'
    a link to itself cannot be opened: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a name may be too long: 'expected 3 values: nil, "nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn... [checks 8f43]'
    a number that cannot be written is a failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "No error information", 0 [checks 585c*2]'
    a path through a file is not a directory: 'expected 3 values: nil, "plain/inner: Not a directory", 20, got 3 values: nil, "plain/inner: No such file or directory", 44 [checks ff45*2]'
    a removal says why it is refused: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    an empty name is no file: 'expected 3 values: nil, ": No such file or directory", 2, got 3 values: nil, ": No such file or directory", 44 [checks c216]'
    buffered output reaches the file in blocks of 4096 bytes: expected 0, got 4095 [checks 5d05*3]
    only the first seven letters of a mode count: 'expected 3 values: nil, "taken: File exists", 17, got 3 values: nil, "taken: File exists", 20 [checks 625a af67]'
    the working directory cannot be renamed as a dot: 'expected 3 values: nil, ".: Device or resource busy", 16, got 3 values: nil, ".: Invalid argument", 28 [checks b216*2]'
  io/lines.lua:
    a file that cannot be read is an error at the first step: expected "Bad file descriptor", got "Is a directory"
  io/open-close.lua:
    a directory opens for reading only, and cannot be read: 'expected 3 values: nil, ".: Is a directory", 21, got 3 values: nil, ".: Is a directory", 31 [checks 43b8 5f84]'
    a failure gives the name, the system's text and its code: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "absent: No such file or directory", 44 [checks 2d19 b524*2 c216 e22b]'
    a name in a failure is not a format: 'expected 3 values: nil, "%s%d: No such file or directory", 2, got 3 values: nil, "%s%d: No such file or directory", 44 [checks a030]'
    an unknown mode is a failure, not an error: 'expected 3 values: nil, "data: Invalid argument", 22, got 1 value: <userdata> [checks 8698*5]'
    x refuses a file that exists: 'expected 3 values: nil, "data: File exists", 17, got 3 values: nil, "data: File exists", 20 [checks fb22]'
  io/read.lua:
    "*n gives a bare nil on a file that cannot be read": 'expected 1 value: nil, got 3 values: nil, "Invalid argument", 28 [checks a97b]'
    a file that cannot be read gives the system's failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "Invalid argument", 28 [checks bd73*8]'
  io/write-seek.lua:
    a failed seek gives the system's text and keeps the position: 'expected 3 values: nil, "Invalid argument", 22, got 3 values: nil, "Invalid argument", 28 [checks 5fdc 9814 f668]'
    a file that cannot be written gives the system's failure: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "No error information", 0 [checks 496e*2 64be*2]'
    an empty string neither causes a failure nor hides one: 'expected 3 values: nil, "Bad file descriptor", 9, got 3 values: nil, "No error information", 0 [checks 8a61*2 f491*2]'
    append mode starts at the end: "expected 1 value: 3, got 1 value: 0 [checks 844c]"
    offsets and positions have more than 32 bits: 'expected 1 value: 4294967297, got 3 values: nil, "Invalid argument", 28 [checks 5adb 74b1]'
    writing, reading and writing again each go on where the last ended: expected "ab23c56789", got "ab23456789c" [checks f3b9]
  lexical/numerals.lua:
    a numeral with an empty exponent or prefix is malformed: 'expected chunk:1: malformed number near ''0x'', got "return 0x" [checks d8ef]'
  math/random.lua:
    bounds wrap at 32 bits: "unexpected error: math/random.lua:10: bad argument #1 to 'random' (interval is empty)"
    large and negative seeds follow the GNU C library: expected 622469, got 304578
    seed one gives the sequence of the GNU C library: expected 0.84018771715470952, got 0
    seed zero is seed one: expected 0, got 0.95415562389146336
    the seed is cut and wraps at 32 bits: expected 0.76000412821769903, got 0.30457755378660634
    the sequence holds far from its start: expected 981525373, got 584496906
  math/rounding.lua:
    the exponent is cut and wraps at 32 bits: "expected 4 values: 4, 0.5, 8, 0, got 4 values: 4, 0.5, 0, 0 [checks 0fc0]"
  modules/searchers.lua:
    a dot in the name is a directory separator: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a library that cannot be opened fails at the stage open: 'expected 1 value: "open", got 1 value: "absent" [checks 3edd]'
  os/date-directives.lua:
    "%c is the weekday, month, day, time and year": expected "Fri Jan  5 03:04:09 2024", got "Fri Jan 05 03:04:09 2024" [checks 5581*2]
  os/date.lua:
    "%c, %x and %X are those of the C locale": 'expected 1 value: "Mon Apr  7 08:09:05 2003", got 1 value: "Mon Apr 07 08:09:05 2003" [checks 77f6]'
    "%l pads the twelve-hour clock with a space": 'expected 4 values: "12", " 1", "12", "11", got 4 values: "%l", "%l", "%l", "%l" [checks 1c84*4]'
    "%s is the time itself": expected "0", got "%s" [checks 3ad3*3]
    a digit after a percent sign is copied, and pads itself: expected "%0|%1| %3|       %9|%:", got "%0|%1|%3|%9|%:"
    a time whose year does not fit gives nil: 'expected 1 value: nil, got 1 value: {["hour"] = 0, ["min"] = 0, ["wday"] = 1, ["day"] = 0, ["month"] = 1, ["year"] = 1900, ["sec"] = 0, ["yday"] = 1, ["isdst"] ... [checks 2101 7c77]'
    a year beyond the range of JavaScript dates is still a date: expected 318857, got 1900
    an unknown conversion is copied, and a digit is padded to its own width: 'expected 1 value: "%!|%q|%/|%:|%0|%1| %3|       %9", got 1 value: "%!|%q|%/|%:|%0|%1|%3|%9" [checks b305]'
    some fields are padded with spaces: 'expected 1 value: " 7| 8| 8", got 1 value: " 7|%k|%l" [checks f5be]'
    the twelve-hour clock has no hour zero: 'expected 1 value: "12 AM am", got 1 value: "12 AM %P" [checks 4401*5]'
  os/system.lua:
    a category is set alone: expected a string that matches LC_COLLATE=C%.UTF%-8, got "C" [checks c1fb*5]
    a command ends at its first zero: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a command that succeeds gives zero: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    a failed removal gives the name, the system's text and its code: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "absent: No such file or directory", 44 [checks b54d c21f]'
    a failed renaming names the old file, whichever is at fault: 'expected 3 values: nil, "absent: No such file or directory", 2, got 3 values: nil, "absent: No such file or directory", 44 [checks 0aa0 e997]'
    a signal is in the first byte of the status: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    an unknown command has exit code 127: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    an unknown locale gives nil and changes nothing: 'expected 1 value: nil, got 1 value: "no_SUCH.locale" [checks 4868 a492 fd36]'
    execute does not flush pending output: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    remove deletes an empty directory: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    remove refuses a directory that is not empty: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    rename moves a directory, but not a file onto one: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    the UTF-8 variant of the C locale keeps the spelling that was asked for: 'expected 1 value: "C.UTF-8", got 1 value: "C.UTF-8;C;C;C;C;C" [checks 8e01*2 a425]'
    the category defaults to all: expected "C.UTF-8;C;C;C;C;C", got "C" [checks 3905*5]
    the exit code is in the second byte of the status: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    the list that names mixed locales sets them again: expected a string that matches ^LC_CTYPE=C;LC_NUMERIC=C;LC_TIME=C%.UTF%-8;LC_COLLATE=C;, got "C" [checks a23a ac98*2 f15c]
    the name is lua_ and six characters in /tmp: expected a string that matches ^/tmp/lua_%w%w%w%w%w%w$, got "tmpnam_XXXXXX"
    the shell runs the command in the working directory and is waited for: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    tmpname creates the file, empty: "unexpected error: os/system.lua:3: tmpnam_XXXXXX: No such file or directory [checks 2f1f a0b3]"
  os/time.lua:
    a two-digit year is not in the twentieth century: expected 99, got 1999
    clock leaves out time spent waiting: "the process exited with code 1 before the case gave a result; stderr: wasmoon-lua5.1: require$1(...).ub is not a function"
    daylight saving moves the time back by an hour: expected true, got false
    fields are cut and wrap at 32 bits: expected 1042632001, got -1104851648 [checks dbff]
    of two bad times the second is named: 'expected "bad argument #2 to ''difftime'' (number expected, got boolean)", got "bad argument #1 to ''difftime'' (number expected, got table)"'
  string/byte-char.lua:
    byte's positions do not wrap at 32 bits: "expected 2 values: 66, 67, got 0 values [checks 1511 c88d]"
    char's codes wrap at 32 bits: "unexpected error: string/byte-char.lua:183: bad argument #1 to 'char' (invalid value) [checks a81e]"
  string/dump.lua:
    the header describes a 64-bit little-endian machine: "expected 6 values: 1, 4, 8, 4, 8, 0, got 6 values: 1, 4, 4, 4, 8, 0 [checks 2755]"
  string/find.lua:
    init does not wrap at 32 bits: "expected 1 value: nil, got 2 values: 1, 1 [checks 99a5 b8f0*2]"
  string/format-integers.lua:
    "%d and %i have 64 bits": 'expected 1 value: "2147483648|-2147483649|4294967301|1000000000000000", got 1 value: "-2147483648|-2147483648|-2147483648|-2147483648" [checks e0f1 e99b]'
    "%d of a number beyond 64 bits is the least integer": 'expected 1 value: "-9223372036854775808", got 1 value: "-2147483648" [checks 7024*6]'
    "%d writes every digit of a large number": 'expected 1 value: "4611686018427387904|9223372036854774784|-9223372036854775808", got 1 value: "-2147483648|-2147483648|-2147483648" [checks 6da5]'
    a number between 2^63 and 2^64 does not fit %d: 'expected 1 value: "-9223372036854775808 -9223372036854775808", got 1 value: "-2147483648 -2147483648" [checks bf0f]'
    unsigned options have 64 bits: 'expected 1 value: "4294967296 100000000000 1fffffffffffff 1000000000A", got 1 value: "0 0 0 0" [checks 528d]'
    unsigned options reach past the signed range: 'expected 1 value: "9223372036854775808 fffffffffffff800", got 1 value: "0 0" [checks 4f5a]'
    unsigned options write a negative number in two's complement: 'expected 1 value: "ffffffffffffffff FFFFFFFFFFFFFF00", got 1 value: "0 0" [checks 06ff 7009]'
  string/gsub.lua:
    the limit is cut and wraps at 32 bits: 'expected 2 values: "bba", 2, got 2 values: "aaa", 0 [checks 0e46*2]'
  string/match.lua:
    match cuts init and does not wrap it: 'expected 1 value: nil, got 1 value: "a" [checks 1e74]'
  string/rep.lua:
    the count wraps at 32 bits: 'expected 1 value: "aa", got 1 value: "" [checks 197f]'
  string/sub.lua:
    positions do not wrap at 32 bits: 'expected 1 value: "lanet", got 1 value: "" [checks 0fdc 3269 9ede baa0]'
  table/concat.lua:
    bounds are cut and wrap at 32 bits: "unexpected error: table/concat.lua:111: invalid value (nil) at index -2147483648 in table for 'concat' [checks b8f0]"
  table/insert-remove.lua:
    remove cuts the position and wraps it at 32 bits: 'expected 1 value: "a", got 0 values [checks 7210]'
