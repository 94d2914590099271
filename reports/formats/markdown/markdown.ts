// A summary in GitHub's Markdown, short enough for a pull request's comment or a job summary.
import { isNewFailure, type CaseResult, type RunResult } from "../../result/model.js";
import { chooseExamples, countFailures, rankCauses, type RankedCause } from "../../scoring/causes.js";
import { describeChanges, findChanges, type Changes } from "../../scoring/changes.js";
import { levelRows, sectionRows } from "../../scoring/score-table.js";
import { formatCount } from "../../scoring/score.js";
import { judgeCases, type JudgedCase, type Verdict } from "../../scoring/verdict.js";
import * as causeWording from "../../wording/cause-wording.js";
import * as wording from "../../wording/wording.js";
import { code, codeBlock, folded, text } from "./syntax.js";
import { causeTable, scoreboard, scoreTable } from "./tables.js";

export interface MarkdownOptions {
  previous?: readonly RunResult[];
}

interface CaseList {
  title: string;
  /** How many cases the list is about. Each of `items` shows one. */
  total: number;
  items: string[];
}

/** Characters for all the lists together. GitHub takes a comment of at most 65,536. */
const LIST_BUDGET = 40_000;
const LIST_LIMIT = 30;

function caseItem(subject: CaseResult, note?: string): string {
  return `- ${code(wording.describePlace(subject))} ${code(subject.name)}${note ? `: ${code(note)}` : ""}`;
}

function failureItem(failure: JudgedCase, cause: string, isBrief: boolean): string {
  const problem = wording.describeProblem(failure);
  const evidence = isBrief ? causeWording.briefEvidence(failure) : wording.listEvidence(failure);
  const lines = [
    `${failure.verdict}: ${isBrief ? causeWording.excerpt(problem) : problem}`,
    ...[["cause", cause], ...evidence].map(([label, value]) => `${`${label}:`.padEnd(9)} ${value}`),
  ];
  return [caseItem(failure), ...codeBlock(lines).map((line) => `  ${line}`)].join("\n");
}

/** Every failure if they are few, and otherwise examples of the leading causes. */
function failureList(causes: readonly RankedCause[], implementations: number): CaseList {
  const total = countFailures(causes);
  if (total <= causeWording.FEW_FAILURES) {
    const items = causes.flatMap(({ name, cases }) => cases.map((each) => failureItem(each, name, false)));
    return { title: "Failures", total, items };
  }
  const items = causes
    .slice(0, causeWording.causeLimit(implementations))
    .flatMap((cause) =>
      chooseExamples(cause, implementations === 1 ? 2 : 1).map((each) => failureItem(each, cause.name, true)),
    );
  return { title: "Examples of the failures", total, items };
}

function otherLists(cases: readonly JudgedCase[], changes?: Changes): CaseList[] {
  const listOf = (title: string, members: readonly CaseResult[], note?: "knownFailure" | "message"): CaseList => ({
    title,
    total: members.length,
    items: members.slice(0, LIST_LIMIT).map((each) => caseItem(each, note && each[note])),
  });
  const having = (verdict: Verdict): JudgedCase[] => cases.filter((each) => each.verdict === verdict);
  return [
    listOf("Passing here, but not on the reference", having("differs")),
    listOf("Passing now, but in the baseline; run with --update-baseline", having("outdated"), "knownFailure"),
    listOf("Skipped", having("skip"), "message"),
    ...(changes?.groups ?? []).map((group) => listOf(`Changed: ${group.label}`, group.cases)),
  ];
}

function renderList({ title, total, items }: CaseList, budget: number): string {
  let used = 0;
  const shown = items.filter((item) => (used += item.length + 1) <= budget);
  const hidden = total - shown.length;
  if (hidden > 0) shown.push(`- ${formatCount(hidden)} more, which the HTML and JSON reports list`);
  return folded(`${title} (${formatCount(total)})`, shown.join("\n"));
}

function verdictBlocks(result: RunResult, cases: readonly JudgedCase[], extraNotes: readonly string[]): string[] {
  const notes = [`Version: ${result.implementation.version}`, ...wording.listNotes(result), ...extraNotes];
  return [
    `**${wording.describeGate(result)}**: ${wording.describeCounts(cases)}. Score: ${wording.describeScore(result)}.`,
    ...wording.listWarnings(result).map((warning) => `> **Warning:** ${text(warning)}`),
    notes.map((note) => `- ${text(note)}`).join("\n"),
  ];
}

export function renderMarkdown(results: readonly RunResult[], { previous }: MarkdownOptions = {}): string {
  const names = wording.displayNames(results);
  const changes = findChanges(results, previous);
  const causeLimit = causeWording.causeLimit(results.length);
  const runs = results.map((result, index) => {
    const [cases, causes] = [judgeCases(result), rankCauses(result, isNewFailure)];
    const lists = [failureList(causes, results.length), ...otherLists(cases, changes[index])];
    return { result, cases, causes, lists: lists.filter((list) => list.total > 0) };
  });
  const budget = LIST_BUDGET / runs.flatMap((run) => run.lists).length;
  const details = runs.flatMap(({ result, cases, causes, lists }, index) => {
    const known = rankCauses(result, (each) => !isNewFailure(each));
    const knownTitle = `Known failures (${formatCount(countFailures(known))})`;
    return [
      `## ${text(names[index])}`,
      ...verdictBlocks(result, cases, previous ? [describeChanges(changes[index])] : []),
      ...(causes.length > 0
        ? [`### ${causeWording.describeCauses(causes, cases)}`, causeTable(causes, causeLimit)]
        : []),
      ...lists.map((list) => renderList(list, budget)),
      ...(known.length > 0 ? [folded(knownTitle, causeTable(known, causeLimit))] : []),
    ];
  });
  const mismatch = wording.describeCorpusMismatch(results);
  const blocks = [
    "# Lua 5.1 conformance",
    ...(mismatch ? [`> ${mismatch}`] : []),
    ...(results.length > 1 ? [scoreboard(results, names)] : []),
    ...details,
    "## Scores by level and section",
    scoreTable("Level", names, levelRows(results)),
    scoreTable("Section", names, sectionRows(results)),
  ];
  return `${blocks.join("\n\n")}\n`;
}
