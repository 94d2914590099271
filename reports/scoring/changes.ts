// What changed between an earlier result and a later one.
import { isFailure, isPartial, type CaseResult, type RunResult } from "../result/model.js";
import { applies, formatCount } from "./score.js";
import { visible } from "../text/visible-text.js";
import { describeTime } from "../text/time.js";

const CHANGE_WORDS = {
  broken: "newly failing",
  fixed: "newly passing",
  skipped: "newly skipped",
  exposed: "newly applicable and failing",
  included: "newly applicable",
  excluded: "no longer applicable",
  added: "added",
  removed: "removed",
} as const;

export type ChangeKind = keyof typeof CHANGE_WORDS;

export interface ChangeGroup {
  kind: ChangeKind;
  label: string;
  cases: CaseResult[];
}

export interface Changes {
  /** Names the earlier result. */
  since: string;
  /** None is empty. */
  groups: ChangeGroup[];
}

/** Results pair up by name, then by command. One result and one earlier result pair up whatever they are called. */
function findEarlier(
  result: RunResult,
  all: readonly RunResult[],
  previous: readonly RunResult[],
): RunResult | undefined {
  if (all.length === 1 && previous.length === 1) return previous[0];
  const { name, command } = result.implementation;
  const namesakes = previous.filter((each) => each.implementation.name === name);
  return namesakes.findLast((each) => each.implementation.command === command) ?? namesakes.at(-1);
}

/** A case that starts or stops applying is neither broken nor fixed: one of the two runs did not try it. */
function classify(old: CaseResult, present: CaseResult): ChangeKind | undefined {
  if (!applies(present)) return applies(old) ? "excluded" : undefined;
  if (!applies(old)) return isFailure(present.status) ? "exposed" : "included";
  if (isFailure(present.status)) return isFailure(old.status) ? undefined : "broken";
  if (present.status === old.status) return undefined;
  return present.status === "pass" ? "fixed" : "skipped";
}

/** Cases change with `--ignore-wording` though the implementation does not, so a reader is told of that. */
function describeEarlier(earlier: RunResult, result: RunResult): string {
  const name = `${visible(earlier.implementation.name)} of ${describeTime(earlier.startedAt)}`;
  if (!earlier.ignoreWording === !result.ignoreWording) return name;
  return `${name}, which ${earlier.ignoreWording ? "ignored" : "compared"} wording`;
}

function compare(result: RunResult, earlier: RunResult): Changes {
  const before = new Map(earlier.cases.map((each) => [each.id, each]));
  const present = new Set(result.cases.map((each) => each.id));
  // A case that a partial run lacks may only have been filtered out.
  const kindOf = (subject: CaseResult): ChangeKind | undefined => {
    const old = before.get(subject.id);
    if (old) return classify(old, subject);
    return isPartial(earlier) ? undefined : "added";
  };
  const removed = isPartial(result) ? [] : earlier.cases.filter((each) => !present.has(each.id));
  const groups = (Object.keys(CHANGE_WORDS) as ChangeKind[]).map((kind) => ({
    kind,
    label: CHANGE_WORDS[kind],
    cases: kind === "removed" ? removed : result.cases.filter((each) => kindOf(each) === kind),
  }));
  return {
    since: describeEarlier(earlier, result),
    groups: groups.filter((group) => group.cases.length > 0),
  };
}

/** One entry for each result, which is undefined where no earlier result pairs with it. */
export function findChanges(
  results: readonly RunResult[],
  previous: readonly RunResult[] = [],
): (Changes | undefined)[] {
  return results.map((result) => {
    const earlier = findEarlier(result, results, previous);
    return earlier && compare(result, earlier);
  });
}

export function describeChanges(changes: Changes | undefined): string {
  if (!changes) return "No earlier result has this implementation's name";
  const counts = changes.groups.map(({ label, cases }) => `${formatCount(cases.length)} ${label}`);
  return `Since ${changes.since}: ${counts.join(", ") || "no change"}`;
}
