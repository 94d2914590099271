// The one error that a failing script gives the host.
import { decodeUtf8Lossy, encodeUtf8 } from "../../bytes/text/utf8.js";
import { shortSource } from "../../compiler/source/chunk-name.js";
import type { CompileError } from "../../compiler/source/compile-error.js";
import { type Budget, limitMessage } from "../../runtime/limits/limits.js";
import type { Bridge } from "./bridge.js";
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
