// Finds the functions and features that failures have in common, from which cases use them and which of those fail.
import { isFailure, type CaseResult } from "../../reports/result/model.js";
import { isWithinSection } from "../../support/manual.js";
import { FEATURE_SECTIONS, type Feature } from "../loading/features.js";
import type { Traces } from "../loading/trace.js";

/** A suspect stands for at least this many failures. */
const FEWEST_FAILURES = 2;
/** The odds that one of its users fails are this many times those of another case, or it is merely common. */
const LEAST_ODDS_RATIO = 4;

interface Evidence {
  name: string;
  /** The cases that use it. */
  users: CaseResult[];
}

function isOwnCase(name: string, { function: topic, section }: CaseResult): boolean {
  if (Object.hasOwn(FEATURE_SECTIONS, name)) return isWithinSection(section, FEATURE_SECTIONS[name as Feature]);
  return topic === name;
}

/** Ochiai's coefficient, lessened where few of its own cases fail: a fault that breaks others would break those too. */
function suspicion({ name, users }: Evidence, open: ReadonlySet<CaseResult>, passes: number): number {
  const counted = users.filter((each) => each.status === "pass" || open.has(each));
  const failing = counted.filter((each) => open.has(each));
  const own = counted.filter((each) => isOwnCase(name, each));
  const ownFailing = own.filter((each) => open.has(each));
  if (failing.length < FEWEST_FAILURES || ownFailing.length === 0) return 0;
  const passing = counted.length - failing.length;
  if (failing.length * (passes - passing) < LEAST_ODDS_RATIO * passing * (open.size - failing.length)) return 0;
  return (failing.length / Math.sqrt(open.size * counted.length)) * Math.sqrt(ownFailing.length / own.length);
}

/** Takes the likeliest suspect, sets its failures aside, and repeats. Failures that none explains are left out. */
export function findSuspects(
  failures: readonly CaseResult[],
  all: readonly CaseResult[],
  traces: Traces,
): Map<string, CaseResult[]> {
  const open = new Set(failures);
  const passing = all.filter((each) => each.status === "pass");
  const evidence = new Map<string, Evidence>();
  for (const each of [...passing, ...failures]) {
    for (const name of traces.get(each.id)?.uses ?? []) {
      if (!evidence.get(name)?.users.push(each)) evidence.set(name, { name, users: [each] });
    }
  }

  const suspects = new Map<string, CaseResult[]>();
  for (;;) {
    let [best, highest]: [Evidence | undefined, number] = [undefined, 0];
    for (const candidate of evidence.values()) {
      const score = suspicion(candidate, open, passing.length);
      if (score > highest) [best, highest] = [candidate, score];
    }
    if (best === undefined) return suspects;
    suspects.set(
      best.name,
      best.users.filter((each) => isFailure(each.status) && open.delete(each)),
    );
  }
}
