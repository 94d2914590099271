// Gives each failure one likely cause. What is known for certain comes first, and what is inferred after.
import { isFailure, LEVELS, type CaseResult, type Cause, type RunResult } from "../../reports/result/model.js";
import { groupBy } from "../../reports/scoring/score.js";
import type { Traces } from "../loading/trace.js";
import { findSuspects } from "./suspects.js";

export type Label = Pick<Cause, "name" | "kind">;

export const WORDING: Label = { name: "error wording", kind: "wording" };

export function missing(name: string): Label {
  return { name: `${name} is missing`, kind: "missing" };
}

/** `certain` has the causes that the run itself has shown, by the id of a case. */
export function findCauses(cases: readonly CaseResult[], certain: ReadonlyMap<string, Label>, traces: Traces): Cause[] {
  const failures = cases.filter((each) => isFailure(each.status));
  const labels = new Map(certain);
  const unexplained = failures.filter(({ id }) => !labels.has(id));
  for (const [name, members] of findSuspects(unexplained, cases, traces)) {
    for (const { id } of members) labels.set(id, { name, kind: "suspect" });
  }
  const labelOf = ({ id, file }: CaseResult): Label => labels.get(id) ?? { name: file, kind: "file" };
  const byLevel = failures.toSorted((left, right) => LEVELS.indexOf(left.level) - LEVELS.indexOf(right.level));
  return [...groupBy(byLevel, (each) => labelOf(each).name).values()]
    .map((members) => ({ ...labelOf(members[0]), cases: members.map((each) => each.id) }))
    .sort((left, right) => right.cases.length - left.cases.length || (left.name < right.name ? -1 : 1));
}

/** The causes of a result with its inferred ones worked out again. */
export function reconsiderCauses({ cases, causes = [] }: RunResult, traces: Traces): Cause[] {
  const certain = causes.filter(({ kind }) => kind !== "suspect" && kind !== "file");
  const labels = certain.flatMap(({ name, kind, cases: ids }) => ids.map((id) => [id, { name, kind }] as const));
  return findCauses(cases, new Map(labels), traces);
}
