// What is known about the registers at one point of the generated code.
import type { Shape } from "../../runtime/tables/shape.js";
import type { Value } from "../../runtime/values/value.js";

export interface Fact {
  /** Certain. */
  readonly type?: "nil" | "boolean" | "number" | "string" | "table" | "function";
  /** Certain: the register holds this number. */
  readonly number?: number;
  /** Certain: a table of this shape that no other code has seen yet, and so has no metatable. */
  readonly freshShape?: Shape;
  /** Certain, for a fresh table: the capacity of its array part, which is still empty. */
  readonly freshCapacity?: number;
  /** A guess from the values at hand during compilation. Code that uses it must check it. */
  readonly likely?: Value;
}

export const UNKNOWN: Fact = {};
export const NUMBER: Fact = { type: "number" };

export function factOfConstant(value: Value): Fact {
  if (typeof value === "number") return { type: "number", number: value };
  if (typeof value === "string") return { type: "string", likely: value };
  return { type: value === undefined ? "nil" : "boolean" };
}

/** What holds where two paths meet. */
export function mergeFacts(left: readonly Fact[], right: readonly Fact[]): Fact[] {
  return left.map((fact, register) => {
    const other = right[register];
    if (fact === other) return fact;
    return fact.type === other.type ? { type: fact.type } : UNKNOWN;
  });
}
