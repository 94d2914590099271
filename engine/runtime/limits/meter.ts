/**
 * The two counters that running code decrements. Neither is a limit itself: when one turns negative, the next poll
 * point settles it with the heap or the limits, and refills it.
 */
export class Meter {
  /** Bytes that may be allocated before the heap is consulted. */
  credit = 0;
  /** Ticks that may pass before the limits are consulted. */
  fuel = 0;
  /** The `EventBit` of every such field that any table has had. Until then the event cannot occur. */
  events = 0;
  /** The length of the longest string that may be alive, where that is a long one. */
  longestString = 0;
  /** Consults the limits, and throws a fault if one has been passed. */
  settle: () => void = () => {};

  /** Accounts for work that the instruction counts do not cover. It may throw a fault. */
  spend(ticks: number): void {
    if ((this.fuel -= ticks) < 0) this.settle();
  }

  /** Accounts for comparing, hashing or copying this many bytes. It may throw a fault. */
  scan(length: number): void {
    if (length > LONG_STRING_LENGTH) this.spend(Math.floor(length / SCANNED_BYTES_PER_TICK));
  }

  /** Accounts for reading a value as a number, if it is a string. It may throw a fault. */
  parse(value: unknown): void {
    if (typeof value === "string" && value.length > LONG_STRING_LENGTH) this.spend(value.length >> 3);
  }
}

/** Work on a string up to this length takes no longer than a few instructions, and is free. */
export const LONG_STRING_LENGTH = 256;
/** V8 hashes longer strings by their length alone, so a look-up compares one with every key of that length. */
export const HASHED_STRING_LENGTH = 16_383;
const SCANNED_BYTES_PER_TICK = 128;

/** Estimated sizes in bytes, close to what V8 uses on a 64-bit machine. */
export const enum Size {
  Table = 136,
  Slot = 16,
  HashEntry = 56,
  Function = 96,
  Upvalue = 48,
  String = 24,
  Userdata = 64,
  Thread = 320,
  Frame = 160,
  Instruction = 32,
  /** An instruction of a function that has been called. */
  LoweredInstruction = 192,
}
