// Runs the threads of scripts. Each script has one allowance of ticks for a step, which all its threads share, so no
// way of looping without letting time pass goes on for ever.
import { type Lua, type LuaFunction, type LuaTable, type LuaTask, multiple, pause } from "../../index.js";
import { functionsOf } from "../values/binding.js";
import { Clock, STEPS_PER_SECOND } from "./clock.js";
import { THREADS_PRELUDE } from "./threads-prelude.js";

/** An error that no script caught. */
export interface ScriptFailure {
  /** The script's full name, such as "Workspace.Door.door". */
  readonly script: string;
  readonly message: string;
  readonly traceback: string;
  /** Simulated seconds since the start. */
  readonly time: number;
}

/** One run of a script, with all that ends when it does. */
export class Owner {
  readonly threads = new Set<Thread>();
  readonly connections = new Set<{ disconnect(): void }>();
  isStopped = false;
  /** Whether it has run into a limit, after which none of its code may run. */
  isKilled = false;
  spent = 0;
  /** The turn that `spent` counts for. */
  turn = -1;

  constructor(readonly name: string) {}

  disconnectAll(): void {
    for (const connection of this.connections) connection.disconnect();
  }
}

/** One resumption of a coroutine, up to its end or its next `coroutine.yield`. */
interface Thread {
  readonly number: number;
  readonly owner: Owner;
  task: LuaTask | undefined;
  /** Calls off whatever would wake it. */
  callOff: (() => void) | undefined;
  /** Why the host has cut it short while it ran, and where. */
  verdict: { readonly message: string; readonly traceback?: string } | undefined;
}

export type Ending = "returned" | "waiting" | "failed";

const TICKS_PER_RESUMPTION = 60;
/** Enough to get into the script's own code, so that the traceback of one that has run out shows where it is. */
const GRACE_TICKS = 1000;
const MAXIMUM_THREADS = 50_000;
/** Each level takes up to four of the 200 that Lua allows. */
const MAXIMUM_NESTING = 40;
const PRELUDE_NAME = "scheduler";
const NEVER_YIELDS = "the script ran too long without waiting";
const PAUSE = pause();
const UNLIMITED = { limits: { ticks: Infinity } };

/** Leaves out the levels of the host's own Lua code. */
function tidy(traceback: string): string {
  const lines = traceback.split("\n").filter((line) => !line.startsWith(`\t${PRELUDE_NAME}:`));
  return lines.length > 1 ? lines.join("\n") : "";
}

export class Scheduler {
  readonly clock = new Clock();
  readonly #lua: Lua;
  readonly #ticksPerStep: number;
  readonly #onFailure: (failure: ScriptFailure) => void;
  readonly #prelude: Record<"call" | "proceed" | "forget" | "trace", LuaFunction>;
  readonly #threads = new Map<number, Thread>();
  readonly #freeNumbers: number[] = [];
  /** The threads that are running, the innermost last. */
  readonly #stack: Thread[] = [];
  readonly #deferred = new Set<Thread>();
  readonly #holds = new WeakMap<LuaFunction, number>();
  /** Counts steps, and calls from the host between them. */
  #turn = 0;
  #isInTurn = false;

