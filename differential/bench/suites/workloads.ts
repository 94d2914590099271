// Whole-process times of scripts, whose outputs must agree.
import type { BenchRow, BenchTable } from "../../../reports/bench/model.js";
import { excerpt } from "../../../support/byte-text.js";
import { baselineOf, type Contestant } from "../measuring/contestants.js";
import { NotMeasured, outputOf, sampleRows, type Trial } from "../measuring/rounds.js";
import { launch, type Session, type Suite } from "../measuring/suite.js";
import type { Workload } from "../measuring/workloads.js";

function withoutLines(output: string, patterns: readonly RegExp[]): string {
  if (patterns.length === 0) return output;
  const lines = output.split("\n");
  return lines.filter((line) => !patterns.some((pattern) => pattern.test(line))).join("\n");
}

function describeDifference(actual: string, expected: string, owner: string): string {
  const [ours, theirs] = [actual.split("\n"), expected.split("\n")];
  let index = 0;
  while (ours[index] === theirs[index]) index++;
  const show = (line: string | undefined): string => (line === undefined ? "nothing" : `"${excerpt(line)}"`);
  return `printed ${show(ours[index])} where ${owner} printed ${show(theirs[index])}`;
}

/** The first run that succeeds, which is normally the reference's, gives the output that every other must match. */
function timeAndCompare(session: Session, { words, environment, missing }: Workload): Trial {
  let first: { output: string; contestant: Contestant } | undefined;
  return async (contestant) => {
    if (missing !== undefined) throw new NotMeasured("skipped", missing);
    const result = await launch(session, contestant, words, environment);
    const output = withoutLines(outputOf(result), session.ignoredLines);
    first ??= { output, contestant };
    if (output === first.output) return result.durationMs;
    const owner = first.contestant === contestant ? "its first run" : first.contestant.name;
    throw new NotMeasured("differs", describeDifference(output, first.output, owner));
  };
}

export async function timeWorkloads(
  session: Session,
  label: string,
  contestants: readonly Contestant[],
  workloads: readonly Workload[],
): Promise<BenchRow[]> {
  const plans = workloads.map((each) => ({
    name: each.name,
    unit: "ms",
    trial: timeAndCompare(session, each),
  }));
  return sampleRows(session, label, contestants, plans);
}

export async function timesTable(
  session: Session,
  id: string,
  title: string,
  workloads: readonly Workload[],
): Promise<BenchTable> {
  const { contestants } = session;
  return {
    id,
    title,
    description: "Elapsed time of the whole process.",
    columns: contestants.map(({ name }) => name),
    baseline: baselineOf(contestants),
    rows: await timeWorkloads(session, id, contestants, workloads),
  };
}

export const workloadsSuite: Suite = async (session) => [
  await timesTable(session, "workloads", "Workloads", session.workloads),
];
