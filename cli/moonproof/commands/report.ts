import { join } from "node:path";
import type { Command } from "commander";
import type { BenchResult } from "../../../reports/bench/model.js";
import type { RunResult } from "../../../reports/result/model.js";
import { UsageError } from "../../../support/usage-error.js";
import { addCorpusOptions, type CorpusFlags } from "../options/corpus.js";
import { referenceOption } from "../options/common.js";
import { addSelectionOptions, type SelectionFlags } from "../options/selection.js";

interface ReportFlags extends CorpusFlags, SelectionFlags {
  impl?: string[];
  adapter?: string[];
  reference?: string;
}

const RUN_ONLY_FLAGS = [
  "impl",
  "adapter",
  "reference",
  "section",
  "level",
  "name",
  "corpus",
  "without",
  "ignoreWording",
] as const;
const CORPUS_ONLY_FLAGS = ["json", "junit", "tap", "badge", "baseline", "previous"] as const;

/** Without a result of the corpus, there is only the page to write, and Markdown if it is asked for. */
async function reportBenchmarks(benchmarks: BenchResult[], flags: ReportFlags): Promise<void> {
  const { showBenchmarks } = await import("../runs/bench-run.js");
  const misplaced = CORPUS_ONLY_FLAGS.find((flag) => flags[flag] !== undefined);
  if (misplaced) throw new UsageError(`--${misplaced} needs a result of "moonproof test --json"`);
  const html = flags.html ?? join(flags.out!, "index.html");
  showBenchmarks(benchmarks, { html, markdown: flags.markdown });
  console.error(`Report: ${html}`);
}

async function reportSaved(paths: string[], flags: ReportFlags): Promise<void> {
  const { finish, prepare, readMergedResults } = await import("../runs/corpus-run.js");
  const misplaced = RUN_ONLY_FLAGS.find((flag) => flags[flag] !== undefined);
  const option = misplaced?.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  if (option) throw new UsageError(`--${option} is for a new run, and cannot go with saved results`);
  const { readBenchResult } = await import("../../../reports/bench/model.js");
  const timed = paths.map(readBenchResult);
  const benchmarks = timed.filter((result) => result !== undefined);
  if (benchmarks.length === paths.length) return reportBenchmarks(benchmarks, flags);
  const results = await readMergedResults(
    paths.filter((_, index) => timed[index] === undefined),
    flags,
  );
  finish(results, flags, { ...prepare(flags, results.length), benchmarks });
  if (benchmarks.some(({ summary }) => summary.failed > 0)) process.exitCode = 1;
}

async function reportNewRun(flags: ReportFlags): Promise<void> {
  const { loadCorpus } = await import("../../../conformance/loading/corpus.js");
  const { compareWithReference, openLiveReference, skippedComparison } =
    await import("../../../conformance/grading/live-comparison.js");
  const { openSelected } = await import("../../../harness/adapters/selection.js");
  const { finish, prepare, runOptions, runWithProgress } = await import("../runs/corpus-run.js");

  const selections = flags.selections ?? [{}];
  const inputs = prepare(flags, selections.length);
  const implementations = await Promise.all(selections.map(openSelected));
  const reference = await openLiveReference(flags.reference);
  const corpus = loadCorpus(flags.corpus);
  const options = runOptions([], flags, inputs);

  const expected = reference && (await runWithProgress(corpus, reference, { ...options, knownFailures: undefined }));
  const results: RunResult[] = [];
  for (const implementation of implementations) {
    const result = await runWithProgress(corpus, implementation, options);
    results.push({ ...result, comparison: expected ? compareWithReference(result, expected) : skippedComparison() });
  }
  finish(results, flags, inputs, corpus);
}

export function registerReport(program: Command): void {
  const command = program
    .command("report")
    .summary("write the compliance report")
    .description(
      "Writes the compliance report: from saved results, whose shards it merges, or from a new run that it compares " +
        "with the reference.",
    )
    .argument("[result.json...]", "files written by `moonproof test --json` or `moonproof bench --json`");
  addSelectionOptions(command, "an implementation to run; may be repeated (default: the built-in engine)");
  command.addOption(referenceOption());
  addCorpusOptions(command, "reports/out").action((paths: string[], flags: ReportFlags) =>
    paths.length > 0 ? reportSaved(paths, flags) : reportNewRun(flags),
  );
}
