// Source text with line numbers and, for Lua, colours.
import type { Listing } from "../../data/page-data.js";
import { element } from "./dom.js";

const KEYWORDS =
  "and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while";

/** A group's name is its class. An unfinished string or comment runs to its end, so that no text is scanned twice. */
const LUA_TOKEN = new RegExp(
  [
    String.raw`(?<comment>--(?:\[(=*)\[[^]*?(?:\]\2\]|$)|.*))`,
    String.raw`(?<string>\[(=*)\[[^]*?(?:\]\4\]|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?)`,
    String.raw`(?<keyword>(?:${KEYWORDS})\b)`,
    String.raw`(?<numeral>\d(?:[eE][+-]|[\w.])*)`,
    String.raw`\w+|\s+|[^]`,
  ].join("|"),
  "gu",
);

function luaTokens(text: string): [text: string, kind?: string][] {
  return [...text.matchAll(LUA_TOKEN)].map(({ 0: token, groups = {} }) => [
    token,
    Object.keys(groups).find((kind) => groups[kind] !== undefined),
  ]);
}

export function sourceLines(
  { firstLine, text }: Listing,
  file: string,
  failingLines: readonly number[],
): HTMLElement[] {
  const lines = text.split("\n").map((_, offset) => {
    const number = firstLine + offset;
    return element("span", {
      class: failingLines.includes(number) ? "line failing" : "line",
      "data-line": String(number),
    });
  });
  let line = 0;
  for (const [token, kind] of /\.lua$/i.test(file) ? luaTokens(text) : [[text]]) {
    token.split("\n").forEach((part, position) => {
      if (position > 0) lines[line++].append("\n");
      lines[line].append(kind ? element("span", { class: kind }, part) : part);
    });
  }
  return lines;
}

export function sourceListing(listing: Listing, file: string, failingLines: readonly number[]): HTMLElement {
  const attributes = { class: "source", tabindex: "0", role: "group", "aria-label": "Source of the case" };
  return element("pre", attributes, element("code", {}, sourceLines(listing, file, failingLines)));
}
