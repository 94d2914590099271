// Gives an object the properties that a file has for it.
import { ByteString } from "../../index.js";
import { type GameClass, type Property, stateBeside } from "../objects/declarations.js";
import type { Instance } from "../objects/instance.js";
import { convert, MISMATCH } from "../objects/types.js";
import { BrickColor } from "../values/colors.js";
import { readAttributes } from "./attributes.js";
import { UNREADABLE } from "./place.js";

/** Files spell a name in any case, and some with an ending, as in "size_xml", "formFactorRaw" and "Color3uint8". */
const plainName = (name: string): string => name.toLowerCase().replace(/(_?xml|raw|_?serialized?|3uint8)$/, "");

/** Finds the property that a name in a file stands for. Each class remembers its answers. */
const finderOf = stateBeside(({ members }: GameClass) => {
  const settable = new Map<string, Property>();
  for (const [name, member] of members) {
    const isDerived = member.kind !== "property" || (member.get !== undefined && member.set === undefined);
    if (!isDerived && name !== "Parent") settable.set(name, member).set(name.toLowerCase(), member);
  }
  const answers = new Map<string, Property | undefined>();
  return (name: string): Property | undefined => {
    if (!answers.has(name)) {
      answers.set(name, settable.get(name) ?? settable.get(name.toLowerCase()) ?? settable.get(plainName(name)));
    }
    return answers.get(name);
  };
});

function assign(instance: Instance, property: Property, value: unknown): boolean {
  if (property.type === "BrickColor" && typeof value === "number") value = BrickColor.from(value);
  const converted = value === UNREADABLE ? MISMATCH : convert(instance.world.enums, property.type, value);
  if (converted === MISMATCH) return false;
  // A stored value goes in as it is: a setter's limits may depend on a property that comes later in the file.
  if (property.get === undefined) instance.write(property.name, converted);
  else property.set?.(instance, converted as never);
  return true;
}

/** False if the value does not fit. A name that the class lacks is passed over: using it is an error that names it. */
export function applyProperty(instance: Instance, name: string, value: unknown): boolean {
  try {
    if (name === "Tags" && value instanceof ByteString) {
      for (const tag of value.toString().split("\0")) if (tag !== "") instance.storeTag(tag);
    } else if (name === "AttributesSerialize" && value instanceof ByteString) {
      for (const [key, attribute] of readAttributes(value)) instance.storeAttribute(key, attribute);
    } else {
      const property = finderOf(instance.class)(name);
      return property === undefined || assign(instance, property, value);
    }
    return true;
  } catch {
    return false;
  }
}
