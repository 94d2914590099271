// How an environment inherits the state's globals without being able to change them. No table of the base is ever
// handed out: an environment gets its own copy on first use. Functions are shared, apart from those that could lead
// back to the base, which are replaced (see `confined.ts`).
import { LONG_STRING_LENGTH, Size } from "../../runtime/limits/meter.js";
import { newNative } from "../../runtime/natives/natives.js";
import { Thread } from "../../runtime/stack/thread.js";
import { type Shape, ShapeKind } from "../../runtime/tables/shape.js";
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import { Closure, NativeFunction } from "../../runtime/values/functions.js";
import type { Value } from "../../runtime/values/value.js";
import type { RandomSource } from "../../stdlib/math/random.js";
import type { Bridge, Environments, Tenant } from "../bridge/bridge.js";
import type { LuaError } from "../bridge/errors.js";
import { WeakList } from "../bridge/weak-list.js";
import type { ModuleLoads } from "../tasks/module-loads.js";
import type { AllowList } from "./allow-list.js";
import { confine } from "./confined.js";
import { Finalizers } from "./finalizers.js";
import { Strings } from "./strings.js";

/** Libraries that hold what all scripts share: the registry, the list of modules, and the default files. */
const WITHHELD: ReadonlySet<Value> = new Set(["debug", "package", "module"]);

const TICKS_PER_ENTRY = 4;
/** Up to this many globals keep their slots, which is how it is known that they have been assigned to. */
const MOST_SLOTS = 512;

/** A store as the base knows it. Emptied on release, since a weak reference holds on until the event loop turns. */
interface Subscription {
  store: Table | undefined;
}

/** The base of all the environments of one state. */
export class Base implements Environments {
  readonly globals: Table;
  /** The state's `package`, as it was before any script ran. */
  readonly packageLibrary: Value;
  readonly loadfile: Value;
  /** The libraries that `require` finds without a loader. */
  readonly standardNames: ReadonlySet<string> = new Set(["_G", "coroutine", "io", "math", "os", "string", "table"]);
  /** Each environment, by its store, by its globals, and by the tables that its own `setfenv` has made globals. */
  readonly owners = new WeakMap<Table, Inheritance>();
  readonly strings: Strings;
  readonly finalizers: Finalizers;
  /** The stores that hold something of the base's. */
  readonly subscriptions = new WeakList<Subscription>(({ store }) => store !== undefined);
  /** The globals that some store holds a version of, and their slots while the base's shape is `shape`. */
  private readonly inherited = new Map<string, Value>();
  private watched: { readonly slot: number; readonly original: Value }[] = [];
  private shape: Shape | undefined = undefined;
  /** A metatable for tables whose keys are weak. */
  weakKeys: Table | undefined = undefined;
  /** The metatable of every store: it fetches what the store lacks. */
  private fetcher: Table | undefined = undefined;
  /** The `__newindex` of every environment's globals. */
  private assigner: Value = undefined;

  constructor(
    readonly bridge: Bridge,
    readonly loads: ModuleLoads,
    onFinalizerError: ((error: LuaError) => void) | undefined,
  ) {
    this.globals = bridge.state.mainThread.globals;
    this.packageLibrary = this.globals.getString("package");
    this.loadfile = this.globals.getString("loadfile");
    this.strings = new Strings(this);
    this.finalizers = new Finalizers(this, onFinalizerError);
    bridge.retained.push(this.packageLibrary);
  }

  newHeir(allowed: AllowList | undefined, fallback: Table | undefined, random: RandomSource | undefined): Inheritance {
    const state = this.bridge.state;
    const [globals, metatable, store] = [state.newTable(), state.newTable(), state.newTable()];
    store.metatable = this.fetcher ??= this.begin();
    metatable.setField("__index", store);
    metatable.setField("__newindex", this.assigner);
    metatable.setField("__metatable", false);
    if (fallback !== undefined) metatable.setField("fallback", fallback);
    globals.metatable = metatable;
    const heir = new Inheritance(this, globals, store, allowed, random);
    this.owners.set(store, heir).set(globals, heir);
    return heir;
  }

  /** A host often calls a script through a function of its own, such as `pcall`, so the first argument counts too. */
  tenantOf(callee: Value, args: readonly Value[]): Tenant | undefined {
    return this.ownerOf(callee) ?? (args.length > 0 ? this.ownerOf(args[0]) : undefined);
  }

  prepareFor(tenant: Tenant | undefined): void {
    this.refresh();
    this.strings.prepareFor(tenant as Inheritance | undefined);
  }

  assign(table: Table, key: Value, value: Value): boolean {
    const heir = typeof key === "string" ? this.owners.get(table) : undefined;
    if (heir?.globals !== table || table.metatable !== heir.link) return false;
    heir.assign(key, value);
    if (value === undefined && this.standardNames.has(key as string)) (heir.withdrawn ??= new Set()).add(key);
    return true;
  }

  noteInherited(name: string, original: Value): void {
    if (this.inherited.has(name)) return;
    this.inherited.set(name, original);
    this.shape = undefined;
  }

  /** What a copy of the table starts from as its metatable. */
  metatableOf(table: Table): Table | undefined {
    return table.metatable === this.strings.extender ? undefined : table.metatable;
  }

  private ownerOf(value: Value): Inheritance | undefined {
    if (value instanceof Thread) {
      const outermost = value.frames[0];
      value = value.body ?? (outermost !== undefined && "closure" in outermost ? outermost.closure : undefined);
    }
    return value instanceof Closure ? this.owners.get(value.environment) : undefined;
  }

