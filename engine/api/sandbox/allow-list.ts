import { encodeUtf8 } from "../../bytes/text/utf8.js";
import { Table } from "../../runtime/tables/table.js";
import { forEachEntry } from "../../runtime/tables/traversal.js";
import type { Value } from "../../runtime/values/value.js";

/** Names of globals, such as "print", "math" or "string.format". */
export class AllowList {
  /** For each global, the fields allowed; undefined for all of them. */
  private readonly fields = new Map<Value, Set<Value> | undefined>();

  /** A name that `globals` lacks is refused, since it is most likely a slip. */
  constructor(names: readonly string[], globals: Table) {
    for (const name of names) {
      const [global, field, ...rest] = encodeUtf8(name).split(".") as [string, string?, ...string[]];
      const value = globals.getString(global);
      const named = field === undefined ? value : value instanceof Table ? value.getString(field) : undefined;
      if (named === undefined || rest.length > 0)
        throw new TypeError(`cannot allow "${name}": there is no such global`);
      if (field === undefined) this.fields.set(global, undefined);
      else if (this.fields.has(global)) this.fields.get(global)?.add(field);
      else this.fields.set(global, new Set([field]));
    }
  }

  allows(global: Value): boolean {
    return this.fields.has(global);
  }

  /** Clears the fields that are not allowed from a global's table. */
  trim(global: Value, value: Value): void {
    const fields = this.fields.get(global);
    if (fields === undefined || !(value instanceof Table)) return;
    forEachEntry(value, (key) => fields.has(key) || value.set(key, undefined));
  }
}
