// Adds up what the host's instances take, for the classes whose definitions say.
import { ByteString } from "../../bytes/byte-string.js";
import type { Tracer } from "../../runtime/memory/tracer.js";

export type Weigh<Instance> = (self: Instance, reach: (held: unknown) => void) => number;

/** Adds to the tracer's count the instances that it has reached, and all that they hold. */
export function weighInstances(weighers: ReadonlyMap<object, Weigh<never>>, tracer: Tracer): void {
  const found = new Map<object, Weigh<never>>();
  const reach = (held: unknown): void => {
    if (typeof held === "string") return tracer.reach(held);
    if (held instanceof ByteString) return tracer.reach(held.toLatin1());
    if (typeof held !== "object") return;
    for (let owner = held; owner !== null; owner = Object.getPrototypeOf(owner) as object | null) {
      const weigh = weighers.get(owner);
      if (weigh !== undefined) return void found.set(held as object, weigh);
    }
  };
  for (const { payload } of tracer.userdata) reach(payload);
  // A map's iterator also visits what is added on the way.
  for (const [instance, weigh] of found) {
    const bytes = weigh(instance as never, reach);
    tracer.bytes += bytes;
  }
}
