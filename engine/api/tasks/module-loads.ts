// `require` among calls that take turns. A module that one task is loading looks like a loop to any other, so the
// others wait until the load is over, and then find the module loaded.
import type { Budget } from "../../runtime/limits/limits.js";
import { checkCString } from "../../runtime/natives/arguments.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import type { Outcome, Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { wait } from "../conversion/host-functions.js";
import { threadsUnder } from "./failure.js";
import type { LuaTask } from "./task.js";

/** A `require` that its task has left the stack in the middle of. */
interface Load {
  readonly task: LuaTask;
  readonly budget: Budget;
  /** What the load's hidden frame retains. Once no frame of the task has it, the load has failed. */
  readonly marker: Value[];
  readonly waiters: (() => void)[];
  end(wasCutShort: boolean): void;
}

export class ModuleLoads {
  private readonly loadsOf = new Map<LuaTask, Set<Load>>();
  private readonly awaited = new WeakMap<LuaTask, Load>();

  constructor(private readonly bridge: Bridge) {
    bridge.afterStep = (task): void => this.review(task);
  }

  /** Makes a `require` safe for tasks. `forget` takes back the mark that a module is being loaded. */
  serialize(require: NativeBody, forget: (name: string) => void): NativeBody {
    const { bridge } = this;
    const loads = new Map<string, Load>();
    const serialized: NativeBody = (args) => {
      const { task, state } = bridge;
      if (task === undefined) return require(args);
      const name = checkCString(args, 1);
      const other = loads.get(name);
      if (other !== undefined && other.task !== task) {
        if (this.wouldDeadlock(task, other)) return require(args);
        this.awaited.set(task, other);
        const ended = new Promise<void>((resolve) => other.waiters.push(resolve));
        return state.after(wait(bridge, ended), () => (this.awaited.delete(task), serialized(args)));
      }
      const outcome = require(args);
      return state.isUnwinding(outcome) ? this.track(task, name, loads, forget) : outcome;
    };
    return serialized;
  }

  private track(task: LuaTask, name: string, loads: Map<string, Load>, forget: (name: string) => void): Outcome {
    const state = this.bridge.state;
    const own = this.loadsOf.get(task) ?? new Set();
    const load: Load = {
      task,
      budget: state.limits.budget,
      marker: [],
      waiters: [],
      end(wasCutShort) {
        own.delete(load);
        if (loads.get(name) === load) loads.delete(name);
        if (wasCutShort) forget(name);
        for (const wake of load.waiters) wake();
      },
    };
    this.loadsOf.set(task, own.add(load));
    loads.set(name, load);
    return state.after(null, (outcome) => (load.end(false), outcome), load.marker);
  }

  /** Whether the load itself waits for the task: through a host function that started it, or through other modules. */
  private wouldDeadlock(task: LuaTask, first: Load): boolean {
    const { payer } = this.bridge.state.limits.budget;
    for (let load: Load | undefined = first; load !== undefined; load = this.awaited.get(load.task)) {
      if (this.loadsOf.get(load.task)?.has(load) !== true) return false;
      if (load.task.status === "running" || load.task === task || load.budget === payer) return true;
    }
    return false;
  }

  /** Ends the task's loads that have failed. One that a limit or the host has cut short may be tried again. */
  private review(task: LuaTask): void {
    const loads = this.loadsOf.size === 0 ? undefined : this.loadsOf.get(task);
    if (loads === undefined) return;
    const markers = new Set<unknown>();
    for (const { frames } of threadsUnder(task.thread)) {
      for (const frame of frames) if (frame.kind === FrameKind.Hidden) markers.add(frame.retained);
    }
    const wasCutShort = task.status === "cancelled" || task.error?.kind === "limit";
    for (const load of loads) if (!markers.has(load.marker)) load.end(wasCutShort);
    if (loads.size === 0) this.loadsOf.delete(task);
  }
}
