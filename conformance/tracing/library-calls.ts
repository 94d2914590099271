// Notes the calls of standard functions, however a script came by them.
import type { State } from "../../engine/runtime/state.js";
import { Table } from "../../engine/runtime/tables/table.js";
import { forEachEntry, nextPosition } from "../../engine/runtime/tables/traversal.js";
import { NativeFunction, type NativeBody } from "../../engine/runtime/values/functions.js";
import { beforeNul, toText, type Value } from "../../engine/runtime/values/value.js";
import { LIBRARIES } from "../../support/manual.js";
import type { Recording } from "./recording.js";
import type { StandardTables } from "./standard-tables.js";

/** Functions that report a failure by their results. */
const RETURNS_MESSAGE = /^(io\.|os\.|file:|load|package\.loadlib|coroutine\.resume)/;
/** Functions that change their first argument. */
const WRITERS = new Set(["rawset", "setmetatable", "debug.setmetatable", "table.insert"]);

/** Whether correct implementations, or two runs of one, may differ in what the call does. */
function isOpen(name: string, [first, second]: readonly Value[]): boolean {
  if (name === "collectgarbage") return first === "count" || first === "step";
  if (name === "os.time") return first === undefined;
  if (name === "os.date") return second === undefined;
  if (name === "debug.sethook") return first !== undefined;
  // The functions that these call back may make checks.
  if (name === "table.sort") return second !== undefined || (first instanceof Table && first.get(1) instanceof Table);
  return name === "load" || name === "math.random" || name === "os.clock" || name === "gcinfo";
}

/** By the names that the manual gives them. Two names may share a function, and the first is the manual's. */
function listFunctions(state: State): Map<NativeFunction, string> {
  const functions = new Map<NativeFunction, string>();
  const addFrom = (table: Value, prefix: string): void =>
    forEachEntry(table as Table, (key, value) => {
      if (value instanceof NativeFunction && !functions.has(value)) functions.set(value, prefix + String(key));
    });
  addFrom(state.globals, "");
  for (const name of LIBRARIES) addFrom(state.globals.getString(name), `${name}.`);
  addFrom(state.metatableOf((state.globals.getString("io") as Table).getString("stdout")), "file:");
  return functions;
}

/** The items of a list come in order on every implementation that people use. */
function hasOpenOrder(table: Table): boolean {
  let others = 0;
  forEachEntry(table, (key) => {
    if (typeof key !== "number" || key < 1 || key > table.array.length) others++;
  });
  return others > 1 || (others > 0 && table.array.length > 0);
}

function noteStep(recording: Recording, tables: StandardTables, [table, key]: readonly Value[]): void {
  if (!(table instanceof Table)) return;
  if (key === undefined && tables.noteTraversal(table, recording.uses)) recording.open();
  if (key === undefined && !recording.traversals.has(table) && hasOpenOrder(table)) {
    recording.traversals.set(table, recording.checks);
  }
  if (recording.traversals.has(table) && nextPosition(table, key) < 0) recording.traversals.delete(table);
}

function noteCall(recording: Recording, tables: StandardTables, name: string, args: readonly Value[]): void {
  const { uses } = recording;
  // The stand-alone interpreter calls `debug.traceback` if it can. A script that does has been seen to read it.
  if (!name.startsWith("file:__") && name !== "debug.traceback") uses.add(name);
  if (isOpen(name, args)) recording.open();
  if (name === "string.dump") uses.add("binary-chunks");
  if (name === "module" || (WRITERS.has(name) && tables.has(args[0]))) uses.add("writable-globals");
  if (name === "rawget") tables.noteRawRead(args[0], args[1], uses);
  if (name === "next") noteStep(recording, tables, args);
  const raised = name === "error" ? toText(args[0]) : name === "assert" ? toText(args[1]) : undefined;
  if (raised !== undefined) for (const text of [raised, beforeNul(raised)]) recording.texts.noteOwn(text);
}

/** `current` gives the recording that a call belongs to, if any. */
export function watchLibraryCalls(state: State, tables: StandardTables, current: () => Recording | undefined): void {
  const watch = (native: NativeFunction, name: string, note: (recording: Recording, args: Value[]) => void): void => {
    const { body } = native;
    const returnsMessage = RETURNS_MESSAGE.test(name);
    const watched: NativeBody = (args) => {
      const recording = current();
      if (recording) note(recording, args);
      const outcome = body(args);
      const [succeeded, message] = returnsMessage && outcome === null && state.count > 1 ? state.results : [true];
      if (!succeeded && typeof message === "string") recording?.texts.noteMessage(message);
      return outcome;
    };
    // Scripts must find the same function objects, so each is changed in place.
    Object.assign(native, { body: watched });
  };
  for (const [native, name] of listFunctions(state)) {
    watch(native, name, (recording, args) => noteCall(recording, tables, name, args));
  }
  // What `pairs` returns is not the global `next`.
  watch(state.iterators.get("next")!, "", (recording, args) => noteStep(recording, tables, args));
}
