// A family is one rule of the language, tried by many small programs. It becomes one case of the corpus.
import { createHash } from "node:crypto";
import type { Level } from "../../../support/manual.js";

/** Decides which combinations stand for the rest. Another seed changes the programs, and no case's name. */
const SEED = 51;

export interface Family {
  /** The case's name, which users' baselines store. */
  name: string;
  section: string;
  level?: Level;
  /** Chunks of one line. Those that the reference refuses, or that raise an error there, are left out. */
  programs: readonly string[];
}

export interface FamilyFile {
  name: string;
  /** The file's opening comment. */
  summary: string;
  families: readonly Family[];
  /** Whether `<3| a@,>` in a program stands for ` a1, a2, a3,`. */
  hasRepeats?: boolean;
}

type Choice<Lists> = { -readonly [Index in keyof Lists]: Lists[Index] extends readonly (infer Item)[] ? Item : never };
type Dimensions = readonly (readonly unknown[])[];

/** Every combination of one item from each list. */
export function cross<const Lists extends Dimensions>(...lists: Lists): Choice<Lists>[] {
  const extend = (rows: unknown[][], list: readonly unknown[]): unknown[][] =>
    rows.flatMap((row) => list.map((item) => [...row, item]));
  return lists.reduce<unknown[][]>(extend, [[]]) as Choice<Lists>[];
}

/**
 * A seeded choice of few combinations in which each item of a list still meets each item of every other. Families that
 * share their lists get different choices by their `salt`.
 */
export function pairwise<const Lists extends Dimensions>(salt: string, ...lists: Lists): Choice<Lists>[] {
  const candidates = cross(...lists.map((list) => [...list.keys()])).map((row, position) => ({
    position,
    row,
    rank: createHash("md5").update(`${SEED} ${salt} ${row.join()}`).digest().readUInt32BE(),
    pairs: row.flatMap((item, at) => row.slice(0, at).map((other, before) => `${before}:${other} ${at}:${item}`)),
  }));
  const met = new Set<string>();
  const chosen: typeof candidates = [];
  candidates.sort((left, right) => left.rank - right.rank);
  for (let wanted = candidates[0].pairs.length; wanted > 0; wanted--) {
    for (const candidate of candidates) {
      if (candidate.pairs.filter((pair) => !met.has(pair)).length < wanted) continue;
      chosen.push(candidate);
      for (const pair of candidate.pairs) met.add(pair);
    }
  }
  chosen.sort((left, right) => left.position - right.position);
  return chosen.map(({ row }) => row.map((item, at) => lists[at][item])) as Choice<Lists>[];
}
