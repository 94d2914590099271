// Benchmarks as tables whose cells are bars on a logarithmic scale, which grow from the baseline to either side.
import type { Spread } from "../../../bench/model.js";
import type { CellView, TableView } from "../../../bench/view.js";
import { element } from "../elements/dom.js";
import type { Context, Panel } from "../context/panel.js";

/** Where a ratio lies along a bar's track, in percent. */
type Scale = (ratio: number) => number;

function scaleOf({ rows }: TableView): Scale {
  const ratios = rows.flatMap((row) => row.cells.flatMap((cell) => cell.ratio ?? []));
  const least = Math.log(Math.min(0.5, ...ratios.map((ratio) => ratio.low)));
  const greatest = Math.log(Math.max(2, ...ratios.map((ratio) => ratio.high)));
  return (ratio) => (100 * (Math.log(ratio) - least)) / (greatest - least);
}

function mark(kind: string, one: number, other: number): HTMLElement {
  const node = element("span", { class: kind });
  node.style.left = `${Math.min(one, other)}%`;
  node.style.width = `${Math.abs(one - other)}%`;
  return node;
}

function ratioBar({ median, low, high }: Spread, scale: Scale): HTMLElement {
  return element(
    "span",
    { class: "ratio-track" },
    mark(median <= 1 ? "ratio-below" : "ratio-above", scale(1), scale(median)),
    mark("ratio-spread", scale(low), scale(high)),
    mark("ratio-baseline", scale(1), scale(1)),
  );
}

function cell({ text, detail, status, ratio }: CellView, scale: Scale): HTMLElement {
  if (status !== "measured") {
    return element("td", {}, element("span", { class: status === "skipped" ? "chip" : "chip fail" }, text));
  }
  return element("td", {}, text, " ", element("small", { class: "muted" }, detail), ratio && ratioBar(ratio, scale));
}

function chart(view: TableView, setting: string): HTMLElement {
  const scale = scaleOf(view);
  const heads = ["Benchmark", ...view.columns].map((name) => element("th", { scope: "col" }, name));
  const rows = view.rows.map(({ name, cells, isMean }) =>
    element(
      "tr",
      isMean ? { class: "bench-mean" } : {},
      element("th", { scope: "row" }, name),
      cells.map((each) => cell(each, scale)),
    ),
  );
  const table = element("table", {}, element("thead", {}, element("tr", {}, heads)), element("tbody", {}, rows));
  return element(
    "article",
    { class: "bench surface" },
    element("h3", {}, view.title),
    element("p", { class: "muted" }, view.description),
    element("div", { class: "bench-scroll", tabindex: "0", role: "group", "aria-label": view.title }, table),
    [...view.notes, setting].map((note) => element("p", { class: "muted" }, note)),
  );
}

export function benchPanel({ data }: Context): Panel | undefined {
  if (data.benchmarks.length === 0) return undefined;
  return {
    id: "speed",
    title: "Speed",
    hint: "A bar to the left of the line beats the baseline. The scale is logarithmic; the thin line spans the rounds.",
    content: data.benchmarks.flatMap(({ tables, setting }) => tables.map((table) => chart(table, setting))),
  };
}
