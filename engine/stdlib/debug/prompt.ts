// Manual 5.9: `debug.debug`.
import { loadChunk } from "../../runtime/natives/loading.js";
import { protectedCall, runTask, type Task } from "../../runtime/natives/natives.js";
import type { State } from "../../runtime/state.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { beforeNul, toText, type Value } from "../../runtime/values/value.js";
import { standardInput } from "../host/access.js";
import type { Host } from "../host/host.js";
import { readThroughNewline } from "../host/reading.js";
import { attempt, SystemError } from "../host/system-error.js";

/** The reference takes the rest of a longer line for another command. */
const LONGEST_COMMAND = 249;

function* converse(state: State, host: Host): Task {
  const input = standardInput(host);
  const complain = (error: Value): void =>
    host.stderr.write(`${beforeNul(toText(error) ?? "(error object is not a string)")}\n`);
  for (;;) {
    host.stderr.write("lua_debug> ");
    const line = attempt(() => readThroughNewline(input, LONGEST_COMMAND));
    if (line instanceof SystemError || line === "" || line === "cont\n") return state.none();
    const command = loadChunk(state, beforeNul(line), "=(debug command)");
    if (typeof command === "string") {
      complain(command);
    } else {
      const [succeeded, error] = state.all(yield protectedCall(state, command, []));
      if (succeeded === false) complain(error);
    }
  }
}

export function debugPrompt(state: State, host: Host): NativeBody {
  return () => runTask(state, converse(state, host));
}
