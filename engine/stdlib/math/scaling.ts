// Taking a double apart by powers of two, and putting it together.
import { binaryExponent, powerOfTwo } from "../../bytes/numbers/floats.js";

const LOWEST_EXPONENT = -1022;
const HIGHEST_EXPONENT = 1023;
/** Enough to make any subnormal number normal. */
const SUBNORMAL_SHIFT = 64;

/** The second result of C's `frexp`: 0 for zeros, infinities and NaN. */
export function exponentOf(value: number): number {
  const size = Math.abs(value);
  if (!(size > 0 && size < Infinity)) return 0;
  const exponent = binaryExponent(size);
  if (exponent >= LOWEST_EXPONENT) return exponent + 1;
  return binaryExponent(size * powerOfTwo(SUBNORMAL_SHIFT)) + 1 - SUBNORMAL_SHIFT;
}

/** C's `ldexp`: `value * 2^exponent`, rounded once. */
export function scale(value: number, exponent: number): number {
  if (exponent >= LOWEST_EXPONENT && exponent <= HIGHEST_EXPONENT) return value * powerOfTwo(exponent);
  if (value === 0 || !Number.isFinite(value)) return value;
  const own = exponentOf(value);
  const total = own + exponent;
  if (total > HIGHEST_EXPONENT + 1) return value * Infinity;
  if (total < LOWEST_EXPONENT - SUBNORMAL_SHIFT) return value * 0;
  // Only the last product of each line can be inexact.
  const fraction = value * powerOfTwo(-(own >> 1)) * powerOfTwo((own >> 1) - own);
  return fraction * powerOfTwo(total >> 1) * powerOfTwo(total - (total >> 1));
}
