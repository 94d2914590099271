// The search box and the menus above the list of cases.
import { LEVELS } from "../../../../support/manual.js";
import { mainSection, sectionLabel, sortSections } from "../../../scoring/score.js";
import type { PageData } from "../../data/page-data.js";
import { element } from "../elements/dom.js";
import type { Filter, FilterStore } from "../context/filter.js";

type Choice = [value: string, label: string];

function field(
  filters: FilterStore,
  name: keyof Filter,
  label: string,
  control: HTMLInputElement | HTMLSelectElement,
): HTMLElement {
  const showValue = (): void => {
    if (control.value !== filters.current[name]) control.value = filters.current[name];
  };
  control.id = `filter-${name}`;
  control.addEventListener("input", () => filters.replace({ ...filters.current, [name]: control.value }));
  filters.onChange(showValue);
  showValue();
  return element("div", { class: `field ${name}` }, element("label", { for: control.id }, label), control);
}

function menu(choices: readonly Choice[]): HTMLSelectElement {
  return element(
    "select",
    {},
    [["", "all"], ...choices].map(([value, label]) => element("option", { value }, label)),
  );
}

function searchBox(): HTMLInputElement {
  const box = element("input", {
    type: "search",
    placeholder: "name, file or message",
    spellcheck: "false",
    "aria-keyshortcuts": "/",
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey) return;
    if (document.activeElement?.matches("input, select, textarea, [contenteditable]")) return;
    event.preventDefault();
    box.focus();
  });
  return box;
}

export function filterForm({ cases, runs }: PageData, filters: FilterStore): HTMLElement {
  const plain = (values: readonly string[]): Choice[] => values.map((value) => [value, value]);
  const sections = sortSections(cases.flatMap((each) => [mainSection(each.section), each.section]));
  const functions = [...new Set(cases.flatMap((each) => each.function ?? []))].sort();
  const causes = [...new Set(runs.flatMap((run) => run.causes.map((each) => each.name)))].sort();
  return element(
    "div",
    { class: "filters", role: "search" },
    field(filters, "search", "Search", searchBox()),
    field(filters, "outcome", "Outcome", menu([...filters.outcomes].map(([key, { label }]) => [key, label]))),
    runs.length > 1 && field(filters, "implementation", "Implementation", menu(plain(runs.map((run) => run.name)))),
    causes.length > 0 && field(filters, "cause", "Cause", menu(plain(causes))),
    field(filters, "level", "Level", menu(plain(LEVELS))),
    field(filters, "section", "Section", menu(sections.map((number) => [number, sectionLabel(number)]))),
    field(filters, "function", "Function", menu(plain(functions))),
  );
}
