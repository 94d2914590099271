// Writes every format into one folder.
import { join } from "node:path";
import { renderBadge } from "./formats/badge.js";
import type { ReportOptions } from "./html/collect-data.js";
import { renderHtml } from "./html/page.js";
import { renderJUnit } from "./formats/junit.js";
import { renderMarkdown } from "./formats/markdown/markdown.js";
import { serializeResult, type RunResult } from "./result/model.js";
import { renderTap } from "./formats/tap.js";
import { writeTextFile } from "../support/text-file.js";

const LONGEST_SUFFIX = 60;

/** What tells each result's files apart: distinct, and safe in a file name on any system. */
function fileSuffixes(results: readonly RunResult[]): string[] {
  if (results.length === 1) return [""];
  const taken = new Set<string>();
  return results.map(({ implementation }) => {
    const words = implementation.name.toLowerCase().match(/[a-z0-9]+(\.[a-z0-9]+)*/g) ?? ["lua"];
    const base = `-${words.join("-").slice(0, LONGEST_SUFFIX)}`;
    let suffix = base;
    for (let copy = 2; taken.has(suffix); copy++) suffix = `${base}-${copy}`;
    taken.add(suffix);
    return suffix;
  });
}

/** Returns the paths that it wrote, the page's first. Other files in the folder are left alone. */
export function writeReport(directory: string, results: readonly RunResult[], options: ReportOptions = {}): string[] {
  const suffixes = fileSuffixes(results);
  const files = [
    ["index.html", renderHtml(results, options)],
    ["report.md", renderMarkdown(results, options)],
    ...results.flatMap((result, index) => [
      [`result${suffixes[index]}.json`, serializeResult(result)],
      [`junit${suffixes[index]}.xml`, renderJUnit(result)],
      [`result${suffixes[index]}.tap`, renderTap(result)],
      [`badge${suffixes[index]}.svg`, renderBadge(result)],
    ]),
  ];
  return files.map(([name, content]) => {
    const path = join(directory, name);
    writeTextFile(path, content);
    return path;
  });
}
