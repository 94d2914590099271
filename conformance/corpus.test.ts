// Every case of the corpus is a test, on the engine and on the reference. One run of each feeds all of its tests.
// The engine runs on the tier that MOONPROOF_TIER names. The report is left in reports/out/.
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { afterAll, beforeAll, describe, expect, test, type TestContext } from "vitest";
import { parse } from "../differential/reduce/syntax.js";
import { openImplementation, openReference } from "../harness/implementation.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { findProgram, REFERENCE_PROGRAM } from "../harness/tools.js";
import { requireTool } from "../harness/testing/require-tool.js";
import { renderTerminal, writeReport } from "../reports/index.js";
import type { CaseResult, RunResult } from "../reports/result/model.js";
import { readBaseline } from "./grading/baseline.js";
import { findUntestedTopics, loadCorpus } from "./loading/corpus.js";
import { compareWithReference, skippedComparison } from "./grading/live-comparison.js";
import { runCorpus } from "./grading/runner.js";
import { findNamedHelpers, loadHelpers, withNeeds, type Helper } from "./loading/helpers.js";
import { globalNames } from "./repro/source/names.js";
import { readIndexFile } from "./tracing/trace-index.js";

// Other test files compete for the same cores.
const OPTIONS = { timeoutMs: 120_000 };
const RUN_TIMEOUT_MS = 600_000;

const corpus = loadCorpus();
let onEngine: RunResult | undefined;
let onReference: RunResult | undefined;

function explain({ status, message, file, line, failingLine, expected, actual, rerun }: CaseResult): string {
  const values = expected === undefined ? "" : `\n  expected: ${expected}\n  actual:   ${actual}`;
  return `${status} at conformance/corpus/${file}:${failingLine ?? line}: ${message}${values}\n  rerun: ${rerun}\n`;
}

function judge(context: TestContext, result: CaseResult): void {
  if (result.status === "skip") context.skip(result.message);
  expect(result.status, explain(result)).toBe("pass");
}

describe("the corpus", () => {
  const luaFiles = [...corpus.texts.keys()].filter((file) => file.endsWith(".lua"));
  const written = (file: string): string => readFileSync(join(corpus.folder, file), "utf8");
  const namedIn = (file: string): Helper[] => [...findNamedHelpers(file, written(file)).values()].flat();

  test("has no faulty file", () => {
    expect([...corpus.problems.values()]).toEqual([]);
  });

  test("has a case for every section and every library function of the manual", () => {
    expect(findUntestedTopics(corpus.cases)).toEqual([]);
  });

  test("has every file in the index, which `npm run index` brings up to date", () => {
    expect([...corpus.texts.keys()].filter((file) => !readIndexFile(corpus, file))).toEqual([]);
  });

  test.each(luaFiles)("names just the helpers that %s uses", (file) => {
    const used = [...globalNames(parse(written(file))!)].filter((name) => loadHelpers().has(name));
    const named = namedIn(file).map(({ name }) => name);
    expect(named.sort()).toEqual(used.sort());
  });

  test("shares no helper that fewer than two files use", () => {
    const uses = luaFiles.flatMap((file) => withNeeds(namedIn(file)));
    const rare = [...loadHelpers().values()].filter((helper) => uses.filter((each) => each === helper).length < 2);
    expect(rare.map(({ name }) => name)).toEqual([]);
  });

  test("leaves the engine with an empty baseline", () => {
    expect(readBaseline(join(PACKAGE_ROOT, "conformance", "baselines", "moonproof.yaml")).reasons.size).toBe(0);
  });
});

describe(`engine (tier ${process.env.MOONPROOF_TIER ?? "auto"})`, () => {
  beforeAll(async () => {
    onEngine = await runCorpus(corpus, await openImplementation(), OPTIONS);
  }, RUN_TIMEOUT_MS);

  corpus.cases.forEach(({ id }, index) => test(id, (context) => judge(context, onEngine!.cases[index])));
});

describe(REFERENCE_PROGRAM, () => {
  const isInstalled = findProgram(REFERENCE_PROGRAM) !== undefined;

  beforeAll(async () => {
    if (isInstalled) onReference = await runCorpus(corpus, await openReference(), OPTIONS);
  }, RUN_TIMEOUT_MS);

  test("is the reference", (context) => {
    if (!isInstalled) console.warn(`The live comparison is skipped: ${skippedComparison().reason}`);
    requireTool(context, REFERENCE_PROGRAM);
    expect(onReference!.implementation.version).toBe("Lua 5.1");
  });

  corpus.cases.forEach(({ id }, index) =>
    test.skipIf(!isInstalled)(id, (context) => judge(context, onReference!.cases[index])),
  );
});

afterAll(() => {
  if (!onEngine) return;
  // With a reference that is installed but was filtered out of this run, there is no comparison to report.
  const absent = findProgram(REFERENCE_PROGRAM) ? undefined : skippedComparison();
  const comparison = onReference ? compareWithReference(onEngine, onReference) : absent;
  const sources = new Map(corpus.cases.map((each) => [each.id, each.source]));
  const [folder, results] = [join(PACKAGE_ROOT, "reports", "out"), [{ ...onEngine, comparison }]];
  const [page] = writeReport(folder, results, { sources, corpus });
  writeFileSync(join(folder, "summary.txt"), `${renderTerminal(results)}Report: ${relative(".", page)}\n`);
});
