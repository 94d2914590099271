// Lua values to JavaScript values.
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import { isFunction } from "../../runtime/values/functions.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { handleOf, uncallable } from "../bridge/handle.js";
import type { LuaValue } from "../bridge/types.js";
import { charge, checkConverted, TICKS_PER_ENTRY } from "./costs.js";
import { decodeSingle, decodeText, SHARED_TEXT_LENGTH, TextMemo } from "./texts.js";

export type TableMode = "copy" | "live";

type Container = LuaValue[] | Record<string, LuaValue> | Map<LuaValue, LuaValue>;

/** JavaScript calls these methods unasked: in `await`, in `JSON.stringify`, and to make text or a number. */
const IMPLICIT_METHODS: ReadonlySet<Value> = new Set(["then", "toJSON", "toString", "valueOf"]);

/** Whether converting the value takes no time to speak of. */
export function isSmall(value: Value): boolean {
  return typeof value === "string" ? value.length < SHARED_TEXT_LENGTH : !(value instanceof Table);
}

export function toHost(bridge: Bridge, value: Value, mode: TableMode): LuaValue {
  if (typeof value === "string") return decodeSingle(bridge, value);
  if (typeof value !== "object") return value;
  if (mode === "copy" && value instanceof Table && value.metatable === undefined) return copyTable(bridge, value);
  return bridge.originals.get(value) ?? handleOf(bridge, value);
}

/** Converts values together, so that what they share stays shared. */
export function listToHost(bridge: Bridge, values: readonly Value[], mode: TableMode): LuaValue[] {
  const list: LuaValue[] = [];
  let copier: Copier | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    list.push(isSmall(value) ? toHost(bridge, value, mode) : (copier ??= new Copier(bridge, mode)).convert(value));
  }
  copier?.fill();
  return list;
}

/** Copies a table's own entries, even if it has a metatable, and the plain tables among them. */
export function copyTable(bridge: Bridge, root: Table): LuaValue {
  const copier = new Copier(bridge, "copy");
  const copy = copier.add(root);
  copier.fill();
  return copy;
}

/** Copies without recursion. Cycles and sharing are kept. */
class Copier {
  private readonly copies = new Map<Table, Container>();
  /** The length of each array among the copies, in their order. */
  private readonly lengths: number[] = [];
  private texts: TextMemo<LuaValue> | undefined = undefined;
  private decodedBytes = 0;

  constructor(
    private readonly bridge: Bridge,
    private readonly mode: TableMode,
  ) {}

  /** A table's copy stays empty until `fill`. */
  convert(value: Value): LuaValue {
    if (typeof value === "string" && value.length >= SHARED_TEXT_LENGTH)
      return (this.texts ??= new TextMemo(this.bridge, (bytes) => this.decode(bytes))).get(value);
    if (!(value instanceof Table) || this.mode === "live") return toHost(this.bridge, value, "live");
    return this.copies.get(value) ?? (value.metatable === undefined ? this.add(value) : handleOf(this.bridge, value));
  }

  /**
   * An array for the keys 1..n, an object for text keys (and for no keys), and a `Map` for anything else. A table that
   * was made from an array may also be empty, or have as many holes as that had elements, and still give an array.
   */
  add(table: Table): Container {
    let count = 0;
    let largest = 0;
    let isAllText = true;
    forEachEntry(table, (key) => {
      charge(this.bridge, TICKS_PER_ENTRY / 2);
      count++;
      largest = Math.max(largest, typeof key === "number" && Number.isInteger(key) && key > 0 ? key : Infinity);
      isAllText &&= typeof key === "string" && typeof this.convert(key) === "string";
    });
    charge(this.bridge, TICKS_PER_ENTRY);
    const origin = largest === Infinity ? undefined : this.bridge.arrays.get(table);
    let container: Container;
    if (origin === undefined ? count > 0 && largest === count : largest - count <= origin.length) {
      this.lengths.push(largest === origin?.lastValue ? origin.length : largest);
      container = [];
    } else {
      container = isAllText ? {} : new Map<LuaValue, LuaValue>();
    }
    this.copies.set(table, container);
    return container;
  }

  fill(): void {
    let arrayCount = 0;
    // A map's iterator also visits the entries that are added on the way.
    for (const [table, container] of this.copies) {
      if (Array.isArray(container)) {
        const length = this.lengths[arrayCount++];
        for (let index = 1; index <= length; index++) container.push(this.convertEntry(table.getNumber(index)));
      } else if (container instanceof Map) {
        forEachEntry(table, (key, value) => container.set(this.convert(key), this.convertEntry(value)));
      } else {
        forEachEntry(table, (key, value) =>
          setOwn(container, this.convert(key) as string, this.convertField(key, value)),
        );
      }
    }
  }

  private convertEntry(value: Value): LuaValue {
    charge(this.bridge, TICKS_PER_ENTRY / 2);
    return this.convert(value);
  }

  /** A copy is data: a script must not be able to make it a promise, or have a function called by its being printed. */
  private convertField(key: Value, value: Value): LuaValue {
    const converted = this.convertEntry(value);
    if (typeof converted !== "function" || !isFunction(value) || !IMPLICIT_METHODS.has(key)) return converted;
    const isHostsOwn = key !== "then" && converted.name === key;
    return isHostsOwn ? converted : uncallable(handleOf(this.bridge, value));
  }

  private decode(bytes: string): LuaValue {
    const text = decodeText(this.bridge, bytes);
    const isNew = typeof text === "string" && text.length !== bytes.length;
    if (isNew) checkConverted(this.bridge, (this.decodedBytes += bytes.length));
    return text;
  }
}

/** Plain assignment would run the setter of `__proto__`, or fail on a frozen `Object.prototype`. */
function setOwn(object: Record<string, LuaValue>, key: string, value: LuaValue): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
