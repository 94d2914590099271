// Every small fault that can be planted in a source file, and a seeded sample of them.
import ts from "typescript";
import { digest } from "./bundle.js";
import { isHostOnly, visitCode } from "./subject.js";

export interface Mutant {
  /** Stays the same when other lines of the file change. */
  id: string;
  file: string;
  line: number;
  kind: string;
  original: string;
  replacement: string;
  hostOnly: boolean;
  node: ts.Node;
}

const OPERATORS: Record<string, Record<string, readonly string[]>> = {
  comparison: { "<": ["<="], "<=": ["<"], ">": [">="], ">=": [">"], "===": ["!=="], "!==": ["==="] },
  arithmetic: { "+": ["-"], "-": ["+"], "*": ["/"], "/": ["*"], "%": ["*"], "+=": ["-="], "-=": ["+="], "*=": ["/="] },
  bitwise: { "&": ["|"], "|": ["&"], "<<": [">>"], ">>": ["<<"], ">>>": ["<<"], "|=": ["&="], "&=": ["|="] },
  logical: { "&&": ["||"], "||": ["&&"] },
};

function conditionOf(node: ts.Node | undefined): ts.Node | undefined {
  if (node === undefined) return undefined;
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) return node.expression;
  return ts.isConditionalExpression(node) || ts.isForStatement(node) ? node.condition : undefined;
}

/** Pairs of a kind and the text that replaces the whole node. */
function* changesOf(node: ts.Node): Generator<[string, string]> {
  if (conditionOf(node.parent) === node) {
    yield ["condition", `!(${node.getText()})`];
    yield ["condition", "false"];
    // A loop that cannot end is found by any case that reaches it, which says nothing of the corpus.
    if (!ts.isIterationStatement(node.parent, false)) yield ["condition", "true"];
  }
  if (ts.isBinaryExpression(node)) {
    for (const [kind, swaps] of Object.entries(OPERATORS)) {
      for (const operator of swaps[node.operatorToken.getText()] ?? []) {
        yield [kind, `((${node.left.getText()}) ${operator} (${node.right.getText()}))`];
      }
    }
  } else if (ts.isNumericLiteral(node) && (node.parent as ts.NamedDeclaration).name !== node) {
    for (const step of [1, -1]) yield ["constant", `(${Number(node.text) + step})`];
  } else if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) {
    yield ["constant", String(node.kind === ts.SyntaxKind.FalseKeyword)];
  } else if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) {
    const text = node.getText();
    if (!/typeof /.test(node.parent.getText().slice(0, 7))) yield ["string", `${text[0]}X${text.slice(1)}`];
  } else if (ts.isExpressionStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node)) {
    yield ["deletion", ";"];
  }
}

export function findMutants(source: ts.SourceFile): Mutant[] {
  const mutants: Mutant[] = [];
  const lines = source.text.split("\n");
  const repeats = new Map<string, number>();
  const file = source.fileName;
  visitCode(source, (node) => {
    for (const [kind, replacement] of changesOf(node)) {
      const { line } = source.getLineAndCharacterOfPosition(node.getStart());
      const original = node.getText();
      const key = [file, lines[line].trim(), original, replacement].join("\0");
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      const id = digest(key + repeats.get(key));
      mutants.push({ id, file, line: line + 1, kind, original, replacement, hostOnly: isHostOnly(node), node });
    }
  });
  return mutants;
}

export function mutatedText({ node, replacement }: Mutant): string {
  const { text } = node.getSourceFile();
  return text.slice(0, node.getStart()) + replacement + text.slice(node.getEnd());
}

/** Draws uniformly, without repeats, until `count` of those drawn lie outside host-only code. */
export function sampleMutants(mutants: readonly Mutant[], count: number, seed: number): Mutant[] {
  const ranked = mutants.map((mutant) => ({ mutant, rank: digest(`${seed} ${mutant.id}`) }));
  const sample: Mutant[] = [];
  let remaining = count;
  for (const { mutant } of ranked.sort((left, right) => (left.rank < right.rank ? -1 : 1))) {
    if (remaining === 0) break;
    sample.push(mutant);
    if (!mutant.hostOnly) remaining--;
  }
  return sample;
}
