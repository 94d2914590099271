import { describe, expect, test } from "vitest";
import { JUMP_BIAS, Opcode } from "../bytecode/opcodes.js";
import { compile } from "../compile.js";
import { CompileError } from "../source/compile-error.js";
import { isBinaryChunk, readChunk } from "./chunk-reader.js";
import { writeChunk } from "./chunk-writer.js";
import { listChunk } from "./listing.js";

const sample = compile(
  "local t = {1.5, 'a\\0\\255', [true] = nil, ...} for k in t do t[k] = function() return t, k < 1 end end",
  "@sample.lua",
);
const chunk = writeChunk(sample);
const splice = (bytes, offset, patch) => bytes.slice(0, offset) + patch + bytes.slice(offset + patch.length);

function verdict(bytes, name = "=x") {
  try {
    readChunk(bytes, name);
    return "accepted";
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return error.message;
  }
}

describe("reading", () => {
  test("gives back what was written, and ignores what follows", () => {
    expect(readChunk(`${chunk}more`, "=x")).toEqual(sample);
  });

  test("a stripped chunk has code but no debug information", () => {
    const stripped = { source: "=?", lines: [], locals: [], upvalueNames: [] };
    const children = [{ ...sample.children[0], ...stripped }];
    expect(readChunk(writeChunk(sample, true), "=x")).toEqual({ ...sample, ...stripped, children });
  });

  test("the first byte tells bytecode from source", () => {
    expect([chunk, "\x1b", "", " \x1bLua"].map(isBinaryChunk)).toEqual([true, true, false, false]);
  });

  test("every truncation is an unexpected end", () => {
    for (let length = 1; length < chunk.length; length++) {
      expect(verdict(chunk.slice(0, length))).toBe("x: unexpected end in precompiled chunk");
    }
  });

  test.for([
    ["@file", "file"],
    ["text", "text"],
    [chunk, "binary string"],
  ])("names the chunk in its errors (%#)", ([name, shown]) => {
    expect(verdict("\x1bLua", name)).toBe(`${shown}: unexpected end in precompiled chunk`);
  });

  // In a stripped chunk the name's size is at 12, the count of instructions at 32, and here the first constant at 52.
  test.for([
    [4, "\x52", "bad header"],
    [8, "\x04", "bad header"],
    [12, "\xff".repeat(8), "unexpected end"],
    [16, "\x01", "unexpected end"],
    [32, "\xff\xff\xff\x7f", "unexpected end"],
    [32, "\xff\xff\xff\xff", "bad integer"],
    [52, "\x05", "bad constant"],
    [53, "\0", "bad constant"],
  ])("damage at %i (%j) is: %s", ([offset, patch, fault]) => {
    const bytes = writeChunk(compile("return 'a'", "=x"), true);
    expect(verdict(splice(bytes, offset, patch))).toBe(`x: ${fault} in precompiled chunk`);
  });

  test("nesting is limited", () => {
    const empty = compile("", "=x");
    const nested = (depth) => (depth === 1 ? empty : { ...empty, children: [nested(depth - 1)] });
    expect(verdict(writeChunk(nested(198)))).toBe("accepted");
    expect(verdict(writeChunk(nested(199)))).toBe("x: code too deep in precompiled chunk");
  });

  test("any one flipped bit is refused, or leaves a chunk that can be listed", () => {
    let refused = 0;
    for (let bit = 0; bit < chunk.length * 8; bit++) {
      const damaged = splice(chunk, bit >> 3, String.fromCharCode(chunk.charCodeAt(bit >> 3) ^ (1 << (bit & 7))));
      if (verdict(damaged) !== "accepted") refused++;
      else expect(listChunk(readChunk(damaged, "=x"), true)).toContain("RETURN");
    }
    expect(refused).toBeGreaterThan(chunk.length);
  });
});

