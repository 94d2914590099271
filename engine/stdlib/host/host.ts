// All that the standard libraries can reach outside their state. Every string here holds one byte per code unit.
// An operation fails by throwing a `SystemError`. Whatever a host leaves out, scripts cannot do.

export type SeekOrigin = "set" | "cur" | "end";

/** An open file, pipe or device, without a buffer. */
export interface RawFile {
  /** Between one and `limit` bytes, or none at the end of the file. */
  read?(limit: number): string;
  /** Writes every byte. */
  write?(bytes: string): void;
  /** Gives the new position. */
  seek?(offset: number, origin: SeekOrigin): number;
  close?(): void;
}

export interface Output extends RawFile {
  write(bytes: string): void;
}

export interface Input extends RawFile {
  read(limit: number): string;
}

export interface OpenMode {
  readonly reads: boolean;
  readonly writes: boolean;
  readonly creates: boolean;
  readonly truncates: boolean;
  /** Every write goes to the end of the file. */
  readonly appends: boolean;
  /** The file must not exist yet. */
  readonly isExclusive: boolean;
}

export interface FileSystem {
  open(path: string, mode: OpenMode): RawFile;
  /** Removes a file or an empty folder. */
  remove(path: string): void;
  rename(from: string, to: string): void;
  /** Makes a new, empty file, and gives its path. */
  createTemporary(): string;
}

export interface Processes {
  /** Runs a shell command to its end, and gives its status as C's `system` does. */
  run(command: string): number;
  /** Starts a shell command, to read its output or to write its input. Closing the file waits for the command. */
  open(command: string, direction: "read" | "write"): RawFile;
}

/** The local time that is in force at some moment. */
export interface LocalTimeType {
  /** Seconds ahead of UTC. */
  readonly offset: number;
  readonly isDaylightSaving: boolean;
  readonly abbreviation: string;
}

/** Takes seconds since 1970. */
export type TimeZone = (time: number) => LocalTimeType;

export interface Host {
  /** The standard files get each write at once, unless they are a `Stream`, which has a buffer of its own. */
  readonly stdout: Output;
  readonly stderr: Output;
  /** Empty if absent. */
  readonly stdin?: Input;
  readonly files?: FileSystem;
  readonly processes?: Processes;
  /** UTC if absent. */
  readonly timeZone?: TimeZone;
  environmentVariable?(name: string): string | undefined;
  /** Processor time in seconds. If absent, `os.clock` gives the age of the state. */
  processorTime?(): number;
  exit?(status: number): never;
}
