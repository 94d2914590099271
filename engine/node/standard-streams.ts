// The process's standard files, read and written directly: `process.stdout` is slow to load, and may be asynchronous.
// Only stdout has a buffer. It is emptied before anything else can be seen or waited for, which keeps the order.
import { Stream } from "../stdlib/host/stream.js";
import { SystemError } from "../stdlib/host/system-error.js";
import { Descriptor, isTerminal } from "./descriptor.js";

export interface StandardStreams {
  readonly stdin: Stream;
  readonly stdout: Stream;
  readonly stderr: Stream;
}

export function createStandardStreams(
  onBrokenPipe: () => void,
  typedAhead?: () => string | undefined,
): StandardStreams {
  const [input, output, errors] = [0, 1, 2].map((descriptor) => new Descriptor(descriptor));

  function write(file: Descriptor, bytes: string): void {
    try {
      file.write(bytes);
    } catch (thrown) {
      // A parent that is itself Node hands over sockets, which break in a second way.
      if (thrown instanceof SystemError && (thrown.code === "EPIPE" || thrown.code === "ECONNRESET")) onBrokenPipe();
      throw thrown;
    }
  }

  const stdout = new Stream(
    { write: (bytes) => write(output, bytes), seek: (offset, origin) => output.seek(offset, origin) },
    isTerminal(1) ? "line" : "full",
  );
  const stderr = new Stream(
    {
      write(bytes): void {
        stdout.flush();
        write(errors, bytes);
      },
      seek: (offset, origin) => errors.seek(offset, origin),
    },
    "no",
  );
  let ahead = "";
  const stdin = new Stream({
    read(limit): string {
      stdout.flush();
      ahead ||= typedAhead?.() ?? "";
      if (ahead === "") return input.read(limit);
      const bytes = ahead.slice(0, limit);
      ahead = ahead.slice(limit);
      return bytes;
    },
    seek: (offset, origin) => input.seek(offset, origin),
  });
  return { stdin, stdout, stderr };
}
