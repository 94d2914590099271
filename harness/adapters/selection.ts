// What `--impl` and `--adapter` select.
import { openAdapter } from "./open.js";
import { openImplementation, type Implementation } from "../implementation.js";

export interface Selection {
  impl?: string;
  adapter?: string;
}

/** With neither, the built-in engine. Throws a UsageError that says what is wrong if it cannot run Lua. */
export function openSelected({ impl, adapter }: Selection): Promise<Implementation> {
  return adapter === undefined ? openImplementation(impl) : openAdapter(adapter, impl);
}
