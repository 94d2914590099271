/** Properties of `ByteString`'s conversions, with Node's `Buffer` as the independent model where it has the same one. */
import assert from "node:assert/strict";
import { isUtf8 } from "node:buffer";
import { Readable } from "node:stream";
import fc from "fast-check";
import { ByteString, type Endianness, type NumberFormat } from "../../engine/bytes/index.js";
import { anyText, build, byteList, sample } from "../arbitraries/bytes.js";
import { edgeIndex } from "../arbitraries/indices.js";
import type { NamedProperty } from "../named-property.js";
import { assertBytes, assertRefused, base32, fits } from "./model.js";

function textProperties(): NamedProperty[] {
  return [
    {
      name: "ByteString from text",
      property: fc.property(anyText, (text) => {
        assertBytes(ByteString.fromUtf8(text), [...Buffer.from(text)]);
        const units = text.split("").map((unit) => unit.charCodeAt(0));
        const position = units.findIndex((unit) => unit > 255);
        if (position < 0) assertBytes(ByteString.fromLatin1(text), units);
        else assertRefused(() => ByteString.fromLatin1(text), position);
      }),
    },
    {
      name: "ByteString to text",
      property: fc.property(sample, (subject) => {
        const string = build(subject);
        const buffer = Buffer.from(subject.bytes);
        assert.equal(string.toLatin1(), buffer.toString("latin1"));
        assert.equal(string.toString(), buffer.toString());
        assert.equal(string.isValidUtf8(), isUtf8(buffer));
        if (isUtf8(buffer)) assert.equal(string.toUtf8(), buffer.toString());
        else assert.throws(() => string.toUtf8(), /^TypeError: invalid UTF-8 at offset \d+$/);
      }),
    },
  ];
}

interface CodecModel {
  decode: (text: string) => ByteString;
  encode: (bytes: number[]) => string;
  /** Brings the other accepted spelling of the digits to the one that `encode` writes. */
  normalize: (text: string) => string;
}

const CODECS: Record<string, CodecModel> = {
  hex: {
    decode: ByteString.fromHex,
    encode: (bytes) => Buffer.from(bytes).toString("hex"),
    normalize: (text) => text.toLowerCase(),
  },
  base32: { decode: ByteString.fromBase32, encode: base32, normalize: (text) => text.toUpperCase() },
  base64: {
    decode: ByteString.fromBase64,
    encode: (bytes) => Buffer.from(bytes).toString("base64"),
    normalize: (text) => text.replaceAll("-", "+").replaceAll("_", "/"),
  },
};

function codecProperties(): NamedProperty[] {
  const insertion = fc.string({ unit: fc.constantFrom(..."Aa0f7/_=g! \0é\u0141"), maxLength: 2 });
  return [
    {
      name: "ByteString to and from hex, base32 and base64",
      property: fc.property(sample, (subject) => {
        const { bytes } = subject;
        const string = build(subject);
        const url = Buffer.from(bytes).toString("base64url");
        const [hex, text32, text64] = Object.values(CODECS).map(({ encode }) => encode(bytes));
        assert.deepEqual(
          [string.toHex(), string.toBase32(), string.toBase64(), string.toBase64Url(), string.toJSON()],
          [hex, text32, text64, url, text64],
        );
        for (const text of [hex, hex.toUpperCase()]) assertBytes(ByteString.fromHex(text), bytes);
        for (const text of [text32, text32.toLowerCase().replaceAll("=", "")])
          assertBytes(ByteString.fromBase32(text), bytes);
        for (const text of [text64, url]) assertBytes(ByteString.fromBase64(text), bytes);
      }),
    },
    ...Object.entries(CODECS).map(([name, { decode, encode, normalize }]) => ({
      name: `ByteString refuses damaged ${name} or loses nothing of it`,
      property: fc.property(
        fc
          .tuple(byteList.map(encode), fc.nat(8), fc.nat(2), insertion)
          .map(([text, fromEnd, removed, inserted]) => [...text].toSpliced(-fromEnd - 1, removed, inserted).join("")),
        (text) => {
          let decoded: ByteString;
          try {
            decoded = decode(text);
          } catch (error) {
            return assert.match(String(error), new RegExp(`^SyntaxError: invalid ${name}: .* at position \\d+$`));
          }
          const canonical = encode([...decoded]);
          assert.equal(normalize(text), text.includes("=") ? canonical : canonical.replaceAll("=", ""));
        },
      ),
    })),
  ];
}

