// A fault is an error on its way to the driver. Its value is worked out only there, when the stack has been recorded,
// because positions and names depend on frames that running code does not keep.
import type { Instruction } from "../code/instruction.js";
import { typeName, type Value } from "../values/value.js";
import { FrameKind } from "./frame.js";
import { describeRegister } from "./names.js";
import { currentLine, levelAt, nameOfLevel, positionOfLevel, type Stack } from "./stack.js";

export const enum Severity {
  Ordinary,
  /** Caught by `pcall` and `xpcall`, but shown to no message handler. */
  Final,
  /** A limit set by the host: nothing in the script can catch it. */
  Limit,
}

export interface Origin {
  /** A chunk's name. */
  readonly source: string;
  readonly line: number;
}

/** Not an `Error`: faults are routine, and a JavaScript stack trace would be costly and of no use. */
export class Fault {
  /** Where the error arose, if it comes from another thread. */
  origin: Origin | undefined = undefined;

  constructor(
    readonly describe: (stack: Stack) => Value,
    readonly severity: Severity = Severity.Ordinary,
    /** The host's exception, or the name of the limit, behind the fault. */
    readonly cause: unknown = undefined,
    /** The deepest level that `describe` looks at. */
    readonly reach: number = 1,
  ) {}
}

/** Where the fault that ended a thread arose: at the level that `error` named, or else in the innermost Lua function. */
export function originOf(fault: Fault, stack: Stack): Origin | undefined {
  if (fault.origin !== undefined) return fault.origin;
  const named = fault.reach > 1 ? levelAt(stack, fault.reach)?.frame : undefined;
  const frame = named?.kind === FrameKind.Lua ? named : stack.frames.findLast((each) => each.kind === FrameKind.Lua);
  return frame && { source: frame.closure.code.prototype.source, line: currentLine(frame) };
}

/** Raises exactly `value`. */
export function valueFault(value: Value, severity: Severity = Severity.Ordinary, cause: unknown = undefined): Fault {
  return new Fault(() => value, severity, cause, 0);
}

/** A message after the position of the function at `level`, where 0 is the one that fails. */
export function positionedFault(message: string, level: number, cause: unknown = undefined): Fault {
  return new Fault((stack) => positionOfLevel(stack, level) + message, Severity.Ordinary, cause, level);
}

/** An error of the language itself. It has a position only when a Lua function is the one that fails. */
export function runtimeFault(message: string): Fault {
  return positionedFault(message, 0);
}

/** An error of a library function, reported at its caller's position. */
export function libraryFault(message: string): Fault {
  return positionedFault(message, 1);
}

export function memoryFault(): Fault {
  return valueFault("not enough memory", Severity.Final);
}

export function handlerFault(): Fault {
  return valueFault("error in error handling", Severity.Final);
}

/** "bad argument #2 to 'name' (problem)", with `position` counted from 1. */
export function argumentFault(position: number, problem: string): Fault {
  return new Fault((stack) => {
    const where = positionOfLevel(stack, 1);
    const called = nameOfLevel(stack, 0);
    const shown = called?.kind === "method" ? position - 1 : position;
    if (shown === 0 && called !== undefined) return `${where}calling '${called.name}' on bad self (${problem})`;
    return `${where}bad argument #${shown} to '${called?.name ?? "?"}' (${problem})`;
  });
}

/** Picks the register that holds the offending operand; negative if there is none. */
export type OperandLocator = (instruction: Instruction) => number;

/** "attempt to index local 'x' (a nil value)". */
export function operandFault(action: string, operand: Value, locate: OperandLocator | undefined): Fault {
  return new Fault((stack) => {
    const frame = levelAt(stack, 0)?.frame;
    const type = typeName(operand);
    let subject = `a ${type} value`;
    if (locate !== undefined && frame?.kind === FrameKind.Lua) {
      const register = locate(frame.instruction);
      const prototype = frame.closure.code.prototype;
      const variable = register < 0 ? undefined : describeRegister(prototype, frame.instruction.pc, register);
      if (variable !== undefined) subject = `${variable.kind} '${variable.name}' (${subject})`;
    }
    return `${positionOfLevel(stack, 0)}attempt to ${action} ${subject}`;
  });
}

/**
 * The fault that stands for an exception. JavaScript's own limits become Lua errors; anything else is a defect of the
 * engine or its host, and is thrown on.
 */
export function toFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  // Firefox reports a full stack as an InternalError.
  if (thrown instanceof RangeError || (thrown instanceof Error && thrown.name === "InternalError")) {
    return /stack|recursion/i.test(thrown.message) ? valueFault("C stack overflow", Severity.Final) : memoryFault();
  }
  throw thrown;
}
