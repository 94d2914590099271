// Runs an implementation as a child process. Streams are byte strings: one code unit per byte, as Lua sees them.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { homeFolder, trackChild, withScratchFolder } from "./process-cleanup.js";
import { startJob } from "./resident.js";
import { DEFAULT_TIMEOUT_MS, setupTimeoutMs } from "./setup-limit.js";
import { startChild, type Child, type ChildOptions } from "./system/child.js";
import { PipePool } from "./system/pipes.js";
import { killFollowers, killTree, killWriters } from "./system/process-tree.js";

export { DEFAULT_TIMEOUT_MS, withScratchFolder };

export const DEFAULT_OUTPUT_LIMIT = 16 << 20;

/** How long to wait for the pipes of an ended process, which a descendant in a session of its own may hold open. */
const PIPE_GRACE_MS = 2000;

const pipes = new PipePool(homeFolder);

/** A program, by absolute path, and the arguments that come before any others. */
export interface Launcher {
  program: string;
  arguments: readonly string[];
  /** The Node program of a resident that can stand in for it. */
  resident?: string;
}

export interface ProcessOptions {
  /** The working directory. */
  directory: string;
  /** Empty by default. */
  stdin?: string;
  /** Added to the inherited environment, which lacks LUA_INIT, LUA_PATH, LUA_CPATH and their versioned forms. */
  environment?: Readonly<Record<string, string | undefined>>;
  /** By default, the limit for set-up. */
  timeoutMs?: number;
  /** Bytes of stdout and stderr together. */
  outputLimit?: number;
  /** Sees stdout as it arrives. Returning true reports progress, which starts the time limit again. */
  onStdout?: (bytes: string) => boolean;
  /** Whether the launcher's resident, if it has one, will do for a new process. */
  allowsResident?: boolean;
}

export interface ProcessResult {
  /** "exit" and "signal" are the process's own doing; "timeout" and "output-limit" mean that it was killed. */
  ending: "exit" | "signal" | "timeout" | "output-limit" | "not-started";
  exitCode?: number;
  signal?: string;
  stdout: string;
  /** For "not-started", the system's reason. */
  stderr: string;
  durationMs: number;
}

function cleanEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^LUA_(INIT|PATH|CPATH)(_|$)/.test(name));
  return Object.fromEntries(inherited);
}

/** Collects a child's output, within the limits. `release` is called when it has ended, to end what it left running. */
async function supervise(child: Child, options: ProcessOptions, release: () => void): Promise<ProcessResult> {
  const { pid, startedAt } = child;
  let killedFor: "timeout" | "output-limit" | undefined;
  const kill = (reason: typeof killedFor): void => {
    if (killedFor === undefined) killTree(pid);
    killedFor ??= reason;
  };
  const timer = setTimeout(kill, options.timeoutMs ?? setupTimeoutMs(), "timeout");
  let hasExited = false;

  const output = { stdout: "", stderr: "" };
  let room = options.outputLimit ?? DEFAULT_OUTPUT_LIMIT;
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk: Buffer) => {
      const bytes = chunk.toString("latin1", 0, room);
      room -= bytes.length;
      output[stream] += bytes;
      if (stream === "stdout" && options.onStdout?.(bytes) && !hasExited) timer.refresh();
      if (bytes.length < chunk.length) kill("output-limit");
    });
  }

  const { exitCode, signal } = await child.exited;
  const durationMs = performance.now() - startedAt;
  hasExited = true;
  clearTimeout(timer);
  release();
  const pipeTimer = setTimeout(() => {
    killWriters(child.outputPaths);
    // Past the next look at the pipes, so that a stalled event loop loses nothing that they hold.
    setImmediate(() => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()));
  }, PIPE_GRACE_MS);
  await child.drained;
  clearTimeout(pipeTimer);
  if (killedFor) return { ending: killedFor, ...output, durationMs };
  if (signal) return { ending: "signal", signal, ...output, durationMs };
  return { ending: "exit", exitCode, ...output, durationMs };
}

/** Never rejects for anything that the child does. When it resolves, what the child started has ended too. */
export async function runProcess(
  launcher: Launcher,
  extraArguments: readonly string[],
  options: ProcessOptions,
): Promise<ProcessResult> {
  homeFolder();
  const setting: ChildOptions = {
    directory: options.directory,
    environment: { ...cleanEnvironment(), PWD: options.directory, ...options.environment },
    input: options.stdin ? Buffer.from(options.stdin, "latin1") : undefined,
    pipes,
  };
  const job = options.allowsResident && launcher.resident && startJob(launcher.resident, extraArguments, setting);
  if (job) {
    const result = await supervise(job, options, () => killFollowers(job.pid));
    if (result.ending === "exit") job.giveBack();
    return result;
  }
  const child = startChild(launcher.program, [...launcher.arguments, ...extraArguments], setting);
  if (child.pid === undefined) return { ending: "not-started", stdout: "", stderr: await child.reason, durationMs: 0 };
  return supervise(child, options, trackChild(child.pid));
}

export interface ScratchOptions extends Omit<ProcessOptions, "directory"> {
  /** Byte strings to write first, by path relative to the working directory. */
  files?: Readonly<Record<string, string>>;
}

/** Like `runProcess`, in a scratch folder that holds only `files` and is gone afterwards. */
export function runInScratch(
  launcher: Launcher,
  extraArguments: readonly string[],
  { files = {}, ...options }: ScratchOptions = {},
): Promise<ProcessResult> {
  return withScratchFolder((directory) => {
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(directory, name)), { recursive: true });
      writeFileSync(join(directory, name), bytes, "latin1");
    }
    return runProcess(launcher, extraArguments, { ...options, directory });
  });
}

/** Runs Lua source, a byte string, as "script.lua" in a scratch folder. */
export function runSource(launcher: Launcher, source: string, options: ScratchOptions = {}): Promise<ProcessResult> {
  return runInScratch(launcher, ["script.lua"], { ...options, files: { ...options.files, "script.lua": source } });
}

/** How a process ended, in words that follow its name: "exited with code 1". */
export function describeEnding(result: ProcessResult): string {
  switch (result.ending) {
    case "exit":
      return `exited with code ${result.exitCode}`;
    case "signal":
      return `was ended by ${result.signal}`;
    case "timeout":
      return "ran past the time limit";
    case "output-limit":
      return "wrote more than the output limit";
    case "not-started":
      return `could not be started (${result.stderr})`;
  }
}

/** Whether a process died by a signal. A shell or an adapter around it reports that as an exit code of 128 and more. */
export function isCrash({ ending, exitCode = 128 }: ProcessResult): boolean {
  return ending === "signal" || (ending === "exit" && exitCode >= 128 && exitCode < 160);
}

/** Maps `items` with at most `jobs` calls in flight. Results keep the items' order. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  jobs: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results = new Array<Result>(items.length);
  let next = 0;
  const worker = async (): Promise<void> => {
    try {
      for (let index = next++; index < items.length; index = next++) results[index] = await work(items[index]);
    } finally {
      // After an error, the other workers start nothing new.
      next = items.length;
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, items.length) }, worker));
  return results;
}
