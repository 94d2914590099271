// What is left to do when a root thread has failed: describe it for the host, and empty it.
import { decodeUtf8Lossy } from "../../bytes/text/utf8.js";
import { shortSource } from "../../compiler/source/chunk-name.js";
import type { Budget, LimitName } from "../../runtime/limits/limits.js";
import { Severity } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { currentLine, traceback } from "../../runtime/stack/stack.js";
import { type Failure, Thread } from "../../runtime/stack/thread.js";
import { Table } from "../../runtime/tables/table.js";
import { toText, typeName, type Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { limitError, LuaError } from "../bridge/errors.js";
import type { LuaValue } from "../bridge/types.js";
import { resultsToHost } from "./budgets.js";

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

/** Describes how a root thread failed, and clears the thread. */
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

/** Empties a root thread, and ends the coroutines that were running inside it. */
export function clearThread(root: Thread): void {
  for (let thread: Thread | undefined = root; thread !== undefined;) {
    const inner: Value = thread.top?.kind === FrameKind.Hidden ? thread.top.retained?.[0] : undefined;
    thread.frames.length = 0;
    thread.body = thread.outcome = thread.failure = undefined;
    if (thread !== root) thread.status = "dead";
    thread = inner instanceof Thread && !inner.isRoot && inner.status === "normal" ? inner : undefined;
  }
}
