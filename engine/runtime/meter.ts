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
}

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
  Instruction = 64,
}
