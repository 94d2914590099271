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

/** An environment, as the one for which a call from the host runs. */
export type Tenant = object;

/** What the rest of the API needs of a state's environments. */
export interface Environments {
  /** The environment whose code a call is about to run, if that can be told. */
  tenantOf(callee: Value, args: readonly Value[]): Tenant | undefined;
  /** Runs before any Lua code does, and again when a nested call is over. */
  prepareFor(tenant: Tenant | undefined): void;
  /** Makes the host's assignment, and says so, if `table` is an environment's globals. */
  assign(table: Table, key: Value, value: Value): boolean;
}

/** The array that a table was made from. */
export interface ArrayOrigin {
  readonly length: number;
  /** The position of its last element that is not nil. */
  readonly lastValue: number;
}

export class Bridge {
  readonly holdings = new Holdings();
  /** The host's functions and instances, and what stands for them in Lua. */
  readonly standIns = new WeakMap<object, NativeFunction | Userdata>();
  readonly originals = new WeakMap<LuaObject, object>();
  /** The metatable of each declared class, by the class's prototype. */
  readonly classes = new Map<object, Table>();
  readonly weighers = new Map<object, Weigh<never>>();
  /** The classes' own ways to make an instance from a script's arguments, likewise. */
  readonly constructors = new Map<object, (args: Value[]) => unknown>();
  readonly arrays = new WeakMap<Table, ArrayOrigin>();
  /** The long texts that were last decoded, until control goes back to the host. */
  readonly recentTexts: { readonly bytes: string; readonly text: string }[] = [];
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
  /** Every task that has not ended. */
  readonly tasks = new Set<LuaTask>();
  /** From the first environment on. */
  environments: Environments | undefined = undefined;
  /** That of the innermost call from the host. */
  tenant: Tenant | undefined = undefined;
  /** Runs whenever control goes back to the host. */
  flushOutput: () => void = () => {};
  /** Runs after each step of a task, and when one is cancelled. */
  afterStep: (task: LuaTask) => void = () => {};
  /** Resolves when every task that is waiting for a turn of the event loop has had one. */
  lastTurn: Promise<void> | undefined = undefined;
  isClosed = false;
  /** The last exception of a host function in each call: by its task, or else by its budget. */
  private readonly hostErrors = new WeakMap<object, { readonly message: string; readonly cause: unknown }>();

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

  noteHostError(message: string, cause: unknown): void {
    this.hostErrors.set(this.task ?? this.state.limits.budget, { message, cause });
  }

  /** The host's exception behind an error that a script caught and raised again in the same call. */
  causeOf(value: Value, call: object): unknown {
    const last = this.hostErrors.get(call);
    return last !== undefined && last.message !== "" && typeof value === "string" && value.includes(last.message)
      ? last.cause
      : undefined;
  }
}
