// What is out of the ordinary about one argument. A word of small letters and a digit from 1 to 9 have no traits.

/** An argument that has one of these has those before it too, so a rule needs only the last. */
export const LADDERS: readonly (readonly string[])[] = [
  ["is over 9", "is over 255", "is 2^31 or more", "is over 2^53"],
  ["is over 15 long", "is over 99 long", "is over 1000 long"],
];

export function lengthTraits(length: number): string[] {
  if (length === 0) return ["is empty"];
  return LADDERS[1].filter((_, step) => length > [15, 99, 1000][step]);
}

export function numberTraits(value: number): string[] {
  if (Number.isNaN(value)) return ["is NaN"];
  const size = Math.abs(value);
  const traits = LADDERS[0].filter((_, step) => size > [9, 255, 2 ** 31 - 2, 2 ** 53][step]);
  if (size === Infinity) traits.push("is infinite");
  else if (!Number.isInteger(value)) traits.push("has a fraction");
  if (value === 0) traits.push("is zero");
  if (value < 0 || Object.is(value, -0)) traits.push("is negative");
  return traits;
}

const BYTE_CLASSES: readonly (readonly [string, RegExp])[] = [
  ["has NUL", /\0/],
  ["has \\n", /\n/],
  ["has \\r", /\r/],
  ["has a control byte", /[\x01-\t\v\f\x0e-\x1f\x7f]/],
  ["has a high byte", /[\x80-\xff]/],
  ["has a space", / /],
];

function byteTraits(bytes: string): string[] {
  return BYTE_CLASSES.flatMap(([trait, members]) => (members.test(bytes) ? trait : []));
}

function having(pieces: readonly string[] | null): string[] {
  return (pieces ?? []).map((piece) => `has ${piece}`);
}

export function textTraits(bytes: string): string[] {
  const classes = [/[A-Z]/.test(bytes) && "a capital", /[!-/:-@[-`{-~]/.test(bytes) && "punctuation"];
  if (/\d/.test(bytes)) classes.push("a digit");
  return [...lengthTraits(bytes.length), ...byteTraits(bytes), ...having(classes.filter((name) => name !== false))];
}

export function patternTraits(bytes: string): string[] {
  const items = bytes.match(/%[a-z]|%\d|\(\)|[%^$([*+?.-]/gi)?.map((item) => item.toLowerCase().replace(/\d/, "1"));
  return [...lengthTraits(bytes.length), ...byteTraits(bytes), ...having(items ?? null)];
}

/** For `string.format`. */
export function formatTraits(bytes: string): string[] {
  const pieces = [...bytes.matchAll(/%([-+ #0]*)(\d*)(\.\d*)?([a-z%]?)/gi)].flatMap(
    ([, flags, width, point, letter]) => [
      `%${letter.toLowerCase().replace("i", "d")}`,
      ...[...flags].map((flag) => `the flag '${flag}'`),
      ...(width ? ["a width"] : []),
      ...(point ? ["a precision"] : []),
    ],
  );
  return [...byteTraits(bytes.replaceAll(" ", "")), ...having(pieces)];
}

/** For `os.date`. */
export function dateTraits(bytes: string): string[] {
  return [...byteTraits(bytes), ...having(bytes.match(/%[a-z%]?|\*t|^!/gi))];
}

export function numeralTraits(bytes: string): string[] {
  const marks = bytes.toLowerCase().match(/0[xbo]|inf|nan|(?<=[\d.])[ep]|[-+.]|(?<![\w.])0(?=\d)/g);
  return [...lengthTraits(bytes.length), ...byteTraits(bytes), ...having(marks)];
}

const KEYWORDS =
  "and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|then|true|until|while";
const NOTABLE_TOKEN = new RegExp(
  String.raw`\b(?:${KEYWORDS})\b|\\[^]|\b0[xb]|(?<=\d)(?:[ep]|u?ll|i\b)|\[=*\[|--|\.\.\.?|::|[!~]=|[;:{#!$&|@?\`~]`,
  "gi",
);

/** For Lua source. */
export function sourceTraits(bytes: string): string[] {
  const tokens = bytes.match(NOTABLE_TOKEN)?.map((token) => token.toLowerCase().replace(/=+(?=\[)/, ""));
  const named = tokens?.map((token) =>
    token
      .replace(/\\[^\dxzuabfnrtv\\"'\r\n]/, "an unknown escape")
      .replace(/\\[\r\n]/, "an escaped line end")
      .replace(/\\\d/, "a decimal escape"),
  );
  return [...byteTraits(bytes.replaceAll(" ", "")), ...having(named ?? null)];
}

/** For a mode or an option, in which every letter counts. */
export function optionTraits(bytes: string): string[] {
  return [...byteTraits(bytes), ...having(bytes.match(/set|cur|end|full|line|no|\*[a-z]|[a-z+]/gi))];
}
