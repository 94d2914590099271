// The part of a collection that runs no Lua code: trace, set aside the userdata to finalize, and clear weak tables.
import type { State } from "../state.js";
import { Userdata } from "../values/userdata.js";
import type { Value } from "../values/value.js";
import { Tracer, type WeakTable } from "./tracer.js";

/** Gives the live bytes that it went through. It needs every frame recorded. */
export function traceAndClear(state: State): number {
  const heap = state.heap;
  // Stale results would keep values alive unseen.
  state.results.fill(undefined);
  let tracer = trace(state);
  let total = heap.totalOf(tracer);
  if (total > heap.limit && heap.shedRoots()) total = heap.totalOf((tracer = trace(state)));
  const untraced = total - tracer.bytes;
  const reachedBytes = tracer.bytes;
  let wasUseful = false;
  // Under a blind call some variables are out of sight, so nothing can be declared dead: only measure.
  if (state.blindCalls === 0) {
    wasUseful = doomUnreached(state, tracer);
    for (const weak of tracer.weakTables) wasUseful = clearWeakTable(weak, tracer.epoch) || wasUseful;
  }
  state.meter.longestString = tracer.longestString;
  heap.recordTrace(tracer.bytes + untraced, tracer.bytes - reachedBytes, wasUseful);
  return tracer.bytes;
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
