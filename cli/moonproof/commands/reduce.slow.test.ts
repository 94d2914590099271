import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, type TestContext } from "vitest";
import { requireTool } from "../../../harness/testing/require-tool.js";
import { makeFolder, moonproof } from "../../../harness/testing/commands.js";

/** Reduces `script` against a lua5.1 in which `math.abs` leaves numbers as they are. */
async function reduce(context: TestContext, script: string, ...rest: string[]) {
  const faulty = `#!/bin/sh\nexec ${requireTool(context, "lua5.1")} -e 'math.abs = function(x) return x end' "$@"\n`;
  const folder = makeFolder({ faulty, "a.lua": script, "helper.lua": "return {n = -4}" });
  const result = await moonproof(folder, ["reduce", "a.lua", "--impl", "./faulty", ...rest]);
  return { ...result, read: (name: string) => readFileSync(join(folder, name), "utf8") };
}

const SCRIPT = `#!/usr/bin/env lua
-- Sums distances, é
local function distance(a, b)
  if a == nil then error("no point") end
  return math.abs(a - b)
end
local total, step = 0, 0
while step < 5 do
  step = step + 1;
  total = total + distance(step, 3)
  if total > 100 then break; end
end
print("total", total, ("x"):rep(3))
`;

test("shrinks a script to the call that differs, and leaves the file alone", async (context) => {
  const { exitCode, stderr, read } = await reduce(context, SCRIPT, "--out", "b.lua");
  expect(read("b.lua")).toMatch(/^print\(math\.abs\([^\n]{2,7}\)\)\n$/);
  expect(read("a.lua")).toBe(SCRIPT);
  expect(stderr).toContain("Reduced from 13 lines to 1");
  expect(exitCode).toBe(1);
});

test("keeps parentheses that matter, though luaparse does not see them", async (context) => {
  const script = `local function two() return -1, 2 end\nlocal unused = 1\nprint(math.abs(select("#", (two())) - 2))\n`;
  const { stdout, stderr } = await reduce(context, script);
  expect(stdout).not.toContain("unused");
  expect(stderr).toMatch(/expected (\d) but got -\1/);
});

test("reduces good Lua that luaparse rejects", async (context) => {
  const { stdout } = await reduce(context, `local function f() return "end" end\nprint(f())\nprint(math.abs(-1))\n`);
  expect(stdout).toBe("print(math.abs(-1))");
});

test("reduces a difference in the exit code, and finds modules beside the script", async (context) => {
  const { stdout } = await reduce(context, `print("start")\nos.exit(math.abs(require("helper").n))\n`);
  expect(stdout).toMatch(/^os\.exit\(math\.abs\(.*\)\)$/);
});

test("never shortens a path or a command", async (context) => {
  const line = `print(math.abs(-1), os.remove("no such folder/file"))`;
  expect((await reduce(context, `local x = 1\n${line}\n`)).stdout).toBe(line);
});

test("says so when there is nothing to reduce", async (context) => {
  const { exitCode, stdout, stderr } = await reduce(context, "print({}, math.abs(1))");
  expect([exitCode, stdout]).toEqual([0, ""]);
  expect(stderr).toContain("agree on a.lua");
});

test("refuses to write over the script", async (context) => {
  const { exitCode, stderr } = await reduce(context, SCRIPT, "--out", "./a.lua");
  expect(stderr).toContain("--out would replace a.lua");
  expect(exitCode).toBe(2);
});
