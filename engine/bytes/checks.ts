/** Checks of the public functions' arguments, other than spans. */
import { describe, isCount } from "./span.js";

/** The longest string of 64-bit V8, which has the lowest limit among 64-bit engines. */
export const MAX_LENGTH = 536_870_888;

/** Throws if a result of `length` bytes or characters would be too long. Call it before building the result. */
export function checkLength(length: number, limit: number = MAX_LENGTH): void {
  if (length > limit) throw new RangeError(`a length of ${length} is over the limit of ${limit}`);
}

export function checkCount(name: string, value: number): void {
  if (!isCount(value)) throw new RangeError(`${name} must be a whole number from 0 up, got ${describe(value)}`);
}

export function checkByte(value: number): void {
  if (!isCount(value) || value > 0xff) {
    throw new RangeError(`a byte must be a whole number from 0 to 255, got ${describe(value)}`);
  }
}

export function wrongType(expected: string, value: unknown): TypeError {
  return new TypeError(`expected ${expected}, got ${describe(value)}`);
}

export function checkText(value: string): void {
  if (typeof value !== "string") throw wrongType("a string", value);
}

/** Unlike `instanceof`, this knows the arrays of other realms too. */
export function isByteArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The character at `position`, as an error message names it. */
export function describeCharacter(text: string, position: number): string {
  const code = text.codePointAt(position) ?? 0;
  if (code > 0x20 && code < 0x7f) return `'${text[position]}'`;
  return "U+" + code.toString(16).toUpperCase().padStart(4, "0");
}
