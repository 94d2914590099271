// Puts the text of one expression in the place of another, with parentheses only where Lua needs them.
import type { Node } from "luaparse";
import { isCall, parse, spanOf, withParentheses, type Edit, type Tree } from "../../../differential/reduce/syntax.js";
import type { Names } from "./names.js";

const OPERATION = /^(Binary|Logical|Unary)Expression$/;

/** The type of the expression's node. Undefined if all of it is in parentheses already. */
function bareType(text: string): string | undefined {
  const [statement] = parse(`return ${text}`)?.nodes.slice(1) ?? [];
  const node = statement?.type === "ReturnStatement" ? statement.arguments[0] : undefined;
  return node && spanOf(node).start === "return ".length ? node.type : undefined;
}

/** Fit to be called or indexed. */
export function asPrefix(text: string): string {
  return /^(Identifier|(Member|Index|\w*Call)Expression)$/.test(bareType(text) ?? "Identifier") ? text : `(${text})`;
}

/** Fit to stand beside an operator. */
export function asOperand(text: string): string {
  return OPERATION.test(bareType(text) ?? "") ? `(${text})` : text;
}

/** Gives one value even at the end of a list. */
export function asOneValue(text: string): string {
  return /CallExpression$|^VarargLiteral$/.test(bareType(text) ?? "") ? `(${text})` : text;
}

export function givesManyValues(node: Node): boolean {
  return isCall(node) || node.type === "VarargLiteral";
}

export function isInParentheses(tree: Tree, node: Node): boolean {
  return withParentheses(tree.source, spanOf(node)).start < spanOf(node).start;
}

/** Whether all the values of a call would count in this place. */
export function takesManyValues(tree: Tree, { parentOf }: Names, node: Node): boolean {
  const parent = parentOf.get(node);
  if (!parent || isInParentheses(tree, node)) return false;
  switch (parent.type) {
    case "CallExpression":
    case "ReturnStatement":
      return parent.arguments.at(-1) === node;
    case "LocalStatement":
    case "AssignmentStatement":
      return parent.init.at(-1) === node && parent.variables.length > parent.init.length;
    case "ForGenericStatement":
      return parent.iterators.at(-1) === node;
    case "TableValue": {
      const table = parentOf.get(parent);
      return table?.type === "TableConstructorExpression" && table.fields.at(-1) === parent;
    }
    default:
      return false;
  }
}

export function replacement(tree: Tree, names: Names, node: Node, text: string): Edit[number] {
  const parent = names.parentOf.get(node);
  const span = spanOf(node);
  if (!parent || isInParentheses(tree, node)) return { ...span, text };
  if ("base" in parent && parent.base === node) return { ...span, text: asPrefix(text) };
  return { ...span, text: OPERATION.test(parent.type) ? asOperand(text) : text };
}
