// Calls from the host that run to their end at once.
import { Stop } from "../../runtime/driver/driver.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { checkOptions } from "../bridge/options.js";
import type { CallOptions, LuaValue } from "../bridge/types.js";
import type { TableMode } from "../conversion/to-host.js";
import { listToLua } from "../conversion/to-lua.js";
import { newBudget, resultsToHost } from "./budgets.js";
import { takeError } from "./failure.js";
import { execute } from "./stretch.js";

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
