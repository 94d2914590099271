// Recovers the names of variables from bytecode and debug information, for messages and the debug library.
import {
  CONSTANT_OPERAND,
  jumpOffset,
  Opcode,
  opcodeOf,
  operandA,
  operandB,
  operandBx,
  operandC,
} from "../../compiler/bytecode/opcodes.js";
import type { Prototype } from "../../compiler/bytecode/prototype.js";
import { beforeNul } from "../values/value.js";

export interface VariableName {
  readonly kind: "local" | "global" | "field" | "method" | "upvalue";
  readonly name: string;
}

/** The name of the local variable that occupies `register` at `pc`. */
export function localName(prototype: Prototype, pc: number, register: number): string | undefined {
  let remaining = register;
  for (const local of prototype.locals) {
    if (local.startPc > pc) break;
    if (pc < local.endPc && remaining-- === 0) return local.name;
  }
  return undefined;
}

/** How many words the instruction at `pc` takes, its trailing data included. */
export function instructionLength(prototype: Prototype, pc: number): number {
  const word = prototype.code[pc];
  if (opcodeOf(word) === Opcode.Closure) return 1 + prototype.children[operandBx(word)].upvalueCount;
  return opcodeOf(word) === Opcode.SetList && operandC(word) === 0 ? 2 : 1;
}

/** Whether an instruction counts as the origin of a register's value. As in the reference, a test hides the name. */
function touches(word: number, register: number): boolean {
  const a = operandA(word);
  switch (opcodeOf(word)) {
    case Opcode.LoadNil:
      return register === a || (register > a && register <= operandB(word));
    case Opcode.Self:
      return register === a || register === a + 1;
    case Opcode.GenericForLoop:
      return register >= a + 2;
    case Opcode.Call:
    case Opcode.TailCall:
      return register >= a;
    case Opcode.SetGlobal:
    case Opcode.SetUpvalue:
    case Opcode.SetTable:
    case Opcode.SetList:
    case Opcode.Jump:
    case Opcode.Equal:
    case Opcode.LessThan:
    case Opcode.LessOrEqual:
    case Opcode.Return:
    case Opcode.Close:
      return false;
    default:
      return register === a;
  }
}

/** The last instruction before `end` to set the register, on the path that takes every forward jump short of `end`. */
function findOrigin(prototype: Prototype, end: number, register: number): number | undefined {
  let origin: number | undefined;
  for (let pc = 0; pc < end;) {
    const word = prototype.code[pc];
    if (touches(word, register)) origin = word;
    pc += instructionLength(prototype, pc);
    const isJump = opcodeOf(word) === Opcode.Jump || opcodeOf(word) === Opcode.ForPrepare;
    if (isJump && jumpOffset(word) > 0 && pc + jumpOffset(word) <= end) pc += jumpOffset(word);
  }
  return origin;
}

function keyName(prototype: Prototype, operand: number): string {
  const key = operand >= CONSTANT_OPERAND ? prototype.constants[operand - CONSTANT_OPERAND] : undefined;
  return typeof key === "string" ? beforeNul(key) : "?";
}

/** What the source called the value that `register` holds at `pc`. */
export function describeRegister(prototype: Prototype, pc: number, register: number): VariableName | undefined {
  const local = localName(prototype, pc, register);
  if (local !== undefined) return { kind: "local", name: local };
  const word = findOrigin(prototype, pc, register);
  if (word === undefined) return undefined;
  switch (opcodeOf(word)) {
    case Opcode.GetGlobal:
      return { kind: "global", name: keyName(prototype, CONSTANT_OPERAND + operandBx(word)) };
    case Opcode.GetTable:
      return { kind: "field", name: keyName(prototype, operandC(word)) };
    case Opcode.Self:
      return { kind: "method", name: keyName(prototype, operandC(word)) };
    case Opcode.GetUpvalue:
      return { kind: "upvalue", name: prototype.upvalueNames[operandB(word)] ?? "?" };
    case Opcode.Move:
      return operandB(word) < operandA(word) ? describeRegister(prototype, pc, operandB(word)) : undefined;
    default:
      return undefined;
  }
}

/** The name of the function that the instruction at `pc` calls. */
export function describeCallee(prototype: Prototype, pc: number): VariableName | undefined {
  const word = prototype.code[pc];
  const opcode = opcodeOf(word);
  const isCall = opcode === Opcode.Call || opcode === Opcode.TailCall || opcode === Opcode.GenericForLoop;
  return isCall ? describeRegister(prototype, pc, operandA(word)) : undefined;
}
