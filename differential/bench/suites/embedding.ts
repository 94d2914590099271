// The embedding API: calls and new states beside wasmoon and fengari, and what a long-lived host keeps in memory.
import { figureOf, sampleRows, type RowPlan } from "../measuring/rounds.js";
import { launch, probeContestant, type Suite } from "../measuring/suite.js";

export const embeddingSuite: Suite = async (session) => {
  const { environment } = session.contestants.find(({ builtIn }) => builtIn)!;
  const libraries = ["moonproof", "wasmoon", "fengari"].map((name) => ({ ...probeContestant(name), environment }));
  /** `name` has # where the count goes. */
  const plan = (name: string, unit: string, probe: string, base: number): RowPlan => {
    const count = Math.ceil(base * session.size);
    return {
      name: name.replace("#", count.toLocaleString("en-US")),
      unit,
      trial: async (library) => figureOf(await launch(session, library, [probe, String(count), library.name])),
    };
  };
  return [
    {
      id: "embedding",
      title: "Embedding",
      description: "Time for one operation, after a warm-up. A call passes two numbers and returns one.",
      columns: libraries.map(({ name }) => name),
      baseline: 0,
      rows: await sampleRows(session, "embedding", libraries, [
        plan("host calls Lua", "ns", "host-to-lua", 100_000),
        plan("Lua calls host", "ns", "lua-to-host", 100_000),
        plan("new state", "µs", "new-state", 100),
      ]),
    },
    {
      id: "endurance",
      title: "A long-lived host",
      description: "Memory is the growth of JavaScript's heap and buffers between full collections.",
      columns: ["moonproof"],
      rows: await sampleRows(session, "endurance", libraries.slice(0, 1), [
        plan("kept after # calls", "KiB", "kept-by-calls", 1_000_000),
        plan("kept after # discarded states", "KiB", "kept-by-states", 10_000),
        plan("kept after # environments, a tenth hostile", "KiB", "kept-by-environments", 100_000),
        plan("each of # sleeping scripts", "KiB", "sleeper-memory", 10_000),
        plan("waking one of # sleeping scripts", "µs", "sleeper-waking", 10_000),
      ]),
    },
  ];
};
