// Runs inputs on one implementation: alone as a script, or many to a process.
import { endOfOutput } from "../../support/byte-text.js";
import { normalizeOutput, type ProgramNames } from "../../harness/normalize.js";
import { describeEnding, isCrash, runSource, type Launcher, type ProcessResult } from "../../harness/process.js";
import { LACKS_NOTHING, removePadding, type Dialect, type Lacks } from "./dialect.js";
import { createDriver, MARK, type BatchOptions } from "./driver.js";
import { isAbnormal, type Outcome } from "./outcome.js";

export interface Runner {
  readonly launcher: Launcher;
  readonly names: readonly ProgramNames[];
  /** All of Lua, by default. */
  readonly dialect?: Dialect;
  /** For one input. */
  readonly timeoutMs: number;
  readonly environment?: Readonly<Record<string, string>>;
}

const BATCH_OUTPUT_LIMIT = 64 << 20;

function comparableOutput(result: ProcessResult, { names, dialect }: Runner): { stdout: string; stderr: string } {
  const { stdout, stderr } = normalizeOutput(result, names);
  return { stdout: removePadding(stdout, dialect?.paddings ?? []), stderr };
}

export function lacksOf({ dialect }: Runner): Lacks {
  return dialect?.lacks ?? LACKS_NOTHING;
}

function abnormalOutcome(result: ProcessResult, stdout: string, stderr: string): Outcome {
  if (result.ending === "timeout") return { ending: "hang", stdout, message: describeEnding(result) };
  if (result.ending === "output-limit")
    return { ending: "flood", stdout: stdout.slice(0, 1 << 16), message: describeEnding(result) };
  return { ending: "crash", stdout, message: `${describeEnding(result)}\n${endOfOutput(stderr)}`.trimEnd() };
}

export async function runAlone(runner: Runner, source: string): Promise<Outcome> {
  const result = await runSource(runner.launcher, source, runner);
  const { stdout, stderr } = comparableOutput(result, runner);
  if (result.ending !== "exit" || isCrash(result)) return abnormalOutcome(result, stdout, stderr);
  if (result.exitCode === 0) return { ending: "finished", stdout, message: stderr };
  return { ending: "error", stdout, message: `${stderr}${describeEnding(result)}` };
}

/** Runs ever larger parts of `sources`, up to the input that ends its process. Undefined if none does. */
async function runUpToCulprit(
  runner: Runner,
  sources: readonly string[],
  options: BatchOptions,
): Promise<Outcome[] | undefined> {
  let outcomes: Outcome[] = [];
  for (let size = 1; outcomes.length < sources.length; size *= 4) {
    outcomes = outcomes.concat(await runBatch(runner, sources.slice(outcomes.length, outcomes.length + size), options));
    if (isAbnormal(outcomes.at(-1)!)) return outcomes;
  }
  return undefined;
}

/**
 * Runs inputs in one process and gives their outcomes in order. If the process dies or stalls, the last outcome is that
 * of the input it was running, and the inputs after that one have none.
 */
export async function runBatch(runner: Runner, sources: readonly string[], options: BatchOptions): Promise<Outcome[]> {
  if (sources.length === 0) return [];
  const driver = createDriver(sources, options, lacksOf(runner));
  const result = await runSource(runner.launcher, driver.script, {
    ...runner,
    outputLimit: BATCH_OUTPUT_LIMIT,
    onStdout: (bytes) => bytes.includes(MARK),
    allowsResident: true,
  });
  const { stdout, stderr } = comparableOutput(result, runner);
  const { outcomes, rest } = driver.read(stdout);
  const left = sources.slice(outcomes.length);
  if (left.length === 0) return outcomes;
  if (options.buffered) return runBatch(runner, sources, { ...options, buffered: false });
  const located = driver.showsCulprit || left.length === 1 ? undefined : await runUpToCulprit(runner, left, options);
  return outcomes.concat(located ?? abnormalOutcome(result, rest, stderr));
}
