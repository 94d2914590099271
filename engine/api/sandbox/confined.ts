// An environment's own versions of the standard functions that could otherwise reach the base or another environment.
import { callBack, noteClosure } from "../../runtime/execution/calls.js";
import { chargeArguments } from "../../runtime/limits/string-costs.js";
import { argumentAt, checkAny, checkCString, checkTable } from "../../runtime/natives/arguments.js";
import { newNative, runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault, valueFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import { Table } from "../../runtime/tables/table.js";
import { Closure, isFunction, type NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import { Userdata } from "../../runtime/values/userdata.js";
import { beforeNul, isTruthy, type Outcome, toText, type Value } from "../../runtime/values/value.js";
import { withFunctionOrLevel } from "../../stdlib/base/environments.js";
import { randomFunctions } from "../../stdlib/math/index.js";
import { setLocale } from "../../stdlib/os/locale.js";
import type { Inheritance } from "./inheritance.js";

/** With these, one environment could take away or replace the modules of another. */
const FILE_CHANGERS = ["os.remove", "os.rename", "os.tmpname"];
/** These would change how the collector serves every environment. */
const COLLECTOR_SETTINGS: readonly Value[] = ["stop", "setpause", "setstepmul", "restart"];

function isOwn(heir: Inheritance, target: Value): target is Closure {
  return target instanceof Closure && heir.base.owners.get(target.environment) === heir;
}

/** What the environment gets for a library function: itself, a confined version, or nothing. */
export function confine(heir: Inheritance, native: NativeFunction): NativeFunction | undefined {
  const name = native.intrinsic ?? "";
  if (name === "module" || name.startsWith("debug.") || name.startsWith("package.")) return undefined;
  if (name.startsWith("io.") && name !== "io.write") return undefined;
  if (FILE_CHANGERS.includes(name)) return undefined;
  const state = heir.base.bridge.state;
  const retained: Value[] = [heir.globals, heir.link];
  const body = confinedBody(state, heir, native, retained);
  if (body === undefined) return native;
  const charged: NativeBody = (args) => (chargeArguments(state.meter, native, args), body(args));
  return newNative(state, charged, retained);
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
      return (args) => ownMetatable(heir, checkAny(args, 1), native);
    case "setmetatable":
      return (args) => {
        if (args[0] === heir.globals && args[1] instanceof Table) heir.detach();
        return args[0] === heir.globals && heir.globals.metatable === heir.link ? heir.globals : native.body(args);
      };
    case "newproxy":
      return (args) => {
        const proxy = native.body(args) as Userdata;
        const { finalizers } = heir.base;
        if (args[0] === true) finalizers.makers.set(proxy.metatable as Table, heir);
        if (proxy.metatable !== undefined && !finalizers.mayArm(heir)) state.heap.finalizable.delete(proxy);
        return proxy;
      };
    case "collectgarbage":
      return (args) => (isSetting(argumentAt(args, 1)) ? 0 : collectOnly(state, native, args));
    case "math.random":
    case "math.randomseed":
      return (
        heir.random && randomFunctions(state, heir.random)[native.intrinsic === "math.random" ? "random" : "randomseed"]
      );
    case "os.setlocale": {
      let own: NativeBody | undefined;
      return (args) => (own ??= setLocale({}))(args);
    }
    case "loadfile":
      // Without a path, it would read away the input of the state.
      return (args) => (checkCString(args, 1), state.after(native.body(args), (outcome) => adopt(heir, outcome)));
    case "load":
    case "loadstring":
      return (args) => state.after(native.body(args), (outcome) => adopt(heir, outcome));
    case "dofile":
      return (args) => runTask(state, runFile(state, heir, args));
    case "require": {
      const loaded = state.newTable();
      retained.push(loaded);
      return heir.base.loads.serialize(
        (args) => runTask(state, requireModule(state, heir, loaded, checkCString(args, 1))),
        (name) => loaded.getString(name) === loaded && loaded.setString(name, undefined),
      );
    }
    default:
      return undefined;
  }
}

function setOwnEnvironment(state: State, heir: Inheritance, args: Value[]): Outcome {
  const table = checkTable(args, 2);
  return withFunctionOrLevel(state, args, false, (found) => {
    if (!isOwn(heir, found)) throw libraryFault("'setfenv' cannot change environment of given object");
    // A table that the host gave to two environments stays with the first.
    if (!heir.base.owners.has(table)) heir.base.owners.set(table, heir);
    found.environment = table;
    return found;
  });
}

/** Collecting restarts a collector that the state has stopped, which is not for an environment to do. */
function collectOnly(state: State, collectgarbage: NativeFunction, args: Value[]): Outcome {
  const { isStopped } = state.heap;
  const outcome = collectgarbage.body(args);
  state.heap.isStopped = isStopped;
  return outcome;
}

function isSetting(option: Value): boolean {
  return typeof option === "string" && COLLECTOR_SETTINGS.includes(beforeNul(option));
}

/** A metatable that other environments use too, such as that of strings, is shown as a copy. */
function ownMetatable(heir: Inheritance, value: Value, getmetatable: NativeFunction): Value {
  if (value instanceof Table && value.metatable === heir.link) return undefined;
  if (typeof value === "string") heir.base.strings.diverge(heir);
  const shown = getmetatable.body([value]) as Value;
  const isProxy = value instanceof Userdata && heir.base.finalizers.makers.get(value.metatable as Table) === heir;
  return value instanceof Table || isProxy ? shown : heir.copy(shown);
}

function adopt(heir: Inheritance, outcome: Outcome): Outcome {
  if (outcome instanceof Closure) outcome.environment = heir.globals;
  return outcome;
}

function* runFile(state: State, heir: Inheritance, args: Value[]): Task {
  const loadfile = heir.base.loadfile;
  const [chunk, message] = state.all(yield callBack(state, loadfile, [checkCString(args, 1)]));
  if (chunk === undefined) throw valueFault(message);
  return yield callBack(state, adopt(heir, chunk) as Value, []);
}

/** Finds a module with the state's loaders, and runs it once for this environment, inside it. */
function* requireModule(state: State, heir: Inheritance, loaded: Table, name: string): Task {
  const known = loaded.getString(name);
  if (known === loaded) throw libraryFault(`loop or previous error loading module '${name}'`);
  if (isTruthy(known)) return known;
  const library =
    heir.base.standardNames.has(name) && heir.withdrawn?.has(name) !== true ? heir.inherit(name) : undefined;
  if (library !== undefined) return library;
  const { packageLibrary } = heir.base;
  const searchers = packageLibrary instanceof Table ? packageLibrary.getString("loaders") : undefined;
  let misses = "";
  for (let index = 1; searchers instanceof Table && index <= searchers.border(); index++) {
    const found = state.first(yield callBack(state, searchers.getNumber(index), [name]));
    state.spend(1);
    misses += toText(found) ?? "";
    state.heap.checkString(misses.length);
    if (!isFunction(found)) continue;
    loaded.setString(name, loaded);
    // A loader in `package.preload` is shared, so a twin of it runs here. What the host's loaders give is copied.
    const loader = found instanceof Closure ? twinOf(state, found, heir.globals) : found;
    const baseGlobal = heir.base.globals.getString(name);
    const result = state.first(yield callBack(state, loader, [name]));
    const module = (found instanceof NativeFunction ? heir.copy(result) : result) ?? true;
    if (found instanceof NativeFunction && result !== baseGlobal && result === heir.base.globals.getString(name)) {
      // A library such as `bit` sets a global of its name, which belongs in this environment.
      heir.base.globals.setString(name, baseGlobal);
      heir.assign(name, module);
    }
    loaded.setString(name, module);
    return module;
  }
  throw libraryFault(`module '${name}' not found:${misses}`);
}

function twinOf(state: State, closure: Closure, environment: Table): Closure {
  noteClosure(state, closure.code);
  return new Closure(closure.code.entry, closure.code, environment, closure.upvalues);
}
