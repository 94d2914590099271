import { packNumber, unpackNumber, type BigIntFormat, type Endianness, type NumberFormat } from "./binary-numbers.js";
import { combine, shift } from "./bitwise.js";
import {
  checkByte,
  checkCount,
  checkLength,
  checkText,
  describeCharacter,
  isByteArray,
  MAX_LENGTH,
  wrongType,
} from "./checks.js";
import { BASE32, BASE64, BASE64_URL, decode, encode, HEX } from "./codecs.js";
import { countOccurrences, replaceOccurrences } from "./search.js";
import { checkBounds, checkIndex, checkOffset, checkSpan, spanEnd } from "./span.js";
import { bytesToStream, forEachChunk, type ChunkSource } from "./streams.js";
import { arrayToBytes, bytesToArray, writeBytes } from "./text/latin1.js";
import { decodeUtf8, decodeUtf8Lossy, encodeUtf8, findInvalidUtf8 } from "./text/utf8.js";

/** What methods accept in place of a `ByteString`. A string stands for its UTF-8 bytes. */
export type BytesLike = ByteString | Uint8Array | string;

/** Keeps plain JavaScript, which `private` does not bind, from constructing a string with code units above 255. */
const CONSTRUCTOR_KEY = Symbol();
const INSPECTED_LENGTH = 64;

let construct: (bytes: string) => ByteString;

/** The engine's way in: wraps a string that is known to hold one byte in each code unit, without a check or a copy. */
export function wrapBytes(bytes: string): ByteString {
  return construct(bytes);
}

function bytesOf(value: BytesLike): string {
  if (value instanceof ByteString) return value.toLatin1();
  if (typeof value === "string") return encodeUtf8(value);
  if (!isByteArray(value)) throw wrongType("a ByteString, a Uint8Array or a string", value);
  checkLength(value.length);
  return arrayToBytes(value);
}

function needleOf(value: BytesLike | number): string {
  if (typeof value !== "number") return bytesOf(value);
  checkByte(value);
  return String.fromCharCode(value);
}

function append(left: string, right: string): string {
  checkLength(left.length + right.length);
  return left + right;
}

/**
 * An immutable sequence of bytes: a Lua string as the host sees it.
 *
 * Offsets count from 0 and are never clamped or wrapped: one that is negative, fractional, not finite or past the end
 * throws a `RangeError`. An empty span at the very end is valid. Arrays are copied on the way in and on the way out.
 */
export class ByteString implements Iterable<number> {
  static {
    construct = (bytes) => new ByteString(CONSTRUCTOR_KEY, bytes);
  }

  /** The string of no bytes. */
  static readonly EMPTY: ByteString = wrapBytes("");

  /** The most bytes that a string holds. An operation that would pass it throws a `RangeError`. */
  static readonly MAX_LENGTH: number = MAX_LENGTH;

  /** An ordinary property, so that deep comparisons in test frameworks see the contents. */
  private readonly bytes: string;
  #hash: number | undefined;

  private constructor(key: symbol, bytes: string) {
    if (key !== CONSTRUCTOR_KEY) throw new TypeError("use ByteString.from or another factory, not new ByteString");
    this.bytes = bytes;
    Object.freeze(this);
  }

  /** The bytes of an array, or the UTF-8 bytes of a string. A `ByteString` is returned as it is. */
  static from(value: BytesLike): ByteString {
    return value instanceof ByteString ? value : wrapBytes(bytesOf(value));
  }

  /** The given bytes, each a whole number from 0 to 255. */
  static of(...bytes: number[]): ByteString {
    bytes.forEach(checkByte);
    return wrapBytes(arrayToBytes(Uint8Array.from(bytes)));
  }

  /** A copy of `length` bytes of `source` from `offset` on; by default, of all the rest. */
  static fromBytes(source: Uint8Array | ArrayBuffer, offset: number = 0, length?: number): ByteString {
    const array = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
    if (!isByteArray(array)) throw wrongType("a Uint8Array or an ArrayBuffer", source);
    const end = spanEnd(offset, length, array.length);
    return wrapBytes(bytesOf(array.subarray(offset, end)));
  }

