// The conversions and arithmetic of this folder against lua5.1, on seeded samples.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { requireTool } from "../../harness/testing/require-tool.js";
import { anyNumber } from "../../property/arbitraries/numbers.js";
import { modulo, power } from "./numbers/arithmetic.js";
import { numberToText, parseNumeral } from "./numbers/number-text.js";
import { formatNumber, padText } from "./numbers/printf.js";
import { quote } from "./text/quote.js";

const seed = Number(process.env.MOONPROOF_SEED ?? 51);
const numRuns = Number(process.env.MOONPROOF_RUNS ?? 10_000);
const draw = (arbitrary) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });

const HARNESS = `
  local function unhex(text) return (text:gsub("..", function(pair) return string.char(tonumber(pair, 16)) end)) end
  local function exact(number) return number and ("%.17g"):format(number) or "nil" end
  for line in io.lines() do
    local a, b = line:match("(%x*) (%x*)")
    a, b = unhex(a), unhex(b)
    print(((EXPRESSION):gsub(".", function(byte) return ("%02x"):format(byte:byte()) end)))
  end`;

/** What the reference makes of `expression` for each pair of strings `a` and `b`. */
function askReference(context, expression, pairs) {
  const hex = (text = "") => Buffer.from(text, "latin1").toString("hex");
  const input = pairs.map(([a, b]) => `${hex(a)} ${hex(b)}\n`).join("");
  const lua = requireTool(context, "lua5.1");
  const output = execFileSync(lua, ["-e", HARNESS.replace("EXPRESSION", expression)], { input, maxBuffer: 2 ** 30 });
  const answers = output.toString().split("\n").slice(0, -1);
  expect(answers).toHaveLength(pairs.length);
  return answers.map((answer) => Buffer.from(answer, "hex").toString("latin1"));
}

const numeral = (value) => (Number.isNaN(value) ? "-nan" : Object.is(value, -0) ? "-0" : String(value));
const readExact = (text) => (text === "nil" ? undefined : Number(text.replace("inf", "Infinity")));

function differences(inputs, answers, ours) {
  return inputs
    .map((input, index) => ({ input, ours: ours(input), reference: answers[index] }))
    .filter(({ ours, reference }) => !Object.is(ours, reference));
}

function expectAgreement(inputs, answers, ours) {
  expect(differences(inputs, answers, ours).slice(0, 5)).toEqual([]);
}

function directives(conversions) {
  const precision = fc.oneof(fc.constant(-1), fc.nat(17), fc.nat(99));
  return fc
    .tuple(fc.subarray([..."-+ #0"]), fc.oneof(fc.constant(0), fc.nat(30)), precision, fc.constantFrom(...conversions))
    .map(([flags, width, precision, conversion]) => ({
      text: `%${flags.join("")}${width || ""}${precision < 0 ? "" : `.${precision}`}${conversion}`,
      leftAlign: flags.includes("-"),
      plusSign: flags.includes("+"),
      spaceSign: flags.includes(" "),
      alternate: flags.includes("#"),
      zeroPad: flags.includes("0"),
      width,
      precision,
      conversion,
    }));
}

test("numberToText", (context) => {
  const values = draw(anyNumber);
  const answers = askReference(
    context,
    "tostring(tonumber(a))",
    values.map((value) => [numeral(value)]),
  );
  expectAgreement(values, answers, numberToText);
});

test("formatNumber", (context) => {
  const edges = [0, 0.5, 2.5, 0.25, -1, 256, 999999.5, 99.5, 2 ** 64, -(2 ** 63), 1e19, 1e21, 2.5e21, 9.9999e-5];
  const inputs = draw(fc.tuple(directives("cdiouxXeEfgG"), fc.oneof(anyNumber, fc.constantFrom(...edges))));
  const answers = askReference(
    context,
    "a:format(tonumber(b))",
    inputs.map(([{ text }, value]) => [text, numeral(value)]),
  );
  expectAgreement(inputs, answers, ([directive, value]) => formatNumber(directive, value));
});

