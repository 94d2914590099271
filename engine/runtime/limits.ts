// The limits on time. Running code only decrements `Meter.fuel`; whenever a portion is used up, it is settled here.
import { Fault, Severity } from "./fault.js";
import type { Meter } from "./meter.js";
import { positionOfLevel } from "./stack.js";

export type LimitName = "ticks" | "memory" | "deadline" | "aborted";

/** The part of `AbortSignal` that the engine reads. */
export interface Abortable {
  readonly aborted: boolean;
}

const messages: Readonly<Record<LimitName, string>> = {
  ticks: "tick limit exceeded",
  memory: "memory limit exceeded",
  deadline: "time limit exceeded",
  aborted: "aborted by the host",
};

export function limitFault(limit: LimitName): Fault {
  return new Fault(
    (thread) => (positionOfLevel(thread, 0) || positionOfLevel(thread, 1)) + messages[limit],
    Severity.Limit,
    limit,
  );
}

/** Small enough that a deadline is noticed within a millisecond or so. */
const PORTION = 50_000;

/** What one call from the host may spend. Calls nested inside it draw on the same budget. */
export class Budget {
  spent = 0;
  /** Where the running time slice ends, in ticks spent. */
  sliceEnd = Infinity;

  constructor(
    readonly ticks = Infinity,
    /** A time on the clock of `performance.now()`. */
    readonly deadline = Infinity,
    readonly signal: Abortable | undefined = undefined,
  ) {}

  get exceeded(): LimitName | undefined {
    if (this.spent > this.ticks) return "ticks";
    if (this.signal?.aborted === true) return "aborted";
    return this.deadline !== Infinity && performance.now() > this.deadline ? "deadline" : undefined;
  }
}

export class Limits {
  budget = new Budget();
  /** The fuel that was last handed out. */
  private granted = 0;

  constructor(private readonly meter: Meter) {}

  get isSliceOver(): boolean {
    return this.budget.spent >= this.budget.sliceEnd;
  }

  /** Books the fuel used so far, and hands out the next portion. */
  refuel(): void {
    const budget = this.budget;
    budget.spent += this.granted - this.meter.fuel;
    // With nothing granted, the next loop or call polls, which is where a slice can end.
    const available = Math.min(budget.ticks, budget.sliceEnd) - budget.spent;
    this.meter.fuel = this.granted = Math.max(0, Math.min(PORTION, available)) | 0;
  }

  /** Refuels, and throws a fault if a limit has been passed. */
  settle(): void {
    this.refuel();
    const exceeded = this.budget.exceeded;
    if (exceeded !== undefined) throw limitFault(exceeded);
  }

  /** Charges what follows to another budget. Returns the one that it replaces. */
  switchTo(budget: Budget): Budget {
    const previous = this.budget;
    previous.spent += this.granted - this.meter.fuel;
    this.granted = this.meter.fuel = 0;
    this.budget = budget;
    this.refuel();
    return previous;
  }
}
