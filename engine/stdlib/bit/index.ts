// The module "bit", as LuaBitOp defines it: every operand is reduced to 32 bits, and every result is signed.
import { checkNumber } from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import type { Value } from "../../runtime/values/value.js";

/** 2^52 + 2^51. Adding it rounds a number to an integer, ties to even, and leaves that in the sum's lowest bits. */
const ROUNDING_BIAS = 6755399441055744;
const HEX_DIGITS = 8;

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** `bit.tobit`. From 2^51 up it is no longer a remainder, but still what LuaBitOp gives. */
function toBit(number: number): number {
  if ((number | 0) === number) return number | 0;
  const biased = number + ROUNDING_BIAS;
  if (biased >= 2 ** 52 && biased < 2 ** 53) return biased | 0;
  if (biased !== biased) return 0;
  scratch.setFloat64(0, biased, true);
  return scratch.getInt32(0, true);
}

function checkBits(args: Value[], position: number): number {
  return toBit(checkNumber(args, position));
}

function toHex(bits: number, width: number): string {
  const count = Math.min(Math.abs(width), HEX_DIGITS);
  const digits = (bits >>> 0)
    .toString(16)
    .padStart(HEX_DIGITS, "0")
    .slice(HEX_DIGITS - count);
  return width < 0 ? digits.toUpperCase() : digits;
}

/** Makes the module, and registers it as the global `bit`. */
export function createBitModule(state: State): Table {
  // After the first operand, LuaBitOp checks the others from the last one back.
  return registerLibrary(state, "bit", {
    tobit: (args) => checkBits(args, 1),
    bnot: (args) => ~checkBits(args, 1),
    band(args) {
      let bits = checkBits(args, 1);
      for (let position = args.length; position > 1; position--) bits &= checkBits(args, position);
      return bits;
    },
    bor(args) {
      let bits = checkBits(args, 1);
      for (let position = args.length; position > 1; position--) bits |= checkBits(args, position);
      return bits;
    },
    bxor(args) {
      let bits = checkBits(args, 1);
      for (let position = args.length; position > 1; position--) bits ^= checkBits(args, position);
      return bits;
    },
    lshift: (args) => checkBits(args, 1) << checkBits(args, 2),
    rshift: (args) => (checkBits(args, 1) >>> checkBits(args, 2)) | 0,
    arshift: (args) => checkBits(args, 1) >> checkBits(args, 2),
    rol(args) {
      const bits = checkBits(args, 1);
      const count = checkBits(args, 2);
      return (bits << count) | (bits >>> (32 - count));
    },
    ror(args) {
      const bits = checkBits(args, 1);
      const count = checkBits(args, 2);
      return (bits >>> count) | (bits << (32 - count));
    },
    bswap(args) {
      const bits = checkBits(args, 1);
      return (bits >>> 24) | ((bits >>> 8) & 0xff00) | ((bits & 0xff00) << 8) | (bits << 24);
    },
    tohex: (args) => toHex(checkBits(args, 1), args.length < 2 ? HEX_DIGITS : checkBits(args, 2)),
  });
}
