// Reads a thread's recorded frames as the numbered levels that scripts see. Level 0 is the innermost function.
// The running functions are not among the frames: ask inside `State.withStack`, or while describing a fault.
import { shortSource } from "../../compiler/source/chunk-name.js";
import { type Frame, FrameKind, type LuaFrame, type NativeFrame } from "./frame.js";
import { describeCallee, type VariableName } from "./names.js";

/** Frames, outermost first: usually a thread. */
export interface Stack {
  readonly frames: readonly Frame[];
}

export interface Level {
  /** Undefined for a function that a tail call has replaced. */
  readonly frame: LuaFrame | NativeFrame | undefined;
  /** The frame's place in `Stack.frames`. */
  readonly index: number;
}

export function levelAt(stack: Stack, level: number): Level | undefined {
  let remaining = level;
  for (let index = stack.frames.length - 1; index >= 0; index--) {
    const frame = stack.frames[index];
    if (frame.kind === FrameKind.Hidden) continue;
    if (remaining === 0) return { frame, index };
    remaining -= frame.kind === FrameKind.Lua ? 1 + frame.tailCalls : 1;
    if (remaining < 0) return { frame: undefined, index };
  }
  return undefined;
}

export function levelCount(stack: Stack): number {
  let count = 0;
  for (const frame of stack.frames) {
    if (frame.kind !== FrameKind.Hidden) count += frame.kind === FrameKind.Lua ? 1 + frame.tailCalls : 1;
  }
  return count;
}

/** The line being run: -1 outside Lua code, and 0 in a stripped chunk. */
export function currentLine(frame: LuaFrame | NativeFrame | undefined): number {
  if (frame?.kind !== FrameKind.Lua) return -1;
  return frame.closure.code.prototype.lines[frame.instruction.pc] ?? 0;
}

/** The prefix of an error message, such as "file.lua:3: ", or nothing when the level has no line. */
export function positionOfLevel(stack: Stack, level: number): string {
  const frame = levelAt(stack, level)?.frame;
  if (frame?.kind !== FrameKind.Lua) return "";
  const line = currentLine(frame);
  // The reference's own errors show line 0 for a stripped chunk; its library shows no position.
  return line > 0 || level === 0 ? `${shortSource(frame.closure.code.prototype.source)}:${line}: ` : "";
}

/** The name by which the function at this level was called. */
export function nameOfLevel(stack: Stack, level: number): VariableName | undefined {
  const found = levelAt(stack, level);
  if (found?.frame === undefined) return undefined;
  const caller = levelAt(stack, level + 1)?.frame;
  if (caller?.kind !== FrameKind.Lua) return undefined;
  return describeCallee(caller.closure.code.prototype, caller.instruction.pc);
}

const TRACEBACK_HEAD_END = 12;
const TRACEBACK_TAIL = 10;

function describeLevel(stack: Stack, level: number): string {
  const frame = levelAt(stack, level)?.frame;
  if (frame === undefined) return "(tail call): ?";
  const called = nameOfLevel(stack, level);
  const named = called === undefined ? undefined : `in function '${called.name}'`;
  if (frame.kind === FrameKind.Native) return `[C]: ${named ?? "?"}`;
  const { source, lineDefined } = frame.closure.code.prototype;
  const chunk = shortSource(source);
  const line = currentLine(frame);
  const unnamed = lineDefined === 0 ? "in main chunk" : `in function <${chunk}:${lineDefined}>`;
  return `${chunk}:${line > 0 ? `${line}:` : ""} ${named ?? unnamed}`;
}

/** "stack traceback:" and a line for each level from `firstLevel` on, with the middle of a deep stack left out. */
export function traceback(stack: Stack, firstLevel: number): string {
  const count = levelCount(stack);
  let text = "stack traceback:";
  let isHead = true;
  for (let level = firstLevel; level < count; level++) {
    if (isHead && level >= TRACEBACK_HEAD_END) {
      isHead = false;
      if (level + 1 + TRACEBACK_TAIL < count) {
        text += "\n\t...";
        level = count - TRACEBACK_TAIL;
      }
    }
    text += `\n\t${level < 0 ? "(tail call): ?" : describeLevel(stack, level)}`;
    // Every negative level reads as a lost tail call; a long run of them is not worth its memory.
    if (level < -MAXIMUM_NEGATIVE_LEVELS) level = -MAXIMUM_NEGATIVE_LEVELS;
  }
  return text;
}

const MAXIMUM_NEGATIVE_LEVELS = 1000;
