// Shows where two runs of a script part.
import { structuredPatch } from "diff";
import colors from "picocolors";
import { endOfOutput, escapeBytes, excerpt } from "../../support/byte-text.js";
import { showPath } from "./byte-paths.js";
import type { ScriptComparison } from "./compare.js";
import { describeEnding, isCrash } from "../../harness/process.js";

const CONTEXT_LINES = 2;
/** Lines of each side that are aligned, from the first difference on. It bounds the diff's quadratic time. */
const ALIGNED_LINES = 400;
const SHOWN_LINES = 30;
const SHOWN_COLUMNS = 160;

export type Palette = ReturnType<typeof colors.createColors>;

function commonLength(left: ArrayLike<string>, right: ArrayLike<string>): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}

/** Escapes a line. A long one is cut to the part around `column`. */
function showLine(line: string, column: number): string {
  const start = line.length > SHOWN_COLUMNS && column < line.length ? Math.max(0, column - SHOWN_COLUMNS / 4) : 0;
  const end = start + SHOWN_COLUMNS;
  const shown = escapeBytes(line.slice(start, end).replaceAll("\\", "\\\\"));
  return (start > 0 ? "..." : "") + shown.replace(/ $/, "\\032") + (line.length > end ? "..." : "");
}

function describeStream(stream: string, expected: string, actual: string, palette: Palette): string[] {
  const [left, right] = [expected, actual].map((text) => text.split(/(?<=\n)/));
  const first = commonLength(left, right);
  const column = commonLength(left[first] ?? "", right[first] ?? "");
  const skipped = Math.max(0, first - CONTEXT_LINES);
  const [before, after] = [left, right].map((lines) => lines.slice(skipped, first + ALIGNED_LINES).join(""));
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: CONTEXT_LINES });
  const lines = hunks.flatMap((hunk, index) => [
    ...(index > 0 ? [palette.dim(`line ${hunk.oldStart + skipped}:`)] : []),
    ...hunk.lines.map((line) => {
      if (line.startsWith("\\")) return palette.dim("  (no newline at the end)");
      const paint = line[0] === "-" ? palette.green : line[0] === "+" ? palette.red : palette.dim;
      return paint(`${line[0]} ${showLine(line.slice(1), column)}`);
    }),
  ]);
  const isCut = lines.length > SHOWN_LINES;
  return [
    `${stream} differs from line ${first + 1}:`,
    ...[...lines.slice(0, SHOWN_LINES), ...(isCut ? ["..."] : [])].map((line) => `  ${line}`),
  ];
}

function describeLastWords(name: string, stderr: string): string[] {
  const end = endOfOutput(stderr);
  return end ? [`the stderr of ${name} ends with:`, ...end.split("\n").map((line) => `  ${line}`)] : [];
}

/** A heading line, and indented details. "-" marks the reference's side. */
export function describeComparison(
  { path, verdict, aspects, expected, actual }: ScriptComparison,
  names: { reference: string; implementation: string },
  palette: Palette,
): string {
  const details: string[] = [];
  const other = verdict === "unstable" ? `${names.reference}, run again,` : names.implementation;
  if (verdict === "unfinished") details.push(`${names.reference} ${describeEnding(expected)}: nothing was compared`);
  if (verdict === "unstable") details.push(`${names.reference} disagrees with itself`);
  if (verdict === "different") details.push(`${palette.green(`- ${names.reference}`)}  ${palette.red(`+ ${other}`)}`);
  // Two sides that both stop at a missing module agree, but the user should know how little that shows.
  if (verdict === "same" && expected.exitCode !== 0) {
    const reason = excerpt(expected.stderr.split("\n")[0], SHOWN_COLUMNS);
    details.push(palette.dim(`each side ${describeEnding(expected)}${reason && `: ${reason}`}`));
  }
  const crashed = verdict === "different" && isCrash(actual) && !isCrash(expected);
  for (const aspect of aspects) {
    if (aspect === "stderr" && crashed) details.push(...describeLastWords(other, actual.stderr));
    else if (aspect !== "ending") details.push(...describeStream(aspect, expected[aspect], actual[aspect], palette));
    else details.push(`exit code: ${names.reference} ${describeEnding(expected)}; ${other} ${describeEnding(actual)}`);
  }
  const paint = verdict === "same" ? palette.green : verdict === "unstable" ? palette.yellow : palette.red;
  return [`${paint(verdict.padEnd(10))} ${showPath(path)}`, ...details.map((line) => `  ${line}`)].join("\n");
}
