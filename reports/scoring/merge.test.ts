import { expect, test } from "vitest";
import { sampleCase, sampleRun } from "../testing/sample-results.js";
import { mergeShards } from "./merge.js";

const failure = (name, level = "reference") => sampleCase(name, { status: "fail", level });
const cause = (name, ...members) => ({ name, kind: "suspect", cases: members.map((each) => failure(each).id) });

function merge(first, second) {
  const cases = [
    [failure("a"), failure("b"), failure("c")],
    [failure("d", "manual"), failure("e")],
  ];
  const saved = [first, second].map((fields, index) => ({
    path: `${index + 1}.json`,
    result: sampleRun("mylua", cases[index], { shard: { index: index + 1, count: 2 }, ...fields }),
  }));
  return mergeShards(saved)[0];
}

test("unites causes by name, and orders them and their cases again", () => {
  const { causes } = merge({ causes: [cause("x", "a", "b"), cause("y", "c")] }, { causes: [cause("y", "d", "e")] });
  expect(causes).toEqual([cause("y", "d", "c", "e"), cause("x", "a", "b")]);
});

test("puts the failures of a shard without causes under their file", () => {
  expect(merge({ causes: [cause("x", "a", "b", "c")] }, {}).causes).toEqual([
    cause("x", "a", "b", "c"),
    { ...cause("string/sub.lua", "d", "e"), kind: "file" },
  ]);
  expect(merge({}, {})).not.toHaveProperty("causes");
});

test("keeps each check that some shard does not trust, once", () => {
  const [one, other] = ["expect", "expect_table"].map((check) => ({ check, reason: "it accepts anything" }));
  expect(merge({ untrusted: [one] }, { untrusted: [one, other] }).untrusted).toEqual([one, other]);
});

test("refuses shards that were graded differently", () => {
  expect(() => merge({ without: ["io"] }, {})).toThrow("not shards of one run: their --without differs");
  expect(() => merge({}, { ignoreWording: true })).toThrow("only one of them has --ignore-wording");
  expect(merge({ without: ["io", "os"], ignoreWording: false }, { without: ["os", "io"] }).cases).toHaveLength(5);
});
