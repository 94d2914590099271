import { decodeUtf8Lossy } from "../bytes/text/utf8.js";
import { newCoroutine } from "../runtime/driver/coroutines.js";
import { collect, doomAll, dropScriptFinalizers, runFinalizers } from "../runtime/execution/collection.js";
import { Budget } from "../runtime/limits/limits.js";
import { watchProcessHeap } from "../runtime/limits/process-heap.js";
import { MAXIMUM_CALL_DEPTH } from "../runtime/limits/room.js";
import { newNative } from "../runtime/natives/natives.js";
import { Table } from "../runtime/tables/table.js";
import { toText } from "../runtime/values/value.js";
import { plainText } from "../stdlib/base/conversions.js";
import { LuaArguments } from "./arguments.js";
import { Bridge } from "./bridge/bridge.js";
import { LuaError } from "./bridge/errors.js";
import { handleOf } from "./bridge/handle.js";
import { checkCallLimits, checkOptions } from "./bridge/options.js";
import type { ChunkOptions, Limits, LuaValue, Source } from "./bridge/types.js";
import { type ClassDefinition, defineClass } from "./classes.js";
import { newHostFunction } from "./conversion/host-functions.js";
import type { Constructor } from "./conversion/instances.js";
import { toHost } from "./conversion/to-host.js";
import { listToLua, toLua } from "./conversion/to-lua.js";
import { createState, type Tier } from "./create-state.js";
import { type EnvironmentOptions, LuaEnvironment, LuaScript } from "./environment.js";
import { type LuaCoroutine, type LuaFunction, type LuaTable, newHandle } from "./handles.js";
import { findHeapGauge } from "./heap-gauge.js";
import { Base } from "./sandbox/inheritance.js";
import { openSandbox, restrictGlobals, serializeRequire, type SandboxOptions } from "./sandbox/sandbox.js";
import { compileSource, LuaScope } from "./scope.js";
import { callNow } from "./tasks/execution.js";
import { ModuleLoads } from "./tasks/module-loads.js";
import { type BinaryOperator, isOperationName, operate, type UnaryOperator } from "./tasks/operations.js";
import type { LuaTask } from "./tasks/task.js";

export interface LuaOptions extends SandboxOptions {
  /** None by default. `ticks` and `timeoutMs` apply to each call from the host. */
  readonly limits?: Limits;
  /** `auto` by default, or what the environment variable MOONPROOF_TIER says. */
  readonly tier?: Tier;
  /** Hears of a finalizer that failed where no call could report it: in `close`, or in another environment's call. */
  readonly onFinalizerError?: (error: LuaError) => void;
}

const OPTION_NAMES = [
  "limits",
  "tier",
  "stdout",
  "stderr",
  "stdin",
  "files",
  "system",
  "allow",
  "debug",
  "binaryChunks",
  "onFinalizerError",
];
const TIERS = ["interpreter", "compiled", "auto"];
/** Shapes are outside the count of memory. This keeps even the largest of them to about half the limit. */
const BYTES_PER_SHAPE = 8192;
const FEWEST_SHAPES = 256;

const HEAP_GAUGE = /* @__PURE__ */ findHeapGauge();

