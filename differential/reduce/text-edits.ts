// Edits that need no syntax tree, and the final layout.
import { bodyOf, childrenOf, parse, runsOf, spanOf, type Edit, type Span } from "./syntax.js";
import type { Node } from "luaparse";

const WIDEST_JOINED_LINE = 120;
const MOST_TOKENS = 400;

function removeRuns(source: string, piece: RegExp): Edit[] {
  const spans: Span[] = [...source.matchAll(piece)].map(({ index, 0: text }) => ({
    start: index,
    end: index + text.length,
  }));
  return runsOf(spans.length).map(([first, last]) => [{ start: spans[first].start, end: spans[last].end, text: "" }]);
}

export function removeLines(source: string): Edit[] {
  return removeRuns(source, /[^\n]*\n|[^\n]+/g);
}

export function removeTokens(source: string): Edit[] {
  const token = /(?:\w+|[^\w\s]) ?/g;
  return (source.match(token)?.length ?? 0) > MOST_TOKENS ? [] : removeRuns(source, token);
}

export function countLines(source: string): number {
  return source === "" ? 0 : source.replace(/\n$/, "").split("\n").length;
}

/** Drops empty lines and indents each line by the number of blocks and tables around it. */
export function tidy(source: string): string {
  const tree = parse(source);
  const nested = (node: Node): readonly Node[] =>
    node.type === "TableConstructorExpression" ? childrenOf(node) : bodyOf(node);
  const spans = (tree?.nodes.slice(1) ?? []).flatMap(nested).map((node) => spanOf(node));
  const lines = [...source.matchAll(/[^\s][^\n]*/g)].map(({ index, 0: text }) => {
    const depth = spans.filter(({ start, end }) => start <= index && index < end).length;
    return `${"  ".repeat(depth)}${text.replace(/[ \t\r]+$/, "")}\n`;
  });
  return lines.join("");
}

/** Puts the shortest statement that spans several lines on one. Undefined if none fits. */
export function joinShortestBlock(source: string): string | undefined {
  const joined = (parse(source)?.nodes ?? [])
    .flatMap(bodyOf)
    .map((node) => spanOf(node))
    .filter(({ start, end }) => source.slice(start, end).includes("\n"))
    .map(({ start, end }) => ({ start, end, text: source.slice(start, end).replace(/\s*\n\s*/g, " ") }))
    .filter(({ text }) => text.length <= WIDEST_JOINED_LINE)
    .sort((left, right) => left.text.length - right.text.length)
    .at(0);
  return joined && source.slice(0, joined.start) + joined.text + source.slice(joined.end);
}
