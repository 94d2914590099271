// The string library (manual 5.4).
import { writeChunk } from "../../compiler/chunks/chunk-writer.js";
import {
  checkFunction,
  checkInt,
  checkLong,
  checkResultSpace,
  checkString,
  optionalLong,
} from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import { Closure } from "../../runtime/values/functions.js";
import type { Outcome, Value } from "../../runtime/values/value.js";
import { format, parseFormat } from "./format.js";
import { Matcher } from "./matcher.js";
import { ParseCache } from "./parse-cache.js";
import { find, gmatch, match, parseSearch } from "./searching.js";
import { fromStart, substring } from "./slices.js";
import { gsub, parseTemplate } from "./substitution.js";
import { reverse, toLower, toUpper, transform } from "./transforms.js";

/** Few enough arguments for one call, even when the stack is nearly full. */
const BYTES_PER_CALL = 1024;
const FEW_BYTES = 4;
const LONGEST_LAZY_REPEAT = 1 << 16;

function bytesOf(state: State, args: Value[]): Outcome {
  const text = checkString(args, 1);
  const start = Math.max(fromStart(optionalLong(args, 2, 1), text.length), 0);
  const first = Math.max(start, 1);
  const count = Math.min(fromStart(optionalLong(args, 3, start), text.length), text.length) - first + 1;
  if (count === 1) return text.charCodeAt(first - 1);
  if (count <= 0) return state.none();
  checkResultSpace(args, count, "string slice too long");
  state.spend(count >> 2);
  for (let index = 0; index < count; index++) state.results[index] = text.charCodeAt(first - 1 + index);
  state.count = count;
  return null;
}

function checkByte(args: Value[], position: number): number {
  const byte = checkInt(args, position);
  if (byte < 0 || byte > 0xff) throw argumentFault(position, "invalid value");
  return byte;
}

function fromBytes(state: State, args: Value[]): string {
  if (args.length === 1) return String.fromCharCode(checkByte(args, 1));
  state.reserveString(args.length);
  state.spend(args.length >> 2);
  if (args.length <= FEW_BYTES) {
    let short = "";
    for (let position = 1; position <= args.length; position++) short += String.fromCharCode(checkByte(args, position));
    return short;
  }
  let text = "";
  for (let start = 0; start < args.length; start += BYTES_PER_CALL) {
    const bytes: number[] = [];
    const end = Math.min(args.length, start + BYTES_PER_CALL);
    for (let position = start + 1; position <= end; position++) bytes.push(checkByte(args, position));
    text += String.fromCharCode(...bytes);
  }
  return text;
}

function repeat(state: State, args: Value[]): string {
  const text = checkString(args, 1);
  const count = checkInt(args, 2);
  if (count <= 0 || text === "") return "";
  state.reserveString(text.length * count);
  const repeated = text.repeat(count);
  // V8 puts off making it until it is read, when there may be no room, and no way left to refuse.
  if (repeated.length > LONGEST_LAZY_REPEAT) repeated.charCodeAt(0);
  return repeated;
}

function dump(state: State, args: Value[]): string {
  const subject = checkFunction(args, 1);
  if (!(subject instanceof Closure)) throw libraryFault("unable to dump given function");
  const chunk = writeChunk(subject.code.prototype);
  state.spend(chunk.length);
  state.reserveString(chunk.length);
  return chunk;
}

export function openString(state: State): void {
  const searches = new ParseCache((source) => parseSearch(state, source));
  const matchers = new ParseCache((source) => new Matcher(state, source, true));
  const unanchoredMatchers = new ParseCache((source) => new Matcher(state, source, false));
  const templates = new ParseCache((source) => parseTemplate(state, source));
  const formats = new ParseCache((source) => parseFormat(state, source));
  const library = registerLibrary(state, "string", {
    byte: (args) => bytesOf(state, args),
    char: (args) => fromBytes(state, args),
    dump: (args) => dump(state, args),
    find: (args) => find(state, searches, args),
    format: (args) => format(state, formats, args),
    gmatch: (args) => gmatch(state, unanchoredMatchers, args),
    gsub: (args) => gsub(state, matchers, templates, args),
    len: (args) => checkString(args, 1).length,
    lower: (args) => transform(state, checkString(args, 1), toLower),
    match: (args) => match(matchers, args),
    rep: (args) => repeat(state, args),
    reverse: (args) => transform(state, checkString(args, 1), reverse),
    sub: (args) => substring(state, checkString(args, 1), checkLong(args, 2), optionalLong(args, 3, -1)),
    upper: (args) => transform(state, checkString(args, 1), toUpper),
  });
  library.setField("gfind", library.getString("gmatch"));
  state.stringMetatable = state.newTable();
  state.stringMetatable.setField("__index", library);
}
