// Resuming runs a nested driver on the JavaScript stack, so a yield unwinds only the coroutine's own functions.
import { callWithRest } from "../execution/calls.js";
import { Hook } from "../execution/hooks.js";
import { Size } from "../limits/meter.js";
import { MAXIMUM_NESTING, Room } from "../limits/room.js";
import { originOf, Severity, toFault, valueFault } from "../stack/fault.js";
import { type Frame, HiddenFrame, type LuaFrame } from "../stack/frame.js";
import { type Failure, isBoundary, Thread } from "../stack/thread.js";
import { Request, type State } from "../state.js";
import { type Outcome, Signal, type Value } from "../values/value.js";
import { chargeFrames, drive, newYieldFrame, resumeCallers, roomOf, runsPlainly, Stop } from "./driver.js";

/** How a resuming function reports what the coroutine did. */
export interface ResumeStyle {
  succeed(state: State, outcome: Outcome): Outcome;
  fail(state: State, error: Value, cause: unknown): Outcome;
}

export function newCoroutine(state: State, body: Value): Thread {
  state.meter.credit -= Size.Thread;
  const thread = new Thread(state.globals, false);
  const hook = state.thread.hook;
  if (hook !== undefined) thread.hook = new Hook(undefined, hook.onCall, hook.onReturn, hook.onLine, hook.count);
  thread.body = body;
  return thread;
}

export function yieldValues(state: State, values: readonly Value[]): null {
  const results = state.results;
  for (let index = 0; index < values.length; index++) results[index] = values[index];
  state.yieldedCount = values.length;
  return state.unwind(Request.Yield);
}

function yieldedOutcome(state: State): Outcome {
  state.count = state.yieldedCount;
  return state.count === 1 ? state.results[0] : null;
}

/** Resumes from a library function, passing its arguments from `start` on. */
export function resume(
  state: State,
  thread: Thread,
  args: readonly Value[],
  start: number,
  style: ResumeStyle,
): Outcome {
  if (thread.status !== "suspended") return style.fail(state, `cannot resume ${thread.status} coroutine`, undefined);
  if (state.room >= 3 * Room.Boundary) return enter(state, thread, args, start, style, false);
  return resumeAnchored(state, thread, args, start, style);
}

function resumeAnchored(
  state: State,
  thread: Thread,
  args: readonly Value[],
  start: number,
  style: ResumeStyle,
): Outcome {
  return state.withStack(() => {
    if (state.thread.nesting >= MAXIMUM_NESTING) return style.fail(state, "C stack overflow", undefined);
    return enter(state, thread, args, start, style, true);
  });
}

/** Starts or continues the coroutine with `args`; without, it goes on after an interruption. */
function enter(
  state: State,
  thread: Thread,
  args: readonly Value[] | undefined,
  start: number,
  style: ResumeStyle,
  anchored: boolean,
): Outcome {
  const resumer = state.thread;
  const resumerRoom = state.room;
  thread.baseNesting = (anchored ? resumer.nesting : resumer.baseNesting) + 1;
  const room = anchored ? roomOf(thread) : resumerRoom - Room.Boundary;
  resumer.status = "normal";
  thread.status = "running";
  state.thread = thread;
  let stop = Stop.Failed;
  try {
    let outcome: Outcome;
    try {
      if (args !== undefined) outcome = begin(state, thread, args, start, room);
    } catch (thrown) {
      outcome = state.fail(toFault(thrown));
    }
    stop = parkAfterYield(state, thread, outcome) ? Stop.Yielded : drive(state, thread, outcome, room, anchored);
  } finally {
    state.thread = resumer;
    state.room = resumerRoom;
    resumer.status = "running";
    thread.status = stop === Stop.Yielded ? "suspended" : stop === Stop.Interrupted ? "normal" : "dead";
  }
  if (stop === Stop.Yielded) return style.succeed(state, yieldedOutcome(state));
  if (stop === Stop.Finished) return style.succeed(state, thread.takeOutcome());
  return stop === Stop.Interrupted ? interrupt(state, thread, style) : report(state, thread, style);
}

/** Runs as far as it can without the driver. */
function begin(state: State, thread: Thread, args: readonly Value[], start: number, room: number): Outcome {
  const { body, frames } = thread;
  const isPlain = runsPlainly(state, thread);
  if (body !== undefined) {
    thread.body = undefined;
    return callWithRest(state, isPlain ? Math.min(room, state.maximumDepth) : 0, body, args, start);
  }
  const outcome = args.length === start + 1 ? args[start] : state.list(args, start);
  const yieldFrame = frames.pop() as Frame;
  if (isPlain) return resumeCallers(state, frames, outcome, room);
  thread.push(yieldFrame === state.yieldFrame ? newYieldFrame(state) : yieldFrame);
  return outcome;
}

/** Takes in the frames of a bare yield that crossed nothing but plain calls. False for any other outcome. */
function parkAfterYield(state: State, thread: Thread, outcome: Outcome): boolean {
  if (outcome !== null || state.count !== Signal.Unwinding || state.request !== Request.BareYield) return false;
  const captured = state.captured;
  for (let index = 0; index < captured.length; index++) if (isBoundary(captured[index])) return false;
  if (state.heap.limit !== Infinity) chargeFrames(state, captured);
  // The frames that are still there have been through a yield already, so each is one level deeper than the last.
  const frames = thread.frames;
  while (captured.length > 0) {
    const frame = captured.pop() as LuaFrame;
    frame.depth = frames.push(frame);
  }
  frames.push(state.yieldFrame as Frame);
  return true;
}

function report(state: State, thread: Thread, style: ResumeStyle): Outcome {
  const { value, fault } = thread.failure as Failure;
  const outcome =
    fault.severity === Severity.Limit
      ? state.fail(valueFault(value, Severity.Limit, fault.cause))
      : style.fail(state, value, fault.cause);
  if (state.isUnwinding(outcome) && state.fault !== undefined) state.fault.origin = originOf(fault, thread);
  return outcome;
}

function interrupt(state: State, thread: Thread, style: ResumeStyle): null {
  state.captured.push(new HiddenFrame((_, anchored) => enter(state, thread, undefined, 0, style, anchored), [thread]));
  return null;
}
