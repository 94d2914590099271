import { type ByteString, wrapBytes } from "../bytes/byte-string.js";
import { encodeUtf8 } from "../bytes/text/utf8.js";
import {
  argumentAt,
  checkAny,
  checkFunction,
  checkNumber,
  checkOption,
  checkString,
  checkTable,
  typeFault,
} from "../runtime/natives/arguments.js";
import { argumentFault, Fault } from "../runtime/stack/fault.js";
import { Thread } from "../runtime/stack/thread.js";
import { typeName, type Value } from "../runtime/values/value.js";
import type { Bridge } from "./bridge/bridge.js";
import { handleOf } from "./bridge/handle.js";
import type { ConversionOptions, LuaTypeName, LuaValue } from "./bridge/types.js";
import { type Constructor, nameOfClass } from "./conversion/instances.js";
import { BadArgument } from "./conversion/results.js";
import { listToHost, toHost } from "./conversion/to-host.js";
import type { LuaCoroutine, LuaFunction, LuaTable } from "./handles.js";

/**
 * The arguments of a host function, counted from 1; in a method, from the one after `self`. A check that fails raises
 * Lua's own "bad argument" error. A fallback stands in for nil and for an absent argument.
 */
export class LuaArguments {
  readonly #bridge: Bridge;
  readonly #values: readonly Value[];
  readonly #skipped: number;

  /** @internal */
  constructor(bridge: Bridge, values: readonly Value[], skipped: number) {
    this.#bridge = bridge;
    this.#values = values;
    this.#skipped = skipped;
  }

  get count(): number {
    return this.#values.length - this.#skipped;
  }

  type(position: number): LuaTypeName | "no value" {
    return position > this.count ? "no value" : typeName(this.#at(position));
  }

  /** The argument whatever it is, or `undefined`. */
  get(position: number, options?: ConversionOptions): LuaValue {
    return toHost(this.#bridge, this.#at(position), options?.tables ?? "copy");
  }

  /** The arguments from `position` on. */
  rest(position = 1, options?: ConversionOptions): LuaValue[] {
    this.#at(position);
    return listToHost(this.#bridge, this.#values.slice(this.#skipped + position - 1), options?.tables ?? "copy");
  }

  /** Any value, nil included, but it must be given. */
  any(position: number, options?: ConversionOptions): LuaValue {
    this.#check(position, checkAny);
    return this.get(position, options);
  }

  /** A number, or a string that reads as one. */
  number(position: number, fallback?: number): number {
    return this.#check(position, checkNumber, fallback);
  }

  integer(position: number, fallback?: number): number {
    const number = this.number(position, fallback);
    return Number.isSafeInteger(number) ? number : this.fail(position, "number has no integer representation");
  }

  boolean(position: number, fallback?: boolean): boolean {
    const value = this.#at(position) ?? fallback;
    return typeof value === "boolean" ? value : this.failType(position, "boolean");
  }

  /** UTF-8 text, or a number as text. */
  string(position: number, fallback?: string): string {
    if (fallback !== undefined && this.#at(position) === undefined) return fallback;
    const text = toHost(this.#bridge, this.#check(position, checkString), "live");
    return typeof text === "string" ? text : this.fail(position, "invalid UTF-8");
  }

  bytes(position: number): ByteString {
    return wrapBytes(this.#check(position, checkString));
  }

  /** One of the given names. */
  option<Option extends string>(position: number, options: readonly Option[], fallback?: Option): Option {
    const encoded = options.map(encodeUtf8);
    const chosen = this.#check(position, (values, at) =>
      checkOption(values, at, encoded, fallback && encodeUtf8(fallback)),
    );
    return options[encoded.indexOf(chosen)];
  }

  table(position: number): LuaTable {
    return handleOf(this.#bridge, this.#check(position, checkTable)) as LuaTable;
  }

  function(position: number): LuaFunction {
    return handleOf(this.#bridge, this.#check(position, checkFunction)) as LuaFunction;
  }

  coroutine(position: number): LuaCoroutine {
    const value = this.#at(position);
    return value instanceof Thread
      ? (handleOf(this.#bridge, value) as LuaCoroutine)
      : this.failType(position, "thread");
  }

  /** An instance of a declared class. */
  instance<Instance extends object>(position: number, type: Constructor<Instance>): Instance {
    const value = this.#at(position);
    const original = typeof value === "object" ? this.#bridge.originals.get(value) : undefined;
    const isInstance = original !== undefined && Object.prototype.isPrototypeOf.call(type.prototype, original);
    return isInstance ? (original as Instance) : this.failType(position, nameOfClass(this.#bridge, type));
  }

  /** Raises "bad argument #position to 'name' (problem)". */
  fail(position: number, problem: string): never {
    throw new BadArgument(argumentFault(position + this.#skipped, encodeUtf8(problem)));
  }

  /** Raises "bad argument #position to 'name' (expected expected, got type)". */
  failType(position: number, expected: string): never {
    throw new BadArgument(typeFault(this.#values, position + this.#skipped, encodeUtf8(expected)));
  }

  #at(position: number): Value {
    if (!Number.isInteger(position) || position < 1)
      throw new RangeError(`arguments count from 1, so there is no argument ${position}`);
    return argumentAt(this.#values, position + this.#skipped);
  }

  #check<Result>(
    position: number,
    check: (values: readonly Value[], position: number) => Result,
    fallback?: Result,
  ): Result {
    if (this.#at(position) === undefined && fallback !== undefined) return fallback;
    try {
      if ((check as unknown) !== checkString && (check as unknown) !== checkAny)
        this.#bridge.state.meter.parse(this.#at(position));
      return check(this.#values, position + this.#skipped);
    } catch (thrown) {
      throw thrown instanceof Fault ? new BadArgument(thrown) : thrown;
    }
  }
}
