/** Exact operations on doubles, shared by the number conversions and `power`. */

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Multiplying by 2^27 + 1 splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** Filled on demand: a look-up is several times faster than assembling a double from its bits. */
const powersOfTwo = /* @__PURE__ */ new Float64Array(2047);

/** 2^exponent, for an integer from -1022 to 1023. */
export function powerOfTwo(exponent: number): number {
  const biased = exponent + 1023;
  return powersOfTwo[biased] || assemblePowerOfTwo(biased);
}

function assemblePowerOfTwo(biased: number): number {
  scratch.setInt32(0, 0, true);
  scratch.setInt32(4, biased << 20, true);
  return (powersOfTwo[biased] = scratch.getFloat64(0, true));
}

/** floor(log2(value)) for a positive normal double, and -1023 for a subnormal one. */
export function binaryExponent(value: number): number {
  scratch.setFloat64(0, value, true);
  return (scratch.getInt32(4, true) >> 20) - 1023;
}

/** The upper 26 bits of `value`. What is left over fits in 26 bits too. */
export function upperHalf(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}

/** What rounding took from `product`, which is `a * b`. Exact unless a step overflows or underflows. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What rounding took from `sum`, which is `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}
