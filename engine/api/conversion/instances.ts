// Instances of the host's declared classes. Each has one userdata, and comes back as itself.
import { decodeUtf8Lossy } from "../../bytes/text/utf8.js";
import { Userdata } from "../../runtime/values/userdata.js";
import type { Bridge } from "../bridge/bridge.js";

/** A class, whether its constructor is public or not. */
export interface Constructor<Instance extends object> {
  readonly prototype: Instance;
  readonly name: string;
}

/** @internal */
export function nameOfClass(bridge: Bridge, type: Constructor<object>): string {
  const name = bridge.classes.get(type.prototype)?.getString("__metatable");
  return typeof name === "string" ? decodeUtf8Lossy(name) : type.name;
}

/** The userdata for an instance of a declared class, or of a subclass of one. @internal */
export function wrapInstance(bridge: Bridge, instance: object): Userdata | undefined {
  const known = bridge.standIns.get(instance);
  if (known instanceof Userdata) return known;
  for (let owner: object | null = instance; owner !== null; owner = Object.getPrototypeOf(owner) as object | null) {
    const metatable = bridge.classes.get(owner);
    if (metatable === undefined) continue;
    // It has no finalizer, so the collector need not be told of its metatable.
    const userdata = bridge.state.newUserdata(instance, undefined, metatable);
    userdata.metatable = metatable;
    bridge.standIns.set(instance, userdata);
    bridge.originals.set(userdata, instance);
    return userdata;
  }
  return undefined;
}

/** Userdata that shows a script nothing of the object, and that comes back as the object. @internal */
export function wrapOpaquely(bridge: Bridge, object: object): Userdata {
  const userdata = bridge.state.newUserdata(object, undefined);
  bridge.originals.set(userdata, object);
  return userdata;
}
