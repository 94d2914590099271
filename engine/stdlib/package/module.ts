// Manual 5.3: `module` and `package.seeall`.
import { callBack } from "../../runtime/execution/calls.js";
import { getValue, setValue } from "../../runtime/execution/indexing.js";
import { checkCString, checkTable } from "../../runtime/natives/arguments.js";
import { loadedModules } from "../../runtime/natives/library.js";
import type { Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { levelAt } from "../../runtime/stack/stack.js";
import type { State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import type { Outcome, Value } from "../../runtime/values/value.js";

const TICKS_PER_FIELD = 20;
const BYTES_PER_PART = 32;

/** Accounts for taking a name or a path apart, of which every byte may be a separator. */
export function chargeSplitting(state: State, length: number): void {
  state.heap.checkSize(length * BYTES_PER_PART);
  state.spend(length);
}

/** The global table with a dotted name. Missing tables on the way are made. */
function* reachGlobal(state: State, name: string, retained: Value[]): Task<Table> {
  let table = state.globals;
  chargeSplitting(state, name.length);
  for (const field of name.split(".")) {
    state.spend(TICKS_PER_FIELD);
    let inner = table.getString(field);
    if (inner === undefined) {
      retained[0] = inner = state.newTable();
      yield setValue(state, table, field, inner);
    }
    if (!(inner instanceof Table)) throw libraryFault(`name conflict for module '${name}'`);
    table = inner;
  }
  return table;
}

function adoptInCaller(state: State, environment: Table): Outcome {
  const caller = levelAt(state.thread, 1)?.frame;
  if (caller?.kind !== FrameKind.Lua) throw libraryFault("'module' not called from a Lua function");
  caller.closure.environment = environment;
  return undefined;
}

/** The task keeps the module's table in `retained`. */
export function* declareModule(state: State, args: Value[], retained: Value[]): Task {
  const name = checkCString(args, 1);
  const loaded = loadedModules(state);
  const existing = state.first(yield getValue(state, loaded, name));
  const module = existing instanceof Table ? existing : yield* reachGlobal(state, name, retained);
  retained[0] = module;
  if (module !== existing) yield setValue(state, loaded, name, module);
  if (state.first(yield getValue(state, module, "_NAME")) === undefined) {
    yield setValue(state, module, "_M", module);
    yield setValue(state, module, "_NAME", name);
    yield setValue(state, module, "_PACKAGE", name.slice(0, name.lastIndexOf(".") + 1));
  }
  yield state.withStack(() => adoptInCaller(state, module));
  for (const option of args.slice(1)) yield callBack(state, option, [module]);
  return state.none();
}

export function seeAll(state: State, args: Value[]): Outcome {
  const module = checkTable(args, 1);
  if (module.metatable === undefined) state.setMetatable(module, state.newTable());
  return state.after(setValue(state, module.metatable, "__index", state.globals), () => state.none());
}
