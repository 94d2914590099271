/** Table entries for `power`, as pairs of doubles whose sum is good to 100 bits. Each is computed on first use. */

/** The series below are summed in fixed point, with this many bits after the point. */
const BITS = 120n;
const UNIT = 1.329227995784916e36;

/** ln(numerator / denominator), as twice the inverse hyperbolic tangent of their difference over their sum. */
function fixedLogarithm(numerator: number, denominator: number): bigint {
  const difference = BigInt(numerator - denominator);
  const sum = BigInt(numerator + denominator);
  let total = 0n;
  let term = (difference << BITS) / sum;
  for (let divisor = 1n; term !== 0n; divisor += 2n) {
    total += term / divisor;
    term = (term * difference * difference) / (sum * sum);
  }
  return 2n * total;
}

function fixedExponential(argument: bigint): bigint {
  let total = 0n;
  let term = 1n << BITS;
  for (let divisor = 1n; term !== 0n; divisor++) {
    total += term;
    term = ((term * argument) >> BITS) / divisor;
  }
  return total;
}

function toPair(fixed: bigint): [high: number, low: number] {
  const high = Number(fixed);
  return [high / UNIT, Number(fixed - BigInt(high)) / UNIT];
}

let fixedLn2: bigint | undefined;

/** ln(numerator / denominator), for two positive integers of similar size. */
export function logarithmOfRatio(numerator: number, denominator: number): [high: number, low: number] {
  return toPair(fixedLogarithm(numerator, denominator));
}

/** 2^(numerator / denominator), for a fraction from 0 to 1. */
export function rootOfTwo(numerator: number, denominator: number): [high: number, low: number] {
  fixedLn2 ??= fixedLogarithm(2, 1);
  return toPair(fixedExponential((fixedLn2 * BigInt(numerator)) / BigInt(denominator)));
}
