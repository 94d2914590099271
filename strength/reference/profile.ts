// Which lines of the reference each file of the corpus runs, by gcov.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CappedLua, type Caps, type CorpusFile } from "../measuring/capped-run.js";
import type { CodeLine } from "../measuring/figures.js";
import { Build } from "./build.js";
import { runTool } from "./run-tool.js";

/** Counting slows the interpreter by about this much. */
const SLOWDOWN = 10;

/** One line of gcov's output. */
interface Report {
  files: { file: string; lines: { line_number: number; count: number }[] }[];
}

export interface ProfiledLine extends CodeLine {
  /** The corpus files that run it. First come those that spend the greatest share of their work on it. */
  reachedBy: CorpusFile[];
}

type Place = `${string}:${number}`;

/** How often each line that holds code has run since the last call. */
async function takeCounts({ folder, sources }: Build): Promise<Map<Place, number>> {
  const output = await runTool("gcov", ["--json-format", "--stdout", ...sources.keys()], folder);
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".gcda"))) rmSync(join(folder, name));
  const files = output.split("\n").flatMap((report) => (JSON.parse(report) as Report).files);
  return new Map(
    files
      .filter(({ file }) => sources.has(file))
      .flatMap(({ file, lines }) => lines.map(({ line_number, count }) => [`${file}:${line_number}`, count] as const)),
  );
}

/** Builds the source with counters in `folder`, and gives every line that holds code. */
export async function profileLines(
  sourceFolder: string,
  folder: string,
  corpus: readonly CorpusFile[],
  caps: Caps,
): Promise<ProfiledLine[]> {
  const build = await Build.create(sourceFolder, folder, ["-O0", "--coverage"]);
  const lua = new CappedLua(build.program, { ...caps, cpuSeconds: caps.cpuSeconds * SLOWDOWN });
  const visits = new Map<Place, { visitor: CorpusFile; weight: number }[]>();
  for (const visitor of corpus) {
    await lua.runPassing(visitor);
    const counts = await takeCounts(build);
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    for (const [place, count] of counts) {
      if (!visits.has(place)) visits.set(place, []);
      if (count > 0) visits.get(place)!.push({ visitor, weight: count / total });
    }
  }
  return [...build.sources].flatMap(([file, source]) =>
    source.split("\n").flatMap((text, index) => {
      const line = index + 1;
      const heaviestFirst = visits.get(`${file}:${line}`)?.sort((left, right) => right.weight - left.weight);
      const reachedBy = heaviestFirst?.map(({ visitor }) => visitor);
      return reachedBy ? { file, line, text: text.trim(), covered: reachedBy.length > 0, reachedBy } : [];
    }),
  );
}
