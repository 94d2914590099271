/** Properties of the `ByteString` operations that take a span: it fits and they match the model, or they refuse it. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { ByteString } from "../../engine/bytes/index.js";
import { build, byteList, sample } from "../arbitraries/bytes.js";
import { edgeIndex, edgeSpan } from "../arbitraries/indices.js";
import type { NamedProperty } from "../named-property.js";
import { assertBytes, assertRefused, fits } from "./model.js";

const UNTOUCHED = 0xa5;

function sliceOf(bytes: number[], offset: number, length: number | undefined): number[] | undefined {
  if (!fits(offset, length ?? 0, bytes.length)) return undefined;
  return bytes.slice(offset, length === undefined ? undefined : offset + length);
}

export function spanProperties(): NamedProperty[] {
  const indexed = fc
    .tuple(sample, edgeIndex)
    .map(([subject, index]) => ({ ...subject, index: index(subject.bytes.length) }));
  const bounded = fc.tuple(sample, edgeIndex, fc.option(edgeIndex)).map(([subject, start, end]) => ({
    ...subject,
    start: start(subject.bytes.length),
    end: end?.(subject.bytes.length),
  }));
  const spanned = fc.tuple(sample, edgeSpan).map(([subject, span]) => ({ ...subject, ...span(subject.bytes.length) }));
  const arraySpanned = fc.tuple(byteList, edgeSpan).map(([bytes, span]) => ({ bytes, ...span(bytes.length) }));
  const copied = fc.tuple(spanned, fc.integer({ min: -1, max: 4 }), edgeIndex).map(([source, spare, targetOffset]) => {
    const needed = sliceOf(source.bytes, source.offset, source.length)?.length ?? 0;
    return { ...source, targetLength: Math.max(needed + spare, 0), targetOffset: targetOffset(Math.max(spare, 0)) };
  });

  return [
    {
      name: "ByteString.byteAt",
      property: fc.property(indexed, ({ index, ...subject }) => {
        const string = build(subject);
        if (fits(index, 1, subject.bytes.length)) assert.equal(string.byteAt(index), subject.bytes[index]);
        else assertRefused(() => string.byteAt(index), index, subject.bytes.length);
      }),
    },
    {
      name: "ByteString.substring",
      property: fc.property(bounded, ({ start, end, ...subject }) => {
        const { bytes } = subject;
        const string = build(subject);
        if (fits(start, 0, bytes.length) && (end === undefined || (fits(end, 0, bytes.length) && start <= end))) {
          assertBytes(string.substring(start, end), bytes.slice(start, end));
        } else assertRefused(() => string.substring(start, end), start, end, bytes.length);
      }),
    },
    {
      name: "ByteString.fromBytes copies a span",
      property: fc.property(arraySpanned, ({ bytes, offset, length }) => {
        const source = Uint8Array.of(UNTOUCHED, ...bytes, UNTOUCHED).subarray(1, -1);
        const expected = sliceOf(bytes, offset, length);
        if (!expected)
          return assertRefused(() => ByteString.fromBytes(source, offset, length), offset, length, bytes.length);
        const strings = [source, source.slice().buffer].map((each) => ByteString.fromBytes(each, offset, length));
        source.fill(UNTOUCHED);
        for (const string of strings) assertBytes(string, expected);
      }),
    },
    {
      name: "ByteString.toBytes copies a span",
      property: fc.property(spanned, ({ offset, length, ...subject }) => {
        const string = build(subject);
        const expected = sliceOf(subject.bytes, offset, length);
        if (!expected) return assertRefused(() => string.toBytes(offset, length), offset, length, subject.bytes.length);
        string.toBytes(offset, length).fill(UNTOUCHED);
        assertBytes(string.toBytes(offset, length), expected);
        assertBytes(string, subject.bytes);
      }),
    },
    {
      name: "ByteString.copyTo writes its span or nothing",
      property: fc.property(copied, ({ offset, length, targetLength, targetOffset, ...subject }) => {
        const string = build(subject);
        const expected = new Array<number>(targetLength).fill(UNTOUCHED);
        const target = Uint8Array.from(expected);
        const copy = (): number => string.copyTo(target, targetOffset, offset, length);
        const part = sliceOf(subject.bytes, offset, length);
        if (!part) assertRefused(copy, offset, length, subject.bytes.length);
        else if (!fits(targetOffset, part.length, targetLength))
          assertRefused(copy, targetOffset, part.length, targetLength);
        else {
          assert.equal(copy(), part.length);
          expected.splice(targetOffset, part.length, ...part);
        }
        assertBytes(target, expected);
      }),
    },
  ];
}
