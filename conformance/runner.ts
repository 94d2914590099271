// Runs cases on an implementation. Every selected case gets exactly one result, and only a reported pass is a pass.
import { availableParallelism } from "node:os";
import { quoteForShell } from "../support/byte-text.js";
import type { Implementation } from "../harness/implementation.js";
import { findProgramNames } from "../harness/normalize.js";
import { DEFAULT_TIMEOUT_MS, mapInParallel } from "../harness/process.js";
import { isFailure, RESULT_VERSION, summarize } from "../reports/model.js";
import type { CaseResult, Filters, RunResult, Shard } from "../reports/model.js";
import type { Case, LuaCase, Outcome } from "./case.js";
import { CORPUS_FOLDER, type Corpus } from "./corpus.js";
import { checkPrelude, runLuaFile } from "./run-lua-file.js";
import { judgePlayback, playTranscript } from "./run-transcript.js";
import { NO_FILTERS, selectCases, takeShard } from "./select.js";

export interface RunOptions {
  filters?: Filters;
  shard?: Shard;
  jobs?: number;
  /** For each case. */
  timeoutMs?: number;
  /** Reasons by case id. */
  knownFailures?: ReadonlyMap<string, string>;
  /** After a failure that is not known, start no more processes. The cases left over are skipped. */
  bail?: boolean;
  /** Called once for each case that has run. */
  onProgress?: () => void;
}

const NOT_RUN: Outcome = { status: "skip", durationMs: 0, message: "not run: the run stopped at its first failure" };

/** The cases that a run with these options covers. */
export function planRun(corpus: Corpus, { filters = NO_FILTERS, shard }: RunOptions): Case[] {
  const selected = selectCases(corpus, filters);
  return shard ? takeShard(selected, shard) : selected;
}

function groupLuaCases(cases: readonly Case[]): Map<string, LuaCase[]> {
  const files = new Map<string, LuaCase[]>();
  for (const each of cases) {
    if (each.kind === "lua" && !files.get(each.file)?.push(each)) files.set(each.file, [each]);
  }
  return files;
}

async function collectOutcomes(
  corpus: Corpus,
  cases: readonly Case[],
  implementation: Implementation,
  { jobs = availableParallelism(), timeoutMs = DEFAULT_TIMEOUT_MS, ...options }: RunOptions,
): Promise<Map<Case, Outcome>> {
  const outcomes = new Map<Case, Outcome>();
  let stopped = false;
  const shouldStop = (): boolean => stopped;
  const onOutcome = (subject: Case, outcome: Outcome): void => {
    outcomes.set(subject, outcome);
    options.onProgress?.();
    if (options.bail && isFailure(outcome.status) && !options.knownFailures?.has(subject.id)) stopped = true;
  };

  const files = groupLuaCases(cases);
  const transcripts = cases.filter((each) => each.kind === "transcript");
  // A short limit is meant for cases: a slow start here would spoil every result.
  const probeTimeoutMs = Math.max(timeoutMs, DEFAULT_TIMEOUT_MS);
  const [preludeProblem, names] = await Promise.all([
    files.size > 0 ? checkPrelude(implementation, probeTimeoutMs) : undefined,
    transcripts.length > 0 ? findProgramNames(implementation, probeTimeoutMs) : { paths: [] },
  ]);

  const wholeFiles = groupLuaCases(corpus.cases);
  const fileTasks = [...files].map(([file, selected]) => async () => {
    if (preludeProblem) {
      const message = `the prelude does not work on this implementation: ${preludeProblem}`;
      return selected.forEach((each) => onOutcome(each, { status: "crash", durationMs: 0, message }));
    }
    const [text, all] = [corpus.texts.get(file)!, wholeFiles.get(file)!];
    await runLuaFile({ file, text, all, implementation, timeoutMs, onOutcome, shouldStop }, selected);
  });
  const transcriptTasks = transcripts.map((each) => async () => {
    if (stopped) return;
    const playback = await playTranscript(each.transcript, implementation, names, timeoutMs);
    onOutcome(each, judgePlayback(each.transcript, playback));
  });
  await mapInParallel([...fileTasks, ...transcriptTasks], jobs, (task) => task());
  return outcomes;
}

function rerunPrefix(corpus: Corpus, implementation: Implementation, timeoutMs = DEFAULT_TIMEOUT_MS): string {
  const tier = process.env.MOONPROOF_TIER;
  const words = [
    ...(tier ? [`MOONPROOF_TIER=${tier}`] : []),
    ...["npx", "moonproof", "test"],
    ...implementation.selector,
    ...(corpus.folder === CORPUS_FOLDER ? [] : ["--corpus", corpus.folder]),
    ...(timeoutMs === DEFAULT_TIMEOUT_MS ? [] : ["--timeout", String(timeoutMs / 1000)]),
  ];
  return words.map(quoteForShell).join(" ");
}

export async function runCorpus(
  corpus: Corpus,
  implementation: Implementation,
  options: RunOptions = {},
): Promise<RunResult> {
  const startedAt = new Date();
  const planned = planRun(corpus, options);
  const outcomes = await collectOutcomes(corpus, planned, implementation, options);
  const prefix = rerunPrefix(corpus, implementation, options.timeoutMs);
  const cases = planned.map((subject): CaseResult => {
    const { id, name, file, line, section, level, source } = subject;
    const outcome = outcomes.get(subject) ?? NOT_RUN;
    return {
      ...{ id, name, file, line, section, function: subject.function, level },
      ...outcome,
      durationMs: Math.round(outcome.durationMs * 10) / 10,
      knownFailure: options.knownFailures?.get(id),
      ...(outcome.status !== "pass" && { rerun: `${prefix} ${quoteForShell(id)}`, source }),
    };
  });
  return {
    version: RESULT_VERSION,
    summary: summarize(cases),
    implementation: { name: implementation.name, command: implementation.command, version: implementation.version },
    corpus: { fingerprint: corpus.fingerprint, cases: corpus.cases.length },
    filters: options.filters ?? NO_FILTERS,
    shard: options.shard,
    startedAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    cases,
  };
}
