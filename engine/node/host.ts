// The host that gives scripts all that the Node process has.
import { flushWriters } from "../stdlib/host/access.js";
import type { Host, TimeZone } from "../stdlib/host/host.js";
import { environmentVariable } from "./environment.js";
import { nodeFiles } from "./files.js";
import type { Inheritance } from "./inheritance.js";
import { createProcesses } from "./processes.js";
import { createStandardStreams, type StandardStreams } from "./standard-streams.js";
import { findTimeZone } from "./time-zone.js";

export interface NodeHostOptions {
  /** Called when a write finds that its reader has gone. If it returns, the write fails with "Broken pipe". */
  readonly onBrokenPipe?: () => void;
  /** Called when a command of `io.popen` has ended. It stays a zombie until the event loop next runs. */
  readonly onChildEnded?: () => void;
  /** For a process that is Lua's alone: its commands get the descriptors and the ignored signals that it got. */
  readonly inheritance?: Inheritance;
  /** Gives input that a line editor has taken from the terminal, and not used. */
  readonly typedAhead?: () => string | undefined;
  /** Where `os.clock` counts from, if not from the start of the process. */
  readonly startTime?: NodeJS.CpuUsage;
}

export interface NodeHost extends Required<Omit<Host, keyof StandardStreams>>, StandardStreams {
  /** Writes out what the standard files and all open files hold. It also happens when the process exits. */
  flush(): void;
}

/** A process has one set of standard files, which all its hosts share. The latest handler given applies to them. */
let streams: StandardStreams | undefined;
let onBrokenStandardPipe: (() => void) | undefined;

function flush(): void {
  flushWriters(nodeFiles);
  streams?.stdout.flush();
  streams?.stderr.flush();
}

/** For a process whose standard descriptors are about to become other files. Later hosts get new streams. */
export function forgetStandardStreams(): void {
  flush();
  process.off("exit", flush);
  streams = undefined;
}

export function createNodeHost(options: NodeHostOptions = {}): NodeHost {
  if (streams === undefined) {
    streams = createStandardStreams(() => onBrokenStandardPipe?.(), options.typedAhead);
    process.on("exit", flush);
  }
  onBrokenStandardPipe = options.onBrokenPipe ?? onBrokenStandardPipe;
  const { stdout } = streams;
  let zone: TimeZone | undefined;
  return {
    ...streams,
    files: nodeFiles,
    processes: createProcesses({
      inheritance: options.inheritance,
      onHandOver: () => stdout.flush(),
      onBrokenPipe: () => options.onBrokenPipe?.(),
      onChildEnded: () => options.onChildEnded?.(),
    }),
    timeZone: (time) => (zone ??= findTimeZone(process.env.TZ))(time),
    environmentVariable,
    processorTime(): number {
      const { user, system } = process.cpuUsage(options.startTime);
      return (user + system) / 1e6;
    },
    exit(status: number): never {
      flush();
      return process.exit(status);
    },
    flush,
  };
}
