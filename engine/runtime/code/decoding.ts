// Turns verified bytecode into a graph of instructions. Only what can be reached is kept.
import {
  CONSTANT_OPERAND,
  decodeSizeHint,
  jumpOffset,
  Opcode,
  opcodeOf,
  operandA,
  operandB,
  operandBx,
  operandC,
} from "../../compiler/bytecode/opcodes.js";
import { constantAt, type Prototype } from "../../compiler/bytecode/prototype.js";
import { instructionLength } from "../stack/names.js";
import { FieldProfile } from "./field-profile.js";
import { CONSTANT, Instruction, OPEN, Operation } from "./instruction.js";
import { findLiteralRun, listOffset } from "./literal-runs.js";

const NOWHERE = -1;
/** A function this long is data rather than code. Its accesses to one field share a profile, to save memory. */
const HUGE_FUNCTION = 20_000;
/** The fewest words of constant constructors that become one instruction: in a huge function, and in any other. */
const SHORTEST_RUN_IN_DATA = 8;
const SHORTEST_RUN_IN_CODE = 1000;

/** The reachable instructions, linked, in the order of the bytecode but with each `for` test before its body. */
export function decode(prototype: Prototype, mayMergeLiterals: boolean): Instruction[] {
  // By bytecode instruction: the first of those that stand for it, and where control goes from them.
  const size = prototype.code.length;
  const firsts = new Array<Instruction | undefined>(size).fill(undefined);
  const lasts = firsts.slice();
  const nextPcs = new Int32Array(size);
  const targetPcs = new Int32Array(size);
  const testsByBody = new Map<number, number>();
  const shortestRun = size >= HUGE_FUNCTION ? SHORTEST_RUN_IN_DATA : SHORTEST_RUN_IN_CODE;
  const decoder = new Decoder(prototype, mayMergeLiterals ? shortestRun : size);
  const pending = [0];
  for (let pc = pending.pop(); pc !== undefined; pc = pending.pop()) {
    if (firsts[pc] !== undefined) continue;
    const { operation } = (firsts[pc] = decoder.decode(pc));
    const { nextPc, targetPc } = decoder;
    lasts[pc] = decoder.last;
    nextPcs[pc] = nextPc;
    targetPcs[pc] = targetPc;
    if (targetPc !== NOWHERE) pending.push(targetPc);
    if (nextPc !== NOWHERE) pending.push(nextPc);
    const isLoopTest = operation === Operation.ForLoop || operation === Operation.GenericForLoop;
    if (isLoopTest && nextPc > 0 && nextPc < pc && !testsByBody.has(nextPc)) testsByBody.set(nextPc, pc);
  }

  const instructions: Instruction[] = [];
  const place = (pc: number): void => {
    const first = firsts[pc];
    const last = lasts[pc];
    if (first === undefined || last === undefined || first.startsBytecode) return;
    first.startsBytecode = true;
    instructions.push(first);
    if (last !== first) instructions.push((first.next = last));
    if (targetPcs[pc] !== NOWHERE) first.target = firsts[targetPcs[pc]] as Instruction;
    if (nextPcs[pc] !== NOWHERE) last.next = firsts[nextPcs[pc]] as Instruction;
  };
  for (let pc = 0; pc < size; pc++) {
    const test = testsByBody.size === 0 ? undefined : testsByBody.get(pc);
    if (test !== undefined) place(test);
    place(pc);
  }
  return instructions;
}

/** Decodes one bytecode instruction at a time, into one or two instructions. Only the first of them may branch. */
class Decoder {
  last: Instruction | undefined = undefined;
  nextPc = NOWHERE;
  targetPc = NOWHERE;
  private first: Instruction | undefined = undefined;
  private pc = 0;
  private word = 0;
  private readonly sharedProfiles = new Map<string, FieldProfile>();

  constructor(
    private readonly prototype: Prototype,
    private readonly shortestRun: number,
  ) {}

