import { JUMP_BIAS, Opcode, opcodeOf, operandA, operandB, operandC } from "../bytecode/opcodes.js";
import type { Lexer } from "../source/lexer.js";

/** A jump whose target is not known yet. Jumps that will share a target form a chain, named by its first link. */
export class Jump {
  readonly pc: number;
  /** Whether the instruction before it is a test that guards it. */
  readonly guarded: boolean;
  next: Jumps = undefined;
  /** The end of the chain, so that joining two takes constant time. Kept up to date in the first link only. */
  last: Jump = this;

  constructor(pc: number, guarded: boolean) {
    this.pc = pc;
    this.guarded = guarded;
  }
}

export type Jumps = Jump | undefined;

/** Stands in for the register that a `TestSet` copies to while none is chosen. */
export const NO_REGISTER = 255;

const encode = (opcode: Opcode, a: number, b: number, c: number): number => opcode | (a << 6) | (c << 14) | (b << 23);

/** Collects one function's instructions, stamps them with lines, and settles their jumps. */
export class Assembler {
  readonly code: number[] = [];
  readonly lines: number[] = [];

  protected readonly lexer: Lexer;
  /** Jumps to the next instruction. They wait for it, because if it is a jump too they go straight to its target. */
  private arriving: Jumps = undefined;
  /** The instruction at this position must not be merged into the word before it. */
  private barrier = -1;

  constructor(lexer: Lexer) {
    this.lexer = lexer;
  }

  /** The position of the next instruction. */
  get pc(): number {
    return this.code.length;
  }

  /** Appends an instruction and returns its position. */
  emit(opcode: Opcode, a: number, b: number, c: number): number {
    return this.append(encode(opcode, a, b, c));
  }

  emitWide(opcode: Opcode, a: number, bx: number): number {
    return this.append(opcode | (a << 6) | (bx << 14));
  }

  /** Appends a word that is an operand of the instruction before it. */
  emitData(value: number): void {
    this.append(value);
    this.label();
  }

  /** Sets registers to nil, by widening the previous instruction where that is safe. */
  emitNils(first: number, count: number, firstUntouched: number): void {
    const { code, pc } = this;
    const last = first + count - 1;
    if (this.barrier !== pc) {
      // A call starts with nil in every register past the parameters.
      if (pc === 0 && first >= firstUntouched) return;
      const previous = pc === 0 ? 0 : code[pc - 1];
      if (opcodeOf(previous) === Opcode.LoadNil && operandA(previous) <= first && first <= operandB(previous) + 1) {
        this.setB(pc - 1, Math.max(last, operandB(previous)));
        return;
      }
    }
    this.emit(Opcode.LoadNil, first, last, 0);
  }

  removeLast(): void {
    this.code.pop();
    this.lines.pop();
  }

  setLastLine(line: number): void {
    this.lines[this.lines.length - 1] = line;
  }

  setOpcode(pc: number, opcode: Opcode): void {
    this.code[pc] = (this.code[pc] & ~63) | opcode;
  }

  setA(pc: number, value: number): void {
    this.code[pc] = (this.code[pc] & ~(255 << 6)) | (value << 6);
  }

  setB(pc: number, value: number): void {
    this.code[pc] = (this.code[pc] & ~(511 << 23)) | (value << 23);
  }

  setC(pc: number, value: number): void {
    this.code[pc] = (this.code[pc] & ~(511 << 14)) | (value << 14);
  }

  /** Marks the next instruction as a target of jumps, and returns its position. */
  label(): number {
    return (this.barrier = this.pc);
  }

  /** Appends a plain jump. The result also holds the jumps that were to arrive at it. */
  jump(): Jump {
    const { arriving } = this;
    this.arriving = undefined;
    const jump = new Jump(this.emitWide(Opcode.Jump, 0, 0), false);
    this.join(jump, arriving);
    return jump;
  }

  /** Appends a test and the jump that it guards. */
  testAndJump(opcode: Opcode, a: number, b: number, c: number): Jump {
    this.emit(opcode, a, b, c);
    return new Jump(this.emitWide(Opcode.Jump, 0, 0), true);
  }

  /** Appends a numeric loop's instruction, which carries its own jump. */
  loopJump(opcode: Opcode.ForPrepare | Opcode.ForLoop, base: number): Jump {
    return new Jump(this.emitWide(opcode, base, 0), false);
  }

  /** Makes a comparison's jump fire on the opposite outcome. */
  invert(jump: Jump): void {
    this.code[jump.pc - 1] ^= 1 << 6;
  }

  /** Makes one chain of two. Neither is of any use on its own afterwards. */
  join(first: Jumps, second: Jumps): Jumps {
    if (first === undefined) return second;
    if (second === undefined) return first;
    // The reference refuses neighbours in a chain that lie further apart than a jump can reach.
    this.distance(first.last.pc, second.pc);
    first.last.next = second;
    first.last = second.last;
    return first;
  }

  /** Sends jumps to the next instruction. */
  land(jumps: Jumps): void {
    this.label();
    this.arriving = this.join(this.arriving, jumps);
  }

  /** Sends jumps to an earlier label. */
  sendBack(jumps: Jumps, target: number): void {
    if (target === this.pc) this.land(jumps);
    else this.settle(jumps, target, NO_REGISTER, target);
  }

  /** Jumps that can carry their tested value put it in `register` and go to `target`. The rest go to `fallback`. */
  settle(jumps: Jumps, target: number, register: number, fallback: number): void {
    for (let jump = jumps; jump !== undefined; jump = jump.next) {
      const carries = this.carriesValue(jump);
      if (carries) this.directValue(jump, register);
      const offset = this.distance(jump.pc, carries ? target : fallback);
      this.code[jump.pc] = (this.code[jump.pc] & 0x3fff) | ((offset + JUMP_BIAS) << 14);
    }
  }

  allCarryValues(jumps: Jumps): boolean {
    for (let jump = jumps; jump !== undefined; jump = jump.next) if (!this.carriesValue(jump)) return false;
    return true;
  }

  dropValues(jumps: Jumps): void {
    for (let jump = jumps; jump !== undefined; jump = jump.next) {
      if (this.carriesValue(jump)) this.directValue(jump, NO_REGISTER);
    }
  }

  private carriesValue(jump: Jump): boolean {
    return jump.guarded && opcodeOf(this.code[jump.pc - 1]) === Opcode.TestSet;
  }

  private directValue(jump: Jump, register: number): void {
    const test = this.code[jump.pc - 1];
    if (register !== NO_REGISTER && register !== operandB(test)) this.setA(jump.pc - 1, register);
    else this.code[jump.pc - 1] = encode(Opcode.Test, operandB(test), 0, operandC(test));
  }

  private distance(from: number, to: number): number {
    const offset = to - (from + 1);
    if (Math.abs(offset) > JUMP_BIAS) throw this.lexer.errorAtToken("control structure too long");
    return offset;
  }

  private append(word: number): number {
    const { pc, arriving } = this;
    if (arriving !== undefined) {
      this.arriving = undefined;
      this.settle(arriving, pc, NO_REGISTER, pc);
    }
    this.code.push(word);
    this.lines.push(this.lexer.previousLine);
    return pc;
  }
}
