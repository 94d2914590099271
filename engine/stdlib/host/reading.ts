// The formats of `file:read`. Each reader gives nil where Lua does, and throws the stream's failures.
import { parseNumeral } from "../../bytes/numbers/number-text.js";
import { BYTES_PER_TICK, type State } from "../../runtime/state.js";
import { beforeNul } from "../../runtime/values/value.js";
import type { Stream } from "./stream.js";

/** The reference reads a line in pieces of this size. */
const LINE_PIECE = 8191;

/** Joins a piece to a string that grows, at the state's expense. */
function extend(state: State, text: string, piece: string): string {
  if (text !== "") state.heap.checkString(text.length + piece.length);
  state.reserveString(piece.length);
  return text + piece;
}

/** Up to `count` bytes: fewer only at the end of the file. */
export function readBytes(state: State, stream: Stream, count: number): string {
  let text = "";
  while (text.length < count) {
    const piece = stream.read(count - text.length);
    if (piece === "") break;
    text = extend(state, text, piece);
  }
  return text;
}

/** Up to `limit` bytes, ending after the first newline, as C's `fgets` reads. */
export function readThroughNewline(stream: Stream, limit: number): string {
  let text = "";
  while (text.length < limit && stream.fill()) {
    const newline = stream.input.indexOf("\n", stream.cursor);
    text += stream.read(Math.min(limit - text.length, newline < 0 ? Infinity : newline + 1 - stream.cursor));
    if (newline >= 0) break;
  }
  return text;
}

/** As in the reference, a NUL hides the rest of its piece, newline included, so that the line runs on. */
export function readLine(state: State, stream: Stream): string | undefined {
  const { input, cursor } = stream;
  const newline = input.indexOf("\n", cursor);
  if (newline >= 0) {
    const whole = input.slice(cursor, newline);
    if (!whole.includes("\0")) {
      state.reserveString(whole.length);
      stream.cursor = newline + 1;
      return whole;
    }
  }
  let line = "";
  for (;;) {
    const piece = readThroughNewline(stream, LINE_PIECE);
    if (piece === "") return line === "" ? undefined : line;
    state.spend(Math.ceil(piece.length / BYTES_PER_TICK));
    const visible = beforeNul(piece);
    if (visible.endsWith("\n")) return extend(state, line, visible.slice(0, -1));
    line = extend(state, line, visible);
  }
}

/** The next byte, not yet taken, with letters in lower case. Empty at the end of the file. */
function peek(stream: Stream): string {
  if (!stream.fill()) return "";
  const code = stream.input.charCodeAt(stream.cursor);
  return String.fromCharCode(code >= 65 && code <= 90 ? code + 32 : code);
}

/** Takes bytes as long as they spell the word, and the first one that does not. */
function takeWord(stream: Stream, word: string): boolean {
  for (const letter of word) {
    const next = peek(stream);
    if (next !== "") stream.cursor++;
    if (next !== letter) return false;
  }
  return true;
}

function takeOneOf(stream: Stream, choices: string): string {
  const next = peek(stream);
  if (next === "" || !choices.includes(next)) return "";
  stream.cursor++;
  return next;
}

const SPACES = /[ \t-\r]*/y;
const DIGITS = /[0-9]*/y;
const HEX_DIGITS = /[0-9a-fA-F]*/y;

function takeRun(state: State, stream: Stream, run: RegExp): string {
  let text = "";
  while (stream.fill()) {
    run.lastIndex = stream.cursor;
    run.test(stream.input);
    text = extend(state, text, stream.read(run.lastIndex - stream.cursor));
    if (stream.cursor < stream.input.length) break;
  }
  return text;
}

/** Reads as glibc's `fscanf` does: whatever could begin a numeral is taken, even if it turns out to be none. */
export function readNumber(state: State, stream: Stream): number | undefined {
  if (!stream.isReadable) return undefined;
  takeRun(state, stream, SPACES);
  const sign = takeOneOf(stream, "+-") === "-" ? -1 : 1;
  const first = peek(stream);
  if (first === "n") return takeWord(stream, "nan") ? NaN : undefined;
  if (first === "i") {
    return takeWord(stream, "inf") && (peek(stream) !== "i" || takeWord(stream, "inity")) ? sign * Infinity : undefined;
  }
  const zero = takeOneOf(stream, "0");
  const isHex = zero !== "" && takeOneOf(stream, "x") !== "";
  const digits = isHex ? HEX_DIGITS : DIGITS;
  const whole = (isHex ? "" : zero) + takeRun(state, stream, digits);
  const point = takeOneOf(stream, ".");
  const fraction = point === "" ? "" : takeRun(state, stream, digits);
  if (whole === "" && fraction === "") return isHex && point !== "" ? sign * 0 : undefined;
  let exponent = takeOneOf(stream, isHex ? "p" : "e");
  if (exponent !== "") {
    const exponentSign = takeOneOf(stream, "+-");
    exponent += exponentSign + (takeRun(state, stream, DIGITS) || "0");
  }
  return sign * (parseNumeral((isHex ? "0x" : "") + whole + point + fraction + exponent) as number);
}
