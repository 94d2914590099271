// One implementation at a time: its score, beside its failures ranked by cause.
import { countOf, formatCount } from "../../../scoring/score.js";
import type { PageCause, PageRun } from "../../data/page-data.js";
import { button, element } from "../elements/dom.js";
import type { Context, Panel } from "../context/panel.js";
import { scoreCard } from "./score-card.js";

function causeRow({ data, showCases }: Context, run: PageRun, cause: PageCause): HTMLElement {
  const { name, advice, cases } = cause;
  const manual = cases.filter((index) => data.cases[index].level === "manual").length;
  const unlisted = cases.filter((index) => run.verdicts[index] !== "known").length;
  const bar = element("span", { class: "bar failures" });
  bar.style.setProperty("--share", `${(100 * cases.length) / run.causes[0].cases.length}%`);
  const control = button(
    {},
    () => showCases({ implementation: run.name, cause: name }),
    element(
      "span",
      { class: "cause-label" },
      element("b", { class: "cause-name" }, name),
      unlisted > 0 &&
        run.verdicts.includes("known") &&
        element("span", { class: "chip fail" }, `${formatCount(unlisted)} new`),
      advice && element("small", {}, advice),
    ),
    bar,
    element(
      "span",
      { class: "cause-size" },
      countOf(cases.length, "failure"),
      manual > 0 && element("small", {}, ` ${formatCount(manual)} manual`),
    ),
  );
  return element("li", {}, control);
}

function causeList(context: Context, run: PageRun): HTMLElement {
  if (run.causes.length === 0) return element("p", { class: "causes surface none" }, "No case fails.");
  const rows = (causes: readonly PageCause[]): HTMLElement[] => causes.map((cause) => causeRow(context, run, cause));
  const list = element("ol", {}, rows(run.causes.slice(0, context.data.leadingCauses)));
  const rest = run.causes.slice(list.children.length);
  const failures = countOf(rest.flatMap((cause) => cause.cases).length, "failure");
  const more = button(
    { class: "link" },
    () => {
      const added = rows(rest);
      list.append(...added);
      more.remove();
      added[0].querySelector("button")!.focus();
    },
    `Show ${countOf(rest.length, "more cause")}, with ${failures}`,
  );
  return element("div", { class: "causes surface" }, list, rest.length > 0 && more);
}

export function causesPanel(context: Context): Panel {
  const { runs } = context.data;
  const views = runs.map((run) =>
    element("div", { class: "standing" }, scoreCard(context, run), causeList(context, run)),
  );
  const show = (chosen: number): void => {
    views.forEach((view, position) => (view.hidden = position !== chosen));
    choices.forEach((choice, position) => choice.setAttribute("aria-pressed", String(position === chosen)));
  };
  const choices = runs.map((run, position) => button({ class: "chip" }, () => show(position), run.name));
  show(
    Math.max(
      0,
      runs.findIndex((run) => run.causes.length > 0),
    ),
  );
  const picker = element("div", { class: "chips picker", role: "group", "aria-label": "Whose causes" }, choices);
  return {
    id: "causes",
    title: runs.length > 1 ? "Causes" : "Score and causes",
    hint: "Each failure is under its likeliest cause. Choose one to list its cases.",
    content: runs.length > 1 ? [picker, ...views] : views,
  };
}
