/** The two Lua operators that JavaScript's own do not match. */
import { binaryExponent, powerOfTwo, productError, sumError, upperHalf } from "./floats.js";
import { logarithmOfRatio, rootOfTwo } from "./power-tables.js";
import { unboxed } from "./unboxed.js";

/** Lua's `a % b`. */
export function modulo(a: number, b: number): number {
  return a - Math.floor(a / b) * b;
}

/** ln 2 in two parts. The first has 34 bits, so its product with any step count below is exact. */
const LN2_HIGH = 0.6931471805437468;
const LN2_LOW = 1.619851018665656e-11;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** A mantissa is brought close to 1 by a factor k / 256, with k from 181 to 362. */
const LOG_STEPS = 256;
const FIRST_LOG_STEP = 181;
const LAST_LOG_STEP = 362;
/** An exponential is brought close to 1 by a factor 2^(k / 128). */
const ROOT_BITS = 7;
const ROOT_STEPS = 1 << ROOT_BITS;

// Two numbers to an entry; NaN marks one that is not yet computed.
const logarithms = /* @__PURE__ */ new Float64Array(2 * (LAST_LOG_STEP - FIRST_LOG_STEP + 1)).fill(NaN);
const roots = /* @__PURE__ */ new Float64Array(2 * ROOT_STEPS).fill(NaN);

/**
 * Lua's `base ^ exponent`: C's `pow`. Exact whenever the result is a double, and otherwise within about 0.51 units in
 * the last place, as glibc is. JavaScript's `**` is often a whole unit out, and has other rules for a base of 1 or -1.
 */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if ((exponent | 0) === exponent) {
    if (base === 2 && exponent >= -1022 && exponent <= 1023) return unboxed(powerOfTwo(exponent));
    if (exponent >= 0 && exponent <= 53 && (base | 0) === base) {
      let result = 1;
      for (let bits = exponent, square = base; bits !== 0; bits >>= 1, square *= square) {
        if (bits & 1) result *= square;
      }
      if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return result;
    }
  }
  return generalPower(base, exponent);
}

function generalPower(base: number, exponent: number): number {
  const size = Math.abs(base);
  if (base === 1 || (size === 1 && Math.abs(exponent) >= 1e20)) return 1;
  // Zeros, infinities, NaN and certain overflow or underflow: here JavaScript and C agree.
  if (!(size > 0 && size < Infinity && Math.abs(exponent) < 1e20)) return base ** exponent;
  if (base > 0) return positivePower(base, exponent);
  if (!Number.isInteger(exponent)) return NaN;
  return exponent % 2 === 0 ? positivePower(size, exponent) : -positivePower(size, exponent);
}

/** exp(exponent * ln(base)), with the logarithm carried to about 70 bits. */
function positivePower(base: number, exponent: number): number {
  const shift = base < SMALLEST_NORMAL ? 64 : 0;
  const normal = shift === 0 ? base : base * powerOfTwo(shift);
  let twos = binaryExponent(normal);
  let mantissa = normal * powerOfTwo(1 - twos) * 0.5;
  if (mantissa > Math.SQRT2) {
    mantissa *= 0.5;
    twos++;
  }
  twos -= shift;

  const step = (LOG_STEPS / mantissa + 0.5) | 0;
  const entry = 2 * (step - FIRST_LOG_STEP);
  if (Number.isNaN(logarithms[entry])) logarithms.set(logarithmOfRatio(LOG_STEPS, step), entry);
  // x = mantissa * factor - 1 is below 2^-8 and a multiple of 2^-61, so it comes out exact.
  const factor = step / LOG_STEPS;
  const upper = upperHalf(mantissa);
  const x = upper * factor - 1 + (mantissa - upper) * factor;

  // ln(base) = twos * ln 2 - ln(factor) + x - x^2/2 + x^3/3 - ...
  const square = x * x;
  const series =
    x * square * (1 / 3 - x / 4 + square * (1 / 5 - x * (1 / 6) + square * (1 / 7 - x / 8 + square * (1 / 9))));
  const fromTwos = twos * LN2_HIGH;
  const withTable = fromTwos + logarithms[entry];
  const withLinear = withTable + x;
  const withSquare = withLinear - square / 2;
  const rest =
    twos * LN2_LOW +
    logarithms[entry + 1] +
    sumError(fromTwos, logarithms[entry], withTable) +
    sumError(withTable, x, withLinear) +
    sumError(withLinear, -square / 2, withSquare) -
    productError(x, x, square) / 2 +
    series;
  const logarithm = withSquare + rest;
  const product = exponent * logarithm;
  const productRest = productError(exponent, logarithm, product) + exponent * (withSquare - logarithm + rest);
  return exponential(product, productRest);
}

/** exp(high + low), where `low` is a correction of about the last place of `high`. */
function exponential(high: number, low: number): number {
  if (high > 710) return Infinity;
  if (high < -746) return 0;
  const steps = Math.floor(high * (ROOT_STEPS / Math.LN2) + 0.5) | 0;
  const x = high - steps * (LN2_HIGH / ROOT_STEPS) - steps * (LN2_LOW / ROOT_STEPS) + low;
  const entry = 2 * (steps & (ROOT_STEPS - 1));
  if (Number.isNaN(roots[entry])) roots.set(rootOfTwo(entry / 2, ROOT_STEPS), entry);
  const root = roots[entry];

  // The result is root * (1 + growth) * 2^twos, rounded once.
  const square = x * x;
  const growth =
    roots[entry + 1] / root +
    x +
    square * (1 / 2 + x * (1 / 6)) +
    square * square * (1 / 24 + x * (1 / 120 + x * (1 / 720)));
  const gain = root * growth;
  const sum = root + gain;
  const rest = root - sum + gain + productError(root, growth, gain);
  const twos = steps >> ROOT_BITS;
  if (twos > -1022) return (sum + rest) * 2 * powerOfTwo(twos - 1);
  return roundNearUnderflow(sum * powerOfTwo(twos + 1022), rest * powerOfTwo(twos + 1022));
}

/** (high + low) * 2^-1022, rounded once even where the result is subnormal. */
function roundNearUnderflow(high: number, low: number): number {
  if (high >= 1) return (high + low) * SMALLEST_NORMAL;
  // Doubles from 1 to 2 are spaced as the subnormals are after this scaling.
  const raised = 1 + high;
  return (raised + (1 - raised + high + low) - 1) * SMALLEST_NORMAL;
}
