// The math library and the operators on numbers. What IEEE 754 leaves to the C library is printed through `about`.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { coercible } from "./numerals.js";
import { checked, disguise, list, shortText, spoil } from "./values.js";

const edges =
  list(`0, 1, -1, 2, -2, 3, 10, -7, 0.5, -0.5, 1.5, -1.5, 2.5, -2.5, 0.1, 1/3, 0.49999999999999994, 100, 1000,
  2^31 - 1, 2^31, -2^31, -2^31 - 1, 2^32, 2^32 + 1, 2^52 + 0.5, 2^53, -2^53, 2^53 + 2, 2^63, -2^63, 2^64, 1e15, 1e100,
  1e308, -1e308, 1e-300, 5e-324, 1/0, -1/0, 0/0, -1/math.huge, math.pi, math.pi / 2`);

function number(choices: Choices): string {
  return choices.weighted([
    [10, () => choices.pick(edges)],
    [4, () => disguise(choices, choices.between(0, 40) - 20)],
    [3, () => `${choices.pick(["", "-"])}${choices.below(10)}.${choices.below(1e6)}e${choices.between(0, 8) - 4}`],
  ]);
}

function library(printer: string, arity: number, names: string): CallWriter[] {
  return list(names).map((name) => {
    const write = (choices: Choices): string => {
      const numbers = choices.several(arity, arity, () => number(choices));
      return checked(`${printer}(math.${name}(${spoil(choices, numbers).join(", ")}))`);
    };
    return [`math.${name}`, printer === "show" ? 2 * arity : arity, write];
  });
}

function extreme(name: string): CallWriter {
  const numbers = (choices: Choices): string[] => choices.several(1, 4, () => number(choices));
  return [name, 3, (choices) => checked(`show(${name}(${spoil(choices, numbers(choices)).join(", ")}))`)];
}

function ldexp(choices: Choices): string {
  const exponent = disguise(
    choices,
    choices.pick([0, 1, -1, 10, 53, 64, 1023, 1024, -1022, -1074, -1075, 2000, -2000]),
  );
  return checked(`show(math.ldexp(${spoil(choices, [number(choices), exponent]).join(", ")}))`);
}

/** The interval has one member or none, so every generator gives the same. */
function random(choices: Choices): string {
  const low = choices.pick([1, 0, -1, 5, -100, 2147483647, -2147483647]);
  const bounds = choices.pick(["1", "0", "-1", `${low}, ${low}`, `${low}, ${low - 1}`, "1, 1, 1", "{}", "1, true"]);
  return checked(`show(math.random(${bounds}))`);
}

/** The operands are variables, or constants that a compiler may fold. */
function operator(symbol: string, weight: number, operand: (choices: Choices) => string): CallWriter {
  const printer = symbol === "^" ? "about" : "show";
  const write = (choices: Choices): string => {
    const [left, right] = [operand(choices), operand(choices)];
    return `local a, b = ${left}, ${right}\n${checked(`${printer}(a ${symbol} b)`)}`;
  };
  return [`operator ${symbol}`, weight, write];
}

const arithmetic = (choices: Choices): string => (choices.percent(20) ? coercible(choices) : number(choices));

/** Text that a host's own comparison would order in another way: by case, by code point, or only up to a NUL. */
function comparable(choices: Choices): string {
  const piece = (): string =>
    choices.pick(["a", "a", "B", "\0", "\x7f", "\x80", "\xc3\xa9", "\xef\xbf\xbd", "\xf0\x9f\x8c\x99"]);
  return choices.weighted([
    [4, () => quoteBytes(choices.several(0, 3, piece).join(""))],
    [1, () => quoteBytes(shortText(choices))],
    [4, () => number(choices)],
  ]);
}

export const mathCalls: readonly CallWriter[] = [
  ...library("show", 1, "abs, ceil, floor, sqrt, modf, frexp"),
  ...library("show", 2, "fmod, mod"),
  ...library("about", 1, "sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, exp, log, log10, deg, rad"),
  ...library("about", 2, "atan2, pow"),
  extreme("math.max"),
  extreme("math.min"),
  ["math.ldexp", 3, ldexp],
  ["math.random", 1, random],
  operator("+", 4, arithmetic),
  ...["-", "*", "/"].map((symbol) => operator(symbol, 1, number)),
  operator("%", 4, number),
  operator("^", 2, number),
  ...["<", "<=", "=="].map((symbol) => operator(symbol, 2, comparable)),
];
