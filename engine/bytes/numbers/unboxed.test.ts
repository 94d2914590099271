import { expect, test } from "vitest";
import { unboxed } from "./unboxed.js";

test.for([0, -0, 1, -1, 0.5, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32, 5e-324, Infinity, NaN])(
  "%d keeps its value",
  (value) => expect(unboxed(value)).toBe(value),
);
