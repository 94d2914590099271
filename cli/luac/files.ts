// Blocking input and output of byte strings, so that nothing is still queued when the process ends.
import { constants } from "node:buffer";
import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { CommandError, STANDARD_STREAM } from "./arguments.js";

export const STDOUT = 1;
export const STDERR = 2;

/** The reader of a pipe has gone. */
export class ClosedPipe extends Error {}

/** The C library's words, where they are not Node's with a capital. */
const REASONS: Readonly<Record<string, string>> = {
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ENAMETOOLONG: "File name too long",
  ETXTBSY: "Text file busy",
};

/** Runs one step on a file, and words its failure. */
function attempt<Result>(verb: string, name: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const { errno, code = "" } = error as NodeJS.ErrnoException;
    if (code === "EPIPE") throw new ClosedPipe();
    if (errno === undefined) throw error;
    const reason = REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
    throw new CommandError(`cannot ${verb} ${name}: ${reason.charAt(0).toUpperCase()}${reason.slice(1)}`);
  }
}

/** Repeats a transfer until the other end is ready: a pipe may have been handed over in non-blocking mode. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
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
