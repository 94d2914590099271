import { describe, expect, test } from "vitest";
import { decodeSizeHint, encodeSizeHint, Opcode, opcodeOf } from "./bytecode/opcodes.js";
import { compile } from "./compile.js";
import { shortSource } from "./source/chunk-name.js";
import { CompileError } from "./source/compile-error.js";

function failure(source, name = "=x", options = undefined) {
  try {
    compile(source, name, options);
  } catch (error) {
    expect(error).toBeInstanceOf(CompileError);
    return error;
  }
  return undefined;
}

const sequence = (count, item, separator = ",") => Array.from({ length: count }, (_, i) => item(i)).join(separator);
const names = (count, separator = ",") => sequence(count, (i) => `v${i}`, separator);
const constantsOf = (source) => compile(source, "=x").constants;

test.for([
  ["x = = 1", "x:1: unexpected symbol near '='"],
  ["x", "x:1: '=' expected near '<eof>'"],
  ["(x) = 1", "x:1: syntax error near '='"],
  ["x, f() = 1", "x:1: syntax error near '='"],
  ["return 1 2", "x:1: '<eof>' expected near '2'"],
  ["local 0x10", "x:1: '<name>' expected near '0x10'"],
  ["local 'a\\65\\n'", "x:1: '<name>' expected near ''aA\n''"],
  ["local [==[\r\na\r\n]==]", "x:3: '<name>' expected near '[==[a\n]==]'"],
  ["local 'a\\0b'", "x:1: '<name>' expected near ''a'"],
  ["x = \0", "x:1: unexpected symbol"],
  ["x = \x01", "x:1: unexpected symbol near 'char(1)'"],
  ["x = \x7f", "x:1: unexpected symbol near 'char(127)'"],
  ["\xef\xbb\xbfx = 1", "x:1: unexpected symbol near '\xef'"],
  ["x = 1..2", "x:1: malformed number near '1..2'"],
  ["x = 1e+", "x:1: malformed number near '1e+'"],
  ["x = 3_a", "x:1: malformed number near '3_a'"],
  ["x = 'a", "x:1: unfinished string near '<eof>'"],
  ["x = 'a\\", "x:1: unfinished string near '<eof>'"],
  ["x = 'a\\\nb\n", "x:2: unfinished string near ''a\nb'"],
  ["x = 'a\\256'", "x:1: escape sequence too large near ''a'"],
  ["x = [==a", "x:1: invalid long string delimiter near '[=='"],
  ["x = [[\n\n", "x:3: unfinished long string near '<eof>'"],
  ["--[=[ ]]", "x:1: unfinished long comment near '<eof>'"],
  ["x = [[ [[ ]] ]]", "x:1: nesting of [[...]] is deprecated near '['"],
  ["--[[\n[[ ]]", "x:2: nesting of [[...]] is deprecated near '['"],
  ["f\n(x)", "x:2: ambiguous syntax (function call x new statement) near '('"],
  ["x:y + 1", "x:1: function arguments expected near '+'"],
  ["if x then", "x:1: 'end' expected near '<eof>'"],
  ["if x then\r\n\n\r\r\r", "x:5: 'end' expected (to close 'if' at line 1) near '<eof>'"],
  ["for x do end", "x:1: '=' or 'in' expected near 'do'"],
  ["function f(a,) end", "x:1: <name> or '...' expected near ')'"],
  ["function f(..., a) end", "x:1: ')' expected near ','"],
  ["function f() return ... end", "x:1: cannot use '...' outside a vararg function near '...'"],
  ["while x do f(function() break end) end", "x:1: no loop to break near 'end'"],
  ["while x do break x = 1 end", "x:1: 'end' expected near 'x'"],
  [";", "x:1: unexpected symbol near ';'"],
])("words the fault in %j", ([source, message]) => {
  const error = failure(source);
  expect(error?.message).toBe(message);
  expect(error.line).toBe(Number(message.split(":")[1]));
});

