/** Relative weights, each with the function that builds its alternative. A weight of 0 rules the alternative out. */
export type Alternatives<T> = readonly (readonly [weight: number, build: () => T])[];

/**
 * The source of every decision a generator makes. Decisions are recorded as small integers, so an input can be shrunk
 * by shrinking its record and replaying it: the result is still an input that the generator could have made.
 * Generators put the simplest alternative first, because a shorter record replays as zeros.
 */
export class Choices {
  readonly record: number[] = [];

  private constructor(private readonly draw: (bound: number, position: number) => number) {}

  /** The decisions for input number `index` of a run. They depend on nothing but the two arguments. */
  static seeded(seed: number, index: number): Choices {
    let counter = scramble(scramble(seed >>> 0) + scramble(Math.floor(seed / 2 ** 32) + 1));
    const stream = scramble(scramble(index + 1) ^ counter);
    return new Choices((bound) => {
      counter = (counter + 0x9e3779b9) | 0;
      return scramble(scramble(counter) ^ stream) % bound;
    });
  }

  static replaying(record: readonly number[]): Choices {
    return new Choices((bound, position) => (record[position] ?? 0) % bound);
  }

  /** An integer from 0 to `bound - 1`. */
  below(bound: number): number {
    const value = this.draw(bound, this.record.length);
    this.record.push(value);
    return value;
  }

  /** An integer from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  percent(chance: number): boolean {
    return this.below(100) >= 100 - chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  weighted<T>(alternatives: Alternatives<T>): T {
    let total = 0;
    for (const [weight] of alternatives) total += weight;
    let rest = this.below(total);
    for (const [weight, build] of alternatives) {
      rest -= weight;
      if (rest < 0) return build();
    }
    throw new Error("no alternative has a weight");
  }

  several<T>(fewest: number, most: number, build: (index: number) => T): T[] {
    const items: T[] = [];
    for (let index = 0, count = this.between(fewest, most); index < count; index++) items.push(build(index));
    return items;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }
}

/** A 32-bit integer hash. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}
