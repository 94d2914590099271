// What `moonproof fuzz` prints.
import type { FindingStore, SavedFinding } from "../../../differential/fuzz/findings.js";
import type { Fuzzer } from "../../../differential/fuzz/fuzzer.js";
import { excerpt, quoteForShell, toBytes } from "../../../support/byte-text.js";

export const figure = (value: number): string => Math.round(value).toLocaleString("en-US");
export const plural = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
export const rate = (count: number, ms: number): string => `${figure(ms > 0 ? (1000 * count) / ms : 0)} a second`;

export function clearLiveLine(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}

export function showLiveLine(line: string): void {
  const { isTTY, columns } = process.stderr;
  process.stderr.write(isTTY ? `\r\x1b[K${line.slice(0, (columns || 80) - 1)}` : `${line}\n`);
}

export function announce({ path, summary, ofReference }: SavedFinding): void {
  clearLiveLine();
  console.log(`${ofReference ? "reference crash" : "finding"}: ${path}\n  ${summary.replaceAll("\n", "\n  ")}`);
}

export function summarize(fuzzer: Fuzzer): string {
  // Counting those that wait settles which of them are duplicates.
  const { unexamined } = fuzzer;
  const { target, count, completed, runningMs, expected, duplicates, unrepeatable } = fuzzer;
  const parts = [
    `${target.name}: ${figure(count)} ${target.unit}, ${rate(count, runningMs)}`,
    target.name === "programs" && count > 0 && `${((100 * completed) / count).toFixed(1)}% ran to their end`,
    expected > 0 && `${figure(expected)} differed as the baseline says`,
    duplicates > 0 && plural(duplicates, "duplicate"),
    unexamined > 0 && `${figure(unexamined)} more differed and were not shrunk`,
    unrepeatable > 0 && `${figure(unrepeatable)} timed out once and not again`,
  ];
  return parts.filter(Boolean).join("; ");
}

export function listFindings({ differences, saved }: FindingStore, folder: string): void {
  const crashes = saved.length - differences.length;
  if (crashes > 0) console.log(`The reference crashed or hung on ${plural(crashes, "input")}; these are not findings.`);
  console.log(differences.length > 0 ? `${plural(differences.length, "finding")} in ${folder}` : "No findings.");
  const width = Math.max(...differences.map(({ kind }) => kind.length));
  for (const { kind, path } of differences) console.log(`  ${kind.padEnd(width)}  ${path}`);
}

export function describeFailure({ name, report, replay }: { name: string; report: string; replay: string }): string {
  const lines = report
    .split("\n")
    .slice(0, 12)
    .map((line) => excerpt(toBytes(line), 400));
  return [name, ...lines, `Replay: moonproof fuzz bytes --replay ${quoteForShell(replay)}`].join("\n");
}
