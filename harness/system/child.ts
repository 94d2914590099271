// Starts a child as the leader of a session, with its standard files connected.
import { closeSync } from "node:fs";
import type { Readable } from "node:stream";
import { execa, type Options } from "execa";
import type { PipePool } from "./pipes.js";
import { HAS_PROCESS_GROUPS } from "./process-tree.js";

export interface ChildOptions {
  directory: string;
  environment: NodeJS.ProcessEnv;
  input?: Buffer;
  pipes: PipePool;
}

export interface Child {
  pid: number;
  /** On the clock of `performance.now`. */
  startedAt: number;
  stdout: Readable;
  stderr: Readable;
  /** The paths of the pipes behind the two streams, if they have any. */
  outputPaths: string[];
  exited: Promise<{ exitCode?: number; signal?: string }>;
  /** Settles when both streams are closed. */
  drained: Promise<unknown>;
}

export interface FailedStart {
  pid: undefined;
  reason: Promise<string>;
}

export function whenClosed(streams: readonly Readable[]): Promise<unknown> {
  return Promise.all(streams.map((stream) => new Promise((closed) => stream.once("close", closed))));
}

export function startChild(program: string, words: readonly string[], options: ChildOptions): Child | FailedStart {
  const { directory, environment, input, pipes } = options;
  const hasPipes = pipes.reserve(3);
  const source = hasPipes && input ? pipes.openInput(input) : undefined;
  const outputs = hasPipes ? [pipes.openOutput(), pipes.openOutput()] : [];
  const startedAt = performance.now();
  let child: ReturnType<typeof execa>;
  try {
    child = execa(program, words, {
      cwd: directory,
      env: environment,
      extendEnv: false,
      stdio: [
        source?.descriptor ?? input ?? "ignore",
        outputs[0]?.descriptor ?? "pipe",
        outputs[1]?.descriptor ?? "pipe",
      ],
      encoding: "buffer",
      buffer: false,
      reject: false,
      detached: HAS_PROCESS_GROUPS,
      cleanup: false,
    } as Options);
  } finally {
    for (const pipe of [source, ...outputs]) if (pipe) closeSync(pipe.descriptor);
  }
  const { pid } = child;
  if (pid === undefined) {
    source?.finish();
    for (const { stream } of outputs) stream.destroy();
    return { pid, reason: child.then(({ code, shortMessage }) => code ?? shortMessage ?? "") };
  }
  const [stdout, stderr] = hasPipes ? outputs.map(({ stream }) => stream) : [child.stdout!, child.stderr!];
  const exited: Child["exited"] = new Promise((resolve) => {
    child.once("exit", (exitCode, signal) => {
      source?.finish();
      resolve({ exitCode: exitCode ?? undefined, signal: signal ?? undefined });
    });
  });
  const drained = whenClosed([stdout, stderr]);
  return { pid, startedAt, stdout, stderr, outputPaths: outputs.map(({ path }) => path), exited, drained };
}
