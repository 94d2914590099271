// Runs parts of the corpus on a private bundle, under a bound on CPU time, up to the first failure.
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runBatch } from "../conformance/running/batch.js";
import type { LuaCase, Outcome, TranscriptCase } from "../conformance/loading/case.js";
import type { Corpus } from "../conformance/loading/corpus.js";
import { plainStage } from "../conformance/running/stage.js";
import { judgePlayback, playTranscript } from "../conformance/running/run-transcript.js";
import type { Implementation } from "../harness/implementation.js";
import { findProgramNames, type ProgramNames } from "../harness/normalize.js";
import { PACKAGE_ROOT } from "../support/package-root.js";
import { killGroup } from "../harness/process-cleanup.js";
import { describeEnding, type ProcessResult } from "../harness/process.js";

/** What one process can run alone: a Lua file, or a transcript. */
export type Part =
  | { kind: "lua"; id: string; source: string; cases: LuaCase[] }
  | { kind: "transcript"; id: string; source: string; subject: TranscriptCase };

export interface Failure {
  /** `stalled`: silent for minutes without using up its CPU time, which a busy machine could explain. */
  kind: "failed" | "out of time" | "stalled";
  /** Where in the list of parts it happened. */
  index: number;
  /** The case, or else the part. */
  id: string;
  message: string;
}

export interface RunSettings {
  tier: string;
  cpuSeconds: number;
  /** A folder for each process's coverage. */
  records?: string;
}

const STALL_MS = 180_000;

/** The shell sets the bound, which the kernel enforces with SIGXCPU, and tells the process's id. */
const BOUNDED = `ulimit -c 0; ulimit -S -t "$1"; echo $$ > "$2"; export MOONPROOF_TIER="$3" STRENGTH_RECORDS="$4"
unset MOONPROOF_SUSPEND; shift 4; exec "$@"`;

export function splitCorpus({ cases, texts }: Corpus): Part[] {
  const parts = new Map<string, Part>();
  for (const each of cases) {
    const file = parts.get(each.file);
    if (each.kind === "transcript")
      parts.set(each.id, { kind: "transcript", id: each.id, source: each.source, subject: each });
    else if (file?.kind === "lua") file.cases.push(each);
    else parts.set(each.file, { kind: "lua", id: each.file, source: texts.get(each.file)!, cases: [each] });
  }
  return [...parts.values()];
}

function kindOf({ ending, signal }: ProcessResult): Failure["kind"] {
  if (ending === "not-started") throw new Error("cannot start the engine through /bin/sh");
  return ending === "timeout" ? "stalled" : signal === "SIGXCPU" ? "out of time" : "failed";
}

export class PrivateEngine {
  private names: ProgramNames = { paths: [] };
  private readonly pidFile: string;

  private constructor(private readonly folder: string) {
    this.pidFile = join(folder, "pid");
  }

  static async create(folder: string, code: string): Promise<PrivateEngine> {
    const engine = new PrivateEngine(folder);
    copyFileSync(join(PACKAGE_ROOT, "strength/launcher.cjs"), join(folder, "moonproof-lua.cjs"));
    engine.install(code);
    engine.names = await findProgramNames(engine.implementation({ tier: "auto", cpuSeconds: 60 }), STALL_MS);
    return engine;
  }

  install(code: string): void {
    writeFileSync(join(this.folder, "lua-main.cjs"), code);
  }

  /** `parts` is one transcript, or any number of Lua files, which then share a process. */
  async run(parts: readonly Part[], settings: RunSettings): Promise<Failure | undefined> {
    const implementation = this.implementation(settings);
    const [first] = parts;
    if (first.kind === "lua")
      return this.runFiles(
        parts.filter((part) => part.kind === "lua"),
        implementation,
      );
    const playback = await playTranscript(first.subject.transcript, plainStage(implementation), this.names, STALL_MS);
    const { status, message = "" } = judgePlayback(first.subject.transcript, playback);
    return status === "pass" ? undefined : { kind: kindOf(playback), index: 0, id: first.id, message };
  }

  private async runFiles(
    units: readonly Extract<Part, { kind: "lua" }>[],
    implementation: Implementation,
  ): Promise<Failure | undefined> {
    const pending = new Set(units.flatMap((unit) => unit.cases));
    const blame = (subject: LuaCase, kind: Failure["kind"], message: string): Failure => {
      return { kind, index: units.findIndex(({ id }) => id === subject.file), id: subject.id, message };
    };
    let failure: Failure | undefined;
    const onOutcome = (subject: LuaCase, { status, message = "" }: Outcome): void => {
      pending.delete(subject);
      if (status !== "fail" || failure) return;
      failure = blame(subject, "failed", message);
      if (existsSync(this.pidFile)) killGroup(Number(readFileSync(this.pidFile, "utf8")));
    };
    rmSync(this.pidFile, { force: true });
    const { process } = await runBatch({
      file: units[0].id,
      units,
      stage: plainStage(implementation),
      timeoutMs: STALL_MS,
      onOutcome,
    });
    if (failure || pending.size === 0) return failure;
    const [unfinished] = pending;
    return blame(unfinished, kindOf(process), `no result: the process ${describeEnding(process)}`);
  }

  private implementation({ tier, cpuSeconds, records = "" }: RunSettings): Implementation {
    const settings = [String(Math.ceil(cpuSeconds)), this.pidFile, tier, records];
    return {
      program: "/bin/sh",
      arguments: ["-c", BOUNDED, "sh", ...settings, process.execPath, join(this.folder, "moonproof-lua.cjs")],
      name: "moonproof",
      command: "moonproof-lua",
      version: "private build",
      selector: [],
      leavesOut: [],
      builtIn: true,
      canLoad: true,
      canWrite: true,
      lacks: [],
    };
  }
}
