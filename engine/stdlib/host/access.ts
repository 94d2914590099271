// How the libraries get at a host's files, and what they report when it has none.
import { collect } from "../../runtime/execution/collection.js";
import type { State } from "../../runtime/state.js";
import type { Outcome } from "../../runtime/values/value.js";
import type { FileSystem, Host, OpenMode, RawFile } from "./host.js";
import { Stream } from "./stream.js";
import { attempt, SystemError } from "./system-error.js";

/** What a call to the system costs, roughly, in instructions. */
export const TICKS_PER_SYSTEM_CALL = 100;

/** C reads no further into a mode than this. */
const MODE_LENGTH = 7;

const standardInputs = new WeakMap<RawFile, Stream>();
const writersByOwner = new WeakMap<FileSystem | Host, Set<Stream>>();

export function filesOf(host: Host): FileSystem {
  if (host.files === undefined) throw new SystemError("EACCES", "file access is not available");
  return host.files;
}

/** Everything that reads a host's standard input shares one stream. */
export function standardInput({ stdin }: Host): Stream {
  if (stdin instanceof Stream) return stdin;
  if (stdin === undefined) return new Stream({ read: () => "" });
  let stream = standardInputs.get(stdin);
  if (stream === undefined) standardInputs.set(stdin, (stream = new Stream(stdin, "never")));
  return stream;
}

export function standardOutput(file: RawFile): Stream {
  return file instanceof Stream ? file : new Stream(file, "never");
}

/** The open streams that may hold output for a file system, or for the pipes of a host that has none. */
export function writersOf(owner: FileSystem | Host): Set<Stream> {
  let writers = writersByOwner.get(owner);
  if (writers === undefined) writersByOwner.set(owner, (writers = new Set()));
  return writers;
}

export function flushWriters(owner: FileSystem | Host): void {
  for (const stream of writersByOwner.get(owner) ?? []) stream.flush();
}

/** Reads a mode as `fopen` does. */
export function parseMode(mode: string): OpenMode {
  const kind = mode.charAt(0);
  if (kind !== "r" && kind !== "w" && kind !== "a") throw new SystemError("EINVAL");
  const flags = mode.slice(1, MODE_LENGTH);
  return {
    reads: kind === "r" || flags.includes("+"),
    writes: kind !== "r" || flags.includes("+"),
    creates: kind !== "r",
    truncates: kind === "w",
    appends: kind === "a",
    isExclusive: kind !== "r" && flags.includes("x"),
  };
}

export function openStream(host: Host, path: string, mode: OpenMode): Stream {
  const raw = filesOf(host).open(path, mode);
  if (mode.appends && !mode.reads) attempt(() => raw.seek?.(0, "end"));
  return new Stream(raw);
}

/**
 * Gives `next` the result of an action that needs a file descriptor. If there is none left, the action gets a second
 * chance after the collector has closed the files that nothing refers to.
 */
export function withDescriptor<Result>(
  state: State,
  action: () => Result,
  next: (result: Result | SystemError) => Outcome,
): Outcome {
  state.spend(TICKS_PER_SYSTEM_CALL);
  const result = attempt(action);
  if (!(result instanceof SystemError) || (result.code !== "EMFILE" && result.code !== "ENFILE")) return next(result);
  return state.withStack(() => state.after(collect(state), () => next(attempt(action))));
}
