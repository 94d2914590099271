const NEEDS_ESCAPE = /["\\\n\r\0]/g;
const NEEDS_ESCAPE_IN_ASCII = /["\\\0-\x1f\x7f-\xff]/g;
/** V8 aborts the process when one `replace` finds too many matches, so long text goes in slices. */
const SLICE_LENGTH = 1 << 20;

function escape(character: string): string {
  if (character === "\r") return "\\r";
  if (character === '"' || character === "\\" || character === "\n") return "\\" + character;
  // Always three digits, in case a digit follows.
  return "\\" + String(character.charCodeAt(0)).padStart(3, "0");
}

function quoteWith(bytes: string, needsEscape: RegExp): string {
  let quoted = '"';
  for (let start = 0; start < bytes.length; start += SLICE_LENGTH) {
    quoted += bytes.slice(start, start + SLICE_LENGTH).replace(needsEscape, escape);
  }
  return quoted + '"';
}

/** `bytes` as a Lua string literal that reads back equal: `string.format`'s `%q`. */
export function quote(bytes: string): string {
  return quoteWith(bytes, NEEDS_ESCAPE);
}

/** Like `quote`, but with decimal escapes for control and non-ASCII bytes, so the literal survives as text. */
export function quoteAsAscii(bytes: string): string {
  return quoteWith(bytes, NEEDS_ESCAPE_IN_ASCII);
}
