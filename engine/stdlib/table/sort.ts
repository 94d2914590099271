// Scripts can observe a sort: the order of ties, the pairs that the comparator sees, and how a faulty comparator fails.
// To agree with the reference on all three, this is the same kind of sort: quicksort around a median of three, with the
// pivot parked next to the upper end, and the smaller side first.
import { callBackWithPair } from "../../runtime/execution/calls.js";
import { lessThan, precedes } from "../../runtime/execution/operators.js";
import { Size } from "../../runtime/limits/meter.js";
import { claimHeap } from "../../runtime/limits/process-heap.js";
import { runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import { isTruthy, type Outcome, type Value } from "../../runtime/values/value.js";

/** Below this, setting up a built-in sort costs more than it saves. */
const BUILT_IN_SORT_LENGTH = 24;
/** Nothing can end a built-in sort, so a longer one would keep a deadline or an abort waiting. */
const LONGEST_UNINTERRUPTED_SORT = 1 << 17;

export function sort(state: State, table: Table, comparator: Value): Outcome {
  const length = table.border();
  if (comparator === undefined && length >= BUILT_IN_SORT_LENGTH && sortUnobserved(state, table, length)) {
    return state.none();
  }
  const pivot: Value[] = [undefined];
  return runTask(state, quicksort(state, table, length, comparator, pivot), pivot);
}

/** Sorts plain numbers or plain strings, among which ties are identical. False if the list is anything else. */
function sortUnobserved(state: State, table: Table, length: number): boolean {
  const array = table.array;
  if (array.length !== length || (length > LONGEST_UNINTERRUPTED_SORT && state.limits.budget.isWatched)) return false;
  const isNumeric = array.every((value) => typeof value === "number" && value === value && !Object.is(value, -0));
  if (!isNumeric && !array.every((value) => typeof value === "string")) return false;
  state.spend(length * Math.ceil(Math.log2(length)));
  claimHeap(length * Size.Slot);
  if (isNumeric) {
    const sorted = new Float64Array(array as number[]).sort();
    for (let index = 0; index < length; index++) {
      const value = sorted[index];
      // Stored as an integer where it is one, which keeps later arithmetic on V8's fast path.
      array[index] = (value | 0) === value ? value | 0 : value;
    }
  } else {
    (array as string[]).sort((left, right) => (precedes(state, left, right) ? -1 : left === right ? 0 : 1));
  }
  return true;
}

function compare(state: State, comparator: Value, left: Value, right: Value): Outcome {
  state.spend(2);
  if (comparator !== undefined) return callBackWithPair(state, comparator, left, right);
  const room = state.room;
  const outcome = lessThan(state, room, left, right);
  state.room = room;
  return outcome;
}

/** `held` keeps the pivot in the collector's sight. */
function* quicksort(state: State, table: Table, length: number, comparator: Value, held: Value[]): Task {
  const ranges = [1, length];
  while (ranges.length > 0) {
    const high = ranges.pop() as number;
    const low = ranges.pop() as number;
    if (low >= high) continue;

    const middle = (low + high) >>> 1;
    // The ends are put in order, then the middle against the lower end or, failing that, the upper one.
    for (let round = 0; round < (high - low === 1 ? 1 : 3); round++) {
      const later = round === 1 ? middle : high;
      const earlier = round === 2 ? middle : low;
      const laterValue = table.getNumber(later);
      const earlierValue = table.getNumber(earlier);
      let outcome = compare(state, comparator, laterValue, earlierValue);
      if (state.isUnwinding(outcome)) outcome = yield outcome;
      if (!isTruthy(state.first(outcome))) continue;
      table.setNumber(earlier, laterValue);
      table.setNumber(later, earlierValue);
      if (round === 1) break;
    }
    if (high - low <= 2) continue;

    const pivot = (held[0] = table.getNumber(middle));
    swap(table, middle, high - 1);
    let up = low;
    let down = high - 1;
    for (;;) {
      let upper: Value;
      let lower: Value;
      for (;;) {
        let outcome = compare(state, comparator, (upper = table.getNumber(++up)), pivot);
        if (state.isUnwinding(outcome)) outcome = yield outcome;
        if (!isTruthy(state.first(outcome))) break;
        if (up > high) throw libraryFault("invalid order function for sorting");
      }
      for (;;) {
        let outcome = compare(state, comparator, pivot, (lower = table.getNumber(--down)));
        if (state.isUnwinding(outcome)) outcome = yield outcome;
        if (!isTruthy(state.first(outcome))) break;
        if (down < low) throw libraryFault("invalid order function for sorting");
      }
      if (down < up) break;
      table.setNumber(up, lower);
      table.setNumber(down, upper);
    }
    swap(table, high - 1, up);
    if (up - low < high - up) ranges.push(up + 1, high, low, up - 1);
    else ranges.push(low, up - 1, up + 1, high);
  }
  return state.none();
}

function swap(table: Table, first: number, second: number): void {
  const value = table.getNumber(first);
  table.setNumber(first, table.getNumber(second));
  table.setNumber(second, value);
}
