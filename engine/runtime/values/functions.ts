import type { Code } from "../code/code.js";
import type { Table } from "../tables/table.js";
import type { Outcome, Value } from "./value.js";

/**
 * How compiled code calls a function. `room` is how much JavaScript stack the callee may use, in the units of
 * `room.ts`; a callee that lacks room records itself as a frame and unwinds.
 */
export type Entry = (room: number, ...args: Value[]) => Outcome;

/** A variable that closures share. While its function runs, the box, not the register, holds its value. */
export class Box {
  mark = 0;

  constructor(public value: Value) {}
}

/** A function written in Lua. */
export class Closure {
  mark = 0;

  constructor(
    /** Undefined until the function is compiled. */
    public entry: Entry | undefined,
    readonly code: Code,
    public environment: Table,
    readonly upvalues: readonly Box[],
  ) {}

  get type(): "function" {
    return "function";
  }
}

/**
 * The body of a library function. It owns `args`. It returns one result directly, others through `State.none`,
 * `State.pair` or `State.list`, and fails by throwing a `Fault`. See `natives.ts` for calling back into Lua.
 */
export type NativeBody = (args: Value[]) => Outcome;

/** A function written in TypeScript. Create one with `newNative`. */
export class NativeFunction {
  mark = 0;
  /** For a standard function, its name in the manual, by which compiled code knows its fast path. */
  intrinsic: string | undefined = undefined;

  constructor(
    readonly entry: Entry,
    readonly body: NativeBody,
    public environment: Table,
    /** Lua values that the body keeps, for the collector to see. */
    readonly retained: Value[] | undefined,
  ) {}

  get type(): "function" {
    return "function";
  }
}

export type LuaFunction = Closure | NativeFunction;

export function isFunction(value: Value): value is LuaFunction {
  return value instanceof Closure || value instanceof NativeFunction;
}
