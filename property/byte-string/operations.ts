/** Properties of the `ByteString` operations that search, combine and compare. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { ByteString, type BytesLike } from "../../engine/bytes/index.js";
import { anyByte, build, byteList, commonByte, sample, sampleOf, way } from "../arbitraries/bytes.js";
import { edgeIndex } from "../arbitraries/indices.js";
import type { NamedProperty } from "../named-property.js";
import * as model from "./model.js";
import { assertBytes, assertRefused, fits } from "./model.js";

/** Every form in which an argument can carry `bytes`. */
function formsOf(bytes: number[]): BytesLike[] {
  const text = Buffer.from(bytes).toString();
  const forms = [ByteString.of(...bytes), Uint8Array.from(bytes)];
  return Buffer.from(text).equals(Buffer.from(bytes)) ? [...forms, text] : forms;
}

function needleFormsOf(bytes: number[]): (BytesLike | number)[] {
  return bytes.length === 1 ? [...formsOf(bytes), bytes[0]] : formsOf(bytes);
}

function searchProperties(): NamedProperty[] {
  const searched = fc
    .tuple(
      sample,
      fc.array(commonByte, { maxLength: 3 }),
      fc.option(fc.tuple(fc.nat(20), fc.nat(5))),
      fc.option(edgeIndex),
    )
    .map(([subject, stranger, part, from]) => ({
      ...subject,
      needle: part && part[0] % 3 !== 2 ? subject.bytes.slice(part[0]).slice(0, part[1] + 1) : stranger,
      from: from?.(subject.bytes.length),
    }));
  const searches = {
    indexOf: (offsets, _bytes, _needle, from = 0) => offsets.find((offset) => offset >= from) ?? -1,
    lastIndexOf: (offsets, bytes, _needle, from = bytes.length) => offsets.findLast((offset) => offset <= from) ?? -1,
    includes: (offsets, _bytes, _needle, from = 0) => offsets.some((offset) => offset >= from),
    startsWith: (offsets, _bytes, _needle, from = 0) => offsets.includes(from),
    endsWith: (offsets, bytes, needle, end = bytes.length) => offsets.includes(end - needle.length),
  } satisfies Record<string, (offsets: number[], bytes: number[], needle: number[], from?: number) => unknown>;

  return [
    ...(Object.keys(searches) as (keyof typeof searches)[]).map((method) => ({
      name: `ByteString.${method}`,
      property: fc.property(searched, ({ needle, from, ...subject }) => {
        const { bytes } = subject;
        const string = build(subject);
        for (const form of needleFormsOf(needle)) {
          if (fits(from ?? 0, 0, bytes.length)) {
            assert.equal(
              string[method](form, from),
              searches[method](model.offsetsOf(bytes, needle), bytes, needle, from),
            );
          } else assertRefused(() => string[method](form, from), from, bytes.length);
        }
      }),
    })),
    {
      name: "ByteString.count and replace",
      property: fc.property(
        searched,
        fc.array(commonByte, { maxLength: 3 }),
        ({ needle, from: limit, ...subject }, replacement) => {
          const string = build(subject);
          for (const form of needleFormsOf(needle)) {
            assert.equal(string.count(form), model.separateOffsetsOf(subject.bytes, needle).length);
            const replace = (): ByteString => string.replace(form, Uint8Array.from(replacement), limit);
            if (limit === undefined || limit === Infinity || fits(limit, 0, Number.MAX_SAFE_INTEGER)) {
              assertBytes(replace(), model.replaced(subject.bytes, needle, replacement, limit ?? Infinity));
            } else assertRefused(replace, limit);
          }
        },
      ),
    },
  ];
}

