// A benchmark's result for a terminal, and as Markdown.
import Table from "cli-table3";
import picocolors from "picocolors";
import type { BenchResult } from "./model.js";
import { benchView, type CellView, type TableView } from "./view.js";

type Colors = ReturnType<typeof picocolors.createColors>;

function terminalTable({ title, description, columns, rows, notes }: TableView, colors: Colors): string {
  const tints = { measured: String, skipped: colors.yellow, differs: colors.red, failed: colors.red };
  const cell = ({ text, detail, status }: CellView): string =>
    tints[status](text) + (detail && colors.dim(` ${detail}`));
  const table = new Table({ head: ["", ...columns], style: { head: [], border: [], compact: true } });
  for (const { name, cells, isMean } of rows) table.push([isMean ? colors.bold(name) : name, ...cells.map(cell)]);
  return [colors.bold(title), colors.dim(description), table.toString(), ...notes].join("\n");
}

export function renderBenchTerminal(result: BenchResult, color = false): string {
  const colors = picocolors.createColors(color);
  const { setting, tables } = benchView(result);
  const { passed, failed, skipped } = result.summary;
  const verdict = (failed > 0 ? colors.red : colors.bold)(`${passed} measured, ${failed} failed, ${skipped} skipped`);
  return `${[...tables.map((table) => terminalTable(table, colors)), `${colors.dim(setting)}\n${verdict}`].join("\n\n")}\n`;
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|&~#$@]/g, "\\$&");
}

function markdownTable({ title, description, columns, rows, notes }: TableView): string[] {
  const line = (cells: string[]): string => `| ${cells.map(escapeMarkdown).join(" | ")} |`;
  const lines = [
    line(["", ...columns]),
    line(["---", ...columns.map(() => "---")]),
    ...rows.map(({ name, cells }) => line([name, ...cells.map(({ text, detail }) => `${text} ${detail}`.trim())])),
  ];
  return [`### ${escapeMarkdown(title)}`, escapeMarkdown(description), lines.join("\n"), ...notes.map(escapeMarkdown)];
}

export function renderBenchMarkdown(result: BenchResult): string {
  const { setting, tables } = benchView(result);
  return `${[...tables.flatMap(markdownTable), escapeMarkdown(setting)].join("\n\n")}\n`;
}
