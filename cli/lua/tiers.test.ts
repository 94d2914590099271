// Scripts aimed at the interpreter's short cuts, which must print the same on every tier as on the reference.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { useCommand } from "./testing/command-fixture.js";

const { command, run } = useCommand();

test.for([
  ["count-hook.lua", "1"],
  ["count-hook.lua", "7"],
  ["count-hook.lua", "1000"],
  ["many-shapes.lua", ""],
])("%s %s", ([name, argument], context) => {
  const words = [fileURLToPath(new URL(`testing/${name}`, import.meta.url)), argument];
  const expected = run(requireTool(context, "lua5.1"), words);
  expect(expected).toMatchObject({ status: 0, stderr: "" });
  for (const tier of ["interpreter", "auto", "compiled"]) {
    expect(run(command, words, { env: { MOONPROOF_TIER: tier } }), tier).toEqual(expected);
  }
});