  decode(pc: number): Instruction {
    this.pc = pc;
    this.word = this.prototype.code[pc] | 0;
    this.first = undefined;
    this.goTo(pc + instructionLength(this.prototype, pc), NOWHERE);
    this.addInstructions();
    return this.first ?? (this.last as Instruction);
  }

  private addInstructions(): void {
    const { word, pc, prototype } = this;
    const a = operandA(word);
    const b = operandB(word);
    const c = operandC(word);
    const opcode = opcodeOf(word);
    switch (opcode) {
      case Opcode.Move:
        this.add(Operation.Move, a, b);
        break;
      case Opcode.LoadConstant:
        this.add(Operation.LoadConstant, a).constantB = constantAt(prototype, operandBx(word));
        break;
      case Opcode.LoadBoolean:
        this.add(Operation.LoadConstant, a).constantB = b !== 0;
        if (c !== 0) this.nextPc = pc + 2;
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
        this.addConstructor(a, decodeSizeHint(b));
        this.add(Operation.Poll);
        break;
      case Opcode.SetList:
        this.addTaker(Operation.SetList, a + 1, b === 0 ? OPEN : b).c = listOffset(prototype, pc);
        break;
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
        this.goTo(NOWHERE, this.jumpTarget(pc));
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
        this.nextPc = NOWHERE;
        break;
      case Opcode.Vararg:
        this.add(Operation.Vararg, a, 0, b - 1);
        break;
      case Opcode.ForPrepare:
        this.add(Operation.ForPrepare, a);
        this.nextPc = this.jumpTarget(pc);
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
  }

  private add(operation: Operation, a = 0, b = 0, c = 0): Instruction {
    const instruction = new Instruction(operation, this.pc, a, b, c);
    this.first ??= instruction;
    return (this.last = instruction);
  }

  private goTo(nextPc: number, targetPc: number): void {
    this.nextPc = nextPc;
    this.targetPc = targetPc;
  }

  private jumpTarget(pc: number): number {
    return pc + 1 + jumpOffset(this.prototype.code[pc]);
  }

  private addWithOperands(operation: Operation, a: number): Instruction {
    const b = operandB(this.word);
    const c = operandC(this.word);
    const instruction = this.add(
      operation,
      a,
      b < CONSTANT_OPERAND ? b : CONSTANT,
      c < CONSTANT_OPERAND ? c : CONSTANT,
    );
    if (b >= CONSTANT_OPERAND) instruction.constantB = constantAt(this.prototype, b - CONSTANT_OPERAND);
    if (c >= CONSTANT_OPERAND) instruction.constantC = constantAt(this.prototype, c - CONSTANT_OPERAND);
    return instruction;
  }

  private fieldOf(operand: number): FieldProfile | undefined {
    const key = operand >= CONSTANT_OPERAND ? this.prototype.constants[operand - CONSTANT_OPERAND] : undefined;
    if (typeof key !== "string") return undefined;
    if (this.prototype.code.length < HUGE_FUNCTION) return new FieldProfile(key);
    if (!this.sharedProfiles.has(key)) this.sharedProfiles.set(key, new FieldProfile(key));
    return this.sharedProfiles.get(key);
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

  private addConstructor(register: number, capacity: number): void {
    const mayBeLong = this.prototype.code.length - this.pc > this.shortestRun;
    const run = mayBeLong ? findLiteralRun(this.prototype, this.pc) : undefined;
    if (run === undefined || run.endPc - this.pc < this.shortestRun)
      return void this.add(Operation.NewTable, register, capacity);
    this.add(Operation.Literals, register, register + run.registerCount - 1, run.endPc);
    this.nextPc = run.endPc;
  }

  private addClosure(register: number, childIndex: number): void {
    const words = this.prototype.code.slice(this.pc + 1, this.nextPc);
    const captures = words.map((word) => ({ isLocal: opcodeOf(word) === Opcode.Move, index: operandB(word) }));
    this.add(Operation.Closure, register, childIndex).captures = captures;
    this.add(Operation.Poll);
  }
}
