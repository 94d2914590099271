// Chooses the size of each batch. Small ones find a common fault at once; large ones repay a process's warm-up.

const SMALLEST_BATCH = 10;
const MOST_GROWTH = 8;

export class Pace {
  /** The inputs that the last batch got through. */
  private count: number;
  private inputsPerMs = 0;

  /** Batches reach the `usual` size however slow they are. */
  constructor(private readonly usual: number) {
    this.count = usual / 16;
  }

  record(count: number, elapsedMs: number): void {
    this.count = count;
    this.inputsPerMs = count / elapsedMs;
  }

  /** At most twice the last batch, and above the usual size only as far as should fit in `allowedMs`. */
  nextSize(allowedMs: number): number {
    const affordable = Math.min(MOST_GROWTH * this.usual, Math.max(this.usual, this.inputsPerMs * allowedMs));
    return Math.floor(Math.max(SMALLEST_BATCH, Math.min(2 * this.count, affordable)));
  }
}
