import { RESERVED_ENUMS, STANDARD_ENUMS } from "./standard-enums.js";

/** One choice of an enum. There is one object for each, so items serve as table keys. */
export class EnumItem {
  /** @internal */
  constructor(
    readonly type: EnumType,
    readonly name: string,
    readonly value: number,
  ) {}

  toString(): string {
    return `Enum.${this.type.name}.${this.name}`;
  }
}

export class EnumType {
  readonly items: readonly EnumItem[];

  constructor(
    readonly name: string,
    values: Readonly<Record<string, number>>,
  ) {
    this.items = Object.entries(values).map(([itemName, value]) => new EnumItem(this, itemName, value));
  }

  /** The item that is, or has as its name or value, the given key. */
  find(key: unknown): EnumItem | undefined {
    return this.items.find((item) => item === key || item.name === key || item.value === key);
  }
}

/** The global `Enum` of one game. */
export class Enums {
  readonly types = new Map([...STANDARD_ENUMS].map(([name, values]) => [name, new EnumType(name, values)]));

  readonly #settled = new Set(RESERVED_ENUMS);

  item(type: string, name: string): EnumItem | undefined {
    return this.types.get(type)?.find(name);
  }

  /** It takes the place of a standard enum of that name, unless that is reserved. */
  define(name: string, values: Readonly<Record<string, number>>): void {
    if (this.#settled.has(name)) throw new Error(`the enum ${name} has been declared already`);
    this.#settled.add(name);
    this.types.set(name, new EnumType(name, values));
  }
}
