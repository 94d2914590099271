// A resident is a process that runs one script after another, each as a new process would. The built-in engine has one,
// since a new process spends more time on V8 optimising the engine than on a file of cases. One that is killed or dies
// takes only its current job with it.
import { spawn, type ChildProcess } from "node:child_process";
import { closeSync } from "node:fs";
import { trackChild } from "./process-cleanup.js";
import { whenClosed, type Child, type ChildOptions } from "./system/child.js";

/** The message to a resident. It answers with the script's exit code, or else exits with it. */
export interface Job {
  words: readonly string[];
  directory: string;
  environment: NodeJS.ProcessEnv;
  /** The pipes to write stdout and stderr to. The resident closes them before it answers. */
  outputPaths: string[];
}

export interface RunningJob extends Child {
  /** Offers the process to later jobs, unless it has ended. Not for one that has been told to. */
  giveBack(): void;
}

const idleByScript = new Map<string, Set<ChildProcess>>();

function idleResidents(script: string): Set<ChildProcess> {
  if (!idleByScript.has(script)) idleByScript.set(script, new Set());
  return idleByScript.get(script)!;
}

/** It starts with its first job's pipes and variables, so that what keeps Node from starting is that job's result. */
function startResident(script: string, job: Job, outputs: readonly number[]): ChildProcess {
  const resident = spawn(process.execPath, [script], {
    env: job.environment,
    stdio: ["ignore", ...outputs, "ipc"],
    detached: true,
  });
  // A failure to start shows as a missing process number, and a failure to send as an exit.
  resident.on("error", () => {});
  if (resident.pid === undefined) return resident;
  const release = trackChild(resident.pid);
  resident.once("exit", () => {
    idleResidents(script).delete(resident);
    release();
  });
  resident.unref();
  resident.channel?.unref();
  return resident;
}

function endOfJob(resident: ChildProcess): Child["exited"] {
  return new Promise((resolve) => {
    const settle = (exitCode: number | null, signal?: string | null): void => {
      resident.off("message", settle).off("exit", settle);
      resolve({ exitCode: exitCode ?? undefined, signal: signal ?? undefined });
    };
    resident.on("message", settle).on("exit", settle);
  });
}

/** `script` is the resident's Node program. Undefined where there can be no resident, and a new process must do. */
export function startJob(script: string, words: readonly string[], options: ChildOptions): RunningJob | undefined {
  const { directory, environment, input, pipes } = options;
  if (input !== undefined || !pipes.reserve(2)) return undefined;
  const outputs = [pipes.openOutput(), pipes.openOutput()];
  const descriptors = outputs.map(({ descriptor }) => descriptor);
  const closeOwnEnds = (): void => descriptors.forEach((descriptor) => closeSync(descriptor));
  const job: Job = { words, directory, environment, outputPaths: outputs.map(({ path }) => path) };
  const startedAt = performance.now();

  const idle = idleResidents(script);
  const [resident = startResident(script, job, descriptors)] = idle;
  idle.delete(resident);
  const [stdout, stderr] = outputs.map(({ stream }) => stream);
  if (resident.pid === undefined) {
    closeOwnEnds();
    for (const stream of [stdout, stderr]) stream.destroy();
    return undefined;
  }
  resident.send(job);
  return {
    ...{ pid: resident.pid, startedAt, stdout, stderr, outputPaths: job.outputPaths },
    // A pipe without a writer would read as ended before the resident had opened it.
    exited: endOfJob(resident).finally(closeOwnEnds),
    drained: whenClosed([stdout, stderr]),
    giveBack(): void {
      if (resident.exitCode === null && resident.signalCode === null) idle.add(resident);
    },
  };
}