function buildingProperties(): NamedProperty[] {
  return [
    {
      name: "ByteString.from, length, iteration and reverse",
      property: fc.property(sample, (subject) => {
        const string = build(subject);
        assertBytes(string.reverse(), subject.bytes.toReversed());
        assertBytes(string, subject.bytes);
        assert.deepEqual([...string], subject.bytes);
        for (const form of formsOf(subject.bytes)) assertBytes(ByteString.from(form), subject.bytes);
      }),
    },
    {
      name: "ByteString.concat and join",
      property: fc.property(sample, fc.array(sample, { maxLength: 4 }), (first, others) => {
        const parts = others.map(({ bytes }) => bytes);
        assertBytes(build(first).concat(...others.map(build)), [first.bytes, ...parts].flat());
        assertBytes(ByteString.join(others.map(build)), parts.flat());
        const joined = parts.flatMap((part, index) => (index === 0 ? part : [...first.bytes, ...part]));
        for (const separator of formsOf(first.bytes))
          assertBytes(ByteString.join(others.map(build).values(), separator), joined);
      }),
    },
    {
      name: "ByteString.repeat",
      property: fc.property(
        sample,
        edgeIndex.map((count) => count(3)),
        (subject, count) => {
          const repeat = (): ByteString => build(subject).repeat(count);
          const length = subject.bytes.length * count;
          if (!fits(count, 0, Number.MAX_SAFE_INTEGER)) assertRefused(repeat, count);
          else if (length > ByteString.MAX_LENGTH) assertRefused(repeat, length, ByteString.MAX_LENGTH);
          else
            assertBytes(
              repeat(),
              Array.from({ length }, (_, index) => subject.bytes[index % subject.bytes.length]),
            );
        },
      ),
    },
  ];
}

function bitwiseProperties(): NamedProperty[] {
  const shifted = fc
    .tuple(sample, edgeIndex)
    .map(([subject, bits]) => ({ ...subject, bits: bits(8 * subject.bytes.length) }));
  return [
    {
      name: "ByteString.and, or, xor and not",
      property: fc.property(fc.array(fc.tuple(anyByte, anyByte), { maxLength: 20 }), way, (pairs, way) => {
        const [left, right] = [0, 1].map((side) => build({ bytes: pairs.map((pair) => pair[side]), way }));
        assertBytes(
          left.and(right),
          pairs.map(([a, b]) => a & b),
        );
        assertBytes(
          left.or(right),
          pairs.map(([a, b]) => a | b),
        );
        assertBytes(
          left.xor(right),
          pairs.map(([a, b]) => a ^ b),
        );
        assertBytes(
          left.not(),
          pairs.map(([a]) => 255 - a),
        );
        for (const method of ["and", "or", "xor"] as const) {
          assertRefused(() => left[method](right.concat("x")), pairs.length, pairs.length + 1);
          assertRefused(() => left.concat("x")[method](right), pairs.length, pairs.length + 1);
        }
      }),
    },
    {
      name: "ByteString.shiftLeft and shiftRight",
      property: fc.property(shifted, ({ bits, ...subject }) => {
        const string = build(subject);
        if (!fits(bits, 0, Number.MAX_SAFE_INTEGER)) {
          assertRefused(() => string.shiftLeft(bits), bits);
          return assertRefused(() => string.shiftRight(bits), bits);
        }
        const all = model.toBits(subject.bytes);
        const kept = Math.max(all.length - bits, 0);
        assertBytes(string.shiftLeft(bits), model.fromBits(all.slice(bits).padEnd(all.length, "0")));
        assertBytes(string.shiftRight(bits), model.fromBits(all.slice(0, kept).padStart(all.length, "0")));
      }),
    },
  ];
}

function comparisonProperty(): NamedProperty {
  const tail = sampleOf(fc.array(fc.oneof(commonByte, anyByte), { maxLength: 2 }));
  return {
    name: "ByteString.equals, compare and hashCode",
    property: fc.property(byteList, tail, tail, (prefix, leftTail, rightTail) => {
      const [left, right] = [leftTail, rightTail].map(({ bytes, way }) => ({ bytes: [...prefix, ...bytes], way }));
      const string = build(left);
      const expected = model.order(left.bytes, right.bytes);
      for (const other of [build(right), ...formsOf(right.bytes)]) {
        assert.equal(string.compare(other), expected);
        assert.equal(ByteString.compare(other, string), 0 - expected);
        assert.equal(string.equals(other), expected === 0);
      }
      // The second call reads the cached hash.
      assert.deepEqual([string.hashCode(), string.hashCode()], [model.fnv1a(left.bytes), model.fnv1a(left.bytes)]);
    }),
  };
}

export function operationProperties(): NamedProperty[] {
  return [...searchProperties(), ...buildingProperties(), ...bitwiseProperties(), comparisonProperty()];
}
