import type { Enums } from "../values/enums.js";
import type {
  ClassDeclaration,
  GameClass,
  Member,
  Method,
  Property,
  PropertyDeclaration,
  TypeName,
} from "./declarations.js";
import { convert, describeMismatch, enumOf, MISMATCH, withoutMark, ZERO_VALUES } from "./types.js";

/** The classes of one game. */
export class Registry {
  readonly #classes = new Map<string, GameClass>();
  readonly #givenUp = new Set<string>();

  constructor(private readonly enums: Enums) {}

  find(name: string): GameClass | undefined {
    return this.#classes.get(name);
  }

  findOrMakeInert(name: string): GameClass {
    if (!this.#classes.has(name)) this.#classes.set(name, { ...this.#resolve({ name }, new Set()), isInert: true });
    return this.#classes.get(name) as GameClass;
  }

  /** Lets the next declaration of this name take the place of the present one. */
  giveUp(name: string): void {
    this.#givenUp.add(name);
  }

  /** Declares classes that may name one another as types. A base must come before its heirs. */
  define(declarations: readonly ClassDeclaration[]): void {
    const names = new Set(declarations.map(({ name }) => name));
    for (const declaration of declarations) {
      this.#classes.set(declaration.name, this.#resolve(declaration, names));
      this.#givenUp.delete(declaration.name);
    }
  }

  /** The value as a property takes it. */
  check(className: string, property: Property, value: unknown): unknown {
    const converted = convert(this.enums, property.type, value);
    if (converted !== MISMATCH) return converted;
    throw new Error(`bad value for ${className}.${property.name} (${describeMismatch(property.type, value)})`);
  }

  /** The values as a method takes them. */
  checkArguments(
    method: Method,
    values: readonly unknown[],
    fail: (position: number, problem: string) => never,
  ): never[] {
    const checked: unknown[] = [];
    for (const [index, type] of (method.takes ?? []).entries()) {
      if (type === "...") return checked.concat(values.slice(index)) as never[];
      const value = convert(this.enums, type, values[index]);
      checked.push(value === MISMATCH ? fail(index + 1, describeMismatch(type, values[index])) : value);
    }
    return checked as never[];
  }

  #resolve(declaration: ClassDeclaration, comingNames: ReadonlySet<string>): GameClass {
    const { name, properties = {}, methods = {}, events = [], aliases = {} } = declaration;
    if (this.#classes.has(name) && !this.#givenUp.has(name))
      throw new Error(`the class ${name} has been declared already`);
    const base = this.#classes.get(declaration.base ?? "Instance");
    if (base === undefined && name !== "Instance") throw new Error(`${name} has an unknown base, ${declaration.base}`);
    const isClass = (type: TypeName): boolean => this.#classes.has(type) || comingNames.has(type);
    const checkType = (member: string, declared: TypeName): void => {
      const type = withoutMark(declared);
      if (ZERO_VALUES.has(type) || isClass(type) || enumOf(this.enums, type) !== undefined) return;
      throw new Error(`${name}.${member} has an unknown type, ${declared}`);
    };

    const members = new Map<string, Member>(base?.members);
    for (const [key, property] of Object.entries(properties)) {
      checkType(key, property.type);
      // A reference to an object can always be cleared.
      members.set(
        key,
        this.#property(name, key, isClass(property.type) ? { ...property, type: `${property.type}?` } : property),
      );
    }
    for (const [key, method] of Object.entries(methods)) {
      for (const type of method.takes ?? []) if (type !== "...") checkType(key, type);
      members.set(key, { ...method, kind: "method", name: key });
    }
    for (const key of events) members.set(key, { kind: "event", name: key });
    for (const [alias, key] of Object.entries(aliases)) {
      const member = members.get(key);
      if (member === undefined) throw new Error(`${name}.${alias} stands for an unknown member, ${key}`);
      members.set(alias, member);
    }
    return {
      name,
      members,
      lineage: new Set(base?.lineage ?? ["Object"]).add(name),
      copied: [...new Set(members.values())].filter(
        (member): member is Property => member.kind === "property" && !member.readOnly && member.get === undefined,
      ),
      isCreatable: declaration.creatable ?? declaration.service !== true,
      isService: declaration.service === true,
      moved: declaration.moved ?? base?.moved,
      left: declaration.left ?? base?.left,
      touched: declaration.touched ?? base?.touched,
    };
  }

  #property(className: string, name: string, declaration: PropertyDeclaration): Property {
    const { type } = declaration;
    const readOnly = declaration.readOnly ?? (declaration.get !== undefined && declaration.set === undefined);
    const property: Property = { ...declaration, kind: "property", name, readOnly };
    const start = declaration.default ?? ZERO_VALUES.get(type) ?? enumOf(this.enums, type)?.items[0];
    return { ...property, default: start === undefined ? undefined : this.check(className, property, start) };
  }
}
