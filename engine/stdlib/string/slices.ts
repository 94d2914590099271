// Parts of strings, accounted for.
import { toLong } from "../../runtime/natives/arguments.js";
import type { State } from "../../runtime/state.js";

/** Slow work on a longer string goes in pieces of this length, between which a deadline or an abort can end it. */
export const PIECE_LENGTH = 1 << 16;

/** From this length up, V8 makes a slice a view that keeps the whole of its parent alive. */
const SHORTEST_VIEW = 13;

/** The bytes from `start` up to `end`, which count from 0 and lie within the text, in that order. */
export function slice(state: State, text: string, start: number, end: number): string {
  const length = end - start;
  if (length === 1) return text[start];
  if (length === text.length) return text;
  state.reserveString(length);
  const part = text.substring(start, end);
  // A memory limit sees only a string's own length. Even a view of most of its parent must go, as views of views add
  // up. Slicing a concatenation copies it first.
  return length < SHORTEST_VIEW || state.heap.limit === Infinity ? part : (" " + part).substring(1);
}

/** A position as it counts from the start, where a negative one counts from the end. It may lie outside the text. */
export function fromStart(position: number, length: number): number {
  return position < 0 ? position + length + 1 : position;
}

/** `string.sub(text, start, end)`, for any two numbers. */
export function substring(state: State, text: string, start: number, end: number): string {
  const length = text.length;
  const first = Math.max(fromStart(toLong(start), length), 1);
  const last = Math.min(fromStart(toLong(end), length), length);
  return first > last ? "" : slice(state, text, first - 1, last);
}
