// Turns a failing Lua case into a plain script that shows the same fault.
import type { CaseResult } from "../../../reports/result/model.js";
import { excerpt } from "../../../support/byte-text.js";
import type { LuaCase } from "../../loading/case.js";
import type { Corpus } from "../../loading/corpus.js";
import { caseScripts, lineAt, type CaseScript } from "./case-script.js";
import { findChecks, type Check, type CheckedScript } from "../source/checks.js";
import { collectSources, findInRefused, INLINED_LOADER, withSourcesInlined } from "./compiled-sources.js";
import { runOnBoth, SIDES, type Hosts, type Runs } from "../observing/hosts.js";
import { PLAIN_INVOCATION } from "../observing/invocation.js";
import { printingForm, silentForm, type Showing } from "./plain-forms.js";
import { firstWrongTurn, headline, wrongEnding, wrongTurnCount, wrongValue } from "../observing/symptom.js";
import type { Finding, Symptom } from "../observing/symptom.js";
import { readVerdicts, tracingScript, type Verdict } from "./trace.js";

export interface Failure {
  readonly result: CaseResult;
  /** Whether the run that failed let an error have any text. */
  readonly ignoreWording?: boolean;
  /** The lines that the user has named. A failed check at one of them is shown instead of the first. */
  readonly lines?: readonly number[];
}

/** A plain script, and how to tell from its runs whether it shows the fault. */
interface Attempt {
  readonly source: string;
  symptomOf(runs: Runs): Symptom | undefined;
}

type Trace = Readonly<Record<keyof Runs, readonly Verdict[]>>;

/** The check that the corpus's run stopped at: the first to fail, unless wording does not count. */
function failedVerdict(script: CheckedScript & CaseScript, trace: Trace, failure: Failure): Verdict | undefined {
  const failed = trace.actual.filter(({ view }) => view !== "held" && !(failure.ignoreWording && view === "wording"));
  const line = failure.result.failingLine;
  if (!failure.ignoreWording || line === undefined) return failed[0];
  const lineOf = (offset: number): number => lineAt(script.tree.source, offset) + script.lineShift;
  const isAtLine = ({ span }: Check): boolean => lineOf(span.start) <= line && line <= lineOf(span.end);
  return script.checks.some(isAtLine) ? failed.find(({ place }) => isAtLine(script.checks[place])) : failed[0];
}

function valueAttempts(script: CheckedScript, trace: Trace, failed: Verdict): Attempt[] {
  const [expected, got] = SIDES.map((side) => trace[side].filter(({ place }) => place === failed.place));
  const actual = got.indexOf(failed);
  // A loop over `pairs` may come to the same item on another turn.
  const expectedTexts = expected.map((each) => each.expected);
  const unmatched = new Map<string, number>();
  for (const text of expectedTexts) unmatched.set(text, (unmatched.get(text) ?? 0) + 1);
  for (const { expected: text } of got) unmatched.set(text, (unmatched.get(text) ?? 0) - 1);
  const expectsAlike = [...unmatched.values()].every((count) => count >= 0);
  const isMoved = expectsAlike && expectedTexts[actual] !== failed.expected;
  const turns = { reference: isMoved ? expectedTexts.indexOf(failed.expected) : actual, actual };
  const usual: Showing["view"][] = failed.view === "count" ? ["value", "count"] : [failed.view];
  // Where the two sides may not even expect the same, the fault is that the value is not the expected one.
  const { name, arguments: given } = script.checks[failed.place];
  const isComputed = name === "expect_table" ? given[1]?.type === "CallExpression" : !expectsAlike;
  const views: Showing["view"][] = isComputed && failed.view === "value" ? ["both"] : [];
  return [...new Set([...views, ...usual, "equality" as const])].map((view) => ({
    source: printingForm(script, { ...failed, view }),
    symptomOf: (runs) => wrongValue(runs, turns),
  }));
}

function endingAttempts(script: CheckedScript): Attempt[] {
  return [false, true].map((keepsAll) => ({ source: silentForm(script, keepsAll), symptomOf: wrongEnding }));
}

function turnCountAttempts(script: CheckedScript, trace: Trace): Attempt[] {
  const countOf = (verdicts: readonly Verdict[], check: Check): number =>
    verdicts.filter(({ place }) => place === check.place).length;
  return script.checks
    .filter((check) => countOf(trace.reference, check) !== countOf(trace.actual, check))
    .map(({ place }) => ({
      source: printingForm(script, { place, view: "reached", position: "" }),
      symptomOf: wrongTurnCount,
    }));
}

