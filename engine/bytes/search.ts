/** Occurrences are found from left to right and do not overlap. An empty needle occurs at every offset, the end too. */
import { checkLength } from "./checks.js";

/** Pieces are joined in batches: a rope with a node for each would take many times the memory of the result. */
const BATCH_LENGTH = 4096;

/** Calls `visit` with the offset of each occurrence, up to `limit` of them, and returns their number. */
function forEachOccurrence(bytes: string, needle: string, limit: number, visit?: (offset: number) => void): number {
  let count = 0;
  for (let from = 0; count < limit && from <= bytes.length; count++) {
    const offset = bytes.indexOf(needle, from);
    if (offset < 0) break;
    visit?.(offset);
    from = offset + Math.max(needle.length, 1);
  }
  return count;
}

export function countOccurrences(bytes: string, needle: string): number {
  return forEachOccurrence(bytes, needle, Infinity);
}

export function replaceOccurrences(bytes: string, needle: string, replacement: string, limit: number): string {
  const growth = replacement.length - needle.length;
  if (growth > 0) checkLength(bytes.length + growth * forEachOccurrence(bytes, needle, limit));
  const batch: string[] = [];
  let result = "";
  let copied = 0;
  forEachOccurrence(bytes, needle, limit, (offset) => {
    batch.push(bytes.slice(copied, offset), replacement);
    copied = offset + needle.length;
    if (batch.length >= BATCH_LENGTH) result += batch.splice(0).join("");
  });
  return result + batch.join("") + bytes.slice(copied);
}
