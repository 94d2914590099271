// An opened case: its source, and what each implementation did wrong.
import { manualLink } from "../../../../support/manual.js";
import { countOf, sectionLabel } from "../../../scoring/score.js";
import { VERDICT_WORDS } from "../../../scoring/verdict.js";
import type { PageProblem, PageRun } from "../../data/page-data.js";
import { button, element, externalLink } from "../elements/dom.js";
import type { Context } from "../context/panel.js";
import { evidenceList } from "../elements/evidence.js";
import { playableSource } from "../playground/playground.js";
import { sourceListing } from "../elements/source-listing.js";

function causeLine({ showCases }: Context, run: PageRun, rank: number): HTMLElement {
  const { name, cases } = run.causes[rank];
  const control = button({ class: "link" }, () => showCases({ implementation: run.name, cause: name }), name);
  return element("div", { class: "case-cause" }, "Cause: ", control, ` (${countOf(cases.length, "failure")})`);
}

function problemBlock(context: Context, run: PageRun, index: number, problem: PageProblem, file: string): HTMLElement {
  const verdict = run.verdicts[index]!;
  const lines = problem.failingLine === undefined ? [] : [problem.failingLine];
  const outcome = VERDICT_WORDS[verdict] + lines.map((line) => ` at line ${line}`).join("");
  return element(
    "div",
    { class: "problem" },
    element("h3", {}, `${run.name} `, element("span", { class: `chip ${verdict}` }, outcome)),
    element("p", {}, problem.message),
    problem.cause !== undefined && causeLine(context, run, problem.cause),
    evidenceList(problem.evidence),
    problem.source && sourceListing(problem.source, file, lines),
  );
}

export function caseDetails(context: Context, runs: readonly PageRun[], index: number): HTMLElement {
  const { cases, playground } = context.data;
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
    problems.map((problem, position) => problem && problemBlock(context, runs[position], index, problem, file)),
    element("p", {}, manual),
  );
}
