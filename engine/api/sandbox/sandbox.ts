// What a state can reach: nothing but its output, unless the options grant more.
import { ByteString, type BytesLike, wrapBytes } from "../../bytes/byte-string.js";
import { bytesToArray } from "../../bytes/text/latin1.js";
import { limitFault } from "../../runtime/limits/limits.js";
import { loadedModules } from "../../runtime/natives/library.js";
import { newNative, runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import { BYTES_PER_TICK, type State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import type { NativeFunction } from "../../runtime/values/functions.js";
import { beforeNul, toText, type Value } from "../../runtime/values/value.js";
import { convertToText } from "../../stdlib/base/conversions.js";
import type { Host, Input, Output } from "../../stdlib/host/host.js";
import { openLibraries } from "../../stdlib/index.js";
import { isLoadingMark } from "../../stdlib/package/index.js";
import type { Bridge } from "../bridge/bridge.js";
import { faultOf } from "../conversion/host-functions.js";
import type { ModuleLoads } from "../tasks/module-loads.js";
import { AllowList } from "./allow-list.js";
import { VirtualFiles } from "./files.js";

/** Receives what a script writes: as text, where bytes that are not UTF-8 become U+FFFD, and as the exact bytes. */
export type OutputListener = (text: string, bytes: ByteString) => void;

/** Access to the world outside, as `moonproof/node` grants it. */
export class SystemAccess {
  /** @internal */
  readonly host: Partial<Host>;
  /** @internal */
  readonly flush: () => void;

  /** @internal */
  constructor(host: Partial<Host>, flush: () => void) {
    this.host = host;
    this.flush = flush;
  }
}

export interface SandboxOptions {
  /** Takes `print` and `io.write`. By default, lines go to `console.log`. */
  readonly stdout?: OutputListener;
  /** Takes `io.stderr`. By default, lines go to `console.error`. */
  readonly stderr?: OutputListener;
  /** What `io.read` reads. Nothing by default. */
  readonly stdin?: BytesLike;
  /** The files that scripts see. None by default. */
  readonly files?: VirtualFiles | Readonly<Record<string, BytesLike>>;
  /** The real files, processes and streams. The options above take precedence. */
  readonly system?: SystemAccess;
  /** The standard globals to keep, such as "print", "math" or "string.format". All of them by default. */
  readonly allow?: readonly string[];
  /** Opens the `debug` library, with which a script can reach every value in the state. */
  readonly debug?: boolean;
  /** Lets precompiled chunks load. */
  readonly binaryChunks?: boolean;
}

/** A longer line is shown in pieces, so that the wait for its end holds little memory. */
const LONGEST_LINE = 65_536;
const TICKS_PER_WRITE = 20;

function listenerOutput(bridge: Bridge, listener: OutputListener): Output {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return {
    write(bytes): void {
      bridge.state.spend(TICKS_PER_WRITE);
      // A character may be split between two writes.
      if (/[^\0-\x7f]/.test(bytes)) decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
      const outer = bridge.hostCall;
      bridge.hostCall = { isAnchored: false, record: { callsBack: false } };
      try {
        listener(decoder?.decode(bytesToArray(bytes), { stream: true }) ?? bytes, wrapBytes(bytes));
      } catch (thrown) {
        throw faultOf(bridge, thrown);
      } finally {
        bridge.hostCall = outer;
      }
      if (bridge.isClosed) throw limitFault("aborted");
    },
  };
}

/** Gathers text into lines. `flush` shows an unfinished one. */
function lineListener(show: (line: string) => void): { listener: OutputListener; flush: () => void } {
  let pending = "";
  const flush = (): void => {
    if (pending !== "") show(pending);
    pending = "";
  };
  const listener = (text: string): void => {
    const end = text.lastIndexOf("\n");
    if (end >= 0) show(pending + text.slice(0, end));
    pending = (end >= 0 ? "" : pending) + text.slice(end + 1);
    if (pending.length > LONGEST_LINE) flush();
  };
  return { listener, flush };
}

function inputOf(contents: BytesLike): Input {
  const bytes = ByteString.from(contents).toLatin1();
  let position = 0;
  return { read: (limit) => bytes.slice(position, (position = Math.min(bytes.length, position + limit))) };
}

/** Opens the libraries, and gives the output that `print` writes to. @internal */
export function openSandbox(bridge: Bridge, options: SandboxOptions): Output {
  const { state } = bridge;
  const { files, system, stdin } = options;
  const log = lineListener((line) => console.log("%s", line));
  const errors = lineListener((line) => console.error("%s", line));
  const output = (
    listener: OutputListener | undefined,
    granted: Output | undefined,
    fallback: OutputListener,
  ): Output =>
    listener === undefined && granted !== undefined ? granted : listenerOutput(bridge, listener ?? fallback);
  bridge.flushOutput = (): void => {
    log.flush();
    errors.flush();
    system?.flush();
  };
  state.allowsBinaryChunks = options.binaryChunks === true;
  const host: Host = {
    ...system?.host,
    stdout: output(options.stdout, system?.host.stdout, log.listener),
    stderr: output(options.stderr, system?.host.stderr, errors.listener),
    stdin: stdin === undefined ? system?.host.stdin : inputOf(stdin),
    files:
      files === undefined
        ? system?.host.files
        : (files instanceof VirtualFiles ? files : new VirtualFiles(files)).system,
  };
  openLibraries(state, host, { debug: options.debug === true });
  const library = state.globals.getString("package");
  if (files !== undefined && library instanceof Table) {
    library.setField("path", "./?.lua;./?/init.lua");
    library.setField("cpath", "");
  }
  return host.stdout;
}

/** Lets tasks `require` one module at the same time. @internal */
export function serializeRequire({ state }: Bridge, loads: ModuleLoads): void {
  const plain = state.globals.getString("require") as NativeFunction;
  const loaded = loadedModules(state);
  const forget = (name: string): void => {
    if (isLoadingMark(loaded.getString(name))) loaded.setString(name, undefined);
  };
  const serialized = newNative(state, loads.serialize(plain.body, forget));
  serialized.intrinsic = plain.intrinsic;
  serialized.environment = plain.environment;
  state.globals.setField("require", serialized);
}

/** Removes the globals that are not allowed, from every place where a script could still find them. @internal */
export function restrictGlobals({ state }: Bridge, names: readonly string[], stdout: Output): void {
  const globals = state.globals;
  const allowed = new AllowList(names, globals);
  forEachEntry(globals, (name, value) => {
    if (allowed.allows(name)) return allowed.trim(name, value);
    globals.set(name, undefined);
    loadedModules(state).set(name, undefined);
    if (name === "string") state.stringMetatable = undefined;
  });
  if (allowed.allows("print") && !allowed.allows("tostring")) {
    globals.setField(
      "print",
      newNative(state, (args) => runTask(state, printDirectly(state, stdout, args))),
    );
  }
}

/** The standard `print` calls the global `tostring`. This one does without. */
function* printDirectly(state: State, stdout: Output, args: Value[]): Task {
  for (let index = 0; index < args.length; index++) {
    const text = toText(state.first(yield convertToText(state, args[index])));
    if (text === undefined) throw libraryFault("'tostring' must return a string to 'print'");
    state.spend(Math.floor(text.length / BYTES_PER_TICK));
    stdout.write((index > 0 ? "\t" : "") + beforeNul(text));
  }
  stdout.write("\n");
  return state.none();
}
