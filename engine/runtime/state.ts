// One Lua universe, and the signals through which its calls return. Nothing here is shared between states.
import type { Compiler } from "./code/code.js";
import type { Observer } from "./execution/observer.js";
import { Limits } from "./limits/limits.js";
import { Meter, Size } from "./limits/meter.js";
import { MAXIMUM_CALL_DEPTH, MAXIMUM_SPREAD_ARGUMENTS } from "./limits/room.js";
import { Heap } from "./memory/heap.js";
import type { Fault } from "./stack/fault.js";
import { type Continuation, type Frame, HiddenFrame, type NativeFrame } from "./stack/frame.js";
import { Thread } from "./stack/thread.js";
import { ShapeTree } from "./tables/shape.js";
import { Table } from "./tables/table.js";
import { copyRange, NO_VALUES, startArray } from "./values/arrays.js";
import type { NativeFunction } from "./values/functions.js";
import { Userdata } from "./values/userdata.js";
import { type LuaObject, type Outcome, Signal, typeName, type TypeName, type Value } from "./values/value.js";

/** Why the stack is unwinding. */
export const enum Request {
  /** Record the frames of every thread, then go on with the innermost one. */
  Anchor,
  Error,
  Yield,
  /** A yield whose own library function has no frame yet, which spares the commonest switch one. */
  BareYield,
  /** Return to the host, which will go on later. */
  Pause,
}

/** For testing the suspension mechanism: suspend at every chance, or at a repeatable scattering of them. */
export type ForcedSuspension = "always" | "scattered";

export interface StateOptions {
  /** Whether loops and calls count ticks, which limits, deadlines and time slices need. */
  readonly countsTicks?: boolean;
  readonly forcedSuspension?: ForcedSuspension;
}

/** As many results as one `return` can name; longer lists grow the buffer. */
const RESULT_BUFFER_SIZE = 256;
const FIRST_ADDRESS = 0x5500_0000_1000;

export class State {
  /** After a `null` outcome: the number of results in `results`, or a `Signal`. */
  count = 0;
  readonly results: Value[] = NO_VALUES.slice();
  /** The room of the running library function. */
  room = 0;

  request = Request.Anchor;
  /** The frames recorded by the unwinding under way, innermost first. */
  readonly captured: Frame[] = [];
  /** What goes with the request. */
  fault: Fault | undefined = undefined;
  /** How many of `results` are being yielded. */
  yieldedCount = 0;
  /** `coroutine.yield` as a frame, which stands at the top of every coroutine that was left by a bare yield. */
  yieldFrame: NativeFrame | undefined = undefined;
  awaited: unknown = undefined;

  readonly meter = new Meter();
  readonly shapes = new ShapeTree(this.meter);
  readonly heap = new Heap(this.meter);
  readonly limits = new Limits(this.meter);
  readonly countsTicks: boolean;
  readonly forcedSuspension: ForcedSuspension | undefined;
  /** The seed of scattered suspension. */
  scatter = 1;
  maximumDepth = MAXIMUM_CALL_DEPTH;
  /** Whether the host has set `maximumDepth`, so that passing it is a limit and no ordinary stack overflow. */
  isDepthLimited = false;
  allowsBinaryChunks = true;
  compiler: Compiler | undefined = undefined;
  observer: Observer | undefined = undefined;

  readonly registry: Table;
  readonly mainThread: Thread;
  /** The running thread. */
  thread: Thread;
  /** The other root threads that are running or paused. */
  readonly rootThreads = new Set<Thread>();
  /** How many calls from the host are under way above running functions, whose variables the collector cannot see. */
  blindCalls = 0;
  stringMetatable: Table | undefined = undefined;
  /** The metatables of nil, booleans, numbers, functions and threads. */
  readonly typeMetatables = new Map<TypeName, Table | undefined>();
  /** The functions that `pairs` and `ipairs` return, by their intrinsic names, for compiled code to recognise. */
  readonly iterators = new Map<string, NativeFunction>();

  private readonly addresses = new WeakMap<object, number>();
  private nextAddress = FIRST_ADDRESS;

  constructor(options: StateOptions = {}) {
    this.forcedSuspension = options.forcedSuspension;
    this.countsTicks = options.countsTicks === true || this.forcedSuspension !== undefined;
    for (let index = 0; index < RESULT_BUFFER_SIZE; index++) this.results.push(undefined);
    this.registry = this.newTable();
    // Globals come and go; with a shape of their own, that does not disturb the code that reads the others.
    const globals = new Table(this.shapes.empty.toOwned());
    this.thread = this.mainThread = new Thread(globals, true);
  }

  /** The globals of the running thread. */
  get globals(): Table {
    return this.thread.globals;
  }

  newTable(): Table {
    this.meter.credit -= Size.Table;
    return new Table(this.shapes.empty);
  }

