// What changed since the earlier results.
import { formatCount } from "../../../scoring/score.js";
import type { PageChangeGroup, PageRun } from "../../data/page-data.js";
import { button, element } from "../elements/dom.js";
import type { Context, Panel } from "../context/panel.js";

function changeGroup({ showCases }: Context, run: PageRun, { kind, label, cases, ids }: PageChangeGroup): HTMLElement {
  const text = `${formatCount((ids ?? cases).length)} ${label}`;
  if (!ids)
    return button({ class: `chip ${kind}` }, () => showCases({ implementation: run.name, outcome: kind }), text);
  // The list of cases has no row for one that is gone.
  const items = ids.map((id) => element("li", {}, id));
  return element(
    "details",
    { class: "removed" },
    element("summary", {}, text),
    element("ul", { tabindex: "0" }, items),
  );
}

function changeRow(context: Context, run: PageRun): HTMLElement {
  const { changes } = run;
  const since = changes ? `since ${changes.since}` : "no earlier result has this name";
  const groups = changes?.groups.map((group) => changeGroup(context, run, group));
  return element(
    "li",
    {},
    element("div", {}, element("h3", {}, run.name), element("p", {}, since)),
    element("div", { class: "chips" }, groups?.length === 0 ? element("span", { class: "chip" }, "no change") : groups),
  );
}

export function changesPanel(context: Context): Panel | undefined {
  if (!context.data.hasPrevious) return undefined;
  const rows = context.data.runs.map((run) => changeRow(context, run));
  return { id: "changes", title: "Changes", content: [element("ul", { class: "changes surface" }, rows)] };
}
