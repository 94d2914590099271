// The basic functions (manual 5.1), apart from those that read files.
import { loadedModules } from "../../runtime/natives/library.js";
import { defineFunctions } from "../../runtime/natives/natives.js";
import type { State } from "../../runtime/state.js";
import { collectorFunctions, openProxies } from "./collector.js";
import { conversionFunctions } from "./conversions.js";
import { environmentFunctions } from "./environments.js";
import { errorFunctions } from "./errors.js";
import { loadingFunctions } from "./loading.js";
import { tableAccessFunctions } from "./table-access.js";

/** `write` takes what `print` prints. */
export function openBase(state: State, write: (bytes: string) => void): void {
  const globals = state.globals;
  globals.setField("_G", globals);
  globals.setField("_VERSION", "Lua 5.1");
  loadedModules(state).setField("_G", globals);
  for (const bodies of [
    conversionFunctions(state, write),
    errorFunctions(state),
    tableAccessFunctions(state),
    environmentFunctions(state),
    loadingFunctions(state),
    collectorFunctions(state),
  ]) {
    defineFunctions(state, globals, "", bodies);
  }
  openProxies(state);
}