describe("limits", () => {
  test.for([
    ["locals", 200, (n) => `local ${names(n)}`, "x:1: main function has more than 200 local variables"],
    [
      "upvalues",
      60,
      (n) => `local ${names(n)}\nfunction f() return ${names(n, "+")} end`,
      "x:2: function at line 2 has more than 60 upvalues",
    ],
    ["blocks", 197, (n) => "do ".repeat(n) + "end ".repeat(n), "x:1: chunk has too many syntax levels"],
    ["joined operands", 197, (n) => `return ${names(n, "..")}`, "x:1: chunk has too many syntax levels"],
    ["targets", 198, (n) => `${names(n)} = 1`, "x:1: main function has more than 197 variables in assignment"],
    ["registers", 249, (n) => `return ${names(n)}`, "x:1: function or expression too complex near '<eof>'"],
    ["declarations", 32767, (n) => "do local a end ".repeat(n), "too many local variables"],
    ["constants", 262143, (n) => `return {${sequence(n, String)}}`, "constant table overflow"],
    [
      "instructions under a jump",
      131071,
      (n) => `local a if a then ${"a=1 ".repeat(n)} end`,
      "x:1: control structure too long near '<eof>'",
    ],
  ])("%s: %i", ([, limit, source, message]) => {
    expect(failure(source(limit))).toBeUndefined();
    expect(failure(source(limit + 1))?.message).toBe(message);
  });

  test("levels that the caller has used count", () => {
    expect(failure("return 1", "=x", { nesting: 198 })).toBeUndefined();
    expect(failure("return 1", "=x", { nesting: 199 })?.message).toBe("x:1: chunk has too many syntax levels");
  });

  test.for(["(", "{", "-(", "not ", "f(", "a[", "2^", "function() return "])("%j without end is refused", (piece) => {
    expect(failure(`return ${piece.repeat(100_000)}`)?.message).toBe("x:1: chunk has too many syntax levels");
  });

  test("running out of JavaScript stack is a compile error", () => {
    const error = failure(`return ${"(".repeat(100_000)}`, "=x", { nesting: -Infinity });
    expect(error?.message).toBe("x:1: chunk has too many syntax levels");
  });

  test.for([" and a", " or a", " + a", ".b"])("a long chain of %j takes no nesting", (link) => {
    expect(compile(`local a return a${link.repeat(50_000)}`, "=x").code.length).toBeGreaterThan(50_000);
  });
});

describe("constants", () => {
  test("arithmetic on numerals is folded", () => {
    expect(constantsOf("return -(2 + 3 * 4) ^ 2 % 5 / 8")).toEqual([0.5]);
    expect(constantsOf("return 1e308 * 10")).toEqual([Infinity]);
  });

  test("division by zero and NaN are left to run time", () => {
    expect(constantsOf("return 1 / 0")).toEqual([0, 1]);
    expect(constantsOf("return 1 % 0")).toEqual([0, 1]);
    expect(constantsOf("return (-8) ^ 0.5")).toEqual([0.5, -8]);
    expect(constantsOf("return 1e999 - 1e999")).toEqual([Infinity]);
  });

  test("the first zero stands for both signs", () => {
    expect(constantsOf("return -0, 0")).toEqual([-0]);
    expect(constantsOf("return 0, -0")).toEqual([0]);
  });

  test("values of different types stay apart", () => {
    expect(constantsOf("t = {[1] = '1', [true] = 'true', x = nil}")).toEqual([
      "t",
      1,
      "1",
      true,
      "true",
      "x",
      undefined,
    ]);
  });

  test("long integers are rounded once", () => {
    expect(constantsOf("return 123456789012345678901234567890")).toEqual([1.2345678901234568e29]);
  });
});

test("a batch number that looks like a test is left alone by the jump after it", () => {
  const { code } = compile(`while a do local t = {${"1,".repeat(539 * 50)}} end`, "=x");
  expect(opcodeOf(539)).toBe(Opcode.TestSet);
  expect(code.slice(-4, -1).map(opcodeOf)).toEqual([Opcode.SetList, Opcode.TestSet, Opcode.Jump]);
  expect(code.at(-3)).toBe(539);
});

test("a size hint is the smallest that suffices", () => {
  for (let size = 1; size < 5000; size++) {
    const hint = encodeSizeHint(size);
    expect(decodeSizeHint(hint) >= size && decodeSizeHint(hint - 1) < size, `size ${size}`).toBe(true);
  }
});

describe("chunk names", () => {
  const a = (count) => "a".repeat(count);

  test.for([
    [`=${a(100)}`, a(59), a(79)],
    [`@${a(52)}`, a(52), a(52)],
    [`@b${a(52)}`, `...${a(52)}`, `b${a(52)}`],
    [`@${a(100)}`, `...${a(52)}`, `...${a(72)}`],
    [a(43), `[string "${a(43)}"]`, `[string "${a(43)}"]`],
    [a(44), `[string "${a(43)}..."]`, `[string "${a(44)}"]`],
    [a(100), `[string "${a(43)}..."]`, `[string "${a(63)}..."]`],
    ["a\rb", '[string "a..."]', '[string "a..."]'],
    ["a\0b", '[string "a"]', '[string "a"]'],
    ["", '[string ""]', '[string ""]'],
  ])("%j", ([name, short, inSyntaxError]) => {
    expect(shortSource(name)).toBe(short);
    expect(failure("?", name).message).toBe(`${inSyntaxError}:1: unexpected symbol near '?'`);
  });
});
