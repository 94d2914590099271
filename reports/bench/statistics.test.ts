import { expect, test } from "vitest";
import { summarizeTables, withStatistics } from "./statistics.js";
import { benchView } from "./view.js";

const measured = (...samples) => ({ status: "measured", samples });
const table = withStatistics({
  id: "sample",
  title: "Sample",
  description: "Times.",
  columns: ["base", "other", "partial"],
  baseline: 0,
  rows: [
    { name: "first", unit: "ms", cells: [measured(10, 40, 20), measured(20, 40, 80), measured(30, 120, 60)] },
    { name: "second", unit: "ms", cells: [measured(8, 8, 8), measured(1, 1, 1), { status: "differs", samples: [] }] },
  ],
});

test("a ratio pairs the samples of each round", () => {
  expect(table.rows[0].cells[1].value).toEqual({ median: 40, low: 20, high: 80 });
  expect(table.rows[0].cells[1].ratio).toEqual({ median: 2, low: 1, high: 4 });
});

test("the mean is geometric, and says when it lacks a row", () => {
  const { tables } = benchView({ machine: {}, settings: {}, tables: [table] });
  const means = tables[0].rows.at(-1).cells.map(({ text, detail }) => `${text} ${detail}`.trim());
  expect(means).toEqual(["", "0.50× (0.35–0.71)", "3.00× 1 of 2"]);
  expect(summarizeTables([table])).toEqual({ passed: 5, failed: 1, skipped: 0 });
});

test("a figure at or below zero has no ratio", () => {
  const rows = [{ name: "growth", unit: "KiB", cells: [measured(0, 4), measured(-1, 2)] }];
  const [, cell] = withStatistics({ ...table, columns: ["base", "other"], rows }).rows[0].cells;
  expect([cell.value.median, cell.ratio]).toEqual([0.5, undefined]);
});
