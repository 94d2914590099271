// Arguments for library calls, as Lua source, drawn mostly from the edges. No number here is NaN, and none that may
// be cast to an integer lies outside 64 bits: C leaves those casts undefined.
import { quoteBytes } from "../../../../support/byte-text.js";
import type { Choices } from "../choices.js";

export const list = (items: string): string[] => items.split(/\s*,\s*/);

export const allBytes = String.fromCharCode(...Array.from({ length: 256 }, (_, byte) => byte));

/** The bytes on either side of each boundary between character classes, and those that quoting treats apart. */
const edgeBytes =
  "\0\x01\b\t\n\v\f\r\x0e\x1a\x1b\x1f !\"%'/09:@AFGZ[\\]_`afgz{~\x7f\x80\x85\xa0\xb5\xc9\xdf\xe9\xfe\xff";

/** Lengths around the sizes at which implementations change buffers or representation. */
const edgeLengths = [15, 16, 17, 31, 32, 33, 40, 41, 63, 64, 65, 99, 100, 101, 127, 128, 129, 255, 256, 257];
const bufferLengths = [511, 512, 513, 1000, 1023, 1024, 1025, 4095, 4096, 4097, 8191, 8192, 8193, 16385];

export function byte(choices: Choices): string {
  return choices.weighted([
    [4, () => choices.pick([..."abcAB1 "])],
    [1, () => choices.pick([..."\0\0\xff\n\r\x80"])],
    [3, () => edgeBytes[choices.below(edgeBytes.length)]],
    [2, () => allBytes[choices.below(256)]],
  ]);
}

export function shortText(choices: Choices): string {
  return choices.weighted([
    [3, () => "abcdefghijkl".slice(0, choices.below(13))],
    [5, () => choices.several(0, 6, () => byte(choices)).join("")],
    [2, () => choices.several(0, 9, () => choices.pick(["a", "b"])).join("")],
    [1, () => choices.pick(["", "hello world", " padded ", "a.b-c", "x=1, y=2", "50%", "\r\n", "a\0b", "\x001"])],
    [
      1,
      () =>
        choices.pick([
          "caf\xc3\xa9",
          "\xe2\x82\xac",
          "\xf0\x9f\x8c\x99",
          "\xc3\x89\xc3\x9f",
          "\xed\xa0\x80",
          "Hello World",
          "12",
          "(a(b)c)",
        ]),
    ],
  ]);
}

export function length(choices: Choices): number {
  return choices.weighted([
    [6, () => choices.pick(edgeLengths)],
    [3, () => choices.between(13, 300)],
    [1, () => choices.pick(bufferLengths)],
  ]);
}

export function text(choices: Choices): string {
  return choices.weighted([
    [44, () => shortText(choices)],
    [1, () => allBytes],
    [1, () => allBytes.slice(choices.below(256)).slice(0, 32)],
    [3, () => shortText(choices).padStart(length(choices), choices.pick(["x", "abC", "0123456789"]))],
  ]);
}

/** An argument that stands for a string, with the length it has: now and then it is a number. */
export function subject(choices: Choices): { source: string; size: number } {
  if (choices.percent(4)) {
    const source = choices.pick(["12345", "0", "-7", "1.5", "1e+15", "1e+100", "0.1"]);
    return { source, size: source.length };
  }
  const bytes = text(choices);
  return { source: quoteBytes(bytes), size: bytes.length };
}

/** An integer near the ends of a sequence of `size` items, now and then written as a fraction or a string. */
export function nearPosition(choices: Choices, size: number): string {
  const position = choices.weighted([
    [4, () => choices.pick([1, 0, -1, 2, -2])],
    [3, () => size + choices.pick([0, 1, -1, 2])],
    [3, () => -size + choices.pick([0, -1, 1, -2])],
    [4, () => choices.between(0, size + 1)],
    [2, () => -choices.between(0, size + 3)],
    [1, () => choices.pick([100, -100, 255, 256, 1000])],
  ]);
  return disguise(choices, position);
}

export function position(choices: Choices, size: number): string {
  if (!choices.percent(7)) return nearPosition(choices, size);
  return choices.pick(["2^31 - 1", "2^31", "-2^31", "-2^31 - 1", "2^32", "2^32 + 1", "2^53", "-2^53", "65536", "-1e9"]);
}

/** An integer in one of the forms that the library converts. */
export function disguise(choices: Choices, integer: number): string {
  return choices.weighted([
    [22, () => String(integer)],
    [2, () => `${integer}${choices.pick([".5", ".9", ".1"])}`],
    [1, () => choices.pick([`"${integer}"`, `" ${integer} "`, `"${integer}.0"`, `"${integer}e0"`])],
  ]);
}

/** A value of any type, for a place that expects one type. */
export function misfit(choices: Choices): string {
  return choices.pick([
    "nil",
    "nil",
    "false",
    "true",
    "{}",
    '""',
    '"x"',
    '"2"',
    '"0x2"',
    "0",
    "2",
    "-1",
    "1.5",
    "function() end",
    "coroutine.create(function() end)",
    'setmetatable({}, {__tostring = function() return "1" end})',
  ]);
}

/** Now and then spoils an argument list: a value of the wrong type, too few values or too many. */
export function spoil(choices: Choices, given: readonly string[]): string[] {
  return choices.weighted([
    [86, () => [...given]],
    [8, () => (given.length > 0 ? given.with(choices.below(given.length), misfit(choices)) : [misfit(choices)])],
    [3, () => given.slice(0, choices.below(given.length + 1))],
    [3, () => [...given, misfit(choices)]],
  ]);
}

/** Some leading part of the optional arguments, in which any may be an explicit nil. */
export function optional(choices: Choices, ...builders: (() => string)[]): string[] {
  const count = Math.min(choices.below(builders.length + 2), builders.length);
  return builders.slice(0, count).map((build) => (choices.percent(6) ? "nil" : build()));
}

/** Statements that run `statement`, and print the error if it raises one. */
export function checked(statement: string): string {
  return `check(function() ${statement} end)`;
}
