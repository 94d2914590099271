// Gets a verdict for every selected case of one Lua file, however the implementation's processes end.
import { describeEnding } from "../../harness/process.js";
import { endOfOutput } from "../../support/byte-text.js";
import type { LuaCase, Outcome } from "../loading/case.js";
import { isolateCase } from "../loading/lua-cases.js";
import type { Unit } from "./batch-script.js";
import { runBatch, type Batch, type BatchEnding } from "./batch.js";

export interface FileRun extends Omit<Batch, "units"> {
  text: string;
  /** Every case of the file, selected or not. */
  all: readonly LuaCase[];
  /** Asked before each process starts. */
  shouldStop?(): boolean;
}

export function blame({ process, silenceMs }: BatchEnding, timeoutMs: number): Outcome {
  if (process.ending === "timeout") {
    return { status: "timeout", durationMs: silenceMs, message: `no result after ${timeoutMs / 1000} s` };
  }
  const stderr = process.stderr ? `; stderr: ${endOfOutput(process.stderr)}` : "";
  const message = `the process ${describeEnding(process)} before the case gave a result${stderr}`;
  return { status: "crash", durationMs: silenceMs, message };
}

/**
 * Normally that takes one process. If it dies inside a case, that case is to blame and a new process takes the rest;
 * where records may have been lost, the case is first tried alone. If no case is known to be at fault, as when the
 * compiler rejects the file or dies on it, each case is compiled apart from the others, and the set is halved until the
 * culprit stands alone.
 */
export async function runLuaFile(run: FileRun, selected: readonly LuaCase[]): Promise<void> {
  const settled = new Set<LuaCase>();
  const onOutcome: Batch["onOutcome"] = (subject, outcome, counts) => {
    settled.add(subject);
    run.onOutcome(subject, outcome, counts);
  };

  const attempt = async (cases: readonly LuaCase[], apart: boolean): Promise<void> => {
    if (cases.length === 0 || run.shouldStop?.()) return;
    const units: Unit[] = apart
      ? cases.map((each) => ({ source: isolateCase(run.text, run.all, each), cases: [each] }))
      : [{ source: run.text, cases }];
    const ending = await runBatch({ ...run, units, onOutcome });
    const { interrupted } = ending;
    if (interrupted && (ending.isFlushed || cases.length === 1)) onOutcome(interrupted, blame(ending, run.timeoutMs));
    else if (interrupted) await attempt([interrupted], apart);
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
