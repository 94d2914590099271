import { collect } from "../../runtime/execution/collection.js";
import { argumentAt, checkOption, optionalInt } from "../../runtime/natives/arguments.js";
import { newNative } from "../../runtime/natives/natives.js";
import { argumentFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import type { NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import { isTruthy, type Outcome } from "../../runtime/values/value.js";

const KILOBYTE = 1024;
const options = ["stop", "restart", "collect", "count", "step", "setpause", "setstepmul"] as const;

export function collectorFunctions(state: State): Record<string, NativeBody> {
  const heap = state.heap;

  function collectThen(finish: () => Outcome): Outcome {
    return state.withStack(() => state.after(collect(state), finish));
  }

  /** The heap is traced only on demand, so asking for its size first runs the cycle that would have run by now. */
  function measure(report: (kilobytes: number) => number): Outcome {
    const finish = (): number => report(heap.estimate / KILOBYTE);
    return heap.isCycleDue ? collectThen(finish) : finish();
  }

  /** A trace cannot be split, so steps only add up until they amount to a whole one. */
  function step(kilobytes: number): Outcome {
    const speed = heap.stepMultiplier <= 0 ? Infinity : heap.stepMultiplier / 100;
    heap.stepProgress += (kilobytes < 0 ? Infinity : kilobytes + 1) * KILOBYTE * speed;
    return heap.stepProgress >= heap.estimate ? collectThen(() => true) : false;
  }

  return {
    collectgarbage(args) {
      const option = checkOption(args, 1, options, "collect");
      const amount = optionalInt(args, 2, 0);
      if (option === "count") return measure((kilobytes) => kilobytes);
      if (option === "setpause" || option === "setstepmul") {
        const setting = option === "setpause" ? "pause" : "stepMultiplier";
        const previous = heap[setting];
        heap[setting] = amount;
        return previous;
      }
      // As in the reference, collecting and stepping restart a stopped collector.
      heap.isStopped = option === "stop";
      if (option === "step") return step(amount);
      return option === "collect" ? collectThen(() => 0) : 0;
    },

    gcinfo: () => measure(Math.floor),
  };
}

/** `newproxy`. Its userdata get the environment of the function itself. */
export function openProxies(state: State): void {
  const proxyMetatables = new WeakSet<Table>();
  const newproxy: NativeFunction = newNative(state, (args) => {
    const model = argumentAt(args, 1);
    if (!isTruthy(model)) return state.newUserdata(undefined, undefined, newproxy.environment);
    const metatable = model === true ? state.newTable() : state.metatableOf(model);
    if (metatable === undefined || (model !== true && !proxyMetatables.has(metatable))) {
      throw argumentFault(1, "boolean or proxy expected");
    }
    proxyMetatables.add(metatable);
    return state.newUserdata(undefined, metatable, newproxy.environment);
  });
  newproxy.intrinsic = "newproxy";
  state.globals.setField("newproxy", newproxy);
}
