import { expect, test } from "vitest";
import { codeLines, markRan, parseSource } from "./lines.js";

const sample = parseSource(
  "engine/stdlib/sample.ts",
  `import { state } from "./state.js";
// A comment.
type Width = 1 | 2;
export function clamp(
  value: number,
): Width {
  if (value < 2) {
    throw "small";
  }
  return value > 9 ? 2 : 1;
}`,
);

test("only lines with statements or expressions are code, and what has no place in the bundle is uncovered", () => {
  const places = new Map([...sample.text].map((_, offset) => [offset, offset]));
  const ran = new Uint8Array(sample.text.length).fill(1);
  ran.fill(0, sample.text.indexOf("throw"), sample.text.indexOf("return"));
  expect(codeLines(sample, places, ran).map(({ line, covered }) => [line, covered])).toEqual([
    [7, true],
    [8, false],
    [10, true],
  ]);
  expect(codeLines(sample, new Map(), ran).map(({ covered }) => covered)).toEqual([false, false, false]);
});

test("a case label is no code line, whatever it is made of", () => {
  const source = parseSource("engine/stdlib/sample.ts", "switch (kind) {\ncase Kind.One:\ncase 2:\nbreak;\n}");
  expect(codeLines(source, new Map(), new Uint8Array()).map(({ line }) => line)).toEqual([1, 4]);
});

test("the innermost of V8's ranges decides, and processes add up", () => {
  const block = (startOffset, endOffset, count) => ({ startOffset, endOffset, count });
  const ran = new Uint8Array(7);
  markRan(ran, [block(2, 3, 7), block(0, 6, 1), block(1, 5, 0)]);
  markRan(ran, [block(0, 7, 0), block(4, 5, 2)]);
  expect([...ran]).toEqual([1, 0, 1, 0, 1, 1, 0]);
});
