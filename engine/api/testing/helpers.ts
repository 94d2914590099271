// Shared by the tests of the embedding API.
import { LuaError } from "../bridge/errors.js";
import type { Tier } from "../create-state.js";

export const TIERS: readonly Tier[] = ["interpreter", "compiled"];

/** The `LuaError` that `action` throws. */
export function failureOf(action: () => unknown): LuaError {
  try {
    action();
  } catch (error) {
    if (error instanceof LuaError) return error;
    throw error;
  }
  throw new Error("expected a LuaError, but nothing was thrown");
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
