// Coroutine manipulation (manual 5.2).
import { newCoroutine, resume, type ResumeStyle, yieldValues } from "../../runtime/driver/coroutines.js";
import { argumentAt, MAXIMUM_NATIVE_VALUES } from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { newNative, prefixTrue } from "../../runtime/natives/natives.js";
import { argumentFault, libraryFault, positionedFault, Severity, valueFault } from "../../runtime/stack/fault.js";
import { NativeFrame, Phase } from "../../runtime/stack/frame.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { State } from "../../runtime/state.js";
import { Closure, type NativeFunction } from "../../runtime/values/functions.js";
import { type Outcome, toText, type Value } from "../../runtime/values/value.js";

/** `reserved` counts the other values that the reference keeps beside the results. */
function hasTooManyResults(state: State, outcome: Outcome, reserved: number): boolean {
  return outcome === null && state.count + reserved > MAXIMUM_NATIVE_VALUES;
}

function refuseResults(state: State): null {
  return state.fail(libraryFault("too many results to resume"));
}

function checkResumeArguments(args: Value[], start: number): Value[] {
  if (args.length - start > MAXIMUM_NATIVE_VALUES) throw libraryFault("too many arguments to resume");
  return args;
}

/** `coroutine.resume`: a status, then the values or the error. */
const reporting: ResumeStyle = {
  succeed: (state, outcome) =>
    hasTooManyResults(state, outcome, 2) ? refuseResults(state) : prefixTrue(state, outcome),
  fail: (state, error) => state.pair(false, error),
};

/** `coroutine.wrap`: the values; an error goes on, with the caller's position. */
const propagating: ResumeStyle = {
  succeed: (state, outcome) => (hasTooManyResults(state, outcome, 1) ? refuseResults(state) : outcome),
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

  const library = registerLibrary(state, "coroutine", {
    create,
    resume: (args) => resume(state, checkCoroutine(args), checkResumeArguments(args, 1), 1, reporting),
    yield: (args) => yieldValues(state, args),
    status: (args) => checkCoroutine(args).status,
    running: () => (state.thread.isRoot ? undefined : state.thread),

    wrap(args) {
      const thread = create(args);
      return newNative(state, (values) => resume(state, thread, checkResumeArguments(values, 0), 0, propagating), [
        thread,
      ]);
    },
  });
  state.yieldFrame = new NativeFrame(library.getString("yield") as NativeFunction, [], Phase.Waiting);
}
