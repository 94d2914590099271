/** Round trips of Lua's text rules. luaparse reads the literals and names, so no code is shared with the engine. */
import assert from "node:assert/strict";
import fc from "fast-check";
import luaparse from "luaparse";
import { ByteString, isKeyword, isValidName, numberToText, parseNumeral, quote } from "../../engine/bytes/index.js";
import { anyText, build, sample } from "../arbitraries/bytes.js";
import { anyNumber } from "../arbitraries/numbers.js";
import type { NamedProperty } from "../named-property.js";

/** The value of a string literal, both with one byte in each code unit. */
function readLiteral(source: string): string {
  const [statement] = luaparse.parse(`return ${source}`, { luaVersion: "5.1", encodingMode: "pseudo-latin1" }).body;
  assert.ok(statement.type === "ReturnStatement" && statement.arguments.length === 1);
  const [literal] = statement.arguments;
  assert.ok(literal.type === "StringLiteral");
  return literal.value;
}

function declaresLocal(name: string): boolean {
  try {
    const [statement] = luaparse.parse(`local ${name} = 1`, { luaVersion: "5.1" }).body;
    return statement.type === "LocalStatement" && statement.variables[0].name === name;
  } catch {
    return false;
  }
}

/** A positive finite double rounded to 14 digits, ties to even, from its leading 100 digits. */
function roundTo14Digits(size: number): number {
  const [mantissa, exponent] = size.toExponential(99).split("e");
  const digits = mantissa.replace(".", "");
  const kept = Number(digits.slice(0, 14));
  const roundsUp = /^50*$/.test(digits.slice(14)) ? kept % 2 === 1 : digits[14] >= "5";
  return Number(`${kept + Number(roundsUp)}e${Number(exponent) - 13}`);
}

function hexNumeral(value: number): string {
  const bits = new BigUint64Array(Float64Array.of(value).buffer)[0];
  const biased = Number((bits >> 52n) & 0x7ffn);
  const fraction = (bits % 2n ** 52n).toString(16).padStart(13, "0");
  return `${bits >> 63n ? "-" : ""}0x${biased === 0 ? 0 : 1}.${fraction}p${Math.max(biased, 1) - 1023}`;
}

export function textRuleProperties(): NamedProperty[] {
  const finite = anyNumber.filter(Number.isFinite);
  const space = fc.string({ unit: fc.constantFrom(..." \t\n\v\f\r"), maxLength: 2 });
  const word = fc.string({
    unit: fc.constantFrom(..."aZ_9 .\né", "end", "or", "if", "else", "nil", "goto"),
    maxLength: 3,
  });
  return [
    {
      name: "numberToText reads back as the number rounded to 14 digits",
      property: fc.property(anyNumber, (value) => {
        const text = numberToText(value);
        if (value === 0 || !Number.isFinite(value)) return assert.equal(parseNumeral(text), value);
        const size = roundTo14Digits(Math.abs(value));
        assert.equal(parseNumeral(text), Math.sign(value) * size);
        const isFixed = size >= 1e-4 && size < 1e14;
        assert.match(text, isFixed ? /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/ : /^-?[1-9](\.\d*[1-9])?e[-+][1-9]?\d\d$/);
      }),
    },
    {
      name: "parseNumeral reads decimal and hexadecimal numerals exactly",
      property: fc.property(finite, space, space, (value, before, after) => {
        const decimals = Object.is(value, -0) ? ["-0"] : [String(value), value.toPrecision(17)];
        for (const numeral of [...decimals, hexNumeral(value), hexNumeral(value).toUpperCase()]) {
          assert.equal(parseNumeral(before + numeral + after), value);
          assert.equal(parseNumeral(ByteString.from(numeral)), value);
          assert.equal(parseNumeral(`${numeral}${after}z`), undefined);
        }
      }),
    },
    {
      name: "quote of a ByteString is ASCII and reads back equal",
      property: fc.property(sample, (subject) => {
        const literal = quote(build(subject));
        assert.match(literal, /^[ -~\n]*$/);
        assert.equal(readLiteral(literal), String.fromCharCode(...subject.bytes));
      }),
    },
    {
      name: "quote of text reads back equal",
      property: fc.property(anyText, (text) => {
        assert.equal(readLiteral(Buffer.from(quote(text)).toString("latin1")), Buffer.from(text).toString("latin1"));
      }),
    },
    {
      name: "isValidName and isKeyword agree with a parser",
      property: fc.property(word, (text) => {
        for (const form of [text, ByteString.from(text)]) {
          assert.equal(isValidName(form), declaresLocal(text));
          assert.equal(isKeyword(form), /^[a-z]+$/.test(text) && !declaresLocal(text));
        }
      }),
    },
  ];
}
