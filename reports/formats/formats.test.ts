import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { marked } from "marked";
import { SaxesParser } from "saxes";
import { Parser } from "tap-parser";
import { describe, expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { renderBadge, renderJUnit, renderMarkdown, renderTap, renderTerminal } from "../index.js";
import { passesGate } from "../result/model.js";
import {
  AWKWARD_TEXTS,
  manyCases,
  MIXED_CASES,
  runFilledWith,
  sampleRun,
  sandboxRun,
  withBaseline,
} from "../testing/sample-results.js";
import { formatPercent } from "../scoring/score.js";

const mixed = sampleRun("mylua", MIXED_CASES);
const thousandFailures = sampleRun("mylua", manyCases(2000, 2));
const differed = { status: "differed", reference: "lua5.1", compared: 1, differences: [MIXED_CASES[0].id] };
const oneCaseRuns = [
  ...MIXED_CASES.map((each) => sampleRun("mylua", [each])),
  sampleRun("mylua", [MIXED_CASES[0]], { comparison: differed }),
];

/** Every element in document order. Throws on anything that is not well formed. */
function parseXml(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, text: "", ...attributes }));
  parser.on("text", (text) => text.trim() && (elements.at(-1).text += text));
  parser.write(Buffer.from(xml).toString()).close();
  return elements;
}

function parseTap(tap) {
  const events = Parser.parse(tap, { strict: true });
  const of = (kind) => events.filter(([name]) => name === kind).map(([, value]) => value);
  return { points: of("assert"), ok: of("complete")[0].ok, strays: [...of("extra"), ...of("child"), ...of("bailout")] };
}

