import { Bench } from "tinybench";

/** The median time of `batch` in milliseconds, after a warm-up. */
export function timeBatch(batch: () => void): number {
  const bench = new Bench({ iterations: 7, time: 0, warmupIterations: 3, warmupTime: 0, throws: true });
  return bench.add("batch", batch).runSync()[0].result!.latency.p50!;
}

/** A figure counts only if the work behind it gave the right answer. */
export function check(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`the work gave ${String(actual)} instead of ${String(expected)}`);
}
