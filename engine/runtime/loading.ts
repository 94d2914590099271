import { isBinaryChunk, readChunk } from "../compiler/chunk-reader.js";
import { compile } from "../compiler/compile.js";
import { CompileError } from "../compiler/compile-error.js";
import type { Prototype } from "../compiler/prototype.js";
import { noteClosure } from "./calls.js";
import { Code } from "./code.js";
import { Box, Closure } from "./functions.js";
import type { State } from "./state.js";
import type { Table } from "./table.js";

const TICKS_PER_SOURCE_BYTE = 4;
/** Roughly what a byte of source grows to, once compiled. */
const BYTES_PER_SOURCE_BYTE = 16;

/** Compiles source or reads a binary chunk, at the state's expense. It may throw the fault of a limit. */
export function compileChunk(state: State, chunk: string, chunkName: string): Prototype | CompileError {
  state.spend(chunk.length * TICKS_PER_SOURCE_BYTE);
  state.meter.credit -= chunk.length * BYTES_PER_SOURCE_BYTE;
  const options = { nesting: state.thread.nesting };
  try {
    if (!isBinaryChunk(chunk)) return compile(chunk, chunkName, options);
    if (state.allowsBinaryChunks) return readChunk(chunk, chunkName, options);
    return new CompileError("attempt to load a binary chunk", undefined);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

/** A chunk as a function. The upvalues of a dumped function start as nil. */
export function instantiate(state: State, code: Code, environment: Table): Closure {
  noteClosure(state, code);
  const upvalues = Array.from({ length: code.prototype.upvalueCount }, () => new Box(undefined));
  return new Closure(code.entry, code, environment, upvalues);
}

/** What `loadstring` does: the function, in the running thread's globals, or the message of the error. */
export function loadChunk(state: State, chunk: string, chunkName: string): Closure | string {
  const compiled = compileChunk(state, chunk, chunkName);
  return compiled instanceof CompileError ? compiled.message : instantiate(state, new Code(compiled), state.globals);
}
