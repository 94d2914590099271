// What `test` and `report` do around a run: read their inputs first, then print, write and set the exit code.
import {
  applyBaseline,
  combineAllowances,
  findStaleEntries,
  readBaseline,
  updateBaseline,
  type Baseline,
} from "../../../conformance/grading/baseline.js";
import { reconsiderCauses } from "../../../conformance/grading/causes.js";
import { checkWithout } from "../../../conformance/grading/needs.js";
import { loadTraces } from "../../../conformance/tracing/trace-index.js";
import { loadCorpus, type Corpus } from "../../../conformance/loading/corpus.js";
import { planRun, runCorpus, type RunOptions } from "../../../conformance/grading/runner.js";
import { escapeBytes, toBytes } from "../../../support/byte-text.js";
import type { Implementation } from "../../../harness/implementation.js";
import type { BenchResult } from "../../../reports/bench/model.js";
import { mergeShards } from "../../../reports/scoring/merge.js";
import { passesGate, readResult, type RunResult } from "../../../reports/result/model.js";
import { UsageError } from "../../../support/usage-error.js";
import type { CorpusFlags } from "../options/corpus.js";
import { checkOutputs, summaryStream, writeOutputs } from "./corpus-output.js";
import { withProgress } from "./progress.js";

const LISTED_FILES = 10;

export interface Inputs {
  benchmarks?: BenchResult[];
  baseline?: Baseline;
  previous?: RunResult[];
}

function readResults(paths: readonly string[]): RunResult[] {
  return mergeShards(paths.map((path) => ({ path, result: readResult(path) })));
}

/** A shard sees too few cases to tell what its failures have in common, so causes are inferred again from the whole. */
export async function readMergedResults(paths: readonly string[], flags: CorpusFlags): Promise<RunResult[]> {
  const results = readResults(paths);
  if (results.length === paths.length) return results;
  const corpus = loadCorpus();
  const isOurs = (result: RunResult): boolean => result.corpus.fingerprint === corpus.fingerprint;
  if (!results.some(isOurs)) return results;
  const traces = await loadTraces(corpus, corpus.cases, { jobs: flags.jobs, timeoutMs: flags.timeout * 1000 });
  return results.map((result) => (isOurs(result) ? { ...result, causes: reconsiderCauses(result, traces) } : result));
}

/** Refuses bad flags and files before any time is spent on a run. */
export function prepare(flags: CorpusFlags, implementationCount = 1): Inputs {
  if (flags.updateBaseline && flags.baseline === undefined) {
    throw new UsageError("--update-baseline needs --baseline FILE");
  }
  if (flags.baseline !== undefined && implementationCount > 1) {
    throw new UsageError(`a baseline belongs to one implementation, and this report has ${implementationCount}`);
  }
  checkWithout(flags.without ?? [], "--without");
  checkOutputs(flags, implementationCount);
  return {
    baseline: flags.baseline === undefined ? undefined : readBaseline(flags.baseline, flags.updateBaseline),
    previous: flags.previous && readResults(flags.previous),
  };
}

export function runOptions(patterns: string[], flags: CorpusFlags, { baseline }: Inputs): RunOptions {
  return {
    filters: { patterns, sections: flags.section ?? [], levels: flags.level ?? [], names: flags.name ?? [] },
    jobs: flags.jobs,
    timeoutMs: flags.timeout * 1000,
    ...combineAllowances(flags, baseline),
    knownFailures: baseline?.reasons,
  };
}

export function runWithProgress(
  corpus: Corpus,
  implementation: Implementation,
  options: RunOptions,
): Promise<RunResult> {
  return withProgress(`cases on ${implementation.name}`, planRun(corpus, options).length, (onProgress) =>
    runCorpus(corpus, implementation, { ...options, onProgress }),
  );
}

/** Entries are stale only against the whole corpus, which a filtered or partly faulty one is not. */
function staleEntries(baseline: Baseline, result: RunResult, corpus?: Corpus): string[] {
  const isWhole = corpus ? corpus.problems.size === 0 : result.cases.length === result.corpus.cases;
  return isWhole ? findStaleEntries(baseline, new Set((corpus ?? result).cases.map((each) => each.id))) : [];
}

/** Applies the baseline, after updating it if asked. Returns the marked result and what to tell the user. */
function gate(result: RunResult, baseline: Baseline, flags: CorpusFlags, corpus?: Corpus): [RunResult, string[]] {
  const stale = staleEntries(baseline, result, corpus);
  if (!flags.updateBaseline) {
    const notes = stale.map((id) => `${baseline.path} lists a case that the corpus lacks: ${escapeBytes(toBytes(id))}`);
    return [applyBaseline(result, baseline), notes];
  }
  const { added, removed } = updateBaseline(baseline, result, stale, flags);
  const updated = applyBaseline(result, readBaseline(baseline.path));
  return [updated, [`Updated ${baseline.path}: ${added} added, ${removed} removed.`]];
}

/** Saved results lack the text of most cases, which the package's corpus supplies if they all come from it. */
function corpusForPage(results: readonly RunResult[], flags: CorpusFlags): Corpus | undefined {
  if (flags.html === undefined && flags.out === undefined) return undefined;
  const corpus = loadCorpus();
  return results.every((result) => result.corpus.fingerprint === corpus.fingerprint) ? corpus : undefined;
}

/** A case file with a name such as "sub.lua.txt" must not drop out of the gate unseen. */
function describeOtherFiles({ otherFiles }: Corpus): string[] {
  if (otherFiles.length === 0) return [];
  const names = otherFiles.slice(0, LISTED_FILES).map((file) => escapeBytes(toBytes(file)));
  const rest = otherFiles.length > names.length ? ` and ${otherFiles.length - names.length} more` : "";
  return [`Not run, as only .lua, .yaml and .yml files hold cases: ${names.join(", ")}${rest}`];
}

export function finish(results: RunResult[], flags: CorpusFlags, inputs: Inputs, corpus?: Corpus): void {
  const [first, notes] = inputs.baseline ? gate(results[0], inputs.baseline, flags, corpus) : [results[0], []];
  const gated = [first, ...results.slice(1)];
  const shown = corpus ?? corpusForPage(results, flags);
  const sources = shown && new Map(shown.cases.map((each) => [each.id, each.source]));
  writeOutputs(gated, flags, { previous: inputs.previous, benchmarks: inputs.benchmarks, sources, corpus: shown });
  for (const note of [...notes, ...(corpus ? describeOtherFiles(corpus) : [])]) summaryStream(flags).write(`${note}\n`);
  if (!gated.every(passesGate)) process.exitCode = 1;
}
