import { numberToText } from "../../bytes/numbers/number-text.js";
import { callBack } from "../../runtime/execution/calls.js";
import { getValue } from "../../runtime/execution/indexing.js";
import { checkAny, checkCString, optionalInt } from "../../runtime/natives/arguments.js";
import { runTask, type Task } from "../../runtime/natives/natives.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import { BYTES_PER_TICK, type State } from "../../runtime/state.js";
import { type NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import { beforeNul, type Outcome, toNumber, toText, typeName, type Value } from "../../runtime/values/value.js";

/** What `tostring` gives when there is no `__tostring`. */
export function plainText(state: State, value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberToText(value);
  if (typeof value === "object") return `${value.type}: ${state.addressOf(value)}`;
  return value === undefined ? "nil" : String(value);
}

/** `tostring(value)`, from a library function. */
export function convertToText(state: State, value: Value): Outcome {
  const handler = state.metamethod(value, "__tostring");
  if (handler === undefined) return plainText(state, value);
  return state.after(callBack(state, handler, [value]), (outcome) => state.first(outcome));
}

const UNSIGNED_LIMIT = 1n << 64n;
/** Enough to overflow in any base. */
const MOST_DIGITS = 65;

/** Reads the whole text as C's `strtoul` does: a minus sign wraps around, and too many digits give the largest value. */
function parseUnsigned(text: string, base: number): number | undefined {
  const match = /^[ \t-\r]*([+-]?)([0-9a-z]+)[ \t-\r]*$/i.exec(text);
  if (match === null) return undefined;
  const digits = base === 16 ? match[2].replace(/^0x(?=.)/i, "") : match[2];
  let small = 0;
  let large: bigint | undefined;
  // Once a number has overflowed, all that matters of the rest is whether it is digits.
  const highest = (base - 1).toString(36);
  if (digits.length > MOST_DIGITS && new RegExp(`[^0-${base > 10 ? `9a-${highest}` : highest}]`, "i").test(digits))
    return undefined;
  for (const character of digits.replace(/^0+/, "").slice(0, MOST_DIGITS)) {
    const digit = parseInt(character, 36);
    if (digit >= base) return undefined;
    if (large === undefined && small < 2 ** 47) small = small * base + digit;
    else if ((large ??= BigInt(small)) < UNSIGNED_LIMIT) large = large * BigInt(base) + BigInt(digit);
  }
  if (large === undefined && match[1] !== "-") return small;
  const magnitude = large ?? BigInt(small);
  if (magnitude >= UNSIGNED_LIMIT) return Number(UNSIGNED_LIMIT);
  return Number(match[1] === "-" ? BigInt.asUintN(64, -magnitude) : magnitude);
}

export function conversionFunctions(state: State, write: (bytes: string) => void): Record<string, NativeBody> {
  const tostring: NativeBody = (args) => convertToText(state, checkAny(args, 1));

  function emit(text: string): void {
    state.spend(Math.floor(text.length / BYTES_PER_TICK));
    write(text);
  }

  function* printThroughGlobal(args: Value[]): Task {
    const convert = state.first(yield getValue(state, state.globals, "tostring"));
    for (let index = 0; index < args.length; index++) {
      const text = toText(state.first(yield callBack(state, convert, [args[index]])));
      if (text === undefined) throw libraryFault("'tostring' must return a string to 'print'");
      emit(index > 0 ? `\t${beforeNul(text)}` : beforeNul(text));
    }
    emit("\n");
    return state.none();
  }

  function needsNoCalls(args: Value[]): boolean {
    const convert = state.globals.getString("tostring");
    if (!(convert instanceof NativeFunction) || convert.body !== tostring || state.thread.hook !== undefined)
      return false;
    return args.every((value) => state.metamethod(value, "__tostring") === undefined);
  }

  return {
    type: (args) => typeName(checkAny(args, 1)),
    tostring,

    tonumber(args) {
      const base = optionalInt(args, 2, 10);
      if (typeof args[0] === "string") state.spend(args[0].length >> 2);
      if (base === 10) return toNumber(checkAny(args, 1));
      const text = checkCString(args, 1);
      if (base < 2 || base > 36) throw argumentFault(2, "base out of range");
      return parseUnsigned(text, base);
    },

    print(args) {
      if (!needsNoCalls(args)) return runTask(state, printThroughGlobal(args));
      let line = "";
      for (let index = 0; index < args.length; index++) {
        const text = beforeNul(plainText(state, args[index]));
        line = index > 0 ? `${line}\t${text}` : text;
        if (line.length < LONG_LINE) continue;
        emit(line);
        line = "";
      }
      emit(`${line}\n`);
      return state.none();
    },
  };
}

/** A longer line is written in pieces, so that printing one string many times cannot build a huge one. */
const LONG_LINE = 65_536;
