// The host's functions, as Lua calls them.
import { encodeUtf8 } from "../../bytes/text/utf8.js";
import { yieldValues } from "../../runtime/driver/coroutines.js";
import { limitFault } from "../../runtime/limits/limits.js";
import { newNative } from "../../runtime/natives/natives.js";
import { Fault, libraryFault, positionedFault, Severity, valueFault } from "../../runtime/stack/fault.js";
import { Table } from "../../runtime/tables/table.js";
import { Closure, type NativeFunction } from "../../runtime/values/functions.js";
import type { Outcome, Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { LuaError } from "../bridge/errors.js";
import { BadArgument, Pause, RaisedValue, SeveralResults, Yielded } from "./results.js";
import { isSmall, listToHost, toHost } from "./to-host.js";
import { listToLua, toLua } from "./to-lua.js";

export type PlainFunction = (...args: unknown[]) => unknown;

/** What a call of a host function costs, besides the values that it converts. */
const TICKS_PER_HOST_CALL = 10;

/** One of the two ways in which a host function runs. */
export interface HostCall {
  /** Whether the Lua stack has been recorded, so that the collector can run inside calls back into Lua. */
  readonly isAnchored: boolean;
  readonly record: { callsBack: boolean };
}

/** What a task is waiting for. The task fills in `settled` before it goes on. */
export class Wait {
  settled: { readonly result: unknown } | { readonly thrown: unknown } | undefined = undefined;

  constructor(readonly source: PromiseLike<unknown> | Pause) {}
}

/** A Lua function that runs host code. What the code returns or throws is converted. */
export function newHostFunction(bridge: Bridge, run: (args: Value[]) => unknown): NativeFunction {
  const state = bridge.state;
  const record = { callsBack: false };
  const direct: HostCall = { isAnchored: false, record };
  const anchored: HostCall = { isAnchored: true, record };

  function invoke(args: Value[], call: HostCall): Outcome {
    state.spend(TICKS_PER_HOST_CALL);
    bridge.hostCall = call;
    try {
      const result = run(args);
      return bridge.isClosed ? endClosedCall(bridge, result) : toOutcome(bridge, result);
    } catch (thrown) {
      return state.fail(faultOf(bridge, thrown));
    } finally {
      bridge.hostCall = undefined;
      // Host code may take any time, or abort, so the limits are checked at the next chance.
      if (state.limits.budget.isWatched) state.limits.requestPoll();
    }
  }

  // Recording the stack has its price, so it is done only for functions that are likely to call back.
  const invokeAnchored = (args: Value[]): Outcome => state.withStack(() => invoke(args, anchored));
  return newNative(state, (args) =>
    record.callsBack || hasClosure(args) ? invokeAnchored(args) : invoke(args, direct),
  );
}

/** A host function has closed the state under its caller, of which nothing more may run. */
function endClosedCall(bridge: Bridge, result: unknown): Outcome {
  if (result instanceof Promise) result.catch(() => {});
  return bridge.state.fail(limitFault("aborted"));
}

function hasClosure(args: readonly Value[]): boolean {
  for (let index = 0; index < args.length; index++) if (args[index] instanceof Closure) return true;
  return false;
}

function callPlain(bridge: Bridge, plain: PlainFunction, owner: object | undefined, args: Value[]): unknown {
  const prototype = plain.prototype as object | undefined;
  if (prototype !== undefined && bridge.classes.has(prototype)) {
    const construct = bridge.constructors.get(prototype);
    return construct === undefined ? Reflect.construct(plain, listToHost(bridge, args, "copy")) : construct(args);
  }
  if (args.length === 1) return plain.call(owner, toHost(bridge, args[0], "copy"));
  if (args.length === 2 && isSmall(args[1])) {
    return plain.call(owner, toHost(bridge, args[0], "copy"), toHost(bridge, args[1], "copy"));
  }
  return plain.apply(owner, listToHost(bridge, args, "copy"));
}

/** The Lua function for a plain JavaScript one. A declared class gives one that makes instances. */
export function wrapFunction(bridge: Bridge, plain: PlainFunction): NativeFunction {
  const known = bridge.standIns.get(plain);
  if (known !== undefined) return known as NativeFunction;
  const native = newHostFunction(bridge, (args) => callPlain(bridge, plain, undefined, args));
  bridge.standIns.set(plain, native);
  bridge.originals.set(native, plain);
  return native;
}

/** The Lua function for a method of a copied object. It keeps the object as `this`, whether called with "." or ":". */
export function wrapMethod(bridge: Bridge, owner: object, key: string, plain: PlainFunction): NativeFunction {
  let mostWithSelf: number | undefined;
  const native: NativeFunction = newHostFunction(bridge, (args) => {
    // An environment calls it on a copy of its own, so the table is known by its holding this very function.
    const hasSelf = args.length > 0 && args[0] instanceof Table && args[0].getString(key) === native;
    const dropsSelf = hasSelf && args.length > (mostWithSelf ??= mostArgumentsWithSelf(plain));
    return callPlain(bridge, plain, owner, dropsSelf ? args.slice(1) : args);
  });
  bridge.originals.set(native, plain);
  return native;
}

/** A method may be written to take Lua's `self` as its first parameter. This is up to how many arguments it does. */
function mostArgumentsWithSelf(plain: PlainFunction): number {
  const source = Function.prototype.toString.call(plain);
  if (/^(?:async\s+)?(?:[^(=]*\(\s*)?(?:_?self|_)\s*[,)=]/.test(source)) return Infinity;
  return /\bthis\s*[.[]/.test(source) ? 0 : plain.length;
}

function toOutcome(bridge: Bridge, result: unknown): Outcome {
  if (result === undefined) return bridge.state.none();
  if (typeof result !== "object" || result === null) return toLua(bridge, result);
  if (result instanceof SeveralResults) return bridge.state.list(listToLua(bridge, result.values));
  if (result instanceof Yielded) return yieldValues(bridge.state, listToLua(bridge, result.values));
  if (result instanceof Pause) return wait(bridge, result);
  return isPromise(result) ? wait(bridge, result) : toLua(bridge, result);
}

function isPromise(value: object): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown }).then === "function";
}

