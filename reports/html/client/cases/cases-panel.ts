// The list of cases. It grows a page at a time, and a case's details are built when it is opened.
import { countOf, formatCount } from "../../../scoring/score.js";
import { VERDICT_WORDS } from "../../../scoring/verdict.js";
import type { PageRun } from "../../data/page-data.js";
import { caseDetails } from "./case-details.js";
import { button, element, spoken } from "../elements/dom.js";
import { filterForm } from "./filter-form.js";
import type { FilterStore } from "../context/filter.js";
import type { Context, Panel } from "../context/panel.js";

const PAGE_SIZE = 50;
const MOST_NAMED = 4;

function verdictChip(run: PageRun, index: number, isNamed: boolean): HTMLElement {
  const verdict = run.verdicts[index];
  const words = verdict ? VERDICT_WORDS[verdict] : "not run";
  const attributes = { class: `chip marked ${verdict ?? "absent"}`, title: `${run.name}: ${words}` };
  return isNamed ? element("span", attributes, run.name, spoken(` ${words}`)) : element("span", attributes, words);
}

/** Among many implementations, those that pass are only counted. */
function verdictChips(runs: readonly PageRun[], index: number): HTMLElement[] {
  const passing = runs.filter((run) => run.verdicts[index] === "pass");
  if (runs.length <= MOST_NAMED || passing.length < 2)
    return runs.map((run) => verdictChip(run, index, runs.length > 1));
  const title = passing.map((run) => run.name).join(", ");
  return [
    element("span", { class: "chip marked pass", title }, `${passing.length} passed`),
    ...runs.filter((run) => !passing.includes(run)).map((run) => verdictChip(run, index, true)),
  ];
}

function caseRow(context: Context, runs: readonly PageRun[], index: number): HTMLElement {
  const { name, file, line, level } = context.data.cases[index];
  const label = element(
    "span",
    { class: "case-label" },
    element("span", { class: "case-name" }, name),
    element("span", { class: "case-place" }, element("code", {}, `${file}:${line}`), ` · ${level}`),
  );
  const chips = element("span", { class: "chips" }, verdictChips(runs, index));
  const details = element("details", {}, element("summary", {}, label, chips));
  details.addEventListener("toggle", () => details.append(caseDetails(context, runs, index)), { once: true });
  return element("li", {}, details);
}

export function casesPanel(context: Context, filters: FilterStore): Panel {
  const { data } = context;
  const list = element("ul", { class: "cases surface" });
  const status = element("p", { role: "status" });
  const clear = button({ class: "link" }, () => filters.replace({}), "Clear filters");
  const more = button({ class: "more" }, () => showPage()[0].querySelector("summary")?.focus());
  let matches: number[] = [];

  function showPage(): HTMLElement[] {
    const runs = filters.runs();
    const shown = list.children.length;
    // Each page is as long as the list so far, so the end of thousands is a few clicks away.
    const rows = matches.slice(shown, shown + Math.max(PAGE_SIZE, shown)).map((index) => caseRow(context, runs, index));
    list.append(...rows);
    const left = matches.length - list.children.length;
    more.hidden = left === 0;
    more.textContent = `Show more (${formatCount(left)} left)`;
    return rows;
  }

  function refresh(): void {
    matches = filters.matches();
    const count = `${formatCount(matches.length)} of ${countOf(data.cases.length, "case")}`;
    status.textContent = matches.length === 0 ? "No case matches." : count;
    clear.hidden = Object.values(filters.current).every((value) => value === "");
    list.hidden = matches.length === 0;
    list.replaceChildren();
    const rows = showPage();
    if (rows.length === 1) rows[0].querySelector("details")!.open = true;
  }

  filters.onChange(refresh);
  refresh();
  const summary = element("div", { class: "list-status" }, status, clear);
  return { id: "cases", title: "Cases", content: [filterForm(data, filters), summary, list, more] };
}
