import { expect, test } from "vitest";
import { cross, pairwise } from "./family.js";

test("a pairwise choice is small, and has every two items of different lists together", () => {
  const lists = ["a", "b", "c", "d"].map((letter) => [1, 2, 3, 4, 5].map((digit) => letter + digit));
  const rows = pairwise("salt", ...lists);
  const pairs = cross(lists.flat(), lists.flat()).filter(([left, right]) => left[0] < right[0]);
  expect(pairs.filter((pair) => !rows.some((row) => pair.every((item) => row.includes(item))))).toEqual([]);
  expect(rows.length).toBeLessThan(50);
  expect(pairwise("other salt", ...lists)).not.toEqual(rows);
});
