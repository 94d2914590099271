export const STEPS_PER_SECOND = 60;

/** Forgives the rounding in a sum such as 0.1 + 0.2. */
const TOLERANCE = 1e-6;
const END_OF_STEP = 0.5;

/** How many steps it takes for this long to pass. */
export function stepsFor(seconds: number): number {
  return seconds > 0 ? Math.max(0, Math.ceil(seconds * STEPS_PER_SECOND - TOLERANCE)) : 0;
}

/** Simulated time, and what is due when. Actions that are due together run in the order in which they were set. */
export class Clock {
  step = 0;
  readonly #due = new Map<number, Set<() => void>>();
  readonly #repeating = new Set<() => void>();

  get time(): number {
    return this.step / STEPS_PER_SECOND;
  }

  get hasTimers(): boolean {
    return this.#due.size > 0 || this.#repeating.size > 0;
  }

  /** How long a wait for `seconds` really takes, and the time at its end. */
  foresee(seconds: number): [elapsed: number, time: number] {
    const steps = Math.max(1, stepsFor(seconds));
    return [steps / STEPS_PER_SECOND, (this.step + steps) / STEPS_PER_SECOND];
  }

  /** Runs an action in a later step, or at the very end of that step. Gives a function that calls it off. */
  after(seconds: number, action: () => void, isLast = false): () => void {
    const step = this.step + Math.max(1, stepsFor(seconds)) + (isLast ? END_OF_STEP : 0);
    if (step === Infinity) return () => {};
    const actions = this.#due.get(step) ?? new Set();
    if (actions.add(action).size === 1) this.#due.set(step, actions);
    return () => {
      if (actions.delete(action) && actions.size === 0) this.#due.delete(step);
    };
  }

  /** Runs an action in each later step, before what is due then. Gives a function that calls it off. */
  everyStep(action: () => void): () => void {
    this.#repeating.add(action);
    return () => void this.#repeating.delete(action);
  }

  runDue(): void {
    if (!this.hasTimers) return;
    for (const action of [...this.#repeating]) if (this.#repeating.has(action)) action();
    for (const step of [this.step, this.step + END_OF_STEP]) {
      for (const action of this.#due.get(step) ?? []) action();
      this.#due.delete(step);
    }
  }

  clear(): void {
    this.#due.clear();
    this.#repeating.clear();
  }
}
