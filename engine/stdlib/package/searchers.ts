// Manual 5.3: the four functions of `package.loaders`. Each gives a loader, or the places where it looked.
import { getValue } from "../../runtime/execution/indexing.js";
import { checkCString } from "../../runtime/natives/arguments.js";
import { newNative, runTask, type Task } from "../../runtime/natives/natives.js";
import { type Fault, libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { beforeNul, type Outcome, toText } from "../../runtime/values/value.js";
import { loadFile } from "../base/file-loading.js";
import { createBitModule } from "../bit/index.js";
import { filesOf, parseMode, withDescriptor } from "../host/access.js";
import type { Host } from "../host/host.js";
import { SystemError } from "../host/system-error.js";
import { chargeSplitting } from "./module.js";

export const NO_C_MODULES = "Moonproof cannot load C modules";

function loadingFault(name: string, path: string, problem: string): Fault {
  return libraryFault(`error loading module '${name}' from file '${path}':\n\t${problem}`);
}

export function searchers(state: State, host: Host, library: Table): NativeBody[] {
  function isReadable(path: string): Outcome {
    return withDescriptor(
      state,
      () => filesOf(host).open(path, parseMode("r")).close?.(),
      (result) => !(result instanceof SystemError),
    );
  }

  /** Tries each template of a search path, and hands the first file that can be read to `found`. */
  function* search(name: string, field: "path" | "cpath", found: (path: string) => Outcome): Task {
    const templates = toText(state.first(yield getValue(state, library, field)));
    if (templates === undefined) throw libraryFault(`'package.${field}' must be a string`);
    chargeSplitting(state, name.length + templates.length);
    const stem = name.replace(/[^]{1,4096}/g, (piece) => (state.spend(piece.length), piece.replaceAll(".", "/")));
    let misses = "";
    for (const [template] of beforeNul(templates).matchAll(/[^;]+/g)) {
      const parts = template.split("?");
      const length = template.length + (parts.length - 1) * stem.length;
      state.heap.checkString(misses.length + length);
      state.reserveString(length);
      state.spend(length);
      const path = parts.join(stem);
      if ((yield isReadable(path)) === true) return yield found(path);
      misses += `\n\tno file '${path}'`;
    }
    return misses;
  }

  function* searchPreload(name: string): Task {
    const preload = state.first(yield getValue(state, library, "preload"));
    if (!(preload instanceof Table)) throw libraryFault("'package.preload' must be a table");
    return state.first(yield getValue(state, preload, name)) ?? `\n\tno field package.preload['${name}']`;
  }

  function searchLua(name: string): Outcome {
    const load = (path: string): Outcome =>
      loadFile(state, host, path, (loaded) => {
        if (typeof loaded === "string") throw loadingFault(name, path, loaded);
        return loaded;
      });
    return runTask(state, search(name, "path", load));
  }

  function searchC(name: string, libraryName: string): Outcome {
    const refuse = (path: string): never => {
      throw loadingFault(name, path, `${path}: ${NO_C_MODULES}`);
    };
    return runTask(state, search(libraryName, "cpath", refuse));
  }

  /** Like LuaBitOp, it sets the global too. */
  function loadBit(): Outcome {
    const bit = createBitModule(state);
    state.globals.setField("bit", bit);
    return bit;
  }

  return [
    (args) => runTask(state, searchPreload(checkCString(args, 1))),
    (args) => searchLua(checkCString(args, 1)),
    (args) => {
      const name = checkCString(args, 1);
      return name === "bit" ? newNative(state, loadBit) : searchC(name, name);
    },
    (args) => {
      const name = checkCString(args, 1);
      return name.includes(".") ? searchC(name, name.slice(0, name.indexOf("."))) : state.none();
    },
  ];
}
