// How the measurements are printed and saved.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package-root.js";

/** Rounded down, so that no share looks better than it is. */
export function share<Item>(items: readonly Item[], counts: (item: Item) => boolean): string {
  const count = items.filter(counts).length;
  const percent = items.length === 0 ? "-" : `${(Math.floor((1000 * count) / items.length) / 10).toFixed(1)}%`;
  return `${percent} (${count}/${items.length})`;
}

/** Writes rows to a file of coverage/, and gives its path from the package's root. */
export function saveList(name: string, rows: readonly string[]): string {
  mkdirSync(join(PACKAGE_ROOT, "coverage"), { recursive: true });
  writeFileSync(join(PACKAGE_ROOT, "coverage", name), rows.map((row) => `${row}\n`).join(""));
  return `coverage/${name}`;
}

export interface CodeLine {
  file: string;
  line: number;
  text: string;
  covered: boolean;
}

export function reportLines(subject: string, lines: readonly CodeLine[]): void {
  const rows = lines.filter(({ covered }) => !covered).map(({ file, line, text }) => `${file}:${line}: ${text}`);
  const path = saveList(`uncovered-${subject}.txt`, rows);
  console.log(
    `Lines of the ${subject} that ran: ${share(lines, ({ covered }) => covered)}. The others are in ${path}.`,
  );
}
