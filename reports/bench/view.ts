// A benchmark's result in words, as the terminal, Markdown and the page all show it. All text has been made visible.
import { visible } from "../text/visible-text.js";
import type { BenchCell, BenchResult, BenchTable, Spread } from "./model.js";

export interface CellView {
  /** The ratio if there is one; otherwise the figure, or why there is none. */
  text: string;
  /** The spread, and whatever else qualifies `text`. */
  detail: string;
  status: BenchCell["status"];
  /** Absent from the baseline's column. */
  ratio?: Spread;
}

export interface TableView {
  title: string;
  description: string;
  columns: string[];
  rows: { name: string; cells: CellView[]; isMean?: boolean }[];
  /** Why cells were not measured. */
  notes: string[];
}

export interface BenchView {
  /** The machine and the settings. */
  setting: string;
  tables: TableView[];
}

/** Three digits, or all those before the point. */
function figure(value: number): string {
  const size = Math.abs(value);
  if (size >= 100) return Math.round(value).toLocaleString("en-US");
  return value.toFixed(size >= 10 ? 1 : size >= 0.1 || size === 0 ? 2 : 3);
}

function range({ low, high }: Spread): string {
  return figure(low) === figure(high) ? "" : `(${figure(low)}${low < 0 ? " to " : "–"}${figure(high)})`;
}

function ratioView(ratio: Spread): CellView {
  return { text: `${figure(ratio.median)}×`, detail: range(ratio), status: "measured", ratio };
}

function cellView({ status, value, ratio }: BenchCell, unit: string, isBaseline: boolean): CellView {
  if (value === undefined) return { text: status, detail: "", status };
  if (ratio !== undefined && !isBaseline) return ratioView(ratio);
  return { text: `${figure(value.median)}${unit === "×" ? "" : " "}${visible(unit)}`, detail: range(value), status };
}

function meanCells({ means = [], rows, baseline }: BenchTable): CellView[] {
  return means.map(({ ratio, rows: count }, column) => {
    if (ratio === undefined || column === baseline) return { text: "", detail: "", status: "measured" };
    const view = ratioView(ratio);
    return count === rows.length ? view : { ...view, detail: `${view.detail} ${count} of ${rows.length}`.trim() };
  });
}

function notesOf({ rows, columns }: BenchTable): string[] {
  const notes = rows.flatMap((row) =>
    row.cells.flatMap(({ status, message }, column) => {
      if (message === undefined) return [];
      return status === "skipped" ? `Skipped: ${message}` : `${row.name} on ${columns[column]}: ${message}`;
    }),
  );
  return [...new Set(notes)].map(visible);
}

function tableView(table: BenchTable): TableView {
  const rows: TableView["rows"] = table.rows.map(({ name, unit, cells }) => ({
    name: visible(name),
    cells: cells.map((cell, column) => cellView(cell, unit, column === table.baseline)),
  }));
  if (table.means) rows.push({ name: "geometric mean", cells: meanCells(table), isMean: true });
  const ratios =
    table.baseline === undefined ? "" : ` Ratios are to ${table.columns[table.baseline]}; lower is better.`;
  return {
    title: visible(table.title),
    description: visible(table.description + ratios),
    columns: table.columns.map(visible),
    rows,
    notes: notesOf(table),
  };
}

export function benchView({ machine, settings: { rounds, size }, tables }: BenchResult): BenchView {
  const method = rounds === 1 ? "One round" : `Median (least–greatest) of ${rounds} rounds`;
  const hardware = `${machine.processor}, ${machine.cores} cores, ${machine.system}, Node ${machine.node}`;
  return { setting: visible(`${method} at size ${size}. ${hardware}.`), tables: tables.map(tableView) };
}