describe("verifying", () => {
  const op = (name, a = 0, b = 0, c = 0) => Opcode[name] | (a << 6) | (c << 14) | (b << 23);
  const wide = (name, a, bx) => Opcode[name] | (a << 6) | (bx << 14);
  const jump = (offset, name = "Jump", a = 0) => wide(name, a, offset + JUMP_BIAS);
  const done = op("Return", 0, 1);
  const blank = { ...compile("", "=x"), lines: [] };
  const frame = {
    ...blank,
    registerCount: 8,
    upvalueCount: 1,
    constants: ["name", 1],
    children: [{ ...blank, upvalueCount: 1 }],
  };
  const code = (...words) => ({ code: [...words, done] });
  const local = (startPc, endPc) => ({ name: "a", startPc, endPc });
  const closure = wide("Closure", 0, 0);
  const open = op("Vararg", 1, 0);

  // Each row has a function that just keeps a rule, and one that just breaks it.
  test.for([
    ["opcode", code(op("Vararg", 0, 1)), code(op("Vararg", 0, 1) + 1)],
    ["register A", code(op("Move", 7)), code(op("Move", 8))],
    ["register B", code(op("Move", 0, 7)), code(op("Move", 0, 8))],
    ["constant as register", code(op("GetTable", 0, 0, 256)), code(op("GetTable", 0, 256, 0))],
    ["register C", code(op("Add", 0, 0, 7)), code(op("Add", 0, 0, 8))],
    ["constant operand", code(op("Add", 0, 257)), code(op("Add", 0, 258))],
    ["unused operand", code(op("Close")), code(op("Close", 0, 0, 1))],
    ["constant", code(wide("LoadConstant", 0, 1)), code(wide("LoadConstant", 0, 2))],
    ["global read", code(wide("GetGlobal", 0, 0)), code(wide("GetGlobal", 0, 1))],
    ["global write", code(wide("SetGlobal", 0, 0)), code(wide("SetGlobal", 0, 1))],
    ["upvalue", code(op("SetUpvalue", 0, 0)), code(op("SetUpvalue", 0, 1))],
    ["nil range", code(op("LoadNil", 1, 1)), code(op("LoadNil", 1, 0))],
    ["concatenation", code(op("Concat", 0, 0, 1)), code(op("Concat", 0, 1, 1))],
    ["method", code(op("Self", 6)), code(op("Self", 7))],
    ["table size", code(op("NewTable", 0, 112)), code(op("NewTable", 0, 0, 113))],
    ["arguments", code(op("Call", 1, 7, 1)), code(op("Call", 1, 8, 1))],
    ["results", code(op("Call", 1, 1, 8)), code(op("Call", 1, 1, 9))],
    ["returned values", code(op("Return", 1, 8)), code(op("Return", 1, 9))],
    ["varargs", code(op("Vararg", 1, 8)), code(op("Vararg", 1, 9))],
    ["varargs without ...", code(op("Vararg", 0, 2)), { ...code(op("Vararg", 0, 2)), varargFlags: 0 }],
    ["varargs with arg", code(op("Vararg", 0, 2)), { ...code(op("Vararg", 0, 2)), varargFlags: 7 }],
    ["list items", code(op("SetList", 0, 7, 1)), code(op("SetList", 0, 8, 1))],
    ["numeric loop", code(jump(0, "ForLoop", 4)), code(jump(0, "ForLoop", 5))],
    ["loop variables", code(op("GenericForLoop", 0, 0, 5), jump(0)), code(op("GenericForLoop", 0, 0, 6), jump(0))],
    ["loop without jump", code(op("GenericForLoop", 0, 0, 1), jump(0)), code(op("GenericForLoop", 0, 0, 1), done)],
    ["comparison without jump", code(op("Equal"), jump(0)), code(op("Equal"), done)],
    ["test without jump", code(op("Test"), jump(0)), code(op("Test"), done)],
    ["comparison flag", code(op("LessThan", 1), jump(0)), code(op("LessThan", 2), jump(0))],
    ["test flag", code(op("TestSet", 0, 0, 1), jump(0)), code(op("TestSet", 0, 0, 2), jump(0))],
    ["jump past the end", code(jump(0)), code(jump(1))],
    ["jump before the start", code(jump(-1)), code(jump(-2))],
    ["skip past the end", code(op("LoadBoolean", 0, 0, 1), done), code(op("LoadBoolean", 0, 0, 1))],
    ["jump to data", code(jump(2), op("SetList", 0, 1), 1), code(jump(1), op("SetList", 0, 1), 1)],
    ["jump to a capture", code(jump(2), closure, op("Move")), code(jump(1), closure, op("Move"))],
    [
      "skip to a capture",
      code(op("LoadBoolean"), closure, op("Move")),
      code(op("LoadBoolean", 0, 0, 1), closure, op("Move")),
    ],
    ["child", code(closure, op("Move")), code(wide("Closure", 0, 1), op("Move"))],
    ["kind of capture", code(closure, op("GetUpvalue")), code(closure, op("Not"))],
    ["captured register", code(closure, op("Move", 0, 7)), code(closure, op("Move", 0, 8))],
    ["captured upvalue", code(closure, op("GetUpvalue")), code(closure, op("GetUpvalue", 0, 1))],
    ["missing capture", code(closure, op("Move")), { code: [done, closure] }],
    ["no code", code(), { code: [] }],
    ["no return", code(), { code: [done, op("Move")] }],
    ["list that nothing takes", code(open, op("Call", 0, 0, 1)), code(open, op("Call", 0, 1, 1))],
    ["list that nothing left", code(open, op("Return")), code(op("Vararg", 1, 2), op("Return"))],
    ["jump into a list", code(jump(0), open, op("Return")), code(jump(1), open, op("Return"))],
    ["function in the list", code(open, op("Call", 0, 0, 1)), code(open, op("Call", 1, 0, 1))],
    ["table in the list", code(open, op("SetList", 0, 0, 1)), code(open, op("SetList", 1, 0, 1))],
    ["return above the list", code(open, op("Return", 1)), code(open, op("Return", 2))],
    ["tail call", code(op("TailCall", 1, 1), op("Return", 1)), code(op("TailCall", 1, 1), op("Call", 0, 0, 1))],
    ["closed tail call", code(op("TailCall", 1, 1), op("Return", 1)), code(op("TailCall", 1, 1, 1))],
    ["frame size", { registerCount: 250 }, { registerCount: 251 }],
    ["parameters", { parameterCount: 8 }, { parameterCount: 8, varargFlags: 3 }],
    ["vararg flags", { varargFlags: 7 }, { varargFlags: 6 }],
    ["lines", { lines: [1] }, { lines: [1, 1] }],
    ["upvalue names", { upvalueNames: ["a"] }, { upvalueNames: ["a", "b"] }],
    ["scope of a local", { locals: [local(0, 1)] }, { locals: [local(0, 2)] }],
    ["locals in scope", { locals: Array(8).fill(local(0, 1)) }, { locals: Array(9).fill(local(0, 1)) }],
    ["fault in a child", { children: [blank] }, { children: [{ ...blank, code: [] }] }],
  ])("%s", ([, good, bad]) => {
    expect(verdict(writeChunk({ ...frame, ...good }))).toBe("accepted");
    expect(verdict(writeChunk({ ...frame, ...bad }))).toBe("x: bad code in precompiled chunk");
  });
});
