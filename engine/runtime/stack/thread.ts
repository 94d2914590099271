import type { Hook } from "../execution/hooks.js";
import type { Table } from "../tables/table.js";
import type { Outcome, Value } from "../values/value.js";
import type { Fault } from "./fault.js";
import { type Frame, FrameKind } from "./frame.js";

export type ThreadStatus = "suspended" | "running" | "normal" | "dead";

/** An error that nothing in its thread caught. The thread keeps its frames, for a traceback. */
export interface Failure {
  readonly value: Value;
  readonly fault: Fault;
}

/** A coroutine, or the root thread of one call from the host. */
export class Thread {
  /** The frames that are not running, outermost first. The running functions would stand above them. */
  readonly frames: Frame[] = [];
  status: ThreadStatus = "suspended";
  /** The function of a coroutine that has not started. */
  body: Value = undefined;
  /** The nesting of the threads below this one. Exact whenever the driver is anchored. */
  baseNesting = 0;
  hook: Hook | undefined = undefined;
  /** What the thread returned. */
  outcome: Outcome = undefined;
  failure: Failure | undefined = undefined;
  mark = 0;

  constructor(
    public globals: Table,
    readonly isRoot: boolean,
  ) {}

  get type(): "thread" {
    return "thread";
  }

  get top(): Frame | undefined {
    return this.frames.length === 0 ? undefined : this.frames[this.frames.length - 1];
  }

  /** The nesting of the innermost recorded frame, counted over all threads. */
  get nesting(): number {
    return this.baseNesting + (this.top?.nesting ?? 0);
  }

  takeOutcome(): Outcome {
    const outcome = this.outcome;
    this.outcome = undefined;
    return outcome;
  }

  push(frame: Frame): void {
    const below = this.top;
    const isVisible = frame.kind !== FrameKind.Hidden;
    if (below === undefined) {
      frame.depth = isVisible ? 1 : 0;
      frame.nesting = 0;
    } else {
      frame.depth = below.depth + (isVisible ? 1 : 0);
      frame.nesting = below.nesting + (isVisible && isBoundary(below) ? 1 : 0);
      frame.context |= below.context;
    }
    this.frames.push(frame);
  }
}

/** Whether a call made by this frame is one that the reference makes through C, and a yield cannot cross. */
export function isBoundary(caller: Frame): boolean {
  return caller.kind !== FrameKind.Lua || !caller.instruction.isCall;
}
