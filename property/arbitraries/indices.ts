/** Arbitrary offsets and lengths, drawn mostly where range checks go wrong. */
import fc from "fast-check";

/** An index, given the size of what it indexes. Drawing it apart from the size lets the two shrink independently. */
export type IndexFor = (size: number) => number;

const EXTREMES = [-0, 0.5, -0.5, 1e-20, NaN, Infinity, -Infinity].concat(
  [2 ** 31, 2 ** 32, 2 ** 53].flatMap((power) => [power - 1, power, power + 1, 1 - power, -power]),
);

const step = fc.constantFrom(0, 1, -1);

export const edgeIndex: fc.Arbitrary<IndexFor> = fc.oneof(
  { withCrossShrink: true },
  { weight: 3, arbitrary: step.map((index) => () => index) },
  { weight: 3, arbitrary: step.map((distance) => (size: number) => size + distance) },
  { weight: 2, arbitrary: fc.nat(64).map((index) => (size: number) => index % (size + 1)) },
  { weight: 2, arbitrary: fc.constantFrom(...EXTREMES).map((index) => () => index) },
);

export interface Span {
  offset: number;
  /** Undefined where the caller leaves it out. */
  length: number | undefined;
}

/** The room after `offset`, around which the edges of a length lie. */
export function roomAfter(offset: number, size: number): number {
  return Number.isInteger(offset) && offset >= 0 && offset <= size ? size - offset : size;
}

export const edgeSpan: fc.Arbitrary<(size: number) => Span> = fc
  .tuple(edgeIndex, fc.option(edgeIndex))
  .map(([offsetFor, lengthFor]) => (size: number) => {
    const offset = offsetFor(size);
    return { offset, length: lengthFor?.(roomAfter(offset, size)) };
  });
