// What a built package offers to programs, as one line for each fact, so that two releases compare as sets of lines.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";

interface Manifest {
  readonly bin: Record<string, string>;
  readonly exports: Record<string, string | { readonly types: string; readonly default: string }>;
}

const printer = ts.createPrinter({ removeComments: true });

/** Without layout, and without the paths of the files that types come from, which are no part of the surface. */
function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/import\("[^"]*"\)\.|\b(export|declare) /g, "")
    .replace(/\s+/g, " ");
}

function isPublic(member: ts.ClassElement | ts.TypeElement): boolean {
  if (member.name !== undefined && ts.isPrivateIdentifier(member.name)) return false;
  return (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) === 0;
}

function linesOf(declaration: ts.Declaration): string[] {
  if (!ts.isClassDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration)) return [print(declaration)];
  const members = [...declaration.members].filter(isPublic);
  const name = declaration.name?.text;
  const head = [
    ts.isClassDeclaration(declaration) ? "class" : "interface",
    `${name}${declaration.typeParameters === undefined ? "" : `<${declaration.typeParameters.map(print).join(", ")}>`}`,
    ...(declaration.heritageClauses ?? []).map((clause) => print(clause).trim()),
  ];
  // Whoever implements an interface is broken by a further member that is not optional.
  if (ts.isInterfaceDeclaration(declaration)) {
    head.push(`(${declaration.members.filter((member) => member.questionToken === undefined).length} required)`);
  }
  return [head.join(" "), ...members.map((member) => `${name}: ${print(member)}`)];
}

/** Each entry's exported names, and the declarations of those and of every type of the package that they mention. */
function listTypes(root: string, entries: ReadonlyMap<string, string>): string[] {
  const program = ts.createProgram([...entries.values()], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const declarations = new Set<ts.Declaration>();
  const reach = (symbol: ts.Symbol | undefined): void => {
    const isAlias = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0;
    for (const declaration of (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const isOwn = declaration.getSourceFile().fileName.startsWith(root);
      if (isOwn && statement.parent !== undefined && ts.isSourceFile(statement.parent)) declarations.add(declaration);
    }
  };
  const reachMentioned = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    else if (!ts.isClassElement(node) || isPublic(node)) node.forEachChild(reachMentioned);
  };
  const lines: string[] = [];
  for (const [entry, file] of entries) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)) {
      lines.push(`${entry} declares ${symbol.name}`);
      reach(symbol);
    }
  }
  // A set's iterator also visits what is added on the way.
  for (const declaration of declarations) reachMentioned(declaration);
  return [...lines, ...[...declarations].flatMap(linesOf)];
}

export async function listPackageSurface(root: string): Promise<string[]> {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as Manifest;
  const lines = Object.keys(manifest.bin).map((name) => `command ${name}`);
  const typeFiles = new Map<string, string>();
  for (const [path, target] of Object.entries(manifest.exports)) {
    const entry = `moonproof${path.slice(1)}`;
    lines.push(`entry ${entry}`);
    if (typeof target === "string") continue;
    typeFiles.set(entry, join(root, target.types));
    const values = (await import(pathToFileURL(join(root, target.default)).href)) as object;
    lines.push(...Object.keys(values).map((name) => `${entry} exports ${name}`));
  }
  return [...new Set([...lines, ...listTypes(root, typeFiles)])].sort();
}
