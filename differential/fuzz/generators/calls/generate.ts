import type { Feature, Lacks } from "../../../reduce/dialect.js";
import type { Choices } from "../choices.js";
import { usesAnyOf } from "../names.js";

/** What a call is about, its share of the calls, and the writer of statements that make it and print what it did. */
export type CallWriter = readonly [topic: string, weight: number, write: (choices: Choices) => string];

export type CallGenerator = (choices: Choices) => { topic: string; source: string };

/** The features that a call can need, and the name by which each shows in its text. */
const NEEDS: readonly (readonly [Feature, string])[] = [
  ["coroutine", "coroutine"],
  ["binary-chunks", "string.dump"],
  ["setfenv", "setfenv"],
  ["setfenv", "getfenv"],
  ["newproxy", "newproxy"],
];

const MOST_ATTEMPTS = 50;

/** Undefined if all the writers are about what the host leaves out. */
export function callGenerator(
  writers: readonly CallWriter[],
  lacks: Lacks,
  without: readonly string[],
): CallGenerator | undefined {
  const isAbsent = usesAnyOf([...without, ...NEEDS.flatMap(([feature, name]) => (lacks.has(feature) ? name : []))]);
  const usable = writers.filter(([topic]) => !isAbsent(`${topic}(`));
  const lots = usable.flatMap((writer) => Array.from({ length: writer[1] }, () => writer));
  if (lots.length === 0) return undefined;
  return (choices) => {
    for (let attempt = 1; ; attempt++) {
      const [topic, , write] = choices.pick(lots);
      const source = write(choices);
      if (!isAbsent(source)) return { topic, source };
      if (attempt === MOST_ATTEMPTS) return { topic, source: "" };
    }
  };
}
