// JUnit XML, with one suite for each corpus file. It has a failure or an error exactly when the gate fails.
// It keeps to the attributes of the strictest reader, the schema of Jenkins's xUnit plugin.
import type { RunResult } from "../result/model.js";
import { groupBy } from "../scoring/score.js";
import { judgeCases, type JudgedCase, type Verdict } from "../scoring/verdict.js";
import { escapeMarkup, visible } from "../text/visible-text.js";
import {
  describePlace,
  describeProblem,
  describeScore,
  listEvidence,
  listNotes,
  listWarnings,
} from "../wording/wording.js";

const ELEMENTS: Readonly<Record<Verdict, "failure" | "error" | "skipped" | undefined>> = {
  pass: undefined,
  fail: "failure",
  outdated: "failure",
  differs: "failure",
  crash: "error",
  timeout: "error",
  known: "skipped",
  skip: "skipped",
  inapplicable: "skipped",
};

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(visible(String(value)))}"`)
    .join("");
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

function count(cases: readonly JudgedCase[], element: string): number {
  return cases.filter((each) => ELEMENTS[each.verdict] === element).length;
}

function totals(cases: readonly JudgedCase[]): Record<string, number> {
  return { tests: cases.length, failures: count(cases, "failure"), errors: count(cases, "error") };
}

/** Readers take what follows the last dot for the class, and the rest for its package: string/sub.lua is string.sub. */
function className(file: string): string {
  return file
    .replace(/\.\w+$/, "")
    .replaceAll(".", "_")
    .replaceAll("/", ".");
}

function testCase(subject: JudgedCase): string {
  const { name, file, verdict, durationMs } = subject;
  const opening = `    <testcase${attributes({ name, classname: className(file), time: seconds(durationMs) })}`;
  const element = ELEMENTS[verdict];
  if (!element) return `${opening}/>`;
  const problem = describeProblem(subject);
  const message = verdict === "known" ? `known failure: ${subject.knownFailure}` : problem;
  const evidence = listEvidence(subject).map(([label, text]) => `${label}: ${text}`);
  const body = escapeMarkup([`${describePlace(subject)}: ${problem}`, ...evidence].join("\n"));
  const details = attributes(element === "skipped" ? { message } : { message, type: verdict });
  return `${opening}>\n      <${element}${details}>${body}</${element}>\n    </testcase>`;
}

export function renderJUnit(result: RunResult): string {
  const cases = judgeCases(result);
  const { name, version } = result.implementation;
  const properties = [
    ["implementation", name],
    ["version", version],
    ["score", describeScore(result)],
    ...listWarnings(result).map((warning) => ["warning", warning]),
    ...listNotes(result).map((note) => ["note", note]),
  ];
  const suites = [...groupBy(cases, (each) => each.file)].flatMap(([file, members]) => {
    const time = seconds(members.reduce((total, each) => total + each.durationMs, 0));
    return [
      `  <testsuite${attributes({ name: file, ...totals(members), skipped: count(members, "skipped"), time })}>`,
      "    <properties>",
      ...properties.map(([name, value]) => `      <property${attributes({ name, value })}/>`),
      "    </properties>",
      ...members.map(testCase),
      "  </testsuite>",
    ];
  });
  const header = attributes({ name: `Moonproof: ${name}`, ...totals(cases), time: seconds(result.durationMs) });
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${header}>`, ...suites, "</testsuites>", ""].join("\n");
}
