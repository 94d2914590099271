import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { formatArguments, formatSweep, tonumberArguments, tostringArgument } from "./numerals.js";
import { plainSearch, search } from "./patterns.js";
import { byte, checked, disguise, length, misfit, optional, position, shortText, spoil, subject } from "./values.js";

/** The same string as a piece of a longer one, whose storage a host may let it share. */
function asSlice(choices: Choices, literal: string): string {
  const margin = choices.pick(["ab", "0123456789 abcdefghijklmnopqrstuvwxyz"]);
  return `("${margin}" .. ${literal} .. "${margin}"):sub(${margin.length + 1}, ${-margin.length - 1})`;
}

/** A call as a function or as a method, which numbers the arguments differently in error messages. */
function call(choices: Choices, name: string, list: readonly string[]): string {
  const [first, ...rest] = spoil(choices, list);
  if (first?.startsWith('"') && choices.percent(15)) return `(${first}):${name}(${rest.join(", ")})`;
  if (first?.startsWith('"') && choices.percent(4))
    return `string.${name}(${[asSlice(choices, first), ...rest].join(", ")})`;
  return `string.${name}(${first === undefined ? "" : [first, ...rest].join(", ")})`;
}

function simple(name: string, weight: number, list: (choices: Choices) => string[]): CallWriter {
  return [`string.${name}`, weight, (choices) => checked(`show(${call(choices, name, list(choices))})`)];
}

function sliceArguments(choices: Choices, required: number): string[] {
  const { source, size } = subject(choices);
  const place = (): string => position(choices, size);
  return required === 1 ? [source, place(), ...optional(choices, place)] : [source, ...optional(choices, place, place)];
}

function charArguments(choices: Choices): string[] {
  const code = (): string =>
    disguise(
      choices,
      choices.percent(12) ? choices.pick([256, 256, -1, -1, 257, 1000, -128, 65536]) : byte(choices).charCodeAt(0),
    );
  return choices.several(0, choices.percent(5) ? 70 : 4, code);
}

/** Counts stay small enough that no result passes a few hundred kilobytes. */
function repArguments(choices: Choices): string[] {
  if (choices.percent(15)) return [quoteBytes(shortText(choices).slice(0, 3)), String(length(choices))];
  const count = choices.percent(30) ? choices.below(25) : choices.pick([0, 1, 2, 3, -1, -2, -100, -2147483647]);
  return [subject(choices).source, disguise(choices, count), ...(choices.percent(8) ? ['","'] : [])];
}

function findArguments(choices: Choices): string[] {
  const plain = choices.percent(30);
  const { text, pattern } = plain && choices.percent(75) ? plainSearch(choices) : search(choices);
  const start = (): string => position(choices, text.length);
  const flag = (): string => choices.pick(["true", "true", "true", "false", "1", "0", '""', "nil"]);
  const rest = plain ? [choices.pick(["1", "nil", start(), start()]), flag()] : optional(choices, start);
  return [quoteBytes(text), quoteBytes(pattern), ...rest];
}

function matchArguments(choices: Choices): string[] {
  const { text, pattern } = search(choices);
  return [quoteBytes(text), quoteBytes(pattern), ...optional(choices, () => position(choices, text.length))];
}

function replacement(choices: Choices, text: string): string {
  const piece = (): string =>
    choices.weighted([
      [3, () => choices.pick(["x", "-", "<>"])],
      [5, () => choices.pick(["%0", "%1", "%1", "%2", "%%"])],
      [1, () => choices.pick(["%", "%3", "%9", "%a", "%.", "%10", "$1", "$&", "\\1"])],
      [1, () => byte(choices)],
    ]);
  const result = (): string =>
    choices.percent(50) ? misfit(choices) : choices.pick(['"R"', '"%1"', '"%"', '"\\0"', "false", "nil", "7", "0.5"]);
  const entry = (): string => {
    const start = choices.percent(40) ? 0 : choices.below(text.length + 1);
    const key = choices.percent(20)
      ? String(start + 1)
      : quoteBytes(text.slice(start, start + choices.pick([1, 1, 2, 0, 3])));
    return `[${key}] = ${result()}`;
  };
  return choices.weighted([
    [10, () => quoteBytes(choices.several(0, 3, piece).join(""))],
    [1, () => choices.pick(["1", "2.5", "-0.1"])],
    [5, () => `{${choices.several(0, 5, entry).join(", ")}}`],
    [2, () => `setmetatable({}, {__index = function(_, key) show(key) return ${result()} end})`],
    [4, () => `function(...) show(...) return ${choices.several(0, 2, result).join(", ")} end`],
    [1, () => choices.pick(["string.upper", "function(...) return ... end", 'function() error("stop") end'])],
    [1, () => 'function(s) return string.gsub(s, ".", "%0%0") end'],
  ]);
}

