import { expect, test } from "vitest";
import { renderMarkdown, renderTerminal } from "../index.js";
import { sampleCase, sampleRun } from "../testing/sample-results.js";
import { describeChanges, findChanges } from "./changes.js";

const runOf = (name, statuses, fields) =>
  sampleRun(
    name,
    Object.entries(statuses).map(([each, status]) =>
      sampleCase(each, status === "needs" ? { status: "skip", needs: "io" } : { status }),
    ),
    fields,
  );
const before = { a: "pass", b: "fail", c: "pass", d: "fail", e: "pass", g: "skip" };
const after = { a: "crash", b: "pass", c: "skip", d: "timeout", f: "fail", g: "fail" };
const summary = (changes) => changes?.groups.map(({ kind, cases }) => `${kind} ${cases.map((each) => each.name)}`);

test("sorts cases by what happened to them", () => {
  const [results, previous] = [[runOf("new", after)], [runOf("old", before)]];
  expect(summary(findChanges(results, previous)[0])).toEqual([
    "broken a,g",
    "fixed b",
    "skipped c",
    "added f",
    "removed e",
  ]);
  for (const render of [renderTerminal, renderMarkdown]) {
    expect(render(results, { previous })).toContain(
      "Since old of 2025-01-31 09:30 UTC: 2 newly failing, 1 newly passing",
    );
  }
});

test("a case that a partial run lacks is neither added nor removed", () => {
  const partial = { corpus: { fingerprint: "sample", cases: 7 } };
  const [changes] = findChanges([runOf("x", after, partial)], [runOf("x", before, partial)]);
  expect(summary(changes)).toEqual(["broken a,g", "fixed b", "skipped c"]);
});

test("several results pair up by name", () => {
  const changes = findChanges([runOf("x", after), runOf("y", before)], [runOf("y", before)]);
  expect(changes.map(summary)).toEqual([undefined, []]);
});

test("a case that starts or stops applying is neither broken nor fixed", () => {
  const earlier = runOf("x", { a: "needs", b: "needs", c: "pass", d: "fail", e: "needs", f: "skip" });
  const later = runOf("x", { a: "fail", b: "pass", c: "needs", d: "needs", e: "needs", f: "needs" });
  expect(summary(findChanges([later], [earlier])[0])).toEqual(["exposed a", "included b", "excluded c,d,f"]);
});

test("says so if only one of the runs ignored wording", () => {
  const [strict, lenient] = [runOf("x", before), runOf("x", before, { ignoreWording: true })];
  expect(describeChanges(findChanges([strict], [lenient])[0])).toContain("UTC, which ignored wording: no change");
  expect(describeChanges(findChanges([lenient], [strict])[0])).toContain("UTC, which compared wording: no change");
  expect(describeChanges(findChanges([lenient], [lenient])[0])).toContain("UTC: no change");
});
