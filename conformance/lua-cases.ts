// Finds the cases of a Lua file without running it, so that the list never depends on the implementation under test.
import luaparse, { type CallExpression, type Chunk, type Comment, type Expression, type Node } from "luaparse";
import { LEVELS, type Level } from "../reports/manual.js";
import { caseId, corpusError, parseTopic, type LuaCase, type Topic } from "./case.js";

const TOPIC_COMMENT = /^--\s*manual:(.*)$/;

function lineOf(node: Node): number {
  return node.loc!.start.line;
}

function rangeOf(node: Node): [number, number] {
  return (node as Node & { range: [number, number] }).range;
}

function parse(file: string, text: string): Chunk {
  const foreign = text.search(/[^\t\n -~]/);
  if (foreign >= 0) {
    throw corpusError(file, text.slice(0, foreign).split("\n").length, "a case file is ASCII; write bytes as \\ddd");
  }
  try {
    return luaparse.parse(text, { luaVersion: "5.1", locations: true, ranges: true, encodingMode: "pseudo-latin1" });
  } catch (error) {
    const { line, message } = error as SyntaxError & { line?: number };
    throw corpusError(file, line ?? 1, message.replace(/^\[\d+:\d+\] /, ""));
  }
}

function readLevel(file: string, options: Expression): Level {
  const [field, ...rest] = options.type === "TableConstructorExpression" ? options.fields : [];
  const isLevel = field?.type === "TableKeyString" && field.key.name === "level" && rest.length === 0;
  const written = isLevel && field.value.type === "StringLiteral" ? field.value.value : undefined;
  const level = LEVELS.find((each) => each === written);
  if (level) return level;
  throw corpusError(file, lineOf(options), `the options must be { level = "..." } with one of ${LEVELS.join(", ")}`);
}

function readTopics(file: string, chunk: Chunk): (Topic & { line: number })[] {
  return ((chunk.comments ?? []) as Comment[]).flatMap((comment) => {
    const written = TOPIC_COMMENT.exec(comment.raw)?.[1];
    if (written === undefined) return [];
    const topic = parseTopic(written);
    if (typeof topic === "string") throw corpusError(file, lineOf(comment), topic);
    return [{ ...topic, line: lineOf(comment) }];
  });
}

function isCaseCall(node: Node): node is CallExpression {
  return node.type === "CallExpression" && node.base.type === "Identifier" && node.base.name === "case";
}

/** A case inside a loop or a function would never be listed, and so never run. */
function refuseNestedCases(file: string, node: unknown): void {
  if (typeof node !== "object" || node === null) return;
  if (isCaseCall(node as Node)) throw corpusError(file, lineOf(node as Node), "a case must be a top-level statement");
  for (const [key, child] of Object.entries(node)) if (key !== "loc" && key !== "range") refuseNestedCases(file, child);
}

export function readLuaCases(file: string, text: string): LuaCase[] {
  const chunk = parse(file, text);
  const topics = readTopics(file, chunk);
  const cases: LuaCase[] = [];
  for (const statement of chunk.body) {
    const range = rangeOf(statement);
    const source = text.slice(...range);
    if (statement.type !== "CallStatement" || !isCaseCall(statement.expression)) {
      if (/\bcase\s*\(/.test(source)) refuseNestedCases(file, statement);
      continue;
    }
    const line = lineOf(statement);
    const parts = statement.expression.arguments;
    if (/\bcase\s*\(/.test(source.slice(1))) refuseNestedCases(file, parts);
    if (parts.length < 2 || parts.length > 3 || parts[0].type !== "StringLiteral") {
      throw corpusError(file, line, "a case takes a literal name, optional options and a function");
    }
    const topic = topics.findLast((each) => each.line < line);
    if (!topic) throw corpusError(file, line, 'no "-- manual: SECTION" comment comes before this case');
    const name = parts[0].value;
    const level = parts.length === 3 ? readLevel(file, parts[1]) : "manual";
    const lastLine = statement.loc!.end.line;
    cases.push({ ...topic, kind: "lua", id: caseId(file, name), name, file, line, lastLine, level, source, range });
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
