// An environment's own versions of the standard functions that could otherwise reach the base or another environment.
import { argumentAt, checkCString, checkTable } from "../runtime/arguments.js";
import { callBack, noteClosure } from "../runtime/calls.js";
import { libraryFault, valueFault } from "../runtime/fault.js";
import { Closure, isFunction, type NativeBody, NativeFunction } from "../runtime/functions.js";
import { newNative, runTask, type Task } from "../runtime/natives.js";
import type { State } from "../runtime/state.js";
import { Table } from "../runtime/table.js";
import { Userdata } from "../runtime/userdata.js";
import { isTruthy, type Outcome, toText, type Value } from "../runtime/value.js";
import { withFunctionOrLevel } from "../stdlib/base/environments.js";
import type { Inheritance } from "./inheritance.js";

/** For each environment, the tables that its own `setfenv` has made environments. */
const ownTables = new WeakMap<Inheritance, WeakSet<Table>>();

function isOwn(heir: Inheritance, target: Value): target is Closure {
  if (!(target instanceof Closure)) return false;
  return target.environment === heir.globals || ownTables.get(heir)?.has(target.environment) === true;
}

/** What the environment gets for a library function: itself, a confined version, or nothing. */
export function confine(heir: Inheritance, native: NativeFunction): NativeFunction | undefined {
  const name = native.intrinsic ?? "";
  if (name === "module" || name.startsWith("debug.") || name.startsWith("package.")) return undefined;
  if (name.startsWith("io.") && name !== "io.write") return undefined;
  const state = heir.base.bridge.state;
  const retained: Value[] = [heir.globals];
  const body = confinedBody(state, heir, native, retained);
  return body === undefined ? native : newNative(state, body, retained);
}

function confinedBody(
  state: State,
  heir: Inheritance,
  native: NativeFunction,
  retained: Value[],
): NativeBody | undefined {
  switch (native.intrinsic) {
    case "getfenv":
      return (args) =>
        withFunctionOrLevel(state, args, true, (found) => (isOwn(heir, found) ? found.environment : heir.globals));
    case "setfenv":
      return (args) => setOwnEnvironment(state, heir, args);
    case "getmetatable":
      return (args) => (hidesMetatable(args) ? standInMetatable(state, heir, args[0]) : native.body(args));
    case "load":
    case "loadstring":
    case "loadfile":
      return (args) => state.after(native.body(args), (outcome) => adopt(heir, outcome));
    case "dofile":
      return (args) => runTask(state, runFile(state, heir, args));
    case "require": {
      const loaded = state.newTable();
      retained.push(loaded);
      return (args) => runTask(state, requireModule(state, heir, loaded, checkCString(args, 1)));
    }
    default:
      return undefined;
  }
}

function setOwnEnvironment(state: State, heir: Inheritance, args: Value[]): Outcome {
  const table = checkTable(args, 2);
  return withFunctionOrLevel(state, args, false, (found) => {
    if (!isOwn(heir, found)) throw libraryFault("'setfenv' cannot change environment of given object");
    ownTables.set(heir, (ownTables.get(heir) ?? new WeakSet()).add(table));
    found.environment = table;
    return found;
  });
}

/** Strings and the other basic types have one metatable for the whole state. */
function hidesMetatable(args: readonly Value[]): boolean {
  return args.length > 0 && !(args[0] instanceof Table) && !(args[0] instanceof Userdata);
}

function standInMetatable(state: State, heir: Inheritance, value: Value): Value {
  return heir.copy(state.metatableOf(value));
}

function adopt(heir: Inheritance, outcome: Outcome): Outcome {
  if (outcome instanceof Closure) outcome.environment = heir.globals;
  return outcome;
}

function* runFile(state: State, heir: Inheritance, args: Value[]): Task {
  const loadfile = heir.base.loadfile;
  const [chunk, message] = state.all(yield callBack(state, loadfile, [argumentAt(args, 1)]));
  if (chunk === undefined) throw valueFault(message);
  return yield callBack(state, adopt(heir, chunk) as Value, []);
}

/** Finds a module with the state's loaders, and runs it once for this environment, inside it. */
function* requireModule(state: State, heir: Inheritance, loaded: Table, name: string): Task {
  const known = loaded.getString(name);
  if (known === loaded) throw libraryFault(`loop or previous error loading module '${name}'`);
  if (isTruthy(known)) return known;
  const library = heir.base.standardNames.has(name) ? heir.fetch(name) : undefined;
  if (library !== undefined) return library;
  const { packageLibrary } = heir.base;
  const searchers = packageLibrary instanceof Table ? packageLibrary.getString("loaders") : undefined;
  let misses = "";
  for (let index = 1; searchers instanceof Table && index <= searchers.border(); index++) {
    const found = state.first(yield callBack(state, searchers.getNumber(index), [name]));
    misses += toText(found) ?? "";
    if (!isFunction(found)) continue;
    loaded.setString(name, loaded);
    // A loader in `package.preload` is shared, so a twin of it runs here. What the host's loaders give is copied.
    const loader = found instanceof Closure ? twinOf(state, found, heir.globals) : found;
    const result = state.first(yield callBack(state, loader, [name]));
    const module = (found instanceof NativeFunction ? heir.copy(result) : result) ?? true;
    loaded.setString(name, module);
    return module;
  }
  throw libraryFault(`module '${name}' not found:${misses}`);
}

function twinOf(state: State, closure: Closure, environment: Table): Closure {
  noteClosure(state, closure.code);
  return new Closure(closure.code.entry, closure.code, environment, closure.upvalues);
}
