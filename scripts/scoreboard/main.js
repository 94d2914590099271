// `npm run scoreboard`: grades the real implementations, and remakes the table in docs/scoreboard.md and docs/report.png.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { debianVersion, findImplementation, grade, IMPLEMENTATIONS, MOONPROOF } from "./implementations.js";
import { findChromium, photograph } from "./picture.js";
import { pageWithTable } from "./table.js";

const DOCS = fileURLToPath(new URL("../../docs", import.meta.url));
const OPTIONS = {
  saved: { type: "boolean" },
  only: { type: "string" },
  results: { type: "string", default: fileURLToPath(new URL("../../reports/out/scoreboard", import.meta.url)) },
  trial: { type: "boolean" },
};
const QUIET = ["ignore", "ignore", "inherit"];

const resultPath = (folder, { name }) => join(folder, `${name.toLowerCase()}.json`);
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function gradeAll(implementations, filters, folder) {
  // A missing package is reported before any time is spent.
  const versions = implementations.map(({ debianPackage }) => debianPackage && debianVersion(debianPackage));
  implementations.forEach((implementation, index) => {
    const path = resultPath(folder, implementation);
    rmSync(path, { force: true });
    grade(implementation, [...filters, "--json", path], QUIET);
    // The exit code is 1 whenever a case fails, so the file is the sign of success.
    if (!existsSync(path)) throw new Error(`${implementation.name} was not graded`);
    const result = readJson(path);
    if (versions[index]) result.implementation.version = `Debian ${versions[index]}`;
    writeFileSync(path, JSON.stringify(result));
    const { passed, failed, skipped } = result.summary;
    console.log(`${implementation.name}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
  });
}

/** The docs hold whole runs of one corpus on every implementation, and nothing less. */
function checkPublishable(results) {
  const refuse = (reason) => {
    throw new Error(`${reason}, so the docs are left as they are; --trial writes beside the results`);
  };
  const names = results.map((result) => result.implementation.name);
  const absent = IMPLEMENTATIONS.map((each) => each.name).filter((name) => !names.includes(name));
  if (absent.length > 0) refuse(`there is no result for ${absent.join(", ")}`);
  if (results.some((result) => result.cases.length < result.corpus.cases)) refuse("some runs are partial");
  if (new Set(results.map((result) => result.corpus.fingerprint)).size > 1) refuse("the runs are of different corpora");
}

/** Writes every format of the report into `folder`. */
function render(paths, folder) {
  const [html, markdown] = [join(folder, "index.html"), join(folder, "report.md")];
  for (const path of [html, markdown]) rmSync(path, { force: true });
  spawnSync(process.execPath, [MOONPROOF, "report", ...paths, "--out", folder], { stdio: QUIET });
  if (![html, markdown].every(existsSync)) throw new Error("moonproof wrote no report");
  return { html, report: readFileSync(markdown, "utf8") };
}

async function main() {
  const { values: flags, positionals: filters } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (flags.saved && (flags.only !== undefined || filters.length > 0)) {
    throw new Error("--saved runs nothing, so it takes no --only and no filter");
  }
  const browser = findChromium();
  mkdirSync(flags.results, { recursive: true });
  if (!flags.saved) gradeAll(flags.only?.split(",").map(findImplementation) ?? IMPLEMENTATIONS, filters, flags.results);

  const paths = IMPLEMENTATIONS.map((each) => resultPath(flags.results, each)).filter(existsSync);
  const results = paths.map(readJson);
  if (!flags.trial) checkPublishable(results);
  if (results.length < 2) throw new Error(`a scoreboard needs two results, and ${flags.results} has ${results.length}`);
  const { html, report } = render(paths, join(flags.results, "report"));
  const files = {
    "scoreboard.md": await pageWithTable(report, results),
    "report.png": await photograph(html, browser),
  };
  for (const [name, content] of Object.entries(files)) {
    const path = join(flags.trial ? flags.results : DOCS, name);
    writeFileSync(path, content);
    console.log(`Wrote ${path}`);
  }
  console.log(`The whole report is ${html}`);
}

try {
  await main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
