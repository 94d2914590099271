import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TIERS } from "./testing/helpers.js";

const scripts = readFileSync(new URL("testing/runaway-scripts.lua", import.meta.url), "utf8");
const folder = mkdtempSync(join(tmpdir(), "moonproof-runaway-"));
const runner = join(folder, "runner.mjs");
/** A run that is stopped takes a fraction of a second, and one that is not takes minutes or the whole heap. */
const HUNG_MILLISECONDS = 20_000;

const growthRunner = join(folder, "growth.mjs");

function bundle(name, outfile) {
  const entry = fileURLToPath(new URL(`testing/${name}.ts`, import.meta.url));
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: "node", format: "esm" });
}

beforeAll(() => {
  bundle("runaway-runner", runner);
  bundle("growth-runner", growthRunner);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(TIERS)("every runaway script is stopped within a heap of 64 MB (%s)", { timeout: 150_000 }, (tier) => {
  const expected = [...scripts.matchAll(/^--- (.+): (.+)$/gm)].flatMap(([, name, outcomes]) =>
    outcomes.split(" ").map((outcome) => `${name}, ${outcome}: ${outcome}`),
  );
  const child = spawnSync(
    process.execPath,
    ["--max-old-space-size=64", "--single-threaded-gc", runner, scripts, tier],
    {
      encoding: "utf8",
      timeout: 140_000,
    },
  );
  const lines = child.stdout.trimEnd().split("\n");
  expect(lines.map((line) => line.replace(/ \(\d+ ms\)$/, ""))).toEqual(expected);
  expect(lines.filter((line) => Number(/(\d+) ms\)$/.exec(line)[1]) > HUNG_MILLISECONDS)).toEqual([]);
  expect([child.status, child.stderr]).toEqual([0, ""]);
});

test("without limits, endless growth is a Lua error, and the state carries on", () => {
  const growing = readFileSync(new URL("testing/growing-scripts.lua", import.meta.url), "utf8");
  const child = spawnSync(process.execPath, ["--max-old-space-size=64", "--", growthRunner, growing], {
    encoding: "utf8",
  });
  const expected = [...growing.matchAll(/^--- (.+)$/gm)].map(([, name]) => `${name}: not enough memory, then 100000`);
  expect(child.stdout.trimEnd().split("\n")).toEqual(expected);
  expect([child.status, child.stderr]).toEqual([0, ""]);
});
