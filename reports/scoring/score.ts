// The arithmetic and number formats that all reports share. The page's script uses it too, so it imports nothing of Node.
import { findSection, MANUAL_SECTIONS } from "../../support/manual.js";
import type { CaseResult } from "../result/model.js";

/** `total` counts the cases that apply. One that skips itself is among them, so skipping never raises a score. */
export interface Score {
  passed: number;
  total: number;
}

type Outcome = Pick<CaseResult, "status" | "needs">;

/** False for a case that needs something which the host leaves out on purpose. */
export function applies({ status, needs }: Outcome): boolean {
  return status !== "skip" || needs === undefined;
}

export function scoreOf(cases: readonly Outcome[]): Score {
  return { passed: cases.filter((each) => each.status === "pass").length, total: cases.filter(applies).length };
}

/** Rounded down, so that only a perfect score reads 100%. */
export function formatPercent({ passed, total }: Score): string {
  if (total === 0) return "-";
  if (passed === total) return "100%";
  return `${(Math.floor((passed * 1000) / total) / 10).toFixed(1)}%`;
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatFraction({ passed, total }: Score): string {
  return `${formatCount(passed)}/${formatCount(total)}`;
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The section that a case is scored under: 2.5.4 counts towards 2.5. */
export function mainSection(number: string): string {
  return number.split(".", 2).join(".");
}

/** Each number once, in the manual's order. Any that the manual lacks come last. */
export function sortSections(numbers: Iterable<string>): string[] {
  const present = new Set(numbers);
  const known = MANUAL_SECTIONS.map((each) => each.number).filter((number) => present.has(number));
  return [...new Set([...known, ...present])];
}

export function sectionLabel(number: string): string {
  const section = findSection(number);
  return section ? `${number} ${section.title}` : number;
}
