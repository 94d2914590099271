import { checkFunction, checkString, optionalCString } from "../../runtime/arguments.js";
import type { NativeBody } from "../../runtime/functions.js";
import { loadChunk } from "../../runtime/loading.js";
import { protectedCall, runTask, type Task } from "../../runtime/natives.js";
import { positionOfLevel } from "../../runtime/stack.js";
import type { State } from "../../runtime/state.js";
import { beforeNul, type Outcome, toText, type Value } from "../../runtime/value.js";

export function loadingFunctions(state: State): Record<string, NativeBody> {
  function finish(chunk: string, chunkName: string): Outcome {
    // The limit on nested syntax counts the nested calls too, which only a recorded stack shows.
    return state.withStack(() => {
      const loaded = loadChunk(state, chunk, chunkName);
      return typeof loaded === "string" ? state.pair(undefined, loaded) : loaded;
    });
  }

  function* loadFromReader(reader: Value, chunkName: string): Task {
    let chunk = "";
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
