// What long strings cost where one instruction or library call would otherwise read them for a tick or two.
import type { NativeFunction } from "../values/functions.js";
import { isTruthy, type Value } from "../values/value.js";
import { LONG_STRING_LENGTH, type Meter } from "./meter.js";

/** Library functions that pass their strings on unread, or charge for them themselves. */
const UNREAD = /^(?:type|tostring|x?pcall|print|raw[gs]et|next|io\.write|coroutine\..*)$/;

/** Charges for `==` on two values. Strings of different lengths differ at once. */
export function chargeEquality(meter: Meter, left: Value, right: Value): void {
  if (typeof left === "string" && typeof right === "string" && left.length === right.length) meter.scan(left.length);
}

function isRead(name: string, args: readonly Value[], index: number): boolean {
  if (name === "assert") return !isTruthy(args[0]);
  if (name === "string.char") return true;
  if (name === "select") return index === 0;
  if (name === "table.insert") return index < args.length - 1;
  return name.startsWith("string.") ? index > 0 : !UNREAD.test(name);
}

/** A library function may parse a string argument as a number, search it for a NUL, or quote it in a message. */
export function chargeArguments(meter: Meter, { intrinsic }: NativeFunction, args: readonly Value[]): void {
  if (intrinsic === undefined) return;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value !== "string" || value.length <= LONG_STRING_LENGTH || !isRead(intrinsic, args, index)) continue;
    meter.credit -= value.length;
    meter.parse(value);
  }
}
