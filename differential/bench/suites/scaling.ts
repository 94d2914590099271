// What ten times the work costs the engine. About 10 is linear; about 100 is quadratic.
import { join } from "node:path";
import { figureOf, NotMeasured, sampleRows, type RowPlan } from "../measuring/rounds.js";
import { BENCH_FOLDER, launch, type Suite } from "../measuring/suite.js";

/** The jobs in scripts/scaling.lua, each with its smaller count at size 1. */
const JOBS = {
  appends: 1_000_000,
  concatenation: 500_000,
  "distinct keys": 200_000,
  queue: 500_000,
  "live coroutines": 30_000,
  "source size": 10_000,
};

export const scalingSuite: Suite = async (session) => {
  const engines = session.contestants.filter(({ builtIn }) => builtIn);
  const script = join(BENCH_FOLDER, "scripts", "scaling.lua");
  const plans = Object.entries(JOBS).map(([job, base]): RowPlan => {
    const count = Math.ceil(base * session.size);
    return {
      name: `${job}, from ${count.toLocaleString("en-US")}`,
      unit: "×",
      async trial(engine) {
        const small = figureOf(await launch(session, engine, [script, job, String(count)]));
        if (small <= 0) throw new NotMeasured("skipped", "the job is too short for the clock; raise --size");
        return figureOf(await launch(session, engine, [script, job, String(count * 10)])) / small;
      },
    };
  });
  return [
    {
      id: "scaling",
      title: "Scaling",
      description: "Processor time for ten times the work, divided by the time for the work. Start-up is left out.",
      columns: engines.map(({ name }) => name),
      rows: await sampleRows(session, "scaling", engines, plans),
    },
  ];
};
