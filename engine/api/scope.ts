import { ByteString } from "../bytes/byte-string.js";
import { encodeUtf8 } from "../bytes/text/utf8.js";
import type { Prototype } from "../compiler/bytecode/prototype.js";
import { CompileError } from "../compiler/source/compile-error.js";
import { Code } from "../runtime/code/code.js";
import { compileChunk, instantiate } from "../runtime/natives/loading.js";
import { newNative } from "../runtime/natives/natives.js";
import { valueFault } from "../runtime/stack/fault.js";
import type { Table } from "../runtime/tables/table.js";
import { type Closure, isFunction } from "../runtime/values/functions.js";
import { typeName, type Value } from "../runtime/values/value.js";
import type { Bridge } from "./bridge/bridge.js";
import { syntaxError } from "./bridge/errors.js";
import { handleOf } from "./bridge/handle.js";
import type { ChunkOptions, ConversionOptions, LuaValue, RunOptions, Source } from "./bridge/types.js";
import { isSmall, toHost } from "./conversion/to-host.js";
import { toLua } from "./conversion/to-lua.js";
import { type LuaFunction, type LuaTable, readKey, writeKey } from "./handles.js";
import { withinLimits } from "./tasks/budgets.js";
import { callNow, callWithArguments, callWithOptions } from "./tasks/execution.js";
import { LuaTask } from "./tasks/task.js";

const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** Compiles under the call's limits. @internal */
export function compileSource(bridge: Bridge, source: Source, options: RunOptions | undefined): Code {
  const bytes = ByteString.from(source).toLatin1();
  const chunk = bytes.startsWith(BYTE_ORDER_MARK) ? bytes.slice(BYTE_ORDER_MARK.length) : bytes;
  const chunkName = `=${encodeUtf8(options?.name ?? "script")}`;
  let compiled = undefined as Prototype | CompileError | undefined;
  const compile = newNative(bridge.state, () => void (compiled = compileChunk(bridge.state, chunk, chunkName)));
  callNow(bridge, compile, [], options);
  if (!(compiled instanceof CompileError)) return new Code(compiled as Prototype);
  if (/^(\xff\xfe|\xfe\xff)/.test(chunk)) compiled.message += " (the source is UTF-16; save it as UTF-8)";
  throw syntaxError(compiled, chunkName);
}

/** A table of globals, and the ways to run code in it. Both a state and an environment are one. */
export abstract class LuaScope {
  /** @internal */
  readonly bridge: Bridge;
  /** @internal */
  readonly table: Table;

  /** @internal */
  constructor(bridge: Bridge, table: Table) {
    this.bridge = bridge;
    this.table = table;
    Object.defineProperties(this, { bridge: { enumerable: false }, table: { enumerable: false } });
  }

  get globals(): LuaTable {
    return handleOf(this.bridge, this.table) as LuaTable;
  }

  /** Runs source to its end, and gives the list of its results. */
  run<Results extends unknown[] = LuaValue[]>(source: Source, options?: RunOptions): Results {
    return callWithOptions(this.bridge, this.closureOf(source, options), options) as Results;
  }

  /** `run`, where host functions may return promises, and the event loop goes on turning. */
  async runAsync<Results extends unknown[] = LuaValue[]>(source: Source, options?: RunOptions): Promise<Results> {
    return this.start(source, options).finish<Results>();
  }

  /** Compiles source as a task, to be run in steps. Nothing runs yet. */
  start(source: Source, options: RunOptions = {}): LuaTask {
    return new LuaTask(this.bridge, this.closureOf(source, options), options);
  }

  /** Compiles source as a function. Nothing runs yet. */
  load(source: Source, options?: ChunkOptions): LuaFunction {
    return handleOf(this.bridge, this.closureOf(source, options)) as LuaFunction;
  }

  get<Result = LuaValue>(name: string, options?: ConversionOptions): Result {
    const value = readKey(this.bridge, this.table, encodeUtf8(name));
    const convert = (): LuaValue => toHost(this.bridge, value, options?.tables ?? "copy");
    return (isSmall(value) ? convert() : withinLimits(this.bridge, convert)) as Result;
  }

  set(name: string, value: unknown): void {
    writeKey(this.bridge, this.table, encodeUtf8(name), toLua(this.bridge, value));
  }

  /** Calls a global function, and gives the list of its results. */
  call<Results extends unknown[] = LuaValue[]>(name: string, ...args: unknown[]): Results {
    return callWithArguments(this.bridge, this.calleeOf(name), args) as Results;
  }

  async callAsync<Results extends unknown[] = LuaValue[]>(name: string, ...args: unknown[]): Promise<Results> {
    return new LuaTask(this.bridge, this.calleeOf(name), { args }).finish<Results>();
  }

  private closureOf(source: Source, options: RunOptions | undefined): Closure {
    return instantiate(this.bridge.state, compileSource(this.bridge, source, options), this.table);
  }

  /** The global, or else a function that raises the error that calling it from Lua would. */
  private calleeOf(name: string): Value {
    const { state } = this.bridge;
    const callee = readKey(this.bridge, this.table, encodeUtf8(name));
    if (isFunction(callee) || state.metamethod(callee, "__call") !== undefined) return callee;
    const message = `attempt to call global '${encodeUtf8(name)}' (a ${typeName(callee)} value)`;
    return newNative(state, () => state.fail(valueFault(message)));
  }
}
