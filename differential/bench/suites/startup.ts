// The time to start, run one assignment and exit, against Node with nothing to do.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Contestant } from "../measuring/contestants.js";
import { NotMeasured, sampleRows } from "../measuring/rounds.js";
import { BENCH_FOLDER, nodeContestant, QUIET_ENVIRONMENT, type Suite } from "../measuring/suite.js";

const STARTS_PER_ROUND = 10;

/** Started directly: beside so short a run, the set-up of `launch` would pull every ratio towards 1. */
function timeStart(contestant: Contestant, words: readonly string[], timeoutMs: number): number {
  const env = { ...process.env, LUA_INIT: undefined, ...QUIET_ENVIRONMENT, ...contestant.environment };
  const options = { env, stdio: "ignore", timeout: Math.ceil(timeoutMs), killSignal: "SIGKILL" } as const;
  const started = performance.now();
  const { status, signal, error } = spawnSync(contestant.program, [...contestant.arguments, ...words], options);
  if (status !== 0) throw new NotMeasured("failed", error?.message ?? `ended with ${signal ?? `code ${status}`}`);
  return performance.now() - started;
}

export const startupSuite: Suite = async (session) => {
  const node = nodeContestant("node -e 0", "-e", "0");
  const contestants = [node, ...session.contestants];
  const trial = async (contestant: Contestant): Promise<number> => {
    // Only the engine is known to take -e.
    const script = contestant.builtIn ? ["-e", "x=1"] : [join(BENCH_FOLDER, "scripts", "startup.lua")];
    const starts = Math.ceil(STARTS_PER_ROUND * Math.min(1, session.size));
    const words = contestant === node ? [] : script;
    return Math.min(...Array.from({ length: starts }, () => timeStart(contestant, words, session.timeoutMs)));
  };
  return [
    {
      id: "startup",
      title: "Start-up",
      description: "Elapsed time of the whole process; each round takes the quickest of its starts.",
      columns: contestants.map(({ name }) => name),
      baseline: 0,
      rows: await sampleRows(session, "start-up", contestants, [{ name: "x=1", unit: "ms", trial }]),
    },
  ];
};
