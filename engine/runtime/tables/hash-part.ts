// Entries stay in insertion order. Clearing one leaves its key in place, so a traversal can go on from it; cleared
// entries are dropped only when a new key arrives, which Lua forbids during a traversal.
import { HASHED_STRING_LENGTH } from "../limits/meter.js";
import { claimHeap } from "../limits/process-heap.js";
import { memoryFault } from "../stack/fault.js";
import { NO_VALUES, startArray } from "../values/arrays.js";
import type { Value } from "../values/value.js";

/** Up to this many entries, a scan is faster and smaller than a `Map`. */
const SCAN_LIMIT = 8;
/** V8 refuses to grow a `Map` further. */
const MAXIMUM_ENTRIES = 2 ** 24 - 1;

const LARGE_SIZE = 1 << 14;
/** At each power of two, V8 makes a `Map` anew at twice the size, and the arrays grow about as often. */
const GROWTH_BYTES_PER_ENTRY = 80;

function checkGrowth(count: number): void {
  if (count >= MAXIMUM_ENTRIES) throw memoryFault();
  if ((count & (count - 1)) === 0) claimHeap(count * GROWTH_BYTES_PER_ENTRY);
}

function isUnhashed(key: Value): boolean {
  return typeof key === "string" && key.length > HASHED_STRING_LENGTH;
}

/** The entries of a table that fit neither its array part nor its shape. */
export class HashPart {
  keys: Value[] = NO_VALUES;
  values: Value[] = NO_VALUES;
  /** The number of entries that are not nil. */
  size = 0;
  /** Whether a positive integer key may be present. */
  hasIntegers = false;
  /** How many more positive integer keys may arrive before the table reconsiders its array part. */
  integerAllowance = 0;
  /** The length at which the array part was last considered for doubling. */
  judgedLength = 0;
  /** Every entry before this one is nil, which keeps emptying a table through `next(t)` linear. */
  firstLive = 0;
  /** How many keys are strings too long to be hashed. */
  unhashedKeys = 0;
  /** The position that was last found or visited. */
  recent = 0;
  private positions: Map<Value, number> | undefined = undefined;

  /** The key's position, or -1. */
  find(key: Value): number {
    const { keys, positions } = this;
    if (positions !== undefined) {
      // A key is often looked up twice running: to read and then write it, or to go on from it with `next`.
      if (this.recent < keys.length && keys[this.recent] === key) return this.recent;
      const position = positions.get(key);
      return position === undefined ? -1 : (this.recent = position);
    }
    for (let position = 0; position < keys.length; position++) if (keys[position] === key) return position;
    return -1;
  }

  get(key: Value): Value {
    const position = this.find(key);
    return position < 0 ? undefined : this.values[position];
  }

  setAt(position: number, value: Value): void {
    if (this.values[position] === undefined) {
      if (value === undefined) return;
      this.size++;
      if (position < this.firstLive) this.firstLive = position;
    } else if (value === undefined) {
      this.size--;
    }
    this.values[position] = value;
  }

  /** Adds a key that `find` does not know, with a value that is not nil. */
  add(key: Value, value: Value): void {
    if (this.keys.length >= SCAN_LIMIT && this.size * 2 <= this.keys.length) this.compact();
    const position = this.keys.length;
    if (position >= LARGE_SIZE) checkGrowth(position);
    if (isUnhashed(key)) this.unhashedKeys++;
    if (position === 0) {
      this.keys = startArray(key);
      this.values = startArray(value);
    } else {
      this.keys.push(key);
      this.values.push(value);
    }
    this.size++;
    if (this.positions !== undefined) this.positions.set(key, position);
    else if (position >= SCAN_LIMIT) this.buildPositions();
  }

  /** Forgets the cleared entries. */
  compact(): void {
    const { keys, values } = this;
    let kept = 0;
    for (let position = 0; position < keys.length; position++) {
      if (values[position] === undefined) continue;
      keys[kept] = keys[position];
      values[kept++] = values[position];
    }
    if (kept === keys.length) return;
    keys.length = values.length = kept;
    if (this.unhashedKeys > 0) this.unhashedKeys = keys.filter(isUnhashed).length;
    this.firstLive = 0;
    this.positions = undefined;
    if (kept > SCAN_LIMIT) this.buildPositions();
  }

  /** Drops a key that no script can name any more. The other entries keep their positions. */
  forgetAt(position: number): void {
    this.setAt(position, undefined);
    this.positions?.delete(this.keys[position]);
    // NaN equals no key, in a scan too.
    this.keys[position] = NaN;
  }

  private buildPositions(): void {
    const positions = new Map<Value, number>();
    const keys = this.keys;
    for (let position = 0; position < keys.length; position++) {
      if (keys[position] === keys[position]) positions.set(keys[position], position);
    }
    this.positions = positions;
  }
}
