// A site is a statement of a case that makes checks. To find all that a failed case gets wrong, its sites are rewritten
// so that each tells the prelude when it runs. No line changes its number.
import { createHash } from "node:crypto";
import type { Node } from "luaparse";
import { applyEdits, bodyOf, childrenOf, descendantsOf, isCall, parse } from "../../differential/reduce/syntax.js";
import { spanOf, textOf, type Span, type Tree } from "../../differential/reduce/syntax.js";
import type { LuaCase } from "../loading/case.js";

const ID_DIGITS = 4;
const CHECK_NAME = /^(expect(_\w+)?|compile)$/;
/** The local through which rewritten sites reach the prelude. */
const SITE = "moonproof_site";

export interface Site extends Span {
  /** A digest of the statement's text, so it outlasts edits to the rest of the case. */
  id: string;
  line: number;
  /** Whether it means the same inside a function of its own. */
  isMovable: boolean;
}

/** `marked` sites stay where they are. `guarded` ones run in protected calls, so that an error ends just one of them. */
export type Rewriting = "marked" | "guarded";

/** The name that a chain of calls such as `f(x)(y)` starts from. */
function calleeOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  return isCall(node) && "base" in node ? calleeOf(node.base) : undefined;
}

/** Tells the checks, and the local functions that call one, from other names. */
function findCheckers(tree: Tree): (name: string | undefined) => boolean {
  const helpers = new Set<string>();
  const isChecker = (name = ""): boolean => CHECK_NAME.test(name) || helpers.has(name);
  for (const node of tree.nodes) {
    if (node.type !== "FunctionDeclaration" || node.identifier?.type !== "Identifier") continue;
    if (descendantsOf(node).some((each) => isCall(each) && isChecker(calleeOf(each))))
      helpers.add(node.identifier.name);
  }
  return isChecker;
}

/** What lies in a node, apart from the insides of functions. */
function ownNodes(node: Node): Node[] {
  return childrenOf(node).flatMap((child) => (child.type === "FunctionDeclaration" ? [] : [child, ...ownNodes(child)]));
}

export function findSites(text: string, cases: readonly LuaCase[]): Map<LuaCase, Site[]> {
  const tree = parse(text);
  if (!tree) return new Map(cases.map((each) => [each, []]));
  const isChecker = findCheckers(tree);
  const sitesOf = ({ range, line }: LuaCase): Site[] => {
    const call = bodyOf(tree.nodes[0]).find((statement) => spanOf(statement).start === range[0])!;
    const body = descendantsOf(call).find((node) => node.type === "FunctionDeclaration");
    const statements = (body ? ownNodes(body) : []).filter(
      (node) => node.type === "CallStatement" && isChecker(calleeOf(node.expression)),
    );
    const ids = new Set<string>();
    return statements.map((statement) => {
      let id = textOf(tree, statement).replace(/\s+/g, " ");
      do id = createHash("sha256").update(id).digest("hex").slice(0, ID_DIGITS);
      while (ids.has(id));
      ids.add(id);
      const span = spanOf(statement);
      const isMovable = !ownNodes(statement).some((node) => node.type === "VarargLiteral");
      return { ...span, id, line: line + text.slice(range[0], span.start).split("\n").length - 1, isMovable };
    });
  };
  return new Map(cases.map((each) => [each, sitesOf(each)]));
}

/** The file with the sites rewritten, each under its number in its case, counted from 1. */
export function rewriteSites(text: string, sites: Iterable<readonly Site[]>, rewriting: Rewriting): string {
  const edits = [...sites].map((ofCase) =>
    ofCase.map(({ start, end, isMovable }, index) => {
      const [number, statement] = [`"${index + 1}"`, text.slice(start, end)];
      const isGuarded = rewriting === "guarded" && isMovable;
      const block = isGuarded
        ? `${SITE}(${number}, function() ${statement} end)`
        : `${SITE}(${number}) ${statement} ${SITE}()`;
      return { start, end, text: `do ${block} end` };
    }),
  );
  return `local ${SITE} = (...).site; ${applyEdits(text, edits)}`;
}
