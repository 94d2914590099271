// Whole-string changes, byte by byte. Only ASCII letters have a case, as in the C locale.
import { arrayToBytes, bytesToArray } from "../../bytes/text/latin1.js";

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
