import type { Node } from "luaparse";
import {
  bodyOf,
  childrenOf,
  descendantsOf,
  runsOf,
  spanOf,
  textOf,
  type Edit,
  type Span,
  type Tree,
} from "./syntax.js";

/** Takes the semicolon that may follow as well: Lua 5.1 has no empty statement. */
export function removal(tree: Tree, { start, end }: Span): Edit {
  const semicolon = /^\s*;/.exec(tree.source.slice(end, end + 20))?.[0].length ?? 0;
  return [{ start, end: end + semicolon, text: "" }];
}

export function removeStatements(tree: Tree): Edit[] {
  return tree.nodes.flatMap((node) => {
    const items: readonly Node[] = node.type === "IfStatement" ? node.clauses : bodyOf(node);
    const runs = runsOf(items.length).filter(([first]) => first > 0 || node.type !== "IfStatement");
    return runs.map(([first, last]) => removal(tree, spanOf(items[first], items[last])));
  });
}

/** Removes all that follows a statement in its block. */
export function removeTails(tree: Tree): Edit[] {
  return tree.nodes
    .map(bodyOf)
    .flatMap((body) => body.map((statement) => removal(tree, spanOf(statement, body.at(-1)))));
}

export function removeComments(tree: Tree): Edit[] {
  const each = tree.comments.map((comment) => ({ ...spanOf(comment), text: "" }));
  return each.length > 0 ? [each] : [];
}

/** The blocks directly inside a statement, those of its function expressions included. */
function innerBlocks(node: Node): Node[] {
  return "body" in node ? [node] : childrenOf(node).flatMap(innerBlocks);
}

/** Declarations that let a block run without the loop or function around it. */
function standIns(tree: Tree, owner: Node): string[] {
  if (owner.type !== "ForNumericStatement") return [""];
  return ["", ...[owner.start, owner.end].map((bound) => `local ${owner.variable.name} = ${textOf(tree, bound)}\n`)];
}

/** Puts a block in the place of the statement that holds it. */
export function unwrapBlocks(tree: Tree): Edit[] {
  return tree.nodes.flatMap(bodyOf).flatMap((statement) =>
    innerBlocks(statement).flatMap((owner) => {
      const body = bodyOf(owner);
      const last = body.at(-1);
      if (!last) return [];
      const text = textOf(tree, body[0], last);
      const texts = standIns(tree, owner).map((declaration) => declaration + text);
      if (last.type === "ReturnStatement" && last.arguments.length > 0) {
        const before = tree.source.slice(spanOf(body[0]).start, spanOf(last).start);
        texts.push(`${before}print(${textOf(tree, last).replace(/^return\s*|;$/g, "")})`);
      }
      return texts.map((replacement) => [{ ...spanOf(statement), text: replacement }]);
    }),
  );
}

/** Prints a value where it is computed, which frees all the code that carried it to the output. */
export function printEarlier(tree: Tree): Edit[] {
  const computed = (node: Node): Node[] => {
    if (node.type.endsWith("Statement") || node.type === "FunctionDeclaration") return [];
    const inner = childrenOf(node).flatMap(computed);
    return /^(Call|Binary|Unary|Index)Expression$/.test(node.type) ? [node, ...inner] : inner;
  };
  return tree.nodes.flatMap(bodyOf).flatMap((statement) => {
    const span = spanOf(statement);
    const prints = childrenOf(statement)
      .flatMap(computed)
      .map((node) => `print(${textOf(tree, node)})`);
    const edits: Edit[] = prints
      .filter((text) => text.length < span.end - span.start)
      .map((text) => [{ ...span, text }]);
    if (statement.type !== "CallStatement") return edits;
    const { base } = statement.expression;
    if (base.type === "Identifier" && base.name !== "print") edits.push([{ ...spanOf(base), text: "print" }]);
    return edits;
  });
}

/** Replaces the uses of a variable by its initial value, and drops the declaration. */
export function inlineVariables(tree: Tree): Edit[] {
  return tree.nodes.flatMap((owner) =>
    bodyOf(owner).flatMap((statement, index, body) => {
      if (statement.type !== "LocalStatement" && statement.type !== "AssignmentStatement") return [];
      const [variable] = statement.variables;
      if (statement.variables.length !== 1 || statement.init.length > 1 || variable.type !== "Identifier") return [];
      const later = body.slice(index + 1, index + 50).flatMap((next) => descendantsOf(next));
      const uses = later.filter((node) => node.type === "Identifier" && node.name === variable.name);
      const value = statement.init[0] ? textOf(tree, statement.init[0]) : "nil";
      if (uses.length === 0 || (uses.length > 1 && value.length > 8)) return [];
      const inline = (text: string): Edit => [
        ...removal(tree, spanOf(statement)),
        ...uses.map((use) => ({ ...spanOf(use), text })),
      ];
      return [inline(value), inline(`(${value})`)];
    }),
  );
}

/** Puts the body of a function in the place of a call of it, and drops the declaration. */
export function inlineFunctions(tree: Tree): Edit[] {
  const statements = tree.nodes.flatMap(bodyOf);
  const calls = tree.nodes.filter((node) => node.type === "CallExpression");
  return tree.nodes.flatMap((node) => {
    if (node.type !== "FunctionDeclaration" || node.identifier?.type !== "Identifier" || node.body.length === 0)
      return [];
    const { name } = node.identifier;
    const declaration = spanOf(node);
    const [call, ...others] = calls.filter(({ base }) => base.type === "Identifier" && base.name === name);
    if (!call || others.length > 0 || spanOf(call).start < declaration.end) return [];

    const listText = (items: readonly Node[]): string => items.map((item) => textOf(tree, item)).join(", ");
    const last = node.body[node.body.length - 1];
    const result = last.type === "ReturnStatement" ? listText(last.arguments) : undefined;
    const { start } = spanOf(node.body[0]);
    const steps = tree.source.slice(start, result === undefined ? spanOf(last).end : spanOf(last).start);
    const bindings =
      node.parameters.length > 0 ? `local ${listText(node.parameters)} = ${listText(call.arguments) || "nil"}\n` : "";
    const holder = statements.findLast(
      (statement) => spanOf(statement).start <= spanOf(call).start && spanOf(statement).end >= spanOf(call).end,
    );
    const { start: at } = spanOf(holder ?? call);
    const before = tree.source.slice(at, spanOf(call).start);
    const text = `${bindings}${steps}\n${before}${before === "" ? "" : result || "nil"}`;
    return [[...removal(tree, declaration), { start: at, end: spanOf(call).end, text }]];
  });
}
