// A buffer over a raw file, which behaves as a C `FILE` does. It holds unread input or unwritten output, never both.
import type { RawFile, SeekOrigin } from "./host.js";
import { attempt, SystemError } from "./system-error.js";

export type Buffering = "no" | "line" | "full";

/** The reference's buffer size, which decides when output appears and how much input a child process misses. */
const BLOCK_SIZE = 4096;
/** Reads grow up to this size while a file is read in sequence. */
const LARGEST_READ = 64 * 1024;

export class Stream {
  /** Input from the raw file. Readers take it from `cursor` on, and call `fill` when they reach its end. */
  input = "";
  cursor = 0;
  /** Once set, the raw file is not asked again until someone clears this. */
  sawEnd = false;
  private output = "";
  private readSize = BLOCK_SIZE;
  /** Output shorter than this can wait without a second look. */
  private quietLength = 0;

  constructor(
    private readonly raw: RawFile,
    /** "never" is like "no", and cannot be changed. */
    private buffering: Buffering | "never" = "full",
  ) {}

  get isReadable(): boolean {
    return this.raw.read !== undefined;
  }

  /** Makes sure that there is unread input. False at the end of the file. */
  fill(): boolean {
    if (this.cursor < this.input.length) return true;
    if (this.raw.read === undefined) throw new SystemError("EBADF");
    if (this.sawEnd) return false;
    this.writeOut();
    this.quietLength = 0;
    this.input = this.raw.read(this.buffering === "no" ? 1 : this.readSize);
    this.cursor = 0;
    this.readSize = Math.min(LARGEST_READ, this.readSize * 2);
    this.sawEnd = this.input === "";
    return !this.sawEnd;
  }

  /** Between one and `limit` bytes, or none at the end of the file. */
  read(limit: number): string {
    if (!this.fill()) return "";
    const start = this.cursor;
    this.cursor = Math.min(this.input.length, start + limit);
    return this.input.slice(start, this.cursor);
  }

  /** Gives its failure instead of throwing it, since `print` ignores failures. */
  write(bytes: string): SystemError | undefined {
    if (this.output.length + bytes.length >= this.quietLength) return this.writeWithCare(bytes);
    this.output += bytes;
    return undefined;
  }

  /** Like `write`, it gives its failure. */
  flush(): SystemError | undefined {
    if (this.cursor < this.input.length) this.giveBackInput();
    return this.output === "" ? undefined : (attempt(() => this.writeOut()) ?? undefined);
  }

  seek(offset: number, origin: SeekOrigin): number {
    this.writeOut();
    if (this.raw.seek === undefined) throw new SystemError("ESPIPE");
    const unread = this.input.length - this.cursor;
    this.sawEnd = false;
    if (origin === "cur" && offset === 0) return this.raw.seek(0, "cur") - unread;
    const position = this.raw.seek(origin === "cur" ? offset - unread : offset, origin);
    this.dropInput();
    return position;
  }

  setBuffering(buffering: Buffering): SystemError | undefined {
    if (this.buffering === "never") return undefined;
    this.buffering = buffering;
    this.quietLength = 0;
    return buffering === "no" ? this.flush() : undefined;
  }

  /** Closes the raw file even if the last write fails. */
  close(): void {
    try {
      this.writeOut();
    } finally {
      this.dropInput();
      this.raw.close?.();
    }
  }

  private writeWithCare(bytes: string): SystemError | undefined {
    if (bytes === "") return undefined;
    if (this.raw.write === undefined) return new SystemError("EBADF");
    if (this.input !== "") {
      this.giveBackInput();
      this.dropInput();
    }
    this.quietLength = this.buffering === "full" ? BLOCK_SIZE : 0;
    try {
      if (bytes.length >= LARGEST_READ) this.writeOut();
      const all = this.output + bytes;
      const due = this.dueLength(bytes, all.length);
      this.output = all;
      if (due === 0) return undefined;
      this.output = "";
      this.raw.write(all.slice(0, due));
      this.output = all.slice(due);
      return undefined;
    } catch (thrown) {
      if (thrown instanceof SystemError) return thrown;
      throw thrown;
    }
  }

  /** How much of `length` bytes of output, which end with `latest`, must be written now. */
  private dueLength(latest: string, length: number): number {
    if (this.buffering === "no" || this.buffering === "never") return length;
    const lineEnd = this.buffering === "line" ? latest.lastIndexOf("\n") + 1 : 0;
    if (lineEnd > 0) return length - latest.length + lineEnd;
    return length > BLOCK_SIZE || latest.length === BLOCK_SIZE ? length - (length % BLOCK_SIZE) : 0;
  }

  private writeOut(): void {
    const output = this.output;
    if (output === "") return;
    this.output = "";
    this.raw.write?.(output);
  }

  /** Moves the raw file back to where the reader is, if it can move. */
  private giveBackInput(): void {
    const unread = this.input.length - this.cursor;
    if (unread > 0 && typeof attempt(() => this.raw.seek?.(-unread, "cur")) === "number") this.dropInput();
  }

  private dropInput(): void {
    this.input = "";
    this.cursor = 0;
    this.readSize = BLOCK_SIZE;
  }
}
