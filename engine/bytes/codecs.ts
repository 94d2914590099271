/** Hex, base32 and base64 (RFC 4648). They differ only in their alphabets and in the bits that a digit holds. */
import { checkLength, checkText, describeCharacter } from "./checks.js";
import { arrayToBytes } from "./text/latin1.js";

export interface Codec {
  readonly name: string;
  readonly bitsPerDigit: number;
  /** Padded text is a multiple of this long; 1 for a codec without padding. */
  readonly groupLength: number;
  readonly alphabet: string;
  /** A second spelling of the digits, which decoding accepts too. */
  readonly alternative: string;
  /** The value of each ASCII character, or -1. Built on first use. */
  values?: Int8Array;
}

const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const LOWER = "abcdefghijklmnopqrstuvwxyz";
const DIGITS = "0123456789";
const PADDING = 61;

function codec(name: string, bitsPerDigit: number, groupLength: number, alphabet: string, alternative: string): Codec {
  return { name, bitsPerDigit, groupLength, alphabet, alternative };
}

export const HEX = /* @__PURE__ */ codec("hex", 4, 1, DIGITS + "abcdef", DIGITS + "ABCDEF");
export const BASE32 = /* @__PURE__ */ codec("base32", 5, 8, UPPER + "234567", LOWER + "234567");
export const BASE64 = /* @__PURE__ */ codec(
  "base64",
  6,
  4,
  UPPER + LOWER + DIGITS + "+/",
  UPPER + LOWER + DIGITS + "-_",
);
export const BASE64_URL = /* @__PURE__ */ codec("base64", 6, 1, BASE64.alternative, BASE64.alphabet);

export function encode({ bitsPerDigit, groupLength, alphabet }: Codec, bytes: string): string {
  const digitCount = Math.ceil((bytes.length * 8) / bitsPerDigit);
  const length = Math.ceil(digitCount / groupLength) * groupLength;
  checkLength(length);
  const output = new Uint8Array(length).fill(PADDING, digitCount);
  const mask = (1 << bitsPerDigit) - 1;
  let pending = 0;
  let pendingBits = 0;
  let written = 0;
  for (let index = 0; index < bytes.length; index++) {
    pending = (pending << 8) | bytes.charCodeAt(index);
    pendingBits += 8;
    while (pendingBits >= bitsPerDigit) {
      pendingBits -= bitsPerDigit;
      output[written++] = alphabet.charCodeAt((pending >> pendingBits) & mask);
    }
  }
  if (pendingBits > 0) output[written] = alphabet.charCodeAt((pending << (bitsPerDigit - pendingBits)) & mask);
  return arrayToBytes(output);
}

function digitValues({ alphabet, alternative }: Codec): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (let value = 0; value < alphabet.length; value++) {
    values[alphabet.charCodeAt(value)] = values[alternative.charCodeAt(value)] = value;
  }
  return values;
}

/** Padding may be left out. Anything else that encoding could not have written is a `SyntaxError`. */
export function decode(codec: Codec, text: string): string {
  checkText(text);
  const { bitsPerDigit, groupLength } = codec;
  const malformed = (problem: string, position: number): SyntaxError =>
    new SyntaxError(`invalid ${codec.name}: ${problem} at position ${position}`);
  const values = (codec.values ??= digitValues(codec));
  let end = text.length;
  while (groupLength > 1 && end > 0 && text.charCodeAt(end - 1) === PADDING) end--;

  const output = new Uint8Array(Math.floor((end * bitsPerDigit) / 8));
  let pending = 0;
  let pendingBits = 0;
  let written = 0;
  for (let index = 0; index < end; index++) {
    const code = text.charCodeAt(index);
    const value = code < values.length ? values[code] : -1;
    if (value < 0) throw malformed(`unexpected ${describeCharacter(text, index)}`, index);
    pending = (pending << bitsPerDigit) | value;
    pendingBits += bitsPerDigit;
    if (pendingBits >= 8) {
      pendingBits -= 8;
      output[written++] = pending >> pendingBits;
    }
  }
  if (pendingBits >= bitsPerDigit) throw malformed("the digits end in the middle of a byte", end);
  if ((pending & ((1 << pendingBits) - 1)) !== 0) throw malformed("bits left over in the last digit", end - 1);
  if (end < text.length && text.length !== Math.ceil(end / groupLength) * groupLength) {
    throw malformed("wrong amount of padding", end);
  }
  return arrayToBytes(output);
}
