// One collection: trace, set aside the userdata to finalize, clear weak tables, and run the finalizers.
import { callBack } from "../execution/calls.js";
import { Context } from "../stack/frame.js";
import { NativeFunction } from "../values/functions.js";
import { limitFault } from "../limits/limits.js";
import type { State } from "../state.js";
import { Tracer, type WeakTable } from "./tracer.js";
import { Userdata } from "../values/userdata.js";
import type { Outcome, Value } from "../values/value.js";

const BYTES_TRACED_PER_TICK = 32;

/** Collects and finalizes. It needs every frame recorded: call it inside `State.withStack`. */
export function collect(state: State): Outcome {
  const heap = state.heap;
  // Stale results would keep values alive unseen.
  state.results.fill(undefined);
  let tracer = trace(state);
  if (tracer.bytes > heap.limit && heap.shedRoots()) tracer = trace(state);
  let wasUseful = false;
  // Under a blind call some variables are out of sight, so nothing can be declared dead: only measure.
  if (state.blindCalls === 0) {
    wasUseful = doomUnreached(state, tracer);
    for (const weak of tracer.weakTables) wasUseful = clearWeakTable(weak, tracer.epoch) || wasUseful;
  }
  state.meter.longestString = tracer.longestString;
  heap.recordTrace(tracer.bytes, wasUseful);
  if (heap.isOverLimit) return state.fail(limitFault("memory"));
  state.spend(Math.floor(tracer.bytes / BYTES_TRACED_PER_TICK));
  return runFinalizers(state);
}

function trace(state: State): Tracer {
  const tracer = new Tracer(++state.heap.epoch, state.meter, state.heap.limit);
  tracer.reachAll([state.registry, state.mainThread, state.thread, state.stringMetatable]);
  tracer.reachAll(state.rootThreads);
  tracer.reachAll(state.typeMetatables.values());
  tracer.reachAll(state.iterators.values());
  tracer.reachAll(state.heap.doomed);
  for (const source of state.heap.rootSources) tracer.reachAll(source());
  tracer.drain();
  return tracer;
}

/** Queues the unreached userdata that have a finalizer, and revives what they refer to. Tells if there were any. */
function doomUnreached(state: State, tracer: Tracer): boolean {
  const { finalizable, doomed } = state.heap;
  const found: Userdata[] = [];
  for (const userdata of finalizable) {
    if (userdata.mark === tracer.epoch) continue;
    finalizable.delete(userdata);
    userdata.finalized = true;
    if (state.metamethod(userdata, "__gc") !== undefined) found.push(userdata);
  }
  // Finalizers left over from an earlier collection keep their turn.
  const earlier = doomed.splice(0);
  for (const userdata of found.concat(earlier)) doomed.push(userdata);
  tracer.reachAll(found);
  tracer.drain();
  return found.length > 0;
}

function clearWeakTable({ table, hasWeakKeys, hasWeakValues }: WeakTable, epoch: number): boolean {
  const isDead = (value: Value): boolean => typeof value === "object" && value.mark !== epoch;
  // A userdata leaves weak values before its finalizer runs, but stays a weak key until the next collection.
  const isDeadValue = (value: Value): boolean =>
    hasWeakValues && (isDead(value) || (value instanceof Userdata && value.finalized));
  let cleared = false;
  for (let key = table.array.length; key > 0; key--) {
    if (!isDeadValue(table.array[key - 1])) continue;
    table.setNumber(key, undefined);
    cleared = true;
  }
  for (let slot = 0; slot < table.shape.size; slot++) {
    if (!isDeadValue(table.readSlot(slot))) continue;
    table.writeSlot(slot, undefined);
    cleared = true;
  }
  if (isDeadValue(table.indexHandler)) table.indexHandler = undefined;
  const hash = table.hash;
  for (let position = 0; hash !== undefined && position < hash.keys.length; position++) {
    if (hasWeakKeys && isDead(hash.keys[position])) hash.forgetAt(position);
    else if (isDeadValue(hash.values[position])) hash.setAt(position, undefined);
    else continue;
    cleared = true;
  }
  return cleared;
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
