// What the bindings of the value types have in common.
import type { ClassDefinition, Lua, LuaArguments, LuaFunction } from "../../index.js";
import { isCompound } from "./compounds.js";
import { EnumItem } from "./enums.js";

/** Equality of the values that properties and attributes hold. */
export function isSameValue(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  if (left.constructor !== right.constructor) return false;
  if (isCompound(left)) {
    const others = (right as typeof left).components;
    return left.components.every((component, index) => component === others[index]);
  }
  return "equals" in left && typeof left.equals === "function" && left.equals(right) === true;
}

/** Adds the old spelling of each name, with a small first letter. */
export function inBothSpellings<Member>(members: Readonly<Record<string, Member>>): Record<string, Member> {
  const old = Object.entries(members).map(([name, member]) => [name[0].toLowerCase() + name.slice(1), member] as const);
  return { ...Object.fromEntries(old), ...members };
}

export function noSuchMember(key: unknown, owner: string): Error {
  return new Error(`${typeof key === "object" ? "that key" : String(key)} is not a valid member of ${owner}`);
}

export interface ValueType<Value> {
  readonly fields?: Readonly<Record<string, (self: Value) => unknown>>;
  readonly methods?: ClassDefinition<Value>["methods"];
  readonly operators?: ClassDefinition<Value>["metamethods"];
  readonly show?: (self: Value) => string;
  readonly getOther?: (self: Value, key: unknown) => unknown;
}

/** Declares a type whose members are read-only and have both spellings. */
export function bindValueType<Value extends object>(
  lua: Lua,
  type: { readonly prototype: Value; readonly name: string },
  name: string,
  { fields = {}, methods = {}, operators, show = String, getOther }: ValueType<Value>,
): void {
  lua.defineClass(type, {
    name,
    methods: inBothSpellings(methods),
    properties: inBothSpellings(Object.fromEntries(Object.entries(fields).map(([key, get]) => [key, { get }]))),
    metamethods: {
      __eq: (args) => isSameValue(args.get(1), args.get(2)),
      __tostring: (args) => show(args.instance(1, type)),
      ...operators,
    },
    getOther(self, key) {
      const found = getOther?.(self, key);
      if (found === undefined) throw noSuchMember(key, getOther === undefined ? name : show(self));
      return found;
    },
  });
}

export function functionsOf(
  lua: Lua,
  bodies: Readonly<Record<string, (args: LuaArguments) => unknown>>,
): Record<string, LuaFunction> {
  return Object.fromEntries(Object.entries(bodies).map(([name, body]) => [name, lua.createFunction(body)]));
}

/** The first three arguments as numbers, zero where absent. */
export function threeNumbers(args: LuaArguments): [number, number, number] {
  return [args.number(1, 0), args.number(2, 0), args.number(3, 0)];
}

/** The number of an item of that enum. */
export function itemValue(value: unknown, enumName: string): number | undefined {
  return value instanceof EnumItem && value.type.name === enumName ? value.value : undefined;
}
