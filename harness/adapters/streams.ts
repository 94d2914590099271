// The output of an adapter's process. Every write is done when it returns, so a process that is killed loses nothing.
import { writeSync } from "node:fs";
import { Writable } from "node:stream";

export const STDOUT = 1;
export const STDERR = 2;

/** Writes all of `data`, text as UTF-8, waiting while a pipe is full. */
export function writeAll(descriptor: number, data: string | Uint8Array | Int8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
  }
}

/** For a host that prints through `console` or `process.stdout`, which would queue what a full pipe does not take. */
export function unbufferStdout(): void {
  const stream = new Writable({
    write(bytes: Buffer, _encoding, done) {
      writeAll(STDOUT, bytes);
      done();
    },
  });
  Object.defineProperty(process, "stdout", { value: Object.assign(stream, { fd: STDOUT }) });
}

/** Ends the process as `lua` does after an error, or with another exit code. */
export function fail(name: string, message: string | Uint8Array, exitCode = 1): never {
  writeAll(STDERR, Buffer.concat([`${name}: `, message, "\n"].map((part) => Buffer.from(part))));
  process.exit(exitCode);
}

export function messageOf(thrown: unknown): string {
  return String((thrown as Partial<Error> | undefined)?.message ?? thrown);
}
