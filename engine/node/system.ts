// Blocking calls into Node that fail with a `SystemError`.
import { createRequire } from "node:module";
import { isErrorCode, SystemError } from "../stdlib/host/system-error.js";

interface Builtins {
  child_process: typeof import("node:child_process");
  os: typeof import("node:os");
  readline: typeof import("node:readline");
  tty: typeof import("node:tty");
  v8: typeof import("node:v8");
}

/** For the modules that are slow to load and seldom needed. */
export function loadBuiltin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(`node:${name}`);
}

/** Anything that is not a failure of the system is given back as it is. */
export function toSystemError(thrown: unknown): unknown {
  if (!(thrown instanceof Error)) return thrown;
  const { code, errno } = thrown as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined) return thrown;
  return isErrorCode(code) ? new SystemError(code) : new SystemError("EIO", `Input/output error (${code})`);
}

export function systemCall<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw toSystemError(thrown);
  }
}

const SHORTEST_NAP = 0.05;
const LONGEST_NAP = 10;
/**
 * Ctrl-C breaks off a transfer at once, but another thread ends the script, which it cannot do while this one is blocked
 * in the next transfer. That thread cuts this wait short.
 */
const INTERRUPTION_WAIT = 2000;

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Sleeps, for longer with each round of waiting. */
export function nap(round: number): void {
  sleep(Math.min(LONGEST_NAP, SHORTEST_NAP * 1.3 ** round));
}

/** Repeats a transfer until the other end is ready: a pipe may have been handed over in non-blocking mode. */
export function whenReady(transfer: () => number): number {
  for (let round = 0; ; round++) {
    try {
      return transfer();
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code === "EINTR") sleep(INTERRUPTION_WAIT);
      else if (code === "EAGAIN") nap(round);
      else throw toSystemError(thrown);
    }
  }
}
