// `string.find`, `string.match` and `string.gmatch`.
import { argumentAt, checkString, optionalLong } from "../../runtime/natives/arguments.js";
import { newNative } from "../../runtime/natives/natives.js";
import type { State } from "../../runtime/state.js";
import { isTruthy, type Outcome, type Value } from "../../runtime/values/value.js";
import { Matcher } from "./matcher.js";
import type { ParseCache } from "./parse-cache.js";
import { LONGEST_LITERAL } from "./pattern-parser.js";
import { fromStart } from "./slices.js";

/** Finds the first byte that is special, or a NUL: the reference looks no further than that. */
const SPECIAL_OR_NUL = /[\0^$*+?.([%-]/;
const TICK_SHIFT = 5;

/** Where a search starts, counted from 0 and kept within the subject. */
function checkStart(args: Value[], length: number): number {
  return Math.min(Math.max(fromStart(optionalLong(args, 3, 1), length) - 1, 0), length);
}

/** `indexOf`, in steps that a limit can interrupt: with a long needle, one call of it can take quadratic time. */
function findText(state: State, subject: string, needle: string, from: number): number {
  const head = needle.length > LONGEST_LITERAL ? needle.substring(0, LONGEST_LITERAL) : needle;
  for (const last = subject.length - needle.length; from <= last;) {
    const found = subject.indexOf(head, from);
    state.spend(((found < 0 ? subject.length : found) - from + needle.length) >> TICK_SHIFT);
    if (found < 0 || head.length === needle.length || subject.substring(found, found + needle.length) === needle) {
      return found;
    }
    from = found + 1;
  }
  return -1;
}

/** What `find` makes of a pattern: a matcher, or the text itself if nothing in it is special. */
export function parseSearch(state: State, source: string): Matcher | string {
  const special = source.search(SPECIAL_OR_NUL);
  state.spend(source.length >> TICK_SHIFT);
  return special < 0 || source[special] === "\0" ? source : new Matcher(state, source, true);
}

export function find(state: State, searches: ParseCache<Matcher | string>, args: Value[]): Outcome {
  const subject = checkString(args, 1);
  const source = checkString(args, 2);
  const from = checkStart(args, subject.length);
  const search = isTruthy(argumentAt(args, 4)) ? source : searches.get(source);
  if (typeof search === "string") {
    const found = findText(state, subject, search, from);
    return found < 0 ? undefined : state.pair(found + 1, found + search.length);
  }
  if (!search.search(subject, from)) return undefined;
  state.pair(search.start + 1, search.end);
  return search.resultsAfter(subject, 2);
}

export function match(matchers: ParseCache<Matcher>, args: Value[]): Outcome {
  const subject = checkString(args, 1);
  const source = checkString(args, 2);
  const from = checkStart(args, subject.length);
  const matcher = matchers.get(source);
  return matcher.search(subject, from) ? matcher.results(subject) : undefined;
}

/** `matchers` must treat a leading `^` as an ordinary byte. */
export function gmatch(state: State, matchers: ParseCache<Matcher>, args: Value[]): Outcome {
  const subject = checkString(args, 1);
  const source = checkString(args, 2);
  let matcher: Matcher | undefined;
  let from = 0;
  const iterate = (): Outcome => {
    // The collector cannot see a compiled pattern, so under a memory limit only the bounded cache may keep one.
    const current = matcher ?? matchers.get(source);
    if (state.heap.limit === Infinity) matcher = current;
    if (from > subject.length || !current.search(subject, from)) return state.none();
    from = current.end > current.start ? current.end : current.end + 1;
    return current.results(subject);
  };
  // The reference keeps the position as a third upvalue, and `debug.getinfo` counts these.
  return newNative(state, iterate, [subject, source, from]);
}