const INTEGER_FORMATS: NumberFormat[] = ["int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"];

function bitsOf(format: NumberFormat): number {
  return Number(format.replace(/\D+/, ""));
}

function readBigEndian(bytes: number[], format: NumberFormat): number | bigint {
  if (format === "float32") return Buffer.from(bytes).readFloatBE();
  if (format === "float64") return Buffer.from(bytes).readDoubleBE();
  const value = bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), format[0] === "i" && bytes[0] > 127 ? -1n : 0n);
  return bytes.length === 8 ? value : Number(value);
}

function numberProperties(): NamedProperty[] {
  const endianness = fc.constantFrom<Endianness>("big", "little");
  const read = fc
    .tuple(sample, fc.constantFrom<NumberFormat>(...INTEGER_FORMATS, "float32", "float64"), edgeIndex)
    .map(([subject, format, offset]) => ({
      ...subject,
      format,
      offset: offset(Math.max(subject.bytes.length - bitsOf(format) / 8, 0)),
    }));
  const nearLimit = fc
    .tuple(fc.constantFrom(0n, 7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n), fc.constantFrom(1n, -1n), fc.bigInt(-1n, 1n))
    .map(([bits, sign, step]) => sign * 2n ** bits + step);
  return [
    {
      name: "ByteString.readNumber, and fromNumber back",
      property: fc.property(read, endianness, ({ format, offset, ...subject }, order) => {
        const size = bitsOf(format) / 8;
        const readNumber = (): number | bigint => build(subject).readNumber(format, offset, order);
        if (!fits(offset, size, subject.bytes.length))
          return assertRefused(readNumber, offset, size, subject.bytes.length);
        const bytes = subject.bytes.slice(offset, offset + size);
        const value = readBigEndian(order === "big" ? bytes : bytes.toReversed(), format);
        assert.equal(readNumber(), value);
        if (!Number.isNaN(value)) assertBytes(ByteString.fromNumber(value, format, order), bytes);
      }),
    },
    {
      name: "ByteString.fromNumber takes exactly the integers that fit",
      property: fc.property(nearLimit, fc.constantFrom(...INTEGER_FORMATS), endianness, (value, format, order) => {
        const count = 2n ** BigInt(bitsOf(format));
        const lowest = format[0] === "u" ? 0n : -count / 2n;
        const write = (): ByteString => ByteString.fromNumber(value, format, order);
        if (value < lowest || value >= lowest + count) assert.throws(write, RangeError);
        else assert.equal(BigInt(write().readNumber(format, 0, order)), value);
      }),
    },
  ];
}

function streamProperty(): NamedProperty {
  const sources = {
    array: (chunks) => chunks,
    node: (chunks) => Readable.from(chunks),
    web: (chunks) => ByteString.join(chunks).toStream(),
    async *reusedBuffer(chunks) {
      for (const chunk of chunks) {
        yield chunk;
        chunk.fill(0);
      }
    },
  } satisfies Record<string, (chunks: Uint8Array[]) => Parameters<typeof ByteString.fromStream>[0]>;
  const kind = fc.constantFrom(...(Object.keys(sources) as (keyof typeof sources)[]));
  return {
    name: "ByteString.fromStream and toStream",
    property: fc.asyncProperty(
      fc.array(byteList, { maxLength: 4 }),
      kind,
      fc.constantFrom(0, 1, -1),
      async (chunks, kind, spare) => {
        const bytes = chunks.flat();
        const maxLength = bytes.length + spare;
        const reading = ByteString.fromStream(sources[kind](chunks.map((chunk) => Uint8Array.from(chunk))), {
          maxLength,
        });
        if (spare < 0) await assert.rejects(reading, RangeError);
        else assertBytes(await reading, bytes);
      },
    ),
  };
}

export function conversionProperties(): NamedProperty[] {
  return [...textProperties(), ...codecProperties(), ...numberProperties(), streamProperty()];
}
