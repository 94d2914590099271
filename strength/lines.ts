// Line coverage. Code lines come from the source, not from the bundle, so what the bundler drops counts as uncovered.
import ts from "typescript";
import { isHostOnly, visitCode } from "./subject.js";

export interface CodeLine {
  file: string;
  line: number;
  text: string;
  hostOnly: boolean;
  /** Its first statement or expression ran. */
  covered: boolean;
  /** Every statement and expression that starts on it ran. */
  whollyCovered: boolean;
}

function isCaseLabel(node: ts.Node): boolean {
  return node.parent !== undefined && ts.isCaseClause(node.parent) && node.parent.expression === node;
}

/** A statement or an expression. Declared names, headers, lone brackets, labels of cases and enums are not. */
function isExecutable(node: ts.Node): boolean {
  if (ts.findAncestor(node, ts.isEnumDeclaration)) return false;
  // A method named by an enum's member has a header like any other.
  const name = ts.findAncestor(node, ts.isComputedPropertyName);
  if (name !== undefined && ts.isMethodDeclaration(name.parent)) return false;
  if (ts.isBlock(node) || ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return false;
  if (ts.isStatement(node)) return true;
  const parent = node.parent as (ts.Node & { name?: ts.Node }) | undefined;
  if (parent === undefined || ts.findAncestor(node, isCaseLabel)) return false;
  const isUse = ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAccessExpression(parent);
  return ts.isExpression(node) && (parent.name !== node || isUse);
}

/** `places` maps offsets in the source to offsets in the bundle; `ran` is nonzero at those that ran. */
export function codeLines(source: ts.SourceFile, places: ReadonlyMap<number, number>, ran: Uint8Array): CodeLine[] {
  const nodesByLine = new Map<number, ts.Node[]>();
  visitCode(source, (node) => {
    if (!isExecutable(node)) return;
    const { line } = source.getLineAndCharacterOfPosition(node.getStart());
    if (!nodesByLine.get(line)?.push(node)) nodesByLine.set(line, [node]);
  });
  const texts = source.text.split("\n");
  return [...nodesByLine].map(([line, nodes]) => {
    const verdicts = nodes.flatMap((node) => places.get(node.getStart()) ?? []).map((offset) => ran[offset] > 0);
    const covered = verdicts[0] === true;
    const position = { file: source.fileName, line: line + 1, text: texts[line].trim() };
    return { ...position, hostOnly: isHostOnly(nodes[0]), covered, whollyCovered: covered && verdicts.every(Boolean) };
  });
}
