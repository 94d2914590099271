// What all handles have in common. An object has one handle at a time, so handles compare with `===`.
import type { LuaObject } from "../../runtime/values/value.js";
import type { Bridge } from "./bridge.js";
import { Standing } from "./holdings.js";

interface Reference {
  readonly bridge: Bridge;
  readonly handle: LuaHandle;
  held: LuaObject | undefined;
  standing: Standing;
}

/** A constructor that gives back its argument, to which a subclass then adds its fields. */
const Given = function (given: object): object {
  return given;
} as unknown as new (given: object) => object;

/** A private field for any object, a function included. Logging or comparing a handle must not walk the whole engine. */
class Hidden extends Given {
  readonly #reference: Reference;

  constructor(handle: LuaHandle, reference: Reference) {
    super(handle);
    this.#reference = reference;
  }

  static referenceOf(handle: LuaHandle): Reference {
    return (handle as unknown as Hidden).#reference;
  }
}

/** Keeps a Lua object alive, and stands for it when passed back to its state. */
export abstract class LuaHandle {
  /** Given a `body`, that function becomes the handle. @internal */
  constructor(bridge: Bridge, object: LuaObject, body?: (...args: unknown[]) => unknown) {
    const handle = body === undefined ? this : (Object.setPrototypeOf(body, new.target.prototype) as this);
    new Hidden(handle, { bridge, handle, held: object, standing: Standing.Recent });
    return handle;
  }

  /** @internal */
  get bridge(): Bridge {
    return Hidden.referenceOf(this).bridge;
  }

  /** @internal */
  get held(): LuaObject | undefined {
    return Hidden.referenceOf(this).held;
  }

  /** @internal */
  get standing(): Standing {
    return Hidden.referenceOf(this).standing;
  }

  /** @internal */
  set standing(standing: Standing) {
    Hidden.referenceOf(this).standing = standing;
  }

  /** Says that the host stores this handle, so that what it refers to counts as live however long it lies unused. */
  keep(): this {
    const { bridge, handle, held } = Hidden.referenceOf(this);
    if (held !== undefined) bridge.holdings.keep(handle);
    return this;
  }

  /** Lets Lua collect the object now. The handle cannot be used afterwards. */
  release(): void {
    const reference = Hidden.referenceOf(this);
    if (reference.held !== undefined) reference.bridge.holdings.remove(reference.held);
    reference.held = undefined;
  }

  /** What `tostring` gives without metamethods, such as "table: 0x550000001040". */
  toString(): string {
    return this.held === undefined ? "released handle" : `${this.held.type}: ${this.bridge.state.addressOf(this.held)}`;
  }

  /** @internal */
  get object(): LuaObject {
    const { held, standing } = Hidden.referenceOf(this);
    if (held === undefined) throw new Error("this handle has been released");
    if (standing === Standing.PresumedDropped) this.keep();
    return held;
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

/** The same handle in every way, except that JavaScript cannot call it. @internal */
export function uncallable(handle: LuaHandle): LuaHandle {
  const twin = Object.create(Object.getPrototypeOf(handle) as object) as LuaHandle;
  new Hidden(twin, Hidden.referenceOf(handle));
  return twin;
}
