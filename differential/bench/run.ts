// Runs suites and gathers their tables.
import { availableParallelism, cpus } from "node:os";
import { BENCH_VERSION, type BenchResult, type BenchTable } from "../../reports/bench/model.js";
import { summarizeTables, withStatistics } from "../../reports/bench/statistics.js";
import type { SuiteName } from "./suite-names.js";
import type { Session, Suite } from "./measuring/suite.js";
import { embeddingSuite } from "./suites/embedding.js";
import { gameSuite } from "./suites/game.js";
import { idiomsSuite } from "./suites/idioms.js";
import { limitsSuite } from "./suites/limits.js";
import { memorySuite } from "./suites/memory.js";
import { programsSuite } from "./suites/programs.js";
import { scalingSuite } from "./suites/scaling.js";
import { startupSuite } from "./suites/startup.js";
import { workloadsSuite } from "./suites/workloads.js";

const SUITES: Readonly<Record<SuiteName, Suite>> = {
  workloads: workloadsSuite,
  idioms: idiomsSuite,
  programs: programsSuite,
  startup: startupSuite,
  memory: memorySuite,
  scaling: scalingSuite,
  limits: limitsSuite,
  embedding: embeddingSuite,
  game: gameSuite,
};

export async function runSuites(names: readonly SuiteName[], session: Session): Promise<BenchResult> {
  const startedAt = new Date().toISOString();
  const tables: BenchTable[] = [];
  for (const name of names) tables.push(...(await SUITES[name](session)).map(withStatistics));
  return {
    version: BENCH_VERSION,
    kind: "bench",
    summary: summarizeTables(tables),
    startedAt,
    machine: {
      processor: cpus()[0]?.model.trim() ?? "unknown processor",
      cores: availableParallelism(),
      system: `${process.platform} ${process.arch}`,
      node: process.versions.node,
    },
    settings: { rounds: session.rounds, size: session.size },
    implementations: session.contestants.map(({ name, command, version }) => ({ name, command, version })),
    tables,
  };
}
