// Line coverage. Code lines come from the source, not from the bundle, so what the bundler drops counts as uncovered.
import ts from "typescript";
import type { CodeLine } from "../measuring/figures.js";

/** How often a range of the bundle ran in one process. Ranges nest, and the innermost one applies. */
export interface BlockCount {
  startOffset: number;
  endOffset: number;
  count: number;
}

/** Sets `ran` to 1 at each offset of the bundle that this process ran. */
export function markRan(ran: Uint8Array, blocks: readonly BlockCount[]): void {
  const width = ({ startOffset, endOffset }: BlockCount): number => endOffset - startOffset;
  const own = new Uint8Array(ran.length);
  for (const { startOffset, endOffset, count } of [...blocks].sort((left, right) => width(right) - width(left))) {
    own.fill(Math.sign(count), startOffset, endOffset);
  }
  for (let offset = 0; offset < ran.length; offset++) ran[offset] |= own[offset];
}

export function parseSource(file: string, text: string): ts.SourceFile {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

/** Visits every node, outside types, imports and re-exports. */
function visitCode(node: ts.Node, visit: (node: ts.Node) => void): void {
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeParameterDeclaration(node)) return;
  visit(node);
  node.forEachChild((child) => visitCode(child, visit));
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

/** A line is covered if its first statement or expression ran. `places` maps offsets in the source to those of `ran`. */
export function codeLines(source: ts.SourceFile, places: ReadonlyMap<number, number>, ran: Uint8Array): CodeLine[] {
  const nodesByLine = new Map<number, ts.Node[]>();
  visitCode(source, (node) => {
    if (!isExecutable(node)) return;
    const { line } = source.getLineAndCharacterOfPosition(node.getStart());
    if (!nodesByLine.get(line)?.push(node)) nodesByLine.set(line, [node]);
  });
  const texts = source.text.split("\n");
  return [...nodesByLine].map(([line, nodes]) => {
    const first = nodes.flatMap((node) => places.get(node.getStart()) ?? []).at(0);
    const covered = first !== undefined && ran[first] > 0;
    return { file: source.fileName, line: line + 1, text: texts[line].trim(), covered };
  });
}
