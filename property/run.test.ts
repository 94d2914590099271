import fc from "fast-check";
import { expect, test } from "vitest";
import { allProperties, PropertyRun, replayProperty } from "./run.js";

const fits = (limit: number) => ({
  name: "fits in a byte/octet",
  property: fc.property(fc.nat(1000), (n) => n < limit),
});

test("a failure is shrunk, reported once, and replays until it is mended", async () => {
  const run = new PropertyRun(5, [fits(256)]);
  const failure = await run.step();
  expect(failure.report).toContain("Counterexample: [256]");
  expect(await run.step()).toBeUndefined();
  expect((await replayProperty(failure.replay, [fits(256)])).report).toBe(failure.report);
  expect(await replayProperty(failure.replay, [fits(1001)])).toBeUndefined();
});

test("a seed fixes the cases, and each turn has new ones", async () => {
  const casesOf = async (seed: number) => {
    const cases = [];
    const run = new PropertyRun(seed, [{ name: "any", property: fc.property(fc.nat(), (n) => void cases.push(n)) }]);
    await run.step();
    await run.step();
    expect(run.count).toBe(cases.length);
    return cases;
  };
  const cases = await casesOf(1);
  expect(await casesOf(1)).toEqual(cases);
  expect(await casesOf(2)).not.toEqual(cases);
  expect(cases.slice(cases.length / 2)).not.toEqual(cases.slice(0, cases.length / 2));
});

test("every property has a name of its own to be replayed by", () => {
  const names = allProperties().map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
});
