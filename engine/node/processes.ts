// Child processes, without the event loop. A pipe is a FIFO, since Node's own pipes cannot be waited on.
import type { SpawnOptions, SpawnSyncOptions, SpawnSyncReturns } from "node:child_process";
import { closeSync, constants, existsSync, openSync, readFileSync, unlinkSync } from "node:fs";
import type { Processes, RawFile } from "../stdlib/host/host.js";
import { attempt, SystemError } from "../stdlib/host/system-error.js";
import { Descriptor } from "./descriptor.js";
import { bytesToText } from "./environment.js";
import { temporaryPath } from "./files.js";
import { commandPrefix, furtherStdio, type Inheritance } from "./inheritance.js";
import { loadBuiltin, nap, systemCall, toSystemError } from "./system.js";

export interface ProcessEvents {
  readonly inheritance?: Inheritance;
  /** A child is about to get the chance to write to the standard files. */
  readonly onHandOver: () => void;
  readonly onBrokenPipe: () => void;
  /** A child has ended. Node frees its process number only when the event loop next runs. */
  readonly onChildEnded: () => void;
}

const SHELL = "/bin/sh";
/** What a pipe holds unread. Whether a writer of less notices that the reader has gone is a race, which it wins here. */
const PIPE_CAPACITY = 64 * 1024;
/** How C's `system` reports that the shell could not be started. */
const NO_SHELL_STATUS = 127 << 8;

/** Node passes only UTF-8 to a child; the shell rebuilds anything else from escapes. */
function shellText(command: string): string {
  const escape = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return bytesToText(command) ?? `eval "$(printf '${command.replace(/[^\w ]/g, escape)}')"`;
}

function shellCall(command: string): [program: string, args: string[], options: SpawnOptions] {
  if (process.platform === "win32") return [Buffer.from(command, "latin1").toString(), [], { shell: true }];
  return [SHELL, ["-c", shellText(command)], { argv0: "sh" }];
}

function runShell(command: string, options: SpawnSyncOptions): SpawnSyncReturns<string | Buffer> {
  const [program, args, shellOptions] = shellCall(command);
  return loadBuiltin("child_process").spawnSync(program, args, { ...shellOptions, ...options });
}

/** The two ends of a new pipe, or undefined where FIFOs cannot be made. */
function makePipe(): { reader: number; writer: number } | undefined {
  if (process.platform === "win32") return undefined;
  const path = temporaryPath();
  if (runShell(`command -p mkfifo -m 600 ${path}`, { stdio: "ignore" }).status !== 0) return undefined;
  const opened: number[] = [];
  try {
    // The first reader is there only so that the other two ends open without waiting.
    for (const flags of [constants.O_RDONLY | constants.O_NONBLOCK, constants.O_WRONLY, constants.O_RDONLY]) {
      opened.push(systemCall(() => openSync(path, flags)));
    }
    const [writer, reader] = opened.splice(1);
    return { reader, writer };
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
    attempt(() => systemCall(() => unlinkSync(path)));
  }
}

/** An ended child stays a zombie until the event loop runs, so its state is what tells. */
function hasEnded(pid: number): boolean {
  if (!existsSync("/proc/self/stat")) {
    return !/^\s*[^Z\s]/.test(String(runShell(`command -p ps -o stat= -p ${pid}`, {}).stdout ?? ""));
  }
  try {
    const status = readFileSync(`/proc/${pid}/stat`, "latin1");
    return "ZX".includes(status.charAt(status.lastIndexOf(")") + 2));
  } catch {
    return true;
  }
}

/** Starts a child with one end of a pipe, and gives a function that waits for it. */
function startChild(command: string, stdio: SpawnOptions["stdio"]): () => void {
  const [program, args, options] = shellCall(command);
  const child = systemCall(() => loadBuiltin("child_process").spawn(program, args, { ...options, stdio }));
  // A failure shows at once as a missing process number, and only later as an event.
  child.on("error", () => {});
  child.unref();
  const pid = child.pid;
  if (pid === undefined)
    throw new SystemError(child.exitCode === -new SystemError("EMFILE").number ? "EMFILE" : "EAGAIN");
  return () => {
    for (let round = 0; child.exitCode === null && child.signalCode === null && !hasEnded(pid); round++) nap(round);
  };
}

function openStreaming(command: string, reads: boolean, events: ProcessEvents): RawFile | undefined {
  const further = furtherStdio(events.inheritance);
  const pipe = makePipe();
  if (pipe === undefined) return undefined;
  const [ours, theirs] = reads ? [pipe.reader, pipe.writer] : [pipe.writer, pipe.reader];
  let waitForChild: () => void;
  try {
    waitForChild = startChild(command, [...(reads ? [0, theirs, 2] : [theirs, 1, 2]), ...further]);
  } catch (thrown) {
    closeSync(ours);
    throw thrown;
  } finally {
    closeSync(theirs);
  }
  const end = new Descriptor(ours);
  let written = 0;
  const write = (bytes: string): void => {
    events.onHandOver();
    written += bytes.length;
    const error = attempt(() => end.write(bytes));
    if (!(error instanceof SystemError) || (error.code === "EPIPE" && written <= PIPE_CAPACITY)) return;
    if (error.code === "EPIPE") events.onBrokenPipe();
    throw error;
  };
  const close = (): void => {
    events.onHandOver();
    end.close();
    waitForChild();
    events.onChildEnded();
  };
  return reads ? { read: (limit) => end.read(limit), close } : { write, close };
}

/** Without a pipe, a command that is read runs to its end at once, and one that is written runs when it is closed. */
function openCollecting(command: string, reads: boolean, events: ProcessEvents): RawFile {
  let bytes = "";
  if (!reads) {
    return {
      write: (more) => void (bytes += more),
      close(): void {
        events.onHandOver();
        runShell(command, { stdio: ["pipe", 1, 2], input: Buffer.from(bytes, "latin1") });
      },
    };
  }
  const { error, stdout } = runShell(command, { stdio: [0, "pipe", 2], maxBuffer: Infinity });
  if (error !== undefined) throw toSystemError(error);
  bytes = stdout.toString("latin1");
  let position = 0;
  return { read: (limit) => bytes.slice(position, (position += limit)) };
}

export function createProcesses(events: ProcessEvents): Processes {
  const prefix = commandPrefix(events.inheritance);
  return {
    run(command: string): number {
      events.onHandOver();
      const stdio = [0, 1, 2, ...furtherStdio(events.inheritance)];
      const { error, status, signal } = runShell(prefix + command, { stdio });
      const failure = toSystemError(error);
      if (failure instanceof SystemError && failure.code === "EMFILE") throw failure;
      if (signal !== null) return loadBuiltin("os").constants.signals[signal];
      if (status === null) return NO_SHELL_STATUS;
      return process.platform === "win32" ? status : status << 8;
    },

    open(command: string, direction: "read" | "write"): RawFile {
      events.onHandOver();
      const reads = direction === "read";
      return openStreaming(prefix + command, reads, events) ?? openCollecting(prefix + command, reads, events);
    },
  };
}
