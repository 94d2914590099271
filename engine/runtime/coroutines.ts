// Resuming runs a nested driver on the JavaScript stack, so a yield unwinds only the coroutine's own functions.
import { call } from "./calls.js";
import { drive, roomOf, Stop } from "./driver.js";
import { Severity, toFault, valueFault } from "./fault.js";
import { HiddenFrame } from "./frame.js";
import { Hook } from "./hooks.js";
import { Size } from "./meter.js";
import { MAXIMUM_NESTING, Room } from "./room.js";
import { Request, type State } from "./state.js";
import { type Failure, Thread } from "./thread.js";
import type { Outcome, Value } from "./value.js";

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

export function yieldValues(state: State, values: Value[]): null {
  state.yielded = values;
  return state.unwind(Request.Yield);
}

/** Resumes from a library function. The coroutine owns `args`. */
export function resume(state: State, thread: Thread, args: Value[], style: ResumeStyle): Outcome {
  if (thread.status !== "suspended") return style.fail(state, `cannot resume ${thread.status} coroutine`, undefined);
  if (state.room >= 3 * Room.Boundary) return enter(state, thread, args, style, false);
  return resumeAnchored(state, thread, args, style);
}

function resumeAnchored(state: State, thread: Thread, args: Value[], style: ResumeStyle): Outcome {
  return state.withStack(() => {
    if (state.thread.nesting >= MAXIMUM_NESTING) return style.fail(state, "C stack overflow", undefined);
    return enter(state, thread, args, style, true);
  }, args);
}

/** Starts or continues the coroutine with `args`; without, it goes on after an interruption. */
function enter(
  state: State,
  thread: Thread,
  args: Value[] | undefined,
  style: ResumeStyle,
  anchored: boolean,
): Outcome {
  const resumer = state.thread;
  const resumerRoom = state.room;
  thread.baseNesting = resumer.nesting + 1;
  const room = anchored ? roomOf(thread) : resumerRoom - Room.Boundary;
  resumer.status = "normal";
  thread.status = "running";
  state.thread = thread;
  let stop = Stop.Failed;
  try {
    const outcome = args === undefined ? undefined : begin(state, thread, args, room);
    stop = drive(state, thread, outcome, room, anchored);
  } finally {
    state.thread = resumer;
    state.room = resumerRoom;
    resumer.status = "running";
    thread.status = stop === Stop.Yielded ? "suspended" : stop === Stop.Interrupted ? "normal" : "dead";
  }
  if (stop === Stop.Interrupted) return interrupt(state, thread, style);
  if (stop !== Stop.Failed) return style.succeed(state, thread.outcome);
  const { value, fault } = thread.failure as Failure;
  if (fault.severity === Severity.Limit) return state.fail(valueFault(value, Severity.Limit, fault.cause));
  return style.fail(state, value, fault.cause);
}

function begin(state: State, thread: Thread, args: Value[], room: number): Outcome {
  const body = thread.body;
  if (body === undefined) return state.list(args);
  thread.body = undefined;
  try {
    return call(state, thread.hook === undefined ? Math.min(room, state.maximumDepth) : 0, body, args);
  } catch (thrown) {
    return state.fail(toFault(thrown));
  }
}

function interrupt(state: State, thread: Thread, style: ResumeStyle): null {
  state.captured.push(new HiddenFrame((_, anchored) => enter(state, thread, undefined, style, anchored), [thread]));
  return null;
}
