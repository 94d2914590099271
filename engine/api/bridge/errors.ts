import { decodeUtf8Lossy, encodeUtf8 } from "../../bytes/text/utf8.js";
import { shortSource } from "../../compiler/source/chunk-name.js";
import type { CompileError } from "../../compiler/source/compile-error.js";
import { Severity } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { type Budget, limitMessage, type LimitName } from "../../runtime/limits/limits.js";
import { currentLine, traceback } from "../../runtime/stack/stack.js";
import { Table } from "../../runtime/tables/table.js";
import type { Failure, Thread } from "../../runtime/stack/thread.js";
import { toText, typeName, type Value } from "../../runtime/values/value.js";
import type { Bridge } from "./bridge.js";
import { clearThread, resultsToHost } from "../tasks/execution.js";
import type { LuaValue } from "./types.js";

export type LuaErrorKind = "syntax" | "runtime" | "limit";

/** Which limit stopped a script. */
export type LuaLimit = "ticks" | "memory" | "depth" | "deadline" | "aborted";

interface Details {
  readonly value?: LuaValue;
  readonly limit?: LuaLimit;
  readonly chunk?: string;
  readonly line?: number;
  readonly traceback?: string;
  readonly cause?: unknown;
}

/** A script failed. `cause` is the host's exception behind the failure, or the reason of an abort. */
export class LuaError extends Error {
  override readonly name = "LuaError";
  readonly kind: LuaErrorKind;
  /** What the script raised, or the message. */
  readonly value: LuaValue;
  readonly limit: LuaLimit | undefined;
  /** Where the error arose, if it arose in Lua code. */
  readonly chunk: string | undefined;
  readonly line: number | undefined;
  /** Lua's own stack, as `debug.traceback` shows it. Empty for a syntax error. */
  readonly traceback: string;

  /** @internal */
  constructor(kind: LuaErrorKind, message: string, details: Details) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.kind = kind;
    this.value = details.value;
    this.limit = details.limit;
    this.chunk = details.chunk;
    this.line = details.line;
    this.traceback = details.traceback ?? "";
  }
}

/** @internal */
export function syntaxError(error: CompileError, chunkName: string): LuaError {
  const message = decodeUtf8Lossy(error.message);
  return new LuaError("syntax", message, {
    value: message,
    chunk: decodeUtf8Lossy(shortSource(chunkName)),
    line: error.line,
  });
}

/** The error for a limit that has been passed under `budget`. @internal */
export function limitError(
  bridge: Bridge,
  limit: LuaLimit,
  budget: Budget,
  message = limitMessage(limit),
  place: Details = {},
): LuaError {
  const cause: unknown = limit === "aborted" ? (budget.abortedSignal as AbortSignal | undefined)?.reason : undefined;
  const error = new LuaError("limit", message, { ...place, value: message, limit, cause });
  bridge.raisedValues.set(error, encodeUtf8(message));
  return error;
}

function messageOf(value: Value): string {
  const text = toText(value instanceof Table ? value.getString("message") : value);
  return text === undefined ? `(error object is a ${typeName(value)} value)` : decodeUtf8Lossy(text);
}

const POSITIONS = /^([^\n]{1,80}?):(\d+): (?:(\1|\[string "[^\n]*?"\]|[^\s:]{1,80}):(\d+): )*/;

/** The position that a message names, which `error` may have chosen; otherwise that of the innermost Lua function. */
function locate(thread: Thread, value: Value): { chunk?: string; line?: number } {
  // `coroutine.wrap` and `error` put further positions in front of the first one, which is the one that matters.
  const named = typeof value === "string" ? POSITIONS.exec(value.slice(0, 1000)) : null;
  if (named !== null) return { chunk: decodeUtf8Lossy(named[3] ?? named[1]), line: Number(named[4] ?? named[2]) };
  const frame = thread.frames.findLast((candidate) => candidate.kind === FrameKind.Lua);
  if (frame === undefined) return {};
  return { chunk: decodeUtf8Lossy(shortSource(frame.closure.code.prototype.source)), line: currentLine(frame) };
}

/** @internal Describes how a root thread failed, and clears the thread. */
export function takeError(bridge: Bridge, thread: Thread, budget: Budget): LuaError {
  const { value, fault } = thread.failure as Failure;
  const limit = fault.severity === Severity.Limit ? (fault.cause as LimitName) : undefined;
  const place = { ...locate(thread, value), traceback: decodeUtf8Lossy(traceback(thread, 0)) };
  clearThread(thread);
  const message = messageOf(value);
  if (limit !== undefined) return limitError(bridge, limit, budget, message, place);
  let converted: LuaValue;
  try {
    [converted] = resultsToHost(bridge, [value], "copy", budget);
  } catch (thrown) {
    if (thrown instanceof LuaError) return thrown;
    throw thrown;
  }
  const cause = fault.cause ?? bridge.causeOf(value);
  const error = new LuaError("runtime", message, { value: converted, ...place, cause });
  bridge.raisedValues.set(error, value);
  return error;
}
