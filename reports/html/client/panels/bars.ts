// Scores of a set of cases, and the bars that show them.
import { LEVELS, type Level } from "../../../../support/manual.js";
import type { Score } from "../../../scoring/score.js";
import { isPass } from "../../../scoring/verdict.js";
import type { PageData, PageRun } from "../../data/page-data.js";
import { element } from "../elements/dom.js";

export type LevelScores = Record<Level | "all", Score>;

export const LEVEL_MEANINGS: Readonly<Record<Level, string>> = {
  manual: "promised by the manual",
  reference: "what Lua 5.1.5 does",
  platform: "depends on the C library or word size",
};

export function levelScores(data: PageData, run: PageRun, indexes: Iterable<number>): LevelScores {
  const scores = Object.fromEntries([...LEVELS, "all"].map((key) => [key, { passed: 0, total: 0 }])) as LevelScores;
  for (const index of indexes) {
    const verdict = run.verdicts[index];
    if (verdict === null || verdict === "inapplicable") continue;
    for (const score of [scores.all, scores[data.cases[index].level]]) {
      score.total++;
      if (isPass(verdict)) score.passed++;
    }
  }
  return scores;
}

/** Decoration for a figure that stands beside it. One failure in thousands still leaves a gap that can be seen. */
export function scoreBar({ passed, total }: Score, level: Level | "all"): HTMLElement {
  const bar = element("span", { class: `bar ${total === 0 ? "unused" : level}` });
  if (total > 0) bar.style.setProperty("--share", `${passed === total ? 100 : Math.min(96, (100 * passed) / total)}%`);
  return bar;
}
