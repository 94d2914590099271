// A text area that lies unseen over a coloured listing of its own text.
import { SOURCE_LIMIT } from "../../data/playground-protocol.js";
import type { Listing } from "../../data/page-data.js";
import { element } from "../elements/dom.js";
import { sourceLines } from "../elements/source-listing.js";

export interface Editor {
  root: HTMLElement;
  input: HTMLTextAreaElement;
  /** Draws the input's present text, and marks the first of these lines that it has. */
  draw(failingLines?: readonly number[]): void;
}

export function createEditor({ firstLine, text }: Listing, file: string): Editor {
  const input = element("textarea", {
    "aria-label": "Source of the case",
    wrap: "off",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
  });
  const listing = element("code", { "aria-hidden": "true" });
  const draw = (failingLines: readonly number[] = []): void => {
    const lastLine = firstLine + input.value.split("\n").length - 1;
    const marked = failingLines.filter((line) => line >= firstLine && line <= lastLine).slice(0, 1);
    // Text that is too long to run is not worth the time that colours take.
    const isPlain = input.value.length > SOURCE_LIMIT;
    listing.classList.toggle("plain", isPlain);
    if (isPlain) listing.replaceChildren(`${input.value}\n`);
    else listing.replaceChildren(...sourceLines({ firstLine, text: input.value }, file, marked));
    input.scrollTo(0, 0);
  };
  input.value = text;
  input.setSelectionRange(0, 0);
  input.addEventListener("input", () => draw());
  draw();
  return { root: element("div", { class: "source editor" }, element("div", {}, listing, input)), input, draw };
}
