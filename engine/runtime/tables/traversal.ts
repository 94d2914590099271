// A traversal visits the array part in order, then the slots, then the hash part. A position names a place in one of
// the three, in ranges of their own, so that clearing entries of one part does not shift the others.
import { LONG_STRING_LENGTH } from "../limits/meter.js";
import { runtimeFault } from "../stack/fault.js";
import type { Value } from "../values/value.js";
import type { HashPart } from "./hash-part.js";
import { ShapeKind } from "./shape.js";
import type { Table } from "./table.js";

const FIRST_SLOT = 1 << 27;
const FIRST_HASH_ENTRY = 1 << 28;

const SKIPS_PER_TICK = 4;

function chargeSkipped(table: Table, count: number): void {
  if (count > 8 * SKIPS_PER_TICK) table.shape.tree.meter.spend(Math.floor(count / SKIPS_PER_TICK));
}

/** The first position at or after `position` that holds a value, or -1. A traversal starts from 0. */
export function seek(table: Table, position: number): number {
  if (position < FIRST_SLOT) {
    const array = table.array;
    if (position < array.length && array[position] !== undefined) return position;
    const start = position;
    while (position < array.length && array[position] === undefined) position++;
    chargeSkipped(table, position - start);
    if (position < array.length) return position;
    position = FIRST_SLOT;
  }
  if (position < FIRST_HASH_ENTRY) {
    const size = table.shape.size;
    let slot = position - FIRST_SLOT;
    while (slot < size && table.readSlot(slot) === undefined) slot++;
    chargeSkipped(table, FIRST_SLOT + slot - position);
    if (slot < size) return FIRST_SLOT + slot;
    position = FIRST_HASH_ENTRY;
  }
  const hash = table.hash;
  if (hash === undefined) return -1;
  const values = hash.values;
  let entry = position - FIRST_HASH_ENTRY;
  const isFromStart = entry <= hash.firstLive;
  if (isFromStart) entry = hash.firstLive;
  const start = entry;
  while (entry < values.length && values[entry] === undefined) entry++;
  chargeSkipped(table, entry - start);
  if (isFromStart) hash.firstLive = entry;
  hash.recent = entry;
  return entry < values.length ? FIRST_HASH_ENTRY + entry : -1;
}

/** The key at a position that `seek` has just given. */
export function keyAt(table: Table, position: number): Value {
  if (position < FIRST_SLOT) return position + 1;
  if (position < FIRST_HASH_ENTRY) return table.shape.keys[position - FIRST_SLOT];
  return (table.hash as HashPart).keys[position - FIRST_HASH_ENTRY];
}

/** The value at a position that `seek` has just given. */
export function valueAt(table: Table, position: number): Value {
  if (position < FIRST_SLOT) return table.array[position];
  if (position < FIRST_HASH_ENTRY) return table.readSlot(position - FIRST_SLOT);
  return (table.hash as HashPart).values[position - FIRST_HASH_ENTRY];
}

/** Where the traversal goes on after `key`, or -1 if the table does not know the key. */
export function findPositionAfter(table: Table, key: Value): number {
  if (key === undefined) return 0;
  if (typeof key === "string" && key.length > LONG_STRING_LENGTH) table.chargeKey(key);
  if (typeof key === "number") {
    if ((key | 0) === key && key > 0 && (key <= table.array.length || key <= table.capacity)) return key;
  } else if (typeof key === "string" && table.shape.kind !== ShapeKind.Dictionary) {
    const slot = table.shape.slotOf(key);
    return slot < 0 ? -1 : FIRST_SLOT + slot + 1;
  }
  const entry = table.hash === undefined ? -1 : table.hash.find(key);
  return entry < 0 ? -1 : FIRST_HASH_ENTRY + entry + 1;
}

/** The position of the entry that follows `key` (of the first entry, for nil), or -1 at the end. */
export function nextPosition(table: Table, key: Value): number {
  const position = findPositionAfter(table, key);
  if (position < 0) throw runtimeFault("invalid key to 'next'");
  return seek(table, position);
}

export function forEachEntry(table: Table, visit: (key: Value, value: Value) => void): void {
  for (let position = seek(table, 0); position >= 0; position = seek(table, position + 1)) {
    visit(keyAt(table, position), valueAt(table, position));
  }
}
