// The time limit for the runs that only find out about an implementation. `--timeout` is meant for cases and scripts,
// so a short one does not lower it; a long one raises it, since the implementation may be slow to start.

export const DEFAULT_TIMEOUT_MS = 10_000;

let limitMs = DEFAULT_TIMEOUT_MS;

export function setupTimeoutMs(): number {
  return limitMs;
}

export function fitSetupToTimeout(timeoutMs: number): void {
  limitMs = Math.max(DEFAULT_TIMEOUT_MS, timeoutMs);
}
