// Coroutine manipulation (manual 5.2).
import { argumentAt } from "../runtime/arguments.js";
import { newCoroutine, resume, type ResumeStyle, yieldValues } from "../runtime/coroutines.js";
import { argumentFault, positionedFault, Severity, valueFault } from "../runtime/fault.js";
import { Closure } from "../runtime/functions.js";
import { newNative, prefixTrue } from "../runtime/natives.js";
import type { State } from "../runtime/state.js";
import { Thread } from "../runtime/thread.js";
import { toText, type Value } from "../runtime/value.js";
import { registerLibrary } from "./library.js";

/** `coroutine.resume`: a status, then the values or the error. */
const reporting: ResumeStyle = {
  succeed: prefixTrue,
  fail: (state, error) => state.pair(false, error),
};

/** `coroutine.wrap`: the values; an error goes on, with the caller's position. */
const propagating: ResumeStyle = {
  succeed: (_, outcome) => outcome,
  fail(state, error, cause) {
    const text = toText(error);
    return state.fail(
      text === undefined ? valueFault(error, Severity.Ordinary, cause) : positionedFault(text, 1, cause),
    );
  },
};

function checkCoroutine(args: readonly Value[]): Thread {
  const thread = argumentAt(args, 1);
  if (thread instanceof Thread) return thread;
  throw argumentFault(1, "coroutine expected");
}

export function openCoroutine(state: State): void {
  function create(args: Value[]): Thread {
    const body = argumentAt(args, 1);
    if (!(body instanceof Closure)) throw argumentFault(1, "Lua function expected");
    return newCoroutine(state, body);
  }

  registerLibrary(state, "coroutine", {
    create,
    resume: (args) => resume(state, checkCoroutine(args), args.slice(1), reporting),
    yield: (args) => yieldValues(state, args),
    status: (args) => checkCoroutine(args).status,
    running: () => (state.thread.isRoot ? undefined : state.thread),

    wrap(args) {
      const thread = create(args);
      return newNative(state, (values) => resume(state, thread, values, propagating), [thread]);
    },
  });
}
