import { shortSource } from "../../compiler/source/chunk-name.js";
import { argumentAt, optionalCString, toInt } from "../../runtime/natives/arguments.js";
import { argumentFault } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import type { VariableName } from "../../runtime/stack/names.js";
import { currentLine, levelAt, nameOfLevel } from "../../runtime/stack/stack.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import { Closure, isFunction, type LuaFunction } from "../../runtime/values/functions.js";
import { type Outcome, toNumber, type Value } from "../../runtime/values/value.js";
import { threadArgument } from "./thread-argument.js";

interface Subject {
  /** Undefined for a function that a tail call has replaced. */
  readonly target: LuaFunction | undefined;
  readonly line: number;
  readonly name: VariableName | undefined;
}

export function getInfo(state: State, args: Value[]): Outcome {
  const { thread, next } = threadArgument(state, args);
  const options = optionalCString(args, next + 1, "flnSu");
  const describe = (subject: Subject): Table => {
    // The reference does not look at the options for a lost tail call.
    if (subject.target !== undefined && /[^flnSuL]/.test(options)) throw argumentFault(next + 1, "invalid option");
    return buildInfo(state, subject, options);
  };
  const given = argumentAt(args, next);
  if (isFunction(given)) return describe({ target: given, line: -1, name: undefined });
  const number = toNumber(given);
  if (number === undefined) throw argumentFault(next, "function or level expected");
  const level = toInt(number);
  return state.withStack(() => {
    state.spend(Math.max(0, Math.min(level, thread.frames.length)) >> 2);
    const found = level < 0 ? { frame: undefined } : levelAt(thread, level);
    if (found === undefined) return undefined;
    const frame = found.frame;
    if (frame === undefined) return describe({ target: undefined, line: -1, name: undefined });
    const target = frame.kind === FrameKind.Lua ? frame.closure : frame.native;
    const name = options.includes("n") ? nameOfLevel(thread, level) : undefined;
    return describe({ target, line: currentLine(frame), name });
  });
}

/** The standard functions that keep one value of their own in the reference. */
const WITH_ONE_UPVALUE = ["pairs", "ipairs", "newproxy"];

function countUpvalues(target: LuaFunction): number {
  if (target instanceof Closure) return target.upvalues.length;
  return target.retained?.length ?? Number(WITH_ONE_UPVALUE.includes(target.intrinsic ?? ""));
}

function buildInfo(state: State, { target, line, name }: Subject, options: string): Table {
  const info = state.newTable();
  const prototype = target instanceof Closure ? target.code.prototype : undefined;
  if (options.includes("S")) {
    const source = prototype?.source ?? (target === undefined ? "=(tail call)" : "=[C]");
    const luaKind = prototype?.lineDefined === 0 ? "main" : "Lua";
    info.setField("source", source);
    info.setField("short_src", shortSource(source));
    info.setField("linedefined", prototype?.lineDefined ?? -1);
    info.setField("lastlinedefined", prototype?.lastLineDefined ?? -1);
    info.setField("what", prototype !== undefined ? luaKind : target === undefined ? "tail" : "C");
  }
  if (options.includes("l")) info.setField("currentline", line);
  if (options.includes("u")) {
    info.setField("nups", target === undefined ? 0 : countUpvalues(target));
  }
  if (options.includes("n")) {
    info.setField("name", target === undefined ? "" : name?.name);
    info.setField("namewhat", name?.kind ?? "");
  }
  if (options.includes("L") && prototype !== undefined) {
    const lines = state.newTable();
    state.spend(prototype.lines.length);
    for (const active of prototype.lines) lines.setNumber(active, true);
    info.setField("activelines", lines);
  }
  if (options.includes("f")) info.setField("func", target);
  return info;
}
