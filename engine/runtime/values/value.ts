// Lua values are JavaScript values: nil is `undefined`, and a string holds one byte per code unit.
// `null` is never a value, which leaves it free to be the signal of the calling convention.
import { numberToText, parseNumeral } from "../../bytes/numbers/number-text.js";
import type { Thread } from "../stack/thread.js";
import type { Table } from "../tables/table.js";
import type { LuaFunction } from "./functions.js";
import type { Userdata } from "./userdata.js";

export type LuaObject = Table | LuaFunction | Thread | Userdata;
export type Value = undefined | boolean | number | string | LuaObject;

/**
 * What a call, or any operation that may call, gives back: its one result, or `null`. After `null`, `State.count` is
 * either the number of results waiting in `State.results`, or `Signal.Unwinding`.
 */
export type Outcome = Value | null;

/** The negative values of `State.count`. */
export const enum Signal {
  /** Every running function must record itself as a frame and return `null`; `State.request` says why. */
  Unwinding = -1,
  /** Compiled code hands its function back to the interpreter. */
  LeavingCompiledCode = -2,
}

export type TypeName = "nil" | "boolean" | "number" | "string" | "table" | "function" | "thread" | "userdata";

export function typeName(value: Value): TypeName {
  if (typeof value === "object") return value.type;
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  return value === undefined ? "nil" : "boolean";
}

export function isTruthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

/** The number that arithmetic sees in `value`, if any. */
export function toNumber(value: Value): number | undefined {
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseNumeral(value) : undefined;
}

/** The string that concatenation sees in `value`, if any. */
export function toText(value: Value): string | undefined {
  if (typeof value === "string") return value;
  return typeof value === "number" ? numberToText(value) : undefined;
}

export { beforeNul } from "../../compiler/source/chunk-name.js";

/** The longest string that every JavaScript engine we run on can hold. */
export const MAXIMUM_STRING_LENGTH = 2 ** 29 - 32;
