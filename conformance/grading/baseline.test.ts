import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import type { RunResult } from "../../reports/result/model.js";
import { findStaleEntries, readBaseline, updateBaseline } from "./baseline.js";

const TEXT = `# Ours.
version: 1
failures:
  a.lua:
    # Until the rewrite.
    one: déjà vu
    two: 42
  z.lua:
    gone: renamed
`;

function write(content: string | Uint8Array): string {
  return join(makeFolder({ "known.yaml": content }), "known.yaml");
}

function result(statuses: Record<string, string>): RunResult {
  const cases = Object.entries(statuses).map(([id, status]) => {
    const [file, name] = id.split(/: (.*)/);
    return { id, file, name, status, message: "it: broke # badly" };
  });
  return { cases } as RunResult;
}

/** The text after an update with these outcomes. */
function updated(text: string, statuses: Record<string, string>, stale: string[] = []): string {
  const path = write(text);
  updateBaseline(readBaseline(path), result(statuses), stale);
  return readFileSync(path, "utf8");
}

test.each([
  ["plain", (text) => text],
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["wider indentation", (text) => text.replace(/^ +/gm, "$&$&")],
])("reads the same, and stays so, saved with %s", (_, save) => {
  const path = write(save(TEXT));
  const baseline = readBaseline(path);
  updateBaseline(baseline, result({ "b.lua: new": "fail" }), []);
  const longer = TEXT.replace("  z.lua", '  b.lua:\n    new: "it: broke # badly"\n$&');
  expect(readFileSync(path)).toEqual(Buffer.from(save(longer)));
  expect(Object.fromEntries(baseline.reasons)).toEqual({
    "a.lua: one": "déjà vu",
    "a.lua: two": "42",
    "z.lua: gone": "renamed",
  });
});

test.each([
  ["", ':1: expected "version: 1", but the file is empty'],
  [TEXT.replace("version: 1", 'version: "1"'), ':2: expected "version: 1", with a bare number'],
  [TEXT.replace("version: 1", "version:\u00a01"), ":2: a no-break space"],
  [`\`\`\`yaml\n${TEXT}\`\`\`\n`, ":1: a line of ``` is Markdown"],
  [TEXT.replace("version: 1", "version: 2"), ":2: this Moonproof reads version 1, not 2"],
  [TEXT.replace("failures", "failure"), ":3: Unrecognized key"],
  [TEXT.replace(" 42", ""), ":7: two: expected a reason"],
  [TEXT.replace("42", '""'), ":7: two: the reason is empty"],
  [TEXT.replace("42", `${"[".repeat(20_000)}${"]".repeat(20_000)}`), ":7: the data is nested too deeply"],
  [Buffer.from([...TEXT].join("\0\0\0"), "latin1"), " is saved as UTF-32"],
  [`${TEXT}---\n${TEXT}`, ":10: a second document"],
  [TEXT.replace("two", "one"), ":7: Map keys must be unique"],
  [TEXT.replace("    two", "\ttwo"), ":7: "],
  [TEXT.replace("gone: renamed", "- gone"), ':8: z.lua: expected lines of the form "case name: reason"'],
  [TEXT.replace("  z.lua", "<<<<<<< HEAD\n  z.lua"), ":8: a merge conflict"],
  [Buffer.from(TEXT, "latin1"), ":6: the text is not valid UTF-8"],
])("a broken baseline is named with its line (%#)", (content, problem) => {
  expect(() => readBaseline(write(content))).toThrow(`known.yaml${problem}`);
});

test("an update keeps comments, reasons and the entries of cases that did not run", () => {
  const path = write(TEXT);
  const run = result({ "a.lua: one": "fail", "a.lua: two": "pass", "a.lua: new": "crash", "b.lua: 1": "timeout" });
  expect(updateBaseline(readBaseline(path), run, [])).toEqual({ added: 2, removed: 1 });
  expect(readFileSync(path, "utf8")).toBe(`# Ours.
version: 1
failures:
  a.lua:
    new: "it: broke # badly"
    # Until the rewrite.
    one: déjà vu
  b.lua:
    "1": "it: broke # badly"
  z.lua:
    gone: renamed
`);
});

test("an update can empty a baseline and fill it again, whatever the names", () => {
  const path = write(TEXT);
  updateBaseline(readBaseline(path), result({ "a.lua: one": "pass", "a.lua: two": "pass" }), ["z.lua: gone"]);
  expect(readFileSync(path, "utf8")).toBe("# Ours.\nversion: 1\nfailures: {}\n");
  const ids = ["#t", "a: b", "null", "- x", '"q"', "constructor", "x".repeat(1100)].map((name) => `a.lua: ${name}`);
  updateBaseline(readBaseline(path), result(Object.fromEntries(ids.map((id) => [id, "fail"]))), []);
  expect([...readBaseline(path).reasons.keys()].sort()).toEqual(ids.sort());
});

