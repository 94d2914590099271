/** Bitwise operations on whole byte strings. Shifts read the bytes as one big-endian number and keep its length. */
import { checkCount } from "./checks.js";
import { arrayToBytes, bytesToArray } from "./text/latin1.js";

export function combine(left: string, right: string, operation: (left: number, right: number) => number): string {
  if (left.length !== right.length) {
    throw new RangeError(`a bitwise operation needs equal lengths, got ${left.length} and ${right.length}`);
  }
  const result = bytesToArray(left);
  for (let index = 0; index < result.length; index++) result[index] = operation(result[index], right.charCodeAt(index));
  return arrayToBytes(result);
}

export function shift(bytes: string, bits: number, direction: "left" | "right"): string {
  checkCount("the number of bits", bits);
  const signedBits = direction === "left" ? bits : -bits;
  const distance = Math.floor(signedBits / 8);
  const rest = signedBits - 8 * distance;
  const byteAt = (index: number): number => (index >= 0 && index < bytes.length ? bytes.charCodeAt(index) : 0);
  const result = new Uint8Array(bytes.length);
  for (let index = 0; index < result.length; index++) {
    result[index] = (byteAt(index + distance) << rest) | (byteAt(index + distance + 1) >> (8 - rest));
  }
  return arrayToBytes(result);
}
