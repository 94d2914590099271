import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readLuaCases } from "../conformance/loading/lua-cases.js";
import { Bundler } from "./bundle.js";
import { PrivateEngine } from "./engine-runs.js";
import { codeLines } from "./lines.js";
import { findMutants, mutatedText, sampleMutants } from "./mutants.js";
import { countAt, mergeProfiles } from "./profile.js";
import { parseSource, readSubject } from "./subject.js";
import { tryMutant } from "./trial.js";

const sample = parseSource(
  "engine/stdlib/sample.ts",
  `import { state } from "./state.js";
// A comment.
type Width = 1 | 2;
export function clamp(
  value: number,
): Width {
  state.spend(1);
  if (value < 2) {
    throw "small";
  }
  return value > 9 ? 2 : 1;
}`,
);

test("only lines with statements or expressions are code, and what has no place in the bundle is uncovered", () => {
  const places = new Map([...sample.text].map((_, offset) => [offset, offset]));
  const ran = new Uint8Array(sample.text.length).fill(1);
  ran.fill(0, sample.text.indexOf("throw"), sample.text.indexOf("return"));
  ran[sample.text.indexOf("2 :")] = 0;
  expect(
    codeLines(sample, places, ran).map((each) => [each.line, each.covered, each.whollyCovered, each.hostOnly]),
  ).toEqual([
    [7, true, true, true],
    [8, true, true, false],
    [9, false, false, false],
    [11, true, false, false],
  ]);
  expect(codeLines(sample, new Map(), ran).map(({ covered }) => covered)).toEqual([false, false, false, false]);
});

test("a case label is no code line, whatever it is made of", () => {
  const source = parseSource("engine/stdlib/sample.ts", "switch (kind) {\ncase Kind.One:\ncase 2:\nbreak;\n}");
  expect(codeLines(source, new Map(), new Uint8Array()).map(({ line }) => line)).toEqual([1, 4]);
});

test("accounting is host-only, and so is an `if` only if it guards nothing else", () => {
  const text = "if (long) meter.scan(9);\nif (long) meter.scan(9); else read();\nmeter.credit -= 1;\nparse(text);";
  const lines = codeLines(parseSource("engine/stdlib/sample.ts", text), new Map(), new Uint8Array());
  expect(lines.map(({ hostOnly }) => hostOnly)).toEqual([true, false, false, false]);
});

test("the innermost of V8's ranges decides", () => {
  const profile = { processes: [[0, 6, 1, 1, 5, 0, 2, 3, 7]] };
  expect([0, 1, 2, 3, 6].map((offset) => countAt(profile, offset))).toEqual([1, 0, 7, 0, 0]);
  expect([...mergeProfiles([profile, { processes: [[4, 5, 2]] }], 7)]).toEqual([1, 0, 1, 0, 1, 1, 0]);
});

test("mutants are valid code outside types, and a seed fixes the sample", () => {
  const mutants = findMutants(sample);
  expect(mutants.filter(({ line }) => line <= 9).map(({ replacement }) => replacement)).toEqual([
    ...[";", "(2)", "(0)", "!(value < 2)", "false", "true", "((value) <= (2))", "(3)", "(1)", ";", '"Xsmall"'],
  ]);
  for (const mutant of mutants) transformSync(mutatedText(mutant), { loader: "ts" });
  const ids = (seed) =>
    sampleMutants(mutants, 5, seed)
      .filter(({ hostOnly }) => !hostOnly)
      .map(({ id }) => id);
  expect(ids(1)).toHaveLength(5);
  expect(ids(1)).toEqual(ids(1));
  expect(ids(1)).not.toEqual(ids(2));
});

describe.skipIf(process.platform === "win32")("a trial", () => {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-strength-"));
  const file = "engine/stdlib/string/index.ts";
  const bundler = new Bundler(readSubject());
  let engine;
  beforeAll(async () => void (engine = await PrivateEngine.create(folder, await bundler.build())));
  afterAll(() => bundler.close().then(() => rmSync(folder, { recursive: true })));

  const profile = (id, body) => {
    const source = `-- manual: 2\ncase("rule", function() ${body} end)`;
    return { part: { kind: "lua", id, source, cases: readLuaCases(id, source) }, tier: "auto", cpuSeconds: 0 };
  };
  const passing = profile("passing.lua", "expect(1, 1)");

  test("does not count a failure that only comes of sharing a process", async () => {
    const writer = profile("writer.lua", "expect(io.open('left', 'w'):close(), true)");
    const reader = profile("reader.lua", "expect(io.open('left'), nil)");
    expect(await tryMutant(engine, [passing, writer, reader])).toEqual({ status: "survived" });
  });

  test("ends at the bound on CPU time", async () => {
    const verdict = await tryMutant(engine, [profile("endless.lua", "while true do end")]);
    expect(verdict).toEqual({ status: "out of time", killedBy: "endless.lua: rule" });
  });

  test("names the case that notices a planted fault", async () => {
    const parts = [passing, profile("other.lua", "expect(2, 2)"), profile("rep.lua", "expect(('a'):rep(2), 'aa')")];
    expect(await tryMutant(engine, parts)).toEqual({ status: "survived" });
    engine.install(await bundler.build({ file, text: readFileSync(file, "utf8").replace(/\brep\b/, "Xrep") }));
    expect(await tryMutant(engine, parts)).toEqual({ status: "killed", killedBy: "rep.lua: rule" });
  });
});
