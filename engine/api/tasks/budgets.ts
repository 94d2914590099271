// Every call from the host has a budget, and converting what a script chose to give is paid from one too.
import { Budget, type LimitName } from "../../runtime/limits/limits.js";
import { Fault } from "../../runtime/stack/fault.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { limitError } from "../bridge/errors.js";
import { checkCallLimits } from "../bridge/options.js";
import type { CallLimits, LuaValue } from "../bridge/types.js";
import { isSmall, listToHost, type TableMode } from "../conversion/to-host.js";

export function newBudget(bridge: Bridge, limits: CallLimits | undefined, signal: AbortSignal | undefined): Budget {
  if (limits !== undefined) checkCallLimits(limits);
  const timeoutMs = limits?.timeoutMs ?? bridge.limits.timeoutMs;
  const deadline = timeoutMs === undefined ? Infinity : performance.now() + timeoutMs;
  return new Budget(limits?.ticks ?? bridge.limits.ticks, deadline, signal);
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
