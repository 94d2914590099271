import { expect, test } from "vitest";
import { Pace } from "./pace.js";

function sizes(pace, msPerInput, allowedMs, steps) {
  return Array.from({ length: steps }, () => {
    const size = pace.nextSize(allowedMs);
    pace.record(size, size * msPerInput);
    return size;
  });
}

test("batches double up to eight times the usual size", () => {
  expect(sizes(new Pace(200), 1, 10_000, 8)).toEqual([25, 50, 100, 200, 400, 800, 1600, 1600]);
});

test("time bounds the growth, but not below the usual size", () => {
  expect(sizes(new Pace(200), 2, 1000, 7)).toEqual([25, 50, 100, 200, 400, 500, 500]);
  expect(sizes(new Pace(200), 2, -1000, 5)).toEqual([25, 50, 100, 200, 200]);
});

test("a batch that a crash cut short is followed by a small one", () => {
  const pace = new Pace(200);
  sizes(pace, 1, 10_000, 8);
  pace.record(1, 100);
  expect(sizes(pace, 1, 10_000, 2)).toEqual([10, 20]);
});
