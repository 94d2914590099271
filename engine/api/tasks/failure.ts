// What is left to do when a root thread has failed: describe it for the host, and empty it.
import { decodeUtf8Lossy } from "../../bytes/text/utf8.js";
import { shortSource } from "../../compiler/source/chunk-name.js";
import { Stop } from "../../runtime/driver/driver.js";
import type { Budget, LimitName } from "../../runtime/limits/limits.js";
import { originOf, Severity } from "../../runtime/stack/fault.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { traceback } from "../../runtime/stack/stack.js";
import { type Failure, Thread } from "../../runtime/stack/thread.js";
import { Table } from "../../runtime/tables/table.js";
import { toText, typeName, type Value } from "../../runtime/values/value.js";
import type { Bridge } from "../bridge/bridge.js";
import { limitError, LuaError } from "../bridge/errors.js";
import type { LuaValue } from "../bridge/types.js";
import { resultsToHost } from "./budgets.js";
import { execute } from "./stretch.js";

/** Bounds an error object's `__tostring` in a call without limits, where it has no business taking for ever. */
const TICKS_TO_DESCRIBE = 10_000_000;
/** A longer message is cut. The error's `value` has all of it, and is paid for. */
const LONGEST_MESSAGE = 1 << 20;

/** What an error object's `__tostring` gives, at the failed call's expense. Nothing if that fails in its turn. */
function ownText(bridge: Bridge, value: Value, budget: Budget): string | undefined {
  const state = bridge.state;
  const handler = typeof value === "object" ? state.metamethod(value, "__tostring") : undefined;
  if (handler === undefined || bridge.isClosed) return undefined;
  const thread = new Thread(state.mainThread.globals, true);
  const { ticks } = budget;
  budget.ticks = Math.min(ticks, budget.spent + TICKS_TO_DESCRIBE);
  budget.sliceEnd = Infinity;
  state.rootThreads.add(thread);
  try {
    const stop = execute(bridge, thread, budget, undefined, handler, [value]);
    return stop === Stop.Finished ? toText(state.first(thread.outcome)) : undefined;
  } finally {
    budget.ticks = ticks;
    state.rootThreads.delete(thread);
    clearThread(thread);
  }
}

function messageOf(bridge: Bridge, value: Value, budget: Budget): string {
  const text = ownText(bridge, value, budget) ?? toText(value instanceof Table ? value.getString("message") : value);
  if (text === undefined) return `(error object is a ${typeName(value)} value)`;
  return decodeUtf8Lossy(text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}...` : text);
}

/** Describes how a root thread failed, and clears the thread. `call` is its task, if it has one. */
export function takeError(bridge: Bridge, thread: Thread, budget: Budget, call: object = budget): LuaError {
  const { value, fault } = thread.failure as Failure;
  const limit = fault.severity === Severity.Limit ? (fault.cause as LimitName) : undefined;
  const origin = originOf(fault, thread);
  const place = {
    chunk: origin && decodeUtf8Lossy(shortSource(origin.source)),
    line: origin?.line,
    traceback: decodeUtf8Lossy(traceback(thread, 0).slice(0, LONGEST_MESSAGE)),
  };
  clearThread(thread);
  const message = messageOf(bridge, value, budget);
  if (limit !== undefined) return limitError(bridge, limit, budget, message, place);
  let converted: LuaValue;
  try {
    [converted] = resultsToHost(bridge, [value], "copy", budget);
  } catch (thrown) {
    if (thrown instanceof LuaError) return thrown;
    throw thrown;
  }
  const cause = fault.cause ?? bridge.causeOf(value, call);
  const error = new LuaError("runtime", message, { value: converted, ...place, cause });
  bridge.raisedValues.set(error, value);
  return error;
}

/** A root thread that is not running, and the coroutines that were running inside it, from the outside in. */
export function* threadsUnder(root: Thread): Generator<Thread> {
  for (let thread: Thread | undefined = root; thread !== undefined;) {
    const inner: Value = thread.top?.kind === FrameKind.Hidden ? thread.top.retained?.[0] : undefined;
    yield thread;
    thread = inner instanceof Thread && !inner.isRoot && inner.status === "normal" ? inner : undefined;
  }
}

/** Empties a root thread, and ends the coroutines that were running inside it. */
export function clearThread(root: Thread): void {
  for (const thread of root.frames.length === 0 ? [root] : threadsUnder(root)) {
    thread.frames.length = 0;
    thread.body = thread.outcome = thread.failure = undefined;
    if (thread !== root) thread.status = "dead";
  }
}
