// Waiting, in a way that works in Node, in a page and in a worker.

/** A longer delay overflows `setTimeout`. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Resolves after timers and input have had their turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
    if (setImmediate !== undefined) return void setImmediate(resolve);
    // Browsers delay nested timers by several milliseconds, but not messages.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Resolves when the subscriber calls back, at the deadline (by `performance.now()`), or on an abort. */
export function untilInterrupted(
  subscribe: (done: () => void) => void,
  deadline: number,
  signals: readonly AbortSignal[],
): Promise<void> {
  return new Promise((resolve) => {
    if (signals.some((signal) => signal.aborted)) return resolve();
    const delay = Math.min(LONGEST_TIMER, Math.max(0, Math.ceil(deadline - performance.now()) + 1));
    const timer = deadline === Infinity ? undefined : setTimeout(done, delay);
    function done(): void {
      clearTimeout(timer);
      for (const signal of signals) signal.removeEventListener("abort", done);
      resolve();
    }
    for (const signal of signals) signal.addEventListener("abort", done);
    subscribe(done);
  });
}
