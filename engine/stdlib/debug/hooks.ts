import { Hook } from "../../runtime/execution/hooks.js";
import { argumentAt, checkCString, checkFunction, optionalInt } from "../../runtime/natives/arguments.js";
import type { State } from "../../runtime/state.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { threadArgument } from "./thread-argument.js";

export function hookFunctions(state: State): Record<string, NativeBody> {
  return {
    sethook(args) {
      const { thread, next } = threadArgument(state, args);
      let hook: Hook | undefined;
      if (argumentAt(args, next) !== undefined) {
        const mask = checkCString(args, next + 1);
        const callback = checkFunction(args, next);
        const count = optionalInt(args, next + 2, 0);
        hook = new Hook(callback, mask.includes("c"), mask.includes("r"), mask.includes("l"), count);
      }
      // Recording the stack takes every running function out of compiled code.
      return state.withStack(() => {
        if (hook !== undefined && thread.hook !== undefined) hook.lastPc = thread.hook.lastPc;
        thread.hook = hook;
        return state.none();
      });
    },

    gethook(args) {
      const hook = threadArgument(state, args).thread.hook;
      if (hook === undefined) return state.list([undefined, "", 0]);
      const mask = (hook.onCall ? "c" : "") + (hook.onReturn ? "r" : "") + (hook.onLine ? "l" : "");
      return state.list([hook.callback, mask, hook.count]);
    },
  };
}
