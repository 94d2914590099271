// luaparse only says where things are. Text is never printed from its tree, which loses parentheses and more, and no
// edit counts until the implementations have run it: a fault of luaparse can cost an edit, never change a result.
import luaparse from "luaparse";
import type { Node, Statement } from "luaparse";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replacements that stand or fall together. They do not overlap. */
export type Edit = readonly (Span & { readonly text: string })[];

export interface Tree {
  readonly source: string;
  /** Every node, each before its children. */
  readonly nodes: readonly Node[];
  readonly comments: readonly Node[];
}

export function spanOf(first: Node, last: Node = first): Span {
  const range = (node: Node): [number, number] => (node as Node & { range: [number, number] }).range;
  return { start: range(first)[0], end: range(last)[1] };
}

export function textOf(tree: Tree, first: Node, last: Node = first): string {
  const { start, end } = spanOf(first, last);
  return tree.source.slice(start, end);
}

/** luaparse leaves the parentheses around an expression out of its range. */
export function withParentheses(source: string, { start, end }: Span): Span {
  while (source[start - 1] === "(" && source[end] === ")" && !/[\w\])"']/.test(source[start - 2] ?? ""))
    [start, end] = [start - 1, end + 1];
  return { start, end };
}

/** An expression as it is written, with the parentheses around it. */
export function writtenText(tree: Tree, node: Node): string {
  const { start, end } = withParentheses(tree.source, spanOf(node));
  return tree.source.slice(start, end);
}

export function contains(outer: Node, inner: Node): boolean {
  return spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end;
}

export function isCall(node: Node): boolean {
  return node.type.endsWith("CallExpression");
}

export function childrenOf(node: Node): Node[] {
  const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "type" in value;
  return Object.entries(node).flatMap(([key, value]) => (key === "comments" ? [] : [value].flat().filter(isNode)));
}

export function descendantsOf(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) descendantsOf(child, found);
  return found;
}

export function bodyOf(node: Node): Statement[] {
  return "body" in node ? node.body : [];
}

/** Keeps every offset, and spares luaparse the bytes and the `break;` that it cannot take. */
function masked(source: string): string {
  return source.replace(/[\x80-\xff]/g, "x").replace(/(?<=\bbreak\s*);/g, " ");
}

/** Undefined for text that luaparse rejects, some of which is good Lua. */
export function parse(source: string): Tree | undefined {
  try {
    const chunk = luaparse.parse(masked(source), { ranges: true, comments: true, luaVersion: "5.1" });
    return { source, nodes: descendantsOf(chunk), comments: chunk.comments ?? [] };
  } catch {
    return undefined;
  }
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let position = 0;
  for (const { start, end, text } of edits.flat().sort((left, right) => left.start - right.start)) {
    result += source.slice(position, start) + text;
    position = end;
  }
  return result + source.slice(position);
}

/** Halves, quarters and so on down to single items, as pairs of first and last index. */
export function runsOf(count: number): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (let size = count; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let first = 0; first < count; first += size) runs.push([first, Math.min(first + size, count) - 1]);
  }
  return runs;
}

/** The globals that a text reads or sets. Undefined if luaparse rejects it. */
export function globalNames(source: string): string[] | undefined {
  try {
    const chunk = luaparse.parse(masked(source), { luaVersion: "5.1", scope: true });
    return (chunk as Node & { globals: { name: string }[] }).globals.map(({ name }) => name);
  } catch {
    return undefined;
  }
}

const ESCAPED: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The bytes that a string literal stands for. */
export function stringValue(literal: string): string {
  if (literal.startsWith("[")) return literal.replace(/^\[=*\[\n?|\]=*\]$/g, "");
  return literal
    .slice(1, -1)
    .replace(/\\(\d{1,3}|[^])/g, (_, code: string) =>
      /\d/.test(code) ? String.fromCharCode(Number(code)) : (ESCAPED[code] ?? code),
    );
}
