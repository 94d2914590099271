// Labelled values, with the difference between "expected" and "actual" marked.
import type { PageProblem } from "../../data/page-data.js";
import { button, element, type Child } from "./dom.js";

/** The evidence that is a shell command. */
export const COMMAND_LABELS: readonly string[] = ["rerun", "repro"];

const COPIED_NOTICE_MS = 1500;

/** Marks the part of `text` that lies between the start and the end which it shares with `other`. */
function markDifference(text: string, other: string): Child[] {
  const [own, theirs] = [text, other].map((each) => each.match(/\\\d{3}|\\.|\w+|./gsu) ?? []);
  const shortest = Math.min(own.length, theirs.length);
  let start = 0;
  while (start < shortest && own[start] === theirs[start]) start++;
  let end = 0;
  while (start + end < shortest && own.at(-1 - end) === theirs.at(-1 - end)) end++;
  if (start + end === 0) return [text];
  const middle = own.slice(start, own.length - end).join("");
  return [own.slice(0, start).join(""), middle && element("mark", {}, middle), own.slice(own.length - end).join("")];
}

function copyButton(code: HTMLElement): HTMLElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      control.textContent = "Copied";
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      control.textContent = "Selected";
    }
    setTimeout(() => (control.textContent = "Copy"), COPIED_NOTICE_MS);
  };
  const control = button({ class: "link", "aria-live": "polite" }, () => void copy(), "Copy");
  return control;
}

export function evidenceList(evidence: PageProblem["evidence"]): HTMLElement {
  const values = new Map(evidence);
  const counterparts = new Map([
    ["expected", values.get("actual")],
    ["actual", values.get("expected")],
  ]);
  const entries = evidence.flatMap(([label, text]) => {
    const other = counterparts.get(label);
    const code = element("code", {}, other === undefined ? text : markDifference(text, other));
    return [
      element("dt", {}, label),
      element("dd", { class: label }, code, COMMAND_LABELS.includes(label) && copyButton(code)),
    ];
  });
  return element("dl", {}, entries);
}