test.each(["see issue #123", "the #t operator", "5.10", "1e3", "true", "null", "!important one"])(
  "the reason %s is read as it is written",
  (reason) => {
    expect(readBaseline(write(TEXT.replace("42", reason))).reasons.get("a.lua: two")).toBe(reason);
  },
);

test.each(["TODO: fix this", "[wontfix] by design", "[wontfix]", "*starred", "@someone", "`x` is wrong", "#12"])(
  "the reason %s gets the advice to quote it",
  (reason) => {
    expect(() => readBaseline(write(TEXT.replace("42", reason)))).toThrow(/known\.yaml:7: .*put the text in quotes/);
  },
);

test("an entry that goes takes its comments along, and no other line changes", () => {
  const kept = `    two:   >-
      folded
      by its author
    three: 'as   quoted'    # aligned

    # A heading.

`;
  const text = `version: 1\nfailures:\n  a.lua:\n    # On one.\n    one: x # More.\n${kept}    # On four.\n    four: |\n      # y\n# End`;
  expect(updated(text, { "a.lua: one": "pass", "a.lua: four": "pass" })).toBe(
    `version: 1\nfailures:\n  a.lua:\n${kept}# End\n`,
  );
});

test("a shared reason outlives the entry that holds its anchor, and any number of entries may share it", () => {
  const names = Array.from({ length: 300 }, (_, index) => `c${index}`);
  const entries = (list) => list.map((name) => `    ${name}: *why\n`).join("");
  const head = "version: 1\nfailures:\n  a.lua:\n";
  expect(
    updated(`${head}    fixed: &why no utf8\n${entries(names)}`, { "a.lua: fixed": "pass", "a.lua: c0": "pass" }),
  ).toBe(`${head}    c1: &why no utf8\n${entries(names.slice(2))}`);
});

test("aliases that multiply are refused", () => {
  const levels = Array.from({ length: 40 }, (_, level) => `k${level + 1}: &a${level + 1} [*a${level}, *a${level}]\n`);
  expect(() => readBaseline(write(`version: 1\nk0: &a0 x\n${levels.join("")}`))).toThrow("too many values");
});

test("a flaky entry is left alone, unless the corpus lacks its case", () => {
  const text = "version: 1\nflaky:\n  a.lua:\n    one: a race\n    two: a race\n    mistyped: a race\n";
  const stale = findStaleEntries(readBaseline(write(text)), new Set(["a.lua: one", "a.lua: two"]));
  expect(stale).toEqual(["a.lua: mistyped"]);
  expect(updated(text, { "a.lua: one": "pass", "a.lua: two": "fail" })).toBe(text);
  expect(updated(text, {}, stale)).toBe(text.replace("    mistyped: a race\n", ""));
});

test.each([
  ["JSON", `{"version": 1, "failures": {"a.lua": {"one": "x", "two": "x"}, "b.lua": {"one": "x", "two": "x"}}}`],
  ["braces", "version: 1\nfailures:\n  a.lua: { one: &x x,\n    two: *x }\n  b.lua: { one: *x, two: *x } # Both.\n"],
  ["a shared list", "version: 1\nfailures:\n  a.lua: &both\n    one: &x x\n    two: *x\n  b.lua: *both\n"],
  [
    "markers",
    "%YAML 1.2\n---\nfailures:\n a.lua:\n  ? one\n  : x\n  two:\n   x\n c.lua:\n b.lua: {one: x, two: x}\nversion: 1\n...\n",
  ],
])("every update works on a baseline written with %s", (_, text) => {
  const ids = ["a.lua: one", "a.lua: two", "b.lua: one", "a.lua: __proto__", "c.lua: new"];
  for (let failing = 0; failing < 1 << ids.length; failing++) {
    const fails = ids.filter((_, index) => failing & (1 << index));
    const path = write(text);
    const run = result(Object.fromEntries(ids.map((id) => [id, fails.includes(id) ? "fail" : "pass"])));
    updateBaseline(readBaseline(path), run, [], { without: ["io"], ignoreWording: true });
    const { reasons, without, ignoreWording } = readBaseline(path);
    expect([[...reasons.keys()].sort(), without, ignoreWording]).toEqual([
      [...fails, "b.lua: two"].sort(),
      ["io"],
      true,
    ]);
    expect(reasons.get("b.lua: two")).toBe("x");
  }
});

test("a list of names that is written line by line stays so", () => {
  const text = "version: 1\nwithout:\n# No files.\n- io\n- debug # Nor this.\nfailures: {}\n";
  const path = write(text);
  updateBaseline(readBaseline(path), result({}), [], { without: ["os"] });
  expect(readFileSync(path, "utf8")).toBe(text.replace("failures", "- os\n$&"));
});
