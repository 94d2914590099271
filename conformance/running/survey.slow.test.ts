import { expect, test } from "vitest";
import { groupBy } from "../../reports/scoring/score.js";
import { loadCorpus } from "../loading/corpus.js";
import { openHost } from "../testing/hosts.js";
import { loadTraces } from "../tracing/trace-index.js";
import { plainStage } from "./stage.js";
import { canSurvey, surveyOnce } from "./survey.js";

const SETTINGS = { jobs: 1, timeoutMs: 120_000 };

// Guarding is the deeper rewriting. A case that it would spoil is one for `canSurvey` to turn away.
test("a survey finds nothing wrong with the reference", async (context) => {
  const corpus = loadCorpus();
  const stage = plainStage(await openHost(context));
  const cases = corpus.cases.filter((each) => each.kind === "lua");
  const traces = await loadTraces(corpus, cases, SETTINGS);
  const spoilt: string[] = [];
  for (const [file, all] of groupBy(cases, (each) => each.file)) {
    const plans = new Map(all.map((each) => [each, { checks: traces.get(each.id)!.checks }]));
    const run = { file, text: corpus.texts.get(file)!, all, stage, plans, ...SETTINGS };
    const deepest = groupBy(all, (each) =>
      (["guarded", "marked"] as const).find((rewriting) => canSurvey(each, traces.get(each.id)!, rewriting)),
    );
    for (const [rewriting, members] of deepest) {
      for (const [{ id }, { failed }] of rewriting ? await surveyOnce(run, members, rewriting) : []) {
        spoilt.push(...failed.map(({ line, message }) => `${id}: line ${line}, ${rewriting}: ${message}`));
      }
    }
  }
  expect(spoilt).toEqual([]);
});
