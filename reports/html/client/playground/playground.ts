// A case's source, which the reader can edit and run on the engine in the page.
import { formatCount } from "../../../scoring/score.js";
import { visible, visibleSource } from "../../../text/visible-text.js";
import { placeCase } from "../../data/case-helpers.js";
import type { Listing, PageCase, PagePlayground } from "../../data/page-data.js";
import { SOURCE_LIMIT, type CaseEvent, type EndEvent } from "../../data/playground-protocol.js";
import { button, element, type Child } from "../elements/dom.js";
import { createEditor } from "./editor.js";
import { evidenceList } from "../elements/evidence.js";
import { sourceListing } from "../elements/source-listing.js";
import { startRun } from "./worker-run.js";

/** An edited text can make any number of cases. */
const SHOWN_CASES = 50;

function resultBlock(tone: string, label: string, title: string, ...details: Child[]): HTMLElement {
  const chip = element("span", { class: `chip marked ${tone}` }, label);
  return element("div", { class: "problem" }, element("p", { class: "verdict" }, chip, " ", visible(title)), details);
}

function caseBlock({ status, name, message, expected, actual }: CaseEvent): HTMLElement {
  const evidence = Object.entries({ expected: visible(expected), actual: visible(actual) });
  const explanation = message && element("p", {}, visible(message));
  return resultBlock(status, status, name, explanation, expected && evidenceList(evidence));
}

/** Puts the editor into `root`, and runs the case as it stands. */
function openEditor(
  { worker, prelude, helpers }: PagePlayground,
  subject: PageCase,
  source: Listing,
  root: HTMLElement,
): void {
  const editor = createEditor(source, subject.file);
  const results = element("div", { class: "run-results", "aria-live": "polite" });
  const output = element("pre", {
    class: "run-output",
    tabindex: "0",
    role: "group",
    "aria-label": "Output",
    hidden: "",
  });
  let stopRun: (() => void) | undefined;

  function clear(): void {
    stopRun?.();
    results.replaceChildren();
    output.replaceChildren();
    output.hidden = true;
    editor.draw();
  }

  function showRunning(isRunning: boolean): void {
    const [active, idle] = isRunning ? [stopButton, runButton] : [runButton, stopButton];
    active.disabled = false;
    if (document.activeElement === idle) active.focus();
    idle.disabled = true;
    runButton.textContent = isRunning ? "Running…" : "Run";
  }

  function showEnd(cases: readonly CaseEvent[], { problem }: EndEvent): void {
    const failures = cases.filter((each) => each.status === "fail");
    const shown = cases.length > SHOWN_CASES ? failures.slice(0, SHOWN_CASES) : cases;
    results.append(...shown.map(caseBlock));
    if (shown.length < cases.length) {
      results.append(element("p", {}, `${formatCount(failures.length)} of ${formatCount(cases.length)} cases failed.`));
    }
    if (problem)
      results.append(resultBlock(problem.label === "error" ? "fail" : "known", problem.label, problem.message));
    else if (cases.length === 0) results.append(resultBlock("skip", "no case", "The text ran, and defines no case."));
    editor.draw(problem?.line === undefined ? failures[0]?.lines : [problem.line]);
  }

  function run(): void {
    clear();
    const text = editor.input.value;
    if (text.length > SOURCE_LIMIT) {
      results.append(resultBlock("fail", "error", `The text is longer than ${formatCount(SOURCE_LIMIT)} characters.`));
      return;
    }
    const cases: CaseEvent[] = [];
    const request = { prelude, file: subject.file, source: placeCase(helpers, subject.slot, source.firstLine, text) };
    showRunning(true);
    stopRun = startRun(worker, request, (event) => {
      if (event.kind === "output") {
        output.hidden = false;
        output.append(visibleSource(event.text));
      } else if (event.kind === "case") {
        cases.push(event);
      } else {
        showRunning(false);
        showEnd(cases, event);
      }
    });
  }

  const runButton = button({ class: "action primary", "aria-keyshortcuts": "Control+Enter" }, run, "Run");
  const stopButton = button({ class: "action", disabled: "" }, () => stopRun?.(), "Stop");
  const reset = (): void => {
    editor.input.value = source.text;
    clear();
  };
  editor.input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run();
  });
  const hint =
    "Runs on Moonproof, with virtual files, and no folders or processes." +
    (subject.slot ? "" : " This report lacks the helpers in the case's file.");
  const controls = element(
    "div",
    { class: "run-controls" },
    runButton,
    stopButton,
    button({ class: "action" }, reset, "Reset"),
    element("span", { class: "muted" }, hint),
  );
  root.replaceChildren(editor.root, controls, results, output);
  editor.input.focus({ preventScroll: true });
  run();
}

/** A listing, until the reader asks for the editor. */
export function playableSource(
  playground: PagePlayground,
  subject: PageCase,
  source: Listing,
  failingLines: readonly number[],
): HTMLElement {
  const open = (): void => openEditor(playground, subject, source, root);
  const control = /\.lua$/i.test(subject.file)
    ? button({ class: "action" }, open, "Edit and run")
    : element("span", { class: "muted" }, "A transcript starts a process, so it cannot run in the page.");
  const controls = element("div", { class: "run-controls" }, control);
  const root = element("div", { class: "playground" }, sourceListing(source, subject.file, failingLines), controls);
  return root;
}
