// How an environment inherits the state's globals without being able to change them. No table of the base is ever
// handed out: an environment gets its own copy on first use. Functions are shared, apart from those that could lead
// back to the base, which are replaced (see `confined.ts`).
import { Size } from "../runtime/meter.js";
import { newNative } from "../runtime/natives.js";
import { Table } from "../runtime/table.js";
import { forEachEntry } from "../runtime/traversal.js";
import { NativeFunction } from "../runtime/functions.js";
import type { Value } from "../runtime/value.js";
import type { AllowList } from "./allow-list.js";
import type { Bridge } from "./bridge.js";
import { confine } from "./confined.js";
import { WeakList } from "./weak-list.js";

/** Libraries that hold what all scripts share: the registry, the list of modules, and the default files. */
const WITHHELD: ReadonlySet<Value> = new Set(["debug", "package", "module"]);

/** The base of all the environments of one state. */
export class Base {
  readonly globals: Table;
  /** The state's `package`, as it was before any script ran. */
  readonly packageLibrary: Value;
  readonly loadfile: Value;
  /** The libraries that `require` finds without a loader. */
  readonly standardNames: ReadonlySet<string> = new Set(["_G", "coroutine", "io", "math", "os", "string", "table"]);
  private readonly heirs = new WeakMap<Table, Inheritance>();
  private readonly stores = new WeakList<Table>();
  private readonly inheritedNames = new Set<Value>();
  /** The metatable of every store: it fetches what the store lacks. */
  private readonly fetcher: Table;

  constructor(readonly bridge: Bridge) {
    const state = bridge.state;
    this.globals = state.mainThread.globals;
    this.packageLibrary = this.globals.getString("package");
    this.loadfile = this.globals.getString("loadfile");
    this.fetcher = state.newTable();
    bridge.retained.push(this.packageLibrary, this.fetcher);
    this.fetcher.setField(
      "__index",
      newNative(state, ([store, name]) => this.heirs.get(store as Table)?.fetch(name)),
    );
  }

  /** The globals of a new environment. */
  newGlobals(allowed: AllowList | undefined): Table {
    const state = this.bridge.state;
    const [globals, metatable, store] = [state.newTable(), state.newTable(), state.newTable()];
    store.metatable = this.fetcher;
    metatable.setField("__index", store);
    globals.metatable = metatable;
    this.heirs.set(store, new Inheritance(this, globals, store, allowed));
    this.stores.add(store);
    return globals;
  }

  noteInherited(name: Value): void {
    this.inheritedNames.add(name);
  }

  /** Makes every environment fetch a global anew. */
  forget(name: string): void {
    if (!this.inheritedNames.delete(name)) return;
    for (const store of this.stores.members()) store.setString(name, undefined);
  }
}

/** What one environment has taken from the base. */
export class Inheritance {
  private readonly copies = new WeakMap<object, Value>();

  constructor(
    readonly base: Base,
    readonly globals: Table,
    /** Between the globals and the base, so that the globals hold only what the script itself defines. */
    private readonly store: Table,
    private readonly allowed: AllowList | undefined,
  ) {
    this.copies.set(base.globals, globals);
  }

  fetch(name: Value): Value {
    if (WITHHELD.has(name) || this.allowed?.allows(name) === false) return undefined;
    const original = this.base.globals.get(name);
    // Other values are read from the base every time, so a change shows at once.
    if (typeof original !== "object" || typeof name !== "string") return this.copy(original);
    const own = this.copy(name === "io" ? this.onlyWrite(original) : original);
    if (own !== this.globals) this.allowed?.trim(name, own);
    this.store.setField(name, own);
    this.base.noteInherited(name);
    return own;
  }

  /** The environment's own version of a value of the base. Tables are copied deeply, with their metatables. */
  copy(root: Value): Value {
    const state = this.base.bridge.state;
    const pending: [Table, Table][] = [];
    const ownVersion = (value: Value): Value => {
      if (!(value instanceof Table) && !(value instanceof NativeFunction)) return value;
      if (this.copies.has(value)) return this.copies.get(value);
      const own = value instanceof Table ? state.newTable() : confine(this, value);
      if (value instanceof Table) pending.push([value, own as Table]);
      if (own !== value) this.copies.set(value, own);
      return own;
    };
    const result = ownVersion(root);
    for (const [original, own] of pending) {
      own.metatable = ownVersion(original.metatable) as Table | undefined;
      forEachEntry(original, (key, value) => {
        state.meter.fuel--;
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
