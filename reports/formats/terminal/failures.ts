// Failures under their causes: all of them if they are few, and otherwise a ranking with examples.
import { chooseExamples, countFailures, countManual, type RankedCause } from "../../scoring/causes.js";
import { countOf, formatCount } from "../../scoring/score.js";
import type { JudgedCase } from "../../scoring/verdict.js";
import * as causeWording from "../../wording/cause-wording.js";
import { visible } from "../../text/visible-text.js";
import * as wording from "../../wording/wording.js";
import type { Style } from "./style.js";

function failureBlock(failure: JudgedCase, isBrief: boolean, { colors }: Style): string[] {
  const tints: Record<string, (text: string) => string> = {
    expected: colors.green,
    actual: colors.red,
    rerun: colors.dim,
    repro: colors.dim,
  };
  const tag = colors.bold(colors.red(failure.verdict.toUpperCase()));
  const topic = colors.dim(`[${visible(failure.function ?? failure.section)}, ${failure.level}]`);
  const problem = wording.describeProblem(failure);
  const evidence = isBrief ? causeWording.briefEvidence(failure) : wording.listEvidence(failure);
  return [
    `${tag} ${colors.cyan(wording.describePlace(failure))} ${colors.bold(visible(failure.name))} ${topic}`,
    `  ${isBrief ? causeWording.excerpt(problem) : problem}`,
    ...evidence.map(([label, text]) => `  ${`${label}:`.padEnd(9)} ${tints[label]?.(text) ?? text}`),
  ];
}

function heading(cause: RankedCause, rank: number, { colors }: Style): string[] {
  const title = `${colors.bold(colors.yellow(`${rank}. ${visible(cause.name)}`))}: ${causeWording.describeSize(cause)}`;
  const advice = causeWording.CAUSE_ADVICE[cause.kind];
  return advice ? [title, colors.dim(`   ${advice}`)] : [title];
}

function ranking(causes: readonly RankedCause[], { colors, causeLimit }: Style): string[] {
  const row = (rank: string, failures: string, manual: string, name: string): string =>
    `${rank.padStart(4)} ${failures.padStart(8)} ${manual.padStart(7)}  ${name}`;
  const counts = (some: readonly RankedCause[]): [string, string] => [
    formatCount(countFailures(some)),
    formatCount(countManual(some)),
  ];
  const rest = causes.slice(causeLimit);
  return [
    colors.dim(row("", "failures", "manual", "cause")),
    ...causes.slice(0, causeLimit).map((cause, index) => row(`${index + 1}.`, ...counts([cause]), visible(cause.name))),
    ...(rest.length > 0 ? [colors.dim(row("", ...counts(rest), `under ${countOf(rest.length, "more cause")}`))] : []),
  ];
}

/** Whether `failureLines` leaves some out. */
export function isShortened(causes: readonly RankedCause[], style: Style): boolean {
  return countFailures(causes) > style.failureLimit;
}

/** `causes` holds those of `cases` that fail the gate. */
export function failureLines(causes: readonly RankedCause[], cases: readonly JudgedCase[], style: Style): string[] {
  if (causes.length === 0) return [];
  const title = style.colors.bold(causeWording.describeCauses(causes, cases));
  if (!isShortened(causes, style)) {
    const overview = countFailures(causes) > causeWording.FEW_FAILURES ? ranking(causes, style) : [];
    const groups = causes.flatMap((cause, index) => [
      ...heading(cause, index + 1, style),
      ...cause.cases.flatMap((each) => [...failureBlock(each, false, style), ""]),
    ]);
    return [title, ...overview, "", ...groups];
  }
  const examples = causes.slice(0, style.crowded ? 0 : style.causeLimit).flatMap((cause, index) => {
    const chosen = chooseExamples(cause, index < causeWording.LARGEST_CAUSES ? 2 : 1);
    return [...heading(cause, index + 1, style), ...chosen.flatMap((each) => failureBlock(each, true, style)), ""];
  });
  return [title, ...ranking(causes, style), "", ...examples];
}
