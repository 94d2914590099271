// How a class of game objects is declared. The built-in classes use nothing else.
import type { Instance } from "./instance.js";

/**
 * "boolean", "number", "integer", "string" (text), "bytes" (any string), "table", "function", "any", a value type such
 * as "Vector3", an enum such as "Enum.Material", or a class such as "BasePart". A final "?" admits nil.
 */
export type TypeName = string;

export interface PropertyDeclaration {
  readonly type: TypeName;
  /** By default: false, 0, "", the type's zero value, an enum's first item, or nil. */
  readonly default?: unknown;
  /** Scripts cannot assign to it. It is neither cloned nor saved. */
  readonly readOnly?: boolean;
  /** Makes it a computed property, which is not stored. Without `set` it is read-only. */
  get?(self: Instance): unknown;
  /** Takes the place of storing the value. It can store another with `self.write`. */
  set?(self: Instance, value: never): void;
  /** Runs after the stored value has changed, before the events. */
  changed?(self: Instance, previous: never): void;
}

export interface MethodDeclaration {
  /** The types of the arguments after `self`. A final "..." takes any further values. */
  readonly takes?: readonly TypeName[];
  run(self: Instance, ...args: never[]): unknown;
  /** Lua source that returns the function which scripts get in place of `run`. @internal */
  readonly source?: string;
}

export interface ClassDeclaration {
  readonly name: string;
  /** "Instance" by default. */
  readonly base?: string;
  /** Whether `Instance.new` and `Clone` can make one; true by default. */
  readonly creatable?: boolean;
  /** There is one, under `game`, and `GetService` finds it. */
  readonly service?: boolean;
  readonly properties?: Readonly<Record<string, PropertyDeclaration>>;
  readonly methods?: Readonly<Record<string, MethodDeclaration>>;
  readonly events?: readonly string[];
  /** Further names for members. A small first letter needs none. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Runs when the object or an ancestor has been given a new parent. */
  moved?(self: Instance, moved: Instance): void;
  /** Runs when the object itself has left a parent. @internal */
  left?(self: Instance, previous: Instance): void;
  /** Runs after the events of a touch of this part, or of this object's `Handle`. @internal */
  touched?(self: Instance, other: Instance): void;
}

export type Member =
  | ({ readonly kind: "property"; readonly name: string } & PropertyDeclaration)
  | ({ readonly kind: "method"; readonly name: string } & MethodDeclaration)
  | { readonly kind: "event"; readonly name: string };

export type Property = Member & { kind: "property" };
export type Method = Member & { kind: "method" };

/** A declaration together with all that it inherits. */
export interface GameClass {
  readonly name: string;
  readonly lineage: ReadonlySet<string>;
  readonly members: ReadonlyMap<string, Member>;
  /** The properties that a clone or a save carries. */
  readonly copied: readonly Property[];
  readonly isCreatable: boolean;
  readonly isService: boolean;
  /** Whether it only stands for a class that a place names and the host lacks. Its objects can be cloned, but not made. */
  readonly isInert?: boolean;
  readonly moved: ClassDeclaration["moved"];
  /** @internal */
  readonly left: ClassDeclaration["left"];
  /** @internal */
  readonly touched: ClassDeclaration["touched"];
}

/** Shorthand for the built-in classes. */
export function method(takes: readonly TypeName[], run: MethodDeclaration["run"]): MethodDeclaration {
  return { takes, run };
}

/** State that the host keeps beside an object, made on first use. */
export function stateBeside<Key extends object, State>(create: (key: Key) => State): (key: Key) => State {
  const states = new WeakMap<Key, State>();
  return (key) => {
    if (!states.has(key)) states.set(key, create(key));
    return states.get(key) as State;
  };
}
