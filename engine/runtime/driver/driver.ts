// The loop below all running functions of a thread. It takes in the frames that an unwinding has recorded, serves the
// request, and resumes the frames one by one, each with the outcome of the one above.
import { Operation } from "../code/instruction.js";
import { callBack, callClosure, runNative } from "../execution/calls.js";
import { fireHook, type Hook, HookStage, traceReturn } from "../execution/hooks.js";
import { interpret, interpretStepwise } from "../execution/interpreter.js";
import { drawForcedRoom } from "../execution/poll.js";
import { receiveOutcome } from "../execution/receiving.js";
import { limitFault } from "../limits/limits.js";
import { LONG_STRING_LENGTH, Size } from "../limits/meter.js";
import { compiledRoom, MAXIMUM_NESTING, MAXIMUM_SPREAD_ARGUMENTS, Room } from "../limits/room.js";
import { Fault, handlerFault, runtimeFault, Severity, toFault, valueFault } from "../stack/fault.js";
import { Context, type Frame, FrameKind, type Guard, type LuaFrame, NativeFrame, Phase } from "../stack/frame.js";
import { positionOfLevel } from "../stack/stack.js";
import { isBoundary, type Thread } from "../stack/thread.js";
import { BYTES_PER_TICK, Request, type State } from "../state.js";
import { isFunction } from "../values/functions.js";
import { type Outcome, Signal, type Value } from "../values/value.js";

/** Why a thread stopped running. */
export const enum Stop {
  /** `Thread.outcome` has the results. */
  Finished,
  /** `State.results` has the values. */
  Yielded,
  /** `Thread.failure` has the error. */
  Failed,
  /** The unwinding must go on in the thread below. Afterwards, drive this one again. */
  Interrupted,
}

/** How far an error handler may go beyond the limits. */
const HANDLER_NESTING = MAXIMUM_NESTING / 8;
const HANDLER_DEPTH = 12_000;

const describeNesting: Fault["describe"] = (stack) => `${positionOfLevel(stack, 0)}C stack overflow`;

/** The room for a thread whose `baseNesting` is exact. */
export function roomOf(thread: Thread): number {
  return (MAXIMUM_NESTING - 1 - thread.baseNesting) * Room.Boundary;
}

/**
 * Runs `state.thread`, starting by giving `outcome` to its innermost frame. `anchored` tells whether the threads below
 * have no running functions.
 */
export function drive(state: State, thread: Thread, outcome: Outcome, room: number, anchored: boolean): Stop {
  for (;;) {
    try {
      if (outcome === null && state.count === Signal.Unwinding) {
        const captured = state.captured;
        if (state.heap.limit !== Infinity) chargeFrames(state, captured);
        while (captured.length > 0) thread.push(captured.pop() as Frame);
        if (state.request === Request.Error) {
          outcome = raise(state, thread, state.fault as Fault);
          if (thread.failure !== undefined) return Stop.Failed;
          continue;
        }
        if (state.request === Request.Yield || state.request === Request.BareYield) {
          if (state.request === Request.BareYield) thread.push(newYieldFrame(state));
          if (thread.isRoot || (thread.top as Frame).nesting > 0) {
            outcome = state.fail(runtimeFault("attempt to yield across metamethod/C-call boundary"));
            continue;
          }
          return Stop.Yielded;
        }
        if (state.request === Request.Pause || !anchored) return Stop.Interrupted;
        outcome = undefined;
      }
      if (runsPlainly(state, thread)) {
        outcome = resumeCallers(state, thread.frames, outcome, room);
        if (outcome === null && state.count === Signal.Unwinding) continue;
      }
      const frame = thread.frames.pop();
      if (frame === undefined) {
        thread.outcome = outcome;
        return Stop.Finished;
      }
      outcome = step(state, thread, frame, outcome, room, anchored);
    } catch (thrown) {
      state.thread = thread;
      outcome = state.fail(toFault(thrown));
    }
  }
}

