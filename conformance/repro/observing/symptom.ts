// What a script must go on showing while it shrinks. A symptom holds both sides to the very text that they gave for the
// case, since "they still differ" would let one fault slide into another.
import type { Run, Runs, Side } from "./hosts.js";
import type { Invocation } from "./invocation.js";

const TAG = "@?@";
/** A line of the script, by each name that an interpreter gives it. */
const OWN_POSITION = /(?:script\.lua|stdin|<string>|\(command line\)):\d+/g;

/** The first argument of the `print` that stands for the failing check. The finished script has it no more. */
export const TAG_LITERAL = `"${TAG}"`;

/** What the tagged `print` says where only the number of its turns is wrong. */
export const REACHED = "reached";

export interface Symptom {
  /** Whether one side does its part. It holds with or without the tag. */
  fits(side: Side, run: Run): boolean;
  /** Whether two runs that fit show the fault. */
  shows(runs: Runs): boolean;
  /** The side, and the call of the tagged `print` from 0, at which the script has the values of the failing turn. */
  failingTurn?(runs: Runs): [Side, number];
  /** Whether stdout and the ending are alike, so that a reader must be shown stderr or the exit code. */
  readonly beyondStdout?: "stderr" | "exit";
}

/** A script that shows a fault. */
export interface Finding {
  readonly source: string;
  readonly invocation: Invocation;
  readonly symptom: Symptom;
}

export function withoutTag(source: string): string {
  return source.replaceAll(`${TAG_LITERAL}, `, "").replaceAll(TAG_LITERAL, "");
}

/** Lines move as a script shrinks. */
function withoutLineNumbers(text: string): string {
  return text.replace(OWN_POSITION, "script.lua");
}

/** What follows each tag and the separator after it. */
function recordsOf({ stdout }: Run): string[] {
  return stdout
    .split(TAG)
    .slice(1)
    .map((record) => record.replace(/^[^\n]/, ""));
}

/** The index of the first line at which two texts part, if they do. */
export function partingLine(left: string, right: string): number | undefined {
  if (left === right) return undefined;
  const [leftLines, rightLines] = [left.split("\n"), right.split("\n")];
  const index = leftLines.findIndex((line, at) => line !== rightLines[at]);
  return index < 0 ? leftLines.length : index;
}

function lineOf(text: string, index: number): string {
  return withoutLineNumbers(text.split("\n")[index] ?? "");
}

/** The first line of an error report. Some interpreters write theirs to stdout. */
export function headline({ stdout, stderr }: Run): string {
  return /\S.*/.exec(stderr.trim() === "" ? stdout : stderr)?.[0] ?? "";
}

/** An error report without the interpreter's name and the traceback, which differ between any two. */
export function messageIn({ stderr }: Run): string {
  return stderr
    .replace(/^lua: /gm, "")
    .replace(/\n?stack traceback:[^]*/, "")
    .trimEnd();
}

function endsAsWell(run: Run, original: Run): boolean {
  return run.ending === "success" || run.ending === original.ending;
}

/** The tagged `print` gives another line on the given turns. Undefined if it does not. */
export function wrongValue(original: Runs, turns: Readonly<Record<Side, number>>): Symptom | undefined {
  const [expected, got] = [recordsOf(original.reference)[turns.reference], recordsOf(original.actual)[turns.actual]];
  const index = expected === undefined || got === undefined ? undefined : partingLine(expected, got);
  if (index === undefined || original.reference.ending !== "success") return undefined;
  const wanted = { reference: lineOf(expected, index), actual: lineOf(got, index) };
  const linesOf = (run: Run): string[] => recordsOf(run).map((record) => lineOf(record, index));
  const pairedTurn = (runs: Runs): number => {
    const [left, right] = [recordsOf(runs.reference), recordsOf(runs.actual)];
    return left.findIndex(
      (record, turn) =>
        lineOf(record, index) === wanted.reference &&
        turn < right.length &&
        partingLine(record, right[turn]) === index &&
        lineOf(right[turn], index) === wanted.actual,
    );
  };
  // Counting lines, where that is enough, keeps the order of `pairs` from passing for the fault.
  const differsInAnyOrder = (runs: Runs): boolean => {
    const count = (side: Side): number => linesOf(runs[side]).filter((line) => line === wanted.actual).length;
    return count("actual") > count("reference") && linesOf(runs.reference).includes(wanted.reference);
  };
  return {
    fits: (side, run) => endsAsWell(run, original[side]) && withoutLineNumbers(run.stdout).includes(wanted[side]),
    shows: differsInAnyOrder(original) ? differsInAnyOrder : (runs) => pairedTurn(runs) >= 0,
    failingTurn: (runs) =>
      pairedTurn(runs) >= 0 ? ["reference", pairedTurn(runs)] : ["actual", linesOf(runs.actual).indexOf(wanted.actual)],
  };
}

/** The first turn on which the tagged `print` gives another line. */
export function firstWrongTurn(runs: Runs): number {
  const got = recordsOf(runs.actual).map(withoutLineNumbers);
  return recordsOf(runs.reference).findIndex((record, turn) => withoutLineNumbers(record) !== got[turn]);
}

/** Both sides finish, and the tagged `print` runs more often on one. Undefined if that is not so. */
export function wrongTurnCount(original: Runs): Symptom | undefined {
  const surplus = (runs: Runs): number => Math.sign(recordsOf(runs.actual).length - recordsOf(runs.reference).length);
  if (surplus(original) === 0) return undefined;
  return {
    fits: (_, run) => run.ending === "success",
    shows: (runs) =>
      surplus(runs) === surplus(original) && (runs.reference.stdout + runs.actual.stdout).includes(REACHED),
  };
}

/** The reference finishes, and the implementation raises an error, dies or hangs. Undefined if that is not so. */
export function wrongEnding(original: Runs): Symptom | undefined {
  if (original.reference.ending !== "success" || original.actual.ending === "success") return undefined;
  const kindOf = (run: Run): string =>
    run.ending === "timeout" ? "" : headline(run).replace(/\b(0x[\da-f]+|\d+)\b/g, "0");
  return {
    fits: (side, run) =>
      run.description === original[side].description &&
      (side === "reference" || kindOf(run) === kindOf(original.actual)),
    shows: () => true,
    ...(original.actual.ending === "failure" && { failingTurn: () => ["actual", -1] }),
  };
}

/**
 * Both sides end as they did, the reference with the same error if any, and `textOf` their runs parts at the same two
 * lines. Undefined if it does not part.
 */
export function wrongText(original: Runs, textOf: (run: Run) => string): Symptom | undefined {
  const partingOf = ({ reference, actual }: Runs): string | undefined => {
    const index = partingLine(textOf(reference), textOf(actual));
    return index === undefined ? undefined : `${lineOf(textOf(reference), index)}\n${lineOf(textOf(actual), index)}`;
  };
  const errorOf = (run: Run): string => messageIn(run).replace(OWN_POSITION, "");
  const parting = partingOf(original);
  if (parting === undefined) return undefined;
  return {
    fits: (side, run) =>
      run.description === original[side].description &&
      (side === "actual" || errorOf(run) === errorOf(original.reference)),
    shows: (runs) => partingOf(runs) === parting,
  };
}
