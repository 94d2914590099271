// Calls that turn numbers into text and back: string.format, tonumber and tostring.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import { byte, checked, disguise, list, misfit, shortText, subject } from "./values.js";

const edgeIntegers = list(`0, 1, -1, 7, 8, 42, -42, 255, 65535, 1234567, 0.5, -0.5, 2.5, -1.9,
  2^31 - 1, 2^31, -2^31, -2^31 - 1, 2^32 - 1, 2^32, 1e15, 2^53, -2^53, 2^62`);
const edgeFloats =
  list(`0, 1, -1, 100, 0.5, 1.5, 2.5, -2.5, 0.25, 0.125, -0.375, 0.05, 0.15, 1.005, 9.5, 99.5, 9.9999995,
  1e-4, 1e-5, 0.00009999995, 999999.5, 1e5, 1e6, 1e14, 1e15, 1e21, 1e100, 0.1, 1/3, -2/3, 123456789012345, 2^53, 2^63,
  5e-324, 1.7976931348623157e308, 1/0, -1/0, -1/math.huge`);

function integer(choices: Choices): string {
  return choices.weighted([
    [1, () => "0"],
    [5, () => choices.pick(edgeIntegers)],
    [3, () => disguise(choices, choices.between(0, 2000) - 1000)],
  ]);
}

function float(choices: Choices): string {
  return choices.weighted([
    [8, () => choices.pick(edgeFloats)],
    [2, () => integer(choices)],
    [3, () => `${choices.pick(["", "-"])}${choices.below(10)}.${choices.below(1e9)}e${choices.between(0, 44) - 22}`],
  ]);
}

/** A specification with only the flags whose meaning C defines for its letter. Most have one or two parts. */
function specification(choices: Choices, letter: string, flags: string): string {
  const count = choices.pick([0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 5, 6]);
  const chosen = choices.several(count, count, () => choices.pick([...flags])).join("");
  const width = choices.percent(45) ? choices.pick(["5", "5", "5", "1", "2", "3", "4", "8", "10", "20", "99"]) : "";
  const places = ["0", "0", "0", "1", "1", "2", "2", "3", "", "5", "10", "14", "17", "20", "99"];
  return `%${chosen}${width}${letter !== "c" && choices.percent(40) ? `.${choices.pick(places)}` : ""}${letter}`;
}

function integerSpecification(choices: Choices): string {
  const letter = choices.pick([..."dddixxXou"]);
  return specification(choices, letter, "di".includes(letter) ? "-+ 0" : letter === "u" ? "-0 " : "-#0#+");
}

function floatSpecification(choices: Choices): string {
  return specification(choices, choices.pick([..."fgefgGEf"]), "-+ #0");
}

function conversion(choices: Choices): [specification: string, argument: string] {
  // From 100 bytes on, the reference copies a string without going through C's printf.
  const long = (): string => quoteBytes(choices.pick(["a\0b", "ab"]).padEnd(choices.between(98, 102), "x"));
  const text = (): string =>
    choices.weighted([
      [8, () => subject(choices).source],
      [1, () => float(choices)],
      [1, long],
    ]);
  const code = (): number => (choices.percent(10) ? choices.pick([0, 255, 256, -1]) : byte(choices).charCodeAt(0));
  const everyday = choices.pick([
    "%s",
    "%5s",
    "%-5s",
    "%.2s",
    "%5.2s",
    "%.0s",
    "%10.3s",
    "%-10s",
    "%10s",
    "%.1s",
    "%.3s",
  ]);
  return choices.weighted<[string, string]>([
    [2, () => [everyday, text()]],
    [7, () => [integerSpecification(choices), integer(choices)]],
    [5, () => [specification(choices, "s", "-"), text()]],
    [6, () => [floatSpecification(choices), float(choices)]],
    [2, () => [specification(choices, "c", "-"), disguise(choices, code())]],
    [4, () => [choices.pick(["%q", "%q", "%q", "%q", "%10q", "%.1q"]), subject(choices).source]],
  ]);
}

/** One specification applied to many edge values, since a fault tends to need the right one of each. */
export function formatSweep(choices: Choices): string {
  const [format, edges] = choices.percent(50)
    ? [integerSpecification(choices), edgeIntegers]
    : [floatSpecification(choices), edgeFloats];
  const start = choices.below(Math.ceil(edges.length / 13)) * 13;
  const calls = edges.slice(start, start + 13).map((edge) => `show(string.format("${format}", ${edge}))`);
  return checked(calls.join("\n"));
}

