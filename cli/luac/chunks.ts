import { isBinaryChunk, readChunk } from "../../engine/compiler/chunks/chunk-reader.js";
import { compile } from "../../engine/compiler/compile.js";
import { Opcode } from "../../engine/compiler/bytecode/opcodes.js";
import type { Prototype } from "../../engine/compiler/bytecode/prototype.js";
import { STANDARD_STREAM } from "./arguments.js";
import { readInput } from "./files.js";

/** Loads a file of source or bytecode, passing over a first line that starts with `#`. */
export function loadInput(path: string): Prototype {
  const isFile = path !== STANDARD_STREAM;
  let bytes = readInput(path);
  if (bytes.startsWith("#")) {
    const lineEnd = bytes.indexOf("\n");
    const rest = lineEnd < 0 ? "" : bytes.slice(lineEnd + 1);
    // The line break stays, to keep line numbers right. Only a named file may have bytecode after such a line.
    bytes = isFile && isBinaryChunk(rest) ? rest : `\n${rest}`;
  }
  const load = isBinaryChunk(bytes) ? readChunk : compile;
  return load(bytes, isFile ? `@${path}` : "=stdin", { nesting: 1 });
}

/** One chunk that runs the given ones in order. */
export function combine(chunks: readonly Prototype[]): Prototype {
  if (chunks.length === 1) return chunks[0];
  const callForEffect = Opcode.Call | (1 << 14) | (1 << 23);
  const returnNothing = Opcode.Return | (1 << 23);
  return {
    source: "=(luac)",
    lineDefined: 0,
    lastLineDefined: 0,
    upvalueCount: 0,
    parameterCount: 0,
    varargFlags: 0,
    registerCount: 1,
    code: [...chunks.flatMap((_, index) => [Opcode.Closure | (index << 14), callForEffect]), returnNothing],
    constants: [],
    children: chunks,
    lines: [],
    locals: [],
    upvalueNames: [],
  };
}
