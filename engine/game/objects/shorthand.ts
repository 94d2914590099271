// The compact form of the built-in classes. A property is written as the value that it starts with, which gives its type.
import type { ClassDeclaration, PropertyDeclaration, TypeName } from "./declarations.js";
import type { Instance } from "./instance.js";
import { typeOf } from "./types.js";

/** A boolean, number, string or value such as a `Vector3`; or else a whole declaration. */
export type ShortProperty = PropertyDeclaration | boolean | number | string | object;
export type ShortProperties = Readonly<Record<string, ShortProperty>>;

const HEADING = /^(?:(abstract|service) )?(\w+)(?:: (\w+))?$/;

function expand(property: ShortProperty): PropertyDeclaration {
  const type = typeOf(property);
  if (type === "table") return property as PropertyDeclaration;
  return { type: type === "string" ? "bytes" : type, default: property };
}

/** The heading is "Name" or "Name: Base", after "abstract" for a class that scripts cannot create, or "service". */
export function declare(
  heading: string,
  properties: ShortProperties = {},
  rest: Omit<ClassDeclaration, "name" | "base" | "properties"> = {},
): ClassDeclaration {
  const [, kind, name, base] = HEADING.exec(heading) as (string | undefined)[];
  return {
    name: name as string,
    base,
    creatable: kind === undefined,
    service: kind === "service",
    properties: Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, expand(value)])),
    ...rest,
  };
}

/** Classes that add nothing to their base. */
export const plain = (...headings: string[]): ClassDeclaration[] => headings.map((heading) => declare(heading));

/** Properties that are alike. The names have spaces between them. */
export const each = (names: string, property: ShortProperty): ShortProperties =>
  Object.fromEntries(names.split(" ").map((name) => [name, property]));

export const integer = (start = 0): PropertyDeclaration => ({ type: "integer", default: start });

/** An enum property, which starts as the given item or the first. */
export const choice = (name: string, item?: string): PropertyDeclaration => ({ type: `Enum.${name}`, default: item });

/** A reference to an object, which starts as nil. */
export const link = (className = "Instance"): PropertyDeclaration => ({ type: className });

export const readOnly = (property: ShortProperty): PropertyDeclaration => ({ ...expand(property), readOnly: true });

export function computed(
  type: TypeName,
  get: (self: Instance) => unknown,
  set?: (self: Instance, value: never) => void,
): PropertyDeclaration {
  return { type, get, set };
}

/** A stored property with code that runs after it has changed. */
export function watched(
  property: ShortProperty,
  changed: (self: Instance, previous: never) => void,
): PropertyDeclaration {
  return { ...expand(property), changed };
}

/** A stored property whose assignments go through a function, such as one that keeps it in a range. */
export function adjusted<Value>(
  name: string,
  property: ShortProperty,
  adjust: (value: Value, self: Instance) => Value,
): ShortProperties {
  return {
    [name]: { ...expand(property), set: (self: Instance, value: Value) => self.write(name, adjust(value, self)) },
  };
}

/** A number that stays in a range. */
export const bounded = (name: string, start: ShortProperty, least: number, most: number): ShortProperties =>
  adjusted(name, start, (value: number) => Math.min(Math.max(value, least), most));