export function formatArguments(choices: Choices): string[] {
  const filler = (): string =>
    choices.weighted([
      [14, () => ""],
      [3, () => shortText(choices).replaceAll("%", "%%")],
      [1, () => "%%"],
    ]);
  const conversions = choices.percent(20) ? choices.several(0, 4, () => conversion(choices)) : [conversion(choices)];
  if (choices.percent(8)) {
    const malformed = ["%", "%5", "%.", "%-", "%100d", "%.100f", "%ld", "%*d", "%1$s", "%5%", "%F", "%a", "%p", "%n"];
    conversions.push([choices.percent(30) ? `%${byte(choices)}` : choices.pick(malformed), "1"]);
  }
  const format = conversions.map(([specification]) => filler() + specification).join("") + filler();
  return [quoteBytes(format), ...conversions.map(([, argument]) => argument)];
}

function digits(choices: Choices, base: number): string {
  const digit = (): string => {
    const value = choices.percent(30) ? choices.pick([base - 1, base - 1, 0, base]) : choices.below(base);
    return value < 36 ? value.toString(36) : "{";
  };
  const text = choices.several(1, choices.percent(12) ? 22 : 3, digit).join("");
  return choices.percent(30) ? text.toUpperCase() : text;
}

function decimal(choices: Choices): string {
  const part = (): string => (choices.percent(15) ? "" : digits(choices, 10));
  const exponent = (): string =>
    choices.pick(["e", "E"]) +
    choices.pick(["", "+", "-"]) +
    choices.pick(["1", "0", "2", "05", "22", "308", "324", "999", ""]);
  return part() + (choices.percent(40) ? `.${part()}` : "") + (choices.percent(30) ? exponent() : "");
}

function decorated(choices: Choices, numeral: string): string {
  const space = (): string =>
    choices.percent(18) ? choices.pick([" ", "\t", "\n", "\r", "\v", "\f", "  ", "\0", "\xa0"]) : "";
  const sign = choices.percent(30) ? choices.pick(["-", "-", "+", "+", "--", "- ", "+-"]) : "";
  const text = space() + sign + numeral + space();
  if (!choices.percent(8)) return quoteBytes(text);
  const at = choices.below(text.length + 1);
  return quoteBytes(text.slice(0, at) + byte(choices) + text.slice(at));
}

/** A string that arithmetic may take for a number, and that a host's own parser may read in another way. */
export function coercible(choices: Choices): string {
  return decorated(
    choices,
    choices.percent(30) ? choices.pick(["010", "0017", "019", "0x10", "1e1", "0b1", "1_0"]) : decimal(choices),
  );
}

export function tonumberArguments(choices: Choices): string[] {
  const odd = [
    "",
    ".",
    "0",
    "0x",
    "e1",
    "1e",
    "inf",
    "nan",
    "Infinity",
    "1 2",
    "1,5",
    "1_0",
    "0b1",
    "0o7",
    "010",
    "1f",
    "1LL",
  ];
  const hexadecimal = (): string =>
    choices.pick(["0x", "0X"]) +
    digits(choices, 16) +
    choices.pick(["", "", "", "", ".8", ".", "p1", "P-2", ".4p+4", "p"]);
  const inBase = (): string[] => {
    const base = choices.percent(65) ? choices.pick([2, 8, 10, 16, 16, 10, 36, 36, 35, 11]) : choices.between(2, 36);
    const numeral = choices.weighted([
      [12, () => decorated(choices, digits(choices, base))],
      [base === 16 ? 8 : 0, () => decorated(choices, hexadecimal())],
      [base === 10 ? 12 : 0, () => decorated(choices, decimal(choices))],
      [3, () => decorated(choices, choices.pick([hexadecimal(), decimal(choices), choices.pick(odd)]))],
      [1, () => choices.pick(["10", "11", "1.5", "-1", "777"])],
    ]);
    return [numeral, disguise(choices, choices.percent(8) ? choices.pick([1, 0, 37, -1, 100]) : base)];
  };
  return choices.weighted([
    [6, () => [decorated(choices, decimal(choices))]],
    [3, () => [decorated(choices, hexadecimal())]],
    [2, () => [decorated(choices, choices.pick(odd))]],
    [1, () => [choices.percent(50) ? misfit(choices) : float(choices)]],
    [8, inBase],
  ]);
}

export function tostringArgument(choices: Choices): string {
  const named = (): string => `setmetatable({}, {__tostring = function() return ${misfit(choices)} end})`;
  return choices.weighted([
    [6, () => float(choices)],
    [1, () => subject(choices).source],
    [1, () => choices.pick(["nil", "true", "false", ""])],
    [1, named],
  ]);
}
