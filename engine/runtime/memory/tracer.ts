// Marks everything that scripts can still reach, and adds up its size.
import { findLiveRegisters } from "../code/register-use.js";
import type { Code } from "../code/code.js";
import { HASHED_STRING_LENGTH, LONG_STRING_LENGTH, type Meter, Size } from "../limits/meter.js";
import { claimHeap } from "../limits/process-heap.js";
import { valueFault } from "../stack/fault.js";
import { type Frame, FrameKind, Phase } from "../stack/frame.js";
import { Thread } from "../stack/thread.js";
import { EventBit, type Shape, ShapeKind } from "../tables/shape.js";
import { Table } from "../tables/table.js";
import { type Box, Closure, NativeFunction } from "../values/functions.js";
import type { Userdata } from "../values/userdata.js";
import { beforeNul, type LuaObject, type Value } from "../values/value.js";

export interface WeakTable {
  readonly table: Table;
  readonly hasWeakKeys: boolean;
  readonly hasWeakValues: boolean;
}

/** Shorter strings are counted at every use: remembering them would cost more than the error. */
const SHARED_STRING_LENGTH = 64;
/** From this length up, a concatenation is a tree of its pieces until it is read. */
const SHORTEST_ROPE = 13;
/** Bounds the comparisons for one string that is too long to be hashed. */
const MAXIMUM_LOOKALIKES = 8;
/** Comparing a string with itself is free, and with an equal one is not. Only the clock can tell the two apart. */
const BYTES_PER_CLOCK_READING = 2 ** 27;
const FREE_MILLISECONDS = 3;
const TICKS_PER_SLOW_READING = 200_000;

export class Tracer {
  bytes = 0;
  longestString = 0;
  readonly weakTables: WeakTable[] = [];
  readonly userdata: Userdata[] = [];
  private readonly pending: LuaObject[] = [];
  private readonly strings = new Map<string, string>();
  private readonly shapes = new Set<Shape>();
  private readonly names = Object.create(null) as Record<string, true>;
  private unhashedCount = 0;
  private readonly longStrings = new Map<string, string[]>();
  private comparedBytes = 0;
  private lastReading = performance.now();

  /** Beyond `limit`, the count of bytes need not be exact. Tracing may throw the fault of a limit on time. */
  constructor(
    readonly epoch: number,
    private readonly meter: Meter,
    private readonly limit: number,
  ) {}

  reach(value: Value): void {
    if (typeof value === "object") {
      if (value.mark === this.epoch) return;
      value.mark = this.epoch;
      this.pending.push(value);
    } else if (typeof value === "string" && this.isFirstUse(value)) {
      this.bytes += Size.String + value.length;
    }
  }

  reachAll(values: Iterable<Value> | undefined): void {
    if (values !== undefined) for (const value of values) this.reach(value);
  }

  /** Follows references until nothing new is reached. */
  drain(): void {
    for (let object = this.pending.pop(); object !== undefined; object = this.pending.pop()) {
      if (object instanceof Table) {
        this.traceTable(object);
      } else if (object instanceof Thread) {
        this.traceThread(object);
      } else if (object instanceof Closure) {
        this.bytes += Size.Function;
        this.reach(object.environment);
        this.traceCode(object.code);
        for (const box of object.upvalues) this.traceBox(box);
      } else if (object instanceof NativeFunction) {
        this.bytes += Size.Function;
        this.reach(object.environment);
        this.reachAll(object.retained);
      } else {
        this.bytes += Size.Userdata;
        this.userdata.push(object);
        this.reach(object.environment);
        this.reach(object.metatable);
      }
    }
  }

  private isFirstUse(text: string): boolean {
    if (text.length < SHARED_STRING_LENGTH) {
      // Reading a rope joins it, after which it is no larger than it is counted.
      if (text.length >= SHORTEST_ROPE && this.limit !== Infinity) Number(text);
      return true;
    }
    if (text.length > LONG_STRING_LENGTH) this.noteLongString(text.length);
    if (this.bytes > this.limit) return true;
    // Reading a rope joins it.
    if (text.length > HASHED_STRING_LENGTH) claimHeap(text.length);
    const earlier = this.remember(text);
    // Equal strings count once, so they must be stored once. V8 merges those that have been property names.
    if (earlier !== undefined && this.limit !== Infinity) this.names[earlier] = this.names[text] = true;
    return earlier === undefined;
  }

  /** Gives an equal string that has been seen before, if there is one. */
  private remember(text: string): string | undefined {
    if (text.length <= HASHED_STRING_LENGTH) {
      return this.strings.get(text) ?? void this.strings.set(text, text);
    }
    const fingerprint = `${text.length}:${text.slice(0, 32)}${text.slice(-32)}`;
    const lookalikes = this.longStrings.get(fingerprint) ?? [];
    const earlier = lookalikes.find((lookalike) => lookalike === text);
    if (earlier !== undefined || lookalikes.length >= MAXIMUM_LOOKALIKES) return earlier;
    this.longStrings.set(fingerprint, [...lookalikes, text]);
    this.unhashedCount++;
    return undefined;
  }

