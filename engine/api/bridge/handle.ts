// What all handles have in common. An object has one handle at a time, so handles compare with `===`.
import type { LuaObject } from "../../runtime/values/value.js";
import type { Bridge } from "./bridge.js";
import { Standing } from "./holdings.js";

/** Keeps a Lua object alive, and stands for it when passed back to its state. */
export abstract class LuaHandle {
  // Private, so that logging or comparing a handle does not walk the whole engine.
  readonly #bridge: Bridge;
  #held: LuaObject | undefined;
  #standing = Standing.Recent;

  /** @internal */
  constructor(bridge: Bridge, object: LuaObject) {
    this.#bridge = bridge;
    this.#held = object;
  }

  /** @internal */
  get bridge(): Bridge {
    return this.#bridge;
  }

  /** @internal */
  get held(): LuaObject | undefined {
    return this.#held;
  }

  /** @internal */
  get standing(): Standing {
    return this.#standing;
  }

  /** @internal */
  set standing(standing: Standing) {
    this.#standing = standing;
  }

  /** Says that the host stores this handle, so that what it refers to counts as live however long it lies unused. */
  keep(): this {
    if (this.#held !== undefined) this.#bridge.holdings.keep(this);
    return this;
  }

  /** Lets Lua collect the object now. The handle cannot be used afterwards. */
  release(): void {
    if (this.#held !== undefined) this.#bridge.holdings.remove(this.#held);
    this.#held = undefined;
  }

  /** What `tostring` gives without metamethods, such as "table: 0x550000001040". */
  toString(): string {
    return this.held === undefined ? "released handle" : `${this.held.type}: ${this.bridge.state.addressOf(this.held)}`;
  }

  /** @internal */
  get object(): LuaObject {
    if (this.held === undefined) throw new Error("this handle has been released");
    if (this.#standing === Standing.PresumedDropped) this.keep();
    return this.held;
  }

  /** @internal */
  valueIn(bridge: Bridge): LuaObject {
    if (bridge !== this.bridge) throw new TypeError("this handle belongs to another Lua state");
    return this.object;
  }
}

/** @internal */
export function handleOf(bridge: Bridge, object: LuaObject): LuaHandle {
  const existing = bridge.holdings.find(object);
  if (existing !== undefined) return existing;
  const handle = bridge.newHandle(bridge, object);
  bridge.holdings.add(object, handle);
  return handle;
}
