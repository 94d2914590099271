// JavaScript values to Lua values.
import { ByteString } from "../../bytes/byte-string.js";
import { encodeUtf8 } from "../../bytes/text/utf8.js";
import { Size } from "../../runtime/limits/meter.js";
import type { Table } from "../../runtime/tables/table.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { LuaHandle } from "../bridge/handle.js";
import { type PlainFunction, wrapFunction } from "./host-functions.js";
import { wrapInstance } from "./instances.js";

export function toLua(bridge: Bridge, value: unknown): Value {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (value === undefined || value === null) return undefined;
  if (typeof value === "string") return accounted(bridge, encodeUtf8(value));
  if (typeof value === "function") return wrapFunction(bridge, value as PlainFunction);
  if (typeof value === "object")
    return isCopied(bridge, value) ? copyToTable(bridge, value) : objectToLua(bridge, value);
  if (typeof value === "bigint" && Number.isFinite(Number(value)) && BigInt(Number(value)) === value)
    return Number(value);
  throw new TypeError(`${typeof value === "bigint" ? `the bigint ${value}` : "a symbol"} has no exact Lua value`);
}

export function listToLua(bridge: Bridge, values: readonly unknown[]): Value[] {
  const list: Value[] = [];
  for (let index = 0; index < values.length; index++) list.push(toLua(bridge, values[index]));
  return list;
}

/** A value that can be a table's key. */
export function keyToLua(key: Value): Value {
  if (key === undefined || key !== key)
    throw new TypeError(`a table's key cannot be ${key === undefined ? "nil" : "NaN"}`);
  return key;
}

function accounted(bridge: Bridge, bytes: string): string {
  bridge.state.heap.noteString(bytes.length);
  bridge.state.meter.credit -= Size.String + bytes.length;
  return bytes;
}

function isCopied(bridge: Bridge, value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  if (bridge.classes.has(prototype as object)) return false;
  // The last test recognises the plain objects of another realm.
  return Array.isArray(value) || value instanceof Map || value instanceof Set || isRootPrototype(prototype as object);
}

function isRootPrototype(prototype: object): boolean {
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}

function objectToLua(bridge: Bridge, value: object): Value {
  if (value instanceof LuaHandle) return value.valueIn(bridge);
  if (value instanceof ByteString || value instanceof Uint8Array)
    return accounted(bridge, ByteString.from(value).toLatin1());
  const userdata = wrapInstance(bridge, value);
  if (userdata !== undefined) return userdata;
  const name = (value as { constructor?: { name?: string } }).constructor?.name ?? "unnamed";
  throw new TypeError(
    `an instance of ${name} has no Lua value: declare its class with defineClass, or pass plain data`,
  );
}

/** Copies arrays, plain objects, maps and sets without recursion. Cycles and sharing are kept. */
function copyToTable(bridge: Bridge, root: object): Table {
  const state = bridge.state;
  const copies = new Map<object, Table>([[root, state.newTable()]]);
  const convert = (value: unknown): Value => {
    if (typeof value !== "object" || value === null || !isCopied(bridge, value)) return toLua(bridge, value);
    if (!copies.has(value)) copies.set(value, state.newTable());
    return copies.get(value);
  };
  // A map's iterator also visits the entries that are added on the way.
  for (const [source, table] of copies) {
    if (Array.isArray(source) || source instanceof Set) {
      table.setList(0, Array.from(source as Iterable<unknown>, convert));
    } else if (source instanceof Map) {
      for (const [key, value] of source) table.set(keyToLua(convert(key)), convert(value));
    } else {
      for (const [key, value] of Object.entries(source)) {
        const isMethod = typeof value === "function";
        table.setString(
          encodeUtf8(key),
          isMethod ? wrapFunction(bridge, value as PlainFunction, source) : convert(value),
        );
      }
    }
  }
  return copies.get(root) as Table;
}