function markdownTokens(markdown) {
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

function markdownTables(results) {
  return markdownTokens(renderMarkdown(results))
    .filter((token) => token.type === "table")
    .map(({ header, rows }) => [header, ...rows].map((row) => row.map((cell) => cell.text)));
}

test("only a perfect score reads 100%", () => {
  const scores = [
    [9999, 10000],
    [3, 3],
    [2, 3],
    [29, 100],
    [0, 3],
    [0, 0],
  ];
  expect(scores.map(([passed, total]) => formatPercent({ passed, total })).join(" ")).toBe(
    "99.9% 100% 66.6% 29.0% 0.0% -",
  );
});

describe("terminal", () => {
  test("shows a failure's place, values and command", () => {
    expect(renderTerminal([mixed])).toContain(
      [
        "FAIL string/sub.lua:11 clamps the end [string.sub, manual]",
        "  the values differ",
        '  expected: "on\\000"',
        '  actual:   "on\\255"',
        "  rerun:    npx moonproof test string/sub.lua:10",
      ].join("\n"),
    );
  });

  test("tells the outcomes apart, and scores a skip as no pass", () => {
    const text = renderTerminal([mixed]);
    expect(text).toMatch(/^CRASH calls.lua:10 overflows/m);
    expect(text).toMatch(/^TIMEOUT calls.lua:10 loops/m);
    expect(text).toContain("Skipped (1)\n  io.lua:10 needs popen: no popen");
    expect(text).not.toContain("is known");
    expect(renderTerminal([mixed], { verbose: true })).toContain(
      "Known failures (1)\n  string/sub.lua:10 is known: not written yet",
    );
    expect(text).toContain("--update-baseline (1)\n  string/sub.lua:10 was mended");
    expect(text).toMatch(/^5.4 String Manipulation +2\/4 +50.0%/m);
    expect(text).toMatch(/^platform +0\/1 +0.0%/m);
    expect(text.trimEnd().split("\n").at(-1)).toBe(
      "FAIL mylua: 2 passed, 1 failed, 1 crashed, 1 timed out, 1 known to fail, 1 skipped, 1 passed though in the baseline (1.5 s)",
    );
  });

  test.each([
    [{ status: "skipped", reference: "lua5.1", reason: "absent" }, "PASS", "lua5.1 skipped: absent"],
    [{ ...differed, status: "agreed", differences: [] }, "PASS", "lua5.1: agreed on 1 case"],
    [differed, "FAIL", "lua5.1: differed on 1 of 1 case"],
  ])("states the live comparison: %j", (comparison, gate, sentence) => {
    const text = renderTerminal([sampleRun("mylua", [MIXED_CASES[0]], { comparison })]);
    expect(text).toContain(`${gate} mylua`);
    expect(text).toContain(`Live comparison with ${sentence}`);
  });

  const shownFailures = (text) => text.match(/(?<=^FAIL \S+:\d+ ).*(?= \[)/gm);

  test("leads with ten causes, and gives examples from the manual level first", () => {
    const text = renderTerminal([sandboxRun("box")]);
    const lines = text.split("\n");
    expect([lines[0], lines[2], lines[12]]).toEqual([
      "Causes of 79 failures, largest first",
      "  1.       13       1  cause 12",
      "            3       2  under 2 more causes",
    ]);
    expect(shownFailures(text).slice(0, 3)).toEqual(["fault 12.12", "fault 12.0", "fault 11.10"]);
    expect(shownFailures(text)).toHaveLength(13);
    expect(text).toContain("  expected: 1\n  actual:   2\n  repro:    npx moonproof repro 12.12\n");
    expect(lines.at(-2)).toContain("Largest causes: cause 12 (13), cause 11 (11), cause 10 (10)");
  });

  test("groups a result without causes by file, and stays short unless verbose", () => {
    const text = renderTerminal([thousandFailures]);
    expect(text).toContain("1. file0.lua: 50 failures");
    expect(text.split("\n").length).toBeLessThan(130);
    expect(shownFailures(renderTerminal([thousandFailures], { verbose: true }))).toHaveLength(1000);
  });

  test("cuts the long values of an example to where they part", () => {
    const [expected, actual] = ["left", "right"].map((word) => `${"a".repeat(900)}${word}${"z".repeat(900)}`);
    const cases = manyCases(20, 1).map((each) => ({ ...each, expected, actual }));
    expect(renderTerminal([sampleRun("mylua", cases)])).toMatch(/^ {2}actual: +\.{3}a{40}rightz{115}\.{3}$/m);
    expect(renderTerminal([sampleRun("mylua", cases.slice(0, 3))])).toContain(actual);
  });

  test("under a baseline, shows the new failures in full and counts the known ones", () => {
    const text = renderTerminal([withBaseline(sandboxRun("box"), "fault 2.0", "fault 2.1", "fault 12.0")]);
    expect(text).toMatch(/^Causes of 3 new failures.*\n\n1\. cause 2: 2 failures/);
    expect(text.match(/fault [\d.]+/g)).toEqual(["fault 2.1", "fault 2.0", "fault 12.0"]);
    expect(text).toContain("  rerun:    npx moonproof test 2.0\n  repro:    npx moonproof repro 2.0\n");
    expect(text).toContain("3 failed, 76 known to fail");
  });

  test("gives eleven implementations three causes each, and tables that fit", () => {
    const text = renderTerminal(Array.from({ length: 11 }, (_, index) => sandboxRun(`some-lua-${index}`)));
    expect(text.match(/ cause \d+$/gm)).toHaveLength(33);
    expect(shownFailures(text)).toBeNull();
    const headings = text.match(/^Section.*/gm);
    expect(headings.join(" ").match(/some-lua-\d+/g)).toHaveLength(11);
    expect(Math.max(...headings.map((line) => line.length))).toBeLessThanOrEqual(100);
    expect(text).toMatch(/^cases that apply( +100)+$/m);
  });

  test("counts the skips that share a reason", () => {
    const run = sampleRun(
      "mylua",
      manyCases(40, 1).map((each) => ({ ...each, status: "skip", message: "no locale" })),
    );
    expect(renderTerminal([run])).toContain("Skipped (40)\n  40 cases: no locale\n\n");
    expect(renderTerminal([run], { verbose: true }).match(/no locale/g)).toHaveLength(40);
  });

  test("colour changes no text", () => {
    const colored = renderTerminal([mixed, mixed], { color: true });
    expect(colored).toContain("\x1b[31m");
    expect(stripVTControlCharacters(colored)).toBe(renderTerminal([mixed, mixed]));
  });

  test("warns of a partial run and of different corpora", () => {
    const shard = { ...mixed, shard: { index: 1, count: 2 }, corpus: { fingerprint: "other", cases: 16 } };
    const text = renderTerminal([mixed, shard]);
    expect(text).toContain("Partial run: 8 of 16 cases (shard 1/2)");
    expect(text).toContain("different versions of the corpus");
  });
});

describe("JUnit", () => {
  test("has an element and a count for each outcome", () => {
    const elements = parseXml(renderJUnit(mixed));
    expect(elements[0]).toMatchObject({ tag: "testsuites", tests: "8", failures: "2", errors: "2" });
    const types = (tag) => elements.filter((each) => each.tag === tag).map((each) => each.type ?? each.message);
    expect(types("failure")).toEqual(["fail", "outdated"]);
    expect(types("error")).toEqual(["crash", "timeout"]);
    expect(types("skipped")).toEqual(["known failure: not written yet", "no popen"]);
  });

  test("has only the attributes that Jenkins's schema allows, and a class that survives its split at the last dot", () => {
    const elements = parseXml(renderJUnit(mixed));
    const first = (kind) => elements.find(({ tag }) => tag === kind);
    expect(["testsuites", "testsuite", "testcase"].map((kind) => Object.keys(first(kind)).slice(2).join())).toEqual([
      "name,tests,failures,errors,time",
      "name,tests,failures,errors,skipped,time",
      "name,classname,time",
    ]);
    expect([first("testsuite").name, first("testcase").classname]).toEqual(["string/sub.lua", "string.sub"]);
  });

  test("fails exactly when the gate does", () => {
    const isClean = (run) => !parseXml(renderJUnit(run)).some(({ tag }) => tag === "failure" || tag === "error");
    expect(oneCaseRuns.map(isClean)).toEqual(oneCaseRuns.map(passesGate));
  });
});

describe("TAP", () => {
  test("carries directives and diagnostics", () => {
    const { points } = parseTap(renderTap(mixed));
    expect(points.map((each) => each.ok)).toEqual([true, false, false, false, true, false, false, true]);
    expect(points[1].diag).toMatchObject({ at: "string/sub.lua:11", expected: '"on\\000"', actual: '"on\\255"' });
    expect([points[4].skip, points[5].todo, points[6].todo]).toEqual(["no popen", "not written yet", false]);
  });

  test("fails exactly when the gate does", () => {
    expect(oneCaseRuns.map((run) => parseTap(renderTap(run)).ok)).toEqual(oneCaseRuns.map(passesGate));
  });

  test("Perl's parser reads awkward text", (context) => {
    requireTool(context, "prove", "perl");
    const program = `my $p = TAP::Parser->new({ tap => join "", <STDIN> }); $p->run;
      print join " ", map { scalar $p->$_ } qw(tests_run failed todo skipped parse_errors)`;
    const input = renderTap(
      sampleRun(
        "mylua",
        AWKWARD_TEXTS.flatMap(([raw]) => runFilledWith(raw).cases),
      ),
    );
    const { stdout } = spawnSync("perl", ["-MTAP::Parser", "-e", program], { input, encoding: "utf8" });
    const count = AWKWARD_TEXTS.length;
    expect(stdout).toBe(`${5 * count} ${count} ${count} ${2 * count} 0`);
  });
});

describe("Markdown", () => {
  test("has a column for each implementation", () => {
    expect(markdownTables([mixed, sampleRun("mylua", [MIXED_CASES[0]])]).at(-2)).toEqual([
      ["Level", "mylua", "mylua (2)"],
      ["manual", "60.0% (3/5)", "100% (1/1)"],
      ["reference", "0.0% (0/2)", "-"],
      ["platform", "0.0% (0/1)", "-"],
      ["all", "37.5% (3/8)", "100% (1/1)"],
    ]);
  });

  test("opens with a scoreboard of several implementations", () => {
    expect(
      markdownTables([sandboxRun("box", { ignoreWording: true }), sampleRun("good", [MIXED_CASES[0]])])[0],
    ).toEqual([
      ["Implementation", "Version", "Cases that apply", "Score", "Manual level", "Largest causes"],
      [
        "box",
        "Lua 5.1",
        "100 of 700",
        "20.0% (wording ignored)",
        "60.6%",
        "cause 12 (13), cause 11 (11), cause 10 (10)",
      ],
      ["good", "Lua 5.1", "1", "100%", "100%", "-"],
    ]);
  });

  test("leads with the causes of one implementation", () => {
    const rows = markdownTables([sandboxRun("box")])[0].map((row) => row.slice(0, 3).join(" | "));
    expect([rows.length, rows[1], rows.at(-1)]).toEqual([12, "cause 12 | 13 | 1", "2 more causes | 3 | 2"]);
  });

  test("shows a new failure, and counts known ones by cause", () => {
    const run = withBaseline(sandboxRun("box"), "fault 3.0");
    expect(renderMarkdown([run]).match(/fault [\d.]+/g)).toEqual(["fault 3.0"]);
    expect(
      markdownTables([run])
        .slice(0, 2)
        .map((rows) => rows[1].slice(0, 2)),
    ).toEqual([
      ["cause 3", "1"],
      ["cause 12", "13"],
    ]);
  });

  test("fits in a comment, and counts what it leaves out", () => {
    const markdown = renderMarkdown([thousandFailures]);
    expect(markdown.length).toBeLessThan(10_000);
    const wordy = manyCases(15, 1).map((each) => ({ ...each, actual: "x".repeat(2000) }));
    expect(renderMarkdown(Array(11).fill(sampleRun("mylua", wordy))).length).toBeLessThan(65_536);
    expect(markdown.match(/rerun:/g).length + Number(/- (\d+) more/.exec(markdown)[1])).toBe(1000);
  });
});

test("the badge gives the score, and admits a partial or empty run", () => {
  const value = (run) => parseXml(renderBadge(run)).at(-1).text;
  expect(value(mixed)).toBe("37.5%");
  expect(value(sampleRun("mylua", [MIXED_CASES[0]], { corpus: mixed.corpus }))).toBe("100% (partial)");
  expect(value(sampleRun("mylua", []))).toBe("no cases");
});

describe("a run on which some cases do not apply", () => {
  const untrusted = [{ check: "expect", reason: "it accepts 1 for 2" }];
  const run = sandboxRun("box", { ignoreWording: true, untrusted });

  test.each([
    ["terminal", renderTerminal([run])],
    ["Markdown", renderMarkdown([run])],
    ["JUnit", renderJUnit(run)],
    ["TAP", renderTap(run)],
  ])("is scored over the rest, with its notes and warnings: %s", (_, text) => {
    expect(text).toContain("20.0% of the 100 cases that apply (20/100)");
    expect(text).toContain(
      "600 cases do not apply, for want of io (180), os (120), debug (60), dofile (60), module (60), 2 others (120)",
    );
    expect(text).toContain("The wording of errors was ignored");
    expect(text).toMatch(/warning.* ?"?expect cannot be trusted here.*it accepts 1 for 2/i);
  });

  test("names them only to tools, and to a verbose terminal", () => {
    expect(renderTerminal([run]) + renderMarkdown([run])).not.toContain("left out");
    expect(renderTerminal([run], { verbose: true }).match(/left out \d+: needs/g)).toHaveLength(600);
    expect(parseXml(renderJUnit(run)).reduce((sum, { skipped = 0 }) => sum + Number(skipped), 0)).toBe(601);
    expect(parseTap(renderTap(run)).points.filter(({ skip }) => skip === "needs io")).toHaveLength(180);
  });

  test("has a badge that says so", () => {
    const value = (each) => parseXml(renderBadge(each)).at(-1).text;
    expect(value(run)).toBe("20.0% (100 of 700 apply, wording ignored, untrusted checks)");
    expect(value(sampleRun("box", run.cases.slice(21, 30)))).toBe("no case applies");
  });
});

describe.each(AWKWARD_TEXTS.map(([raw, shown]) => [shown, raw]))("stays text: %s", (shown, raw) => {
  const [run, plain] = [runFilledWith(raw), runFilledWith("plain")];

  test("in the terminal", () => {
    // With 16 implementations, even two failures are ranked and not shown.
    const ranked = (each) =>
      Array(16).fill({ ...each, cases: each.cases.map((one) => ({ ...one, knownFailure: undefined })) });
    const render = (each) => renderTerminal([each], { previous: [each], verbose: true }) + renderTerminal(ranked(each));
    expect(render(run)).not.toMatch(/[^\n -~é月🌙█░]/u);
    expect(render(run)).toContain(`  actual:   ${shown}\n`);
    expect(render(run)).toContain(`\n1. ${shown}: 1 failure`);
    expect(renderTerminal([run]).split("\n")).toHaveLength(renderTerminal([plain]).split("\n").length);
  });

  test("in JUnit and the badge", () => {
    for (const render of [renderJUnit, renderBadge]) {
      expect(parseXml(render(run)).map(({ tag }) => tag)).toEqual(parseXml(render(plain)).map(({ tag }) => tag));
    }
    const elements = parseXml(renderJUnit(run));
    for (const kind of ["testsuite", "testcase"]) expect(elements.find(({ tag }) => tag === kind).name).toBe(shown);
    expect(elements.find(({ tag }) => tag === "failure").text).toContain(`actual: ${shown}\n`);
    expect(parseXml(renderBadge(run))[1].text).toContain(shown);
  });

  test("in TAP", () => {
    const { points, strays } = parseTap(renderTap(run));
    const name = shown.replace(/\{$/, "\\123");
    expect(strays).toEqual([]);
    expect(points).toMatchObject([
      { ok: false, name: `1 ${name}`, todo: false, skip: false, diag: { message: shown, actual: shown } },
      { ok: false, name: `2 ${name}`, todo: expect.any(String), skip: false },
      { ok: true, name: `3 ${name}`, todo: false, skip: expect.any(String) },
      { ok: true, name: `4 ${name}`, todo: false, skip: false },
      { ok: true, name: `5 ${name}`, todo: false, skip: expect.any(String) },
    ]);
  });

  test("in Markdown", () => {
    const render = (each) => markdownTokens(renderMarkdown([each, each], { previous: [each] }));
    const structure = (tokens) => tokens.map(({ type }) => type).filter((type) => type !== "text" && type !== "escape");
    const tokens = render(run);
    const first = (type) => tokens.find((token) => token.type === type);
    expect(structure(tokens)).toEqual(structure(render(plain)));
    const cells = first("table").rows[0].map((cell) => cell.tokens.map(({ text }) => text).join(""));
    expect([cells[0], cells[1], cells.at(-1)]).toEqual([shown, shown, `${shown} (2)`]);
    expect(first("code").text).toContain(`cause:    ${shown}\n`);
    expect(tokens.filter(({ type }) => type === "codespan")[1].text).toBe(shown);
    expect(first("code").text).toContain(`actual:   ${shown}\n`);
  });
});
