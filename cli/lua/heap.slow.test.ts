import { expect, test } from "vitest";
import { useCommand } from "./testing/command-fixture.js";

const { command, run } = useCommand();
const GROW = "local list while true do list = { list } end";
const env = { NODE_OPTIONS: "--max-old-space-size=128" };

test("a script that would fill the heap gets Lua's error", () => {
  const { status, stderr } = run(command, ["-e", GROW], { env });
  expect({ status, stderr }).toEqual({ status: 1, stderr: "moonproof-lua: not enough memory\n" });
});

test("it can catch that error, and go on", () => {
  const source = `print(pcall(function() ${GROW} end)) print(#("x"):rep(1e6))`;
  expect(run(command, ["-e", source], { env })).toEqual({
    status: 0,
    stdout: "false\tnot enough memory\n1000000\n",
    stderr: "",
  });
});
