/** Lua's text rules for hosts: the engine's own functions, with checked arguments, for text and `ByteString`s alike. */
import { ByteString } from "./byte-string.js";
import { wrongType } from "./checks.js";
import * as numberText from "./numbers/number-text.js";
import * as names from "./text/names.js";
import * as quoting from "./text/quote.js";

/** Numerals, names and escapes are all ASCII, so text needs no encoding first. */
function codeUnitsOf(text: string | ByteString): string {
  if (typeof text === "string") return text;
  if (text instanceof ByteString) return text.toLatin1();
  throw wrongType("a string or a ByteString", text);
}

/** A number as Lua's `tostring` gives it: 14 significant digits, `inf`, `-inf`, and `-nan` for every NaN. */
export function numberToText(value: number): string {
  if (typeof value !== "number") throw wrongType("a number", value);
  return numberText.numberToText(value);
}

/** The number that Lua's `tonumber` reads from `text`, or undefined if it is no numeral. */
export function parseNumeral(text: string | ByteString): number | undefined {
  return numberText.parseNumeral(codeUnitsOf(text));
}

/**
 * Source text of a Lua string literal that reads back equal to `text`. A string is quoted as by `%q`. The literal for a
 * `ByteString` is all ASCII, so that its bytes survive when the source is encoded as UTF-8.
 */
export function quote(text: string | ByteString): string {
  return typeof text === "string" ? quoting.quote(text) : quoting.quoteAsAscii(codeUnitsOf(text));
}

/** Whether `text` is one of Lua 5.1's 21 reserved words. */
export function isKeyword(text: string | ByteString): boolean {
  return names.isKeyword(codeUnitsOf(text));
}

/** Whether `text` can name a variable or follow a dot: ASCII letters, digits and `_`, no digit first, and no keyword. */
export function isValidName(text: string | ByteString): boolean {
  return names.isValidName(codeUnitsOf(text));
}