  /** A table of the keys 1..n. `values` may become the table's own. */
  newList(values: Value[]): Table {
    const table = this.newTable();
    table.setList(0, values);
    return table;
  }

  newUserdata<Payload>(payload: Payload, metatable: Table | undefined, environment = this.globals): Userdata<Payload> {
    this.meter.credit -= Size.Userdata;
    const userdata = new Userdata(payload, environment);
    this.setMetatable(userdata, metatable);
    return userdata;
  }

  metatableOf(value: Value): Table | undefined {
    if (value instanceof Table || value instanceof Userdata) return value.metatable;
    return typeof value === "string" ? this.stringMetatable : this.typeMetatables.get(typeName(value));
  }

  setMetatable(value: Value, metatable: Table | undefined): void {
    if (value instanceof Table) {
      value.metatable = metatable;
    } else if (value instanceof Userdata) {
      value.metatable = metatable;
      if (metatable !== undefined && !value.finalized) this.heap.finalizable.add(value);
    } else if (typeof value === "string") {
      this.stringMetatable = metatable;
    } else {
      this.typeMetatables.set(typeName(value), metatable);
    }
  }

  metamethod(value: Value, event: string): Value {
    return this.metatableOf(value)?.getString(event);
  }

  /** What `tostring` shows for an object, such as "0x550000001040". It is unique, and the same on every run. */
  addressOf(object: LuaObject): string {
    let address = this.addresses.get(object);
    if (address === undefined) this.addresses.set(object, (address = this.nextAddress += 64));
    return `0x${address.toString(16)}`;
  }

  /** The outcome that stands for no results. */
  none(): null {
    this.count = 0;
    return null;
  }

  pair(first: Value, second: Value): null {
    this.results[0] = first;
    this.results[1] = second;
    this.count = 2;
    return null;
  }

  /** The outcome that stands for the values from `start` on. */
  list(values: readonly Value[], start = 0): Outcome {
    const count = values.length - start;
    if (count === 1) return values[start];
    if (count > MAXIMUM_SPREAD_ARGUMENTS) this.meter.fuel -= count >> 2;
    const results = this.results;
    for (let index = 0; index < count; index++) results[index] = values[start + index];
    this.count = count;
    return null;
  }

  /** The first result of a finished call, or nil. Read it before anything else runs. */
  first(outcome: Outcome): Value {
    if (outcome !== null) return outcome;
    return this.count > 0 ? this.results[0] : undefined;
  }

  /** Every result of a finished call, in a new array. Read them before anything else runs. */
  all(outcome: Outcome): Value[] {
    return outcome === null ? copyRange(this.results, 0, this.count) : startArray(outcome);
  }

  isUnwinding(outcome: Outcome): boolean {
    return outcome === null && this.count === Signal.Unwinding;
  }

  unwind(request: Request): null {
    this.request = request;
    this.count = Signal.Unwinding;
    return null;
  }

  /** Raises an error without the cost of a JavaScript exception. The caller returns the outcome. */
  fail(fault: Fault): null {
    this.fault = fault;
    return this.unwind(Request.Error);
  }

  /** Gives a call's outcome to `next`: at once, or after the call has been resumed and has finished. */
  after(outcome: Outcome, next: (outcome: Outcome) => Outcome, retained?: readonly Value[]): Outcome {
    if (!this.isUnwinding(outcome)) return next(outcome);
    this.captured.push(new HiddenFrame(next, retained));
    return null;
  }

  /** Runs `action` once every frame of every thread is recorded, so that it can read levels and roots. */
  withStack(action: Continuation, retained?: readonly Value[]): null {
    this.captured.push(new HiddenFrame(action, retained));
    return this.unwind(Request.Anchor);
  }

  /** Like `withStack`; whatever `action` calls runs inside the `Context`. */
  withContext(context: number, action: Continuation, retained?: readonly Value[]): null {
    this.withStack(action);
    const marker = new HiddenFrame((outcome) => outcome, retained);
    marker.context = context;
    this.captured.push(marker);
    return null;
  }

  /** Returns to the host, which finds `awaited` there. When the host goes on, `resume` supplies the outcome. */
  pause(awaited: unknown, resume: Continuation): null {
    this.awaited = awaited;
    this.captured.push(new HiddenFrame(resume, undefined));
    return this.unwind(Request.Pause);
  }

  /** Accounts for work that takes longer than a call, at about a tick per instruction's worth. It may throw a fault. */
  spend(ticks: number): void {
    if ((this.meter.fuel -= ticks) < 0) this.limits.settle();
  }

  /** Accounts for a string that is about to be built, and throws a fault if there can be no room for it. */
  reserveString(length: number): void {
    if (length > SMALL_STRING_LENGTH) {
      this.heap.checkString(length);
      this.spend(Math.floor(length / BYTES_PER_TICK));
    }
    this.meter.credit -= Size.String + length;
  }
}

export const SMALL_STRING_LENGTH = 256;
export const BYTES_PER_TICK = 64;
