// Whole-process times and peak memory of real programs from Debian's packages.
import { join } from "node:path";
import { peakMemory } from "../measuring/peak-memory.js";
import { sampleRows, type RowPlan } from "../measuring/rounds.js";
import { BENCH_FOLDER, type Suite } from "../measuring/suite.js";
import { workloadsOf } from "../measuring/workloads.js";
import { timesTable } from "./workloads.js";

const PEAK_SCRIPT = join(BENCH_FOLDER, "scripts", "peak.lua");

export const programsSuite: Suite = async (session) => {
  const programs = await workloadsOf("programs", session);
  const times = await timesTable(session, "programs", "Real programs", programs);
  const plans = programs.map((program): RowPlan => ({
    name: program.name,
    unit: "MiB",
    trial: peakMemory(session, { ...program, words: [PEAK_SCRIPT, ...program.words] }),
  }));
  return [
    times,
    {
      id: "programs-memory",
      title: "Memory of real programs",
      description: "Peak resident memory, less Node's own where it runs on Node.",
      columns: times.columns,
      baseline: times.baseline,
      rows: await sampleRows(session, "memory of programs", session.contestants, plans),
    },
  ];
};
