// Table manipulation (manual 5.5), with the functions of Lua 5.0 that the reference keeps. Every access is raw.
import { callBackWithPair } from "../../runtime/execution/calls.js";
import {
  argumentAt,
  checkFunction,
  checkInt,
  checkTable,
  optionalInt,
  optionalString,
} from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { runTask, type Task } from "../../runtime/natives/natives.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import { HOLEY } from "../../runtime/tables/array-part.js";
import type { Table } from "../../runtime/tables/table.js";
import { forEachEntry, keyAt, nextPosition, valueAt } from "../../runtime/tables/traversal.js";
import { toText, typeName, type Value } from "../../runtime/values/value.js";
import { sort } from "./sort.js";

/** Moving an element inside a JavaScript array is much cheaper than an instruction. */
const MOVES_PER_TICK = 16;
/** Beyond this, V8's own move of a block is worth its call. */
const LONGEST_LOOPED_MOVE = 32;
/** The texts of millions of numbers would outweigh their table, so they are joined a block at a time. */
const PIECES_PER_BLOCK = 4096;
const TICKS_PER_NUMBER = 8;

/** Whether the keys 1..length are exactly the table's dense array part. */
function isPlainList(table: Table, length: number): boolean {
  return table.capacity !== HOLEY && table.array.length === length;
}

function insertAt(state: State, table: Table, length: number, position: number, value: Value): void {
  if (position >= 1 && position <= length && value !== undefined && isPlainList(table, length)) {
    state.spend(Math.floor((length - position) / MOVES_PER_TICK));
    table.setNumber(length + 1, table.array[length - 1]);
    const array = table.array;
    if (array.length === length + 1 && length - position > LONGEST_LOOPED_MOVE) {
      array.pop();
      array.splice(position - 1, 0, value);
      return;
    }
    for (let index = length - 1; index >= position; index--) array[index] = array[index - 1];
    array[position - 1] = value;
    return;
  }
  for (let index = length + 1; index > position; index--) {
    state.spend(1);
    table.setNumber(index, table.getNumber(index - 1));
  }
  table.setNumber(position, value);
}

function removeAt(state: State, table: Table, length: number, position: number): Value {
  const removed = table.getNumber(position);
  if (isPlainList(table, length)) {
    state.spend(Math.floor((length - position) / MOVES_PER_TICK));
    const array = table.array;
    if (position === 1) {
      array.shift();
    } else {
      for (let index = position; index < length; index++) array[index - 1] = array[index];
      array.pop();
    }
    return removed;
  }
  state.spend(length - position);
  for (let index = position; index < length; index++) table.setNumber(index, table.getNumber(index + 1));
  table.setNumber(length, undefined);
  return removed;
}

function concatenateList(state: State, args: Value[]): string {
  const separator = optionalString(args, 2, "");
  const table = checkTable(args, 1);
  const first = optionalInt(args, 3, 1);
  const last = argumentAt(args, 4) === undefined ? table.border() : checkInt(args, 4);
  const blocks: string[] = [];
  let pieces: string[] = [];
  let length = 0;
  for (let index = first; index <= last; index++) {
    const value = table.getNumber(index);
    const text = toText(value);
    if (text === undefined) {
      throw libraryFault(`invalid value (${typeName(value)}) at index ${index} in table for 'concat'`);
    }
    if (pieces.length === PIECES_PER_BLOCK) {
      state.heap.checkString(length);
      state.spend(PIECES_PER_BLOCK);
      blocks.push(pieces.join(separator));
      pieces = [];
    }
    if (typeof value === "number") state.spend(TICKS_PER_NUMBER);
    pieces.push(text);
    length += text.length + (index < last ? separator.length : 0);
  }
  state.spend(pieces.length);
  state.reserveString(length);
  return blocks.length === 0 ? pieces.join(separator) : [...blocks, pieces.join(separator)].join(separator);
}

export function openTable(state: State): void {
  function* visitEntries(table: Table, visit: Value): Task {
    for (let position = nextPosition(table, undefined); position >= 0;) {
      const key = keyAt(table, position);
      state.spend(1);
      const result = state.first(yield callBackWithPair(state, visit, key, valueAt(table, position)));
      if (result !== undefined) return result;
      position = nextPosition(table, key);
    }
    return state.none();
  }

  function* visitList(table: Table, visit: Value): Task {
    const length = table.border();
    for (let index = 1; index <= length; index++) {
      state.spend(1);
      const result = state.first(yield callBackWithPair(state, visit, index, table.getNumber(index)));
      if (result !== undefined) return result;
    }
    return state.none();
  }

  registerLibrary(state, "table", {
    concat: (args) => concatenateList(state, args),
    sort: (args) =>
      sort(state, checkTable(args, 1), argumentAt(args, 2) === undefined ? undefined : checkFunction(args, 2)),
    getn: (args) => checkTable(args, 1).border(),
    foreach: (args) => runTask(state, visitEntries(checkTable(args, 1), checkFunction(args, 2))),
    foreachi: (args) => runTask(state, visitList(checkTable(args, 1), checkFunction(args, 2))),

    insert(args) {
      const table = checkTable(args, 1);
      const length = table.border();
      if (args.length === 2) table.setNumber(length + 1, args[1]);
      else if (args.length === 3) insertAt(state, table, length, checkInt(args, 2), args[2]);
      else throw libraryFault("wrong number of arguments to 'insert'");
      return state.none();
    },

    remove(args) {
      const table = checkTable(args, 1);
      const length = table.border();
      const position = optionalInt(args, 2, length);
      return position >= 1 && position <= length ? removeAt(state, table, length, position) : state.none();
    },

    maxn(args) {
      let largest = 0;
      forEachEntry(checkTable(args, 1), (key) => {
        state.spend(1);
        if (typeof key === "number" && key > largest) largest = key;
      });
      return largest;
    },

    setn(args) {
      checkTable(args, 1);
      throw libraryFault("'setn' is obsolete");
    },
  });
}
