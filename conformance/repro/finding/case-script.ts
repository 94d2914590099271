// A case as a script of its own: the helpers of its file, and then its body.
import type { CallExpression, Node } from "luaparse";
import { removal, removeComments } from "../../../differential/reduce/statement-edits.js";
import { applyEdits, bodyOf, contains, parse, spanOf, textOf, type Tree } from "../../../differential/reduce/syntax.js";
import type { LuaCase } from "../../loading/case.js";
import type { Corpus } from "../../loading/corpus.js";
import { unfoldHelpers } from "../../loading/helpers.js";
import { isolateCase } from "../../loading/lua-cases.js";
import { asPrefix } from "../source/expression-text.js";
import { resolveNames } from "../source/names.js";

export interface CaseScript {
  readonly tree: Tree;
  /** Added to a line of the case's body in the script, gives that line in the case's file. */
  readonly lineShift: number;
}

function caseCallIn(statement: Node): CallExpression | undefined {
  const call = statement.type === "CallStatement" ? statement.expression : undefined;
  return call?.type === "CallExpression" && call.base.type === "Identifier" && call.base.name === "case"
    ? call
    : undefined;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** Drops the local helpers that nothing uses, until all that are left are used. */
function withoutUnusedHelpers(tree: Tree): Tree {
  const { variables } = resolveNames(tree);
  const unused = bodyOf(tree.nodes[0]).filter((statement) => {
    if (statement.type === "DoStatement") return statement.body.length === 0;
    const isLocal =
      statement.type === "LocalStatement" || (statement.type === "FunctionDeclaration" && statement.isLocal);
    const declared = variables.filter(({ owner }) => owner === statement);
    return isLocal && declared.every(({ uses }) => uses.every((use) => contains(statement, use)));
  });
  const edits = unused.map((statement) => removal(tree, spanOf(statement)));
  const smaller = edits.length > 0 && parse(applyEdits(tree.source, edits));
  return smaller ? withoutUnusedHelpers(smaller) : tree;
}

function assemble(file: Tree, subject: LuaCase, protect: boolean): CaseScript | undefined {
  const statements = bodyOf(file.nodes[0]).filter((each) => each.type !== "DoStatement" || each.body.length > 0);
  const index = statements.findIndex(caseCallIn);
  const action = caseCallIn(statements[index])!.arguments.at(-1)!;
  const lines = (nodes: readonly Node[]): string => nodes.map((node) => `${textOf(file, node)}\n`).join("");
  // A file runs to its end before its cases do. The block keeps later names from hiding those that the case sees.
  const later = lines(statements.slice(index + 1));
  const helpers = lines(statements.slice(0, index)) + (later && `do\n${later}end\n`);

  const inner = protect ? [] : bodyOf(action);
  const whole = textOf(file, action);
  const call = protect ? `assert(pcall(${whole}))` : `do ${asPrefix(whole)}() end`;
  const tree = parse(`${helpers}${inner.length > 0 ? textOf(file, inner[0], inner.at(-1)) : call}\n`);
  const linesIntoCase =
    lineAt(file.source, spanOf(inner[0] ?? action).start) - lineAt(file.source, spanOf(statements[index]).start);
  return tree && { tree, lineShift: subject.line + linesIntoCase - lineAt(helpers, helpers.length) };
}

export function withoutComments(source: string): string {
  const tree = parse(source);
  return tree ? applyEdits(source, removeComments(tree)) : source;
}

/**
 * The plainest comes first. The others are closer to how the corpus runs a case, for a fault that needs a protected
 * call around it or lies in a helper that the case does not use.
 */
export function caseScripts(corpus: Corpus, subject: LuaCase): CaseScript[] {
  const siblings = corpus.cases.filter((each): each is LuaCase => each.kind === "lua" && each.file === subject.file);
  const file = parse(withoutComments(unfoldHelpers(isolateCase(corpus.texts.get(subject.file)!, siblings, subject))));
  if (!file) return [];
  const pruned = withoutUnusedHelpers(file);
  const scripts = [assemble(pruned, subject, false), assemble(pruned, subject, true), assemble(file, subject, true)];
  return scripts.filter((script) => script !== undefined);
}
