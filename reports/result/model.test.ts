import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readResult, serializeResult } from "./model.js";
import { MIXED_CASES, sampleRun, sandboxRun } from "../testing/sample-results.js";

function readBack(result) {
  const folder = mkdtempSync(join(tmpdir(), "moonproof-model-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "result.json"), serializeResult(result));
  return readResult(join(folder, "result.json"));
}

test("a result reads back with its causes and needs", () => {
  expect(readBack(sandboxRun("box"))).toEqual(sandboxRun("box"));
});

test.each([
  ["a pass", [MIXED_CASES[0].id]],
  ["no case of the run", ["gone.lua: gone"]],
  ["a failure twice", [MIXED_CASES[1].id, MIXED_CASES[1].id]],
])("a result is damaged if a cause names %s", (_, cases) => {
  const result = sampleRun("mylua", MIXED_CASES, { causes: [{ name: "string.sub", kind: "suspect", cases }] });
  expect(() => readBack(result)).toThrow("is damaged: a cause names");
});
