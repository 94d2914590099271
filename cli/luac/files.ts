// Blocking input and output of byte strings, so that nothing is still queued when the process ends.
import { constants } from "node:buffer";
import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { toSystemError, whenReady } from "../../engine/node/system.js";
import { SystemError } from "../../engine/stdlib/host/system-error.js";
import { CommandError, STANDARD_STREAM } from "./arguments.js";

export const STDOUT = 1;
export const STDERR = 2;

/** The reader of a pipe has gone. */
export class ClosedPipe extends Error {}

/** Runs one step on a file, and words its failure. */
function attempt<Result>(verb: string, name: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const failure = toSystemError(error);
    if (!(failure instanceof SystemError)) throw error;
    throw failure.code === "EPIPE" ? new ClosedPipe() : new CommandError(`cannot ${verb} ${name}: ${failure.message}`);
  }
}

function readAll(descriptor: number, name: string): string {
  const buffer = Buffer.allocUnsafe(1 << 20);
  let bytes = "";
  for (;;) {
    const count = attempt("read", name, () => whenReady(() => readSync(descriptor, buffer)));
    if (count === 0) return bytes;
    if (bytes.length + count > constants.MAX_STRING_LENGTH) throw new CommandError("not enough memory");
    bytes += buffer.toString("latin1", 0, count);
  }
}

export function writeAll(descriptor: number, name: string, bytes: string): void {
  const buffer = Buffer.from(bytes, "latin1");
  for (let done = 0; done < buffer.length;) {
    done += attempt("write", name, () => whenReady(() => writeSync(descriptor, buffer, done)));
  }
}

function withFile<Result>(path: string, mode: "r" | "w", use: (descriptor: number) => Result): Result {
  const descriptor = attempt("open", path, () => openSync(Buffer.from(path, "latin1"), mode));
  try {
    return use(descriptor);
  } finally {
    attempt("close", path, () => closeSync(descriptor));
  }
}

export function readInput(path: string): string {
  return path === STANDARD_STREAM ? readAll(0, "stdin") : withFile(path, "r", (file) => readAll(file, path));
}

export function writeOutput(path: string, bytes: string): void {
  if (path === STANDARD_STREAM) writeAll(STDOUT, "stdout", bytes);
  else withFile(path, "w", (file) => writeAll(file, path, bytes));
}
