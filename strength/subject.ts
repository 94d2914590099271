// The code that strength is measured on, and the parts of it that no script under moonproof-lua can reach.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { PACKAGE_ROOT } from "../support/package-root.js";

export const FOLDERS = ["engine/compiler", "engine/runtime", "engine/stdlib"];

// These lists are repeated in docs/strength.md. Every figure is given with and without what they name.
const HOST_ONLY_FILES = [
  "engine/compiler/chunks/listing.ts",
  "engine/runtime/limits/limits.ts",
  "engine/runtime/limits/string-costs.ts",
  "engine/stdlib/host/memory-files.ts",
];
const HOST_ONLY_FUNCTIONS: Readonly<Record<string, readonly string[] | undefined>> = {
  "engine/runtime/execution/collection.ts": ["dropScriptFinalizers"],
  "engine/runtime/driver/driver.ts": ["chargeFrames", "ticksToDescribe"],
  "engine/runtime/memory/heap.ts": ["checkSize"],
  "engine/runtime/code/lowering.ts": ["addTicks"],
  "engine/runtime/limits/meter.ts": ["spend", "scan", "parse"],
  "engine/runtime/execution/poll.ts": ["drawForcedRoom"],
  "engine/runtime/driver/root-call.ts": ["callAfterCollecting"],
  "engine/runtime/state.ts": ["spend"],
  "engine/runtime/tables/table.ts": ["chargeKey"],
  "engine/runtime/tables/traversal.ts": ["chargeSkipped"],
};
const ACCOUNTING_STATEMENT = /^[\w.]*\b((spend|meter\.scan|meter\.parse|charge[A-Z]\w*|heap\.checkSize)\(|fuel -= )/;

export function parseSource(file: string, text: string): ts.SourceFile {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

/** `fileName` is the path from the package's root. */
export function readSubject(): ts.SourceFile[] {
  return FOLDERS.flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: "utf8" })
      .map((path) => `${folder}/${path}`)
      .filter((file) => file.endsWith(".ts") && !/\.test\.ts$|\/testing\//.test(file))
      .sort()
      .map((file) => parseSource(file, readFileSync(join(PACKAGE_ROOT, file), "utf8"))),
  );
}

/** A statement that only counts against a host's limits, or an `if` that guards nothing else. */
function isAccounting(node: ts.Node): boolean {
  if (ts.isIfStatement(node)) return node.elseStatement === undefined && isAccounting(node.thenStatement);
  return ts.isExpressionStatement(node) && ACCOUNTING_STATEMENT.test(node.getText());
}

export function isHostOnly(node: ts.Node): boolean {
  const file = node.getSourceFile().fileName;
  if (HOST_ONLY_FILES.includes(file)) return true;
  const isListed = (each: ts.Node): boolean =>
    (ts.isFunctionDeclaration(each) || ts.isMethodDeclaration(each)) &&
    HOST_ONLY_FUNCTIONS[file]?.includes(each.name?.getText() ?? "") === true;
  return ts.findAncestor(node, (each) => isAccounting(each) || isListed(each)) !== undefined;
}

/** Visits every node, outside types, imports and re-exports. */
export function visitCode(node: ts.Node, visit: (node: ts.Node) => void): void {
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeParameterDeclaration(node)) return;
  visit(node);
  node.forEachChild((child) => visitCode(child, visit));
}

/** One figure for each folder and for their total, on all the code and then without the host-only parts. */
export function tabulate<Item extends { file: string; hostOnly: boolean }>(
  items: readonly Item[],
  counts: (item: Item) => boolean,
): string {
  const share = (group: readonly Item[]): string => {
    const count = group.filter(counts).length;
    const percent = group.length === 0 ? "-" : `${(Math.floor((1000 * count) / group.length) / 10).toFixed(1)}%`;
    return `${percent} (${count}/${group.length})`;
  };
  const rows = [...FOLDERS, ""].map((folder) => {
    const group = items.filter(({ file }) => file.startsWith(folder));
    return [folder || "total", share(group), share(group.filter(({ hostOnly }) => !hostOnly))];
  });
  const lines = [["", "all code", "without host-only code"], ...rows];
  return lines.map(([name, all, rest]) => `${name.padEnd(18)}${all.padEnd(22)}${rest}\n`).join("");
}
