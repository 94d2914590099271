import type { ByteString, BytesLike } from "../../bytes/byte-string.js";
import type { LuaCoroutine, LuaFunction, LuaTable, LuaUserdata } from "../handles.js";

/**
 * A Lua value as the host receives it. Nil is `undefined`. Text is a `string`, or a `ByteString` if it is not UTF-8.
 * `object` stands for the host's own functions and class instances, which come back as themselves.
 */
export type LuaValue =
  | undefined
  | boolean
  | number
  | string
  | ByteString
  | LuaValue[]
  | { [key: string]: LuaValue }
  | Map<LuaValue, LuaValue>
  | LuaTable
  | LuaFunction
  | LuaCoroutine
  | LuaUserdata
  | object;

/** What `type` gives. */
export type LuaTypeName = "nil" | "boolean" | "number" | "string" | "table" | "function" | "thread" | "userdata";

/** Lua source: text, or its bytes. */
export type Source = BytesLike;

/** What one call from the host may use, together with the calls nested inside it. */
export interface CallLimits {
  /** About one for each instruction, and for as much work in the standard library. */
  readonly ticks?: number;
  /** Elapsed time, waiting for promises included. */
  readonly timeoutMs?: number;
}

export interface Limits extends CallLimits {
  /** The estimated size of everything that scripts can still reach in the state. */
  readonly memoryBytes?: number;
  /** How deep calls may nest in one coroutine; at most 20,000. Without it, that depth is an ordinary stack overflow. */
  readonly callDepth?: number;
}

export interface ConversionOptions {
  /**
   * `copy`, the default, turns plain tables into arrays, objects and maps; a table with a metatable stays a `LuaTable`.
   * `live` gives a `LuaTable` for every table.
   */
  readonly tables?: "copy" | "live";
}

export interface CallOptions extends ConversionOptions {
  readonly args?: readonly unknown[];
  /** Each limit given replaces the state's for this call. */
  readonly limits?: CallLimits;
  readonly signal?: AbortSignal;
}

export interface ChunkOptions {
  /** The name in messages and tracebacks; "script" by default. */
  readonly name?: string;
}

export interface RunOptions extends CallOptions, ChunkOptions {}
