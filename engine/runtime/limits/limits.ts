// The limits on time. Running code only decrements `Meter.fuel`; whenever a portion is used up, it is settled here.
import { Fault, Severity } from "../stack/fault.js";
import { positionOfLevel } from "../stack/stack.js";
import type { Meter } from "./meter.js";

export type LimitName = "ticks" | "memory" | "depth" | "deadline" | "aborted";

/** The part of `AbortSignal` that the engine reads. */
export interface Abortable {
  readonly aborted: boolean;
}

const messages: Readonly<Record<LimitName, string>> = {
  ticks: "tick limit exceeded",
  memory: "memory limit exceeded",
  depth: "stack overflow (call depth limit exceeded)",
  deadline: "time limit exceeded",
  aborted: "aborted by the host",
};

export function limitMessage(limit: LimitName): string {
  return messages[limit];
}

export function limitFault(limit: LimitName): Fault {
  return new Fault(
    (thread) => (positionOfLevel(thread, 0) || positionOfLevel(thread, 1)) + messages[limit],
    Severity.Limit,
    limit,
  );
}

/** Small enough that a deadline is noticed within a millisecond or so. */
const PORTION = 50_000;
/** In case an instruction reads a whole string unnoticed, the portion shrinks as strings grow, down to this. */
const SMALLEST_PORTION = 500;
const BYTES_READ_PER_PORTION = 2 ** 33;

const NO_SIGNALS: readonly Abortable[] = [];

/** What one call from the host may spend. */
export class Budget {
  spent = 0;
  /** Where the running time slice ends, in ticks spent. */
  sliceEnd = Infinity;
  isCancelled = false;
  /** The budget of the outermost call that this one was made during. */
  payer: Budget | undefined = undefined;
  signals: readonly Abortable[];

  constructor(
    public ticks = Infinity,
    /** A time on the clock of `performance.now()`. */
    public deadline = Infinity,
    signal: Abortable | undefined = undefined,
  ) {
    this.signals = signal === undefined ? NO_SIGNALS : [signal];
  }

  /** Makes this the budget of a call made during another, whose limits bind it too. */
  nestIn(outer: Budget): void {
    this.payer = outer.payer ?? outer;
    this.ticks = Math.min(this.ticks, this.spent + outer.ticks - outer.spent);
    this.deadline = Math.min(this.deadline, outer.deadline);
    if (outer.signals.length > 0) this.signals = [...new Set([...this.signals, ...outer.signals])];
  }

  /** Whether something other than ticks can end the call, at a moment that is not known ahead. */
  get isWatched(): boolean {
    return this.deadline !== Infinity || this.signals.length > 0;
  }

  get abortedSignal(): Abortable | undefined {
    return this.signals.length === 0 ? undefined : this.signals.find((signal) => signal.aborted);
  }

  get exceeded(): LimitName | undefined {
    if (this.spent > this.ticks) return "ticks";
    if (this.isCancelled || this.abortedSignal !== undefined) return "aborted";
    return this.deadline !== Infinity && performance.now() > this.deadline ? "deadline" : undefined;
  }
}

export class Limits {
  budget = new Budget();
  /** The fuel that was last handed out. */
  private granted = 0;

  constructor(private readonly meter: Meter) {
    meter.settle = (): void => this.settle();
  }

  get isSliceOver(): boolean {
    return this.budget.spent >= this.budget.sliceEnd;
  }

  /** Books the fuel used so far, and hands out the next portion. */
  refuel(): void {
    const budget = this.budget;
    budget.spent += this.granted - this.meter.fuel;
    // With nothing granted, the next loop or call polls, which is where a slice can end.
    const available = Math.min(budget.ticks, budget.sliceEnd) - budget.spent;
    const portion = Math.max(SMALLEST_PORTION, BYTES_READ_PER_PORTION / (this.meter.longestString + 1));
    this.meter.fuel = this.granted = Math.max(0, Math.min(PORTION, portion, available)) | 0;
  }

  /** Makes the next loop or call poll. */
  requestPoll(): void {
    this.budget.spent += this.granted - this.meter.fuel;
    this.granted = this.meter.fuel = 0;
  }

  /** Refuels, and tells which limit has been passed, if any. */
  exceededNow(): LimitName | undefined {
    this.refuel();
    const exceeded = this.budget.exceeded;
    // A host function may swallow the error; the script must still not go on.
    if (exceeded !== undefined) this.requestPoll();
    return exceeded;
  }

  /** Refuels, and throws a fault if a limit has been passed. */
  settle(): void {
    const exceeded = this.exceededNow();
    if (exceeded !== undefined) throw limitFault(exceeded);
  }

  /** Charges what follows to another budget. Returns the one that it replaces. */
  switchTo(budget: Budget): Budget {
    const previous = this.budget;
    this.requestPoll();
    this.budget = budget;
    this.refuel();
    return previous;
  }
}
