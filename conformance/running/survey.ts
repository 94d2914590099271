// A case ends at its first failure, which would hide the rules after it. A survey runs failed cases again, and goes on
// past each failure. It only adds to what is known: the verdict stays that of the first run.
import { isFailure, UNFINISHED_CHECK, type FailedCheck } from "../../reports/result/model.js";
import type { LuaCase, Outcome } from "../loading/case.js";
import { readLuaCases } from "../loading/lua-cases.js";
import type { Trace, Traces } from "../loading/trace.js";
import type { Lapse } from "./batch.js";
import { findSites, rewriteSites, type Rewriting, type Site } from "./check-sites.js";
import { runLuaFile, type FileRun } from "./run-lua-file.js";

/** The id of a failure that belongs to no site, such as an error between two checks. */
const ELSEWHERE = "other";
/** A hook would see the survey's own calls. With the others, what fails would vary from run to run. */
const UNSTEADY_USE = /^(debug\.(sethook|\*)|math\.random|os\.clock|collectgarbage|gcinfo)/;
/** These depend on which function a statement stands in, or on what the stack holds. */
const PLACED_USE = /^(debug\.(get(info|local)|setlocal|traceback)|[gs]etfenv|module)/;

export type SurveyRun = Omit<FileRun, "onOutcome">;

export interface Findings {
  failed: FailedCheck[];
  /** Whether an error in a site ended the case. */
  wasCutShort: boolean;
}

/** Whether a case can fail in more than one way, and means the same under a rewriting. */
export function canSurvey({ source }: LuaCase, { checks, uses }: Trace, rewriting: Rewriting): boolean {
  const body = source.slice(source.search(/\bfunction\s*\(/));
  const looksSingle = body.match(/\b(function|expect\w*|for|while|repeat)\b/g)?.length === 2;
  const hasOneCheck = checks === undefined ? looksSingle : checks === 1;
  if (hasOneCheck && !body.includes("expect_results")) return false;
  return !uses.some((use) => UNSTEADY_USE.test(use) || (rewriting === "guarded" && PLACED_USE.test(use)));
}

function noteFailure(failed: FailedCheck[], site: Site | undefined, lapse: Omit<Lapse, "site" | "isLast">): void {
  const { message, expected, actual, failingLine } = lapse;
  const id = site?.id ?? ELSEWHERE;
  const earlier = failed.find((each) => each.id === id);
  if (earlier) earlier.count++;
  else failed.push({ id, line: site?.line ?? failingLine, count: 1, message: message ?? "", expected, actual });
}

/** One run of the cases with their sites rewritten. */
export async function surveyOnce(
  run: SurveyRun,
  cases: readonly LuaCase[],
  rewriting: Rewriting,
): Promise<Map<LuaCase, Findings>> {
  const findings = new Map(cases.map((each): [LuaCase, Findings] => [each, { failed: [], wasCutShort: false }]));
  if (cases.length === 0) return findings;
  const sites = findSites(run.text, cases);
  const text = rewriteSites(run.text, sites.values(), rewriting);
  const all = readLuaCases(run.file, text);
  const originals = new Map(cases.map((each) => [all.find(({ id }) => id === each.id)!, each]));
  const plans = new Map([...originals].map(([copy, each]) => [copy, { ...run.plans?.get(each), goesOn: true }]));
  // A process that dies may be followed by another that runs the same case.
  const onBegin = (copy: LuaCase): void => void findings.set(originals.get(copy)!, { failed: [], wasCutShort: false });
  const onLapse = (copy: LuaCase, lapse: Lapse): void => {
    const subject = originals.get(copy)!;
    const found = findings.get(subject)!;
    noteFailure(found.failed, sites.get(subject)![lapse.site - 1], lapse);
    found.wasCutShort ||= lapse.isLast && lapse.site > 0;
  };
  const onOutcome = (copy: LuaCase, outcome: Outcome): void => {
    const { failed } = findings.get(originals.get(copy)!)!;
    if (outcome.status === "timeout") failed.push({ id: UNFINISHED_CHECK, count: 1, message: outcome.message! });
    else if (isFailure(outcome.status)) noteFailure(failed, undefined, outcome);
  };
  await runLuaFile({ ...run, text, all, plans, onBegin, onLapse, onOutcome }, [...originals.keys()]);
  return findings;
}

/**
 * What fails in each of the cases, where more is known than that the case does. Sites are guarded only where an error
 * has called for that, since a fault in a compiler may not show once a statement has moved into a function.
 */
export async function survey(
  run: SurveyRun,
  cases: readonly LuaCase[],
  traces: Traces,
): Promise<Map<LuaCase, FailedCheck[]>> {
  const suits = (each: LuaCase, rewriting: Rewriting): boolean => canSurvey(each, traces.get(each.id)!, rewriting);
  const due = cases.filter((each) => suits(each, "marked"));
  const marked = await surveyOnce(run, due, "marked");
  const cutShort = due.filter((each) => marked.get(each)!.wasCutShort && suits(each, "guarded"));
  const guarded = await surveyOnce(run, cutShort, "guarded");
  const failures = new Map<LuaCase, FailedCheck[]>();
  for (const [subject, { failed }] of marked) {
    const byId = new Map(failed.map((each) => [each.id, each]));
    for (const each of guarded.get(subject)?.failed ?? []) {
      if (each.count > (byId.get(each.id)?.count ?? 0)) byId.set(each.id, each);
    }
    if (byId.size > 0) failures.set(subject, [...byId.values()]);
  }
  return failures;
}
