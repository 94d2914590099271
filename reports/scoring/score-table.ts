// The rows of scores that the terminal and Markdown reports print.
import { LEVELS, type CaseResult, type RunResult } from "../result/model.js";
import { mainSection, scoreOf, sectionLabel, sortSections, type Score } from "./score.js";
import { visible } from "../text/visible-text.js";

export interface ScoreRow {
  label: string;
  /** One for each result. */
  scores: Score[];
}

function row(results: readonly RunResult[], label: string, includes: (each: CaseResult) => boolean): ScoreRow {
  return { label: visible(label), scores: results.map((result) => scoreOf(result.cases.filter(includes))) };
}

export function sectionRows(results: readonly RunResult[]): ScoreRow[] {
  const numbers = sortSections(results.flatMap((result) => result.cases.map((each) => mainSection(each.section))));
  return numbers.map((number) => row(results, sectionLabel(number), (each) => mainSection(each.section) === number));
}

/** The levels that have cases, and then the total. */
export function levelRows(results: readonly RunResult[]): ScoreRow[] {
  const levels = LEVELS.map((level) => row(results, level, (each) => each.level === level));
  return [...levels.filter(({ scores }) => scores.some((score) => score.total > 0)), row(results, "all", () => true)];
}
