import { type Prototype, VarargFlag } from "../../compiler/bytecode/prototype.js";
import type { Box, Closure, Entry } from "../values/functions.js";
import type { Value } from "../values/value.js";
import type { Instruction, LoopEntry } from "./instruction.js";

/** What the compiled tier offers the runtime. Either method may decline. */
export interface Compiler {
  /** Where the countdown of a function, or of a loop, with this many instructions starts. */
  callCountdown(size: number): number;
  loopCountdown(size: number): number;
  compileFunction(closure: Closure): Entry | undefined;
  compileLoop(closure: Closure, head: Instruction): LoopEntry | undefined;
}

/** A countdown that does not end in practice, and is still a small integer. */
export const NEVER = 2 ** 30 - 1;

/** What a turn takes from a loop's countdown. A turn that was suspended gains little from compiling, and takes 1. */
export const FULL_TURN = 16;

/** A prototype as one state runs it. All closures of a function share it. */
export class Code {
  readonly isVararg: boolean;
  readonly needsArgTable: boolean;
  readonly parameterCount: number;
  readonly children: Code[];
  /** Empty until the first call. The first instruction is the start. */
  instructions: Instruction[] = [];
  /** What a new frame's registers and boxes are copied from. */
  blankRegisters: Value[] = [];
  blankBoxes: (Box | undefined)[] = [];
  /** Whether the instructions know their live registers, which only the compiled tier and the collector ask for. */
  hasLiveness = false;
  /** How many closures have been made, counted up to 2. */
  closureCount = 0;
  /** The calls left before the function is compiled. */
  countdown = 0;
  /** Compiled code that serves any closure of the function. */
  entry: Entry | undefined = undefined;
  mark = 0;

  constructor(readonly prototype: Prototype) {
    this.isVararg = prototype.varargFlags !== 0;
    this.needsArgTable = (prototype.varargFlags & VarargFlag.NeedsArg) !== 0;
    this.parameterCount = prototype.parameterCount;
    this.children = prototype.children.map((child) => new Code(child));
  }
}
