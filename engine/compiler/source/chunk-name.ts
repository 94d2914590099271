/** The part of `text` that C sees: everything before the first NUL byte. */
export function beforeNul(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}

/** A chunk's name as `debug.getinfo` gives it in `short_src`, and as runtime errors show it. */
export function shortSource(chunkName: string): string {
  return abbreviate(chunkName, { literal: 59, path: 52, text: 43 });
}

/** A chunk's name as syntax errors show it: they have 20 more bytes of room. */
export function syntaxErrorSource(chunkName: string): string {
  return abbreviate(chunkName, { literal: 79, path: 72, text: 63 });
}

function abbreviate(chunkName: string, room: { literal: number; path: number; text: number }): string {
  if (chunkName.startsWith("=")) return beforeNul(chunkName.slice(1, 1 + room.literal));
  if (chunkName.startsWith("@")) {
    const path = beforeNul(chunkName.slice(1));
    return path.length > room.path ? `...${path.slice(-room.path)}` : path;
  }
  const start = beforeNul(chunkName.slice(0, room.text + 1));
  const lineEnd = start.search(/[\n\r]/);
  const shown = start.slice(0, lineEnd < 0 ? room.text : lineEnd);
  return `[string "${shown}${shown.length < start.length ? "..." : ""}"]`;
}
