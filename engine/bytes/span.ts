/** The one test behind every offset, length and index that a `ByteString` accepts. */

/** An offset, length or index that does not lie inside the bytes it refers to. */
export class SpanError extends RangeError {
  constructor(subject: string, size: number) {
    super(`${subject} out of range for ${size} ${size === 1 ? "byte" : "bytes"}`);
  }
}

/** Whether `value` is a whole number from 0 to 2^53 - 1. */
export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

/** An argument as an error message shows it. Text is quoted, lest "1" pass for a number. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? value.slice(0, 40) + "..." : value);
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

function isSpan(offset: number, length: number, size: number): boolean {
  // Subtracting keeps the test exact where offset + length would pass 2^53.
  return isCount(offset) && isCount(length) && length <= size - offset;
}

/** Throws unless `offset` and `length` name a span inside `size` bytes. An empty span may sit at the very end. */
export function checkSpan(offset: number, length: number, size: number): void {
  if (!isSpan(offset, length, size)) {
    throw new SpanError(`offset ${describe(offset)} and length ${describe(length)} are`, size);
  }
}

/** Throws unless `offset` lies inside `size` bytes or at their very end. */
export function checkOffset(offset: number, size: number): void {
  if (!isSpan(offset, 0, size)) throw new SpanError(`offset ${describe(offset)} is`, size);
}

/** Checks a span whose length may be left out to mean all the rest, and returns its end. */
export function spanEnd(offset: number, length: number | undefined, size: number): number {
  if (length === undefined) {
    checkOffset(offset, size);
    return size;
  }
  checkSpan(offset, length, size);
  return offset + length;
}

/** Throws unless `start` up to, but without, `end` is a span inside `size` bytes. */
export function checkBounds(start: number, end: number, size: number): void {
  if (!isCount(start) || !isCount(end) || !isSpan(start, end - start, size)) {
    throw new SpanError(`start ${describe(start)} and end ${describe(end)} are`, size);
  }
}

/** Throws unless `index` names one of `size` bytes. */
export function checkIndex(index: number, size: number): void {
  if (!isSpan(index, 1, size)) throw new SpanError(`index ${describe(index)} is`, size);
}
