// An SVG badge with the score of one run.
import type { RunResult } from "../result/model.js";
import { formatCount, formatFraction, formatPercent, scoreOf, type Score } from "../scoring/score.js";
import { escapeMarkup, visible } from "../text/visible-text.js";
import { listCaveats, listNotes, listWarnings } from "../wording/wording.js";

const LABEL = "Lua 5.1 conformance";
const PADDING = 7;

/** Each keeps white text readable. */
function colorOf({ passed, total }: Score): string {
  if (total === 0) return "#6b7280";
  if (passed === total) return "#15803d";
  if (passed >= total * 0.95) return "#4d7c0f";
  return passed >= total * 0.8 ? "#b45309" : "#b91c1c";
}

/** Roughly Verdana's at 11px. `textLength` makes any other font fit. */
function textWidth(text: string): number {
  const widthOf = (character: string): number => (/[ .,()filrt]/.test(character) ? 4 : /[%m]/.test(character) ? 11 : 7);
  return [...text].reduce((total, character) => total + widthOf(character), 0);
}

/** "97.0% (2,060 of 3,500 apply, wording ignored)". */
function describeValue(result: RunResult, score: Score): string {
  const selected = result.cases.length;
  if (score.total === 0) return selected === 0 ? "no cases" : "no case applies";
  const share = score.total < selected ? [`${formatCount(score.total)} of ${formatCount(selected)} apply`] : [];
  const caveats = [...share, ...listCaveats(result)];
  return formatPercent(score) + (caveats.length > 0 ? ` (${caveats.join(", ")})` : "");
}

export function renderBadge(result: RunResult): string {
  const score = scoreOf(result.cases);
  const value = describeValue(result, score);
  const [left, right] = [LABEL, value].map((text) => textWidth(text) + 2 * PADDING);
  const headline = `${LABEL} of ${visible(result.implementation.name)}: ${value}, ${formatFraction(score)}`;
  const title = escapeMarkup([headline, ...listWarnings(result), ...listNotes(result)].join(". "));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${title}">
  <title>${title}</title>
  <clipPath id="corners"><rect width="${left + right}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#corners)">
    <rect width="${left}" height="20" fill="#3f4557"/>
    <rect x="${left}" width="${right}" height="20" fill="${colorOf(score)}"/>
  </g>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${PADDING}" y="14" textLength="${textWidth(LABEL)}">${LABEL}</text>
    <text x="${left + PADDING}" y="14" textLength="${textWidth(value)}">${value}</text>
  </g>
</svg>
`;
}
