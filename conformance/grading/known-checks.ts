// A baseline's reason may end in the checks of the case that are known to fail: "no %c yet [checks 3f2a 9c01*4]". A
// number after an id is how often that check fails, if more than once. A reason without the list excuses the whole case.
import { isFailure, UNFINISHED_CHECK, type CaseResult, type FailedCheck } from "../../reports/result/model.js";

const CHECK_LIST = / \[checks((?: \w+(?:\*\d+)?)+)\]$/;

type Failure = Pick<CaseResult, "status" | "failedChecks">;

/** The reason with this list in place of its own, unless time ran out: a faster run would find more than it has. */
export function withChecks(reason: string, checks: readonly FailedCheck[] | undefined): string {
  if (checks?.some(({ id }) => id === UNFINISHED_CHECK)) return reason;
  const words = checks?.map(({ id, count }) => (count > 1 ? `${id}*${count}` : id));
  return reason.replace(CHECK_LIST, "") + (words?.length ? ` [checks ${words.sort().join(" ")}]` : "");
}

export function listsChecks(reason: string): boolean {
  return CHECK_LIST.test(reason);
}

/** What a baseline's entry makes of a case: a known failure, unless more fails than the entry lists. */
export function markKnown(
  { status, failedChecks = [] }: Failure,
  reason: string | undefined,
): Pick<CaseResult, "knownFailure" | "unlistedChecks"> {
  const words = reason && isFailure(status) && CHECK_LIST.exec(reason)?.[1].trim().split(" ");
  if (!words) return { knownFailure: reason, unlistedChecks: undefined };
  const known = new Map(words.map((word) => word.split("*")).map(([id, count = 1]) => [id, Number(count)]));
  const unlisted = failedChecks
    .filter(({ id, count }) => id !== UNFINISHED_CHECK && count > (known.get(id) ?? 0))
    .map(({ id }) => id);
  const isKnown = status === "fail" && unlisted.length === 0;
  return { knownFailure: isKnown ? reason : undefined, unlistedChecks: isKnown ? undefined : unlisted };
}