/** Recorded frames are memory like any other, and a suspended coroutine keeps them. */
export function chargeFrames(state: State, frames: readonly Frame[]): void {
  for (const frame of frames) {
    state.meter.credit -= Size.Frame + (frame.kind === FrameKind.Lua ? frame.registers.length * Size.Slot : 0);
  }
}

export function newYieldFrame(state: State): NativeFrame {
  return new NativeFrame((state.yieldFrame as NativeFrame).native, [], Phase.Waiting);
}

/** Whether nothing needs to watch the thread's calls. */
export function runsPlainly(state: State, thread: Thread): boolean {
  return thread.hook === undefined && state.forcedSuspension === undefined;
}

/** The commonest kind of step, in a loop of its own: resumes waiting Lua frames until one unwinds or none is left. */
export function resumeCallers(state: State, frames: Frame[], outcome: Outcome, room: number): Outcome {
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    if (frame.kind !== FrameKind.Lua || frame.phase !== Phase.Waiting) break;
    frames.pop();
    receiveOutcome(state, frame, outcome);
    outcome = interpret(state, frame, roomAbove(state, frame, room));
    if (outcome === null && state.count === Signal.Unwinding) break;
  }
  return outcome;
}

/** The room that is left above a frame, such that no limit can be passed within it. */
export function roomAbove(state: State, frame: Frame | undefined, room: number): number {
  if (frame === undefined) return Math.min(room, state.maximumDepth);
  return Math.min(room - frame.nesting * Room.Boundary, state.maximumDepth - frame.depth);
}

function step(
  state: State,
  thread: Thread,
  frame: Frame,
  outcome: Outcome,
  threadRoom: number,
  anchored: boolean,
): Outcome {
  const isHooked = thread.hook !== undefined && (frame.context & Context.Unhooked) === 0;
  const isStepped = isHooked || (thread.hook !== undefined && thread.hook.count > 0);
  const counter =
    isHooked && thread.hook?.onlyCounts === true && frame.kind === FrameKind.Lua ? thread.hook : undefined;
  let room = isStepped && counter === undefined ? 0 : roomAbove(state, frame, threadRoom);
  if (state.forcedSuspension !== undefined) room = Math.min(room, drawForcedRoom(state));
  if (frame.kind === FrameKind.Hidden) {
    state.room = room;
    return frame.continuation(outcome, anchored);
  }
  if (frame.phase === Phase.Fresh) {
    const overflow = overflowOf(state, thread, frame);
    if (overflow !== undefined) return state.fail(overflow);
    frame.phase = Phase.Announced;
    if (isHooked && thread.hook?.onCall === true) {
      thread.frames.push(frame);
      return fireHook(state, "call");
    }
  }
  if (frame.kind === FrameKind.Native) return stepNative(state, thread, frame, outcome, room, isHooked);
  if (frame.phase === Phase.Announced) return start(state, thread, frame, room, isStepped, counter);
  if (isHooked && thread.hook !== undefined) thread.hook.lastPc = frame.instruction.pc;
  if (!isHooked) frame.hookStage = HookStage.None;
  if (frame.phase === Phase.Waiting) receiveOutcome(state, frame, outcome);
  return isStepped && counter === undefined ? interpretStepwise(state, frame) : interpret(state, frame, room, counter);
}

function overflowOf(state: State, thread: Thread, frame: Frame): Fault | undefined {
  const caller = thread.top;
  const excessDepth = frame.depth - state.maximumDepth;
  if (excessDepth > 0 && state.isDepthLimited) return limitFault("depth");
  if (caller !== undefined && isBoundary(caller)) {
    const refusedCalls = (frame.context & Context.Overflow) === 0 ? 0 : 1;
    const excessNesting = thread.baseNesting + frame.nesting + refusedCalls - MAXIMUM_NESTING;
    if (excessNesting === 0) return new Fault(describeNesting);
    if (excessNesting >= HANDLER_NESTING) return handlerFault();
  }
  if ((frame.context & Context.Handler) !== 0) return excessDepth > HANDLER_DEPTH ? handlerFault() : undefined;
  return excessDepth > 0 ? runtimeFault("stack overflow") : undefined;
}

