// Runs one batch of inputs on the reference and on each variant of the implementation.
import { DEFAULT_TIMEOUT_MS, mapInParallel } from "../../harness/process.js";
import { excerpt } from "../../support/byte-text.js";
import { UsageError } from "../../support/usage-error.js";
import type { BatchOptions } from "../reduce/driver.js";
import type { Pair } from "../reduce/judge.js";
import { isAbnormal, type Outcome } from "../reduce/outcome.js";
import { runBatch, type Runner } from "../reduce/runner.js";
import { OF_REFERENCE, symptomsOf, type Symptom } from "../reduce/symptom.js";
import { bytecodeWriter, type Input, type Target, type Variant } from "./targets.js";
import type { Suspect } from "./triage.js";

export interface Numbered {
  readonly input: Input;
  readonly index: number;
}

export interface Contest {
  readonly pair: Pair;
  readonly variants: readonly Variant[];
  readonly jobs: number;
}

export type Differing = Omit<Suspect, "symptom"> & { readonly symptoms: readonly Symptom[] };

export interface BatchResult {
  /** Once a process has died, the inputs after the one that killed it are left out. */
  readonly compared: readonly Numbered[];
  /** How many of those ended on the reference without an uncaught error. */
  readonly completed: number;
  readonly differing: readonly Differing[];
}

/** One process of a batch. */
interface Run {
  readonly runner: Runner;
  readonly inputs: readonly Numbered[];
  readonly sources: readonly string[];
  outcomes: readonly Outcome[];
}

/** An implementation that cannot get through an empty input would turn every input into a finding. */
export async function checkBatches(runner: Runner, command: string, target: Target): Promise<void> {
  const timeoutMs = Math.max(runner.timeoutMs, DEFAULT_TIMEOUT_MS);
  const [{ ending, message }] = await runBatch({ ...runner, timeoutMs }, [""], target.batch);
  if (ending === "finished") return;
  throw new UsageError(`"${command}" cannot run a batch of inputs: ${ending === "crash" ? message : excerpt(message)}`);
}

/** The number of the first input that a run has not dealt with. */
function endOf({ inputs, outcomes }: Run): number {
  return outcomes.length < inputs.length ? inputs[outcomes.length - 1].index + 1 : Infinity;
}

/** An input on which both sides die is kept as one on which the reference does. */
function bothDie({ ending }: Outcome): Symptom {
  return { kind: ending === "crash" ? "crash" : "hang", detail: OF_REFERENCE, summary: `${ending} ${OF_REFERENCE}` };
}

export async function compareBatch(
  inputs: readonly Numbered[],
  { pair, variants, jobs }: Contest,
  options: BatchOptions,
): Promise<BatchResult> {
  const plan = (runner: Runner, { stride, bytecode, skipsCold }: Variant): Run => {
    const chosen = inputs.filter(({ input, index }) => index % stride === 0 && !(skipsCold && input.isCold));
    const sources = chosen.map(({ input }) => (bytecode ? bytecodeWriter(input.source) : input.source));
    return { runner, inputs: chosen, sources, outcomes: [] };
  };
  const reference = plan(pair.reference, { stride: 1 });
  const contests = variants.map((variant) => ({
    variant,
    expected: variant.bytecode ? plan(pair.reference, { ...variant, stride: 1 }) : reference,
    actual: plan({ ...pair.actual, environment: variant.environment }, variant),
  }));
  const runs = [
    ...new Set([...contests.map(({ actual }) => actual), reference, ...contests.map(({ expected }) => expected)]),
  ];
  await mapInParallel(runs, jobs, async (run) => {
    run.outcomes = await runBatch(run.runner, run.sources, options);
  });

  const end = Math.min(...runs.map(endOf));
  const compared = inputs.filter(({ index }) => index < end);
  const positions = new Map(compared.map(({ index }, position) => [index, position]));
  const differing = new Map<number, Differing>();
  for (const { variant, expected, actual } of contests) {
    const { sources } = actual;
    const variantPair = { ...pair, actual: actual.runner };
    actual.outcomes.forEach((outcome, at) => {
      const numbered = actual.inputs[at];
      if (numbered.index >= end || differing.has(numbered.index)) return;
      const comparison = { reference: expected.outcomes[positions.get(numbered.index)!], actual: outcome };
      const symptoms = symptomsOf(comparison, pair.ignoreWording);
      if (symptoms.length === 0 && isAbnormal(outcome)) symptoms.push(bothDie(outcome));
      if (symptoms.length === 0) return;
      const history = (): string[] => sources.slice(0, at + 1);
      differing.set(numbered.index, { ...numbered, variant, comparison, symptoms, history, pair: variantPair });
    });
  }
  const completed = reference.outcomes.slice(0, compared.length).filter(({ ending }) => ending === "finished").length;
  return { compared, completed, differing: [...differing.values()] };
}