  private noteLongString(length: number): void {
    this.longestString = Math.max(this.longestString, length);
    this.comparedBytes += length > HASHED_STRING_LENGTH ? length * (1 + this.unhashedCount) : length;
    if (this.comparedBytes < BYTES_PER_CLOCK_READING) return;
    const elapsed = performance.now() - this.lastReading;
    if (elapsed > FREE_MILLISECONDS) this.meter.spend(TICKS_PER_SLOW_READING);
    this.comparedBytes = 0;
    this.lastReading += elapsed;
  }

  /** Strings are values, not objects: a weak table keeps them. */
  private reachUnlessWeak(value: Value, isWeak: boolean): void {
    if (!isWeak || typeof value === "string") this.reach(value);
  }

  private traceTable(table: Table): void {
    const { metatable, array, shape, hash } = table;
    let hasWeakKeys = false;
    let hasWeakValues = false;
    if (metatable !== undefined) {
      this.reach(metatable);
      const mode = (metatable.shape.events & EventBit.Mode) === 0 ? undefined : metatable.getString("__mode");
      if (typeof mode === "string") {
        this.meter.scan(mode.length);
        hasWeakKeys = beforeNul(mode).includes("k");
        hasWeakValues = beforeNul(mode).includes("v");
        if (hasWeakKeys || hasWeakValues) this.weakTables.push({ table, hasWeakKeys, hasWeakValues });
      }
    }
    this.bytes += Size.Table + (array.length + table.overflow.length) * Size.Slot;
    for (let index = 0; index < array.length; index++) this.reachUnlessWeak(array[index], hasWeakValues);
    for (let slot = 0; slot < shape.size; slot++) this.reachUnlessWeak(table.readSlot(slot), hasWeakValues);
    this.traceShape(shape);
    if (hash === undefined) return;
    this.bytes += Size.Table + hash.keys.length * Size.HashEntry;
    // The keys of cleared entries must go when they die, just as weak keys do.
    if (hash.size < hash.keys.length && !hasWeakKeys)
      this.weakTables.push({ table, hasWeakKeys: true, hasWeakValues: false });
    for (let position = 0; position < hash.keys.length; position++) {
      // The key of a cleared entry keeps nothing alive.
      this.reachUnlessWeak(hash.keys[position], hasWeakKeys || hash.values[position] === undefined);
      this.reachUnlessWeak(hash.values[position], hasWeakValues);
    }
  }

  /** Shared shapes are bounded in number and size, and not counted until they are pruned. */
  private traceShape(shape: Shape): void {
    const isCounted = shape.kind === ShapeKind.Owned || shape.id <= shape.tree.lastPrunedId;
    if (!isCounted || this.shapes.has(shape)) return;
    this.shapes.add(shape);
    this.bytes += shape.size * Size.HashEntry;
    this.reachAll(shape.keys);
  }

  private traceBox(box: Box | undefined): void {
    if (box === undefined || box.mark === this.epoch) return;
    box.mark = this.epoch;
    this.bytes += Size.Upvalue;
    this.reach(box.value);
  }

  private traceCode(code: Code): void {
    if (code.mark === this.epoch) return;
    code.mark = this.epoch;
    this.bytes += Size.Table + code.prototype.code.length * Size.Instruction;
    this.bytes += code.instructions.length * Size.LoweredInstruction;
    // What a call site remembers must not keep a coroutine or a subject string alive unseen.
    for (const instruction of code.instructions) {
      if (instruction.callee?.intrinsic === undefined) instruction.callee = undefined;
      if (this.limit === Infinity || instruction.field === undefined) continue;
      for (const { shape } of instruction.field.sightings) this.traceShape(shape);
    }
    this.reachAll(code.prototype.constants);
    this.reachAll(code.prototype.upvalueNames);
    for (const { name } of code.prototype.locals) this.reach(name);
    this.reach(code.prototype.source);
    for (const child of code.children) this.traceCode(child);
  }

  private traceThread(thread: Thread): void {
    this.bytes += Size.Thread;
    this.reach(thread.globals);
    this.reach(thread.body);
    this.reach(thread.hook?.callback);
    // The last results and the fault have been read by now, and would keep values alive unseen.
    if (!thread.isRoot) thread.outcome = undefined;
    if (thread.failure !== undefined) {
      const { value, fault } = thread.failure;
      thread.failure = { value, fault: valueFault(value, fault.severity, fault.cause) };
      this.reach(value);
    }
    for (const frame of thread.frames) this.traceFrame(frame);
  }

  private traceFrame(frame: Frame): void {
    this.bytes += Size.Frame;
    if (frame.kind === FrameKind.Hidden) {
      this.reachAll(frame.retained);
      this.reach(frame.guard?.handler?.value);
    } else if (frame.kind === FrameKind.Native) {
      this.bytes += frame.args.length * Size.Slot;
      this.reach(frame.native);
      this.reachAll(frame.args);
    } else {
      const { instruction, registers, phase } = frame;
      this.bytes += (registers.length + frame.varargs.length) * Size.Slot;
      this.reach(frame.closure);
      this.reachAll(frame.varargs);
      this.reachAll(frame.openValues);
      findLiveRegisters(frame.closure.code);
      const live = phase === Phase.Waiting ? instruction.liveWhileWaiting : instruction.liveBefore;
      for (let register = 0; register < live; register++) this.reach(frame.read(register));
      // What is left in spent registers is garbage, and must not come back through the debug library.
      registers.fill(undefined, live);
      for (const box of frame.boxes) this.traceBox(box);
    }
  }
}
