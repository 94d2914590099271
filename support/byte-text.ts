// Byte strings (one code unit per byte) as text for people, for Lua and for shells.

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function escapeByte(byte: string): string {
  return SHORT_ESCAPES[byte] ?? `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`;
}

/** Writes every byte outside printable ASCII as a Lua escape, so that a terminal shows it and does not obey it. */
export function escapeBytes(bytes: string): string {
  return bytes.replace(/[^ -~]/g, escapeByte);
}

/** A Lua string literal on one line, which every Lua version reads back as `bytes`. */
export function quoteBytes(bytes: string): string {
  return `"${escapeBytes(bytes.replace(/["\\]/g, "\\$&"))}"`;
}

/** The UTF-8 bytes of host text, such as a path. */
export function toBytes(text: string): string {
  return Buffer.from(text, "utf8").toString("latin1");
}

/** The start of some output, escaped, for an error message. */
export function excerpt(bytes: string, limit = 300): string {
  const trimmed = bytes.replace(/^[ \t\r\n]+/, "");
  return escapeBytes(trimmed.slice(0, limit).replace(/[ \t\r\n]+$/, "")) + (trimmed.length > limit ? "..." : "");
}

/** One word of a POSIX shell command. */
export function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

const SHOWN_LINES = 12;
const SHOWN_COLUMNS = 200;

/**
 * The last lines of some output, escaped and joined by "\n", with long ones cut. A process that dies says why last, and
 * Node puts a whole line of minified source before that. Blank lines go, as do JavaScript stack frames after the second.
 */
export function endOfOutput(bytes: string): string {
  const all = bytes.split(/\r?\n/).filter((line) => /[^ \t\r]/.test(line));
  const isFrame = (index: number): boolean => /^ {4}at /.test(all[index] ?? "");
  const lines = all.filter((_, index) => !(isFrame(index) && isFrame(index - 1) && isFrame(index - 2)));
  const shown = lines.slice(-SHOWN_LINES).map((line) => {
    const start = escapeBytes(line.slice(0, SHOWN_COLUMNS).replaceAll("\t", "  "));
    return line.length > SHOWN_COLUMNS ? `${start}...` : start;
  });
  return (lines.length > SHOWN_LINES ? ["...", ...shown] : shown).join("\n");
}
