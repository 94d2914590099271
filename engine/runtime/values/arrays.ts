// Arrays of values that all have V8's general element kind, so that the code that reads them stays monomorphic.
import type { Value } from "./value.js";

/** Stands for every empty array, and is never written to. Copy it to start a new one. */
export const NO_VALUES: Value[] = [false].slice(1);

/** An array of one value with room for four. V8 would answer a first `push` with room for 17. */
export function startArray(value: Value): Value[] {
  const array: Value[] = [value, false, false, false];
  array.pop();
  array.pop();
  array.pop();
  return array;
}

/** `source.slice(start, start + count)`, which V8 would not inline. */
export function copyRange(source: readonly Value[], start: number, count: number): Value[] {
  if (count < 1 || count > 4) return source.slice(start, start + count);
  const copy = startArray(source[start]);
  for (let offset = 1; offset < count; offset++) copy.push(source[start + offset]);
  return copy;
}

const LONGEST_PUSHED_LIST = 8;

/** `values`, which the caller gives up, followed by `more`. */
export function appendAll(values: Value[], more: readonly Value[]): Value[] {
  if (more.length > LONGEST_PUSHED_LIST) return values.concat(more);
  for (let index = 0; index < more.length; index++) values.push(more[index]);
  return values;
}

/** At least as many nils as `blank` has. V8 allocates a literal in line, and calls out for a copy. */
export function newRegisters(blank: readonly Value[]): Value[] {
  const nil = undefined;
  if (blank.length <= 6) return [nil, nil, nil, nil, nil, nil];
  if (blank.length <= 12) return [nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil, nil];
  return blank.slice();
}
