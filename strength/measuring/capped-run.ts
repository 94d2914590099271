// Runs one file of the corpus on a private build of Lua, under caps, up to the first case that fails.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Case, LuaCase, Outcome } from "../../conformance/loading/case.js";
import type { Corpus } from "../../conformance/loading/corpus.js";
import type { Plan } from "../../conformance/running/batch-script.js";
import { runBatch } from "../../conformance/running/batch.js";
import { judgePlayback, playTranscript } from "../../conformance/running/run-transcript.js";
import { plainStage, type Stage } from "../../conformance/running/stage.js";
import { loadTraces } from "../../conformance/tracing/trace-index.js";
import type { ProgramNames } from "../../harness/normalize.js";
import { killGroup } from "../../harness/process-cleanup.js";
import { DEFAULT_TIMEOUT_MS, describeEnding, type ProcessResult } from "../../harness/process.js";
import { groupBy } from "../../reports/scoring/score.js";
import { UsageError } from "../../support/usage-error.js";

export interface CorpusFile {
  path: string;
  text: string;
  cases: readonly Case[];
  /** How many checks each Lua case must make. */
  plans: ReadonlyMap<LuaCase, Plan>;
}

/** For each process. */
export interface Caps {
  cpuSeconds: number;
  /** Of address space. */
  memoryMiB?: number;
}

export interface Failure {
  /** `stalled`: silent for minutes without using up its CPU time, which a busy machine could explain. */
  kind: "failed" | "out of time" | "stalled";
  id: string;
  message: string;
}

const STALL_MS = 180_000;

/** The shell tells the process's id and sets the caps, which the kernel enforces. No file may pass 256 MiB. */
const CAPPED = `echo $$ > "$1"; ulimit -c 0; ulimit -f 524288; ulimit -S -t "$2"; ulimit -v "$3"; shift 3; exec "$@"`;

/** `prefixes` narrows the corpus by path. */
export async function splitCorpus(corpus: Corpus, prefixes: readonly string[]): Promise<CorpusFile[]> {
  if (corpus.problems.size > 0) throw new UsageError([...corpus.problems.values()].join("\n"));
  const unmatched = prefixes.find((prefix) => !corpus.cases.some(({ file }) => file.startsWith(prefix)));
  if (unmatched !== undefined) throw new UsageError(`no corpus file starts with ${unmatched}`);
  const chosen = corpus.cases.filter(
    ({ file }) => prefixes.length === 0 || prefixes.some((each) => file.startsWith(each)),
  );
  const traces = await loadTraces(corpus, chosen, { jobs: 1, timeoutMs: DEFAULT_TIMEOUT_MS });
  const planOf = (subject: LuaCase): [LuaCase, Plan] => {
    const { checks, fewestChecks } = traces.get(subject.id)!;
    return [subject, { checks, fewestChecks }];
  };
  return [...groupBy(chosen, ({ file }) => file)].map(([path, cases]) => {
    const plans = new Map(cases.filter((each) => each.kind === "lua").map(planOf));
    return { path, text: corpus.texts.get(path)!, cases, plans };
  });
}

function kindOf({ ending, signal }: ProcessResult): Failure["kind"] {
  if (ending === "not-started") throw new UsageError("cannot start /bin/sh");
  return ending === "timeout" ? "stalled" : signal === "SIGXCPU" ? "out of time" : "failed";
}

/** Runs one process at a time, each in a scratch folder of its own. */
export class CappedLua {
  private readonly pidFile: string;
  private readonly names: ProgramNames;
  private readonly stage: Stage;

  /** `program` lies in a scratch folder, and calls itself `nameInErrors`. */
  constructor(program: string, { cpuSeconds, memoryMiB }: Caps, nameInErrors = program) {
    this.pidFile = join(dirname(program), "pid");
    this.names = { inErrors: nameInErrors, paths: [program] };
    const caps = [String(cpuSeconds), memoryMiB === undefined ? "unlimited" : String(memoryMiB * 1024)];
    this.stage = plainStage({
      program: "/bin/sh",
      arguments: ["-c", CAPPED, "sh", this.pidFile, ...caps, program],
      name: "lua",
      command: program,
      version: "private build",
      selector: [],
      leavesOut: [],
      builtIn: false,
      canLoad: true,
      canWrite: true,
      lacks: [],
    });
  }

  async run(file: CorpusFile): Promise<Failure | undefined> {
    if (file.plans.size > 0) return this.runLuaCases(file);
    for (const { id, transcript } of file.cases.filter((each) => each.kind === "transcript")) {
      const playback = await playTranscript(transcript, this.stage, this.names, STALL_MS);
      const { status, message = "" } = judgePlayback(transcript, playback);
      if (status !== "pass") return { kind: kindOf(playback), id, message };
    }
    return undefined;
  }

  /** For a build with nothing planted in it, where a failure would spoil the measurement. */
  async runPassing(file: CorpusFile): Promise<void> {
    const failure = await this.run(file);
    if (failure) throw new UsageError(`the unchanged build fails "${failure.id}": ${failure.message}`);
  }

  private async runLuaCases({ path, text, plans }: CorpusFile): Promise<Failure | undefined> {
    const pending = new Set(plans.keys());
    let failure: Failure | undefined;
    const onOutcome = (subject: LuaCase, { status, message = "" }: Outcome): void => {
      pending.delete(subject);
      if (status !== "fail" || failure) return;
      failure = { kind: "failed", id: subject.id, message };
      if (existsSync(this.pidFile)) killGroup(Number(readFileSync(this.pidFile, "utf8")));
    };
    rmSync(this.pidFile, { force: true });
    const units = [{ source: text, cases: [...pending] }];
    const { process } = await runBatch({ file: path, units, plans, stage: this.stage, timeoutMs: STALL_MS, onOutcome });
    if (failure || pending.size === 0) return failure;
    const [{ id }] = pending;
    return { kind: kindOf(process), id, message: `no result: the process ${describeEnding(process)}` };
  }
}
