import { expect, test, type TestContext } from "vitest";
import { runSource } from "../../harness/process.js";
import { runBatch } from "../reduce/runner.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { Choices } from "./generators/choices.js";
import { targetsFor, type Target } from "./targets.js";

const targets = targetsFor(new Set());

function inputs(target: Target, seed: number, count: number) {
  return Array.from({ length: count }, (_, index) => target.generate(Choices.seeded(seed, index)));
}

function reference(context: TestContext) {
  return { launcher: { program: requireTool(context, "lua5.1"), arguments: [] }, names: [], timeoutMs: 20_000 };
}

async function run(context: TestContext, target: Target, count: number) {
  const sources = inputs(target, 7, count).map(({ source }) => source);
  const outcomes = await runBatch(reference(context), sources, target.batch);
  expect(outcomes).toHaveLength(count);
  return outcomes;
}

test.for(Object.values(targets))("$name: a seed fixes the inputs, and a record replays one", (target) => {
  expect(inputs(target, 1, 20)).toEqual(inputs(target, 1, 20));
  expect(inputs(target, 1, 20)).not.toEqual(inputs(target, 2, 20));
  expect(inputs(target, 1, 20)).not.toEqual(inputs(target, 2 ** 32 + 1, 20));
  const choices = Choices.seeded(3, 4);
  expect(target.generate(choices)).toEqual(target.generate(Choices.replaying(choices.record)));
});

test("programs run to their end, and print no address and no NaN's sign", async (context) => {
  for (const { ending, stdout, message } of await run(context, targets.programs, 200)) {
    expect([ending, message]).toEqual(["finished", ""]);
    expect(stdout).not.toMatch(/0xADDRESS|\bnan\b/);
  }
});

test("calls are good Lua, catch their own errors, and mostly succeed", async (context) => {
  const outcomes = await run(context, targets.strings, 5000);
  expect(outcomes.filter(({ ending }) => ending !== "finished")).toEqual([]);
  const failures = outcomes.filter(({ stdout }) => stdout.includes("error: ")).length;
  expect(failures).toBeGreaterThan(250);
  expect(failures).toBeLessThan(1500);
});

test("calls cover every function of the reference's string and table libraries", async (context) => {
  const lister = `for _, name in ipairs{"string", "table"} do for key in pairs(_G[name]) do print(name .. "." .. key) end end`;
  const { stdout } = await runSource(reference(context).launcher, lister);
  const topics = new Set(inputs(targets.strings, 1, 3000).map(({ topic }) => topic));
  expect([...topics].sort()).toEqual([...stdout.trim().split("\n"), "select", "tonumber", "tostring", "unpack"].sort());
});

test("what one program does to the globals does not reach the next", async (context) => {
  const vandal = `x = 1 string.rep = nil io.write = nil getmetatable("").__index = nil setmetatable(_G, {__index = print})`;
  const outcomes = await runBatch(
    reference(context),
    [vandal, `io.write(tostring(x), ("a"):rep(2))`],
    targets.programs.batch,
  );
  expect(outcomes[1]).toEqual({ ending: "finished", stdout: "nilaa", message: "" });
});
