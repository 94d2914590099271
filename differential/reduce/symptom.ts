// How two outcomes differ. Their lines are compared in step. A difference that is only in how something is written is
// noted and passed; the first of any other kind ends the comparison, since all that follows may follow from it.
import { excerpt } from "../../support/byte-text.js";
import { isRaised, seemsRaised, withoutPosition, wordingOf } from "./error-text.js";
import { isAbnormal, type Comparison, type Outcome } from "./outcome.js";

/** The most serious first. */
export const KINDS = [
  "crash",
  "hang",
  "wrong value",
  "unexpected error",
  "missing error",
  "error position",
  "number format",
  "wording",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Symptom {
  readonly kind: Kind;
  /** With the kind, equal for inputs that differ in the same way. For an error, it is the wording. */
  readonly detail: string;
  /** One line for a person. */
  readonly summary: string;
}

export const OF_REFERENCE = "of the reference";

export function rankOf(kind: Kind): number {
  return KINDS.indexOf(kind);
}

/** Whether both sides did the same, and only wrote it differently. */
export function isSuperficial(kind: Kind): boolean {
  return rankOf(kind) >= rankOf("error position");
}

/** An error that a call's `check` caught or that ended the script. It may span lines. */
const ERROR_LINE = /^error: <<([^]*)>>$/;
/** A line of `about`, for a result whose last bits are the C library's. */
const APPROXIMATE_LINE = /^1"~" /;
const APPROXIMATE_TOLERANCE = 1e-12;
/** `print` gives 14 digits. */
const PRINTED_TOLERANCE = 1e-13;

function linesOf({ ending, stdout, message }: Outcome): string[] {
  const lines = [...stdout.matchAll(/(error: <<[^]*?>>|[^\n]*)(?:\n|$)/g)].map((match) => match[1]).slice(0, -1);
  if (ending === "error") return [...lines, `error: <<${message}>>`];
  return message === "" ? lines : [...lines, `stderr: ${message}`];
}

/** `show` ends each value with a space, and `print` puts tabs between them. */
function valuesOf(line: string): string[] {
  if (line === "") return [];
  return line.endsWith(" ") ? (line.match(/\d+".*?"(?= )|\S+(?: ~\S+)?/g) ?? []) : line.split("\t");
}

/** `show` follows a number by the part that its digits miss. Undefined for other text. */
function numberIn(value: string): number | undefined {
  const infinite = /^([-+]?)inf(?:inity)?$/i.exec(value);
  if (infinite) return infinite[1] === "-" ? -Infinity : Infinity;
  const [, digits, rest] = /^(-?\d[\d.]*(?:e[-+]?\d+)?)(?: ~(\S+))?$/i.exec(value) ?? [];
  return digits === undefined ? undefined : rest === undefined ? Number(digits) : Number(digits) + Number(rest);
}

function areNear(left: string, right: string, tolerance: number): boolean {
  const [one, other] = [numberIn(left), numberIn(right)];
  if (one === undefined || other === undefined) return false;
  if (one === 0 || !Number.isFinite(one)) return Object.is(one, other);
  return Math.abs(one - other) <= tolerance * Math.abs(one);
}

type Difference = Omit<Symptom, "summary">;

function numberFormat(expected: string): Difference {
  const detail = /inf/i.test(expected)
    ? "infinity"
    : /^\S*e/.test(expected)
      ? "with an exponent"
      : "without an exponent";
  return { kind: "number format", detail };
}

function hasPosition(text: string): boolean {
  return withoutPosition(text) !== text;
}

function errorPosition(expected: string, got: string): Difference {
  return {
    kind: "error position",
    detail: !hasPosition(got) ? "missing" : !hasPosition(expected) ? "unexpected" : "another place",
  };
}

const WRONG_VALUE: Difference = { kind: "wrong value", detail: "" };

const ABSENT_FUNCTION = /attempt to call .*a nil value/;

function compareErrors(expected: string, got: string): Difference {
  if (ABSENT_FUNCTION.test(got) && !/\bcall\b/.test(expected))
    return { kind: "unexpected error", detail: wordingOf(got) };
  // One cause, such as a tail call, does this to every message.
  if (isRaised(expected) && wordingOf(expected) === wordingOf(got) && hasPosition(expected) && !hasPosition(got))
    return { kind: "wording", detail: "the same, without a position" };
  if (isRaised(expected) || withoutPosition(expected) !== withoutPosition(got))
    return { kind: "wording", detail: wordingOf(expected) };
  return errorPosition(expected, got);
}

/** Undefined unless the two values are one, written in two ways. */
function compareValues(expected: string, got: string, tolerance: number): Difference | undefined {
  if (areNear(expected, got, tolerance)) return numberFormat(expected);
  if (isRaised(expected) && got !== "nil") return compareErrors(expected, got);
  return withoutPosition(expected) === withoutPosition(got) ? errorPosition(expected, got) : undefined;
}

function compareLines(expected = "", got = "", bothFail: boolean): Difference[] {
  const [expectedError, gotError] = [ERROR_LINE.exec(expected)?.[1], ERROR_LINE.exec(got)?.[1]];
  if (expectedError !== undefined) {
    if (/^exited with code \d+$/.test(expectedError) && bothFail) return [WRONG_VALUE];
    if (gotError !== undefined) return [compareErrors(expectedError, gotError)];
    return [{ kind: "missing error", detail: wordingOf(expectedError) }];
  }
  if (gotError !== undefined) return [{ kind: "unexpected error", detail: wordingOf(gotError) }];

  const [left, right] = [valuesOf(expected), valuesOf(got)];
  const differences: Difference[] = [];
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    if (left[at] === right[at]) continue;
    const isPaired = at < left.length && at < right.length;
    if (isPaired && APPROXIMATE_LINE.test(expected) && areNear(left[at], right[at], APPROXIMATE_TOLERANCE)) continue;
    const superficial = isPaired && compareValues(left[at], right[at], expected.endsWith(" ") ? 0 : PRINTED_TOLERANCE);
    if (superficial) {
      differences.push(superficial);
      continue;
    }
    if (isPaired && numberIn(left[at]) === 0 && numberIn(right[at]) === 0)
      return [{ ...WRONG_VALUE, detail: "sign of zero" }];
    const [missing, unexpected] = [left.slice(at).find(isRaised), right.slice(at).find(seemsRaised)];
    if (missing && !unexpected) return [{ kind: "missing error", detail: wordingOf(missing) }];
    if (unexpected && !missing) return [{ kind: "unexpected error", detail: wordingOf(unexpected) }];
    return [WRONG_VALUE];
  }
  return differences.length > 0 || APPROXIMATE_LINE.test(expected) ? differences : [WRONG_VALUE];
}

