import { callWithRest } from "../../runtime/execution/calls.js";
import { Room } from "../../runtime/limits/room.js";
import { argumentAt, checkAny, optionalCString, optionalInt } from "../../runtime/natives/arguments.js";
import { guarded, protectedCall } from "../../runtime/natives/natives.js";
import { libraryFault, positionedFault, toFault, valueFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { isTruthy, type Outcome, toText } from "../../runtime/values/value.js";

export function errorFunctions(state: State): Record<string, NativeBody> {
  return {
    assert(args) {
      if (isTruthy(checkAny(args, 1))) return state.list(args);
      return state.fail(libraryFault(optionalCString(args, 2, "assertion failed!")));
    },

    error(args) {
      const level = optionalInt(args, 2, 1);
      const value = argumentAt(args, 1);
      const text = level > 0 ? toText(value) : undefined;
      return state.fail(text === undefined ? valueFault(value) : positionedFault(text, level));
    },

    pcall(args) {
      const callee = checkAny(args, 1);
      let outcome: Outcome;
      try {
        outcome = callWithRest(state, state.room - Room.Boundary, callee, args, 1);
      } catch (thrown) {
        // A table that cannot grow throws past the Lua functions in between.
        outcome = state.fail(toFault(thrown));
      }
      return guarded(state, outcome, undefined);
    },

    xpcall(args) {
      const handler = { value: checkAny(args, 2) };
      return protectedCall(state, args[0], [], handler);
    },
  };
}
