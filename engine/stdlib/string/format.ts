// `string.format`.
import { type Directive, formatNumber, padText } from "../../bytes/numbers/printf.js";
import { quote } from "../../bytes/text/quote.js";
import { checkNumber, checkString } from "../../runtime/natives/arguments.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import { BYTES_PER_TICK, type State } from "../../runtime/state.js";
import { beforeNul, type Value } from "../../runtime/values/value.js";
import { type ParseCache, ParseCost } from "./parse-cache.js";
import { PIECE_LENGTH, slice } from "./slices.js";
import { TextBuilder } from "./text-builder.js";

const enum ItemKind {
  Number,
  /** A bare `%d`. */
  Integer,
  Text,
  Quoted,
  /** An error, but only once the items before it have been formatted and an argument has been found for it. */
  Malformed,
}

interface Item {
  /** The literal text before the item. */
  readonly lead: string;
  readonly kind: ItemKind;
  readonly directive: Directive;
  readonly problem: string;
}

export interface Format {
  readonly items: readonly Item[];
  readonly tail: string;
}

/** Flags, width, precision and conversion. Each part takes one character too many, to tell that it is too long. */
const DIRECTIVE = /([-+ #0]{0,6})(\d{0,3})(?:\.(\d{0,3}))?([^]?)/y;
const MAXIMUM_FLAGS = 5;
const MAXIMUM_DIGITS = 2;
/** Without a precision, a string of this length is copied whole, NULs included. */
const LONG_TEXT = 100;
const ITEM_BYTES = 160;
const TICKS_PER_NUMBER = 8;
const TICKS_PER_ESCAPE_BYTE = 4;

function problemOf(flags: string, width: string, precision: string, conversion: string): string {
  if (flags.length > MAXIMUM_FLAGS) return "invalid format (repeated flags)";
  if (Math.max(width.length, precision.length) > MAXIMUM_DIGITS) return "invalid format (width or precision too long)";
  if (conversion !== "" && "cdiouxXeEfgGqs".includes(conversion)) return "";
  return `invalid option '%${beforeNul(conversion)}' to 'format'`;
}

function toItem(lead: string, [whole, flags, width, precision, conversion]: RegExpExecArray): Item {
  const problem = problemOf(flags, width, precision ?? "", conversion);
  let kind = ItemKind.Number;
  if (problem !== "") kind = ItemKind.Malformed;
  else if (conversion === "s") kind = ItemKind.Text;
  else if (conversion === "q") kind = ItemKind.Quoted;
  else if (whole === "d" || whole === "i") kind = ItemKind.Integer;
  const directive: Directive = {
    leftAlign: flags.includes("-"),
    plusSign: flags.includes("+"),
    spaceSign: flags.includes(" "),
    alternate: flags.includes("#"),
    zeroPad: flags.includes("0"),
    width: Number(width),
    precision: precision === undefined ? -1 : Number(precision),
    conversion,
  };
  return { lead, kind, directive, problem };
}

export function parseFormat(state: State, source: string): Format {
  const cost = new ParseCost(state);
  const items: Item[] = [];
  let literal = "";
  let start = 0;
  state.spend(Math.floor(source.length / BYTES_PER_TICK));
  for (let escape: number; (escape = source.indexOf("%", start)) >= 0;) {
    cost.add(ITEM_BYTES);
    literal += source.substring(start, escape);
    if (source.charAt(escape + 1) === "%") {
      literal += "%";
      start = escape + 2;
      continue;
    }
    DIRECTIVE.lastIndex = escape + 1;
    const item = toItem(literal, DIRECTIVE.exec(source) as RegExpExecArray);
    items.push(item);
    if (item.kind === ItemKind.Malformed) return { items, tail: "" };
    literal = "";
    start = DIRECTIVE.lastIndex;
  }
  return { items, tail: literal + source.substring(start) };
}

function formatText(state: State, directive: Directive, text: string): string {
  if (directive.precision < 0 && text.length >= LONG_TEXT) return text;
  const shown = directive.precision < 0 ? text : slice(state, text, 0, Math.min(text.length, directive.precision));
  return padText(directive, beforeNul(shown));
}

function formatQuoted(state: State, text: string): string {
  let escaped = "";
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const piece = text.slice(start, start + PIECE_LENGTH);
    const quoted = quote(piece).slice(1, -1);
    state.spend((piece.length >> 2) + (quoted.length - piece.length) * TICKS_PER_ESCAPE_BYTE);
    state.heap.checkString(escaped.length + quoted.length);
    escaped += quoted;
  }
  return `"${escaped}"`;
}

function formatItem(state: State, item: Item, args: Value[], position: number): string {
  if (position > args.length) throw argumentFault(position, "no value");
  switch (item.kind) {
    case ItemKind.Integer: {
      const value = checkNumber(args, position);
      return (value | 0) === value ? "" + (value | 0) : formatNumber(item.directive, value);
    }
    case ItemKind.Number:
      state.spend(TICKS_PER_NUMBER + item.directive.precision);
      return formatNumber(item.directive, checkNumber(args, position));
    case ItemKind.Text:
      return formatText(state, item.directive, checkString(args, position));
    case ItemKind.Quoted:
      return formatQuoted(state, checkString(args, position));
    case ItemKind.Malformed:
      throw libraryFault(item.problem);
  }
}

export function format(state: State, formats: ParseCache<Format>, args: Value[]): string {
  const { items, tail } = formats.get(checkString(args, 1));
  const output = new TextBuilder(state);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item.lead !== "") output.add(item.lead);
    output.add(formatItem(state, item, args, index + 2));
  }
  if (tail !== "") output.add(tail);
  return output.toText();
}
