// Live references to Lua objects, one class for each kind of object.
import { Thread } from "../runtime/stack/thread.js";
import { Table } from "../runtime/tables/table.js";
import { findPositionAfter, keyAt, seek, valueAt } from "../runtime/tables/traversal.js";
import { isFunction, type LuaFunction as FunctionObject } from "../runtime/values/functions.js";
import type { LuaObject, Value } from "../runtime/values/value.js";
import type { Bridge } from "./bridge/bridge.js";
import { handleOf, LuaHandle } from "./bridge/handle.js";
import type { CallOptions, LuaValue } from "./bridge/types.js";
import { charge, TICKS_PER_ENTRY } from "./conversion/costs.js";
import { wrapOpaquely } from "./conversion/instances.js";
import { copyTable, toHost } from "./conversion/to-host.js";
import { isConvertible, keyToLua, toLua } from "./conversion/to-lua.js";
import { withinLimits } from "./tasks/budgets.js";
import { callWithArguments, callWithOptions } from "./tasks/execution.js";
import { operate, operationOf } from "./tasks/operations.js";
import { LuaTask } from "./tasks/task.js";

/** `object[key]` with metamethods. @internal */
export function readKey(bridge: Bridge, object: Value, key: Value): Value {
  const own = object instanceof Table ? object.get(key) : undefined;
  const isFinal = own !== undefined || (object instanceof Table && object.metatable === undefined);
  return isFinal ? own : operate(bridge, "get", object, key);
}

/** `object[key] = value` with metamethods. @internal */
export function writeKey(bridge: Bridge, object: Value, key: Value, value: Value): void {
  if (!(object instanceof Table)) return void operate(bridge, "set", object, key, value);
  if (bridge.environments?.assign(object, key, value) === true) return;
  if (object.lacksNewIndex() || object.get(key) !== undefined) object.set(keyToLua(key), value);
  else operate(bridge, "set", object, key, value);
}

/** What tables and userdata have in common. Tables that are read through a handle come as handles too. */
export abstract class LuaIndexable extends LuaHandle {
  /** `object[key]`, with metamethods. */
  get<Result = LuaValue>(key: unknown): Result {
    return toHost(this.bridge, readKey(this.bridge, this.object, toLua(this.bridge, key)), "live") as Result;
  }

  /** `object[key] = value`, with metamethods. */
  set(key: unknown, value: unknown): void {
    writeKey(this.bridge, this.object, toLua(this.bridge, key), toLua(this.bridge, value));
  }

  /** `object:name(...args)`. */
  callMethod<Results extends unknown[] = LuaValue[]>(name: string, ...args: unknown[]): Results {
    const method = readKey(this.bridge, this.object, toLua(this.bridge, name));
    return callWithArguments(this.bridge, method, [this, ...args]) as Results;
  }

  /** The real metatable: `__metatable` hides it from scripts only. */
  get metatable(): LuaTable | undefined {
    return toHost(this.bridge, this.bridge.state.metatableOf(this.object), "live") as LuaTable | undefined;
  }

  set metatable(metatable: LuaTable | object | undefined) {
    const table = toLua(this.bridge, metatable);
    if (table !== undefined && !(table instanceof Table))
      throw new TypeError("a metatable must be a table or undefined");
    this.bridge.state.setMetatable(this.object, table);
  }
}

export class LuaTable extends LuaIndexable implements Iterable<[LuaValue, LuaValue]> {
  private get table(): Table {
    return this.object as Table;
  }

  rawGet<Result = LuaValue>(key: unknown): Result {
    return toHost(this.bridge, this.table.get(toLua(this.bridge, key)), "live") as Result;
  }

  rawSet(key: unknown, value: unknown): void {
    this.table.set(keyToLua(toLua(this.bridge, key)), toLua(this.bridge, value));
  }

  /** `#table`. */
  get length(): number {
    return this.table.border();
  }

  /** The entries, as `pairs` gives them. Fields may be changed or cleared on the way, but not added. */
  *[Symbol.iterator](): Iterator<[LuaValue, LuaValue]> {
    for (let key: Value; ;) {
      const after = findPositionAfter(this.table, key);
      if (after < 0) throw new Error("the table gained keys during its traversal");
      const position = seek(this.table, after);
      if (position < 0) return;
      charge(this.bridge, TICKS_PER_ENTRY);
      key = keyAt(this.table, position);
      yield [toHost(this.bridge, key, "live"), toHost(this.bridge, valueAt(this.table, position), "live")];
    }
  }

