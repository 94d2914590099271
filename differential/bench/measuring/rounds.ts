// Takes the samples of one row. The contestants take turns, so that a slow spell of the machine falls on all of them.
import { Bench } from "tinybench";
import type { BenchCell, BenchRow } from "../../../reports/bench/model.js";
import { excerpt } from "../../../support/byte-text.js";
import { describeEnding, type ProcessResult } from "../../../harness/process.js";
import type { Contestant } from "./contestants.js";
import type { Session } from "./suite.js";

/** Thrown by a trial to say why its cell has no figure. */
export class NotMeasured extends Error {
  constructor(
    readonly status: Exclude<BenchCell["status"], "measured">,
    message: string,
  ) {
    super(message);
  }
}

/** Takes one sample. */
export type Trial = (contestant: Contestant) => Promise<number>;

export interface RowPlan {
  name: string;
  unit: string;
  trial: Trial;
}

/** The output of a process that ended well. */
export function outputOf(result: ProcessResult): string {
  if (result.ending === "exit" && result.exitCode === 0) return result.stdout;
  const complaint = excerpt(result.stderr);
  throw new NotMeasured("failed", describeEnding(result) + (complaint && `: ${complaint}`));
}

/** The figure that a script or probe printed, alone, as its last line. It may print "skip: REASON" instead. */
export function figureOf(result: ProcessResult): number {
  const line = outputOf(result).trimEnd().split("\n").at(-1)!;
  if (line.startsWith("skip: ")) throw new NotMeasured("skipped", line.slice("skip: ".length));
  if (line === "" || !Number.isFinite(Number(line)))
    throw new NotMeasured("failed", `gave no figure: ${excerpt(line)}`);
  return Number(line);
}

/** A contestant drops out at its first failure. The first round is in the given order; later ones rotate it. */
async function sampleRow(contestants: readonly Contestant[], rounds: number, trial: Trial): Promise<BenchCell[]> {
  const cells = contestants.map(({ missing }): BenchCell => ({
    status: missing === undefined ? "measured" : "skipped",
    message: missing,
    samples: [],
  }));
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({ iterations: 1, time: 0, warmup: false });
    for (let turn = 0; turn < cells.length; turn++) {
      const index = (turn + round) % cells.length;
      if (cells[index].status !== "measured") continue;
      // A trial reports its own figure, which leaves out the time taken to check its output.
      bench.add(String(index), async () => ({ overriddenDuration: await trial(contestants[index]) }));
    }
    for (const { name, result } of await bench.run()) {
      const index = Number(name);
      const { error, latency } = result!;
      if (error instanceof NotMeasured) cells[index] = { status: error.status, message: error.message, samples: [] };
      else if (error) throw error;
      else cells[index].samples.push(latency.mean);
    }
  }
  return cells;
}

export function sampleRows(
  session: Session,
  label: string,
  contestants: readonly Contestant[],
  plans: readonly RowPlan[],
): Promise<BenchRow[]> {
  return session.track(label, plans.length, async (advance) => {
    const rows: BenchRow[] = [];
    for (const { name, unit, trial } of plans) {
      rows.push({ name, unit, cells: await sampleRow(contestants, session.rounds, trial) });
      advance();
    }
    return rows;
  });
}
