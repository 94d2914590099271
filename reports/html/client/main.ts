// The entry point of the page's script.
import { DATA_ELEMENT_ID, type PageData } from "../data/page-data.js";
import { benchPanel } from "./panels/bench-panel.js";
import { casesPanel } from "./cases/cases-panel.js";
import { causesPanel } from "./panels/causes-panel.js";
import { changesPanel } from "./panels/changes-panel.js";
import { element, goToPanel } from "./elements/dom.js";
import { FilterStore } from "./context/filter.js";
import { pageFooter, pageHeader } from "./frame.js";
import { matrixPanel } from "./panels/matrix-panel.js";
import type { Context, Panel } from "./context/panel.js";
import { scoreboardPanel } from "./panels/scoreboard-panel.js";

function panelSection({ id, title, hint, content }: Panel): HTMLElement {
  const heading = element("h2", { id, tabindex: "-1" }, title);
  const head = element("div", { class: "panel-head" }, heading, hint && element("p", {}, hint));
  return element("section", { "aria-labelledby": id }, head, content);
}

const data = JSON.parse(document.getElementById(DATA_ELEMENT_ID)!.textContent) as PageData;
const filters = new FilterStore(data);
const context: Context = {
  data,
  showCases(filter) {
    filters.replace(filter);
    goToPanel("cases");
  },
};

const speed = benchPanel(context);
const panels = (
  data.runs.length === 0
    ? [speed]
    : [
        scoreboardPanel(context),
        causesPanel(context),
        changesPanel(context),
        matrixPanel(context),
        speed,
        casesPanel(context, filters),
      ]
).filter((panel) => panel !== undefined);
const warnings = data.warnings.map((warning) => element("p", { class: "warning", role: "note" }, warning));
document.body.append(pageHeader(data, panels), element("main", {}, warnings, panels.map(panelSection)), pageFooter());
if (filters.cameFromAddress) goToPanel("cases");
