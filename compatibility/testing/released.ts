// The folder fb54fbd/ holds what that released commit offered and wrote. Its files are never edited or written again.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

export function releasedFile(name: string): string {
  return fileURLToPath(new URL(`fb54fbd/${name}`, import.meta.url));
}

/** The lines of a released list that are not among the present ones. */
export function lostFrom(list: string, present: readonly string[]): string[] {
  const bytes = readFileSync(releasedFile(list));
  const released = (list.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().trimEnd().split("\n");
  const kept = new Set(present);
  return released.filter((line) => !kept.has(line));
}
