import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { renderTap } from "../../reports/formats/tap.js";
import { renderTerminal } from "../../reports/index.js";
import { passesGate, UNFINISHED_CHECK } from "../../reports/result/model.js";
import { loadCorpus } from "../loading/corpus.js";
import { openHost, runOnHost } from "../testing/hosts.js";
import { applyBaseline, readBaseline, updateBaseline } from "./baseline.js";
import { markKnown, withChecks } from "./known-checks.js";
import { runCorpus } from "./runner.js";

describe("a failed case", () => {
  const summaries = ({ cases }) => cases.map((each) => each.failedChecks?.map((check) => [check.actual, check.count]));

  test.for([undefined, "sandbox", "frozen"])("reports each check that fails, on the host %s", async (kind, context) => {
    const result = await runOnHost(context, kind, [
      "expect(1, 2) expect(3, 3) expect(4, 5)",
      "expect({} + 1, 2) expect_error(function() end) expect_table({ 6 }, { 7 })",
      "for i = 1, 4 do expect(i, 1) end expect_results(1, 2, 3)(0, 2, 0)",
      "local function same(a, b) expect(a + 0, b) end same(nil, 1) same(8, 9)",
      "expect(1, 2) local n = {} + 1 expect(n, 2)",
      "expect(1, 2)",
      "expect(1, 1) expect(2, 2)",
    ]);
    expect(summaries(result)).toEqual([
      [
        ["1", 1],
        ["4", 1],
      ],
      [
        [undefined, 1],
        ["a normal return", 1],
        ["6", 1],
      ],
      [
        ["2", 3],
        ["3 values: 1, 2, 3", 2],
      ],
      [
        [undefined, 1],
        ["8", 1],
      ],
      [
        ["1", 1],
        [undefined, 1],
      ],
      undefined,
      undefined,
    ]);
    expect(result.cases[0]).toMatchObject({ status: "fail", expected: "2", actual: "1" });
  });

  test("keeps its verdict if going on leads to an endless loop or kills the process", async (context) => {
    const bodies = ["expect(1, 1) while true do expect(1, 2) end", "expect(1, 1) expect(1, 2) os.exit(3)"];
    const result = await runOnHost(context, undefined, bodies);
    expect(result.cases.map((each) => each.status)).toEqual(["fail", "fail"]);
    expect(summaries(result)).toEqual([
      [["1", 500]],
      [
        ["1", 1],
        [undefined, 1],
      ],
    ]);
  });

  test("has no failed check for a difference in wording that is ignored", async (context) => {
    const bodies = [
      `expect_error(function() return {} + 1 end, "attempt to perform arithmetic on a table value") expect(("a"):rep(2), "aa")`,
    ];
    const counts = async (ignoreWording) =>
      (await runOnHost(context, "reworded+rep_once_more", bodies, { ignoreWording })).cases[0].failedChecks!.length;
    expect([await counts(false), await counts(true)]).toEqual([2, 1]);
  });
});

describe("a baseline", () => {
  const CASE = `case("two rules", function()\n  expect(("a"):rep(2), "aa")\n  expect(math.floor(-1.5), -2)\nend)\n`;
  const run = async (context, kind, text = CASE) =>
    runCorpus(loadCorpus(makeFolder({ "a.lua": `-- manual: 2.1\n${text}` })), await openHost(context, kind));
  const update = (path, result) => updateBaseline(readBaseline(path, true), result, []);
  const passes = (path, result) => passesGate(applyBaseline(result, readBaseline(path)));

  test("notices a new failure behind a known one, and an update keeps the user's words", async (context) => {
    const path = join(makeFolder({}), "known.yaml");
    const [one, both] = [await run(context, "rep_once_more"), await run(context, "rep_once_more+floor_towards_zero")];
    update(path, one);
    writeFileSync(path, readFileSync(path, "utf8").replace(/expected "aa", got "aaa"(.*)/, "ours$1 # see the tracker"));
    const before = readFileSync(path, "utf8");
    expect(before).toMatch(/two rules: ours \[checks \w{4}\] # see the tracker/);
    expect([passes(path, one), passes(path, both)]).toEqual([true, false]);
    const marked = applyBaseline(both, readBaseline(path));
    expect(renderTerminal([marked])).toMatch(/new: +line 4: the values differ: expected -2, got -1/);
    expect(renderTap(marked)).toContain("more fails than the baseline lists");

    expect(update(path, both)).toEqual({ added: 1, removed: 0 });
    expect([passes(path, one), passes(path, both)]).toEqual([true, true]);
    update(path, one);
    expect(readFileSync(path, "utf8")).toBe(before);

    const edited = `\n${CASE.replace("\n  expect", "\n  expect(1, 1)\n    expect")}`;
    expect(passes(path, await run(context, "rep_once_more", edited))).toBe(true);
  });

  test("excuses the whole case by an entry that lists no checks, and leaves it so", async (context) => {
    const text = "version: 1\nfailures:\n  a.lua:\n    two rules: not yet\n";
    const path = join(makeFolder({ "known.yaml": text }), "known.yaml");
    const both = await run(context, "rep_once_more+floor_towards_zero");
    expect(passes(path, both)).toBe(true);
    update(path, both);
    expect(readFileSync(path, "utf8")).toBe(text);
  });

  test("neither lists nor gates on checks that ran out of time", () => {
    const failedChecks = ["3f2a", UNFINISHED_CHECK].map((id) => ({ id, count: 1, message: "" }));
    expect(withChecks("why", failedChecks)).toBe("why");
    expect(markKnown({ status: "fail", failedChecks }, "why [checks 3f2a]").knownFailure).toBeDefined();
  });

  test("takes more failures of one check, a crash and a hang for new", () => {
    const failing = (count) => ({ status: "fail" as const, failedChecks: [{ id: "3f2a", count, message: "" }] });
    const outcomes = [failing(1), failing(2), failing(3), { status: "crash" as const }, { status: "timeout" as const }];
    const known = outcomes.map((each) => markKnown(each, "why [checks 3f2a*2]").knownFailure !== undefined);
    expect(known).toEqual([true, true, false, false, false]);
  });
});
