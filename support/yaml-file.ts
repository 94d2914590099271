// Versioned YAML files that people edit. Every complaint names the file and the line.
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from "yaml";
import { z } from "zod";
import { UsageError } from "./usage-error.js";

export interface YamlFile<Data> {
  data: Data;
  document: Document;
  lineAt(offset: number): number;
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
): YamlFile<Data> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, stringKeys: true });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line || 1;
  const refuse = (offset: number, problem: string): UsageError =>
    new UsageError(`${path}:${lineAt(offset)}: ${problem}`);

  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) throw refuse(conflict, "a merge conflict is not resolved");
  const [error] = document.errors;
  if (error) throw refuse(error.pos[0], error.message);

  const written: unknown = isMap(document.contents) ? document.get("version") : undefined;
  if (typeof written !== "number") throw refuse(offsetOf(document, ["version"]), `expected "version: ${version}"`);
  if (written !== version) {
    throw refuse(offsetOf(document, ["version"]), `this Moonproof reads version ${version}, not ${written}`);
  }

  let value: unknown;
  try {
    value = document.toJS();
  } catch (problem) {
    // An alias without an anchor, such as a reason that starts with "*", shows only now.
    throw refuse(Math.max(0, text.search(/(?<=[:-] +)\*/)), (problem as Error).message);
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return { data: parsed.data, document, lineAt };
  const [issue] = parsed.error.issues;
  const place = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const field = typeof issue.path.at(-1) === "string" ? `${String(issue.path.at(-1))}: ` : "";
  throw refuse(offsetOf(document, place), field + issue.message);
}
