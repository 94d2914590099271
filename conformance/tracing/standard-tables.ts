// Notes what a script does to the globals, the libraries and the strings' metatable, which a host may thin out or freeze.
import { loadedModules } from "../../engine/runtime/natives/library.js";
import type { State } from "../../engine/runtime/state.js";
import { Table } from "../../engine/runtime/tables/table.js";
import type { Value } from "../../engine/runtime/values/value.js";
import { LIBRARIES, STANDARD_NAMES } from "../../support/manual.js";

const STANDARD = new Set(STANDARD_NAMES);
/** Metamethods that act without an operator, so that storing one counts as its use. */
const PASSIVE_EVENTS = new Set<Value>(["__gc", "__mode", "__metatable", "__tostring"]);
const LONGEST_CHAIN = 100;

export class StandardTables {
  /** What comes before the name of each table's fields. */
  private readonly prefixes = new Map<Value, string>();
  readonly globals: Table;

  constructor(private readonly state: State) {
    this.globals = state.globals;
    this.prefixes.set(this.globals, "").set(state.stringMetatable, "strings:");
    this.prefixes.set(loadedModules(state), "");
    for (const name of LIBRARIES) this.prefixes.set(this.globals.getString(name), `${name}.`);
  }

  has(value: Value): boolean {
    return this.prefixes.has(value);
  }

  noteRawRead(table: Value, key: Value, uses: Set<string>): void {
    const prefix = this.prefixes.get(table);
    if (prefix !== undefined && typeof key === "string" && STANDARD.has(prefix + key)) uses.add(prefix + key);
  }

  /** Follows `__index` through tables. True if the read meets the globals and finds nothing standard there. */
  noteRead(object: Value, key: Value, uses: Set<string>): boolean {
    for (let step = 0; step < LONGEST_CHAIN; step++) {
      if (this.has(object)) {
        this.noteRawRead(object, key, uses);
        if (object === this.globals && !STANDARD.has(key as string)) return true;
      }
      if (object instanceof Table && object.get(key) !== undefined) break;
      const handler = this.state.metatableOf(object)?.indexHandler;
      if (handler === undefined) break;
      if (typeof object !== "string") uses.add("__index");
      if (!(handler instanceof Table)) break;
      object = handler;
    }
    return false;
  }

  noteWrite(object: Value, key: Value, uses: Set<string>): void {
    if (PASSIVE_EVENTS.has(key)) uses.add(key as string);
    if (this.has(object)) uses.add("writable-globals");
    const handler = this.state.metamethod(object, "__newindex");
    if (handler !== undefined) uses.add("__newindex");
    if (this.has(handler)) uses.add("writable-globals");
  }

  /** True if `table` is a standard one, all of whose fields then count as used. */
  noteTraversal(table: Value, uses: Set<string>): boolean {
    const prefix = this.prefixes.get(table);
    if (prefix !== undefined && prefix !== "strings:") uses.add(`${prefix}*`);
    return prefix !== undefined;
  }
}
