import { expect, test } from "vitest";
import { makeFolder } from "../../harness/testing/commands.js";
import { openImplementation } from "../../harness/implementation.js";
import { runCorpus } from "../grading/runner.js";
import { corpusOf, hostCommand, namesWith, openHost, runOnHost } from "../testing/hosts.js";
import { calibrate } from "./calibration.js";

const RIGHT = [
  "expect(3, 3)",
  "expect(nil, nil)",
  "expect_results(1, nil, 'x')(1, nil, 'x')",
  "expect_table({ 5, 6, k = { 7 } }, { 5, 6, k = { 7 } })",
  "expect_match('lunar', 'n.r$')",
  "expect_near(1e20 + 1e5, 1e20)",
  "expect_error(function() return {} .. 1 end)",
  "expect_error(function() error('told') end, 'told')",
  "expect(compile('return 4')(), 4)",
  "expect_syntax_error('return return')",
];
const WRONG = [
  "expect(3, '3')",
  "expect(false, nil)",
  "expect({}, {})",
  "expect(function() end, function() end)",
  "expect_results(1, nil)(1)",
  "expect_results('x', 'y')('x', 'z')",
  "expect_table({ 5, 6 }, { 5, 7 })",
  "expect_table({ 5, 6, 7 }, { 5, 6 })",
  "expect_table({ k = { 7 } }, { k = { 8 } })",
  "expect_match('lunar', '^n')",
  "expect_near(10, 11)",
  "expect_error(function() return 1 end)",
  "expect_error(function() error('told') end, 'untold')",
  "expect_syntax_error('return')",
  "expect(3, 3) local _ = nil .. nil",
  "expect(3, 3) for key, value in next, { 1, 2, 0 } do expect(value, key) end",
];

let corpus;

test.for([
  ["sandbox", {}],
  ["frozen", {}],
  ["padded", {}],
  ["sandbox+frozen+padded", {}],
  ["constant_tostring", {}],
  ["setmetatable_without_result", {}],
  ["empty_next", { entries: "pairs" }],
  ["next_without_last", { entries: "pairs" }],
  ["endless_next", { entries: "pairs" }],
  ["pcall_always_true", { protect: "witness" }],
  ["pcall_always_false", { protect: "witness" }],
  ["pcall_without_results", { protect: "xpcall" }],
  ["no_pcall", { protect: "xpcall" }],
  ["select_without_nils", { count: "arg" }],
  ["select_zero", { count: "arg" }],
  ["type_always_table", { kind: "operations" }],
  ["type_always_nil", { kind: "operations" }],
  ["type_without_tables", { kind: "operations" }],
  ["pcall_always_true+type_always_nil+select_zero", { protect: "witness", kind: "operations", count: "arg" }],
] as const)("every verdict is right on %s", async ([kind, ways], context) => {
  const host = await openHost(context, kind);
  expect(await calibrate(host, 30_000)).toMatchObject({ ways, untrusted: new Map() });
  corpus ??= corpusOf([...RIGHT, ...WRONG]);
  const wrong = kind === "endless_next" ? WRONG.slice(0, -1) : WRONG;
  const filters = {
    patterns: [...RIGHT, ...wrong].map((name) => `a.lua: ${name}`),
    sections: [],
    levels: [],
    names: [],
  };
  const result = await runCorpus(corpus, host, { filters, timeoutMs: 30_000 });
  expect(namesWith("pass", result)).toEqual(RIGHT);
  expect(namesWith("fail", result)).toEqual(wrong);
});

test("a check that works in no way fails its cases, and the result says why", async (context) => {
  const result = await runOnHost(context, "no_traversal", ["expect(1, 1)", "expect_table({ 1 }, { 1 })"]);
  expect(result.cases.map((each) => each.status)).toEqual(["pass", "fail"]);
  expect(result.untrusted).toEqual([{ check: "expect_table", reason: "it passes the only item" }]);
  expect(result.causes).toEqual([
    { name: "expect_table cannot be trusted", kind: "untrusted", cases: [result.cases[1].id] },
  ]);
});

test("a loop that runs too few turns does not pass, unless Lua leaves their number open", async (context) => {
  const closed = "expect(1, 1) for _, value in next, { 1, 1 } do expect(value, 1) end";
  const open = [
    "expect(1, 1) for _ in next, { a = 1, b = 2 } do expect(1, 1) break end",
    "expect(1, 1) for _ in next, string do expect(1, 1) end",
    "expect(1, 1) if not jit then for _ in next, { 1 } do expect(1, 1) end end",
  ];
  const result = await runOnHost(context, "empty_next", [closed, ...open]);
  expect(namesWith("pass", result)).toEqual(open);
  expect(result.cases[0]).toMatchObject({
    message: expect.stringContaining("number of checks"),
    expected: "3",
    actual: "1",
  });
});

test("where the prelude cannot run, no case passes", async (context) => {
  const result = await runOnHost(context, "idle_loadstring", ["expect(1, 1)"]);
  expect(result.cases[0]).toMatchObject({ status: "crash", message: expect.stringContaining("prelude does not work") });
  expect(result.untrusted?.[0].check).toBe("case");
});

test("a Lua that cannot run the probe is refused with the smallest script that fails", async (context) => {
  await expect(openHost(context, "no_catching")).rejects.toThrow("pcall does not work");
  const folder = makeFolder({
    lua: `#!/bin/sh\nsed -i 's/function/procedure/' "$1"\nexec ${hostCommand(context)} "$1"\n`,
  });
  await expect(openImplementation(`${folder}/lua`)).rejects.toThrow(
    /lacks a part of Lua.*a function call does not work/,
  );
});

test("globals that the prelude cannot reach do not leak from case to case", async (context) => {
  const result = await runOnHost(context, "hidden_globals", ["leak = 1 expect(leak, 1)", "expect(leak, nil)"]);
  expect(result.summary.passed).toBe(2);
});
