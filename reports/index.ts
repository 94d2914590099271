// Every report is a function of saved results. docs/reports.md describes the formats.
export { renderBadge } from "./badge.js";
export type { ReportOptions } from "./html/collect-data.js";
export { renderHtml } from "./html/page.js";
export { renderJUnit } from "./junit.js";
export { renderMarkdown, type MarkdownOptions } from "./markdown.js";
export { renderTap } from "./tap.js";
export { renderTerminal, type TerminalOptions } from "./terminal.js";
export { writeReport } from "./write-report.js";