function abnormalSymptom({ reference, actual }: Comparison): Symptom {
  const { ending, message } = isAbnormal(actual) ? actual : reference;
  const whose = isAbnormal(actual) ? "of the implementation" : OF_REFERENCE;
  return {
    kind: ending === "crash" ? "crash" : "hang",
    detail: isAbnormal(actual) ? "" : OF_REFERENCE,
    summary: `${ending} ${whose}${ending === "crash" ? `: ${message}` : ""}`,
  };
}

/** Some implementations put a traceback into the message, or report an uncaught error on stdout. */
function withErrorsInPlace(outcome: Outcome): Outcome {
  const stdout = outcome.stdout.replace(/\n+stack traceback:(?:\n\t.*?(?=(?:>>)?$))+/gm, "");
  const last = outcome.ending === "error" && outcome.message.startsWith("exited with") && /[^\n]+\n*$/.exec(stdout);
  if (!last || withoutPosition(last[0]) === last[0]) return { ...outcome, stdout };
  return { ...outcome, stdout: stdout.slice(0, last.index), message: last[0].trimEnd() };
}

function describe(line: string | undefined): string {
  if (line === undefined) return "nothing";
  return excerpt(line.replace(ERROR_LINE, "error: $1").replace(/\nstack traceback[^]*/, ""), 100) || "an empty line";
}

/** The ways in which the outcomes differ, the most serious first. Empty if they agree. */
export function symptomsOf(comparison: Comparison, ignoreWording = false): Symptom[] {
  const { reference, actual } = comparison;
  if (isAbnormal(reference) || isAbnormal(actual))
    return reference.ending === actual.ending ? [] : [abnormalSymptom(comparison)];
  const sameEnding = reference.ending === actual.ending;
  if (sameEnding && reference.stdout === actual.stdout && reference.message === actual.message) return [];

  const [expected, got] = [reference, actual].map((outcome) => linesOf(withErrorsInPlace(outcome)));
  const symptoms = new Map<string, Symptom>();
  let parted = false;
  for (let at = 0; at < Math.max(expected.length, got.length) && !parted; at++) {
    if (expected[at] === got[at]) continue;
    const summary = `expected ${describe(expected[at])} but got ${describe(got[at])}`;
    for (const difference of compareLines(expected[at], got[at], sameEnding)) {
      const key = difference.kind + difference.detail;
      if (!symptoms.has(key)) symptoms.set(key, { ...difference, summary });
      parted ||= !isSuperficial(difference.kind);
    }
  }
  if (symptoms.size === 0 && expected.join("\n") === got.join("\n")) {
    const kind = /stack traceback/.test(reference.stdout + actual.stdout) ? "wording" : "wrong value";
    const summary = kind === "wording" ? "a traceback differs" : "the outputs end differently";
    symptoms.set(kind, { kind, detail: "", summary });
  }
  return [...symptoms.values()]
    .filter(({ kind }) => kind !== "wording" || !ignoreWording)
    .sort((left, right) => rankOf(left.kind) - rankOf(right.kind));
}
