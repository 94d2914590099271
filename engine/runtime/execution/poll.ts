// What running code does when a counter of the meter has run out.
import { limitFault } from "../limits/limits.js";
import { noteAllocated } from "../limits/process-heap.js";
import { toFault } from "../stack/fault.js";
import { Context } from "../stack/frame.js";
import type { State } from "../state.js";
import type { Outcome } from "../values/value.js";
import { collect } from "./collection.js";

/** What `State.awaited` holds when a script has paused because its time slice is over. */
export const END_OF_SLICE = Symbol("end of slice");

/** What a portion of fuel may allocate without credit: boxed numbers, and the frames of coroutines. */
const UNSEEN_BYTES_PER_PORTION = 1 << 19;

/** Settles the meter. True if the stack must unwind first; the caller then waits, and ignores the outcome. */
export function poll(state: State): boolean {
  const { heap, limits, meter } = state;
  if (meter.fuel < 0) {
    if (failsForHeap(state, UNSEEN_BYTES_PER_PORTION)) return true;
    const exceeded = limits.exceededNow();
    if (exceeded !== undefined) return state.fail(limitFault(exceeded)) === null;
  }
  if (meter.credit < 0) {
    if (failsForHeap(state, heap.refill())) return true;
    if (heap.wantsTrace) return state.withStack(() => collectUnlessFinalizing(state)) === null;
  }
  if (limits.isSliceOver) return state.pause(END_OF_SLICE, () => undefined) === null;
  if (state.forcedSuspension === undefined) return false;
  limits.requestPoll();
  return drawForcedRoom(state) === 0 && state.withStack(() => undefined) === null;
}

function failsForHeap(state: State, bytes: number): boolean {
  try {
    noteAllocated(bytes);
    return false;
  } catch (thrown) {
    return state.fail(toFault(thrown)) === null;
  }
}

function collectUnlessFinalizing(state: State): Outcome {
  const isFinalizing = ((state.thread.top?.context ?? 0) & Context.Finalizer) !== 0;
  return isFinalizing && !state.heap.mayBeOverLimit ? undefined : collect(state, false);
}

/** The room to grant under forced suspension: none, or a small amount that varies from one chance to the next. */
export function drawForcedRoom(state: State): number {
  if (state.forcedSuspension === "always") return 0;
  state.scatter = (Math.imul(state.scatter, 1_103_515_245) + 12_345) & 0x3fff_ffff;
  return Math.max(0, (state.scatter >> 26) - 3);
}
