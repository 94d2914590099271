/**
 * Decimal digits of finite, non-negative doubles, rounded as C does: from the exact binary value, ties to even.
 * JavaScript's `toFixed` and `toExponential` are exact too, but slower, and round ties up.
 */
import { binaryExponent, powerOfTwo, productError } from "./floats.js";

/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];
const MAX_SCALE = 22;
/** Numbers of up to this many digits lie below 2^52, where a double still holds every half. */
const MAX_QUICK_DIGITS = 15;
const LOG10_OF_2 = 0.3010299956639812;
const ZERO = 48;

/** The integer nearest to `value * 10^scale`, which must be below 10^15. */
function roundScaled(value: number, scale: number): number {
  const factor = POWERS_OF_TEN[scale];
  const product = value * factor;
  const whole = Math.floor(product);
  const fraction = product - whole;
  if (fraction !== 0.5) return fraction < 0.5 ? whole : whole + 1;
  // Rounding the product can land on a half, but never carry it across one.
  const error = productError(value, factor, product);
  return error > 0 || (error === 0 && whole % 2 === 1) ? whole + 1 : whole;
}

/** The digits of an integer below 10^15. Engines print 32-bit integers several times faster than doubles. */
function integerDigits(value: number): string {
  if (value < 1e9) return "" + (value | 0);
  const upper = Math.floor(value / 1e8);
  return "" + (upper | 0) + ("" + ((value - upper * 1e8 + 1e8) | 0)).slice(1);
}

/** Whether `value * 10^scale` lies exactly halfway between two integers. */
function isTie(value: number, scale: number): boolean {
  const odd = value * powerOfTwo(scale + 1);
  if (odd % 2 !== 1) return false;
  return scale >= 0 || (-scale <= MAX_SCALE && odd % (POWERS_OF_TEN[-scale] * powerOfTwo(scale)) === 0);
}

/** Turns the digits of `value * 10^scale` rounded with ties up into those rounded with ties to even. */
function breakTieToEven(digits: string, value: number, scale: number): string {
  const last = digits.charCodeAt(digits.length - 1);
  return (last & 1) === 1 && isTie(value, scale) ? digits.slice(0, -1) + String.fromCharCode(last - 1) : digits;
}

/** Puts a point before the last `decimals` digits. */
function placePoint(digits: string, decimals: number): string {
  if (decimals === 0) return digits;
  const whole = digits.length - decimals;
  return whole > 0 ? digits.slice(0, whole) + "." + digits.slice(whole) : "0." + "0".repeat(-whole) + digits;
}

function withExponent(digits: string, exponent: number): string {
  const size = Math.abs(exponent);
  return placePoint(digits, digits.length - 1) + (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
}

/** `value` as `count` significant digits, and the power of ten of the first. */
function significantDigits(value: number, count: number): { digits: string; exponent: number } {
  const text = value.toExponential(count - 1);
  const mark = text.indexOf("e");
  const exponent = Number(text.slice(mark + 1));
  return { digits: breakTieToEven(text[0] + text.slice(2, mark), value, count - 1 - exponent), exponent };
}

/** C's `%.{decimals}f`, for up to 100 decimals. */
export function fixedNotation(value: number, decimals: number): string {
  if (decimals <= MAX_SCALE && value * POWERS_OF_TEN[decimals] < 1e15) {
    return placePoint(integerDigits(roundScaled(value, decimals)), decimals);
  }
  if (value >= 1e21) return placePoint(BigInt(value).toString() + "0".repeat(decimals), decimals);
  return breakTieToEven(value.toFixed(decimals), value, decimals);
}

/** C's `%.{decimals}e`, for up to 100 decimals. */
export function exponentNotation(value: number, decimals: number): string {
  const { digits, exponent } = significantDigits(value, decimals + 1);
  return withExponent(digits, exponent);
}

/** C's `%.{count}g`, for 1 to 100 digits. */
export function generalNotation(value: number, count: number): string {
  if (count <= MAX_QUICK_DIGITS && value >= 1e-4 && value < POWERS_OF_TEN[count] - 0.5) {
    // The estimate of the decimal exponent is right or one too low.
    let decimals = count - 1 - Math.floor(binaryExponent(value) * LOG10_OF_2);
    if (value * POWERS_OF_TEN[decimals] >= POWERS_OF_TEN[count]) decimals--;
    let scaled = roundScaled(value, decimals);
    for (let step = 8; step > 0; step >>= 1) {
      while (decimals >= step) {
        const shorter = Math.floor(scaled / POWERS_OF_TEN[step]);
        if (shorter * POWERS_OF_TEN[step] !== scaled) break;
        scaled = shorter;
        decimals -= step;
      }
    }
    return placePoint(integerDigits(scaled), decimals);
  }
  const { digits, exponent } = significantDigits(value, count);
  const isFixed = exponent >= -4 && exponent < count;
  const shortest = isFixed ? Math.max(exponent + 1, 1) : 1;
  let end = count;
  while (end > shortest && digits.charCodeAt(end - 1) === ZERO) end--;
  const kept = digits.slice(0, end);
  return isFixed ? placePoint(kept, end - 1 - exponent) : withExponent(kept, exponent);
}

/** C's `%#.{count}g`, which keeps trailing zeros, but for the point that the caller adds to a whole number. */
export function paddedGeneralNotation(value: number, count: number): string {
  const { digits, exponent } = significantDigits(value, count);
  if (exponent >= -4 && exponent < count) return placePoint(digits, count - 1 - exponent);
  // When rounding alone pushes a number out of fixed notation, glibc keeps that notation's count of decimals: none.
  const wasCarried = exponent === count && value < Number("1e" + count);
  return withExponent(wasCarried ? "1" : digits, exponent);
}
