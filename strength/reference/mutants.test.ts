import { expect, test } from "vitest";
import { applyMutant, findMutants, shuffleMutants } from "./mutants.js";

const changes = (source, line = 1) => findMutants("sample.c", source, [line]).map(({ text }) => text);

test.each([
  ["return a <= b && !c;", ["return a < b && !c;", "return a <= b || !c;", "return a <= b && c;"]],
  ["return p->n << 2;", ["return p->n >> 2;", "return p->n << (2 + 1);", "return p->n << (2 + -1);"]],
  ["return a*b & c;", ["return a/b & c;", "return a*b | c;"]],
  ["if (f(x)) {", ["if ((f(x)) && 0) {", "if ((f(x)) || 1) {"]],
  ["  n++;  /* once */", ["  n--;  /* once */", "  ;  /* once */"]],
  ["  *p = f(&x);", ["  ;"]],
  ["  break;", ["  ;"]],
])("%s", (source, expected) => {
  expect(changes(source)).toEqual(expected);
});

test("declarations, names, literals and comments stay as they are", () => {
  expect(changes('const char *s2 = "1 + \\" < 2", c = \'-\'; /* a < b */')).toEqual([]);
  expect(changes("/* one\n   n = 1; */", 2)).toEqual([]);
  expect(changes("if (a(")).toEqual([]);
});

test("a mutant changes its line alone", () => {
  const source = "break;\nbreak;\nbreak;";
  expect(applyMutant(source, findMutants("sample.c", source, [2])[0])).toBe("break;\n;\nbreak;");
});

test("a seed fixes the order, whatever order the mutants came in", () => {
  const mutants = findMutants("sample.c", "n = 1 + 2 + 3 + 4;", [1]);
  expect(shuffleMutants([...mutants].reverse(), 1)).toEqual(shuffleMutants(mutants, 1));
  expect(shuffleMutants(mutants, 2)).not.toEqual(shuffleMutants(mutants, 1));
  expect(new Set(shuffleMutants(mutants, 2))).toEqual(new Set(mutants));
});
