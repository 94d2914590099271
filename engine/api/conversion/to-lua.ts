// JavaScript values to Lua values.
import { ByteString } from "../../bytes/byte-string.js";
import { Size } from "../../runtime/limits/meter.js";
import { BYTES_PER_TICK } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import { NO_VALUES } from "../../runtime/values/arrays.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { LuaHandle } from "../bridge/handle.js";
import { charge, checkConverted, TICKS_PER_ENTRY } from "./costs.js";
import { type PlainFunction, wrapFunction, wrapMethod } from "./host-functions.js";
import { wrapInstance } from "./instances.js";
import { encodeText, SHARED_TEXT_LENGTH, TextMemo } from "./texts.js";

export function toLua(bridge: Bridge, value: unknown): Value {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (value === undefined || value === null) return undefined;
  if (typeof value === "string") return accounted(bridge, encodeText(bridge, value));
  if (value instanceof LuaHandle) return value.valueIn(bridge);
  if (typeof value === "function") return wrapFunction(bridge, value as PlainFunction);
  if (typeof value === "object")
    return isCopied(bridge, value) ? listToLua(bridge, [value])[0] : objectToLua(bridge, value);
  if (typeof value === "bigint" && Number.isFinite(Number(value)) && BigInt(Number(value)) === value)
    return Number(value);
  throw new TypeError(`${typeof value === "bigint" ? `the bigint ${value}` : "a symbol"} has no exact Lua value`);
}

/** Converts values together, so that what they share stays shared. */
export function listToLua(bridge: Bridge, values: readonly unknown[]): Value[] {
  const list: Value[] = [];
  let copier: Copier | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    list.push(isSmall(value) ? toLua(bridge, value) : (copier ??= new Copier(bridge)).convert(value));
  }
  copier?.fill();
  return list;
}

/** Whether `toLua` has a value for the object. */
export function isConvertible(bridge: Bridge, value: object): boolean {
  return (
    value instanceof LuaHandle || isBytes(value) || isCopied(bridge, value) || wrapInstance(bridge, value) !== undefined
  );
}

function isSmall(value: unknown): boolean {
  return typeof value === "string" ? value.length < SHARED_TEXT_LENGTH : typeof value !== "object" || value === null;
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
  if (ArrayBuffer.isView(value)) return !isBytes(value);
  // The last test recognises the plain objects of another realm.
  return Array.isArray(value) || value instanceof Map || value instanceof Set || isRootPrototype(prototype as object);
}

function isRootPrototype(prototype: object): boolean {
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}

/** By its tag, which holds in every realm. */
function isBytes(value: object): value is ByteString | ArrayBufferView | ArrayBuffer {
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  return value instanceof ByteString || tag === "Uint8Array" || tag === "DataView" || tag === "ArrayBuffer";
}

function bytesToLua(bridge: Bridge, value: ByteString | ArrayBufferView | ArrayBuffer): string {
  if (value instanceof ByteString) return accounted(bridge, value.toLatin1());
  charge(bridge, Math.floor((value.byteLength / BYTES_PER_TICK) * TICKS_PER_ENTRY));
  const array = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  return accounted(bridge, ByteString.from(array).toLatin1());
}

function objectToLua(bridge: Bridge, value: object): Value {
  if (value instanceof ByteString || value instanceof Uint8Array) return bytesToLua(bridge, value);
  const userdata = wrapInstance(bridge, value);
  if (userdata !== undefined) return userdata;
  if (isBytes(value)) return bytesToLua(bridge, value);
  const name = (value as { constructor?: { name?: string } }).constructor?.name ?? "unnamed";
  throw new TypeError(
    `an instance of ${name} has no Lua value: declare its class with defineClass, or pass plain data`,
  );
}

/** Copies arrays, plain objects, maps and sets without recursion. Cycles and sharing are kept. */
class Copier {
  private readonly copies = new Map<object, Table>();
  private texts: TextMemo<string> | undefined = undefined;
  private buffers: Map<object, string> | undefined = undefined;
  private madeBytes = 0;

  constructor(private readonly bridge: Bridge) {}

  /** An object's copy stays empty until `fill`. */
  convert(value: unknown): Value {
    const bridge = this.bridge;
    if (isSmall(value) || value instanceof LuaHandle) return toLua(bridge, value);
    if (typeof value === "string")
      return (this.texts ??= new TextMemo(bridge, (text) => this.made(toLua(bridge, text) as string))).get(value);
    const object = value as object;
    const known = this.copies.get(object) ?? this.buffers?.get(object);
    if (known !== undefined) return known;
    if (isCopied(bridge, object)) {
      const table = bridge.state.newTable();
      this.copies.set(object, table);
      return table;
    }
    const converted = objectToLua(bridge, object);
    if (typeof converted === "string") (this.buffers ??= new Map()).set(object, this.made(converted));
    return converted;
  }

  fill(): void {
    // A map's iterator also visits the entries that are added on the way.
    for (const [source, table] of this.copies) {
      if (Array.isArray(source) || source instanceof Set || ArrayBuffer.isView(source)) {
        this.fillList(table, source as Iterable<unknown>);
      } else if (source instanceof Map) {
        for (const [key, value] of source) table.set(keyToLua(this.convert(key)), this.convertEntry(value));
      } else {
        for (const [name, value] of Object.entries(source)) {
          const key = name.length < SHARED_TEXT_LENGTH ? encodeText(this.bridge, name) : (this.convert(name) as string);
          const isMethod = typeof value === "function" && !(value instanceof LuaHandle);
          if (isMethod) charge(this.bridge, TICKS_PER_ENTRY);
          table.setString(
            key,
            isMethod ? wrapMethod(this.bridge, source, key, value as PlainFunction) : this.convertEntry(value),
          );
        }
      }
    }
  }

  private fillList(table: Table, source: Iterable<unknown>): void {
    const values = NO_VALUES.slice();
    for (const value of source) values.push(this.convertEntry(value));
    const lastValue = values.findLastIndex((value) => value !== undefined) + 1;
    this.bridge.arrays.set(table, { length: values.length, lastValue });
    table.setList(0, values);
  }

  private convertEntry(value: unknown): Value {
    charge(this.bridge, TICKS_PER_ENTRY / 2);
    this.count(Size.Slot);
    return this.convert(value);
  }

  private made(bytes: string): string {
    this.count(bytes.length);
    return bytes;
  }

  /** What the host sets of its own accord is never refused: it may be about to be used up, or cleared. */
  private count(bytes: number): void {
    this.madeBytes += bytes;
    if (this.bridge.state.thread.status === "running") checkConverted(this.bridge, this.madeBytes);
  }
}
