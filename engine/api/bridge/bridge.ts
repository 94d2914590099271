// All that the public classes of one state share: the state itself, and the identities of what has crossed over.
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import type { NativeFunction } from "../../runtime/values/functions.js";
import type { Userdata } from "../../runtime/values/userdata.js";
import type { LuaObject, Value } from "../../runtime/values/value.js";
import type { HostCall } from "../conversion/host-functions.js";
import type { LuaTask } from "../tasks/task.js";
import type { LuaHandle } from "./handle.js";
import { Holdings } from "./holdings.js";
import type { CallLimits } from "./types.js";
import { type Weigh, weighInstances } from "./weighing.js";

export class Bridge {
  readonly holdings = new Holdings();
  /** The host's functions and instances, and what stands for them in Lua. */
  readonly standIns = new WeakMap<object, NativeFunction | Userdata>();
  readonly originals = new WeakMap<LuaObject, object>();
  /** The metatable of each declared class, by the class's prototype. */
  readonly classes = new Map<object, Table>();
  readonly weighers = new Map<object, Weigh<never>>();
  /** The Lua value behind each `LuaError`, so that a host function that lets one through raises the same value. */
  readonly raisedValues = new WeakMap<object, Value>();
  /** The engine's own functions that the handles call. */
  readonly operations = new Map<string, NativeFunction>();
  /** Tables that only the API refers to. */
  readonly retained: Value[] = [];

  /** The task that is running, if the innermost call from the host is one. */
  task: LuaTask | undefined = undefined;
  /** The host function that is running, if it is the innermost call. */
  hostCall: HostCall | undefined = undefined;
  lastHostError: { readonly message: string; readonly cause: unknown } | undefined = undefined;
  /** Runs whenever control goes back to the host. */
  flushOutput: () => void = () => {};
  /** Runs before any Lua code does. */
  refreshEnvironments: () => void = () => {};
  /** Resolves when every task that is waiting for a turn of the event loop has had one. */
  lastTurn: Promise<void> | undefined = undefined;
  isClosed = false;

  constructor(
    readonly state: State,
    readonly limits: CallLimits,
    /** Handles convert values and call Lua, so their classes lie above all the code that makes them. */
    readonly newHandle: (bridge: Bridge, object: LuaObject) => LuaHandle,
  ) {
    state.heap.rootSources.push(
      () => this.holdings.roots(),
      () => this.classes.values(),
      () => this.retained,
    );
    state.heap.shedRoots = (): boolean => this.holdings.shed();
    state.heap.weighHost = (tracer): void => weighInstances(this.weighers, tracer);
  }

  /** The host's exception behind an error that a script caught and raised again. */
  causeOf(value: Value): unknown {
    const last = this.lastHostError;
    return last !== undefined && last.message !== "" && typeof value === "string" && value.includes(last.message)
      ? last.cause
      : undefined;
  }
}
