// A script shows a case's first failure. For a later one, the statements that fail before it are taken out of the case.
import { applyEdits } from "../../../differential/reduce/syntax.js";
import type { LuaCase } from "../../loading/case.js";
import type { Corpus } from "../../loading/corpus.js";
import { findSites } from "../../running/check-sites.js";
import type { Failure } from "./case-finding.js";

/** The corpus and the failure as they would be if the failed check at one of `failure.lines` came first. */
export function bringForward(corpus: Corpus, subject: LuaCase, failure: Failure): [Corpus, Failure] {
  const { result, lines = [] } = failure;
  const checks = result.failedChecks ?? [];
  const wanted = checks.findIndex(({ line }) => line !== undefined && lines.includes(line));
  if (wanted < 1) return [corpus, failure];
  const text = corpus.texts.get(subject.file)!;
  const earlier = new Set(checks.slice(0, wanted).map(({ id }) => id));
  const sites = findSites(text, [subject]).get(subject)!;
  // Every offset and line stays what it was.
  const blanks = sites
    .filter(({ id }) => earlier.has(id))
    .map(({ start, end }) => ({ start, end, text: text.slice(start, end).replace(/./g, " ") }));
  const texts = new Map(corpus.texts).set(subject.file, applyEdits(text, [blanks]));
  const { line, message } = checks[wanted];
  return [
    { ...corpus, texts },
    { ...failure, result: { ...result, failingLine: line, message } },
  ];
}
