// Patterns come with a text that they are likely to match: a random pattern almost never matches a random text.
import type { Choices } from "../choices.js";
import { allBytes, byte, length, shortText } from "./values.js";

export interface Search {
  readonly pattern: string;
  readonly text: string;
}

const classMembers: Record<string, string> = {
  a: "azAZm",
  d: "0951",
  s: " \t\n\v\f\r",
  w: "az09AZ",
  l: "azm",
  u: "AZM",
  p: "!/:@[`{~_",
  x: "09afAF",
  c: "\0\x01\x1f\x7f\n",
  z: "\0",
};
const classLetters = Object.keys(classMembers);

const brokenPieces = ["%", "[", "(", ")", "[^", "[a", "[]", "[^]", "[a-", "[%", "[%]", "%b", "%b(", "%f", "%fa", "%f["];
const oddPieces = ["%0", "%1", "%2", "%9", "(%1)", "()%1", "^", "$", "*", "+", "-", "?", "]", "\0", "%g", "%\0", "(()"];
/** Plain text in a pattern, and special in a host's regular expressions. */
const regularPieces = ["a|b", "a{2}", "\\d", "\\", "(?:a)", "a+?", "[[:alpha:]]", "[a&&b]", "\xc3\xa9+", "^a$"];
const oddSets = ["[]]", "[^]]", "[a-]", "[-a]", "[]-a]", "[%]]", "[%a-z]", "[a-%%]", "[z-a]", "[a^]", "[^^]", "[%-]"];

function joined(parts: readonly Search[]): Search {
  return { pattern: parts.map((part) => part.pattern).join(""), text: parts.map((part) => part.text).join("") };
}

function literal(choices: Choices): Search {
  const text = choices.percent(20) ? choices.pick([..."^$()%.[]*+-?"]) : byte(choices);
  if (text === "\0") return { pattern: "%z", text };
  const escaped = /[$%()*+\-.?[\]^]/.test(text) || (/\W/.test(text) && choices.percent(20));
  return { pattern: escaped ? `%${text}` : text, text };
}

function characterClass(choices: Choices): Search {
  const letter = choices.pick(classLetters);
  if (choices.percent(30)) return { pattern: `%${letter.toUpperCase()}`, text: byte(choices) };
  return { pattern: `%${letter}`, text: choices.percent(20) ? byte(choices) : choices.pick([...classMembers[letter]]) };
}

function range(choices: Choices): Search {
  const [low, high] = choices.pick(["ac", "az", "09", "AZ", "bb", " ~", "\x80\xff", "\x01\x1f", "z\x81"]);
  const edge = choices.pick([low, high]).charCodeAt(0) + choices.pick([0, 0, 1, -1]);
  return { pattern: `${low}-${high}`, text: allBytes[edge & 255] };
}

function set(choices: Choices): Search {
  if (choices.percent(20)) return { pattern: choices.pick(oddSets), text: choices.pick([..."]-a^%z"]) };
  const members = choices.several(1, 3, () => choices.pick([literal, range, characterClass])(choices));
  const inside = joined(members).pattern;
  const text = choices.pick(members).text;
  if (choices.percent(30)) return { pattern: `[^${inside}]`, text: choices.percent(30) ? text : byte(choices) };
  return { pattern: `[${inside}]`, text };
}

function single(choices: Choices): Search {
  return choices.weighted([
    [4, () => literal(choices)],
    [2, () => ({ pattern: ".", text: byte(choices) })],
    [3, () => characterClass(choices)],
    [3, () => set(choices)],
  ]);
}

function repeated(choices: Choices): Search {
  const { pattern, text } = single(choices);
  const suffix = choices.pick(["", "", "", "*", "+", "-", "?"]);
  return { pattern: pattern + suffix, text: suffix === "" ? text : text.repeat(choices.below(4)) };
}

function balanced(choices: Choices): Search {
  const [open, close] = choices.pick(["()", "[]", "{}", "ab", '""', "%%", "\xff\x80"]);
  const inside = choices.several(0, 4, () => choices.pick(["x", open, close, open + close])).join("");
  return { pattern: `%b${open}${close}`, text: open + inside + close };
}

