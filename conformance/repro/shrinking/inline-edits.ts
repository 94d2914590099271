// Edits that take the helpers out of a case. Each puts a definition in the place of its use, and alters no literal.
import type { CallExpression, FunctionDeclaration, Node } from "luaparse";
import { withoutItems } from "../../../differential/reduce/expression-edits.js";
import { removal } from "../../../differential/reduce/statement-edits.js";
import { applyEdits, bodyOf, contains, descendantsOf, isCall } from "../../../differential/reduce/syntax.js";
import { spanOf, textOf, withParentheses, writtenText } from "../../../differential/reduce/syntax.js";
import type { Edit, Span, Tree } from "../../../differential/reduce/syntax.js";
import {
  asOneValue,
  givesManyValues,
  isInParentheses,
  replacement,
  takesManyValues,
} from "../source/expression-text.js";
import { resolveNames, type Names, type Variable } from "../source/names.js";

const WIDEST_LINE = 110;
/** A literal or a name that is no longer than this reads well when it is repeated. */
const LONGEST_REPEATED = 24;

function isRepeatable(tree: Tree, node: Node): boolean {
  const isSimple = /^(Identifier|(String|Numeric|Boolean|Nil)Literal)$/.test(node.type);
  const text = textOf(tree, node);
  return text.length <= LONGEST_REPEATED && (isSimple || /^(-[\d.]+|(math|string|table|os|io|debug)\.\w+)$/.test(text));
}

function fitsLine({ source }: Tree, { start, end, text }: Edit[number]): boolean {
  const before = source.slice(source.lastIndexOf("\n", start) + 1, start).trimStart();
  const after = /^.*/.exec(source.slice(end))![0];
  return text.length <= end - start || (!text.includes("\n") && (before + text + after).length <= WIDEST_LINE);
}

/** What a local variable holds for all its life, if its declaration says so. */
function definitionOf(variable: Variable | undefined): Node | undefined {
  if (!variable || variable.reassigned) return undefined;
  const { owner, declaration } = variable;
  if (owner.type === "FunctionDeclaration") return owner.identifier === declaration ? owner : undefined;
  return owner.type === "LocalStatement" ? owner.init[owner.variables.indexOf(declaration)] : undefined;
}

/** Undefined if another variable takes its value from the same call. */
function undeclare(tree: Tree, { owner, declaration }: Variable): Edit | undefined {
  if (owner.type !== "LocalStatement" || owner.variables.length === 1) return removal(tree, spanOf(owner));
  if (owner.init.length !== owner.variables.length) return undefined;
  const index = owner.variables.indexOf(declaration);
  return [...withoutItems(tree, owner.variables, index, index), ...withoutItems(tree, owner.init, index, index)];
}

/** Whether a name inside `moved` could mean another variable once it stands at `place`. */
function isCaptured(names: Names, moved: Node, place: Node): boolean {
  const outside = (variable?: Variable): boolean => !variable || !contains(moved, variable.declaration);
  const free = descendantsOf(moved).filter((node) => node.type === "Identifier");
  const spelled = new Set(
    free
      .filter((node) =>
        names.variableOf.has(node) ? outside(names.variableOf.get(node)) : names.globals.includes(node),
      )
      .map(({ name }) => name),
  );
  return names.variables.some(({ declaration, owner }) => {
    const scope = owner.type === "LocalStatement" ? names.parentOf.get(owner)! : owner;
    const between = spanOf(declaration).start > spanOf(moved).end && spanOf(declaration).end < spanOf(place).start;
    return between && spelled.has(declaration.name) && contains(scope, place);
  });
}

export function inlineLocals(tree: Tree): Edit[] {
  const names = resolveNames(tree);
  return names.variables.flatMap((variable) => {
    const value = definitionOf(variable);
    const removed = value && undeclare(tree, variable);
    if (!value || !removed) return [];
    const { uses } = variable;
    if (uses.length === 0) return [removed];
    if (uses.length > 1 && !isRepeatable(tree, value)) return [];
    if (uses.some((use) => contains(value, use) || isCaptured(names, value, use))) return [];
    const isFunction = value.type === "FunctionDeclaration";
    const holder = names.parentOf.get(uses[0])!;
    if (isFunction && "base" in holder && holder.base === uses[0]) return [];
    const text = isFunction ? textOf(tree, value).replace(/^local\s+function\s+\w+/, "function") : textOf(tree, value);
    const placed = uses.map((use) =>
      replacement(tree, names, use, takesManyValues(tree, names, use) ? asOneValue(text) : text),
    );
    return placed.every((each) => fitsLine(tree, each)) ? [[...removed, ...placed]] : [];
  });
}

