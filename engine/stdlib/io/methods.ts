// Manual 5.7: the methods of files, and the operations that they share with the functions of `io`.
import { checkOption, checkResultSpace, checkString, optionalLong, toLong } from "../../runtime/natives/arguments.js";
import { newNative } from "../../runtime/natives/natives.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import { BYTES_PER_TICK, SMALL_STRING_LENGTH, type State } from "../../runtime/state.js";
import type { NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import type { Outcome, Value } from "../../runtime/values/value.js";
import { readBytes, readLine, readNumber } from "../host/reading.js";
import type { Stream } from "../host/stream.js";
import { attempt, failure, SystemError, trueOrFailure } from "../host/system-error.js";
import type { Handle, Handles } from "./handles.js";

/** The spare stack slots that the reference asks for before it reads. */
const SPARE_SLOTS = 20;

function readFormat(state: State, stream: Stream, format: Value, position: number): Value {
  if (typeof format === "number") {
    const count = toLong(format);
    if (count === 0) return stream.fill() ? "" : undefined;
    return readBytes(state, stream, count < 0 ? Infinity : count) || undefined;
  }
  if (typeof format !== "string" || !format.startsWith("*")) throw argumentFault(position, "invalid option");
  switch (format.charAt(1)) {
    case "n":
      return readNumber(state, stream);
    case "l":
      return readLine(state, stream);
    case "a":
      return readBytes(state, stream, Infinity);
    default:
      throw argumentFault(position, "invalid format");
  }
}

/** Reads by the formats that stand in `args` from the position `first` on. */
export function read(state: State, stream: Stream, args: readonly Value[], first: number): Outcome {
  stream.sawEnd = false;
  try {
    if (args.length < first) return readLine(state, stream);
    if (args.length === first) return readFormat(state, stream, args[first - 1], first);
    checkResultSpace(args, args.length + SPARE_SLOTS, "too many arguments");
    const results: Value[] = [];
    for (let position = first; position <= args.length; position++) {
      const result = readFormat(state, stream, args[position - 1], position);
      results.push(result);
      if (result === undefined) break;
    }
    return state.list(results);
  } catch (thrown) {
    if (thrown instanceof SystemError) return failure(state, thrown);
    throw thrown;
  }
}

/** Writes the values that stand in `args` from the position `first` on. */
export function write(state: State, stream: Stream, args: readonly Value[], first: number): Outcome {
  let error: SystemError | undefined;
  for (let position = first; position <= args.length; position++) {
    const bytes = checkString(args, position);
    if (bytes.length > SMALL_STRING_LENGTH) state.spend(Math.floor(bytes.length / BYTES_PER_TICK));
    error ??= stream.write(bytes);
  }
  return error === undefined ? true : failure(state, error);
}

export function lineIterator(handles: Handles, handle: Handle, closesAtEnd: boolean): NativeFunction {
  const state = handles.state;
  const nextLine = (): Outcome => {
    const stream = handle.payload.stream;
    if (stream === undefined) throw libraryFault("file is already closed");
    try {
      const line = readLine(state, stream);
      if (line !== undefined) return line;
    } catch (thrown) {
      throw thrown instanceof SystemError ? libraryFault(thrown.message) : thrown;
    }
    if (closesAtEnd) handles.close(handle);
    return state.none();
  };
  return newNative(state, nextLine, [handle]);
}

export function fileMethods(handles: Handles): Record<string, NativeBody> {
  const state = handles.state;
  return {
    close(args) {
      handles.checkOpen(args.length === 0 ? [undefined] : args);
      return handles.close(handles.check(args));
    },
    flush: (args) => trueOrFailure(state, handles.checkOpen(args).flush()),
    lines(args) {
      handles.checkOpen(args);
      return lineIterator(handles, handles.check(args), false);
    },
    read: (args) => read(state, handles.checkOpen(args), args, 2),
    seek(args) {
      const stream = handles.checkOpen(args);
      const origin = checkOption(args, 2, ["set", "cur", "end"], "cur");
      const offset = optionalLong(args, 3, 0);
      const position = attempt(() => stream.seek(offset, origin));
      return position instanceof SystemError ? failure(state, position) : position;
    },
    setvbuf(args) {
      const stream = handles.checkOpen(args);
      const buffering = checkOption(args, 2, ["no", "full", "line"]);
      // glibc ignores the size when it is given no buffer.
      optionalLong(args, 3, 0);
      return trueOrFailure(state, stream.setBuffering(buffering));
    },
    write: (args) => write(state, handles.checkOpen(args), args, 2),
    __gc(args) {
      const handle = handles.check(args);
      if (handle.payload.stream !== undefined) handles.close(handle);
      return state.none();
    },
    __tostring(args) {
      const handle = handles.check(args);
      return `file (${handle.payload.stream === undefined ? "closed" : state.addressOf(handle)})`;
    },
  };
}
