// What `bench` does around its suites: check the flags first, then print, write and set the exit code.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { baselineOf, openContestants } from "../../../differential/bench/measuring/contestants.js";
import { runSuites } from "../../../differential/bench/run.js";
import type { SuiteName } from "../../../differential/bench/suite-names.js";
import { chooseWorkloads, workloadNames } from "../../../differential/bench/measuring/workloads.js";
import type { BenchResult } from "../../../reports/bench/model.js";
import { renderBenchMarkdown, renderBenchTerminal } from "../../../reports/bench/text.js";
import { renderHtml } from "../../../reports/html/page.js";
import { isStandardOutput, writeOutput } from "../../../support/output.js";
import { UsageError } from "../../../support/usage-error.js";
import { usesColor } from "../options/common.js";
import { withProgress } from "./progress.js";
import type { SelectionFlags } from "../options/selection.js";

const RENDERERS = {
  json: ([result]: BenchResult[]) => `${JSON.stringify(result, undefined, 1)}\n`,
  markdown: (results: BenchResult[]) => results.map(renderBenchMarkdown).join("\n"),
  html: (benchmarks: BenchResult[]) => renderHtml([], { benchmarks }),
};

type Format = keyof typeof RENDERERS;
type Outputs = Partial<Record<Format, string>>;

export interface BenchFlags extends Outputs, SelectionFlags {
  reference?: string;
  tier?: string[];
  suite?: SuiteName[];
  rounds: number;
  size: number;
  timeout: number;
  ignore?: RegExp[];
  list?: boolean;
}

const SCRIPT_SUITES: readonly SuiteName[] = ["workloads", "limits"];

function requestedFiles(outputs: Outputs): [Format, string][] {
  const owners = new Map<string, Format>();
  return (Object.keys(RENDERERS) as Format[]).flatMap((format) => {
    const path = outputs[format];
    if (path === undefined) return [];
    if (path === "" || (existsSync(path) && statSync(path).isDirectory())) {
      throw new UsageError(`--${format} needs a file, and "${path}" is not one`);
    }
    const owner = owners.get(resolve(path));
    if (owner) throw new UsageError(`--${owner} and --${format} both name ${path}`);
    owners.set(resolve(path), format);
    return [[format, path]];
  });
}

/** The tables come first, and a file that cannot be written keeps no other from being written. */
export function showBenchmarks(results: BenchResult[], outputs: Outputs): void {
  const files = requestedFiles(outputs);
  const stream = files.some(([, path]) => isStandardOutput(path)) ? process.stderr : process.stdout;
  stream.write(results.map((result) => renderBenchTerminal(result, usesColor(stream))).join("\n"));
  const problems: string[] = [];
  for (const [format, path] of files) {
    try {
      writeOutput(path, RENDERERS[format](results));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      problems.push(error.message);
    }
  }
  if (problems.length > 0) throw new UsageError(problems.join("; "));
  if (results.some(({ summary }) => summary.failed > 0)) process.exitCode = 1;
}

function defaultTiers(): string[] {
  const tier = process.env.MOONPROOF_TIER;
  if (!tier) return ["auto", "interpreter"];
  if (["auto", "interpreter", "compiled"].includes(tier)) return [tier];
  throw new UsageError(`MOONPROOF_TIER is "${tier}", but must be interpreter, compiled or auto`);
}

export async function runBench(operands: readonly string[], flags: BenchFlags): Promise<void> {
  if (flags.list) return console.log(workloadNames().join("\n"));
  const { rounds, size, suite: suites = ["workloads"], reference, selections: implementations = [] } = flags;
  const runsScripts = suites.some((suite) => SCRIPT_SUITES.includes(suite));
  if (operands.length > 0 && !runsScripts) {
    throw new UsageError(`only the suites ${SCRIPT_SUITES.join(" and ")} take scripts`);
  }
  requestedFiles(flags);
  const contestants = await openContestants({ reference, implementations, tiers: flags.tier ?? defaultTiers() });
  const result = await runSuites(suites, {
    contestants,
    workloads: runsScripts ? await chooseWorkloads(operands, size, contestants[baselineOf(contestants)]) : [],
    rounds,
    size,
    timeoutMs: flags.timeout * 1000,
    ignoredLines: flags.ignore ?? [],
    track: withProgress,
  });
  showBenchmarks([result], flags);
}
