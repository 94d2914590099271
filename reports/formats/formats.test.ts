import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { marked } from "marked";
import { SaxesParser } from "saxes";
import { Parser } from "tap-parser";
import { describe, expect, test } from "vitest";
import { requireTool } from "../../harness/tools.js";
import { findChanges } from "../scoring/changes.js";
import { renderBadge, renderJUnit, renderMarkdown, renderTap, renderTerminal } from "../index.js";
import { passesGate } from "../model.js";
import {
  AWKWARD_TEXTS,
  manyCases,
  MIXED_CASES,
  runFilledWith,
  sampleCase,
  sampleRun,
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
    expect(text).toContain("Known failures (1)\n  string/sub.lua:10 is known: not written yet");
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

  test("shortens a thousand failures to some of each file, unless verbose or in one file", () => {
    const places = (text) => text.match(/^FAIL \w+\.lua/gm);
    const text = renderTerminal([thousandFailures]);
    expect(places(text)).toHaveLength(50);
    expect(new Set(places(text)).size).toBe(20);
    expect(text).toContain("Shown: 50 of 1,000 failures");
    expect(places(renderTerminal([thousandFailures], { verbose: true }))).toHaveLength(1000);
    const oneFile = manyCases(80, 1).map((each) => ({ ...each, file: "one.lua" }));
    expect(places(renderTerminal([sampleRun("mylua", oneFile)]))).toHaveLength(80);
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
    expect(elements[0]).toMatchObject({ tag: "testsuites", tests: "8", failures: "2", errors: "2", skipped: "2" });
    const types = (tag) => elements.filter((each) => each.tag === tag).map((each) => each.type ?? each.message);
    expect(types("failure")).toEqual(["fail", "outdated"]);
    expect(types("error")).toEqual(["crash", "timeout"]);
    expect(types("skipped")).toEqual(["known failure: not written yet", "no popen"]);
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
    expect(stdout).toBe(`${4 * count} ${count} ${count} ${count} 0`);
  });
});

describe("Markdown", () => {
  test("has a column for each implementation", () => {
    const [levels] = markdownTokens(renderMarkdown([mixed, sampleRun("mylua", [MIXED_CASES[0]])])).filter(
      (token) => token.type === "table",
    );
    expect([levels.header, ...levels.rows].map((row) => row.map((cell) => cell.text))).toEqual([
      ["Level", "mylua", "mylua (2)"],
      ["manual", "60.0% (3/5)", "100% (1/1)"],
      ["reference", "0.0% (0/2)", "-"],
      ["platform", "0.0% (0/1)", "-"],
      ["all", "37.5% (3/8)", "100% (1/1)"],
    ]);
  });

  test("fits in a comment, and counts what it leaves out", () => {
    const markdown = renderMarkdown([thousandFailures]);
    expect(markdown.length).toBeLessThan(65_536);
    expect(markdown.match(/rerun:/g).length + Number(/- (\d+) more/.exec(markdown)[1])).toBe(1000);
  });
});

test("the badge gives the score, and admits a partial or empty run", () => {
  const value = (run) => parseXml(renderBadge(run)).at(-1).text;
  expect(value(mixed)).toBe("37.5%");
  expect(value(sampleRun("mylua", [MIXED_CASES[0]], { corpus: mixed.corpus }))).toBe("100% (partial)");
  expect(value(sampleRun("mylua", []))).toBe("no cases");
});

describe("changes", () => {
  const runOf = (name, statuses, fields) =>
    sampleRun(
      name,
      Object.entries(statuses).map(([each, status]) => sampleCase(each, { status })),
      fields,
    );
  const before = { a: "pass", b: "fail", c: "pass", d: "fail", e: "pass", g: "skip" };
  const after = { a: "crash", b: "pass", c: "skip", d: "timeout", f: "fail", g: "fail" };
  const summary = (changes) => changes?.groups.map(({ kind, cases }) => `${kind} ${cases.map((each) => each.name)}`);

  test("sorts cases by what happened to them", () => {
    const [results, previous] = [[runOf("new", after)], [runOf("old", before)]];
    expect(summary(findChanges(results, previous)[0])).toEqual([
      "broken a,g",
      "fixed b",
      "skipped c",
      "added f",
      "removed e",
    ]);
    for (const render of [renderTerminal, renderMarkdown]) {
      expect(render(results, { previous })).toContain(
        "Since old of 2025-01-31 09:30 UTC: 2 newly failing, 1 newly passing",
      );
    }
  });

  test("a case that a partial run lacks is neither added nor removed", () => {
    const partial = { corpus: { fingerprint: "sample", cases: 7 } };
    const [changes] = findChanges([runOf("x", after, partial)], [runOf("x", before, partial)]);
    expect(summary(changes)).toEqual(["broken a,g", "fixed b", "skipped c"]);
  });

  test("several results pair up by name", () => {
    const changes = findChanges([runOf("x", after), runOf("y", before)], [runOf("y", before)]);
    expect(changes.map(summary)).toEqual([undefined, []]);
  });
});

describe.each(AWKWARD_TEXTS.map(([raw, shown]) => [shown, raw]))("stays text: %s", (shown, raw) => {
  const [run, plain] = [runFilledWith(raw), runFilledWith("plain")];

  test("in the terminal", () => {
    const render = (each) => renderTerminal([each], { previous: [each] });
    expect(render(run)).not.toMatch(/[^\n -~é月🌙█░]/u);
    expect(render(run)).toContain(`  actual:   ${shown}\n`);
    expect(render(run).split("\n")).toHaveLength(render(plain).split("\n").length);
  });

  test("in JUnit and the badge", () => {
    for (const render of [renderJUnit, renderBadge]) {
      expect(parseXml(render(run)).map(({ tag }) => tag)).toEqual(parseXml(render(plain)).map(({ tag }) => tag));
    }
    const elements = parseXml(renderJUnit(run));
    expect(elements.find(({ tag }) => tag === "testcase")).toMatchObject({ name: shown, classname: shown });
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
    ]);
  });

  test("in Markdown", () => {
    const render = (each) => markdownTokens(renderMarkdown([each], { previous: [each] }));
    const structure = (tokens) => tokens.map(({ type }) => type).filter((type) => type !== "text" && type !== "escape");
    const tokens = render(run);
    const first = (type) => tokens.find((token) => token.type === type);
    expect(structure(tokens)).toEqual(structure(render(plain)));
    expect(
      first("table")
        .header[1].tokens.map(({ text }) => text)
        .join(""),
    ).toBe(shown);
    expect(tokens.filter(({ type }) => type === "codespan")[1].text).toBe(shown);
    expect(first("code").text).toContain(`actual:   ${shown}\n`);
  });
});
