// Decides which candidates still show the difference that an original input shows.
import type { BatchOptions } from "./driver.js";
import { isAbnormal, symptomOf, type Comparison, type Outcome } from "./outcome.js";
import { lacksOf, runAlone, runBatch, type Runner } from "./runner.js";
import { globalNames } from "./syntax.js";

/** Gives verdicts for the first few candidates: for one at least, and for as many more as come cheaply. */
export type Judge = (candidates: readonly string[]) => Promise<boolean[]>;

export interface Pair {
  readonly reference: Runner;
  readonly actual: Runner;
}

const STEP_LIMITS = [2_000_000, 50_000_000, undefined];

/** An address or the sign of a NaN. A candidate may not start to print these: they may differ without any fault. */
function printsUnspecified({ stdout, message }: Outcome): boolean {
  return /0xADDRESS|\bnan\b/.test(stdout + message);
}

function resembles(original: Comparison): (candidate: Comparison) => boolean {
  const key = symptomOf(original)?.key;
  const lenient = printsUnspecified(original.reference);
  return (candidate) => symptomOf(candidate)?.key === key && (lenient || !printsUnspecified(candidate.reference));
}

/** Dropping a `local` makes a global, which is a difference of its own where one side's globals are strict. */
function keepingGlobals(pair: Pair, original: string, judge: Judge): Judge {
  const known = lacksOf(pair.actual).has("writable-globals") ? globalNames(original) : undefined;
  if (!known) return judge;
  const isAllowed = (candidate: string): boolean =>
    (globalNames(candidate) ?? []).every((name) => known.includes(name));
  return async (candidates) => {
    if (!isAllowed(candidates[0])) return [false];
    return (await judge(candidates)).map((verdict, index) => verdict && isAllowed(candidates[index]));
  };
}

export async function compareAlone(pair: Pair, source: string): Promise<Comparison> {
  const [reference, actual] = await Promise.all([runAlone(pair.reference, source), runAlone(pair.actual, source)]);
  return { reference, actual };
}

async function timed<T>(work: Promise<T>): Promise<[T, number]> {
  const started = performance.now();
  return [await work, performance.now() - started];
}

/** Many candidates loop for ever, so they get a few times what the original took and not the whole time limit. */
function impatient(runner: Runner, usualMs: number): Runner {
  return { ...runner, timeoutMs: Math.min(runner.timeoutMs, 250 + 4 * usualMs) };
}

/** Runs every candidate as a script of its own. Undefined if the original shows no difference that way. */
export async function judgeAlone(pair: Pair, original: string): Promise<Judge | undefined> {
  const [reference, referenceMs] = await timed(runAlone(pair.reference, original));
  const [actual, actualMs] = await timed(runAlone(pair.actual, original));
  if (!symptomOf({ reference, actual })) return undefined;
  const matches = resembles({ reference, actual });
  const [, startMs] = await timed(runAlone(pair.actual, ""));
  const quick = {
    reference: impatient(pair.reference, reference.ending === "hang" ? actualMs : referenceMs),
    actual: impatient(pair.actual, actual.ending === "hang" ? startMs + 5 * referenceMs : actualMs),
  };
  return keepingGlobals(pair, original, async ([candidate]) => [matches(await compareAlone(quick, candidate))]);
}

/**
 * Runs many candidates to a process, first on the reference, so that the implementation sees only those that end as the
 * original does. Undefined if the original shows no difference in a batch, or the reference hangs on it.
 */
export async function judgeInBatches(pair: Pair, original: string, options: BatchOptions): Promise<Judge | undefined> {
  for (const stepLimit of STEP_LIMITS) {
    const limited = { ...options, stepLimit };
    const [[reference], referenceMs] = await timed(runBatch(pair.reference, [original], limited));
    if (reference.ending === "hang") return undefined;
    if (isAbnormal(reference) && stepLimit !== undefined) continue;

    const [[actual], actualMs] = await timed(runBatch(pair.actual, [original], options));
    if (!symptomOf({ reference, actual })) return undefined;
    const matches = resembles({ reference, actual });
    const usualMs = actual.ending === "hang" ? (await timed(runBatch(pair.actual, [""], options)))[1] : actualMs;
    const quick = {
      reference: impatient(pair.reference, referenceMs),
      actual: impatient(pair.actual, usualMs + referenceMs),
    };

    return keepingGlobals(pair, original, async (candidates) => {
      const expected = await runBatch(quick.reference, candidates, limited);
      const plausible = [...expected.keys()].filter((index) => expected[index].ending === reference.ending);
      const outcomes = await runBatch(
        quick.actual,
        plausible.map((index) => candidates[index]),
        options,
      );
      const verdicts = expected.slice(0, plausible[outcomes.length]).map(() => false);
      outcomes.forEach((outcome, at) => {
        verdicts[plausible[at]] = matches({ reference: expected[plausible[at]], actual: outcome });
      });
      return verdicts;
    });
  }
  return undefined;
}
