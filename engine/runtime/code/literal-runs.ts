// A data file is one huge function that builds tables out of constants, once. Lowering it would take several times as
// long as running it, so each run of such bytecode becomes one instruction, and is evaluated straight from the words.
import {
  CONSTANT_OPERAND,
  decodeSizeHint,
  LIST_BATCH,
  Opcode,
  opcodeOf,
  operandA,
  operandB,
  operandBx,
  operandC,
} from "../../compiler/bytecode/opcodes.js";
import { type Constant, constantAt, type Prototype } from "../../compiler/bytecode/prototype.js";
import { instructionLength } from "../stack/names.js";
import type { State } from "../state.js";
import type { Table } from "../tables/table.js";
import { copyRange } from "../values/arrays.js";
import type { Value } from "../values/value.js";

export interface LiteralRun {
  readonly endPc: number;
  /** The run writes this many registers from its first table's on, and reads no others. */
  readonly registerCount: number;
}

/** What a register holds, as far as a run needs to know. */
const enum Holding {
  Table,
  Key,
  NilOrNaN,
}

function holdingOf(constant: Constant): Holding {
  return constant === undefined || constant !== constant ? Holding.NilOrNaN : Holding.Key;
}

/** How far the bytecode from a `NewTable` on can neither fail, call nor jump. */
export function findLiteralRun(prototype: Prototype, startPc: number): LiteralRun {
  const { code, constants } = prototype;
  const base = operandA(code[startPc]);
  const held: Holding[] = [];
  const read = (operand: number): Holding | undefined =>
    operand >= CONSTANT_OPERAND ? holdingOf(constants[operand - CONSTANT_OPERAND]) : held[operand - base];
  const write = (register: number, holding: Holding): boolean => {
    if (register < base || register > base + held.length) return false;
    held[register - base] = holding;
    return true;
  };
  const accepts = (word: number): boolean => {
    const a = operandA(word);
    switch (opcodeOf(word)) {
      case Opcode.NewTable:
        return write(a, Holding.Table);
      case Opcode.LoadConstant:
        return write(a, holdingOf(constants[operandBx(word)]));
      case Opcode.LoadBoolean:
        return operandC(word) === 0 && write(a, Holding.Key);
      case Opcode.SetTable:
        return read(a) === Holding.Table && read(operandB(word)) === Holding.Key && read(operandC(word)) !== undefined;
      case Opcode.SetList:
        return read(a) === Holding.Table && operandB(word) > 0 && read(a + operandB(word)) !== undefined;
      default:
        return false;
    }
  };
  let endPc = startPc;
  while (accepts(code[endPc])) endPc += instructionLength(prototype, endPc);
  return { endPc, registerCount: held.length };
}

/** The number of list items before those that the `SetList` at `pc` stores. */
export function listOffset({ code }: Prototype, pc: number): number {
  const batch = operandC(code[pc]) === 0 ? code[pc + 1] >>> 0 : operandC(code[pc]);
  return (batch - 1) * LIST_BATCH;
}

export function evaluateLiteralRun(
  state: State,
  prototype: Prototype,
  startPc: number,
  endPc: number,
  registers: Value[],
): void {
  const { code } = prototype;
  const read = (operand: number): Value =>
    operand >= CONSTANT_OPERAND ? constantAt(prototype, operand - CONSTANT_OPERAND) : registers[operand];
  state.spend(endPc - startPc);
  for (let pc = startPc; pc < endPc; pc += instructionLength(prototype, pc)) {
    const word = code[pc];
    const opcode = opcodeOf(word);
    const a = operandA(word);
    if (opcode === Opcode.NewTable) {
      (registers[a] = state.newTable()).capacity = decodeSizeHint(operandB(word));
    } else if (opcode === Opcode.SetTable) {
      const table = registers[a] as Table;
      const key = read(operandB(word));
      if (typeof key === "string" && operandB(word) >= CONSTANT_OPERAND) table.setField(key, read(operandC(word)));
      else table.set(key, read(operandC(word)));
    } else if (opcode === Opcode.SetList) {
      (registers[a] as Table).setList(listOffset(prototype, pc), copyRange(registers, a + 1, operandB(word)));
    } else {
      registers[a] = opcode === Opcode.LoadBoolean ? operandB(word) !== 0 : constantAt(prototype, operandBx(word));
    }
  }
}
