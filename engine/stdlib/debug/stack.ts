// Local variables and tracebacks.
import { concatenate } from "../../runtime/execution/operators.js";
import { argumentAt, checkAny, checkInt, toInt } from "../../runtime/natives/arguments.js";
import { argumentFault } from "../../runtime/stack/fault.js";
import { FrameKind, type LuaFrame, type NativeFrame, Phase } from "../../runtime/stack/frame.js";
import { localName } from "../../runtime/stack/names.js";
import { levelAt, traceback } from "../../runtime/stack/stack.js";
import { isBoundary } from "../../runtime/stack/thread.js";
import type { State } from "../../runtime/state.js";
import type { NativeBody } from "../../runtime/values/functions.js";
import { type Outcome, toNumber, toText, type Value } from "../../runtime/values/value.js";
import { threadArgument } from "./thread-argument.js";

type VisibleFrame = LuaFrame | NativeFrame;

/** The name of a frame's variable number `index`, counted from 0, if it has one. */
function variableName(frame: VisibleFrame, index: number): string | undefined {
  if (index < 0) return undefined;
  if (frame.kind === FrameKind.Native) return index < frame.args.length ? "(*temporary)" : undefined;
  const prototype = frame.closure.code.prototype;
  const isInCall = frame.phase === Phase.Waiting && !isBoundary(frame);
  if (index >= (isInCall ? frame.instruction.a : prototype.registerCount)) return undefined;
  return localName(prototype, frame.instruction.pc, index) ?? "(*temporary)";
}

export function stackFunctions(state: State): Record<string, NativeBody> {
  /** Finds the frame at the level given in `args`; `use` gets the position of the argument after the level. */
  function withFrame(args: Value[], use: (frame: VisibleFrame | undefined, next: number) => Outcome): Outcome {
    const { thread, next } = threadArgument(state, args);
    const level = checkInt(args, next);
    return state.withStack(() => {
      state.spend(Math.max(0, Math.min(level, thread.frames.length)) >> 2);
      const found = level < 0 ? { frame: undefined } : levelAt(thread, level);
      if (found === undefined) throw argumentFault(next, "level out of range");
      return use(found.frame, next + 1);
    });
  }

  return {
    getlocal: (args) =>
      withFrame(args, (frame, next) => {
        const index = checkInt(args, next) - 1;
        const name = frame && variableName(frame, index);
        if (frame === undefined || name === undefined) return undefined;
        return state.pair(name, frame.kind === FrameKind.Lua ? frame.read(index) : frame.args[index]);
      }),

    setlocal: (args) =>
      withFrame(args, (frame, next) => {
        const value = checkAny(args, next + 1);
        const index = checkInt(args, next) - 1;
        const name = frame && variableName(frame, index);
        // A library function has read its arguments already, so there is nothing to change.
        if (name !== undefined && frame?.kind === FrameKind.Lua) frame.write(index, value);
        return name;
      }),

    traceback(args) {
      const { thread, next } = threadArgument(state, args);
      const givenLevel = toNumber(argumentAt(args, next + 1));
      const level = givenLevel !== undefined ? toInt(givenLevel) : thread === state.thread ? 1 : 0;
      // The reference drops its last argument once it has seen a level, and joins all the others to the traceback.
      const parts = args.slice(next - 1, givenLevel === undefined ? undefined : -1);
      if (parts.length > 0 && toText(parts[0]) === undefined) return parts[parts.length - 1];
      return state.withStack(() => {
        const text = traceback(thread, level);
        state.spend(thread.frames.length);
        return concatenate(state, state.room, parts.length === 0 ? [text] : [...parts, `\n${text}`]);
      });
    },
  };
}
