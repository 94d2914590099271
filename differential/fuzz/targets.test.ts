import { expect, test, type TestContext } from "vitest";
import { runSource } from "../../harness/process.js";
import { runBatch } from "../reduce/runner.js";
import { requireTool } from "../../harness/testing/require-tool.js";
import { Choices } from "./generators/choices.js";
import { callTraits, UNSAFE } from "./known/call-traits.js";
import { TARGET_NAMES } from "./target-names.js";
import { openTarget, type Target } from "./targets.js";

const targets = Object.fromEntries(TARGET_NAMES.map((name) => [name, openTarget(name, new Set())]));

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

test.for(["math", "os", "io", "debug", "source"])(
  "%s: calls catch their own errors, mostly succeed, and depend on no other call, file or moment",
  async (name, context) => {
    const target = targets[name];
    const sources = inputs(target, 7, 400).map(({ source }) => source);
    expect(sources.filter((source) => callTraits(source).has(UNSAFE))).toEqual([]);
    const outcomes = await run(context, target, 400);
    expect(outcomes.filter(({ ending }) => ending !== "finished")).toEqual([]);
    expect(outcomes.filter(({ stdout }) => stdout.includes("error: <<")).length).toBeLessThan(
      name === "source" ? 280 : 100,
    );
    expect((await runBatch(reference(context), sources.toReversed(), target.batch)).reverse()).toEqual(outcomes);
  },
);

test("inputs do without the names that the host leaves out", () => {
  const without = ["math", "string.sub", "unpack", "file:seek"];
  const named = /\bmath\.|[.:]sub\(|\bunpack\b|:seek\(/;
  for (const name of ["programs", "strings", "io"] as const) {
    const uses = (target) => inputs(target, 1, 100).some(({ source }) => named.test(source));
    expect([uses(targets[name]), uses(openTarget(name, new Set(), without))]).toEqual([true, false]);
  }
  expect(openTarget("debug", new Set(), ["debug"])).toBeUndefined();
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
