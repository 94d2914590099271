// From samples to medians, ratios and geometric means. Samples with the same index come from the same round.
import type { BenchCell, BenchResult, BenchTable, Spread } from "./model.js";

function spreadOf(figures: readonly number[]): Spread | undefined {
  if (figures.length === 0) return undefined;
  const sorted = figures.toSorted((left, right) => left - right);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return { median, low: sorted[0], high: sorted[sorted.length - 1] };
}

function ratioOf(cell: BenchCell, baseline: BenchCell | undefined): Spread | undefined {
  if (cell.status !== "measured" || baseline?.status !== "measured") return undefined;
  const ratios = cell.samples.map((sample, round) => sample / baseline.samples[round]);
  return ratios.every((ratio) => ratio > 0 && ratio < Infinity) ? spreadOf(ratios) : undefined;
}

function meanOf(ratios: readonly Spread[]): Spread | undefined {
  if (ratios.length === 0) return undefined;
  const mean = (key: keyof Spread): number =>
    Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio[key]), 0) / ratios.length);
  return { median: mean("median"), low: mean("low"), high: mean("high") };
}

/** Fills in all that follows from the samples. A table gets means if it has a baseline and several rows. */
export function withStatistics(table: BenchTable): BenchTable {
  const { baseline, columns } = table;
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => ({
      ...cell,
      value: cell.status === "measured" ? spreadOf(cell.samples) : undefined,
      ratio: ratioOf(cell, baseline === undefined ? undefined : row.cells[baseline]),
    })),
  }));
  if (baseline === undefined || rows.length < 2) return { ...table, rows };
  const means = columns.map((_, column) => {
    const ratios = rows.flatMap((row) => row.cells[column].ratio ?? []);
    return { rows: ratios.length, ratio: meanOf(ratios) };
  });
  return { ...table, rows, means };
}

export function summarizeTables(tables: readonly BenchTable[]): BenchResult["summary"] {
  const cells = tables.flatMap((table) => table.rows.flatMap((row) => row.cells));
  const passed = cells.filter((cell) => cell.status === "measured").length;
  const skipped = cells.filter((cell) => cell.status === "skipped").length;
  return { passed, failed: cells.length - passed - skipped, skipped };
}
