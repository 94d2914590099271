// What a suite is given, and how it starts processes.
import { join } from "node:path";
import type { BenchTable } from "../../../reports/bench/model.js";
import { PACKAGE_ROOT } from "../../../support/package-root.js";
import { runProcess, type ProcessResult } from "../../../harness/process.js";
import type { Contestant } from "./contestants.js";
import type { Workload } from "./workloads.js";

export interface Session {
  contestants: readonly Contestant[];
  workloads: readonly Workload[];
  rounds: number;
  /** Multiplies the work of everything that is built in. */
  size: number;
  /** For each process. */
  timeoutMs: number;
  /** Lines of output that match are not compared. */
  ignoredLines: readonly RegExp[];
  /** Runs the making of a table, which calls `advance` once for each of its rows. */
  track<Result>(label: string, rows: number, work: (advance: () => void) => Promise<Result>): Promise<Result>;
}

/** Gives tables of samples. The statistics are added afterwards. */
export type Suite = (session: Session) => Promise<BenchTable[]>;

export const BENCH_FOLDER = join(PACKAGE_ROOT, "differential", "bench");

const OUTPUT_LIMIT = 500 << 20;

/** Node reads the certificates that this variable names at every start, which can take longer than the start itself. */
export const QUIET_ENVIRONMENT = { NODE_EXTRA_CA_CERTS: undefined };

export function launch(
  { timeoutMs }: Pick<Session, "timeoutMs">,
  contestant: Contestant,
  words: readonly string[],
  environment: Readonly<Record<string, string | undefined>> = {},
): Promise<ProcessResult> {
  return runProcess(contestant, words, {
    directory: process.cwd(),
    environment: { ...QUIET_ENVIRONMENT, ...environment, ...contestant.environment },
    timeoutMs,
    outputLimit: OUTPUT_LIMIT,
  });
}

/** Node itself, with these arguments. */
export function nodeContestant(name: string, ...words: string[]): Contestant {
  return {
    name,
    command: "node",
    version: process.version,
    builtIn: false,
    program: process.execPath,
    arguments: words,
  };
}

/** A program in probes/, which uses the embedding API in a process of its own. */
export function probeContestant(name: string, ...words: string[]): Contestant {
  return nodeContestant(name, "--expose-gc", join(PACKAGE_ROOT, "dist", "bench-probe.js"), ...words);
}
