// Source text, compiled at run time: tokens in all their forms, and programs with one token out of place.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";
import type { CallWriter } from "./generate.js";
import { byte, checked } from "./values.js";

const lineEnd = (choices: Choices): string => choices.pick(["\n", "\n", "\r\n", "\r", "\n\r"]);

function numeral(choices: Choices): string {
  const digits = (): string => choices.pick(["1", "0", "7", "09", "010", "255", "4294967296", "9007199254740993"]);
  const part = (): string => (choices.percent(15) ? "" : digits());
  const exponent = (): string =>
    choices.pick(["e", "E"]) + choices.pick(["", "+", "-"]) + choices.pick(["1", "0", "02", "22", "308", "400", ""]);
  const hexadecimal = ["1", "ff", "A", "0", "e", "7fffffff", "80000000", "100000000", "ffffffffffffffff", "1e2", ""];
  const text = choices.weighted([
    [6, () => digits() + (choices.percent(40) ? `.${part()}` : "") + (choices.percent(35) ? exponent() : "")],
    [1, () => `.${digits()}${choices.percent(35) ? exponent() : ""}`],
    [
      3,
      () => choices.pick(["0x", "0X"]) + choices.pick(hexadecimal) + choices.pick(["", "", "", "", "p1", ".8", "+1"]),
    ],
    [1, () => choices.pick(["0b1", "0o7", "1_000", "1f", "1LL", "1..2", "1 ..2", "1.2.3", "1or 2", "1 or 2", "1e1e1"])],
  ]);
  return `return ${choices.percent(15) ? "-" : ""}${text}`;
}

function quoted(choices: Choices): string {
  const piece = (): string =>
    choices.weighted([
      [4, () => choices.pick([..."ab1 "])],
      [4, () => `\\${choices.pick([..."abfnrtv\\\"'"])}`],
      [4, () => `\\${choices.pick(["0", "00", "000", "7", "65", "065", "0651", "128", "200", "255", "256", "999"])}`],
      [2, () => `\\${lineEnd(choices)}`],
      [2, () => `\\${choices.pick(["x41", "z ", "u{41}", "u0041", "q", "[", "?", "-"])}`],
      [2, () => choices.pick(["\xc3\xa9", "\xff", "\0", "\t", "--", "[[", "\n"])],
    ]);
  const quote = choices.pick(['"', "'"]);
  return `return ${quote}${choices.several(0, 3, piece).join("")}${choices.percent(3) ? "" : quote}`;
}

function longBracket(choices: Choices): string {
  const level = "=".repeat(choices.pick([0, 0, 1, 2, 5]));
  const piece = (): string =>
    choices.weighted([
      [4, () => choices.pick(["a", " ", "\\n", '"', "--"])],
      [4, () => lineEnd(choices)],
      [4, () => choices.pick(["]", "]=", "]=]", "]==]", "[", "[[", "[=["])],
      [1, () => byte(choices)],
    ]);
  const closing = choices.percent(4) ? choices.pick(["", "]", `]${level}=]`]) : `]${level}]`;
  return `[${level}[${choices.several(0, 4, piece).join("")}${closing}`;
}

function comment(choices: Choices): string {
  const short = (): string =>
    choices.pick(["", " text", "[", "[=", "[= [", " [[", "]]", "-[[", "\xff\0"]) + lineEnd(choices);
  return `--${choices.percent(50) ? longBracket(choices) : short()}`;
}

/** The line of an error shows how the line ends before it were counted. */
function lineCount(choices: Choices): string {
  const piece = (): string =>
    choices.weighted([
      [5, () => lineEnd(choices)],
      [1, () => choices.pick([" ", "\t", "\f", "\v"])],
      [1, () => `--${lineEnd(choices)}`],
      [1, () => `--[[${lineEnd(choices)}]]`],
      [1, () => `local s = [[${lineEnd(choices)}${choices.pick(["", lineEnd(choices)])}]] `],
      [1, () => `local s = "\\${lineEnd(choices)}" `],
    ]);
  const source = `${choices.several(1, 5, piece).join("")}error("at")`;
  return checked(`show(select(2, pcall(compile(${quoteBytes(source)}))))`);
}

const STATEMENTS =
  `a = 1 | a , b = b , a | local a , b = 1 | f ( ) | f ( a , ... ) | f "s" | f { } | a . b : c ( ) | a [ 1 ] = - a ^ 2
  | ( f ) ( ) | ( a ) . b = not a | a = { 1 , b = 2 ; [ 3 ] = 4 , } | a = a .. # b | a = a < b or a ~= b | do end | f ( ) ;
  | if a then elseif b then else end | while a do break end | repeat until a | for a = 1 , 2 do end | for a , b in f do end
  | function a . b : c ( d , ... ) end | local function f ( ) return end | a = function ( ) return a , b ; end | return f ( )`
    .split("|")
    .map((statement) => statement.trim().split(" "));
const TOKENS = [...new Set(STATEMENTS.flat())];
/** From later versions of Lua and from other languages. */
const FOREIGN = [
  "goto",
  "goto a",
  "::a::",
  "continue",
  "!=",
  "!",
  "//",
  "&",
  "|",
  "~",
  "<<",
  "+=",
  "$",
  "@",
  "?",
  "`",
  "\xc3\xa9",
];

function brokenSyntax(choices: Choices): string {
  const tokens = choices.several(1, 2, () => choices.pick(STATEMENTS)).flat();
  const at = choices.below(tokens.length);
  const other = (): string => choices.pick(choices.percent(25) ? FOREIGN : TOKENS);
  const changed = choices.weighted([
    [1, () => tokens],
    [3, () => tokens.toSpliced(at, 1)],
    [3, () => tokens.toSpliced(at, 0, other())],
    [3, () => tokens.with(at, other())],
    [1, () => tokens.toSpliced(at, 0, tokens[at])],
    [1, () => tokens.slice(0, at)],
    [2, () => tokens.toSpliced(at, 0, "\n")],
  ]);
  return checked(`show(type(compile(${quoteBytes(changed.join(" "))})))`);
}

function evaluated(write: (choices: Choices) => string): (choices: Choices) => string {
  return (choices) => checked(`show(compile(${quoteBytes(write(choices))})())`);
}

export const sourceCalls: readonly CallWriter[] = [
  ["numeral", 3, evaluated(numeral)],
  ["escape", 3, evaluated(quoted)],
  ["long bracket", 2, evaluated((choices) => `return ${longBracket(choices)}`)],
  ["comment", 1, evaluated((choices) => `return 1 ${comment(choices)} + 2`)],
  ["line end", 1, lineCount],
  ["syntax", 6, brokenSyntax],
];
