// Turns verified bytecode into a graph of instructions. Only what can be reached is kept.
import {
  CONSTANT_OPERAND,
  decodeSizeHint,
  jumpOffset,
  LIST_BATCH,
  Opcode,
  opcodeOf,
  operandA,
  operandB,
  operandBx,
  operandC,
} from "../compiler/opcodes.js";
import type { Prototype } from "../compiler/prototype.js";
import { FieldProfile } from "./field-profile.js";
import { CONSTANT, Instruction, OPEN, Operation } from "./instruction.js";
import { instructionLength } from "./names.js";

/** The instructions that stand for one bytecode instruction, and where control goes from them. */
interface Group {
  readonly instructions: Instruction[];
  /** Where the last instruction goes on; undefined if it does not. */
  nextPc: number | undefined;
  /** Where the first instruction branches to; undefined if it does not. */
  targetPc: number | undefined;
}

/** The reachable instructions, linked, in the order of the bytecode but with each `for` test before its body. */
export function decode(prototype: Prototype): Instruction[] {
  const groups = new Array<Group | undefined>(prototype.code.length).fill(undefined);
  const pending = [0];
  for (let pc = pending.pop(); pc !== undefined; pc = pending.pop()) {
    if (groups[pc] !== undefined) continue;
    const group = (groups[pc] = new Decoder(prototype, pc).decode());
    if (group.targetPc !== undefined) pending.push(group.targetPc);
    if (group.nextPc !== undefined) pending.push(group.nextPc);
  }
  const startOf = (pc: number): Instruction => (groups[pc] as Group).instructions[0];
  // Sort keys: a loop's test goes just before the first instruction of its body.
  const placed: { place: number; instructions: Instruction[] }[] = [];
  groups.forEach((group, pc) => {
    if (group === undefined) return;
    const { instructions, nextPc, targetPc } = group;
    const first = instructions[0];
    first.startsBytecode = true;
    if (targetPc !== undefined) first.target = startOf(targetPc);
    for (let index = 1; index < instructions.length; index++) instructions[index - 1].next = instructions[index];
    if (nextPc !== undefined) instructions[instructions.length - 1].next = startOf(nextPc);
    const isLoopTest = first.operation === Operation.ForLoop || first.operation === Operation.GenericForLoop;
    placed.push({
      place: isLoopTest && nextPc !== undefined && nextPc > 0 && nextPc < pc ? nextPc - 0.5 : pc,
      instructions,
    });
  });
  return placed.sort((left, right) => left.place - right.place).flatMap((entry) => entry.instructions);
}

class Decoder {
  private readonly word: number;
  private readonly group: Group;

  constructor(
    private readonly prototype: Prototype,
    private readonly pc: number,
  ) {
    this.word = prototype.code[pc];
    this.group = { instructions: [], nextPc: pc + instructionLength(prototype, pc), targetPc: undefined };
  }

