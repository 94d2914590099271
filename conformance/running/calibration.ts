// Finds out how far the prelude's verdicts can be trusted on an implementation, and the ways that make them right.
import type { Implementation } from "../../harness/implementation.js";
import { findBrokenPiece } from "../../harness/pieces.js";
import { readPreludeFile } from "../../support/prelude.js";
import type { LuaCase, Outcome } from "../loading/case.js";
import { isolateCase, readLuaCases } from "../loading/lua-cases.js";
import type { Plan } from "./batch-script.js";
import { runBatch } from "./batch.js";
import { compilerOf, prepareChunks } from "./prepared-chunks.js";
import { blame, runLuaFile } from "./run-lua-file.js";
import { plainStage, WAYS, type Primitive, type Stage } from "./stage.js";

const FILE = "calibration.lua";
const COMPILED_SOURCES = { separate: ["local x = 1", "x = = 1"] };
/** If a process does not get through this many cases, the prelude itself is failing. */
const OPENING_CASES = 3;

interface WrongVerdict {
  check: string;
  /** Whether the check is to blame, whatever else may be wrong with the implementation. */
  isDecisive: boolean;
  reason: string;
}

function judge({ name, level }: LuaCase, { status, message }: Outcome): WrongVerdict | undefined {
  const [, check, verdict, subject] = /^(\w+) (passes|fails): (.*)$/.exec(name)!;
  if ((status === "pass") === (verdict === "passes")) return undefined;
  const reason = status === "pass" ? `it passes ${subject}` : `it fails ${subject} (${message ?? status})`;
  return { check, isDecisive: level === "manual", reason };
}

/** Lower is better. */
function gravity(wrong: readonly WrongVerdict[]): number {
  const weightOf = ({ check, isDecisive }: WrongVerdict): number => (!isDecisive ? 1 : check === "case" ? 1e6 : 1e3);
  return wrong.reduce((total, each) => total + weightOf(each), 0);
}

/** A way that only replaces another is given up at its first hang, since each takes the whole time limit. */
async function tryStage(stage: Stage, plan: Plan, timeoutMs: number): Promise<WrongVerdict[]> {
  const text = readPreludeFile("calibration");
  const all = readLuaCases(FILE, text);
  const outcomes = new Map<LuaCase, Outcome>();
  const onOutcome = (subject: LuaCase, outcome: Outcome): void => void outcomes.set(subject, outcome);
  const run = { file: FILE, stage, plans: new Map(all.map((each) => [each, plan])), timeoutMs, onOutcome };
  let ending = await runBatch({ ...run, units: [{ source: text, cases: all }] });
  // A compiler may refuse the file for one case's sake.
  if (outcomes.size === 0) {
    const opening = all
      .slice(0, OPENING_CASES)
      .map((each) => ({ source: isolateCase(text, all, each), cases: [each] }));
    ending = await runBatch({ ...run, units: opening });
  }
  const isAlternative = Object.keys(stage.ways).length > 0;
  if (outcomes.size < OPENING_CASES || (isAlternative && ending.process.ending === "timeout")) {
    const [problem] = ending.unloadable.values();
    const reason = problem ? `a simple file ${problem}` : blame(ending, timeoutMs).message!;
    return all.map(() => ({ check: "case", isDecisive: true, reason }));
  }
  const rest = all.filter((each) => !outcomes.has(each));
  await runLuaFile({ ...run, text, all }, rest);
  return all.flatMap((each) => judge(each, outcomes.get(each)!) ?? []);
}

/** The stage on which to run cases, or why no case can pass. */
export async function calibrate(implementation: Implementation, timeoutMs: number): Promise<Stage | string> {
  let stage = plainStage(implementation);
  const chunks = implementation.canLoad
    ? undefined
    : await prepareChunks(COMPILED_SOURCES, compilerOf(stage, timeoutMs));
  const plan = { checks: 1, chunks };
  let wrong = await tryStage(stage, plan, timeoutMs);

  // One change at a time, for as long as any helps: a way may work only once another primitive does.
  for (let before = Infinity; gravity(wrong) < before;) {
    before = gravity(wrong);
    for (const [primitive, [, ...others]] of Object.entries(WAYS)) {
      for (const way of others) {
        if (wrong.length === 0) return stage;
        const candidate = { ...stage, ways: { ...stage.ways, [primitive as Primitive]: way } };
        const remaining = await tryStage(candidate, plan, timeoutMs);
        if (gravity(remaining) < gravity(wrong)) [stage, wrong] = [candidate, remaining];
      }
    }
  }

  const decisive = wrong.filter((each) => each.isDecisive);
  const fatal = decisive.find((each) => each.check === "case");
  if (fatal) {
    const piece = await findBrokenPiece(implementation, timeoutMs);
    return piece ? `${piece.problem}; in the prelude, ${fatal.reason}` : fatal.reason;
  }
  return { ...stage, untrusted: new Map(decisive.toReversed().map(({ check, reason }) => [check, reason])) };
}
