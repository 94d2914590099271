// A frame records a function that is not on the JavaScript stack at the moment.
import type { Instruction } from "../code/instruction.js";
import type { Box, Closure, NativeFunction } from "../values/functions.js";
import type { Outcome, Value } from "../values/value.js";

export const enum FrameKind {
  Lua,
  Native,
  Hidden,
}

export const enum Phase {
  /** Called, but not started. */
  Fresh,
  /** Not started, but checked against the limits and shown to the call hook. */
  Announced,
  /** Waiting for the outcome of a call that it made. */
  Waiting,
  /** Waiting for a hook: a Lua frame before it runs its instruction, a native one before it returns. */
  Hooked,
}

/** What a frame runs inside of. Callees inherit these bits. */
export const enum Context {
  /** An error handler, which may go somewhat beyond the depth limits. */
  Handler = 1,
  /** A hook or a finalizer, which hooks do not see. */
  Unhooked = 2,
  /** A finalizer, during which no collection starts by itself. */
  Finalizer = 4,
  /** The handler of a call that was refused for nesting too deeply. That call still counts as a level. */
  Overflow = 8,
}

/** The fields that `Thread.push` works out from the frame below. */
export interface Placement {
  /** The number of visible frames up to this one. */
  depth: number;
  /** The number of boundaries (calls by library functions, metamethods and iterators) below it in its thread. */
  nesting: number;
  context: number;
}

export class LuaFrame implements Placement {
  readonly kind = FrameKind.Lua;
  depth = 0;
  nesting = 0;
  context = 0;
  phase = Phase.Fresh;
  /** How many callers this frame has replaced through tail calls. */
  tailCalls = 0;
  /** A `HookStage`. */
  hookStage = 0;
  /** Whether the frame has been resumed since it last passed a loop's head. */
  wasResumed = false;
  /** How the function ended, on its way out of the interpreter. */
  outcome: Outcome = undefined;
  /** The results of an open call or `...`, between the instruction that makes them and the one that takes them. */
  openValues: Value[] | undefined = undefined;

  constructor(
    readonly closure: Closure,
    public instruction: Instruction,
    readonly registers: Value[],
    /** By register: the box of each variable that a closure has captured. */
    readonly boxes: (Box | undefined)[],
    readonly varargs: Value[],
  ) {}

  read(register: number): Value {
    const box = this.boxes[register];
    return box === undefined ? this.registers[register] : box.value;
  }

  write(register: number, value: Value): void {
    const box = this.boxes[register];
    if (box !== undefined) box.value = value;
    this.registers[register] = value;
  }
}

/** A library function. Once started, it only passes on what the frames above it return. */
export class NativeFrame implements Placement {
  readonly kind = FrameKind.Native;
  depth = 0;
  nesting = 0;
  context = 0;

  constructor(
    readonly native: NativeFunction,
    readonly args: Value[],
    public phase: Phase,
  ) {}
}

/** The rest of an operation. `anchored` tells whether every thread's frames are recorded at this moment. */
export type Continuation = (outcome: Outcome, anchored: boolean) => Outcome;

/** Catches the errors raised above its frame. */
export interface Guard {
  /** Present for `xpcall`, where even nil counts as a handler. */
  readonly handler?: { readonly value: Value };
  readonly recover: (error: Value) => Outcome;
}

/** Work that the engine has left to do, invisible to scripts. */
export class HiddenFrame implements Placement {
  readonly kind = FrameKind.Hidden;
  depth = 0;
  nesting = 0;
  context = 0;
  guard: Guard | undefined = undefined;

  constructor(
    readonly continuation: Continuation,
    /** Lua values that only the continuation holds, for the collector to see. */
    readonly retained: readonly Value[] | undefined,
  ) {}
}

export type Frame = LuaFrame | NativeFrame | HiddenFrame;
