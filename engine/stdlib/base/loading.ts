import { isBinaryChunk } from "../../compiler/chunk-reader.js";
import { CompileError } from "../../compiler/compile-error.js";
import { checkFunction, checkString, optionalCString } from "../../runtime/arguments.js";
import type { NativeBody } from "../../runtime/functions.js";
import { compileChunk, loadChunk } from "../../runtime/loading.js";
import { protectedCall, runTask, type Task } from "../../runtime/natives.js";
import { positionOfLevel } from "../../runtime/stack.js";
import type { State } from "../../runtime/state.js";
import { beforeNul, type Outcome, toText, type Value } from "../../runtime/value.js";

// The reference stops asking a reader for pieces at the first syntax error. Our compiler takes whole texts, so it is
// tried on what has arrived: after every piece at first, and then ever more rarely, which keeps the work linear.
const ALWAYS_CHECKED_LENGTH = 128;
const FIRST_LATE_CHECK = 1 << 18;

export function loadingFunctions(state: State): Record<string, NativeBody> {
  function finish(chunk: string, chunkName: string): Outcome {
    // The limit on nested syntax counts the nested calls too, which only a recorded stack shows.
    return state.withStack(() => {
      const loaded = loadChunk(state, chunk, chunkName);
      return typeof loaded === "string" ? state.pair(undefined, loaded) : loaded;
    });
  }

  /** Whether the text has a syntax error that ends before its last byte, so that no further text could matter. */
  function isBeyondRepair(chunk: string, chunkName: string): boolean {
    const whole = isBinaryChunk(chunk) ? undefined : compileChunk(state, chunk, chunkName);
    if (!(whole instanceof CompileError) || whole.message.endsWith("'<eof>'")) return false;
    const shorter = compileChunk(state, chunk.slice(0, -1), chunkName);
    return shorter instanceof CompileError && shorter.message === whole.message;
  }

  function* loadFromReader(reader: Value, chunkName: string): Task {
    let chunk = "";
    let nextCheck = FIRST_LATE_CHECK;
    // The reference looks ahead for a binary signature, so it asks again after an end that comes first.
    for (let ends = 0; ends < (chunk === "" ? 2 : 1);) {
      const [succeeded, piece] = state.all(yield protectedCall(state, reader, []));
      if (succeeded === false) return state.pair(undefined, piece);
      const text = piece === undefined ? "" : toText(piece);
      if (text === undefined) {
        const message = "reader function must return a string";
        return state.withStack(() => state.pair(undefined, positionOfLevel(state.thread, 1) + message));
      }
      state.heap.checkString(chunk.length + text.length);
      state.reserveString(text.length);
      ends = text === "" ? ends + 1 : 0;
      chunk += text;
      if (text === "" || (chunk.length > ALWAYS_CHECKED_LENGTH && chunk.length < nextCheck)) continue;
      if (isBeyondRepair(chunk, chunkName)) break;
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
      return runTask(state, loadFromReader(checkFunction(args, 1), chunkName));
    },
  };
}