  decode(): Group {
    const { word, pc, group, prototype } = this;
    const [a, b, c] = [operandA(word), operandB(word), operandC(word)];
    const opcode = opcodeOf(word);
    switch (opcode) {
      case Opcode.Move:
        this.add(Operation.Move, a, b);
        break;
      case Opcode.LoadConstant:
        this.add(Operation.LoadConstant, a).constantB = prototype.constants[operandBx(word)];
        break;
      case Opcode.LoadBoolean:
        this.add(Operation.LoadConstant, a).constantB = b !== 0;
        if (c !== 0) group.nextPc = pc + 2;
        break;
      case Opcode.LoadNil:
        this.add(Operation.LoadNil, a, b);
        break;
      case Opcode.GetUpvalue:
        this.add(Operation.GetUpvalue, a, b);
        break;
      case Opcode.SetUpvalue:
        this.add(Operation.SetUpvalue, a, b);
        break;
      case Opcode.GetGlobal:
        this.add(Operation.GetGlobal, a, CONSTANT).field = this.fieldOf(CONSTANT_OPERAND + operandBx(word));
        break;
      case Opcode.SetGlobal:
        this.add(Operation.SetGlobal, CONSTANT, CONSTANT, a).field = this.fieldOf(CONSTANT_OPERAND + operandBx(word));
        break;
      case Opcode.Self:
        this.add(Operation.Move, a + 1, b);
        this.addAccess(Operation.GetField, Operation.GetIndex, c);
        break;
      case Opcode.GetTable:
        this.addAccess(Operation.GetField, Operation.GetIndex, c);
        break;
      case Opcode.SetTable:
        this.addAccess(Operation.SetField, Operation.SetIndex, b);
        break;
      case Opcode.NewTable:
        // No honest constructor has more items than its function has instructions, even rounded up.
        this.add(Operation.NewTable, a, Math.min(decodeSizeHint(b), prototype.code.length * 256), decodeSizeHint(c));
        this.add(Operation.Poll);
        break;
      case Opcode.SetList: {
        const batch = c === 0 ? prototype.code[pc + 1] >>> 0 : c;
        this.addTaker(Operation.SetList, a + 1, b === 0 ? OPEN : b).c = (batch - 1) * LIST_BATCH;
        break;
      }
      case Opcode.Add:
      case Opcode.Subtract:
      case Opcode.Multiply:
      case Opcode.Divide:
      case Opcode.Modulo:
      case Opcode.Power:
        this.addWithOperands(Operation.Add + (opcode - Opcode.Add), a);
        break;
      case Opcode.Negate:
        this.add(Operation.Negate, a, b, b);
        break;
      case Opcode.Not:
        this.add(Operation.Not, a, b);
        break;
      case Opcode.Length:
        this.add(Operation.Length, a, b);
        break;
      case Opcode.Concat:
        this.add(Operation.Concat, a, b, c);
        this.add(Operation.Poll);
        break;
      case Opcode.Jump:
        this.add(Operation.Jump);
        this.goTo(undefined, this.jumpTarget(pc));
        break;
      case Opcode.Equal:
      case Opcode.LessThan:
      case Opcode.LessOrEqual:
        this.addWithOperands(Operation.Equal + (opcode - Opcode.Equal), a === 0 ? 0 : 1);
        this.goTo(pc + 2, this.jumpTarget(pc + 1));
        break;
      case Opcode.Test:
        this.add(Operation.Test, c === 0 ? 0 : 1, a);
        this.goTo(pc + 2, this.jumpTarget(pc + 1));
        break;
      case Opcode.TestSet:
        this.add(Operation.Test, c === 0 ? 1 : 0, b);
        this.add(Operation.Move, a, b);
        this.goTo(this.jumpTarget(pc + 1), pc + 2);
        break;
      case Opcode.Call:
        this.addTaker(Operation.Call, a + 1, b - 1).c = c - 1;
        break;
      case Opcode.TailCall:
        this.addTaker(Operation.TailCall, a + 1, b - 1).c = OPEN;
        break;
      case Opcode.Return:
        this.addTaker(Operation.Return, a, b - 1);
        group.nextPc = undefined;
        break;
      case Opcode.Vararg:
        this.add(Operation.Vararg, a, 0, b - 1);
        break;
      case Opcode.ForPrepare:
        this.add(Operation.ForPrepare, a);
        group.nextPc = this.jumpTarget(pc);
        break;
      case Opcode.ForLoop:
        this.add(Operation.ForLoop, a);
        this.goTo(this.jumpTarget(pc), pc + 1);
        break;
      case Opcode.GenericForLoop:
        this.add(Operation.GenericForLoop, a, 0, c);
        this.goTo(this.jumpTarget(pc + 1), pc + 2);
        break;
      case Opcode.Close:
        // Which registers it closes is known only once the captures have been followed.
        this.add(Operation.Close, a);
        break;
      case Opcode.Closure:
        this.addClosure(a, operandBx(word));
        break;
    }
    return group;
  }

  private add(operation: Operation, a = 0, b = 0, c = 0): Instruction {
    const instruction = new Instruction(operation, this.pc, a, b, c);
    this.group.instructions.push(instruction);
    return instruction;
  }

  private goTo(nextPc: number | undefined, targetPc: number): void {
    this.group.nextPc = nextPc;
    this.group.targetPc = targetPc;
  }

  private jumpTarget(pc: number): number {
    return pc + 1 + jumpOffset(this.prototype.code[pc]);
  }

  private addWithOperands(operation: Operation, a: number): Instruction {
    const [b, c] = [operandB(this.word), operandC(this.word)];
    const instruction = this.add(
      operation,
      a,
      b < CONSTANT_OPERAND ? b : CONSTANT,
      c < CONSTANT_OPERAND ? c : CONSTANT,
    );
    if (b >= CONSTANT_OPERAND) instruction.constantB = this.prototype.constants[b - CONSTANT_OPERAND];
    if (c >= CONSTANT_OPERAND) instruction.constantC = this.prototype.constants[c - CONSTANT_OPERAND];
    return instruction;
  }

  private fieldOf(operand: number): FieldProfile | undefined {
    const key = operand >= CONSTANT_OPERAND ? this.prototype.constants[operand - CONSTANT_OPERAND] : undefined;
    return typeof key === "string" ? new FieldProfile(key) : undefined;
  }

  private addAccess(byField: Operation, byIndex: Operation, keyOperand: number): void {
    const field = this.fieldOf(keyOperand);
    this.addWithOperands(field === undefined ? byIndex : byField, operandA(this.word)).field = field;
  }

  /** An instruction that takes `count` registers from `start` on, or those below the open values just before it. */
  private addTaker(operation: Operation, start: number, count: number): Instruction {
    const isOpen = count === OPEN;
    const fixed = isOpen ? operandA(this.prototype.code[this.pc - 1]) - start : count;
    const instruction = this.add(operation, operandA(this.word), fixed);
    instruction.isOpen = isOpen;
    return instruction;
  }

  private addClosure(register: number, childIndex: number): void {
    const words = this.prototype.code.slice(this.pc + 1, this.group.nextPc);
    const captures = words.map((word) => ({ isLocal: opcodeOf(word) === Opcode.Move, index: operandB(word) }));
    this.add(Operation.Closure, register, childIndex).captures = captures;
    this.add(Operation.Poll);
  }
}
