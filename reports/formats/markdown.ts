// A summary in GitHub's Markdown, short enough for a pull request's comment or a job summary.
import { describeChanges, findChanges, type Changes } from "../scoring/changes.js";
import type { CaseResult, RunResult } from "../model.js";
import { levelRows, sectionRows, type ScoreRow } from "../scoring/score-table.js";
import { formatCount, formatFraction, formatPercent, type Score } from "../scoring/score.js";
import { failsGate, judgeCases, type JudgedCase, type Verdict } from "../scoring/verdict.js";
import { visible } from "../text/visible-text.js";
import * as wording from "../text/wording.js";

export interface MarkdownOptions {
  previous?: readonly RunResult[];
}

/** Characters for all the lists together. GitHub takes a comment of at most 65,536. */
const LIST_BUDGET = 50_000;

/** Escapes whatever could open a span, a tag, a table cell or a bare link. */
function text(raw: string): string {
  return visible(raw).replace(/[\\`*_~[\]<>&|#$@!]|:(?! |\d\d UTC)|(?<=www)\./gi, "\\$&");
}

/** A run of backticks longer than any in `content`. */
function fenceFor(content: string, shortest: number): string {
  return "`".repeat((content.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** GitHub makes no mentions, issue links or emoji inside a code span. */
function code(raw: string): string {
  const content = visible(raw);
  const fence = fenceFor(content, 1);
  const padding = /^[ `]|[ `]$|^$/.test(content) ? " " : "";
  return fence + padding + content + padding + fence;
}

function table(title: string, names: readonly string[], rows: readonly ScoreRow[]): string {
  const cell = (score: Score): string =>
    score.total === 0 ? "-" : `${formatPercent(score)} (${formatFraction(score)})`;
  return [
    [title, ...names.map(text)],
    ["---", ...names.map(() => "---:")],
    ...rows.map(({ label, scores }) => [text(label), ...scores.map(cell)]),
  ]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function caseItem(subject: CaseResult, note?: string): string {
  return `- ${code(wording.describePlace(subject))} ${code(subject.name)}${note ? `: ${code(note)}` : ""}`;
}

function failureItem(failure: JudgedCase): string {
  const evidence = wording.listEvidence(failure).map(([label, value]) => `${`${label}:`.padEnd(9)} ${value}`);
  const lines = [`${failure.verdict}: ${wording.describeProblem(failure)}`, ...evidence];
  const fence = fenceFor(lines.join("\n"), 3);
  return [caseItem(failure), ...[`${fence}text`, ...lines, fence].map((line) => `  ${line}`)].join("\n");
}

function list(title: string, items: readonly string[], budget: number): string {
  let used = 0;
  const shown = items.filter((item) => (used += item.length + 1) <= budget);
  const hidden = items.length - shown.length;
  if (hidden > 0) shown.push(`- ${formatCount(hidden)} more, which the HTML and JSON reports list`);
  return `<details><summary>${title} (${formatCount(items.length)})</summary>\n\n${shown.join("\n")}\n\n</details>`;
}

function listsOf(cases: readonly JudgedCase[], changes?: Changes): [title: string, items: string[]][] {
  const items = (verdict: Verdict, note: "knownFailure" | "message"): string[] =>
    cases.filter((each) => each.verdict === verdict).map((each) => caseItem(each, each[note]));
  const lists: [string, string[]][] = [
    ["Failures", cases.filter((each) => failsGate(each.verdict)).map(failureItem)],
    ["Known failures", items("known", "knownFailure")],
    ["Skipped", items("skip", "message")],
  ];
  for (const group of changes?.groups ?? [])
    lists.push([`Changed: ${group.label}`, group.cases.map((each) => caseItem(each))]);
  return lists.filter(([, each]) => each.length > 0);
}

export function renderMarkdown(results: readonly RunResult[], { previous }: MarkdownOptions = {}): string {
  const names = wording.displayNames(results);
  const changes = findChanges(results, previous);
  const judged = results.map(judgeCases);
  const lists = judged.map((cases, index) => listsOf(cases, changes[index]));
  const budget = LIST_BUDGET / lists.flat().length;
  const details = results.flatMap((result, index) => {
    const notes = [
      `Version: ${result.implementation.version}`,
      ...wording.listNotes(result),
      ...(previous ? [describeChanges(changes[index])] : []),
    ];
    return [
      `## ${text(names[index])}`,
      `**${wording.describeGate(result)}**: ${wording.describeCounts(judged[index])}.`,
      notes.map((note) => `- ${text(note)}`).join("\n"),
      ...lists[index].map(([title, items]) => list(title, items, budget)),
    ];
  });
  const mismatch = wording.describeCorpusMismatch(results);
  const blocks = [
    "# Lua 5.1 conformance",
    ...(mismatch ? [`> ${mismatch}`] : []),
    table("Level", names, levelRows(results)),
    table("Section", names, sectionRows(results)),
    ...details,
  ];
  return `${blocks.join("\n\n")}\n`;
}
