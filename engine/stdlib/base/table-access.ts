import { keyFault } from "../../runtime/execution/indexing.js";
import {
  argumentAt,
  checkAny,
  checkInt,
  checkTable,
  hasResultSpace,
  optionalInt,
} from "../../runtime/natives/arguments.js";
import { newNative } from "../../runtime/natives/natives.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import { EventBit } from "../../runtime/tables/shape.js";
import { Table } from "../../runtime/tables/table.js";
import { keyAt, nextPosition, valueAt } from "../../runtime/tables/traversal.js";
import type { NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import type { Outcome, Value } from "../../runtime/values/value.js";

/** The field `__metatable` of a metatable. */
function protection(metatable: Table | undefined): Value {
  const mayHave = metatable !== undefined && (metatable.shape.events & EventBit.Protected) !== 0;
  return mayHave ? metatable.getString("__metatable") : undefined;
}

export function checkMetatable(args: readonly Value[], position: number): Table | undefined {
  const metatable = argumentAt(args, position);
  if (position <= args.length && (metatable === undefined || metatable instanceof Table)) return metatable;
  throw argumentFault(position, "nil or table expected");
}

export function tableAccessFunctions(state: State): Record<string, NativeBody> {
  function next(args: Value[]): Outcome {
    const table = checkTable(args, 1);
    const position = nextPosition(table, argumentAt(args, 2));
    return position < 0 ? undefined : state.pair(keyAt(table, position), valueAt(table, position));
  }

  function nextInSequence(args: Value[]): Outcome {
    const index = (checkInt(args, 2) + 1) | 0;
    const value = checkTable(args, 1).getNumber(index);
    return value === undefined ? state.none() : state.pair(index, value);
  }

  function newIterator(intrinsic: string, body: NativeBody): NativeFunction {
    const iterator = newNative(state, body);
    iterator.intrinsic = intrinsic;
    state.iterators.set(intrinsic, iterator);
    return iterator;
  }

  // As in the reference, `pairs` gives a function of its own, which is not equal to `next`.
  const pairsIterator = newIterator("next", next);
  const ipairsIterator = newIterator("ipairs iterator", nextInSequence);

  return {
    next,
    pairs: (args) => state.list([pairsIterator, checkTable(args, 1), undefined]),
    ipairs: (args) => state.list([ipairsIterator, checkTable(args, 1), 0]),

    getmetatable(args) {
      const metatable = state.metatableOf(checkAny(args, 1));
      return protection(metatable) ?? metatable;
    },

    setmetatable(args) {
      const table = checkTable(args, 1);
      const metatable = checkMetatable(args, 2);
      if (protection(table.metatable) !== undefined) throw libraryFault("cannot change a protected metatable");
      table.metatable = metatable;
      return table;
    },

    rawequal: (args) => checkAny(args, 1) === checkAny(args, 2),
    rawget: (args) => checkTable(args, 1).get(checkAny(args, 2)),

    rawset(args) {
      const table = checkTable(args, 1);
      const key = checkAny(args, 2);
      const value = checkAny(args, 3);
      const fault = keyFault(key);
      if (fault !== undefined) throw fault;
      table.set(key, value);
      return table;
    },

    select(args) {
      const selector = argumentAt(args, 1);
      if (typeof selector === "string" && selector.startsWith("#")) return args.length - 1;
      const index = checkInt(args, 1);
      const start = index < 0 ? args.length + index : Math.min(index, args.length);
      if (start < 1) throw argumentFault(1, "index out of range");
      state.spend(args.length >> 2);
      return state.list(args, start);
    },

    unpack(args) {
      const table = checkTable(args, 1);
      const first = optionalInt(args, 2, 1);
      const last = argumentAt(args, 3) === undefined ? table.border() : checkInt(args, 3);
      const count = Math.max(0, last - first + 1);
      if (!hasResultSpace(args, count)) throw libraryFault("too many results to unpack");
      state.spend(count);
      for (let offset = 0; offset < count; offset++) state.results[offset] = table.getNumber(first + offset);
      state.count = count;
      return null;
    },
  };
}
