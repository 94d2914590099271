// Text, to and from UTF-8. Lua holds a string once however often it is used, and so must a conversion.
import { type ByteString, wrapBytes } from "../../bytes/byte-string.js";
import { decodeUtf8, encodeUtf8 } from "../../bytes/text/utf8.js";
import { HASHED_STRING_LENGTH } from "../../runtime/limits/meter.js";
import { BYTES_PER_TICK } from "../../runtime/state.js";
import type { Bridge } from "../bridge/bridge.js";
import { charge } from "./costs.js";

/** Shorter strings cost nothing to speak of, and are converted at every use. */
export const SHARED_TEXT_LENGTH = 64;
/** Text is converted in pieces of about this length, between which a deadline or an abort can end the work. */
const PIECE_LENGTH = 1 << 16;
const RECODED_BYTES_PER_TICK = 4;
const COMPARED_BYTES_PER_TICK = 256;
const MOST_LOOKALIKES = 16;
/** From this length up, a text is remembered from one conversion to the next, as between the arguments of a call. */
const RECENT_TEXT_LENGTH = 1024;
const MOST_RECENT = 8;

const NOT_ASCII = /[^\0-\x7f]/;

/** Gives undefined if a piece does. A piece never ends before a code unit that `continues` a character. */
function recode(
  bridge: Bridge,
  source: string,
  convert: (piece: string) => string | undefined,
  continues: (code: number) => boolean,
): string | undefined {
  charge(bridge, Math.floor(source.length / BYTES_PER_TICK));
  if (!NOT_ASCII.test(source)) return source;
  let result = "";
  for (let start = 0, end: number; start < source.length; start = end) {
    end = Math.min(source.length, start + PIECE_LENGTH);
    for (const last = end + 3; end < last && continues(source.charCodeAt(end));) end++;
    charge(bridge, Math.floor((end - start) / RECODED_BYTES_PER_TICK));
    const piece = convert(source.slice(start, end));
    if (piece === undefined) return undefined;
    result += piece;
  }
  return result;
}

export function decodeText(bridge: Bridge, bytes: string): string | ByteString {
  const text =
    bytes.length < SHARED_TEXT_LENGTH
      ? decodeUtf8(bytes)
      : recode(bridge, bytes, decodeUtf8, (code) => code >> 6 === 2);
  return text ?? wrapBytes(bytes);
}

export function encodeText(bridge: Bridge, text: string): string {
  if (text.length < SHARED_TEXT_LENGTH) return encodeUtf8(text);
  return recode(bridge, text, encodeUtf8, (code) => code >= 0xdc00 && code <= 0xdfff) as string;
}

/** `decodeText` for a value by itself. */
export function decodeSingle(bridge: Bridge, bytes: string): string | ByteString {
  if (bytes.length < RECENT_TEXT_LENGTH) return decodeText(bridge, bytes);
  const recent = bridge.recentTexts;
  charge(bridge, Math.floor(bytes.length / BYTES_PER_TICK));
  const known = recent.find((pair) => pair.bytes === bytes);
  if (known !== undefined) return known.text;
  const text = decodeText(bridge, bytes);
  if (typeof text === "string" && text.length < bytes.length && recent.push({ bytes, text }) > MOST_RECENT)
    recent.shift();
  return text;
}

/** What the long strings of one conversion have become. */
export class TextMemo<Result> {
  /** By content; by length for strings that are too long to be hashed. */
  private readonly known = new Map<string | number, (readonly [string, Result])[]>();

  constructor(
    private readonly bridge: Bridge,
    private readonly convert: (source: string) => Result,
  ) {}

  get(source: string): Result {
    const key = source.length > HASHED_STRING_LENGTH ? source.length : source;
    let lookalikes = this.known.get(key);
    if (lookalikes === undefined) this.known.set(key, (lookalikes = []));
    for (const [lookalike, result] of lookalikes) {
      charge(this.bridge, Math.floor(source.length / COMPARED_BYTES_PER_TICK));
      if (lookalike === source) return result;
    }
    const result = this.convert(source);
    if (lookalikes.unshift([source, result]) > MOST_LOOKALIKES) lookalikes.pop();
    return result;
  }
}
