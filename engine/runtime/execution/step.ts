import type { Instruction, Operation } from "../code/instruction.js";
import type { LuaFrame } from "../stack/frame.js";
import type { State } from "../state.js";
import type { Value } from "../values/value.js";

/**
 * Runs one instruction, and gives the next. `WAIT` means that the stack is unwinding and the frame must wait in this
 * instruction; `DONE`, that the function has ended with `frame.outcome`.
 */
export type Step = (
  instruction: Instruction,
  frame: LuaFrame,
  state: State,
  room: number,
) => Instruction | null | undefined;

export const WAIT = null;
export const DONE = undefined;

export type Steps = { readonly [Key in Operation]?: Step };

export function operandB(instruction: Instruction, frame: LuaFrame): Value {
  return instruction.b < 0 ? instruction.constantB : frame.registers[instruction.b];
}

export function operandC(instruction: Instruction, frame: LuaFrame): Value {
  return instruction.c < 0 ? instruction.constantC : frame.registers[instruction.c];
}

/** Finishes an instruction that puts one value in register `a`, unless the operation is unwinding. */
export function store(instruction: Instruction, frame: LuaFrame, outcome: Value | null): Instruction | null {
  if (outcome === null) return WAIT;
  frame.registers[instruction.a] = outcome;
  return instruction.next;
}
