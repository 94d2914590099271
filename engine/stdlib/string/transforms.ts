// Whole-string changes, byte by byte. Only ASCII letters have a case, as in the C locale.
import { arrayToBytes, bytesToArray } from "../../bytes/text/latin1.js";
import type { State } from "../../runtime/state.js";
import { PIECE_LENGTH } from "./slices.js";

const NOT_ASCII = /[\x80-\xff]/;
const CASE_BIT = 0x20;
const LETTER_COUNT = 26;
/** Up to this length, concatenating bytes is faster than going through an array. */
const SHORT_TEXT = 12;

/** Flips the case of the alphabet that starts at `firstLetter`. */
function flipCase(text: string, firstLetter: string): string {
  const first = firstLetter.charCodeAt(0);
  const bytes = bytesToArray(text);
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] >= first && bytes[index] < first + LETTER_COUNT) bytes[index] ^= CASE_BIT;
  }
  return arrayToBytes(bytes);
}

export function toLower(text: string): string {
  return NOT_ASCII.test(text) ? flipCase(text, "A") : text.toLowerCase();
}

export function toUpper(text: string): string {
  return NOT_ASCII.test(text) ? flipCase(text, "a") : text.toUpperCase();
}

export function reverse(text: string): string {
  if (text.length > SHORT_TEXT) return arrayToBytes(bytesToArray(text).reverse());
  let reversed = "";
  for (let index = text.length - 1; index >= 0; index--) reversed += text[index];
  return reversed;
}

/** Applies one of the above, at the state's expense. */
export function transform(state: State, text: string, change: (text: string) => string): string {
  state.reserveString(text.length);
  if (text.length <= PIECE_LENGTH) {
    state.spend(text.length >> 4);
    return change(text);
  }
  let changed = "";
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const piece = text.slice(start, start + PIECE_LENGTH);
    state.spend(piece.length >> 3);
    changed = change === reverse ? change(piece) + changed : changed + change(piece);
  }
  return changed;
}
