// The header, with its navigation and theme switch, and the footer.
import { MANUAL_URL } from "../../../support/manual.js";
import { countOf } from "../../scoring/score.js";
import type { PageData } from "../data/page-data.js";
import { button, element, externalLink, goToPanel } from "./elements/dom.js";
import type { Panel } from "./context/panel.js";

function themeSwitch(): HTMLElement {
  const { dataset } = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = (): boolean => (dataset.theme ? dataset.theme === "dark" : systemIsDark.matches);
  const showState = (): void => control.setAttribute("aria-pressed", String(isDark()));
  const control = button({ class: "theme", "aria-label": "Dark theme", title: "Dark theme" }, () => {
    dataset.theme = isDark() ? "light" : "dark";
    showState();
  });
  systemIsDark.addEventListener("change", showState);
  showState();
  return control;
}

function panelLink({ id, title }: Panel): HTMLElement {
  const link = element("a", { href: `#${id}` }, title);
  // The address holds the filters, which following the link would drop.
  link.addEventListener("click", (event) => {
    event.preventDefault();
    goToPanel(id);
  });
  return link;
}

export function pageHeader({ cases, runs }: PageData, panels: readonly Panel[]): HTMLElement {
  const extent = runs.length > 0 && `${countOf(cases.length, "case")} on ${countOf(runs.length, "implementation")}`;
  const title = extent ? "Lua 5.1 conformance" : "Lua 5.1 benchmarks";
  return element(
    "header",
    {},
    element(
      "div",
      { class: "masthead" },
      element("span", { class: "moon" }),
      element("div", { class: "title" }, element("h1", {}, title), element("p", {}, extent)),
      element("nav", { "aria-label": "Parts of the report" }, panels.map(panelLink)),
      themeSwitch(),
    ),
  );
}

export function pageFooter(): HTMLElement {
  const manual = externalLink(MANUAL_URL, "Lua 5.1 Reference Manual");
  return element("footer", {}, "Made by Moonproof. Section numbers are those of the ", manual, ".");
}
