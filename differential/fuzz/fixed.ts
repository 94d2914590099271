// Which of a baseline's differences are gone.
import { mapInParallel } from "../../harness/process.js";
import { compareAlone, type Pair } from "../reduce/judge.js";
import { symptomsOf } from "../reduce/symptom.js";
import type { Difference } from "./known/known.js";
import type { Target } from "./targets.js";

/** Those whose example no longer differs in their way. One without an example, or of another target, is left alone. */
export async function findFixed(
  differences: readonly Difference[],
  targets: readonly Target[],
  pair: Pair,
  jobs: number,
): Promise<Difference[]> {
  const verdicts = await mapInParallel(differences, jobs, async ({ target, kind, example }) => {
    const script = example && (target ? targets.find(({ name }) => name === target)?.standAlone(example) : example);
    return script ? symptomsOf(await compareAlone(pair, script)).every((symptom) => symptom.kind !== kind) : false;
  });
  return differences.filter((_, index) => verdicts[index]);
}
