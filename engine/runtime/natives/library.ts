import type { State } from "../state.js";
import { Table } from "../tables/table.js";
import type { NativeBody } from "../values/functions.js";
import { defineFunctions } from "./natives.js";

/** The table that `package.loaded` starts as. The registry keeps it under the reference's name. */
export function loadedModules(state: State): Table {
  const existing = state.registry.getString("_LOADED");
  if (existing instanceof Table) return existing;
  const loaded = state.newTable();
  state.registry.setField("_LOADED", loaded);
  return loaded;
}

/** Makes a library's table, as a global and as a loaded module. */
export function registerLibrary(state: State, name: string, bodies: Readonly<Record<string, NativeBody>>): Table {
  const library = new Table(state.shapes.empty.toOwned());
  defineFunctions(state, library, `${name}.`, bodies);
  state.globals.setField(name, library);
  loadedModules(state).setField(name, library);
  return library;
}
