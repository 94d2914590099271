// One stretch of Lua code run for the host: under a budget, on a root thread, perhaps inside a host function.
import { Stop } from "../../runtime/driver/driver.js";
import { Fault } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { Budget, type LimitName } from "../../runtime/limits/limits.js";
import { continueRoot, startRoot } from "../../runtime/driver/root-call.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { limitError, takeError } from "../bridge/errors.js";
import type { LuaTask } from "./task.js";
import { isSmall, listToHost, type TableMode } from "../conversion/to-host.js";
import { listToLua } from "../conversion/to-lua.js";
import type { CallLimits, CallOptions, LuaValue } from "../bridge/types.js";

/** Throws unless the limit is absent or a number that is not negative. */
export function checkLimit(name: string, limit: unknown): void {
  if (limit === undefined || (typeof limit === "number" && limit >= 0)) return;
  throw new RangeError(`${name} must be a number that is not negative, but is ${String(limit)}`);
}

export function checkCallLimits(limits: CallLimits, otherNames: readonly string[] = []): void {
  for (const name in limits) {
    const limit = limits[name as keyof CallLimits];
    // A scheduler passes this at every step.
    if (name === "ticks" && typeof limit === "number" && limit >= 0) continue;
    const names = ["ticks", "timeoutMs", ...otherNames];
    if (!names.includes(name)) throw new TypeError(`unknown limit "${name}"; the limits here are ${names.join(", ")}`);
    checkLimit(`limits.${name}`, limit);
  }
}

const CALL_OPTIONS = ["args", "limits", "signal", "tables", "name"];

/** A misspelt option could leave a script without its limits. */
export function checkOptions(options: object, names: readonly string[] = CALL_OPTIONS): void {
  for (const name in options) {
    if (!names.includes(name)) throw new TypeError(`unknown option "${name}"; the options are ${names.join(", ")}`);
  }
}

export function newBudget(bridge: Bridge, limits: CallLimits | undefined, signal: AbortSignal | undefined): Budget {
  if (limits !== undefined) checkCallLimits(limits);
  const timeoutMs = limits?.timeoutMs ?? bridge.limits.timeoutMs;
  const deadline = timeoutMs === undefined ? Infinity : performance.now() + timeoutMs;
  return new Budget(limits?.ticks ?? bridge.limits.ticks, deadline, signal);
}

/** Calls `callee` on the thread, or goes on with the thread if there are no `args`. */
export function execute(
  bridge: Bridge,
  thread: Thread,
  budget: Budget,
  task: LuaTask | undefined,
  callee: Value,
  args: Value[] | undefined,
): Stop {
  if (bridge.isClosed) throw new Error("this Lua state is closed");
  const { state, hostCall, task: outerTask } = bridge;
  bridge.refreshEnvironments();
  const isBlind = hostCall !== undefined && !hostCall.isAnchored;
  if (hostCall !== undefined) hostCall.record.callsBack = true;
  if (isBlind) state.blindCalls++;
  const outerBudget = state.limits.switchTo(budget);
  bridge.task = task;
  bridge.hostCall = undefined;
  try {
    return args === undefined ? continueRoot(state, thread) : startRoot(state, thread, callee, args);
  } finally {
    state.limits.switchTo(outerBudget);
    bridge.task = outerTask;
    bridge.hostCall = hostCall;
    if (isBlind) state.blindCalls--;
    if (hostCall === undefined) bridge.flushOutput();
  }
}

/** Empties a root thread, and ends the coroutines that were running inside it. */
export function clearThread(root: Thread): void {
  for (let thread: Thread | undefined = root; thread !== undefined;) {
    const inner: Value = thread.top?.kind === FrameKind.Hidden ? thread.top.retained?.[0] : undefined;
    thread.frames.length = 0;
    thread.body = thread.outcome = thread.failure = undefined;
    if (thread !== root) thread.status = "dead";
    thread = inner instanceof Thread && !inner.isRoot && inner.status === "normal" ? inner : undefined;
  }
}

/** Converts what a call has given, at that call's expense. */
export function resultsToHost(bridge: Bridge, values: Value[], mode: TableMode, budget: Budget): LuaValue[] {
  if (values.every(isSmall)) return listToHost(bridge, values, mode);
  return underBudget(bridge, budget, () => listToHost(bridge, values, mode));
}

/** Converts what the host reads, at the expense of the call under way, or else under limits of its own. */
export function withinLimits<Result>(bridge: Bridge, convert: () => Result): Result {
  if (bridge.state.thread.status === "running") return convert();
  return underBudget(bridge, newBudget(bridge, undefined, undefined), convert);
}

function underBudget<Result>(bridge: Bridge, budget: Budget, convert: () => Result): Result {
  const { limits } = bridge.state;
  const outer = limits.switchTo(budget);
  try {
    return convert();
  } catch (thrown) {
    throw thrown instanceof Fault ? limitError(bridge, thrown.cause as LimitName, budget) : thrown;
  } finally {
    limits.switchTo(outer);
  }
}

/** Calls a function to its end. Without a `mode`, the results stay Lua values. They are no roots: use them at once. */
export function callNow(bridge: Bridge, callee: Value, args: Value[], options?: CallOptions): Value[];
export function callNow(
  bridge: Bridge,
  callee: Value,
  args: Value[],
  options: CallOptions | undefined,
  mode: TableMode,
): LuaValue[];
export function callNow(
  bridge: Bridge,
  callee: Value,
  args: Value[],
  options?: CallOptions,
  mode?: TableMode,
): unknown[] {
  const state = bridge.state;
  const isNested = state.thread.status === "running";
  const thread = isNested ? new Thread(state.mainThread.globals, true) : state.mainThread;
  const budget = newBudget(bridge, options?.limits, options?.signal);
  if (isNested) {
    state.limits.refuel();
    budget.nestIn(state.limits.budget);
    state.rootThreads.add(thread);
  }
  try {
    const stop = execute(bridge, thread, budget, undefined, callee, args);
    if (stop === Stop.Failed) throw takeError(bridge, thread, budget);
    const results = state.all(thread.outcome);
    return mode === undefined ? results : resultsToHost(bridge, results, mode, budget);
  } finally {
    thread.outcome = undefined;
    if (isNested) {
      state.rootThreads.delete(thread);
      state.meter.fuel -= budget.spent;
    }
  }
}

export function callWithOptions(bridge: Bridge, callee: Value, options: CallOptions | undefined): LuaValue[] {
  if (options !== undefined) checkOptions(options);
  const args = options?.args === undefined ? [] : listToLua(bridge, options.args);
  return callNow(bridge, callee, args, options, options?.tables ?? "copy");
}

export function callWithArguments(bridge: Bridge, callee: Value, args: readonly unknown[]): LuaValue[] {
  return callNow(bridge, callee, listToLua(bridge, args), undefined, "copy");
}
