// Debug hooks. A thread with a hook runs in the interpreter with no room, so that every call passes through the driver.
// A hook that only counts instructions has no use for that, and lets Lua functions call each other directly.
import { type Instruction, Operation } from "../code/instruction.js";
import { Context, type LuaFrame } from "../stack/frame.js";
import type { State } from "../state.js";
import type { Outcome, Value } from "../values/value.js";
import { callBack } from "./calls.js";

export class Hook {
  /** Instructions left before the next count event. */
  private remaining: number;
  /** The bytecode instruction that ran last in the running function; -1 at its start. */
  lastPc = -1;

  constructor(
    /** Nil in a coroutine, which inherits its creator's events but not its function. */
    readonly callback: Value,
    readonly onCall: boolean,
    readonly onReturn: boolean,
    readonly onLine: boolean,
    readonly count: number,
  ) {
    this.remaining = count;
  }

  get onlyCounts(): boolean {
    return this.count > 0 && !this.onLine && !this.onCall && !this.onReturn;
  }

  /** For a hook that only counts: counts the instruction, unless an event may be due before it. */
  passes(frame: LuaFrame, instruction: Instruction): boolean {
    if (this.remaining <= 1 || frame.hookStage !== HookStage.None) return false;
    if (instruction.startsBytecode) this.remaining--;
    return true;
  }

  /** True when a count event is due. */
  countInstruction(): boolean {
    if (this.count <= 0 || --this.remaining > 0) return false;
    this.remaining = this.count;
    return true;
  }
}

/** Calls the thread's hook, whichever it is by then, once the stack is recorded. */
export function fireHook(state: State, event: string, line?: number): null {
  return state.withContext(Context.Unhooked, () => {
    const callback = state.thread.hook?.callback;
    return callback === undefined ? undefined : callBack(state, callback, [event, line]);
  });
}

/** Fires the events that are due before an instruction. True if there are any: the frame must then wait for them. */
export function traceInstruction(state: State, frame: LuaFrame, instruction: Instruction): boolean {
  const hook = state.thread.hook;
  if (hook === undefined) return false;
  const { pc } = instruction;
  const lines = frame.closure.code.prototype.lines;
  const isCounted = hook.countInstruction();
  const isNewLine = hook.lastPc < 0 || pc <= hook.lastPc || lines[pc] !== lines[hook.lastPc];
  hook.lastPc = pc;
  const fireLine = (): Outcome =>
    isNewLine && state.thread.hook?.onLine === true ? fireHook(state, "line", lines[pc] ?? 0) : undefined;
  return state.isUnwinding(isCounted ? state.after(fireHook(state, "count"), fireLine) : fireLine());
}

/** Fires "return", and a "tail return" for each caller that the frame replaced. True if the frame must wait. */
export function traceReturn(state: State, tailCalls: number): boolean {
  if (state.thread.hook?.onReturn !== true) return false;
  let remaining = tailCalls;
  const fireRest = (): Outcome =>
    remaining-- > 0 && state.thread.hook?.onReturn === true
      ? state.after(fireHook(state, "tail return"), fireRest)
      : undefined;
  return state.isUnwinding(state.after(fireHook(state, "return"), fireRest));
}

/** How far a hooked frame has come with the events of its next instruction. */
export const enum HookStage {
  None,
  Traced,
  Returning,
}

/** Fires whatever is still due before the instruction. True if the frame must wait. */
export function stopsForHook(state: State, frame: LuaFrame, instruction: Instruction): boolean {
  if ((frame.context & Context.Unhooked) !== 0) {
    // The hook's own instructions fire nothing, but do use up the count.
    if (instruction.startsBytecode) state.thread.hook?.countInstruction();
    return false;
  }
  if (frame.hookStage === HookStage.None) {
    frame.hookStage = HookStage.Traced;
    if (instruction.startsBytecode && traceInstruction(state, frame, instruction)) return true;
  }
  if (frame.hookStage === HookStage.Traced && instruction.operation === Operation.Return) {
    frame.hookStage = HookStage.Returning;
    if (traceReturn(state, frame.tailCalls)) return true;
  }
  frame.hookStage = HookStage.None;
  return false;
}