  /** The UTF-8 bytes of `text`. A lone surrogate becomes U+FFFD. */
  static fromUtf8(text: string): ByteString {
    checkText(text);
    return wrapBytes(encodeUtf8(text));
  }

  /** One byte for each character of `text`. Throws a `RangeError` at a character above U+00FF. */
  static fromLatin1(text: string): ByteString {
    checkText(text);
    const position = text.search(/[^\0-\xff]/);
    if (position >= 0)
      throw new RangeError(`${describeCharacter(text, position)} at position ${position} is not Latin-1`);
    return wrapBytes(text);
  }

  /** Decodes pairs of hex digits in either case. Throws a `SyntaxError` with the position of a fault. */
  static fromHex(text: string): ByteString {
    return wrapBytes(decode(HEX, text));
  }

  /** Decodes standard or URL-safe base64, padded or not. Throws a `SyntaxError` with the position of a fault. */
  static fromBase64(text: string): ByteString {
    return wrapBytes(decode(BASE64, text));
  }

  /** Decodes base32 in either case, padded or not. Throws a `SyntaxError` with the position of a fault. */
  static fromBase32(text: string): ByteString {
    return wrapBytes(decode(BASE32, text));
  }

  /** The bytes of a number. A float is rounded to its format; an integer that does not fit is a `RangeError`. */
  static fromNumber(value: number | bigint, format: NumberFormat, endianness: Endianness = "big"): ByteString {
    return wrapBytes(packNumber(value, format, endianness));
  }

  /**
   * Reads a web stream, a Node stream or any other iterable of chunks to its end, copying each chunk as it arrives.
   * Past `maxLength` bytes, closes the source and rejects with a `RangeError`.
   */
  static async fromStream(source: ChunkSource<BytesLike>, options: { maxLength?: number } = {}): Promise<ByteString> {
    const { maxLength = MAX_LENGTH } = options;
    if (maxLength !== Infinity) checkCount("maxLength", maxLength);
    let bytes = "";
    await forEachChunk(source, (chunk) => {
      bytes = append(bytes, bytesOf(chunk));
      checkLength(bytes.length, maxLength);
    });
    return wrapBytes(bytes);
  }

  /** All of `parts` in order, with `separator` between each two. */
  static join(parts: Iterable<BytesLike>, separator: BytesLike = ""): ByteString {
    const between = bytesOf(separator);
    let bytes: string | undefined;
    for (const part of parts)
      bytes = bytes === undefined ? bytesOf(part) : append(append(bytes, between), bytesOf(part));
    return wrapBytes(bytes ?? "");
  }

  /** `left.compare(right)`, in the form that `Array.prototype.sort` takes. */
  static compare(left: BytesLike, right: BytesLike): -1 | 0 | 1 {
    const first = bytesOf(left);
    const second = bytesOf(right);
    return first < second ? -1 : first === second ? 0 : 1;
  }

  /** The number of bytes. */
  get length(): number {
    return this.bytes.length;
  }

  /** The byte at `index`, from 0 to 255. */
  byteAt(index: number): number {
    checkIndex(index, this.length);
    return this.bytes.charCodeAt(index);
  }

  /** The number whose bytes start at `offset`. 64-bit integers are read as a `bigint`. */
  readNumber(format: BigIntFormat, offset?: number, endianness?: Endianness): bigint;
  readNumber(format: Exclude<NumberFormat, BigIntFormat>, offset?: number, endianness?: Endianness): number;
  readNumber(format: NumberFormat, offset?: number, endianness?: Endianness): number | bigint;
  readNumber(format: NumberFormat, offset: number = 0, endianness: Endianness = "big"): number | bigint {
    return unpackNumber(this.bytes, format, offset, endianness);
  }

