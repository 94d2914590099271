/** What `ByteString` should do, said as plainly as possible with arrays of numbers. It shares no code with the engine. */
import assert from "node:assert/strict";
import { ByteString } from "../../engine/bytes/index.js";

/** Whether a span fits, worked out in integers that cannot overflow. */
export function fits(offset: number, length: number, size: number): boolean {
  if (!Number.isInteger(offset) || !Number.isInteger(length)) return false;
  return offset >= 0 && length >= 0 && BigInt(offset) + BigInt(length) <= BigInt(size);
}

export function assertBytes(actual: ByteString | Uint8Array, expected: number[]): void {
  // Code units rather than an array's elements, which would hide a value above 255.
  const units =
    actual instanceof ByteString ? Array.from(actual.toLatin1(), (unit) => unit.charCodeAt(0)) : [...actual];
  assert.deepEqual(units, expected);
  assert.equal(actual.length, expected.length);
}

/** Asserts that `call` throws a `RangeError` which names each of `numbers`. */
export function assertRefused(call: () => unknown, ...numbers: (number | undefined)[]): void {
  assert.throws(call, (error: unknown) => {
    assert.ok(error instanceof RangeError, `expected a RangeError, got ${String(error)}`);
    const words = error.message.split(/[ ,]+/);
    for (const number of numbers) {
      if (number !== undefined) assert.ok(words.includes(String(number)), `"${error.message}" does not name ${number}`);
    }
    return true;
  });
}

export function occursAt(bytes: number[], needle: number[], offset: number): boolean {
  return (
    offset >= 0 &&
    offset + needle.length <= bytes.length &&
    needle.every((byte, index) => bytes[offset + index] === byte)
  );
}

/** Every offset at which `needle` starts, overlapping or not. */
export function offsetsOf(bytes: number[], needle: number[]): number[] {
  return Array.from({ length: bytes.length + 1 }, (_, offset) => offset).filter((offset) =>
    occursAt(bytes, needle, offset),
  );
}

export function separateOffsetsOf(bytes: number[], needle: number[]): number[] {
  const kept: number[] = [];
  for (const offset of offsetsOf(bytes, needle)) {
    if (kept.length === 0 || offset >= kept[kept.length - 1] + needle.length) kept.push(offset);
  }
  return kept;
}

export function replaced(bytes: number[], needle: number[], replacement: number[], limit: number): number[] {
  const result = [...bytes];
  for (const offset of separateOffsetsOf(bytes, needle).slice(0, limit).reverse()) {
    result.splice(offset, needle.length, ...replacement);
  }
  return result;
}

export function order(left: number[], right: number[]): number {
  const index = left.findIndex((byte, index) => byte !== right[index]);
  return Math.sign(index < 0 || index >= right.length ? left.length - right.length : left[index] - right[index]);
}

export function toBits(bytes: number[]): string {
  return bytes.map((byte) => byte.toString(2).padStart(8, "0")).join("");
}

export function fromBits(bits: string): number[] {
  return (bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2));
}

export function base32(bytes: number[]): string {
  const groups = toBits(bytes).match(/.{1,5}/g) ?? [];
  const digits = groups.map((group) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[parseInt(group.padEnd(5, "0"), 2)]);
  return digits.join("").padEnd(8 * Math.ceil(bytes.length / 5), "=");
}

export function fnv1a(bytes: number[]): number {
  return Number(bytes.reduce((hash, byte) => ((hash ^ BigInt(byte)) * 16777619n) % 2n ** 32n, 2166136261n));
}
