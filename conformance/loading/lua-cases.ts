// Finds the cases of a Lua file without running it, so that the list never depends on the implementation under test.
import luaparse from "luaparse";
import type { AssignmentStatement, CallExpression, Chunk, Comment, Expression, Node, StringLiteral } from "luaparse";
import { LEVELS, type Level } from "../../support/manual.js";
import { caseId, corpusError, parseTopic, type LuaCase, type Topic } from "./case.js";
import { HELPERS_COMMENT } from "./helpers.js";

const TOPIC_COMMENT = /^--+\s*manual\s*:(.*)$/i;
const CASE_CALL = /\bcase\s*\(/;
const PARSER_OPTIONS = { luaVersion: "5.1", ranges: true, encodingMode: "pseudo-latin1" } as const;

interface SourceFile {
  name: string;
  text: string;
  lineAt(offset: number): number;
}

/** Lines are worked out from offsets, because luaparse is slower when it tracks them. */
function openSource(name: string, text: string): SourceFile {
  const ends = [...text.matchAll(/\n/g)].map((match) => match.index);
  const lineAt = (offset: number): number => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
  return { name, text, lineAt };
}

function rangeOf(node: Node): [number, number] {
  return (node as Node & { range: [number, number] }).range;
}

function fault(file: SourceFile, node: Node, problem: string): Error {
  return corpusError(file.name, file.lineAt(rangeOf(node)[0]), problem);
}

/** luaparse misreads `return "end"` and `break;`. They are masked with text of the same length. */
function maskParserFaults(text: string): string {
  return text.replace(/(\breturn\s*["'])end(?=["'])/g, "$1END").replace(/(\bbreak\s*);/g, "$1 ");
}

function parse({ name, text, lineAt }: SourceFile): Chunk {
  const foreign = text.search(/[^\t\n -~]/);
  if (foreign >= 0) throw corpusError(name, lineAt(foreign), "a case file is ASCII; write bytes as \\ddd");
  try {
    return luaparse.parse(maskParserFaults(text), PARSER_OPTIONS);
  } catch (error) {
    if (error instanceof RangeError) throw corpusError(name, 1, "the code is nested too deeply");
    const { line, message } = error as SyntaxError & { line?: number };
    throw corpusError(name, line ?? 1, message.replace(/^\[\d+:\d+\] /, ""));
  }
}

function readName(file: SourceFile, literal: StringLiteral): string {
  const written = file.text.slice(...rangeOf(literal));
  if (written === literal.raw) return literal.value;
  const [unmasked] = luaparse.parse(`name = ${written}`, PARSER_OPTIONS).body as AssignmentStatement[];
  return (unmasked.init[0] as StringLiteral).value;
}

function readLevel(file: SourceFile, options: Expression): Level {
  const [field, ...rest] = options.type === "TableConstructorExpression" ? options.fields : [];
  const isLevel = field?.type === "TableKeyString" && field.key.name === "level" && rest.length === 0;
  const written = isLevel && field.value.type === "StringLiteral" ? field.value.value : undefined;
  const level = LEVELS.find((each) => each === written);
  if (level) return level;
  throw fault(file, options, `the options must be { level = "..." } with one of ${LEVELS.join(", ")}`);
}

function readTopics(file: SourceFile, chunk: Chunk): { topic: Topic; offset: number }[] {
  return ((chunk.comments ?? []) as Comment[]).flatMap((comment) => {
    const written = TOPIC_COMMENT.exec(comment.raw)?.[1];
    if (written === undefined) return [];
    const topic = parseTopic(written);
    if (typeof topic === "string") throw fault(file, comment, topic);
    return [{ topic, offset: rangeOf(comment)[0] }];
  });
}

/** Those at the head of the file have given way to definitions by now. */
function refuseLateHelpers(file: SourceFile, chunk: Chunk): void {
  const late = ((chunk.comments ?? []) as Comment[]).find((comment) => HELPERS_COMMENT.test(comment.raw));
  if (late) throw fault(file, late, "helpers are named at the head of the file, before any code or long comment");
}

function isCaseCall(node: Node): node is CallExpression {
  return node.type === "CallExpression" && node.base.type === "Identifier" && node.base.name === "case";
}

/** A case inside a loop or a function would never be listed, and so never run. */
function refuseNestedCases(file: SourceFile, node: unknown): void {
  if (typeof node !== "object" || node === null) return;
  if (isCaseCall(node as Node)) throw fault(file, node as Node, "a case must be a top-level statement");
  for (const child of Object.values(node)) refuseNestedCases(file, child);
}

export function readLuaCases(path: string, text: string): LuaCase[] {
  const file = openSource(path, text);
  const chunk = parse(file);
  refuseLateHelpers(file, chunk);
  const topics = readTopics(file, chunk);
  const cases: LuaCase[] = [];
  for (const statement of chunk.body) {
    const range = rangeOf(statement);
    const source = text.slice(...range);
    if (statement.type !== "CallStatement" || !isCaseCall(statement.expression)) {
      if (CASE_CALL.test(source)) refuseNestedCases(file, statement);
      continue;
    }
    const parts = statement.expression.arguments;
    if (CASE_CALL.test(source.slice(1))) refuseNestedCases(file, parts);
    if (parts.length < 2 || parts.length > 3 || parts[0].type !== "StringLiteral") {
      throw fault(file, statement, "a case takes a literal name, optional options and a function");
    }
    const topic = topics.findLast((each) => each.offset < range[0])?.topic;
    if (!topic) throw fault(file, statement, 'no "-- manual: SECTION" comment comes before this case');
    const name = readName(file, parts[0]);
    const level = parts.length === 3 ? readLevel(file, parts[1]) : "manual";
    const [line, lastLine] = range.map(file.lineAt);
    const id = caseId(path, name);
    cases.push({ kind: "lua", id, name, file: path, line, lastLine, level, source, range, ...topic });
  }
  return cases;
}

/** The file with every case but one cut out. Helpers stay, and every line keeps its number. */
export function isolateCase(text: string, all: readonly LuaCase[], kept: LuaCase): string {
  let result = "";
  let position = 0;
  for (const other of all) {
    if (other === kept) continue;
    result += `${text.slice(position, other.range[0])}do end${"\n".repeat(other.lastLine - other.line)}`;
    position = other.range[1];
  }
  return result + text.slice(position);
}
