// Which handles the host still holds, and so which Lua objects are the collector's roots.
//
// JavaScript cannot tell us in time: a `WeakRef` keeps its target until the event loop turns, and one call may make
// millions of handles. So a new handle is only presumed to be held, until it is far from recent or memory runs out.
// A handle that is used after that, or that is kept on purpose, is a root until JavaScript has collected it.
// A wrong guess frees nothing, since the handle itself holds its object.
import type { LuaObject, Value } from "../../runtime/values/value.js";
import type { LuaHandle } from "./handle.js";
import { WeakList } from "./weak-list.js";

export const enum Standing {
  Recent,
  PresumedDropped,
  Kept,
}

/** The oldest handles are likely to be the host's own set-up, and the newest to be in use. */
const OLDEST_PRESUMED = 1024;
const NEWEST_PRESUMED = 16_384;
const MOST_RECENT = 24_576;

export class Holdings {
  private readonly handles = new WeakMap<LuaObject, LuaHandle | WeakRef<LuaHandle>>();
  private recent: LuaHandle[] = [];
  private readonly kept = new WeakList<LuaHandle>(
    (handle) => handle.held !== undefined,
    (handle, reference) => this.handles.set(handle.held as LuaObject, reference),
  );

  /** The object's handle, if it has one. */
  find(object: LuaObject): LuaHandle | undefined {
    const known = this.handles.get(object);
    if (known instanceof WeakRef) return known.deref();
    if (known?.standing === Standing.PresumedDropped) this.presume(known);
    return known;
  }

  add(object: LuaObject, handle: LuaHandle): void {
    this.handles.set(object, handle);
    this.presume(handle);
  }

  keep(handle: LuaHandle): void {
    if (handle.standing === Standing.Kept) return;
    handle.standing = Standing.Kept;
    this.kept.add(handle);
  }

  remove(object: LuaObject): void {
    this.handles.delete(object);
  }

  roots(): Value[] {
    this.recent = this.recent.filter((handle) => handle.held !== undefined);
    return [...this.recent, ...this.kept.members()].map((handle) => handle.held);
  }

  /** Presumes that the recent handles are dropped, but for the `oldest` and the `newest`. Tells if there were any. */
  shed(oldest = 0, newest = 0): boolean {
    this.recent = this.recent.filter((handle) => handle.held !== undefined && handle.standing === Standing.Recent);
    const dropped = this.recent.splice(oldest, Math.max(0, this.recent.length - oldest - newest));
    for (const handle of dropped) handle.standing = Standing.PresumedDropped;
    return dropped.length > 0;
  }

  private presume(handle: LuaHandle): void {
    handle.standing = Standing.Recent;
    if (this.recent.push(handle) >= MOST_RECENT) this.shed(OLDEST_PRESUMED, NEWEST_PRESUMED);
  }
}
