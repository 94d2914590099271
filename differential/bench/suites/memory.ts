// Peak resident memory with many small tables alive, as Linux reports it to the process itself.
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { baselineOf } from "../measuring/contestants.js";
import { figureOf, NotMeasured, sampleRows, type RowPlan } from "../measuring/rounds.js";
import { BENCH_FOLDER, launch, nodeContestant, type Suite } from "../measuring/suite.js";

const STATUS_FILE = "/proc/self/status";
const PRINT_PEAK = `fs.writeSync(1, /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("${STATUS_FILE}", "utf8"))[1])`;

export const memorySuite: Suite = async (session) => {
  const { contestants } = session;
  const count = Math.ceil(1_000_000 * session.size);
  const plans = ["records", "lists"].map((kind): RowPlan => ({
    name: `${count.toLocaleString("en-US")} ${kind}`,
    unit: "MiB",
    async trial(contestant) {
      if (!existsSync(STATUS_FILE)) throw new NotMeasured("skipped", `this system has no ${STATUS_FILE}`);
      const words = [join(BENCH_FOLDER, "scripts", "memory.lua"), kind, String(count)];
      const peak = figureOf(await launch(session, contestant, words));
      if (!contestant.builtIn && basename(contestant.program) !== "node") return peak / 1024;
      return (peak - figureOf(await launch(session, nodeContestant("node"), ["-e", PRINT_PEAK]))) / 1024;
    },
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
