# Known failures: under each file, a case's name and the reason why it fails.
version: 1
flaky:
  base/collectgarbage.lua:
    count stays bounded while garbage is made: it may run past the time limit on a slow machine
  string/pieces.lua:
    a string may be the result of 20000 appends or prepends: it runs past the time limit, or close to it
failures:
  base/library-names.lua:
    the globals of later versions and of LuaJIT are absent: expected nil, got {["band"] = <function>, ["rshift"] = <function>, ["bor"] = <function>, ["bnot"] = <function>, ["bswap"] = <function>, ["bxor"] = <function>, [... [checks a21d]
  base/protected-calls.lua:
    pcall needs an argument: 'expected the error "bad argument #1 to ''pcall'' (value expected)", got a normal return'
  errors/host-exceptions.lua:
    an error object is not converted or examined on its way out: expected 0, got 9 [checks f2b7]
  lexical/names.lua:
    a level-zero long comment cannot hold an opening bracket: 'expected "chunk:2: nesting of [[...]] is deprecated near ''[''", got "chunk:2: unexpected symbol near '']''" [checks bd87]'
  lexical/strings.lua:
    a level-zero long string cannot hold an opening bracket: 'expected "chunk:1: nesting of [[...]] is deprecated near ''[''", got "chunk:1: ''<eof>'' expected near ''c''"'
  math/random.lua:
    large and negative seeds follow the GNU C library: expected 622469, got 670829
    seed one gives the sequence of the GNU C library: expected 0.84018771715470952, got 0.041630344484760586
    seed zero is seed one: expected 0.041630344484760586, got 0.1708280361121651
    the sequence holds far from its start: expected 981525373, got 453968580
  string/gsub-callbacks.lua:
    an error in the function reaches the caller unchanged: "expected 2 values: false, {}, got 3 values: false, {}, nil [checks 6662]"
  table/maxn-deprecated.lua:
    foreach passes an error on: "expected 2 values: false, {}, got 3 values: false, {}, nil [checks 823d]"
  table/sort.lua:
    an error in the comparator reaches the caller unchanged: "expected 2 values: false, {}, got 3 values: false, {}, nil [checks 8c09]"
