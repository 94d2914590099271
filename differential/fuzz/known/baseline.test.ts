import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../../../harness/testing/commands.js";
import { readBaseline, updateBaseline } from "./baseline.js";

const TARGETS = ["strings", "programs"];
const TEXT = `version: 1
ignore-wording: true
differences:
  # We escape more than the reference does.
  - target: strings
    kind: wrong value
    note: on purpose
    when: ["string.format #1 has %q"]
    example: |
      print(("%q"):format("\\r"))
  - kind: number format
    symptom: infinity
`;

const saved = (content: string | Uint8Array) => join(makeFolder({ "known.yaml": content }), "known.yaml");
const read = (content: string | Uint8Array) => readBaseline(saved(content), TARGETS);

test.for([
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["a byte-order mark", `\ufeff${TEXT}`],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["no last line end", TEXT.trimEnd()],
])("a file with %s reads as a clean one", ([, content]) => {
  const { differences, ignoreWording } = read(content);
  expect(differences).toEqual(read(TEXT).differences);
  expect([differences[0].when, ignoreWording]).toEqual([["string.format #1 has %q"], true]);
});

test.for([
  [TEXT.replace("version: 1", "version: 2"), ":1: this Moonproof reads version 1, not 2"],
  [TEXT.replace("wrong value", "wrong"), ":6: kind: expected one of crash"],
  [TEXT.replace("when:", "wen:"), ':8: Unrecognized key: "wen"'],
  [TEXT.replace('["string.format #1 has %q"]', "\n      - string.format #1 has %q"), ":9: put the trait in quotes"],
  [`${TEXT}<<<<<<< HEAD\n`, ":13: a merge conflict"],
  ["version: 1\nfailures: {}\n", "is a baseline of `moonproof test`"],
])("a damaged file is refused with its line: %#", ([content, message]) => {
  expect(() => read(content)).toThrow(message);
});

test("an update keeps comments, ranks what it adds, and reads back byte for byte", () => {
  const baseline = read(TEXT);
  const crash = {
    target: "programs",
    kind: "crash",
    symptom: "",
    when: ["compile #1 has '", "operator #"],
    note: "expected x #1 is y",
    example: '  print("\xff\r")\n- a #1 is b\n',
  } as const;
  updateBaseline(baseline, {
    added: [crash],
    removed: [baseline.differences[1]],
    without: ["io"],
    ignoreWording: true,
  });
  const updated = readBaseline(baseline.path, TARGETS);
  expect(updated.differences).toEqual([crash, baseline.differences[0]]);
  expect(updated.without).toEqual(["io"]);
  expect(readFileSync(baseline.path, "utf8")).toMatch(/# We escape more.*\n {2}- target: strings/);
});

test("an update keeps line ends, and a shared note outlives the entry that holds its anchor", () => {
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  const baseline = read(crlf(`${TEXT.replace("on purpose", "&why on purpose")}    note: *why\n`));
  updateBaseline(baseline, { added: [], removed: [baseline.differences[0]], without: [], ignoreWording: true });
  const kept = TEXT.replace(/ {2}# We[^]*(?= {2}- kind)/, "");
  expect(readFileSync(baseline.path, "utf8")).toBe(crlf(`${kept}    note: &why on purpose\n`));
});

test.for(["", TEXT, TEXT.replace(/^ +/gm, "$&$&").replaceAll("- ", "-   ")])("any example reads back (%#)", (text) => {
  const examples = ["a\n", "  a\n", "a\n\n\n", "a\n \nb", "# a\n", "a\n\tb\n", "\n", "a\n---\n"];
  const added = examples.map((example) => ({ kind: "crash", symptom: "", when: [], example }) as const);
  const baseline = readBaseline(saved(text), TARGETS, true);
  updateBaseline(baseline, { added, removed: [], without: [], ignoreWording: true });
  const { differences } = readBaseline(baseline.path, TARGETS);
  expect(differences.slice(0, examples.length).map(({ example }) => example)).toEqual(examples);
});
