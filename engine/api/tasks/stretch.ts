// One stretch of Lua code run for the host: under a budget, on a root thread, perhaps inside a host function.
import type { Stop } from "../../runtime/driver/driver.js";
import { continueRoot, startRoot } from "../../runtime/driver/root-call.js";
import type { Budget } from "../../runtime/limits/limits.js";
import type { Thread } from "../../runtime/stack/thread.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import type { LuaTask } from "./task.js";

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
  const { state, hostCall, task: outerTask, tenant: outerTenant } = bridge;
  const isNested = state.thread.status === "running";
  if (bridge.environments !== undefined) {
    bridge.tenant = args === undefined ? task?.tenant : bridge.environments.tenantOf(callee, args);
    bridge.environments.prepareFor(bridge.tenant);
  }
  const isBlind = hostCall !== undefined && !hostCall.isAnchored;
  if (hostCall !== undefined) hostCall.record.callsBack = true;
  if (isBlind) state.blindCalls++;
  if (!isNested) state.heap.beginStretch();
  const outerBudget = state.limits.switchTo(budget);
  bridge.task = task;
  bridge.hostCall = undefined;
  try {
    return args === undefined ? continueRoot(state, thread) : startRoot(state, thread, callee, args);
  } finally {
    state.limits.switchTo(outerBudget);
    if (task !== undefined) task.tenant = bridge.tenant;
    bridge.task = outerTask;
    bridge.hostCall = hostCall;
    bridge.tenant = outerTenant;
    if (isBlind) state.blindCalls--;
    if (isNested) {
      bridge.environments?.prepareFor(outerTenant);
    } else {
      if (bridge.recentTexts.length > 0) bridge.recentTexts.length = 0;
      bridge.flushOutput();
    }
  }
}
