import { describe, expect, test } from "vitest";
import { loadCorpus } from "../loading/corpus.js";
import { openHost } from "../testing/hosts.js";
import { runCorpus } from "./runner.js";

describe("the built-in corpus", () => {
  const corpus = loadCorpus();
  const OPTIONS = { without: ["missing"], timeoutMs: 60_000 };

  test("three planted faults are the first three causes", async (context) => {
    const host = await openHost(context, "rep_once_more+concat_without_separator+floor_towards_zero");
    const { causes, summary, cases } = await runCorpus(corpus, host, OPTIONS);
    const suspects = causes!.filter((each) => each.kind === "suspect").slice(0, 3);
    expect(suspects.map((each) => each.name).sort()).toEqual(["math.floor", "string.rep", "table.concat"]);
    expect(suspects.flatMap((each) => each.cases).length).toBeGreaterThan(0.8 * summary.failed);
    const failures = cases.filter((each) => each.status !== "pass" && each.status !== "skip");
    expect(causes!.flatMap((each) => each.cases).sort()).toEqual(failures.map((each) => each.id).sort());
  });

  test("passes on a sandbox wherever it applies, as most of the language does", async (context) => {
    const { cases, summary } = await runCorpus(corpus, await openHost(context, "sandbox"), OPTIONS);
    expect(cases.filter((each) => each.status !== "pass" && each.status !== "skip")).toEqual([]);
    expect(summary.passed).toBeGreaterThan(1800);
    const language = cases.filter(({ level, section }) => level === "manual" && /^2\.(?!9|11)/.test(section));
    expect(language.filter((each) => each.status === "pass").length).toBeGreaterThan(0.75 * language.length);
  });
});
