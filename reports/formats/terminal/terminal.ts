// The report for a terminal. Causes come first and scores last, so that the verdict is what stays on the screen.
import { isNewFailure, type CaseResult, type RunResult } from "../../result/model.js";
import { rankCauses, type RankedCause } from "../../scoring/causes.js";
import { describeChanges, findChanges, type ChangeKind, type Changes } from "../../scoring/changes.js";
import { applies, countOf, groupBy } from "../../scoring/score.js";
import { judgeCases, type JudgedCase, type Verdict } from "../../scoring/verdict.js";
import { LARGEST_CAUSES, nameWithCount } from "../../wording/cause-wording.js";
import { visible } from "../../text/visible-text.js";
import * as wording from "../../wording/wording.js";
import { failureLines, isShortened } from "./failures.js";
import { scoreLines } from "./score-tables.js";
import { chooseStyle, list, type Style } from "./style.js";

export interface TerminalOptions {
  /** Off by default. */
  color?: boolean;
  previous?: readonly RunResult[];
  /** Lists everything, however long. */
  verbose?: boolean;
}

interface Run {
  result: RunResult;
  name: string;
  cases: JudgedCase[];
  /** Of the failures that no baseline excuses. */
  causes: RankedCause[];
  changes?: Changes;
}

/** The other kinds of change are only counted. */
const LISTED_CHANGES: readonly ChangeKind[] = ["broken", "fixed", "exposed"];

function caseLine(subject: CaseResult, note?: string): string {
  return `  ${wording.describePlace(subject)} ${visible(subject.name)}${note ? `: ${visible(note)}` : ""}`;
}

/** Cases that skip for one reason share a line. */
function skipLines(cases: readonly JudgedCase[], style: Style): string[] {
  const skips = cases.filter((each) => each.verdict === "skip");
  const lines = [...groupBy(skips, (each) => (style.verbose ? each : each.message)).values()].map((members) => {
    const [first] = members;
    if (members.length === 1) return caseLine(first, first.message);
    return `  ${countOf(members.length, "case")}: ${wording.describeProblem(first)}`;
  });
  return list("Skipped", lines, style, skips.length);
}

function detailLines({ cases, causes, changes }: Run, style: Style): string[] {
  const listOf = (title: string, verdict: Verdict, note: "knownFailure" | "message"): string[] => {
    const lines = cases.filter((each) => each.verdict === verdict).map((each) => caseLine(each, each[note]));
    return list(title, lines, style);
  };
  const changed = changes?.groups.filter(({ kind }) => style.verbose || LISTED_CHANGES.includes(kind)) ?? [];
  return [
    ...failureLines(causes, cases, style),
    ...listOf("Passing here, but not on the reference", "differs", "message"),
    ...listOf("Passing now, but in the baseline; run with --update-baseline", "outdated", "knownFailure"),
    ...(style.verbose ? listOf("Known failures", "known", "knownFailure") : []),
    ...(style.crowded ? [] : skipLines(cases, style)),
    ...(style.verbose ? listOf("Not applicable", "inapplicable", "message") : []),
    ...changed.flatMap((group) =>
      list(
        `Changed: ${group.label}`,
        group.cases.map((each) => caseLine(each)),
        style,
      ),
    ),
  ];
}

function verdictLines({ result, name, cases }: Run, extraNotes: readonly string[], { colors }: Style): string[] {
  const gate = wording.describeGate(result);
  const tag = colors.bold((gate === "PASS" ? colors.green : colors.red)(gate));
  const duration = colors.dim(`(${wording.describeDuration(result.durationMs)})`);
  const warnings = wording.listWarnings(result).map((warning) => colors.bold(colors.yellow(`WARNING: ${warning}`)));
  // Where every case applies, the table above says as much.
  const score = result.cases.every(applies) ? [] : [`Score: ${wording.describeScore(result)}`];
  return [
    `${tag} ${colors.bold(name)}: ${wording.describeCounts(cases)} ${duration}`,
    ...[...warnings, ...score, ...wording.listNotes(result), ...extraNotes].map((note) => `     ${note}`),
  ];
}

export function renderTerminal(results: readonly RunResult[], options: TerminalOptions = {}): string {
  const style = chooseStyle(results.length, options.color ?? false, options.verbose ?? false);
  const { colors } = style;
  const names = wording.displayNames(results);
  const changes = findChanges(results, options.previous);
  const runs = results.map((result, index): Run => {
    const causes = rankCauses(result, isNewFailure);
    return { result, name: names[index], cases: judgeCases(result), causes, changes: changes[index] };
  });

  const details = runs.flatMap((run) => {
    const lines = detailLines(run, style);
    return runs.length > 1 && lines.length > 0 ? [colors.inverse(`== ${run.name} ==`), "", ...lines] : lines;
  });
  const hint = runs.some((run) => isShortened(run.causes, style))
    ? ["Add --verbose to list every failure, or --html FILE to browse them by cause.", ""]
    : [];
  const verdicts = runs.flatMap((run) => {
    const notes = options.previous ? [describeChanges(run.changes)] : [];
    // The ranking has scrolled away by now.
    if (!style.crowded && isShortened(run.causes, style)) {
      notes.push(`Largest causes: ${run.causes.slice(0, LARGEST_CAUSES).map(nameWithCount).join(", ")}`);
    }
    return verdictLines(run, notes, style);
  });
  const mismatch = wording.describeCorpusMismatch(results);
  const warnings = mismatch ? [colors.yellow(mismatch)] : [];
  return `${[...details, ...hint, ...scoreLines(results, names, colors), ...warnings, ...verdicts].join("\n")}\n`;
}
