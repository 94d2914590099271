// Names the cause when a script does not compile because of the encoding that it was saved in.
import type { Host } from "../../engine/stdlib/host/host.js";
import { openStream, parseMode } from "../../engine/stdlib/host/access.js";
import { attempt } from "../../engine/stdlib/host/system-error.js";

const SIGNATURE_LENGTH = 4;

/** `contents` may be just the start of the file. */
export function encodingHint(name: string, contents: string): string | undefined {
  const start = contents.slice(0, SIGNATURE_LENGTH);
  if (start.startsWith("\xef\xbb\xbf")) {
    return `${name} starts with a UTF-8 byte-order mark (BOM), which Lua 5.1 does not accept; save it without one`;
  }
  const isUtf32 = /^(\xff\xfe\0\0|\0\0\xfe\xff|[^\0]\0\0\0|\0\0\0[^\0])/.test(start);
  if (!isUtf32 && !/^(\xff\xfe|\xfe\xff|[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(start)) return undefined;
  return `${name} is saved as ${isUtf32 ? "UTF-32" : "UTF-16"}; save it as UTF-8 without a byte-order mark (BOM)`;
}

/** For an error that has come up from `require` or `dofile`, whose message names the file. */
export function encodingHintForError(host: Host, message: string): string | undefined {
  const path =
    /^\t?(.+):1: [^\n]* near '(?:[\xef\xfe\xff]|char\(0\))'$|^\t?(.+):1: (?:unexpected symbol|'=' expected)$/m
      .exec(message)
      ?.slice(1)
      .join("");
  if (path === undefined) return undefined;
  const start = attempt(() => {
    const stream = openStream(host, path, parseMode("r"));
    try {
      return stream.read(SIGNATURE_LENGTH);
    } finally {
      stream.close();
    }
  });
  return typeof start === "string" ? encodingHint(path, start) : undefined;
}
