// The report for a terminal. Failures come first and scores last, so that the verdict is what stays on the screen.
import picocolors from "picocolors";
import { describeChanges, findChanges, type Changes } from "../scoring/changes.js";
import { LEVELS, type CaseResult, type RunResult } from "../model.js";
import { levelRows, sectionRows, type ScoreRow } from "../scoring/score-table.js";
import { countOf, formatCount, formatFraction, formatPercent, groupBy, type Score } from "../scoring/score.js";
import { failsGate, judgeCases, type JudgedCase, type Verdict } from "../scoring/verdict.js";
import { visible } from "../text/visible-text.js";
import * as wording from "../text/wording.js";

export interface TerminalOptions {
  /** Off by default. */
  color?: boolean;
  previous?: readonly RunResult[];
  /** Lists everything, however long. */
  verbose?: boolean;
}

type Colors = ReturnType<typeof picocolors.createColors>;

interface Style {
  colors: Colors;
  /** How many failures are shown in full. */
  failureLimit: number;
  /** How many lines any other list has. */
  listLimit: number;
}

const FAILURE_LIMIT = 50;
const LIST_LIMIT = 15;
const BAR_WIDTH = 20;

function shorten(lines: readonly string[], { colors, listLimit }: Style): string[] {
  if (lines.length <= listLimit + 1) return [...lines];
  return [...lines.slice(0, listLimit), colors.dim(`  ... and ${formatCount(lines.length - listLimit)} more`)];
}

function failureBlock(failure: JudgedCase, { colors }: Style): string[] {
  const tints: Record<string, (text: string) => string> = {
    expected: colors.green,
    actual: colors.red,
    rerun: colors.dim,
  };
  const tag = colors.bold(colors.red(failure.verdict.toUpperCase()));
  const topic = colors.dim(`[${visible(failure.function ?? failure.section)}, ${failure.level}]`);
  return [
    `${tag} ${colors.cyan(wording.describePlace(failure))} ${colors.bold(visible(failure.name))} ${topic}`,
    `  ${wording.describeProblem(failure)}`,
    ...wording
      .listEvidence(failure)
      .map(([label, text]) => `  ${`${label}:`.padEnd(9)} ${tints[label]?.(text) ?? text}`),
    "",
  ];
}

/** Takes from each file in turn, firmest level first, so that one broken function does not hide the others. */
function chooseFailures(failures: readonly JudgedCase[], limit: number): Set<JudgedCase> {
  const byLevel = failures.toSorted((left, right) => LEVELS.indexOf(left.level) - LEVELS.indexOf(right.level));
  const files = [...groupBy(byLevel, (each) => each.file).values()];
  if (files.length === 1) return new Set(failures);
  const turns = files.flatMap((file) => file.map((failure, turn) => ({ failure, turn })));
  turns.sort((left, right) => left.turn - right.turn);
  return new Set(turns.slice(0, limit).map((each) => each.failure));
}

function failureLines(cases: readonly JudgedCase[], style: Style): string[] {
  const failures = cases.filter((each) => failsGate(each.verdict) && each.verdict !== "outdated");
  const chosen = chooseFailures(failures, style.failureLimit);
  const blocks = failures.filter((each) => chosen.has(each)).flatMap((each) => failureBlock(each, style));
  if (chosen.size === failures.length) return blocks;
  const files = [...groupBy(failures, (each) => each.file)].sort((left, right) => right[1].length - left[1].length);
  const counts = files.map(([file, { length }]) => `${formatCount(length).padStart(7)}  ${visible(file)}`);
  return [
    ...blocks,
    style.colors.bold(`Shown: ${chosen.size} of ${countOf(failures.length, "failure")}. All of them, by file:`),
    ...shorten(counts, style),
    "Give a file as the filter to see all of its failures, or add --verbose to see every one.",
    "",
  ];
}

function caseLine(subject: CaseResult, note?: string): string {
  return `  ${wording.describePlace(subject)} ${visible(subject.name)}${note ? `: ${visible(note)}` : ""}`;
}

function list(title: string, lines: readonly string[], style: Style): string[] {
  if (lines.length === 0) return [];
  return [style.colors.bold(`${title} (${formatCount(lines.length)})`), ...shorten(lines, style), ""];
}

