// What a host function can give back or throw, other than one value or a promise.
import type { Fault } from "../../runtime/stack/fault.js";

/** Made by `multiple`. */
export class SeveralResults {
  /** @internal */
  constructor(readonly values: readonly unknown[]) {}
}

/** Made by `yielding`. */
export class Yielded {
  /** @internal */
  constructor(readonly values: readonly unknown[]) {}
}

/** Made by `pause`. */
export class Pause {
  /** @internal */
  constructor(readonly reason: unknown) {}
}

/** @internal */
export class RaisedValue extends Error {
  constructor(readonly value: unknown) {
    super("a host function raised a Lua value");
  }
}

/** Carries a failed check through the host's code, which expects an `Error`. @internal */
export class BadArgument extends Error {
  constructor(readonly fault: Fault) {
    super("bad argument to a function called from Lua");
  }
}

/** Return this from a host function to give Lua several results. An array would be one table. */
export function multiple(...values: unknown[]): SeveralResults {
  return new SeveralResults(values);
}

/** Return this from a host function to yield from the coroutine that called it, as `coroutine.yield` does. */
export function yielding(...values: unknown[]): Yielded {
  return new Yielded(values);
}

/** Return this from a host function to pause the running task until `LuaTask.wake`, which supplies the results. */
export function pause(reason?: unknown): Pause {
  return new Pause(reason);
}

/** In a host function, raises exactly this value as a Lua error, as `error(value, 0)` does. */
export function raise(value: unknown): never {
  throw new RaisedValue(value);
}
