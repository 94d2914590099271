// The manual's sections by implementations. A section opens into its subsections and functions.
import { findSection, LEVELS, manualLink, type Level } from "../../../../support/manual.js";
import {
  formatCount,
  formatFraction,
  formatPercent,
  groupBy,
  mainSection,
  sortSections,
  type Score,
} from "../../../scoring/score.js";
import type { PageData, PageRun } from "../../data/page-data.js";
import { LEVEL_MEANINGS, levelScores, scoreBar } from "./bars.js";
import { button, element, externalLink, spoken } from "../elements/dom.js";
import type { Context, Panel } from "../context/panel.js";

const MOST_WIDE_COLUMNS = 6;

interface Topic {
  section: string;
  function?: string;
  indexes: number[];
}

function titleOf(topic: Topic): string {
  return topic.function ?? findSection(topic.section)?.title ?? "";
}

function subtopics({ cases }: PageData, parent: Topic): Topic[] {
  const sections = groupBy(parent.indexes, (index) => cases[index].section);
  const functions = groupBy(parent.indexes, (index) => cases[index].function);
  const names = [...functions.keys()].filter((name) => name !== undefined).sort();
  return [
    ...sortSections(sections.keys())
      .filter((section) => section !== parent.section)
      .map((section) => ({ section, indexes: sections.get(section)! })),
    ...names.map((name) => ({ section: parent.section, function: name, indexes: functions.get(name)! })),
  ];
}

/** The figure shows only where the cell is wide. */
function levelBar(score: Score, level: Level): HTMLElement {
  const figure = score.total > 0 && element("small", {}, formatFraction(score));
  return element("span", {}, scoreBar(score, level), figure);
}

function scoreCell({ data, showCases }: Context, topic: Topic, run: PageRun): HTMLElement {
  const scores = levelScores(data, run, topic.indexes);
  const { passed, total } = scores.all;
  if (total === 0) {
    const wasSelected = topic.indexes.some((index) => run.verdicts[index] !== null);
    return element("td", { class: "absent" }, wasSelected ? "none apply" : "not run");
  }
  const levels = LEVELS.filter((level) => scores[level].total > 0);
  const summary = levels.map((level) => `${level} ${formatFraction(scores[level])}`).join(", ");
  const tone = passed === total ? "perfect" : passed >= total * 0.8 ? "flawed" : "poor";
  const outcome = passed === total ? "" : "problem";
  const control = button(
    { class: `score ${tone}`, title: summary },
    () => showCases({ implementation: run.name, section: topic.section, function: topic.function ?? "", outcome }),
    element("b", {}, formatPercent(scores.all)),
    element(
      "span",
      { class: "bars", "aria-hidden": "true" },
      LEVELS.map((level) => levelBar(scores[level], level)),
    ),
    spoken(` of ${titleOf(topic)} on ${run.name}: ${summary}`),
  );
  return element("td", {}, control);
}

function topicRow(context: Context, topic: Topic, toggle?: HTMLElement): HTMLElement {
  const link = externalLink(
    manualLink(topic.section, topic.function),
    !topic.function && element("span", { class: "number" }, `${topic.section} `),
    element(topic.function ? "code" : "span", {}, titleOf(topic)),
  );
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, element("div", { class: "topic" }, toggle ?? element("span"), link)),
    element("td", { class: "count" }, formatCount(topic.indexes.length)),
    context.data.runs.map((run) => scoreCell(context, topic, run)),
  );
}

function sectionBody(context: Context, topic: Topic): HTMLElement {
  const parts = subtopics(context.data, topic);
  if (parts.length === 0) return element("tbody", {}, topicRow(context, topic));
  const toggle = button(
    { class: "toggle", "aria-expanded": "false", "aria-label": `Parts of section ${topic.section}` },
    () => {
      const opens = body.children.length === 1;
      toggle.setAttribute("aria-expanded", String(opens));
      if (opens) body.append(...parts.map((part) => topicRow(context, part)));
      else for (const row of [...body.children].slice(1)) row.remove();
    },
  );
  const body = element("tbody", {}, topicRow(context, topic, toggle));
  return body;
}

export function matrixPanel(context: Context): Panel {
  const { cases, runs } = context.data;
  const sections = groupBy([...cases.keys()], (index) => mainSection(cases[index].section));
  const head = element(
    "tr",
    {},
    element("th", { scope: "col" }, "Section of the manual"),
    element("th", { scope: "col", class: "count" }, "Cases"),
    runs.map((run) => element("th", { scope: "col" }, run.name)),
  );
  const bodies = sortSections(sections.keys()).map((section) =>
    sectionBody(context, { section, indexes: sections.get(section)! }),
  );
  const legend = LEVELS.map((level) =>
    element("li", {}, scoreBar({ passed: 1, total: 1 }, level), element("b", {}, level), ` ${LEVEL_MEANINGS[level]}`),
  );
  const table = element("table", { "aria-labelledby": "sections" }, element("thead", {}, head), bodies);
  table.style.setProperty("--columns", String(runs.length));
  return {
    id: "sections",
    title: "Sections",
    hint: "One bar for each level. Choose a score to list its cases.",
    content: [
      element("ul", { class: "legend" }, legend),
      element("div", { class: `matrix surface${runs.length > MOST_WIDE_COLUMNS ? " crowded" : ""}` }, table),
    ],
  };
}
