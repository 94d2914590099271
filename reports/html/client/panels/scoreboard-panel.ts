// A row for each of several implementations.
import { formatCount, formatPercent } from "../../../scoring/score.js";
import type { PageRun } from "../../data/page-data.js";
import { button, element } from "../elements/dom.js";
import { levelScores, scoreBar } from "./bars.js";
import type { Context, Panel } from "../context/panel.js";

const HEADINGS = ["Implementation", "Cases that apply", "Score", "Manual level", "Largest causes"];

function row({ data, showCases }: Context, run: PageRun): HTMLElement {
  const scores = levelScores(data, run, data.cases.keys());
  const selected = run.verdicts.filter((verdict) => verdict !== null).length;
  const causes = run.causes
    .slice(0, data.largestCauses)
    .map(({ name, cases }) =>
      button(
        { class: "chip" },
        () => showCases({ implementation: run.name, cause: name }),
        `${name} `,
        element("b", {}, formatCount(cases.length)),
      ),
    );
  const cells = [
    [
      formatCount(scores.all.total),
      scores.all.total < selected && element("small", {}, ` of ${formatCount(selected)}`),
    ],
    [
      element("span", { class: "grade" }, element("b", {}, formatPercent(scores.all)), scoreBar(scores.all, "all")),
      run.caveats.length > 0 && element("small", {}, run.caveats.join(", ")),
    ],
    [formatPercent(scores.manual)],
    [causes.length > 0 ? element("div", { class: "chips" }, causes) : element("small", {}, "No case fails.")],
  ];
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, `${run.name} `, element("small", {}, run.version)),
    cells.map((content, column) => element("td", { "data-heading": HEADINGS[column + 1] }, content)),
  );
}

export function scoreboardPanel(context: Context): Panel | undefined {
  const { runs } = context.data;
  if (runs.length < 2) return undefined;
  const headings = HEADINGS.map((heading) => element("th", { scope: "col" }, heading));
  const rows = runs.map((run) => row(context, run));
  const table = element(
    "table",
    { "aria-labelledby": "scoreboard" },
    element("thead", {}, element("tr", {}, headings)),
    element("tbody", {}, rows),
  );
  return {
    id: "scoreboard",
    title: "Scoreboard",
    hint: "The share that pass of the cases that apply. Choose a cause to list its cases.",
    content: [element("div", { class: "scoreboard surface" }, table)],
  };
}
