// The metatable of strings, which all the environments of a state share. Each has a copy of it and of `string`, and what
// it changes there holds for its own functions alone. Until it changes something, strings cost it nothing extra.
import { callBack, callBackWithPair } from "../../runtime/execution/calls.js";
import { getValue } from "../../runtime/execution/indexing.js";
import { Size } from "../../runtime/limits/meter.js";
import { newNative } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import type { State } from "../../runtime/state.js";
import { EventBit, Shape, ShapeKind } from "../../runtime/tables/shape.js";
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import { isFunction } from "../../runtime/values/functions.js";
import type { Outcome, Value } from "../../runtime/values/value.js";
import type { Base, Inheritance } from "./inheritance.js";

/** The events that are not arithmetic. */
const ACTIONS: Readonly<Record<string, string | undefined>> = {
  __call: "call",
  __concat: "concatenate",
  __newindex: "index",
  __tostring: undefined,
};

/** Stands in for the state's metatable of strings while a call runs for an environment that has changed its own. */
class StandIn extends Table {
  constructor(
    state: State,
    readonly shared: Table,
    private readonly added: (event: string) => Value,
  ) {
    super(state.shapes.empty);
    this.setField("shared", shared);
    this.setField("__metatable", shared.getString("__metatable") ?? shared);
  }

  /** An environment can add an event, but the state's functions must keep those that the state has. */
  override getString(event: string): Value {
    return super.getString(event) ?? this.shared.getString(event) ?? this.added(event);
  }
}

function lookUp(state: State, handler: Value, text: Value, key: Value): Outcome {
  if (handler === undefined) return undefined;
  const outcome = isFunction(handler) ? callBackWithPair(state, handler, text, key) : getValue(state, handler, key);
  return state.after(outcome, (finished) => state.first(finished));
}

export class Strings {
  /** The state's `string`. */
  readonly library: Value;
  /** The metatable that lets `library` find what an environment has added to its own. */
  extender: Table | undefined = undefined;
  private readonly state: State;
  private readonly standardSize: number;
  private watchedShape: Shape | undefined = undefined;
  private readonly libraryOwners = new WeakMap<Table, Inheritance>();
  private readonly standIns = new WeakMap<Inheritance, StandIn>();

  constructor(private readonly base: Base) {
    this.state = base.bridge.state;
    this.library = base.globals.getString("string");
    this.standardSize = this.library instanceof Table ? this.library.shape.size : 0;
  }

  /** The state's own metatable of strings. */
  get shared(): Table | undefined {
    const current = this.state.stringMetatable;
    return current instanceof StandIn ? current.shared : current;
  }

  begin(): void {
    const { state, library } = this;
    if (!(library instanceof Table) || library.metatable !== undefined) return;
    const extend = newNative(state, ([, name]) =>
      this.withCaller((heir) => (heir?.copy(library) as Table | undefined)?.get(name)),
    );
    library.metatable = this.extender = state.newTable();
    this.extender.setField("__index", extend);
    this.base.bridge.retained.push(this.extender);
  }

  /** An empty table to become the environment's `string`, which tells when one of its functions is replaced. */
  newLibrary(heir: Inheritance): Table {
    const table = new Table((this.watchedShape ??= this.watch()));
    this.state.meter.credit -= Size.Table;
    this.libraryOwners.set(table, heir);
    return table;
  }

  private watch(): Shape {
    const library = this.library as Table;
    this.state.shapes.onWatchedWrite = (table, key): void => {
      const heir = this.libraryOwners.get(table);
      if (heir === undefined || heir.hasOwnStrings) return;
      if (table.getString(key) !== undefined && library.getString(key) !== undefined) this.diverge(heir);
    };
    return new Shape(this.state.shapes, ShapeKind.Shared, [], new Map(), EventBit.Watched);
  }

  /** From now on the environment's strings may differ from the state's. */
  diverge(heir: Inheritance): void {
    heir.hasOwnStrings = true;
    const { bridge } = this.base;
    if (this.state.thread.status === "running" && (bridge.tenant ??= heir) === heir) this.prepareFor(heir);
  }

  prepareFor(heir: Inheritance | undefined): void {
    const shared = this.shared;
    const differs = heir !== undefined && shared !== undefined && (heir.hasOwnStrings || this.holdsTables());
    this.state.stringMetatable = differs ? this.standInFor(heir, shared) : shared;
  }

  /** Through a method's name, a table in the state's `string` would be handed out itself. */
  private holdsTables(): boolean {
    const { library } = this;
    if (!(library instanceof Table) || library.shape.size === this.standardSize) return false;
    let holdsTables = false;
    forEachEntry(library, (_, value) => (holdsTables ||= value instanceof Table));
    return holdsTables;
  }

  private standInFor(heir: Inheritance, shared: Table): StandIn {
    let standIn = this.standIns.get(heir);
    if (standIn?.shared !== shared) {
      standIn = new StandIn(this.state, shared, (event) => this.dispatcherOf(heir, shared, event));
      standIn.indexHandler = newNative(this.state, ([text, key]) => this.index(heir, shared, text, key));
      this.standIns.set(heir, standIn);
    }
    return standIn;
  }

  private index(tenant: Inheritance, shared: Table, text: Value, key: Value): Outcome {
    const { state } = this;
    const handlerOf = (heir: Inheritance): Value => (heir.copy(shared) as Table).indexHandler;
    const [theirs, ours] = [shared.indexHandler, handlerOf(tenant)];
    const agreed = theirs instanceof Table && ours instanceof Table ? theirs.get(key) : undefined;
    if (agreed !== undefined && agreed === (ours as Table).get(key)) return agreed;
    return this.withCaller((heir) => {
      if (heir === undefined) return lookUp(state, theirs, text, key);
      const inherited = (): Outcome =>
        state.after(lookUp(state, theirs, text, key), (found) => heir.copy(found as Value));
      return state.after(lookUp(state, handlerOf(heir), text, key), (found) => found ?? inherited());
    });
  }

  /** If the environment has added the event: a handler that does for any other's function what no handler would. */
  private dispatcherOf(tenant: Inheritance, shared: Table, event: string): Value {
    const { state } = this;
    const handlerOf = (heir: Inheritance | undefined): Value =>
      (heir?.copies.get(shared) as Table | undefined)?.getString(event);
    if (handlerOf(tenant) === undefined) return undefined;
    return newNative(state, (args) =>
      this.withCaller((heir) => {
        const isOperator = !Object.hasOwn(ACTIONS, event) || event === "__concat";
        const other = isOperator ? args.find((operand) => typeof operand === "object") : undefined;
        const handler = handlerOf(heir) ?? (other && state.metamethod(other, event));
        if (handler !== undefined) return callBack(state, handler, args);
        if (event === "__tostring") return args[0];
        throw libraryFault(`attempt to ${ACTIONS[event] ?? "perform arithmetic on"} a string value`);
      }),
    );
  }

  /** Gives `use` the environment of the innermost Lua function. */
  private withCaller(use: (heir: Inheritance | undefined) => Outcome): Outcome {
    return this.state.withStack(() => {
      const caller = this.state.thread.frames.findLast((frame) => frame.kind === FrameKind.Lua);
      return use(caller && this.base.owners.get(caller.closure.environment));
    });
  }
}
