// The pieces of GitHub's Markdown that the report uses. Text from a result goes through `text`, `code` or `codeBlock`.
import { visible } from "../../text/visible-text.js";

/** Escapes whatever could open a span, a tag, a table cell or a bare link. */
export function text(raw: string): string {
  return visible(raw).replace(/[\\`*_~[\]<>&|#$@!]|:(?! |\d\d UTC)|(?<=www)\./gi, "\\$&");
}

/** A run of backticks longer than any in `content`. */
function fenceFor(content: string, shortest: number): string {
  return "`".repeat((content.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

/** GitHub makes no mentions, issue links or emoji inside a code span. */
export function code(raw: string): string {
  const content = visible(raw);
  const fence = fenceFor(content, 1);
  const padding = /^[ `]|[ `]$|^$/.test(content) ? " " : "";
  return fence + padding + content + padding + fence;
}

export function codeBlock(rawLines: readonly string[]): string[] {
  const lines = rawLines.map(visible);
  const fence = fenceFor(lines.join("\n"), 3);
  return [`${fence}text`, ...lines, fence];
}

export type Column = [heading: string, side: "left" | "right"];

/** Headings and cells are Markdown already. */
export function table(columns: readonly Column[], rows: readonly (readonly string[])[]): string {
  const rules = columns.map(([, side]) => (side === "left" ? "---" : "---:"));
  return [columns.map(([heading]) => heading), rules, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A block that a reader opens. `title` is the report's own text. */
export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
