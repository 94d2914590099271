import fc from "fast-check";

/** Doubles of every size, with extra weight on integers, short decimals, rounding ties and changes of notation. */
export const anyNumber: fc.Arbitrary<number> = fc.oneof(
  fc.integer(),
  fc.double(),
  fc.maxSafeInteger(),
  fc
    .tuple(fc.integer(), fc.integer({ min: -20, max: 20 }))
    .map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
  fc.tuple(fc.integer({ min: 1e11, max: 1e14 }), fc.nat(7)).map(([whole, eighths]) => whole + eighths / 8),
  fc
    .tuple(fc.integer({ min: -6, max: 16 }), fc.integer({ min: -40, max: 40 }))
    .map(([exponent, steps]) => Number(`1e${exponent}`) * (1 + steps * Number.EPSILON)),
  fc.constantFrom(-0, Infinity, -Infinity, NaN, Number.MIN_VALUE, Number.MAX_VALUE, 2 ** 31, -(2 ** 31), 2 ** 63),
);
