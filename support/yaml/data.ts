// A YAML document as plain data. The `yaml` package's own conversion and its check for repeated keys take quadratic
// time, and it counts a reason that a hundred entries share as an attack.
import { isAlias, isMap, isNode, isScalar, type Alias, type Node, type Scalar, type YAMLSeq } from "yaml";

/** Aliases of aliases can stand for exponentially many values. */
const MOST_VALUES = 5_000_000;

/** What a scalar means, given the keys and indices that lead to it. */
export type ScalarReader = (scalar: Scalar, path: readonly (string | number)[]) => unknown;

export interface Anchor {
  node: Node;
  value: unknown;
  /** How many values it stands for. */
  size: number;
}

export interface YamlData {
  /** Maps are objects without a prototype, so that any key is just a key. */
  value: unknown;
  /** In the order of the text. */
  aliases: ReadonlyMap<Alias, Anchor>;
}

export function readData(
  root: unknown,
  readScalar: ScalarReader,
  refuse: (node: Node, problem: string, needsQuotes?: boolean) => Error,
): YamlData {
  const anchors = new Map<string, Anchor>();
  const aliases = new Map<Alias, Anchor>();
  const path: (string | number)[] = [];
  let count = 0;

  function readAlias(alias: Alias): unknown {
    const anchor = anchors.get(alias.source);
    if (anchor === undefined) throw refuse(alias, `no anchor &${alias.source} stands before this alias`, true);
    if ((count += anchor.size) > MOST_VALUES) throw refuse(alias, "the aliases stand for too many values");
    aliases.set(alias, anchor);
    return anchor.value;
  }

  function readAt(step: string | number, node: unknown): unknown {
    path.push(step);
    const value = read(node);
    path.pop();
    return value;
  }

  function readContents(node: Node): unknown {
    if (isScalar(node)) return readScalar(node, path);
    if (!isMap(node)) return (node as YAMLSeq).items.map((item, index) => readAt(index, item));
    const map: Record<string, unknown> = Object.create(null);
    for (const { key, value } of node.items) {
      const name = isScalar(key) ? String(key.value) : "";
      if (isNode(key) && key.anchor) anchors.set(key.anchor, { node: key, value: name, size: 1 });
      if (name in map) throw refuse(isNode(key) ? key : node, `Map keys must be unique: ${name} is there already`);
      map[name] = readAt(name, value);
    }
    return map;
  }

  function read(node: unknown): unknown {
    if (!isNode(node)) return null;
    if (isAlias(node)) return readAlias(node);
    const before = count++;
    const value = readContents(node);
    if (node.anchor) anchors.set(node.anchor, { node, value, size: count - before });
    return value;
  }

  return { value: read(root), aliases };
}
