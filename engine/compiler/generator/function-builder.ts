import {
  MAX_ACTIVE_LOCALS,
  MAX_CONSTANTS,
  MAX_DECLARED_LOCALS,
  MAX_REGISTERS,
  MAX_UPVALUES,
} from "../bytecode/limits.js";
import { CONSTANT_OPERAND, Opcode } from "../bytecode/opcodes.js";
import type { Constant, Prototype } from "../bytecode/prototype.js";
import { CompileError } from "../source/compile-error.js";
import type { Lexer } from "../source/lexer.js";
import { Assembler, type Jumps } from "./assembler.js";

interface Local {
  readonly name: string;
  startPc: number;
  endPc: number;
}

/** How a closure gets one upvalue from the function around it: from a register, or from one of its upvalues. */
interface Capture {
  readonly opcode: Opcode.Move | Opcode.GetUpvalue;
  readonly index: number;
}

export interface Block {
  readonly outer: Block | undefined;
  readonly firstRegister: number;
  readonly isLoop: boolean;
  /** Whether a closure holds one of the block's locals, which must then be closed on every way out. */
  captured: boolean;
  breaks: Jumps;
}

/**
 * A function while it is being compiled: its scopes, registers, constants and upvalues.
 * Local number n lives in register n. Temporaries are stacked above the locals and freed in reverse order.
 */
export class FunctionBuilder extends Assembler {
  parameterCount = 0;
  varargFlags = 0;
  /** How many locals are in scope. */
  localCount = 0;
  /** The first register that holds nothing. */
  top = 0;
  readonly constants: Constant[] = [];

  readonly outer: FunctionBuilder | undefined;
  private readonly lineDefined: number;
  private registerCount = 2;
  private block: Block | undefined = undefined;
  /** As in the reference, 0 and -0 share an entry: whichever comes first stands for both. */
  private readonly constantIndices = new Map<Constant, number>();
  private readonly children: Prototype[] = [];
  private readonly locals: Local[] = [];
  /** The locals in scope, by register, and after them those that are declared but not yet in scope. */
  private readonly visible: Local[] = [];
  private readonly upvalueNames: string[] = [];
  private readonly captures: Capture[] = [];

  constructor(lexer: Lexer, outer: FunctionBuilder | undefined, lineDefined: number) {
    super(lexer);
    this.outer = outer;
    this.lineDefined = lineDefined;
  }

  limitError(limit: number, subject: string): CompileError {
    const owner = this.lineDefined === 0 ? "main function" : `function at line ${this.lineDefined}`;
    return this.lexer.error(`${owner} has more than ${limit} ${subject}`);
  }

  /** The index of a constant, which is added if it is new. */
  constant(value: Constant): number {
    const known = this.constantIndices.get(value);
    if (known !== undefined) return known;
    const index = this.constants.length;
    if (index === MAX_CONSTANTS) throw new CompileError("constant table overflow");
    this.constants.push(value);
    this.constantIndices.set(value, index);
    return index;
  }

  /** Makes the frame large enough for `count` registers above the top. */
  needRegisters(count: number): void {
    const needed = this.top + count;
    if (needed <= this.registerCount) return;
    if (needed >= MAX_REGISTERS) throw this.lexer.errorAtToken("function or expression too complex");
    this.registerCount = needed;
  }

  /** Takes `count` registers and returns the first. */
  reserve(count: number): number {
    this.needRegisters(count);
    this.top += count;
    return this.top - count;
  }

  /** Gives back the topmost temporary, unless `operand` names a constant or a local. */
  release(operand: number): void {
    if (operand < CONSTANT_OPERAND && operand >= this.localCount) this.top--;
  }

  /** Declares a local, which stays out of scope until `activateLocals`. */
  declareLocal(name: string): void {
    if (this.visible.length === MAX_ACTIVE_LOCALS) throw this.limitError(MAX_ACTIVE_LOCALS, "local variables");
    if (this.locals.length === MAX_DECLARED_LOCALS) throw new CompileError("too many local variables");
    const local = { name, startPc: 0, endPc: 0 };
    this.locals.push(local);
    this.visible.push(local);
  }

  activateLocals(count: number): void {
    for (let left = count; left > 0; left--) this.visible[this.localCount++].startPc = this.pc;
  }

  /** Tells debuggers that the newest local has a value only from here on. */
  restartNewestLocal(): void {
    this.visible[this.localCount - 1].startPc = this.pc;
  }

  /** The register of the innermost local of that name, or -1. */
  findLocal(name: string): number {
    let register = this.localCount - 1;
    while (register >= 0 && this.visible[register].name !== name) register--;
    return register;
  }

  /** The index of the upvalue of that name, captured now if need be, or -1 if no enclosing function has the name. */
  findUpvalue(name: string): number {
    const { outer } = this;
    if (outer === undefined) return -1;
    const known = this.upvalueNames.indexOf(name);
    if (known >= 0) return known;
    const register = outer.findLocal(name);
    const index = register >= 0 ? register : outer.findUpvalue(name);
    if (index < 0) return -1;
    if (register >= 0) outer.markCaptured(register);
    if (this.captures.length === MAX_UPVALUES) throw this.limitError(MAX_UPVALUES, "upvalues");
    this.captures.push({ opcode: register >= 0 ? Opcode.Move : Opcode.GetUpvalue, index });
    return this.upvalueNames.push(name) - 1;
  }

  openBlock(isLoop: boolean): Block {
    this.block = { outer: this.block, firstRegister: this.localCount, isLoop, captured: false, breaks: undefined };
    return this.block;
  }

  closeBlock(block: Block): void {
    this.block = block.outer;
    this.retireLocals(block.firstRegister);
    if (block.captured) this.emit(Opcode.Close, block.firstRegister, 0, 0);
    this.top = this.localCount;
    this.land(block.breaks);
  }

  /** Jumps out of the innermost loop. */
  emitBreak(): void {
    let captured = false;
    let loop = this.block;
    for (; loop !== undefined && !loop.isLoop; loop = loop.outer) captured ||= loop.captured;
    if (loop === undefined) throw this.lexer.errorAtToken("no loop to break");
    if (captured) this.emit(Opcode.Close, loop.firstRegister, 0, 0);
    loop.breaks = this.join(loop.breaks, this.jump());
  }

  /** Adopts a finished function, and returns the position of the instruction that makes its closure. */
  emitClosure(child: FunctionBuilder, prototype: Prototype): number {
    if (this.children.length === MAX_CONSTANTS) throw new CompileError("constant table overflow");
    const pc = this.emitWide(Opcode.Closure, 0, this.children.push(prototype) - 1);
    for (const { opcode, index } of child.captures) this.emit(opcode, 0, index, 0);
    return pc;
  }

  finish(source: string, lastLineDefined: number): Prototype {
    this.retireLocals(0);
    this.emit(Opcode.Return, 0, 1, 0);
    return {
      source,
      lineDefined: this.lineDefined,
      lastLineDefined,
      upvalueCount: this.captures.length,
      parameterCount: this.parameterCount,
      varargFlags: this.varargFlags,
      registerCount: this.registerCount,
      code: this.code,
      constants: this.constants,
      children: this.children,
      lines: this.lines,
      locals: this.locals,
      upvalueNames: this.upvalueNames,
    };
  }

  private markCaptured(register: number): void {
    let { block } = this;
    while (block !== undefined && block.firstRegister > register) block = block.outer;
    if (block !== undefined) block.captured = true;
  }

  private retireLocals(remaining: number): void {
    for (; this.localCount > remaining; this.visible.pop()) this.visible[--this.localCount].endPc = this.pc;
  }
}
