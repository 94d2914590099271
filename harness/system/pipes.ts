// Real pipes for a child's standard files. Node's own are sockets, which Linux refuses to open by a name such as
// /dev/stdout. Node cannot make a pipe, so these are FIFOs, made in batches and used again and again.
import { spawnSync } from "node:child_process";
import { closeSync, constants, openSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;
const BATCH_SIZE = 24;
const KNOCK_INTERVAL_MS = 20;

export interface Pipe {
  readonly path: string;
  /** The child's end, which the caller closes once the child has it. */
  readonly descriptor: number;
  readonly stream: Socket;
}

/** Lets go of a reader that waits in `open` for a writer, which on a pipe without a name it never would. */
function knock(path: string): void {
  try {
    closeSync(openSync(path, O_WRONLY | O_NONBLOCK));
  } catch {
    // Nobody reads.
  }
}

export class PipePool {
  private readonly free: string[] = [];
  private made = 0;
  private isUsable = process.platform === "linux";

  /** `folder` gives the place for the FIFOs. */
  constructor(private readonly folder: () => string) {}

  /** Whether `count` more pipes can be opened. Elsewhere, or without `mkfifo`, Node's own must do. */
  reserve(count: number): boolean {
    if (this.isUsable && this.free.length < count) {
      const paths = Array.from({ length: BATCH_SIZE }, () => join(this.folder(), String(this.made++)));
      this.isUsable = spawnSync("/bin/sh", ["-c", 'command -p mkfifo "$@"', "sh", ...paths]).status === 0;
      if (this.isUsable) this.free.push(...paths);
    }
    return this.isUsable;
  }

  /** For a child to write to. It returns to the pool at its end, when no writer is left who could spoil the next use. */
  openOutput(): Pipe {
    const path = this.free.pop()!;
    const stream = new Socket({ fd: openSync(path, O_RDONLY | O_NONBLOCK), readable: true, writable: false });
    stream.once("close", () => stream.readableEnded && this.free.push(path));
    return { path, descriptor: openSync(path, O_WRONLY), stream };
  }

  /** For a child to read `input` from. `finish` is for when the child has ended. */
  openInput(input: Buffer): Pipe & { finish(): void } {
    const path = this.free.pop()!;
    // This reader is there only so that the two ends open without waiting.
    const opener = openSync(path, O_RDONLY | O_NONBLOCK);
    const stream = new Socket({ fd: openSync(path, O_WRONLY), readable: false, writable: true });
    const descriptor = openSync(path, O_RDONLY);
    closeSync(opener);
    // A child need not read its input, so a broken pipe is no error.
    stream.on("error", () => {}).write(input, () => stream.destroy());
    const knocking = setInterval(knock, KNOCK_INTERVAL_MS, path);
    const finish = (): void => {
      clearInterval(knocking);
      stream.destroy();
    };
    return { path, descriptor, stream, finish };
  }
}
