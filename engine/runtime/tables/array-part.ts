// Decides which integer keys live in a table's array part: the largest power of two that is more than half used.
import { type Meter, Size } from "../limits/meter.js";
import { claimHeap } from "../limits/process-heap.js";
import { memoryFault } from "../stack/fault.js";
import { NO_VALUES } from "../values/arrays.js";
import type { Value } from "../values/value.js";
import { HashPart } from "./hash-part.js";
import type { Table } from "./table.js";

/** As `Table.capacity`: the array part may hold nil. */
export const HOLEY = -1;
/** V8 ends the whole process when an array outgrows twice this. */
const MAXIMUM_CAPACITY = 2 ** 26;
/** Small tables are rebalanced as eagerly as the reference's; larger ones no more often than pays off. */
const EAGER_SIZE = 64;
/** From here on, growing takes a piece of the heap that is worth asking for. */
const LARGE_SIZE = 1 << 14;

/** The exponent of the smallest power of two that is at least `count`. */
function ceilingLog2(count: number): number {
  return 32 - Math.clz32(count - 1);
}

function isArrayKey(key: Value): key is number {
  return typeof key === "number" && (key | 0) === key && key > 0;
}

/** Appends to a dense array part that is full, in a table without other integer keys. */
export function growArray(table: Table, value: Value): void {
  const capacity = 1 << ceilingLog2(table.capacity + 1);
  if (capacity > MAXIMUM_CAPACITY) throw memoryFault();
  if (capacity > LARGE_SIZE) claimHeap(capacity * Size.Slot);
  table.shape.tree.meter.credit -= (capacity - table.capacity) * Size.Slot;
  table.capacity = capacity;
  table.push(value);
}

/** Sets a positive integer key beyond the end of `table.array` to a value that is not nil. */
export function insertInteger(table: Table, key: number, value: Value): void {
  if (key <= table.capacity) {
    table.allowHoles();
    table.array[key - 1] = value;
    return;
  }
  const hash = (table.hash ??= new HashPart());
  const position = hash.find(key);
  // A traversal may assign to a key that exists, so nothing may move for one.
  if (position >= 0) {
    hash.hasIntegers = true;
    return hash.setAt(position, value);
  }
  if (key === table.array.length + 1 && deservesDoubling(table.array, hash)) {
    reserveArray(table, 1 << ceilingLog2(key));
    return table.setNumber(key, value);
  }
  hash.hasIntegers = true;
  table.shape.tree.meter.credit -= Size.HashEntry;
  hash.add(key, value);
  if (--hash.integerAllowance >= 0) return;
  const best = bestCapacity(table.array, hash);
  if (best === Math.max(table.capacity, table.array.length)) renewAllowance(hash, best);
  else reserveArray(table, best);
}

/** Whether a large array part that is being appended to should grow at once, despite a few holes. It is asked once. */
function deservesDoubling(array: readonly Value[], hash: HashPart): boolean {
  const length = array.length;
  if (length < EAGER_SIZE || length >= MAXIMUM_CAPACITY || length === hash.judgedLength) return false;
  hash.judgedLength = length;
  let used = 0;
  for (let index = 0; index < length; index++) if (array[index] !== undefined) used++;
  return used * 4 > length * 3;
}

function bestCapacity(array: readonly Value[], hash: HashPart): number {
  const keysByMagnitude: number[] = new Array<number>(32).fill(0);
  for (let index = 0; index < array.length; index++) {
    if (array[index] !== undefined) keysByMagnitude[ceilingLog2(index + 1)]++;
  }
  for (let position = 0; position < hash.keys.length; position++) {
    const key = hash.keys[position];
    if (isArrayKey(key) && hash.values[position] !== undefined) keysByMagnitude[ceilingLog2(key)]++;
  }
  let best = 0;
  let used = 0;
  for (let magnitude = 0; 1 << magnitude <= MAXIMUM_CAPACITY; magnitude++) {
    used += keysByMagnitude[magnitude];
    if (used * 2 > 1 << magnitude) best = 1 << magnitude;
  }
  return best;
}

/** Gives the array part exactly this capacity, and moves keys between the two parts to match. */
export function reserveArray(table: Table, capacity: number): void {
  if (capacity > LARGE_SIZE) claimHeap(capacity * Size.Slot);
  const array = table.array === NO_VALUES ? NO_VALUES.slice() : table.array;
  table.shape.tree.meter.credit -= Math.max(0, capacity - array.length) * Size.Slot;
  while (array.length < capacity) array.push(undefined);
  if (table.hash !== undefined) {
    exchangeKeys(array, capacity, table.hash);
    if (table.hash.size === 0) table.hash = undefined;
  }
  let length = capacity;
  while (length > 0 && array[length - 1] === undefined) length--;
  const firstHole = array.indexOf(undefined);
  const isDense = firstHole < 0 || firstHole >= length;
  array.length = isDense ? length : capacity;
  table.array = array.length === 0 ? NO_VALUES : array;
  table.capacity = isDense ? capacity : HOLEY;
}

function exchangeKeys(array: Value[], capacity: number, hash: HashPart): void {
  let hasIntegers = false;
  for (let position = 0; position < hash.keys.length; position++) {
    const key = hash.keys[position];
    if (!isArrayKey(key) || hash.values[position] === undefined) continue;
    if (key > capacity) {
      hasIntegers = true;
    } else {
      array[key - 1] = hash.values[position];
      hash.setAt(position, undefined);
    }
  }
  hash.compact();
  for (let index = capacity; index < array.length; index++) {
    if (array[index] === undefined) continue;
    hash.add(index + 1, array[index]);
    hasIntegers = true;
  }
  hash.hasIntegers = hasIntegers;
  renewAllowance(hash, capacity);
}

function renewAllowance(hash: HashPart, capacity: number): void {
  const total = capacity + hash.size;
  const untilFull = hash.size === 0 ? 0 : (1 << ceilingLog2(hash.size)) - hash.size;
  hash.integerAllowance = total > EAGER_SIZE ? Math.max(untilFull, hash.size, capacity >> 2) : untilFull;
}

/** Bisects between a key that is present (or 0) and one that is absent. */
function bisect(present: number, absent: number, has: (key: number) => boolean): number {
  while (absent - present > 1) {
    const middle = Math.floor((present + absent) / 2);
    if (has(middle)) present = middle;
    else absent = middle;
  }
  return present;
}

/** A border of a holey array part whose last element is nil. */
export function borderInArray(array: readonly Value[]): number {
  return bisect(0, array.length, (key) => array[key - 1] !== undefined);
}

/** A border at or beyond the end of a full array part. */
export function borderInHash(hash: HashPart, arrayLength: number, meter: Meter): number {
  const has = (key: number): boolean => hash.get(key) !== undefined;
  let present = arrayLength;
  let absent = arrayLength + 1;
  while (has(absent)) {
    present = absent;
    absent *= 2;
    if (absent > 2 ** 31 - 3) {
      // Keys placed to defeat the doubling: walk instead.
      let border = arrayLength;
      while (has(border + 1)) border++;
      meter.spend(border - arrayLength);
      return border;
    }
  }
  return bisect(present, absent, has);
}
