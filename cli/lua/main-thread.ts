// Drives the main thread: through pauses, past Ctrl-C, and to the last finalizer.
import { doomAll, runFinalizers } from "../../engine/runtime/execution/collection.js";
import { Stop } from "../../engine/runtime/driver/driver.js";
import type { NativeBody } from "../../engine/runtime/values/functions.js";
import { newNative } from "../../engine/runtime/natives/natives.js";
import { continueRoot, startRoot } from "../../engine/runtime/driver/root-call.js";
import type { State } from "../../engine/runtime/state.js";
import { INTERRUPTED, interruptibly } from "./signals.js";

export type Ending = Stop.Finished | Stop.Failed | typeof INTERRUPTED;

/** Makes the running script pause at its next call of a library function, so that the event loop gets a turn. */
export function requestPause(state: State): void {
  state.limits.budget.sliceEnd = 0;
  state.meter.credit = -1;
}

/** Forgets the calls that Ctrl-C has cut short. */
function abandonCalls(state: State): void {
  const { mainThread } = state;
  state.thread.status = "dead";
  state.thread = mainThread;
  state.captured.length = 0;
  mainThread.status = "suspended";
  mainThread.frames.length = 0;
  mainThread.hook = undefined;
}

/** Runs a library function as the outermost call. */
export async function runMain(state: State, body: NativeBody): Promise<Ending> {
  const thread = state.mainThread;
  let stop = interruptibly(() => startRoot(state, thread, newNative(state, body), []));
  while (stop === Stop.Interrupted) {
    await (state.awaited instanceof Promise ? state.awaited : new Promise(setImmediate));
    state.limits.budget.sliceEnd = Infinity;
    stop = interruptibly(() => continueRoot(state, thread));
  }
  if (stop === INTERRUPTED) abandonCalls(state);
  return stop === Stop.Yielded ? Stop.Failed : stop;
}

/** Runs every remaining finalizer. An error in one is ignored, and Ctrl-C skips the rest. */
export async function closeState(state: State): Promise<void> {
  // No hook sees a finalizer, and none should see the function that runs them.
  state.mainThread.hook = undefined;
  doomAll(state);
  while (state.heap.doomed.length > 0) {
    if ((await runMain(state, () => runFinalizers(state))) === INTERRUPTED) return;
  }
}
