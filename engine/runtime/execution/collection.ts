// A whole collection, as running code meets it: the collector's work, the limits that it counts against, and then the
// finalizers, which are calls like any other.
import { limitFault } from "../limits/limits.js";
import { traceAndClear } from "../memory/collector.js";
import { Context } from "../stack/frame.js";
import type { State } from "../state.js";
import { NativeFunction } from "../values/functions.js";
import type { Outcome } from "../values/value.js";
import { callBack } from "./calls.js";

const BYTES_TRACED_PER_TICK = 32;

/**
 * Collects and finalizes. It needs every frame recorded: call it inside `State.withStack`. A collection that nobody
 * asked for costs the running call only its share.
 */
export function collect(state: State, isAskedFor = true): Outcome {
  const heap = state.heap;
  const share = isAskedFor ? Infinity : heap.tracingEarned;
  const liveBytes = traceAndClear(state);
  const mayRecover = heap.isOverLimitByGarbage;
  const hasDiverted = heap.divertFinalizers();
  if (heap.isOverLimit && !mayRecover && !hasDiverted) return state.fail(limitFault("memory"));
  state.spend(Math.floor(Math.min(liveBytes, share) / BYTES_TRACED_PER_TICK));
  if (!heap.isOverLimit) return runFinalizers(state);
  return state.after(runFinalizers(state), () => state.withStack(() => judgeAfterFinalizers(state)));
}

/** Garbage does not count against the limit, but what its finalizers keep does. */
function judgeAfterFinalizers(state: State): Outcome {
  traceAndClear(state);
  state.heap.divertFinalizers();
  return state.heap.isOverLimit ? state.fail(limitFault("memory")) : runFinalizers(state);
}

/** Runs the queued finalizers, newest userdata first. An error in one leaves the rest queued. */
export function runFinalizers(state: State): Outcome {
  const doomed = state.heap.doomed;
  if (doomed.length === 0) return state.none();
  const runRest = (): Outcome => {
    for (let userdata = doomed.pop(); userdata !== undefined; userdata = doomed.pop()) {
      const finalizer = state.metamethod(userdata, "__gc");
      if (finalizer === undefined) continue;
      const outcome = callBack(state, finalizer, [userdata]);
      if (state.isUnwinding(outcome)) return state.after(outcome, runRest);
    }
    return state.none();
  };
  return state.withContext(Context.Unhooked | Context.Finalizer, runRest);
}

/** Queues every remaining finalizer, as closing a state does. */
export function doomAll(state: State): void {
  const { finalizable, doomed } = state.heap;
  for (const userdata of finalizable) {
    userdata.finalized = true;
    doomed.push(userdata);
  }
  finalizable.clear();
}

/** Leaves in the queue only the finalizers that are library functions. */
export function dropScriptFinalizers(state: State): void {
  const doomed = state.heap.doomed;
  for (const userdata of doomed.splice(0)) {
    if (state.metamethod(userdata, "__gc") instanceof NativeFunction) doomed.push(userdata);
  }
}