/** For a host on which the recording checks do not work: prints each value that must equal a literal, or equal another. */
function blindAttempts(script: CheckedScript): Attempt[] {
  const isExact = (node: Check["arguments"][number]): boolean =>
    /^(Nil|Boolean)Literal$/.test(node.type) || ("raw" in node && /^(\d{1,9}|"[ -[\]-~]*")$/.test(node.raw));
  const showings = script.checks.flatMap(({ name, place, results, arguments: given }): Showing[] => {
    if (name === "expect") return [{ place, view: "equality", position: "" }];
    if (name !== "expect_results") return [];
    if (given.length === 1 && results.every(isExact)) return [{ place, view: "value", position: "" }];
    return results.map((_, index) => ({ place, view: "equality", position: String(index + 1) }));
  });
  return showings.map((showing) => ({
    source: printingForm(script, showing),
    symptomOf: (runs) => wrongValue(runs, { reference: firstWrongTurn(runs), actual: firstWrongTurn(runs) }),
  }));
}

export function showsSymptom(symptom: Symptom, runs: Runs): boolean {
  return SIDES.every((side) => symptom.fits(side, runs[side])) && symptom.shows(runs);
}

/** The first attempt that shows its symptom twice running. A hang is not waited for twice. */
async function firstFinding(hosts: Hosts, attempts: readonly Attempt[]): Promise<Finding | undefined> {
  for (const { source, symptomOf } of attempts) {
    const runs = await runOnBoth(hosts, source, PLAIN_INVOCATION);
    const symptom = symptomOf(runs);
    if (!symptom) continue;
    const again = runs.actual.ending === "timeout" ? runs : await runOnBoth(hosts, source, PLAIN_INVOCATION);
    if (showsSymptom(symptom, again)) return { source, invocation: PLAIN_INVOCATION, symptom };
  }
  return undefined;
}

async function findInScripts(
  hosts: Hosts,
  scripts: readonly CaseScript[],
  loader: string,
  failure: Failure,
): Promise<Finding | string> {
  let reason: string | undefined;
  let blind: Attempt[] | undefined;
  for (const caseScript of scripts) {
    const script = { ...caseScript, checks: findChecks(caseScript.tree), loader };
    const runs = await runOnBoth(hosts, tracingScript(script, loader !== INLINED_LOADER), PLAIN_INVOCATION);
    const trace = { reference: readVerdicts(runs.reference.stdout), actual: readVerdicts(runs.actual.stdout) };
    if (runs.reference.ending !== "success" || trace.reference.some(({ view }) => view !== "held")) {
      const detail = runs.reference.ending === "success" ? "" : `: ${excerpt(headline(runs.reference), 120)}`;
      reason ??= `as a script of its own, the case fails on the reference too${detail}`;
      continue;
    }
    const failed = failedVerdict(script, trace, failure);
    const finished = runs.actual.ending === "success";
    const attempts = failed
      ? valueAttempts(script, trace, failed)
      : finished
        ? turnCountAttempts(script, trace)
        : endingAttempts(script);
    const finding = await firstFinding(hosts, attempts);
    if (finding) return finding;
    if (!failed) blind ??= blindAttempts(script);
    reason ??=
      attempts.length > 0
        ? "the failure goes away, or varies from run to run, once the checks are replaced by `print`"
        : `as a script of its own, the case passes; among the others it failed with: ${failure.result.message ?? failure.result.status}`;
  }
  return (await firstFinding(hosts, blind ?? [])) ?? reason ?? "the case cannot be parsed apart from its file";
}

/** Gives a finding, or why there is none. */
export async function findInCase(
  hosts: Hosts,
  corpus: Corpus,
  subject: LuaCase,
  failure: Failure,
): Promise<Finding | string> {
  const scripts = caseScripts(corpus, subject);
  const sources =
    !hosts.actual.implementation.canLoad && scripts.length > 0 && (await collectSources(hosts, scripts[0]));
  if (sources && sources.accepted.length + sources.refused.length > 0) {
    const inlined = scripts.flatMap((script) => withSourcesInlined(script, sources) ?? []);
    const finding =
      (await findInRefused(hosts, sources, failure.ignoreWording)) ??
      (await findInScripts(hosts, inlined, INLINED_LOADER, failure));
    // The want of `loadstring` is the fault only of a case that failed for it.
    if (typeof finding !== "string" || !/load/.test(failure.result.message ?? "")) return finding;
  }
  const hasOnlyLoad = SIDES.map((side) => hosts[side].implementation).some(
    ({ lacks, canLoad }) => canLoad && lacks.includes("loadstring"),
  );
  return findInScripts(hosts, scripts, hasOnlyLoad ? "(loadstring or load)" : "loadstring", failure);
}
