import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import type { RunResult } from "../../reports/result/model.js";
import { readBaseline, updateBaseline } from "./baseline.js";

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

test.each([
  ["plain", TEXT],
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("reads the same saved with %s", (_, content) => {
  expect(Object.fromEntries(readBaseline(write(content)).reasons)).toEqual({
    "a.lua: one": "déjà vu",
    "a.lua: two": "42",
    "z.lua: gone": "renamed",
  });
});

test.each([
  ["", ':1: expected "version: 1"'],
  [TEXT.replace("version: 1", "version: 2"), ":2: this Moonproof reads version 1, not 2"],
  [TEXT.replace("failures", "failure"), ":3: Unrecognized key"],
  [TEXT.replace(" 42", ""), ":7: two: expected a reason"],
  [TEXT.replace("42", '""'), ":7: two: the reason is empty"],
  [TEXT.replace("42", "a: b"), ":7: "],
  [TEXT.replace("42", "*starred"), ":7: "],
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