  /** The bytes in order, each from 0 to 255. */
  *[Symbol.iterator](): IterableIterator<number> {
    for (let index = 0; index < this.bytes.length; index++) yield this.bytes.charCodeAt(index);
  }

  /** The bytes from `start` up to, but without, `end`. The result may share, and so keep alive, this string's memory. */
  substring(start: number = 0, end: number = this.length): ByteString {
    checkBounds(start, end, this.length);
    return wrapBytes(this.bytes.slice(start, end));
  }

  /** This string followed by `others`. Nothing is copied until the result is read, so appending in a loop is cheap. */
  concat(...others: BytesLike[]): ByteString {
    let bytes = this.bytes;
    for (const other of others) bytes = append(bytes, bytesOf(other));
    return wrapBytes(bytes);
  }

  /** This string `count` times over. */
  repeat(count: number): ByteString {
    checkCount("count", count);
    checkLength(this.length * count);
    return wrapBytes(this.bytes.repeat(count));
  }

  /** The bytes in the opposite order. */
  reverse(): ByteString {
    return wrapBytes(arrayToBytes(bytesToArray(this.bytes).reverse()));
  }

  /** Replaces every occurrence that {@link count} counts, as Lua's `gsub` does, or only the first `limit` of them. */
  replace(needle: BytesLike | number, replacement: BytesLike | number, limit: number = Infinity): ByteString {
    if (limit !== Infinity) checkCount("limit", limit);
    return wrapBytes(replaceOccurrences(this.bytes, needleOf(needle), needleOf(replacement), limit));
  }

  /** The lowest offset from `from` up at which `needle` starts, or -1. A number stands for one byte. */
  indexOf(needle: BytesLike | number, from: number = 0): number {
    checkOffset(from, this.length);
    return this.bytes.indexOf(needleOf(needle), from);
  }

  /** The highest offset from `from` down at which `needle` starts, or -1. A number stands for one byte. */
  lastIndexOf(needle: BytesLike | number, from: number = this.length): number {
    checkOffset(from, this.length);
    return this.bytes.lastIndexOf(needleOf(needle), from);
  }

  /** Whether `needle` occurs at `from` or later. */
  includes(needle: BytesLike | number, from: number = 0): boolean {
    return this.indexOf(needle, from) >= 0;
  }

  /** How often `needle` occurs without overlap, from the left. An empty one occurs `length + 1` times. */
  count(needle: BytesLike | number): number {
    return countOccurrences(this.bytes, needleOf(needle));
  }

  /** Whether the bytes from `offset` on start with `prefix`. */
  startsWith(prefix: BytesLike | number, offset: number = 0): boolean {
    checkOffset(offset, this.length);
    return this.bytes.startsWith(needleOf(prefix), offset);
  }

  /** Whether the bytes before `end` end with `suffix`. */
  endsWith(suffix: BytesLike | number, end: number = this.length): boolean {
    checkOffset(end, this.length);
    return this.bytes.endsWith(needleOf(suffix), end);
  }

  /** Bitwise AND with as many bytes. */
  and(other: BytesLike): ByteString {
    return wrapBytes(combine(this.bytes, bytesOf(other), (left, right) => left & right));
  }

  /** Bitwise OR with as many bytes. */
  or(other: BytesLike): ByteString {
    return wrapBytes(combine(this.bytes, bytesOf(other), (left, right) => left | right));
  }

  /** Bitwise exclusive OR with as many bytes. */
  xor(other: BytesLike): ByteString {
    return wrapBytes(combine(this.bytes, bytesOf(other), (left, right) => left ^ right));
  }

  /** Every bit inverted. */
  not(): ByteString {
    return wrapBytes(arrayToBytes(bytesToArray(this.bytes).map((byte) => ~byte)));
  }

  /** Moves every bit towards the start. The length stays, and zeros come in at the end. */
  shiftLeft(bits: number): ByteString {
    return wrapBytes(shift(this.bytes, bits, "left"));
  }

