// What the formats say about causes, and how much. Every function returns text that has been through `visible`.
import type { Cause } from "../result/model.js";
import { countFailures, countManual, type RankedCause } from "../scoring/causes.js";
import { countOf, formatCount } from "../scoring/score.js";
import type { JudgedCase } from "../scoring/verdict.js";
import { visible } from "../text/visible-text.js";
import { listEvidence, type Evidence } from "./wording.js";

/** How many causes a report on one implementation leads with. */
export const LEADING_CAUSES = 10;
/** How many causes stand beside a score. */
export const LARGEST_CAUSES = 3;
/** Up to this many failures, a report shows each in full. */
export const FEW_FAILURES = 15;

const EXCERPT_LENGTH = 160;
const EXCERPT_LEAD = 40;

/** A file as a cause says no more than where the failures are. */
export const CAUSE_ADVICE: Readonly<Record<Cause["kind"], string | undefined>> = {
  missing: "If the host leaves it out on purpose, name it in --without.",
  untrusted: "These cases use a check that gives wrong verdicts here.",
  wording: "Only the text of an error differs, which --ignore-wording allows.",
  suspect: "Its own cases fail, and the other failures here pass through it.",
  file: undefined,
};

/** The implementations of a report share its room. */
export function causeLimit(implementations: number): number {
  return Math.max(LARGEST_CAUSES, Math.floor(LEADING_CAUSES / implementations));
}

/** "105 failures, 12 at the manual level". */
export function describeSize(cause: RankedCause): string {
  const manual = countManual([cause]);
  return countOf(cause.cases.length, "failure") + (manual > 0 ? `, ${formatCount(manual)} at the manual level` : "");
}

/** The title of a list of the failures that the baseline, if there is one, does not excuse. */
export function describeCauses(causes: readonly RankedCause[], cases: readonly JudgedCase[]): string {
  const noun = cases.some((each) => each.verdict === "known") ? "new failure" : "failure";
  return `Causes of ${countOf(countFailures(causes), noun)}, largest first`;
}

/** "error wording (305)". */
export function nameWithCount({ name, cases }: RankedCause): string {
  return `${visible(name)} (${formatCount(cases.length)})`;
}

/** At most a line or two of `text`, from the character at `start`. */
export function excerpt(text: string, start = 0): string {
  const characters = [...text];
  const end = start + EXCERPT_LENGTH;
  return (start > 0 ? "..." : "") + characters.slice(start, end).join("") + (end < characters.length ? "..." : "");
}

/** The evidence of an example: long values are cut to where they part, and one command is enough. */
export function briefEvidence(failure: JudgedCase): Evidence {
  const [expected, actual] = [failure.expected, failure.actual].map((text) => [...visible(text ?? "")]);
  let shared = 0;
  while (shared < expected.length && expected[shared] === actual[shared]) shared++;
  const start = shared < EXCERPT_LENGTH - EXCERPT_LEAD ? 0 : shared - EXCERPT_LEAD;
  const evidence = listEvidence(failure.repro === undefined ? failure : { ...failure, rerun: undefined }, 1);
  return evidence.map(([label, text]) => {
    if (label === "also" || label === "new") return [label, excerpt(text)];
    return [label, label === "expected" || label === "actual" ? excerpt(text, start) : text];
  });
}
