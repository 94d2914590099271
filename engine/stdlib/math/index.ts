// The mathematical library (manual 5.6).
import { power } from "../../bytes/numbers/arithmetic.js";
import { checkInt, checkNumber, toInt } from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import type { Value } from "../../runtime/values/value.js";
import { RandomSource } from "./random.js";
import { exponentOf, scale } from "./scaling.js";

const RADIANS_PER_DEGREE = Math.PI / 180;
const SEEDING_TICKS = 100;

/** Turns a draw into what `math.random` returns for these arguments. */
function spreadDraw(draw: number, args: Value[]): number {
  if (args.length === 0) return draw;
  if (args.length > 2) throw libraryFault("wrong number of arguments");
  const lower = args.length === 1 ? 1 : checkInt(args, 1);
  const upper = checkInt(args, args.length);
  if (lower > upper) throw argumentFault(args.length, "interval is empty");
  // The reference counts the interval in 32 bits, overflow included.
  return Math.floor(draw * ((upper - lower + 1) | 0)) + lower;
}

/** The reference checks the two operands of a C function from right to left. */
function withOperands(args: Value[], operation: (left: number, right: number) => number): number {
  const right = checkNumber(args, 2);
  return operation(checkNumber(args, 1), right);
}

function remainder(dividend: number, divisor: number): number {
  return dividend % divisor;
}

function scaleByInt(value: number, exponent: number): number {
  return scale(value, toInt(exponent));
}

/** `math.random` and `math.randomseed`, over a generator of their own unless they are given one. */
export function randomFunctions(state: State, source?: RandomSource): Record<"random" | "randomseed", NativeBody> {
  return {
    // A call with bad arguments uses up a draw too.
    random: (args) => spreadDraw((source ??= new RandomSource()).next(), args),
    randomseed(args) {
      (source ??= new RandomSource()).seed(checkInt(args, 1));
      state.spend(SEEDING_TICKS);
      return state.none();
    },
  };
}

export function openMath(state: State): void {
  const library = registerLibrary(state, "math", {
    abs: (args) => Math.abs(checkNumber(args, 1)),
    acos: (args) => Math.acos(checkNumber(args, 1)),
    asin: (args) => Math.asin(checkNumber(args, 1)),
    atan: (args) => Math.atan(checkNumber(args, 1)),
    atan2: (args) => withOperands(args, Math.atan2),
    ceil: (args) => Math.ceil(checkNumber(args, 1)),
    cos: (args) => Math.cos(checkNumber(args, 1)),
    cosh: (args) => Math.cosh(checkNumber(args, 1)),
    deg: (args) => checkNumber(args, 1) / RADIANS_PER_DEGREE,
    exp: (args) => Math.exp(checkNumber(args, 1)),
    floor: (args) => Math.floor(checkNumber(args, 1)),
    fmod: (args) => withOperands(args, remainder),
    frexp(args) {
      const value = checkNumber(args, 1);
      const exponent = exponentOf(value);
      return state.pair(scale(value, 0 - exponent), exponent);
    },
    ldexp: (args) => withOperands(args, scaleByInt),
    log: (args) => Math.log(checkNumber(args, 1)),
    log10: (args) => Math.log10(checkNumber(args, 1)),
    // A NaN wins only in first place, and the first of two zeros wins: neither holds for Math.max and Math.min.
    max(args) {
      let largest = checkNumber(args, 1);
      for (let position = 2; position <= args.length; position++) {
        const value = checkNumber(args, position);
        if (value > largest) largest = value;
      }
      return largest;
    },
    min(args) {
      let smallest = checkNumber(args, 1);
      for (let position = 2; position <= args.length; position++) {
        const value = checkNumber(args, position);
        if (value < smallest) smallest = value;
      }
      return smallest;
    },
    modf(args) {
      const value = checkNumber(args, 1);
      const whole = Math.trunc(value);
      if (whole !== value) return state.pair(whole, value - whole);
      return state.pair(whole, value < 0 || Object.is(value, -0) ? -0 : 0);
    },
    pow: (args) => withOperands(args, power),
    rad: (args) => checkNumber(args, 1) * RADIANS_PER_DEGREE,
    ...randomFunctions(state),
    sin: (args) => Math.sin(checkNumber(args, 1)),
    sinh: (args) => Math.sinh(checkNumber(args, 1)),
    sqrt: (args) => Math.sqrt(checkNumber(args, 1)),
    tan: (args) => Math.tan(checkNumber(args, 1)),
    tanh: (args) => Math.tanh(checkNumber(args, 1)),
  });
  library.setField("pi", Math.PI);
  library.setField("huge", Infinity);
  library.setField("mod", library.getString("fmod"));
}
