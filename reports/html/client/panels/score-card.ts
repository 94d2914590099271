// An implementation's score, outcomes and notes.
import { LEVELS } from "../../../../support/manual.js";
import { formatCount, formatFraction, formatPercent, groupBy } from "../../../scoring/score.js";
import { VERDICT_WORDS, VERDICTS } from "../../../scoring/verdict.js";
import type { PageRun } from "../../data/page-data.js";
import { levelScores, scoreBar } from "./bars.js";
import { button, element } from "../elements/dom.js";
import type { Context } from "../context/panel.js";

function verdictCounts({ showCases }: Context, run: PageRun): HTMLElement[] {
  const groups = groupBy(run.verdicts, (verdict) => verdict);
  return VERDICTS.filter((verdict) => verdict !== "pass" && groups.has(verdict)).map((outcome) =>
    button(
      { class: `chip ${outcome}` },
      () => showCases({ implementation: run.name, outcome }),
      `${formatCount(groups.get(outcome)!.length)} ${VERDICT_WORDS[outcome]}`,
    ),
  );
}

export function scoreCard(context: Context, run: PageRun): HTMLElement {
  const scores = levelScores(context.data, run, context.data.cases.keys());
  const levels = LEVELS.filter((level) => scores[level].total > 0).map((level) =>
    element(
      "li",
      { title: `${formatFraction(scores[level])} passed` },
      element("span", {}, level),
      scoreBar(scores[level], level),
      element("b", {}, formatPercent(scores[level])),
    ),
  );
  const gate = element(
    "span",
    { class: `chip ${run.gate.toLowerCase()}` },
    run.gate === "PASS" ? "gate passes" : "gate fails",
  );
  return element(
    "article",
    { class: "card" },
    element("div", { class: "card-head" }, element("h3", {}, run.name), gate),
    element("p", { class: "version", title: run.version }, run.version),
    element(
      "p",
      { class: "total" },
      element("b", {}, formatPercent(scores.all)),
      ` ${formatFraction(scores.all)} that apply`,
    ),
    element("ul", { class: "levels" }, levels),
    element("div", { class: "chips" }, verdictCounts(context, run)),
    element(
      "ul",
      { class: "notes" },
      [...run.notes, run.startedAt].map((note) => element("li", {}, note)),
    ),
  );
}
