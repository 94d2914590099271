// Whose finalizers a collection may run. A call runs those of its own environment, as Lua does. Any other is a *stray*:
// it runs apart, on an allowance of its own, so that its errors, ticks and time are not the call's.
import { Budget } from "../../runtime/limits/limits.js";
import { Stop } from "../../runtime/driver/driver.js";
import { FrameKind } from "../../runtime/stack/frame.js";
import { Thread } from "../../runtime/stack/thread.js";
import type { Table } from "../../runtime/tables/table.js";
import { Closure } from "../../runtime/values/functions.js";
import type { Userdata } from "../../runtime/values/userdata.js";
import type { LuaError } from "../bridge/errors.js";
import { clearThread, takeError } from "../tasks/failure.js";
import { execute } from "../tasks/stretch.js";
import type { Base, Inheritance } from "./inheritance.js";

/** What one environment's strays may spend in one collection: this much, and a little more for each of them. */
const TICKS_PER_OWNER = 100_000;
const TICKS_PER_STRAY = 200;
/** The allowance where the host has asked for the collection, and for the state's own strays, unless `ticks` is set. */
const TICKS_WITHOUT_LIMIT = 50_000_000;

/** Undefined for the state itself. */
type Owner = Inheritance | undefined;

export class Finalizers {
  /** Whether the host itself has asked for the collection under way. */
  isAskedByHost = false;
  /** The environment that made each proxy's metatable. */
  readonly makers = new WeakMap<Table, Inheritance>();
  /** While strays run, all other finalizers wait here, out of the reach of a nested collection. */
  private waiting: Userdata[] | undefined = undefined;
  private readonly haveRearmed = new Set<Inheritance>();

  constructor(
    private readonly base: Base,
    private readonly onError: ((error: LuaError) => void) | undefined,
  ) {}

  /** Takes charge, once there are environments. */
  begin(): void {
    const { heap } = this.base.bridge.state;
    heap.divertFinalizers = (): boolean => this.runStrays();
    heap.rootSources.push(() => this.waiting ?? []);
  }

  /**
   * Whether a new proxy gets its finalizer. Strays that left successors could multiply, or outlive their environment
   * for ever, at nobody's expense. One in each collection is enough to be told of the next.
   */
  mayArm(heir: Inheritance): boolean {
    if (this.waiting === undefined) return true;
    if (heir.isReleased || this.haveRearmed.has(heir)) return false;
    this.haveRearmed.add(heir);
    return true;
  }

  /** Runs the strays among the queued finalizers, and leaves the others queued. Tells whether there were any. */
  runStrays(): boolean {
    const { bridge } = this.base;
    const { doomed } = bridge.state.heap;
    if (doomed.length === 0) return false;
    if (this.waiting !== undefined) {
      for (const userdata of doomed.splice(0)) this.waiting.push(userdata);
      return false;
    }
    const running = this.runningOwners();
    const queued = (this.waiting = doomed.splice(0));
    const strays = queued.filter((userdata) => !running.has(this.ownerOf(userdata))).reverse();
    const start = performance.now();
    const budgets = new Map<Owner, Budget>();
    try {
      for (const stray of strays) if (!bridge.isClosed) this.runStray(stray, budgets);
    } finally {
      const done = new Set(strays);
      // What nested collections have found comes after, and may be anyone's, so it waits for the next collection.
      for (const userdata of queued) {
        if (done.has(userdata)) continue;
        if (running.has(this.ownerOf(userdata))) doomed.push(userdata);
        else bridge.state.heap.finalizable.add(userdata);
      }
      this.waiting = undefined;
      this.haveRearmed.clear();
      // Running has filled their stores again.
      for (const owner of budgets.keys()) if (owner?.isReleased === true) owner.release();
    }
    const { budget } = bridge.state.limits;
    if (strays.length > 0)
      for (const each of new Set([budget, budget.payer ?? budget])) each.deadline += performance.now() - start;
    return strays.length > 0;
  }

  private ownerOf(userdata: Userdata): Owner {
    const finalizer = userdata.metatable?.getString("__gc");
    const author = finalizer instanceof Closure ? this.base.owners.get(finalizer.environment) : undefined;
    return (userdata.metatable && this.makers.get(userdata.metatable)) ?? author;
  }

  /** The environments that have a part in the running call; without any, the state. */
  private runningOwners(): Set<Owner> {
    const { tenant, state } = this.base.bridge;
    const running = new Set<Owner>([tenant as Owner]);
    for (const frame of state.thread.frames) {
      if (frame.kind === FrameKind.Lua) running.add(this.base.owners.get(frame.closure.environment));
    }
    if (running.size > 1) running.delete(undefined);
    return running;
  }

  private newAllowance(owner: Owner): Budget {
    const { ticks, timeoutMs = Infinity } = this.base.bridge.limits;
    const most = ticks ?? TICKS_WITHOUT_LIMIT;
    const isSmall = owner !== undefined && !this.isAskedByHost;
    return new Budget(isSmall ? Math.min(most, TICKS_PER_OWNER) : most, performance.now() + timeoutMs);
  }

  /** Once an owner has used up its allowance, its other strays are dropped. */
  private runStray(stray: Userdata, budgets: Map<Owner, Budget>): void {
    const { bridge } = this.base;
    const { state } = bridge;
    const owner = this.ownerOf(stray);
    const budget = budgets.get(owner) ?? this.newAllowance(owner);
    const finalizer = state.metamethod(stray, "__gc");
    if (finalizer === undefined) return;
    // A file is closed whatever has happened.
    const isLibrarys = owner === undefined && !(finalizer instanceof Closure);
    if (!isLibrarys && budget.exceeded !== undefined) return;
    budgets.set(owner, budget);
    budget.ticks += TICKS_PER_STRAY;
    const own = isLibrarys ? this.newAllowance(owner) : budget;
    const thread = new Thread(state.mainThread.globals, true);
    state.rootThreads.add(thread);
    try {
      if (execute(bridge, thread, own, undefined, finalizer, [stray]) === Stop.Failed)
        this.onError?.(takeError(bridge, thread, own));
    } finally {
      state.rootThreads.delete(thread);
      clearThread(thread);
    }
  }
}
