// Manual 5.3: modules.
import { callBack } from "../../runtime/execution/calls.js";
import { getValue, setValue } from "../../runtime/execution/indexing.js";
import { argumentAt, checkCString } from "../../runtime/natives/arguments.js";
import { loadedModules, registerLibrary } from "../../runtime/natives/library.js";
import { defineFunctions, newNative, runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import { isFunction, type NativeFunction } from "../../runtime/values/functions.js";
import { Userdata } from "../../runtime/values/userdata.js";
import { beforeNul, isTruthy, toText, type Value } from "../../runtime/values/value.js";
import type { Host } from "../host/host.js";
import { declareModule, seeAll } from "./module.js";
import { NO_C_MODULES, searchers } from "./searchers.js";

const DEFAULT_PATH =
  "./?.lua;/usr/local/share/lua/5.1/?.lua;/usr/local/share/lua/5.1/?/init.lua;/usr/local/lib/lua/5.1/?.lua;" +
  "/usr/local/lib/lua/5.1/?/init.lua;/usr/share/lua/5.1/?.lua;/usr/share/lua/5.1/?/init.lua";
const DEFAULT_C_PATH =
  "./?.so;/usr/local/lib/lua/5.1/?.so;/usr/lib/x86_64-linux-gnu/lua/5.1/?.so;/usr/lib/lua/5.1/?.so;" +
  "/usr/local/lib/lua/5.1/loadall.so";

const LOADING = Symbol("loading");

/** Whether a value in `package.loaded` says that its module has not finished loading. */
export function isLoadingMark(value: Value): boolean {
  return value instanceof Userdata && value.payload === LOADING;
}

function searchPath(host: Host, variable: string, fallback: string): string {
  return host.environmentVariable?.(variable)?.replaceAll(";;", `;${fallback};`) ?? fallback;
}

function* findLoader(state: State, library: Table, name: string, retained: Value[]): Task<Value> {
  const loaders = (retained[0] = state.first(yield getValue(state, library, "loaders")));
  if (!(loaders instanceof Table)) throw libraryFault("'package.loaders' must be a table");
  let misses = "";
  for (let index = 1; ; index++) {
    const searcher = loaders.getNumber(index);
    if (searcher === undefined) throw libraryFault(`module '${name}' not found:${beforeNul(misses)}`);
    const found = state.first(yield callBack(state, searcher, [name]));
    if (isFunction(found)) return (retained[0] = found);
    state.spend(1);
    const miss = toText(found) ?? "";
    state.reserveString(misses.length + miss.length);
    misses += miss;
  }
}

/** `loading` stands in `package.loaded` while a module runs, and stays there if it fails. */
function* requireModule(state: State, library: Table, loading: Value, name: string, retained: Value[]): Task {
  const loaded = loadedModules(state);
  const known = state.first(yield getValue(state, loaded, name));
  if (known === loading) throw libraryFault(`loop or previous error loading module '${name}'`);
  if (isTruthy(known)) return known;
  const loader = yield* findLoader(state, library, name, retained);
  yield setValue(state, loaded, name, loading);
  const returned = state.first(yield callBack(state, loader, [name]));
  if (returned !== undefined) yield setValue(state, loaded, name, returned);
  const module = state.first(yield getValue(state, loaded, name));
  if (module !== loading) return module;
  yield setValue(state, loaded, name, true);
  return true;
}

export function openPackage(state: State, host: Host): void {
  const library = registerLibrary(state, "package", {
    loadlib(args) {
      const path = checkCString(args, 1);
      checkCString(args, 2);
      return state.list([undefined, `${path}: cannot open shared object file: ${NO_C_MODULES}`, "open"]);
    },
    seeall: (args) => seeAll(state, args),
  });
  const loaders = searchers(state, host, library).map((body) =>
    newNative(state, (args) => (state.meter.parse(argumentAt(args, 1)), body(args)), [library]),
  );
  for (const loader of loaders) loader.environment = library;
  library.setField("loaders", state.newList(loaders));
  library.setField("path", searchPath(host, "LUA_PATH", DEFAULT_PATH));
  library.setField("cpath", searchPath(host, "LUA_CPATH", DEFAULT_C_PATH));
  library.setField("config", "/\n;\n?\n!\n-");
  library.setField("loaded", loadedModules(state));
  library.setField("preload", state.newTable());

  const loading = state.newUserdata(LOADING, undefined);
  defineFunctions(state, state.globals, "", {
    module(args) {
      const retained: Value[] = [];
      return runTask(state, declareModule(state, args, retained), retained);
    },
    require(args) {
      const retained: Value[] = [];
      return runTask(state, requireModule(state, library, loading, checkCString(args, 1), retained), retained);
    },
  });
  for (const name of ["module", "require"]) (state.globals.getString(name) as NativeFunction).environment = library;
}
