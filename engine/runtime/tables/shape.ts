// A shape maps a table's string keys to slots. A key never moves or leaves a shape, so "this shape has the key in this
// slot" stays true for ever, and caches and compiled code need no invalidation. A cleared field is a slot holding nil.
import { LONG_STRING_LENGTH, type Meter } from "../limits/meter.js";
import type { Table } from "./table.js";

export const enum ShapeKind {
  /** Immutable, and shared by the tables that gained the same keys in the same order. */
  Shared,
  /** Belongs to one large table and grows in place: a key's absence holds only while `size` stays the same. */
  Owned,
  /** No slots: the table keeps its string keys in its hash part. */
  Dictionary,
}

/** Bits of `Shape.events`, for the metamethods whose absence is tested on fast paths. */
export const enum EventBit {
  NewIndex = 1,
  Protected = 2,
  Equal = 4,
  Mode = 8,
  All = 15,
  /** No metamethod: assignments to the table's fields are not cached, and go to `ShapeTree.onWatchedWrite` first. */
  Watched = 16,
}

const eventBits: ReadonlyMap<string, EventBit> = new Map([
  ["__newindex", EventBit.NewIndex],
  ["__metatable", EventBit.Protected],
  ["__eq", EventBit.Equal],
  ["__mode", EventBit.Mode],
]);

const UNDERSCORE = 95;

export const MAXIMUM_SHARED_KEYS = 64;
const MAXIMUM_SHAPES = 32_768;
const PRUNED_COUNT = 4096;
// Keys computed at run time usually belong to dictionaries, so they get much less room than keys named in the source.
const MAXIMUM_COMPUTED_SHAPES = 2048;
const MAXIMUM_COMPUTED_BRANCHES = 16;
const MAXIMUM_COMPUTED_KEYS = 24;
const MAXIMUM_COMPUTED_KEY_LENGTH = 40;
const MAXIMUM_OWNED_SIZE_FOR_COMPUTED_KEYS = 512;

/** The shapes of one state. */
export class ShapeTree {
  readonly empty: Shape;
  readonly dictionary: Shape;
  /** Shapes are freed only by `prune`, so a memory limit lowers this. */
  maximumCount = MAXIMUM_SHAPES;
  count = 0;
  computedCount = 0;
  lastId = 0;
  /** The shapes up to this id have been cut loose, and live only as long as some table or code has them. */
  lastPrunedId = 0;
  /** The shapes that lead to others. */
  readonly parents: Shape[] = [];
  onWatchedWrite: (table: Table, key: string) => void = () => {};

  constructor(readonly meter: Meter) {
    this.empty = new Shape(this, ShapeKind.Shared, [], new Map(), 0);
    this.dictionary = new Shape(this, ShapeKind.Dictionary, [], new Map(), EventBit.All);
  }

  /**
   * Starts afresh if the tree has grown large. Every shape stays valid, but later tables no longer share the earlier
   * ones' shapes. Without this, scripts that have come and gone would use up the shapes for good.
   */
  prune(): void {
    if (this.count < Math.min(this.maximumCount, PRUNED_COUNT)) return;
    for (const parent of this.parents.splice(0)) parent.forgetTransitions();
    this.count = this.computedCount = 0;
    this.lastPrunedId = this.lastId;
  }

  /** Gives the `EventBit` of a key that some table is about to have, or 0, and remembers it. */
  noteKey(key: string): number {
    const bit = key.length > 3 && key.charCodeAt(0) === UNDERSCORE ? (eventBits.get(key) ?? 0) : 0;
    this.meter.events |= bit;
    return bit;
  }
}

export class Shape {
  /** From 1, and unique in its state. */
  readonly id: number;
  size: number;
  private transitions: Map<string, Shape> | undefined = undefined;
  /** The key that was last found. No Lua string is equal to the first value, since its code unit is no byte. */
  private lastKey = "\u0100";
  private lastSlot = -1;
  private computedKeys = 0;
  private computedBranches = 0;

  /** A line of shared shapes uses one `keys` and one `slots`; each shape sees the first `size` entries. */
  constructor(
    readonly tree: ShapeTree,
    readonly kind: ShapeKind,
    readonly keys: string[],
    private readonly slots: Map<string, number>,
    /** The metamethods that a metatable of this shape may have. */
    public events: number,
  ) {
    this.id = ++tree.lastId;
    this.size = keys.length;
  }

  /** The key's slot, or -1. */
  slotOf(key: string): number {
    if (key === this.lastKey) return this.lastSlot;
    const slot = this.slots.get(key);
    if (slot === undefined || slot >= this.size) return -1;
    this.lastKey = this.keys[slot];
    return (this.lastSlot = slot);
  }

  /** The shape after adding a key that the source names. The key takes the last slot. */
  withField(key: string): Shape {
    if (this.kind === ShapeKind.Owned) return this.append(key);
    const known = this.transitions?.get(key);
    if (known !== undefined) return known;
    const hasRoom =
      this.size < MAXIMUM_SHARED_KEYS && this.tree.count < this.tree.maximumCount && key.length <= LONG_STRING_LENGTH;
    return hasRoom ? this.branch(key) : this.toOwned().append(key);
  }

  /** The shape after adding a key computed at run time; the dictionary shape if the table should leave shapes. */
  withComputedKey(key: string): Shape {
    const tree = this.tree;
    if (key.length > LONG_STRING_LENGTH) return tree.dictionary;
    if (this.kind === ShapeKind.Owned) {
      return this.size < MAXIMUM_OWNED_SIZE_FOR_COMPUTED_KEYS ? this.append(key) : tree.dictionary;
    }
    const known = this.transitions?.get(key);
    if (known !== undefined) return known;
    if (
      key.length <= MAXIMUM_COMPUTED_KEY_LENGTH &&
      this.size < MAXIMUM_SHARED_KEYS &&
      this.computedKeys < MAXIMUM_COMPUTED_KEYS &&
      this.computedBranches < MAXIMUM_COMPUTED_BRANCHES &&
      tree.computedCount < MAXIMUM_COMPUTED_SHAPES
    ) {
      this.computedBranches++;
      tree.computedCount++;
      const next = this.branch(key);
      next.computedKeys++;
      return next;
    }
    const isMostlyRecord = this.size >= 8 && this.computedKeys * 2 < this.size;
    return isMostlyRecord ? this.toOwned().append(key) : tree.dictionary;
  }

  forgetTransitions(): void {
    this.transitions = undefined;
    this.computedBranches = 0;
  }

  toOwned(): Shape {
    return this.copy(ShapeKind.Owned);
  }

  private copy(kind: ShapeKind): Shape {
    const keys = this.keys.slice(0, this.size);
    const slots = new Map<string, number>();
    for (let slot = 0; slot < keys.length; slot++) slots.set(keys[slot], slot);
    return new Shape(this.tree, kind, keys, slots, this.events);
  }

  private branch(key: string): Shape {
    const extendsLine = this.size > 0 && this.keys.length === this.size;
    const next = extendsLine
      ? new Shape(this.tree, ShapeKind.Shared, this.keys, this.slots, this.events)
      : this.copy(ShapeKind.Shared);
    next.computedKeys = this.computedKeys;
    if (this.transitions === undefined) this.tree.parents.push(this);
    (this.transitions ??= new Map()).set(key, next.append(key));
    this.tree.count++;
    return next;
  }

  private append(key: string): Shape {
    this.slots.set(key, this.size++);
    this.keys.push(key);
    this.events |= this.tree.noteKey(key);
    return this;
  }
}