/** The text of a span after those of the edits that lie inside it. */
function editedText(tree: Tree, { start, end }: Span, edit: Edit): string {
  const inside = edit.filter((each) => each.start >= start && each.end <= end);
  const shifted = inside.map((each) => ({ ...each, start: each.start - start, end: each.end - start }));
  return applyEdits(tree.source.slice(start, end), [shifted]);
}

/** Writes a call's extra arguments where the function has `...`. */
function spreadArguments(tree: Tree, names: Names, callee: FunctionDeclaration, extra: readonly string[]): Edit {
  const functionAround = (node: Node): Node =>
    node.type === "FunctionDeclaration" ? node : functionAround(names.parentOf.get(node)!);
  const dots = callee.body.flatMap((statement) => descendantsOf(statement));
  return dots
    .filter((node) => node.type === "VarargLiteral" && functionAround(node) === callee)
    .map((node) => {
      if (!takesManyValues(tree, names, node)) return replacement(tree, names, node, extra[0] ?? "nil");
      const { start, end } = spanOf(node);
      const comma = extra.length > 0 ? "" : (/,\s*$/.exec(tree.source.slice(0, start))?.[0] ?? "");
      return { start: start - comma.length, end, text: extra.join(", ") };
    });
}

/** Whether declaring these variables just before `statement` would hide another from the code that follows. */
function hides(names: Names, introduced: readonly Variable[], statement: Node): boolean {
  const { start } = spanOf(statement);
  const earlier = names.variables.filter((each) => !introduced.includes(each) && spanOf(each.declaration).end < start);
  const spelled = new Set(introduced.map(({ declaration }) => declaration.name));
  return [...earlier.flatMap(({ uses }) => uses), ...names.globals].some(
    (use) => spelled.has(use.name) && spanOf(use).start >= start,
  );
}

function inlineCall(tree: Tree, names: Names, call: CallExpression, callee: FunctionDeclaration): Edit | undefined {
  const last = callee.body.at(-1);
  const results = last?.type === "ReturnStatement" ? last.arguments : [];
  const steps = last?.type === "ReturnStatement" ? callee.body.slice(0, -1) : callee.body;
  const parameters = callee.parameters.flatMap((parameter) => names.variableOf.get(parameter) ?? []);
  const given = call.arguments.map((argument) => writtenText(tree, argument));
  const final = call.arguments.at(-1);
  const spreads = final && givesManyValues(final) && !isInParentheses(tree, final) && given.length < parameters.length;

  const isDirect = ({ uses, reassigned }: Variable, index: number): boolean =>
    !spreads &&
    !reassigned &&
    (index >= given.length || isRepeatable(tree, call.arguments[index]) || (steps.length === 0 && uses.length === 1));
  const declared = parameters.filter((parameter, index) => !isDirect(parameter, index));
  const substitutions = [
    ...spreadArguments(tree, names, callee, given.slice(parameters.length)),
    ...parameters.flatMap((parameter, index) => {
      const text = given[index] ?? "nil";
      return (declared.includes(parameter) ? [] : parameter.uses).map((use) =>
        replacement(tree, names, use, takesManyValues(tree, names, use) ? asOneValue(text) : text),
      );
    }),
  ];
  const values = results.map((each) => editedText(tree, withParentheses(tree.source, spanOf(each)), substitutions));
  const lines = steps.map((step) => editedText(tree, spanOf(step), substitutions));
  if (declared.length > 0) {
    const initial = declared.flatMap((parameter) => given[parameters.indexOf(parameter)] ?? []);
    const variables = declared.map(({ declaration }) => declaration.name);
    lines.unshift(`local ${variables.join(", ")} = ${initial.join(", ") || "nil"}`);
  }

  let statement: Node = call;
  while (!(bodyOf(names.parentOf.get(statement)!) as Node[]).includes(statement)) {
    statement = names.parentOf.get(statement)!;
  }
  const locals = names.variables.filter(({ owner }) => (steps as Node[]).includes(owner));
  if (hides(names, [...declared, ...locals], statement)) return undefined;
  if (statement.type === "CallStatement" && statement.expression === call) {
    if (results.length === 1 && isCall(results[0]) && !values[0].startsWith("(")) lines.push(values[0]);
    else if (values.length > 0) lines.push(`local _ = ${values.join(", ")}`);
    return [{ ...spanOf(statement), text: lines.join("\n") }];
  }
  const placed = takesManyValues(tree, names, call)
    ? { ...spanOf(call), text: values.join(", ") }
    : replacement(tree, names, call, values[0] ?? "nil");
  if (!fitsLine(tree, placed) && lines.length === 0) return undefined;
  const text = [...lines, editedText(tree, spanOf(statement), [placed])].join("\n");
  return [{ ...spanOf(statement), text }];
}