function gsubArguments(choices: Choices): string[] {
  if (choices.percent(4)) {
    const captures = choices.several(1, 10, () => choices.pick(["(.)", "(.)", "(%a?)", "()"]));
    const reference = `%${Math.min(9, captures.length + choices.pick([0, 0, 1, -1]))}${choices.pick(["", "0", "%1"])}`;
    return ['"abcdefghijkl"', `"${captures.join("")}"`, `"${reference}"`];
  }
  const { text, pattern } = search(choices);
  const limit = disguise(choices, choices.pick([1, 0, 2, 3, -1, text.length, text.length + 1, 2147483647]));
  return [quoteBytes(text), quoteBytes(pattern), replacement(choices, text), ...(choices.percent(35) ? [limit] : [])];
}

/** Takes the last of the function's `positions` through every value from before the text's start to past its end. */
function sweep(name: string, positions: 1 | 2): CallWriter {
  const write = (choices: Choices): string => {
    const { text, pattern } = choices.percent(50) ? plainSearch(choices) : search(choices);
    const short = text.slice(0, 6);
    const reach = short.length + 2;
    const rest =
      positions === 2
        ? choices.pick([
            `${choices.between(-reach, reach)}, i`,
            `i, ${choices.between(-reach, reach)}`,
            "i, i",
            "1, i",
            "i",
          ])
        : `${quoteBytes(pattern)}, i${name === "find" && choices.percent(40) ? ", true" : ""}`;
    const calls = Array.from({ length: 2 * reach + 1 }, (_, index) => {
      const list = rest.replace(/(?<=^|, )i(?=$|, (?:i|true|-?\d+)$)/g, String(index - reach));
      return `show(string.${name}(${quoteBytes(short)}, ${list}))`;
    });
    return checked(calls.join("\n"));
  };
  return [`string.${name}`, 1, write];
}

/** Steps the iterator by hand, twice past its end, and never for ever. */
function iteration(name: string, weight: number): CallWriter {
  const write = (choices: Choices): string => {
    const { text, pattern } = search(choices);
    const start = call(choices, name, [quoteBytes(text), quoteBytes(pattern)]);
    if (choices.percent(5)) return checked(`show(${start})`);
    return checked(`local step = ${start} for _ = 1, ${Math.min(text.length, 260) + 3} do show(step()) end`);
  };
  return [`string.${name}`, weight, write];
}

/** The bytes of a dump belong to each implementation; what the loaded copy does is common to all. */
function dump(choices: Choices): string {
  if (choices.percent(30)) return checked(`show(type(string.dump(${choices.pick(["print", "", misfit(choices)])})))`);
  const results = choices.several(1, 3, () => choices.pick([subject(choices).source, misfit(choices), "..."]));
  return checked(`show(loadstring(string.dump(function(...) return ${results.join(", ")} end))(1, nil))`);
}

export const stringCalls: readonly CallWriter[] = [
  simple("len", 2, (choices) => [subject(choices).source]),
  simple("upper", 2, (choices) => [subject(choices).source]),
  simple("lower", 2, (choices) => [subject(choices).source]),
  simple("reverse", 2, (choices) => [subject(choices).source]),
  simple("sub", 6, (choices) => sliceArguments(choices, 1)),
  simple("byte", 5, (choices) => sliceArguments(choices, 0)),
  simple("char", 3, charArguments),
  simple("rep", 3, repArguments),
  simple("format", 15, formatArguments),
  ["string.format", 5, formatSweep],
  sweep("sub", 2),
  sweep("byte", 2),
  sweep("find", 1),
  sweep("match", 1),
  simple("find", 12, findArguments),
  simple("match", 10, matchArguments),
  simple("gsub", 14, gsubArguments),
  iteration("gmatch", 6),
  iteration("gfind", 3),
  ["string.dump", 1, dump],
  ["tonumber", 10, (choices) => checked(`show(tonumber(${spoil(choices, tonumberArguments(choices)).join(", ")}))`)],
  ["tostring", 2, (choices) => checked(`show(tostring(${tostringArgument(choices)}))`)],
];
