// The inner loops of matching. Positions count from 0, and -1 means that there is none.
import { ANY_BYTE, type ByteSet, END } from "./byte-sets.js";
import type { Step } from "./pattern-steps.js";

/** `indexOf` is much faster than a loop, but costs as much to start as a loop does over this many bytes. */
const SHORT_RUN = 8;

export function byteAt(subject: string, position: number): number {
  return position < subject.length ? subject.charCodeAt(position) : END;
}

/** The first position from `position` on whose byte is not in the step's set. */
export function endOfRun(step: Step, subject: string, position: number): number {
  const set = step.set;
  const length = subject.length;
  if (set === ANY_BYTE) return length;
  const limit = step.text === "" ? length : Math.min(length, position + SHORT_RUN);
  for (; position < limit; position++) if (set[subject.charCodeAt(position)] === 0) return position;
  if (position === length) return length;
  const found = subject.indexOf(step.text, position);
  return found < 0 ? length : found;
}

/** The first position from `position` on where the chain from `step` on could start. */
export function nextStart(step: Step, subject: string, position: number): number {
  const starters = step.starters;
  const length = subject.length;
  const limit = step.prefix === "" ? length : Math.min(length, position + 1);
  for (; position < limit; position++) if (starters[subject.charCodeAt(position)] === 1) return position;
  if (position < length) return subject.indexOf(step.prefix, position);
  return starters[END] === 1 ? length : -1;
}

/** Passes bytes of `set` up to one of `wanted`. It stops early at any other byte, so the caller must look. */
export function skipUntil(set: ByteSet, wanted: ByteSet, subject: string, position: number): number {
  for (const length = subject.length; position < length; position++) {
    const byte = subject.charCodeAt(position);
    if (wanted[byte] === 1 || set[byte] === 0) break;
  }
  return position;
}

/** The last position from `position` down to `earliest` that holds one of `wanted`, or else `earliest - 1`. */
export function retreatTo(wanted: ByteSet, subject: string, position: number, earliest: number): number {
  while (position >= earliest && wanted[subject.charCodeAt(position)] === 0) position--;
  return position;
}

/** The position after the `close` that balances the byte at `position`. */
export function endOfBalanced(subject: string, position: number, close: number): number {
  const open = subject.charCodeAt(position);
  const length = subject.length;
  for (let depth = 1; ++position < length;) {
    const byte = subject.charCodeAt(position);
    if (byte === close) {
      if (--depth === 0) return position + 1;
    } else if (byte === open) {
      depth++;
    }
  }
  return -1;
}

/** For how many bytes, up to `count`, `subject` from `position` on agrees with `text` from `start` on. */
export function commonLength(subject: string, position: number, text: string, start: number, count: number): number {
  const limit = Math.min(count, subject.length - position);
  let same = 0;
  while (same < limit && subject.charCodeAt(position + same) === text.charCodeAt(start + same)) same++;
  return same;
}