/** Inlines a function that is called once, and any call of one whose body is a single statement. */
export function inlineCalls(tree: Tree): Edit[] {
  const names = resolveNames(tree);
  return tree.nodes.flatMap((call) => {
    if (call.type !== "CallExpression") return [];
    const variable = names.variableOf.get(call.base);
    const callee = definitionOf(variable) ?? (call.base as Node);
    if (callee.type !== "FunctionDeclaration") return [];
    if (variable?.uses.some((use) => contains(callee, use)) || isCaptured(names, callee, call)) return [];
    const isOnlyUse = (variable?.uses.length ?? 1) === 1;
    const isBrief = callee.body.length <= 1 && !textOf(tree, callee.body[0] ?? call).includes("\n");
    const edit = isOnlyUse || isBrief ? inlineCall(tree, names, call, callee) : undefined;
    if (!edit) return [];
    return [[...((variable && isOnlyUse && undeclare(tree, variable)) || []), ...edit]];
  });
}

/** The value that a table constructor gives to a key, which is written as a literal. */
export function fieldOf(tree: Tree, table: Node, key: string): Node | undefined {
  if (table.type !== "TableConstructorExpression") return undefined;
  const items: Node[] = table.fields.filter(({ type }) => type === "TableValue");
  return table.fields.findLast((field) => {
    if (field.type === "TableKeyString") return `"${field.key.name}"` === key;
    if (field.type === "TableKey") return textOf(tree, field.key) === key;
    return String(items.indexOf(field) + 1) === key;
  })?.value;
}

/** Replaces `list[2]` and `record.name` by what the table's constructor has there. */
export function inlineFields(tree: Tree): Edit[] {
  const names = resolveNames(tree);
  return tree.nodes.flatMap((node) => {
    if (node.type !== "IndexExpression" && (node.type !== "MemberExpression" || node.indexer === ":")) return [];
    const variable = names.variableOf.get(node.base);
    const key = node.type === "IndexExpression" ? textOf(tree, node.index) : `"${node.identifier.name}"`;
    const isIndexed = (use: Node): boolean => /^(Index|Member)Expression$/.test(names.parentOf.get(use)!.type);
    if (variable && !variable.uses.every(isIndexed)) return [];
    const value = fieldOf(tree, definitionOf(variable) ?? node.base, key);
    return value && !isCaptured(names, value, node) ? [[replacement(tree, names, node, textOf(tree, value))]] : [];
  });
}

/** Turns `assert(loadstring("return 1"))` into a function, where the text is printable and has simple escapes only. */
export function inlineChunks(tree: Tree): Edit[] {
  const names = resolveNames(tree);
  const callsOneOf = (node: Node | undefined, pattern: RegExp): node is CallExpression =>
    node?.type === "CallExpression" && pattern.test(textOf(tree, node.base));
  return tree.nodes.flatMap((node) => {
    if (!callsOneOf(node, /^assert$/)) return [];
    const [loading] = node.arguments;
    if (!callsOneOf(loading, /^loadstring( or load)?$/) || !loading.arguments[0]) return [];
    const written = /^(["'])((?:\\[n"'\\]|(?!\1)[ -[\]-~])*)\1$/.exec(textOf(tree, loading.arguments[0]))?.[2];
    if (written === undefined) return [];
    const code = written.replace(/\\(.)/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped));
    const gap = /\n|--/.test(code) ? "\n" : " ";
    return [[replacement(tree, names, node, `function(${code.includes("...") ? "..." : ""})${gap}${code}${gap}end`)]];
  });
}
