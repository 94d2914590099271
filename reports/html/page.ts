// The HTML report: one file that holds its data, script and styles, and whose policy lets it load nothing else.
import { createHash } from "node:crypto";
import type { RunResult } from "../result/model.js";
import { readPageAsset } from "./page-assets.js";
import { escapeMarkup } from "../text/visible-text.js";
import { describeScore, displayNames, listNotes, listWarnings } from "../wording/wording.js";
import { collectData, type ReportOptions } from "./collect-data.js";
import { DATA_ELEMENT_ID } from "./data/page-data.js";

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path fill="#6366f1" d="M10 2a10 10 0 1 0 12 12A9 9 0 0 1 10 2"/></svg>',
)}`;

function hashSource(content: string): string {
  return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
}

export function renderHtml(results: readonly RunResult[], options: ReportOptions = {}): string {
  const script = readPageAsset("report-page.js");
  const styles = readPageAsset("report-page.css");
  const policy = `default-src 'none'; base-uri 'none'; img-src data:; worker-src blob:; script-src ${hashSource(script)}; style-src ${hashSource(styles)}`;
  // With no "<" in it, nothing in the data can end its element or open a comment.
  const data = JSON.stringify(collectData(results, options)).replaceAll("<", "\\u003c");
  const names = displayNames(results).map(escapeMarkup);
  const scores = results.map((result, index) => {
    const sentences = [describeScore(result), ...listWarnings(result), ...listNotes(result)];
    return `<li>${names[index]}: ${escapeMarkup(sentences.join(". "))}</li>`;
  });
  const title = results.length > 0 ? `Lua 5.1 conformance: ${names.join(", ")}` : "Lua 5.1 benchmarks";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}</title>
<link rel="icon" href="${ICON}">
<style>${styles}</style>
</head>
<body>
<noscript><main><h1>Lua 5.1 conformance</h1><ul>${scores.join("")}</ul><p>The rest of this report needs JavaScript.</p></main></noscript>
<script type="application/json" id="${DATA_ELEMENT_ID}">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