function detailLines(cases: readonly JudgedCase[], changes: Changes | undefined, style: Style): string[] {
  const linesOf = (verdict: Verdict, note: "knownFailure" | "message"): string[] =>
    cases.filter((each) => each.verdict === verdict).map((each) => caseLine(each, each[note]));
  const changed = changes?.groups.filter(({ kind }) => kind === "broken" || kind === "fixed") ?? [];
  return [
    ...list("Skipped", linesOf("skip", "message"), style),
    ...list("Known failures", linesOf("known", "knownFailure"), style),
    ...failureLines(cases, style),
    ...list("Passing now, but in the baseline; run with --update-baseline", linesOf("outdated", "knownFailure"), style),
    ...changed.flatMap((group) =>
      list(
        `Changed: ${group.label}`,
        group.cases.map((each) => caseLine(each)),
        style,
      ),
    ),
  ];
}

function bar({ passed, total }: Score, colors: Colors): string {
  const filled = total === 0 ? 0 : Math.floor((passed * BAR_WIDTH) / total);
  return colors.green("█".repeat(filled)) + colors.dim("░".repeat(BAR_WIDTH - filled));
}

function scoreLines(results: readonly RunResult[], names: readonly string[], colors: Colors): string[] {
  const tables = Object.entries({ Section: sectionRows(results), Level: levelRows(results) });
  const rows = tables.flatMap(([, each]) => each);
  // Fractions for more than two implementations would not fit in 80 columns.
  const cellText = (score: Score): string =>
    results.length > 2 ? formatPercent(score) : `${formatFraction(score)} ${formatPercent(score).padStart(6)}`;
  const labelWidth = Math.max("Section".length, ...rows.map((row) => row.label.length));
  const widths = names.map((name, index) =>
    Math.max(name.length, ...rows.map((row) => cellText(row.scores[index]).length)),
  );
  const line = ({ label, scores }: ScoreRow): string => {
    const cells = scores.map((score, index) =>
      (score.passed < score.total ? colors.yellow : String)(cellText(score).padStart(widths[index])),
    );
    return [label.padEnd(labelWidth), ...cells, ...(scores.length === 1 ? [bar(scores[0], colors)] : [])].join("  ");
  };
  return tables.flatMap(([title, each]) => [
    colors.bold([title.padEnd(labelWidth), ...names.map((name, index) => name.padStart(widths[index]))].join("  ")),
    ...each.map(line),
    "",
  ]);
}

export function renderTerminal(results: readonly RunResult[], options: TerminalOptions = {}): string {
  const colors = picocolors.createColors(options.color ?? false);
  const style: Style = options.verbose
    ? { colors, failureLimit: Infinity, listLimit: Infinity }
    : { colors, failureLimit: Math.ceil(FAILURE_LIMIT / results.length), listLimit: LIST_LIMIT };
  const names = wording.displayNames(results);
  const judged = results.map(judgeCases);
  const changes = findChanges(results, options.previous);

  const details = judged.flatMap((cases, index) => {
    const lines = detailLines(cases, changes[index], style);
    return results.length > 1 && lines.length > 0 ? [colors.inverse(`== ${names[index]} ==`), "", ...lines] : lines;
  });
  const verdicts = results.flatMap((result, index) => {
    const gate = wording.describeGate(result);
    const tag = colors.bold((gate === "PASS" ? colors.green : colors.red)(gate));
    const notes = [...wording.listNotes(result), ...(options.previous ? [describeChanges(changes[index])] : [])];
    const duration = colors.dim(`(${wording.describeDuration(result.durationMs)})`);
    return [
      `${tag} ${colors.bold(names[index])}: ${wording.describeCounts(judged[index])} ${duration}`,
      ...notes.map((note) => `     ${note}`),
    ];
  });
  const mismatch = wording.describeCorpusMismatch(results);
  const warnings = mismatch ? [colors.yellow(mismatch)] : [];
  return `${[...details, ...scoreLines(results, names, colors), ...warnings, ...verdicts].join("\n")}\n`;
}
