// Edits that write the same thing as a person would, after inlining has left `"a" .. "b"` or `nil or x` behind.
import type { Node } from "luaparse";
import { isExpression } from "../../../differential/reduce/expression-edits.js";
import {
  bodyOf,
  childrenOf,
  descendantsOf,
  isCall,
  spanOf,
  textOf,
  writtenText,
} from "../../../differential/reduce/syntax.js";
import type { Edit, Tree } from "../../../differential/reduce/syntax.js";
import { asOneValue, replacement, takesManyValues } from "../source/expression-text.js";
import { resolveNames } from "../source/names.js";

const WIDEST_JOINED = 80;
const QUOTED_NAME = /^"([A-Za-z_]\w*)"$/;

/** Whether a condition always holds or never does. Undefined if that is not plain to see. */
function truthOf(node: Node): boolean | undefined {
  if (node.type === "BooleanLiteral") return node.value;
  if (node.type === "NilLiteral") return false;
  if (node.type === "UnaryExpression" && node.operator === "-") return truthOf(node.argument) || undefined;
  return /^(StringLiteral|NumericLiteral|TableConstructorExpression)$/.test(node.type) || undefined;
}

/** The text of a short string without its double quotes, unless an escape at its end could run on. */
function contentOf(tree: Tree, node: Node): string | undefined {
  const text = writtenText(tree, node);
  if (node.type === "NumericLiteral") return /^(0|[1-9]\d{0,8})$/.test(text) ? text : undefined;
  return node.type === "StringLiteral" && !/\\\d{1,2}"$/.test(text) ? /^"(.*)"$/.exec(text)?.[1] : undefined;
}

function simplerText(tree: Tree, node: Node): string | undefined {
  if (node.type === "LogicalExpression") {
    const truth = truthOf(node.left);
    return truth === undefined
      ? undefined
      : writtenText(tree, truth === (node.operator === "or") ? node.left : node.right);
  }
  if (node.type === "BinaryExpression" && node.operator === "..") {
    const continues = node.right.type === "BinaryExpression" && node.right.operator === "..";
    const [next, rest] = continues ? childrenOf(node.right) : [node.right];
    const [left, right] = [contentOf(tree, node.left), contentOf(tree, next)];
    if (left === undefined || right === undefined) return undefined;
    return `"${left}${right}"${rest ? ` .. ${writtenText(tree, rest)}` : ""}`;
  }
  if (node.type === "CallExpression" && textOf(tree, node.base) === "assert" && node.arguments.length === 1) {
    return node.arguments[0].type === "FunctionDeclaration" ? textOf(tree, node.arguments[0]) : undefined;
  }
  if (node.type === "IndexExpression") {
    const [base, name] = [writtenText(tree, node.base), QUOTED_NAME.exec(textOf(tree, node.index))?.[1]];
    return name && (base === "_G" ? name : `${base}.${name}`);
  }
  const name = node.type === "TableKey" ? QUOTED_NAME.exec(textOf(tree, node.key))?.[1] : undefined;
  return node.type === "TableKey" && name ? `${name} = ${writtenText(tree, node.value)}` : undefined;
}

export function simplifyExpressions(tree: Tree): Edit[] {
  const names = resolveNames(tree);
  return tree.nodes.flatMap((node) => {
    const text = simplerText(tree, node);
    if (text === undefined) return [];
    return [[replacement(tree, names, node, takesManyValues(tree, names, node) ? asOneValue(text) : text)]];
  });
}

/** Replaces a statement by one of the calls in it, where nothing needs the results. */
export function keepOneCall(tree: Tree): Edit[] {
  const callsIn = (node: Node): Node[] => {
    if (!isExpression(node) || node.type === "FunctionDeclaration") return [];
    return [...(isCall(node) ? [node] : []), ...childrenOf(node).flatMap(callsIn)];
  };
  return tree.nodes.flatMap(bodyOf).flatMap((statement) =>
    childrenOf(statement)
      .flatMap(callsIn)
      .map((call) => textOf(tree, call))
      .filter((text) => !text.startsWith("(") && text !== textOf(tree, statement))
      .map((text) => [{ ...spanOf(statement), text }]),
  );
}

export function closeGaps(tree: Tree): Edit[] {
  const strings = tree.nodes.filter(({ type }) => type === "StringLiteral").map((node) => spanOf(node));
  const gap = /(?<=\{)\s+(?=\})|(?<=\S) {2,}(?=\S)|(?<=function\s*\w*\([^()]*\))\s*\n\s*(?=end\b)/g;
  const gaps = [...tree.source.matchAll(gap)]
    .filter(({ index }) => !strings.some(({ start, end }) => start < index && index < end))
    .map(({ index: start, 0: { length } }) => {
      const isEmptyTable = tree.source[start - 1] === "{" && tree.source[start + length] === "}";
      return { start, end: start + length, text: isEmptyTable ? "" : " " };
    });
  return gaps.length > 0 ? [gaps] : [];
}

/** Puts a statement on one line if the blocks in it have one statement each, and it is short. */
export function joinBriefBlocks(tree: Tree): Edit[] {
  return tree.nodes.flatMap(bodyOf).flatMap((statement) => {
    const text = textOf(tree, statement)
      .replace(/(?<=\()\s*\n\s*|\s*\n\s*(?=\))/g, "")
      .replace(/\s*\n\s*/g, " ");
    const isBrief = text.length <= WIDEST_JOINED && descendantsOf(statement).every((node) => bodyOf(node).length <= 1);
    return isBrief && text !== textOf(tree, statement) ? [[{ ...spanOf(statement), text }]] : [];
  });
}

/** Starts and ends a block of several lines on lines of its own. */
export function openLongBlocks({ source, nodes }: Tree): Edit[] {
  return nodes.slice(1).flatMap((node) => {
    const body = bodyOf(node);
    if (body.length === 0) return [];
    const { start, end } = spanOf(body[0], body.at(-1));
    const breaks = [
      ...(/\S *$/.test(source.slice(0, start)) ? [start] : []),
      ...(/^ *[^\s;]/.test(source.slice(end)) ? [end] : []),
    ];
    const isLong = source.slice(start, end).includes("\n");
    return isLong && breaks.length > 0 ? [breaks.map((at) => ({ start: at, end: at, text: "\n" }))] : [];
  });
}

/** Prints what the last statement only evaluates, so that a reader sees what the reference makes of it. */
export function printLastValue(tree: Tree): Edit[] {
  const last = bodyOf(tree.nodes[0]).at(-1);
  if (!last || /\bprint\(/.test(tree.source)) return [];
  const values = last.type === "CallStatement" ? [last.expression] : last.type === "LocalStatement" ? last.init : [];
  const text = `print(${values.map((value) => writtenText(tree, value)).join(", ")})`;
  return values.length > 0 ? [[{ ...spanOf(last), text }]] : [];
}
