import { expect, test } from "vitest";
import { endOfOutput } from "./byte-text.js";

test("the end of output keeps the last lines, and says that there were more", () => {
  const lines = Array.from({ length: 30 }, (_, index) => `line ${index}`);
  expect(endOfOutput(`${lines.join("\r\n")}\r\n\r\n`)).toBe(["...", ...lines.slice(-12)].join("\n"));
  expect(endOfOutput("\n \n")).toBe("");
});

test("the end of output shows a Node error, not the minified line or the frames around it", () => {
  const frames = "    at run (host.js:1:2)\n".repeat(20);
  expect(endOfOutput(`${"x".repeat(100_000)}\n\nTypeError: \x1b broken\n${frames}`).split("\n")).toEqual([
    `${"x".repeat(200)}...`,
    "TypeError: \\027 broken",
    "    at run (host.js:1:2)",
    "    at run (host.js:1:2)",
  ]);
});
