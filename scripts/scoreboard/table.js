// Puts the scoreboard of a Markdown report between the markers of docs/scoreboard.md.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";

const PAGE = fileURLToPath(new URL("../../docs/scoreboard.md", import.meta.url));
const START = "<!-- scoreboard: start -->";
const END = "<!-- scoreboard: end -->";

/** The page's new text. `report` is the Markdown report of `results`, whose first table is the scoreboard. */
export async function pageWithTable(report, results) {
  const page = readFileSync(PAGE, "utf8");
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${PAGE} lacks the markers ${START} and ${END}`);
  const table = report.split("\n\n").find((block) => block.startsWith("|"));
  const day = results
    .map((result) => result.startedAt.slice(0, 10))
    .sort()
    .at(-1);
  const caption = `Graded on ${day}, with a corpus of ${results[0].corpus.cases.toLocaleString("en-US")} cases.`;
  const text = [page.slice(0, start) + START, table, caption, page.slice(end)].join("\n\n");
  return format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}
