// Turns results into the page's data.
import type { BenchResult } from "../bench/model.js";
import { benchView } from "../bench/view.js";
import { rankCauses } from "../scoring/causes.js";
import { findChanges, type ChangeGroup } from "../scoring/changes.js";
import type { CaseResult, RunResult } from "../result/model.js";
import { readPrelude } from "../../support/prelude.js";
import { readPageAsset } from "./page-assets.js";
import { judgeCases } from "../scoring/verdict.js";
import { CAUSE_ADVICE, LARGEST_CAUSES, LEADING_CAUSES } from "../wording/cause-wording.js";
import { describeTime } from "../text/time.js";
import { visible, visibleSource } from "../text/visible-text.js";
import * as wording from "../wording/wording.js";
import { collectHelpers, type CaseFiles } from "./data/case-helpers.js";
import type { Listing, PageCase, PageChangeGroup, PageData, PageRun } from "./data/page-data.js";

export interface ReportOptions {
  /** Results of `moonproof bench`, which the page shows as charts. */
  benchmarks?: readonly BenchResult[];
  /** Earlier results, against which changes are shown. */
  previous?: readonly RunResult[];
  /** The text of cases by id. A result holds the text of those only that did not pass. */
  sources?: ReadonlyMap<string, string>;
  /** The corpus that the results come from. Without it, a case runs in the page without the helpers in its file. */
  corpus?: CaseFiles;
}

function listingOf(text: string | undefined, firstLine: number): Listing | undefined {
  return text === undefined ? undefined : { firstLine, text: visibleSource(text.replace(/\r\n/g, "\n")) };
}

function pageCase(subject: CaseResult, source: string | undefined): PageCase {
  return {
    name: visible(subject.name),
    file: visible(subject.file),
    line: subject.line,
    section: visible(subject.section),
    function: subject.function && visible(subject.function),
    level: subject.level,
    source: listingOf(source, subject.line),
  };
}

export function collectData(
  results: readonly RunResult[],
  { previous, sources, corpus, benchmarks = [] }: ReportOptions,
): PageData {
  const cases: PageCase[] = [];
  const indexes = new Map<string, number>();
  for (const subject of results.flatMap((result) => result.cases)) {
    const index = indexes.get(subject.id) ?? cases.length;
    indexes.set(subject.id, index);
    cases[index] ??= pageCase(subject, sources?.get(subject.id));
    cases[index].source ??= listingOf(subject.source, subject.line);
  }

  const helpers = collectHelpers(corpus, (id) => indexes.has(id));
  for (const [id, index] of indexes) cases[index].slot = helpers.slots.get(id);
  const playground = { worker: readPageAsset("report-worker.js"), prelude: readPrelude(), helpers: helpers.texts };

  const changeGroup = ({ kind, label, cases: members }: ChangeGroup): PageChangeGroup =>
    kind === "removed"
      ? { kind, label, cases: [], ids: members.map((each) => visible(each.id)) }
      : { kind, label, cases: members.map((each) => indexes.get(each.id)!) };

  const names = wording.displayNames(results);
  const allChanges = findChanges(results, previous);
  const runs = results.map((result, position) => {
    const changes = allChanges[position];
    const run: PageRun = {
      name: names[position],
      version: visible(result.implementation.version),
      gate: wording.describeGate(result),
      startedAt: describeTime(result.startedAt),
      notes: wording.listNotes(result),
      caveats: wording.listCaveats(result),
      causes: rankCauses(result).map((cause) => ({
        name: visible(cause.name),
        advice: CAUSE_ADVICE[cause.kind],
        cases: cause.cases.map((each) => indexes.get(each.id)!),
      })),
      verdicts: cases.map(() => null),
      problems: {},
      changes: changes && { since: changes.since, groups: changes.groups.map(changeGroup) },
    };
    const ranks = new Map(run.causes.flatMap((cause, rank) => cause.cases.map((index) => [index, rank])));
    for (const subject of judgeCases(result)) {
      const index = indexes.get(subject.id)!;
      run.verdicts[index] = subject.verdict;
      if (subject.verdict === "pass") continue;
      const [own, shared] = [listingOf(subject.source, subject.line), cases[index].source];
      run.problems[index] = {
        message: wording.describeProblem(subject),
        evidence: wording.listEvidence(subject),
        failingLine: subject.failingLine,
        cause: ranks.get(index),
        source: own?.text === shared?.text && own?.firstLine === shared?.firstLine ? undefined : own,
      };
    }
    return run;
  });
  const mismatch = wording.describeCorpusMismatch(results);
  const untrusted = results.flatMap((result, position) =>
    wording.listWarnings(result).map((warning) => `${names[position]}: ${warning}`),
  );
  return {
    warnings: [...(mismatch ? [mismatch] : []), ...untrusted],
    leadingCauses: LEADING_CAUSES,
    largestCauses: LARGEST_CAUSES,
    hasPrevious: previous !== undefined,
    cases,
    runs,
    benchmarks: benchmarks.map(benchView),
    playground,
  };
}
