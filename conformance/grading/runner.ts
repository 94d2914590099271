// Runs cases on an implementation. Every selected case gets exactly one result, and only a reported pass is a pass.
import { availableParallelism } from "node:os";
import type { Implementation } from "../../harness/implementation.js";
import { DEFAULT_TIMEOUT_MS } from "../../harness/process.js";
import { isFailure, RESULT_VERSION, summarize } from "../../reports/result/model.js";
import type { CaseResult, Filters, RunResult, Shard } from "../../reports/result/model.js";
import { quoteForShell } from "../../support/byte-text.js";
import { findCauses, missing, WORDING, type Label } from "./causes.js";
import { markKnown } from "./known-checks.js";
import { findNeeds, resolveWithout } from "./needs.js";
import { gradeCases } from "./outcomes.js";
import type { Case, Outcome } from "../loading/case.js";
import { CORPUS_FOLDER, type Corpus } from "../loading/corpus.js";
import { NO_FILTERS, selectCases, takeShard } from "../loading/select.js";
import { distrustMessage } from "../running/stage.js";
import { loadTraces } from "../tracing/trace-index.js";

export interface RunOptions {
  filters?: Filters;
  shard?: Shard;
  jobs?: number;
  /** For each case. */
  timeoutMs?: number;
  /** What the host leaves out on purpose. Cases that need any of it are skipped. */
  without?: readonly string[];
  ignoreWording?: boolean;
  /** Reasons by case id. */
  knownFailures?: ReadonlyMap<string, string>;
  /** After a failure that is not known, start no more processes. The cases left over are skipped. */
  bail?: boolean;
  /** Called once for each case that has its result. */
  onProgress?: () => void;
}

const NOT_RUN: Outcome = { status: "skip", durationMs: 0, message: "not run: the run stopped at its first failure" };

/** The cases that a run with these options covers. */
export function planRun(corpus: Corpus, { filters = NO_FILTERS, shard }: RunOptions): Case[] {
  const selected = selectCases(corpus, filters);
  return shard ? takeShard(selected, shard) : selected;
}

/** The shell command that gives a case to `moonproof test` or `moonproof repro` as this run had it. */
function commandFor(
  command: string,
  id: string,
  corpus: Corpus,
  { selector }: Implementation,
  options: RunOptions,
): string {
  const tier = process.env.MOONPROOF_TIER;
  const { without = [], timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const words = [
    ...(tier ? [`MOONPROOF_TIER=${tier}`] : []),
    ...["npx", "moonproof", command, ...selector],
    ...(corpus.folder === CORPUS_FOLDER ? [] : ["--corpus", corpus.folder]),
    ...(without.length > 0 ? ["--without", without.join(",")] : []),
    ...(options.ignoreWording ? ["--ignore-wording"] : []),
    ...(timeoutMs === DEFAULT_TIMEOUT_MS ? [] : ["--timeout", String(timeoutMs / 1000)]),
  ];
  return [...words, id].map(quoteForShell).join(" ");
}

function distrustOf({ status, message }: Outcome, untrusted: ReadonlyMap<string, string>): Label | undefined {
  if (status === "crash" && untrusted.has("case")) return { name: "the prelude does not work", kind: "untrusted" };
  const check = [...untrusted.keys()].find((name) => message === distrustMessage(name));
  return check === undefined ? undefined : { name: `${check} cannot be trusted`, kind: "untrusted" };
}

export async function runCorpus(
  corpus: Corpus,
  implementation: Implementation,
  options: RunOptions = {},
): Promise<RunResult> {
  const startedAt = new Date();
  const { jobs = availableParallelism(), timeoutMs = DEFAULT_TIMEOUT_MS, knownFailures } = options;
  const ignoreWording = options.ignoreWording ?? false;
  const planned = planRun(corpus, options);
  const traces = await loadTraces(corpus, planned, { jobs, timeoutMs });
  const without = resolveWithout(options.without ?? [], implementation);
  const needOf = ({ id }: Case, absent: readonly string[]): string | undefined =>
    findNeeds(traces.get(id)!, absent, implementation).at(0);

  const outcomes = new Map<Case, Outcome & Pick<CaseResult, "needs">>();
  const certain = new Map<string, Label>();
  let stopped = false;
  const onOutcome = (subject: Case, strict: Outcome & Pick<CaseResult, "needs">, reworded?: Outcome): void => {
    const outcome = (ignoreWording && reworded) || strict;
    outcomes.set(subject, outcome);
    if (!ignoreWording && reworded?.status === "pass") certain.set(subject.id, WORDING);
    options.onProgress?.();
    const { knownFailure } = markKnown(outcome, knownFailures?.get(subject.id));
    if (options.bail && isFailure(outcome.status) && knownFailure === undefined) stopped = true;
  };
  for (const subject of planned) {
    const needs = needOf(subject, without);
    if (needs !== undefined) onOutcome(subject, { status: "skip", durationMs: 0, message: `needs ${needs}`, needs });
  }
  const shouldStop = (): boolean => stopped;
  const grading = { corpus, traces, implementation, jobs, timeoutMs, ignoreWording, onOutcome, shouldStop };
  const untrusted = await gradeCases(
    grading,
    planned.filter((each) => !outcomes.has(each)),
  );

  const cases = planned.map((subject): CaseResult => {
    const { id, name, file, line, section, level, source } = subject;
    const outcome = outcomes.get(subject) ?? NOT_RUN;
    const command = (verb: string): string => commandFor(verb, id, corpus, implementation, options);
    if (isFailure(outcome.status) && !certain.has(id)) {
      const need = needOf(subject, implementation.lacks);
      const label = distrustOf(outcome, untrusted) ?? (need === undefined ? undefined : missing(need));
      if (label) certain.set(id, label);
    }
    return {
      ...{ id, name, file, line, section, function: subject.function, level },
      ...outcome,
      durationMs: Math.round(outcome.durationMs * 10) / 10,
      ...markKnown(outcome, knownFailures?.get(id)),
      ...(outcome.status !== "pass" && !("needs" in outcome) && { rerun: command("test"), source }),
      ...(isFailure(outcome.status) && { repro: command("repro") }),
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
    ...(without.length > 0 && { without }),
    ...(ignoreWording && { ignoreWording }),
    ...(untrusted.size > 0 && { untrusted: [...untrusted].map(([check, reason]) => ({ check, reason })) }),
    causes: findCauses(cases, certain, traces),
    cases,
  };
}
