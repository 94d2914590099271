// What the loader finds in the corpus, and what running one of those cases yields.
import { findSection, MANUAL_SECTIONS, STANDARD_FILES, UNDOCUMENTED_NAMES, type Level } from "../../support/manual.js";
import type { CaseResult } from "../../reports/result/model.js";
import { UsageError } from "../../support/usage-error.js";
import type { Transcript } from "./transcript.js";

export interface Topic {
  section: string;
  function?: string;
}

interface CaseHeader extends Topic {
  id: string;
  name: string;
  file: string;
  line: number;
  lastLine: number;
  level: Level;
  source: string;
}

/** A call of `case` in a Lua file. */
export interface LuaCase extends CaseHeader {
  kind: "lua";
  /** Offsets of the call in the file's text. */
  range: readonly [number, number];
}

/** One run of the whole program, and what it must print. */
export interface TranscriptCase extends CaseHeader {
  kind: "transcript";
  transcript: Transcript;
}

export type Case = LuaCase | TranscriptCase;

export type Outcome = Pick<
  CaseResult,
  "status" | "durationMs" | "message" | "expected" | "actual" | "failingLine" | "failedChecks"
>;

export function caseId(file: string, name: string): string {
  return `${file}: ${name}`;
}

/** A fault in a corpus file. */
export function corpusError(file: string, line: number, problem: string): UsageError {
  return new UsageError(`${file}:${line}: ${problem}`);
}

export function isUndocumented(topic: Topic): boolean {
  return UNDOCUMENTED_NAMES[topic.section]?.includes(topic.function ?? "") ?? false;
}

/** Reads "SECTION [FUNCTION]". Returns the topic, or what is wrong with it. */
export function parseTopic(text: string): Topic | string {
  const [number, name, ...rest] = text.trim().split(/\s+/);
  const section = findSection(number);
  if (!section) return `"${number}" is not a section of chapters 2, 5 or 6 of the manual`;
  if (rest.length > 0) return "a section is followed by at most one function";
  if (name === undefined) return { section: number };
  const topic = { section: number, function: name };
  if (section.functions.includes(name) || isUndocumented(topic)) return topic;
  if (number === "5.7" && STANDARD_FILES.includes(name)) return topic;
  const home = MANUAL_SECTIONS.find((each) => each.functions.includes(name));
  return home ? `${name} is in section ${home.number}, not ${number}` : `section ${number} has no function "${name}"`;
}
