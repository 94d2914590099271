// A table has three parts: an array for the keys 1..n, slots for the string keys of its shape, and a hash for the rest.
//
// - The array part is dense or holey. Dense: `array` holds no nil, and `capacity` is how far it may grow in place.
//   Holey: `capacity` is HOLEY, and `array` is padded with nil to its full size.
// - No key within the array part's capacity is ever in the hash part.
// - Capacities grow as the reference's do, which is what makes `border` pick the same answer.
// - Every access here is raw. Callers refuse nil and NaN as keys.
import { HASHED_STRING_LENGTH, LONG_STRING_LENGTH, Size } from "../limits/meter.js";
import { NO_VALUES, startArray } from "../values/arrays.js";
import type { Value } from "../values/value.js";
import { borderInArray, borderInHash, growArray, HOLEY, insertInteger, reserveArray } from "./array-part.js";
import { HashPart } from "./hash-part.js";
import { EventBit, type Shape, ShapeKind } from "./shape.js";

/** Slots below this are fields of the table itself; the rest are in `overflow`. */
export const INLINE_SLOTS = 6;

export class Table {
  metatable: Table | undefined = undefined;
  /** A copy of the field `__index`, so that following a chain of metatables needs no look-up. */
  indexHandler: Value = undefined;
  array: Value[] = NO_VALUES;
  capacity = 0;
  hash: HashPart | undefined = undefined;
  slot0: Value = undefined;
  slot1: Value = undefined;
  slot2: Value = undefined;
  slot3: Value = undefined;
  slot4: Value = undefined;
  slot5: Value = undefined;
  overflow: Value[] = NO_VALUES;
  mark = 0;

  /** `overflow` must be given a place for each slot of `shape` beyond the inline ones. See `State.newTable`. */
  constructor(public shape: Shape) {}

  get type(): "table" {
    return "table";
  }

  get(key: Value): Value {
    if (typeof key === "number") return this.getNumber(key);
    if (typeof key === "string") return this.getString(key);
    return this.hash?.get(key);
  }

  getNumber(key: number): Value {
    const array = this.array;
    const integer = key | 0;
    if (integer === key && integer > 0 && integer <= array.length) return array[integer - 1];
    return this.hash?.get(key);
  }

  getString(key: string): Value {
    if (key.length > LONG_STRING_LENGTH) this.chargeKey(key);
    const shape = this.shape;
    if (shape.kind === ShapeKind.Dictionary) return this.hash?.get(key);
    const slot = shape.slotOf(key);
    return slot < 0 ? undefined : this.readSlot(slot);
  }

  set(key: Value, value: Value): void {
    if (typeof key === "number") this.setNumber(key, value);
    else if (typeof key === "string") this.setString(key, value);
    else this.setInHash(key, value);
  }

  setNumber(number: number, value: Value): void {
    const key = number | 0;
    if (key !== number || key <= 0) return this.setInHash(number, value);
    const array = this.array;
    const length = array.length;
    if (value !== undefined) {
      if (key <= length) array[key - 1] = value;
      else if (key === length + 1 && length < this.capacity) this.push(value);
      else if (key === length + 1 && length === this.capacity && this.hash?.hasIntegers !== true)
        growArray(this, value);
      else insertInteger(this, key, value);
    } else if (key > length) {
      if (this.hash !== undefined) this.setInHash(key, undefined);
    } else if (key === length && this.capacity !== HOLEY) {
      array.pop();
    } else {
      this.allowHoles();
      this.array[key - 1] = undefined;
    }
  }

  /** Sets a string key that was computed at run time. */
  setString(key: string, value: Value): void {
    if (key.length > LONG_STRING_LENGTH) this.chargeKey(key);
    if (key === "__index") this.indexHandler = value;
    const shape = this.shape;
    if (shape.kind !== ShapeKind.Dictionary) {
      if ((shape.events & EventBit.Watched) !== 0) shape.tree.onWatchedWrite(this, key);
      const slot = shape.slotOf(key);
      if (slot >= 0) return this.writeSlot(slot, value);
      if (value === undefined) return;
      const next = shape.withComputedKey(key);
      if (next.kind !== ShapeKind.Dictionary) return this.extend(next, value);
      this.becomeDictionary();
    }
    shape.tree.noteKey(key);
    this.setInHash(key, value);
  }

  /** Sets a string key that is written in source code, the engine's own included. */
  setField(key: string, value: Value): void {
    const shape = this.shape;
    if (shape.kind === ShapeKind.Dictionary) return this.setString(key, value);
    if ((shape.events & EventBit.Watched) !== 0) shape.tree.onWatchedWrite(this, key);
    if (key === "__index") this.indexHandler = value;
    const slot = shape.slotOf(key);
    if (slot >= 0) this.writeSlot(slot, value);
    else this.extend(shape.withField(key), value);
  }

