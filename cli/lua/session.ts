// Runs chunks for the command line and the prompt, and reports their errors. Its tasks run inside one library function,
// which stands where the reference has its main C function.
import type { NodeHost } from "../../engine/node/host.js";
import { callBack } from "../../engine/runtime/execution/calls.js";
import { collect } from "../../engine/runtime/execution/collection.js";
import { type Closure, isFunction, type NativeFunction } from "../../engine/runtime/values/functions.js";
import { getValue } from "../../engine/runtime/execution/indexing.js";
import { loadChunk } from "../../engine/runtime/natives/loading.js";
import { newNative, protectedCall, runTask, type Task } from "../../engine/runtime/natives/natives.js";
import type { State } from "../../engine/runtime/state.js";
import { Table } from "../../engine/runtime/tables/table.js";
import { beforeNul, type Outcome, toText, type Value } from "../../engine/runtime/values/value.js";
import { loadFile } from "../../engine/stdlib/base/file-loading.js";
import { encodingHint, encodingHintForError } from "./encoding-hint.js";

/** The message handler. It uses whatever `debug.traceback` is by the time of the error. */
function* addTraceback(state: State, error: Value): Task {
  if (toText(error) === undefined) return error;
  const debug = state.first(yield getValue(state, state.globals, "debug"));
  if (!(debug instanceof Table)) return error;
  const traceback = state.first(yield getValue(state, debug, "traceback"));
  if (!isFunction(traceback)) return error;
  return state.first(yield callBack(state, traceback, [toText(error), 2]));
}

export class Session {
  /** At the prompt, messages do not name the program. */
  isAtPrompt = false;
  private readonly handler: NativeFunction;

  constructor(
    readonly state: State,
    readonly host: NodeHost,
    readonly programName: string,
  ) {
    this.handler = newNative(state, (args) => runTask(state, addTraceback(state, args[0])));
  }

  complain(message: string): void {
    this.host.stderr.write(`${this.isAtPrompt ? "" : `${this.programName}: `}${beforeNul(message)}\n`);
  }

  report(error: Value, hint?: string): void {
    if (error === undefined) return;
    const message = toText(error) ?? "(error object is not a string)";
    this.complain(message);
    hint ??= encodingHintForError(this.host, message);
    if (hint !== undefined) this.complain(hint);
  }

  *global(name: string): Task<Value> {
    return this.state.first(yield getValue(this.state, this.state.globals, name));
  }

  /** The results, or undefined after an error has been reported. */
  *call(callee: Value, args: Value[]): Task<Value[] | undefined> {
    const state = this.state;
    const [succeeded, ...results] = state.all(yield protectedCall(state, callee, args, { value: this.handler }));
    if (succeeded === true) return results;
    // The reference collects before it reports, so finalizers have their say first.
    if (state.heap.finalizable.size > 0 || this.isAtPrompt) yield state.withStack(() => collect(state), results);
    this.report(results[0]);
    return undefined;
  }

  /** Runs a chunk, or reports why it did not load. True if all went well. */
  *run(loaded: Closure | string, args: Value[] = [], hint?: string): Task<boolean> {
    if (typeof loaded !== "string") return (yield* this.call(loaded, args)) !== undefined;
    this.report(loaded, hint);
    return false;
  }

  runString(source: string, chunkName: string): Task<boolean> {
    return this.run(loadChunk(this.state, source, chunkName));
  }

  /** Without a path, the file is standard input. */
  *runFile(path: string | undefined, args: Value[] = []): Task<boolean> {
    let hint: string | undefined;
    const inspect = (loaded: Closure | string, contents: string): Outcome => {
      hint = encodingHint(path ?? "stdin", contents);
      return loaded;
    };
    const loaded = (yield loadFile(this.state, this.host, path, inspect)) as Closure | string;
    return yield* this.run(loaded, args, hint);
  }
}
