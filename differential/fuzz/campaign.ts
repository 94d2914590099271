// Shares the time of a run among its targets.
import { setImmediate } from "node:timers/promises";

export interface Activity {
  /** Its part of the time, against the other activities. */
  readonly share: number;
  /** Does a short piece of work. The deadline is a time on the clock of `performance.now()`. */
  step(deadline: number): Promise<void>;
}

/** Every activity gets one step at least, unless the run is `satisfied` first. */
export async function runCampaign(
  activities: readonly Activity[],
  durationMs: number,
  satisfied: () => boolean,
): Promise<void> {
  const deadline = performance.now() + durationMs;
  const spent = activities.map(() => 0);
  while (!satisfied() && (performance.now() < deadline || spent.includes(0))) {
    const next = spent.indexOf(Math.min(...spent));
    const started = performance.now();
    await activities[next].step(deadline);
    // Lets signals and timers in, which steps that never wait would shut out.
    await setImmediate();
    spent[next] += (performance.now() - started) / activities[next].share;
  }
}
