// Checks and converts the values that properties and methods take.
import {
  ByteString,
  LuaCoroutine,
  LuaFunction,
  LuaTable,
  LuaUserdata,
  numberToText,
  parseNumeral,
} from "../../index.js";
import { Connection, Signal } from "../scheduler/signal.js";
import { BrickColor } from "../values/colors.js";
import { COMPOUNDS } from "../values/compounds.js";
import { EnumItem, Enums, EnumType } from "../values/enums.js";
import type { TypeName } from "./declarations.js";
import { Instance } from "./instance.js";

export const MISMATCH = Symbol("mismatch");

const NAMED_TYPES: readonly (readonly [{ readonly prototype: object }, string])[] = [
  [Instance, "Instance"],
  ...[...COMPOUNDS].map(([name, { type }]) => [type, name] as const),
  [BrickColor, "BrickColor"],
  [EnumItem, "EnumItem"],
  [EnumType, "Enum"],
  [Enums, "Enums"],
  [Signal, "RBXScriptSignal"],
  [Connection, "RBXScriptConnection"],
  [ByteString, "string"],
  [LuaFunction, "function"],
  [LuaCoroutine, "thread"],
  [LuaTable, "table"],
  [LuaUserdata, "userdata"],
];

/** The types that need no lookup, with the value that a property of each starts with. */
export const ZERO_VALUES: ReadonlyMap<TypeName, unknown> = new Map<TypeName, unknown>([
  ["boolean", false],
  ["number", 0],
  ["integer", 0],
  ["string", ""],
  ["bytes", ""],
  ["table", undefined],
  ["function", undefined],
  ["any", undefined],
  ...[...COMPOUNDS].map(([name, { type }]) => [name, new type()] as const),
  ["BrickColor", BrickColor.from(194)],
]);

/** What the global `typeof` gives. */
export function typeOf(value: unknown): string {
  if (value === undefined || value === null) return "nil";
  if (typeof value !== "object") return typeof value;
  return NAMED_TYPES.find(([type]) => Object.prototype.isPrototypeOf.call(type.prototype, value))?.[1] ?? "table";
}

export function withoutMark(type: TypeName): TypeName {
  return type.endsWith("?") ? type.slice(0, -1) : type;
}

export function enumOf(enums: Enums, type: TypeName): EnumType | undefined {
  return type.startsWith("Enum.") ? enums.types.get(type.slice("Enum.".length)) : undefined;
}

/** The value as that type, or `MISMATCH`. Numbers and strings convert as in Lua; an enum takes a name or a number. */
export function convert(enums: Enums, declared: TypeName, value: unknown): unknown {
  const type = withoutMark(declared);
  if (type === "any") return value;
  if (value === undefined || value === null) return type === declared ? MISMATCH : undefined;
  switch (type) {
    case "number":
    case "integer": {
      const number = typeof value === "string" ? parseNumeral(value) : value;
      if (typeof number !== "number") return MISMATCH;
      if (type === "number") return number;
      return Number.isFinite(number) ? Math.sign(number) * Math.round(Math.abs(number)) + 0 : MISMATCH;
    }
    case "string":
    case "bytes":
      if (typeof value === "number") return numberToText(value);
      return typeof value === "string" || (type === "bytes" && value instanceof ByteString) ? value : MISMATCH;
    default:
      if (value instanceof Instance)
        return value.isA(type) && !(value.class.isInert && value.className === type) ? value : MISMATCH;
      return typeOf(value) === type ? value : (enumOf(enums, type)?.find(value) ?? MISMATCH);
  }
}

/** Such as "number expected, got string". */
export function describeMismatch(declared: TypeName, value: unknown): string {
  const type = withoutMark(declared);
  const isShown =
    value instanceof EnumItem ||
    (type.startsWith("Enum.") && typeof value === "string") ||
    (typeof value === "number" && (type.startsWith("Enum.") || type === "integer"));
  let got = isShown ? `'${String(value).slice(0, 60)}'` : typeOf(value);
  if (value instanceof Instance) got = value.className;
  if (value instanceof ByteString && type === "string") got = "invalid UTF-8";
  return `${type === "bytes" ? "string" : type} expected, got ${got}`;
}
