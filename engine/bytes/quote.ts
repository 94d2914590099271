const NEEDS_ESCAPE = /["\\\n\r\0]/g;
/** V8 aborts the process when one `replace` finds too many matches, so long text goes in slices. */
const SLICE_LENGTH = 1 << 20;

function escape(character: string): string {
  if (character === "\r") return "\\r";
  return character === "\0" ? "\\000" : "\\" + character;
}

/** `bytes` as a Lua string literal that reads back equal: `string.format`'s `%q`. */
export function quote(bytes: string): string {
  let quoted = '"';
  for (let start = 0; start < bytes.length; start += SLICE_LENGTH) {
    quoted += bytes.slice(start, start + SLICE_LENGTH).replace(NEEDS_ESCAPE, escape);
  }
  return quoted + '"';
}
