// Edits that need the values of a run: a loop becomes its failing turn, and a computed value becomes a literal.
import type { ForGenericStatement, ForNumericStatement, Node } from "luaparse";
import { operandsOf } from "../../../differential/reduce/expression-edits.js";
import {
  applyEdits,
  descendantsOf,
  spanOf,
  textOf,
  type Edit,
  type Tree,
} from "../../../differential/reduce/syntax.js";
import { asPrefix, replacement, takesManyValues } from "../source/expression-text.js";
import { fieldOf } from "./inline-edits.js";
import { withModule } from "../source/lua-module.js";
import { resolveNames, type Names } from "../source/names.js";
import { TAG_LITERAL } from "../observing/symptom.js";

type Loop = ForNumericStatement | ForGenericStatement;

/** The values of a node as Lua text, with holes for those that have none. A loop has those of its variables. */
type Values = ReadonlyMap<Node, readonly (string | undefined)[]>;

const LONGEST_LITERAL = 80;

function isLoop(node: Node): node is Loop {
  return node.type === "ForNumericStatement" || node.type === "ForGenericStatement";
}

function variablesOf(loop: Loop): string[] {
  return (loop.type === "ForNumericStatement" ? [loop.variable] : loop.variables).map(({ name }) => name);
}

/** Expressions that depend on a local variable. The others, such as `2 ^ 53`, read better than their values. */
function computedExpressions(tree: Tree, names: Names): Node[] {
  const callees = tree.nodes.flatMap((node) =>
    node.type === "CallExpression" && !(node.base.type === "MemberExpression" && node.base.indexer === ":")
      ? [node.base]
      : [],
  );
  const isComputed = (node: Node): boolean =>
    node.type !== "FunctionDeclaration" &&
    node.type !== "TableConstructorExpression" &&
    descendantsOf(node).some((inner) => names.variableOf.has(inner) || inner.type === "VarargLiteral");
  const candidates = new Set([...tree.nodes.flatMap(operandsOf), ...callees]);
  return tree.nodes.filter((node) => candidates.has(node) && isComputed(node));
}

function notingScript(tree: Tree, places: readonly Node[], turn: number): string {
  const insertion = (at: number, text: string): Edit[number] => ({ start: at, end: at, text });
  const notes = places.map((node, place): Edit => {
    const note = `moonproof_values.note(${place}, `;
    if (isLoop(node)) return [insertion(spanOf(node.body[0]).start, `${note}${variablesOf(node).join(", ")}); `)];
    return [insertion(spanOf(node).start, note), insertion(spanOf(node).end, ")")];
  });
  const body = applyEdits(tree.source, notes).replaceAll(`print(${TAG_LITERAL}`, `moonproof_values.reach(${turn + 1}`);
  return withModule("values", `pcall(function(...)\n${body}\nend)\nmoonproof_values.report()\n`);
}

/** Only values on which all the outputs agree count, which leaves out addresses and the names of temporary files. */
function readValues(outputs: readonly string[], places: readonly Node[]): Values {
  const values = new Map<Node, (string | undefined)[]>();
  for (const [record, place, count, index, text] of outputs[0].matchAll(/moonproof-value (\d+) (\d) (\d) (.+) ;/g)) {
    const list = values.get(places[Number(place)]) ?? Array.from<undefined>({ length: Number(count) });
    values.set(places[Number(place)], list);
    if (text !== "?" && outputs.every((output) => output.includes(record))) list[Number(index) - 1] = text;
  }
  return values;
}

/** For a loop over `pairs(t)` or `ipairs(t)`, the text of the item at a key. */
function itemText(tree: Tree, loop: Loop, key: string): string | undefined {
  const [iterator] = loop.type === "ForGenericStatement" ? loop.iterators : [];
  if (iterator?.type !== "CallExpression" || !/^i?pairs$/.test(textOf(tree, iterator.base))) return undefined;
  const [table] = iterator.arguments;
  const field = table && fieldOf(tree, table, key);
  return field ? textOf(tree, field) : table && `${asPrefix(textOf(tree, table))}[${key}]`;
}

function pinLoop(tree: Tree, loop: Loop, values: readonly (string | undefined)[]): Edit[] {
  const item = values[0] === undefined ? undefined : itemText(tree, loop, values[0]);
  const declarations = variablesOf(loop).flatMap((name, index) => {
    const text = (index === 1 ? item : undefined) ?? values[index];
    return text === undefined ? [] : [`local ${name} = ${text}\n`];
  });
  const body = textOf(tree, loop.body[0], loop.body.at(-1));
  return [[{ ...spanOf(loop), text: declarations.join("") + body }]];
}

function foldExpression(tree: Tree, names: Names, node: Node, values: readonly (string | undefined)[]): Edit[] {
  const takesMany = takesManyValues(tree, names, node);
  const used = takesMany ? values : values.slice(0, 1);
  const text = used.join(", ");
  if (used.includes(undefined) || text.length > Math.max(LONGEST_LITERAL, textOf(tree, node).length)) return [];
  // A copy of a table is another table, and a variable that is used twice says that they are the same.
  if (text.includes("{") && (names.variableOf.get(node)?.uses.length ?? 0) > 1) return [];
  return [[takesMany ? { ...spanOf(node), text } : replacement(tree, names, node, text)]];
}

export interface Sampler {
  /** The call of the tagged `print`, from 0, at which values are taken. Without such a call, they are taken at the end. */
  readonly turn: number;
  /** Runs a script and gives its stdout. */
  run(source: string): Promise<string>;
}

async function sample(tree: Tree, places: readonly Node[], sampler: Sampler): Promise<string[]> {
  if (places.length === 0) return [""];
  const script = notingScript(tree, places, sampler.turn);
  return [await sampler.run(script), await sampler.run(script)];
}

export async function pinLoops(tree: Tree, sampler: Sampler): Promise<Edit[]> {
  const loops = tree.nodes.filter(isLoop).filter(({ body }) => body.length > 0);
  const values = readValues(await sample(tree, loops, sampler), loops);
  return loops.flatMap((loop) => (values.has(loop) ? pinLoop(tree, loop, values.get(loop)!) : []));
}

/** `evenVarying` also folds an expression that has had other values, which shortens more and reads worse. */
export async function foldValues(tree: Tree, sampler: Sampler, evenVarying = false): Promise<Edit[]> {
  const names = resolveNames(tree);
  const expressions = computedExpressions(tree, names);
  const outputs = await sample(tree, expressions, sampler);
  const values = readValues(outputs, expressions);
  return expressions
    .filter((node, place) => values.has(node) && (evenVarying || !outputs[0].includes(`moonproof-varies ${place} ;`)))
    .flatMap((node) => foldExpression(tree, names, node, values.get(node)!));
}
