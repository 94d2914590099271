// The character classes of patterns, in the C locale, as look-up tables.

/** 1 for each member, by byte, with one more entry at `END`. A set is never changed once it is built. */
export type ByteSet = Uint8Array;

/** Stands for the end of the subject where a byte is expected. */
export const END = 256;
export const SET_SIZE = END + 1;

/** Pairs of first and last byte. */
const CLASS_RANGES: Readonly<Record<string, string | undefined>> = {
  a: "AZaz",
  c: "\0\x1f\x7f\x7f",
  d: "09",
  l: "az",
  p: "!/:@[`{~",
  s: "\t\r  ",
  u: "AZ",
  w: "09AZaz",
  x: "09AFaf",
  z: "\0\0",
};

export const NO_BYTE: ByteSet = /* @__PURE__ */ new Uint8Array(SET_SIZE);
export const ANY_BYTE: ByteSet = /* @__PURE__ */ new Uint8Array(SET_SIZE).fill(1, 0, END);
export const ANY_BYTE_OR_END: ByteSet = /* @__PURE__ */ new Uint8Array(SET_SIZE).fill(1);

// Filled on demand, with constants.
const singletons = new Map<number, ByteSet>();
const classes = new Map<string, ByteSet>();

/** The set of one byte, or of `END`. */
export function singleton(byte: number): ByteSet {
  let set = singletons.get(byte);
  if (set === undefined) singletons.set(byte, (set = new Uint8Array(SET_SIZE).fill(1, byte, byte + 1)));
  return set;
}

/** What `%` and this character stand for, unless that is the character itself. */
export function namedClass(letter: string): ByteSet | undefined {
  let set = classes.get(letter);
  if (set !== undefined) return set;
  const name = letter.toLowerCase();
  const ranges = CLASS_RANGES[name];
  if (ranges === undefined) return undefined;
  set = new Uint8Array(SET_SIZE);
  for (let index = 0; index < ranges.length; index += 2) {
    set.fill(1, ranges.charCodeAt(index), ranges.charCodeAt(index + 1) + 1);
  }
  if (letter !== name) invert(set);
  classes.set(letter, set);
  return set;
}

/** The set that is written between the brackets at `open` and `close`. */
export function bracketSet(pattern: string, open: number, close: number): ByteSet {
  const set = new Uint8Array(SET_SIZE);
  const named = new Set<ByteSet>();
  const isInverted = pattern[open + 1] === "^";
  for (let index = open + (isInverted ? 2 : 1); index < close; index++) {
    if (pattern[index] === "%") {
      const members = namedClass(pattern[++index]);
      if (members === undefined) set[pattern.charCodeAt(index)] = 1;
      else named.add(members);
    } else if (pattern[index + 1] === "-" && index + 2 < close) {
      set.fill(1, pattern.charCodeAt(index), pattern.charCodeAt(index + 2) + 1);
      index += 2;
    } else {
      set[pattern.charCodeAt(index)] = 1;
    }
  }
  for (const members of named) include(set, members);
  if (isInverted) invert(set);
  return set;
}

export function union(left: ByteSet, right: ByteSet): ByteSet {
  if (left === right || right === ANY_BYTE_OR_END) return right;
  const set = left.slice();
  include(set, right);
  return set;
}

export function overlaps(left: ByteSet, right: ByteSet): boolean {
  for (let byte = 0; byte < SET_SIZE; byte++) if ((left[byte] & right[byte]) === 1) return true;
  return false;
}

/** The one byte that the set lacks, or "" if it lacks none or several. */
export function soleOutsider(set: ByteSet): string {
  const byte = set.indexOf(0);
  return byte >= 0 && byte < END && set.indexOf(0, byte + 1) === END ? String.fromCharCode(byte) : "";
}

function include(set: ByteSet, members: ByteSet): void {
  for (let byte = 0; byte < SET_SIZE; byte++) set[byte] |= members[byte];
}

function invert(set: ByteSet): void {
  for (let byte = 0; byte < END; byte++) set[byte] ^= 1;
}
