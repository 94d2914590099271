// The traits of a program: the library functions, metamethods and constructs that its text has.
import { STANDARD_NAMES } from "../../../support/manual.js";
import type { Traits } from "./known.js";

const HOT = "long loop";

const CONSTRUCTS: Readonly<Record<string, RegExp>> = {
  "numeric for": /\bfor \w+ =/,
  "generic for": /\bfor [\w, ]+ in\b/,
  while: /\bwhile\b/,
  repeat: /\brepeat\b/,
  break: /\bbreak\b/,
  "and/or": /\b(?:and|or)\b/,
  not: /\bnot\b/,
  [HOT]: /^(?=[^]*\b(?:for|while|repeat)\b)(?=[^]*(?<!% )\b(?:[5-9]\d|\d{3,})\b)/,
  varargs: /\.\.\./,
  "multiple assignment": /(?:^|;|\b(?:do|then|else)) *(?!local|for|return)[\w.[\]"]+(?:, [\w.[\]"]+)+ =(?!=)/m,
  "several locals": /\blocal \w+,[\w, ]*=/,
  "method call": /:\w+\(/,
  "indexed literal": /\((?:-?[\d.]+|"[^"]*"|nil|true|false)\)[.[]/,
  "operator ..": /(?<!\.)\.\.(?!\.)/,
  "operator #": /#(?!")/,
  "operator ==": /[=~]=/,
  "operator <": /[<>]/,
  "operator +": /\+/,
  "operator -": /-/,
  "operator *": /\*/,
  "operator /": /\//,
  "operator %": /% /,
  "operator ^": /\^/,
};

/** Programs use these to carry values to the output, so they say as little about a fault as a construct does. */
const CARRIERS = ["select", "unpack", "ipairs", "pairs", "setmetatable", "getmetatable", "rawequal", "math.huge"];
const IGNORED = ["print", "pcall", "type", "_G"];
const NAMES = new Set(STANDARD_NAMES.filter((name) => !IGNORED.includes(name)));
const NAME = /(?<![.:\w])[a-z]+(?:\.[a-z]+)?\b(?! =)|:[a-z]+(?=\()|\b__[a-z]+/g;

export function programTraits(source: string): Traits {
  const traits = new Set(Object.keys(CONSTRUCTS).filter((name) => CONSTRUCTS[name].test(source)));
  for (const written of source.match(NAME) ?? []) {
    const name = written.replace(":", "string.");
    if (NAMES.has(name) || name.startsWith("__")) traits.add(name);
  }
  return traits;
}

/** Whether a trait is rare enough to name a fault by itself. */
export function isTelling(trait: string): boolean {
  return !(trait in CONSTRUCTS) && !CARRIERS.includes(trait);
}

/** What stands for a shrunk program in a rule. A fault that needs hot code shows in any form of loop, and in any coroutine. */
export function essenceOfProgram(source: string): string[] {
  const all = [...programTraits(source)].sort();
  const isHot = all.includes(HOT);
  const traits = isHot ? all.filter((trait) => !/ for$|^(while|repeat|break|coroutine\.)/.test(trait)) : all;
  if (traits.some(isTelling)) return traits.filter(isTelling);
  return isHot && traits.includes("varargs") ? [HOT, "varargs"] : traits;
}
