// Finds the checks in a script, and writes the script again with other text in their place.
import type { CallExpression, Node } from "luaparse";
import { applyEdits, isCall, spanOf, withParentheses } from "../../../differential/reduce/syntax.js";
import type { Span, Tree } from "../../../differential/reduce/syntax.js";
import { resolveNames } from "./names.js";

const CHECK_NAMES = /^(expect(_results|_table|_match|_near|_error|_syntax_error)?|compile|skip)$/;

export interface Check {
  /** Its number among the checks of the script. */
  readonly place: number;
  readonly name: string;
  /** For `expect_results`, both calls. */
  readonly span: Span;
  readonly isStatement: boolean;
  readonly arguments: readonly Node[];
  /** The arguments of the second call of `expect_results`. */
  readonly results: readonly Node[];
}

export interface CheckedScript {
  readonly tree: Tree;
  readonly checks: readonly Check[];
  /** The text of a function that compiles a string on both implementations. */
  readonly loader: string;
}

/** Gives the new text of a check. `textOf` gives that of an argument, with the checks inside it written already. */
export type CheckWriter = (check: Check, textOf: (argument: Node) => string) => string;

function argumentsOf(call: Node): Node[] {
  if (call.type === "StringCallExpression") return [call.argument];
  return call.type === "TableCallExpression" ? [call.arguments] : (call as CallExpression).arguments;
}

export function findChecks(tree: Tree): Check[] {
  const { globals, parentOf } = resolveNames(tree);
  const callOf = (callee: Node): Node | undefined => {
    const parent = parentOf.get(callee)!;
    return isCall(parent) && "base" in parent && parent.base === callee ? parent : undefined;
  };
  const found = globals.flatMap((callee) => {
    const { name } = callee;
    const call = CHECK_NAMES.test(name) ? callOf(callee) : undefined;
    const whole = call && name === "expect_results" ? callOf(call) : call;
    if (!call || !whole) return [];
    const isStatement = parentOf.get(whole)!.type === "CallStatement";
    const results = whole === call ? [] : argumentsOf(whole);
    return [{ name, span: spanOf(whole), isStatement, arguments: argumentsOf(call), results }];
  });
  return found.sort((left, right) => left.span.start - right.span.start).map((check, place) => ({ ...check, place }));
}

/** `compile` and `skip` compare nothing, so they always become plain Lua and `write` never sees them. */
export function rewriteChecks({ tree, checks, loader }: CheckedScript, write: CheckWriter): string {
  const textOf = (node: Node): string => rewrite(withParentheses(tree.source, spanOf(node)));
  const writeOne = (check: Check): string => {
    const [first, second] = check.arguments;
    if (check.name === "skip") return `error(${check.arguments.map(textOf).join(", ")})`;
    if (check.name === "compile") return `assert(${loader}(${textOf(first)}, ${second ? textOf(second) : '"=chunk"'}))`;
    return write(check, textOf);
  };
  const rewrite = ({ start, end }: Span): string => {
    const outermost: Check[] = [];
    for (const check of checks) {
      if (check.span.start >= (outermost.at(-1)?.span.end ?? start) && check.span.end <= end) outermost.push(check);
    }
    const edit = outermost.map((check) => ({
      start: check.span.start - start,
      end: check.span.end - start,
      text: writeOne(check),
    }));
    return applyEdits(tree.source.slice(start, end), [edit]);
  };
  return rewrite({ start: 0, end: tree.source.length });
}
