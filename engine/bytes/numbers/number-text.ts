/** Lua's conversions between numbers and text. */
import { generalNotation } from "./decimal.js";
import { powerOfTwo } from "./floats.js";

/**
 * A number as Lua prints it: C's `%.14g`.
 *
 * Every NaN is `-nan`, which is what the reference prints for `0/0` and for nearly every other invalid operation.
 * The sign bit is no guide in JavaScript: V8 gives one expression either sign, depending on its optimization tier.
 */
export function numberToText(value: number): string {
  if ((value | 0) === value) return value === 0 && 1 / value < 0 ? "-0" : "" + value;
  if (value > 0) return value === Infinity ? "inf" : generalNotation(value, 14);
  if (value < 0) return value === -Infinity ? "-inf" : "-" + generalNotation(-value, 14);
  return "-nan";
}

// A numeral ends at a NUL, since the reference reads it as a C string.
const DECIMAL = /^[ \t-\r]*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[ \t-\r]*(?:\0|$)/i;
const HEXADECIMAL = /^[ \t-\r]*([-+]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?[ \t-\r]*(?:\0|$)/i;
const WORD = /^[ \t-\r]*([-+]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)[ \t-\r]*(?:\0|$)/i;

/** Integers of up to this many digits are exact in a double. */
const MAX_EXACT_DIGITS = 15;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/**
 * The number that Lua reads from `text`, or undefined if it is no numeral. The rules are those of C's `strtod`:
 * decimal and hexadecimal with fraction and exponent, `inf` and `nan`, and white space on either side.
 */
export function parseNumeral(text: string): number | undefined {
  const length = text.length;
  if (length === 0) return undefined;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length - start > MAX_EXACT_DIGITS) return parseAnyNumeral(text);
  let digits = 0;
  let divisor = 1;
  let point = -1;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      if (point >= 0) divisor *= 10;
    } else if (code === POINT && point < 0) point = index;
    else return parseAnyNumeral(text);
  }
  if (length - start === (point < 0 ? 0 : 1)) return undefined;
  // Both operands are exact, so the quotient is rounded once.
  const value = point < 0 ? digits : digits / divisor;
  return start === 0 ? value : -value;
}

function parseAnyNumeral(text: string): number | undefined {
  const decimal = DECIMAL.exec(text);
  if (decimal) return Number(decimal[1]);
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal) {
    const [, sign, whole, fraction = "", exponent = "0"] = hexadecimal;
    const value = scaleHexDigits(whole + fraction, Number(exponent) - 4 * fraction.length);
    return sign === "-" ? -value : value;
  }
  const word = WORD.exec(text);
  if (!word) return undefined;
  if (word[2] === undefined) return NaN;
  return word[1] === "-" ? -Infinity : Infinity;
}

/** The double nearest to `digits * 2^exponent`, ties to even. */
function scaleHexDigits(digits: string, exponent: number): number {
  if (exponent === 0 && digits.length <= 13) return parseInt(digits, 16);
  const first = digits.search(/[^0]/);
  if (first < 0) return 0;
  // Past 16 digits, all that matters is whether anything follows.
  const kept = digits.slice(first, first + 16).padEnd(16, "0") + (/[^0]/.test(digits.slice(first + 16)) ? "1" : "0");
  const mantissa = BigInt("0x" + kept);
  const lowestBit = exponent + 4 * (digits.length - first - kept.length);
  const highestBit = lowestBit + mantissa.toString(2).length - 1;
  if (highestBit > 1023) return Infinity;
  if (highestBit < -1075) return 0;
  const unit = Math.max(highestBit - 52, -1074);
  const dropped = BigInt(unit - lowestBit);
  const rounded = (mantissa + (1n << (dropped - 1n)) - 1n + ((mantissa >> dropped) & 1n)) >> dropped;
  return Number(rounded) * powerOfTwo(unit >> 1) * powerOfTwo(unit - (unit >> 1));
}
