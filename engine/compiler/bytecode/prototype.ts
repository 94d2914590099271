import { unboxed } from "../../bytes/numbers/unboxed.js";

/** A compiled function, field for field what a Lua 5.1 binary chunk stores. Strings hold one byte per code unit. */
export interface Prototype {
  /** The chunk name, such as `@file.lua`; `=?` when stripped. Nested functions repeat their parent's. */
  readonly source: string;
  readonly lineDefined: number;
  readonly lastLineDefined: number;
  readonly upvalueCount: number;
  readonly parameterCount: number;
  /** A sum of `VarargFlag` values; 0 for a function without `...`. */
  readonly varargFlags: number;
  readonly registerCount: number;
  /** 32-bit instruction words, signed or unsigned: read them with the functions of `opcodes.ts`. */
  readonly code: readonly number[];
  readonly constants: readonly Constant[];
  readonly children: readonly Prototype[];
  /** The source line of each instruction; empty when stripped. */
  readonly lines: readonly number[];
  readonly locals: readonly LocalVariable[];
  readonly upvalueNames: readonly string[];
}

export type Constant = undefined | boolean | number | string;

/** A local variable is in scope from `startPc` up to, but not including, `endPc`. */
export interface LocalVariable {
  readonly name: string;
  readonly startPc: number;
  readonly endPc: number;
}

export const enum VarargFlag {
  /** A register is set aside for the local `arg`. */
  HasArg = 1,
  IsVararg = 2,
  /** The body never says `...`, so `arg` is filled with a table. */
  NeedsArg = 4,
}

/** A constant in the form in which running code should get it. */
export function constantAt({ constants }: Prototype, index: number): Constant {
  const constant = constants[index];
  return typeof constant === "number" ? unboxed(constant) : constant;
}
