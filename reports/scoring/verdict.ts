// What a case's status means once the baseline and the live comparison are taken into account.
import type { CaseResult, RunResult, Status } from "../result/model.js";
import { applies } from "./score.js";

/**
 * `known` is a failure that the baseline lists; `outdated` is a pass that it still lists; `differs` is a pass where the
 * reference, run at the same time, did not pass; `inapplicable` is a skip that no score counts.
 */
export type Verdict = Status | "known" | "outdated" | "differs" | "inapplicable";

export interface JudgedCase extends CaseResult {
  verdict: Verdict;
}

/** How each verdict reads after a number. */
export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  pass: "passed",
  fail: "failed",
  crash: "crashed",
  timeout: "timed out",
  known: "known to fail",
  skip: "skipped",
  outdated: "passed though in the baseline",
  differs: "passed unlike the reference",
  inapplicable: "not applicable",
};

export const VERDICTS = Object.keys(VERDICT_WORDS) as readonly Verdict[];

export function isPass(verdict: Verdict): boolean {
  return verdict === "pass" || verdict === "outdated" || verdict === "differs";
}

export function judgeCases({ cases, comparison }: RunResult): JudgedCase[] {
  const differences = new Set(comparison?.status === "differed" ? comparison.differences : []);
  const verdictOf = (subject: CaseResult): Verdict => {
    const { id, status, knownFailure } = subject;
    if (status === "skip") return applies(subject) ? status : "inapplicable";
    if (knownFailure !== undefined) return status === "pass" ? "outdated" : "known";
    return status === "pass" && differences.has(id) ? "differs" : status;
  };
  return cases.map((each) => ({ ...each, verdict: verdictOf(each) }));
}
