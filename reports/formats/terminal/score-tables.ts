// The scores by section and by level, with a column for each implementation.
import type { RunResult } from "../../result/model.js";
import { levelRows, sectionRows, type ScoreRow } from "../../scoring/score-table.js";
import { formatCount, formatFraction, formatPercent, scoreOf, type Score } from "../../scoring/score.js";
import type { Colors } from "./style.js";

const BAR_WIDTH = 20;
const LINE_WIDTH = 100;
const GAP = "  ";
const MOST_WITH_FRACTIONS = 2;
const TOTALS_LABEL = "cases that apply";

function bar({ passed, total }: Score, colors: Colors): string {
  const filled = total === 0 ? 0 : Math.floor((passed * BAR_WIDTH) / total);
  return colors.green("█".repeat(filled)) + colors.dim("░".repeat(BAR_WIDTH - filled));
}

/** The columns' indexes, in groups that each fit in `room`. */
function splitColumns(widths: readonly number[], room: number): number[][] {
  const bands: number[][] = [];
  let used = Infinity;
  widths.forEach((width, column) => {
    used += GAP.length + width;
    if (used <= room) bands.at(-1)!.push(column);
    else {
      bands.push([column]);
      used = GAP.length + width;
    }
  });
  return bands;
}

export function scoreLines(results: readonly RunResult[], names: readonly string[], colors: Colors): string[] {
  const [sections, levels] = [sectionRows(results), levelRows(results)];
  const rows = [...sections, ...levels];
  const hasFractions = results.length <= MOST_WITH_FRACTIONS;
  const cellText = (score: Score): string =>
    hasFractions ? `${formatFraction(score)} ${formatPercent(score).padStart(6)}` : formatPercent(score);
  const totals = results.map((result) => formatCount(scoreOf(result.cases).total));
  const labelWidth = Math.max(TOTALS_LABEL.length, ...rows.map((row) => row.label.length));
  const widths = names.map((name, column) =>
    Math.max(name.length, totals[column].length, ...rows.map((row) => cellText(row.scores[column]).length)),
  );
  const bands = splitColumns(widths, LINE_WIDTH - labelWidth);

  const plainLine = (label: string, cells: readonly string[], band: readonly number[]): string =>
    [label.padEnd(labelWidth), ...band.map((column) => cells[column].padStart(widths[column]))].join(GAP);
  const scoreLine = ({ label, scores }: ScoreRow, band: readonly number[]): string => {
    const cells = scores.map((score, column) =>
      (score.passed < score.total ? colors.yellow : String)(cellText(score).padStart(widths[column])),
    );
    return plainLine(label, cells, band) + (scores.length === 1 ? GAP + bar(scores[0], colors) : "");
  };
  const table = (title: string, body: readonly ScoreRow[], band: readonly number[]): string[] => [
    colors.bold(plainLine(title, names, band)),
    ...body.map((row) => scoreLine(row, band)),
  ];
  return [
    ...bands.flatMap((band) => [...table("Section", sections, band), ""]),
    ...bands.flatMap((band) => [
      ...table("Level", levels, band),
      ...(hasFractions ? [] : [plainLine(TOTALS_LABEL, totals, band)]),
      "",
    ]),
  ];
}