  /** The result of `#`. */
  border(): number {
    const length = this.array.length;
    if (length < this.capacity) return length;
    if (length > 0 && this.array[length - 1] === undefined) return borderInArray(this.array);
    const hash = this.hash;
    return hash !== undefined && hash.hasIntegers ? borderInHash(hash, length, this.shape.tree.meter) : length;
  }

  /** Stores `values` from `offset + 1` on, as a constructor does. `values` may become the table's own. */
  setList(offset: number, values: Value[]): void {
    const end = offset + values.length;
    const isHoley = values.includes(undefined);
    if (offset === 0 && this.array === NO_VALUES && this.hash === undefined && (!isHoley || end >= this.capacity)) {
      this.capacity = isHoley ? HOLEY : Math.max(end, this.capacity);
      if (end > 0) this.array = values;
      this.shape.tree.meter.credit -= end * Size.Slot;
      return;
    }
    const capacity = Math.max(this.capacity, this.array.length);
    if (end > capacity && offset <= capacity) reserveArray(this, end);
    this.shape.tree.meter.credit -= values.length * Size.Slot;
    for (let index = 0; index < values.length; index++) this.setNumber(offset + index + 1, values[index]);
  }

  /** Whether an assignment to an absent key is sure to be raw. */
  lacksNewIndex(): boolean {
    const metatable = this.metatable;
    return metatable === undefined || (metatable.shape.events & EventBit.NewIndex) === 0;
  }

  readSlot(slot: number): Value {
    switch (slot) {
      case 0:
        return this.slot0;
      case 1:
        return this.slot1;
      case 2:
        return this.slot2;
      case 3:
        return this.slot3;
      case 4:
        return this.slot4;
      case 5:
        return this.slot5;
      default:
        return this.overflow[slot - INLINE_SLOTS];
    }
  }

  /** The caller keeps `indexHandler` up to date. */
  writeSlot(slot: number, value: Value): void {
    switch (slot) {
      case 0:
        this.slot0 = value;
        break;
      case 1:
        this.slot1 = value;
        break;
      case 2:
        this.slot2 = value;
        break;
      case 3:
        this.slot3 = value;
        break;
      case 4:
        this.slot4 = value;
        break;
      case 5:
        this.slot5 = value;
        break;
      default:
        this.overflow[slot - INLINE_SLOTS] = value;
    }
  }

  /** Moves to a shape with one more key, whose value is `value`. */
  extend(shape: Shape, value: Value): void {
    this.shape = shape;
    const slot = shape.size - 1;
    if (slot < INLINE_SLOTS) return this.writeSlot(slot, value);
    shape.tree.meter.credit -= shape.kind === ShapeKind.Owned ? Size.HashEntry : Size.Slot;
    if (this.overflow === NO_VALUES) this.overflow = [value, undefined, undefined, undefined];
    else this.overflow[slot - INLINE_SLOTS] = value;
  }

  /** Appends to a dense array part that is below its capacity. */
  push(value: Value): void {
    if (this.array === NO_VALUES) this.array = startArray(value);
    else this.array.push(value);
  }

  allowHoles(): void {
    if (this.capacity === HOLEY) return;
    if (this.array === NO_VALUES) this.array = NO_VALUES.slice();
    while (this.array.length < this.capacity) this.array.push(undefined);
    this.capacity = HOLEY;
  }

  /** Accounts for looking up a long key. It may throw a fault. */
  chargeKey(key: string): void {
    const rivals = key.length > HASHED_STRING_LENGTH ? (this.hash?.unhashedKeys ?? 0) : 0;
    this.shape.tree.meter.scan(key.length * (1 + rivals));
  }

  private setInHash(key: Value, value: Value): void {
    const position = this.hash === undefined ? -1 : this.hash.find(key);
    if (position >= 0) {
      (this.hash as HashPart).setAt(position, value);
    } else if (value !== undefined) {
      this.shape.tree.meter.credit -= Size.HashEntry;
      (this.hash ??= new HashPart()).add(key, value);
    }
  }

  private becomeDictionary(): void {
    const shape = this.shape;
    for (let slot = 0; slot < shape.size; slot++) {
      this.setInHash(shape.keys[slot], this.readSlot(slot));
      this.writeSlot(slot, undefined);
    }
    this.overflow = NO_VALUES;
    this.shape = shape.tree.dictionary;
  }
}
