// Gets a verdict for every selected case of one Lua file, however the implementation's processes end.
import { excerpt } from "../support/byte-text.js";
import type { Implementation } from "../harness/implementation.js";
import { describeEnding } from "../harness/process.js";
import { runBatch, type BatchEnding, type Unit } from "./batch.js";
import type { LuaCase, Outcome } from "./case.js";
import { isolateCase, readLuaCases } from "./lua-cases.js";

export interface FileRun {
  file: string;
  text: string;
  /** Every case of the file, selected or not. */
  all: readonly LuaCase[];
  implementation: Implementation;
  timeoutMs: number;
  onOutcome(subject: LuaCase, outcome: Outcome): void;
  /** Asked before each process starts. */
  shouldStop?(): boolean;
}

function blame({ process, silenceMs }: BatchEnding, timeoutMs: number): Outcome {
  if (process.ending === "timeout") {
    return { status: "timeout", durationMs: silenceMs, message: `no result after ${timeoutMs / 1000} s` };
  }
  const stderr = process.stderr ? `; stderr: ${excerpt(process.stderr)}` : "";
  const message = `the process ${describeEnding(process)} before the case gave a result${stderr}`;
  return { status: "crash", durationMs: silenceMs, message };
}

/**
 * Normally that takes one process. If it dies inside a case, that case is to blame and a new process takes the rest.
 * If no case is known to be at fault, as when the compiler rejects the file or dies on it, each case is compiled apart
 * from the others, and the set is halved until the culprit stands alone.
 */
export async function runLuaFile(run: FileRun, selected: readonly LuaCase[]): Promise<void> {
  const settled = new Set<LuaCase>();
  const onOutcome = (subject: LuaCase, outcome: Outcome): void => {
    settled.add(subject);
    run.onOutcome(subject, outcome);
  };

  const attempt = async (cases: readonly LuaCase[], apart: boolean): Promise<void> => {
    if (cases.length === 0 || run.shouldStop?.()) return;
    const units: Unit[] = apart
      ? cases.map((each) => ({ source: isolateCase(run.text, run.all, each), cases: [each] }))
      : [{ source: run.text, cases }];
    const ending = await runBatch({ ...run, units, onOutcome });
    if (ending.interrupted) onOutcome(ending.interrupted, blame(ending, run.timeoutMs));
    for (const unit of apart ? units : []) {
      const problem = ending.unloadable.get(unit);
      if (problem) onOutcome(unit.cases[0], { status: "fail", durationMs: 0, message: `the case's file ${problem}` });
    }

    const rest = cases.filter((each) => !settled.has(each));
    if (rest.length < cases.length) return attempt(rest, apart);
    if (!apart) return attempt(rest, true);
    if (rest.length === 1) return onOutcome(rest[0], blame(ending, run.timeoutMs));
    const half = Math.ceil(rest.length / 2);
    await attempt(rest.slice(0, half), true);
    await attempt(rest.slice(half), true);
  };
  await attempt(selected, false);
}

const SELF_CHECK = `-- manual: 2
case("pass", function() expect("a", "a") end)
case("fail", function() expect("a", "b") end)
`;

/** Why the prelude's verdicts cannot be trusted on an implementation, or nothing if they can. */
export async function checkPrelude(implementation: Implementation, timeoutMs: number): Promise<string | undefined> {
  const file = "self-check.lua";
  const cases = readLuaCases(file, SELF_CHECK);
  const outcomes = new Map<LuaCase, Outcome>();
  const ending = await runBatch({
    file,
    units: [{ source: SELF_CHECK, cases }],
    implementation,
    timeoutMs,
    onOutcome: (subject, outcome) => outcomes.set(subject, outcome),
  });
  const wrong = cases.find((each) => outcomes.get(each)?.status !== each.name);
  if (!wrong) return undefined;
  const outcome = outcomes.get(wrong);
  if (outcome) return `a case that must ${wrong.name} gave "${outcome.message ?? outcome.status}"`;
  const [problem] = ending.unloadable.values();
  return problem ? `a trivial file ${problem}` : blame(ending, timeoutMs).message;
}
