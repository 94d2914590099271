// An opened case: its source, and what each implementation did wrong.
import { manualLink } from "../../manual.js";
import { sectionLabel } from "../../score.js";
import { VERDICT_WORDS } from "../../verdict.js";
import type { PageData, PageProblem, PageRun } from "../page-data.js";
import { button, element, externalLink, type Child } from "./dom.js";
import { sourceListing } from "./source-listing.js";

const COPIED_NOTICE_MS = 1500;

/** Marks the part of `text` that lies between the start and the end which it shares with `other`. */
function markDifference(text: string, other: string): Child[] {
  const [own, theirs] = [text, other].map((each) => each.match(/\\\d{3}|\\.|\w+|./gsu) ?? []);
  const shortest = Math.min(own.length, theirs.length);
  let start = 0;
  while (start < shortest && own[start] === theirs[start]) start++;
  let end = 0;
  while (start + end < shortest && own.at(-1 - end) === theirs.at(-1 - end)) end++;
  if (start + end === 0) return [text];
  const middle = own.slice(start, own.length - end).join("");
  return [own.slice(0, start).join(""), middle && element("mark", {}, middle), own.slice(own.length - end).join("")];
}

function copyButton(code: HTMLElement): HTMLElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      control.textContent = "Copied";
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      control.textContent = "Selected";
    }
    setTimeout(() => (control.textContent = "Copy"), COPIED_NOTICE_MS);
  };
  const control = button({ class: "link", "aria-live": "polite" }, () => void copy(), "Copy");
  return control;
}

function evidenceList({ evidence }: PageProblem): HTMLElement {
  const values = new Map(evidence);
  const counterparts = new Map([
    ["expected", values.get("actual")],
    ["actual", values.get("expected")],
  ]);
  const entries = evidence.flatMap(([label, text]) => {
    const other = counterparts.get(label);
    const code = element("code", {}, other === undefined ? text : markDifference(text, other));
    return [element("dt", {}, label), element("dd", { class: label }, code, label === "rerun" && copyButton(code))];
  });
  return element("dl", {}, entries);
}

function problemBlock(run: PageRun, index: number, problem: PageProblem, file: string): HTMLElement {
  const verdict = run.verdicts[index]!;
  const lines = problem.failingLine === undefined ? [] : [problem.failingLine];
  const outcome = VERDICT_WORDS[verdict] + lines.map((line) => ` at line ${line}`).join("");
  return element(
    "div",
    { class: "problem" },
    element("h3", {}, `${run.name} `, element("span", { class: `chip ${verdict}` }, outcome)),
    element("p", {}, problem.message),
    evidenceList(problem),
    problem.source && sourceListing(problem.source, file, lines),
  );
}

export function caseDetails({ cases }: PageData, runs: readonly PageRun[], index: number): HTMLElement {
  const { source, section, file, function: name } = cases[index];
  const problems = runs.map((run) => run.problems[index]);
  const failingLines = problems.flatMap((problem) => (problem?.source ? [] : (problem?.failingLine ?? [])));
  const manual = externalLink(manualLink(section, name), `Manual: ${sectionLabel(section)}${name ? `, ${name}` : ""}`);
  return element(
    "div",
    { class: "case-details" },
    source
      ? sourceListing(source, file, failingLines)
      : element("p", { class: "muted" }, "A saved result holds no source for a case that passed."),
    problems.map((problem, position) => problem && problemBlock(runs[position], index, problem, file)),
    element("p", {}, manual),
  );
}
