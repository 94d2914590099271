// Lua values to JavaScript values. A script chooses what is converted, so the work counts against its limits.
import { wrapBytes } from "../../bytes/byte-string.js";
import { decodeUtf8 } from "../../bytes/text/utf8.js";
import { HASHED_STRING_LENGTH } from "../../runtime/limits/meter.js";
import { BYTES_PER_TICK } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { limitError } from "../bridge/errors.js";
import { handleOf } from "../bridge/handle.js";
import type { LuaValue } from "../bridge/types.js";

export type TableMode = "copy" | "live";

type Container = LuaValue[] | Record<string, LuaValue> | Map<LuaValue, LuaValue>;

/** What copying one entry of a table costs. */
const TICKS_PER_ENTRY = 8;
/** Longer strings are decoded once for a whole conversion, however often they occur. */
const SHARED_TEXT_LENGTH = 64;

/** Like `State.spend`, but what it throws is fit for the host's code. */
function charge(bridge: Bridge, ticks: number): void {
  const state = bridge.state;
  if ((state.meter.fuel -= ticks) >= 0) return;
  const exceeded = state.limits.exceededNow();
  if (exceeded !== undefined) throw limitError(bridge, exceeded, state.limits.budget);
}

/** Whether converting the value takes no time to speak of. */
export function isSmall(value: Value): boolean {
  return typeof value === "string" ? value.length < SHARED_TEXT_LENGTH : !(value instanceof Table);
}

export function toHost(bridge: Bridge, value: Value, mode: TableMode): LuaValue {
  if (typeof value === "string") {
    if (value.length >= SHARED_TEXT_LENGTH) charge(bridge, Math.floor(value.length / BYTES_PER_TICK));
    return decodeUtf8(value) ?? wrapBytes(value);
  }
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
  /** By content; by length for strings that are too long to be hashed. */
  private texts: Map<string | number, readonly [string, LuaValue]> | undefined = undefined;
  private decodedBytes = 0;

  constructor(
    private readonly bridge: Bridge,
    private readonly mode: TableMode,
  ) {}

  /** A table's copy stays empty until `fill`. */
  convert(value: Value): LuaValue {
    if (typeof value === "string" && value.length >= SHARED_TEXT_LENGTH) return this.convertText(value);
    if (!(value instanceof Table) || this.mode === "live") return toHost(this.bridge, value, "live");
    return this.copies.get(value) ?? (value.metatable === undefined ? this.add(value) : handleOf(this.bridge, value));
  }

  /** An array for the keys 1..n, an object for text keys (and for no keys), and a `Map` for anything else. */
  add(table: Table): Container {
    let count = 0;
    let largest = 0;
    let isAllText = true;
    forEachEntry(table, (key) => {
      count++;
      largest = Math.max(largest, typeof key === "number" && Number.isInteger(key) && key > 0 ? key : Infinity);
      isAllText &&= typeof key === "string" && typeof this.convert(key) === "string";
    });
    charge(this.bridge, (1 + count) * TICKS_PER_ENTRY);
    const container = isAllText ? {} : largest === count ? [] : new Map<LuaValue, LuaValue>();
    this.copies.set(table, container);
    return container;
  }

  fill(): void {
    // A map's iterator also visits the entries that are added on the way.
    for (const [table, container] of this.copies) {
      if (Array.isArray(container)) {
        const length = table.border();
        for (let index = 1; index <= length; index++) container.push(this.convert(table.getNumber(index)));
      } else if (container instanceof Map) {
        forEachEntry(table, (key, value) => container.set(this.convert(key), this.convert(value)));
      } else {
        forEachEntry(table, (key, value) => setOwn(container, this.convert(key) as string, this.convert(value)));
      }
    }
  }

  private convertText(bytes: string): LuaValue {
    const { state } = this.bridge;
    const key = bytes.length > HASHED_STRING_LENGTH ? bytes.length : bytes;
    charge(this.bridge, bytes.length >> 8);
    const known = (this.texts ??= new Map()).get(key);
    if (known?.[0] === bytes) return known[1];
    const text = toHost(this.bridge, bytes, "live");
    const isNew = typeof text === "string" && text.length !== bytes.length;
    if (isNew && (this.decodedBytes += bytes.length) > state.heap.limit)
      throw limitError(this.bridge, "memory", state.limits.budget);
    this.texts.set(key, [bytes, text]);
    return text;
  }
}

/** Plain assignment would run the setter of `__proto__`, or fail on a frozen `Object.prototype`. */
function setOwn(object: Record<string, LuaValue>, key: string, value: LuaValue): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
