/** Arbitrary byte sequences, and the ways to make a `ByteString` of one. */
import fc from "fast-check";
import { ByteString } from "../../engine/bytes/index.js";

/** NUL, white space, quotes, digits, and the bounds of ASCII and of each kind of UTF-8 byte. */
const EDGE_BYTES = [
  0, 10, 13, 34, 49, 92, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5, 0xff,
];

export const anyByte: fc.Arbitrary<number> = fc.oneof(fc.nat(255), fc.constantFrom(...EDGE_BYTES));

/** So few values that searches hit and occurrences overlap. */
export const commonByte: fc.Arbitrary<number> = fc.constantFrom(0, 97, 255);

/** JavaScript text from all planes, with byte order marks and lone surrogates. */
export const anyText: fc.Arbitrary<string> = fc.string({
  unit: fc.oneof(
    fc.string({ unit: "binary-ascii", minLength: 1, maxLength: 1 }),
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    fc.constantFrom(
      "\xff",
      "\u0100",
      "\u07ff",
      "\u0800",
      "\ud7ff",
      "\ud800",
      "\udfff",
      "\ufeff",
      "\uffff",
      "\u{10ffff}",
    ),
  ),
});

/** Lengths reach past 13, from where V8 keeps slices and ropes rather than copies. */
export const byteList: fc.Arbitrary<number[]> = fc.oneof(
  { withCrossShrink: true },
  fc.array(anyByte, { maxLength: 40, size: "max" }),
  fc.array(commonByte, { maxLength: 20, size: "max" }),
  fc.array(anyByte, { maxLength: 4 }),
  anyText.map((text) => [...Buffer.from(text)]),
);

const PADDING = new Array<number>(16).fill(0xee);

const BUILDERS = {
  of: (bytes) => ByteString.of(...bytes),
  array: (bytes) => ByteString.fromBytes(Uint8Array.from(bytes)),
  arraySpan: (bytes) => ByteString.fromBytes(Uint8Array.of(1, 2, ...bytes, 3).subarray(1), 1, bytes.length),
  latin1: (bytes) => ByteString.fromLatin1(String.fromCharCode(...bytes)),
  wideText: (bytes) => ByteString.fromLatin1(String.fromCharCode(0x20ac, ...bytes).slice(1)),
  hex: (bytes) => ByteString.fromHex(Buffer.from(bytes).toString("hex")),
  slice: (bytes) =>
    ByteString.of(...PADDING, ...bytes, ...PADDING).substring(PADDING.length, PADDING.length + bytes.length),
  appended: (bytes) => bytes.reduce((whole, byte) => whole.concat(ByteString.of(byte)), ByteString.EMPTY),
  prepended: (bytes) => bytes.reduceRight((whole, byte) => ByteString.of(byte).concat(whole), ByteString.EMPTY),
  reversed: (bytes) => ByteString.of(...bytes.toReversed()).reverse(),
} satisfies Record<string, (bytes: number[]) => ByteString>;

/** A recipe for a `ByteString`. It is plain data, so a counterexample shows how the string was made. */
export interface Sample {
  bytes: number[];
  way: keyof typeof BUILDERS;
}

export const way: fc.Arbitrary<Sample["way"]> = fc.constantFrom(...(Object.keys(BUILDERS) as Sample["way"][]));

export function sampleOf(bytes: fc.Arbitrary<number[]>): fc.Arbitrary<Sample> {
  return fc.record({ bytes, way }, { noNullPrototype: true });
}

export const sample: fc.Arbitrary<Sample> = sampleOf(byteList);

export function build({ bytes, way }: Sample): ByteString {
  return BUILDERS[way](bytes);
}
