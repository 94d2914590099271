// Peak resident memory with many small tables alive.
import { join } from "node:path";
import { baselineOf } from "../measuring/contestants.js";
import { peakMemory } from "../measuring/peak-memory.js";
import { sampleRows, type RowPlan } from "../measuring/rounds.js";
import { BENCH_FOLDER, type Suite } from "../measuring/suite.js";

export const memorySuite: Suite = async (session) => {
  const { contestants } = session;
  const count = Math.ceil(1_000_000 * session.size);
  const plans = ["records", "lists"].map((kind): RowPlan => ({
    name: `${count.toLocaleString("en-US")} ${kind}`,
    unit: "MiB",
    trial: peakMemory(session, { words: [join(BENCH_FOLDER, "scripts", "memory.lua"), kind, String(count)] }),
  }));
  return [
    {
      id: "memory",
      title: "Memory",
      description: "Peak resident memory with this many two-field tables alive, less Node's own where it runs on Node.",
      columns: contestants.map(({ name }) => name),
      baseline: baselineOf(contestants),
      rows: await sampleRows(session, "memory", contestants, plans),
    },
  ];
};
