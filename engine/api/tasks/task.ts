import { decodeUtf8Lossy } from "../../bytes/text/utf8.js";
import { Stop } from "../../runtime/driver/driver.js";
import type { Budget } from "../../runtime/limits/limits.js";
import { traceback } from "../../runtime/stack/stack.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { Value } from "../../runtime/values/value.js";
import type { Bridge, Tenant } from "../bridge/bridge.js";
import { LuaError } from "../bridge/errors.js";
import { checkLimit, checkOptions } from "../bridge/options.js";
import type { CallLimits, CallOptions, LuaValue } from "../bridge/types.js";
import { Wait } from "../conversion/host-functions.js";
import { Pause, SeveralResults } from "../conversion/results.js";
import { listToLua } from "../conversion/to-lua.js";
import { newBudget, resultsToHost } from "./budgets.js";
import { nextTurn, untilInterrupted } from "./event-loop.js";
import { clearThread, takeError } from "./failure.js";
import { execute } from "./stretch.js";

/**
 * `ready`: it can run. `waiting`: for a host function's promise. `paused`: by a host function, until `wake`.
 * `done`, `failed` and `cancelled` are final.
 */
export type TaskStatus = "ready" | "running" | "waiting" | "paused" | "done" | "failed" | "cancelled";

export interface StepOptions {
  /** Hand control back, with the task still ready, after about this many ticks. */
  readonly ticks?: number;
  /** Starts the task's limits afresh. Otherwise they count from its first step. */
  readonly limits?: CallLimits;
}

const STEP_OPTIONS = ["ticks", "limits"];
const TICKS_PER_SLICE = 200_000;
/** How long `finish` keeps the thread before it lets the event loop take a turn. */
const TURN_MILLISECONDS = 4;

/** A call that runs in steps. Its state keeps it, and counts its memory, until it ends or is cancelled. */
export class LuaTask {
  readonly #bridge: Bridge;
  readonly #thread: Thread;
  readonly #options: CallOptions;
  /** The function and its arguments, until the first step. */
  #call: Value[] | undefined;
  #budget: Budget | undefined;
  #status: TaskStatus = "ready";
  #wait: Wait | undefined;
  #results: LuaValue[] | undefined;
  #error: LuaError | undefined;
  #onReady: (() => void) | undefined;
  #finished: Promise<LuaValue[]> | undefined;
  #tenant: Tenant | undefined;

