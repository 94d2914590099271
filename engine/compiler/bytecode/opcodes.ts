import { unboxed } from "../../bytes/numbers/unboxed.js";

/** The Lua 5.1 instruction set, numbered as in a binary chunk. */
export const enum Opcode {
  Move,
  LoadConstant,
  LoadBoolean,
  LoadNil,
  GetUpvalue,
  GetGlobal,
  GetTable,
  SetGlobal,
  SetUpvalue,
  SetTable,
  NewTable,
  Self,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  Negate,
  Not,
  Length,
  Concat,
  Jump,
  Equal,
  LessThan,
  LessOrEqual,
  Test,
  TestSet,
  Call,
  TailCall,
  Return,
  ForLoop,
  ForPrepare,
  GenericForLoop,
  SetList,
  Close,
  Closure,
  Vararg,
}

/** A B or C operand at or above this names a constant instead of a register. */
export const CONSTANT_OPERAND = 256;
/** How many list items one `SetList` stores. */
export const LIST_BATCH = 50;
export const JUMP_BIAS = 131071;

export const opcodeOf = (word: number): Opcode => word & 63;
export const operandA = (word: number): number => (word >>> 6) & 255;
export const operandB = (word: number): number => word >>> 23;
export const operandC = (word: number): number => (word >>> 14) & 511;
export const operandBx = (word: number): number => word >>> 14;
export const jumpOffset = (word: number): number => (word >>> 14) - JUMP_BIAS;

/** Reads the rounded-up table size that a `NewTable` operand holds as a small floating-point number. */
export function decodeSizeHint(hint: number): number {
  const exponent = (hint >> 3) & 31;
  return exponent === 0 ? hint : unboxed(((hint & 7) + 8) * 2 ** (exponent - 1));
}

/** The smallest `NewTable` operand that stands for at least `size`. */
export function encodeSizeHint(size: number): number {
  if (size < 8) return size;
  let mantissa = size;
  let exponent = 1;
  for (; mantissa > 15; exponent++) mantissa = Math.ceil(mantissa / 2);
  return exponent * 8 + (mantissa - 8);
}