/** Suspends the running task until the promise settles, or until it is woken. */
export function wait(bridge: Bridge, source: PromiseLike<unknown> | Pause): Outcome {
  const state = bridge.state;
  if (bridge.task === undefined) {
    if (source instanceof Pause)
      return state.fail(libraryFault("attempt to pause outside a task, or inside a synchronous call"));
    // Nobody will wait for it, and its rejection must not end the process.
    Promise.resolve(source).catch(() => {});
    return state.fail(
      libraryFault("a host function returned a promise, which only runAsync and callAsync can wait for"),
    );
  }
  const waiting = new Wait(source);
  return state.pause(waiting, () => {
    const settled = waiting.settled ?? { result: undefined };
    try {
      return "result" in settled ? toOutcome(bridge, settled.result) : state.fail(faultOf(bridge, settled.thrown));
    } catch (thrown) {
      return state.fail(faultOf(bridge, thrown));
    }
  });
}

function describe(thrown: unknown): string {
  try {
    return thrown instanceof Error ? thrown.message : String(thrown);
  } catch {
    return "error in a host function";
  }
}

/** The Lua error for what host code threw. */
export function faultOf(bridge: Bridge, thrown: unknown): Fault {
  if (bridge.isClosed) return limitFault("aborted");
  if (thrown instanceof Fault) return thrown;
  if (thrown instanceof BadArgument) return thrown.fault;
  if (thrown instanceof RaisedValue) {
    try {
      return valueFault(toLua(bridge, thrown.value));
    } catch (refusal) {
      return faultOf(bridge, refusal);
    }
  }
  if (thrown instanceof LuaError && bridge.raisedValues.has(thrown)) {
    // A limit of the inner call alone is an ordinary error out here. One that binds this call too stays uncatchable.
    const isShared = thrown.limit === "memory" || thrown.limit === "depth";
    const limit = isShared ? thrown.limit : thrown.limit && bridge.state.limits.exceededNow();
    if (limit !== undefined) return limitFault(limit);
    const fault = valueFault(bridge.raisedValues.get(thrown), Severity.Ordinary, thrown.cause);
    const { chunk, line } = thrown;
    if (chunk !== undefined && line !== undefined) fault.origin = { source: `=${encodeUtf8(chunk)}`, line };
    return fault;
  }
  const message = encodeUtf8(describe(thrown));
  // A message may quote what the script has passed.
  bridge.state.meter.fuel -= message.length >> 3;
  bridge.noteHostError(message, thrown);
  return positionedFault(message, 1, thrown);
}