  constructor(lua: Lua, ticksPerStep: number, onFailure: (failure: ScriptFailure) => void) {
    this.#lua = lua;
    this.#ticksPerStep = ticksPerStep;
    this.#onFailure = onFailure;
    const wait = (count: number): LuaFunction =>
      lua.createFunction((args) => this.sleep(args.number(1, 0), count === 2));
    lua.set("wait", wait(2));
    lua.set("Wait", lua.get("wait"));
    lua.set("task", { wait: wait(1) });
    const [prelude] = lua.run<[LuaTable]>(THREADS_PRELUDE, {
      name: PRELUDE_NAME,
      args: [this.#preludeHost()],
      tables: "live",
    });
    this.#prelude = prelude.copy();
  }

  /** The script whose code is running. */
  get owner(): Owner | undefined {
    return this.#stack.at(-1)?.owner;
  }

  get isBusy(): boolean {
    return this.#isInTurn;
  }

  /** Runs host code under one allowance for each script, and then the deferred threads. */
  inTurn<Result>(action: () => Result): Result {
    if (this.#isInTurn) return action();
    this.#turn++;
    this.#isInTurn = true;
    try {
      const result = action();
      this.runDeferred();
      return result;
    } finally {
      this.#isInTurn = false;
    }
  }

  runDeferred(): void {
    // A set's iterator also visits what is added on the way.
    for (const thread of this.#deferred) this.#proceed(thread);
  }

  /** Calls a function in a new coroutine, until it first waits. */
  call(owner: Owner, body: LuaFunction, args: readonly unknown[]): Ending {
    const thread = this.#open(owner);
    thread.task = this.#prelude.call.start({ args: [thread.number, body, ...args] });
    return this.#run(thread);
  }

  /**
   * For a host function to return: makes the running thread wait. `arrange` gets the function that ends the wait with
   * some results, and gives one that calls the wait off.
   */
  suspend(arrange: (wake: (...results: unknown[]) => void) => () => void): unknown {
    const thread = this.#beginWait();
    thread.callOff = arrange((...results) => this.#wake(thread, results));
    return PAUSE;
  }

  sleep(seconds: number, givesTime = false): unknown {
    // The commonest wait of all, so it makes as little garbage as it can.
    const thread = this.#beginWait();
    const start = this.clock.step;
    thread.callOff = this.clock.after(seconds, () => {
      thread.callOff = undefined;
      const elapsed = (this.clock.step - start) / STEPS_PER_SECOND;
      this.#wake(thread, givesTime ? [elapsed, this.clock.time] : [elapsed]);
    });
    return PAUSE;
  }

  /** Books the host's work to the running script. */
  charge(ticks: number): void {
    const owner = this.owner;
    if (owner !== undefined && (owner.spent += ticks) > this.#ticksPerStep) this.abort(NEVER_YIELDS);
  }

  /** Ends the running script as a failure, which `pcall` cannot catch. */
  abort(message: string): void {
    const culprit = this.#stack.at(-1);
    if (culprit?.task?.status !== "running") return;
    // It may return before it notices, and then its stack is gone.
    culprit.verdict = { message, traceback: this.#consult("trace", culprit) };
    this.#kill(culprit.owner);
  }

  /** Ends a script's connections and waiting threads. A thread that is running goes on until it waits. */
  stop(owner: Owner): void {
    owner.isStopped = true;
    owner.disconnectAll();
    for (const thread of owner.threads) if (!this.#stack.includes(thread)) this.#discard(thread);
  }

  /** Ends every thread that is waiting, and forgets all timers. */
  dropWaiting(): void {
    for (const thread of this.#threads.values()) this.#discard(thread);
    this.clock.clear();
  }

  report(script: string, message: string, traceback = ""): void {
    this.#onFailure({ script, message, traceback: tidy(traceback), time: this.clock.time });
  }

  /** A function has one handle, so its users are counted. The last `letGo` frees the function at once. */
  hold(body: LuaFunction): LuaFunction {
    this.#holds.set(body, (this.#holds.get(body) ?? 0) + 1);
    return body.keep();
  }

  letGo(body: LuaFunction): void {
    const count = (this.#holds.get(body) ?? 1) - 1;
    this.#holds.set(body, count);
    if (count === 0) body.release();
  }

  #preludeHost(): Record<string, LuaFunction> {
    // A thread may be gone by now, if opening it was what ended its script.
    const using = (number: number, use: (thread: Thread) => unknown): unknown => {
      const thread = this.#threads.get(number);
      return thread === undefined ? undefined : use(thread);
    };
    const later = (number: number, arrange: (thread: Thread) => () => void): unknown =>
      using(
        number,
        (thread) => void (thread.owner.isStopped ? this.#discard(thread) : (thread.callOff = arrange(thread))),
      );
    return functionsOf(this.#lua, {
      open: () => {
        const thread = this.#open(this.owner ?? new Owner("host"));
        return thread.owner.isKilled ? this.#close(thread) : thread.number;
      },
      foresee: (args) => multiple(...this.clock.foresee(args.number(1, 0))),
      isWaiting: (args) => using(args.number(1), (thread) => !this.#stack.includes(thread)),
      resume: (args) => using(args.number(1), (thread) => this.#proceed(thread, true) === "returned"),
      start: (args) => using(args.number(1), (thread) => void this.#proceed(thread)),
      delay: (args) =>
        later(args.number(1), (thread) => this.clock.after(args.number(2, 0), () => this.#proceed(thread))),
      defer: (args) =>
        later(args.number(1), (thread) => {
          this.#deferred.add(thread);
          return () => this.#deferred.delete(thread);
        }),
      cancel: (args) =>
        using(args.number(1), (thread) =>
          this.#stack.includes(thread) ? thread.task?.cancel() : this.#discard(thread),
        ),
    });
  }

  #beginWait(): Thread {
    const thread = this.#stack.at(-1);
    if (thread === undefined) throw new Error("only a script can wait");
    this.charge(TICKS_PER_RESUMPTION);
    // An error keeps the stack for the report, where a pause would lose it.
    if (thread.owner.isKilled) throw new Error("the script has been stopped");
    thread.callOff?.();
    return thread;
  }

  #wake(thread: Thread, results: readonly unknown[]): void {
    if (thread.task?.status !== "paused") return;
    thread.task.wake(...results);
    this.#run(thread);
  }

  #open(owner: Owner): Thread {
    this.charge(TICKS_PER_RESUMPTION);
    if (owner.threads.size >= MAXIMUM_THREADS) this.#condemn(owner, `the script has over ${MAXIMUM_THREADS} threads`);
    const number = this.#freeNumbers.pop() ?? this.#threads.size + 1;
    const thread: Thread = { number, owner, task: undefined, callOff: undefined, verdict: undefined };
    this.#threads.set(number, thread);
    owner.threads.add(thread);
    return thread;
  }

  #proceed(thread: Thread, hasResumer = false): Ending {
    thread.task = this.#prelude.proceed.start({ args: [thread.number] });
    return this.#run(thread, hasResumer);
  }

  /** A resumer that is still there takes the coroutine's error itself. */
  #run(thread: Thread, hasResumer = false): Ending {
    return this.#isInTurn ? this.#step(thread, hasResumer) : this.inTurn(this.#step.bind(this, thread, hasResumer));
  }

  #step(thread: Thread, hasResumer: boolean): Ending {
    const { owner } = thread;
    const task = thread.task as LuaTask;
    thread.callOff?.();
    thread.callOff = undefined;
    if (owner.isKilled || this.#stack.length >= MAXIMUM_NESTING) {
      this.#discard(thread);
      if (!owner.isKilled) this.abort(`events and coroutines are nested over ${MAXIMUM_NESTING} deep`);
      return "failed";
    }
    if (owner.turn !== this.#turn) owner.spent = 0;
    owner.turn = this.#turn;
    this.#stack.push(thread);
    try {
      task.step({ limits: { ticks: Math.max(GRACE_TICKS, this.#ticksPerStep - owner.spent) } });
    } finally {
      this.#stack.pop();
    }
    owner.spent += task.ticksUsed;
    if (task.status === "paused" && !owner.isStopped) return "waiting";
    if (task.status === "done") return this.#conclude(thread, task.results as unknown[], hasResumer);
    if (task.status === "waiting")
      thread.verdict = { message: "a host function returned a promise, which a game cannot wait for" };
    const message = thread.verdict?.message ?? (task.error?.limit === "ticks" ? NEVER_YIELDS : task.error?.message);
    const traceback = message === undefined ? "" : tidy(this.#consult("trace", thread)) || thread.verdict?.traceback;
    this.#discard(thread);
    if (message === undefined) return "waiting";
    this.#kill(owner);
    this.report(owner.name, message, traceback);
    return "failed";
  }

  #conclude(thread: Thread, [message, traceback]: unknown[], hasResumer: boolean): Ending {
    this.#close(thread);
    if (message === undefined || hasResumer) return "returned";
    this.report(thread.owner.name, String(message), String(traceback));
    return "failed";
  }

  #condemn(owner: Owner, message: string): void {
    if (owner.isKilled) return;
    if (owner === this.owner) return this.abort(message);
    this.#kill(owner);
    this.report(owner.name, message);
  }

  #kill(owner: Owner): void {
    owner.isKilled = true;
    this.stop(owner);
    for (const thread of owner.threads) thread.task?.cancel();
  }

  /** Ends a thread that did not end by itself. */
  #discard(thread: Thread): void {
    thread.task?.cancel();
    this.#consult("forget", thread);
    this.#close(thread);
  }

  /** As a task it has limits of its own, while a plain call would share those of a script that has run out. */
  #consult(name: "forget" | "trace", thread: Thread): string {
    const task = this.#prelude[name].start({ args: [thread.number] });
    task.step(UNLIMITED);
    return String(task.results?.[0] ?? "");
  }

  #close(thread: Thread): void {
    thread.callOff?.();
    thread.callOff = undefined;
    thread.owner.threads.delete(thread);
    this.#threads.delete(thread.number);
    this.#freeNumbers.push(thread.number);
  }
}
