// Versioned YAML files that people edit. Every complaint names the file and the line.
import { existsSync } from "node:fs";
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  Composer,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type Document,
  type ErrorCode,
} from "yaml";
import { z } from "zod";
import { readSavedText, type TextForm, writeTextFile } from "./text-file.js";
import { UsageError } from "./usage-error.js";
import { readData, type ScalarReader } from "./yaml/data.js";
import { isSame, type Mapping, rewriteYaml, type YamlSource } from "./yaml/update.js";

export type { ScalarReader };

export interface YamlFile<Data> extends YamlSource {
  /** `value`, as the schema gives it back. */
  data: Data;
  lineAt(offset: number): number;
  /** Parses another text in the same way. */
  reread(text: string): YamlFile<Data>;
}

export const QUOTING_ADVICE = `put the text in quotes if it holds ": " or " #", or starts with a mark such as [, * or @`;

/** What the parser makes of free text that holds one of YAML's marks. */
const UNQUOTED_TEXT: readonly ErrorCode[] = [
  "BAD_SCALAR_START",
  "BLOCK_AS_IMPLICIT_KEY",
  "MISSING_CHAR",
  "MULTILINE_IMPLICIT_KEY",
  "UNEXPECTED_TOKEN",
];

const DEEPEST_NESTING = 100;

/** The parser's output, which stops at once where nesting goes too deep. */
function* parseTokens(text: string, lines: LineCounter, tooDeep: (offset: number) => Error): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > DEEPEST_NESTING) throw tooDeep(parser.offset);
  }
  yield* parser.end();
}

/** The offset of the deepest part of `path` that the document has. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const marker = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

export function parseYamlFile<Data>(
  path: string,
  text: string,
  version: number,
  schema: z.ZodType<Data>,
  readScalar: ScalarReader = ({ value }) => value,
): YamlFile<Data> {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line || 1;
  const refuse = (offset: number, problem: string, needsQuotes = false): UsageError =>
    new UsageError(`${path}:${lineAt(offset)}: ${problem}${needsQuotes ? `; ${QUOTING_ADVICE}` : ""}`);

  const tokens = parseTokens(text, lineCounter, (offset) => refuse(offset, "the data is nested too deeply"));
  const [document, second] = new Composer({ stringKeys: true, uniqueKeys: false }).compose(tokens, true, text.length);
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) throw refuse(conflict, "a merge conflict is not resolved");
  if (second) throw refuse(second.range[0], "a second document starts here, and the file may hold only one");
  const [error] = document.errors;
  const fence = text.search(/^```/m);
  if (error && fence >= 0) throw refuse(fence, "a line of ``` is Markdown, and no part of the YAML");
  const hardSpace = text.search(/:\u00a0|^ *\u00a0/m);
  if (error && hardSpace >= 0) throw refuse(hardSpace, "a no-break space stands where YAML needs a plain one");
  if (error) throw refuse(error.pos[0], error.message, UNQUOTED_TEXT.includes(error.code));

  const written: unknown = isMap(document.contents) ? document.get("version") : undefined;
  if (typeof written !== "number") {
    const detail =
      text.trim() === "" ? ", but the file is empty" : typeof written === "string" ? ", with a bare number" : "";
    throw refuse(offsetOf(document, ["version"]), `expected "version: ${version}"${detail}`);
  }
  if (written !== version) {
    throw refuse(offsetOf(document, ["version"]), `this Moonproof reads version ${version}, not ${written}`);
  }

  const { value, aliases } = readData(document.contents, readScalar, (node, ...rest) =>
    refuse(node.range![0], ...rest),
  );
  const parsed = schema.safeParse(value);
  const reread = (other: string): YamlFile<Data> => parseYamlFile(path, other, version, schema, readScalar);
  if (parsed.success) return { data: parsed.data, value, aliases, text, document, lineAt, reread };
  const [issue] = parsed.error.issues;
  const place = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const field = typeof issue.path.at(-1) === "string" ? `${String(issue.path.at(-1))}: ` : "";
  throw refuse(offsetOf(document, place), field + issue.message);
}

function holds(file: YamlFile<unknown>, text: string, wanted: unknown): boolean {
  try {
    return isSame(file.reread(text).value, wanted);
  } catch {
    return false;
  }
}

/**
 * Makes the file hold `wanted`, which is its `value` with changes, and leaves the other lines as they are. A key whose
 * value is undefined counts as absent. `form` is how the file was saved; without one, the file is new.
 */
export function updateYamlFile(path: string, file: YamlFile<unknown>, wanted: Mapping, form?: TextForm): void {
  const plain: unknown = JSON.parse(JSON.stringify(wanted));
  if (isSame(file.value, plain)) return form ? undefined : writeTextFile(path, file.text);
  const text = rewriteYaml(file, wanted);
  if (!holds(file, text, plain)) {
    throw new UsageError(`${path} is left as it is: its YAML is in a form that cannot be updated line by line`);
  }
  writeTextFile(path, text, form);
}

/** The text of a file that is to be updated. It has no form if it is absent or empty. */
export function readUpdatable(path: string): { text: string; form?: TextForm } {
  const saved = existsSync(path) ? readSavedText(path) : undefined;
  return saved?.text.trim() ? saved : { text: "" };
}