  /** Prepares for the first environment, and gives the metatable of every store. */
  private begin(): Table {
    const { state, retained } = this.bridge;
    const fetcher = state.newTable();
    const fetch = newNative(state, ([store, name]) => this.owners.get(store as Table)?.fetch(name));
    fetcher.setField("__index", fetch);
    this.assigner = newNative(
      state,
      ([globals, name, value]) => this.owners.get(globals as Table)?.assign(name, value) as undefined,
    );
    retained.push(fetcher, this.assigner, (this.weakKeys = state.newTable()));
    this.weakKeys.setField("__mode", "k");
    this.bridge.environments = this;
    this.strings.begin();
    this.finalizers.begin();
    return fetcher;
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
        for (const { store } of this.subscriptions.members()) store?.setString(name, undefined);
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
  /** Whether it may have changed what strings do. */
  hasOwnStrings = false;
  /** A released environment still works, for as long as something holds one of its functions. */
  isReleased = false;
  /** The libraries that the host has set to nil here, which `require` must not bring back. */
  withdrawn: Set<Value> | undefined = undefined;
  /** The names of the base that it has assigned to. They are its own from then on, even while they are nil. */
  private shadowed: Set<Value> | undefined = undefined;
  /** The copies that the allow-list has been applied to. What the script adds to them afterwards stays. */
  private trimmed: WeakSet<Table> | undefined = undefined;
  private io: { readonly original: Table; readonly reduced: Table } | undefined = undefined;
  private subscription: Subscription | undefined = undefined;

  constructor(
    readonly base: Base,
    readonly globals: Table,
    /** Between the globals and the base, so that the globals hold only what the script itself defines. */
    private readonly store: Table,
    private readonly allowed: AllowList | undefined,
    /** Its own generator for `math.random`, if it has one. */
    readonly random: RandomSource | undefined,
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

  /** The store only saves time, so it can be emptied, and the base need then not know of it. */
  release(): void {
    this.isReleased = true;
    if (this.subscription === undefined) return;
    forEachEntry(this.store, (name) => this.store.set(name, undefined));
    this.subscription = this.subscription.store = undefined;
  }

  /** Assigns to one of its globals. */
  assign(name: Value, value: Value): void {
    const { globals, store } = this;
    if (this.base.globals.get(name) !== undefined) (this.shadowed ??= new Set()).add(name);
    if (store.get(name) !== undefined) store.set(name, undefined);
    const getsSlot = typeof name === "string" && name.length <= LONG_STRING_LENGTH && globals.shape.size < MOST_SLOTS;
    if (getsSlot) globals.setField(name, value);
    else globals.set(name, value);
  }

  /** What a global that it lacks reads as. */
  fetch(name: Value): Value {
    const isOwn =
      this.shadowed?.has(name) === true || (typeof name === "string" && this.globals.shape.slotOf(name) >= 0);
    if (isOwn) return undefined;
    const own = this.inherit(name);
    if (own === undefined) return (this.link.getString("fallback") as Table | undefined)?.get(name);
    // Other values are read from the base every time, so a change shows at once.
    if (typeof own !== "object" || typeof name !== "string") return own;
    if (this.subscription === undefined) this.base.subscriptions.add((this.subscription = { store: this.store }));
    this.store.setField(name, own);
    this.base.noteInherited(name, this.base.globals.get(name));
    return own;
  }

  /** Its version of a global of the base, if it may have one. */
  inherit(name: Value): Value {
    if (WITHHELD.has(name) || this.allowed?.allows(name) === false) return undefined;
    const original = this.base.globals.get(name);
    const own = this.copy(name === "io" && original instanceof Table ? this.onlyWrite(original) : original);
    if (own instanceof Table && own !== this.globals && this.trimmed?.has(own) !== true && this.allowed !== undefined) {
      // Taking functions out of `string` is no wish to change the methods of strings.
      const { hasOwnStrings } = this;
      this.hasOwnStrings = true;
      this.allowed.trim(name, own);
      this.hasOwnStrings = hasOwnStrings;
      (this.trimmed ??= new WeakSet()).add(own);
    }
    return own;
  }

  /** The environment's own version of a value of the base. Tables are copied deeply, with their metatables. */
  copy(root: Value): Value {
    const state = this.base.bridge.state;
    const pending: [Table, Table][] = [];
    const { strings } = this.base;
    const newCopy = (table: Table): Table => (table === strings.library ? strings.newLibrary(this) : state.newTable());
    const ownVersion = (value: Value): Value => {
      if (!(value instanceof Table) && !(value instanceof NativeFunction)) return value;
      const known = this.copies.get(value);
      if (known !== undefined) return known === false ? undefined : known;
      const own = value instanceof Table ? newCopy(value) : confine(this, value);
      if (value instanceof Table) pending.push([value, own as Table]);
      if (own !== value) this.copies.set(value, own ?? false);
      return own;
    };
    const result = ownVersion(root);
    for (const [original, own] of pending) {
      const origin = this.base.bridge.arrays.get(original);
      if (origin !== undefined) this.base.bridge.arrays.set(own, origin);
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
  private onlyWrite(io: Table): Table {
    const { state } = this.base.bridge;
    if (this.io?.original !== io) {
      this.io = { original: io, reduced: state.newTable() };
      this.io.reduced.setField("write", io.getString("write"));
      this.link.setField("io", this.io.reduced);
    }
    return this.io.reduced;
  }
}
