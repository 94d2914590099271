// Lua values to JavaScript values.
import { wrapBytes } from "../bytes/byte-string.js";
import { decodeUtf8 } from "../bytes/utf8.js";
import { BYTES_PER_TICK } from "../runtime/state.js";
import { Table } from "../runtime/table.js";
import { forEachEntry } from "../runtime/traversal.js";
import type { Value } from "../runtime/value.js";
import type { Bridge } from "./bridge.js";
import { handleOf } from "./handles.js";
import type { LuaValue } from "./types.js";

export type TableMode = "copy" | "live";

type Container = LuaValue[] | Record<string, LuaValue> | Map<LuaValue, LuaValue>;

/** What copying one entry of a table costs. */
const TICKS_PER_ENTRY = 8;
/** Longer strings are decoded once for a whole table, however often it holds them. */
const SHARED_TEXT_LENGTH = 256;

export function toHost(bridge: Bridge, value: Value, mode: TableMode): LuaValue {
  if (typeof value === "string") {
    bridge.state.meter.fuel -= Math.floor(value.length / BYTES_PER_TICK);
    return decodeUtf8(value) ?? wrapBytes(value);
  }
  if (typeof value !== "object") return value;
  if (mode === "copy" && value instanceof Table && value.metatable === undefined) return copyTable(bridge, value);
  return bridge.originals.get(value) ?? handleOf(bridge, value);
}

/** An array for the keys 1..n, an object for text keys (and for no keys), and a `Map` for anything else. */
function emptyContainerFor(table: Table): Container {
  let count = 0;
  let largestIndex = 0;
  let isAllText = true;
  forEachEntry(table, (key) => {
    count++;
    largestIndex = Math.max(largestIndex, typeof key === "number" && Number.isInteger(key) && key > 0 ? key : Infinity);
    isAllText &&= typeof key === "string" && decodeUtf8(key) !== undefined;
  });
  if (isAllText) return {};
  return largestIndex === count ? [] : new Map();
}

/** Copies a table's own entries, and the plain tables among them, without recursion. Cycles and sharing are kept. */
export function copyTable(bridge: Bridge, root: Table): LuaValue {
  const copies = new Map<Table, Container>([[root, emptyContainerFor(root)]]);
  const texts = new Map<string, LuaValue>();
  const convert = (value: Value): LuaValue => {
    if (value instanceof Table && (value.metatable === undefined || value === root)) {
      if (!copies.has(value)) copies.set(value, emptyContainerFor(value));
      return copies.get(value);
    }
    if (typeof value !== "string" || value.length < SHARED_TEXT_LENGTH) return toHost(bridge, value, "live");
    if (!texts.has(value)) texts.set(value, toHost(bridge, value, "live"));
    return texts.get(value);
  };
  // A map's iterator also visits the entries that are added on the way.
  for (const [table, container] of copies) {
    if (Array.isArray(container)) {
      const length = table.border();
      bridge.state.meter.fuel -= length * TICKS_PER_ENTRY;
      for (let index = 1; index <= length; index++) container.push(convert(table.getNumber(index)));
      continue;
    }
    forEachEntry(table, (key, value) => {
      bridge.state.meter.fuel -= TICKS_PER_ENTRY;
      if (container instanceof Map) container.set(convert(key), convert(value));
      else setOwn(container, convert(key) as string, convert(value));
    });
  }
  return copies.get(root);
}

/** Plain assignment would run the setter of `__proto__`, or fail on a frozen `Object.prototype`. */
function setOwn(object: Record<string, LuaValue>, key: string, value: LuaValue): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
