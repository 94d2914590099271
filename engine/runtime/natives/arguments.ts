// Checks of a library function's arguments, with the reference's messages. Positions count from 1.
import { numberToText, parseNumeral } from "../../bytes/numbers/number-text.js";
import { argumentFault, type Fault, libraryFault } from "../stack/fault.js";
import { Table } from "../tables/table.js";
import { isFunction, type LuaFunction } from "../values/functions.js";
import { beforeNul, typeName, type Value } from "../values/value.js";

type Arguments = readonly Value[];

/** How many values the reference lets a library function hold, its arguments and results together. */
export const MAXIMUM_NATIVE_VALUES = 8000;

/** Nil when absent. Reading past the end of an array would slow the reading code down for good. */
export function argumentAt(args: Arguments, position: number): Value {
  return position <= args.length ? args[position - 1] : undefined;
}

/** "bad argument #1 to 'f' (table expected, got no value)". */
export function typeFault(args: Arguments, position: number, expected: string): Fault {
  const actual = position > args.length ? "no value" : typeName(args[position - 1]);
  return argumentFault(position, `${expected} expected, got ${actual}`);
}

export function checkAny(args: Arguments, position: number): Value {
  if (position > args.length) throw argumentFault(position, "value expected");
  return args[position - 1];
}

export function checkTable(args: Arguments, position: number): Table {
  const value = argumentAt(args, position);
  if (value instanceof Table) return value;
  throw typeFault(args, position, "table");
}

export function checkFunction(args: Arguments, position: number): LuaFunction {
  const value = argumentAt(args, position);
  if (isFunction(value)) return value;
  throw typeFault(args, position, "function");
}

export function checkString(args: Arguments, position: number): string {
  const value = argumentAt(args, position);
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberToText(value);
  throw typeFault(args, position, "string");
}

/** A string as C reads it: up to its first NUL. */
export function checkCString(args: Arguments, position: number): string {
  return beforeNul(checkString(args, position));
}

export function checkNumber(args: Arguments, position: number): number {
  const value = argumentAt(args, position);
  if (typeof value === "number") return value;
  const parsed = typeof value === "string" ? parseNumeral(value) : undefined;
  if (parsed === undefined) throw typeFault(args, position, "number");
  return parsed;
}

/** C's conversion to a 64-bit integer on x86-64: towards zero, with NaN and whatever does not fit as -2^63. */
export function toLong(number: number): number {
  if ((number | 0) === number) return number | 0;
  return Math.abs(number) < 2 ** 63 ? Math.trunc(number) + 0 : -(2 ** 63);
}

/** The low 32 bits of `toLong`. */
export function toInt(number: number): number {
  return Math.abs(number) < 2 ** 63 ? number | 0 : 0;
}

export function checkLong(args: Arguments, position: number): number {
  return toLong(checkNumber(args, position));
}

export function checkInt(args: Arguments, position: number): number {
  return toInt(checkNumber(args, position));
}

export function optionalLong(args: Arguments, position: number, fallback: number): number {
  return argumentAt(args, position) === undefined ? fallback : checkLong(args, position);
}

export function optionalInt(args: Arguments, position: number, fallback: number): number {
  return argumentAt(args, position) === undefined ? fallback : checkInt(args, position);
}

export function optionalString<Fallback>(args: Arguments, position: number, fallback: Fallback): string | Fallback {
  return argumentAt(args, position) === undefined ? fallback : checkString(args, position);
}

export function optionalCString<Fallback>(args: Arguments, position: number, fallback: Fallback): string | Fallback {
  return argumentAt(args, position) === undefined ? fallback : checkCString(args, position);
}

export function checkOption<Option extends string>(
  args: Arguments,
  position: number,
  options: readonly Option[],
  fallback?: Option,
): Option {
  const name = fallback === undefined ? checkCString(args, position) : optionalCString(args, position, fallback);
  if (!options.includes(name as Option)) throw argumentFault(position, `invalid option '${name}'`);
  return name as Option;
}

/** Whether the reference would let a library function with these arguments produce `count` more values. */
export function hasResultSpace(args: Arguments, count: number): boolean {
  return args.length + count <= MAXIMUM_NATIVE_VALUES;
}

export function checkResultSpace(args: Arguments, count: number, problem: string): void {
  if (!hasResultSpace(args, count)) throw libraryFault(`stack overflow (${problem})`);
}
