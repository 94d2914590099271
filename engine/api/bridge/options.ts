// Checks of the options that the host passes.
import type { CallLimits } from "./types.js";

/** Throws unless the limit is absent or a number that is not negative. */
export function checkLimit(name: string, limit: unknown): void {
  if (limit === undefined || (typeof limit === "number" && limit >= 0)) return;
  throw new RangeError(`${name} must be a number that is not negative, but is ${String(limit)}`);
}

export function checkCallLimits(limits: CallLimits, otherNames: readonly string[] = []): void {
  for (const name in limits) {
    const limit = limits[name as keyof CallLimits];
    // A scheduler passes this at every step.
    if (name === "ticks" && typeof limit === "number" && limit >= 0) continue;
    const names = ["ticks", "timeoutMs", ...otherNames];
    if (!names.includes(name)) throw new TypeError(`unknown limit "${name}"; the limits here are ${names.join(", ")}`);
    checkLimit(`limits.${name}`, limit);
  }
}

const CALL_OPTIONS = ["args", "limits", "signal", "tables", "name"];

/** A misspelt option could leave a script without its limits. */
export function checkOptions(options: object, names: readonly string[] = CALL_OPTIONS): void {
  for (const name in options) {
    if (!names.includes(name)) throw new TypeError(`unknown option "${name}"; the options are ${names.join(", ")}`);
  }
}
