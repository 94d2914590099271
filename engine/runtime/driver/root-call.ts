// How the host runs Lua: each call has a root thread, which may pause and go on later.
import { call } from "../execution/calls.js";
import { collect } from "../execution/collection.js";
import { limitFault } from "../limits/limits.js";
import { MAXIMUM_NESTING } from "../limits/room.js";
import { toFault, valueFault } from "../stack/fault.js";
import type { Thread } from "../stack/thread.js";
import type { State } from "../state.js";
import type { Outcome, Value } from "../values/value.js";
import { drive, roomAbove, roomOf, Stop } from "./driver.js";

/** Calls a function on an idle root thread. `Stop.Interrupted` means that it paused: see `State.awaited`. */
export function startRoot(state: State, thread: Thread, callee: Value, args: Value[]): Stop {
  if (thread.failure !== undefined) {
    thread.failure = undefined;
    thread.frames.length = 0;
  }
  return runRoot(state, thread, callee, args);
}

/** Goes on with a root thread that has paused. */
export function continueRoot(state: State, thread: Thread): Stop {
  return runRoot(state, thread, undefined, undefined);
}

/** Every call can add a little before it meets the memory limit, so without this a state could grow for ever. */
function callAfterCollecting(state: State, callee: Value, args: Value[]): Outcome {
  const retained = [callee, ...args];
  state.withStack(() => collect(state, false));
  return state.after(null, () => call(state, 0, callee, args), retained);
}

function runRoot(state: State, thread: Thread, callee: Value, args: Value[] | undefined): Stop {
  const outer = state.thread;
  const outerRoom = state.room;
  const isNested = outer.status === "running";
  thread.baseNesting = isNested ? outer.nesting + 2 : 1;
  const room = roomOf(thread);
  if (isNested) outer.status = "normal";
  thread.status = "running";
  state.thread = thread;
  let stop = Stop.Failed;
  try {
    let outcome: Outcome;
    try {
      const exceeded = state.limits.budget.exceeded;
      if (exceeded !== undefined) {
        outcome = state.fail(limitFault(exceeded));
      } else if (thread.baseNesting >= MAXIMUM_NESTING) {
        outcome = state.fail(valueFault("C stack overflow"));
      } else if (args !== undefined && state.heap.isFarOverLimit) {
        outcome = callAfterCollecting(state, callee, args);
      } else if (args !== undefined) {
        const isDeferred = thread.hook !== undefined || state.forcedSuspension !== undefined;
        outcome = call(state, isDeferred ? 0 : roomAbove(state, undefined, room), callee, args);
      }
    } catch (thrown) {
      outcome = state.fail(toFault(thrown));
    }
    stop = drive(state, thread, outcome, room, true);
    return stop;
  } finally {
    state.captured.length = 0;
    thread.status = stop === Stop.Interrupted ? "normal" : "suspended";
    if (isNested) outer.status = "running";
    state.thread = outer;
    state.room = outerRoom;
  }
}