test("padText", (context) => {
  const inputs = draw(fc.tuple(directives("s"), fc.string()));
  const answers = askReference(
    context,
    "a:format(b)",
    inputs.map(([directive, text]) => [directive.text, text]),
  );
  expectAgreement(inputs, answers, ([directive, text]) => padText(directive, text));
});

test("quote", (context) => {
  const inputs = Array.from({ length: 256 }, (_, byte) => `${String.fromCharCode(byte)}1`);
  expectAgreement(
    inputs,
    askReference(
      context,
      "('%q'):format(a)",
      inputs.map((text) => [text]),
    ),
    quote,
  );
});

test("parseNumeral", (context) => {
  const pieces = [..."019.eEp-+ \t\v\0()afx_\xa0", "0x", "0X", "inf", "inity", "NaN", "123456789"];
  const digits = fc.string({ unit: fc.constantFrom(..."000088ffF17"), maxLength: 20, size: "max" });
  const exponent = fc.tuple(fc.constantFrom(0, -1070, 1000), fc.integer({ min: -70, max: 70 })).map(([a, b]) => a + b);
  const inputs = draw(
    fc.oneof(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }),
      fc.tuple(digits, digits, exponent).map(([whole, fraction, twos]) => `0x${whole}.${fraction}p${twos}`),
    ),
  );
  const answers = askReference(
    context,
    "exact(tonumber(a))",
    inputs.map((text) => [text]),
  );
  expectAgreement(inputs, answers.map(readExact), parseNumeral);
});

function askArithmetic(context, operator, pairs) {
  const expression = `exact(tonumber(a) ${operator} tonumber(b))`;
  return askReference(
    context,
    expression,
    pairs.map((pair) => pair.map(numeral)),
  ).map(readExact);
}

const SPECIAL = [0, 1, 0.5, 2, 3, 2 ** 53, 1e300, Number.MAX_VALUE, Number.MIN_VALUE, Infinity, NaN].flatMap(
  (value) => [value, -value],
);
const SPECIAL_PAIRS = SPECIAL.flatMap((a) => SPECIAL.map((b) => [a, b]));

test("modulo", (context) => {
  const pairs = [...SPECIAL_PAIRS, ...draw(fc.tuple(anyNumber, anyNumber))];
  expectAgreement(pairs, askArithmetic(context, "%", pairs), ([a, b]) => modulo(a, b));
});

test("power of special values, and every power of 2 and 10", (context) => {
  const exponents = Array.from({ length: 2200 }, (_, index) => index - 1100);
  const pairs = [
    ...SPECIAL_PAIRS,
    ...[2, -2, 0.5, 10].flatMap((base) => exponents.map((exponent) => [base, exponent])),
  ];
  expectAgreement(pairs, askArithmetic(context, "^", pairs), ([a, b]) => power(a, b));
});

test.for([
  ["ordinary", -40, 40],
  ["nearly underflowing", -746, -705],
  ["nearly overflowing", 700, 711],
])("power with %s results differs rarely, and in the last bit only", ([, lowest, highest], context) => {
  const fraction = fc.integer({ min: 1, max: 1e15 }).map((count) => count / 1e15);
  const pairs = draw(fc.tuple(fraction, fraction)).map(([a, b]) => [
    a * 100,
    (lowest + b * (highest - lowest)) / Math.log(a * 100),
  ]);
  const found = differences(pairs, askArithmetic(context, "^", pairs), ([a, b]) => power(a, b));
  expect(found.length / pairs.length).toBeLessThan(0.002);
  for (const { ours, reference } of found) {
    const [ourBits, referenceBits] = new BigInt64Array(Float64Array.of(ours, reference).buffer);
    expect(Math.abs(Number(ourBits - referenceBits))).toBe(1);
  }
});
