// Runs one target, a batch at a time. Input number n of a seed is always the same, however the batches fall.
import { UsageError } from "../../support/usage-error.js";
import { excerpt } from "../../support/byte-text.js";
import { DEFAULT_TIMEOUT_MS, mapInParallel } from "../../harness/process.js";
import type { Pair } from "../reduce/judge.js";
import { isAbnormal, symptomOf, type Outcome } from "../reduce/outcome.js";
import { runBatch, type Runner } from "../reduce/runner.js";
import { Choices } from "./generators/choices.js";
import type { FindingStore } from "./findings.js";
import { Pace } from "./pace.js";
import { bytecodeWriter, type Input, type Target, type Variant } from "./targets.js";
import { Triage, type Suspect } from "./triage.js";

export interface FuzzSettings {
  readonly pair: Pair;
  readonly variants: readonly Variant[];
  readonly seed: number;
  readonly jobs: number;
  readonly store: FindingStore;
  /** Whether the run has found as much as it was asked to. */
  readonly satisfied: () => boolean;
}

/** How long the last finding of a run may go on shrinking after the run's time is up. */
const SHRINK_GRACE_MS = 15_000;
const LONGEST_SHRINK_MS = 90_000;
/** Where only shrinking can tell duplicates apart, a common fault would otherwise take all the time. */
const UNKNOWNS_PER_BATCH = 3;
/** Compiling a batch takes up to a fifth of its time, and must fit in the time limit of its first input. */
const TIMEOUTS_PER_BATCH = 3;
/** The other targets share what is left of the run. */
const SHARE_OF_TIME_LEFT = 1 / 3;

interface Numbered {
  readonly input: Input;
  readonly index: number;
}

/** An implementation that cannot get through an empty input would turn every input into a finding. */
export async function checkBatches(runner: Runner, command: string, target: Target): Promise<void> {
  const timeoutMs = Math.max(runner.timeoutMs, DEFAULT_TIMEOUT_MS);
  const [{ ending, message }] = await runBatch({ ...runner, timeoutMs }, [""], target.batch);
  if (ending === "finished") return;
  throw new UsageError(`"${command}" cannot run a batch of inputs: ${ending === "crash" ? message : excerpt(message)}`);
}

export class Fuzzer {
  /** Inputs compared so far. */
  count = 0;
  /** Of those, the ones that ended on the reference without an uncaught error. */
  completed = 0;
  /** Inputs that differed and that there was no time to shrink. */
  unexamined = 0;
  /** Time spent making and running inputs, as opposed to shrinking. */
  runningMs = 0;
  readonly triage: Triage;
  private readonly pace: Pace;
  /** Holds until a process dies for the first time. */
  private buffered: boolean;

  constructor(
    readonly target: Target,
    private readonly settings: FuzzSettings,
  ) {
    this.triage = new Triage(target, settings.store, settings.seed);
    this.pace = new Pace(target.usualBatch);
    this.buffered = target.briefInputs;
  }

  /** Runs one batch and examines what differed in it. */
  async step(deadline: number): Promise<void> {
    const [started, first] = [performance.now(), this.count];
    const allowedMs = Math.min(
      SHARE_OF_TIME_LEFT * (deadline - started),
      TIMEOUTS_PER_BATCH * this.settings.pair.actual.timeoutMs,
    );
    const suspects = await this.runBatch(this.pace.nextSize(allowedMs));
    const elapsedMs = performance.now() - started;
    this.runningMs += elapsedMs;
    this.pace.record(this.count - first, elapsedMs);

    let unknowns = 0;
    for (const suspect of byUrgency(suspects)) {
      const kind = this.triage.classify(suspect);
      const now = performance.now();
      const late = now > deadline && this.settings.store.saved.length > 0;
      if (kind === "duplicate") this.triage.duplicates++;
      else if (late || this.settings.satisfied() || (kind === "unknown" && ++unknowns > UNKNOWNS_PER_BATCH))
        this.unexamined++;
      else
        await this.triage.examine(
          suspect,
          Math.min(now + LONGEST_SHRINK_MS, Math.max(now, deadline) + SHRINK_GRACE_MS),
        );
    }
  }

  private async runBatch(size: number): Promise<Suspect[]> {
    const { pair, variants, seed, jobs } = this.settings;
    const inputs = Array.from({ length: size }, (_, offset): Numbered => {
      const index = this.count + offset;
      return { input: this.target.generate(Choices.seeded(seed, index)), index };
    });
    const plan = (runner: Runner, { stride, bytecode }: Variant): Run => {
      const chosen = inputs.filter(({ index }) => index % stride === 0);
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
      run.outcomes = await runBatch(run.runner, run.sources, { ...this.target.batch, buffered: this.buffered });
    });

    // Once a process has died, the inputs after the one that killed it wait for the next batch.
    const first = this.count;
    const end = Math.min(...runs.map((run) => endOf(run, first + inputs.length)));
    this.count = end;
    this.buffered &&= end === first + inputs.length;
    this.completed += reference.outcomes.slice(0, end - first).filter(({ ending }) => ending === "finished").length;

    const suspects = new Map<number, Suspect>();
    for (const { variant, expected, actual } of contests) {
      actual.outcomes.forEach((outcome, at) => {
        const numbered = actual.inputs[at];
        if (numbered.index >= end || suspects.has(numbered.index)) return;
        const comparison = { reference: expected.outcomes[numbered.index - first], actual: outcome };
        if (!symptomOf(comparison) && !isAbnormal(comparison.reference)) return;
        const history = (): string[] => actual.sources.slice(0, at + 1);
        suspects.set(numbered.index, {
          ...numbered,
          variant,
          comparison,
          history,
          pair: { ...pair, actual: actual.runner },
        });
      });
    }
    return [...suspects.values()];
  }
}

/** Wrong results come before wrong wording, and short inputs, which shrink soonest, before long ones. */
function byUrgency(suspects: readonly Suspect[]): Suspect[] {
  const ranked = suspects.map((suspect) => ({
    suspect,
    wording: Number(symptomOf(suspect.comparison)?.onlyWording ?? 0),
  }));
  ranked.sort(
    (left, right) =>
      left.wording - right.wording || left.suspect.input.source.length - right.suspect.input.source.length,
  );
  return ranked.map(({ suspect }) => suspect);
}

/** One process of a batch. */
interface Run {
  readonly runner: Runner;
  readonly inputs: readonly Numbered[];
  readonly sources: readonly string[];
  outcomes: readonly Outcome[];
}

/** The number of the first input that a run has not dealt with. */
function endOf({ inputs, outcomes }: Run, batchEnd: number): number {
  return outcomes.length < inputs.length ? inputs[outcomes.length - 1].index + 1 : batchEnd;
}
