import fc from "fast-check";
import type { Judge } from "../reduce/judge.js";
import { Choices } from "./generators/choices.js";
import type { Input } from "./targets.js";

const MOST_ROUNDS = 6;
const MOST_SHRINKS = 1500;
const CANDIDATES_AT_ONCE = 100;

/**
 * Lets fast-check shrink the decisions behind an input and makes the input again from each result. This finds simpler
 * inputs on the same topic that no edit of the text would reach, such as another form of the same call.
 */
export async function shrinkChoices(
  generate: (choices: Choices) => Input,
  original: Choices,
  judge: Judge,
  deadline: number,
): Promise<string> {
  const make = (choices: Choices): Input & { record: number[] } => ({ ...generate(choices), record: choices.record });
  const records = fc.array(fc.nat());
  let best = make(original);
  for (let round = 0; round < MOST_ROUNDS && performance.now() < deadline; round++) {
    const { topic, source } = best;
    // The first decision picks the topic, so it stays.
    const [first, ...rest] = best.record;
    if (!records.canShrinkWithoutContext(rest)) break;
    const shrinks = [...records.shrink(rest.slice(0, 60), undefined).take(MOST_SHRINKS)];
    const inputs = shrinks.map(({ value }) => make(Choices.replaying([first, ...value])));
    const simpler = inputs.filter((input) => input.topic === topic && input.source.length < source.length);
    const candidates = [...new Map(simpler.map((input) => [input.source, input])).values()]
      .sort((left, right) => left.source.length - right.source.length)
      .slice(0, CANDIDATES_AT_ONCE);
    const found = candidates.length > 0 ? (await judge(candidates.map((input) => input.source))).indexOf(true) : -1;
    if (found < 0) break;
    best = candidates[found];
  }
  return best.source;
}
