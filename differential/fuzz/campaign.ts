// Shares the time of a run, and its findings, among its targets.
import { setImmediate } from "node:timers/promises";

export interface Activity {
  /** Its part of the time, against the other activities. Shrinking counts as searching does. */
  readonly share: number;
  /** The findings that it has made. */
  readonly found: number;
  /** Whether it has met a difference that it has not examined yet. */
  readonly hasLead: boolean;
  /** Does a short piece of work. The deadline is a time on the clock of `performance.now()`. */
  step(deadline: number): Promise<void>;
}

/** Leads may come to nothing, and the run has to end. */
const MOST_LATE_STEPS = 3;

/**
 * Every activity gets one step at least, and goes past the deadline for its first finding if it has a lead. The run stops
 * at `mostFindings`, and with that limit an activity waits while another that has fewer findings could make one.
 */
export async function runCampaign(
  activities: readonly Activity[],
  durationMs: number,
  mostFindings = Infinity,
): Promise<void> {
  const deadline = performance.now() + durationMs;
  const accounts = activities.map((activity) => ({ activity, steps: 0, lateSteps: 0, spent: 0 }));
  while (activities.reduce((sum, { found }) => sum + found, 0) < mostFindings) {
    const isLate = performance.now() >= deadline;
    const running = accounts.filter(
      ({ activity, steps, lateSteps }) =>
        !isLate || steps === 0 || (activity.hasLead && activity.found === 0 && lateSteps < MOST_LATE_STEPS),
    );
    const promising = running.filter(({ activity, steps }) => steps === 0 || activity.hasLead);
    const fewest = mostFindings === Infinity ? Infinity : Math.min(...promising.map(({ activity }) => activity.found));
    const [next] = running
      .filter(({ activity }) => activity.found <= fewest)
      .sort((left, right) => left.spent - right.spent);
    if (!next) return;
    const started = performance.now();
    await next.activity.step(deadline);
    // Lets signals and timers in, which steps that never wait would shut out.
    await setImmediate();
    next.spent += (performance.now() - started) / next.activity.share;
    if (isLate && next.steps > 0) next.lateSteps++;
    next.steps++;
  }
}
