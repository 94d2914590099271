// The sequence of glibc's `rand`, so that a seeded script prints what it prints on the reference.

/** Each word is the sum of the words that came this long before it. */
const LONG_LAG = 31;
const SHORT_LAG = 3;
const RING_MASK = 31;
const DISCARDED_WORDS = 310;
const LARGEST_DRAW = 2147483647;
const SEED_MULTIPLIER = 16807;

export class RandomSource {
  private readonly ring = new Int32Array(RING_MASK + 1);
  /** Where the next word goes. */
  private cursor = 0;

  constructor() {
    this.seed(1);
  }

  /** Restarts the sequence from a signed 32-bit integer. */
  seed(seed: number): void {
    let word = seed === 0 ? 1 : seed;
    for (let index = 0; index < LONG_LAG; index++) {
      // The first few words count as the most recent ones.
      this.ring[(index + LONG_LAG - SHORT_LAG) % LONG_LAG] = word;
      word = (word * SEED_MULTIPLIER) % LARGEST_DRAW;
      if (word < 0) word += LARGEST_DRAW;
    }
    this.cursor = LONG_LAG;
    for (let count = 0; count < DISCARDED_WORDS; count++) this.nextWord();
  }

  /** `math.random()`: at least 0, and less than 1. */
  next(): number {
    const draw = this.nextWord() >>> 1;
    return draw === LARGEST_DRAW ? 0 : draw / LARGEST_DRAW;
  }

  private nextWord(): number {
    const { ring, cursor } = this;
    this.cursor = (cursor + 1) & RING_MASK;
    return (ring[cursor] = (ring[(cursor - LONG_LAG) & RING_MASK] + ring[(cursor - SHORT_LAG) & RING_MASK]) | 0);
  }
}