  /** Moves every bit towards the end. The length stays, and zeros come in at the start. */
  shiftRight(bits: number): ByteString {
    return wrapBytes(shift(this.bytes, bits, "right"));
  }

  /** Whether `other` holds the same bytes. False for whatever is not {@link BytesLike}. */
  equals(other: unknown): boolean {
    const isBytes = other instanceof ByteString || typeof other === "string" || isByteArray(other);
    return isBytes && this.bytes === bytesOf(other);
  }

  /** -1, 0 or 1 as this string sorts before, with or after `other`, by unsigned bytes. A prefix sorts first. */
  compare(other: BytesLike): -1 | 0 | 1 {
    return ByteString.compare(this, other);
  }

  /** The 32-bit FNV-1a hash, unsigned. It suits hash tables, and is no defence against chosen input. */
  hashCode(): number {
    if (this.#hash === undefined) {
      let hash = 0x811c9dc5 | 0;
      for (let index = 0; index < this.bytes.length; index++)
        hash = Math.imul(hash ^ this.bytes.charCodeAt(index), 0x1000193);
      this.#hash = hash >>> 0;
    }
    return this.#hash;
  }

  /** Whether the bytes are well-formed UTF-8: nothing cut short or overlong, no surrogate, nothing past U+10FFFF. */
  isValidUtf8(): boolean {
    return findInvalidUtf8(this.bytes) < 0;
  }

  /**
   * Copies `length` bytes from `offset` on (by default, all the rest) into `target` at `targetOffset`, and returns
   * their number. Both spans are checked first, so a refused call writes nothing.
   */
  copyTo(target: Uint8Array, targetOffset: number = 0, offset: number = 0, length?: number): number {
    if (!isByteArray(target)) throw wrongType("a Uint8Array", target);
    const end = spanEnd(offset, length, this.length);
    const bytes = this.bytes.slice(offset, end);
    checkSpan(targetOffset, bytes.length, target.length);
    writeBytes(bytes, target, targetOffset);
    return bytes.length;
  }

  /** A new array with `length` bytes from `offset` on; by default, with all the rest. */
  toBytes(offset: number = 0, length?: number): Uint8Array<ArrayBuffer> {
    const end = spanEnd(offset, length, this.length);
    return bytesToArray(this.bytes.slice(offset, end));
  }

  /** The text that the bytes encode, with any byte order mark. Throws a `TypeError` if they are not UTF-8. */
  toUtf8(): string {
    const text = decodeUtf8(this.bytes);
    if (text === undefined) throw new TypeError(`invalid UTF-8 at offset ${findInvalidUtf8(this.bytes)}`);
    return text;
  }

  /** One character for each byte, at no cost. Nothing is lost, so it serves as the key of a `Map` or `Set`. */
  toLatin1(): string {
    return this.bytes;
  }

  /** Two lower-case hex digits for each byte. */
  toHex(): string {
    return encode(HEX, this.bytes);
  }

  /** Standard base64, padded. */
  toBase64(): string {
    return encode(BASE64, this.bytes);
  }

  /** URL-safe base64, without padding. */
  toBase64Url(): string {
    return encode(BASE64_URL, this.bytes);
  }

  /** Upper-case base32, padded. */
  toBase32(): string {
    return encode(BASE32, this.bytes);
  }

  /** A web stream of the bytes, in new arrays of up to 64 KiB. */
  toStream(): ReadableStream<Uint8Array<ArrayBuffer>> {
    return bytesToStream(this.bytes);
  }

  /** The bytes as UTF-8 text for display, with U+FFFD for each malformed sequence. */
  toString(): string {
    return decodeUtf8Lossy(this.bytes);
  }

  /** What `JSON.stringify` writes: base64. */
  toJSON(): string {
    return this.toBase64();
  }

  /** What Node's `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const shown = encode(HEX, this.bytes.slice(0, INSPECTED_LENGTH));
    return `ByteString(${this.length}) <${shown}${this.length > INSPECTED_LENGTH ? "..." : ""}>`;
  }
}
