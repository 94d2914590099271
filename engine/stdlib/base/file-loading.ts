// Manual 5.1: `loadfile` and `dofile`, and the loading of files for `require` and the command line.
import { isBinaryChunk } from "../../compiler/chunks/chunk-reader.js";
import { callBack } from "../../runtime/execution/calls.js";
import { optionalCString } from "../../runtime/natives/arguments.js";
import { loadChunk } from "../../runtime/natives/loading.js";
import { defineFunctions } from "../../runtime/natives/natives.js";
import { valueFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Closure } from "../../runtime/values/functions.js";
import type { Outcome } from "../../runtime/values/value.js";
import { openStream, parseMode, standardInput, withDescriptor } from "../host/access.js";
import type { Host } from "../host/host.js";
import { readBytes } from "../host/reading.js";
import type { Stream } from "../host/stream.js";
import { attempt, SystemError } from "../host/system-error.js";

/** Drops a first line that starts with "#". Source keeps its line numbers. */
function withoutShebang(contents: string, mayBeBinary: boolean): string {
  if (!contents.startsWith("#")) return contents;
  const newline = contents.indexOf("\n");
  const rest = newline < 0 ? "" : contents.slice(newline + 1);
  return mayBeBinary && isBinaryChunk(rest) ? rest : `\n${rest}`;
}

/**
 * Loads a file, or standard input if there is no path. `next` gets the function or the message of the error, and the
 * file's contents. It is for use in a library function.
 */
export function loadFile(
  state: State,
  host: Host,
  path: string | undefined,
  next: (loaded: Closure | string, contents: string) => Outcome,
): Outcome {
  const open = (): Stream => (path === undefined ? standardInput(host) : openStream(host, path, parseMode("r")));
  const load = (stream: Stream | SystemError): Outcome => {
    if (stream instanceof SystemError) return next(`cannot open ${path}: ${stream.message}`, "");
    let contents: string | SystemError;
    try {
      contents = attempt(() => readBytes(state, stream, Infinity));
    } finally {
      if (path !== undefined) attempt(() => stream.close());
    }
    if (contents instanceof SystemError) return next(`cannot read ${path ?? "stdin"}: ${contents.message}`, "");
    const chunk = withoutShebang(contents, path !== undefined);
    return next(loadChunk(state, chunk, path === undefined ? "=stdin" : `@${path}`), contents);
  };
  // How deeply the source may nest depends on the calls under way.
  return state.withStack(() => withDescriptor(state, open, load));
}

export function openFileLoading(state: State, host: Host): void {
  defineFunctions(state, state.globals, "", {
    dofile: (args) =>
      loadFile(state, host, optionalCString(args, 1, undefined), (loaded) => {
        if (typeof loaded === "string") throw valueFault(loaded);
        return callBack(state, loaded, []);
      }),
    loadfile: (args) =>
      loadFile(state, host, optionalCString(args, 1, undefined), (loaded) =>
        typeof loaded === "string" ? state.pair(undefined, loaded) : loaded,
      ),
  });
}
