// The tables of the Markdown report.
import type { RunResult } from "../../result/model.js";
import { countFailures, countManual, rankCauses, type RankedCause } from "../../scoring/causes.js";
import type { ScoreRow } from "../../scoring/score-table.js";
import { countOf, formatCount, formatFraction, formatPercent, scoreOf, type Score } from "../../scoring/score.js";
import { CAUSE_ADVICE, LARGEST_CAUSES, nameWithCount } from "../../wording/cause-wording.js";
import { listCaveats } from "../../wording/wording.js";
import { table, text, type Column } from "./syntax.js";

const MOST_WITH_FRACTIONS = 4;

export function scoreboard(results: readonly RunResult[], names: readonly string[]): string {
  const rows = results.map((result, index) => {
    const score = scoreOf(result.cases);
    const caveats = listCaveats(result);
    return [
      text(names[index]),
      text(result.implementation.version),
      formatCount(score.total) + (score.total < result.cases.length ? ` of ${formatCount(result.cases.length)}` : ""),
      formatPercent(score) + (caveats.length > 0 ? ` (${caveats.join(", ")})` : ""),
      formatPercent(scoreOf(result.cases.filter((each) => each.level === "manual"))),
      text(rankCauses(result).slice(0, LARGEST_CAUSES).map(nameWithCount).join(", ")) || "-",
    ];
  });
  const columns: Column[] = [
    ["Implementation", "left"],
    ["Version", "left"],
    ["Cases that apply", "right"],
    ["Score", "right"],
    ["Manual level", "right"],
    ["Largest causes", "left"],
  ];
  return table(columns, rows);
}

export function scoreTable(title: string, names: readonly string[], rows: readonly ScoreRow[]): string {
  const cell = (score: Score): string =>
    formatPercent(score) +
    (score.total > 0 && names.length <= MOST_WITH_FRACTIONS ? ` (${formatFraction(score)})` : "");
  return table(
    [[title, "left"], ...names.map((name): Column => [text(name), "right"])],
    rows.map(({ label, scores }) => [text(label), ...scores.map(cell)]),
  );
}

/** The first `limit` causes, and a row for the rest together. */
export function causeTable(causes: readonly RankedCause[], limit: number): string {
  const counts = (some: readonly RankedCause[]): string[] => [countFailures(some), countManual(some)].map(formatCount);
  const rows = causes
    .slice(0, limit)
    .map((cause) => [text(cause.name), ...counts([cause]), CAUSE_ADVICE[cause.kind] ?? ""]);
  const rest = causes.slice(limit);
  if (rest.length > 0) rows.push([countOf(rest.length, "more cause"), ...counts(rest), ""]);
  const columns: Column[] = [
    ["Cause", "left"],
    ["Failures", "right"],
    ["At the manual level", "right"],
    ["Note", "left"],
  ];
  return table(columns, rows);
}
