import type { Prototype } from "../../compiler/bytecode/prototype.js";
import { isBinaryChunk, readChunk } from "../../compiler/chunks/chunk-reader.js";
import { compile } from "../../compiler/compile.js";
import { CompileError } from "../../compiler/source/compile-error.js";
import { Code } from "../code/code.js";
import { noteClosure } from "../execution/calls.js";
import type { State } from "../state.js";
import type { Table } from "../tables/table.js";
import { Box, Closure } from "../values/functions.js";

const TICKS_PER_SOURCE_BYTE = 4;
/** Even the smallest chunk has to be prepared, and may be translated to JavaScript. */
const TICKS_PER_LOAD = 2000;
/** Roughly what a byte of source grows to, once compiled. */
const BYTES_PER_SOURCE_BYTE = 16;

/** Compiles source or reads a binary chunk, at the state's expense. It may throw the fault of a limit. */
export function compileChunk(state: State, chunk: string, chunkName: string): Prototype | CompileError {
  state.heap.checkSize((chunk.length * BYTES_PER_SOURCE_BYTE) / 2);
  state.heap.noteString(chunk.length);
  state.spend(chunk.length * TICKS_PER_SOURCE_BYTE);
  state.meter.credit -= chunk.length * BYTES_PER_SOURCE_BYTE;
  const options = { nesting: state.thread.nesting, onProgress: state.meter.settle };
  try {
    if (!isBinaryChunk(chunk)) return detached(state, compile(chunk, chunkName, options));
    if (state.allowsBinaryChunks) return readChunk(chunk, chunkName, options);
    return new CompileError("attempt to load a binary chunk", undefined);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}

/**
 * A slice of the source keeps all of it alive, unseen by a memory limit. Used as a property name, it is copied, and
 * compares with other constants at once however long it is.
 */
function detached(state: State, root: Prototype): Prototype {
  const pending = state.countsTicks ? [root] : [];
  const names = Object.create(null) as Record<string, true>;
  for (const { constants, locals, children } of pending) {
    for (const constant of constants) if (typeof constant === "string") names[constant] = true;
    for (const { name } of locals) names[name] = true;
    for (const child of children) pending.push(child);
  }
  return root;
}

/** A chunk as a function. The upvalues of a dumped function start as nil. */
export function instantiate(state: State, code: Code, environment: Table): Closure {
  noteClosure(state, code);
  const upvalues = Array.from({ length: code.prototype.upvalueCount }, () => new Box(undefined));
  return new Closure(code.entry, code, environment, upvalues);
}

/** What `loadstring` does: the function, in the running thread's globals, or the message of the error. */
export function loadChunk(state: State, chunk: string, chunkName: string): Closure | string {
  state.spend(TICKS_PER_LOAD);
  const compiled = compileChunk(state, chunk, chunkName);
  state.observer?.chunk(chunk, compiled instanceof CompileError ? compiled.message : undefined);
  return compiled instanceof CompileError ? compiled.message : instantiate(state, new Code(compiled), state.globals);
}