  /** A deep copy of the table's own entries, as an array, an object or a `Map`. */
  copy<Result = LuaValue>(): Result {
    return withinLimits(this.bridge, () => copyTable(this.bridge, this.table)) as Result;
  }
}

/** Userdata that Lua made itself, such as a file. The instances of a declared class come back as themselves. */
export class LuaUserdata extends LuaIndexable {}

/** An event that the host has no class for must not keep a listener from running. */
function callAsListener({ bridge, object }: LuaFunction, args: readonly unknown[]): LuaValue {
  const isForeign = (value: unknown): value is object =>
    typeof value === "object" && value !== null && !isConvertible(bridge, value);
  const passed = args.map((value) => (isForeign(value) ? handleOf(bridge, wrapOpaquely(bridge, value)) : value));
  return callWithArguments(bridge, object, passed)[0];
}

/** Emitters say `listener.call(emitter, ...)`, meaning JavaScript's own `call`. */
function isEmitter(bridge: Bridge, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return typeof (value as { emit?: unknown }).emit === "function" && !isConvertible(bridge, value);
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- a class cannot declare its being called
export interface LuaFunction {
  /** Calls the function as any listener or callback is called, and gives its first result. */
  <Result = LuaValue>(...args: unknown[]): Result;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see above
export class LuaFunction extends LuaHandle {
  /** @internal */
  constructor(bridge: Bridge, object: LuaObject) {
    const luaFunction = (...args: unknown[]): unknown => callAsListener(luaFunction as LuaFunction, args);
    super(bridge, object, luaFunction);
  }

  /** Calls the function, and gives all its results. */
  call<Results extends unknown[] = LuaValue[]>(...args: unknown[]): Results {
    const bridge = this.bridge;
    if (args.length > 0 && isEmitter(bridge, args[0])) return [callAsListener(this, args.slice(1))] as Results;
    return callWithArguments(bridge, this.object, args) as Results;
  }

  /** As for any JavaScript function. Lua has no `this`. */
  apply<Result = LuaValue>(_this: unknown, args: ArrayLike<unknown> = []): Result {
    return callAsListener(this, Array.from(args)) as Result;
  }

  /** As for any JavaScript function. Lua has no `this`. */
  bind<Result = LuaValue>(_this: unknown, ...first: unknown[]): (...args: unknown[]) => Result {
    return (...args) => callAsListener(this, [...first, ...args]) as Result;
  }

  async callAsync<Results extends unknown[] = LuaValue[]>(...args: unknown[]): Promise<Results> {
    return this.start({ args }).finish<Results>();
  }

  /** `call`, with limits, a signal or live tables. */
  callWith<Results extends unknown[] = LuaValue[]>(options: CallOptions): Results {
    return callWithOptions(this.bridge, this.object, options) as Results;
  }

  /** The table in which the function finds its globals, as with `getfenv` and `setfenv`. */
  get environment(): LuaTable {
    return handleOf(this.bridge, (this.object as FunctionObject).environment) as LuaTable;
  }

  set environment(environment: LuaTable | object) {
    const table = toLua(this.bridge, environment);
    if (!(table instanceof Table)) throw new TypeError("a function's environment must be a table");
    (this.object as FunctionObject).environment = table;
  }

  /** Prepares a call that can be run in steps. Nothing runs yet. */
  start(options: CallOptions = {}): LuaTask {
    return new LuaTask(this.bridge, this.object as FunctionObject, options);
  }
}

export class LuaCoroutine extends LuaHandle {
  get status(): "suspended" | "running" | "normal" | "dead" {
    const thread = this.object as Thread;
    return this.bridge.isClosed ? "dead" : thread.status;
  }

  /** Gives what the coroutine yields or returns; `status` tells which. If it fails, this throws a `LuaError`. */
  resume<Results extends unknown[] = LuaValue[]>(...args: unknown[]): Results {
    return callWithArguments(this.bridge, operationOf(this.bridge, "resume"), [this, ...args]) as Results;
  }

  async resumeAsync<Results extends unknown[] = LuaValue[]>(...args: unknown[]): Promise<Results> {
    return new LuaTask(this.bridge, operationOf(this.bridge, "resume"), { args: [this, ...args] }).finish<Results>();
  }
}

/** The kind of handle that fits the object. Only `handleOf` may ask for one. @internal */
export function newHandle(bridge: Bridge, object: LuaObject): LuaHandle {
  const otherKind = object instanceof Thread ? LuaCoroutine : LuaUserdata;
  const kind = object instanceof Table ? LuaTable : isFunction(object) ? LuaFunction : otherKind;
  return new kind(bridge, object);
}
