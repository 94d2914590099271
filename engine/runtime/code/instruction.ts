// The form that both tiers run: bytecode with its operands decoded, its tests joined to their jumps, the handling of
// captured variables spelled out, and room for what the interpreter observes.
import type { LuaFrame } from "../stack/frame.js";
import type { Shape } from "../tables/shape.js";
import type { Closure, NativeFunction } from "../values/functions.js";
import type { Outcome, Value } from "../values/value.js";
import type { FieldProfile } from "./field-profile.js";

/** `a`, `b` and `c` are registers unless said otherwise. "B" and "C" are operands: a register, or a constant. */
export const enum Operation {
  /** a = b */
  Move,
  /** a = constantB */
  LoadConstant,
  /** a .. b = nil */
  LoadNil,
  /** a = upvalue number b */
  GetUpvalue,
  /** upvalue number b = a */
  SetUpvalue,
  /** a = the global `field` */
  GetGlobal,
  /** the global `field` = C */
  SetGlobal,
  /** a = b.field */
  GetField,
  /** a.field = C */
  SetField,
  /** a = b[C] */
  GetIndex,
  /** a[B] = C */
  SetIndex,
  /** a = a table of `shape`, with capacity b */
  NewTable,
  /** a .. b = what the bytecode from here up to pc c builds: see `literal-runs.ts`. */
  Literals,
  /** Stores b registers after a (and the open values, if `isOpen`) in the table a, from index c + 1. */
  SetList,
  /** a = B + C, and so on */
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  /** a = -b */
  Negate,
  Not,
  Length,
  /** a = b .. (up to) .. c */
  Concat,
  Jump,
  /** Goes to `target` if (B == C) is `a` (1 for true); likewise the next two. */
  Equal,
  LessThan,
  LessOrEqual,
  /** Goes to `target` if the truth of b is `a`. */
  Test,
  /** Calls a with b arguments (and the open values, if `isOpen`), for c results; OPEN keeps them all. */
  Call,
  TailCall,
  /** Returns b registers from a (and the open values, if `isOpen`). */
  Return,
  /** c registers from a = ...; OPEN keeps them all. */
  Vararg,
  /** Checks the three control values from a. */
  ForPrepare,
  /** Steps the numeric loop at a; goes to `target` when it is over. constantB is the step, if the source fixes it. */
  ForLoop,
  /** Calls the iterator at a for c variables; goes to `target` when it is over. */
  GenericForLoop,
  /** a = a closure of child number b */
  Closure,
  /** Copies a captured variable from its box to its register a, before an instruction reads it. */
  Unbox,
  /** Copies register a to its box, after an instruction has written it. */
  Rebox,
  /** Parts register a from its box. */
  Close,
  /** The head of a loop of c instructions. It costs b ticks a turn. */
  Loop,
  /** Costs b ticks. */
  Tick,
  /** Gives the collector a chance, after an allocation. */
  Poll,
}

/** As `b` or `c`: the operand is `constantB` or `constantC`. */
export const CONSTANT = -1;
/** As a count of results: all of them, kept as the open values for the next instruction. */
export const OPEN = -1;

/** Bits of `Instruction.seen`: the operands that the instruction has met. Arithmetic on numbers leaves no trace. */
export const enum Seen {
  Strings = 1,
  /** An element of an array part, or the length of a table. */
  Array = 2,
  Numbers = 4,
  Other = 8,
}

/** Runs a compiled loop on a frame. It ends with the function's outcome, or with `Signal.LeavingCompiledCode`. */
export type LoopEntry = (this: Closure, room: number, frame: LuaFrame) => Outcome;

/** Where a new closure finds one of its upvalues: in a register of its parent, or among the parent's upvalues. */
export interface Capture {
  readonly isLocal: boolean;
  readonly index: number;
}

/** The fields that the interpreter reads most come first, to take fewer lines of the processor's cache. */
export class Instruction {
  next: Instruction = this;
  target: Instruction = this;
  constantB: Value = undefined;
  constantC: Value = undefined;
  /** For a field, the last shape that had it, in `slot`. */
  shape: Shape | undefined = undefined;
  slot = 0;
  field: FieldProfile | undefined = undefined;
  isOpen = false;
  seen = 0;
  /** The library function that this instruction last called. */
  callee: NativeFunction | undefined = undefined;
  /** For a loop: what is left of the countdown before it is compiled, and the result. */
  countdown = 0;
  compiled: LoopEntry | undefined = undefined;
  captures: readonly Capture[] | undefined = undefined;

  /** The place in `Code.instructions`. */
  index = 0;
  /** Whether hooks see a bytecode instruction start here. */
  startsBytecode = false;
  /** The registers below this are the ones that matter while the instruction waits. See `findLiveRegisters`. */
  liveWhileWaiting = 0;
  /** The registers below this are the ones that matter before the instruction runs. */
  liveBefore = 0;

  constructor(
    readonly operation: Operation,
    /** The bytecode instruction that this one comes from. */
    readonly pc: number,
    public a: number,
    public b: number,
    public c: number,
  ) {}

  /** Whether this is a call as the script wrote it. Any other instruction calls only metamethods and iterators. */
  get isCall(): boolean {
    return this.operation === Operation.Call || this.operation === Operation.TailCall;
  }
}

/** Whether control can go on to `next`. */
export function continues(instruction: Instruction): boolean {
  return instruction.operation !== Operation.Jump && instruction.operation !== Operation.Return;
}

/** Whether control can go to `target`. */
export function branches(instruction: Instruction): boolean {
  const operation = instruction.operation;
  if (operation >= Operation.Jump && operation <= Operation.Test) return true;
  return operation === Operation.ForLoop || operation === Operation.GenericForLoop;
}

export function successors(instruction: Instruction): Instruction[] {
  const found = continues(instruction) ? [instruction.next] : [];
  if (branches(instruction)) found.push(instruction.target);
  return found;
}
