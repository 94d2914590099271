// What conversion costs. A script chooses what is converted, in either direction, so the work counts against its limits.
import type { Bridge } from "../bridge/bridge.js";
import { limitError } from "../bridge/errors.js";

/** What copying one entry of a table costs. */
export const TICKS_PER_ENTRY = 8;

/** Like `State.spend`, but what it throws is fit for the host's code. */
export function charge(bridge: Bridge, ticks: number): void {
  const state = bridge.state;
  if ((state.meter.fuel -= ticks) >= 0) return;
  const exceeded = state.limits.exceededNow();
  if (exceeded !== undefined) throw limitError(bridge, exceeded, state.limits.budget);
}

/** Refuses a conversion that by itself has made more than the state may hold. */
export function checkConverted(bridge: Bridge, bytes: number): void {
  const { heap, limits } = bridge.state;
  if (bytes > heap.limit) throw limitError(bridge, "memory", limits.budget);
}
