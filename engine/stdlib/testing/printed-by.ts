// Runs Lua source for the tests of the libraries.
import { startRoot } from "../../runtime/driver/root-call.js";
import { loadChunk } from "../../runtime/natives/loading.js";
import type { State } from "../../runtime/state.js";
import { openLibraries } from "../index.js";

/** What the source prints in a state that has no libraries yet. An error becomes an exception with its message. */
export function printedBy(state: State, source: string): string {
  let printed = "";
  const output = { write: (bytes: string) => void (printed += bytes) };
  openLibraries(state, { stdout: output, stderr: output });
  const chunk = loadChunk(state, source, "=stdin");
  if (typeof chunk === "string") throw new Error(chunk);
  startRoot(state, state.mainThread, chunk, []);
  if (state.mainThread.failure !== undefined) throw new Error(String(state.mainThread.failure.value));
  return printed;
}
