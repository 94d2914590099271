import { argumentAt, checkInt, checkTable, optionalInt } from "../../runtime/natives/arguments.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { levelAt } from "../../runtime/stack/stack.js";
import type { State } from "../../runtime/state.js";
import { Closure, isFunction, type LuaFunction, type NativeBody } from "../../runtime/values/functions.js";
import { type Outcome, toNumber, type Value } from "../../runtime/values/value.js";

/** Finds the function that the first argument names, itself or by its level. */
export function withFunctionOrLevel(
  state: State,
  args: Value[],
  isOptional: boolean,
  use: (found: LuaFunction) => Outcome,
): Outcome {
  const given = argumentAt(args, 1);
  if (isFunction(given)) return use(given);
  const level = isOptional ? optionalInt(args, 1, 1) : checkInt(args, 1);
  if (level < 0) throw argumentFault(1, "level must be non-negative");
  return state.withStack(() => {
    state.spend(Math.min(level, state.thread.frames.length) >> 2);
    const found = levelAt(state.thread, level);
    if (found === undefined) throw argumentFault(1, "invalid level");
    if (found.frame === undefined) throw libraryFault(`no function environment for tail call at level ${level}`);
    return use(found.frame.kind === FrameKind.Lua ? found.frame.closure : found.frame.native);
  });
}

export function environmentFunctions(state: State): Record<string, NativeBody> {
  return {
    getfenv: (args) =>
      withFunctionOrLevel(state, args, true, (found) => (found instanceof Closure ? found.environment : state.globals)),

    setfenv(args) {
      const environment = checkTable(args, 2);
      return withFunctionOrLevel(state, args, false, (found) => {
        if (toNumber(args[0]) === 0) {
          state.thread.globals = environment;
          return state.none();
        }
        if (!(found instanceof Closure)) throw libraryFault("'setfenv' cannot change environment of given object");
        found.environment = environment;
        return found;
      });
    },
  };
}
