// Sentences that several formats share. Every function returns text that has been through `visible`.
import { isPartial, passesGate } from "../result/model.js";
import type { CaseResult, Comparison, FailedCheck, RunResult } from "../result/model.js";
import { applies, countOf, formatCount, formatFraction, formatPercent, groupBy, scoreOf } from "../scoring/score.js";
import { VERDICT_WORDS, VERDICTS, type JudgedCase } from "../scoring/verdict.js";
import { visible } from "../text/visible-text.js";

export type Evidence = [label: string, text: string][];

const LISTED_NEEDS = 5;
const LISTED_CHECKS = 8;

/** What to call each implementation. A repeated name gets a number. */
export function displayNames(results: readonly RunResult[]): string[] {
  const taken = new Set<string>();
  return results.map(({ implementation }) => {
    const base = visible(implementation.name);
    let name = base;
    for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
    taken.add(name);
    return name;
  });
}

/** FILE:LINE, which `moonproof test` also takes as a filter. */
export function describePlace({ file, line, failingLine }: CaseResult): string {
  return `${visible(file)}:${failingLine ?? line}`;
}

/** Why a case is not a plain pass. */
export function describeProblem({ verdict, status, message, unlistedChecks }: JudgedCase): string {
  if (unlistedChecks) return `more fails than the baseline lists; ${visible(message ?? VERDICT_WORDS[status])}`;
  if (verdict === "outdated") return "it passes now, but the baseline lists it; run with --update-baseline";
  if (verdict === "differs") return "it passes here and does not on the reference";
  return visible(message ?? VERDICT_WORDS[status]);
}

function describeCheck({ line, count, message, expected, actual }: FailedCheck): string {
  const values = expected === undefined ? "" : `: expected ${expected}, got ${actual}`;
  const more = count > 1 ? `; ${formatCount(count - 1)} more there` : "";
  return `${line === undefined ? "" : `line ${line}: `}${message}${values}${more}`;
}

/** What else fails in a case: all that the baseline does not list, or else all after the first failure. */
function listFurtherChecks({ failedChecks = [], unlistedChecks, ...first }: CaseResult, limit: number): Evidence {
  const isShown = (check: FailedCheck, index: number): boolean =>
    index === 0 && (check.line === first.failingLine || check.expected === first.expected);
  const [label, checks] = unlistedChecks
    ? ["new", failedChecks.filter(({ id }) => unlistedChecks.includes(id))]
    : ["also", failedChecks.filter((check, index) => !isShown(check, index))];
  const rest = checks.length > limit ? [countOf(checks.length - limit, "more check")] : [];
  return [...checks.slice(0, limit).map(describeCheck), ...rest].map((text) => [label, visible(text)]);
}

/** The labelled values that follow a problem. */
export function listEvidence(subject: CaseResult, checkLimit = LISTED_CHECKS): Evidence {
  const { expected, actual, knownFailure, rerun, repro } = subject;
  const present = (texts: Record<string, string | undefined>): Evidence =>
    Object.entries(texts).flatMap(([label, text]) => (text === undefined ? [] : [[label, visible(text)]]));
  return [
    ...present({ expected, actual }),
    ...listFurtherChecks(subject, checkLimit),
    ...present({ baseline: knownFailure, rerun, repro }),
  ];
}

/** "120 passed, 3 failed, 1 skipped". Each case is counted once. */
export function describeCounts(cases: readonly JudgedCase[]): string {
  const groups = groupBy(cases, (each) => each.verdict);
  return VERDICTS.filter((verdict) => verdict === "pass" || groups.has(verdict))
    .map((verdict) => `${formatCount(groups.get(verdict)?.length ?? 0)} ${VERDICT_WORDS[verdict]}`)
    .join(", ");
}

export function describeGate(result: RunResult): "PASS" | "FAIL" {
  return passesGate(result) ? "PASS" : "FAIL";
}

export function describeComparison(comparison: Comparison): string {
  const subject = `Live comparison with ${visible(comparison.reference)}`;
  if (comparison.status === "skipped") return `${subject} skipped: ${visible(comparison.reason)}`;
  const compared = countOf(comparison.compared, "case");
  if (comparison.status === "agreed") return `${subject}: agreed on ${compared}`;
  return `${subject}: differed on ${formatCount(comparison.differences.length)} of ${compared}`;
}

/** Says which part of the corpus ran, unless all of it did. */
export function describeScope(result: RunResult): string | undefined {
  if (!isPartial(result)) return undefined;
  const { filters, shard, cases, corpus } = result;
  const limits = [
    ...(shard ? [`shard ${shard.index}/${shard.count}`] : []),
    ...filters.patterns,
    ...filters.sections.map((section) => `section ${section}`),
    ...filters.levels.map((level) => `level ${level}`),
    ...filters.names.map((name) => `name "${name}"`),
  ];
  const reason = limits.length > 0 ? ` (${visible(limits.join(", "))})` : "";
  return `Partial run: ${formatCount(cases.length)} of ${countOf(corpus.cases, "case")}${reason}`;
}

/** "97.0% of the 2,060 cases that apply (2,000/2,060)". */
export function describeScore({ cases }: RunResult): string {
  const score = scoreOf(cases);
  if (score.total === 0) return "no case applies";
  const subject = countOf(score.total, "case that applies", "cases that apply");
  return `${formatPercent(score)} of the ${subject} (${formatFraction(score)})`;
}

/** Counts the cases that do not apply by what they need, commonest first. */
function describeNeeds({ cases }: RunResult): string | undefined {
  const excluded = cases.filter((each) => !applies(each));
  if (excluded.length === 0) return undefined;
  const needs = [...groupBy(excluded, (each) => each.needs!)].sort((left, right) => right[1].length - left[1].length);
  const listed = needs.slice(0, LISTED_NEEDS).map(([name, { length }]) => `${visible(name)} (${formatCount(length)})`);
  const rest = needs.slice(LISTED_NEEDS).map(([, members]) => members);
  if (rest.length > 0) listed.push(`${countOf(rest.length, "other")} (${formatCount(rest.flat().length)})`);
  return `${countOf(excluded.length, "case does", "cases do")} not apply, for want of ${listed.join(", ")}`;
}

/** What a reader must know beside the score. */
export function listNotes(result: RunResult): string[] {
  const notes = [
    describeScope(result),
    describeNeeds(result),
    result.ignoreWording ? "The wording of errors was ignored" : undefined,
    result.comparison && describeComparison(result.comparison),
  ];
  return notes.filter((note) => note !== undefined);
}

/** The few words that must go with a score where there is no room for notes. */
export function listCaveats(result: RunResult): string[] {
  return [
    ...(isPartial(result) ? ["partial"] : []),
    ...(result.ignoreWording ? ["wording ignored"] : []),
    ...(result.untrusted?.length ? ["untrusted checks"] : []),
  ];
}

/** Faults of the implementation that reach the checks themselves. A format sets these apart from its notes. */
export function listWarnings({ untrusted = [] }: RunResult): string[] {
  return untrusted.map(
    ({ check, reason }) =>
      `${visible(check)} cannot be trusted here, so no case that uses it passes: ${visible(reason)}`,
  );
}

export function describeCorpusMismatch(results: readonly RunResult[]): string | undefined {
  if (new Set(results.map((each) => each.corpus.fingerprint)).size <= 1) return undefined;
  return "These results come from different versions of the corpus, so their scores are not comparable.";
}

export function describeDuration(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)} s`;
}
