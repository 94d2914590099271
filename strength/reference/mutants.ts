// One-line changes to C source. They go by tokens alone, so some will not compile: the compiler sorts those out.
import { createHash } from "node:crypto";

export interface Mutant {
  file: string;
  line: number;
  /** The whole line, changed. */
  text: string;
}

const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
const TOKEN = /\d[\w.]*|\w+|->|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?/g;

/** A whole assignment, call or jump out of a loop. Declarations and `return` are none of these. */
const STATEMENT =
  /^(\s*)(?:break|continue|(?!(?:return|if|else|for|while|do|case|goto)\b)[*(]*\w+(?:[([.]|->|\+\+|--| [-+*/&|]?= )[^;]*);/;

const SWAPS = new Map([
  ...[
    ["<", "<="],
    [">", ">="],
    ["==", "!="],
    ["+", "-"],
    ["+=", "-="],
    ["++", "--"],
    ["*", "/"],
    ["&&", "||"],
    ["&", "|"],
    ["<<", ">>"],
  ].flatMap(
    ([one, other]) =>
      [
        [one, other],
        [other, one],
      ] as const,
  ),
  ["!", ""],
]);

/** Turns comments into spaces and literals into quotes, so that what is left is code, at the same offsets. */
function maskText(source: string): string {
  return source.replace(COMMENT_OR_LITERAL, (text) => text.replace(/./g, text.startsWith("/") ? " " : '"'));
}

/** The offset of the bracket that closes the one before `start`, or -1 if that is on another line. */
function findClosing(code: string, start: number): number {
  for (let [offset, depth] = [start, 1]; offset < code.length; offset++) {
    if (code[offset] === "(") depth++;
    else if (code[offset] === ")" && --depth === 0) return offset;
  }
  return -1;
}

function changesOf(text: string, code: string): Set<string> {
  const changes = new Set<string>();
  const replace = (start: number, end: number, replacement: string): void =>
    void changes.add(text.slice(0, start) + replacement + text.slice(end));

  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const end = index + token.length;
    const isPointer = (token === "*" || token === "&") && /^[^\w)\]].\S/.test(code.slice(index - 1));
    if (SWAPS.has(token) && !isPointer) replace(index, end, SWAPS.get(token)!);
    if (/^\d+$/.test(token)) for (const step of [1, -1]) replace(index, end, `(${token} + ${step})`);
  }
  for (const { 0: opening, index } of code.matchAll(/\bif \(/g)) {
    const start = index + opening.length;
    const end = findClosing(code, start);
    if (end >= 0) for (const forced of ["&& 0", "|| 1"]) replace(start, end, `(${text.slice(start, end)}) ${forced}`);
  }
  const statement = STATEMENT.exec(code);
  if (statement) replace(statement[1].length, statement[0].length, ";");
  return changes;
}

/** Every mutant of the given lines of a file. */
export function findMutants(file: string, source: string, lines: readonly number[]): Mutant[] {
  const [texts, codes] = [source.split("\n"), maskText(source).split("\n")];
  return lines.flatMap((line) =>
    [...changesOf(texts[line - 1], codes[line - 1])].map((text) => ({ file, line, text })),
  );
}

export function applyMutant(source: string, { line, text }: Mutant): string {
  return source
    .split("\n")
    .map((original, index) => (index + 1 === line ? text : original))
    .join("\n");
}

/** In an order that the seed fixes, so that any first few are a uniform sample. */
export function shuffleMutants(mutants: readonly Mutant[], seed: number): Mutant[] {
  const rankOf = ({ file, line, text }: Mutant): number =>
    createHash("sha256").update(`${seed} ${file} ${line} ${text}`).digest().readUIntBE(0, 6);
  return mutants
    .map((mutant) => ({ mutant, rank: rankOf(mutant) }))
    .sort((left, right) => left.rank - right.rank)
    .map(({ mutant }) => mutant);
}