function createBridge(options: LuaOptions): Bridge {
  checkOptions(options, OPTION_NAMES);
  const variables = (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env;
  const { limits = {}, tier = (variables?.MOONPROOF_TIER || "auto") as Tier } = options;
  if (!TIERS.includes(tier)) throw new TypeError(`unknown tier "${tier}"; the tiers are ${TIERS.join(", ")}`);
  checkCallLimits(limits, ["memoryBytes", "callDepth"]);
  if (HEAP_GAUGE !== undefined) watchProcessHeap(HEAP_GAUGE);
  const state = createState({ tier, countsTicks: true });
  state.heap.limit = limits.memoryBytes ?? Infinity;
  state.shapes.maximumCount = Math.min(state.shapes.maximumCount, FEWEST_SHAPES + state.heap.limit / BYTES_PER_SHAPE);
  if (limits.callDepth !== undefined) {
    state.maximumDepth = Math.min(MAXIMUM_CALL_DEPTH, Math.floor(limits.callDepth));
    state.isDepthLimited = true;
  }
  return new Bridge(state, { ticks: limits.ticks, timeoutMs: limits.timeoutMs }, newHandle);
}

/** A Lua 5.1 state. It reaches no files, processes or JavaScript values but those that it is given. */
export class Lua extends LuaScope {
  readonly #base: Base;
  readonly #onFinalizerError: LuaOptions["onFinalizerError"];
  #isClosing = false;

  constructor(options: LuaOptions = {}) {
    const bridge = createBridge(options);
    super(bridge, bridge.state.globals);
    const stdout = openSandbox(bridge, options);
    const loads = new ModuleLoads(bridge);
    serializeRequire(bridge, loads);
    this.#base = new Base(bridge, loads, (this.#onFinalizerError = options.onFinalizerError));
    if (options.allow !== undefined) restrictGlobals(bridge, options.allow, stdout);
  }

  /** Compiles source once, to be instantiated many times. */
  compile(source: Source, options?: ChunkOptions): LuaScript {
    return new LuaScript(this.#base, compileSource(this.bridge, source, options));
  }

  createEnvironment(options: EnvironmentOptions = {}): LuaEnvironment {
    checkOptions(options, ["globals", "allow", "fallback", "randomSeed"]);
    return new LuaEnvironment(this.#base, options);
  }

  /** A new table, filled from an array, an object, a `Map` or a `Set`. */
  createTable(contents: object = {}): LuaTable {
    const table = toLua(this.bridge, contents);
    if (!(table instanceof Table)) throw new TypeError("a table is made from an array, a plain object, a Map or a Set");
    return handleOf(this.bridge, table) as LuaTable;
  }

  /** A host function that checks its arguments, or takes tables live. Others can be plain JavaScript functions. */
  createFunction(body: (args: LuaArguments) => unknown): LuaFunction {
    const bridge = this.bridge;
    return handleOf(
      bridge,
      newHostFunction(bridge, (args) => body(new LuaArguments(bridge, args, 0))),
    ) as LuaFunction;
  }

  createCoroutine(body: LuaFunction): LuaCoroutine {
    return handleOf(this.bridge, newCoroutine(this.bridge.state, toLua(this.bridge, body))) as LuaCoroutine;
  }

  /** From now on, instances of the class and its subclasses pass into Lua as userdata, and come back as themselves. */
  defineClass<Instance extends object>(type: Constructor<Instance>, definition: ClassDefinition<Instance>): void {
    defineClass(this.bridge, type, definition);
  }

  /** Applies one of Lua's operators, with coercions and metamethods. Tables come back live. */
  operate<Result = LuaValue>(operator: UnaryOperator, operand: unknown): Result;
  operate<Result = LuaValue>(operator: BinaryOperator, left: unknown, right: unknown): Result;
  operate(operator: string, ...operands: unknown[]): LuaValue {
    const name = operands.length === 1 ? `unary ${operator}` : operator;
    if (operands.length > 2 || operands.length === 0 || /^[a-z]{3,}$/.test(name) || !isOperationName(name)) {
      throw new TypeError(`Lua has no operator "${operator}" with ${operands.length} operands`);
    }
    return toHost(this.bridge, operate(this.bridge, name, ...listToLua(this.bridge, operands)), "live");
  }

  /** What Lua's `tostring` gives, with metamethods. */
  tostring(value: unknown): string {
    const result = operate(this.bridge, "tostring", toLua(this.bridge, value));
    return decodeUtf8Lossy(toText(result) ?? plainText(this.bridge.state, result));
  }

  /** In a host function: the task that called it, unless the call is a synchronous one. */
  get currentTask(): LuaTask | undefined {
    return this.bridge.task;
  }

  /** The estimated size of the state, garbage included. It is what the memory limit counts after `collectGarbage`. */
  get memoryBytes(): number {
    return this.bridge.state.heap.estimate;
  }

  /** Tells the memory limit that instances of a class with `weigh` have grown by about this much. */
  chargeMemory(bytes: number): void {
    if (!(bytes >= 0 && bytes < Infinity))
      throw new RangeError(`bytes must be finite and not negative, but is ${bytes}`);
    this.bridge.state.heap.chargeHost(Math.ceil(bytes));
  }

  /** Clears weak tables and runs finalizers, as `collectgarbage()` does. */
  collectGarbage(): void {
    const state = this.bridge.state;
    const collectAll = newNative(state, () => state.withStack(() => collect(state)));
    this.#askingForFinalizers(() => callNow(this.bridge, collectAll, []));
  }

  /** Ends the calls under way, runs the remaining finalizers, which close files, and refuses further calls. */
  close(): void {
    if (this.#isClosing) return;
    this.#isClosing = true;
    const { bridge } = this;
    const cancelTasks = (): void => bridge.tasks.forEach((task) => task.cancel());
    try {
      cancelTasks();
      this.#askingForFinalizers(() => this.#finalizeAll());
    } finally {
      bridge.isClosed = true;
      // A finalizer may have started more.
      cancelTasks();
    }
  }

  #askingForFinalizers(action: () => void): void {
    const { finalizers } = this.#base;
    const before = finalizers.isAskedByHost;
    finalizers.isAskedByHost = true;
    try {
      action();
    } finally {
      finalizers.isAskedByHost = before;
    }
  }

  #finalizeAll(): void {
    const { bridge } = this;
    const { state } = bridge;
    const { doomed } = state.heap;
    doomAll(state);
    const finalize = newNative(state, () => (state.heap.divertFinalizers(), runFinalizers(state)));
    // A call that closes its own state has been cancelled, and must not take the finalizers with it.
    const outer = state.limits.switchTo(new Budget());
    try {
      // A finalizer that fails does not stop the others. Each runs at most once, and under the limits.
      for (let remaining = doomed.length; remaining > 0 && doomed.length > 0; remaining--) {
        try {
          callNow(bridge, finalize, []);
        } catch (error) {
          if (!(error instanceof LuaError)) throw error;
          this.#onFinalizerError?.(error);
          // Once one has run into a limit, only the engine's own go on, or each could take the whole limit again.
          if (error.kind === "limit") dropScriptFinalizers(state);
        }
      }
    } finally {
      state.limits.switchTo(outer);
    }
  }
}
