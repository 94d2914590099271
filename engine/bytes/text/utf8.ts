/** Conversions between JavaScript text and byte strings that hold UTF-8. */
import { arrayToBytes, bytesToArray } from "./latin1.js";

const NOT_ASCII = /[^\0-\x7f]/;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** The UTF-8 bytes of `text`. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  encoder ??= new TextEncoder();
  return arrayToBytes(encoder.encode(text));
}

/** The text that `bytes` encode, or undefined if they are not UTF-8. A byte order mark is kept. */
export function decodeUtf8(bytes: string): string | undefined {
  if (!NOT_ASCII.test(bytes)) return bytes;
  return findInvalidUtf8(bytes) < 0 ? decode(bytes) : undefined;
}

/** The text that `bytes` encode, with U+FFFD for each malformed sequence. A byte order mark is kept. */
export function decodeUtf8Lossy(bytes: string): string {
  return NOT_ASCII.test(bytes) ? decode(bytes) : bytes;
}

function decode(bytes: string): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return decoder.decode(bytesToArray(bytes));
}

/** The offset of the first sequence that is malformed, cut short, overlong, a surrogate or past U+10FFFF; else -1. */
export function findInvalidUtf8(bytes: string): number {
  for (let index = 0; index < bytes.length;) {
    const lead = bytes.charCodeAt(index);
    if (lead < 0x80) {
      index++;
      continue;
    }
    const end = index + (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    if (lead < 0xc2 || lead > 0xf4 || end > bytes.length) return index;
    const second = bytes.charCodeAt(index + 1);
    const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    if (second < lowest || second > highest) return index;
    for (let next = index + 2; next < end; next++) {
      if ((bytes.charCodeAt(next) & 0xc0) !== 0x80) return index;
    }
    index = end;
  }
  return -1;
}
