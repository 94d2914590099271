// An opened case: its source, and what each implementation did wrong.
import { manualLink } from "../../../../support/manual.js";
import { sectionLabel } from "../../../scoring/score.js";
import { VERDICT_WORDS } from "../../../scoring/verdict.js";
import type { PageData, PageProblem, PageRun } from "../../page-data.js";
import { element, externalLink } from "../dom.js";
import { evidenceList } from "./evidence.js";
import { playableSource } from "../playground/playground.js";
import { sourceListing } from "./source-listing.js";

function problemBlock(run: PageRun, index: number, problem: PageProblem, file: string): HTMLElement {
  const verdict = run.verdicts[index]!;
  const lines = problem.failingLine === undefined ? [] : [problem.failingLine];
  const outcome = VERDICT_WORDS[verdict] + lines.map((line) => ` at line ${line}`).join("");
  return element(
    "div",
    { class: "problem" },
    element("h3", {}, `${run.name} `, element("span", { class: `chip ${verdict}` }, outcome)),
    element("p", {}, problem.message),
    evidenceList(problem.evidence),
    problem.source && sourceListing(problem.source, file, lines),
  );
}

export function caseDetails({ cases, playground }: PageData, runs: readonly PageRun[], index: number): HTMLElement {
  const { source, section, file, function: name } = cases[index];
  const problems = runs.map((run) => run.problems[index]);
  const failingLines = problems.flatMap((problem) => (problem?.source ? [] : (problem?.failingLine ?? [])));
  const manual = externalLink(manualLink(section, name), `Manual: ${sectionLabel(section)}${name ? `, ${name}` : ""}`);
  return element(
    "div",
    { class: "case-details" },
    source
      ? playableSource(playground, cases[index], source, failingLines)
      : element("p", { class: "muted" }, "A saved result holds no source for a case that passed."),
    problems.map((problem, position) => problem && problemBlock(runs[position], index, problem, file)),
    element("p", {}, manual),
  );
}
