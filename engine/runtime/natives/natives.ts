// The tools for writing library functions.
//
// A call into Lua (`callBack`, `getValue`, `protectedCall`, ...) gives an outcome that may mean "unwinding". A library
// function either returns that outcome as it is, hands it to `State.after`, or is a task: a generator that yields the
// outcome and gets it back once it is final.
//
//     const text = state.first(yield callBack(state, handler, [value]));
import { callBack, callNative } from "../execution/calls.js";
import { Size } from "../limits/meter.js";
import { type Fault, Severity, toFault } from "../stack/fault.js";
import { type Frame, FrameKind, type Guard, HiddenFrame } from "../stack/frame.js";
import { Request, type State } from "../state.js";
import type { Table } from "../tables/table.js";
import { type NativeBody, NativeFunction } from "../values/functions.js";
import type { Outcome, Value } from "../values/value.js";

export type Task<Result = Outcome> = Generator<Outcome, Result, Outcome>;

/** `retained` lists the Lua objects that only the body refers to. */
export function newNative(state: State, body: NativeBody, retained?: Value[]): NativeFunction {
  state.meter.credit -= Size.Function;
  const native: NativeFunction = new NativeFunction(
    (room, ...args) => callNative(state, room, native, args),
    body,
    state.globals,
    retained,
  );
  return native;
}

/** Stores standard functions in a library's table. `prefix` is how the manual qualifies their names, as in "math.". */
export function defineFunctions(
  state: State,
  library: Table,
  prefix: string,
  bodies: Readonly<Record<string, NativeBody>>,
): void {
  for (const name in bodies) {
    const native = newNative(state, bodies[name]);
    native.intrinsic = prefix + name;
    library.setField(name, native);
  }
}

/** Runs a task to its end, across any suspensions. `retained` lists the Lua objects that only the task refers to. */
export function runTask(state: State, task: Task, retained?: readonly Value[]): Outcome {
  return continueTask(state, task, undefined, retained);
}

function continueTask(state: State, task: Task, received: Outcome, retained: readonly Value[] | undefined): Outcome {
  for (;;) {
    const step = task.next(received);
    received = step.value;
    if (step.done === true) return received;
    if (state.isUnwinding(received)) {
      return state.after(received, (outcome) => continueTask(state, task, outcome, retained), retained);
    }
  }
}

/**
 * Calls as `pcall` does, or as `xpcall` if there is a `handler`: the results are `true` and the callee's, or `false`
 * and the error. A limit set by the host is not caught.
 */
export function protectedCall(state: State, callee: Value, args: Value[], handler?: Guard["handler"]): Outcome {
  let outcome: Outcome;
  try {
    outcome = callBack(state, callee, args);
  } catch (thrown) {
    outcome = state.fail(toFault(thrown));
  }
  return guarded(state, outcome, handler);
}

/** `protectedCall` for an operation that has just given `outcome`. */
export function guarded(state: State, outcome: Outcome, handler: Guard["handler"]): Outcome {
  if (!state.isUnwinding(outcome)) return prefixTrue(state, outcome);
  if (handler === undefined && canCatchHere(state)) return catchHere(state);
  const frame = new HiddenFrame((results) => prefixTrue(state, results), undefined);
  frame.guard = { handler, recover: (error) => state.pair(false, error) };
  state.captured.push(frame);
  return null;
}

/** Whether an error is under way that can be described from the frames recorded so far, and that none of them catches. */
function canCatchHere(state: State): boolean {
  if (state.request !== Request.Error || state.fault?.severity === Severity.Limit) return false;
  const captured = state.captured;
  for (let index = 0; index < captured.length; index++) if (captured[index].kind === FrameKind.Hidden) return false;
  // The level just beyond the frames is the catching library function, which shows no position and gives no name.
  return (state.fault as Fault).reach <= captured.length;
}

/** Spares the functions below the catcher from unwinding. */
function catchHere(state: State): Outcome {
  const captured = state.captured;
  const fault = state.fault as Fault;
  const frames: Frame[] = [];
  while (captured.length > 0) frames.push(captured.pop() as Frame);
  state.fault = undefined;
  const value = fault.describe({ frames });
  state.observer?.error(fault, value);
  return state.pair(false, value);
}

/** The results of a finished call, after a `true`. */
export function prefixTrue(state: State, outcome: Outcome): Outcome {
  if (outcome !== null) return state.pair(true, outcome);
  const results = state.results;
  if (state.count === results.length) results.push(undefined);
  for (let index = state.count++; index > 0; index--) results[index] = results[index - 1];
  results[0] = true;
  return null;
}
