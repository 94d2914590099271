// Every report is a function of saved results. docs/reports.md describes the formats.
export { renderBadge } from "./formats/badge.js";
export type { ReportOptions } from "./html/collect-data.js";
export { renderHtml } from "./html/page.js";
export { renderJUnit } from "./formats/junit.js";
export { renderMarkdown, type MarkdownOptions } from "./formats/markdown/markdown.js";
export { renderTap } from "./formats/tap.js";
export { renderTerminal, type TerminalOptions } from "./formats/terminal/terminal.js";
export { writeReport } from "./write-report.js";
