// Transcripts state whole-program behaviour: a command line and its inputs, and what the reference made of them.
import type { YAMLMap, YAMLSeq } from "yaml";
import { z } from "zod";
import { LEVELS } from "../../support/manual.js";
import { caseId, corpusError, parseTopic, type TranscriptCase } from "./case.js";
import { parseYamlFile, type ScalarReader, type YamlFile } from "../../support/yaml-file.js";

export const TRANSCRIPT_VERSION = 1;

const bytes = z.string().regex(/^[\x00-\xff]*$/, 'write each byte as one character, such as "\\xff"');
const word = z.string().regex(/^[\x01-\x7f]*$/, "arguments and variables are ASCII without NUL");
const fileName = z.string().regex(/^[\w-][\w. -]*(\/[\w-][\w. -]*)*$/, "a file must lie inside the working directory");

/** Exact bytes, or parts that must appear in this order and parts that must not appear. */
const streamSchema = z.union([
  bytes,
  z.strictObject({ contains: z.array(bytes).optional(), lacks: z.array(bytes).optional() }),
]);

const transcriptSchema = z.strictObject({
  name: z.string(),
  manual: z.string().optional(),
  level: z.enum(LEVELS).default("manual"),
  files: z.record(fileName, bytes).optional(),
  /** Arguments of a run that prepares the folder, for files that only the implementation can write. */
  before: z.array(word).optional(),
  env: z.record(word, word).optional(),
  args: z.array(word).default([]),
  stdin: bytes.optional(),
  stdout: streamSchema.optional(),
  stderr: streamSchema.optional(),
  exit: z.union([z.int(), z.literal("failure")], { error: 'expected a number, or "failure"' }).optional(),
  /** Files that the run must leave behind. */
  leaves: z.record(fileName, bytes).optional(),
});

const fileSchema = z.strictObject({ version: z.number(), manual: z.string(), cases: z.array(transcriptSchema) });

export type Transcript = z.infer<typeof transcriptSchema>;
export type StreamExpectation = z.infer<typeof streamSchema>;

/** Only the version and an exit code are numbers, so `manual: 5.10` and `args: [1]` need no quotes. */
const readText: ScalarReader = ({ value, source }, path) =>
  value === null || ["version", "exit"].includes(String(path.length <= 3 && path.at(-1))) ? value : source;

export function parseTranscriptFile(file: string, text: string): YamlFile<z.infer<typeof fileSchema>> {
  return parseYamlFile(file, text, TRANSCRIPT_VERSION, fileSchema, readText);
}

export function readTranscriptCases(file: string, text: string): TranscriptCase[] {
  const { data, document, lineAt } = parseTranscriptFile(file, text);
  const nodes = (document.get("cases") as YAMLSeq<YAMLMap>).items;
  const lines = text.split("\n");
  return data.cases.map((transcript, index) => {
    const [start, end] = nodes[index].range!;
    const line = lineAt(start);
    const lastLine = lineAt(start + text.slice(start, end).trimEnd().length);
    const topic = parseTopic(transcript.manual ?? data.manual);
    if (typeof topic === "string") throw corpusError(file, line, topic);
    if (transcript.stdout === undefined || transcript.exit === undefined) {
      throw corpusError(
        file,
        line,
        "this transcript lacks stdout or exit; write both, or in a checkout record them with: npm run record",
      );
    }
    const { name, level } = transcript;
    const source = lines.slice(line - 1, lastLine).join("\n");
    return {
      ...topic,
      kind: "transcript",
      id: caseId(file, name),
      name,
      file,
      line,
      lastLine,
      level,
      source,
      transcript,
    };
  });
}
