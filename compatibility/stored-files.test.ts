// What users stored with a release opens whole in every later one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { makeFolder, moonproof } from "../harness/testing/commands.js";
import { readBenchResult } from "../reports/bench/model.js";
import type { RunResult } from "../reports/result/model.js";
import { releasedFile } from "./testing/released.js";

const readJson = (name: string) => JSON.parse(readFileSync(releasedFile(name), "utf8"));
/** A run of corpus/ under baseline.yaml. */
const storedResult: RunResult = readJson("test-result.json");

/** In a copy, so that no command can change the released file. */
function folderWith(name: string): string {
  return makeFolder({ [name]: readFileSync(releasedFile(name)) });
}

function verdictsOf({ cases }: RunResult, file: string): unknown[] {
  const fields = ["id", "line", "section", "function", "level", "status", "expected", "actual", "failingLine"] as const;
  return cases.filter((each) => each.file === file).map((each) => fields.map((field) => each[field]));
}

test.each([
  ["a case file", "cases.lua", 4],
  ["a transcript file of version 1", "transcripts.yaml", 3],
])("%s gives the same cases and verdicts", async (_, file, count) => {
  const { stdout } = await moonproof(makeFolder(), ["test", file, "--corpus", releasedFile("corpus"), "--json", "-"]);
  const verdicts = verdictsOf(JSON.parse(stdout), file);
  expect(verdicts).toHaveLength(count);
  expect(verdicts).toEqual(verdictsOf(storedResult, file));
});

test("a baseline of version 1 excuses its cases with their reasons, and an update leaves it alone", async () => {
  const folder = folderWith("baseline.yaml");
  const command = ["test", "--corpus", releasedFile("corpus"), "--baseline", "baseline.yaml"];
  const { exitCode, stdout } = await moonproof(folder, [...command, "--json", "-"]);
  const reasonsOf = ({ cases }: RunResult) => cases.map(({ id, knownFailure }) => [id, knownFailure]);
  expect([exitCode, reasonsOf(JSON.parse(stdout))]).toEqual([0, reasonsOf(storedResult)]);

  expect((await moonproof(folder, [...command, "--update-baseline"])).exitCode).toBe(0);
  expect(readFileSync(join(folder, "baseline.yaml"), "utf8")).toBe(readFileSync(releasedFile("baseline.yaml"), "utf8"));
});

test("a test result of version 1 passes through a report with every field", async () => {
  const command = ["report", "test-result.json", "--previous", "test-result.json", "--json", "-"];
  const { exitCode, stdout } = await moonproof(folderWith("test-result.json"), command);
  expect(exitCode).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ ...storedResult, version: expect.any(Number) });
});

test("a bench result of version 1 is read with every field, and makes a page", async () => {
  const stored = readJson("bench-result.json");
  expect(readBenchResult(releasedFile("bench-result.json"))).toMatchObject({ ...stored, version: expect.any(Number) });

  const { exitCode, stdout } = await moonproof(folderWith("bench-result.json"), [
    "report",
    "bench-result.json",
    "--html",
    "-",
  ]);
  expect(exitCode).toBe(0);
  expect(stdout).toContain(stored.machine.processor);
});

test("player data of schema 1 gives back every kind of value", async () => {
  const script = fileURLToPath(new URL("testing/load-player-data.lua", import.meta.url));
  const command = ["game", script, "--player", "Member:7", "--place", "3", "--data", "player-data.db"];
  const { exitCode, stdout, stderr } = await moonproof(folderWith("player-data.db"), command);
  expect([exitCode, stderr]).toEqual([0, ""]);
  expect(stdout.split("\n").map((line) => line.split("\t"))).toEqual([
    ["-12.5", "true", "98", "121", "116", "101", "115", "0", "255"],
    ["House", "true", "true", "Bright red", "Enum.PartType.Cylinder"],
    ["1, 2, 3", "4, 5, 6", "1, 0.5, 0"],
    ["414"],
  ]);
});
