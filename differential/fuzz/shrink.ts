// Shrinking that is particular to generated calls, before and after the edits of the reducer.
import fc from "fast-check";
import type { Judge } from "../reduce/judge.js";
import { operandsOf } from "../reduce/expression-edits.js";
import { reduce, type ReduceOptions } from "../reduce/reducer.js";
import { applyEdits, parse, spanOf, textOf } from "../reduce/syntax.js";
import { Choices } from "./generators/choices.js";
import { hasAll, type Traits } from "./known/known.js";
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

const ORDINARY_VALUES = [
  "1",
  "2",
  "3",
  '"a"',
  '"ab"',
  '"abc"',
  '"r"',
  '"w"',
  "{1}",
  "{1, 2, 3}",
  "10",
  "0.5",
  "-1",
  "256",
];

/** The source with one value, or one character of a string, made more ordinary. */
function plainerForms(source: string): string[] {
  const tree = parse(source);
  if (!tree) return [];
  return tree.nodes.flatMap(operandsOf).flatMap((node) => {
    const text = textOf(tree, node);
    const pieces =
      node.type === "StringLiteral" ? [...text.slice(0, -1).matchAll(/\\\d{1,3}|\\?[^]/g)].slice(1, 40) : [];
    const respelt = pieces.map(({ index, 0: piece }) => `${text.slice(0, index)}a${text.slice(index + piece.length)}`);
    return [...ORDINARY_VALUES, ...respelt].map((other) => applyEdits(source, [[{ ...spanOf(node), text: other }]]));
  });
}

/** Takes away the traits that the difference does not need, which a shorter text does not always do. */
async function dropTraits(
  source: string,
  traitsOf: (source: string) => Traits,
  judge: Judge,
  deadline: number,
): Promise<string> {
  let best = source;
  let untried: string[] | undefined;
  while (performance.now() < deadline) {
    const traits = traitsOf(best);
    untried ??= [...new Set(plainerForms(best))]
      .map((form) => ({ form, left: traitsOf(form) }))
      .filter(({ left }) => left.size < traits.size && hasAll(traits, left))
      .sort((one, other) => one.left.size - other.left.size)
      .map(({ form }) => form);
    if (untried.length === 0) break;
    const verdicts = await judge(untried);
    if (verdicts.includes(true)) [best, untried] = [untried[verdicts.indexOf(true)], undefined];
    else untried = untried.slice(verdicts.length);
  }
  return best;
}

/**
 * The reducer likes `print`, which has faults of its own with NULs and numbers. So candidates run with `show` in its place,
 * and `print` comes back only at the end, if it shows the difference too.
 */
export async function shrinkCall(
  source: string,
  judge: Judge,
  traitsOf: ((source: string) => Traits) | undefined,
  options: ReduceOptions & { readonly deadline: number },
): Promise<string> {
  const shown = (text: string): string => text.replace(/\bprint\(/g, "show(");
  const reduced = shown(await reduce(source, (candidates) => judge(candidates.map(shown)), options));
  const best = traitsOf ? await dropTraits(reduced, traitsOf, judge, options.deadline) : reduced;
  const printed = best.replace(/\bshow\(/g, "print(");
  return (await judge([printed]))[0] ? printed : best;
}
