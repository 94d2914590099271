// The failures of a run, grouped by their likely cause and ranked. The runner finds the causes; this only orders them.
import { isFailure, LEVELS, type Cause, type RunResult } from "../result/model.js";
import { groupBy } from "./score.js";
import { judgeCases, type JudgedCase } from "./verdict.js";

export interface RankedCause extends Omit<Cause, "cases"> {
  /** Never empty. The firmest level comes first. */
  cases: JudgedCase[];
}

/**
 * Largest first, counting only the failures that `includes` accepts. Causes of one name are one cause. A failure that
 * has none, as in a result saved without causes, goes under its file.
 */
export function rankCauses(result: RunResult, includes: (failure: JudgedCase) => boolean = () => true): RankedCause[] {
  const owners = new Map(result.causes?.flatMap((cause) => cause.cases.map((id) => [id, cause])));
  const failures = judgeCases(result).filter((each) => isFailure(each.status) && includes(each));
  const causes = [...groupBy(failures, ({ id, file }) => owners.get(id)?.name ?? file)].map(([name, members]) => {
    // Within a level, the runner's order stands: it may know the better example.
    const owner = owners.get(members[0].id);
    const positions = new Map(owner?.cases.map((id, position) => [id, position]));
    const positionOf = ({ id }: JudgedCase): number => positions.get(id) ?? positions.size;
    const cases = members.toSorted(
      (left, right) => LEVELS.indexOf(left.level) - LEVELS.indexOf(right.level) || positionOf(left) - positionOf(right),
    );
    return { name, kind: owner?.kind ?? "file", cases };
  });
  return causes.sort(
    (left, right) =>
      right.cases.length - left.cases.length ||
      countManual([right]) - countManual([left]) ||
      (left.name < right.name ? -1 : 1),
  );
}

/** How many of their failures break a promise of the manual. */
export function countManual(causes: readonly RankedCause[]): number {
  return causes.flatMap((cause) => cause.cases).filter((each) => each.level === "manual").length;
}

export function countFailures(causes: readonly RankedCause[]): number {
  return causes.reduce((total, cause) => total + cause.cases.length, 0);
}

/**
 * The firmest level first. Within a level, a suspect's own cases come before those that only pass through it, and the
 * files take turns, since neighbours tend to fail alike.
 */
export function chooseExamples({ name, cases }: RankedCause, limit: number): JudgedCase[] {
  return [...groupBy(cases, (each) => each.level).values()]
    .flatMap((level) => [true, false].map((isOwn) => level.filter((each) => (each.function === name) === isOwn)))
    .flatMap((group) =>
      [...groupBy(group, (each) => each.file).values()]
        .flatMap((file) => file.map((failure, turn) => ({ failure, turn })))
        .sort((left, right) => left.turn - right.turn),
    )
    .slice(0, limit)
    .map((each) => each.failure);
}
