// Copies of a tree: in memory for `Clone`, and as text for `SaveInstance`.
import { ByteString } from "../../index.js";
import { isSameValue } from "../values/binding.js";
import { BrickColor } from "../values/colors.js";
import { COMPOUNDS, isCompound } from "../values/compounds.js";
import { EnumItem } from "../values/enums.js";
import { createInstance, Instance } from "./instance.js";
import { typeOf } from "./types.js";
import type { World } from "./world.js";

/** A save leaves out the properties that have their defaults. In version 1, a `Part` was smooth all over by default. */
const FORMAT_VERSION = 2;
const SMOOTH: Encoded = ["EnumItem", "SurfaceType", "Smooth"];

/** One object of a flattened tree. `parent` is an index into the list, and -1 for the root. */
type Entry<Value> = [
  className: string,
  parent: number,
  properties: [string, Value][],
  attributes: [string, Value][],
  tags: string[],
];
type Encoded = boolean | string | [kind: string, ...parts: (string | number)[]];

/** The objects that a copy includes, each with its index. */
function archivable(root: Instance): Map<Instance, number> {
  const included = new Map<Instance, number>();
  for (const node of [root, ...root.descendants()]) {
    const isAttached = node === root || included.has(node.parent as Instance);
    if (isAttached && node.class.isCreatable && node.get("Archivable")) included.set(node, included.size);
  }
  return included;
}

function flatten<Value>(included: Map<Instance, number>, convert: (value: unknown) => Value): Entry<Value>[] {
  return [...included.keys()].map((node) => [
    node.className,
    included.get(node.parent as Instance) ?? -1,
    node.class.copied
      .filter(
        (property) => !isSameValue(node.read(property), property.name === "Name" ? node.className : property.default),
      )
      .map((property) => [property.name, convert(node.read(property))]),
    [...node.attributes].map(([name, value]) => [name, convert(value)]),
    [...node.tags],
  ]);
}

function rebuild<Value>(
  world: World,
  entries: readonly Entry<Value>[],
  convert: (value: Value, copies: readonly Instance[]) => unknown,
): Instance | undefined {
  const copies = entries.map(([className]) =>
    world.classes.find(className)?.isInert ? new Instance(world, className) : createInstance(world, className),
  );
  entries.forEach(([, parent, properties, attributes, tags], index) => {
    const copy = copies[index];
    for (const [name, value] of properties) copy.write(name, convert(value, copies));
    for (const [name, value] of attributes) copy.storeAttribute(name, convert(value, copies));
    for (const tag of tags) copy.storeTag(tag);
    copy.moveTo(copies[parent]);
  });
  return copies[0];
}

/** References within the tree lead into the copy; others stay as they are. */
export function cloneTree(root: Instance): Instance | undefined {
  const included = archivable(root);
  const entries = flatten(included, (value) => value);
  return rebuild(root.world, entries, (value, copies) => copies[included.get(value as Instance) ?? -1] ?? value);
}

/** JSON has no infinities and no NaN. */
const encodeNumber = (number: number): number | string => (Number.isFinite(number) ? number : String(number));

function encode(value: unknown, included: Map<Instance, number>): Encoded {
  if (typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value === "number") return ["number", encodeNumber(value)];
  if (value instanceof ByteString) return ["bytes", value.toBase64()];
  if (value instanceof Instance) return ["Instance", included.get(value) ?? -1];
  if (value instanceof BrickColor) return ["BrickColor", value.number];
  if (value instanceof EnumItem) return ["EnumItem", value.type.name, value.name];
  if (isCompound(value)) return [typeOf(value), ...value.components.map(encodeNumber)];
  if (value === undefined) return ["nil"];
  throw new Error(`an object that holds a ${typeOf(value)} cannot be saved`);
}

function decode(world: World, encoded: Encoded, copies: readonly Instance[]): unknown {
  if (!Array.isArray(encoded)) return encoded;
  const [kind, ...parts] = encoded;
  const numbers = parts.map(Number);
  const decoders: Record<string, () => unknown> = {
    nil: () => undefined,
    number: () => numbers[0],
    bytes: () => ByteString.fromBase64(String(parts[0])),
    Instance: () => copies[numbers[0]],
    BrickColor: () => BrickColor.from(numbers[0]),
    EnumItem: () => world.enums.types.get(String(parts[0]))?.find(parts[1]),
  };
  return COMPOUNDS.get(kind)?.from(numbers) ?? decoders[kind]();
}

/** References that leave the tree become nil. Gives nothing for a root that cannot be copied. */
export function serializeTree(root: Instance): ByteString | undefined {
  const included = archivable(root);
  if (included.size === 0) return undefined;
  return ByteString.from(JSON.stringify([FORMAT_VERSION, flatten(included, (value) => encode(value, included))]));
}

export function deserializeTree(world: World, bytes: ByteString): Instance | undefined {
  try {
    const [version, entries] = JSON.parse(bytes.toUtf8()) as [number, Entry<Encoded>[]];
    if (version !== 1 && version !== FORMAT_VERSION) throw new Error(`its format is version ${version}`);
    for (const [className, , properties] of version === 1 ? entries : []) {
      if (!world.classes.find(className)?.lineage.has("Part")) continue;
      properties.unshift(["TopSurface", SMOOTH], ["BottomSurface", SMOOTH]);
    }
    return rebuild(world, entries, (value, copies) => decode(world, value, copies));
  } catch (cause) {
    throw new Error(`the saved object cannot be loaded: ${(cause as Error).message}`, { cause });
  }
}
