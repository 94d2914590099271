import type { Lua, LuaTable } from "../../index.js";
import type { Scheduler } from "../scheduler/scheduler.js";
import type { PlayerDataStore } from "../store/store.js";
import type { Enums } from "../values/enums.js";
import type { Member } from "./declarations.js";
import type { Instance } from "./instance.js";
import type { Registry } from "./registry.js";

/** All that the objects of one game share. */
export interface World {
  readonly lua: Lua;
  readonly scheduler: Scheduler;
  readonly classes: Registry;
  readonly enums: Enums;
  readonly store: PlayerDataStore;
  /** The object that scripts know as `game`. */
  readonly root: Instance;
  readonly workspace: Instance;
  /** The tables `_G` and `shared`, which every script sees live. */
  readonly sharedGlobals: Readonly<Record<string, LuaTable>>;
  /** Set when a script has asked for the run to end. */
  isStopping: boolean;
  /** Set once an old file has been loaded. The fields of `_G` then serve as globals, and children hide these members. */
  oldWays?: { readonly newerMembers: ReadonlySet<Member> };
  objectCount: number;
  service(name: string): Instance;
  warn(message: string): void;
}
