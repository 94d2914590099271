// The debug library (manual 5.9).
import { argumentAt, checkAny, checkFunction, checkInt, checkTable } from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import { type Box, Closure, type NativeBody } from "../../runtime/values/functions.js";
import type { Value } from "../../runtime/values/value.js";
import { checkMetatable } from "../base/table-access.js";
import { hookFunctions } from "./hooks.js";
import { getInfo } from "./info.js";
import { stackFunctions } from "./stack.js";

/** The upvalue that the first two arguments name. A stripped function's upvalues have no names, and are not found. */
function findUpvalue(args: readonly Value[]): { name: string; box: Box } | undefined {
  const index = checkInt(args, 2) - 1;
  const target = checkFunction(args, 1);
  if (!(target instanceof Closure)) return undefined;
  const name = target.code.prototype.upvalueNames[index];
  return name === undefined ? undefined : { name, box: target.upvalues[index] };
}

/** `prompt` is the body of `debug.debug`. */
export function openDebug(state: State, prompt: NativeBody): void {
  registerLibrary(state, "debug", {
    debug: prompt,
    getinfo: (args) => getInfo(state, args),
    ...stackFunctions(state),
    ...hookFunctions(state),
    getregistry: () => state.registry,
    getmetatable: (args) => state.metatableOf(checkAny(args, 1)),

    setmetatable(args) {
      state.setMetatable(argumentAt(args, 1), checkMetatable(args, 2));
      return true;
    },

    getfenv(args) {
      const object = checkAny(args, 1);
      if (typeof object !== "object" || object instanceof Table) return undefined;
      return object instanceof Thread ? object.globals : object.environment;
    },

    setfenv(args) {
      const environment = checkTable(args, 2);
      const object = args[0];
      if (typeof object !== "object" || object instanceof Table) {
        throw libraryFault("'setfenv' cannot change environment of given object");
      }
      if (object instanceof Thread) object.globals = environment;
      else object.environment = environment;
      return object;
    },

    getupvalue(args) {
      const found = findUpvalue(args);
      return found === undefined ? state.none() : state.pair(found.name, found.box.value);
    },

    setupvalue(args) {
      checkAny(args, 3);
      const found = findUpvalue(args);
      if (found === undefined) return state.none();
      // The reference takes the last argument, however many there are.
      found.box.value = args[args.length - 1];
      return found.name;
    },
  });
}
