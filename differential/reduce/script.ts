// `moonproof reduce`: shrinks a script that someone wrote.
import type { Implementation } from "../../harness/implementation.js";
import { findProgramNames } from "../../harness/normalize.js";
import { findDialect } from "./dialect.js";
import { compareAlone, judgeAlone, judgeInBatches, type Pair } from "./judge.js";
import { reduce, type ReduceOptions } from "./reducer.js";
import type { Runner } from "./runner.js";
import { symptomsOf, type Symptom } from "./symptom.js";

export const LINE_GOAL = 15;

export interface PairOptions {
  readonly timeoutMs: number;
  readonly environment?: Runner["environment"];
  readonly ignoreWording?: boolean;
  /** Standard names and facilities to treat as absent. */
  readonly without?: readonly string[];
}

export async function openPair(
  reference: Implementation,
  actual: Implementation,
  { timeoutMs, environment, ignoreWording, without = [] }: PairOptions,
): Promise<Pair> {
  const sides = [reference, actual];
  const [dialect, ...names] = await Promise.all([
    findDialect(sides, without),
    ...sides.map((side) => findProgramNames(side)),
  ]);
  return {
    reference: { launcher: reference, names, dialect, timeoutMs, environment },
    actual: { launcher: actual, names, dialect, timeoutMs, environment },
    ignoreWording,
  };
}

/** A shortened path or command could name something that the author never meant to touch. */
export function changesTheSystem(source: string): boolean {
  return /\b(os\s*\.\s*(execute|remove|rename)|io\s*\.\s*(popen|open|output))\b/.test(source);
}

export interface Reduced {
  readonly source: string;
  readonly symptom: Symptom;
}

/**
 * Undefined if the implementations agree on the script. Candidates run many to a process where `batches` allows it and
 * the script differs there too; either way the result is proved on its own.
 */
export async function reduceScript(
  pair: Pair,
  original: string,
  { batches = true, ...limits }: ReduceOptions & { readonly batches?: boolean },
): Promise<Reduced | undefined> {
  const alone = await judgeAlone(pair, original);
  if (!alone) return undefined;
  const options = { lineGoal: LINE_GOAL, statementsOnly: changesTheSystem(original), ...limits };

  // `loadstring` does not skip a first line that starts with "#".
  const body = original.replace(/^#.*/, "");
  const batched = batches ? await judgeInBatches(pair, body, { isolate: true }) : undefined;
  let source = batched && (await reduce(body, batched, { ...options, confirm: true }));
  if (source === undefined || !(await alone([source]))[0]) source = await reduce(original, alone, options);

  for (const candidate of [source, original]) {
    const [symptom] = symptomsOf(await compareAlone(pair, candidate), pair.ignoreWording);
    if (symptom) return { source: candidate, symptom };
  }
  return undefined;
}
