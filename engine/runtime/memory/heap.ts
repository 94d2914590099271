// Keeps the estimate of memory in use, and decides when to trace. JavaScript frees the memory: tracing is needed only
// to clear weak tables, to find userdata to finalize, and to tell live bytes from garbage.
import { limitFault } from "../limits/limits.js";
import { LONG_STRING_LENGTH, type Meter } from "../limits/meter.js";
import { claimHeap } from "../limits/process-heap.js";
import { memoryFault } from "../stack/fault.js";
import { EventBit } from "../tables/shape.js";
import type { Userdata } from "../values/userdata.js";
import { MAXIMUM_STRING_LENGTH, type Value } from "../values/value.js";
import type { Tracer } from "./tracer.js";

const LARGEST_PORTION = 64 * 1024;
const SMALLEST_GROWTH = 64 * 1024;
/** Traces that find nothing to do are spaced out, up to this factor. */
const MAXIMUM_BACKOFF = 16;
/** Close to the limit, tracing after every allocation would stall; the limit may be passed by this share instead. */
const LIMIT_SLACK = 1 / 8;
/** A state over its limit may still run, so that it can free memory, unless it is over by this factor. */
const CEILING = 3;

export class Heap {
  /** The userdata that may have a finalizer, oldest first. Whoever knows that one needs none may delete it. */
  readonly finalizable = new Set<Userdata>();
  /** Unreachable userdata whose finalizers have yet to run; the last one is next. */
  readonly doomed: Userdata[] = [];
  /** Each gives the values that the host holds. */
  readonly rootSources: (() => Iterable<Value>)[] = [];
  /** Lets go of the roots that the host has probably dropped, and tells whether there were any. */
  shedRoots: () => boolean = () => false;
  /** Adds to a finished trace what the host's objects behind its userdata take. */
  weighHost: (tracer: Tracer) => void = () => {};
  /** May take finalizers out of `doomed` and run them itself, after each trace. Tells whether it has. */
  divertFinalizers: () => boolean = () => false;
  limit = Infinity;
  isStopped = false;
  pause = 200;
  stepMultiplier = 200;
  /** The work that `collectgarbage("step")` has done towards the next collection, in bytes. */
  stepProgress = 0;
  /** The mark of the last trace. */
  epoch = 0;
  /** The bytes that the last trace found, and the bytes allocated since, up to the last refill. */
  private live = 0;
  private allocated = 0;
  /** The part of `live` that only awaited its finalizers. */
  private revived = 0;
  /** The estimate when the running stretch of a call began, or the last trace ended. */
  private stretchStart = 0;
  private granted = 0;
  private backoff = 1;
  /** What the host's objects took when they were last weighed, and what the host has charged since. */
  private hostWeighed = 0;
  private hostCharged = 0;

  constructor(private readonly meter: Meter) {}

  /** Live bytes and garbage together. */
  get estimate(): number {
    return this.live + this.allocated + this.granted - this.meter.credit;
  }

  /** Whether a collector that always ran would have begun a cycle by now. */
  get isCycleDue(): boolean {
    const reached = this.live - this.revived;
    const growth = Math.max(SMALLEST_GROWTH, reached * (this.pause / 100 - 1), reached / 4);
    return !this.isStopped && this.estimate - this.live >= growth * this.backoff;
  }

  get mayBeOverLimit(): boolean {
    const estimate = this.estimate;
    return (
      estimate > this.limit && estimate - this.live > (this.isOverLimit ? SMALLEST_GROWTH : this.limit * LIMIT_SLACK)
    );
  }

  get isOverLimit(): boolean {
    return this.live > this.limit;
  }

  /** Whether the state would be within its limit but for garbage that awaits its finalizers. */
  get isOverLimitByGarbage(): boolean {
    return this.isOverLimit && this.live - this.revived <= this.limit;
  }

  /** The most tracing that the running call's own allocation can have brought about. The rest is other calls' doing. */
  get tracingEarned(): number {
    return Math.max(0, this.estimate - this.stretchStart) / LIMIT_SLACK;
  }

  get isFarOverLimit(): boolean {
    return this.live > this.limit * CEILING;
  }

  /** Whether a trace could make a difference that a script or the host would notice. */
  get wantsTrace(): boolean {
    const isObservable = (this.meter.events & EventBit.Mode) !== 0 || this.finalizable.size > 0;
    return this.mayBeOverLimit || (isObservable && this.isCycleDue);
  }

  beginStretch(): void {
    this.stretchStart = this.estimate;
  }

  /** Books the credit used so far, hands out the next portion, and tells how much was used. */
  refill(): number {
    const used = this.granted - this.meter.credit;
    this.allocated += used;
    this.meter.credit = this.granted = Math.min(LARGEST_PORTION, this.limit * LIMIT_SLACK) | 0;
    return used;
  }

  chargeHost(bytes: number): void {
    this.hostCharged += bytes;
    this.meter.credit -= bytes;
  }

  /** The live bytes by a trace. The host's objects may be many, so they are weighed only at the limit or once doubled. */
  totalOf(tracer: Tracer): number {
    const traced = tracer.bytes;
    const presumed = traced + this.hostWeighed + this.hostCharged;
    if (presumed <= this.limit && this.hostCharged <= this.hostWeighed) return presumed;
    this.weighHost(tracer);
    this.hostWeighed = tracer.bytes - traced;
    this.hostCharged = 0;
    return tracer.bytes;
  }

  recordTrace(liveBytes: number, revivedBytes: number, wasUseful: boolean): void {
    this.refill();
    this.live = this.stretchStart = liveBytes;
    this.revived = revivedBytes;
    this.allocated = 0;
    this.stepProgress = 0;
    this.backoff = wasUseful ? 1 : Math.min(MAXIMUM_BACKOFF, this.backoff * 2);
  }

  /** Refuses what could not fit even in an empty heap. */
  checkSize(bytes: number): void {
    if (bytes > this.limit) throw limitFault("memory");
    claimHeap(bytes);
  }

  /** Refuses a string that is too long, and notes the length of any other. */
  checkString(length: number): void {
    if (length > this.limit) throw limitFault("memory");
    if (length > MAXIMUM_STRING_LENGTH) throw memoryFault();
    claimHeap(length);
    this.noteString(length);
  }

  noteString(length: number): void {
    if (length > this.meter.longestString && length > LONG_STRING_LENGTH) this.meter.longestString = length;
  }
}