function frontier(choices: Choices): Search {
  const common = choices.pick(["[%w]", "[%W]", "[%a]", "[%z]", "[^%z]", "[%s]", "[%S]"]);
  return {
    pattern: `%f${choices.percent(40) ? set(choices).pattern : common}`,
    text: choices.pick(["", "", "a", " "]),
  };
}

/** Nesting and counts stay low, which bounds backtracking. */
function sequence(choices: Choices, depth: number, captures: string[]): Search {
  const capture = (): Search => {
    const index = captures.push("") - 1;
    const inside = sequence(choices, depth + 1, captures);
    captures[index] = inside.text;
    return { pattern: `(${inside.pattern})`, text: inside.text };
  };
  const backReference = (): Search => {
    const index = choices.below(Math.min(captures.length, 9));
    return { pattern: `%${index + 1}`, text: captures[index] };
  };
  const place = (): Search => {
    captures.push("");
    return { pattern: "()", text: "" };
  };
  const item = (): Search =>
    choices.weighted([
      [14, () => repeated(choices)],
      [depth < 2 ? 5 : 0, capture],
      [2, place],
      [captures.length > 0 ? 4 : 0, backReference],
      [1, () => balanced(choices)],
      [1, () => frontier(choices)],
    ]);
  return joined(choices.several(1, depth === 0 ? 3 : 2, item));
}

function wellFormed(choices: Choices): Search {
  const core = sequence(choices, 0, []);
  const noise = (): string => (choices.percent(45) ? shortText(choices).slice(0, 4) : "");
  const pattern = (choices.percent(15) ? "^" : "") + core.pattern + (choices.percent(15) ? "$" : "");
  return { pattern, text: (noise() + choices.several(1, 3, () => core.text + noise()).join("")).slice(0, 24) };
}

function broken(choices: Choices): Search {
  const { pattern, text } = wellFormed(choices);
  const piece = choices.pick(choices.percent(50) ? oddPieces : brokenPieces);
  const at = choices.pick([pattern.length, 0, choices.below(pattern.length + 1)]);
  return { pattern: choices.percent(25) ? piece : pattern.slice(0, at) + piece + pattern.slice(at), text };
}

/** A piece of the text itself, special characters and all. */
export function plainSearch(choices: Choices): Search {
  const text =
    shortText(choices) + (choices.percent(30) ? choices.pick([".", "%", "a+", "[", "^", "$", "(", "-"]) : "");
  const start = choices.below(text.length + 1);
  const pattern = text.slice(start, start + choices.below(4)) + (choices.percent(10) ? byte(choices) : "");
  return { pattern, text: choices.percent(30) ? text + text : text };
}

export function search(choices: Choices): Search {
  const common = [
    "",
    ".",
    ".*",
    ".-",
    "^",
    "$",
    "^$",
    "a*",
    "a-",
    "a?",
    "%w*",
    "%w+",
    "%s*",
    "()",
    "(.)",
    "(.-)$",
    "^a",
  ];
  return choices.weighted([
    [8, () => ({ pattern: choices.pick(common), text: shortText(choices) })],
    [8, () => plainSearch(choices)],
    [34, () => wellFormed(choices)],
    [8, () => broken(choices)],
    [2, () => ({ pattern: choices.pick(regularPieces), text: choices.pick([...regularPieces, "aa1", "b\na\n"]) })],
    [2, () => ({ pattern: single(choices).pattern + choices.pick(["+", ""]), text: allBytes })],
    [
      1,
      () => ({
        pattern: choices.pick(["(.)", "()"]).repeat(choices.pick([9, 10, 31, 32, 33])),
        text: allBytes.slice(65, 99),
      }),
    ],
    [1, () => ({ pattern: choices.pick(["a*", "^(a-)b", "b", "ab$", "a"]), text: `${"a".repeat(length(choices))}b` })],
  ]);
}
