import type { Node } from "luaparse";
import { childrenOf, runsOf, spanOf, textOf, withParentheses, type Edit, type Span, type Tree } from "./syntax.js";

export function isExpression(node: Node): boolean {
  if (node.type === "FunctionDeclaration") return node.identifier === null;
  return /(Expression|Literal)$/.test(node.type) || node.type === "Identifier";
}

/** The expressions inside a node that are read as values: not names being declared, assigned or called. */
export function operandsOf(node: Node): Node[] {
  switch (node.type) {
    case "LocalStatement":
    case "AssignmentStatement":
      return node.init;
    case "ForNumericStatement":
      return childrenOf(node).filter((child) => child !== node.variable && isExpression(child));
    case "ForGenericStatement":
      return node.iterators;
    case "FunctionDeclaration":
    case "CallStatement":
      return [];
    case "MemberExpression":
      return [node.base];
    case "CallExpression":
      return node.arguments;
    case "TableKeyString":
      return [node.value];
    case "TableConstructorExpression":
      return [];
    default:
      return childrenOf(node).filter(isExpression);
  }
}

/** Replaces an expression by one of its own operands. */
export function hoistOperands(tree: Tree): Edit[] {
  return tree.nodes.flatMap(operandsOf).flatMap((node) => {
    const receiver = node.type === "CallExpression" ? operandsOf(node.base) : [];
    const inner = node.type === "TableConstructorExpression" ? node.fields.flatMap(operandsOf) : operandsOf(node);
    return [...receiver, ...inner].map((operand) => {
      const { start, end } = withParentheses(tree.source, spanOf(operand));
      return [{ ...spanOf(node), text: tree.source.slice(start, end) }];
    });
  });
}

export function useConstants(constants: readonly string[]): (tree: Tree) => Edit[] {
  return (tree) =>
    tree.nodes.flatMap(operandsOf).flatMap((node) => {
      const current = textOf(tree, node);
      const usable = constants.filter((text) => node.type === "Identifier" || text.length < current.length);
      return usable.map((text) => [{ ...spanOf(node), text }]);
    });
}

/** Removes a run of items from a list, with one of the commas beside it. */
export function withoutItems(tree: Tree, items: readonly Node[], first: number, last: number): Edit {
  const outer = (index: number): Span => withParentheses(tree.source, spanOf(items[index]));
  if (last + 1 < items.length) return [{ start: outer(first).start, end: outer(last + 1).start, text: "" }];
  return [{ start: first > 0 ? outer(first - 1).end : outer(0).start, end: outer(last).end, text: "" }];
}

export function shortenLists(tree: Tree): Edit[] {
  const shorten = (items: readonly Node[]): Edit[] =>
    runsOf(items.length).map(([first, last]) => withoutItems(tree, items, first, last));
  return tree.nodes.flatMap((node) => {
    if (node.type === "CallExpression" || node.type === "ReturnStatement") return shorten(node.arguments);
    if (node.type === "TableConstructorExpression") return shorten(node.fields);
    if (node.type === "FunctionDeclaration") return shorten(node.parameters);
    if (node.type !== "LocalStatement" && node.type !== "AssignmentStatement") return [];
    const { variables, init } = node;
    if (variables.length < 2) return init.length > 1 ? shorten(init) : [];
    return variables.map((_, index) => [
      ...withoutItems(tree, variables, index, index),
      ...(index < init.length && init.length > 1 ? withoutItems(tree, init, index, index) : []),
    ]);
  });
}

export function shortenLiterals(tree: Tree): Edit[] {
  return tree.nodes.flatMap((node): Edit[] => {
    const { start, end } = spanOf(node);
    if (node.type === "NumericLiteral") {
      const smaller = [Math.trunc(node.value), Math.trunc(node.value / 10), 9, 2].map(String);
      return smaller.filter((text) => text.length < end - start).map((text) => [{ start, end, text }]);
    }
    if (node.type !== "StringLiteral" || tree.source[start] === "[") return [];
    const characters = [...tree.source.slice(start + 1, end - 1).matchAll(/\\\d{1,3}|\\?[^]/g)];
    const offset = (index: number): number =>
      index < characters.length ? start + 1 + characters[index].index : end - 1;
    const runs = runsOf(characters.length).slice(0, 64);
    return runs.map(([first, last]) => [{ start: offset(first), end: offset(last + 1), text: "" }]);
  });
}

export function removeParentheses(tree: Tree): Edit[] {
  return tree.nodes.filter(isExpression).flatMap((node) => {
    const inner = spanOf(node);
    const outer = withParentheses(tree.source, inner);
    if (outer.start === inner.start) return [];
    return [[outer.start, outer.end - 1].map((start) => ({ start, end: start + 1, text: "" }))];
  });
}
