// Ctrl-C and closed pipes. Node's signal handlers are of no use here: they wait for the event loop.
import { runInThisContext } from "node:vm";

/** What a shell reports for a program that SIGPIPE has ended. */
const BROKEN_PIPE_STATUS = 141;
const ACTION_KEY = "moonproof.interruptible";

export const INTERRUPTED = Symbol("interrupted");

/** Runs an action that Ctrl-C abandons wherever it stands. No `catch` or `finally` inside it runs. */
export function interruptibly<Result>(action: () => Result): Result | typeof INTERRUPTED {
  Reflect.set(globalThis, Symbol.for(ACTION_KEY), action);
  try {
    return runInThisContext(`globalThis[Symbol.for("${ACTION_KEY}")]()`, { breakOnSigint: true, displayErrors: false });
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return INTERRUPTED;
    throw thrown;
  }
}

/** Ends the process as SIGPIPE ends a C program. */
export function dieOfBrokenPipe(): never {
  if (process.platform !== "win32") {
    // Node ignores the signal until a listener has come and gone.
    process.on("SIGPIPE", () => {}).removeAllListeners("SIGPIPE");
    process.kill(process.pid, "SIGPIPE");
  }
  return process.exit(BROKEN_PIPE_STATUS);
}
