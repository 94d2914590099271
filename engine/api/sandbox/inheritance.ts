// How an environment inherits the state's globals without being able to change them. No table of the base is ever
// handed out: an environment gets its own copy on first use. Functions are shared, apart from those that could lead
// back to the base, which are replaced (see `confined.ts`).
import { Size } from "../../runtime/limits/meter.js";
import { newNative } from "../../runtime/natives/natives.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { levelAt } from "../../runtime/stack/stack.js";
import { type Shape, ShapeKind } from "../../runtime/tables/shape.js";
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import { type NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { WeakList } from "../bridge/weak-list.js";
import type { AllowList } from "./allow-list.js";
import { confine } from "./confined.js";

/** Libraries that hold what all scripts share: the registry, the list of modules, and the default files. */
const WITHHELD: ReadonlySet<Value> = new Set(["debug", "package", "module"]);

const TICKS_PER_ENTRY = 4;

/** The base of all the environments of one state. */
export class Base {
  readonly globals: Table;
  /** The state's `package`, as it was before any script ran. */
  readonly packageLibrary: Value;
  readonly loadfile: Value;
  /** The libraries that `require` finds without a loader. */
  readonly standardNames: ReadonlySet<string> = new Set(["_G", "coroutine", "io", "math", "os", "string", "table"]);
  /** Each environment, by its store, by its globals, and by the tables that its own `setfenv` has made globals. */
  readonly owners = new WeakMap<Table, Inheritance>();
  private readonly stores = new WeakList<Table>();
  /** The globals that some store holds a version of, and their slots while the base's shape is `shape`. */
  private readonly inherited = new Map<string, Value>();
  private watched: { readonly slot: number; readonly original: Value }[] = [];
  private shape: Shape | undefined = undefined;
  /** A metatable for tables whose keys are weak. */
  weakKeys: Table | undefined = undefined;
  private readonly strings: Value;
  /** The metatable of every store: it fetches what the store lacks. */
  private fetcher: Table | undefined = undefined;
  private stringExtender: Table | undefined = undefined;

  constructor(readonly bridge: Bridge) {
    this.globals = bridge.state.mainThread.globals;
    this.packageLibrary = this.globals.getString("package");
    this.loadfile = this.globals.getString("loadfile");
    this.strings = this.globals.getString("string");
    bridge.retained.push(this.packageLibrary);
  }

  /** The globals of a new environment. */
  newGlobals(allowed: AllowList | undefined, fallback?: Table): Table {
    const state = this.bridge.state;
    const [globals, metatable, store] = [state.newTable(), state.newTable(), state.newTable()];
    store.metatable = this.fetcher ??= this.begin();
    metatable.setField("__index", store);
    metatable.setField("__metatable", false);
    if (fallback !== undefined) metatable.setField("fallback", fallback);
    globals.metatable = metatable;
    const heir = new Inheritance(this, globals, store, allowed);
    this.owners.set(store, heir).set(globals, heir);
    this.stores.add(store);
    return globals;
  }

  noteInherited(name: string, original: Value): void {
    if (this.inherited.has(name)) return;
    this.inherited.set(name, original);
    this.shape = undefined;
  }

  /** What a copy of the table starts from as its metatable. */
  metatableOf(table: Table): Table | undefined {
    return table.metatable === this.stringExtender ? undefined : table.metatable;
  }

  private begin(): Table {
    const { state, retained } = this.bridge;
    const withIndex = (body: NativeBody): Table => {
      const metatable = state.newTable();
      metatable.setField("__index", newNative(state, body));
      retained.push(metatable);
      return metatable;
    };
    retained.push((this.weakKeys = state.newTable()));
    this.weakKeys.setField("__mode", "k");
    this.bridge.refreshEnvironments = (): void => this.refresh();
    // All strings share their methods. One that the base lacks is sought in the `string` of the caller's environment.
    if (this.strings instanceof Table && this.strings.metatable === undefined) {
      this.strings.metatable = this.stringExtender = withIndex(([, name]) =>
        state.withStack(() => {
          const caller = levelAt(state.thread, 1)?.frame;
          const heir = caller?.kind === FrameKind.Lua ? this.owners.get(caller.closure.environment) : undefined;
          return (heir?.copy(this.strings) as Table | undefined)?.get(name);
        }),
      );
    }
    return withIndex(([store, name]) => this.owners.get(store as Table)?.fetch(name));
  }

  /** Makes every environment fetch anew the globals that the base has reassigned. */
  private refresh(): void {
    const { globals, watched } = this;
    let index = 0;
    if (globals.shape === this.shape) {
      while (index < watched.length && globals.readSlot(watched[index].slot) === watched[index].original) index++;
      if (index === watched.length) return;
    }
    this.watched = [];
    for (const [name, original] of this.inherited) {
      if (globals.getString(name) === original) {
        this.watched.push({ slot: globals.shape.slotOf(name), original });
      } else {
        this.inherited.delete(name);
        for (const store of this.stores.members()) store.setString(name, undefined);
      }
    }
    this.shape = globals.shape.kind === ShapeKind.Dictionary ? undefined : globals.shape;
  }
}

/** What one environment has taken from the base. */
export class Inheritance {
  /** The environment's version of each object of the base, or `false` for none. A table, for the collector to see. */
  readonly copies: Table;
  /** The metatable that makes the globals inherit. Scripts never see it. */
  readonly link: Table;
  /** The metatables of the proxies that the environment has made. */
  readonly proxyMetatables = new WeakSet<Table>();

  constructor(
    readonly base: Base,
    readonly globals: Table,
    /** Between the globals and the base, so that the globals hold only what the script itself defines. */
    private readonly store: Table,
    private readonly allowed: AllowList | undefined,
  ) {
    this.link = globals.metatable as Table;
    this.copies = base.bridge.state.newTable();
    this.copies.metatable = base.weakKeys;
    this.copies.set(base.globals, globals);
    this.link.setField("copies", this.copies);
  }

  /** Takes all that it inherits into the globals themselves, which are then free to have another metatable. */
  detach(): void {
    if (this.globals.metatable !== this.link) return;
    forEachEntry(this.base.globals, (name) => {
      if (this.globals.get(name) === undefined) this.globals.set(name, this.fetch(name));
    });
    this.globals.metatable = undefined;
  }

  fetch(name: Value): Value {
    const isInherited = !WITHHELD.has(name) && this.allowed?.allows(name) !== false;
    const original = isInherited ? this.base.globals.get(name) : undefined;
    if (original === undefined) return (this.link.getString("fallback") as Table | undefined)?.get(name);
    // Other values are read from the base every time, so a change shows at once.
    if (typeof original !== "object" || typeof name !== "string") return this.copy(original);
    const own = this.copy(name === "io" ? this.onlyWrite(original) : original);
    if (own !== this.globals) this.allowed?.trim(name, own);
    this.store.setField(name, own);
    this.base.noteInherited(name, original);
    return own;
  }

  /** The environment's own version of a value of the base. Tables are copied deeply, with their metatables. */
  copy(root: Value): Value {
    const state = this.base.bridge.state;
    const pending: [Table, Table][] = [];
    const ownVersion = (value: Value): Value => {
      if (!(value instanceof Table) && !(value instanceof NativeFunction)) return value;
      const known = this.copies.get(value);
      if (known !== undefined) return known === false ? undefined : known;
      const own = value instanceof Table ? state.newTable() : confine(this, value);
      if (value instanceof Table) pending.push([value, own as Table]);
      if (own !== value) this.copies.set(value, own ?? false);
      return own;
    };
    const result = ownVersion(root);
    for (const [original, own] of pending) {
      own.metatable = ownVersion(this.base.metatableOf(original)) as Table | undefined;
      forEachEntry(original, (key, value) => {
        state.meter.fuel -= TICKS_PER_ENTRY;
        state.meter.credit -= Size.Slot;
        const [ownKey, ownValue] = [ownVersion(key), ownVersion(value)];
        if (typeof ownKey === "string") own.setField(ownKey, ownValue);
        else if (ownKey !== undefined) own.set(ownKey, ownValue);
      });
    }
    return result;
  }

  /** File objects share one metatable and two default files, so an environment gets none of them. */
  private onlyWrite(io: Value): Table {
    const library = this.base.bridge.state.newTable();
    if (io instanceof Table) library.setField("write", io.getString("write"));
    return library;
  }
}
