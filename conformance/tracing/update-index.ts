// `npm run index`: traces the corpus files that have changed. `--all` traces every one, as a change to the prelude or
// the observer needs; `--check` does so too, writes nothing, and fails if the index would change.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { mapInParallel } from "../../harness/process.js";
import { groupBy } from "../../reports/scoring/score.js";
import { writeTextFile } from "../../support/text-file.js";
import { loadCorpus } from "../loading/corpus.js";
import { traceCases } from "./trace-cases.js";
import { formatIndexFile, INDEX_FOLDER, indexPath, readIndexFile } from "./trace-index.js";

/** The observer makes the engine many times slower. */
const TIMEOUT_MS = 300_000;

async function updateIndex(retracesAll: boolean, onlyChecks: boolean): Promise<string[]> {
  const corpus = loadCorpus();
  if (corpus.problems.size > 0) return [...corpus.problems.values()];
  const files = groupBy(corpus.cases, (each) => each.file);
  const outdated: string[] = [];
  const due = [...files].filter(([file]) => retracesAll || !readIndexFile(corpus, file));
  await mapInParallel(due, availableParallelism(), async ([file, cases]) => {
    const [path, text] = [indexPath(file), formatIndexFile(corpus, file, await traceCases(corpus, cases, TIMEOUT_MS))];
    if (existsSync(path) && readFileSync(path, "utf8") === text) return;
    outdated.push(path);
    if (!onlyChecks) writeTextFile(path, text);
  });

  const wanted = new Set([...files.keys()].map(indexPath));
  for (const name of readdirSync(INDEX_FOLDER, { recursive: true, encoding: "utf8" })) {
    const path = join(INDEX_FOLDER, name);
    if (!name.endsWith(".json") || wanted.has(path)) continue;
    outdated.push(path);
    if (!onlyChecks) rmSync(path);
  }
  console.log(
    `Traced ${due.length} of ${files.size} files; ${outdated.length} ${onlyChecks ? "outdated" : "changed"}.`,
  );
  return onlyChecks ? outdated.map((path) => `${path} is out of date; run: npm run index -- --all`) : [];
}

const [option, ...rest] = process.argv.slice(2);
const problems =
  rest.length > 0 || ![undefined, "--all", "--check"].includes(option)
    ? ["usage: npm run index [-- --all | --check]"]
    : await updateIndex(option !== undefined, option === "--check");
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