function start(
  state: State,
  thread: Thread,
  frame: LuaFrame,
  room: number,
  isHooked: boolean,
  counter?: Hook,
): Outcome {
  const caller = thread.top;
  // Under a hook, a tail call replaces its caller only after the call event.
  if (caller?.kind === FrameKind.Lua && caller.instruction.operation === Operation.TailCall) {
    thread.frames.pop();
    frame.tailCalls += caller.tailCalls + 1;
  }
  if (isHooked && thread.hook !== undefined) {
    thread.hook.lastPc = -1;
    return counter === undefined ? interpretStepwise(state, frame) : interpret(state, frame, room, counter);
  }
  const { closure, registers, varargs } = frame;
  const code = closure.code;
  const count = code.parameterCount + varargs.length;
  if (closure.entry === undefined || code.needsArgTable || count > MAXIMUM_SPREAD_ARGUMENTS) {
    return interpret(state, frame, room);
  }
  const args = registers.slice(0, code.parameterCount).concat(varargs);
  const ownRoom = compiledRoom(code.prototype.registerCount);
  const outcome = callClosure(state, Math.max(room, 0) + ownRoom, closure, args, 0, count);
  if (state.isUnwinding(outcome)) (state.captured[state.captured.length - 1] as LuaFrame).tailCalls += frame.tailCalls;
  return outcome;
}

function stepNative(
  state: State,
  thread: Thread,
  frame: NativeFrame,
  outcome: Outcome,
  room: number,
  isHooked: boolean,
): Outcome {
  if (frame.phase === Phase.Announced) {
    frame.phase = Phase.Waiting;
    thread.frames.push(frame);
    return runNative(state, room, frame.native, frame.args);
  }
  if (frame.phase === Phase.Hooked || !isHooked || thread.hook?.onReturn !== true) return outcome;
  const results = state.all(outcome);
  frame.phase = Phase.Hooked;
  thread.frames.push(frame);
  traceReturn(state, 0);
  return state.after(null, () => state.list(results), results);
}

/** Takes an error to its handler or its guard. If there is neither, sets `thread.failure`. */
function raise(state: State, thread: Thread, fault: Fault): Outcome {
  state.fault = undefined;
  const value = fault.describe(thread);
  state.observer?.error(fault, value);
  if (state.countsTicks) state.meter.fuel -= ticksToDescribe(thread.frames);
  if (typeof value === "string" && value.length > LONG_STRING_LENGTH) {
    // A message may quote a name or an argument of any length.
    state.meter.credit -= value.length;
    state.meter.fuel -= Math.floor(value.length / BYTES_PER_TICK);
  }
  const frames = thread.frames;
  for (let index = fault.severity === Severity.Limit ? -1 : frames.length - 1; index >= 0; index--) {
    const frame = frames[index];
    if (frame.kind !== FrameKind.Hidden || frame.guard === undefined) continue;
    const guard: Guard = frame.guard;
    if (guard.handler !== undefined && fault.severity === Severity.Ordinary) {
      return runHandler(state, guard.handler.value, value, fault.describe === describeNesting);
    }
    while (frames.length > index) frames.pop();
    return guard.recover(value);
  }
  thread.failure = { value, fault };
  return undefined;
}

/** A message may name a level of any depth, and a variable that is found by reading its function from the start. */
function ticksToDescribe(frames: readonly Frame[]): number {
  const innermost = frames.findLast((frame) => frame.kind === FrameKind.Lua);
  return (frames.length >> 2) + ((innermost?.instruction.pc ?? 0) >> 1);
}

function runHandler(state: State, handler: Value, error: Value, isOverflow: boolean): Outcome {
  if (!isFunction(handler)) return state.fail(handlerFault());
  const raiseResult = (outcome: Outcome): Outcome => state.fail(valueFault(state.first(outcome), Severity.Final));
  const context = Context.Handler | (isOverflow ? Context.Overflow : 0);
  return state.withContext(context, () => state.after(callBack(state, handler, [error]), raiseResult), [error]);
}
