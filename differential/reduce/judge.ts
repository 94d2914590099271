// Decides which candidates still show the difference that an original input shows.
import type { BatchOptions } from "./driver.js";
import { isAbnormal, type Comparison, type Outcome } from "./outcome.js";
import { lacksOf, runAlone, runBatch, type Runner } from "./runner.js";
import { symptomsOf, type Symptom } from "./symptom.js";
import { globalNames } from "./syntax.js";

/** Gives verdicts for the first few candidates: for one at least, and for as many more as come cheaply. */
export type Judge = (candidates: readonly string[]) => Promise<boolean[]>;

export interface Pair {
  readonly reference: Runner;
  readonly actual: Runner;
  /** Whether any text may stand for an error that the implementation raises. */
  readonly ignoreWording?: boolean;
}

const STEP_LIMITS = [2_000_000, 50_000_000, undefined];

/** An address or the sign of a NaN. A candidate may not start to print these: they may differ without any fault. */
function printsUnspecified({ stdout, message }: Outcome): boolean {
  return /0xADDRESS|\bnan\b/.test(stdout + message);
}

/** Picks out the difference that candidates must keep, so that one fault does not turn into another. */
export type Sought = (symptom: Symptom) => boolean;

/** Undefined if the original does not show it. By default it is the original's most serious difference. */
function resembles(
  pair: Pair,
  original: Comparison,
  sought?: Sought,
): ((candidate: Comparison) => boolean) | undefined {
  const symptoms = symptomsOf(original, pair.ignoreWording);
  const isSought = sought ?? (({ kind, detail }) => kind === symptoms[0].kind && detail === symptoms[0].detail);
  if (!symptoms.some(isSought)) return undefined;
  const lenient = printsUnspecified(original.reference);
  return (candidate) =>
    candidate.reference.ending === original.reference.ending &&
    symptomsOf(candidate, pair.ignoreWording).some(isSought) &&
    (lenient || !printsUnspecified(candidate.reference));
}

/** Refuses some candidates without running them. */
export function restricted(judge: Judge, isAllowed: (candidate: string) => boolean): Judge {
  return async (candidates) => {
    const allowed = [...candidates.keys()].filter((index) => isAllowed(candidates[index]));
    const given = allowed.length > 0 ? await judge(allowed.map((index) => candidates[index])) : [];
    const verdicts = candidates.slice(0, allowed[given.length]).map(() => false);
    given.forEach((verdict, at) => (verdicts[allowed[at]] = verdict));
    return verdicts;
  };
}

/** Dropping a `local` makes a global, which is a difference of its own where one side's globals are strict. */
function keepingGlobals(pair: Pair, original: string, judge: Judge): Judge {
  const known = lacksOf(pair.actual).has("writable-globals") ? globalNames(original) : undefined;
  if (!known) return judge;
  return restricted(judge, (candidate) => (globalNames(candidate) ?? []).every((name) => known.includes(name)));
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
export async function judgeAlone(pair: Pair, original: string, sought?: Sought): Promise<Judge | undefined> {
  const [reference, referenceMs] = await timed(runAlone(pair.reference, original));
  const [actual, actualMs] = await timed(runAlone(pair.actual, original));
  const matches = resembles(pair, { reference, actual }, sought);
  if (!matches) return undefined;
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
export async function judgeInBatches(
  pair: Pair,
  original: string,
  options: BatchOptions,
  sought?: Sought,
): Promise<Judge | undefined> {
  for (const stepLimit of STEP_LIMITS) {
    const limited = { ...options, stepLimit };
    const [[reference], referenceMs] = await timed(runBatch(pair.reference, [original], limited));
    if (reference.ending === "hang") return undefined;
    if (isAbnormal(reference) && stepLimit !== undefined) continue;

    const [[actual], actualMs] = await timed(runBatch(pair.actual, [original], options));
    const matches = resembles(pair, { reference, actual }, sought);
    if (!matches) return undefined;
    const usualMs = actual.ending === "hang" ? (await timed(runBatch(pair.actual, [""], options)))[1] : actualMs;
    const quick = {
      reference: impatient(pair.reference, referenceMs),
      actual: impatient(pair.actual, usualMs + referenceMs),
    };

    // An edit that prints inside a long loop makes every later candidate slow.
    const mostOutput = 2 * reference.stdout.length + 1000;

    return keepingGlobals(pair, original, async (candidates) => {
      const expected = await runBatch(quick.reference, candidates, limited);
      const plausible = [...expected.keys()].filter(
        (index) => expected[index].ending === reference.ending && expected[index].stdout.length <= mostOutput,
      );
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
