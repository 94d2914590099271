// JavaScript ends the whole process when its heap is full. So that growth ends in Lua's "not enough memory" instead, the
// heap is measured now and then: the more rarely, the more room there was. It is the process's, and so is this state.
import { memoryFault } from "../stack/fault.js";
import { limitFault } from "./limits.js";

export interface HeapGauge {
  /** The bytes in use, garbage included. */
  used(): number;
  /** The bytes that can be live at once. It may be a low guess while that leaves plenty beyond `needed`. */
  capacity(needed: number): number;
}

// Shares of the capacity. V8 gives up when collections leave it more than four fifths full.
/** Beyond this, garbage is collected to see how much is live. No single object may take the heap past it. */
const CROWDED = 0.75;
const FULL = 0.65;
/** A script has caught the error and gone on growing, so the next one cannot be caught. */
const OVERFULL = 0.77;
/** What has been allocated may be this many times what was noted. */
const SAFETY_FACTOR = 8;
const FIRST_ALLOWANCE = 1 << 20;
const SMALLEST_ALLOWANCE = 1 << 18;

let gauge: HeapGauge | undefined;
/** The bytes that may be noted before the next measurement. */
let allowance = Infinity;

export function watchProcessHeap(chosen: HeapGauge): void {
  if (gauge === undefined) allowance = FIRST_ALLOWANCE;
  gauge = chosen;
}

/** Notes bytes that have been allocated. It may throw a fault. */
export function noteAllocated(bytes: number): void {
  if ((allowance -= bytes) < 0) measure(0);
}

/** Notes bytes that are about to be needed in one piece. It may throw a fault. */
export function claimHeap(bytes: number): void {
  if ((allowance -= bytes) < 0) measure(bytes);
}

/** Before V8 refuses a buffer, it collects all the garbage that it can. There is no other way to ask without a flag. */
function collectProcessGarbage(): void {
  try {
    new ArrayBuffer(2 ** 52);
  } catch {
    // As intended.
  }
}

function measure(claimed: number): void {
  const heap = gauge as HeapGauge;
  let used = heap.used();
  const capacity = heap.capacity(used + claimed);
  const isCrowded = used + claimed > capacity * CROWDED;
  if (isCrowded && claimed <= capacity * CROWDED) {
    collectProcessGarbage();
    used = heap.used();
  }
  allowance = Math.max(SMALLEST_ALLOWANCE, (capacity * CROWDED - used - claimed) / SAFETY_FACTOR);
  if (!isCrowded) return;
  if (claimed <= capacity * CROWDED && used > capacity * OVERFULL) throw limitFault("memory");
  if (used > capacity * FULL || used + claimed > capacity * CROWDED) throw memoryFault();
}
