// Runs the cases that apply, each held to what its trace says, and finds out which failures are in the wording alone.
import type { Implementation } from "../../harness/implementation.js";
import { findProgramNames, type ProgramNames } from "../../harness/normalize.js";
import { DEFAULT_TIMEOUT_MS, mapInParallel } from "../../harness/process.js";
import { groupBy } from "../../reports/scoring/score.js";
import type { Case, LuaCase, Outcome, TranscriptCase } from "../loading/case.js";
import type { Corpus } from "../loading/corpus.js";
import type { Traces } from "../loading/trace.js";
import type { Plan } from "../running/batch-script.js";
import { calibrate } from "../running/calibration.js";
import { compilerOf, prepareChunks } from "../running/prepared-chunks.js";
import { runLuaFile } from "../running/run-lua-file.js";
import { ignoringWording, judgePlayback, playTranscript } from "../running/run-transcript.js";
import { distrustMessage, plainStage, type Stage } from "../running/stage.js";
import { survey, type SurveyRun } from "../running/survey.js";

export interface Grading {
  corpus: Corpus;
  traces: Traces;
  implementation: Implementation;
  jobs: number;
  timeoutMs: number;
  /** Whether the outcome that counts is the one with the wording ignored. */
  ignoreWording: boolean;
  /** `reworded` is the outcome with the wording of errors ignored, for a failure where that may matter. */
  onOutcome(subject: Case, outcome: Outcome, reworded?: Outcome): void;
  /** Asked before each process starts. */
  shouldStop(): boolean;
}

/** The uses through which a case can change what the prelude restores. */
const UNTIDY_USE =
  /^(writable-globals|debug|package|io|file:|os|require|module|setfenv|getmetatable|collectgarbage)|\*/;

/** A trace is exact for the engine that made it, which is spared the check of every library after each case. */
function isTidy({ implementation, traces }: Grading, { id }: LuaCase): boolean {
  const { uses, checks } = traces.get(id)!;
  return implementation.builtIn && checks !== undefined && !uses.some((use) => UNTIDY_USE.test(use));
}

/** The functions that count errors change the stack, so only the cases that have failed without them run with them. */
async function gradeFile(grading: Grading, stage: Stage, cases: readonly LuaCase[]): Promise<void> {
  const { corpus, traces, implementation, timeoutMs, shouldStop } = grading;
  const { file } = cases[0];
  const all = corpus.cases.filter((each) => each.kind === "lua").filter((each) => each.file === file);
  const run = { file, text: corpus.texts.get(file)!, all, stage, timeoutMs, shouldStop };
  const plans = new Map<LuaCase, Plan>();
  for (const each of cases) {
    const { checks, fewestChecks, ...trace } = traces.get(each.id)!;
    const chunks = implementation.canLoad ? undefined : await prepareChunks(trace, compilerOf(stage, timeoutMs));
    plans.set(each, { checks, fewestChecks, chunks, isTidy: isTidy(grading, each) });
  }

  const strict = new Map<LuaCase, Outcome>();
  const onStrictOutcome = (subject: LuaCase, outcome: Outcome): void => {
    const isDistrusted = [...stage.untrusted.keys()].some((check) => outcome.message === distrustMessage(check));
    if (outcome.status === "fail" && !isDistrusted) strict.set(subject, outcome);
    else grading.onOutcome(subject, outcome);
  };
  await runLuaFile({ ...run, plans, onOutcome: onStrictOutcome }, cases);

  // The failures at hand are worked out to the end, even if the run is to stop.
  const strictRun = { ...run, plans, shouldStop: undefined };
  const doubtful = [...strict.keys()].filter(({ id }) => traces.get(id)!.wording !== undefined);
  const rewordedPlans = doubtful.map((each): [LuaCase, Plan] => {
    const { wording, errors } = traces.get(each.id)!;
    return [each, { ...plans.get(each), wording, errors }];
  });
  const rewordedRun = { ...strictRun, plans: new Map(rewordedPlans), countsErrors: true };
  const reworded = new Map<LuaCase, Outcome>();
  await runLuaFile({ ...rewordedRun, onOutcome: (subject, outcome) => reworded.set(subject, outcome) }, doubtful);

  const addFailedChecks = async (setting: SurveyRun, outcomes: [LuaCase, Outcome][]): Promise<void> => {
    const failed = new Map(outcomes.filter(([, { status }]) => status === "fail"));
    for (const [subject, checks] of await survey(setting, [...failed.keys()], traces)) {
      failed.get(subject)!.failedChecks = checks;
    }
  };
  const isOverruled = (subject: LuaCase): boolean => grading.ignoreWording && reworded.has(subject);
  await addFailedChecks(
    strictRun,
    [...strict].filter(([subject]) => !isOverruled(subject)),
  );
  await addFailedChecks(
    rewordedRun,
    [...reworded].filter(([subject]) => isOverruled(subject)),
  );
  for (const [subject, outcome] of strict) grading.onOutcome(subject, outcome, reworded.get(subject));
}

async function gradeTranscript(grading: Grading, names: ProgramNames, subject: TranscriptCase): Promise<void> {
  if (grading.shouldStop()) return;
  const { transcript } = subject;
  const playback = await playTranscript(transcript, plainStage(grading.implementation), names, grading.timeoutMs);
  const outcome = judgePlayback(transcript, playback);
  const messages = outcome.status === "fail" ? grading.traces.get(subject.id)!.messages : undefined;
  grading.onOutcome(subject, outcome, messages && judgePlayback(ignoringWording(transcript, messages), playback));
}

/** The cases of a file share a process, unless one writes globals that the prelude has no way to put back. */
function groupIntoProcesses({ implementation, traces }: Grading, cases: readonly LuaCase[]): LuaCase[][] {
  const hidesGlobals = ["_G", "getfenv"].every((name) => implementation.lacks.includes(name));
  const standsAlone = ({ id }: LuaCase): boolean => hidesGlobals && traces.get(id)!.uses.includes("writable-globals");
  return [...groupBy(cases, (each) => (standsAlone(each) ? each.id : each.file)).values()];
}

/** Gives the checks that cannot be trusted, each with the reason. "case" among them means that nothing could run. */
export async function gradeCases(grading: Grading, cases: readonly Case[]): Promise<Stage["untrusted"]> {
  const { implementation } = grading;
  const luaCases = cases.filter((each) => each.kind === "lua");
  const transcripts = cases.filter((each) => each.kind === "transcript");
  // A short limit is meant for cases: a slow start here would spoil every result.
  const setupTimeoutMs = Math.max(grading.timeoutMs, DEFAULT_TIMEOUT_MS);
  const [stage, names] = await Promise.all([
    luaCases.length > 0 ? calibrate(implementation, setupTimeoutMs) : plainStage(implementation),
    transcripts.length > 0 ? findProgramNames(implementation, setupTimeoutMs) : { paths: [] },
  ]);

  const tasks = transcripts.map((each) => () => gradeTranscript(grading, names, each));
  if (typeof stage === "string") {
    const message = `the prelude does not work on this implementation: ${stage}`;
    for (const each of luaCases) grading.onOutcome(each, { status: "crash", durationMs: 0, message });
  } else {
    tasks.unshift(...groupIntoProcesses(grading, luaCases).map((group) => () => gradeFile(grading, stage, group)));
  }
  await mapInParallel(tasks, grading.jobs, (task) => task());
  return typeof stage === "string" ? new Map([["case", stage]]) : stage.untrusted;
}
