import { isBinaryChunk } from "../../compiler/chunks/chunk-reader.js";
import { CompileError } from "../../compiler/source/compile-error.js";
import { checkFunction, checkString, optionalCString } from "../../runtime/natives/arguments.js";
import { compileChunk, loadChunk } from "../../runtime/natives/loading.js";
import { guarded, protectedCall, runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import { FrameKind, type HiddenFrame } from "../../runtime/stack/frame.js";
import type { State } from "../../runtime/state.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { beforeNul, type Outcome, toText, type Value } from "../../runtime/values/value.js";

// The reference stops asking a reader for pieces at the first syntax error. Our compiler takes whole texts, so it is
// tried on what has arrived: after every piece at first, and then ever more rarely, which keeps the work linear.
const ALWAYS_CHECKED_LENGTH = 128;
const FIRST_LATE_CHECK = 1 << 18;
const TICKS_PER_PIECE = 20;

export function loadingFunctions(state: State): Record<string, NativeBody> {
  function finish(chunk: string, chunkName: string): Outcome {
    // The limit on nested syntax counts the nested calls too, which only a recorded stack shows.
    return state.withStack(() => {
      const loaded = loadChunk(state, chunk, chunkName);
      return typeof loaded === "string" ? state.pair(undefined, loaded) : loaded;
    });
  }

  /** Whether no further piece could matter: a binary chunk is whole, or an error ends before the last byte. */
  function isDecided(chunk: string, chunkName: string): boolean {
    const whole = compileChunk(state, chunk, chunkName);
    if (!(whole instanceof CompileError)) return isBinaryChunk(chunk);
    if (/('<eof>'|unexpected end in precompiled chunk)$/.test(whole.message)) return false;
    const shorter = compileChunk(state, chunk.slice(0, -1), chunkName);
    return shorter instanceof CompileError && shorter.message === whole.message;
  }

  /** An error of the reader ends in `load`, but is first shown to the message handler that is in force. */
  function* loadFromReader(reader: Value, chunkName: string, retained: Value[]): Task {
    yield state.withStack(() => undefined);
    const guard = state.thread.frames.findLast((frame) => frame.kind === FrameKind.Hidden && frame.guard !== undefined);
    const handler = (guard as HiddenFrame | undefined)?.guard?.handler;
    let chunk = "";
    let nextCheck = 0;
    // The reference looks ahead for a binary signature, so it asks again after an end that comes first.
    for (let ends = 0; ends < (chunk === "" ? 2 : 1);) {
      const [succeeded, piece] = state.all(yield protectedCall(state, reader, [], handler));
      if (succeeded === false) return state.pair(undefined, piece);
      const text = piece === undefined ? "" : toText(piece);
      if (text === undefined) {
        const failure = state.fail(libraryFault("reader function must return a string"));
        return state.pair(undefined, state.all(yield guarded(state, failure, handler))[1]);
      }
      state.heap.checkString(chunk.length + text.length);
      state.reserveString(text.length);
      if (chunk === "" && !isBinaryChunk(text)) nextCheck = FIRST_LATE_CHECK;
      ends = text === "" ? ends + 1 : 0;
      state.spend(TICKS_PER_PIECE);
      retained[0] = chunk += text;
      if (text === "" || (chunk.length > ALWAYS_CHECKED_LENGTH && chunk.length < nextCheck)) continue;
      if (isDecided(chunk, chunkName)) break;
      nextCheck = Math.max(nextCheck, chunk.length * 4);
    }
    return finish(chunk, chunkName);
  }

  return {
    loadstring(args) {
      const chunk = checkString(args, 1);
      return finish(chunk, optionalCString(args, 2, undefined) ?? beforeNul(chunk));
    },

    load(args) {
      const chunkName = optionalCString(args, 2, "=(load)");
      const retained: Value[] = [];
      return runTask(state, loadFromReader(checkFunction(args, 1), chunkName, retained), retained);
    },
  };
}