  /** @internal */
  constructor(bridge: Bridge, callee: Value, options: CallOptions) {
    const state = bridge.state;
    checkOptions(options);
    this.#bridge = bridge;
    this.#options = options;
    this.#call = [callee, ...listToLua(bridge, options.args ?? [])];
    this.#thread = new Thread(state.mainThread.globals, true);
    this.#thread.body = state.newList(this.#call.slice());
    state.rootThreads.add(this.#thread);
    bridge.tasks.add(this);
  }

  /** @internal */
  get tenant(): Tenant | undefined {
    return this.#tenant;
  }

  /** @internal */
  set tenant(tenant: Tenant | undefined) {
    this.#tenant = tenant;
  }

  /** @internal */
  get thread(): Thread {
    return this.#thread;
  }

  get status(): TaskStatus {
    return this.#status;
  }

  /** Once it is done. */
  get results(): LuaValue[] | undefined {
    return this.#results;
  }

  /** Once it has failed. */
  get error(): LuaError | undefined {
    return this.#error;
  }

  /** While it is paused: what the host function gave to `pause`. */
  get pauseReason(): unknown {
    return this.#status === "paused" ? (this.#wait?.source as Pause).reason : undefined;
  }

  /** The ticks spent under its current limits, up to the end of the last step. */
  get ticksUsed(): number {
    return this.#budget?.spent ?? 0;
  }

  /** Where a task that is not running stands. */
  traceback(): string {
    return this.#error?.traceback ?? decodeUtf8Lossy(traceback(this.#thread, 0));
  }

  /** Runs a ready task until it ends, waits, pauses or has used its slice. A Lua error is left in `error`. */
  step(options: StepOptions = {}): TaskStatus {
    if (this.#status !== "ready") throw new Error(`only a ready task can take a step, and this one is ${this.#status}`);
    checkOptions(options, STEP_OPTIONS);
    checkLimit("ticks", options.ticks);
    const bridge = this.#bridge;
    const thread = this.#thread;
    const { limits, signal, tables = "copy" } = this.#options;
    if (this.#budget === undefined || options.limits !== undefined) {
      this.#budget = newBudget(bridge, options.limits ?? limits, signal);
    }
    const budget = this.#budget;
    if (budget.payer !== undefined) budget.nestIn(budget.payer);
    const spentBefore = budget.spent;
    budget.sliceEnd = budget.spent + Math.max(1, options.ticks ?? Infinity);
    const call = this.#call;
    this.#call = thread.body = undefined;
    this.#status = "running";
    try {
      const stop = execute(bridge, thread, budget, this, call?.[0], call?.slice(1));
      if (this.status === "cancelled") return this.#abandon();
      if (stop === Stop.Interrupted) return this.#suspend();
      if (stop === Stop.Failed) throw takeError(bridge, thread, budget, this);
      budget.sliceEnd = Infinity;
      this.#results = resultsToHost(bridge, bridge.state.all(thread.outcome), tables, budget);
      return this.#end("done");
    } catch (error) {
      if (error instanceof LuaError) this.#error = error;
      this.#end(error instanceof LuaError ? "failed" : "cancelled");
      if (error instanceof LuaError) return "failed";
      throw error;
    } finally {
      if (budget.payer !== undefined) budget.payer.spent += budget.spent - spentBefore;
      bridge.afterStep(this);
    }
  }

  /** Makes a paused task ready. The values become the results of the host function that paused it. */
  wake(...values: unknown[]): void {
    if (this.#status !== "paused") throw new Error(`only a paused task can be woken, and this one is ${this.#status}`);
    this.#settle(this.#wait as Wait, { result: new SeveralResults(values) });
  }

  /** Ends the task where it stands, without running any more of it. A running task ends at its next loop or call. */
  cancel(): void {
    if (this.#status === "running") {
      this.#status = "cancelled";
      (this.#budget as Budget).isCancelled = true;
      this.#bridge.state.limits.requestPoll();
    } else if (this.#status === "ready" || this.#status === "waiting" || this.#status === "paused") {
      this.#end("cancelled");
      this.#bridge.afterStep(this);
    }
  }

  /** Runs the task to its end, sharing the thread with the event loop. */
  finish<Results extends unknown[] = LuaValue[]>(): Promise<Results> {
    const { hostCall, state } = this.#bridge;
    if (this.#finished === undefined && this.#status === "running") throw new Error("a task cannot wait for itself");
    if (hostCall !== undefined && this.#budget === undefined) {
      // Otherwise a script could renew its limits by going through a host function.
      state.limits.requestPoll();
      this.#budget = newBudget(this.#bridge, this.#options.limits, this.#options.signal);
      this.#budget.nestIn(state.limits.budget);
    }
    return (this.#finished ??= this.#runToEnd()) as Promise<Results>;
  }

  async #runToEnd(): Promise<LuaValue[]> {
    for (let turnEnd = performance.now() + TURN_MILLISECONDS; ;) {
      if (this.#status === "ready") this.step({ ticks: TICKS_PER_SLICE });
      if (this.#results !== undefined) return this.#results;
      if (this.#error !== undefined) throw this.#error;
      if (this.#status === "cancelled")
        throw new Error(`the task was cancelled${this.#bridge.isClosed ? ": this Lua state is closed" : ""}`);
      if (this.#status !== "ready") await this.#untilReady();
      if (performance.now() < turnEnd) continue;
      // Tasks queue for their turns, so that the event loop waits for one of them at a time and not for all.
      await (this.#bridge.lastTurn = this.#bridge.lastTurn?.then(nextTurn) ?? nextTurn());
      turnEnd = performance.now() + TURN_MILLISECONDS;
    }
  }

  async #untilReady(): Promise<void> {
    const budget = this.#budget as Budget;
    await untilInterrupted((done) => (this.#onReady = done), budget.deadline, budget.signals as readonly AbortSignal[]);
    // The next step meets the limit before it runs any of the script.
    const wait = this.#wait;
    if (wait !== undefined && budget.exceeded !== undefined) this.#settle(wait, { result: undefined });
  }

  #suspend(): TaskStatus {
    const state = this.#bridge.state;
    const wait = state.awaited;
    state.awaited = undefined;
    if (!(wait instanceof Wait)) return (this.#status = "ready");
    this.#wait = wait;
    if (wait.source instanceof Pause) return (this.#status = "paused");
    Promise.resolve(wait.source).then(
      (result) => this.#settle(wait, { result }),
      (thrown: unknown) => this.#settle(wait, { thrown }),
    );
    return (this.#status = "waiting");
  }

  /** Ends a task that was cancelled while it ran. Nobody will wait for its promise, whose rejection must not end the process. */
  #abandon(): TaskStatus {
    const state = this.#bridge.state;
    if (state.awaited instanceof Wait) Promise.resolve(state.awaited.source).catch(() => {});
    state.awaited = undefined;
    return this.#end("cancelled");
  }

  #settle(wait: Wait, settled: Wait["settled"]): void {
    if (this.#wait !== wait) return;
    wait.settled = settled;
    this.#wait = undefined;
    this.#status = "ready";
    this.#onReady?.();
  }

  #end(status: TaskStatus): TaskStatus {
    const thread = this.#thread;
    this.#bridge.state.rootThreads.delete(thread);
    this.#bridge.tasks.delete(this);
    clearThread(thread);
    thread.status = "dead";
    this.#call = this.#wait = this.#tenant = undefined;
    this.#status = status;
    this.#onReady?.();
    return status;
  }
}
